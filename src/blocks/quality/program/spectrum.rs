//! From the transform to IEC 61000-4-7's subgroups, the THD and the signalling voltage.

use super::aggregate::{record, record_quotient};
use super::arithmetic::{divide, multiply, squared_length};
use super::memory::*;
use super::transform::{self, PAIRS};
use crate::blocks::quality::ORDERS;
use crate::blocks::quality::engine::{Index, Machine, NEGATIVE, NOT_NEGATIVE, ZERO};
use crate::blocks::quality::params::Params;

const THD_ORDERS: i32 = 40;

/// Records a phase's results, after its RMS.
pub fn measure(m: &mut impl Machine, p: &Params) {
    m.copy(LENGTH, DIVISOR);
    m.load_constant((131_072.0 / p.highest).round() as i64);
    divide(m);
    m.store(BIN_SCALE);
    m.set(BIN, 2);
    m.set(ORDERS_LEFT, ORDERS as i32);
    m.until(ZERO, ORDERS as f64, |m| {
        m.load_constant(p.cycles - 3);
        record_subgroup(m, p);
        m.load_constant(3);
        record_subgroup(m, p);
        m.load(ORDERS_LEFT);
        m.add_constant(-(ORDERS as i32));
        m.either(
            ZERO,
            |m| {
                m.store(DISTORTION);
                m.copy(POWER, FUNDAMENTAL);
            },
            |m| {
                m.add_constant(THD_ORDERS - 1);
                m.when(NOT_NEGATIVE, |m| {
                    m.load(POWER);
                    m.add_to(DISTORTION);
                });
            },
        );
        m.increase(ORDERS_LEFT, -1);
    });
    m.copy(FUNDAMENTAL, DIVISOR);
    m.load(DISTORTION);
    divide(m);
    record_quotient(m, p);

    m.set(POWER, 0);
    if let Some(hz) = p.signalling_hz {
        // The four nearest bins.
        m.set(LONG, (65_536.0 * hz / p.rate_hz).round() as i64);
        multiply(m, LONG, LENGTH);
        m.add_constant(-0x1_8000);
        m.store(BIN.at(1));
        m.times(4, |m| add_bin(m, p));
    }
    record(m, p);

    if p.phases == 3 {
        m.set(BIN, p.cycles);
        add_bin(m, p);
        m.copy(REAL, PHASOR_REAL);
        m.copy(IMAGINARY, PHASOR_IMAGINARY);
    }
}

/// Of as many bins as the accumulator says. It is zero beyond the design's orders.
fn record_subgroup(m: &mut impl Machine, p: &Params) {
    m.call("subgroup", |m| {
        m.point(Index::None, 0);
        m.set(POWER, 0);
        m.load(BIN);
        m.add_constant(-i32::from(p.limits.orders as u16 * p.cycles));
        let trips = f64::from(p.cycles) / 2.0 * p.limits.orders as f64 / ORDERS as f64;
        m.when(NEGATIVE, |m| m.repeat(trips, |m| add_bin(m, p)));
        record(m, p);
    });
}

/// Leaves `BIN`'s RMS phasor in `REAL` and `IMAGINARY`, adds its square to `POWER`, and goes on to the next.
fn add_bin(m: &mut impl Machine, p: &Params) {
    m.call("bin", |m| {
        correct(m, p);
        m.copy(BIN, ANGLE);
        transform::turn(m);
        m.load(BIN);
        m.point_reversed(Index::X);
        m.load_constant(PAIRS);
        m.sub(BIN);
        m.point_reversed(Index::Y);

        // The even points' transform and the odd points' both come from a number and its mirror.
        let ([own_real, own_imaginary], [real, imaginary]) = ([AT_X, AT_X.after(1)], [AT_Y, AT_Y.after(1)]);
        m.factor_of(i16::MIN);
        m.load_negated_product(own_real);
        m.sub_product(real);
        m.factor(MINUS_COS);
        m.sub_product(own_imaginary);
        m.sub_product(imaginary);
        m.factor(MINUS_SIN);
        m.add_product(own_real);
        m.sub_product(real);
        m.store(REAL);
        m.load_product(own_imaginary);
        m.add_product(imaginary);
        m.factor(MINUS_COS);
        m.add_product(own_real);
        m.sub_product(real);
        m.factor_of(i16::MIN);
        m.sub_product(own_imaginary);
        m.add_product(imaginary);
        m.store(IMAGINARY);

        for part in [REAL, IMAGINARY] {
            multiply(m, CORRECTION, part);
            m.store(part);
        }
        squared_length(m);
        m.add_to(POWER);
        m.increase(BIN, 1);
    });
}

/// Leaves `BIN`'s `CORRECTION`, a polynomial in the square of its frequency.
#[inline(always)]
fn correct(m: &mut impl Machine, p: &Params) {
    m.factor(BIN);
    m.load_product(BIN_SCALE);
    m.store(WORD.at(1));
    m.factor(WORD);
    m.load_product(WORD);
    for _ in 1..4 {
        m.add_product(WORD);
    }
    m.add_constant(-(1_i64 << 31));
    m.store(WORD.at(1));
    m.factor(WORD);
    let [lower @ .., highest] = p.correction;
    m.set(CORRECTION, highest);
    for coefficient in lower.into_iter().rev() {
        m.load_product(CORRECTION);
        m.add_constant(i64::from(coefficient) << 16);
        m.store(CORRECTION.at(1));
    }
}
