//! The core's three fundamentals at one sample, and the choice among those of a fault.

use std::f64::consts::{SQRT_2, TAU};
use std::ops::Range;

use crate::Design;
use crate::blocks::three_phase::{Readings, Rotation};
use crate::host::phasor::Phasor;

pub const LOOKS_PER_CYCLE: usize = 8;
/// Half a cycle either way, the phasors may differ by this share of the fault's size. With the default window, a fault
/// needs 2.5 cycles for that, and then has 99% of the window's weight.
const STEADY: f64 = 0.1;
/// A stage of less than this share of the fault's size so far is only its aftermath.
const AFTERMATH: f64 = 0.5;

#[derive(Debug, Clone, Copy)]
pub struct Snapshot {
    /// The end of the DFT's window.
    pub time_s: f64,
    /// RMS volts, at the phase that they have at `time_s`.
    pub phasors: [Phasor; 3],
    pub hz: f64,
    pub is_reversed: bool,
    /// `phasors_valid`. It waits for a window with no step at all, which few real faults last for.
    pub is_valid: bool,
}

impl Snapshot {
    pub fn of(time_s: f64, r: &Readings, design: &Design) -> Self {
        let fundamentals = [
            (r.fundamental_a, r.fundamental_phase_a),
            (r.fundamental_b, r.fundamental_phase_b),
            (r.fundamental_c, r.fundamental_phase_c),
        ];
        let volts = design.volts_per_count() / SQRT_2;
        Self {
            time_s,
            phasors: fundamentals
                .map(|(peak, turns)| Phasor::polar(f64::from(peak) * volts, TAU * turns.to_num::<f64>())),
            hz: r.frequency.to_num(),
            is_reversed: r.rotation == Rotation::Acb,
            is_valid: r.phasors_valid,
        }
    }

    /// What the phasors would be at `time_s` if nothing changed.
    pub fn carried_to(&self, time_s: f64) -> [Phasor; 3] {
        self.phasors.map(|phasor| phasor * Phasor::polar(1.0, TAU * self.hz * (time_s - self.time_s)))
    }

    /// How far `other` is from what these would be by then, in volts.
    fn distance_to(&self, other: &Self) -> f64 {
        let carried = self.carried_to(other.time_s).into_iter().zip(other.phasors);
        carried.map(|(expected, found)| (found - expected).length().powi(2)).sum::<f64>().sqrt()
    }
}

/// The steadiest phasors of a fault's first steady stage, among those whose windows end within `ends_s`.
pub fn first_steady(snapshots: &[Snapshot], before: Option<&Snapshot>, ends_s: Range<f64>) -> Option<Snapshot> {
    const REACH: usize = LOOKS_PER_CYCLE / 2;
    let size = |snapshot: &Snapshot| before.map_or(0.0, |before| before.distance_to(snapshot));
    let mut largest = snapshots.iter().take(REACH).map(size).fold(0.0, f64::max);
    let judged = snapshots.windows(2 * REACH + 1).map(|around| {
        let middle = around[REACH];
        // A window that holds a step misreads the frequency.
        let hz = before.filter(|_| !middle.is_valid).map_or(middle.hz, |before| before.hz);
        let change = around.iter().map(|other| Snapshot { hz, ..middle }.distance_to(other)).fold(0.0, f64::max);
        largest = largest.max(size(&middle));
        let is_steady = around.iter().all(|other| other.is_valid) || change <= STEADY * size(&middle);
        (is_steady && ends_s.contains(&middle.time_s) && size(&middle) >= AFTERMATH * largest)
            .then_some((middle, change))
    });
    let stage = judged.skip_while(Option::is_none).map_while(|steady| steady).take(2 * LOOKS_PER_CYCLE);
    stage.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(snapshot, _)| snapshot)
}
