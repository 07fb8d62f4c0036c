//! Chooses one of the core's words, or the memory's word with the bytes that a write gives.
//!
//! The words are in pairs, and up to four pairs make a chain. What enters a chain is the choice within a pair, or zero. The
//! chosen pair replaces that with its word, and the others pass on what they get. So two bits take one four-input LUT.
//! The memory's word and the written one are the first chain's last pair.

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
    /// In a clock that has no number, `word` is `stored` instead, but `written` in the bits that are `given`.
    pub takes_stored: Signal<In, Bit>,
    pub stored: Signal<In, Bits<32>>,
    pub written: Signal<In, Bits<32>>,
    pub given: Signal<In, Bits<32>>,
    pub word: Signal<Out, Bits<32>>,
    is_first: Vec<Param<Bit>>,
    follows_later_chain: Vec<Param<Bit>>,
    starts_chain: Vec<Param<Bit>>,
    chains: Vec<Param<Bits<3>>>,
    ones: Param<Bits<32>>,
    chosen: Vec<DFF<Bit>>,
    /// A second word is chosen in this pair's chain.
    takes_second: Vec<DFF<Bit>>,
    entering: Vec<Signal<Local, Bits<32>>>,
    kept_leaving: Vec<Signal<Local, Bits<32>>>,
    later_chains: Signal<Local, Bits<32>>,
    kept_first_chain: Signal<Local, Bits<32>>,
    /// The OR of the other chains that have ended.
    ended: Vec<Signal<Local, Bits<32>>>,
}

impl Picker {
    /// For more `pairs` than the first chain has.
    pub fn new(pairs: usize) -> Self {
        Self {
            firsts: defaults(pairs),
            seconds: defaults(pairs),
            is_first: (1..=pairs).map(|pair| Param::new(pair == 1)).collect(),
            follows_later_chain: (1..=pairs)
                .map(|pair| Param::new(pair > PAIRS_IN_CHAIN && pair % PAIRS_IN_CHAIN == 0))
                .collect(),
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
        self.later_chains.next = 0.into();
        for i in 0..self.chosen.len() {
            self.chosen[i].clock.next = self.clock.val();
            self.chosen[i].d.next = self.number.val().get_bits::<5>(1).index() == i + 1;
            self.takes_second[i].clock.next = self.clock.val();
            self.takes_second[i].d.next =
                self.number.val().get_bit(0) & (self.number.val().get_bits::<3>(3) == self.chains[i].val());

            self.entering[i].next = self.kept_leaving[i].val();
            self.ended[i + 1].next = self.ended[i].val();
            if self.follows_later_chain[i].val() {
                self.ended[i + 1].next = self.ended[i].val() | self.kept_leaving[i].val();
            }
            if self.starts_chain[i].val() {
                self.entering[i].next = 0.into();
                if self.is_first[i].val() {
                    self.entering[i].next = self.given.val();
                }
                if self.takes_second[i].q.val() {
                    self.entering[i].next = self.ones.val();
                }
            }
            self.kept_leaving[i + 1].next = self.entering[i].val();
            if self.chosen[i].q.val() {
                self.kept_leaving[i + 1].next =
                    (self.entering[i].val() & self.seconds[i].val()) | (!self.entering[i].val() & self.firsts[i].val());
            }
            self.later_chains.next = self.ended[i + 1].val() | self.kept_leaving[i + 1].val();
        }
        self.kept_first_chain.next = self.kept_leaving[3].val();
        if self.takes_stored.val() {
            self.kept_first_chain.next =
                (self.kept_leaving[3].val() & self.written.val()) | (!self.kept_leaving[3].val() & self.stored.val());
        }
        self.word.next = self.kept_first_chain.val() | self.later_chains.val();
    }
}
