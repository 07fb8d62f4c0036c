//! The mains' cycles, from the zero crossings of a band-pass filter: the intervals' length, and the 10 s frequency.

use super::arithmetic::{divide, resonate, rotate, set_whole_divisor};
use super::memory::*;
use super::{Group, Task, close};
use crate::blocks::quality::engine::{Index, Machine, NEGATIVE, NOT_NEGATIVE, NOT_ZERO, Place, ZERO};
use crate::blocks::quality::params::Params;

/// A crossing is looked for only so long after the last. Two such waits are still too short for a period.
pub const ARMING_CYCLES: f64 = 0.39;
const UNLOCKED: Place = of(Group::Interval, HEADER_UNLOCKED);
const PAIRS: Place = of(Group::Frequency, HEADER_COUNT);

pub fn start(m: &mut impl Machine, p: &Params) {
    m.set(SINCE_CROSSING, p.longest_period);
    m.set(LENGTH, p.nominal_interval);
    m.set(HALF_PERIOD, p.nominal_interval / i64::from(2 * p.cycles));
    m.store(HALF_LEFT);
}

/// Takes the sample at X. Three phases' reference has a fundamental while any one of them has.
#[inline(always)]
pub fn gather(m: &mut impl Machine, p: &Params) {
    m.load(AT_X);
    if p.phases == 3 {
        m.add(AT_X);
        m.sub(AT_X.after(1));
        m.sub(AT_X.after(2));
    }
    m.add_to(REFERENCE_SUM);
    m.add_to(REFERENCE_RAMP);
}

/// For each block.
#[inline(always)]
pub fn follow(m: &mut impl Machine, p: &Params) {
    let block = i64::from(p.block_samples) << 16;
    // A triangle over two blocks, which lets far less alias to the mains' frequency than one block's sum would.
    m.factor_of(p.reference_scale);
    m.load_product(REFERENCE_RAMP);
    m.add_product(REFERENCE_CARRIED);
    m.store(LONG);
    m.factor_of(p.block_samples as i16);
    m.load_product(REFERENCE_SUM);
    m.sub(REFERENCE_RAMP);
    m.store(REFERENCE_CARRIED);
    m.set(REFERENCE_SUM, 0);
    m.store(REFERENCE_RAMP);
    m.copy(REFERENCE_BAND, BAND_BEFORE);
    // Harmonics would bend the line between two blocks on which a crossing is found.
    resonate(m, p.low_pass, LONG, SMOOTH_BAND, SMOOTH_LOW);
    resonate(m, p.band_pass, SMOOTH_LOW, REFERENCE_BAND, REFERENCE_LOW);
    m.load(SINCE_CROSSING);
    m.at_most((p.longest_period + 2 * block) & !0xffff);
    m.add_constant(block);
    m.store(SINCE_CROSSING);

    m.load(ARMED);
    m.either(
        ZERO,
        |m| {
            m.load(SINCE_CROSSING);
            m.add_constant(-p.arming_time);
            m.when(NOT_NEGATIVE, |m| {
                m.load(REFERENCE_BAND);
                m.add_constant(p.crossing_depth);
                m.when(NEGATIVE, |m| {
                    // The filter's own start moves the first crossings.
                    m.load(SETTLING_LEFT);
                    m.add_constant(-i32::from(p.crossings_from));
                    m.when(NEGATIVE, |m| m.store(ARMED));
                });
            });
        },
        |m| {
            m.load(REFERENCE_BAND);
            m.when(NOT_NEGATIVE, |m| m.task(Task::Crossing.name(), |m| cross(m, p)));
        },
    );
}

fn cross(m: &mut impl Machine, p: &Params) {
    m.sub(BAND_BEFORE);
    m.store(DIVISOR);
    m.set(ARMED, 0);
    m.load(REFERENCE_BAND);
    divide(m);
    m.factor_of(4 * p.block_samples as i16);
    m.load_product(QUOTIENT);
    m.store(LONG.at(1));
    m.load(SINCE_CROSSING);
    m.sub(LONG);
    m.store(PERIOD);
    m.copy(LONG, SINCE_CROSSING);

    m.load(PERIOD);
    m.add_constant(-p.shortest_period);
    m.when(NOT_NEGATIVE, |m| {
        m.load_constant(p.longest_period);
        m.sub(PERIOD);
    });
    m.either(
        NEGATIVE,
        |m| m.set(STREAK, 0),
        |m| {
            count(m);
            measure(m, p);
        },
    );
}

/// Adds a period to the 10 s. They count in overlapping pairs, in which a tone between two harmonics cancels.
fn count(m: &mut impl Machine) {
    m.increase(STREAK, 1);
    m.add_constant(-2);
    m.when(NOT_NEGATIVE, |m| {
        m.set(STREAK, 1);
        m.add_to(PAIRS);
        m.load(PERIOD);
        m.add(PERIOD_BEFORE);
        m.add_to(PAIRS_SPAN);
    });
    m.copy(PERIOD, PERIOD_BEFORE);
}

/// The length of the last 10 or 12 periods, or as many times the mean of those that there have been.
fn measure(m: &mut impl Machine, p: &Params) {
    let oldest = Place::new(Index::X, PERIODS, 2);
    m.increase(of(Group::Interval, HEADER_COUNT), 1);
    m.load(PERIOD_SLOT);
    m.add(PERIOD_SLOT);
    m.point(Index::X, 0);
    m.load(PERIOD);
    m.sub(oldest);
    m.add_to(PERIOD_SUM);
    m.copy(PERIOD, oldest);
    rotate(m, PERIOD_SLOT, p.cycles);

    m.load(PERIODS_KNOWN);
    m.add_constant(-i32::from(p.cycles));
    m.when(NEGATIVE, |m| m.increase(PERIODS_KNOWN, 1));
    m.load(PERIODS_KNOWN);
    set_whole_divisor(m);
    m.factor_of(p.cycles as i16);
    m.load_product(PERIOD_SUM);
    divide(m);
    m.at_least(p.shortest_interval);
    m.at_most(p.longest_interval);
    m.store(LENGTH);
    m.sub(QUOTIENT);
    m.when(NOT_ZERO, |m| m.set(UNLOCKED, 1));

    m.set(DIVISOR, i64::from(2 * p.cycles) << 30);
    m.load(LENGTH);
    divide(m);
    m.store(HALF_PERIOD);
}

/// At the end of an interval: it was not locked if it had fewer than half of its periods.
#[inline(always)]
pub fn judge_lock(m: &mut impl Machine, p: &Params) {
    m.load(of(Group::Interval, HEADER_COUNT));
    m.add_constant(-i32::from(p.cycles / 2));
    m.when(NEGATIVE, |m| m.set(UNLOCKED, 1));
}

pub fn close_frequency(m: &mut impl Machine, p: &Params) {
    m.call("frequency", |m| {
        let first = Group::Frequency.first(p.phases.into());
        m.copy(PAIRS_SPAN, DIVISOR);
        m.set(LONG, (512.0 * p.rate_hz).round() as i64);
        m.factor(PAIRS);
        m.load(PAIRS);
        m.when(NOT_ZERO, |m| {
            m.load_product(LONG);
            divide(m);
        });
        m.emit(Index::None, first);
        m.load(PAIRS);
        m.emit(Index::None, first + 1);
        m.set(PAIRS_SPAN, 0);
        // The period in progress began before these 10 s.
        m.set(STREAK, -1);
        m.load(NOW);
        close(m, p, Group::Frequency);
    });
}
