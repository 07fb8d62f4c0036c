//! The verdicts' settings as datapath words, and all that follows from them.

use super::bypass::{BYPASS_HYSTERESIS, Band};
use super::params::{FIT_RANGE, Levels};
use super::{across, evidence};
use crate::blocks::scale::Scale;
use crate::fabric::datapath::{
    Conversion, Counts, Each, Flag, Gain, Hertz, Machine, TIMES, Word, counts, factor, tunable,
};

/// A setting in per cent is a number of 256ths of one.
pub const PER_CENT: f64 = 256.0;
/// What such a setting is for the whole.
pub(super) const WHOLE: f64 = 100.0 * PER_CENT;
/// How near to nominal a level with its hysteresis may come. The settings allow 0.5%, and this leaves room for rounding.
const CLEARANCE: f64 = 0.0045;

crate::fabric::datapath::state! {
    pub struct Tuning<M>(given: (Levels, Scale)) {
        pub sag: Word<M, Counts> = tunable(given.0.sag),
        pub swell: Word<M, Counts> = tunable(given.0.swell),
        wanted_hysteresis: Word<M, Counts> = tunable(given.0.hysteresis),
        immunity: Word<M, Counts> = tunable(given.0.immunity),
        bypass_band: Word<M, Counts> = tunable(given.0.bypass_band),

        pub hysteresis: Word<M, Counts>,
        /// Each level over the least RMS that the fit can work from.
        pub over_least: [Word<M, Gain>; 2],
        /// The immunity covers a frequency step of 0.5 Hz even while the tracker's delay is held.
        pub holds_at_any_step: Flag<M>,
        bypass_reach: Word<M, Hertz>,
        bypass_hysteresis: Word<M, Hertz>,
        pub(super) evidence: evidence::Tuning<M> = evidence::Tuning::new(evidence::Params::new(given.1)),
        pub(super) across: across::Tuning<M> = across::Tuning::new(given.1),
    }
}

impl<M: Machine> Tuning<M> {
    /// In the order of [`Levels`].
    pub fn tunables(&mut self) -> [&mut M; 5] {
        let Self { sag, swell, wanted_hysteresis, immunity, bypass_band, .. } = self;
        [sag, swell, wanted_hysteresis, immunity, bypass_band].map(|word| &mut word.0)
    }

    pub fn retune(&mut self) {
        let scale = self.given.1;
        let nominal = Word::from(counts(scale.rms()));
        // Nominal voltage must end either verdict.
        let room = (nominal - self.sag).min(self.swell - nominal) - counts(CLEARANCE * scale.rms());
        self.hysteresis = self.wanted_hysteresis.min(room);
        let over_least = Conversion::<_, _, TIMES>::new(FIT_RANGE / scale.rms());
        self.over_least = [self.sag, self.swell].each(|level| level.convert(over_least));
        self.holds_at_any_step = self.immunity.above(counts(2.0 * PER_CENT - 0.5));
        let reach = self.bypass_band.convert(Conversion::<_, Hertz>::new(scale.nominal_hz / WHOLE));
        self.bypass_hysteresis = reach.times(factor(BYPASS_HYSTERESIS));
        self.bypass_reach = reach - self.bypass_hysteresis;
        self.evidence.retune(self.immunity);
        self.across.retune(self.sag, self.immunity);
    }

    /// The frequencies that allow `bypass`, round `nominal`.
    #[inline(always)]
    pub fn bypass(&self, nominal: Hertz) -> Band<M, Hertz> {
        Band { middle: nominal.into(), reach: self.bypass_reach, hysteresis: self.bypass_hysteresis }
    }
}
