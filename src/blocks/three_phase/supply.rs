//! The flags of the whole supply. The phases' verdicts come one after another, so these wait for the last.

use rust_hdl::prelude::*;

#[derive(LogicBlock, Default)]
pub struct Supply {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The inputs below are all of this sample.
    pub update: Signal<In, Bit>,
    pub any_sag: Signal<In, Bit>,
    pub any_swell: Signal<In, Bit>,
    pub may_bypass: Signal<In, Bit>,
    pub dip_active: Signal<In, Bit>,
    pub swell_active: Signal<In, Bit>,
    pub faulted: Signal<In, Bit>,
    pub sag: Signal<Out, Bit>,
    pub swell: Signal<Out, Bit>,
    pub bypass: Signal<Out, Bit>,
    pub dip_ended: Signal<Out, Bit>,
    pub swell_ended: Signal<Out, Bit>,
    sagging: DFF<Bit>,
    swelling: DFF<Bit>,
    healthy: DFF<Bit>,
    was_in_dip: DFF<Bit>,
    was_in_swell: DFF<Bit>,
    left_dip: DFF<Bit>,
    left_swell: DFF<Bit>,
}

impl Logic for Supply {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, sagging, swelling, healthy, was_in_dip, was_in_swell, left_dip, left_swell);
        self.sag.next = self.sagging.q.val();
        self.swell.next = self.swelling.q.val();
        // A fault drops it at once, and it rises again only with a clean sample's verdicts.
        self.bypass.next = self.healthy.q.val() & !self.faulted.val();
        self.dip_ended.next = self.left_dip.q.val();
        self.swell_ended.next = self.left_swell.q.val();
        if self.update.val() {
            self.sagging.d.next = self.any_sag.val();
            self.swelling.d.next = self.any_swell.val();
            self.healthy.d.next = self.may_bypass.val() & !self.any_sag.val() & !self.any_swell.val();
            self.was_in_dip.d.next = self.dip_active.val();
            self.was_in_swell.d.next = self.swell_active.val();
            self.left_dip.d.next = self.was_in_dip.q.val() & !self.dip_active.val();
            self.left_swell.d.next = self.was_in_swell.q.val() & !self.swell_active.val();
        }
        if self.faulted.val() | self.reset.val() {
            self.healthy.d.next = false;
        }
        if self.reset.val() {
            self.sagging.d.next = false;
            self.swelling.d.next = false;
            self.was_in_dip.d.next = false;
            self.was_in_swell.d.next = false;
            self.left_dip.d.next = false;
            self.left_swell.d.next = false;
        }
    }
}
