//! From Pinst to Pst and Plt. Pinst is counted in classes that are spaced as floating-point numbers are.

use super::arithmetic::{clear, divide, halve, root, smooth};
use super::memory::*;
use super::{Group, close, each_phase};
use crate::blocks::quality::engine::{Index, Machine, NEGATIVE, NOT_NEGATIVE, Place, ZERO};
use crate::blocks::quality::params::Params;

/// The lowest class's Pinst, in 2⁻¹⁴.
const LOWEST: i64 = 16;
const CLASSIFIED: Place = of(Group::Pst, HEADER_COUNT);
/// The per cent of the time for which each level is exceeded, and that level's weight in the square of Pst.
const PERCENTILES: [(&[f64], f64); 5] = [
    (&[80.0, 50.0, 30.0], 0.08),
    (&[17.0, 13.0, 10.0, 8.0, 6.0], 0.28),
    (&[4.0, 3.0, 2.2], 0.0657),
    (&[1.5, 1.0, 0.7], 0.0525),
    (&[0.1], 0.0314),
];
const PST_IN_PLT: i16 = 12;

/// About 50 times a second. It also follows the level.
#[inline(always)]
pub fn classify(m: &mut impl Machine, p: &Params) {
    let per_octave = p.layout.classes_per_octave;
    each_phase(m, p, |m| {
        m.factor_of(p.level_smoothing);
        smooth(m, LOW_3, LEVEL);
        m.load(LEVEL);
        m.when(NEGATIVE, |m| m.load_constant(0));
        m.store(DIVISOR);
        m.load_constant(p.flicker.normaliser);
        divide(m);
        m.store(NORMALISER);

        m.load(SETTLING_LEFT);
        m.when(ZERO, |m| {
            m.load(PINST.upper());
            m.at_least(LOWEST);
            m.store(LONG);
            m.load(BANK);
            m.add_constant(CLASSES + (OCTAVES - 1) * per_octave);
            m.store(CLASS);
            // Doubled until it is from 2²⁹ to 2³⁰, where its top word tells the class in that octave.
            m.factor_of(2);
            m.until(NOT_NEGATIVE, OCTAVES.into(), |m| {
                m.increase(CLASS, -i32::from(per_octave));
                m.load_product(LONG);
                m.store(LONG);
                m.add_constant(-(1 << 29));
            });
            m.factor_of(8 * per_octave as i16);
            m.load_product(LONG.top());
            m.add(CLASS.at(1));
            m.add_constant(-0x8000);
            m.point(Index::X, 1);
            m.increase(AT_X, 1);
        });
    });
    m.load(SETTLING_LEFT);
    m.when(ZERO, |m| m.increase(CLASSIFIED, 1));
}

pub fn close_pst(m: &mut impl Machine, p: &Params) {
    let (per_octave, phases) = (p.layout.classes_per_octave, p.phases.into());
    each_phase(m, p, |m| {
        m.point_at(Index::X, BANK);
        m.copy(AT_X.after(CLASSES), COUNTED);
        let step = 2 * LOWEST / i64::from(per_octave);
        m.set(CLASS_LEVEL, 2 * LOWEST + step);
        m.set(CLASS_STEP, step);
        m.set(OCTAVE_LEFT, per_octave);
        m.set(SEVERITY, 0);
        for (percents, weight) in PERCENTILES {
            m.set(WEIGHT, (131_072.0 * weight / percents.len() as f64).round() as i16);
            for percent in percents {
                m.load_constant((327.68 * (100.0 - percent)).round() as i16);
                add_percentile(m, p);
            }
        }
        m.point_at(Index::X, PHASE);
        m.load(SEVERITY);
        root(m);
        m.emit(Index::X, Group::Pst.first(phases));

        // In 2⁻⁹, as far as a word goes.
        m.at_most(63 << 16);
        m.store(LONG);
        m.factor_of(512);
        m.load_product(LONG);
        m.store(WORD.at(1));
        cube(m);
        m.add_to(CUBES);
        m.point_at(Index::X, BANK);
        m.advance(Index::X, CLASSES);
        clear(m, OCTAVES * per_octave + 1);
    });
    m.load(of(Group::Pst, HEADER_FLAGGED));
    m.add_to(of(Group::Plt, HEADER_FLAGGED));
    m.load(NOW);
    close(m, p, Group::Pst);
    m.increase(of(Group::Plt, HEADER_COUNT), 1);
    m.add_constant(-PST_IN_PLT);
    m.when(ZERO, |m| close_plt(m, p));
}

/// Moves X up the classes until they hold the share that is in the accumulator, in 2⁻¹⁵, and adds the level at which
/// they do, as if that class's values were spread evenly.
fn add_percentile(m: &mut impl Machine, p: &Params) {
    let per_octave = p.layout.classes_per_octave;
    m.call("percentile", |m| {
        m.store(PERCENTILE);
        m.until(NOT_NEGATIVE, f64::from(OCTAVES * per_octave) / 15.0 + 1.0, |m| {
            m.copy(AT_X.after(CLASSES).at(1), DIVISOR);
            m.factor_of(i16::MIN);
            m.load_negated_product(COUNTED);
            m.factor(PERCENTILE);
            m.sub_product(CLASSIFIED);
            m.when(NEGATIVE, |m| {
                m.advance(Index::X, 1);
                m.load(AT_X.after(CLASSES));
                m.add_to(COUNTED);
                m.increase(OCTAVE_LEFT, -1);
                m.when(ZERO, |m| {
                    m.set(OCTAVE_LEFT, per_octave);
                    m.load(CLASS_STEP);
                    m.add_to(CLASS_STEP);
                });
                m.load(CLASS_STEP);
                m.add_to(CLASS_LEVEL);
                m.load_constant(-1);
            });
        });
        // The quotient's top word is the part of the class that lies beyond the share, in 2⁻¹³.
        divide(m);
        m.factor(QUOTIENT.top());
        m.load_product(CLASS_STEP);
        m.store(LONG.at(1));
        m.factor_of(-8);
        m.load_product(LONG);
        m.add(CLASS_LEVEL);
        m.store(LONG);
        m.factor(WEIGHT);
        m.load_product(LONG);
        m.add_to(SEVERITY);
    });
}

/// Leaves a sixteenth of the cube of `WORD`.
fn cube(m: &mut impl Machine) {
    m.call("cube", |m| {
        m.factor(WORD);
        m.load_product(WORD);
        m.store(LONG);
        m.factor_of(4_096);
        m.load_product(LONG);
        m.store(LONG.at(1));
        m.factor(WORD);
        m.load_product(LONG);
    });
}

/// The cube root of the mean cube, a bit at a time.
fn close_plt(m: &mut impl Machine, p: &Params) {
    each_phase(m, p, |m| {
        m.set(OTHER_WORD, 0);
        m.set(ROOT_BIT, 1 << 14);
        m.times(15, |m| {
            m.load(OTHER_WORD);
            m.add(ROOT_BIT);
            m.store(WORD);
            cube(m);
            m.store(RADICAND);
            m.load(CUBES);
            m.factor_of(PST_IN_PLT);
            m.sub_product(RADICAND);
            m.when(NOT_NEGATIVE, |m| m.copy(WORD, OTHER_WORD));
            halve(m, ROOT_BIT);
        });
        m.set(CUBES, 0);
        m.point_at(Index::X, PHASE);
        m.factor_of(128);
        m.load_product(OTHER_WORD);
        m.emit(Index::X, Group::Plt.first(p.phases.into()));
    });
    m.load(NOW);
    close(m, p, Group::Plt);
}
