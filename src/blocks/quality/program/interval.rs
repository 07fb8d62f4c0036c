//! The 10/12-cycle intervals. Each starts where the last ended, between two samples.

use super::memory::*;
use super::{Group, KERNEL_DELAY, LOOKAHEAD, Task, aggregate, close, cycles, each_phase};
use super::{resample, rms, spectrum, transform, unbalance};
use crate::blocks::quality::engine::{Index, Machine, NOT_NEGATIVE};
use crate::blocks::quality::params::Params;
use crate::blocks::quality::results::{EXTENT, START_FRACTION, aggregated_words};

pub fn start(m: &mut impl Machine) {
    m.set(ORIGIN, -(1_i64 << 31));
    m.load_constant(KERNEL_DELAY);
    for group in [Group::Interval, Group::Cycles150, Group::Minutes10] {
        m.store(of(group, HEADER_START));
    }
}

/// For each block.
#[inline(always)]
pub fn follow(m: &mut impl Machine, p: &Params) {
    m.increase(AGE, i64::from(p.block_samples) << 16);
    m.sub(LENGTH);
    m.add_constant(-(i64::from(LOOKAHEAD) << 16));
    m.when(NOT_NEGATIVE, |m| m.task(Task::Interval.name(), |m| measure(m, p)));
}

fn measure(m: &mut impl Machine, p: &Params) {
    let (phases, layout) = (p.phases.into(), p.layout);
    m.load_negated(LENGTH);
    m.add_to(AGE);
    m.load(ORIGIN);
    m.add(LENGTH.at(1));
    m.store(FINISH);
    m.load(FINISH.top());
    m.sub(ORIGIN.top());
    m.store(SAMPLES);
    m.set(SLOT, 0);

    m.load_constant(layout.ring);
    m.point(Index::X, 0);
    m.load_constant(layout.ring_end);
    m.point(Index::Y, 0);
    m.times(LOOKAHEAD * p.phases, |m| {
        m.copy(AT_X, AT_Y);
        m.advance(Index::X, 1);
        m.advance(Index::Y, 1);
    });
    each_phase(m, p, |m| {
        m.task(Task::Transform.name(), |m| {
            if p.phases == 1 {
                m.load_constant(layout.ring);
            } else {
                m.load(PHASE);
                m.add_constant(layout.ring);
            }
            m.store(PHASE_RING);
            rms::measure(m, p);
            resample::interval(m, p);
            transform::points(m);
            spectrum::measure(m, p);
        })
    });
    if p.phases == 3 {
        unbalance::measure(m, p);
    }
    each_phase(m, p, |m| {
        m.point_at(Index::X, PHASE);
        m.load(HIGHEST_PINST);
        m.emit(Index::X, aggregated_words(phases));
        m.set(HIGHEST_PINST, 0);
    });

    let last = Group::Interval.last(phases);
    m.load(ORIGIN.upper().low());
    m.add_constant(0x8000);
    m.emit(Index::None, last - START_FRACTION);
    m.load(LENGTH);
    m.emit(Index::None, last - EXTENT);
    m.load(FINISH);
    resample::store_in_ring(m, p, ORIGIN);
    cycles::judge_lock(m, p);
    aggregate::count_interval(m);
    m.load(of(Group::Interval, HEADER_START));
    m.add(SAMPLES);
    close(m, p, Group::Interval);
    aggregate::close_those_due(m, p);
}
