use std::f64::consts::SQRT_2;

use super::clipping;
use super::evidence::Evidence;
use super::params::{FIT_RANGE, Params};
use super::tuning::Tuning;
use crate::blocks::period::{Comparison, Tracker};
use crate::blocks::true_rms::Squares;
use crate::fabric::datapath::{
    Counts, Each, Flag, Gain, History, Machine, SLOTS, Samples, Squared, Word, Zero, counts, factor, gain, samples,
    tunable,
};
use crate::settings::RmsWindow;

/// The bits of `flags`. One word carries all three, so that they change in the same clock.
const SAG: i32 = 4;
const SWELL: i32 = 2;
pub(super) const BYPASS: i32 = 1;
/// Above any RMS.
const NO_SWELL: Counts = counts(65_536.0);

/// The slot of each slow job. Any slot will do for any of them, so they fill what other routines leave.
pub struct Rota {
    pub sag_ratio: usize,
    pub swell_ratio: usize,
    pub rms_levels: usize,
    pub arming: usize,
    pub thresholds: usize,
    pub faults: usize,
    pub clipping: usize,
    pub period: usize,
}

impl Rota {
    /// What fits best beside a DFT of this order, in the single-phase core.
    #[inline(always)]
    pub const fn beside_order(order: usize) -> Self {
        match order {
            2 => Self {
                sag_ratio: 3,
                swell_ratio: 2,
                rms_levels: 2,
                arming: 3,
                thresholds: 0,
                faults: 3,
                clipping: 2,
                period: 0,
            },
            _ => Self {
                sag_ratio: 1,
                swell_ratio: 1,
                rms_levels: 2,
                arming: 3,
                thresholds: 3,
                faults: 0,
                clipping: 2,
                period: 1,
            },
        }
    }
}

/// What the sample's work found, for the blocks around it.
pub struct Windows<M> {
    pub comparison: Comparison<M>,
    /// The true RMS over half a period and over a whole one, each with whether its window is full.
    pub half: (Word<M, Counts>, Flag<M>),
    pub whole: (Word<M, Counts>, Flag<M>),
}

crate::fabric::datapath::state! {
    pub struct Judge<M>(params: Params) {
        pub tracker: Tracker<M> = Tracker::new(params.tracker),
        pub squares: Squares<M> = Squares::new(params.squares),
        /// The one-cycle RMS with its `shortfall`, or zero while the input is stuck.
        pub cycle_rms: Word<M, Counts>,
        /// Set from outside, by [`clipping::rail`].
        pub rail: Word<M, Counts>,
        shortfall: Word<M, Counts>,
        /// The furthest that the voltage has been on the other side of zero from its reference, during this verdict.
        opposition: Word<M, Counts>,

        pub(super) evidence: Evidence<M> = Evidence::new(()),
        rms_low: Flag<M>,
        rms_high: Flag<M>,
        is_sag: Flag<M>,
        /// A timer that runs, while negative, for as long as there is a verdict.
        holding: Word<M>,
        pub flags: Word<M>,

        fitting: Word<M>,
        correlation: Word<M, Squared>,
        energy: Word<M, Squared>,
        pub peak: Word<M, Counts>,
        pub peak_valid: Flag<M>,

        // What the sample's work takes from the slots.
        starting: Word<M> = -params.longest_start_up,
        pub judging: Flag<M>,
        /// The levels with their hysteresis. Until the voltage is judged, no RMS passes them.
        rms_levels: [Word<M, Counts>; 2] = [Word::from(Zero), Word::from(NO_SWELL)],
        /// Negative until the reference is from after the RMS came back into its band.
        since_fault: Word<M, Samples>,
        /// Timers, which run while negative.
        resting: Word<M>,
        wary: Word<M>,
        pub(super) armed: Flag<M>,
        can_fit: Flag<M>,
        /// The one-cycle RMS at the last three half cycles. The oldest is from before the reference.
        earlier_rms: [Word<M, Counts>; 3],
        half_cycle: Word<M>,
        peak_before: Word<M, Counts>,
        /// Each level as a multiple of the reference.
        pub(super) ratios: [Word<M, Gain>; 2],
    }
}

impl<M: Machine> Judge<M> {
    /// For an input with this gain, as the hardware has it.
    pub fn with_gain(self, gain_bits: u16) -> Self {
        Self { rail: clipping::rail(tunable(gain_bits)), ..self }
    }

    /// Whether the fast test gathers evidence.
    #[inline(always)]
    pub(super) fn is_testing(&self) -> Flag<M> {
        self.armed & !self.holding.negative()
    }

