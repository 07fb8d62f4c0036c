//! Rapid voltage changes, from each phase's one-cycle RMS at every half cycle.

use super::arithmetic::{divide, raise, root_of_quotient, rotate};
use super::memory::*;
use super::{Group, Task, close, each_phase};
use crate::blocks::quality::engine::{Index, Machine, NEGATIVE, NOT_NEGATIVE, Place, ZERO};
use crate::blocks::quality::params::Params;

const FLAGGED: Place = of(Group::RapidChange, HEADER_FLAGGED);

/// The first second is not steady, and is no change either.
pub fn start(m: &mut impl Machine) {
    m.set(UNSTEADY_FOR, 1);
    m.store(FLAGGED);
}

/// For each block.
#[inline(always)]
pub fn follow(m: &mut impl Machine, p: &Params) {
    m.increase(HALF_LEFT, -(i64::from(p.block_samples) << 16));
    m.when(NEGATIVE, |m| m.task(Task::HalfCycle.name(), |m| end_half_cycle(m, p)));
}

/// The half cycles in a second.
#[inline(always)]
fn history(p: &Params) -> u16 {
    10 * p.cycles
}

#[inline(always)]
fn end_half_cycle(m: &mut impl Machine, p: &Params) {
    m.factor_of(p.block_scale);
    m.load_negated_product(HALF_LEFT);
    m.store(OVERSHOOT.at(1));
    m.load_product(HALF_PERIOD);
    m.store(DIVISOR);
    m.load(HALF_PERIOD);
    m.add_to(HALF_LEFT);
    m.set(OUTSIDE, 0);
    m.store(SETTLED);
    m.load(UNSTEADY_FOR);
    m.either(
        ZERO,
        |m| {
            m.store(LARGEST);
            m.copy(NOW, of(Group::RapidChange, HEADER_START));
            m.load_constant(p.rvc_threshold);
        },
        |m| m.load_constant(p.rvc_threshold - p.rvc_hysteresis),
    );
    m.store(TOLERANCE);
    each_phase(m, p, |m| {
        measure(m);
        judge(m, p);
    });
    rotate(m, HISTORY_SLOT, history(p));

    m.load(UNSTEADY_FOR);
    m.add(OUTSIDE);
    m.either(
        ZERO,
        |m| m.store(FLAGGED),
        |m| {
            // A change lasts until a whole second after its start is steady.
            m.load(UNSTEADY_FOR);
            m.add_constant(-i32::from(history(p)));
            m.either(
                NEGATIVE,
                |m| m.increase(UNSTEADY_FOR, 1),
                |m| {
                    m.load(OUTSIDE);
                    m.when(ZERO, |m| end_change(m, p));
                },
            );
        },
    );
}

/// Leaves `HALF_RMS`. The last block is shared between this half cycle and the next.
#[inline(always)]
fn measure(m: &mut impl Machine) {
    m.factor(OVERSHOOT);
    m.load_product(ENERGY);
    m.add_product(ENERGY);
    m.store(LONG.at(1));
    m.load(HALF_ENERGY);
    m.sub(LONG);
    m.store(SUM);
    m.copy(LONG, HALF_ENERGY);
    m.factor_of(2);
    m.load_product(SUM);
    m.add_product(LAST_HALF_ENERGY);
    divide(m);
    m.copy(SUM, LAST_HALF_ENERGY);
    root_of_quotient(m);
    m.factor_of(256);
    m.load_product(ROOT);
    m.add_constant(-0x8000);
    m.store(HALF_RMS.at(1));
}

#[inline(always)]
fn judge(m: &mut impl Machine, p: &Params) {
    let value = AT_X.after(HISTORY);
    m.load(UNSTEADY_FOR);
    m.when(ZERO, |m| m.copy(HISTORY_MEAN, MEAN_BEFORE));
    m.load(BANK);
    m.add(HISTORY_SLOT);
    m.point(Index::X, 0);
    m.load(HALF_RMS);
    m.sub(value);
    m.add_to(HISTORY_SUM);
    m.copy(HALF_RMS, value);
    m.factor_of(((1 << 21) / i32::from(history(p))) as i16);
    m.load_product(HISTORY_SUM);
    m.store(LONG.at(1));
    m.factor_of(2_048);
    m.load_product(LONG);
    m.store(HISTORY_MEAN.at(1));
    for (now, largest) in [(HALF_RMS, LARGEST), (HISTORY_MEAN, SETTLED)] {
        m.load(now);
        m.sub(MEAN_BEFORE);
        m.when(NEGATIVE, |m| {
            m.load(MEAN_BEFORE);
            m.sub(now);
        });
        raise(m, largest);
    }

    m.point_at(Index::X, BANK);
    m.times(history(p), |m| {
        m.load(value);
        m.sub(HISTORY_MEAN);
        m.add(TOLERANCE);
        m.when(NOT_NEGATIVE, |m| {
            m.load(HISTORY_MEAN);
            m.sub(value);
            m.add(TOLERANCE);
        });
        m.when(NEGATIVE, |m| m.set(OUTSIDE, 1));
        m.advance(Index::X, 1);
    });
}

/// The accumulator is zero. The change ended with the first value of the steady second.
fn end_change(m: &mut impl Machine, p: &Params) {
    let first = Group::RapidChange.first(p.phases.into());
    m.store(UNSTEADY_FOR);
    m.load(FLAGGED);
    m.when(ZERO, |m| {
        m.factor_of(256);
        m.load_product(LARGEST);
        m.emit(Index::None, first);
        m.load_product(SETTLED);
        m.emit(Index::None, first + 1);
        m.factor_of(history(p) as i16 - 1);
        m.load_product(HALF_PERIOD);
        m.store(LONG.at(1));
        m.load(NOW);
        m.sub(of(Group::RapidChange, HEADER_START));
        m.sub(LONG);
        m.store(LONG);
        // A second of another frequency is not quite as long.
        m.load(LONG);
        m.when(NEGATIVE, |m| m.load_constant(0));
        m.add(of(Group::RapidChange, HEADER_START));
        close(m, p, Group::RapidChange);
    });
    m.set(FLAGGED, 0);
}
