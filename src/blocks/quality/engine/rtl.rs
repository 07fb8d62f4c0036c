//! The engine in hardware.

use rust_hdl::prelude::*;

use super::{Program, STACK_DEPTH};
use crate::fabric::hdl::leaves::{Multiplier, Rom, SinglePortRam};

/// An instruction starts in the clock in which the control store shows it, so a jump costs nothing more.
///
/// Its word is read in that clock, multiplied in the next two, and added in the fourth. `instruction.rs` has the fields.
#[derive(LogicBlock, Default)]
pub struct Engine {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// Where the next word of a sample goes.
    pub head: Signal<In, Bits<15>>,
    /// Writes `sample` there. The program rests for that clock.
    pub writing: Signal<In, Bit>,
    pub sample: Signal<In, Bits<16>>,
    pub result_valid: Signal<Out, Bit>,
    pub result_address: Signal<Out, Bits<10>>,
    pub result: Signal<Out, Bits<32>>,

    control_store: Rom<24, 11>,
    ram: SinglePortRam<16, 15>,
    multiplier: Multiplier<true>,
    running: DFF<Bit>,
    position: DFF<Bits<11>>,
    stack: [DFF<Bits<11>>; STACK_DEPTH],
    /// Words of this instruction that are done.
    word: DFF<Bits<2>>,
    counter: DFF<Bits<15>>,
    x: DFF<Bits<15>>,
    y: DFF<Bits<15>>,
    z: DFF<Bits<15>>,
    factor: DFF<Bits<16>>,
    accumulator: DFF<Bits<48>>,
    /// Bit n of each is of the word that started n + 1 clocks ago.
    adds: DFF<Bits<3>>,
    subtracts: DFF<Bits<3>>,
    clears: DFF<Bits<2>>,
    lanes: [DFF<Bits<2>>; 3],
    /// These four are of the word that started a clock ago.
    immediate: DFF<Bits<16>>,
    takes_immediate: DFF<Bit>,
    takes_factor: DFF<Bit>,
    sets_factor: DFF<Bit>,
    emitted: DFF<Bit>,
    emitted_address: DFF<Bits<10>>,
    emitted_value: DFF<Bits<32>>,

    instruction: Signal<Local, Bits<24>>,
    operation: Signal<Local, Bits<5>>,
    register: Signal<Local, Bits<2>>,
    lane: Signal<Local, Bits<2>>,
    low_offset: Signal<Local, Bits<2>>,
    base: Signal<Local, Bits<15>>,
    address: Signal<Local, Bits<15>>,
    starts: Signal<Local, Bit>,
    finishes: Signal<Local, Bit>,
    outcome: Signal<Local, Bit>,
    following: Signal<Local, Bits<11>>,
    destination: Signal<Local, Bits<11>>,
    operand: Signal<Local, Bits<16>>,
    product: Signal<Local, Bits<48>>,
    term: Signal<Local, Bits<48>>,
    signed_term: Signal<Local, Bits<48>>,
    lane_bits: Signal<Local, Bits<16>>,
    borrowed: Signal<Local, Bit>,
    digit: Signal<Local, Bits<16>>,
    reversed: [Signal<Local, Bits<15>>; 11],
    pointer: Signal<Local, Bits<15>>,
}

impl Engine {
    pub fn new(program: &Program, memory_words: usize) -> Self {
        Self {
            control_store: Rom::new(program.instructions.iter().map(|instruction| instruction.encode()).collect()),
            ram: SinglePortRam::exactly(memory_words),
            ..Self::default()
        }
    }
}

