//! Voltage and frequency trips, with a latched cause and a reconnect delay.
//!
//! Each row of a table has a level and a timer, which runs while the reading is beyond the level. A frequency row
//! times every reading but trips only on a known one, so a real step costs no time and a fault's swing trips nothing.
#![doc = include_str!("theory.md")]

pub(crate) mod comparison;
mod model;
mod params;
mod profile;
pub(crate) mod row;
mod rtl;
pub(crate) mod slots;
mod survey;
mod three_phase;
mod trend;
mod warnings;

use fixed::types::U12F20;

use crate::fabric::ports::{Wire, ports};
pub use crate::settings::{Limit, Profile, ProtectionSettings};
pub use model::Model;
pub(crate) use params::Params;
#[cfg(feature = "program")]
pub(crate) use profile::CODE_VOLTS;
pub use rtl::Protection;
pub use three_phase::Rotation;
pub(crate) use three_phase::{Phases, ThreePhaseProtection};

ports! {
    /// What the block takes with each sample.
    pub struct Inputs {
        /// The true RMS over the last cycle, in counts.
        cycle_rms: u16 [16],
        /// `cycle_rms` can be trusted. No timer runs while this is low.
        judging: bool [1],
        /// The frequency, in hertz. While it is not known, the best guess at it.
        trip_frequency: U12F20 [28],
        /// `trip_frequency` is good enough to trip on.
        frequency_known: bool [1],
        /// No step disturbs a known `trip_frequency`, so it is also good enough to stop a timer.
        frequency_steady: bool [1],
        /// The converter is known to be faulty. It trips the protection in any clock, sample or none.
        fault: bool [1],
    }
}

ports! {
    /// What the block gives for each sample.
    #[non_exhaustive]
    pub struct Outputs {
        /// The protection has tripped, and the reconnect delay has not yet passed.
        trip: bool [1],
        /// The last trip: 0 none yet, 1 under- and 2 overvoltage, 3 under- and 4 overfrequency, 5 converter, 6 ROCOF.
        trip_cause: TripCause [3],
        /// The grid has been normal for the reconnect delay, and has not tripped since.
        permit: bool [1],
        /// Changes with every sample while `permit` is high, and is low otherwise. No stuck or floating pin does that.
        permit_toggle: bool [1],
        /// Momentary cessation: the voltage is outside the band in which the source may feed current.
        cessation: bool [1],
        /// `fault` or the sample timeout has come since the sample before this one.
        faulted: bool [1],
    }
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
    /// The `fault` input, or the sample timeout.
    ConverterFault = 5,
    /// The rate of change of frequency above a limit.
    Rocof = 6,
    /// Three phases only: the negative sequence above a limit.
    Unbalance = 7,
    /// Three phases only: the rotation is A, C, B.
    Rotation = 8,
    /// Three phases only: two or all of them are in step, while each looks normal.
    JoinedPhases = 9,
}

impl TripCause {
    /// The name in JSON and reports.
    pub fn name(self) -> &'static str {
        const NAMES: [&str; 10] = [
            "none",
            "undervoltage",
            "overvoltage",
            "underfrequency",
            "overfrequency",
            "converter-fault",
            "rocof",
            "unbalance",
            "rotation",
            "joined-phases",
        ];
        NAMES[self as usize]
    }

    pub(crate) fn is_over(self) -> bool {
        matches!(self, Self::Overvoltage | Self::Overfrequency | Self::Rocof | Self::Unbalance | Self::Rotation)
    }
}

impl Wire for TripCause {
    fn to_wire(self) -> u32 {
        self as u32
    }
    fn from_wire(bits: u32) -> Self {
        use TripCause::*;
        [
            Undervoltage,
            Overvoltage,
            Underfrequency,
            Overfrequency,
            ConverterFault,
            Rocof,
            Unbalance,
            Rotation,
            JoinedPhases,
        ]
        .into_iter()
        .find(|cause| *cause as u32 == bits)
        .unwrap_or(None)
    }
}
