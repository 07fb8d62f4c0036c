//! A phase to control with: exact on distorted mains, and unmoved by a sag.
//!
//! A reference oscillator turns at the measured frequency. The voltage, mixed with it and summed over exactly one of
//! its turns, has no harmonic, offset or negative sequence left, so its angle is how far the voltage leads. That is
//! measured every half turn. A step inside the turn would falsify it, so it is taken only if the last three sums had
//! the same size. Meanwhile the phase coasts.

use crate::blocks::pair::Pair;
use crate::blocks::scale::{SIGNAL_FLOOR, Scale, TRACKED_RANGE};
use crate::fabric::datapath::{
    Conversion, Counts, Each, Factor, Flag, Gain, Hertz, Machine, TIMES, Turns, Word, cordic, counts, factor, hertz,
    turns,
};

/// How far the sum's size may move in half a cycle. An outage that moves it less has turned it by under 1.6°.
const TOLERANCE: f64 = 0.008;
/// The same once nothing has been taken for longer than a sag's two ends can prevent it, as under heavy flicker.
const PATIENT_TOLERANCE: f64 = 0.05;
const PATIENCE_CYCLES: f64 = 6.0;
/// The time constant with which the phase moves to a new measurement, in cycles.
const SLEW_CYCLES: f64 = 0.08;

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// What the caller scales the mixed voltage by, so that a turn's sum and its CORDIC length fit a word.
    pub sum_scale: f64,
    nominal: Turns,
    lowest: Hertz,
    highest: Hertz,
    to_advance: Conversion<Hertz, Turns, TIMES>,
    slew: Factor,
    floor: Counts,
    patience: i32,
    locked_angle: Turns,
}

impl Params {
    /// `mixed_peak` is the mixed voltage's mean size for a sine of unit peak.
    pub fn new(scale: &Scale, mixed_peak: f64) -> Self {
        let sum_scale = 0.4 / scale.longest_period();
        Self {
            sum_scale,
            nominal: turns(1.0 / scale.period()),
            lowest: hertz(TRACKED_RANGE.0 * scale.nominal_hz),
            highest: hertz(TRACKED_RANGE.1 * scale.nominal_hz),
            to_advance: Conversion::new(0.25 / scale.rate_hz),
            slew: factor(1.0 - (-1.0 / (SLEW_CYCLES * scale.period())).exp()),
            floor: counts(SIGNAL_FLOOR * scale.peak * mixed_peak * sum_scale * scale.period() * cordic::GAIN),
            patience: scale.rounds(PATIENCE_CYCLES),
            locked_angle: turns(2.0 / 360.0),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Synchroniser<M>(params: Params) {
        reference: Word<M, Turns>,
        advance: Word<M, Turns> = params.nominal,
        /// From a part of that advance to its share of it.
        per_advance: Word<M, Gain>,
        /// The sums of this half turn so far, of the last one, and of the one before.
        open: Pair<M, Counts>,
        closed: Pair<M, Counts>,
        earlier: Pair<M, Counts>,
        has_closed: Flag<M>,

        size: Word<M, Counts>,
        agreed: Flag<M>,
        /// Timers, which run while negative.
        since_taken: Word<M> = -params.patience,
        since_steady: Word<M> = -2 * params.patience,
        has_frequency: Flag<M>,
        /// How far the voltage leads the reference, and how far `phase` does.
        lead: Word<M, Turns>,
        shift: Word<M, Turns>,
        pub phase: Word<M, Turns>,
        pub locked: Flag<M>,
    }
}

impl<M: Machine> Synchroniser<M> {
    /// Takes a sample. From the reference's cosine and sine, `mix` gives the voltage's parts along it and ahead of it.
    #[inline(always)]
    pub fn follow(&mut self, mix: impl Fn(Pair<M, Factor>) -> Pair<M, Counts>) {
        self.reference = self.reference.wrapping_add(self.advance);
        let mixed = mix(self.reference.cos_sin());
        // A half turn ends between two samples, so the sample after its end is split.
        let beyond = self.reference.masked(i32::MAX);
        let ends = beyond.below(self.advance);
        let share: Word<M, Factor> = beyond.when(ends).scaled(self.per_advance).read_as();
        for (part, mixed) in mixed.into_iter().enumerate() {
            let (total, late) = (self.open[part] + mixed, mixed.times(share));
            self.closed[part].set_if(ends, total - late);
            self.open[part] = total.or_if(ends, late);
        }
        self.has_closed |= ends;

        self.shift = self.shift.wrapping_add(self.lead.wrapping_sub(self.shift).times(self.params.slew));
        self.phase = self.reference.wrapping_add(self.shift);
    }

    /// Once a round. A frequency that is `known` but not `steady` is used only when no steady one has come for long.
    #[inline(always)]
    pub fn retune(&mut self, hertz: Word<M, Hertz>, known: Flag<M>, steady: Flag<M>) {
        let p = self.params;
        let usable = steady | (known & !self.since_steady.run_timer(steady | !known, 2 * p.patience));
        let advance = hertz.clamp(p.lowest, p.highest).convert(p.to_advance);
        self.advance.set_if(usable, advance.scaled(Gain::lit("4")));
        self.per_advance = Word::from(Turns::from_bits(1 << 16)).over(self.advance).read_as();
        self.has_frequency |= usable;
    }

    /// Once a round.
    #[inline(always)]
    pub fn measure(&mut self) {
        let (p, fresh) = (self.params, self.has_closed);
        let [along, ahead] = [0, 1].each(|part| self.closed[part] + self.earlier[part]);
        let (size, angle) = Word::polar(along, ahead);
        let tolerance = Word::from(factor(PATIENT_TOLERANCE)).or_if(self.since_taken.negative(), factor(TOLERANCE));
        let agrees = (size - self.size).abs().below(self.size.times(tolerance));
        let present = size.above(p.floor);
        let taken = agrees & (self.agreed & fresh) & present;
        // Moved up by the tolerance, an angle that is within it is a small positive number.
        let off = angle.wrapping_sub(self.shift.wrapping_sub(p.locked_angle));
        let near = off.masked(i32::MAX).below(2 * p.locked_angle) & !off.negative();
        self.locked.0.set_if(fresh, (near & present & self.has_frequency & (self.locked | taken)).0);

        self.lead.set_if(taken, angle);
        self.since_taken.run_timer(taken | !present, p.patience);
        self.size.set_if(fresh, size);
        self.agreed.0.set_if(fresh, agrees.0);
        self.earlier = [0, 1].each(|part| self.earlier[part].or_if(fresh, self.closed[part]));
        self.has_closed = false.into();
    }
}
