//! Voltage and frequency trips, with a latched cause and a reconnect delay.

use serde::{Deserialize, Serialize};

use crate::ports::Wire;

crate::settings::table! {
    /// The `[protection]` table.
    pub struct ProtectionSettings {
        /// The table of limits. Unset, it is IEC 61727 at 50 Hz and IEEE 1547 category II at 60 Hz.
        profile: Option<Profile> = None,
        /// Seconds of normal voltage and frequency before `permit` rises. Unset, it is the profile's.
        reconnect_s: Option<f64> = None,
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
}

/// Why the core last tripped, with its code on the `trip_cause` port.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TripCause {
    /// No trip since reset.
    #[default]
    None = 0,
    /// Voltage below a limit.
    Undervoltage = 1,
    /// Voltage above a limit.
    Overvoltage = 2,
    /// Frequency below a limit.
    Underfrequency = 3,
    /// Frequency above a limit.
    Overfrequency = 4,
    /// The `fault` input.
    ConverterFault = 5,
}

impl TripCause {
    /// The name in JSON and reports.
    pub fn name(self) -> &'static str {
        ["none", "undervoltage", "overvoltage", "underfrequency", "overfrequency", "converter-fault"][self as usize]
    }
}

impl Wire for TripCause {
    fn to_wire(self) -> u32 {
        self as u32
    }
    fn from_wire(bits: u32) -> Self {
        use TripCause::*;
        [Undervoltage, Overvoltage, Underfrequency, Overfrequency, ConverterFault]
            .into_iter()
            .find(|cause| *cause as u32 == bits)
            .unwrap_or(None)
    }
}
