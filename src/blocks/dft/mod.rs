//! The CORDIC-based three-bin DFT: frequency, the fundamental, THD+N and the rate of change of frequency.
#![doc = include_str!("theory.md")]

mod bins;
mod params;
mod polynomial;
mod quality;
mod routine;
mod solution;
mod twiddles;

use fixed::types::{I8F8, U0F16, U12F20};

use crate::Design;
use crate::blocks::datapath_block;
use crate::fabric::datapath::{History, Layout, Machine, Routine, Word, Zero};
pub(crate) use bins::Bins;
pub(crate) use params::{Params, Window};
pub(crate) use routine::ThreeBin;
pub(crate) use solution::{Fundamental, Solution, amplitude_of};
pub(crate) use twiddles::Twiddles;

datapath_block! {
    /// The three-bin DFT in hardware.
    pub struct Dft runs ThreeBin;
    inputs {
        /// The voltage in counts. An offset matters only to THD+N, and where the bin is no higher than the order.
        voltage: i16 [16],
        /// No step is in the window. It may be tied high.
        steady: bool [1],
    }
    outputs {
        /// The frequency at the window's centre, in hertz, refreshed every four samples.
        frequency: U12F20 [28] = hertz >> 0,
        /// The window is full and steady, and holds a fundamental in range. It also covers the `fundamental` ports.
        frequency_valid: bool [1] = valid >> 31,
        /// Peak of the fundamental, in counts.
        fundamental: u16 [16] = fundamental.amplitude >> 14,
        /// Phase of the fundamental at this sample, in turns.
        fundamental_phase: U0F16 [16] = fundamental.phase >> 16,
        /// THD+N over two cycles, as a fraction of the fundamental.
        thd: U0F16 [16] = quality.thd >> 14,
        /// `thd` is valid.
        thd_valid: bool [1] = quality.valid >> 31,
        /// Rate of change of frequency over two cycles, in hertz per second.
        rocof: I8F8 [16] = quality.rocof >> 8,
        /// `rocof` is valid.
        rocof_valid: bool [1] = quality.valid >> 31,
    }
}

impl<M: Machine> ThreeBin<M> {
    fn build(design: &Design, layout: &mut Layout) -> Self {
        Self::new(Params::new(design, layout.line(design.dft.samples())))
    }
}

impl<M: Machine> Routine<M> for ThreeBin<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        let sample = inputs[0].input_counts();
        self.wave().push(history, sample);
        self.slide(sample, Zero.into(), history);
        (self.steady, self.clean) = (inputs[1].negative(), true.into());
    }

    #[inline(always)]
    fn in_slot(&mut self, slot: usize, _: &mut impl History<M>) {
        self.work_in_slot(slot, Zero.into());
    }
}
