//! Takes one access through its five stages, and says what its address is.
//!
//! Stage 0 reads the register, and 1 merges it with the bytes that are written. Stages 2 and 3 compare that with a
//! setting's two limits, and 4 acts.

use rust_hdl::prelude::*;

use crate::bus::control::COMMAND;
use crate::bus::register::{Access as Kind, REGION, Register, SETTINGS};
use crate::fabric::hdl::{Param, param};

#[derive(LogicBlock, Default)]
pub struct Access {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// No access starts while it is high.
    pub wait_now: Signal<In, Bit>,
    pub request: Signal<In, Bit>,
    pub write: Signal<In, Bit>,
    pub address: Signal<In, Bits<11>>,
    /// A bit for each stage.
    pub stage: Signal<Out, Bits<5>>,
    pub done: Signal<Out, Bit>,
    pub writing: Signal<Out, Bit>,
    pub region: Signal<Out, Bits<2>>,
    pub place: Signal<Out, Bits<6>>,
    /// In stage 0, and otherwise zero. With the top bit, it is one of the quality meter's results.
    pub whole_address: Signal<Out, Bits<11>>,
    /// These two hold from stage 1 on.
    pub failed: Signal<Out, Bit>,
    pub lockable: Signal<Out, Bit>,
    /// For each region, a bit for each place.
    present: [Param<Bits<64>>; 3],
    writable: [Param<Bits<64>>; 3],
    lockable_places: Param<Bits<64>>,
    has_meter: Param<Bit>,
    /// A result is read as this register, which is always zero, with the meter's word added.
    blank: Param<Bits<8>>,
    allowed: Signal<Local, Bits<64>>,
    frozen: Signal<Local, Bits<64>>,
    stages: DFF<Bits<5>>,
    is_write: DFF<Bit>,
    word: DFF<Bits<8>>,
    whole_word: DFF<Bits<11>>,
    is_bad: DFF<Bit>,
}

impl Access {
    pub fn new(registers: &[Register], has_meter: bool) -> Self {
        let places = |region: u32, test: fn(Kind) -> bool| {
            let chosen = registers.iter().filter(|it| it.word / REGION == region && test(it.access));
            param(chosen.fold(0_i64, |places, register| places | 1 << (register.word % REGION)))
        };
        Self {
            present: [0, 1, 2].map(|region| places(region, |_| true)),
            writable: [0, 1, 2].map(|region| places(region, |kind| kind != Kind::ReadOnly)),
            lockable_places: places(SETTINGS / REGION, |kind| matches!(kind, Kind::Setting { lockable: true, .. })),
            has_meter: Param::new(has_meter),
            blank: param(COMMAND),
            ..Self::default()
        }
    }
}

impl Logic for Access {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, stages, is_write, word, whole_word, is_bad);
        self.stage.next = self.stages.q.val();
        self.done.next = self.stages.q.val().get_bit(4) & self.request.val() & !self.reset.val();
        self.writing.next = self.is_write.q.val();
        self.region.next = self.word.q.val().get_bits::<2>(6);
        self.place.next = self.word.q.val().get_bits::<6>(0);
        self.whole_address.next = self.whole_word.q.val();
        self.failed.next = self.is_bad.q.val();
        self.frozen.next = self.lockable_places.val() >> self.place.val();
        self.lockable.next = self.frozen.val().get_bit(0);

        self.allowed.next = 0.into();
        for i in 0..3 {
            if (self.region.val().index() == i) & self.is_write.q.val() {
                self.allowed.next = self.writable[i].val() >> self.place.val();
            } else if self.region.val().index() == i {
                self.allowed.next = self.present[i].val() >> self.place.val();
            }
        }
        self.is_bad.d.next = self.is_bad.q.val() | !self.allowed.val().get_bit(0);
        self.stages.d.next = self.stages.q.val() << 1;
        self.whole_word.d.next = 0.into();
        if self.request.val() & !self.stages.q.val().any() & !self.wait_now.val() {
            self.stages.d.next = 1.into();
            self.is_write.d.next = self.write.val();
            self.word.d.next = self.address.val().get_bits::<8>(0);
            self.is_bad.d.next = self.address.val().get_bits::<3>(8).any();
            self.whole_word.d.next = self.address.val();
            if self.has_meter.val() & self.address.val().get_bit(10) {
                self.word.d.next = self.blank.val();
                self.is_bad.d.next = self.write.val();
            }
        }
        if self.reset.val() | !self.request.val() {
            self.stages.d.next = 0.into();
        }
    }
}
