//! Steps through the program: clearing, start-up, wait, the lead's pass, each channel's, wait again. A pass is the
//! section for every sample, and then this sample's slot.
//!
//! An iCE40's block RAMs read zero for some microseconds after configuration. Clearing stalls until the program can be
//! read, so the datapath starts correctly at any clock rate, with or without a reset.

use rust_hdl::prelude::*;

use super::Register;
use super::decoder::Decoder;
use super::slot_timer::SlotTimer;
use crate::fabric::datapath::instruction::CODE_BITS;
use crate::fabric::datapath::shape::{
    MOST_ADDRESS_BITS, MOST_AGE_BITS, MOST_CHANNEL_BITS, MOST_CONTROL_BITS, MOST_REGISTER_BITS,
};
use crate::fabric::datapath::{Pass, Program};
use crate::fabric::hdl::leaves::Rom;
use crate::fabric::hdl::{Gate, Param, defaults, mask, param};

type Address = Bits<MOST_ADDRESS_BITS>;
type Channel = Bits<MOST_CHANNEL_BITS>;

#[derive(LogicBlock, Default)]
pub struct Sequencer {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    /// In a clock that is `ready` and has no sample, goes back to the end of the start-up.
    pub retune: Signal<In, Bit>,
    pub variant: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    /// Where the history's newest words go. It counts the registers cleared, and then the samples finished.
    pub head: Signal<Out, Bits<MOST_AGE_BITS>>,
    pub channel: Signal<Out, Channel>,
    // The fields of the control word.
    pub a: Signal<Out, Register>,
    pub b: Signal<Out, Register>,
    pub execute: Signal<Out, Bits<CODE_BITS>>,
    pub source: Signal<Out, Bits<CODE_BITS>>,
    pub destination: Signal<Out, Register>,
    /// Zero goes to `destination`.
    pub clearing: Signal<Out, Bit>,
    address_mask: Param<Address>,
    channel_mask: Param<Channel>,
    destination_mask: Param<Register>,
    has_channels: Param<Bit>,
    last_channel: Param<Channel>,
    last_cleared: Param<Register>,
    retune_start: Param<Address>,
    last_of_start_up: Param<Address>,
    idle: Param<Address>,
    channel_start: Param<Address>,
    /// These are one short of the last address of a pass's sections, so that `at_branch` and `at_end` can be registers.
    before_slots: Vec<Param<Address>>,
    slot_ends: Vec<Param<Address>>,
    /// The last of each is where a sample goes for which no timer is due.
    lead_slots: Vec<Param<Address>>,
    channel_slots: Vec<Param<Address>>,
    timers: Vec<SlotTimer>,
    gate: Gate,
    control_store: Rom<MOST_CONTROL_BITS, MOST_ADDRESS_BITS>,
    /// One or none: the words from `overflow_bit` up.
    overflow: Vec<Rom<MOST_CONTROL_BITS, MOST_ADDRESS_BITS>>,
    overflow_bit: Param<Address>,
    shows_overflow: Vec<DFF<Bit>>,
    decoder: Decoder,
    address: DFF<Address>,
    at_branch: DFF<Bit>,
    at_end: DFF<Bit>,
    slot_start: Signal<Local, Address>,
    /// The lead's pass is done.
    led: DFF<Bit>,
    in_channel: Signal<Local, Bit>,
    channels_done: DFF<Channel>,
    finishing: Signal<Local, Bit>,
    cleared: DFF<Bit>,
    asleep: Signal<Local, Bit>,
    started_up: DFF<Bit>,
    /// Low while the program memory still shows a word from before reset.
    fetched: DFF<Bit>,
    finished: DFF<Bits<MOST_AGE_BITS>>,
}

/// What a bus adds takes the program just past a power of two. As one memory, an iCE40 would have it in five rows of
/// block RAMs, and choosing between those takes three times the cells that two stores do.
fn words_in_one_store(program: &Program) -> usize {
    let (all, power) = (program.words.len(), 1 << program.words.len().ilog2());
    if program.tunable_registers.is_empty() || all - power > power / 4 { all } else { power }
}

impl Sequencer {
    pub fn new(program: &Program) -> Self {
        let (shape, lead) = (&program.shape, &program.lead);
        let (passes, channel) = ([lead].into_iter().chain(&program.channel), program.channel.as_ref().unwrap_or(lead));
        let address = |address: usize| param(address as i64);
        let slot_ends =
            |pass: &Pass| pass.slot_starts.iter().map(|start| start + pass.slot_length - 2).collect::<Vec<_>>();
        let last_slot = lead.slot_starts.len() - 1;
        let (words, overflow) = program.words.split_at(words_in_one_store(program));
        let store = |words: &[u64]| Rom::narrowed(words.into(), shape.control_bits());
        let (overflows, mut overflow) = (usize::from(!overflow.is_empty()), overflow.to_vec());
        // Yosys would build a short one of logic.
        overflow.resize(words.len() / 4, 0);
        Self {
            address_mask: mask(shape.address_bits),
            channel_mask: mask(shape.channel_bits),
            destination_mask: mask(shape.destination.bits),
            has_channels: Param::new(program.channel.is_some()),
            last_channel: param(program.channels.saturating_sub(1) as i64),
            last_cleared: param(program.cleared as i64 - 1),
            retune_start: address(program.retune_start),
            last_of_start_up: address(program.idle - 1),
            idle: address(program.idle),
            channel_start: address(channel.start),
            before_slots: passes.clone().map(|pass| address(pass.slot_starts[0] - 2)).collect(),
            slot_ends: passes.flat_map(slot_ends).map(address).collect(),
            lead_slots: lead.slot_starts.iter().copied().map(address).collect(),
            channel_slots: channel.slot_starts.iter().copied().map(address).collect(),
            timers: program.slots[..last_slot].iter().map(|slot| SlotTimer::new(*slot, program.cleared)).collect(),
            control_store: store(words),
            overflow: (0..overflows).map(|_| store(&overflow)).collect(),
            overflow_bit: address(1 << words.len().ilog2()),
            shows_overflow: defaults(overflows),
            decoder: Decoder::new(program),
            ..Self::default()
        }
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, address, at_branch, at_end, led, channels_done, cleared, started_up, fetched);
        dff_setup!(self, clock, finished);
        clock!(self, clock, gate, control_store);
        self.channel.next = self.channels_done.q.val() & self.channel_mask.val();
        self.in_channel.next = self.led.q.val() & self.has_channels.val();
        self.finishing.next = self.at_end.q.val()
            & (self.in_channel.val() == self.has_channels.val())
            & (self.channel.val() == self.last_channel.val());
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = !self.started_up.q.val();
        self.gate.finish.next = self.finishing.val();
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.head.next = self.finished.q.val();

