//! Gathers the readings that only three phases have.

use std::f64::consts::SQRT_2;

use super::faults::FaultWatch;
use super::statistic::{FRACTION_PERCENT, Statistic};
use super::summary::{Event, PhaseReadings, Spread, Supply};
use crate::Design;
use crate::blocks::events::EventKind;
use crate::blocks::three_phase::{Readings, Rotation};

pub(super) struct SupplyTally {
    rate_hz: f64,
    volts_per_count: f64,
    fundamentals: [Statistic; 3],
    lost_samples: [u64; 3],
    unbalance: Statistic,
    zero_unbalance: Statistic,
    /// Samples that turned A, B, C, and A, C, B.
    rotations: [u64; 2],
    /// Whether each was seen with valid phasors. A line that rings down turns either way.
    steady_rotations: [bool; 2],
    faults: FaultWatch,
}

impl SupplyTally {
    pub fn new(design: &Design) -> Self {
        Self {
            rate_hz: design.sample_rate_hz(),
            volts_per_count: design.volts_per_count(),
            fundamentals: Default::default(),
            lost_samples: [0; 3],
            unbalance: Statistic::default(),
            zero_unbalance: Statistic::default(),
            rotations: [0; 2],
            steady_rotations: [false; 2],
            faults: FaultWatch::new(design),
        }
    }

    pub fn restart(&mut self) {
        self.faults.restart();
    }

    #[inline]
    pub fn add(&mut self, time_s: f64, r: &Readings) {
        let each = [(r.fundamental_a, r.lost_a), (r.fundamental_b, r.lost_b), (r.fundamental_c, r.lost_c)];
        for (phase, (fundamental, is_lost)) in each.into_iter().enumerate() {
            self.fundamentals[phase].add(r.phasors_valid, fundamental);
            self.lost_samples[phase] += u64::from(is_lost);
        }
        // The zero that stands for no signal is no reading of a balance.
        let has_balance = r.phasors_valid && (r.signal_a || r.signal_b || r.signal_c);
        self.unbalance.add(has_balance, r.unbalance.to_bits());
        self.zero_unbalance.add(has_balance, r.zero_unbalance.to_bits());
        for (at, rotation) in [Rotation::Abc, Rotation::Acb].into_iter().enumerate() {
            self.rotations[at] += u64::from(r.rotation == rotation);
            self.steady_rotations[at] |= r.rotation == rotation && r.phasors_valid;
        }
        self.faults.add(time_s, r);
    }

    /// Completes `phases`, and gives each dip among `events` its type.
    pub fn finish(self, mut phases: [PhaseReadings; 3], freq_hz: Option<Spread>, events: &mut [Event]) -> Supply {
        for (phase, readings) in phases.iter_mut().enumerate() {
            readings.fundamental_rms_v = self.fundamentals[phase].spread(self.volts_per_count / SQRT_2);
            readings.lost_s = self.lost_samples[phase] as f64 / self.rate_hz;
        }
        let faults = self.faults.finish();
        for event in events {
            // An event's start and a fault's may be the same instant, reached by different sums.
            let begun = faults.partition_point(|fault| fault.start_s < event.interval.start_s + 0.5 / self.rate_hz);
            let fault = faults[..begun].last().filter(|_| event.kind != EventKind::Swell);
            event.dip_type = Some(fault.and_then(|fault| fault.dip).map(|dip| dip.dip_type));
        }
        let rotation = match self.rotations {
            [0, 0] => Rotation::Unknown,
            [abc, acb] if abc >= acb => Rotation::Abc,
            _ => Rotation::Acb,
        };
        Supply {
            phases,
            freq_hz,
            unbalance_percent: self.unbalance.spread(FRACTION_PERCENT),
            zero_unbalance_percent: self.zero_unbalance.spread(FRACTION_PERCENT),
            rotation: rotation.name(),
            rotation_changed: self.steady_rotations == [true; 2],
            faults,
        }
    }
}
