//! When the meter's values cannot be trusted, though no event flags them.

use super::records::When;
use super::timeline::Timeline;
use crate::host::analysis::Played;
use crate::host::analysis::cores::CoreReadings;

/// So little of a period changes its value by a thirtieth of the error at most, so that one spike spoils nothing.
const NEGLIGIBLE_SHARE: f64 = 0.001;

#[derive(Debug, Clone, Default)]
pub struct Doubts {
    /// Each phase, at the converter.
    pub clipped: [Timeline; 3],
    /// Any phase, at the recorder.
    pub over_range: Timeline,
    /// A board's converter gave no samples that mean anything.
    pub converter_fault: Timeline,
    /// The intervals could not follow a supply that had no event.
    pub(super) unlocked: Timeline,
}

/// When the core found each phase clipped.
pub fn add_clipping<R: CoreReadings>(clipped: &mut [Timeline; 3], played: &Played<R>) {
    for (phase, timeline) in clipped.iter_mut().enumerate().take(R::PHASES) {
        let samples = played.timed().filter(|(_, readings)| readings.phase(phase).clipped);
        samples.for_each(|(time_s, _)| timeline.add(time_s..time_s + 1.0 / played.rate_hz));
    }
}

impl Doubts {
    pub(super) fn is_clipped(&self, when: &When, phase: usize) -> bool {
        spoils(&self.clipped[phase], when) || spoils(&self.over_range, when)
    }

    pub(super) fn is_any_clipped(&self, when: &When) -> bool {
        (0..self.clipped.len()).any(|phase| self.is_clipped(when, phase))
    }

    pub(super) fn has_converter_fault(&self, when: &When) -> bool {
        spoils(&self.converter_fault, when)
    }

    pub(super) fn is_unlocked(&self, when: &When) -> bool {
        spoils(&self.unlocked, when)
    }
}

fn spoils(timeline: &Timeline, when: &When) -> bool {
    timeline.seconds_within(&when.span()) > NEGLIGIBLE_SHARE * when.duration_s
}
