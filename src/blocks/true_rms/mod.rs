//! True RMS over a window with a fraction of a sample.
#![doc = include_str!("theory.md")]

mod routine;

use fixed::types::U24F8;

use crate::Design;
use crate::blocks::datapath_block;
use crate::fabric::datapath::{Counts, Flag, History, Layout, Machine, Routine, Word, factor, samples};
pub(crate) use routine::{Params, Squares};

datapath_block! {
    /// The true RMS in hardware.
    pub struct TrueRms runs Alone;
    inputs {
        /// The voltage, without offset, in counts.
        voltage: i16 [16],
        /// The period in samples, which the `[rms]` settings may halve or ignore.
        period: U24F8 [18],
    }
    outputs {
        /// The RMS in counts. Until the window is full, it is that of the samples so far.
        true_rms: u16 [16] = rms >> 14,
        /// The window is full.
        true_rms_valid: bool [1] = full >> 31,
    }
}

crate::fabric::datapath::state! {
    struct Alone<M>(params: Params) {
        squares: Squares<M> = Squares::new(params),
        rms: Word<M, Counts>,
        full: Flag<M>,
    }
}

impl<M: Machine> Alone<M> {
    fn build(design: &Design, layout: &mut Layout) -> Self {
        Self::new(Params::new(design, layout))
    }
}

impl<M: Machine> Routine<M> for Alone<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        // The port is unsigned, so the sign that the shift copies is masked off.
        let period = inputs[1]
            .times(factor(1.0 / 64.0))
            .masked((1024 << 16) - 1)
            .read_as()
            .clamp(samples(2.0), self.params.longest);
        self.squares.push(inputs[0].input_counts(), history);
        (self.rms, self.full) = self.squares.rms(self.squares.chosen_window(period), history);
    }
}
