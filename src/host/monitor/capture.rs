//! A fault's waveform, put together from its blocks.

use std::time::SystemTime;

use crate::image::telemetry::protocol::{CYCLES_AFTER, CYCLES_BEFORE, Description, PAYLOAD_WORDS};

/// Lost samples beyond this end a capture, since what follows may belong to another.
const LONGEST_GAP: i64 = 16 * PAYLOAD_WORDS as i64;
/// Triggers that never stop extend a capture for ever, so it is cut into files of this length.
const MOST_SAMPLES: usize = 1 << 20;

/// Samples are numbered from 0 at the board's power-up.
#[derive(Debug, Clone)]
pub struct Capture {
    pub description: Description,
    /// A sample's number, and the host's clock when it was reported.
    pub reported: (i64, SystemTime),
    pub first_sample: i64,
    /// Equally many samples of each: two's complement and left-justified, as the core took them. A lost frame leaves holes.
    pub phases: Vec<Vec<Option<i16>>>,
    pub triggers: Vec<i64>,
}

impl Capture {
    pub(super) fn new(description: Description, reported_sample: i64) -> Self {
        let reported = (reported_sample, SystemTime::now());
        let phases = vec![Vec::new(); description.phases];
        Self { description, reported, first_sample: 0, phases, triggers: Vec::new() }
    }

    /// The samples of one phase.
    pub fn length(&self) -> usize {
        self.phases[0].len()
    }

    fn end(&self) -> i64 {
        self.first_sample + self.length() as i64
    }

    /// Whether a block of `phase` that starts at `position` belongs to this capture.
    pub(super) fn continues_at(&self, phase: usize, position: i64) -> bool {
        let gap = position - self.end();
        let fills_last_block = gap == -(PAYLOAD_WORDS as i64) && self.phases[phase].last() == Some(&None);
        self.length() == 0 || fills_last_block || (0..=LONGEST_GAP).contains(&gap) && self.length() < MOST_SAMPLES
    }

    pub(super) fn add(&mut self, phase: usize, position: i64, block: &[u16]) {
        if self.length() == 0 {
            self.first_sample = position;
        }
        let start = (position - self.first_sample) as usize;
        self.phases.iter_mut().for_each(|samples| samples.resize(start + block.len(), None));
        self.phases[phase].splice(start.., block.iter().map(|word| Some(*word as i16)));
    }

    /// Whether it has every sample that a capture promises around each of its triggers.
    pub fn is_whole(&self) -> bool {
        let per_cycle = self.description.sample_rate_hz() / f64::from(self.description.nominal_hz);
        let covers = |trigger: &i64| {
            self.first_sample <= (trigger - (CYCLES_BEFORE * per_cycle) as i64).max(0)
                && self.end() > trigger + (CYCLES_AFTER * per_cycle) as i64
        };
        !self.triggers.is_empty()
            && self.triggers.iter().all(covers)
            && self.phases.iter().flatten().all(Option::is_some)
    }
}
