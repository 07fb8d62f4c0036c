//! Fast sag and swell verdicts, and the peak voltage after a step.
#![doc = include_str!("theory.md")]

pub(crate) mod across;
mod bypass;
pub(crate) mod clipping;
mod evidence;
mod params;
mod routine;
mod tuning;

use crate::Design;
use crate::blocks::datapath_block;
use crate::blocks::scale::Scale;
use crate::blocks::{period, true_rms};
use crate::fabric::datapath::{History, Layout, Machine, Routine, Samples, Tuned, Word, samples};
use bypass::Band;
pub(crate) use bypass::{BYPASS_HYSTERESIS, Bypass, Measured};
pub(crate) use params::{Levels, MOST_IMMUNITY_PERCENT, Params};
pub(crate) use routine::{Judge, Rota};
pub(crate) use tuning::{PER_CENT, Tuning};

datapath_block! {
    /// The verdicts in hardware, with the period tracker and the true RMS that they need.
    pub struct Verdict runs Alone;
    inputs {
        /// The voltage, with whatever offset it has, in counts.
        voltage: i16 [16],
        /// The early warning for this sample, which starts a new fit of `peak`. It may be tied low.
        disturbance: bool [1],
    }
    outputs {
        /// The voltage is below the sag level.
        sag: bool [1] = judge.flags >> 2,
        /// The voltage is above the swell level.
        swell: bool [1] = judge.flags >> 1,
        /// Close the static bypass switch: there is no verdict, and the frequency is near nominal.
        bypass: bool [1] = judge.flags >> 0,
        /// Peak voltage in counts: a fit since the step for 0.63 cycles after one, otherwise √2 times the RMS.
        peak: u16 [16] = judge.peak >> 14,
        /// `peak` is valid.
        peak_valid: bool [1] = judge.peak_valid >> 31,
    }
}

#[derive(Debug, Clone, Copy)]
struct AloneParams {
    judge: Params,
    given: (Levels, Scale),
    /// The middle, the reach and the hysteresis of the periods that allow `bypass`.
    bypass: [Samples; 3],
}

crate::fabric::datapath::state! {
    struct Alone<M>(params: AloneParams) {
        judge: Judge<M> = Judge::new(params.judge),
        bypass: Bypass<M> = Bypass::new(()),
        tuning: Tuned<Tuning<M>> = Tuned::new(false, Tuning::new(params.given)),
    }
}

impl<M: Machine> Alone<M> {
    fn build(design: &Design, layout: &mut Layout) -> Self {
        let wave = layout.line(period::Params::reach(&design.scale));
        let (tracker, squares) = (period::Params::new(design, wave, layout), true_rms::Params::new(design, layout));
        let [shortest, longest] = design.verdict.bypass_periods(&design.scale);
        let reach = (longest - shortest) / 2.0;
        let hysteresis = BYPASS_HYSTERESIS * reach;
        Self::new(AloneParams {
            judge: Params::new(design, tracker, squares, false),
            given: (design.verdict, design.scale),
            bypass: [shortest + reach, reach - hysteresis, hysteresis].map(samples),
        })
    }
}

impl<M: Machine> Routine<M> for Alone<M> {
    #[inline(always)]
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        let (sample, disturbance) = (inputs[0].input_counts(), inputs[1].negative());
        self.judge.judge(&self.tuning, sample, disturbance, self.bypass.healthy_flags, false.into(), history);
    }

    #[inline(always)]
    fn in_slot(&mut self, slot: usize, history: &mut impl History<M>) {
        const ROTA: Rota = Rota {
            sag_ratio: 0,
            swell_ratio: 2,
            rms_levels: 0,
            arming: 2,
            thresholds: 2,
            faults: 0,
            clipping: 0,
            period: 2,
        };
        self.judge.work_in_slot(slot, &ROTA, &self.tuning, history);
        if slot == 2 {
            let [middle, reach, hysteresis] = self.params.bypass.map(Word::from);
            let tracker = &self.judge.tracker;
            let steady = tracker.is_calm_for(2 * self.params.judge.steady);
            let period = Measured { reading: tracker.period, known: tracker.has_period, steady };
            self.bypass.watch(Band { middle, reach, hysteresis }, period, &mut self.judge);
        }
    }

    fn retune(&mut self) {
        self.tuning.retune();
    }
}
