//! IEC 61000-4-30 dips, swells and interruptions from Urms(1/2).
#![doc = include_str!("theory.md")]

mod model;
mod rtl;
mod tuning;

use crate::Error;
use crate::blocks::scale::Scale;
use crate::error::check_range;
use crate::fabric::ports::{Wire, ports};
pub use crate::settings::EventSettings;
pub use model::Model;
pub use rtl::Events;
pub(crate) use tuning::Tuning;

/// Nominal half cycles without a crossing after which Urms(1/2) is refreshed anyway. The longest tracked is 1.25.
const OVERDUE_HALF_CYCLES: f64 = 1.3;

ports! {
    /// What the block takes with each sample.
    pub struct Inputs {
        /// The true RMS over the last cycle, in counts.
        cycle_rms: u16 [16],
        /// The top bit of the phase. Each change is a zero crossing.
        second_half: bool [1],
        /// `cycle_rms` can be trusted. While this is low, Urms(1/2) is not refreshed.
        judging: bool [1],
    }
}

ports! {
    /// What the block gives for each sample.
    #[non_exhaustive]
    pub struct Outputs {
        /// Samples taken since reset, this one included. It wraps.
        sample_count: u32 [32],
        /// Urms(1/2): the one-cycle true RMS at the last zero crossing, in counts. It is zero until the first.
        urms_half: u16 [16],
        /// An event is in progress.
        event_active: bool [1],
        /// An event ended at this sample. The `event_` ports describe it until the next one starts.
        event_ended: bool [1],
        /// 0 none yet, 1 dip, 2 swell, 3 interruption.
        event_kind: EventKind [2],
        /// `sample_count` at the event's start.
        event_start: u32 [32],
        /// The event's length so far, in samples. It saturates.
        event_duration: u32 [32],
        /// The event's lowest or highest Urms(1/2), in counts.
        event_extreme: u16 [16],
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

/// Levels are in counts.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Params {
    pub dip: u16,
    pub swell: u16,
    pub interruption: u16,
    pub hysteresis: u16,
    nominal: u16,
    /// The most samples that may pass between two refreshes.
    patience: u16,
}

impl Params {
    pub fn new(settings: &EventSettings, scale: &Scale) -> Result<Self, Error> {
        let EventSettings { dip_percent, swell_percent, interruption_percent, hysteresis_percent } = *settings;
        check_range("events.dip_percent", dip_percent, 1.0..=99.0)?;
        check_range("events.swell_percent", swell_percent, 101.0..=400.0)?;
        check_range("events.interruption_percent", interruption_percent, 0.0..=dip_percent)?;
        // With more, an event would go on at the nominal voltage.
        let widest = (100.0 - dip_percent).min(swell_percent - 100.0);
        check_range("events.hysteresis_percent", hysteresis_percent, 0.0..=widest)?;
        Ok(Self {
            dip: scale.rms_level("events.dip_percent", dip_percent)?,
            swell: scale.rms_level("events.swell_percent", swell_percent)?,
            interruption: scale.rms_level("events.interruption_percent", interruption_percent)?,
            hysteresis: scale.rms_level("events.hysteresis_percent", hysteresis_percent)?,
            nominal: scale.rms().round() as u16,
            patience: (OVERDUE_HALF_CYCLES * scale.period() / 2.0) as u16,
        })
    }

    /// The nominal voltage ends any event.
    fn dip_end(&self) -> u16 {
        (self.dip + self.hysteresis).min(self.nominal)
    }

    fn swell_end(&self) -> u16 {
        (self.swell - self.hysteresis).max(self.nominal)
    }

    fn compare(&self, level: u16) -> Compared {
        [
            level < self.dip,
            level < self.dip_end(),
            level > self.swell,
            level > self.swell_end(),
            level < self.interruption,
        ]
    }
}

/// Whether an RMS is below the dip's level and its end, above the swell's level and its end, and below the interruption's.
pub(crate) type Compared<T = bool> = [T; 5];
