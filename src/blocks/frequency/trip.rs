//! The frequency that the protection acts on, and whether it is known.
//!
//! A valid reading is known. So is one that steps keep invalid, or that is out of range, once it has stood still for
//! longer than any step could hold it. Otherwise a grid that never settles would never trip.

use crate::Design;
use crate::blocks::dft::Window;
use crate::blocks::period::Tracker;
use crate::blocks::scale::{Scale, TRACKED_RANGE};
use crate::blocks::verdict::Measured;
use crate::fabric::datapath::{Conversion, Factor, Flag, Hertz, Machine, SLOTS, Word, hertz, samples};

/// A DFT window shorter than this is misled by harmonics, and a longer one is too slow for the grid codes. With such
/// a window the protection uses the period tracker instead.
const USABLE_CYCLES: std::ops::RangeInclusive<f64> = 1.95..=3.05;
/// Cycles that the period tracker takes to follow a step and trust the result.
const TRACKER_CYCLES: f64 = 3.0;

fn usable_cycles(window: &Window, scale: &Scale) -> Option<f64> {
    Some(window.cycles(scale)).filter(|cycles| USABLE_CYCLES.contains(cycles))
}

/// The longest that a step in frequency takes to show in full.
pub fn delay_s(window: &Window, scale: &Scale) -> f64 {
    usable_cycles(window, scale).unwrap_or(TRACKER_CYCLES) / scale.nominal_hz + (3 * SLOTS) as f64 / scale.rate_hz
}

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// If the tracker is the source: from its reciprocal period to hertz, and the quiet rounds that it needs.
    from_tracker: Option<(Conversion<Factor, Hertz>, i32)>,
    /// The DFT's window is long enough to tell a fundamental from its harmonics.
    sees_harmonics: bool,
    lowest: Hertz,
    highest: Hertz,
    /// How far the reading may move and still stand, and for how many rounds it must.
    tolerance: Hertz,
    standing: i32,
    /// Rounds with a signal but no known frequency, after which any reading counts.
    patience: i32,
}

impl Params {
    pub fn new(design: &Design) -> Self {
        let scale = &design.scale;
        let cycles = usable_cycles(&design.dft, scale);
        Self {
            from_tracker: cycles.is_none().then(|| (Conversion::new(scale.rate_hz), scale.rounds(1.25))),
            sees_harmonics: design.dft.cycles(scale) >= *USABLE_CYCLES.start(),
            lowest: hertz(TRACKED_RANGE.0 * scale.nominal_hz),
            highest: hertz(TRACKED_RANGE.1 * scale.nominal_hz),
            tolerance: hertz(0.1 * scale.pace()),
            standing: scale.rounds(cycles.unwrap_or(TRACKER_CYCLES) / 2.0),
            patience: scale.rounds(scale.nominal_hz / scale.pace()),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct TripFrequency<M>(params: Params) {
        /// Where the reading was when it last moved.
        anchor: Word<M, Hertz>,
        /// Timers, which run while negative.
        moving: Word<M> = -params.standing,
        waiting: Word<M> = -params.patience,
        pub hertz: Word<M, Hertz>,
        pub known: Flag<M>,
        pub steady: Flag<M>,
    }
}

impl<M: Machine> TripFrequency<M> {
    #[inline(always)]
    pub fn measured(&self) -> Measured<M, Hertz> {
        Measured { reading: self.hertz, known: self.known, steady: self.steady }
    }

    /// `is_harmonic` says that a steady voltage lacks its fundamental. A multiple of the frequency repeats as the mains
    /// does and leaves the DFT's bins empty, so either source would give an arbitrary reading that may look normal.
    #[inline(always)]
    pub fn follow(
        &mut self,
        (dft_hertz, dft_valid): (Word<M, Hertz>, Flag<M>),
        is_harmonic: Flag<M>,
        trackers: &[&Tracker<M>],
    ) {
        let p = self.params;
        let signal = Flag::any(trackers.iter().map(|tracker| tracker.signal));
        let (hertz, valid) = match p.from_tracker {
            None => (dft_hertz, dft_valid),
            Some((to_hertz, quiet)) => {
                // The first that is calm, or else the first that has a signal.
                let (mut delay, mut calm, mut live) =
                    (trackers[0].delay, trackers[0].is_calm_for(quiet), trackers[0].signal);
                for other in &trackers[1..] {
                    delay.set_if(!calm & (other.is_calm_for(quiet) | !live), other.delay);
                    (calm, live) = (calm | other.is_calm_for(quiet), live | other.signal);
                }
                (Word::from(samples(1.0)).over(delay).convert(to_hertz), calm)
            }
        };
        let hertz = if p.sees_harmonics { hertz.or_if(is_harmonic, p.highest) } else { hertz };
        // Out of range a reading may wander, but clamped it stands.
        let clamped = hertz.clamp(p.lowest, p.highest);
        let moved = (clamped - self.anchor).abs().above(p.tolerance) | !signal;
        self.anchor.set_if(moved, clamped);
        let trusted = valid | !self.moving.run_timer(moved, p.standing);
        self.known = trusted | !self.waiting.run_timer(trusted | !signal, p.patience);
        (self.hertz, self.steady) = (hertz, valid);
    }
}
