//! The grid and the converter in the core's own units: samples and counts.

use std::f64::consts::{SQRT_2, TAU};

use crate::error::check_range;
use crate::fabric::datapath::{Factor, SLOTS, factor};
use crate::settings::{MAINS_HZ, NOMINAL_HZ, check_rate, pace};
use crate::{Error, Settings};

/// Counts from zero to full scale.
pub const FULL_SCALE: f64 = 32_768.0;
/// The tracked range, as fractions of the nominal frequency. A 50 Hz design reads 60 Hz, and the reverse.
pub const TRACKED_RANGE: (f64, f64) = (0.8, 1.25);
/// Below this fraction of nominal there is no signal to track.
pub const SIGNAL_FLOOR: f64 = 0.05;

/// What every block derives its constants from.
#[derive(Debug, Clone, Copy)]
pub struct Scale {
    pub rate_hz: f64,
    pub nominal_hz: f64,
    /// The nominal peak, in counts.
    pub peak: f64,
    /// One step of the converter, in counts, but at least one.
    pub step: u16,
}

impl Scale {
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let (grid, sampling) = (&settings.grid, &settings.sampling);
        check_range("grid.nominal_volts", grid.nominal_volts, 1e-9..=1e9)?;
        check_range("grid.nominal_hz", grid.nominal_hz, NOMINAL_HZ)?;
        check_rate(settings)?;
        check_range("sampling.bits", sampling.bits, 8..=24)?;
        check_range("sampling.full_scale_peaks", sampling.full_scale_peaks, 1.0..=4.0)?;
        Ok(Self {
            rate_hz: sampling.rate_hz,
            nominal_hz: grid.nominal_hz,
            peak: FULL_SCALE / sampling.full_scale_peaks,
            step: 1 << (16 - sampling.bits.min(16)),
        })
    }

    /// Whether this is a public supply, which the grid codes and every constant in seconds or hertz are meant for.
    pub fn is_mains(&self) -> bool {
        MAINS_HZ.contains(&self.nominal_hz)
    }

    pub fn pace(&self) -> f64 {
        pace(self.nominal_hz)
    }

    pub fn hertz_shift(&self) -> u32 {
        hertz_shift(self.nominal_hz as f32)
    }

    /// The nominal RMS, in counts.
    pub fn rms(&self) -> f64 {
        self.peak / SQRT_2
    }

    /// An RMS level in counts, refused under the setting's `name` if a sine of that level would clip.
    pub fn rms_level(&self, name: &str, percent: f64) -> Result<u16, Error> {
        let highest = 100.0 * FULL_SCALE / self.peak;
        if percent > highest {
            let needed = (percent + 1.0).ceil() / 100.0;
            let advice = format!("use at most {}, or set `sampling.full_scale_peaks` to {needed}", highest.floor());
            return Err(Error::setting(name, format!("{percent}% is beyond full scale; {advice}")));
        }
        check_range(name, percent, 0.0..=highest)?;
        Ok((self.rms() * percent / 100.0).round() as u16)
    }

    /// The nominal period, in samples.
    pub fn period(&self) -> f64 {
        self.rate_hz / self.nominal_hz
    }

    /// The longest tracked period, in samples.
    pub fn longest_period(&self) -> f64 {
        self.period() / TRACKED_RANGE.0
    }

    /// The shortest tracked period, in samples.
    pub fn shortest_period(&self) -> f64 {
        self.period() / TRACKED_RANGE.1
    }

    /// The nominal phase advance from one sample to the next, in radians.
    pub fn omega(&self) -> f64 {
        TAU / self.period()
    }

    /// The whole number of samples nearest to `cycles` nominal cycles.
    pub fn samples(&self, cycles: f64) -> u32 {
        (cycles * self.period()).round() as u32
    }

    /// The rounds of the datapath's slots in `cycles` nominal cycles, rounded up.
    pub fn rounds(&self, cycles: f64) -> i32 {
        (cycles * self.period() / SLOTS as f64).ceil() as i32
    }

    /// The share of the way that a first-order filter moves in a round, for a time constant of `cycles`.
    pub fn smoothing(&self, cycles: f64) -> Factor {
        factor(1.0 - (-(SLOTS as f64) / (cycles * self.period())).exp())
    }
}

/// A nominal frequency as the telemetry sends it.
pub fn centihertz(nominal_hz: f32) -> u32 {
    (100.0 * nominal_hz).round() as u32
}

/// The fraction bits that a frequency port gives up for whole ones, so that it reaches twice the nominal frequency.
pub fn hertz_shift(nominal_hz: f32) -> u32 {
    if centihertz(nominal_hz) > 12_000 { 2 } else { 0 }
}
