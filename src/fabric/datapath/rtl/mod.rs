//! The datapath in rust-hdl. `instruction.rs` gives the timing of its stages.

mod alu;
mod cordic;
mod decoder;
mod divider;
mod product;
mod root;
mod selector;
mod sequencer;
mod slot_timer;
mod tuner;

use rust_hdl::prelude::*;

use super::Program;
use super::instruction::{CODE_BITS, Execute, INPUTS, SOURCES};
use super::shape::{MOST_AGE_BITS, MOST_CHANNEL_BITS, MOST_HISTORY_BITS, MOST_REGISTER_BITS};
use crate::fabric::hdl::leaves::{Ram, SinglePortRam};
use crate::fabric::hdl::{Param, defaults, mask, param};

type Register = Bits<MOST_REGISTER_BITS>;

/// The first of the sources that is a data input.
const FIRST_INPUT: usize = SOURCES - INPUTS;

#[derive(LogicBlock, Default)]
pub struct Datapath {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub inputs: Vec<Signal<In, Bits<32>>>,
    /// One of each if the program has tunables, else none. A write is taken in a clock that is `ready` and has no sample.
    pub tune_index: Vec<Signal<In, Bits<6>>>,
    pub tune_value: Vec<Signal<In, Bits<16>>>,
    /// It may change only with `reset`.
    pub variant: Vec<Signal<In, Bit>>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    /// Synthesis keeps only the bits that a port takes.
    pub outputs: Vec<Signal<Out, Bits<32>>>,
    sequencer: sequencer::Sequencer,
    tuner: Vec<tuner::Tuner>,
    held_inputs: Vec<DFF<Bits<32>>>,
    // Two copies of the register file give two reads a clock.
    bank_a: Ram<32, MOST_REGISTER_BITS>,
    bank_b: Ram<32, MOST_REGISTER_BITS>,
    a: DFF<Bits<32>>,
    b: DFF<Bits<32>>,
    alu: alu::Alu,
    product: product::Product,
    divider: divider::Divider,
    root: root::Root,
    cordic: cordic::Cordic,
    history: SinglePortRam<32, MOST_HISTORY_BITS>,
    /// The address within a channel's history, before it wraps.
    place: Signal<Local, Bits<MOST_AGE_BITS>>,
    age_mask: Param<Bits<MOST_AGE_BITS>>,
    age_bits: Param<Bits<4>>,
    store_code: Param<Bits<CODE_BITS>>,
    divide_code: Param<Bits<CODE_BITS>>,
    root_code: Param<Bits<CODE_BITS>>,
    vector_code: Param<Bits<CODE_BITS>>,
    rotate_code: Param<Bits<CODE_BITS>>,
    /// Bit 0 is for the execute stage, and bit 1 for the next, where the address is known.
    storing: DFF<Bits<2>>,
    dividing: DFF<Bit>,
    rooting: DFF<Bit>,
    vectoring: DFF<Bit>,
    rotating: DFF<Bit>,
    selector: selector::Selector,
    selecting: DFF<Bit>,
    destination: DFF<Register>,
    writing: DFF<Bit>,
    port_registers: Vec<Param<Register>>,
    ports: Vec<DFF<Bits<32>>>,
}

impl Datapath {
    /// Without rounding the history up to a power of two, which leaves block RAMs for the quality meter.
    pub fn lean(program: Program) -> Self {
        let history = SinglePortRam::exactly((program.channels.max(1) << program.shape.age_bits).max(2));
        Self { history, ..Self::new(program) }
    }

    pub fn new(program: Program) -> Self {
        let code = |execute: Execute| param(execute as i64);
        let sequencer = sequencer::Sequencer::new(&program);
        let [bank_a, bank_b] = program.banks.map(Ram::with_contents);
        let (inputs, tuners) = (program.inputs, usize::from(!program.tunable_registers.is_empty()));
        Self {
            inputs: defaults(inputs),
            variant: defaults(tuners),
            tune_index: defaults(tuners),
            tune_value: defaults(tuners),
            tuner: (0..tuners).map(|_| tuner::Tuner::new(&program.tunable_registers)).collect(),
            outputs: defaults(program.port_registers.len()),
            sequencer,
            held_inputs: defaults(inputs),
            bank_a: bank_a.with_names(program.register_names),
            bank_b,
            alu: alu::Alu::new(),
            cordic: cordic::Cordic::new(),
            history: SinglePortRam::new(program.channels.max(1) << program.shape.age_bits),
            age_mask: mask(program.shape.age_bits),
            age_bits: param(program.shape.age_bits as i64),
            store_code: code(Execute::Store),
            divide_code: code(Execute::Divide),
            root_code: code(Execute::Root),
            vector_code: code(Execute::Vector),
            rotate_code: code(Execute::Rotate),
            port_registers: program.port_registers.iter().map(|&register| param(register as i64)).collect(),
            ports: defaults(program.port_registers.len()),
            ..Self::default()
        }
    }
}

