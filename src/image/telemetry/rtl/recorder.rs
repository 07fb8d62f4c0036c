//! The fault recorder.

use rust_hdl::prelude::*;

use super::packed_ring::PackedRing;
use super::plan::LinkPlan;
use super::turn::Turn;
use crate::fabric::hdl::leaves::SinglePortRam;
use crate::fabric::hdl::{Param, param};
use crate::image::telemetry::protocol::PAYLOAD_WORDS;

/// A ring that records every sample, also while a capture is being sent, so each trigger has its full history.
///
/// A trigger during a capture extends it. A capture that the ring is about to overwrite is cut short and counted.
#[derive(LogicBlock, Default)]
pub struct Recorder {
    pub clock: Signal<In, Clock>,
    pub in_valid: Signal<In, Bit>,
    /// One phase's is recorded in each clock from `in_valid` on.
    pub samples: Vec<Signal<In, Bits<16>>>,
    pub trigger: Signal<In, Bit>,
    /// A capture has blocks still to send.
    pub recording: Signal<Out, Bit>,

    /// The next block is complete. `data` follows `index` by a clock, unless a write took the RAM's one port.
    pub waiting: Signal<Out, Bit>,
    /// The phases of a block are sent in turn.
    pub phase: Signal<Out, Bits<2>>,
    /// Samples before that block since power-up. It wraps.
    pub position: Signal<Out, Bits<16>>,
    pub index: Signal<In, Bits<5>>,
    pub data: Signal<Out, Bits<16>>,
    pub data_valid: Signal<Out, Bit>,
    pub sending: Signal<In, Bit>,
    pub sent: Signal<In, Bit>,
    /// Captures cut short. It wraps.
    pub dropped: Signal<Out, Bits<8>>,

    ring: SinglePortRam<16, 16>,
    /// If there is one, it takes the place of `ring`, which synthesis then drops.
    packed: Vec<PackedRing>,
    phase_in: Turn,
    phase_out: Turn,
    /// Samples recorded.
    head: DFF<Bits<16>>,
    wrote: DFF<Bit>,
    /// There is a whole history since power-up.
    filled: DFF<Bit>,
    active: DFF<Bit>,
    next_block: DFF<Bits<11>>,
    last_block: DFF<Bits<11>>,
    complete: DFF<Bit>,
    stale: DFF<Bit>,
    drops: DFF<Bits<8>>,

    writing: Signal<Local, Bit>,
    sample_number: Signal<Local, Bits<16>>,
    lane: Signal<Local, Bits<2>>,
    block_sent: Signal<Local, Bit>,
    head_block: Signal<Local, Bits<11>>,
    backlog: Signal<Local, Bits<11>>,
    /// The low bits of an address, which are the phase.
    lane_bits: Param<Bits<16>>,
    blocks_before: Param<Bits<11>>,
    blocks_after: Param<Bits<11>>,
    stale_blocks: Param<Bits<11>>,
}

impl Recorder {
    pub fn new(plan: &LinkPlan) -> Self {
        let phases = plan.description.phases;
        let lanes = phases.next_power_of_two();
        let samples = plan.ring_blocks as usize * PAYLOAD_WORDS;
        Self {
            packed: plan.packs_ring.then(|| PackedRing::new(samples)).into_iter().collect(),
            samples: vec![Signal::default(); phases],
            ring: SinglePortRam::new(if plan.packs_ring { 0 } else { samples * lanes }),
            phase_in: Turn::among(phases),
            phase_out: Turn::among(phases),
            lane_bits: param(lanes.ilog2()),
            blocks_before: param(plan.blocks_before),
            blocks_after: param(plan.blocks_after),
            stale_blocks: param(plan.stale_blocks),
            ..Self::default()
        }
    }
}

impl Logic for Recorder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, head, wrote, filled, active, next_block, last_block, complete, stale, drops);
        clock!(self, clock, ring, phase_in, phase_out);
        self.position.next = bit_cast::<16, 11>(self.next_block.q.val()) << 5;
        self.phase.next = self.phase_out.number.val();
        self.writing.next = self.in_valid.val() | self.phase_in.number.val().any();
        self.phase_in.advance.next = self.writing.val();
        self.phase_in.clear.next = false;
        self.ring.write.next = self.writing.val();
        self.ring.write_data.next = self.samples[0].val();
        for i in 1..self.samples.len() {
            if self.phase_in.number.val().index() == i {
                self.ring.write_data.next = self.samples[i].val();
            }
        }
        self.sample_number.next = self.position.val() | bit_cast::<16, 5>(self.index.val());
        self.lane.next = self.phase_out.number.val();
        if self.writing.val() {
            self.sample_number.next = self.head.q.val();
            self.lane.next = self.phase_in.number.val();
        }
        self.ring.address.next =
            (self.sample_number.val() << self.lane_bits.val()) | bit_cast::<16, 2>(self.lane.val());
        if self.phase_in.wrap.val() {
            self.head.d.next = self.head.q.val() + 1;
        }
        self.wrote.d.next = self.writing.val();
        self.data.next = self.ring.read_data.val();
        for i in 0..self.packed.len() {
            self.packed[i].clock.next = self.clock.val();
            self.packed[i].write.next = self.in_valid.val();
            self.packed[i].address.next = self.sample_number.val();
            for phase in 0..3 {
                self.packed[i].samples[phase].next = self.samples[phase].val();
            }
            self.packed[i].phase.next = self.phase_out.number.val();
            self.data.next = self.packed[i].data.val();
        }
        self.data_valid.next = !self.wrote.q.val();

        self.head_block.next = self.head.q.val().get_bits::<11>(5);
        self.filled.d.next = self.filled.q.val() | (self.head_block.val() == self.blocks_before.val());
        self.backlog.next = self.head_block.val() - self.next_block.q.val();
        self.complete.d.next = self.active.q.val() & (self.head_block.val() != self.next_block.q.val());
        self.stale.d.next = self.active.q.val() & (self.backlog.val() >= self.stale_blocks.val());
        self.waiting.next = self.complete.q.val() & self.active.q.val() & !self.stale.q.val();
        self.recording.next = self.active.q.val();
        self.dropped.next = self.drops.q.val();

        self.phase_out.advance.next = self.sent.val();
        self.phase_out.clear.next = !self.active.q.val();
        self.block_sent.next = self.phase_out.wrap.val();
        if self.block_sent.val() {
            self.next_block.d.next = self.next_block.q.val() + 1;
        }
        if self.trigger.val() {
            self.active.d.next = true;
            self.last_block.d.next = self.head_block.val() + self.blocks_after.val();
            // Until the history is full, no block has been sent, and the capture starts from the first.
            if self.filled.q.val() & !self.active.q.val() {
                self.next_block.d.next = self.head_block.val() - self.blocks_before.val();
            }
        } else if self.block_sent.val() & (self.next_block.q.val() == self.last_block.q.val()) {
            self.active.d.next = false;
        } else if self.stale.q.val() & self.active.q.val() & !self.sending.val() {
            self.active.d.next = false;
            self.drops.d.next = self.drops.q.val() + 1;
        }
    }
}
