//! The core's three fundamentals at one sample.

use std::f64::consts::{SQRT_2, TAU};

use crate::Design;
use crate::blocks::three_phase::{Readings, Rotation};
use crate::host::phasor::Phasor;

#[derive(Debug, Clone, Copy)]
pub struct Snapshot {
    /// The end of the DFT's window.
    pub time_s: f64,
    /// RMS volts, at the phase that they have at `time_s`.
    pub phasors: [Phasor; 3],
    /// The nominal frequency, if the core has none.
    pub hz: f64,
    pub is_reversed: bool,
}

impl Snapshot {
    /// Nothing while the phasors are not valid.
    pub fn of(time_s: f64, r: &Readings, design: &Design) -> Option<Self> {
        let fundamentals = [
            (r.fundamental_a, r.fundamental_phase_a),
            (r.fundamental_b, r.fundamental_phase_b),
            (r.fundamental_c, r.fundamental_phase_c),
        ];
        let volts = design.volts_per_count() / SQRT_2;
        r.phasors_valid.then(|| Self {
            time_s,
            phasors: fundamentals
                .map(|(peak, turns)| Phasor::polar(f64::from(peak) * volts, TAU * turns.to_num::<f64>())),
            hz: if r.frequency_valid { r.frequency.to_num() } else { design.settings().grid.nominal_hz },
            is_reversed: r.rotation == Rotation::Acb,
        })
    }

    /// What the phasors would be at `time_s` if nothing changed.
    pub fn carried_to(&self, time_s: f64) -> [Phasor; 3] {
        self.phasors.map(|phasor| phasor * Phasor::polar(1.0, TAU * self.hz * (time_s - self.time_s)))
    }
}

/// Of consecutive snapshots, the one that the next differs from least. One alone may be the edge of a fault.
pub fn steadiest(run: &[Snapshot]) -> Option<Snapshot> {
    let change = |pair: &[Snapshot]| {
        let carried = pair[0].carried_to(pair[1].time_s);
        carried.iter().zip(pair[1].phasors).map(|(&earlier, later)| (later - earlier).length()).sum::<f64>()
    };
    run.windows(2).min_by(|a, b| change(a).total_cmp(&change(b))).map(|pair| pair[0])
}
