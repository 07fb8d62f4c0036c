//! Decides which samples are reported, and queues their readings.

use rust_hdl::prelude::*;

use super::plan::{LinkPlan, QUEUE_SLOTS};
use super::readout::halves;
use super::turn::Turn;
use crate::fabric::hdl::leaves::Ram;
use crate::fabric::hdl::{Divider, Param, param};
use crate::image::telemetry::protocol::{PAYLOAD_WORDS, Version};

/// Copies the core's outputs a word at a time into a slot of the queue. The next sample waits for half of them.
///
/// The words that describe the design are the queue's initial contents, and are never written, so they cost no logic.
/// In version 1 they end each slot. In version 2 they are a frame of their own, and take the last slot out of use.
#[derive(LogicBlock, Default)]
pub struct Reports {
    pub clock: Signal<In, Clock>,
    pub out_valid: Signal<In, Bit>,
    pub verdicts: Signal<In, Bits<6>>,
    pub trip: Signal<In, Bit>,
    pub event_ended: Signal<In, Bit>,
    pub fault: Signal<In, Bit>,
    pub overrun: Signal<In, Bit>,
    pub recording: Signal<In, Bit>,
    pub wanted: Signal<Out, Bit>,
    pub word: Signal<In, Bits<16>>,
    pub stall: Signal<Out, Bit>,
    /// A report may be on its way into the queue.
    pub busy: Signal<Out, Bit>,
    /// One clock for each rise of a verdict or `trip`.
    pub trigger: Signal<Out, Bit>,

    /// The oldest report: `data` follows `index` by a clock, and `sent` moves on to the next part.
    pub waiting: Signal<Out, Bit>,
    pub part: Signal<Out, Bits<2>>,
    pub index: Signal<In, Bits<5>>,
    pub data: Signal<Out, Bits<16>>,
    pub sent: Signal<In, Bit>,
    /// Reports that found the queue full. It wraps.
    pub dropped: Signal<Out, Bits<8>>,

    queue: Ram<16, 9>,
    parts: Turn,
    interval: Divider<16>,
    last_verdicts: DFF<Bits<6>>,
    last_trip: DFF<Bit>,
    trip_started: DFF<Bit>,
    triggered: DFF<Bit>,
    was_recording: DFF<Bit>,
    due: DFF<Bit>,
    copying: DFF<Bit>,
    loading: DFF<Bit>,
    /// The second half has yet to be loaded.
    holding: DFF<Bit>,
    writing: DFF<Bit>,
    write_index: DFF<Bits<6>>,
    /// One bit more than a slot's number, to tell a full queue from an empty one.
    write_slot: DFF<Bits<4>>,
    read_slot: DFF<Bits<4>>,
    drops: DFF<Bits<8>>,

    new_trip: Signal<Local, Bit>,
    rise: Signal<Local, Bit>,
    full: Signal<Local, Bit>,
    starting: Signal<Local, Bit>,
    status: Signal<Local, Bits<16>>,
    after_write_slot: Signal<Local, Bits<4>>,
    after_read_slot: Signal<Local, Bits<4>>,
    /// The index in whose clock the load of the second half is decided.
    reload_index: Param<Bits<6>>,
    second_half: Param<Bits<6>>,
    last_index: Param<Bits<6>>,
    slot_shift: Param<Bits<9>>,
    last_slot: Param<Bits<3>>,
    /// From the last slot to the first.
    wrap_step: Param<Bits<4>>,
    description_address: Param<Bits<9>>,
}

impl Reports {
    pub fn new(plan: &LinkPlan) -> Self {
        let version = plan.description.version();
        let (slot_words, slots, first_described) = match version {
            Version::SinglePhase => (PAYLOAD_WORDS, QUEUE_SLOTS, 0),
            Version::ThreePhase => (2 * PAYLOAD_WORDS, QUEUE_SLOTS - 1, QUEUE_SLOTS - 1),
        };
        let mut contents = vec![0; QUEUE_SLOTS * slot_words];
        for slot in contents.chunks_mut(slot_words).skip(first_described) {
            let rest = slot[version.description_word() % slot_words..].iter_mut();
            rest.zip(&plan.description_words).for_each(|(word, described)| *word = u64::from(*described));
        }
        let [first, second] = halves(version);
        Self {
            queue: Ram::with_contents(contents),
            parts: Turn::among(version.report_parts()),
            interval: Divider::new(plan.samples_per_report),
            reload_index: param(first.end as u32 - 2),
            second_half: param(second.start as u32),
            last_index: param(second.end as u32 - 1),
            slot_shift: param(slot_words.ilog2()),
            last_slot: param(slots as u32 - 1),
            wrap_step: param((QUEUE_SLOTS + 1 - slots) as u32),
            description_address: param((slots * slot_words) as u32),
            ..Self::default()
        }
    }
}

