//! u2 and u0, from the three fundamentals. As in the core, both are shares of the larger of the turning sequences.

use super::aggregate::record_quotient;
use super::arithmetic::{divide, squared_length};
use super::memory::*;
use crate::blocks::quality::engine::{Machine, NEGATIVE, Place};
use crate::blocks::quality::params::Params;

/// Each sequence is found at three quarters of its size. These are ¼, −⅛ and √3/8, in 2⁻¹⁶.
const WHOLE: i16 = 16_384;
const COSINE: i16 = -8_192;
const SINE: i16 = 14_189;

pub fn measure(m: &mut impl Machine, p: &Params) {
    for (cosine, sine, power) in [(COSINE, SINE, POSITIVE), (COSINE, -SINE, NEGATIVE_SEQUENCE), (WHOLE, 0, POWER)] {
        m.set(MINUS_COS, -cosine);
        m.set(MINUS_SIN, -sine);
        sequence(m, p);
        m.store(power);
    }
    m.copy(POWER, FUNDAMENTAL);
    m.load(POSITIVE);
    m.store(DIVISOR);
    m.sub(NEGATIVE_SEQUENCE);
    m.when(NEGATIVE, |m| m.copy(NEGATIVE_SEQUENCE, DIVISOR));
    m.load(POSITIVE);
    m.add(NEGATIVE_SEQUENCE);
    m.sub(DIVISOR);
    divide(m);
    record_quotient(m, p);
    m.load(FUNDAMENTAL);
    divide(m);
    record_quotient(m, p);
}

/// Leaves the squared length of A, plus B turned forwards by an angle, plus C turned back by it.
fn sequence(m: &mut impl Machine, p: &Params) {
    m.call("sequence", |m| {
        let phases = |part: Place| [0, 1, 2].map(|phase| p.layout.of_phase(phase, part));
        let (real, imaginary) = (phases(PHASOR_REAL), phases(PHASOR_IMAGINARY));
        let parts = [(REAL, real, [imaginary[1], imaginary[2]]), (IMAGINARY, imaginary, [real[2], real[1]])];
        for (sum, [a, b, c], [added, subtracted]) in parts {
            m.factor_of(WHOLE);
            m.load_product(a);
            m.factor(MINUS_COS);
            m.sub_product(b);
            m.sub_product(c);
            m.factor(MINUS_SIN);
            m.add_product(added);
            m.sub_product(subtracted);
            m.store(sum.at(1));
        }
        squared_length(m);
    });
}
