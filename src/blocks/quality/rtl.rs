//! The meter in hardware.

use rust_hdl::prelude::*;

use super::budget::Plan;
use super::engine::Engine;
use crate::Design;
use crate::fabric::hdl::{Divider, Gate, Param, defaults, param};

/// The meter in hardware. Its data ports are [`Inputs`](super::Inputs) and [`Outputs`](super::Outputs).
///
/// After each sample `ready` is low for as long as the engine needs on average, so the ring cannot overflow.
#[derive(LogicBlock, Default)]
#[allow(missing_docs)]
pub struct Quality {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub sample_a: Signal<In, Bits<16>>,
    pub sample_b: Signal<In, Bits<16>>,
    pub sample_c: Signal<In, Bits<16>>,
    pub flagged: Signal<In, Bit>,
    pub tick: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub result_valid: Signal<Out, Bit>,
    pub result_address: Signal<Out, Bits<10>>,
    pub result: Signal<Out, Bits<32>>,
    gate: Gate,
    rest: Divider<16>,
    engine: Engine,
    ticked: DFF<Bit>,
    /// A sample's words move down to the first, which is written.
    words: Vec<DFF<Bits<16>>>,
    unwritten: DFF<Bits<3>>,
    /// The bits in which the head differs from the ring's start, so that it is right at power-up.
    written: DFF<Bits<15>>,
    marked: [Signal<Local, Bits<16>>; 3],
    each_phase: Param<Bits<3>>,
    ring: Param<Bits<15>>,
    ring_last: Param<Bits<15>>,
}

impl From<&Design> for Quality {
    fn from(design: &Design) -> Self {
        let Plan { params, program, memory_words, spacing } = Plan::new(design);
        Self {
            rest: Divider::new(spacing - 1),
            engine: Engine::new(&program, memory_words),
            words: defaults(params.phases.into()),
            each_phase: param((1 << params.phases) - 1),
            ring: param(params.layout.ring),
            ring_last: param(params.layout.ring_end - 1),
            ..Self::default()
        }
    }
}

impl Logic for Quality {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, ticked, unwritten, written);
        clock!(self, clock, gate, rest, engine);
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = false;
        self.rest.advance.next = true;
        self.rest.clear.next = self.gate.ready.val();
        self.gate.finish.next = self.rest.wrap.val() & !self.gate.ready.val();
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.result_valid.next = self.engine.result_valid.val();
        self.result_address.next = self.engine.result_address.val();
        self.result.next = self.engine.result.val();

        self.ticked.d.next = (self.ticked.q.val() | self.tick.val()) & !self.gate.accept.val();
        self.marked[0].next = (self.sample_a.val() & 0xfffc)
            | (bit_cast::<16, 1>((self.ticked.q.val() | self.tick.val()).into()) << 1)
            | bit_cast::<16, 1>(self.flagged.val().into());
        self.marked[1].next = self.sample_b.val() & 0xfffc;
        self.marked[2].next = self.sample_c.val() & 0xfffc;
        for i in 0..self.words.len() {
            self.words[i].clock.next = self.clock.val();
            self.words[i].d.next = self.marked[i].val();
        }
        self.unwritten.d.next = self.unwritten.q.val() >> 1;
        if self.gate.accept.val() {
            self.unwritten.d.next = self.each_phase.val();
        }
        for i in 0..(self.words.len() - 1) {
            if self.unwritten.q.val().get_bit(0) {
                self.words[i].d.next = self.words[i + 1].q.val();
            }
        }

        self.engine.reset.next = self.reset.val();
        self.engine.writing.next = self.unwritten.q.val().get_bit(0);
        self.engine.sample.next = self.words[0].q.val();
        self.engine.head.next = self.written.q.val() ^ self.ring.val();
        if self.unwritten.q.val().get_bit(0) {
            self.written.d.next = (self.engine.head.val() + 1) ^ self.ring.val();
            if self.engine.head.val() == self.ring_last.val() {
                self.written.d.next = 0.into();
            }
        }
        if self.reset.val() {
            self.ticked.d.next = false;
            self.unwritten.d.next = 0.into();
            self.written.d.next = 0.into();
        }
    }
}
