//! The monitor core's model.

use super::Readings;
use crate::Design;

/// The whole core, one sample at a time.
#[derive(Debug, Clone)]
pub struct Model {
    readings: Readings,
}

impl Model {
    /// The core as it is after reset.
    pub fn new(_design: &Design) -> Self {
        Self { readings: Readings::default() }
    }

    /// Takes one left-justified converter code.
    pub fn step(&mut self, sample: i16) -> &Readings {
        self.step_with_fault(sample, false)
    }

    /// Takes one code, with the state of the core's `fault` input.
    pub fn step_with_fault(&mut self, sample: i16, _fault: bool) -> &Readings {
        self.readings.voltage = sample;
        &self.readings
    }
}
