//! The FFT of the points, taken in pairs as 1,024 complex numbers. Each stage halves them, and the results lie in the
//! order of their reversed numbers.

use super::arithmetic::halve;
use super::memory::*;
use crate::blocks::quality::engine::{Index, Machine, NEGATIVE, ZERO};

/// The complex numbers, and the angles in half a turn.
pub const PAIRS: u16 = POINTS / 2;
const STAGES: u32 = PAIRS.ilog2();

/// Makes the sines by their second difference. They are negated, since only −1 fits a word.
pub fn start(m: &mut impl Machine) {
    let (sine, slope, angle) = (SUM, POWER, std::f64::consts::PI / f64::from(PAIRS));
    m.set(sine, 0);
    m.point(Index::X, 0);
    m.set(slope, (-angle.sin() * 2_f64.powi(47)).round() as i64);
    m.factor_of(((1.0 - angle.cos()) * 2_f64.powi(32)).round() as i16);
    m.times(QUARTER + 1, |m| {
        m.copy(sine.top(), AT_X.after(SINES));
        m.advance(Index::X, 1);
        m.load(slope);
        m.add_to(sine);
        m.load_negated_product(sine.top());
        m.sub_product(sine.top());
        m.add_to(slope);
    });
}

/// Leaves `MINUS_COS` and `MINUS_SIN` of an `ANGLE` below half a turn.
pub fn turn(m: &mut impl Machine) {
    m.call("turn", |m| {
        let sine = AT_X.after(SINES);
        m.load_constant(QUARTER);
        m.sub(ANGLE);
        m.either(
            NEGATIVE,
            |m| {
                m.add_constant(QUARTER);
                m.point(Index::Y, 0);
                m.load(ANGLE);
                m.add_constant(-i32::from(QUARTER));
                m.point(Index::X, 0);
                m.load_negated(sine);
            },
            |m| {
                m.point(Index::X, 0);
                m.point_at(Index::Y, ANGLE);
                m.load(sine);
            },
        );
        m.store(MINUS_COS);
        m.copy(sine.via(Index::Y), MINUS_SIN);
    });
}

pub fn points(m: &mut impl Machine) {
    let groups = f64::from(PAIRS - 1) / f64::from(STAGES);
    m.set(SPAN, PAIRS / 2);
    m.set(GROUPS, 1);
    m.until(ZERO, STAGES.into(), |m| {
        m.set(GROUP, 0);
        m.store(ANGLE);
        m.until(ZERO, groups, |m| {
            turn(m);
            m.load(GROUP);
            m.point_reversed(Index::X);
            m.add(GROUPS);
            m.point_reversed(Index::Y);
            m.point_at(Index::None, SPAN);
            m.add(SPAN);
            m.add_to(ANGLE);
            m.repeat(f64::from(PAIRS / 2) / groups, butterfly);
            m.increase(GROUP, 1);
            m.sub(GROUPS);
        });
        halve(m, SPAN);
        m.load(GROUPS);
        m.add_to(GROUPS);
        m.add_constant(-i32::from(PAIRS));
    });
}

/// With a at X and b at Y, they become (a ± w·b) / 2.
#[inline(always)]
fn butterfly(m: &mut impl Machine) {
    let (a, b, new_a) = ([AT_X, AT_X.after(1)], [AT_Y, AT_Y.after(1)], [WORD, OTHER_WORD]);
    m.factor(MINUS_COS);
    m.load_negated_product(b[1]);
    m.factor(MINUS_SIN);
    m.add_product(b[0]);
    m.factor_of(i16::MIN);
    m.sub_product(a[1]);
    m.store(new_a[1].at(1));
    m.load_negated_product(a[0]);
    m.factor(MINUS_COS);
    m.sub_product(b[0]);
    m.factor(MINUS_SIN);
    m.sub_product(b[1]);
    m.store(new_a[0].at(1));
    for part in 0..2 {
        m.load(a[part]);
        m.sub(new_a[part]);
        m.store(b[part]);
        m.copy(new_a[part], a[part]);
    }
    m.advance(Index::X, 2);
    m.advance(Index::Y, 2);
}
