//! How long the input was absent, stuck, clipped or without a readable frequency.

use super::summary::{Condition, Status};
use crate::{Design, Readings};

/// Beyond two of its windows, the time that the DFT may take to start or to get over a step.
const FREQUENCY_GRACE_S: f64 = 0.3;

/// The longest that the core may take to judge a fit supply, from reset or from a step.
pub(super) fn settling_s(design: &Design) -> f64 {
    let window_s = design.settings().dft.cycles / design.settings().grid.nominal_hz;
    2.0 * window_s + FREQUENCY_GRACE_S / design.scale.pace()
}

/// Times one condition.
pub(super) struct Watch {
    condition: Condition,
    phase: Option<usize>,
    /// A run of no more samples than this does not count.
    grace: u64,
    run: u64,
    run_start_s: f64,
    first_s: Option<f64>,
    total: u64,
}

impl Watch {
    fn new(design: &Design, condition: Condition, phase: Option<usize>, grace_s: f64) -> Self {
        let grace = (grace_s * design.sample_rate_hz()) as u64;
        Self { condition, phase, grace, run: 0, run_start_s: 0.0, first_s: None, total: 0 }
    }

    /// One for each condition of an input. `phase` is its number, if there are three.
    pub fn of_input(design: &Design, phase: Option<usize>) -> [Self; 3] {
        // A voltage that returns after an outage can pass the floor a few samples before it counts as moving.
        let cycle_s = 1.0 / design.settings().grid.nominal_hz;
        [(Condition::NoSignal, 0.0), (Condition::Stuck, cycle_s), (Condition::Clipped, 0.0)]
            .map(|(condition, grace_s)| Self::new(design, condition, phase, grace_s))
    }

    pub fn of_frequency(design: &Design) -> Self {
        Self::new(design, Condition::FrequencyOutOfRange, None, settling_s(design))
    }

    pub fn restart(&mut self) {
        self.run = 0;
    }

    #[inline]
    pub fn add(&mut self, time_s: f64, readings: &Readings) {
        let holds = match self.condition {
            Condition::NoSignal => readings.true_rms_valid && !readings.signal && !readings.stuck,
            Condition::Stuck => readings.stuck,
            Condition::Clipped => readings.clipped,
            Condition::FrequencyOutOfRange => readings.signal && !readings.frequency_valid,
        };
        if !holds {
            return self.restart();
        }
        if self.run == 0 {
            self.run_start_s = time_s;
        }
        self.run += 1;
        if self.run > self.grace {
            self.first_s.get_or_insert(self.run_start_s);
            self.total += if self.run == self.grace + 1 { self.run } else { 1 };
        }
    }

    pub fn status(&self, rate_hz: f64) -> Option<Status> {
        let Self { condition, phase, .. } = *self;
        self.first_s.map(|first_s| Status { condition, phase, first_s, total_s: self.total as f64 / rate_hz })
    }
}
