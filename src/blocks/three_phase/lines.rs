//! The voltages between the phases, and phases that have fallen into step with each other.
//!
//! Each difference is squared and summed over the angle of the synchroniser's reference, so one turn of the sum is its
//! mean square at any frequency. The sums at the last four quarter turns give a one-cycle RMS every quarter cycle. A
//! delay line would give one every sample, but would double the history.

use crate::blocks::scale::Scale;
use crate::blocks::synchroniser::Synchroniser;
use crate::fabric::datapath::{
    Counts, Each, Factor, Flag, History, Layout, Line, Machine, SLOTS, Samples, Squared, Tuned, Word, Zero, counts,
    factor, tunable,
};

/// Phases are joined while the lowest voltage between two, over √3, is below this share of the lowest phase's. Equal
/// phases are then less than 88° apart.
const JOINED_SHARE: f64 = 0.8;
/// A short circuit between phases that joins them takes one below this share of nominal. Above it they look normal.
const NORMAL_SHARE: f64 = 0.75;
/// It leaves 0.2 s of two seconds for the reading and the relay.
pub const JOINED_TRIP_S: f64 = 1.8;
/// Above any RMS.
const UNLIMITED: Counts = counts(65_535.0);

crate::fabric::datapath::state! {
    /// The voltage from one phase to the next, over √3.
    pub struct Between<M>(sums: Line<Squared>) {
        line_total: Word<M, Squared>,
        /// The total at the last quarter turns, newest first.
        earlier: [Word<M, Squared>; 4],
        line_rms: Word<M, Counts>,
    }
}

impl<M: Machine> Between<M> {
    /// The line that it needs, which reaches back to any quarter turn of the last round.
    pub fn line(layout: &mut Layout) -> Line<Squared> {
        layout.line(SLOTS + 2)
    }

    /// In its phase's pass, in every sample.
    #[inline(always)]
    pub fn push(&self, history: &mut impl History<M>) {
        self.sums.push(history, self.line_total);
    }

    /// In the slot after [`Lines::find_quarter`]. `shortfall` is that of a clipped phase.
    #[inline(always)]
    pub fn measure(&mut self, lines: &Lines<M>, shortfall: Word<M, Counts>, history: &mut impl History<M>) {
        let [newer, older] = [1, 2].each(|extra| self.sums.at(history, lines.overshoot, extra));
        let now = newer.wrapping_sub(newer.wrapping_sub(older).scaled(lines.overshoot.fraction()));
        let mean_square: Word<M> = now.wrapping_sub(self.earlier[3]).when(lines.due).max(Zero).read_as();
        self.line_rms.set_if(lines.due, mean_square.root() + shortfall);
        let [a, b, c, _] = self.earlier;
        for (total, newer) in self.earlier.iter_mut().zip([now, a, b, c]) {
            total.set_if(lines.due, newer);
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Params {
    is_tunable: bool,
    is_judged: bool,
    normal: Counts,
    trip_rounds: i32,
}

impl Params {
    /// `is_judged` says that the protection takes these voltages too.
    pub fn new(scale: &Scale, is_judged: bool, is_tunable: bool) -> Self {
        let (normal, trip_rounds) =
            (counts(NORMAL_SHARE * scale.rms()), scale.rounds(JOINED_TRIP_S * scale.nominal_hz));
        Self { is_tunable, is_judged, normal, trip_rounds }
    }
}

crate::fabric::datapath::state! {
    pub struct Lines<M>(params: Params) {
        judged: Tuned<Word<M, Counts>> = Tuned::new(params.is_tunable, tunable(params.is_judged.into())),
        /// A quarter turn ended in the last round, so many samples before its end.
        due: Flag<M>,
        overshoot: Word<M, Samples>,
        lowest: Word<M, Counts>,
        highest: Word<M, Counts>,
        pub joined: Flag<M>,
        /// A timer, which runs out while phases that look normal are joined.
        patience: Word<M> = -params.trip_rounds,
        pub joined_too_long: Flag<M>,
    }
}

impl<M: Machine> Lines<M> {
    pub fn tunable(&mut self) -> Option<&mut M> {
        self.judged.as_state().map(|judged| &mut judged.0)
    }

    /// In every sample, with the `differences` from each phase to the next, of either sign.
    #[inline(always)]
    pub fn add(between: [&mut Between<M>; 3], differences: [Word<M, Counts>; 3], synchroniser: &Synchroniser<M>) {
        // As a factor an angle is four times too large, which makes up for a square's lowest bit.
        let weight = synchroniser.advance().read_as::<Factor>().times(factor(1.0 / 3.0));
        for (between, difference) in between.into_iter().zip(differences) {
            between.line_total = between.line_total.wrapping_add(difference.times(difference).times(weight));
        }
    }

    /// Once a round, before the synchroniser is retuned.
    #[inline(always)]
    pub fn find_quarter(&mut self, synchroniser: &Synchroniser<M>) {
        (self.due, self.overshoot) = synchroniser.passed_quarter();
    }

    /// After [`Between::measure`] and before the next quarter is found, with the lowest of the phases' own one-cycle RMS.
    #[inline(always)]
    pub fn compare(&mut self, between: [&Between<M>; 3], lowest_phase: Word<M, Counts>) {
        let (p, [a, b, c]) = (self.params, between.each(|between| between.line_rms));
        let lowest = a.min(b).min(c);
        // Only a new reading is as young as the phases'.
        self.joined.0.set_if(self.due, lowest.below(lowest_phase.times(factor(JOINED_SHARE))).0);
        self.joined_too_long =
            !self.patience.run_timer(!(self.joined & self.looks_normal(lowest_phase)), p.trip_rounds);
        let unjudged = self.judged.below(Counts::ONE);
        (self.lowest, self.highest) = (lowest.or_if(unjudged, UNLIMITED), a.max(b).max(c).when(!unjudged));
    }

    /// No short circuit explains what the phases do.
    #[inline(always)]
    pub fn looks_normal(&self, lowest_phase: Word<M, Counts>) -> Flag<M> {
        !lowest_phase.below(self.params.normal)
    }

    /// The lowest and the highest voltage that the protection judges, from those of the phases.
    #[inline(always)]
    pub fn widen(&self, lowest: Word<M, Counts>, highest: Word<M, Counts>) -> (Word<M, Counts>, Word<M, Counts>) {
        match self.params.is_tunable || self.params.is_judged {
            true => (lowest.min(self.lowest), highest.max(self.highest)),
            false => (lowest, highest),
        }
    }
}
