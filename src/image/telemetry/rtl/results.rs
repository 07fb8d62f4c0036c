//! The queue of the quality meter's results.

use rust_hdl::prelude::*;

use super::plan::LinkPlan;
use crate::fabric::hdl::leaves::Ram;
use crate::fabric::hdl::{Param, param};
use crate::image::telemetry::protocol::PAYLOAD_WORDS;

/// Each block of 16 addresses is gathered into a frame, which joins the queue with its last word, or is dropped.
#[derive(LogicBlock, Default)]
pub struct Results {
    pub clock: Signal<In, Clock>,
    /// The meter's outputs. They hold for a clock after `result_valid`.
    pub result_valid: Signal<In, Bit>,
    pub result_address: Signal<In, Bits<10>>,
    pub result: Signal<In, Bits<32>>,

    /// The framer takes these frames as it takes a capture's blocks, and before them.
    pub waiting: Signal<Out, Bit>,
    pub sending: Signal<In, Bit>,
    /// What it is sending is one of these.
    pub chosen: Signal<Out, Bit>,
    pub index: Signal<In, Bits<5>>,
    pub data: Signal<Out, Bits<16>>,
    pub detail: Signal<Out, Bits<16>>,
    pub sent: Signal<In, Bit>,

    queue: Ram<16, 11>,
    upper_half: DFF<Bit>,
    /// Frames since power-up. They wrap.
    queued: DFF<Bits<6>>,
    gone: DFF<Bits<8>>,
    dropped: DFF<Bits<8>>,
    is_chosen: DFF<Bit>,
    backlog: Signal<Local, Bits<6>>,
    ends_block: Signal<Local, Bit>,
    /// One slot is always the one that is being filled.
    last_slot: Param<Bits<6>>,
}

impl Results {
    pub fn new(plan: &LinkPlan) -> Option<Self> {
        let slots = plan.result_slots?;
        Some(Self { queue: Ram::new(slots as usize * PAYLOAD_WORDS), last_slot: param(slots - 1), ..Self::default() })
    }
}

impl Logic for Results {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, upper_half, queued, gone, dropped, is_chosen);
        clock!(self, clock, queue);
        self.upper_half.d.next = self.result_valid.val();
        self.ends_block.next = self.upper_half.q.val() & self.result_address.val().get_bits::<4>(0).all();
        self.queue.write.next = self.result_valid.val() | self.upper_half.q.val();
        self.queue.write_address.next = (bit_cast::<11, 6>(self.queued.q.val()) << 5)
            | (bit_cast::<11, 4>(self.result_address.val().get_bits::<4>(0)) << 1)
            | bit_cast::<11, 1>(self.upper_half.q.val().into());
        self.queue.write_data.next = self.result.val().get_bits::<16>(0);
        if self.ends_block.val() {
            self.queue.write_data.next = (bit_cast::<16, 6>(self.result_address.val().get_bits::<6>(4)) << 8)
                | bit_cast::<16, 8>(self.result.val().get_bits::<8>(16));
        } else if self.upper_half.q.val() {
            self.queue.write_data.next = self.result.val().get_bits::<16>(16);
        }

        self.backlog.next = (self.queued.q.val() - self.gone.q.val().get_bits::<6>(0)) & self.last_slot.val();
        if self.ends_block.val() & (self.backlog.val() == self.last_slot.val()) {
            self.dropped.d.next = self.dropped.q.val() + 1;
        } else if self.ends_block.val() {
            self.queued.d.next = (self.queued.q.val() + 1) & self.last_slot.val();
        }

        self.waiting.next = self.backlog.val().any();
        if !self.sending.val() {
            self.is_chosen.d.next = self.backlog.val().any();
        }
        self.chosen.next = self.is_chosen.q.val();
        self.queue.read_address.next =
            (bit_cast::<11, 6>(self.gone.q.val().get_bits::<6>(0)) << 5) | bit_cast::<11, 5>(self.index.val());
        self.data.next = self.queue.read_data.val();
        self.detail.next = (bit_cast::<16, 8>(self.dropped.q.val()) << 8) | bit_cast::<16, 8>(self.gone.q.val());
        if self.sent.val() & self.is_chosen.q.val() {
            self.gone.d.next = self.gone.q.val() + 1;
        }
    }
}
