//! Splits a control word into its fields, moves a channel's state to that channel's registers, and picks the
//! variant's constants.

use rust_hdl::prelude::*;

use super::Register;
use crate::fabric::datapath::Program;
use crate::fabric::datapath::instruction::CODE_BITS;
use crate::fabric::datapath::shape::{MOST_CHANNEL_BITS, MOST_CONTROL_BITS, MOST_REGISTER_BITS, PAIRS_ALIGNMENT_BITS};
use crate::fabric::hdl::{Param, mask, param};

#[derive(LogicBlock, Default)]
pub struct Decoder {
    pub word: Signal<In, Bits<MOST_CONTROL_BITS>>,
    pub channel: Signal<In, Bits<MOST_CHANNEL_BITS>>,
    pub variant: Signal<In, Bit>,
    /// The two operands and the destination.
    pub registers: [Signal<Out, Register>; 3],
    pub execute: Signal<Out, Bits<CODE_BITS>>,
    pub source: Signal<Out, Bits<CODE_BITS>>,
    a_at: Param<Bits<6>>,
    b_at: Param<Bits<6>>,
    destination_at: Param<Bits<6>>,
    execute_at: Param<Bits<6>>,
    source_at: Param<Bits<6>>,
    masks: [Param<Register>; 3],
    stride_bits: Param<Bits<4>>,
    /// One if the program has a variant, else none. It is without the low zeros.
    first_pair: Vec<Param<Register>>,
    low_zeros: Param<Bits<4>>,
    fields: [Signal<Local, Register>; 3],
    base: Signal<Local, Register>,
}

impl Decoder {
    pub fn new(program: &Program) -> Self {
        let shape = &program.shape;
        Self {
            first_pair: program
                .first_pair
                .iter()
                .map(|&register| param(register as i64 >> PAIRS_ALIGNMENT_BITS))
                .collect(),
            low_zeros: param(PAIRS_ALIGNMENT_BITS as i64),
            a_at: param(shape.a.lowest as i64),
            b_at: param(shape.b.lowest as i64),
            destination_at: param(shape.destination.lowest as i64),
            execute_at: param(shape.execute.lowest as i64),
            source_at: param(shape.source.lowest as i64),
            masks: [shape.a, shape.b, shape.destination].map(|field| mask(field.bits)),
            stride_bits: param(shape.stride_bits as i64),
            ..Self::default()
        }
    }
}

impl Logic for Decoder {
    #[hdl_gen]
    fn update(&mut self) {
        self.execute.next = self.word.val().get_bits::<CODE_BITS>(self.execute_at.val().index());
        self.source.next = self.word.val().get_bits::<CODE_BITS>(self.source_at.val().index());
        self.fields[0].next = self.word.val().get_bits::<MOST_REGISTER_BITS>(self.a_at.val().index());
        self.fields[1].next = self.word.val().get_bits::<MOST_REGISTER_BITS>(self.b_at.val().index());
        self.fields[2].next = self.word.val().get_bits::<MOST_REGISTER_BITS>(self.destination_at.val().index());
        self.base.next =
            bit_cast::<MOST_REGISTER_BITS, MOST_CHANNEL_BITS>(self.channel.val()) << self.stride_bits.val();
        for i in 0..3 {
            self.registers[i].next = self.fields[i].val() & self.masks[i].val();
            if !((self.fields[i].val() & self.masks[i].val()) >> self.stride_bits.val()).any() {
                self.registers[i].next = (self.fields[i].val() & self.masks[i].val()) | self.base.val();
            }
        }
        for pairs in 0..self.first_pair.len() {
            for i in 0..2 {
                if self.variant.val()
                    & (((self.fields[i].val() & self.masks[i].val()) >> self.low_zeros.val())
                        >= self.first_pair[pairs].val())
                {
                    self.registers[i].next = (self.fields[i].val() & self.masks[i].val()) | 1;
                }
            }
        }
    }
}
