//! The fast test: a cumulative sum, for each level, of how far the samples lie beyond it.
//!
//! ```text
//! beyond = (level · |reference| − rectified voltage − allowance) · min(|reference| / knee, 1)
//! sum    = max(sum + min(beyond, most from one), 0)
//! ```
//!
//! The sum carries evidence across a zero crossing, where a sag hardly shows. A phase jump or a ring shows there as
//! much as anywhere, so the weight and the allowance's share of the slope both discount the samples around it.

use crate::blocks::period::{self, Comparison, Tracker};
use crate::blocks::scale::Scale;
use crate::fabric::datapath::{
    Conversion, Counts, Each, Factor, Flag, Gain, Machine, Word, Zero, counts, factor, gain,
};

/// The most of a clean grid's evidence that one sample gives at immunity 0, so that a spike is never enough.
const SHARE_OF_ONE: f64 = 0.55;
/// The sums hold counts times this, so that the most evidence of any design fits.
const SUM_SCALE: f64 = 1.0 / 16.0;

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// The evidence that makes a verdict at immunity 0 without noise: a 20% step gathers it in about 15°.
    least: Counts,
    /// What the immunity adds to that.
    added: Counts,
    /// The immunity's bound on what one sample gives, which keeps an inrush notch from being enough.
    most_from_one: Counts,
    allowance: Counts,
    slope_allowance: Gain,
    /// Lag and noise up to this are inside those two allowances already.
    covered: Counts,
    knee: Counts,
    over_knee: Conversion<Counts, Factor>,
    most_lag: Counts,
    /// Noise up to this, which every real grid has, needs no allowance.
    quiet_noise: Counts,
    /// From the noise above that to evidence.
    noise_gain: Factor,
    /// The least allowance and evidence while the grid swings back from a fault.
    wary_allowance: Counts,
    wary_evidence: Counts,
    /// The least evidence while a step may be in the reference, where a ring would weigh its own samples up.
    echo_evidence: Counts,
}

impl Params {
    pub fn new(scale: &Scale, immunity_percent: f64) -> Self {
        let of_peak = |fraction: f64| counts(fraction * scale.peak);
        let tone = immunity_percent / 100.0;
        // Evidence is in peaks times samples. A ring or a notch lasts a fixed time, so this goes by time, not angle.
        // At 60 Hz the weight rises sooner, so more of a ring counts.
        let per_millisecond = scale.rate_hz / 1e3 / scale.pace();
        let (least, added) = (
            (scale.period() / 4_250.0).max(0.02),
            1.4 * tone * per_millisecond * scale.nominal_hz / scale.pace() / 50.0,
        );
        let fewest_samples = (2.0 + 2.5 * tone * per_millisecond).floor();
        // A large tone outgrows the gap between the voltage and the level, which hides most of a small one.
        let allowance = 0.25 * tone + (tone - 0.05).max(0.0);
        let knee = (5.75 * tone).clamp(0.02, 0.25);
        Self {
            least: of_peak(least * SUM_SCALE),
            added: of_peak(added * SUM_SCALE),
            most_from_one: of_peak((least + added) / (fewest_samples - 0.2) * SUM_SCALE),
            allowance: of_peak(allowance),
            slope_allowance: gain(0.75 * tone / period::span_radians(scale)),
            covered: of_peak(tone),
            knee: of_peak(knee),
            over_knee: Conversion::new(SUM_SCALE / (knee * scale.peak)),
            most_lag: of_peak(0.016),
            quiet_noise: of_peak(0.015),
            noise_gain: factor((3.2 - 30.0 * tone).max(2.0) * SUM_SCALE),
            echo_evidence: of_peak((least + 1.25 * added) * SUM_SCALE),
            wary_allowance: of_peak(0.05 - 0.75 * tone),
            wary_evidence: of_peak(0.06 * per_millisecond * SUM_SCALE),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Evidence<M>(params: Params) {
        /// For a sag, and for a swell.
        sums: [Word<M, Counts>; 2],
        allowance: Word<M, Counts>,
        enough: Word<M, Counts>,
        most_from_one: Word<M, Counts>,
    }
}

impl<M: Machine> Evidence<M> {
    /// Whether there is now enough for a sag, and for a swell. `ratios` are the levels as multiples of the reference.
    #[inline(always)]
    pub fn gather(&mut self, comparison: Comparison<M>, ratios: [Word<M, Gain>; 2], armed: Flag<M>) -> [Flag<M>; 2] {
        let p = self.params;
        let Comparison { voltage, reference, slope, doubtful, .. } = comparison;
        let (size, rectified) = (reference.abs(), voltage.negated_if(reference.negative()));
        let allowance = self.allowance + slope.abs().scaled(p.slope_allowance);
        let weight = self.weight(size).when(!doubtful);
        let beyond = [size.scaled(ratios[0]) - rectified - allowance, rectified - size.scaled(ratios[1]) - allowance];
        self.sums = [0, 1].each(|side| self.added(self.sums[side], beyond[side], weight).when(armed));
        self.sums.each(|sum| sum.above(self.enough))
    }

    /// The same for a `sum` that is kept elsewhere, and a reference of this `size`. `beyond` allows for the slope.
    #[inline(always)]
    pub fn gather_into(
        &self,
        sum: &mut Word<M, Counts>,
        size: Word<M, Counts>,
        beyond: Word<M, Counts>,
        armed: Flag<M>,
    ) -> Flag<M> {
        *sum = self.added(*sum, beyond - self.allowance, self.weight(size)).when(armed);
        sum.above(self.enough)
    }

    #[inline(always)]
    fn weight(&self, size: Word<M, Counts>) -> Word<M, Factor> {
        size.min(self.params.knee).convert(self.params.over_knee)
    }

    #[inline(always)]
    fn added(&self, sum: Word<M, Counts>, beyond: Word<M, Counts>, weight: Word<M, Factor>) -> Word<M, Counts> {
        (sum + beyond.times(weight).min(self.most_from_one)).max(Zero)
    }

    /// Sets the thresholds for the grid's noise. `wary` is for the cycles after a fault, and `echo` for those after a step.
    #[inline(always)]
    pub fn adapt(&mut self, tracker: &Tracker<M>, wary: Flag<M>, echo: Flag<M>) {
        let p = self.params;
        let excess = (tracker.noise - p.quiet_noise).max(Zero);
        // While the tracker's delay moves it lags, and near a crossing that lag would look like depth.
        // It is capped, because a real step moves the delay too.
        let uncertainty = tracker.lag.min(p.most_lag) + excess.times(factor(0.5));
        let allowance = (uncertainty - p.covered).max(Zero) + p.allowance;
        self.allowance = allowance.max(Word::from(p.wary_allowance).when(wary));
        let against_noise = tracker.noise.times(factor(SUM_SCALE)) + excess.times(p.noise_gain) + p.least;
        let least = Word::from(p.echo_evidence).when(echo).max(Word::from(p.wary_evidence).when(wary));
        self.enough = (against_noise + p.added).max(least);
        let most_from_one = against_noise.times(factor(SHARE_OF_ONE)).max(p.most_from_one);
        self.most_from_one = most_from_one.max(Word::from(p.wary_evidence / 3).when(wary));
    }
}
