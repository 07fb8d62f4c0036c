//! A phase to control with: exact on distorted mains, and unmoved by a sag.
//!
//! A reference oscillator turns at the measured frequency. The voltage, mixed with it and summed over exactly one of
//! its turns, has no harmonic, offset or negative sequence left, so its angle is how far the voltage leads. That is
//! measured every half turn. A step inside the turn would falsify it, so it is taken only if the last three sums had
//! the same size. Meanwhile the phase coasts.

use crate::blocks::pair::Pair;
use crate::blocks::scale::{SIGNAL_FLOOR, Scale, TRACKED_RANGE};
use crate::fabric::datapath::{
    Conversion, Counts, Each, Factor, Flag, Gain, Hertz, Machine, SLOTS, Samples, TIMES, Turns, Word, Zero, cordic,
    counts, factor, gain, hertz, samples, turns,
};

/// How far the sum's size may move in half a cycle. An outage that moves it less has turned it by under 1.6°.
const TOLERANCE: f64 = 0.008;
/// The same once nothing has been taken for longer than a sag's two ends can prevent it, as under heavy flicker.
const PATIENT_TOLERANCE: f64 = 0.05;
const PATIENCE_CYCLES: f64 = 6.0;
/// The time constant with which the phase moves to a new measurement, in cycles.
const SLEW_CYCLES: f64 = 0.08;

/// What a single-phase core shows as `sin` and `cos`. It is the first for which its clock has room.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SinCos {
    Exact,
    OfPll,
    Zero,
}

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// The samples that are mixed at once: one, or a round's.
    pub stride: usize,
    nominal: Turns,
    lowest: Hertz,
    highest: Hertz,
    /// Two factors, since neither product alone has both the range and the precision.
    to_advance: Conversion<Hertz, Turns, TIMES>,
    to_advance_gain: Gain,
    /// A step's reciprocal is nearly `intercept + step · slope`, at the scale of a product with an angle.
    intercept: Turns,
    slope: Conversion<Turns, Turns>,
    slew: Factor,
    floor: Counts,
    patience: i32,
    locked_angle: Turns,
}

