//! The meter beside a core, in hardware.

use rust_hdl::prelude::*;

use super::Quality;
use crate::Design;

/// Keeps each sample that the core takes until the core has judged it, and then gives the meter both.
#[derive(LogicBlock, Default)]
pub struct Beside {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// The core's inputs.
    pub in_valid: Signal<In, Bit>,
    pub sample_a: Signal<In, Bits<16>>,
    pub sample_b: Signal<In, Bits<16>>,
    pub sample_c: Signal<In, Bits<16>>,
    /// The core's outputs.
    pub core_ready: Signal<In, Bit>,
    pub core_valid: Signal<In, Bit>,
    pub dip_active: Signal<In, Bit>,
    pub swell_active: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub quality_overrun: Signal<Out, Bit>,
    pub result_valid: Signal<Out, Bit>,
    pub result_address: Signal<Out, Bits<10>>,
    pub result: Signal<Out, Bits<32>>,
    held_a: DFF<Bits<16>>,
    held_b: DFF<Bits<16>>,
    held_c: DFF<Bits<16>>,
    meter: Quality,
}

impl From<&Design> for Beside {
    fn from(design: &Design) -> Self {
        Self { meter: design.into(), ..Self::default() }
    }
}

impl Logic for Beside {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, held_a, held_b, held_c);
        clock!(self, clock, meter);
        if self.in_valid.val() & self.core_ready.val() {
            self.held_a.d.next = self.sample_a.val();
            self.held_b.d.next = self.sample_b.val();
            self.held_c.d.next = self.sample_c.val();
        }
        self.meter.reset.next = self.reset.val();
        self.meter.in_valid.next = self.core_valid.val();
        self.meter.sample_a.next = self.held_a.q.val();
        self.meter.sample_b.next = self.held_b.q.val();
        self.meter.sample_c.next = self.held_c.q.val();
        self.meter.flagged.next = self.dip_active.val() | self.swell_active.val();
        self.meter.tick.next = self.tick.val();
        self.quality_overrun.next = self.meter.overrun.val();
        self.result_valid.next = self.meter.result_valid.val();
        self.result_address.next = self.meter.result_address.val();
        self.result.next = self.meter.result.val();
    }
}
