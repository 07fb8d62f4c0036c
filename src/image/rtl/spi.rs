//! The SPI controller. One [`SpiFrame`] makes it the controller of one converter.

use rust_hdl::prelude::*;

use super::several;
use crate::fabric::hdl::{Divider, Param, param};
use crate::image::Image;
use crate::image::adc::SpiFrame;
use crate::settings::converter::SET_UP_FRAMES;

/// Starts a conversion every fixed number of clocks, whatever the rest of the image does, so sampling has no jitter.
/// Three phases are read from three chips at once, or from one chip in turns that follow one another closely.
///
/// A reply with wrong framing bits sends the set-up again, so a converter that lost its supply recovers.
#[derive(LogicBlock, Default)]
pub struct SpiController {
    pub clock: Signal<In, Clock>,
    /// Delays the first conversion.
    pub hold: Signal<In, Bit>,
    pub cs: Signal<Out, Bit>,
    pub sclk: Signal<Out, Bit>,
    pub mosi: Signal<Out, Bit>,
    /// The line that carries each phase.
    pub miso: Vec<Signal<In, Bit>>,
    /// High from power-up to the end of the first frame, by when block RAM can be read.
    pub starting: Signal<Out, Bit>,
    /// One clock for each conversion of every phase, after the first set-up.
    pub valid: Signal<Out, Bit>,
    /// The codes, two's complement and left-justified.
    pub samples: Vec<Signal<Out, Bits<16>>>,
    /// A reply is not a conversion.
    pub misframed: Signal<Out, Bit>,

    period: Divider<16>,
    turn: Divider<16>,
    conversion: Divider<16>,
    half_period: Divider<16>,
    /// Frames still to start in this period.
    turns_left: DFF<Bits<2>>,
    converting: DFF<Bit>,
    shifting: DFF<Bit>,
    sclk_low: DFF<Bit>,
    /// MOSI differs from its level at power-up.
    mosi_changed: DFF<Bit>,
    /// Falls of SCLK so far in this frame.
    falls: DFF<Bits<5>>,
    replies: Vec<DFF<Bits<16>>>,
    replied: DFF<Bit>,
    /// Set-up commands sent. Each goes out in every turn of its period.
    stage: DFF<Bits<3>>,
    awake: DFF<Bit>,
    running: DFF<Bit>,

    set_up: Signal<Local, Bit>,
    due: Signal<Local, Bit>,
    open_frame: Signal<Local, Bit>,
    reading: Signal<Local, Bit>,
    command: Signal<Local, Bits<32>>,
    unsent: Signal<Local, Bits<32>>,

    converts_first: Param<Bit>,
    pulses: Param<Bits<5>>,
    last_read: Param<Bits<5>>,
    later_turns: Param<Bits<2>>,
    /// For each phase, the turns that come after its own.
    turns_after: Vec<Param<Bits<2>>>,
    /// First bit lowest.
    set_up_commands: [Param<Bits<32>>; SET_UP_FRAMES],
    commands: Vec<Param<Bits<32>>>,
    last_stage: Param<Bits<3>>,
    mosi_at_power_up: Param<Bit>,
    framing_mask: Param<Bits<16>>,
    framings: Vec<Param<Bits<16>>>,
    spare_bits: Param<Bits<4>>,
}

impl SpiController {
    pub fn new(image: &Image, frame: &SpiFrame) -> Self {
        let phases = &frame.phases;
        Self {
            miso: several(phases.len()),
            samples: several(phases.len()),
            replies: several(phases.len()),
            turn: Divider::new(frame.turn_clocks()),
            later_turns: param(frame.turns() - 1),
            turns_after: phases.iter().map(|phase| param(frame.turns() - 1 - phase.turn)).collect(),
            period: Divider::new(image.clocks_per_conversion),
            conversion: Divider::new(frame.convert_clocks.max(1)),
            half_period: Divider::new(frame.half_period),
            converts_first: Param::new(frame.convert_clocks > 0),
            pulses: param(frame.pulses),
            last_read: param(frame.pulses - u32::from(frame.first_bit_on_select)),
            set_up_commands: frame.set_up.map(|command| param(command.reverse_bits())),
            commands: phases.iter().map(|phase| param(phase.command.reverse_bits())).collect(),
            last_stage: param(SET_UP_FRAMES as u32),
            mosi_at_power_up: Param::new(frame.set_up[0] & 0x8000 != 0),
            framing_mask: param(frame.framing_mask),
            framings: phases.iter().map(|phase| param(phase.framing)).collect(),
            spare_bits: param(16 - image.adc.bits()),
            ..Self::default()
        }
    }
}