impl Params {
    /// The caller's mixed voltage has the mean size `mixed_peak` in each sample, for a sine of unit peak.
    pub fn new(scale: &Scale, stride: usize, mixed_peak: f64) -> Self {
        let steps = scale.period() / stride as f64;
        let headroom = (4_096.0 / scale.rate_hz).ceil();
        let reciprocal = steps / 2_f64.powi(18);
        Self {
            stride,
            nominal: turns(1.0 / scale.period()),
            lowest: hertz(TRACKED_RANGE.0 * scale.nominal_hz),
            highest: hertz(TRACKED_RANGE.1 * scale.nominal_hz),
            to_advance: Conversion::new(1.0 / (headroom * scale.rate_hz)),
            to_advance_gain: gain(headroom),
            intercept: turns(2.0 * reciprocal),
            slope: Conversion::new(-reciprocal * scale.period()),
            slew: scale.smoothing(SLEW_CYCLES) / SLOTS as i32,
            floor: counts(SIGNAL_FLOOR * scale.peak * mixed_peak * scale.period() * cordic::GAIN),
            patience: scale.rounds(PATIENCE_CYCLES),
            locked_angle: turns(2.0 / 360.0),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Synchroniser<M>(params: Params) {
        /// In a sample.
        advance: Word<M, Turns> = params.nominal,
        per_step: Word<M, Turns>,
        reference: Word<M, Turns>,
        /// The sums of this half turn so far, of the last one, and of the one before.
        open: Pair<M, Counts>,
        closed: Pair<M, Counts>,
        earlier: Pair<M, Counts>,
        has_closed: Flag<M>,

        /// The last measurement: whether it is new, whether its size agrees with the one before, and whether both did.
        size: Word<M, Counts>,
        angle: Word<M, Turns>,
        fresh: Flag<M>,
        agreed: Flag<M>,
        confirmed: Flag<M>,
        /// Timers, which run while negative.
        since_taken: Word<M> = -params.patience,
        since_steady: Word<M> = -2 * params.patience,
        has_frequency: Flag<M>,
        /// How far the voltage leads the reference.
        lead: Word<M, Turns>,

        speed: Word<M, Turns> = params.nominal,
        pub phase: Word<M, Turns>,
        pub cos_sin: Pair<M, Factor>,
        pub locked: Flag<M>,
    }
}

impl<M: Machine> Synchroniser<M> {
    /// First in every sample.
    #[inline(always)]
    pub fn turn(&mut self) {
        self.phase = self.phase.wrapping_add(self.speed);
        self.cos_sin = self.phase.coarse_cos_sin();
    }

    /// Once a stride. From the reference's cosine and sine, `mix` gives the voltage's parts along it and ahead of it.
    #[inline(always)]
    pub fn follow(&mut self, mix: impl Fn(Pair<M, Factor>) -> Pair<M, Counts>) {
        let stride = self.params.stride;
        let step = if stride == 1 { self.advance } else { self.advance.scaled(Gain::from_num(stride)) };
        self.reference = self.reference.wrapping_add(step);
        let mixed = mix(self.reference.coarse_cos_sin());
        // A half turn ends inside a step, so that step is split.
        let beyond = self.reference.masked(i32::MAX);
        let ends = beyond.below(step);
        let share: Word<M, Factor> = beyond.when(ends).scaled(self.per_step.read_as::<Gain>()).read_as();
        for (part, mixed) in mixed.into_iter().enumerate() {
            let (total, late) = (self.open[part] + mixed, mixed.times(share));
            self.closed[part].set_if(ends, total - late);
            self.open[part] = total.or_if(ends, late);
        }
        self.has_closed |= ends;
    }

    /// The reference's step in a sample.
    #[inline(always)]
    pub fn advance(&self) -> Word<M, Turns> {
        self.advance
    }

    /// Once a round, with a stride of one and before [`Self::retune`]: whether the reference passed a quarter turn in
    /// this round, and how many samples ago.
    #[inline(always)]
    pub fn passed_quarter(&self) -> (Flag<M>, Word<M, Samples>) {
        let beyond = self.reference.masked((1 << 30) - 1).times(factor(1.0 / SLOTS as f64));
        let passed = beyond.below(self.advance);
        let share: Word<M, Factor> = beyond.when(passed).scaled(self.per_step.read_as::<Gain>()).read_as();
        let ago = share.convert(Conversion::<_, _, TIMES>::new(SLOTS as f64));
        (passed, ago.clamp(Zero, samples(SLOTS as f64)))
    }

    /// Once a round, in a sample in which the reference has moved. It sets the speed that takes the phase to the voltage's.
    #[inline(always)]
    pub fn steer(&mut self) {
        // A stride's sum is that of its middle.
        let since_middle = self.advance.times(factor((self.params.stride - 1) as f64 / 2.0));
        let target = self.reference.wrapping_add(self.lead.wrapping_add(since_middle));
        self.speed = self.advance + target.wrapping_sub(self.phase).times(self.params.slew);
    }

    /// Once a round. A frequency that is `known` but not `steady` is used only when no steady one has come for long.
    #[inline(always)]
    pub fn retune(&mut self, hertz: Word<M, Hertz>, known: Flag<M>, steady: Flag<M>) {
        let p = self.params;
        let usable = steady | !self.since_steady.run_timer(steady | !known, 2 * p.patience);
        self.advance.set_if(usable, hertz.clamp(p.lowest, p.highest).convert(p.to_advance).scaled(p.to_advance_gain));
        self.per_step = self.advance.convert(p.slope) + p.intercept;
        self.has_frequency |= usable;
    }

    /// Once a round.
    #[inline(always)]
    pub fn measure(&mut self) {
        let fresh = self.has_closed;
        let [along, ahead] = [0, 1].each(|part| self.closed[part] + self.earlier[part]);
        let (size, angle) = Word::polar(along, ahead);
        let tolerance = Word::from(factor(PATIENT_TOLERANCE)).or_if(self.since_taken.negative(), factor(TOLERANCE));
        let agrees = (size - self.size).abs().below(self.size.times(tolerance));
        (self.angle, self.fresh, self.confirmed) = (angle, fresh, agrees & (self.agreed & fresh));
        self.size.set_if(fresh, size);
        self.agreed.0.set_if(fresh, agrees.0);
        self.earlier = [0, 1].each(|part| self.earlier[part].or_if(fresh, self.closed[part]));
        self.has_closed = false.into();
    }

    /// Once a round, after [`Self::measure`].
    #[inline(always)]
    pub fn decide(&mut self) {
        let p = self.params;
        let present = self.size.above(p.floor);
        let taken = self.confirmed & present;
        // Moved up by the tolerance, an angle that is within it is a small positive number.
        let off = self.angle.wrapping_sub(self.lead.wrapping_sub(p.locked_angle));
        let near = off.masked(i32::MAX).below(2 * p.locked_angle) & !off.negative();
        self.locked.0.set_if(self.fresh, (near & present & self.has_frequency & (self.locked | taken)).0);
        self.lead.set_if(taken, self.angle);
        self.since_taken.run_timer(taken | !present, p.patience);
    }
}
