//! Whether the frequency allows `bypass`.

use super::routine::{BYPASS, Judge};
use crate::fabric::datapath::{Flag, Format, Machine, Word};

/// How much further inside its band a reading must come for `bypass` to rise, as a share of the whole reach.
pub const BYPASS_HYSTERESIS: f64 = 0.04;

/// The readings that allow `bypass`. The cores give hertz, and the block alone a period.
#[derive(Debug, Clone, Copy)]
pub struct Band<M, F> {
    pub middle: Word<M, F>,
    /// How near to the middle a reading must come to get inside. It may then go further by the hysteresis.
    pub reach: Word<M, F>,
    pub hysteresis: Word<M, F>,
}

/// A frequency or a period, and how far it can be trusted.
#[derive(Clone, Copy)]
pub struct Measured<M, F> {
    pub reading: Word<M, F>,
    pub known: Flag<M>,
    /// No step disturbs a known reading.
    pub steady: Flag<M>,
}

impl<M: Machine, F: Format> Band<M, F> {
    /// Keeps `inside` up with the reading. While that is not known the last answer stands, unless the supply was `upset`
    /// and so may be another one. Only a steady reading gets in afresh.
    #[inline(always)]
    pub fn watch(self, inside: &mut Flag<M>, Measured { reading, known, steady }: Measured<M, F>, upset: Flag<M>) {
        let now = (reading - self.middle).abs().below(self.hysteresis.when(*inside) + self.reach) & (steady | *inside);
        *inside = Flag(inside.0.or_if(known, now.0)) & !upset;
    }
}

crate::fabric::datapath::state! {
    /// One phase's `bypass`, but for its verdicts.
    pub struct Bypass<M>(_params: ()) {
        on_frequency: Flag<M>,
        /// The judge's flags for when it has no verdict.
        pub healthy_flags: Word<M>,
    }
}

impl<M: Machine> Bypass<M> {
    /// Once a round.
    #[inline(always)]
    pub fn watch<F: Format>(&mut self, band: Band<M, F>, frequency: Measured<M, F>, judge: &mut Judge<M>) {
        judge.watch_opposition();
        band.watch(&mut self.on_frequency, frequency, Judge::any_is_upset([judge]));
        self.healthy_flags = Word::from(BYPASS).when(judge.judging & self.on_frequency);
    }
}