        self.control_store.address.next = self.address.q.val();
        self.decoder.word.next = self.control_store.read_data.val();
        for i in 0..self.overflow.len() {
            self.overflow[i].clock.next = self.clock.val();
            self.overflow[i].address.next = self.address.q.val();
            self.shows_overflow[i].clock.next = self.clock.val();
            self.shows_overflow[i].d.next = (self.address.q.val() & self.overflow_bit.val()).any();
            if self.shows_overflow[i].q.val() {
                self.decoder.word.next = self.overflow[i].read_data.val();
            }
        }
        self.decoder.channel.next = self.channel.val();
        self.decoder.variant.next = self.variant.val();
        self.a.next = self.decoder.registers[0].val();
        self.b.next = self.decoder.registers[1].val();
        self.destination.next = self.decoder.registers[2].val();
        self.execute.next = 0.into();
        self.source.next = 0.into();
        // A result selected in the clock of a reset would land in the first register cleared.
        if self.fetched.q.val() & !self.reset.val() {
            self.execute.next = self.decoder.execute.val();
            self.source.next = self.decoder.source.val();
        }
        self.fetched.d.next = true;

        self.clearing.next = !self.cleared.q.val();
        // By the third register, the memory shows the first word and not one from before reset.
        self.asleep.next = self.clearing.val() & self.finished.q.val().get_bit(1) & !self.a.val().get_bit(0);
        if self.clearing.val() {
            self.destination.next =
                self.finished.q.val().get_bits::<MOST_REGISTER_BITS>(0) & self.destination_mask.val();
            self.cleared.d.next = (self.destination.val() == self.last_cleared.val()) & !self.asleep.val();
        }
        if self.finishing.val() | (self.clearing.val() & !self.asleep.val()) {
            self.finished.d.next = self.finished.q.val() + 1;
        }

        if self.cleared.q.val() & (self.address.q.val() == self.last_of_start_up.val()) {
            self.started_up.d.next = true;
        }
        if self.cleared.q.val() & (!self.gate.ready.val() | self.in_valid.val()) {
            self.address.d.next = (self.address.q.val() + 1) & self.address_mask.val();
        }
        self.at_branch.d.next = false;
        for pass in 0..self.before_slots.len() {
            if self.address.q.val() == self.before_slots[pass].val() {
                self.at_branch.d.next = true;
            }
        }
        self.at_end.d.next = false;
        for slot in 0..self.slot_ends.len() {
            if self.address.q.val() == self.slot_ends[slot].val() {
                self.at_end.d.next = true;
            }
        }

        self.slot_start.next = 0.into();
        for slot in 0..self.lead_slots.len() {
            self.slot_start.next = self.lead_slots[slot].val();
            if self.in_channel.val() {
                self.slot_start.next = self.channel_slots[slot].val();
            }
        }
        for slot in 0..self.timers.len() {
            self.timers[slot].clock.next = self.clock.val();
            self.timers[slot].reset.next = self.reset.val();
            self.timers[slot].finishing.next = self.finishing.val();
            self.timers[slot].head.next = self.finished.q.val();
            if self.timers[slot].due.val() & self.in_channel.val() {
                self.slot_start.next = self.channel_slots[slot].val();
            } else if self.timers[slot].due.val() {
                self.slot_start.next = self.lead_slots[slot].val();
            }
        }
        if self.finishing.val() {
            self.address.d.next = self.idle.val();
            self.led.d.next = false;
            self.channels_done.d.next = 0.into();
        } else if self.at_end.q.val() {
            self.address.d.next = self.channel_start.val();
            self.led.d.next = true;
            self.channels_done.d.next = self.channel.val() + self.in_channel.val();
        } else if self.at_branch.q.val() {
            self.address.d.next = self.slot_start.val();
        }
        if self.retune.val() {
            self.address.d.next = self.retune_start.val();
            self.started_up.d.next = false;
        }

        if self.reset.val() {
            self.address.d.next = 0.into();
            self.at_branch.d.next = false;
            self.at_end.d.next = false;
            self.led.d.next = false;
            self.channels_done.d.next = 0.into();
            self.cleared.d.next = false;
            self.started_up.d.next = false;
            self.fetched.d.next = false;
            self.finished.d.next = 0.into();
        }
    }
}
