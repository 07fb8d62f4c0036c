//! Input conditioning: `voltage = saturate(sample · gain − offset)`, and a clipping flag.
//!
//! The offset is an input, because only the period tracker knows when a cycle's mean can be trusted.
#![doc = include_str!("theory.md")]

mod model;
mod rtl;

use fixed::types::I2F14;

use crate::blocks::scale::Scale;
use crate::error::check_range;
use crate::fabric::ports::ports;
use crate::{Error, Settings};
pub use model::Model;
pub use rtl::Conditioning;

pub(crate) const LATENCY: u32 = 4;
pub(crate) const GAINS: std::ops::RangeInclusive<f64> = 0.5..=1.99;

ports! {
    /// What the block takes with each sample.
    pub struct Inputs {
        /// The converter's code, two's complement and left-justified.
        sample: i16 [16],
        /// Counts to subtract after the gain.
        offset: i16 [16],
    }
}

ports! {
    /// What the block gives for each sample.
    #[non_exhaustive]
    pub struct Outputs {
        /// The corrected sample, in counts.
        voltage: i16 [16],
        /// A sample of the last cycle was at full scale.
        clipped: bool [1],
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Params {
    pub gain: I2F14,
    /// The converter's highest code.
    top_code: i16,
    /// Samples for which `clipped` stays high.
    hold: u16,
}

impl Params {
    pub fn new(settings: &Settings, scale: &Scale) -> Result<Self, Error> {
        check_range("sampling.gain", settings.sampling.gain, GAINS)?;
        Ok(Self {
            gain: I2F14::from_num(settings.sampling.gain),
            top_code: i16::MAX - (scale.step - 1) as i16,
            hold: scale.longest_period().ceil() as u16,
        })
    }
}
