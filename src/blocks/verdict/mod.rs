//! Fast sag and swell verdicts, and the peak voltage after a step.
//!
//! Samples beyond the level, judged against the waveform one period earlier, add up to a verdict. So does
//! a half-cycle true RMS beyond it, which catches a slow slide and holds the verdict until the voltage is back.

pub(crate) mod across;
mod evidence;
mod params;
mod routine;

use crate::Design;
use crate::blocks::datapath_block;
use crate::blocks::{period, true_rms};
use crate::fabric::datapath::{History, Layout, Machine, Routine, Word};
#[cfg(feature = "program")]
pub(crate) use params::MOST_IMMUNITY_PERCENT;
pub(crate) use params::{Levels, Params};
pub(crate) use routine::{Judge, Rota};

datapath_block! {
    /// The verdicts in hardware, with the period tracker and the true RMS that they need.
    pub struct Verdict runs Judge;
    inputs {
        /// The voltage, with whatever offset it has, in counts.
        voltage: i16 [16],
        /// The early warning for this sample, which starts a new fit of `peak`. It may be tied low.
        disturbance: bool [1],
    }
    outputs {
        /// The voltage is below the sag level.
        sag: bool [1] = flags >> 2,
        /// The voltage is above the swell level.
        swell: bool [1] = flags >> 1,
        /// Close the static bypass switch: there is no verdict, and the frequency is near nominal.
        bypass: bool [1] = flags >> 0,
        /// Peak voltage in counts: a fit since the step for 0.63 cycles after one, otherwise √2 times the RMS.
        peak: u16 [16] = peak >> 14,
        /// `peak` is valid.
        peak_valid: bool [1] = peak_valid >> 31,
    }
}

impl<M: Machine> Judge<M> {
    fn build(design: &Design, layout: &mut Layout) -> Self {
        let wave = layout.line(period::Params::reach(&design.scale));
        let (tracker, squares) = (period::Params::new(design, wave, layout), true_rms::Params::new(design, layout));
        Self::new(Params::new(design, tracker, squares))
    }
}

impl<M: Machine> Routine<M> for Judge<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        self.judge(inputs[0].input_counts(), inputs[1].negative(), false.into(), false.into(), history);
    }

    #[inline(always)]
    fn in_slot(&mut self, slot: usize, history: &mut impl History<M>) {
        const ROTA: Rota = Rota { sag_ratio: 0, swell_ratio: 2, rms_levels: 0, arming: 2, thresholds: 2, faults: 0 };
        self.work_in_slot(slot, &ROTA, history);
        if slot == 2 {
            self.watch_frequency(
                self.tracker.period,
                self.params().bypass_periods,
                self.tracker.has_period,
                true.into(),
            );
        }
    }
}
