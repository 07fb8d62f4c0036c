//! Watches the lock of the PLL that makes the clock.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct LockWatch {
    pub clock: Signal<In, Clock>,
    /// It may change at any moment, so it takes two registers.
    pub locked: Signal<In, Bit>,
    /// The PLL has not locked yet.
    pub waiting: Signal<Out, Bit>,
    /// It has, but is not locked now, so nothing that is measured in clocks can be trusted.
    pub lost: Signal<Out, Bit>,
    caught: DFF<Bit>,
    steady: DFF<Bit>,
    has_locked: DFF<Bit>,
}

impl Logic for LockWatch {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, caught, steady, has_locked);
        self.caught.d.next = self.locked.val();
        self.steady.d.next = self.caught.q.val();
        self.has_locked.d.next = self.has_locked.q.val() | self.steady.q.val();
        self.waiting.next = !self.has_locked.q.val();
        self.lost.next = self.has_locked.q.val() & !self.steady.q.val();
    }
}