impl Logic for Reports {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, last_verdicts, last_trip, trip_started, triggered, was_recording, due);
        dff_setup!(self, clock, copying, loading, holding, writing, write_index, write_slot, read_slot, drops);
        clock!(self, clock, queue, parts, interval);
        self.interval.advance.next = self.out_valid.val();
        self.interval.clear.next = false;
        self.new_trip.next = self.trip.val() & !self.last_trip.q.val();
        self.rise.next = self.new_trip.val() | (self.verdicts.val() & !self.last_verdicts.q.val()).any();
        self.due.d.next =
            self.interval.wrap.val() | (self.out_valid.val() & (self.rise.val() | self.event_ended.val()));
        if self.out_valid.val() {
            self.last_verdicts.d.next = self.verdicts.val();
            self.last_trip.d.next = self.trip.val();
            self.trip_started.d.next = self.new_trip.val();
            self.triggered.d.next = self.rise.val();
        }
        self.trigger.next = self.due.q.val() & self.triggered.q.val();
        self.busy.next = self.out_valid.val() | self.due.q.val() | self.copying.q.val();

        // A report that is dropped keeps no sample waiting, so the line's pace bounds the stalls.
        self.full.next = (self.write_slot.q.val() ^ self.read_slot.q.val()) == 8;
        self.starting.next = self.due.q.val() & !self.full.val();
        self.stall.next = self.out_valid.val() | self.starting.val() | self.holding.q.val();
        if self.due.q.val() & self.full.val() {
            self.drops.d.next = self.drops.q.val() + 1;
        }
        self.wanted.next = self.loading.q.val();
        self.loading.d.next = self.starting.val();
        if self.starting.val() {
            self.copying.d.next = true;
            self.holding.d.next = true;
            self.was_recording.d.next = self.recording.val();
        }
        if self.loading.q.val() {
            self.writing.d.next = true;
        }
        if self.write_index.q.val() == self.reload_index.val() {
            self.loading.d.next = true;
            self.holding.d.next = false;
        }

        self.after_write_slot.next = self.write_slot.q.val() + 1;
        if self.write_slot.q.val().get_bits::<3>(0) == self.last_slot.val() {
            self.after_write_slot.next = self.write_slot.q.val() + self.wrap_step.val();
        }
        if self.write_index.q.val() == self.last_index.val() {
            self.copying.d.next = false;
            self.writing.d.next = false;
            self.write_index.d.next = 0.into();
            self.write_slot.d.next = self.after_write_slot.val();
        } else if self.writing.q.val() & self.loading.q.val() {
            self.write_index.d.next = self.second_half.val();
        } else if self.writing.q.val() {
            self.write_index.d.next = self.write_index.q.val() + 1;
        }

        // The board's own flags share word 1.
        self.status.next = 0.into();
        if self.write_index.q.val() == 1 {
            self.status.next = (bit_cast::<16, 1>(self.fault.val().into()) << 8)
                | (bit_cast::<16, 1>(self.overrun.val().into()) << 9)
                | (bit_cast::<16, 1>(self.trip_started.q.val().into()) << 10)
                | (bit_cast::<16, 1>(self.triggered.q.val().into()) << 11)
                | (bit_cast::<16, 1>(self.was_recording.q.val().into()) << 12);
        }
        self.queue.write.next = self.writing.q.val();
        self.queue.write_data.next = self.word.val() | self.status.val();
        self.queue.write_address.next = (bit_cast::<9, 4>(self.write_slot.q.val()) << self.slot_shift.val())
            | bit_cast::<9, 6>(self.write_index.q.val());

        self.parts.advance.next = self.sent.val();
        self.parts.clear.next = false;
        self.part.next = self.parts.number.val();
        self.queue.read_address.next = (bit_cast::<9, 4>(self.read_slot.q.val()) << self.slot_shift.val())
            | (bit_cast::<9, 1>(self.part.val().get_bits::<1>(0)) << 5)
            | bit_cast::<9, 5>(self.index.val());
        if self.part.val().get_bit(1) {
            self.queue.read_address.next = self.description_address.val() | bit_cast::<9, 5>(self.index.val());
        }
        self.data.next = self.queue.read_data.val();
        self.waiting.next = self.write_slot.q.val() != self.read_slot.q.val();
        self.dropped.next = self.drops.q.val();
        self.after_read_slot.next = self.read_slot.q.val() + 1;
        if self.read_slot.q.val().get_bits::<3>(0) == self.last_slot.val() {
            self.after_read_slot.next = self.read_slot.q.val() + self.wrap_step.val();
        }
        if self.parts.wrap.val() {
            self.read_slot.d.next = self.after_read_slot.val();
        }
    }
}
