//! From the bins to the frequency, and from a phasor to an amplitude and a phase.

use fixed::types::I20F12;

use super::bins::Projections;
use super::params::{PHASOR_HEADROOM, Params};
use crate::blocks::pair::Pair;
use crate::fabric::datapath::{
    Counts, Each, Factor, Flag, Hertz, Machine, Ratio, Turns, Word, Zero, cordic, counts, factor, gain,
};

crate::fabric::datapath::state! {
    pub struct Solution<M>(params: Params) {
        /// Of the frequency to the nominal one.
        ratio: Word<M, Ratio>,
        pub in_range: Flag<M>,
    }
}

impl<M: Machine> Solution<M> {
    #[inline(always)]
    pub fn solve(&mut self, [top, bottom]: Projections<M>) {
        let bottom = bottom.max(I20F12::DELTA);
        // The quotient is a quarter of the squared ratio. The root rounds down to 16 steps, so half is put back.
        self.ratio = top.clamp(Zero, bottom).over(bottom).read_as::<Ratio>().root() + 8 * Ratio::DELTA;
    }

    /// What undoes the window's loss at this frequency, for each part of the centre bin. It also sets `in_range`.
    #[inline(always)]
    pub fn corrections(&mut self) -> Pair<M, Factor> {
        let p = &self.params;
        self.in_range = self.ratio.above(p.lowest_ratio) & self.ratio.below(p.highest_ratio);
        let middle = (p.lowest_ratio + p.highest_ratio) / 2;
        let detuning = (self.ratio.clamp(p.lowest_ratio, p.highest_ratio) - middle).convert(p.to_unit_range);
        [0, 1].each(
            #[inline(always)]
            |part| p.corrections[part].at(detuning),
        )
    }

    #[inline(always)]
    pub fn hertz(&self) -> Word<M, Hertz> {
        self.ratio.convert(self.params.to_hertz)
    }

    /// In a sample.
    #[inline(always)]
    pub fn advance(&self) -> Word<M, Turns> {
        self.ratio.convert(self.params.to_advance)
    }

    /// The phase, in a round's last slot, of a fundamental whose phasor has no angle.
    #[inline(always)]
    pub fn present(&self) -> Word<M, Turns> {
        const QUARTER_TURN: Turns = Turns::lit("0.25");
        self.ratio.convert(self.params.to_present).wrapping_add(QUARTER_TURN)
    }
}

/// The peak of a phasor whose CORDIC `length` is given.
#[inline(always)]
pub fn amplitude_of<M: Machine>(length: Word<M, Counts>) -> Word<M, Counts> {
    let amplitude = length.times(factor(1.0 / cordic::GAIN)).clamp(Zero, counts(65_535.0 / PHASOR_HEADROOM));
    amplitude.scaled(gain(PHASOR_HEADROOM))
}

crate::fabric::datapath::state! {
    pub struct Fundamental<M>(_params: ()) {
        pub amplitude: Word<M, Counts>,
        /// The oscillator, which a slot sets, and its value at this sample.
        oscillator: Word<M, Turns>,
        pub phase: Word<M, Turns>,
    }
}

impl<M: Machine> Fundamental<M> {
    #[inline(always)]
    pub fn turn(&mut self, advance: Word<M, Turns>) {
        self.oscillator = self.oscillator.wrapping_add(advance);
        self.phase = self.oscillator;
    }

    /// `present` is [`Solution::present`].
    #[inline(always)]
    pub fn restart(&mut self, [x, y]: Pair<M, Counts>, present: Word<M, Turns>) {
        let (length, angle) = Word::polar(x, y);
        (self.amplitude, self.oscillator) = (amplitude_of(length), present.wrapping_sub(angle));
    }
}
