//! The fast test: a cumulative sum, for each level, of how far the samples lie beyond it.
//!
//! ```text
//! beyond = (level · |reference| − rectified voltage − allowance) · min(|reference| / knee, 1)
//! sum    = max(sum + min(beyond, most from one), 0)
//! ```
//!
//! The sum carries evidence across a zero crossing, where a sag hardly shows. A phase jump or a ring shows there as
//! much as anywhere, so the weight and the allowance's share of the slope both discount the samples around it.

use super::tuning::WHOLE;
use crate::blocks::period::{self, Comparison, Tracker};
use crate::blocks::scale::Scale;
use crate::fabric::datapath::{
    Conversion, Counts, Each, Factor, Flag, Gain, Machine, TIMES, Word, Zero, counts, factor, gain,
};

/// The most of a clean grid's evidence that one sample gives at immunity 0, so that a spike is never enough.
const SHARE_OF_ONE: f64 = 0.55;
/// The sums hold counts times this, so that the most evidence of any design fits.
const SUM_SCALE: f64 = 1.0 / 16.0;

/// What the immunity does not change.
#[derive(Debug, Clone, Copy)]
pub struct Params {
    scale: Scale,
    /// Evidence is in peaks times samples. A ring or a notch lasts a fixed time, so it goes by time, not angle.
    per_millisecond: f64,
    /// The evidence that makes a verdict at immunity 0 without noise: a 20% step gathers it in about 15°.
    least: Counts,
    most_lag: Counts,
    /// Noise up to this, which every real grid has, needs no allowance.
    quiet_noise: Counts,
    /// The least evidence while the grid swings back from a fault.
    wary_evidence: Counts,
}

