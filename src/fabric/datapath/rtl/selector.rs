//! The result multiplexer, as an OR of gated sources, which is shallower than a tree of choices.

use rust_hdl::prelude::*;

use crate::fabric::datapath::instruction::{CODE_BITS, CODES, SOURCES};

/// `result` is the source numbered `code − 1`, one clock after the sources and two after `code`.
#[derive(LogicBlock, Default)]
pub struct Selector {
    pub clock: Signal<In, Clock>,
    pub code: Signal<In, Bits<CODE_BITS>>,
    pub sources: [Signal<In, Bits<32>>; SOURCES],
    /// Also passed on, so it is zero whenever a source is selected.
    pub extra: Signal<In, Bits<32>>,
    pub result: Signal<Out, Bits<32>>,
    selected: DFF<Bits<CODES>>,
    offers: [Signal<Local, Bits<32>>; SOURCES],
    /// The OR of the offers so far.
    gathered: [Signal<Local, Bits<32>>; CODES],
    chosen: DFF<Bits<32>>,
}

impl Logic for Selector {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, selected, chosen);
        self.selected.d.next = bits::<CODES>(1) << self.code.val();
        self.gathered[0].next = self.extra.val();
        for i in 0..SOURCES {
            self.offers[i].next = 0.into();
            if self.selected.q.val().get_bit(i + 1) {
                self.offers[i].next = self.sources[i].val();
            }
            self.gathered[i + 1].next = self.gathered[i].val() | self.offers[i].val();
            self.chosen.d.next = self.gathered[i + 1].val();
        }
        self.result.next = self.chosen.q.val();
    }
}
