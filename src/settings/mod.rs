//! The settings file: a design in engineering units. Every key is optional.

mod board;
mod bus;
mod phases;
mod protection;
mod quality;
mod rates;
mod table;

use serde::{Deserialize, Serialize};

use crate::Error;
#[doc(hidden)]
pub use board::DEFAULT_BAUD;
pub(crate) use board::protocol as converter;
pub use board::{Adc, BoardSettings, Pin};
pub use bus::{BusKind, BusSettings};
pub use phases::PhaseSettings;
pub use protection::{Limit, Profile, ProtectionSettings};
pub use quality::QualitySettings;
pub(crate) use rates::{FASTEST_CONVERTER_HZ, MAINS_HZ, NOMINAL_HZ, check_rate, pace};
#[cfg(feature = "program")]
pub(crate) use rates::{default_rate_hz, rates_for};
use table::table;

/// The settings format that this release writes, and the newest that it reads.
const FORMAT_VERSION: u32 = 1;
/// Three phases at the default rate take more clocks than the default 12 MHz has.
pub(crate) const THREE_PHASE_CLOCK_HZ: f64 = 24e6;

table! {
    /// A whole design. [`Design::new`](crate::Design::new) checks it.
    pub struct Settings {
        /// Version of the settings format.
        version: u32 = FORMAT_VERSION,
        /// Name of the Verilog module, and prefix of every module under it.
        name: String = "gridsense".into(),
        /// The supply.
        grid: GridSettings = GridSettings::default(),
        /// The converter's rate, resolution and scale.
        sampling: SamplingSettings = SamplingSettings::default(),
        /// The inputs of a three-phase design.
        phases: PhaseSettings = PhaseSettings::default(),
        /// The RMS windows.
        rms: RmsSettings = RmsSettings::default(),
        /// The early warning.
        disturbance: DisturbanceSettings = DisturbanceSettings::default(),
        /// The fast sag and swell verdicts.
        verdict: VerdictSettings = VerdictSettings::default(),
        /// The frequency estimator.
        dft: DftSettings = DftSettings::default(),
        /// IEC 61000-4-30 events.
        events: EventSettings = EventSettings::default(),
        /// Trips and the permit output.
        protection: ProtectionSettings = ProtectionSettings::default(),
        /// The register bus.
        bus: BusSettings = BusSettings::default(),
        /// The voltage-quality meter.
        quality: QualitySettings = QualitySettings::default(),
        /// What only a board image has.
        board: BoardSettings = BoardSettings::default(),
    }
}

table! {
    /// The `[grid]` table.
    pub struct GridSettings {
        /// Nominal RMS voltage.
        nominal_volts: f64 = 230.0,
        /// Nominal frequency: 16 to 400.
        nominal_hz: f64 = 50.0,
        /// 1 or 3.
        phases: u32 = 1,
    }
}

table! {
    /// The `[sampling]` table.
    pub struct SamplingSettings {
        /// Samples per second into the core: 2,000 to 24,000, and 33 to 480 in a cycle. Where 10,000 does not suit
        /// the nominal frequency, a file that omits it gets 5,000 or 20,000.
        rate_hz: f64 = rates::DEFAULT_RATE_HZ,
        /// Converter resolution: 8 to 24. The core alone takes the top 16.
        bits: u32 = 12,
        /// The core's full scale, in nominal peaks.
        full_scale_peaks: f64 = 1.5,
        /// Calibration factor applied to every sample.
        gain: f64 = 1.0,
        /// Whether the core measures and removes the converter's offset.
        remove_offset: bool = true,
        /// Conversions per core sample. Above 1, a filter precedes the core. There may be a million a second.
        oversampling: u32 = 1,
        /// Corner of that filter, while it is the Butterworth: for up to 16 conversions of up to 16 bits.
        filter_hz: f64 = 5_100.0,
        /// The FPGA clock. A board replaces it with its own. A file of three phases that omits it gets 24 MHz, or
        /// 48 MHz above a nominal 300 Hz.
        clock_hz: f64 = 12e6,
    }
}

table! {
    /// The `[rms]` table.
    pub struct RmsSettings {
        /// Length of the `true_rms` window.
        window: RmsWindow = RmsWindow::Whole,
        /// The period that the `true_rms` window is measured in.
        period: RmsPeriod = RmsPeriod::Tracked,
    }
}

