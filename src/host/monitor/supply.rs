//! The readings of either core in one form.

use crate::Readings;
use crate::blocks::events::EventKind;
use crate::blocks::three_phase;

pub(super) struct Supply {
    /// For what is not one phase's: the count of samples, the frequency, the pins and the protection.
    pub whole: Readings,
    pub phases: Vec<Readings>,
    /// The last event. Three phases can dip and swell at once, so they have the last of each.
    pub events: Vec<Event>,
    pub three_phase: Option<three_phase::Readings>,
}

/// The `event_` ports.
pub(super) struct Event {
    pub active: bool,
    pub ended: bool,
    pub kind: EventKind,
    /// Phase A is bit 0.
    pub phases: u8,
    pub start: u32,
    pub duration: u32,
    pub extreme: u16,
}

impl From<Readings> for Supply {
    fn from(readings: Readings) -> Self {
        let event = Event {
            active: readings.event_active,
            ended: readings.event_ended,
            kind: readings.event_kind,
            phases: 1,
            start: readings.event_start,
            duration: readings.event_duration,
            extreme: readings.event_extreme,
        };
        Self { whole: readings, phases: vec![readings], events: vec![event], three_phase: None }
    }
}

impl From<three_phase::Readings> for Supply {
    fn from(readings: three_phase::Readings) -> Self {
        let dip = Event {
            active: readings.dip_active,
            ended: readings.dip_ended,
            kind: readings.dip_kind,
            phases: readings.dip_phases,
            start: readings.dip_start,
            duration: readings.dip_duration,
            extreme: readings.dip_extreme,
        };
        let swell = Event {
            active: readings.swell_active,
            ended: readings.swell_ended,
            kind: if readings.swell_phases == 0 { EventKind::None } else { EventKind::Swell },
            phases: readings.swell_phases,
            start: readings.swell_start,
            duration: readings.swell_duration,
            extreme: readings.swell_extreme,
        };
        let frequency_valid = readings.phasors_valid;
        Self {
            whole: Readings { sag: readings.sag, swell: readings.swell, ..readings.of_phase(0) },
            // In one phase's readings, this flag covers the fundamental.
            phases: (0..3).map(|at| Readings { frequency_valid, ..readings.of_phase(at) }).collect(),
            events: vec![dip, swell],
            three_phase: Some(readings),
        }
    }
}
