//! The fast test across two of three phases.
//!
//! A fault between two phases turns both as it lowers them, so for up to 70° neither looks low by itself. The voltage
//! between them falls without turning. It counts only as far as both phases have moved towards each other, and its
//! level is that at which both are at theirs, so its verdict is also true of either phase.

use super::params::Levels;
use super::routine::Judge;
use crate::blocks::period::Comparison;
use crate::blocks::scale::Scale;
use crate::fabric::datapath::{Counts, Each, Factor, Flag, Gain, Machine, Word, factor, gain};

const SQRT_3: f64 = 1.732_050_807_568_877_2;
/// The allowance at a zero crossing, as a share of the immunity. The deeper level stands in for a third of a phase's.
const SLOPE_SHARE: f64 = 0.5;

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// From the depth of a phase's level to that of the pair's.
    deepening: Gain,
    slope_allowance: Factor,
}

impl Params {
    pub fn new(levels: &Levels, scale: &Scale) -> Self {
        let own = f64::from(levels.sag) / scale.rms();
        // No such fault takes a phase below half, so a lower level gives a depth that none reaches.
        let squared = (own * own - 0.25) / 0.75;
        let across = squared.signum() * squared.abs().sqrt();
        Self {
            deepening: gain((1.0 - across) / (1.0 - own)),
            slope_allowance: factor(SLOPE_SHARE * levels.immunity_percent / 100.0),
        }
    }
}

crate::fabric::datapath::state! {
    /// One phase's part, which is the pair of it and the next.
    pub struct Across<M>(params: Params) {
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
    pub fn pair(phases: [&mut Self; 3]) {
        let noted = [0, 1, 2].each(|index| (phases[index].reference, phases[index].departure));
        for (index, phase) in phases.into_iter().enumerate() {
            let [own, next, third] = [0, 1, 2].each(|step| noted[(index + step) % 3]);
            let across = (own.0 - next.0).times(factor(1.0 / SQRT_3));
            let closing = own.1.negated_if(!across.negative()).min(next.1.negated_if(across.negative()));
            phase.reference = across.abs();
            // The third phase is a quarter turn from the pair, and so stands for its slope.
            phase.departure = closing.times(factor(2.0 / SQRT_3)) - third.0.abs().times(phase.params.slope_allowance);
        }
    }

    /// Before the phase's next sample is judged. Returns whether there is enough for a sag.
    #[inline(always)]
    pub fn gather(&mut self, judge: &Judge<M>) -> Flag<M> {
        let depth = (Word::from(Gain::ONE) - judge.ratios[0]).scaled(self.params.deepening);
        let beyond = self.departure - self.reference.scaled(depth.clamp(-Gain::ONE, Gain::ONE));
        judge.evidence.gather_into(&mut self.sum, self.reference, beyond, judge.is_testing())
    }
}
