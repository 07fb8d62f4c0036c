//! Turns the core's outputs into the words of a report, one each clock.

use std::ops::Range;

use rust_hdl::prelude::*;

use crate::fabric::hdl::defaults;
use crate::image::telemetry::protocol::{PAYLOAD_WORDS, Version};

/// The two equal runs of a report's words that hold readings.
pub fn halves(version: Version) -> [Range<usize>; 2] {
    let (length, second) = match version {
        Version::SinglePhase => (12, 12),
        Version::ThreePhase => (26, PAYLOAD_WORDS),
    };
    [0..length, second..second + length]
}

/// A shift register that is loaded twice: with the first half of the words, and when they are out, with the second.
///
/// What has been shifted into a stage tells it which half to load: zeros the first, and ones the second. So one
/// four-input cell serves two bits, and no path is longer than that cell.
#[derive(LogicBlock, Default)]
pub struct Readout {
    pub clock: Signal<In, Clock>,
    /// For each word, the readings that start in it. They may run on into the next.
    pub starting: Vec<Signal<In, Bits<32>>>,
    /// Takes the next half, whose first word is on `word` a clock later. The half before must be at its last word.
    pub load: Signal<In, Bit>,
    pub word: Signal<Out, Bits<16>>,

    stages: Vec<DFF<Bits<16>>>,
    second_is_next: DFF<Bit>,
    /// For each word, the upper half of a reading that starts in the one before.
    carried: Vec<Signal<Local, Bits<16>>>,
    words: Vec<Signal<Local, Bits<16>>>,
    /// The stages, and then what is shifted into them.
    line: Vec<Signal<Local, Bits<16>>>,
    _second_half: usize,
}

impl Readout {
    pub fn new(version: Version) -> Self {
        let [first, second] = halves(version);
        Self {
            starting: defaults(second.end),
            stages: defaults(first.len()),
            carried: defaults(second.end + 1),
            words: defaults(second.end),
            line: defaults(first.len() + 1),
            _second_half: second.start,
            ..Self::default()
        }
    }
}

impl Logic for Readout {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, second_is_next);
        self.second_is_next.d.next = self.second_is_next.q.val() ^ self.load.val();
        self.carried[0].next = 0.into();
        for i in 0..self.words.len() {
            self.carried[i + 1].next = self.starting[i].val().get_bits::<16>(16);
            self.words[i].next = self.starting[i].val().get_bits::<16>(0) | self.carried[i].val();
        }

        for i in 0..self.stages.len() {
            self.line[i].next = self.stages[i].q.val();
        }
        for end in self.stages.len()..self.line.len() {
            self.line[end].next = 0.into();
            if self.second_is_next.q.val() {
                self.line[end].next = 0xffff.into();
            }
        }
        // A loop of one turn is how an index takes a number from the constructor.
        for half in self._second_half..(self._second_half + 1) {
            for i in 0..self.stages.len() {
                self.stages[i].clock.next = self.clock.val();
                self.stages[i].d.next = self.line[i + 1].val();
                if self.load.val() {
                    self.stages[i].d.next = (self.words[i].val() & !self.line[i + 1].val())
                        | (self.words[i + half].val() & self.line[i + 1].val());
                }
            }
        }
        self.word.next = self.line[0].val();
    }
}
