//! Everything in an oversampled module but its core.

use rust_hdl::prelude::*;

use super::filter::Filter;
use super::lookout::Lookout;
use crate::Design;
use crate::fabric::hdl::defaults;

/// The phases' filters keep step, so the first one's handshake is that of all.
#[derive(LogicBlock, Default)]
pub struct FrontEnd {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub conversions: Vec<Signal<In, Bits<24>>>,
    pub core_ready: Signal<In, Bit>,
    pub core_overrun: Signal<In, Bit>,
    pub core_disturbance: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub disturbance: Signal<Out, Bit>,
    pub filtered_valid: Signal<Out, Bit>,
    pub filtered: Vec<Signal<Out, Bits<16>>>,
    filters: Vec<Filter>,
    lookouts: Vec<Lookout>,
    /// The core has been ready since reset.
    started: DFF<Bit>,
    dropped: DFF<Bit>,
    accept: Signal<Local, Bit>,
}

impl FrontEnd {
    pub fn new(design: &Design, phases: usize) -> Self {
        Self {
            conversions: defaults(phases),
            filtered: defaults(phases),
            filters: (0..phases).map(|_| design.into()).collect(),
            lookouts: (0..phases).map(|_| design.into()).collect(),
            ..Self::default()
        }
    }
}

impl Logic for FrontEnd {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, started, dropped);
        self.ready.next = self.filters[0].ready.val() & (self.started.q.val() | self.core_ready.val());
        self.accept.next = self.in_valid.val() & self.ready.val();
        self.started.d.next = (self.started.q.val() | self.core_ready.val()) & !self.reset.val();
        self.dropped.d.next = (self.dropped.q.val() | (self.in_valid.val() & !self.ready.val())) & !self.reset.val();
        self.overrun.next = self.dropped.q.val() | self.core_overrun.val();
        self.filtered_valid.next = self.filters[0].out_valid.val();
        self.disturbance.next = self.core_disturbance.val();
        for phase in 0..self.filters.len() {
            self.filters[phase].clock.next = self.clock.val();
            self.filters[phase].reset.next = self.reset.val();
            self.filters[phase].in_valid.next = self.accept.val();
            self.filters[phase].conversion.next = self.conversions[phase].val();
            self.filtered[phase].next = self.filters[phase].filtered.val();
            self.lookouts[phase].clock.next = self.clock.val();
            self.lookouts[phase].reset.next = self.reset.val();
            self.lookouts[phase].in_valid.next = self.accept.val();
            self.lookouts[phase].code.next = self.conversions[phase].val().get_bits::<16>(8);
            if self.lookouts[phase].warning.val() {
                self.disturbance.next = true;
            }
        }
    }
}
