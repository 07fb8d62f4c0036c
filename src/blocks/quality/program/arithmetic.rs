//! Division, the square root, and other steps that several parts share.

use super::memory::*;
use crate::blocks::quality::engine::{Index, Machine, NEGATIVE, NOT_NEGATIVE, Place, ZERO};
use crate::blocks::quality::lamp::Section;

/// Leaves 2³⁰ times the accumulator over `DIVISOR` in the accumulator and in `QUOTIENT`. Both are from 0 to 2⁴⁶, and it
/// saturates just below 2³⁰.
pub fn divide(m: &mut impl Machine) {
    m.call("divide", |m| {
        m.sub(DIVISOR);
        m.when(NOT_NEGATIVE, |m| m.load_constant(0));
        m.add(DIVISOR);
        m.store(REMAINDER);
        m.set(QUOTIENT, 0);
        m.factor_of(2);
        m.times(30, |m| {
            m.load_product(REMAINDER);
            m.sub(DIVISOR);
            m.either(
                NEGATIVE,
                |m| {
                    m.add(DIVISOR);
                    m.store(REMAINDER);
                    m.load_constant(0);
                },
                |m| {
                    m.store(REMAINDER);
                    m.load_constant(1);
                },
            );
            m.add_product(QUOTIENT);
            m.store(QUOTIENT);
        });
    });
}

/// Makes [`divide`] give the plain quotient by the number in the accumulator.
#[inline(always)]
pub fn set_whole_divisor(m: &mut impl Machine) {
    m.store(WORD);
    m.factor_of(1 << 14);
    m.load_product(WORD.at(1));
    m.store(DIVISOR);
}

/// Leaves the root of the accumulator in it and in `ROOT`: a multiple of 8 below 2²³.
pub fn root(m: &mut impl Machine) {
    m.call("root", |m| {
        m.store(RADICAND);
        m.set(ROOT, 0);
        m.set(ROOT_BIT, 1 << 22);
        m.times(20, |m| {
            m.load(ROOT);
            m.add(ROOT_BIT);
            m.store(TRIAL);
            m.load(RADICAND);
            m.factor(TRIAL.low());
            m.sub_product(TRIAL);
            m.factor(TRIAL.top());
            m.sub_product(TRIAL.at(1));
            m.when(NOT_NEGATIVE, |m| m.copy(TRIAL, ROOT));
            halve(m, ROOT_BIT);
        });
        m.load(ROOT);
    });
}

/// The same for a `QUOTIENT` that is in counts squared. The root is in 2⁻⁸ counts.
#[inline(always)]
pub fn root_of_quotient(m: &mut impl Machine) {
    m.load(QUOTIENT.at(1));
    root(m);
}

#[inline(always)]
pub fn halve(m: &mut impl Machine, place: Place) {
    m.factor_of(i16::MIN);
    m.load_negated_product(place);
    m.store(place.at(1));
}

/// Leaves the product of two numbers of two words, over 2¹⁶. That of their low words is dropped.
#[inline(always)]
pub fn multiply(m: &mut impl Machine, a: Place, b: Place) {
    m.factor(a.top());
    m.load_product(b);
    m.factor(a.low());
    m.add_product(b.top());
}

/// The same for the squared length of `REAL` and `IMAGINARY`.
#[inline(always)]
pub fn squared_length(m: &mut impl Machine) {
    m.factor(REAL.top());
    m.load_product(REAL);
    m.add_product(REAL.low());
    m.factor(IMAGINARY.top());
    m.add_product(IMAGINARY);
    m.add_product(IMAGINARY.low());
}

/// Raises `place` to the accumulator, if that is higher.
#[inline(always)]
pub fn raise(m: &mut impl Machine, place: Place) {
    m.sub(place);
    m.when(NOT_NEGATIVE, |m| m.add_to(place));
}

/// One step of a pair of poles.
#[inline(always)]
pub fn resonate(m: &mut impl Machine, section: Section, input: Place, band: Place, low: Place) {
    m.load(band.at(1));
    m.factor_of(section.damping);
    m.sub_product(band);
    m.factor_of(section.turn);
    m.add_product(input);
    m.sub_product(low);
    m.store(band.at(1));
    m.load(low.at(1));
    m.add_product(band);
    m.store(low.at(1));
}

/// Moves `state` towards `input` by the factor, in 2⁻¹⁶. A state of three words has one of fraction.
#[inline(always)]
pub fn smooth(m: &mut impl Machine, input: Place, state: Place) {
    let (kept, whole) = if state.words == 3 { (state, state.upper()) } else { (state.at(1), state) };
    m.load(kept);
    m.add_product(input);
    m.sub_product(whole);
    m.store(kept);
}

/// Clears so many `words` from X.
#[inline(always)]
pub fn clear(m: &mut impl Machine, words: u16) {
    m.load_constant(words);
    m.point(Index::None, 0);
    m.load_constant(0);
    m.repeat(words.into(), |m| {
        m.store(AT_X);
        m.advance(Index::X, 1);
    });
}

/// Moves a ring's `slot` on by one of its `length`.
#[inline(always)]
pub fn rotate(m: &mut impl Machine, slot: Place, length: u16) {
    m.increase(slot, 1);
    m.add_constant(-i32::from(length));
    m.when(ZERO, |m| m.store(slot));
}
