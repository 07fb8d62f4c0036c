//! The 150/180-cycle and 10-minute aggregates: the root of the mean square of each of an interval's results.

use super::arithmetic::{divide, root, root_of_quotient, set_whole_divisor};
use super::memory::*;
use super::{Group, Task, close_at};
use crate::blocks::quality::engine::{Index, Machine, NOT_NEGATIVE, NOT_ZERO, Place, ZERO};
use crate::blocks::quality::params::Params;
use crate::blocks::quality::results::{EXTENT, aggregated_words};

const INTERVALS: i32 = 15;
const SUM_AT_X: Place = Place::new(Index::X, 0, SUM_WORDS as u8);

/// Gives the root of `POWER` as the interval's next result, and adds it to both aggregates.
pub fn record(m: &mut impl Machine, p: &Params) {
    m.call("record", |m| {
        m.factor_of(2 * SUM_WORDS as i16);
        m.load_product(SLOT);
        m.add_constant(p.layout.sums);
        m.point(Index::X, 0);
        m.load(POWER.upper());
        m.add_to(SUM_AT_X);
        m.advance(Index::X, SUM_WORDS);
        m.load(POWER.upper());
        m.add_to(SUM_AT_X);
        m.point_at(Index::X, SLOT);
        m.increase(SLOT, 1);
        m.load(POWER);
        root(m);
        m.emit(Index::X, 0);
    });
}

/// The same for a `QUOTIENT`: of counts squared, or a ratio's square in 2⁻³⁰.
#[inline(always)]
pub fn record_quotient(m: &mut impl Machine, p: &Params) {
    m.copy(QUOTIENT.at(1), POWER);
    record(m, p);
}

/// Before the interval closes.
pub fn count_interval(m: &mut impl Machine) {
    for group in [Group::Cycles150, Group::Minutes10] {
        m.increase(of(group, HEADER_COUNT), 1);
        for flag in [HEADER_FLAGGED, HEADER_UNLOCKED] {
            m.load(of(Group::Interval, flag));
            m.add_to(of(group, flag));
        }
    }
}

/// After the interval has closed, with its end still in `GROUP_END`.
pub fn close_those_due(m: &mut impl Machine, p: &Params) {
    m.load(CLOSING);
    m.add_constant(-2);
    m.when(NOT_ZERO, |m| {
        m.load(of(Group::Cycles150, HEADER_COUNT));
        m.add_constant(-INTERVALS);
    });
    m.when(NOT_NEGATIVE, |m| close(m, p, Group::Cycles150));
    m.load(CLOSING);
    m.when(NOT_ZERO, |m| close(m, p, Group::Minutes10));
    m.set(CLOSING, 0);
}

fn close(m: &mut impl Machine, p: &Params, group: Group) {
    let phases = p.phases.into();
    m.set(GROUP_FIRST, group.first(phases));
    m.set(SUMS_AT, p.layout.sums + if group == Group::Minutes10 { SUM_WORDS } else { 0 });
    m.load_constant(header(group));
    m.call("aggregate", |m| {
        m.task(Task::Aggregate.name(), |m| {
            m.store(OTHER_WORD);
            m.point(Index::Y, 0);
            m.load(HEADER_COUNT);
            set_whole_divisor(m);
            m.point_at(Index::X, SUMS_AT);
            m.point_at(Index::Z, GROUP_FIRST);
            m.set(SLOT, aggregated_words(phases));
            m.until(ZERO, aggregated_words(phases).into(), |m| {
                m.load(SUM_AT_X);
                divide(m);
                root_of_quotient(m);
                m.emit(Index::Z, 0);
                m.set(SUM_AT_X, 0);
                m.advance(Index::X, 2 * SUM_WORDS);
                m.advance(Index::Z, 1);
                m.increase(SLOT, -1);
            });
            m.point_at(Index::Z, BANK);
            m.point_at(Index::X, GROUP_FIRST);
            m.advance(Index::X, Group::Interval.last(phases) - EXTENT);
            m.load(HEADER_COUNT);
            m.emit(Index::X, 0);
            m.advance(Index::X, 1);
            m.load(OTHER_WORD);
            close_at(m, p);
        })
    });
}
