//! The mean-absolute RMS on the datapath: half a period's sum of magnitudes is the difference of two running totals.

use std::f64::consts::{PI, SQRT_2};

use crate::blocks::period::Tracker;
use crate::blocks::scale::Scale;
use crate::fabric::datapath::{
    Counts, Each, Flag, Gain, History, Layout, Line, Machine, Samples, Word, factor, gain, samples,
};

/// The total holds counts times this, so that the longest window of full-scale samples fits a word.
const SUM_SCALE: f64 = 1.0 / 128.0;
/// From a half period's sum, over the period, to the RMS of a sine with that mean magnitude.
const TO_RMS: f64 = 2.0 / SUM_SCALE * PI / (2.0 * SQRT_2);

#[derive(Debug, Clone, Copy)]
pub struct Params {
    totals: Line<Counts>,
    period: f64,
}

impl Params {
    pub fn new(scale: &Scale, layout: &mut Layout) -> Self {
        Self { totals: layout.line((scale.longest_period() / 2.0) as usize + 1), period: scale.period() }
    }
}

crate::fabric::datapath::state! {
    pub struct MeanMagnitude<M>(params: Params) {
        magnitudes: Word<M, Counts>,
        /// These two change together, so that a new period is no step.
        window: Word<M, Samples> = samples(params.period / 2.0),
        to_rms: Word<M, Gain> = gain(TO_RMS / params.period),
        pub rms: Word<M, Counts>,
    }
}

impl<M: Machine> MeanMagnitude<M> {
    /// `full` says that half a period has passed since reset.
    #[inline(always)]
    pub fn push(&mut self, voltage: Word<M, Counts>, full: Flag<M>, history: &mut impl History<M>) {
        let line = self.params.totals;
        self.magnitudes = self.magnitudes.wrapping_add(voltage.abs().times(factor(SUM_SCALE)));
        line.push(history, self.magnitudes);
        let [newer, older] = [0, 1].each(|extra| line.at(history, self.window, extra));
        let sum = self.magnitudes.wrapping_sub(newer) + newer.wrapping_sub(older).scaled(self.window.fraction());
        self.rms = sum.when(full).scaled(self.to_rms);
    }

    /// In the slot where the `tracker` has just found its period's reciprocal.
    #[inline(always)]
    pub fn follow(&mut self, tracker: &Tracker<M>) {
        self.window = tracker.period.times(factor(0.5));
        self.to_rms = tracker.period_reciprocal.times(gain(TO_RMS));
    }
}
