//! A sinc² filter, which gives one sample for every R conversions.
//!
//! Its weights are a triangle of 2R − 1 conversions, so it has a double null at every frequency that would alias onto
//! the mains. A constant undoes its gain of R², and its droop at the nominal frequency.

use std::f64::consts::PI;

use rust_hdl::prelude::*;

use crate::Design;
use crate::blocks::clocked::Pins;
use crate::blocks::prefilter::LATENCY;
use crate::fabric::hdl::{Param, param};

/// Its sums have 42 bits, for 24 times the square of this.
pub const MOST_CONVERSIONS: u32 = 512;
const GAIN_FRACTION: u32 = 18;

#[derive(Debug, Clone, Copy)]
struct Params {
    conversions: u32,
    /// The lowest of a sum's bits that is kept, which leaves 20.
    lowest_bit: u32,
    /// From those to sixteenths of a count: 1 to just over 2.
    gain: u32,
}

impl Params {
    fn new(design: &Design) -> Self {
        let conversions = design.settings().sampling.oversampling;
        let (growth, angle) = (clog2((conversions * conversions) as usize) as u32, PI / design.scale.period());
        let response = (angle.sin() / (angle / f64::from(conversions)).sin()).powi(2);
        let gain = (2_f64.powi((growth + GAIN_FRACTION) as i32) / response).round() as u32;
        Self { conversions, lowest_bit: growth + 4, gain }
    }
}

/// The bit-exact model, as the two halves of the triangle.
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    position: u32,
    /// The weighted sums for this sample and for the next.
    sums: [i64; 2],
}

impl Model {
    pub fn new(design: &Design) -> Self {
        Self { params: Params::new(design), position: 0, sums: [0; 2] }
    }

    fn is_at_last(&self) -> bool {
        self.position + 1 == self.params.conversions
    }

    /// Takes 24 bits, and gives a sample after the last conversion in it.
    #[inline]
    pub fn step(&mut self, conversion: u32) -> Option<i16> {
        let (params, value) = (self.params, i64::from((conversion << 8) as i32 >> 8));
        self.sums[0] += value * i64::from(params.conversions - self.position);
        self.sums[1] += value * i64::from(self.position);
        if !self.is_at_last() {
            self.position += 1;
            return None;
        }
        let scaled = (self.sums[0] >> params.lowest_bit) * i64::from(params.gain);
        (self.position, self.sums) = (0, [self.sums[1], 0]);
        let rounded = ((scaled >> (GAIN_FRACTION + 3)) + 1) >> 1;
        Some(rounded.clamp(i16::MIN.into(), i16::MAX.into()) as i16)
    }
}

/// The model at the pins of a [`Filter`](super::filter::Filter).
pub struct AtPins {
    after_reset: Model,
    model: Model,
    /// A sample, and the clocks until it shows.
    in_work: Option<(i16, u32)>,
    pins: [u32; 4],
}

impl AtPins {
    pub fn new(design: &Design) -> Self {
        Self { after_reset: Model::new(design), model: Model::new(design), in_work: None, pins: [1, 0, 0, 0] }
    }
}

impl Pins for AtPins {
    fn tick(&mut self, inputs: &[u32]) -> &[u32] {
        let [ready, overrun, out_valid, filtered] = &mut self.pins;
        if inputs[0] != 0 {
            (self.model, self.in_work, *overrun, *filtered) = (self.after_reset.clone(), None, 0, 0);
        } else if inputs[1] != 0 && *ready == 0 {
            *overrun = 1;
        } else if inputs[1] != 0 {
            self.in_work = self.model.step(inputs[2]).map(|sample| (sample, LATENCY)).or(self.in_work);
        }
        self.in_work = self.in_work.map(|(sample, clocks)| (sample, clocks - 1));
        let finished = self.in_work.take_if(|(_, clocks)| *clocks == 0);
        *out_valid = finished.is_some().into();
        *filtered = finished.map_or(*filtered, |(sample, _)| (sample as u16).into());
        *ready = (self.in_work.is_none() || !self.model.is_at_last()).into();
        &self.pins
    }
}

/// The hardware: two integrators and a difference, which may wrap, then a product by shifting and adding.
///
/// It takes a conversion in every clock, but for a sample's last while the sample before is in work.
#[derive(LogicBlock, Default)]
pub struct Decimator {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub conversion: Signal<In, Bits<24>>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub filtered: Signal<Out, Bits<16>>,
    last_position: Param<Bits<9>>,
    lowest_bit: Param<Bits<5>>,
    /// Bit i is the gain's bit for clock i + 1.
    gain: Param<Bits<32>>,
    position: DFF<Bits<9>>,
    is_at_last: Signal<Local, Bit>,
    accept: Signal<Local, Bit>,
    taken: DFF<Bit>,
    dropped: DFF<Bit>,
    /// Clocks since a sample's last conversion. It rests at 0.
    step: DFF<Bits<5>>,
    closing: DFF<Bit>,
    finishing: DFF<Bit>,
    announced: DFF<Bit>,
    wide: Signal<Local, Bits<42>>,
    first: DFF<Bits<42>>,
    second: DFF<Bits<42>>,
    before: DFF<Bits<42>>,
    difference: Signal<Local, Bits<42>>,
    sum: DFF<Bits<20>>,
    gain_bits: Signal<Local, Bits<32>>,
    adds: DFF<Bit>,
    term: Signal<Local, Bits<24>>,
    /// In eighths of a count, once it is finished.
    product: DFF<Bits<24>>,
    result: DFF<Bits<16>>,
}