impl Logic for Engine {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, running, position, word, counter, x, y, z, factor, accumulator, adds, subtracts);
        dff_setup!(self, clock, clears, immediate, takes_immediate, takes_factor, sets_factor);
        dff_setup!(self, clock, emitted, emitted_address, emitted_value);
        clock!(self, clock, control_store, ram, multiplier);
        for i in 0..3 {
            self.stack[i].clock.next = self.clock.val();
            self.stack[i].d.next = self.stack[i].q.val();
            self.lanes[i].clock.next = self.clock.val();
        }
        self.result_valid.next = self.emitted.q.val();
        self.result_address.next = self.emitted_address.q.val();
        self.result.next = self.emitted_value.q.val();

        self.instruction.next = self.control_store.read_data.val();
        self.operation.next = self.instruction.val().get_bits::<5>(19);
        self.register.next = self.instruction.val().get_bits::<2>(13);
        self.lane.next = self.instruction.val().get_bits::<2>(17) + self.word.q.val();
        self.low_offset.next = self.instruction.val().get_bits::<2>(0) + self.word.q.val();
        match self.register.val().index() {
            0 => self.base.next = 0.into(),
            1 => self.base.next = self.x.q.val(),
            2 => self.base.next = self.y.q.val(),
            _ => self.base.next = self.z.q.val(),
        }
        self.address.next = self.base.val()
            + ((bit_cast::<15, 11>(self.instruction.val().get_bits::<11>(2)) << 2)
                | bit_cast::<15, 2>(self.low_offset.val()));
        self.starts.next = self.running.q.val()
            & !self.writing.val()
            & !((self.operation.val().get_bits::<3>(2) == 1) & self.adds.q.val().any())
            & !((self.operation.val() == 2) & (self.x.q.val() == self.head.val()));
        self.finishes.next = self.starts.val()
            & (self.operation.val().get_bit(3) | (self.word.q.val() == self.instruction.val().get_bits::<2>(15)));
        if self.finishes.val() {
            self.word.d.next = 0.into();
        } else if self.starts.val() {
            self.word.d.next = self.word.q.val() + 1;
        }

        // A negative digit borrows from the one above, which is then one more than its bits.
        match self.lane.val().index() {
            0 => {
                self.lane_bits.next = self.accumulator.q.val().get_bits::<16>(0);
                self.borrowed.next = false;
            }
            1 => {
                self.lane_bits.next = self.accumulator.q.val().get_bits::<16>(16);
                self.borrowed.next = self.accumulator.q.val().get_bit(15);
            }
            _ => {
                self.lane_bits.next = self.accumulator.q.val().get_bits::<16>(32);
                self.borrowed.next =
                    self.accumulator.q.val().get_bit(31) | self.accumulator.q.val().get_bits::<16>(15).all();
            }
        }
        self.digit.next = self.lane_bits.val() + bit_cast::<16, 1>(self.borrowed.val().into());
        self.ram.write.next = self.writing.val() | (self.starts.val() & (self.operation.val() == 4));
        self.ram.address.next = self.address.val();
        self.ram.write_data.next = self.digit.val();
        if self.writing.val() {
            self.ram.address.next = self.head.val();
            self.ram.write_data.next = self.sample.val();
        }

        self.reversed[0].next = 0.into();
        for i in 0..10 {
            self.reversed[i + 1].next = self.reversed[i].val() << 1;
            if self.accumulator.q.val().get_bit(i) {
                self.reversed[i + 1].next = (self.reversed[i].val() << 1) | 2;
            }
        }
        self.pointer.next = self.digit.val().get_bits::<15>(0);
        if !self.operation.val().get_bit(2) {
            self.pointer.next = self.address.val();
        } else if self.instruction.val().get_bit(0) {
            self.pointer.next = self.reversed[10].val();
        }
        if self.starts.val() & ((self.operation.val() == 1) | (self.operation.val() == 5)) {
            match self.register.val().index() {
                0 => self.counter.d.next = self.pointer.val(),
                1 => self.x.d.next = self.pointer.val(),
                2 => self.y.d.next = self.pointer.val(),
                _ => self.z.d.next = self.pointer.val(),
            }
        }
        self.emitted.d.next = self.starts.val() & (self.operation.val() == 6);
        if self.starts.val() & (self.operation.val() == 6) {
            self.emitted_address.d.next = self.address.val().get_bits::<10>(0);
            self.emitted_value.d.next = self.accumulator.q.val().get_bits::<32>(0);
        }

        match self.register.val().index() {
            0 => self.outcome.next = self.accumulator.q.val().get_bit(47),
            1 => self.outcome.next = !self.accumulator.q.val().get_bits::<16>(0).any(),
            2 => self.outcome.next = self.accumulator.q.val().get_bit(0),
            _ => self.outcome.next = self.accumulator.q.val().get_bit(1),
        }
        self.following.next = self.position.q.val() + 1;
        self.destination.next = self.following.val();
        if self.operation.val() == 12 {
            self.destination.next = self.stack[0].q.val();
        } else if (self.operation.val().get_bits::<4>(1) == 7)
            | ((self.operation.val() == 13) & (self.counter.q.val() != 1))
            | ((self.operation.val() == 7) & (self.outcome.val() == self.instruction.val().get_bit(17)))
        {
            self.destination.next = self.instruction.val().get_bits::<11>(0);
        }
        self.control_store.address.next = self.position.q.val();
        if self.finishes.val() {
            self.control_store.address.next = self.destination.val();
            self.position.d.next = self.destination.val();
        }
        if self.starts.val() & (self.operation.val() == 13) {
            self.counter.d.next = self.counter.q.val() - 1;
        }
        if self.starts.val() & (self.operation.val() == 15) {
            self.stack[0].d.next = self.following.val();
            self.stack[1].d.next = self.stack[0].q.val();
            self.stack[2].d.next = self.stack[1].q.val();
        } else if self.starts.val() & (self.operation.val() == 12) {
            self.stack[0].d.next = self.stack[1].q.val();
            self.stack[1].d.next = self.stack[2].q.val();
        }

        self.adds.d.next = self.adds.q.val() << 1;
        self.clears.d.next = self.clears.q.val() << 1;
        if self.starts.val() & self.operation.val().get_bit(4) {
            self.adds.d.next = (self.adds.q.val() << 1) | 1;
            if self.operation.val().get_bit(2) & !self.word.q.val().any() {
                self.clears.d.next = (self.clears.q.val() << 1) | 1;
            }
        }
        self.subtracts.d.next = (self.subtracts.q.val() << 1) | bit_cast::<3, 1>(self.operation.val().get_bits::<1>(1));
        self.lanes[0].d.next = self.lane.val();
        self.lanes[1].d.next = self.lanes[0].q.val();
        self.lanes[2].d.next = self.lanes[1].q.val();
        self.immediate.d.next = self.instruction.val().get_bits::<16>(0);
        self.takes_immediate.d.next = self.operation.val().get_bit(3);
        self.takes_factor.d.next = self.operation.val().get_bit(0);
        self.sets_factor.d.next = self.starts.val() & ((self.operation.val() == 0) | (self.operation.val() == 8));

        self.operand.next = self.ram.read_data.val();
        if self.takes_immediate.q.val() {
            self.operand.next = self.immediate.q.val();
        }
        if self.sets_factor.q.val() {
            self.factor.d.next = self.operand.val();
        }
        self.multiplier.a.next = self.operand.val();
        self.multiplier.b.next = 1.into();
        if self.takes_factor.q.val() {
            self.multiplier.b.next = self.factor.q.val();
        }

        self.product.next = bit_cast::<48, 32>(self.multiplier.product.val());
        if self.multiplier.product.val().get_bit(31) {
            self.product.next = bit_cast::<48, 32>(self.multiplier.product.val()) | 0xffff_0000_0000_u64;
        }
        self.term.next = self.product.val();
        if self.lanes[2].q.val().get_bit(1) {
            self.term.next = self.product.val() << 32;
        } else if self.lanes[2].q.val().get_bit(0) {
            self.term.next = self.product.val() << 16;
        }
        self.signed_term.next = self.term.val();
        if self.subtracts.q.val().get_bit(2) {
            self.signed_term.next = !self.term.val();
        }
        // Nothing can have read the sum that a clearing overtakes.
        if self.clears.q.val().get_bit(1) {
            self.accumulator.d.next = 0.into();
        } else if self.adds.q.val().get_bit(2) {
            self.accumulator.d.next = self.accumulator.q.val()
                + self.signed_term.val()
                + bit_cast::<48, 1>(self.subtracts.q.val().get_bits::<1>(2));
        }

        self.running.d.next = !self.reset.val();
        if self.reset.val() {
            self.position.d.next = 0.into();
            self.word.d.next = 0.into();
            self.adds.d.next = 0.into();
            self.emitted.d.next = false;
            self.emitted_address.d.next = 0.into();
            self.emitted_value.d.next = 0.into();
        }
    }
}