    /// Takes a sample that still has its offset. `healthy_flags` are the `flags` without a verdict, and `found_low` is
    /// another fast test's verdict.
    #[inline(always)]
    pub fn judge(
        &mut self,
        tuning: &Tuning<M>,
        sample: Word<M, Counts>,
        disturbance: Flag<M>,
        healthy_flags: Word<M>,
        found_low: Flag<M>,
        history: &mut impl History<M>,
    ) -> Windows<M> {
        let p = self.params;
        let had_verdict = self.holding.negative();
        // A step would drag the delay, and the reference with it, from under the evidence and the fit.
        let hold = self.fitting.negative() & (had_verdict | tuning.holds_at_any_step);
        let comparison = self.tracker.compare(sample, hold, history);
        let voltage = comparison.voltage;
        self.squares.push(voltage, history);
        let half = self.squares.rms(self.tracker.period.times(factor(0.5)), history);
        let whole = self.squares.rms(self.tracker.period, history);
        self.cycle_rms = whole.0.when(!self.tracker.stuck) + self.shortfall();
        let half_rms = half.0.when(!self.tracker.stuck);

        let [fast_low, fast_high] = self.evidence.gather(&tuning.evidence, comparison, self.ratios, self.is_testing());
        let fast_low = fast_low | found_low;
        (self.rms_low, self.rms_high) = (half_rms.below(self.rms_levels[0]), half_rms.above(self.rms_levels[1]));
        let (low, high) = (fast_low | self.rms_low, fast_high | self.rms_high);
        // The first samples of a fault that also shifts the phase can point the wrong way. The RMS corrects them.
        self.is_sag = low | (self.is_sag & !high);
        let has_verdict = self.holding.run_timer(low | high, p.hold);
        self.flags = healthy_flags.or_if(has_verdict, Word::from(SWELL).or_if(self.is_sag, SAG));
        self.opposition = self.opposition.min(comparison.rectified());

        let warning = (disturbance | comparison.stands_out) & self.can_fit;
        let (fitted, fitting) = self.fit_peak(comparison, fast_low | fast_high, warning);
        self.peak = half_rms.times(factor(SQRT_2)).or_if(fitting, fitted);
        self.peak_valid = half.1 & !self.tracker.stuck;
        Windows { comparison, half, whole }
    }

    /// The true RMS over the window that the settings ask for, and whether it is valid.
    #[inline(always)]
    pub fn true_rms(&self, windows: &Windows<M>, history: &mut impl History<M>) -> (Word<M, Counts>, Flag<M>) {
        let (rms, full) = match (self.params.squares.fixed, self.params.squares.window) {
            (Some(length), _) => self.squares.rms(length.into(), history),
            (None, RmsWindow::Half) => windows.half,
            (None, RmsWindow::Whole) => windows.whole,
        };
        (rms, full & !self.tracker.stuck)
    }

    /// The peak by the least-squares gain from reference to voltage since the step, and whether a fit is running.
    #[inline(always)]
    fn fit_peak(&mut self, comparison: Comparison<M>, onset: Flag<M>, warning: Flag<M>) -> (Word<M, Counts>, Flag<M>) {
        let p = self.params;
        let Comparison { voltage, reference, doubtful, .. } = comparison;
        let fitting = self.fitting.run_timer(onset | warning, p.fit_length);
        let goes_on = fitting & !(onset | warning);
        // A warning's own sample may be a spike, so it is left out; a verdict's is never the first.
        let weight = reference.times(p.fit_weight).when((onset | goes_on) & !doubtful);
        self.correlation = self.correlation.or_if(!goes_on, p.fit_prior) + voltage.times(weight);
        self.energy = self.energy.or_if(!goes_on, p.fit_prior) + reference.times(weight);
        let divisor = self.energy.scaled(gain(FIT_RANGE));
        let fitted = self.correlation.clamp(Zero, divisor).over(divisor);
        (fitted.times(self.peak_before).min(counts(65_535.0 / FIT_RANGE)).scaled(gain(FIT_RANGE)), fitting)
    }

    #[inline(always)]
    pub fn work_in_slot(&mut self, slot: usize, rota: &Rota, tuning: &Tuning<M>, history: &mut impl History<M>) {
        if slot == rota.sag_ratio {
            self.ratios[0] = self.ratio(tuning.over_least[0], Word::max);
        }
        if slot == rota.swell_ratio {
            self.ratios[1] = self.ratio(tuning.over_least[1], Word::min);
        }
        if slot == rota.rms_levels {
            self.set_rms_levels(tuning);
        }
        if slot == rota.arming {
            self.arm(tuning);
        }
        if slot == rota.thresholds {
            let echo = !(self.can_fit | self.fitting.negative());
            self.evidence.adapt(&tuning.evidence, &self.tracker, self.wary.negative(), echo);
        }
        if slot == rota.faults {
            self.follow_faults();
        }
        if slot == rota.period {
            self.doubt_period();
        }
        if slot == rota.clipping && self.params.estimates_clipped {
            self.shortfall = clipping::shortfall(self.cycle_rms - self.shortfall, self.rail);
        }
        self.tracker.work_in_slot(slot, history);
    }

    /// The voltage is judged, and has no verdict.
    #[inline(always)]
    pub fn is_in_band(&self) -> Flag<M> {
        self.judging & !self.holding.negative()
    }

    /// How much too low an RMS reads, because the ADC clips.
    #[inline(always)]
    pub fn shortfall(&self) -> Word<M, Counts> {
        if self.params.estimates_clipped { self.shortfall } else { Zero.into() }
    }

