use std::f64::consts::SQRT_2;

use super::params::{FIT_RANGE, Params};
use crate::blocks::period::{Comparison, Tracker};
use crate::blocks::true_rms::Squares;
use crate::datapath::{Each, Flag, History, Machine, Word, counts, q16, q30};

/// The bits of `flags`. One word carries all three, so that they change in the same clock.
const SAG: i32 = 4;
const SWELL: i32 = 2;
const BYPASS: i32 = 1;

/// What the sample's work found, for the blocks around it.
pub struct Windows<M> {
    /// The voltage without offset.
    pub voltage: Word<M>,
    /// The true RMS over half a period and over a whole one, each with whether its window is full.
    pub half: (Word<M>, Flag<M>),
    pub whole: (Word<M>, Flag<M>),
}

crate::datapath::state! {
    pub struct Judge<M>(params: Params) {
        pub tracker: Tracker<M> = Tracker::new(params.tracker),
        pub squares: Squares<M> = Squares::new(params.squares),
        /// The one-cycle RMS, or zero while the input is stuck.
        pub cycle_rms: Word<M>,

        /// How far the last samples together lie beyond the sag level, and beyond the swell level.
        evidence: [Word<M>; 2],
        // The RMS has crossed the level, so the hysteresis applies.
        rms_low: Flag<M>,
        rms_high: Flag<M>,
        is_sag: Flag<M>,
        /// A timer that runs, while negative, for as long as there is a verdict.
        holding: Word<M>,
        pub flags: Word<M>,

        fitting: Word<M>,
        correlation: Word<M>,
        energy: Word<M>,
        pub peak: Word<M>,
        pub peak_valid: Flag<M>,

        // What the sample's work takes from the turns.
        starting: Word<M> = -params.start_up,
        pub judging: Flag<M>,
        recovering: Word<M>,
        armed: Flag<M>,
        can_fit: Flag<M>,
        /// The one-cycle RMS at the last three half cycles. The oldest is from before the reference.
        earlier_rms: [Word<M>; 3],
        half_cycle: Word<M>,
        peak_before: Word<M>,
        /// Each level as a multiple of the reference.
        low_ratio: Word<M>,
        high_ratio: Word<M>,
        /// The evidence that makes a verdict, and the most that one sample can give.
        enough: Word<M>,
        most_from_one: Word<M>,
        allowance: Word<M>,
    }
}

impl<M: Machine> Judge<M> {
    /// Takes a sample that still has its offset.
    #[inline(always)]
    pub fn judge(&mut self, sample: Word<M>, disturbance: Flag<M>, history: &mut impl History<M>) -> Windows<M> {
        let p = self.params;
        let had_verdict = self.holding.negative();
        // A step would drag the delay, and the reference with it, from under the fit.
        let comparison = self.tracker.compare(sample, had_verdict & self.fitting.negative(), history);
        let voltage = comparison.voltage;
        self.squares.push(voltage, history);
        let half = self.squares.rms(self.tracker.period.times(q30(0.5)), history);
        let whole = self.squares.rms(self.tracker.period, history);
        self.cycle_rms = whole.0.when(!self.tracker.stuck);
        let half_rms = half.0.when(!self.tracker.stuck);

        let [fast_low, fast_high] = self.against_reference(comparison, self.armed & !had_verdict);
        self.rms_low = half_rms.below(Word::from(p.hysteresis).when(self.rms_low) + p.sag) & self.judging;
        self.rms_high =
            half_rms.above(Word::from(p.swell) - Word::from(p.hysteresis).when(self.rms_high)) & self.judging;
        let (low, high) = (fast_low | self.rms_low, fast_high | self.rms_high);
        // The first samples of a fault that also shifts the phase can point the wrong way. The RMS corrects them.
        self.is_sag = low | (self.is_sag & !high);
        let has_verdict = self.holding.run_timer(low | high, p.hold);
        self.flags =
            Word::from(BYPASS).when(self.judging).or_if(has_verdict, Word::from(SWELL).or_if(self.is_sag, SAG));

        let (fitted, fitting) = self.fit_peak(comparison, fast_low | fast_high, disturbance & self.can_fit);
        self.peak = half_rms.times(q30(SQRT_2)).or_if(fitting, fitted);
        self.peak_valid = half.1 & !self.tracker.stuck;
        Windows { voltage, half, whole }
    }

