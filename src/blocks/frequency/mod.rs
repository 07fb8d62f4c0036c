//! What both cores make of the DFT's frequency.

pub mod flicker;
pub mod trip;

use crate::fabric::datapath::{Counts, Flag, Machine, Word, factor};

/// Noise, or a tone far from the bins, gives some frequency too. A real fundamental is most of the voltage.
#[inline(always)]
pub fn is_dominant<M: Machine>(fundamental: Word<M, Counts>, cycle_rms: Word<M, Counts>) -> Flag<M> {
    fundamental.above(cycle_rms.times(factor(0.7)))
}
