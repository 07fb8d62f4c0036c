//! A frequency under flicker, whose steps never leave the DFT's window.
//!
//! One step moves a reading by a tenth of a hertz or more, so the reading is withheld. Steps that keep coming move it
//! to both sides in turn, so then its mean is given instead, for as long as the readings stay near that mean.

use crate::blocks::scale::Scale;
use crate::fabric::datapath::{Factor, Flag, Hertz, Machine, Word, hertz};

/// A round with a step in the window counts this many times as much as one without, so a step in each second is enough.
const STEP_WEIGHT: i32 = 16;

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// The unrest of seven cycles, which is more than the start and the end of one event give.
    enough: i32,
    smoothing: Factor,
    /// Square flicker of ±5% moves a reading by up to 0.16 Hz to either side.
    band: Hertz,
}

impl Params {
    pub fn new(scale: &Scale, window_cycles: f64) -> Self {
        Self {
            enough: scale.rounds(window_cycles.max(3.0) + 4.0) * STEP_WEIGHT,
            smoothing: scale.smoothing(4.0),
            band: hertz(0.008 * scale.nominal_hz),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Flicker<M>(params: Params) {
        unrest: Word<M>,
        pub mean: Word<M, Hertz>,
        /// `mean` is the frequency to give.
        pub averaging: Flag<M>,
    }
}

impl<M: Machine> Flicker<M> {
    /// `calm` says that no step is in the window, and `in_band` that the voltage has no verdict.
    #[inline(always)]
    pub fn follow(&mut self, hertz: Word<M, Hertz>, calm: Flag<M>, in_band: Flag<M>) {
        let p = self.params;
        let departure = hertz - self.mean;
        let strayed = departure.abs().above(p.band) | !in_band;
        self.mean = (self.mean + departure.times(p.smoothing)).or_if(strayed, hertz);
        // A fault or a real change of frequency starts the count again.
        let unrest = self.unrest + (Word::from(STEP_WEIGHT + 1).when(!calm) - 1);
        self.unrest = unrest.clamp(0, p.enough + p.enough / 2).when(!strayed);
        self.averaging = self.unrest.above(p.enough);
    }
}