    /// A cumulative sum test against each level. It carries evidence across a zero crossing, where samples have little.
    #[inline(always)]
    fn against_reference(&mut self, comparison: Comparison<M>, armed: Flag<M>) -> [Flag<M>; 2] {
        let Comparison { voltage, reference, doubtful } = comparison;
        let (size, rectified) = (reference.abs(), (-voltage).or_if(!reference.negative(), voltage));
        let beyond = [
            size.scaled(self.low_ratio) - (rectified + self.allowance),
            (rectified - self.allowance) - size.scaled(self.high_ratio),
        ];
        let usable = armed & !doubtful;
        self.evidence =
            [0, 1].each(|side| (self.evidence[side] + beyond[side].min(self.most_from_one)).max(0).when(usable));
        self.evidence.each(|evidence| evidence.above(self.enough))
    }

    /// The peak by the least-squares gain from reference to voltage since the step, and whether a fit is running.
    #[inline(always)]
    fn fit_peak(&mut self, comparison: Comparison<M>, onset: Flag<M>, warning: Flag<M>) -> (Word<M>, Flag<M>) {
        let p = self.params;
        let Comparison { voltage, reference, doubtful } = comparison;
        let fitting = self.fitting.run_timer(onset | warning, p.fit_length);
        let restart = onset | warning | !fitting;
        // A warning's own sample may be a spike, so it is left out; a verdict's is never the first.
        let weight = reference.times(p.fit_weight).when((onset | !restart) & !doubtful);
        self.correlation = self.correlation.or_if(restart, p.fit_prior) + voltage.times(weight);
        self.energy = self.energy.or_if(restart, p.fit_prior) + reference.times(weight);
        let divisor = self.energy.scaled(q16(FIT_RANGE));
        let gain = self.correlation.clamp(0, divisor).over(divisor);
        (gain.times(self.peak_before).min(counts(65_535.0 / FIT_RANGE)).scaled(q16(FIT_RANGE)), fitting)
    }

    #[inline(always)]
    pub fn take_turn(&mut self, turn: usize, history: &mut impl History<M>) {
        if turn == 3 {
            self.prepare();
        }
        self.tracker.take_turn(turn, history);
    }

    #[inline(always)]
    fn prepare(&mut self) {
        let p = self.params;
        self.judging = !self.starting.run_timer(false.into(), 0);
        let before = self.earlier_rms[2];
        let inverse = Word::from(p.least_before).over(before.max(p.least_before));
        self.low_ratio = inverse.times(p.sag_over_least);
        self.high_ratio = inverse.times(p.swell_over_least);
        self.peak_before = before.times(q30(SQRT_2));
        // While the delay moves it lags, and near a crossing that lag would look like depth.
        // It is capped, because a real step moves the delay too.
        self.allowance = self.tracker.lag.min(p.most_allowance);
        self.enough = self.tracker.noise.times(q30(1.5)) + p.least_evidence;
        self.most_from_one = self.enough.times(q30(0.55));

        let recovering = self.recovering.run_timer(self.holding.negative(), p.recovery);
        let in_band = before.above(p.sag) & before.below(p.swell);
        // Once armed it stays so through a step, which it is there to judge.
        let tracking = self.armed | self.tracker.quiet.above(p.half_cycle / 2);
        self.armed = self.tracker.has_period & tracking & in_band & !recovering;
        self.can_fit = self.tracker.quiet.above(p.steady) & before.above(p.least_before);

        let due = !(self.half_cycle + 1).negative();
        self.half_cycle.run_timer(due, p.half_cycle);
        let [newest, middle, oldest] = self.earlier_rms;
        self.earlier_rms = [newest.or_if(due, self.cycle_rms), middle.or_if(due, newest), oldest.or_if(due, middle)];
    }
}
