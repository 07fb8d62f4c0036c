//! The mean and range of each figure of many spectra, in constant memory.

use serde::{Serialize, Serializer};

use super::records::{Phase, Spectrum};
use crate::blocks::quality::ORDERS;
use crate::host::analysis::summary::Spread;

/// The flickermeter remembers a dip for about so long.
const PINST_MEMORY_S: f64 = 5.0;

/// Gathers a [`Spread`], which is also its JSON.
#[derive(Debug, Clone, Copy, Default)]
pub struct Gauge {
    count: u64,
    sum: f64,
    min: f64,
    max: f64,
}

impl Gauge {
    fn add(&mut self, value: Option<f64>) {
        let Some(value) = value else { return };
        (self.min, self.max) =
            if self.count == 0 { (value, value) } else { (self.min.min(value), self.max.max(value)) };
        self.sum += value;
        self.count += 1;
    }

    pub fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let mut gauge = Self::default();
        values.into_iter().for_each(|value| gauge.add(Some(value)));
        gauge
    }

    pub fn spread(&self) -> Option<Spread> {
        (self.count > 0).then(|| Spread { mean: self.sum / self.count as f64, min: self.min, max: self.max })
    }
}

impl Serialize for Gauge {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.spread().serialize(serializer)
    }
}

/// Of the spectra that are neither flagged nor unlocked.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Statistics {
    /// All of them, and those left out for either reason.
    pub count: u64,
    pub flagged: u64,
    pub unlocked: u64,
    pub phases: Vec<PhaseStatistics>,
    pub unbalance_percent: Gauge,
    pub zero_unbalance_percent: Gauge,
    /// Until then, Pinst still shows the last event.
    #[serde(skip)]
    calm_from_s: f64,
}

#[derive(Debug, Clone, Default, Serialize)]
pub struct PhaseStatistics {
    pub phase: usize,
    pub rms_v: Gauge,
    pub thd_percent: Gauge,
    pub pinst: Gauge,
    pub signalling_v: Gauge,
    /// These three have each order from 1. The shares are of the fundamental.
    pub harmonics_v: Vec<Gauge>,
    pub harmonics_percent: Vec<Gauge>,
    pub interharmonics_v: Vec<Gauge>,
}

impl Statistics {
    pub fn new(phases: usize) -> Self {
        let by_order = || vec![Gauge::default(); ORDERS];
        let phase = |phase| PhaseStatistics {
            phase,
            harmonics_v: by_order(),
            harmonics_percent: by_order(),
            interharmonics_v: by_order(),
            ..PhaseStatistics::default()
        };
        Self { phases: (1..=phases).map(phase).collect(), ..Self::default() }
    }

    /// How many the figures are of.
    pub fn used(&self) -> u64 {
        self.count - self.flagged - self.unlocked
    }

    pub fn add(&mut self, spectrum: &Spectrum) {
        self.count += 1;
        if spectrum.when.flagged {
            self.flagged += 1;
            self.calm_from_s = spectrum.when.end_s() + PINST_MEMORY_S;
        } else if !spectrum.locked {
            self.unlocked += 1;
        } else {
            let is_calm = spectrum.when.start_s >= self.calm_from_s;
            self.phases.iter_mut().zip(&spectrum.phases).for_each(|(statistics, phase)| statistics.add(phase, is_calm));
            self.unbalance_percent.add(spectrum.unbalance_percent);
            self.zero_unbalance_percent.add(spectrum.zero_unbalance_percent);
        }
    }
}

impl PhaseStatistics {
    fn add(&mut self, phase: &Phase, is_calm: bool) {
        self.rms_v.add(Some(phase.rms_v));
        self.thd_percent.add(phase.thd_percent);
        self.pinst.add(phase.pinst.filter(|_| is_calm));
        self.signalling_v.add(phase.signalling_v);
        for (index, (harmonic, below)) in phase.harmonics_v.iter().zip(&phase.interharmonics_v).enumerate() {
            self.harmonics_v[index].add(Some(*harmonic));
            self.harmonics_percent[index].add(phase.percent(index + 1));
            self.interharmonics_v[index].add(Some(*below));
        }
    }
}
