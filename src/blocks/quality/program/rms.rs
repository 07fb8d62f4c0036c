//! An interval's RMS, from the samples themselves, with a share of the one at each end.

use super::arithmetic::{divide, multiply};
use super::memory::*;
use super::{KERNEL_DELAY, aggregate, input, resample};
use crate::blocks::quality::engine::{Index, Machine, NEGATIVE, NOT_ZERO, Place};
use crate::blocks::quality::params::Params;

/// What is summed.
#[derive(Clone, Copy, PartialEq)]
enum Term {
    Sample,
    Square,
}

pub fn measure(m: &mut impl Machine, p: &Params) {
    // The samples beyond the ring's end.
    m.load(FINISH.top());
    m.add_constant(-i32::from(p.layout.ring_samples()));
    m.when(NEGATIVE, |m| m.load_constant(0));
    m.store(OTHER_WORD);

    sum(m, p, Term::Square);
    m.factor_of(1 << 14);
    m.load_product(LENGTH);
    m.store(DIVISOR);
    m.load(SUM);
    divide(m);
    m.copy(QUOTIENT.at(1), POWER);
    if p.removes_offset {
        // The mean is raised by half of the range, since only positive numbers are divided.
        sum(m, p, Term::Sample);
        m.factor_of(2);
        m.load_product(LENGTH);
        m.store(DIVISOR);
        m.load_product(SUM);
        m.add(LENGTH);
        divide(m);
        m.factor_of(4);
        m.load_product(QUOTIENT);
        m.add_constant(-(1_i64 << 31));
        m.at_most(i64::from(i16::MAX) << 16);
        m.store(REAL);
        input::follow_offset(m);
        multiply(m, REAL, REAL);
        m.store(SUM);
        m.load(POWER);
        m.sub(SUM);
        m.when(NEGATIVE, |m| m.load_constant(0));
        m.store(POWER);
    }
    aggregate::record(m, p);
}

/// Leaves the interval's `SUM`.
fn sum(m: &mut impl Machine, p: &Params, term: Term) {
    resample::point_to(m, p, ORIGIN);
    share_before(m, p, term, ORIGIN);
    m.load_negated(LONG);
    m.store(SUM);
    m.load(SAMPLES);
    m.sub(OTHER_WORD);
    add_terms(m, p, term);
    m.load(OTHER_WORD);
    m.when(NOT_ZERO, |m| {
        m.point_at(Index::X, PHASE_RING);
        m.load(OTHER_WORD);
        add_terms(m, p, term);
    });
    share_before(m, p, term, FINISH);
    m.load(LONG);
    m.add_to(SUM);
}

/// Adds the term of the sample at X to the accumulator.
#[inline(always)]
fn add_term(m: &mut impl Machine, p: &Params, term: Term) {
    let sample = AT_X.after(KERNEL_DELAY * p.phases);
    if term == Term::Square {
        m.factor(sample);
        m.add_product(sample);
    } else {
        m.add(sample);
    }
}

/// Leaves in `LONG` the share of that term which lies before a `place`.
fn share_before(m: &mut impl Machine, p: &Params, term: Term, place: Place) {
    m.load_constant(0);
    add_term(m, p, term);
    m.store(LONG);
    m.factor(place.upper().low());
    m.call("share", |m| {
        m.load_product(LONG);
        m.factor_of(i16::MIN);
        m.sub_product(LONG);
        m.store(LONG.at(1));
    });
}

/// Adds as many terms to `SUM` as the accumulator says.
fn add_terms(m: &mut impl Machine, p: &Params, term: Term) {
    m.call(if term == Term::Square { "squares" } else { "samples" }, |m| {
        m.point(Index::None, 0);
        m.load(SUM);
        m.repeat((p.longest_interval >> 17) as f64 + 1.0, |m| {
            add_term(m, p, term);
            m.advance(Index::X, p.phases);
        });
        m.store(SUM);
    });
}
