//! Takes writes to the program's tunable words from outside.

use rust_hdl::prelude::*;

use super::Register;
use crate::fabric::hdl::{Param, mask, param};

#[derive(LogicBlock, Default)]
pub struct Tuner {
    /// Which of the tunables, from 1. Any other number writes nothing.
    pub index: Signal<In, Bits<6>>,
    pub value: Signal<In, Bits<16>>,
    pub write: Signal<Out, Bit>,
    /// It is the last of them.
    pub last: Signal<Out, Bit>,
    /// These two mean nothing without a write.
    pub register: Signal<Out, Register>,
    pub word: Signal<Out, Bits<32>>,
    registers: Vec<Param<Register>>,
    count: Param<Bits<6>>,
    index_mask: Param<Bits<6>>,
    low_index: Signal<Local, Bits<6>>,
}

impl Tuner {
    pub fn new(registers: &[usize]) -> Self {
        Self {
            registers: registers.iter().map(|&register| param(register as i64)).collect(),
            count: param(registers.len() as i64),
            index_mask: mask(clog2(registers.len() + 1)),
            ..Self::default()
        }
    }
}

impl Logic for Tuner {
    #[hdl_gen]
    fn update(&mut self) {
        self.last.next = self.index.val() == self.count.val();
        self.write.next = false;
        self.register.next = 0.into();
        self.low_index.next = self.index.val() & self.index_mask.val();
        for i in 0..self.registers.len() {
            if self.index.val().index() == i + 1 {
                self.write.next = true;
            }
            if self.low_index.val().index() == i + 1 {
                self.register.next = self.registers[i].val();
            }
        }
        self.word.next = bit_cast::<32, 16>(self.value.val()) << 14;
    }
}
