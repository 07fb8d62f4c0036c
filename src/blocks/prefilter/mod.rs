//! A second-order Butterworth low-pass for an oversampled converter, which passes on every n-th result.
#![doc = include_str!("theory.md")]

mod model;
mod rtl;

use std::f64::consts::{PI, SQRT_2};

use fixed::types::U16F16;

use crate::Error;
use crate::blocks::scale::Scale;
use crate::error::check_range;
use crate::fabric::ports::ports;
use crate::settings::SamplingSettings;
pub use model::Model;
pub use rtl::Prefilter;

pub(crate) const LATENCY: u32 = 24;
pub(crate) const MOST_CONVERSIONS: u32 = 16;
/// Fraction bits of the state. They keep all rounding below 0.3 counts at the lowest corner.
const STATE_FRACTION: u32 = 10;
/// The corner's range, as fractions of the conversion rate. Above it the filter rings beyond twice full scale.
const CORNER_RANGE: (f64, f64) = (0.01, 0.4);
/// A lower corner would take more than 0.02% from the fundamental of mains.
const LOWEST_CORNER_HZ: f64 = 500.0;

ports! {
    /// What the block takes with each conversion.
    pub struct Inputs {
        /// The converter's code, two's complement and left-justified.
        sample: i16 [16],
    }
}

ports! {
    /// What the block gives for each conversion. `out_valid` rises only for those that the core should take.
    #[non_exhaustive]
    pub struct Outputs {
        /// The filtered code, rounded. It saturates.
        filtered: i16 [16],
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Params {
    oversampling: u8,
    /// Below 1.
    inertia: U16F16,
    /// Below 4.
    pull: U16F16,
}

/// Whether this is the filter in front of the core. A faster or wider converter gets a sinc² instead.
pub(crate) fn is_used(sampling: &SamplingSettings) -> bool {
    (2..=MOST_CONVERSIONS).contains(&sampling.oversampling) && sampling.bits <= 16
}

impl Params {
    pub fn new(sampling: &SamplingSettings, scale: &Scale) -> Result<Self, Error> {
        let SamplingSettings { oversampling, filter_hz, clock_hz, .. } = *sampling;
        let oversampling = oversampling.min(MOST_CONVERSIONS);
        let rate_hz = sampling.rate_hz * f64::from(oversampling);
        let (lowest, highest) = (
            (CORNER_RANGE.0 * rate_hz).max(LOWEST_CORNER_HZ * scale.pace()).ceil(),
            (CORNER_RANGE.1 * rate_hz).floor(),
        );
        if !is_used(sampling) {
            // No core uses the filter then, so its corner must not stand in a design's way.
            check_range("sampling.filter_hz", filter_hz, 1.0..=1e6)?;
        } else if !(lowest..=highest).contains(&filter_hz) {
            let advice = format!("use a value from {lowest} to {highest}, or change `sampling.oversampling`");
            let problem = format!("{filter_hz} does not suit {rate_hz:.0} conversions a second; {advice}");
            return Err(Error::setting("sampling.filter_hz", problem));
        } else if clock_hz < rate_hz * f64::from(LATENCY) {
            let most = (clock_hz / (sampling.rate_hz * f64::from(LATENCY))).floor().max(1.0);
            let problem = format!("{oversampling} leaves under {LATENCY} clocks for a conversion; use at most {most}");
            return Err(Error::setting("sampling.oversampling", problem));
        }

        let warped = (PI * filter_hz.clamp(lowest, highest) / rate_hz).tan();
        let scale = 1.0 + SQRT_2 * warped + warped * warped;
        Ok(Self {
            oversampling: oversampling as u8,
            inertia: U16F16::from_num(1.0 - 2.0 * SQRT_2 * warped / scale),
            pull: U16F16::from_num(4.0 * warped * warped / scale),
        })
    }
}
