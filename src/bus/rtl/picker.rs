//! Chooses one of the core's words.
//!
//! The words are in pairs, and up to four pairs make a chain. What enters a chain is the choice within a pair, or zero. The
//! chosen pair replaces that with its word, and the others pass on what they get. So two bits take one four-input LUT.

use rust_hdl::prelude::*;

use crate::fabric::hdl::{Param, defaults, param};

const PAIRS_IN_CHAIN: usize = 4;

/// `word` is the one that was numbered `number` a clock ago, from 2, or zero.
#[derive(LogicBlock, Default)]
pub struct Picker {
    pub clock: Signal<In, Clock>,
    pub number: Signal<In, Bits<6>>,
    pub firsts: Vec<Signal<In, Bits<32>>>,
    pub seconds: Vec<Signal<In, Bits<32>>>,
    pub word: Signal<Out, Bits<32>>,
    starts_chain: Vec<Param<Bit>>,
    chains: Vec<Param<Bits<3>>>,
    ones: Param<Bits<32>>,
    chosen: Vec<DFF<Bit>>,
    /// A second word is chosen in this pair's chain.
    takes_second: Vec<DFF<Bit>>,
    entering: Vec<Signal<Local, Bits<32>>>,
    kept_leaving: Vec<Signal<Local, Bits<32>>>,
    /// The OR of the chains that have ended.
    ended: Vec<Signal<Local, Bits<32>>>,
}

impl Picker {
    pub fn new(pairs: usize) -> Self {
        Self {
            firsts: defaults(pairs),
            seconds: defaults(pairs),
            starts_chain: (1..=pairs).map(|pair| Param::new(pair == 1 || pair % PAIRS_IN_CHAIN == 0)).collect(),
            chains: (1..=pairs).map(|pair| param((pair / PAIRS_IN_CHAIN) as u8)).collect(),
            ones: param(u32::MAX),
            chosen: defaults(pairs),
            takes_second: defaults(pairs),
            entering: defaults(pairs),
            kept_leaving: defaults(pairs + 1),
            ended: defaults(pairs + 1),
            ..Self::default()
        }
    }
}

impl Logic for Picker {
    #[hdl_gen]
    fn update(&mut self) {
        self.kept_leaving[0].next = 0.into();
        self.ended[0].next = 0.into();
        self.word.next = 0.into();
        for i in 0..self.chosen.len() {
            self.chosen[i].clock.next = self.clock.val();
            self.chosen[i].d.next = self.number.val().get_bits::<5>(1).index() == i + 1;
            self.takes_second[i].clock.next = self.clock.val();
            self.takes_second[i].d.next =
                self.number.val().get_bit(0) & (self.number.val().get_bits::<3>(3) == self.chains[i].val());

            self.entering[i].next = self.kept_leaving[i].val();
            self.ended[i + 1].next = self.ended[i].val();
            if self.starts_chain[i].val() {
                self.ended[i + 1].next = self.ended[i].val() | self.kept_leaving[i].val();
                self.entering[i].next = 0.into();
                if self.takes_second[i].q.val() {
                    self.entering[i].next = self.ones.val();
                }
            }
            self.kept_leaving[i + 1].next = self.entering[i].val();
            if self.chosen[i].q.val() {
                self.kept_leaving[i + 1].next =
                    (self.entering[i].val() & self.seconds[i].val()) | (!self.entering[i].val() & self.firsts[i].val());
            }
            self.word.next = self.ended[i + 1].val() | self.kept_leaving[i + 1].val();
        }
    }
}
