//! The controller of a converter that paces the samples from a clock that it is given.

use rust_hdl::prelude::*;

use super::several;
use crate::fabric::hdl::{Divider, Param, mask, param};
use crate::image::Image;
use crate::image::adc::PacedFrame;
use crate::settings::converter::SET_UP_FRAMES;

// The stages of the set-up, which last a conversion each.
/// SYNC/RESET is low before this one, for over 2,048 periods of CLKIN. Then the converter gets time to wake.
const WAKING: u32 = 13;
const WRITING: u32 = WAKING + 1;
/// A short pulse restarts the filters, and empties the converter's queue of results.
const SYNCHRONISING: u32 = WRITING + 1;
/// Three results are unsettled, and the first may be a few periods late.
const RUNNING: u32 = SYNCHRONISING + 1 + 3 + SET_UP_FRAMES as u32;

/// Gives CLKIN, sets the converter up, and reads a frame whenever DRDY is low.
///
/// A bad CRC, a status that shows a reset, or a DRDY that is not on time starts the set-up again. `valid` keeps its
/// period meanwhile, with `misframed`, except that it skips a beat to fall in step with DRDY.
#[derive(LogicBlock, Default)]
pub struct PacedController {
    pub clock: Signal<In, Clock>,
    /// Delays the start.
    pub hold: Signal<In, Bit>,
    pub cs: Signal<Out, Bit>,
    pub sclk: Signal<Out, Bit>,
    pub mosi: Signal<Out, Bit>,
    pub miso: Signal<In, Bit>,
    pub clkin: Signal<Out, Bit>,
    /// Active low, like `drdy`.
    pub sync_reset: Signal<Out, Bit>,
    pub drdy: Signal<In, Bit>,
    /// High from power-up until block RAM can be read.
    pub starting: Signal<Out, Bit>,
    /// One clock for each conversion after the first set-up.
    pub valid: Signal<Out, Bit>,
    /// The top of each phase's code.
    pub samples: Vec<Signal<Out, Bits<16>>>,
    /// The samples are not a conversion.
    pub misframed: Signal<Out, Bit>,

    clkin_period: Divider<16>,
    clkin_first_half: Divider<16>,
    clkin_high: DFF<Bit>,
    released: DFF<Bit>,
    /// DRDY has a delay of its own, so it takes two registers.
    drdy_caught: DFF<Bit>,
    drdy_low: DFF<Bit>,

    /// The clock of the period. A frame starts at `frame_start`.
    time: DFF<Bits<16>>,
    handing_over: DFF<Bit>,
    stage: DFF<Bits<5>>,
    /// A frame has started since the last handover, and whether that was when it was due.
    framed: DFF<Bit>,
    punctual: DFF<Bit>,
    awake: DFF<Bit>,
    running: DFF<Bit>,

    half_period: Divider<16>,
    selected: DFF<Bit>,
    sclk_high: DFF<Bit>,
    sent: DFF<Bit>,
    word: DFF<Bits<4>>,
    /// Bits read of this word.
    position: DFF<Bits<5>>,
    crc: DFF<Bits<16>>,
    was_reset: DFF<Bit>,
    codes: Vec<DFF<Bits<16>>>,

    open_frame: Signal<Local, Bit>,
    reading: Signal<Local, Bit>,
    set_up: Signal<Local, Bit>,
    command: Signal<Local, Bits<32>>,
    unsent: Signal<Local, Bits<32>>,

    waking_stage: Param<Bits<5>>,
    writing_stage: Param<Bits<5>>,
    synchronising_stage: Param<Bits<5>>,
    running_stage: Param<Bits<5>>,
    before_frame: Param<Bits<16>>,
    frame_start: Param<Bits<16>>,
    /// The bits of `time` that are zero while DRDY is due.
    overdue_bits: Param<Bits<16>>,
    frame_end: Param<Bits<16>>,
    period_end: Param<Bits<16>>,
    /// The bits that `time` can reach. Masking lets synthesis drop the others.
    time_bits: Param<Bits<16>>,
    words: Param<Bits<4>>,
    last_position: Param<Bits<5>>,
    reset_position: Param<Bits<5>>,
    code_words: Vec<Param<Bits<4>>>,
    /// First bit lowest.
    set_up_words: [Param<Bits<32>>; 3],
}

impl PacedController {
    pub fn new(image: &Image, frame: &PacedFrame) -> Self {
        let (phases, period) = (image.design.phases(), image.clocks_per_conversion);
        let first_word = 1 + image.settings().adc_channel;
        Self {
            samples: several(phases),
            codes: several(phases),
            clkin_period: Divider::new(frame.clkin_clocks),
            clkin_first_half: Divider::new(frame.clkin_clocks / 2),
            half_period: Divider::new(frame.half_period),
            waking_stage: param(WAKING),
            writing_stage: param(WRITING),
            synchronising_stage: param(SYNCHRONISING),
            running_stage: param(RUNNING),
            before_frame: param(PacedFrame::SLACK - 1),
            frame_start: param(PacedFrame::SLACK),
            overdue_bits: param(!(2 * PacedFrame::SLACK - 1)),
            frame_end: param(frame.handover() - 1),
            period_end: param(period - 1),
            time_bits: mask(clog2(period as usize)),
            words: param(frame.words),
            last_position: param(frame.word_bits - 1),
            reset_position: param(15 - frame.reset_flag),
            code_words: (first_word..).take(phases).map(param).collect(),
            set_up_words: frame.set_up.map(|word| param(word.reverse_bits())),
            ..Self::default()
        }
    }
}

