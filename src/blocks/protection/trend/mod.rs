//! The two readings that need a memory: the mean voltage of ten minutes, and the slope of the frequency.
//!
//! Each keeps a ring of earlier values, and is built only for a table that has such a row.

mod model;
mod rtl;

use rust_hdl::prelude::clog2;

use super::row::{Reading, Rule};
use crate::blocks::scale::Scale;
pub(super) use model::{MeanModel, SlopeModel};
pub(super) use rtl::{Mean, Slope};

const MEAN_S: f64 = 600.0;
const MEAN_ADDRESS_BITS: usize = 8;
const MEAN_SLOTS: usize = 1 << MEAN_ADDRESS_BITS;
/// The sum of the slots is kept as its distance from nominal, about this.
const MEAN_MIDDLE: u32 = 1 << 24;
/// Bits of that sum which the 18-bit reading leaves out.
const MEAN_DROPPED_BITS: usize = 7;

const SLOPE_ADDRESS_BITS: usize = 5;
const SLOPE_SLOTS: usize = 1 << SLOPE_ADDRESS_BITS;
/// The slope takes 16 bits of a frequency from this one up: 1/4096 Hz, wrapping every 16 Hz.
const SLOPE_LOWEST_BIT: usize = 8;

/// The mean is the sum of 256 slots, each the sum of its samples over a power of two. Until ten minutes have passed, the
/// missing slots count as nominal.
#[derive(Debug, Clone, Copy)]
pub(crate) struct MeanPlan {
    samples_per_slot: u32,
    shift: u32,
    nominal_slot: u32,
}

impl MeanPlan {
    pub fn new(scale: &Scale) -> Self {
        let samples_per_slot = (MEAN_S * scale.rate_hz / MEAN_SLOTS as f64).round() as u32;
        let shift = clog2(samples_per_slot as usize) as u32;
        let nominal_slot = (scale.rms() * f64::from(samples_per_slot) / f64::from(1 << shift)).round() as u32;
        Self { samples_per_slot, shift, nominal_slot }
    }

    pub fn lag_s(&self, scale: &Scale) -> f64 {
        f64::from(self.samples_per_slot + 1) / scale.rate_hz
    }

    /// The reading for a steady RMS.
    pub fn reading_of(&self, counts: u16) -> u32 {
        let slots = (u64::from(counts) * u64::from(self.samples_per_slot) * MEAN_SLOTS as u64) >> self.shift;
        (slots as u32 + MEAN_MIDDLE - self.nominal_slot * MEAN_SLOTS as u32) >> MEAN_DROPPED_BITS
    }
}

/// The slope is the change across 32 slots in which the frequency was judged throughout, and zero otherwise.
///
/// It takes unknown readings too, or each step of flicker would start it again.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct SlopePlan {
    samples_per_slot: u32,
}

impl SlopePlan {
    /// The longer the window, the less noise. It takes a third of the time that the tightest row has to spare.
    pub(super) fn new(rules: impl Iterator<Item = Rule>, scale: &Scale) -> Self {
        let rules = rules.filter(|rule| rule.reading == Reading::Slope);
        let spare_s = rules.map(|rule| rule.within_s - rule.ride_through_s.unwrap_or(0.0));
        let window_s = (spare_s.fold(0.6, f64::min) / 3.0).max(0.05);
        Self { samples_per_slot: (window_s * scale.rate_hz / SLOPE_SLOTS as f64) as u32 }
    }

    pub fn lag_s(&self, scale: &Scale) -> f64 {
        f64::from(self.samples_per_slot * (SLOPE_SLOTS as u32 + 1) + 1) / scale.rate_hz
    }

    pub fn reading_of(&self, hz_per_s: f64, scale: &Scale) -> u32 {
        let window_s = f64::from(self.samples_per_slot * SLOPE_SLOTS as u32) / scale.rate_hz;
        (hz_per_s * window_s * f64::from(1 << (20 - SLOPE_LOWEST_BIT as u32 - scale.hertz_shift()))).round() as u32
    }
}
