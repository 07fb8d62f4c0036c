//! Frames, their CRC and the UART transmitter, all one bit at a time.

use rust_hdl::prelude::*;

use super::plan::LinkPlan;
use crate::fabric::hdl::{Divider, Param, defaults, param};
use crate::image::telemetry::protocol::{BLOCK_KIND, PART_SHIFT, REPORT_KIND, RESULTS_KIND, SYNC};

/// What the next bit on the line is.
#[derive(LogicState, Debug, Clone, Copy, PartialEq)]
enum Next {
    Idle,
    Start,
    Data,
    Stop,
}

/// Sends a waiting report, or else a waiting block of a capture.
#[derive(LogicBlock, Default)]
pub struct Framer {
    pub clock: Signal<In, Clock>,
    pub tx: Signal<Out, Bit>,
    /// The word of the payload that is wanted. It is steady for a bit's time before it is taken.
    pub index: Signal<Out, Bits<5>>,

    pub report_waiting: Signal<In, Bit>,
    pub report_part: Signal<In, Bits<2>>,
    pub report_detail: Signal<In, Bits<16>>,
    pub report_data: Signal<In, Bits<16>>,
    pub report_sent: Signal<Out, Bit>,

    pub block_waiting: Signal<In, Bit>,
    pub block_part: Signal<In, Bits<2>>,
    pub block_detail: Signal<In, Bits<16>>,
    pub block_data: Signal<In, Bits<16>>,
    pub block_data_valid: Signal<In, Bit>,
    pub sending_block: Signal<Out, Bit>,
    pub block_sent: Signal<Out, Bit>,
    /// With the quality meter: that block is one of its results.
    pub block_is_results: Vec<Signal<In, Bit>>,

    baud: Divider<16>,
    tick: DFF<Bit>,
    state: DFF<Next>,
    is_block: DFF<Bit>,
    /// 60 to 63 for the header, so that 0 to 31 is the payload, and 32 and 33 for the CRC.
    word_number: DFF<Bits<6>>,
    bit_number: DFF<Bits<4>>,
    /// The unsent bits of this word.
    word: DFF<Bits<16>>,
    header: DFF<Bits<16>>,
    crc: DFF<Bits<32>>,
    frames: DFF<Bits<16>>,
    line_low: DFF<Bit>,
    finished: DFF<Bit>,

    in_header: Signal<Local, Bit>,
    in_crc: Signal<Local, Bit>,
    data_bit: Signal<Local, Bit>,
    sync: Param<Bits<16>>,
    report_tag: Param<Bits<16>>,
    block_tag: Param<Bits<16>>,
    results_tag: Param<Bits<16>>,
    part_shift: Param<Bits<16>>,
    polynomial: Param<Bits<32>>,
}

impl Framer {
    pub fn new(plan: &LinkPlan) -> Self {
        let version = plan.description.version() as u8;
        Self {
            baud: Divider::new(plan.clocks_per_bit),
            sync: param(u16::from_le_bytes(SYNC)),
            report_tag: param(u16::from_le_bytes([version, REPORT_KIND])),
            block_tag: param(u16::from_le_bytes([version, BLOCK_KIND])),
            results_tag: param(u16::from_le_bytes([version, RESULTS_KIND])),
            block_is_results: defaults(plan.result_slots.iter().len()),
            part_shift: param(8 + PART_SHIFT),
            // CRC-32, reflected, because a UART sends the lowest bit first.
            polynomial: param(0xedb8_8320_u32),
            ..Self::default()
        }
    }
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, tick, state, is_block, word_number, bit_number, word, header, crc, frames);
        dff_setup!(self, clock, line_low, finished);
        clock!(self, clock, baud);
        self.baud.advance.next = true;
        self.baud.clear.next = false;
        self.tick.d.next = self.baud.wrap.val();

        self.tx.next = !self.line_low.q.val();
        self.index.next = self.word_number.q.val().get_bits::<5>(0);
        self.sending_block.next = self.is_block.q.val();
        self.report_sent.next = self.finished.q.val() & !self.is_block.q.val();
        self.block_sent.next = self.finished.q.val() & self.is_block.q.val();
        self.in_header.next = self.word_number.q.val().get_bit(5) & self.word_number.q.val().get_bit(4);
        self.in_crc.next = self.word_number.q.val().get_bit(5) & !self.word_number.q.val().get_bit(4);

        match self.word_number.q.val().get_bits::<2>(0).index() {
            0 => self.header.d.next = self.sync.val(),
            1 => {
                self.header.d.next =
                    self.report_tag.val() | (bit_cast::<16, 2>(self.report_part.val()) << self.part_shift.val());
                if self.is_block.q.val() {
                    self.header.d.next =
                        self.block_tag.val() | (bit_cast::<16, 2>(self.block_part.val()) << self.part_shift.val());
                    for i in 0..self.block_is_results.len() {
                        if self.block_is_results[i].val() {
                            self.header.d.next = self.results_tag.val();
                        }
                    }
                }
            }
            2 => self.header.d.next = self.frames.q.val(),
            _ => {
                self.header.d.next = self.report_detail.val();
                if self.is_block.q.val() {
                    self.header.d.next = self.block_detail.val();
                }
            }
        }
        // A word is loaded again and again until its first start bit, which outlasts every source's delay.
        if (self.state.q.val() == Next::Start) & !self.bit_number.q.val().get_bit(3) & self.block_data_valid.val() {
            if self.in_header.val() {
                self.word.d.next = self.header.q.val();
            } else if self.is_block.q.val() {
                self.word.d.next = self.block_data.val();
            } else {
                self.word.d.next = self.report_data.val();
            }
        }

        self.data_bit.next = self.word.q.val().get_bit(0);
        if self.in_crc.val() {
            self.data_bit.next = !self.crc.q.val().get_bit(0);
        }
        self.finished.d.next = false;
        if self.finished.q.val() {
            self.is_block.d.next = false;
            self.frames.d.next = self.frames.q.val() + 1;
        }
        if self.tick.q.val() {
            match self.state.q.val() {
                Next::Idle => {
                    self.word_number.d.next = 60.into();
                    self.crc.d.next = 0xffff_ffff_u64.into();
                    self.is_block.d.next = self.block_waiting.val() & !self.report_waiting.val();
                    if self.report_waiting.val() | self.block_waiting.val() {
                        self.state.d.next = Next::Start;
                    }
                }
                Next::Start => {
                    self.line_low.d.next = true;
                    self.state.d.next = Next::Data;
                }
                Next::Data => {
                    self.line_low.d.next = !self.data_bit.val();
                    self.word.d.next = self.word.q.val() >> 1;
                    self.crc.d.next = self.crc.q.val() >> 1;
                    if !self.in_crc.val() & (self.word.q.val().get_bit(0) ^ self.crc.q.val().get_bit(0)) {
                        self.crc.d.next = (self.crc.q.val() >> 1) ^ self.polynomial.val();
                    }
                    self.bit_number.d.next = self.bit_number.q.val() + 1;
                    if self.bit_number.q.val().get_bits::<3>(0).all() {
                        self.state.d.next = Next::Stop;
                    }
                }
                Next::Stop => {
                    self.line_low.d.next = false;
                    self.state.d.next = Next::Start;
                    if !self.bit_number.q.val().get_bit(3) {
                        self.word_number.d.next = self.word_number.q.val() + 1;
                        if self.in_crc.val() & self.word_number.q.val().get_bit(0) {
                            self.state.d.next = Next::Idle;
                            self.finished.d.next = true;
                        }
                    }
                }
            }
        }
    }
}
