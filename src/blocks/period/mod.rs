//! The period tracker: each sample against the one a period earlier.
#![doc = include_str!("theory.md")]

mod params;
mod routine;

use fixed::types::U24F8;

use crate::Design;
use crate::blocks::datapath_block;
use crate::fabric::datapath::{History, Layout, Machine, Routine, Word};
pub(crate) use params::{Params, SUM_SCALE, span_radians};
pub(crate) use routine::{Comparison, Tracker};

datapath_block! {
    /// The period tracker in hardware.
    pub struct Period runs Tracker;
    inputs {
        /// The voltage, with whatever offset it has, in counts.
        voltage: i16 [16],
    }
    outputs {
        /// The period in samples: nominal until it has been measured, and held through steps and outages.
        period: U24F8 [18] = shown_period >> 8,
        /// The input's offset, in counts.
        offset: i16 [16] = offset >> 14,
        /// An alternating voltage above 5% of nominal is present.
        signal: bool [1] = signal >> 31,
        /// The input is stuck at a level, or is DC.
        stuck: bool [1] = stuck >> 31,
        /// The period and the offset have been measured.
        settled: bool [1] = settled >> 31,
    }
}

impl<M: Machine> Tracker<M> {
    fn build(design: &Design, layout: &mut Layout) -> Self {
        let wave = layout.line(Params::reach(&design.scale));
        Self::new(Params::new(design, wave, layout))
    }
}

impl<M: Machine> Routine<M> for Tracker<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        self.compare(inputs[0].input_counts(), false.into(), history);
    }

    #[inline(always)]
    fn in_slot(&mut self, slot: usize, history: &mut impl History<M>) {
        self.work_in_slot(slot, history);
    }
}
