//! Gathers the findings from a stream of readings.

use fixed::types::U12F20;

use super::Played;
use super::cores::CoreReadings;
use super::occurrences::Occurrences;
use super::statistic::{FRACTION_PERCENT, Statistic};
use super::status::Watch;
use super::summary::{Findings, Measured, Outcome, PhaseReadings, SinglePhase};
use super::supply::SupplyTally;
use super::switching::SwitchingWatch;
use crate::{Design, Readings};

/// Counts the rises of a flag.
#[derive(Default)]
struct Rises {
    count: u64,
    was_high: bool,
}

impl Rises {
    #[inline]
    fn add(&mut self, is_high: bool) {
        self.count += u64::from(is_high && !self.was_high);
        self.was_high = is_high;
    }
}

struct PhaseTally {
    rms: Statistic,
    true_rms: Statistic,
    disturbances: Rises,
    watches: [Watch; 3],
}

impl PhaseTally {
    #[inline]
    fn add(&mut self, time_s: f64, readings: &Readings) {
        self.rms.add(readings.rms_valid, readings.rms);
        self.true_rms.add(readings.true_rms_valid, readings.true_rms);
        self.disturbances.add(readings.disturbance);
        self.watches.iter_mut().for_each(|watch| watch.add(time_s, readings));
    }
}

/// Its memory grows only with the number of events, verdicts and trips.
pub struct Tally {
    rate_hz: f64,
    volts_per_count: f64,
    samples: u64,
    segments: u64,
    phases: Vec<PhaseTally>,
    frequency: Statistic,
    frequency_watch: Watch,
    thd: Statistic,
    disturbances: Rises,
    occurrences: Occurrences,
    switching: SwitchingWatch,
    profile: &'static str,
    /// Only with three phases.
    supply: Option<SupplyTally>,
}

impl Tally {
    pub fn new(design: &Design) -> Self {
        let has_phases = design.phases() > 1;
        let phase = |phase: usize| PhaseTally {
            rms: Statistic::default(),
            true_rms: Statistic::default(),
            disturbances: Rises::default(),
            watches: Watch::of_input(design, has_phases.then_some(phase + 1)),
        };
        Self {
            rate_hz: design.sample_rate_hz(),
            volts_per_count: design.volts_per_count(),
            samples: 0,
            segments: 0,
            phases: (0..design.phases()).map(phase).collect(),
            frequency: Statistic::default(),
            frequency_watch: Watch::of_frequency(design),
            thd: Statistic::default(),
            disturbances: Rises::default(),
            occurrences: Occurrences::new(design),
            switching: SwitchingWatch::new(design),
            profile: design.settings().protection.profile_at(design.settings().grid.nominal_hz).name(),
            supply: has_phases.then(|| SupplyTally::new(design)),
        }
    }

    pub fn add<R: CoreReadings>(&mut self, played: &Played<R>) {
        if played.restarted {
            self.restart();
        }
        self.samples += played.readings.len() as u64;
        for (time_s, readings) in played.timed() {
            // The supply has a signal, a disturbance or a verdict if any phase does.
            let (mut whole, mut has_verdict) = (readings.phase(0), false);
            for (phase, tally) in self.phases[..R::PHASES].iter_mut().enumerate() {
                let own = readings.phase(phase);
                tally.add(time_s, &own);
                self.occurrences.add_phase(time_s, phase, &own);
                (whole.signal, whole.disturbance) = (whole.signal || own.signal, whole.disturbance || own.disturbance);
                has_verdict |= own.sag || own.swell;
            }
            self.frequency.add(whole.frequency_valid, whole.frequency.to_bits());
            self.frequency_watch.add(time_s, &whole);
            self.thd.add(whole.thd_valid, whole.thd.to_bits());
            self.disturbances.add(whole.disturbance);
            self.occurrences.add(time_s, readings);
            self.switching.add(time_s, &whole, has_verdict);
            if let (Some(readings), Some(supply)) = (readings.three_phase(), &mut self.supply) {
                supply.add(time_s, readings);
            }
        }
    }

    fn restart(&mut self) {
        self.segments += 1;
        self.disturbances.was_high = false;
        self.occurrences.restart();
        self.switching.restart();
        self.frequency_watch.restart();
        self.supply.iter_mut().for_each(SupplyTally::restart);
        for phase in &mut self.phases {
            phase.disturbances.was_high = false;
            phase.watches.iter_mut().for_each(Watch::restart);
        }
    }

    /// `warnings` are those of the recording's reader.
    pub fn finish(self, warnings: Vec<String>) -> Findings {
        let Self { rate_hz, volts_per_count, .. } = self;
        let Occurrences { mut events, verdicts, trips, .. } = self.occurrences;
        let watches = self.phases.iter().flat_map(|phase| &phase.watches).chain([&self.frequency_watch]);
        let status: Vec<_> = watches.filter_map(|watch| watch.status(rate_hz)).collect();
        let freq_hz = self.frequency.spread(U12F20::DELTA.to_num());
        let switching = self.switching.finish();
        let outcome = if !(events.is_empty() && verdicts.is_empty() && trips.is_empty()) {
            Outcome::Disturbed
        } else if status.is_empty() && freq_hz.is_some() && switching.is_clear() {
            Outcome::Healthy
        } else {
            Outcome::Inconclusive
        };
        let of_phase = |phase: usize| PhaseReadings {
            rms_v: self.phases[phase].rms.spread(volts_per_count),
            true_rms_v: self.phases[phase].true_rms.spread(volts_per_count),
            disturbances: self.phases[phase].disturbances.count,
            ..PhaseReadings::default()
        };
        let measured = match self.supply {
            Some(supply) => {
                Measured::ThreePhase(Box::new(supply.finish([0, 1, 2].map(of_phase), freq_hz, &mut events)))
            }
            None => {
                let (PhaseReadings { rms_v, true_rms_v, .. }, thd_percent) =
                    (of_phase(0), self.thd.spread(FRACTION_PERCENT));
                Measured::SinglePhase(SinglePhase { rms_v, true_rms_v, freq_hz, thd_percent })
            }
        };
        Findings {
            outcome,
            samples: self.samples,
            duration_s: self.samples as f64 / rate_hz,
            segments: self.segments,
            measured,
            disturbances: self.disturbances.count,
            events,
            trips,
            verdicts,
            switching,
            status,
            warnings,
            unchecked_channels: Vec::new(),
            is_over_range: false,
            profile: self.profile,
        }
    }
}
