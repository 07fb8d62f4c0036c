//! One phase's pass on the datapath: its verdicts, both RMS values and its DFT bins.

use super::mean_magnitude::{self, MeanMagnitude};
use crate::Design;
use crate::blocks::dft::{self, Bins, Fundamental, Projections, Twiddles};
use crate::blocks::pair::Pair;
use crate::blocks::verdict::across::Across;
use crate::blocks::verdict::{self, Judge, Tuning};
use crate::blocks::{period, true_rms};
use crate::fabric::datapath::{Counts, Factor, Flag, History, Layout, Machine, Turns, Word, counts};

#[derive(Debug, Clone, Copy)]
pub struct Params {
    pub judge: verdict::Params,
    pub dft: dft::Params,
    mean: mean_magnitude::Params,
}

impl Params {
    pub fn new(design: &Design, layout: &mut Layout) -> Self {
        let wave = layout.line(period::Params::reach(&design.scale).max(design.dft.samples()));
        let tracker = period::Params::new(design, wave, layout);
        Self {
            judge: verdict::Params::new(design, tracker, true_rms::Params::new(design, layout)),
            dft: dft::Params::new(design, wave),
            mean: mean_magnitude::Params::new(&design.scale, layout),
        }
    }
}

crate::fabric::datapath::state! {
    /// What the lead finds for every phase's DFT.
    pub struct Common<M>(_params: dft::Params) {
        pub twiddles: Twiddles<M> = Twiddles::new(_params),
        pub corrections: Pair<M, Factor>,
        pub advance: Word<M, Turns>,
        pub present: Word<M, Turns>,
    }
}

crate::fabric::datapath::state! {
    pub struct Phase<M>(params: Params) {
        /// Set by the lead: whole counts, without the measured offset.
        pub voltage: Word<M, Counts>,
        pub disturbance: Flag<M>,

        pub judge: Judge<M> = Judge::new(params.judge),
        pub across: Across<M> = Across::new(()),
        pub true_rms: Word<M, Counts>,
        pub true_rms_valid: Flag<M>,
        pub mean: MeanMagnitude<M> = MeanMagnitude::new(params.mean),
        bins: Bins<M> = Bins::new(params.dft),
        pub projections: Projections<M>,
        pub phasor: Pair<M, Counts>,
        pub fundamental: Fundamental<M> = Fundamental::new(()),
    }
}

impl<M: Machine> Phase<M> {
    #[inline(always)]
    pub fn every_sample(&mut self, common: &Common<M>, tuning: &Tuning<M>, history: &mut impl History<M>) {
        // The history keeps the offset in, so that a new estimate of it is no step.
        let sample = self.voltage + self.judge.tracker.offset;
        let found_low = self.across.gather(&self.judge, tuning);
        let windows = self.judge.judge(tuning, sample, self.disturbance, false.into(), found_low, history);
        self.across.note(windows.comparison, &self.judge);
        (self.true_rms, self.true_rms_valid) = self.judge.true_rms(&windows, history);
        self.mean.push(self.voltage, windows.half.1, history);
        self.bins.slide(sample, &common.twiddles, history);
        self.fundamental.turn(common.advance);
    }

    #[inline(always)]
    pub fn in_slot(&mut self, slot: usize, common: &Common<M>, tuning: &Tuning<M>, history: &mut impl History<M>) {
        // The single-phase core's rota, so that each phase's own tests are that core's, bit for bit.
        self.judge.work_in_slot(slot, &verdict::Rota::beside_order(self.params.dft.order), tuning, history);
        match slot {
            0 => {
                self.bins.apply_window(self.judge.tracker.offset, &common.twiddles);
                // A quarter of the most, since the lead adds three phases' projections.
                self.bins.normalise(counts(0.5));
            }
            1 => self.projections = self.bins.project(),
            2 => {}
            _ => {
                self.mean.follow(&self.judge.tracker);
                self.phasor = self.bins.phasor(common.corrections);
                self.fundamental.restart(self.phasor, common.present);
            }
        }
    }
}