impl Logic for SpiController {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, converting, shifting, sclk_low, mosi_changed, falls, replied);
        dff_setup!(self, clock, turns_left, stage, awake, running);
        clock!(self, clock, period, turn, conversion, half_period);
        self.period.advance.next = !self.hold.val();
        self.period.clear.next = false;
        self.turn.advance.next = self.later_turns.val().any() & self.turns_left.q.val().any();
        self.turn.clear.next = false;
        self.conversion.advance.next = self.converting.q.val();
        self.conversion.clear.next = false;
        self.half_period.advance.next = self.shifting.q.val();
        self.half_period.clear.next = false;

        self.due.next = self.period.wrap.val() | self.turn.wrap.val();
        if self.period.wrap.val() {
            self.turns_left.d.next = self.later_turns.val();
        } else if self.turn.wrap.val() {
            self.turns_left.d.next = self.turns_left.q.val() - 1;
        }

        // Each pin follows one register, so it cannot glitch, and idles from power-up.
        if self.converts_first.val() {
            self.cs.next = self.converting.q.val();
            self.open_frame.next = self.conversion.wrap.val();
        } else {
            self.cs.next = !self.shifting.q.val();
            self.open_frame.next = self.due.val();
        }
        self.sclk.next = !self.sclk_low.q.val();
        self.mosi.next = self.mosi_changed.q.val() ^ self.mosi_at_power_up.val();

        self.set_up.next = self.stage.q.val() == self.last_stage.val();
        self.command.next = 0.into();
        for i in 0..self.set_up_commands.len() {
            if self.stage.q.val().index() == i {
                self.command.next = self.set_up_commands[i].val();
            }
        }
        for i in 0..self.commands.len() {
            if self.set_up.val() & (self.turns_left.q.val() == self.turns_after[i].val()) {
                self.command.next = self.commands[i].val();
            }
        }
        self.unsent.next = self.command.val() >> self.falls.q.val();

        self.converting.d.next =
            self.converts_first.val() & (self.due.val() | self.converting.q.val()) & !self.open_frame.val();
        self.replied.d.next = false;
        self.reading.next = false;
        if self.open_frame.val() {
            self.shifting.d.next = true;
            self.falls.d.next = 0.into();
        } else if self.half_period.wrap.val() & self.sclk_low.q.val() {
            self.sclk_low.d.next = false;
        } else if self.half_period.wrap.val() {
            // Reading as SCLK falls leaves the converter a whole period to drive each bit.
            self.reading.next = true;
            self.replied.d.next = (self.falls.q.val() == self.last_read.val()) & !self.turns_left.q.val().any();
            if self.falls.q.val() == self.pulses.val() {
                self.shifting.d.next = false;
            } else {
                self.sclk_low.d.next = true;
                self.mosi_changed.d.next = self.unsent.val().get_bit(0) ^ self.mosi_at_power_up.val();
                self.falls.d.next = self.falls.q.val() + 1;
            }
        }

        self.misframed.next = !self.set_up.val();
        for i in 0..self.replies.len() {
            self.replies[i].clock.next = self.clock.val();
            self.replies[i].d.next = self.replies[i].q.val();
            if self.reading.val() & (self.turns_left.q.val() == self.turns_after[i].val()) {
                self.replies[i].d.next = self.replies[i].q.val() << 1;
                if self.miso[i].val() {
                    self.replies[i].d.next = (self.replies[i].q.val() << 1) | 1;
                }
            }
            self.samples[i].next = (self.replies[i].q.val() << self.spare_bits.val()) ^ 0x8000;
            if (self.replies[i].q.val() & self.framing_mask.val()) != self.framings[i].val() {
                self.misframed.next = true;
            }
        }
        self.valid.next = self.replied.q.val() & self.running.q.val();
        self.starting.next = !self.awake.q.val();
        self.running.d.next = self.running.q.val() | self.set_up.val();
        self.awake.d.next = self.awake.q.val() | self.stage.q.val().any();
        // The last command bit has gone by now, so the stage can change.
        if self.replied.q.val() & !self.set_up.val() {
            self.stage.d.next = self.stage.q.val() + 1;
        } else if self.replied.q.val() & self.misframed.val() {
            self.stage.d.next = 0.into();
        }
    }
}
