//! Each phase's gain and offset.
//!
//! The meter does not take the core's corrected voltage, whose offset follows each cycle's mean and so is moved by
//! flicker and interharmonics. Here an offset reaches no bin, and is taken from the squares as a whole interval's mean.

use super::memory::*;
use crate::blocks::quality::engine::Machine;
use crate::blocks::quality::params::Params;

/// Nearly, in 2⁻¹⁴ counts.
const FULL_SCALE: i64 = 8_191 << 16;
/// As in the core, a quarter of full scale.
const LARGEST_OFFSET: i64 = 8_192 << 16;

/// Calibrates the sample at X where it lies, and adds it to the block.
#[inline(always)]
pub fn gather(m: &mut impl Machine, p: &Params) {
    for (phase, calibration) in (0..p.phases).zip(&p.calibrations) {
        let sample = AT_X.after(phase);
        if let Some(calibration) = calibration {
            m.factor_of(calibration.gain);
            m.load_product(sample);
            m.add_constant(-calibration.offset);
            m.within(FULL_SCALE);
            m.store(LONG);
            m.factor_of(4);
            m.load_product(LONG);
            m.store(sample.at(1));
        }
        m.factor(sample);
        m.load_product(sample);
        m.add_to(p.layout.of_phase(phase, SQUARES));
        if p.removes_offset {
            m.load(sample);
            m.add_to(p.layout.of_phase(phase, SAMPLE_SUM));
        }
    }
}

/// Ends a phase's block, and leaves its `ENERGY`.
#[inline(always)]
pub fn end_block(m: &mut impl Machine, p: &Params) {
    if p.removes_offset {
        m.factor_of(p.block_samples as i16);
        m.load_product(OFFSET);
        m.factor_of(2);
        m.sub_product(SAMPLE_SUM);
        m.store(LONG);
        m.factor(OFFSET);
        m.load_product(LONG);
        m.add_to(SQUARES);
    }
    m.factor_of(p.block_scale);
    m.load_product(SQUARES);
    m.store(ENERGY.at(1));
    m.set(SQUARES, 0);
    m.store(SAMPLE_SUM);
}

/// Takes an interval's mean, in 2⁻¹⁶ counts, from the accumulator.
#[inline(always)]
pub fn follow_offset(m: &mut impl Machine) {
    m.within(LARGEST_OFFSET);
    m.store(OFFSET.at(1));
}