impl From<&Design> for Decimator {
    fn from(design: &Design) -> Self {
        let params = Params::new(design);
        Self {
            last_position: param(params.conversions - 1),
            lowest_bit: param(params.lowest_bit),
            gain: param(params.gain << 2),
            ..Self::default()
        }
    }
}

impl Logic for Decimator {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, position, taken, dropped, step, closing, finishing, announced);
        dff_setup!(self, clock, first, second, before, sum, adds, product, result);
        self.is_at_last.next = self.position.q.val() == self.last_position.val();
        self.ready.next = !(self.is_at_last.val() & self.step.q.val().any());
        self.accept.next = self.in_valid.val() & self.ready.val();
        self.dropped.d.next = self.dropped.q.val() | (self.in_valid.val() & !self.ready.val());
        self.overrun.next = self.dropped.q.val();
        self.out_valid.next = self.announced.q.val();
        self.filtered.next = self.result.q.val();
        if self.finishing.q.val() {
            self.step.d.next = 0.into();
        } else if (self.accept.val() & self.is_at_last.val()) | self.step.q.val().any() {
            self.step.d.next = self.step.q.val() + 1;
        }
        self.closing.d.next = self.step.q.val() == 1;
        self.finishing.d.next = self.step.q.val() == 22;
        self.announced.d.next = self.finishing.q.val();

        // Clocks 0 and 1 integrate. The second integrator starts afresh for each sample, which saves a difference.
        self.wide.next = bit_cast::<42, 24>(self.conversion.val());
        if self.conversion.val().get_bit(23) {
            self.wide.next = !bit_cast::<42, 24>(self.conversion.val() ^ 0xff_ffff);
        }
        self.taken.d.next = self.accept.val();
        if self.accept.val() {
            self.first.d.next = self.first.q.val() + self.wide.val();
            self.position.d.next = self.position.q.val() + 1;
            if self.is_at_last.val() {
                self.position.d.next = 0.into();
            }
        }
        if self.taken.q.val() {
            self.second.d.next = self.second.q.val() + self.first.q.val();
            if self.closing.q.val() {
                self.second.d.next = self.first.q.val();
            }
        } else if self.closing.q.val() {
            self.second.d.next = 0.into();
        }

        // Clock 2 takes the difference, clocks 3 to 22 multiply it, and clock 23 saturates that.
        self.gain_bits.next = self.gain.val() >> self.step.q.val();
        self.adds.d.next = self.gain_bits.val().get_bit(0);
        self.term.next = 0.into();
        if self.adds.q.val() & self.sum.q.val().get_bit(19) {
            self.term.next = bit_cast::<24, 20>(self.sum.q.val()) | 0xf0_0000;
        } else if self.adds.q.val() {
            self.term.next = bit_cast::<24, 20>(self.sum.q.val());
        }
        self.product.d.next = ((self.product.q.val() >> 1) | (self.product.q.val() & 0x80_0000)) + self.term.val();
        self.difference.next = self.second.q.val() - self.before.q.val();
        if self.closing.q.val() {
            self.before.d.next = self.second.q.val();
            self.sum.d.next = self.difference.val().get_bits::<20>(self.lowest_bit.val().index());
            // Twenty shifts make half a count of this, which rounds the result.
            self.product.d.next = 0x40_0000.into();
        }
        if self.finishing.q.val() {
            self.result.d.next = self.product.q.val().get_bits::<16>(3);
            if self.product.q.val().get_bit(23) & !self.product.q.val().get_bits::<5>(18).all() {
                self.result.d.next = 0x8000.into();
            } else if !self.product.q.val().get_bit(23) & self.product.q.val().get_bits::<5>(18).any() {
                self.result.d.next = 0x7fff.into();
            }
        }

        if self.reset.val() {
            self.position.d.next = 0.into();
            self.taken.d.next = false;
            self.dropped.d.next = false;
            self.step.d.next = 0.into();
            self.closing.d.next = false;
            self.finishing.d.next = false;
            self.announced.d.next = false;
            self.first.d.next = 0.into();
            self.second.d.next = 0.into();
            self.before.d.next = 0.into();
            self.result.d.next = 0.into();
        }
    }
}
