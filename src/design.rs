//! Checked settings: the one source of every constant in the model and the hardware.

use std::f64::consts::SQRT_2;

use crate::error::check_range;
use crate::{Error, Settings};

/// Counts from zero to full scale.
const FULL_SCALE: f64 = 32_768.0;

/// A design that can be built.
#[derive(Debug, Clone)]
pub struct Design {
    settings: Settings,
}

impl Design {
    /// Checks `settings`. An error names the setting and a value that works.
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        check_range("sampling.bits", settings.sampling.bits, 8..=16)?;
        Ok(Self { settings: settings.clone() })
    }

    /// The settings it was made from.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Samples per second into the core.
    pub fn sample_rate_hz(&self) -> f64 {
        self.settings.sampling.rate_hz
    }

    /// Volts for one count of any voltage port.
    pub fn volts_per_count(&self) -> f64 {
        self.settings.grid.nominal_volts * SQRT_2 * self.settings.sampling.full_scale_peaks / FULL_SCALE
    }

    /// The left-justified code that this design's converter gives for `volts`, clipped at full scale.
    ///
    /// The converter is taken to have the gain error that `sampling.gain` corrects.
    pub fn quantise(&self, volts: f64) -> i16 {
        let step = f64::from(1 << (16 - self.settings.sampling.bits));
        let counts = volts / (self.volts_per_count() * self.settings.sampling.gain);
        ((counts / step).round() * step).clamp(-FULL_SCALE, FULL_SCALE - step) as i16
    }
}