impl Logic for PacedController {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, clkin_high, released, drdy_caught, drdy_low, time, handing_over, stage, framed);
        dff_setup!(self, clock, punctual, awake, running, selected, sclk_high, sent, word, position, crc, was_reset);
        clock!(self, clock, clkin_period, clkin_first_half, half_period);
        // Each pin follows one register, so it cannot glitch.
        self.cs.next = !self.selected.q.val();
        self.sclk.next = self.sclk_high.q.val();
        self.mosi.next = self.sent.q.val();
        self.clkin.next = self.clkin_high.q.val();
        self.sync_reset.next = self.released.q.val();
        self.drdy_caught.d.next = !self.drdy.val();
        self.drdy_low.d.next = self.drdy_caught.q.val();

        self.clkin_period.advance.next = !self.hold.val();
        self.clkin_period.clear.next = false;
        self.clkin_first_half.advance.next = self.clkin_high.q.val();
        self.clkin_first_half.clear.next = false;
        self.clkin_high.d.next =
            self.clkin_period.wrap.val() | (self.clkin_high.q.val() & !self.clkin_first_half.wrap.val());
        // The converter reads SYNC/RESET as CLKIN rises, so it changes as CLKIN falls.
        if self.clkin_first_half.wrap.val() {
            self.released.d.next = (self.stage.q.val() >= self.waking_stage.val())
                & (self.stage.q.val() != self.synchronising_stage.val());
        }

        self.open_frame.next =
            (self.stage.q.val() == self.writing_stage.val()) & (self.time.q.val() == self.before_frame.val());
        if self.stage.q.val() > self.synchronising_stage.val() {
            self.open_frame.next =
                self.drdy_low.q.val() & self.released.q.val() & !self.framed.q.val() & !self.handing_over.q.val();
        }
        self.handing_over.d.next = (self.time.q.val() == self.frame_end.val()) & !self.open_frame.val();
        if self.open_frame.val() {
            self.time.d.next = self.frame_start.val();
        } else if self.hold.val() | (self.time.q.val() == self.period_end.val()) {
            self.time.d.next = 0.into();
        } else {
            self.time.d.next = (self.time.q.val() + 1) & self.time_bits.val();
        }

        self.command.next = 0.into();
        for i in 0..self.set_up_words.len() {
            if (self.stage.q.val() == self.writing_stage.val()) & (self.word.q.val().index() == i) {
                self.command.next = self.set_up_words[i].val();
            }
        }
        self.unsent.next = self.command.val() >> self.position.q.val();
        self.half_period.advance.next = self.selected.q.val();
        self.half_period.clear.next = false;
        self.reading.next = self.half_period.wrap.val() & self.sclk_high.q.val();
        if self.open_frame.val() {
            self.selected.d.next = true;
            self.framed.d.next = true;
            self.punctual.d.next = (self.time.q.val() & self.overdue_bits.val()) == 0;
            self.word.d.next = 0.into();
            self.crc.d.next = 0xffff.into();
        } else if self.reading.val() {
            self.sclk_high.d.next = false;
            // Run on through the CRC's own word, the remainder ends as zero.
            self.crc.d.next = self.crc.q.val() << 1;
            if self.crc.q.val().get_bit(15) ^ self.miso.val() {
                self.crc.d.next = (self.crc.q.val() << 1) ^ 0x1021;
            }
            if (self.word.q.val() == 0) & (self.position.q.val() == self.reset_position.val()) {
                self.was_reset.d.next = self.miso.val();
            }
            self.position.d.next = self.position.q.val() + 1;
            if self.position.q.val() == self.last_position.val() {
                self.position.d.next = 0.into();
                self.word.d.next = self.word.q.val() + 1;
            }
        } else if self.half_period.wrap.val() & (self.word.q.val() == self.words.val()) {
            self.selected.d.next = false;
        } else if self.half_period.wrap.val() {
            self.sclk_high.d.next = true;
            self.sent.d.next = self.unsent.val().get_bit(0);
        }
        for i in 0..self.codes.len() {
            self.codes[i].clock.next = self.clock.val();
            self.codes[i].d.next = self.codes[i].q.val();
            if self.reading.val() & (self.word.q.val() == self.code_words[i].val()) & !self.position.q.val().get_bit(4)
            {
                self.codes[i].d.next = (self.codes[i].q.val() << 1) | bit_cast::<16, 1>(self.miso.val().into());
            }
            self.samples[i].next = self.codes[i].q.val();
        }

        self.set_up.next = self.stage.q.val() == self.running_stage.val();
        self.misframed.next =
            !(self.set_up.val() & self.punctual.q.val()) | self.crc.q.val().any() | self.was_reset.q.val();
        // A frame out of step could give the core two samples too close together.
        self.valid.next =
            self.handing_over.q.val() & self.running.q.val() & (self.punctual.q.val() | !self.framed.q.val());
        self.starting.next = !self.awake.q.val();
        self.running.d.next = self.running.q.val() | self.set_up.val();
        self.awake.d.next = self.awake.q.val() | self.released.q.val();
        if self.handing_over.q.val() {
            self.framed.d.next = false;
            self.punctual.d.next = false;
            if !self.set_up.val() {
                self.stage.d.next = self.stage.q.val() + 1;
            } else if self.misframed.val() {
                self.stage.d.next = 0.into();
            }
        }
    }
}
