//! A delta-square comparator for each phase, and the samples held until their warnings are known.

use rust_hdl::prelude::*;

use crate::Design;
use crate::blocks::delta_square::DeltaSquare;

#[derive(LogicBlock, Default)]
pub struct Warnings {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub samples: [Signal<In, Bits<16>>; 3],
    pub out_valid: Signal<Out, Bit>,
    pub held: [Signal<Out, Bits<16>>; 3],
    pub disturbance_a: Signal<Out, Bit>,
    pub disturbance_b: Signal<Out, Bit>,
    pub disturbance_c: Signal<Out, Bit>,
    pub disturbance: Signal<Out, Bit>,
    /// Only a core with a bus has it.
    pub(crate) sixty: Vec<Signal<In, Bit>>,
    comparators: [DeltaSquare; 3],
    codes: [DFF<Bits<16>>; 3],
}

impl From<&Design> for Warnings {
    fn from(design: &Design) -> Self {
        let comparator = |corrections: super::Corrections| DeltaSquare::with_gain(design, corrections.gain);
        Self { comparators: design.corrections.map(comparator), sixty: design.bus_ports(), ..Self::default() }
    }
}

impl Logic for Warnings {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..3 {
            self.comparators[i].clock.next = self.clock.val();
            self.comparators[i].reset.next = self.reset.val();
            self.comparators[i].in_valid.next = self.in_valid.val();
            self.comparators[i].sample.next = self.samples[i].val();
            for port in 0..self.sixty.len() {
                self.comparators[i].sixty[port].next = self.sixty[port].val();
            }
            self.codes[i].clock.next = self.clock.val();
            self.codes[i].d.next = self.codes[i].q.val();
            if self.in_valid.val() {
                self.codes[i].d.next = self.samples[i].val();
            }
            self.held[i].next = self.codes[i].q.val();
        }
        self.out_valid.next = self.comparators[0].out_valid.val();
        self.disturbance_a.next = self.comparators[0].disturbance.val();
        self.disturbance_b.next = self.comparators[1].disturbance.val();
        self.disturbance_c.next = self.comparators[2].disturbance.val();
        self.disturbance.next = self.disturbance_a.val() | self.disturbance_b.val() | self.disturbance_c.val();
    }
}
