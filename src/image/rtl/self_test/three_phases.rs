//! Three phases, of which B sags, from a quarter of a sine in one block RAM.

use std::f64::consts::{FRAC_PI_2, SQRT_2};

use rust_hdl::prelude::*;

use super::schedule::Schedule;
use crate::Design;
use crate::fabric::hdl::leaves::Rom;
use crate::fabric::hdl::{Param, param};

const QUARTER: usize = 256;
const TURN: u32 = 1 << 24;

/// Looks the phases up in turn after each `advance`, and then raises `valid`.
///
/// One angle serves them all: it goes a third of a turn from A to C and from C to B, and from B on to the next A.
#[derive(LogicBlock, Default)]
pub struct ThreePhaseTest {
    pub clock: Signal<In, Clock>,
    pub advance: Signal<In, Bit>,
    pub valid: Signal<Out, Bit>,
    pub samples: [Signal<Out, Bits<16>>; 3],
    schedule: Schedule,
    quarter: Rom<16, 8>,
    angle: DFF<Bits<24>>,
    /// A single bit, which walks through three clocks for each phase.
    step: DFF<Bits<10>>,
    magnitude: DFF<Bits<16>>,
    /// Each new sample enters at B, and moves on to C and then A.
    held: [DFF<Bits<16>>; 3],
    looked_up: Signal<Local, Bit>,
    third: Param<Bits<24>>,
    to_next_sample: Param<Bits<24>>,
    /// Those that the converter has.
    code_bits: Param<Bits<16>>,
}

impl ThreePhaseTest {
    pub fn new(design: &Design) -> Self {
        let (grid, bits) = (&design.settings().grid, design.settings().sampling.bits);
        // Half a step in, so that the table reads the same backwards in the next quarter.
        let entry = |index: usize| {
            let angle = FRAC_PI_2 * (index as f64 + 0.5) / QUARTER as f64;
            design.quantise(grid.nominal_volts * SQRT_2 * angle.sin()) as u64
        };
        let per_sample = (f64::from(TURN) * grid.nominal_hz / design.sample_rate_hz()).round() as u32;
        Self {
            schedule: Schedule::new(design),
            quarter: Rom::new((0..QUARTER).map(entry).collect()),
            third: param(TURN / 3),
            to_next_sample: param(TURN - 2 * (TURN / 3) + per_sample),
            code_bits: param(u16::MAX << (16 - bits)),
            ..Self::default()
        }
    }
}

impl Logic for ThreePhaseTest {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, angle, step, magnitude);
        clock!(self, clock, schedule, quarter);
        self.schedule.advance.next = self.advance.val();
        self.step.d.next = (self.step.q.val() << 1) | bit_cast::<10, 1>(self.advance.val().into());
        self.looked_up.next =
            self.step.q.val().get_bit(2) | self.step.q.val().get_bit(5) | self.step.q.val().get_bit(8);
        self.valid.next = self.step.q.val().get_bit(9);

        self.quarter.address.next = self.angle.q.val().get_bits::<8>(14);
        if self.angle.q.val().get_bit(22) {
            self.quarter.address.next = !self.angle.q.val().get_bits::<8>(14);
        }
        self.magnitude.d.next = self.quarter.read_data.val();
        // Five eighths, on which no built-in profile trips.
        if self.schedule.sag.val() & self.step.q.val().get_bit(7) {
            self.magnitude.d.next =
                ((self.quarter.read_data.val() >> 1) + (self.quarter.read_data.val() >> 3)) & self.code_bits.val();
        }

        for i in 0..3 {
            self.held[i].clock.next = self.clock.val();
            self.held[i].d.next = self.held[i].q.val();
            self.samples[i].next = self.held[i].q.val();
        }
        if self.looked_up.val() {
            self.held[0].d.next = self.held[2].q.val();
            self.held[2].d.next = self.held[1].q.val();
            self.held[1].d.next = self.magnitude.q.val();
            if self.angle.q.val().get_bit(23) {
                self.held[1].d.next = !self.magnitude.q.val() + 1;
            }
            self.angle.d.next = self.angle.q.val() + self.third.val();
            if self.step.q.val().get_bit(8) {
                self.angle.d.next = self.angle.q.val() + self.to_next_sample.val();
            }
        }
    }
}
