//! The events' levels as datapath words.

use super::{Compared, Params};
use crate::fabric::datapath::{Counts, Each, Flag, Machine, Word, tunable};

crate::fabric::datapath::state! {
    pub struct Tuning<M>(params: Params) {
        pub dip: Word<M, Counts> = tunable(params.dip),
        pub swell: Word<M, Counts> = tunable(params.swell),
        pub interruption: Word<M, Counts> = tunable(params.interruption),
        hysteresis: Word<M, Counts> = tunable(params.hysteresis),
        pub dip_end: Word<M, Counts>,
        pub swell_end: Word<M, Counts>,
    }
}

impl<M: Machine> Tuning<M> {
    /// In the order of [`Params`].
    pub fn tunables(&mut self) -> [&mut M; 4] {
        [&mut self.dip, &mut self.swell, &mut self.interruption, &mut self.hysteresis].map(|word| &mut word.0)
    }

    /// As [`Params::dip_end`] and [`Params::swell_end`].
    pub fn retune(&mut self) {
        let nominal = tunable(self.params.nominal);
        self.dip_end = (self.dip + self.hysteresis).min(nominal);
        self.swell_end = (self.swell - self.hysteresis).max(nominal);
    }

    /// As [`Params::compare`], for a core whose event recorder cannot have constant levels.
    #[inline(always)]
    pub fn compare(&self, rms: Word<M, Counts>) -> Compared<Flag<M>> {
        let [swell, swell_end] = [self.swell, self.swell_end].each(|level| rms.floor().above(level));
        [rms.below(self.dip), rms.below(self.dip_end), swell, swell_end, rms.below(self.interruption)]
    }
}
