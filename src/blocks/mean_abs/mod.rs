//! Accumulate-subtract mean-absolute RMS, over a window that follows half the period.
#![doc = include_str!("theory.md")]

mod model;
mod rtl;

use fixed::types::{U1F15, U24F8};

use crate::blocks::scale::Scale;
use crate::fabric::ports::ports;
pub use model::Model;
pub use rtl::MeanAbs;

pub(crate) const LATENCY: u32 = 28;
/// π/(2√2), a sine's RMS over its mean magnitude.
const FORM_FACTOR: U1F15 = U1F15::lit("1.110720735");

ports! {
    /// What the block takes with each sample.
    pub struct Inputs {
        /// The voltage, without offset, in counts.
        voltage: i16 [16],
        /// The window: half the period, in samples.
        half_period: U24F8 [17],
    }
}

ports! {
    /// What the block gives for each sample.
    #[non_exhaustive]
    pub struct Outputs {
        /// The RMS of a sine with this mean magnitude, in counts.
        rms: u16 [16],
        /// The window has the length asked for.
        rms_valid: bool [1],
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Params {
    /// The longest window, in whole samples.
    longest: u16,
}

impl Params {
    pub fn new(scale: &Scale) -> Self {
        Self { longest: (scale.longest_period() / 2.0).ceil() as u16 }
    }

    /// Words of memory: the window, the sample entering it and the one beyond it.
    fn depth(&self) -> usize {
        (usize::from(self.longest) + 2).next_power_of_two()
    }
}
