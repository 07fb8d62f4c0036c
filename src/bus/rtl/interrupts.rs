//! The pending and the enabled interrupts.

use rust_hdl::prelude::*;

use crate::fabric::hdl::{Param, param};

#[derive(LogicBlock, Default)]
pub struct Interrupts {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// Levels, of which a rise counts.
    pub causes: Signal<In, Bits<8>>,
    /// Bits that become pending in this clock.
    pub raised: Signal<In, Bits<16>>,
    pub value: Signal<In, Bits<16>>,
    pub clear: Signal<In, Bit>,
    pub enable: Signal<In, Bit>,
    pub pending: Signal<Out, Bits<16>>,
    pub enabled: Signal<Out, Bits<16>>,
    pub irq: Signal<Out, Bit>,
    /// For each interrupt, its causes.
    causes_of: [Param<Bits<8>>; 8],
    own_bits: [Param<Bits<16>>; 8],
    present: Param<Bits<16>>,
    before: DFF<Bits<8>>,
    risen: [Signal<Local, Bits<16>>; 9],
    happened: DFF<Bits<16>>,
    wanted: DFF<Bits<16>>,
}

impl Interrupts {
    /// `bits` has the interrupt of each cause, and `present` a bit for each interrupt.
    pub fn new(bits: &[u32], present: u32) -> Self {
        let causes_of = |bit: usize| bits.iter().rfold(0, |mask, other| mask << 1 | u8::from(*other as usize == bit));
        Self {
            own_bits: std::array::from_fn(|bit| param(1_u8 << bit)),
            causes_of: std::array::from_fn(|bit| param(causes_of(bit))),
            present: param(present),
            ..Self::default()
        }
    }
}

impl Logic for Interrupts {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, before, happened, wanted);
        self.pending.next = self.happened.q.val() & self.present.val();
        self.enabled.next = self.wanted.q.val() & self.present.val();
        self.irq.next = (self.pending.val() & self.enabled.val()).any();
        self.before.d.next = self.causes.val();
        self.risen[0].next = self.raised.val();
        for i in 0..8 {
            self.risen[i + 1].next = self.risen[i].val();
            if (self.causes.val() & !self.before.q.val() & self.causes_of[i].val()).any() {
                self.risen[i + 1].next = self.risen[i].val() | self.own_bits[i].val();
            }
        }
        self.happened.d.next = self.happened.q.val() | self.risen[8].val();
        if self.clear.val() {
            self.happened.d.next = (self.happened.q.val() & !self.value.val()) | self.risen[8].val();
        }
        if self.enable.val() {
            self.wanted.d.next = self.value.val();
        }
        if self.reset.val() {
            self.happened.d.next = 0.into();
            self.wanted.d.next = 0.into();
        }
    }
}
