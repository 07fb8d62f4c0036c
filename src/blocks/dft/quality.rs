//! THD+N and the rate of change of frequency, over blocks of two cycles.
//!
//! THD+N is the RMS of what is left when the fundamental is subtracted from the sample at the window's centre. Taking
//! the fundamental's power from the total instead would turn an amplitude error of 0.01% into 1.4% of distortion.

use std::f64::consts::{SQRT_2, TAU};

use crate::blocks::pair::{Pair, turned_back};
use crate::blocks::scale::Scale;
use crate::fabric::datapath::{
    Conversion, Counts, Each, Factor, Flag, Gain, Hertz, HertzPerSecond, History, Line, Machine, SLOTS, Samples,
    Squared, TIMES, Turns, Word, counts, factor, gain, hertz_per_second, samples,
};

#[derive(Debug, Clone, Copy)]
pub struct Params {
    wave: Line<Counts>,
    /// The delay of the window's centre when its fundamental is first used.
    delay: Samples,
    /// Scales squares so that a block of them at the nominal RMS fits, and the bits that this drops.
    square_scale: Factor,
    dropped: i32,
    /// To whole squared counts.
    to_mean_square: Gain,
    /// The cosine and sine of a sample's advance are `intercept + advance · slope`, near the nominal frequency.
    intercepts: [Factor; 2],
    slopes: [Conversion<Turns, Factor, TIMES>; 2],
    to_rocof: Conversion<Hertz, HertzPerSecond>,
}

const MOST_ENERGY: Squared = Squared(1 << 30);

impl Params {
    pub fn new(scale: &Scale, wave: Line<Counts>, delay: usize) -> Self {
        let overflow = 2.0 * scale.period() * scale.rms().powi(2) / 4.0 / f64::from(MOST_ENERGY.0);
        let divisor = (overflow.ceil() as u32).next_power_of_two().max(2);
        let square_scale = 1.0 / f64::from(divisor);
        let omega = scale.omega();
        let (sin, cos) = omega.sin_cos();
        Self {
            wave,
            delay: samples(delay as f64),
            square_scale: factor(square_scale),
            dropped: divisor as i32 - 1,
            to_mean_square: gain(4.0 / (square_scale * SLOTS as f64)),
            intercepts: [factor(cos + omega * sin), factor(sin - omega * cos)],
            slopes: [Conversion::new(-sin * TAU), Conversion::new(cos * TAU)],
            to_rocof: Conversion::new(scale.rate_hz / SLOTS as f64),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Quality<M>(params: Params) {
        /// The fundamental, conjugated, and its advance to the next sample.
        phasor: Pair<M, Counts>,
        rotation: Pair<M, Factor>,
        /// Squares since the last round, and what scaling dropped from earlier ones.
        recent: Word<M, Squared>,
        energy: Word<M, Squared>,
        /// The block's phase, which reaches 1 in two cycles, and its advance in one round.
        progress: Word<M, Factor>,
        stride: Word<M, Factor>,
        /// Rounds in the block, this one included, and one over that.
        rounds: Word<M>,
        reciprocal: Word<M, Factor>,
        is_last_round: Flag<M>,
        in_block: Flag<M>,
        /// THD+N of the block so far.
        measured: Word<M, Factor>,
        hertz_at_start: Word<M, Hertz>,
        pub thd: Word<M, Factor>,
        pub rocof: Word<M, HertzPerSecond>,
        pub valid: Flag<M>,
    }
}

impl<M: Machine> Quality<M> {
    #[inline(always)]
    pub(super) fn accumulate(&mut self, offset: Word<M, Counts>, history: &mut impl History<M>) {
        let p = self.params;
        let residual = p.wave.at(history, p.delay, 0) - offset - self.phasor[0];
        self.recent = (self.recent + residual.times(residual)).min(MOST_ENERGY);
        self.phasor = turned_back(self.phasor, self.rotation);
    }

    #[inline(always)]
    pub(super) fn restart_fundamental(&mut self, phasor: Pair<M, Counts>, advance: Word<M, Turns>) {
        let p = self.params;
        self.phasor = phasor;
        self.rotation = [0, 1].each(|part| advance.convert(p.slopes[part]) + p.intercepts[part]);
        self.stride = advance.convert(Conversion::<_, _, TIMES>::new(SLOTS as f64 / 2.0));
    }

    /// A block follows the frequency, because a part of a cycle would miss a part of the distortion.
    #[inline(always)]
    pub(super) fn count_round(&mut self) {
        self.rounds = self.rounds.when(self.in_block & !self.is_last_round) + 1;
        self.progress = self.progress.when(self.in_block & !self.is_last_round) + self.stride;
        self.reciprocal = Word::from(1).over(self.rounds);
        self.is_last_round = (self.progress + self.stride.times(factor(0.5))).above(Factor::ONE);
    }

    /// Closes the block's energy if this is its last round, a slot before [`Self::publish`] shows it.
    #[inline(always)]
    pub(super) fn measure(&mut self, amplitude: Word<M, Counts>) {
        let (p, recent) = (self.params, self.recent.when(self.in_block));
        let energy = (self.energy.when(self.in_block) + recent.times(p.square_scale)).min(MOST_ENERGY);
        self.recent = recent.masked(p.dropped);
        let mean_square: Word<M> = energy.scaled(self.reciprocal.times(p.to_mean_square)).read_as();
        let residual_peak = mean_square.root().times(factor(SQRT_2));
        let amplitude = amplitude.max(counts(1.0));
        self.measured = residual_peak.min(amplitude - Counts::DELTA).over(amplitude);
        self.energy = energy.when(!self.is_last_round);
    }

    #[inline(always)]
    pub(super) fn publish(&mut self, hertz: Word<M, Hertz>, trusted: Flag<M>) {
        const MOST_ROCOF: f64 = 127.99;
        let p = self.params;
        let ended = self.is_last_round & trusted & self.in_block;
        let rocof = (hertz - self.hertz_at_start).times(self.reciprocal).convert(p.to_rocof);
        self.thd.set_if(ended, self.measured);
        self.rocof.set_if(ended, rocof.clamp(hertz_per_second(-MOST_ROCOF), hertz_per_second(MOST_ROCOF)));
        self.hertz_at_start.set_if(ended | !self.in_block, hertz);
        self.valid = (self.valid | ended) & trusted;
        self.in_block = trusted;
    }
}
