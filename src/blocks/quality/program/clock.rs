//! The ends of each 10 s and each ten minutes, by counting samples or from the tick.

use super::memory::*;
use super::{Task, cycles, severity};
use crate::blocks::quality::engine::{Machine, NEGATIVE, NOT_ZERO, Test, ZERO};
use crate::blocks::quality::params::Params;

/// A tick so soon after ten minutes have ended only starts the count again.
pub const TICK_REST_S: f64 = 2.0;
const TENS: i32 = 60;

pub fn start(m: &mut impl Machine, p: &Params) {
    m.set(TEN_SECONDS_LEFT, p.ten_seconds - 1);
    m.set(TENS_LEFT, TENS);
    m.set(CLASS_LEFT, p.blocks_per_class);
}

/// With each class.
#[inline(always)]
pub fn rest(m: &mut impl Machine) {
    m.load(TICK_REST);
    m.when(NOT_ZERO, |m| m.increase(TICK_REST, -1));
}

/// After each sample.
#[inline(always)]
pub fn follow(m: &mut impl Machine, p: &Params) {
    m.load(MARKS);
    m.either(
        (Test::Bit1, true),
        |m| m.task(Task::Boundary.name(), |m| tick(m, p)),
        |m| {
            m.increase(TEN_SECONDS_LEFT, -1);
            m.when(NEGATIVE, |m| m.task(Task::Boundary.name(), |m| end_ten_seconds(m, p)));
        },
    );
}

fn tick(m: &mut impl Machine, p: &Params) {
    m.load(TICK_REST);
    m.when(ZERO, |m| {
        cycles::close_frequency(m, p);
        m.load_constant(2);
        end_ten_minutes(m, p);
    });
    m.set(TEN_SECONDS_LEFT, p.ten_seconds - 1);
    m.set(TENS_LEFT, TENS);
    m.store(TICKED);
}

fn end_ten_seconds(m: &mut impl Machine, p: &Params) {
    cycles::close_frequency(m, p);
    m.set(TEN_SECONDS_LEFT, p.ten_seconds - 1);
    m.increase(TENS_LEFT, -1);
    m.either(
        ZERO,
        |m| {
            m.store(TICKED);
            m.set(TENS_LEFT, TENS);
            m.load_constant(1);
            end_ten_minutes(m, p);
        },
        |m| {
            // After one tick the next is expected, and may be a second late by the count of samples.
            m.add_constant(-1);
            m.when(ZERO, |m| {
                m.load(TICKED);
                m.when(NOT_ZERO, |m| m.increase(TEN_SECONDS_LEFT, p.second));
            });
        },
    );
}

/// The accumulator has the new `CLOSING`.
fn end_ten_minutes(m: &mut impl Machine, p: &Params) {
    m.call("ten minutes", |m| {
        m.store(CLOSING);
        let classes_hz = p.rate_hz / f64::from(p.block_samples * p.blocks_per_class);
        m.set(TICK_REST, (TICK_REST_S * classes_hz) as i32 + 2);
        severity::close_pst(m, p);
    });
}