impl Logic for Datapath {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, a, b, storing, dividing, rooting, vectoring, rotating);
        dff_setup!(self, clock, selecting, destination, writing);
        clock!(self, clock, sequencer, bank_a, bank_b, alu, product, divider, root, cordic, history, selector);
        self.sequencer.reset.next = self.reset.val();
        self.sequencer.in_valid.next = self.in_valid.val();
        self.ready.next = self.sequencer.ready.val();
        self.overrun.next = self.sequencer.overrun.val();
        self.out_valid.next = self.sequencer.out_valid.val();

        // Read.
        self.bank_a.read_address.next = self.sequencer.a.val();
        self.bank_b.read_address.next = self.sequencer.b.val();
        self.a.d.next = self.bank_a.read_data.val();
        self.b.d.next = self.bank_b.read_data.val();
        self.product.early_a.next = self.bank_a.read_data.val();
        self.product.early_b.next = self.bank_b.read_data.val();
        self.alu.execute.next = self.sequencer.execute.val();
        self.storing.d.next = (self.storing.q.val() << 1) + (self.sequencer.execute.val() == self.store_code.val());
        self.dividing.d.next = self.sequencer.execute.val() == self.divide_code.val();
        self.rooting.d.next = self.sequencer.execute.val() == self.root_code.val();
        self.vectoring.d.next = self.sequencer.execute.val() == self.vector_code.val();
        self.rotating.d.next = self.sequencer.execute.val() == self.rotate_code.val();

        // Execute.
        self.alu.passing_a.next = self.storing.q.val().get_bit(0);
        self.alu.a.next = self.a.q.val();
        self.alu.b.next = self.b.q.val();
        self.product.a.next = self.a.q.val();
        self.product.b.next = self.b.q.val();
        self.divider.start.next = self.dividing.q.val();
        self.divider.dividend.next = self.a.q.val();
        self.divider.divisor.next = self.b.q.val();
        self.root.start.next = self.rooting.q.val();
        self.root.radicand.next = self.a.q.val();
        self.cordic.start_vector.next = self.vectoring.q.val();
        self.cordic.start_rotate.next = self.rotating.q.val();
        self.cordic.a.next = self.a.q.val();
        self.cordic.b.next = self.b.q.val();
        self.place.next = self.sequencer.head.val() - self.alu.sum.val().get_bits::<MOST_AGE_BITS>(16);
        self.history.address.next =
            bit_cast::<MOST_HISTORY_BITS, MOST_AGE_BITS>(self.place.val() & self.age_mask.val())
                | (bit_cast::<MOST_HISTORY_BITS, MOST_CHANNEL_BITS>(self.sequencer.channel.val())
                    << self.age_bits.val());
        self.history.write.next = self.storing.q.val().get_bit(1);
        self.history.write_data.next = self.alu.bitwise.val();

        // Select. The sources are in the order of their codes.
        self.selector.code.next = self.sequencer.source.val();
        for i in FIRST_INPUT..SOURCES {
            self.selector.sources[i].next = 0.into();
        }
        self.selector.sources[0].next = self.alu.sum.val();
        self.selector.sources[1].next = self.alu.bitwise.val();
        self.selector.sources[2].next = self.product.times.val();
        self.selector.sources[3].next = self.product.scaled.val();
        self.selector.sources[4].next = self.history.read_data.val();
        self.selector.sources[5].next = self.divider.quotient.val();
        self.selector.sources[6].next = self.root.result.val();
        self.selector.sources[7].next = self.cordic.x_out.val();
        self.selector.sources[8].next = self.cordic.y_out.val();
        self.selector.sources[9].next = self.cordic.angle_out.val();
        for i in 0..self.inputs.len() {
            self.held_inputs[i].clock.next = self.clock.val();
            self.held_inputs[i].d.next = self.held_inputs[i].q.val();
            if self.sequencer.ready.val() {
                self.held_inputs[i].d.next = self.inputs[i].val();
            }
            self.selector.sources[i + 10].next = self.held_inputs[i].q.val();
        }
        self.selecting.d.next = self.sequencer.source.val().any() & !self.reset.val();
        self.writing.d.next =
            ((self.selecting.q.val() & !self.alu.cancel.val()) | self.sequencer.clearing.val()) & !self.reset.val();
        self.destination.d.next = self.sequencer.destination.val();

        self.selector.extra.next = 0.into();
        self.sequencer.retune.next = false;
        self.sequencer.variant.next = false;
        for i in 0..self.tuner.len() {
            self.tuner[i].index.next = self.tune_index[i].val();
            self.tuner[i].value.next = self.tune_value[i].val();
            self.sequencer.variant.next = self.variant[i].val();
            if self.sequencer.ready.val() & !self.in_valid.val() & !self.reset.val() {
                self.selector.extra.next = self.tuner[i].word.val();
                self.destination.d.next = self.tuner[i].register.val();
                self.writing.d.next = self.tuner[i].write.val();
                self.sequencer.retune.next = self.tuner[i].last.val();
            }
        }

        // Write.
        self.bank_a.write.next = self.writing.q.val();
        self.bank_a.write_address.next = self.destination.q.val();
        self.bank_a.write_data.next = self.selector.result.val();
        self.bank_b.write.next = self.writing.q.val();
        self.bank_b.write_address.next = self.destination.q.val();
        self.bank_b.write_data.next = self.selector.result.val();
        for i in 0..self.ports.len() {
            self.ports[i].clock.next = self.clock.val();
            self.ports[i].d.next = self.ports[i].q.val();
            self.outputs[i].next = self.ports[i].q.val();
        }
        if self.reset.val() {
            for i in 0..self.ports.len() {
                self.ports[i].d.next = 0.into();
            }
        } else if self.writing.q.val() {
            for i in 0..self.ports.len() {
                if self.destination.q.val() == self.port_registers[i].val() {
                    self.ports[i].d.next = self.selector.result.val();
                }
            }
        }
    }
}
