//! The two ends of the event queue, whose entries are in the registers' memory.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Queue {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The entry at `tail` is complete, or would be if the queue were not `full`.
    pub push: Signal<In, Bit>,
    pub pop: Signal<In, Bit>,
    pub head: Signal<Out, Bits<4>>,
    pub tail: Signal<Out, Bits<4>>,
    pub length: Signal<Out, Bits<5>>,
    pub full: Signal<Out, Bit>,
    pub lost: Signal<Out, Bits<16>>,
    popped: DFF<Bits<5>>,
    pushed: DFF<Bits<5>>,
    missed: DFF<Bits<16>>,
}

impl Logic for Queue {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, popped, pushed, missed);
        self.head.next = self.popped.q.val().get_bits::<4>(0);
        self.tail.next = self.pushed.q.val().get_bits::<4>(0);
        self.length.next = self.pushed.q.val() - self.popped.q.val();
        self.full.next = self.length.val().get_bit(4);
        self.lost.next = self.missed.q.val();
        if self.push.val() & self.full.val() {
            self.missed.d.next = self.missed.q.val() + 1;
        } else if self.push.val() {
            self.pushed.d.next = self.pushed.q.val() + 1;
        }
        if self.pop.val() & self.length.val().any() {
            self.popped.d.next = self.popped.q.val() + 1;
        }
        if self.reset.val() {
            self.popped.d.next = 0.into();
            self.pushed.d.next = 0.into();
            self.missed.d.next = 0.into();
        }
    }
}
