//! The fast test across two of three phases.
//!
//! A fault between two phases turns both as it lowers them, so for up to 70° neither looks low by itself. The voltage
//! between them falls without turning. It counts only as far as both phases have moved towards each other, and its
//! level is that at which both are at theirs, so its verdict is also true of either phase.

use super::routine::Judge;
use super::tuning::{self, WHOLE};
use crate::blocks::period::Comparison;
use crate::blocks::scale::Scale;
use crate::fabric::datapath::{
    Conversion, Counts, Each, Factor, Flag, Gain, Machine, Ratio, TIMES, Word, counts, factor,
};

const SQRT_3: f64 = 1.732_050_807_568_877_2;
/// The allowance at a zero crossing, as a share of the immunity. The deeper level stands in for a third of a phase's.
const SLOPE_SHARE: f64 = 0.5;

crate::fabric::datapath::state! {
    pub struct Tuning<M>(scale: Scale) {
        /// From the depth of a phase's level to that of the pair's.
        deepening: Word<M, Gain>,
        slope_allowance: Word<M, Factor>,
    }
}

impl<M: Machine> Tuning<M> {
    pub fn retune(&mut self, sag: Word<M, Counts>, immunity: Word<M, Counts>) {
        let (own, half) = (sag.over(counts(self.scale.rms())), Word::from(factor(0.5)));
        // No such fault takes a phase below half, so a lower level gives a depth that none reaches.
        let squared = (own.times(own) - factor(0.25)).convert(Conversion::<_, Ratio, TIMES>::new(1.0 / 0.75));
        let half_across =
            squared.abs().root().negated_if(squared.negative()).convert(Conversion::<_, Factor>::new(0.5));
        self.deepening =
            (half - half_across).over(Word::from(Factor::ONE) - own).convert(Conversion::<_, _, TIMES>::new(2.0));
        self.slope_allowance = immunity.convert(Conversion::<_, Factor>::new(SLOPE_SHARE / WHOLE));
    }
}

crate::fabric::datapath::state! {
    /// One phase's part, which is the pair of it and the next.
    pub struct Across<M>(_params: ()) {
        /// The phase's own reference and departure from it, until [`Across::pair`] makes them the pair's size and drop.
        reference: Word<M, Counts>,
        departure: Word<M, Counts>,
        sum: Word<M, Counts>,
    }
}

impl<M: Machine> Across<M> {
    /// After a phase's sample has been judged.
    #[inline(always)]
    pub fn note(&mut self, Comparison { voltage, reference, doubtful, .. }: Comparison<M>, judge: &Judge<M>) {
        (self.reference, self.departure) = (reference, (voltage - reference).when(judge.armed & !doubtful));
    }

    /// After all three have.
    #[inline(always)]
    pub fn pair(phases: [&mut Self; 3], tuning: &tuning::Tuning<M>) {
        let noted = [0, 1, 2].each(|index| (phases[index].reference, phases[index].departure));
        for (index, phase) in phases.into_iter().enumerate() {
            let [own, next, third] = [0, 1, 2].each(|step| noted[(index + step) % 3]);
            let across = (own.0 - next.0).times(factor(1.0 / SQRT_3));
            let closing = own.1.negated_if(!across.negative()).min(next.1.negated_if(across.negative()));
            phase.reference = across.abs();
            // The third phase is a quarter turn from the pair, and so stands for its slope.
            phase.departure = closing.times(factor(2.0 / SQRT_3)) - third.0.abs().times(tuning.across.slope_allowance);
        }
    }

    /// Before the phase's next sample is judged. Returns whether there is enough for a sag.
    #[inline(always)]
    pub fn gather(&mut self, judge: &Judge<M>, tuning: &tuning::Tuning<M>) -> Flag<M> {
        let depth = (Word::from(Gain::ONE) - judge.ratios[0]).scaled(tuning.across.deepening);
        let beyond = self.departure - self.reference.scaled(depth.clamp(-Gain::ONE, Gain::ONE));
        judge.evidence.gather_into(&tuning.evidence, &mut self.sum, self.reference, beyond, judge.is_testing())
    }
}
