//! The `[protection]` table of the settings file.

use serde::{Deserialize, Serialize};

use super::MAINS_HZ;
use super::table::table;

table! {
    /// The `[protection]` table.
    pub struct ProtectionSettings {
        /// The table of limits. [`ProtectionSettings::profile_at`] says what applies while it is unset.
        profile: Option<Profile> = None,
        /// Seconds of normal voltage and frequency before `permit` rises. Unset, it is the profile's.
        reconnect_s: Option<f64> = None,
        /// The lowest and highest normal voltage, in per cent of nominal. Unset, it is the profile's.
        normal_percent: Option<[f64; 2]> = None,
        /// The lowest and highest normal frequency. Unset, it is the profile's.
        normal_hz: Option<[f64; 2]> = None,
        /// The time that the relay takes to open, by which every row trips early. Unset, it is 0.02.
        relay_s: Option<f64> = None,
        /// Below this voltage, in per cent of nominal, no row trips on frequency or on its rate of change.
        frequency_block_percent: f64 = 30.0,
        /// `cessation` is high outside these two voltages, in per cent of nominal. Unset, it is the profile's.
        cessation_percent: Option<[f64; 2]> = None,
        /// Trips if no sample comes for this long. Unset, only a board image does, after five sample periods.
        sample_timeout_s: Option<f64> = None,
        /// With three phases, also trips when the unbalance u2 is above this.
        unbalance_percent: Option<f64> = None,
        /// The longest time from passing that level to the open relay.
        unbalance_within_s: f64 = 2.0,
        /// With three phases, also trips when the rotation is A, C, B, and gives no permit.
        wrong_rotation: bool = false,
        /// With three phases, the voltage rows, the normal band and cessation also judge the voltages between the
        /// phases. Unset, it is the profile's.
        line_to_line: Option<bool> = None,
        /// The rows of the `custom` profile: at most 12.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        limits: Vec<Limit> = Vec::new(),
    }
}

table! {
    /// One row of a custom table: a time, and exactly one level.
    pub struct Limit {
        /// Trips below this voltage, in per cent of nominal.
        below_percent: Option<f64> = None,
        /// Trips above this voltage, in per cent of nominal.
        above_percent: Option<f64> = None,
        /// Trips below this frequency.
        below_hz: Option<f64> = None,
        /// Trips above this frequency.
        above_hz: Option<f64> = None,
        /// Trips when the mean voltage of the last ten minutes is above this, in per cent of nominal.
        mean_above_percent: Option<f64> = None,
        /// Trips when the frequency rises or falls faster than this.
        above_hz_per_s: Option<f64> = None,
        /// The longest time from passing the level to the open relay, the estimator's delay included.
        within_s: f64 = 0.0,
        /// An excursion of this length never trips the row, however far it goes.
        ride_through_s: Option<f64> = None,
    }
}

impl ProtectionSettings {
    /// The profile in force: the one named, else `custom` if there are `limits`, else IEC 61727 at 50 Hz,
    /// IEEE 1547 category II at 60 Hz, and `none` for a supply that is far from both.
    pub fn profile_at(&self, nominal_hz: f64) -> Profile {
        match self.profile {
            Some(profile) => profile,
            None if !self.limits.is_empty() => Profile::Custom,
            None if !MAINS_HZ.contains(&nominal_hz) => Profile::None,
            None if nominal_hz < 55.0 => Profile::Iec61727,
            None => Profile::Ieee1547II,
        }
    }
}

/// A table of trip limits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Profile {
    /// IEEE 929-2000.
    #[serde(rename = "ieee929")]
    Ieee929,
    /// IEC 61727.
    #[serde(rename = "iec61727")]
    Iec61727,
    /// IEEE 1547-2018, category I.
    #[serde(rename = "ieee1547-1")]
    Ieee1547I,
    /// IEEE 1547-2018, category II.
    #[serde(rename = "ieee1547-2")]
    Ieee1547II,
    /// IEEE 1547-2018, category III.
    #[serde(rename = "ieee1547-3")]
    Ieee1547III,
    /// The rows in `protection.limits`.
    #[serde(rename = "custom")]
    Custom,
    /// No rows: only the `fault` input trips.
    #[serde(rename = "none")]
    None,
    /// VDE-AR-N 4105:2018, for inverters.
    #[serde(rename = "vde4105")]
    Vde4105,
    /// ENA G99, type A at low voltage.
    #[serde(rename = "g99")]
    G99,
    /// One maker's settings for EN 50549-1, which leaves them to the grid's operator.
    #[serde(rename = "en50549")]
    En50549,
    /// AS/NZS 4777.2:2020, region Australia A.
    #[serde(rename = "as4777")]
    As4777,
}

impl Profile {
    /// Every profile that has a table of its own.
    #[doc(hidden)]
    pub const GRID_CODES: [Self; 9] = [
        Self::Ieee929,
        Self::Iec61727,
        Self::Ieee1547I,
        Self::Ieee1547II,
        Self::Ieee1547III,
        Self::Vde4105,
        Self::G99,
        Self::En50549,
        Self::As4777,
    ];

    /// The name in settings files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ieee929 => "ieee929",
            Self::Iec61727 => "iec61727",
            Self::Ieee1547I => "ieee1547-1",
            Self::Ieee1547II => "ieee1547-2",
            Self::Ieee1547III => "ieee1547-3",
            Self::Custom => "custom",
            Self::None => "none",
            Self::Vde4105 => "vde4105",
            Self::G99 => "g99",
            Self::En50549 => "en50549",
            Self::As4777 => "as4777",
        }
    }
}
