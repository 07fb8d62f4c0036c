//! A single-phase PLL on an all-pass quadrature signal.
#![doc = include_str!("theory.md")]

mod routine;

use fixed::types::{U0F16, U12F20};

use crate::Design;
use crate::blocks::datapath_block;
use crate::fabric::datapath::{History, Layout, Machine, Routine, Word};
pub(crate) use routine::{Loop, Params};

datapath_block! {
    /// The PLL in hardware.
    pub struct Pll runs Loop;
    inputs {
        /// The voltage, without offset, in counts.
        voltage: i16 [16],
    }
    outputs {
        /// The phase at this sample, in turns: the voltage is its peak times the sine of this.
        phase: U0F16 [16] = phase >> 16,
        /// The loop's smoothed frequency, in hertz.
        pll_frequency: U12F20 [28] = hertz >> 0,
        /// Peak voltage from the all-pass dq pair, in counts.
        dq_amplitude: u16 [16] = amplitude >> 14,
        /// The loop follows the input. While it is low, `phase` coasts or is pulling in.
        locked: bool [1] = locked >> 31,
    }
}

impl<M: Machine> Loop<M> {
    fn build(design: &Design, _: &mut Layout) -> Self {
        Self::new(Params::new(&design.scale))
    }
}

impl<M: Machine> Routine<M> for Loop<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], _: &mut impl History<M>) {
        self.follow(inputs[0].input_counts());
    }

    #[inline(always)]
    fn in_slot(&mut self, slot: usize, _: &mut impl History<M>) {
        self.work_in_slot(slot);
    }
}