    /// Once a round. No signal counts as the most opposition.
    #[inline(always)]
    pub fn watch_opposition(&mut self) {
        let most = self.params.most_opposed - Counts::DELTA;
        self.opposition = self.opposition.when(self.holding.negative()).or_if(!self.tracker.signal, most);
    }

    /// After [`Self::watch_opposition`]: one of `judges` has lost its supply, or has seen a large jump during its verdict.
    /// What comes next may be another supply.
    #[inline(always)]
    pub fn any_is_upset<const N: usize>(judges: [&Self; N]) -> Flag<M> {
        let opposition = judges[1..].iter().fold(judges[0].opposition, |most, judge| most.min(judge.opposition));
        opposition.below(judges[0].params.most_opposed)
    }

    /// A large offset makes the half-cycle RMS swing, so judging waits until it has been removed.
    #[inline(always)]
    fn set_rms_levels(&mut self, tuning: &Tuning<M>) {
        let p = self.params;
        let waiting = self.starting.run_timer(false.into(), 0) & self.tracker.off_centre & self.tracker.signal;
        self.judging |= self.starting.above(p.start_up - p.longest_start_up - 1) & !waiting;
        let hysteresis = |crossed| tuning.hysteresis.when(crossed);
        self.rms_levels[0].set_if(self.judging, hysteresis(self.rms_low) + tuning.sag - self.shortfall());
        self.rms_levels[1].set_if(self.judging, tuning.swell - hysteresis(self.rms_high) - self.shortfall());
    }

    #[inline(always)]
    fn arm(&mut self, tuning: &Tuning<M>) {
        let p = self.params;
        let before = self.earlier_rms[2];
        self.peak_before = before.times(factor(SQRT_2));
        self.can_fit = self.tracker.quiet.above(p.steady) & before.above(p.least_before);
        let in_band = before.above(tuning.sag) & before.below(tuning.swell);
        // Once armed it stays so through a step, which it is there to judge.
        let tracking = self.armed
            | self.tracker.quiet.above(Word::from(p.half_cycle / 2).or_if(self.wary.negative(), p.trial - 1));
        self.armed = self.tracker.has_period & tracking & in_band & !self.resting.negative();
    }

    #[inline(always)]
    fn follow_faults(&mut self) {
        let p = self.params;
        let fault_left = self.fault_leaves_reference();
        self.tracker.forget_step(fault_left & self.tracker.has_period);
        self.wary.run_timer(fault_left, p.wary);
        self.resting.run_timer(self.holding.negative(), p.rest);
        self.resting.set_if(fault_left, -p.trial);

        let due = !(self.half_cycle + 1).negative();
        self.half_cycle.run_timer(due, p.half_cycle);
        let [newest, middle, oldest] = self.earlier_rms;
        let shifted = [newest.or_if(due, self.cycle_rms), middle.or_if(due, newest), oldest.or_if(due, middle)];
        self.earlier_rms = shifted.each(|rms| rms.or_if(fault_left, self.cycle_rms));
    }

    /// A period that is far from nominal as a fault ends may be that of a motor ringing down, and not of the supply that
    /// returns. The RMS would ripple through its level, and the reference would not fit. So the verdict then outlasts
    /// the fault's stay in the reference, and the fast test rests after it until the tracker has caught up.
    #[inline(always)]
    fn doubt_period(&mut self) {
        let p = self.params;
        let [shortest, longest] = p.trusted_periods;
        let is_doubted = self.tracker.period.below(shortest) | self.tracker.period.above(longest);
        self.holding = self.holding.min(Word::from(-p.hold / 2).when(self.since_fault.negative() & is_doubted));
    }

    /// A level as a multiple of the reference. Under flicker the reference's own RMS is uncertain, so `pick` takes
    /// the recent one that asks for the most evidence.
    #[inline(always)]
    fn ratio(
        &self,
        level_over_least: Word<M, Gain>,
        pick: impl Fn(Word<M, Counts>, Word<M, Counts>) -> Word<M, Counts>,
    ) -> Word<M, Gain> {
        let ([newest, middle, oldest], least) = (self.earlier_rms, self.params.least_before);
        let rms = pick(pick(newest, middle), pick(oldest, self.cycle_rms));
        Word::from(least).over(rms.max(least)).times(level_over_least)
    }

    /// High once, when the RMS has been back in its band for nearly a period. The voltage came back before it did.
    /// It stays low if [`Self::doubt_period`] still holds the verdict, since nothing may then be reset to that period.
    #[inline(always)]
    fn fault_leaves_reference(&mut self) -> Flag<M> {
        let was_waiting = self.since_fault.negative();
        let counted = (self.since_fault + samples(SLOTS as f64)).min(Zero);
        self.since_fault = counted.or_if(self.rms_low | self.rms_high, self.tracker.period.times(factor(-0.9)));
        was_waiting & !(self.since_fault | self.holding.read_as()).negative()
    }
}
