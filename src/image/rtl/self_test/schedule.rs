//! When a self-test sags.

use rust_hdl::prelude::*;

use crate::Design;
use crate::fabric::hdl::Divider;

const HEALTHY_S: f64 = 2.0;
const SAG_S: f64 = 0.1;

#[derive(LogicBlock, Default)]
pub struct Schedule {
    pub clock: Signal<In, Clock>,
    /// One clock for each sample.
    pub advance: Signal<In, Bit>,
    pub sag: Signal<Out, Bit>,
    healthy_time: Divider<16>,
    sag_time: Divider<16>,
    sagging: DFF<Bit>,
}

impl Schedule {
    pub fn new(design: &Design) -> Self {
        let lasting = |seconds: f64| Divider::new((seconds * design.sample_rate_hz()) as u32);
        Self { healthy_time: lasting(HEALTHY_S), sag_time: lasting(SAG_S), ..Self::default() }
    }
}

impl Logic for Schedule {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, sagging);
        clock!(self, clock, healthy_time, sag_time);
        self.healthy_time.advance.next = self.advance.val() & !self.sagging.q.val();
        self.healthy_time.clear.next = false;
        self.sag_time.advance.next = self.advance.val() & self.sagging.q.val();
        self.sag_time.clear.next = false;
        self.sagging.d.next = self.sagging.q.val() ^ (self.healthy_time.wrap.val() | self.sag_time.wrap.val());
        self.sag.next = self.sagging.q.val();
    }
}