table! {
    /// The `[disturbance]` table.
    pub struct DisturbanceSettings {
        /// What is compared with a bound.
        detector: Detector = Detector::DeltaSquare,
        /// Where a difference detector's bound comes from.
        bound: Bound = Bound::Learned,
    }
}

table! {
    /// The `[verdict]` table, in per cent of nominal.
    pub struct VerdictSettings {
        /// `sag` rises below this level.
        sag_percent: f64 = 90.0,
        /// `swell` rises above this level.
        swell_percent: f64 = 110.0,
        /// How far inside its level the voltage must return.
        hysteresis_percent: f64 = 2.0,
        /// The largest tone that the verdicts ignore: 0 to 10. Other harmless disturbances go in proportion, and so
        /// does the delay near a zero crossing.
        immunity_percent: f64 = 4.0,
        /// `bypass` is low while the frequency is further than this from nominal.
        bypass_frequency_percent: f64 = 5.0,
    }
}

table! {
    /// The `[dft]` table.
    pub struct DftSettings {
        /// The window's order H: 2 (Hann) or 3.
        order: u32 = 2,
        /// Window length in nominal cycles: 0.5 to 10.
        cycles: f64 = 3.0,
        /// The centre bin k. Unset, it is 1 below 1.8 cycles and the nearest whole number above.
        bin: Option<u32> = None,
    }
}

table! {
    /// The `[events]` table, in per cent of nominal.
    pub struct EventSettings {
        /// A dip starts below this level.
        dip_percent: f64 = 90.0,
        /// A swell starts above this level.
        swell_percent: f64 = 110.0,
        /// A dip that falls below this level is an interruption.
        interruption_percent: f64 = 10.0,
        /// How far inside its level the voltage must return.
        hysteresis_percent: f64 = 2.0,
    }
}

/// Length of the `true_rms` window.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RmsWindow {
    /// Half a period: faster, but even harmonics make it ripple.
    Half,
    /// One period.
    Whole,
}

/// The period that the `true_rms` window is measured in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RmsPeriod {
    /// The measured period, with its fraction of a sample.
    Tracked,
    /// The nominal period, rounded to whole samples.
    Fixed,
}

/// What raises `disturbance`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Detector {
    /// The second difference, which has no blind zone.
    DeltaSquare,
    /// The first difference, which is blind near a zero crossing.
    FirstDifference,
    /// The all-pass dq amplitude, more than 15% from nominal.
    AllPassDq,
}

/// Where a difference detector's bound comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Bound {
    /// 1.5 times the largest difference of the last two cycles, plus two converter steps.
    Learned,
    /// The largest difference of an ideal nominal sine.
    Fixed,
}

impl Settings {
    /// Reads the text of a settings file.
    pub fn from_toml(text: &str) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Outline {
            version: Option<u32>,
            sampling: Option<toml::Value>,
        }
        let syntax = |error: toml::de::Error| Error::Syntax(error.to_string().trim_end().into());
        // The version comes first, so that a newer file is not blamed for keys this release lacks.
        let Outline { version, sampling } = toml::from_str(text).map_err(syntax)?;
        match version {
            None | Some(FORMAT_VERSION) => {
                let mut settings: Self = toml::from_str(text).map_err(syntax)?;
                let omits = |key: &str| sampling.as_ref().is_none_or(|table| table.get(key).is_none());
                let default_hz = rates::default_rate_hz(settings.grid.nominal_hz);
                if omits("rate_hz") {
                    settings.sampling.rate_hz = default_hz;
                }
                if settings.grid.phases == 3 && omits("clock_hz") {
                    settings.sampling.clock_hz = THREE_PHASE_CLOCK_HZ * (default_hz / rates::DEFAULT_RATE_HZ).max(1.0);
                }
                Ok(settings)
            }
            Some(other) => Err(Error::setting(
                "version",
                format!(
                    "this release reads format {FORMAT_VERSION}, not {other}; a newer file needs a newer gridsense"
                ),
            )),
        }
    }

    /// Writes every key, as a file that [`Settings::from_toml`] reads back.
    pub fn to_toml(&self) -> Result<String, Error> {
        toml::to_string(self).map_err(|error| Error::Syntax(error.to_string()))
    }
}
