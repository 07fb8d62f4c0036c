//! The grid codes' tables.

use serde::{Deserialize, Serialize};

use super::TripCause::{self, Overfrequency, Overvoltage, Underfrequency, Undervoltage};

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
}

/// A cause, its level in per cent or hertz, and the longest time to trip in seconds.
pub(super) type Rule = (TripCause, f64, f64);

/// A profile in engineering units.
pub(super) struct Table {
    pub rules: Vec<Rule>,
    pub normal_percent: [f64; 2],
    pub normal_hz: [f64; 2],
    pub reconnect_s: f64,
}

impl Profile {
    /// The name in settings files.
    pub fn name(self) -> &'static str {
        ["ieee929", "iec61727", "ieee1547-1", "ieee1547-2", "ieee1547-3", "custom", "none"][self as usize]
    }

    /// Frequencies are offsets from nominal, so a table written for 50 Hz also serves at 60 Hz, and the reverse.
    pub(super) fn table(self, nominal_hz: f64) -> Table {
        let hz = |offset: f64| nominal_hz + offset;
        let ieee1547 = |[(deep, deep_s), (low, low_s)]: [(f64, f64); 2], high_s: f64| Table {
            rules: vec![
                (Undervoltage, deep, deep_s),
                (Undervoltage, low, low_s),
                (Overvoltage, 110.0, high_s),
                (Overvoltage, 120.0, 0.16),
                (Underfrequency, hz(-3.5), 0.16),
                (Underfrequency, hz(-1.5), 300.0),
                (Overfrequency, hz(1.2), 300.0),
                (Overfrequency, hz(2.0), 0.16),
            ],
            normal_percent: [91.7, 105.0],
            normal_hz: [hz(-0.5), hz(0.1)],
            reconnect_s: 300.0,
        };
        // In the two photovoltaic codes, normal is whatever does not trip.
        let photovoltaic = |low: f64, (highest, highest_s), normal_hz: [f64; 2], frequency_s, reconnect_s| Table {
            rules: vec![
                (Undervoltage, 50.0, 0.1),
                (Undervoltage, low, 2.0),
                (Overvoltage, 110.0, 2.0),
                (Overvoltage, highest, highest_s),
                (Underfrequency, normal_hz[0], frequency_s),
                (Overfrequency, normal_hz[1], frequency_s),
            ],
            normal_percent: [low, 110.0],
            normal_hz,
            reconnect_s,
        };
        match self {
            Self::Ieee929 => photovoltaic(88.0, (137.0, 0.033), [hz(-0.7), hz(0.5)], 0.1, 300.0),
            Self::Iec61727 => photovoltaic(85.0, (135.0, 0.05), [hz(-1.0), hz(1.0)], 0.2, 20.0),
            Self::Ieee1547I => ieee1547([(45.0, 0.16), (70.0, 2.0)], 2.0),
            Self::Ieee1547II => ieee1547([(45.0, 0.16), (70.0, 10.0)], 2.0),
            Self::Ieee1547III => ieee1547([(50.0, 2.0), (88.0, 21.0)], 13.0),
            Self::Custom | Self::None => Table {
                rules: Vec::new(),
                normal_percent: [90.0, 110.0],
                normal_hz: [hz(-1.0), hz(1.0)],
                reconnect_s: 20.0,
            },
        }
    }
}
