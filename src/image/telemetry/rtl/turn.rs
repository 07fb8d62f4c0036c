//! Counts through the frames of a report, or through the phases.

use rust_hdl::prelude::*;

use crate::fabric::hdl::{Param, param};

/// Whose turn it is, among at most four. Among one it costs no logic.
#[derive(LogicBlock, Default)]
pub struct Turn {
    pub clock: Signal<In, Clock>,
    pub advance: Signal<In, Bit>,
    /// Goes back to the first.
    pub clear: Signal<In, Bit>,
    pub number: Signal<Out, Bits<2>>,
    /// The last turn ends.
    pub wrap: Signal<Out, Bit>,
    count: DFF<Bits<2>>,
    last: Param<Bits<2>>,
    /// The bits that the count can reach.
    used: Param<Bits<2>>,
}

impl Turn {
    pub fn among(count: usize) -> Self {
        Self { last: param(count as u32 - 1), used: param(count.next_power_of_two() as u32 - 1), ..Self::default() }
    }
}

impl Logic for Turn {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, count);
        self.number.next = self.count.q.val() & self.used.val();
        self.wrap.next = self.advance.val() & (self.number.val() == self.last.val());
        if self.clear.val() | self.wrap.val() {
            self.count.d.next = 0.into();
        } else if self.advance.val() {
            self.count.d.next = self.count.q.val() + 1;
        }
    }
}
