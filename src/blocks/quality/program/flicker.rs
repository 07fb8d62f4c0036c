//! The flickermeter's filters, from the square of the voltage to Pinst.
//!
//! The standard divides by the slowly smoothed level first. Here that follows the linear filters, which it does not
//! disturb, so that nothing before it can overflow.

use super::arithmetic::{multiply, raise, resonate, smooth};
use super::memory::*;
use crate::blocks::quality::engine::{Machine, NOT_ZERO, ZERO};
use crate::blocks::quality::params::Params;

/// The weighted signal's limit, at which Pinst is 32,000.
const LARGEST_SIGNAL: i64 = 22_897 << 16;

pub fn start(m: &mut impl Machine, p: &Params) {
    m.set(SETTLING_LEFT, p.settling_blocks);
    m.set(MEAN_SMOOTHING, p.flicker.quick_mean);
}

/// For each block of the first half second, in which only the mean and the level follow the voltage.
#[inline(always)]
pub fn settle(m: &mut impl Machine, p: &Params) {
    m.increase(SETTLING_LEFT, -1);
    m.when(ZERO, |m| m.set(MEAN_SMOOTHING, p.flicker.mean));
}

/// Takes a phase's `ENERGY`.
#[inline(always)]
pub fn filter(m: &mut impl Machine, p: &Params) {
    let filters = &p.flicker;
    resonate(m, filters.butterworth[0], ENERGY, BAND_1, LOW_1);
    resonate(m, filters.butterworth[1], LOW_1, BAND_2, LOW_2);
    resonate(m, filters.butterworth[2], LOW_2, BAND_3, LOW_3);
    m.factor(MEAN_SMOOTHING);
    smooth(m, LOW_3, MEAN);
    m.load(SETTLING_LEFT);
    m.either(NOT_ZERO, |m| m.copy(MEAN.upper(), LEVEL), |m| weigh(m, p));
}

#[inline(always)]
fn weigh(m: &mut impl Machine, p: &Params) {
    let filters = &p.flicker;
    m.load(LOW_3);
    m.sub(MEAN.upper());
    m.store(SWING);
    resonate(m, filters.resonance, SWING, RESONANCE_BAND, RESONANCE_LOW);
    m.factor_of(filters.lag);
    smooth(m, RESONANCE_BAND, LAGGED);
    m.load(WEIGHTED.at(1));
    m.factor_of(filters.shares[0]);
    m.add_product(RESONANCE_BAND);
    m.factor_of(filters.shares[1]);
    m.add_product(LAGGED);
    m.factor_of(filters.shares[0] + filters.shares[1]);
    m.sub_product(WEIGHTED);
    m.store(WEIGHTED.at(1));

    multiply(m, NORMALISER, WEIGHTED);
    m.within(LARGEST_SIGNAL);
    m.store(SWING);
    m.factor(SWING.top());
    m.load_product(SWING);
    m.add_product(SWING.low());
    m.store(SWING.at(1));
    m.factor_of(filters.memory);
    smooth(m, SWING, PINST);
    // One more, because a result of zero says that the filters are still settling.
    m.load(PINST.upper());
    m.add_constant(1);
    raise(m, HIGHEST_PINST);
}