impl Params {
    pub fn new(scale: Scale) -> Self {
        let per_millisecond = scale.rate_hz / 1e3 / scale.pace();
        Self {
            scale,
            per_millisecond,
            least: counts((scale.period() / 4_250.0).max(0.02) * SUM_SCALE * scale.peak),
            most_lag: counts(0.016 * scale.peak),
            quiet_noise: counts(0.015 * scale.peak),
            wary_evidence: counts(0.06 * per_millisecond * SUM_SCALE * scale.peak),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Tuning<M>(params: Params) {
        /// What the immunity adds to the least evidence.
        added: Word<M, Counts>,
        /// The immunity's bound on what one sample gives, which keeps an inrush notch from being enough.
        most_from_one: Word<M, Counts>,
        allowance: Word<M, Counts>,
        slope_allowance: Word<M, Gain>,
        /// The peak of the largest tone that is ignored. Lag and noise up to it are inside those two allowances already.
        tone: Word<M, Counts>,
        knee: Word<M, Counts>,
        /// From a size to its weight, with the bits of a [`Conversion`].
        over_knee: Word<M, Gain>,
        /// From the noise that is not quiet to evidence.
        noise_gain: Word<M, Factor>,
        /// The least allowance while the grid swings back from a fault.
        wary_allowance: Word<M, Counts>,
        /// The least evidence while a step may be in the reference, where a ring would weigh its own samples up.
        echo_evidence: Word<M, Counts>,
    }
}

impl<M: Machine> Tuning<M> {
    pub fn retune(&mut self, immunity: Word<M, Counts>) {
        let Params { scale, per_millisecond, least, .. } = self.params;
        let of_peak = |fraction: f64| Word::from(counts(fraction * scale.peak));
        let tone = immunity.times(factor(scale.peak / WHOLE));
        self.tone = tone;
        // At 60 Hz the weight rises sooner, so more of a ring counts.
        self.added = tone.scaled(gain(1.4 * per_millisecond * scale.nominal_hz / scale.pace() / 50.0 * SUM_SCALE));
        // The thousandth keeps a whole number from being rounded down.
        let fewest_samples = (immunity.times(factor(2.5 * per_millisecond / WHOLE)) + counts(2.001)).floor();
        self.most_from_one = (self.added + least).times(Word::from(Counts::ONE).over(fewest_samples - counts(0.2)));
        // A large tone outgrows the gap between the voltage and the level, which hides most of a small one.
        self.allowance = tone.times(factor(0.25)) + (tone - of_peak(0.05)).max(Zero);
        self.slope_allowance =
            immunity.convert(Conversion::<_, _, TIMES>::new(0.75 / WHOLE / period::span_radians(&scale)));
        const LOWEST_KNEE: f64 = 0.02;
        self.knee = tone.scaled(gain(5.75)).clamp(of_peak(LOWEST_KNEE), of_peak(0.25));
        let over_lowest_knee = factor(4.0 * SUM_SCALE / (LOWEST_KNEE * scale.peak));
        self.over_knee = of_peak(LOWEST_KNEE).over(self.knee).times(over_lowest_knee).read_as();
        let noise_relief = immunity.convert(Conversion::<_, Factor>::new(30.0 * SUM_SCALE / WHOLE));
        self.noise_gain = (Word::from(factor(3.2 * SUM_SCALE)) - noise_relief).max(factor(2.0 * SUM_SCALE));
        self.echo_evidence = self.added.times(factor(1.25)) + least;
        self.wary_allowance = of_peak(0.05) - tone.times(factor(0.75));
    }

    #[inline(always)]
    fn weight(&self, size: Word<M, Counts>) -> Word<M, Factor> {
        size.min(self.knee).scaled(self.over_knee).read_as()
    }
}

crate::fabric::datapath::state! {
    pub struct Evidence<M>(_params: ()) {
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
    pub fn gather(
        &mut self,
        tuning: &Tuning<M>,
        comparison: Comparison<M>,
        ratios: [Word<M, Gain>; 2],
        armed: Flag<M>,
    ) -> [Flag<M>; 2] {
        let Comparison { reference, slope, doubtful, .. } = comparison;
        let (size, rectified) = (reference.abs(), comparison.rectified());
        let allowance = self.allowance + slope.abs().scaled(tuning.slope_allowance);
        let weight = tuning.weight(size).when(!doubtful);
        let beyond = [size.scaled(ratios[0]) - rectified - allowance, rectified - size.scaled(ratios[1]) - allowance];
        self.sums = [0, 1].each(|side| self.added(self.sums[side], beyond[side], weight).when(armed));
        self.sums.each(|sum| sum.above(self.enough))
    }

    /// The same for a `sum` that is kept elsewhere, and a reference of this `size`. `beyond` allows for the slope.
    #[inline(always)]
    pub fn gather_into(
        &self,
        tuning: &Tuning<M>,
        sum: &mut Word<M, Counts>,
        size: Word<M, Counts>,
        beyond: Word<M, Counts>,
        armed: Flag<M>,
    ) -> Flag<M> {
        *sum = self.added(*sum, beyond - self.allowance, tuning.weight(size)).when(armed);
        sum.above(self.enough)
    }

    #[inline(always)]
    fn added(&self, sum: Word<M, Counts>, beyond: Word<M, Counts>, weight: Word<M, Factor>) -> Word<M, Counts> {
        (sum + beyond.times(weight).min(self.most_from_one)).max(Zero)
    }

    /// Sets the thresholds for the grid's noise. `wary` is for the cycles after a fault, and `echo` for those after a step.
    #[inline(always)]
    pub fn adapt(&mut self, tuning: &Tuning<M>, tracker: &Tracker<M>, wary: Flag<M>, echo: Flag<M>) {
        let p = &tuning.params;
        let excess = (tracker.noise - p.quiet_noise).max(Zero);
        // While the tracker's delay moves it lags, and near a crossing that lag would look like depth.
        // It is capped, because a real step moves the delay too.
        let uncertainty = tracker.lag.min(p.most_lag) + excess.times(factor(0.5));
        let allowance = (uncertainty - tuning.tone).max(Zero) + tuning.allowance;
        self.allowance = allowance.max(tuning.wary_allowance.when(wary));
        let against_noise = tracker.noise.times(factor(SUM_SCALE)) + excess.times(tuning.noise_gain) + p.least;
        let least = tuning.echo_evidence.when(echo).max(Word::from(p.wary_evidence).when(wary));
        self.enough = (against_noise + tuning.added).max(least);
        let most_from_one = against_noise.times(factor(SHARE_OF_ONE)).max(tuning.most_from_one);
        self.most_from_one = most_from_one.max(Word::from(p.wary_evidence / 3).when(wary));
    }
}
