//! One phase's pass on the datapath: its verdicts, both RMS values and its DFT bins.

use super::lines::{Between, Lines};
use super::mean_magnitude::{self, MeanMagnitude};
use crate::Design;
use crate::blocks::dft::{self, Bins, Fundamental, Twiddles};
use crate::blocks::pair::Pair;
use crate::blocks::verdict::across::Across;
use crate::blocks::verdict::{self, Judge, Tuning, clipping};
use crate::blocks::{period, true_rms};
use crate::fabric::datapath::{Counts, Factor, Flag, History, Layout, Line, Machine, Squared, Turns, Word, counts};

/// How long a phase must be far below the strongest to be lost. Most short circuits are cleared sooner.
const LOST_CYCLES: f64 = 5.0;

#[derive(Debug, Clone, Copy)]
pub struct Params {
    pub judge: verdict::Params,
    pub dft: dft::Params,
    mean: mean_magnitude::Params,
    between: Line<Squared>,
    /// Rounds for which `clipped` stays high.
    clipped_for: i32,
    lost_after: i32,
}

impl Params {
    pub fn new(design: &Design, layout: &mut Layout) -> Self {
        let wave = layout.line(period::Params::reach(&design.scale).max(design.dft.samples()));
        let tracker = period::Params::new(design, wave, layout);
        let estimates_clipped =
            design.is_tunable || design.corrections.iter().any(|it| clipping::needs_estimate(it.gain_bits()));
        Self {
            judge: verdict::Params::new(design, tracker, true_rms::Params::new(design, layout), estimates_clipped),
            dft: dft::Params::new(design, wave),
            mean: mean_magnitude::Params::new(&design.scale, layout),
            between: Between::<i32>::line(layout),
            clipped_for: design.scale.rounds(design.scale.longest_period() / design.scale.period()) + 1,
            lost_after: design.scale.rounds(LOST_CYCLES),
        }
    }
}

crate::fabric::datapath::state! {
    /// What the lead finds for every phase.
    pub struct Common<M>(_params: dft::Params) {
        pub twiddles: Twiddles<M> = Twiddles::new(_params),
        pub corrections: Pair<M, Factor>,
        pub advance: Word<M, Turns>,
        pub present: Word<M, Turns>,
        /// A phase that stays below this RMS is lost.
        pub least_rms: Word<M, Counts>,
    }
}

crate::fabric::datapath::state! {
    pub struct Phase<M>(params: Params) {
        /// Set by the lead: whole counts, without the measured offset.
        pub voltage: Word<M, Counts>,
        pub disturbance: Flag<M>,
        /// A sample since the last round was at a limit.
        pub limited: Flag<M>,

        pub clipped: Flag<M>,
        pub lost: Flag<M>,
        /// Their timers, which run while negative.
        clipping: Word<M>,
        losing: Word<M> = -params.lost_after,
        pub judge: Judge<M> = Judge::new(params.judge),
        pub across: Across<M> = Across::new(()),
        pub true_rms: Word<M, Counts>,
        pub true_rms_valid: Flag<M>,
        pub mean: MeanMagnitude<M> = MeanMagnitude::new(params.mean),
        pub between: Between<M> = Between::new(params.between),
        pub bins: Bins<M> = Bins::new(params.dft),
        pub fundamental: Fundamental<M> = Fundamental::new(()),
    }
}

impl<M: Machine> Phase<M> {
    pub fn with_gain(self, gain_bits: u16) -> Self {
        Self { judge: self.judge.with_gain(gain_bits), ..self }
    }

    #[inline(always)]
    pub fn every_sample(&mut self, common: &Common<M>, tuning: &Tuning<M>, history: &mut impl History<M>) {
        // The history keeps the offset in, so that a new estimate of it is no step.
        let sample = self.voltage + self.judge.tracker.offset;
        let found_low = self.across.gather(&self.judge, tuning);
        let windows = self.judge.judge(tuning, sample, self.disturbance, 0.into(), found_low, history);
        self.across.note(windows.comparison, &self.judge);
        (self.true_rms, self.true_rms_valid) = self.judge.true_rms(&windows, history);
        self.mean.push(self.voltage, windows.half.1, history);
        self.between.push(history);
        self.bins.slide(sample, &common.twiddles, history);
        self.fundamental.turn(common.advance);
    }

    #[inline(always)]
    pub fn in_slot(
        &mut self,
        slot: usize,
        common: &Common<M>,
        lines: &Lines<M>,
        tuning: &Tuning<M>,
        history: &mut impl History<M>,
    ) {
        // The single-phase core's rota, so that each phase's own tests are that core's, bit for bit.
        self.judge.work_in_slot(slot, &verdict::Rota::beside_order(self.params.dft.order), tuning, history);
        match slot {
            0 => {
                self.bins.apply_window(self.judge.tracker.offset, &common.twiddles);
                // A quarter of the most, since the lead adds three phases' projections.
                self.bins.normalise(counts(0.5));
            }
            1 => self.bins.keep_projections(),
            2 => {
                self.clipped = self.clipping.run_timer(self.limited, self.params.clipped_for);
                self.limited = false.into();
                self.judge.watch_opposition();
                self.between.measure(lines, self.judge.shortfall(), history);
                self.lost =
                    !self.losing.run_timer(!self.judge.cycle_rms.below(common.least_rms), self.params.lost_after);
            }
            _ => {
                self.mean.follow(&self.judge.tracker);
                self.fundamental.restart(self.bins.phasor(common.corrections), common.present);
            }
        }
    }
}
