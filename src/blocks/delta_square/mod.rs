//! The delta-square comparator: the voltage's second difference against a bound.
#![doc = include_str!("theory.md")]

mod model;
mod rtl;

use crate::Design;
use crate::fabric::ports::ports;
use crate::settings::{Bound, Detector};
pub use model::Model;
pub use rtl::DeltaSquare;

/// The clock on which `disturbance` is in place.
pub(crate) const FLAG_LATENCY: u32 = 4;
/// One more clock goes to learning.
pub(crate) const LATENCY: u32 = 5;

ports! {
    /// What the block takes with each sample.
    pub struct Inputs {
        /// The converter's code, two's complement and left-justified. An offset does not matter.
        sample: i16 [16],
    }
}

ports! {
    /// What the block gives for each sample.
    #[non_exhaustive]
    pub struct Outputs {
        /// This sample's difference is beyond the bound.
        disturbance: bool [1],
        /// There is a bound to compare with. Until then `disturbance` stays low.
        armed: bool [1],
    }
}

#[derive(Debug, Clone, Copy)]
struct Params {
    second_order: bool,
    learned: bool,
    /// The curvature is about `v >> curvature_shift`.
    curvature_shift: u8,
    /// The fixed bound, or what a learned one adds.
    margin: u16,
    /// Samples in a learning block.
    block: u16,
}

impl Params {
    /// `gain` is what the codes are yet to be multiplied by.
    fn new(design: &Design, gain: f64) -> Self {
        let (settings, scale) = (design.settings(), &design.scale);
        let second_order = settings.disturbance.detector != Detector::FirstDifference;
        let learned = settings.disturbance.bound == Bound::Learned;
        let ratio = (2.0 * (scale.omega() / 2.0).sin()).powi(if second_order { 2 } else { 1 });
        Self {
            second_order,
            learned,
            curvature_shift: -ratio.log2().round() as u8,
            margin: if learned { 2 * scale.step } else { (ratio * scale.peak / gain).ceil() as u16 },
            block: scale.samples(2.0) as u16,
        }
    }
}
