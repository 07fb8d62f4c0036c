//! IEC 61000-4-30 dips, swells and interruptions from Urms(1/2).

use crate::ports::Wire;

crate::settings::table! {
    /// The `[events]` table, in per cent of nominal.
    pub struct EventSettings {
        /// A dip starts below this level.
        dip_percent: f64 = 90.0,
        /// A swell starts above this level.
        swell_percent: f64 = 110.0,
        /// A dip that falls below this level is an interruption.
        interruption_percent: f64 = 10.0,
        /// How far inside its level the voltage must return.
        hysteresis_percent: f64 = 2.0,
    }
}

/// The kind of an event, with its code on the `event_kind` port.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EventKind {
    /// No event since reset.
    #[default]
    None = 0,
    /// Below the dip level.
    Dip = 1,
    /// Above the swell level.
    Swell = 2,
    /// A dip that fell below the interruption level.
    Interruption = 3,
}

impl EventKind {
    /// The name in JSON and reports.
    pub fn name(self) -> &'static str {
        ["none", "dip", "swell", "interruption"][self as usize]
    }
}

impl Wire for EventKind {
    fn to_wire(self) -> u32 {
        self as u32
    }
    fn from_wire(bits: u32) -> Self {
        [Self::None, Self::Dip, Self::Swell, Self::Interruption][bits as usize & 3]
    }
}
