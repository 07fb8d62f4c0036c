//! Says whether this sample is in a slot.

use rust_hdl::prelude::*;

use crate::fabric::datapath::Slot;
use crate::fabric::datapath::shape::{MOST_AGE_BITS, MOST_DIVISOR_BITS};
use crate::fabric::hdl::{Param, mask, param};

type Count = Bits<MOST_DIVISOR_BITS>;

/// A divisor that is a power of two takes the low bits of the history's head. Any other has a counter of its own.
#[derive(LogicBlock, Default)]
pub struct SlotTimer {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub finishing: Signal<In, Bit>,
    pub head: Signal<In, Bits<MOST_AGE_BITS>>,
    pub due: Signal<Out, Bit>,
    head_mask: Param<Count>,
    own_mask: Param<Count>,
    last: Param<Count>,
    at: Param<Count>,
    count: DFF<Count>,
    own: Signal<Local, Count>,
}

impl SlotTimer {
    /// `first_head` is the head at the first sample.
    pub fn new(Slot { every, at }: Slot, first_head: usize) -> Self {
        let bits = clog2(every as usize);
        if every.is_power_of_two() && bits <= MOST_AGE_BITS {
            Self { head_mask: mask(bits), at: param((at + first_head as u32) % every), ..Self::default() }
        } else {
            Self { own_mask: mask(bits), last: param(every - 1), at: param(at), ..Self::default() }
        }
    }
}

impl Logic for SlotTimer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, count);
        self.own.next = self.count.q.val() & self.own_mask.val();
        self.due.next = ((bit_cast::<MOST_DIVISOR_BITS, MOST_AGE_BITS>(self.head.val()) & self.head_mask.val())
            | self.own.val())
            == self.at.val();
        if self.reset.val() | (self.finishing.val() & (self.own.val() == self.last.val())) {
            self.count.d.next = 0.into();
        } else if self.finishing.val() {
            self.count.d.next = self.own.val() + 1;
        }
    }
}
