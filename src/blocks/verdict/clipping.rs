//! The true size of a wave that the ADC clips.
//!
//! With a gain below 1 the ADC's range ends inside the core's, and a level may lie beyond it. A clipped sine's RMS still
//! grows with its amplitude, only more slowly, so the amplitude follows from the RMS and the rail.

use std::f64::consts::FRAC_1_SQRT_2;

use crate::fabric::datapath::{Counts, Machine, Word, Zero, counts, factor, gain};

/// A gain of 1, as the hardware has it.
const UNITY: u16 = 1 << 14;
/// How much the RMS over the rail grows from a sine that just reaches the rail to one of 2.2 times that size.
const SPAN: f64 = 0.1875;
/// With `u` the share of that span, the RMS lacks `a·u² + b·u⁶` of the rail. This fit is within 0.2% of the closed form.
const FIT: [f64; 2] = [0.3966, 0.2481];

/// From a gain of 1 up every level lies inside the ADC's range, so nothing is estimated.
pub fn needs_estimate(gain_bits: u16) -> bool {
    gain_bits < UNITY
}

/// The ADC's full scale in counts, or without [`needs_estimate`] a rail that no RMS comes near.
pub fn rail<M: Machine>(gain_bits: Word<M, Counts>) -> Word<M, Counts> {
    (gain_bits + gain_bits).or_if(!gain_bits.below(counts(UNITY.into())), counts(65_535.0))
}

/// How much lower than its true RMS a sine reads, if it reads `rms` with its crests cut off at `rail`. With the
/// largest offset, that is still less than twice the rail.
#[inline(always)]
pub fn shortfall<M: Machine>(rms: Word<M, Counts>, rail: Word<M, Counts>) -> Word<M, Counts> {
    let beyond = rms.over(rail) - factor(FRAC_1_SQRT_2);
    let share = beyond.clamp(Zero, factor(SPAN)).scaled(gain(1.0 / SPAN));
    let square = share.times(share);
    rail.times(square).times(square.times(square).times(factor(FIT[1])) + factor(FIT[0]))
}
