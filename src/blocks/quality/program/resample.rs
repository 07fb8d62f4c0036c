//! From an interval's samples to 2,048 points that divide it evenly.

use super::memory::*;
use crate::blocks::quality::engine::{Index, Machine, NOT_NEGATIVE, Place};
use crate::blocks::quality::kernel::{STEPS, TAPS};
use crate::blocks::quality::params::Params;

/// No sum in the transform is more than 4/π times the largest point.
const LARGEST_POINT: i64 = 25_600 << 16;

pub fn start(m: &mut impl Machine, p: &Params) {
    for (phase, early) in (0..p.phases).zip(p.early).filter(|(_, early)| *early != 0) {
        m.set(p.layout.of_phase(phase, EARLY), early);
    }
    // Its later half, two entries at a time, and then that half's mirror image.
    let half = p.kernel.entries.len() as u16;
    for (at, [first, second]) in (KERNEL + half..).step_by(2).zip(p.kernel.entries.as_chunks().0) {
        m.set(Place::new(Index::None, at, 2), i64::from(*first) + (i64::from(*second) << 16));
    }
    m.times(half, |m| {
        m.point_at(Index::X, WORD);
        m.load_negated(WORD);
        m.point(Index::Y, 0);
        m.copy(AT_X.after(KERNEL + half), AT_Y.after(KERNEL + half));
        m.increase(WORD, 1);
    });
}

/// Points X to this phase's sample before a place in the ring.
#[inline(always)]
pub fn point_to(m: &mut impl Machine, p: &Params, place: Place) {
    // One phase's program has no instruction to spare.
    if p.phases == 1 {
        m.load(place.top());
    } else {
        m.factor_of(p.phases as i16);
        m.load_product(place.top());
    }
    m.add(PHASE_RING);
    m.point(Index::X, 0);
}

/// Stores a place that may have passed the ring's end.
#[inline(always)]
pub fn store_in_ring(m: &mut impl Machine, p: &Params, place: Place) {
    m.store(place);
    m.load(place.top());
    m.add_constant(-i32::from(p.layout.ring_samples()));
    m.when(NOT_NEGATIVE, |m| m.store(place.top()));
}

/// Leaves the samples from X on, weighted by the kernel's row at Y, in 2⁻¹⁵ counts. Y moves on to the next row.
#[inline(always)]
fn weigh(m: &mut impl Machine, p: &Params) {
    m.call("weigh", |m| {
        m.factor(AT_X);
        m.load_product(AT_Y.after(KERNEL));
        for tap in 1..TAPS as u16 {
            m.factor(AT_X.after(tap * p.phases));
            m.add_product(AT_Y.after(KERNEL + tap * STEPS as u16));
        }
        m.advance(Index::Y, 1);
    });
}

pub fn interval(m: &mut impl Machine, p: &Params) {
    let (between, difference) = (WORD, OTHER_WORD);
    m.factor_of((65_536 / i32::from(POINTS)) as i16);
    m.load_product(LENGTH);
    m.store(STRIDE);
    m.load(ORIGIN);
    if p.phases == 1 {
        m.store(POSITION);
    } else {
        m.add(EARLY.at(1));
        store_in_ring(m, p, POSITION);
    }
    m.load_constant(0);
    m.point(Index::Z, 0);
    m.times(POINTS, |m| {
        point_to(m, p, POSITION);
        // A later point is an earlier row. What is left over is the way to the next row, less a half.
        m.factor_of(STEPS as i16);
        m.load_negated_product(POSITION.upper().low());
        m.add_constant(((STEPS as i64) << 15) - 0x8000);
        m.point(Index::Y, 1);
        m.store(between);
        weigh(m, p);
        m.store(LONG);
        weigh(m, p);
        m.sub(LONG);
        m.store(difference.at(1));
        m.factor_of(2);
        m.add_product(LONG);
        m.factor(between);
        m.add_product(difference);
        m.add_product(difference);
        m.within(LARGEST_POINT);
        m.store(AT_X.via(Index::Z).at(1));
        m.advance(Index::Z, 1);
        m.load(POSITION);
        m.add(STRIDE);
        store_in_ring(m, p, POSITION);
    });
    m.point_at(Index::Z, BANK);
}
