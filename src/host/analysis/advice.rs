//! For a wanted frequency error: which window, rate and converter.

use serde::Serialize;

use super::frequency_error::{error_hz, paper_bound, sines, worst_hz};
use crate::host::render::number::rounded;
use crate::host::waveform::Waveform;
use crate::{Design, Settings};

/// The windows that are tried, in cycles.
pub const WINDOWS: [f64; 10] = [0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 10.0];
const BITS: std::ops::RangeInclusive<u32> = 8..=16;

/// What is wanted.
pub struct Goal {
    /// Everything that the advice leaves alone.
    pub settings: Settings,
    pub error_mhz: f64,
    /// How far from nominal the frequency may be.
    pub within_hz: f64,
}

/// One design, with its errors. An error is `None` where the core gives no valid reading.
#[derive(Debug, Clone, Serialize)]
pub struct Choice {
    pub cycles: f64,
    pub window_ms: f64,
    pub rate_hz: f64,
    pub samples: u32,
    pub bin: u32,
    pub bits: u32,
    pub paper_bound_mhz: f64,
    pub model_error_mhz: Option<f64>,
    pub distorted_error_mhz: Option<f64>,
}

fn millihertz(hz: f64) -> f64 {
    rounded(1e3 * hz, 4)
}

impl Goal {
    /// The fewest bits with which a window meets the goal on a clean sine, or else its best design.
    /// `None` if the window cannot be built.
    pub fn for_clean_sine(&self, cycles: f64) -> Option<Choice> {
        let design = self.cheapest(cycles, &[false]).or_else(|| self.designs(cycles).last()?.pop())?;
        Some(self.measure(&design))
    }

    /// The fewest bits with which a window meets the goal with and without harmonics.
    pub fn for_distorted_mains(&self, cycles: f64) -> Option<Choice> {
        self.cheapest(cycles, &[true, false]).map(|design| self.measure(&design))
    }

    pub fn met_by(&self, error_mhz: Option<f64>) -> bool {
        error_mhz.is_some_and(|error_mhz| error_mhz <= self.error_mhz)
    }

    /// The designs that can be built, by rising bits: first at the settings' rate, then at the fastest.
    fn designs(&self, cycles: f64) -> impl Iterator<Item = Vec<Design>> {
        let design = move |rate_hz, bits| {
            let mut settings = self.settings.clone();
            (settings.sampling.rate_hz, settings.sampling.bits) = (rate_hz, bits);
            (settings.dft.cycles, settings.dft.bin) = (cycles, None);
            Design::new(&settings).ok()
        };
        [self.settings.sampling.rate_hz, *crate::settings::rates_for(self.settings.grid.nominal_hz).end()]
            .into_iter()
            .map(move |rate_hz| BITS.filter_map(|bits| design(rate_hz, bits)).collect::<Vec<_>>())
            .filter(|designs| !designs.is_empty())
    }

    fn cheapest(&self, cycles: f64, distortions: &[bool]) -> Option<Design> {
        let meets = |design: &Design| {
            let mut waveforms = distortions.iter().flat_map(|&distorted| self.waveforms(distorted));
            waveforms.all(|waveform| self.met_by(error_hz(design, &waveform).map(millihertz)))
        };
        self.designs(cycles).find_map(|designs| {
            // The error falls with each bit until harmonics or the window set it, so bisection finds the fewest.
            designs.get(designs.partition_point(|design| !meets(design))).cloned()
        })
    }

    fn waveforms(&self, distorted: bool) -> impl Iterator<Item = Waveform> {
        let grid = &self.settings.grid;
        let shape = if distorted { Waveform::distorted } else { |clean| clean };
        sines(grid.nominal_volts, grid.nominal_hz, self.within_hz).map(shape)
    }

    fn measure(&self, design: &Design) -> Choice {
        let (settings, rate_hz) = (design.settings(), design.sample_rate_hz());
        let (cycles, bits, samples) = (settings.dft.cycles, settings.sampling.bits, design.dft.samples() as u32);
        Choice {
            cycles,
            window_ms: rounded(1e3 * f64::from(samples) / rate_hz, 4),
            rate_hz,
            samples,
            bin: design.dft.bin() as u32,
            bits,
            paper_bound_mhz: millihertz(settings.grid.nominal_hz * paper_bound(bits, samples, cycles)),
            model_error_mhz: worst_hz(design, self.waveforms(false)).map(millihertz),
            distorted_error_mhz: worst_hz(design, self.waveforms(true)).map(millihertz),
        }
    }
}
