//! What the single-phase and the three-phase core have in common, so that one analysis serves both.

use crate::blocks::events::EventKind;
use crate::blocks::monitor;
use crate::blocks::reading::Reading;
use crate::blocks::three_phase;
use crate::fabric::ports::Ports;
use crate::{BlockModel, Design, Readings};

/// The model of a whole core.
pub trait Core: BlockModel<Outputs: CoreReadings> {
    /// From a code for each phase.
    fn inputs(codes: &[i16]) -> Self::Inputs;
}

/// A core's outputs after one sample.
pub trait CoreReadings: Ports + Copy + 'static {
    const PHASES: usize;
    const READINGS: &'static [Reading<Self>];
    /// The count of samples at which an event's length saturates.
    const LONGEST_EVENT: u32;

    /// One phase's own readings, with the frequency and the protection that all share.
    fn phase(&self, phase: usize) -> Readings;

    /// The events that are in progress or have just ended. Those in one place follow each other.
    fn events(&self) -> [Option<EventPorts>; 2];

    fn three_phase(&self) -> Option<&three_phase::Readings>;

    fn has_event(&self) -> bool {
        self.events().iter().flatten().any(|event| event.is_active)
    }
}

/// The ports that describe one event.
#[derive(Debug, Clone, Copy)]
pub struct EventPorts {
    /// Otherwise it ended at this sample.
    pub is_active: bool,
    pub kind: EventKind,
    /// Phase A is bit 0. A single-phase core has none.
    pub phases: Option<u8>,
    pub start: u32,
    /// Samples since `start`.
    pub age: u32,
    /// Its length, if it has ended.
    pub duration: Option<u32>,
    pub extreme: u16,
}

impl Core for monitor::Model {
    fn inputs(codes: &[i16]) -> monitor::Inputs {
        monitor::Inputs { sample: codes[0], fault: false }
    }
}

impl CoreReadings for Readings {
    const PHASES: usize = 1;
    const READINGS: &'static [Reading<Self>] = monitor::READINGS;
    const LONGEST_EVENT: u32 = u32::MAX;

    #[inline]
    fn phase(&self, _: usize) -> Readings {
        *self
    }

    #[inline]
    fn events(&self) -> [Option<EventPorts>; 2] {
        let event = (self.event_active || self.event_ended).then(|| EventPorts {
            is_active: self.event_active,
            kind: self.event_kind,
            phases: None,
            start: self.event_start,
            age: self.sample_count.wrapping_sub(self.event_start),
            duration: self.event_ended.then_some(self.event_duration),
            extreme: self.event_extreme,
        });
        [event, None]
    }

    fn three_phase(&self) -> Option<&three_phase::Readings> {
        None
    }
}

impl Core for three_phase::Model {
    fn inputs(codes: &[i16]) -> three_phase::Inputs {
        three_phase::Inputs { sample_a: codes[0], sample_b: codes[1], sample_c: codes[2], fault: false }
    }
}

impl CoreReadings for three_phase::Readings {
    const PHASES: usize = 3;
    const READINGS: &'static [Reading<Self>] = three_phase::READINGS;
    const LONGEST_EVENT: u32 = 1 << 30;

    #[inline]
    fn phase(&self, phase: usize) -> Readings {
        self.of_phase(phase)
    }

    #[inline]
    fn events(&self) -> [Option<EventPorts>; 2] {
        let event = |[is_active, has_ended]: [bool; 2], kind, phases, start: u32, duration, extreme| {
            let (age, duration) = (self.sample_count.wrapping_sub(start), has_ended.then_some(duration));
            (is_active || has_ended).then_some(EventPorts {
                is_active,
                kind,
                phases: Some(phases),
                start,
                age,
                duration,
                extreme,
            })
        };
        let (dip, swell) = ([self.dip_active, self.dip_ended], [self.swell_active, self.swell_ended]);
        [
            event(dip, self.dip_kind, self.dip_phases, self.dip_start, self.dip_duration, self.dip_extreme),
            event(
                swell,
                EventKind::Swell,
                self.swell_phases,
                self.swell_start,
                self.swell_duration,
                self.swell_extreme,
            ),
        ]
    }

    fn three_phase(&self) -> Option<&three_phase::Readings> {
        Some(self)
    }
}

/// The codes that the design's converter gives for one instant's volts. Those beyond its phases are zero.
#[inline]
pub fn quantise(design: &Design, volts: &[f64]) -> [i16; 3] {
    match *volts {
        [a, b, c] => design.quantise_phases([a, b, c]),
        _ => [design.quantise(volts[0]), 0, 0],
    }
}
