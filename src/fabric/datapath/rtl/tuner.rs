//! Takes writes to the program's tunable words from outside.

use rust_hdl::prelude::*;

use super::Register;
use crate::fabric::hdl::{Param, param};

#[derive(LogicBlock, Default)]
pub struct Tuner {
    /// Which of the tunables, from 1. Any other number writes nothing.
    pub index: Signal<In, Bits<6>>,
    pub value: Signal<In, Bits<16>>,
    pub write: Signal<Out, Bit>,
    /// It is the last of them.
    pub last: Signal<Out, Bit>,
    pub register: Signal<Out, Register>,
    /// Zero without a write.
    pub word: Signal<Out, Bits<32>>,
    registers: Vec<Param<Register>>,
    count: Param<Bits<6>>,
}

impl Tuner {
    pub fn new(registers: &[usize]) -> Self {
        Self {
            registers: registers.iter().map(|&register| param(register as i64)).collect(),
            count: param(registers.len() as i64),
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
        for i in 0..self.registers.len() {
            if self.index.val().index() == i + 1 {
                self.write.next = true;
                self.register.next = self.registers[i].val();
            }
        }
        self.word.next = 0.into();
        if self.write.val() {
            self.word.next = bit_cast::<32, 16>(self.value.val()) << 14;
        }
    }
}
