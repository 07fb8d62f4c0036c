//! The meter's model, a sample at a time.

use super::budget::Plan;
use super::engine::Native;
use super::params::Params;
use super::program::{self, LOOKAHEAD, Layout, memory};
use super::results::{END, Group};
use super::{Inputs, ResultWord};
use crate::Design;

/// The words of a sample as the ring holds them. Its marks take the place of each code's two lowest bits.
#[inline]
pub(super) fn ring_words(Inputs { sample_a, sample_b, sample_c, flagged, tick }: Inputs) -> [i16; 3] {
    [sample_a & !3 | i16::from(tick) << 1 | i16::from(flagged), sample_b & !3, sample_c & !3]
}

/// Gives the words that [`Quality`](super::Quality) gives, in the same order, but at once.
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    machine: Native,
    head: usize,
    samples: u64,
}

impl Model {
    /// The meter as it is after reset.
    pub fn new(design: &Design) -> Self {
        let (params, mut machine) = (Plan::new(design).params, Native::default());
        program::start(&mut machine, &params);
        Self { head: params.layout.ring.into(), params, machine, samples: 0 }
    }

    /// Takes one sample, and returns the words that it completes.
    #[inline]
    pub fn step(&mut self, inputs: Inputs) -> &[ResultWord] {
        self.machine.results.clear();
        self.take(ring_words(inputs));
        &self.machine.results
    }

    #[inline]
    fn take(&mut self, words: [i16; 3]) {
        for word in words.into_iter().take(self.params.phases.into()) {
            self.machine.memory[self.head] = word;
            self.head = self.params.layout.after(self.head);
        }
        self.samples += 1;
        program::sample(&mut self.machine, &self.params);
    }

    /// Ends a recording, and returns the words that the hardware would give only after more samples.
    ///
    /// An interval that ends with the recording needs a few more, and ten minutes that have ended need the rest of their
    /// last interval, which is not returned itself. Those samples repeat the ones an interval earlier.
    pub fn finish(mut self) -> Vec<ResultWord> {
        let (phases, recorded) = (usize::from(self.params.phases), self.samples);
        let (back, Layout { ring, ring_end, .. }) = (self.machine.read(memory::LENGTH.upper()), self.params.layout);
        if recorded < back as u64 {
            return Vec::new();
        }
        self.machine.results.clear();
        // The ring's samples have been calibrated already.
        self.params.calibrations.fill(None);
        let (ring, ring_words) = (usize::from(ring), usize::from(ring_end - ring));
        let tail = u64::from(LOOKAHEAD + self.params.block_samples);
        let closing = self.machine.read(memory::CLOSING) != 0;
        while self.samples < recorded + tail || (closing && self.machine.read(memory::CLOSING) != 0) {
            let earlier = ring + (self.head - ring + ring_words - phases * back as usize) % ring_words;
            self.take(std::array::from_fn(|phase| self.machine.memory[earlier + phase % phases] & !3));
        }
        let group_of = |word: &ResultWord| Group::of(word.address, phases);
        let is_recorded = |words: &&[ResultWord]| {
            let beyond = words[words.len() - 1 - usize::from(END)].value.wrapping_sub(recorded as u32) as i32;
            match group_of(&words[0]) {
                Some(Group::Interval | Group::Cycles150) => beyond <= i32::from(LOOKAHEAD / 2),
                group => closing && group == Some(Group::Minutes10),
            }
        };
        self.machine
            .results
            .chunk_by(|a, b| group_of(a) == group_of(b))
            .filter(is_recorded)
            .flatten()
            .copied()
            .collect()
    }
}
