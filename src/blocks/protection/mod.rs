//! Voltage and frequency trips, with a latched cause and a reconnect delay.
//!
//! Each row of a table has a level and a timer. The timer runs while the reading is beyond the level, and a frequency
//! row's also until the frequency is known and steady, so that a step's spell in the window does not start it again.

mod model;
mod params;
mod profile;
mod rtl;
mod settings;

use fixed::types::U12F20;

use crate::ports::{Wire, ports};
pub use model::Model;
pub(crate) use params::Params;
pub use profile::Profile;
pub use rtl::Protection;
pub use settings::{Limit, ProtectionSettings};

ports! {
    /// What the block takes with each sample.
    pub struct Inputs {
        /// The true RMS over the last cycle, in counts.
        cycle_rms: u16 [16],
        /// `cycle_rms` can be trusted. No timer runs while this is low.
        judging: bool [1],
        /// The frequency, in hertz.
        trip_frequency: U12F20 [28],
        /// `trip_frequency` is good enough to trip on.
        frequency_known: bool [1],
        /// No step disturbs a known `trip_frequency`, so it is also good enough to stop a timer.
        frequency_steady: bool [1],
        /// The converter is known to be faulty. It trips the protection at once.
        fault: bool [1],
    }
}

ports! {
    /// What the block gives for each sample.
    #[non_exhaustive]
    pub struct Outputs {
        /// The protection has tripped, and the reconnect delay has not yet passed.
        trip: bool [1],
        /// The last trip: 0 none yet, 1 under- and 2 overvoltage, 3 under- and 4 overfrequency, 5 converter fault.
        trip_cause: TripCause [3],
        /// The grid has been normal for the reconnect delay, and has not tripped since.
        permit: bool [1],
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
    /// The `fault` input.
    ConverterFault = 5,
}

impl TripCause {
    /// The name in JSON and reports.
    pub fn name(self) -> &'static str {
        ["none", "undervoltage", "overvoltage", "underfrequency", "overfrequency", "converter-fault"][self as usize]
    }

    fn is_frequency(self) -> bool {
        matches!(self, Self::Underfrequency | Self::Overfrequency)
    }

    fn is_over(self) -> bool {
        matches!(self, Self::Overvoltage | Self::Overfrequency)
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
