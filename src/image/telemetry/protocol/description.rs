//! What every report says of the image that sends it.

use std::f64::consts::SQRT_2;

use super::{Version, long_at};
use crate::blocks::scale::{FULL_SCALE, centihertz};
use crate::settings::Adc;

/// The steps in one hertz, in a gain of one and in one nominal peak, in version 1's general form.
const RATE_STEPS: u32 = 1 << 16;
const GAIN_STEPS: f64 = 16_384.0;
const PEAK_STEPS: f64 = 10_000.0;

/// All that a host needs to turn counts into volts and samples into seconds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Description {
    /// From the general form of version 1, only the ratio of these two is true.
    pub clock_hz: u32,
    pub clocks_per_sample: u32,
    /// For the readings. A captured sample has yet to be corrected as its [`Input`] says.
    pub volts_per_count: f32,
    pub nominal_volts: f32,
    pub nominal_hz: f32,
    /// Bits of a captured sample.
    pub bits: u8,
    pub source: Source,
    pub phases: usize,
    pub line_to_line: bool,
    /// Those beyond `phases` are the default.
    pub inputs: [Input; 3],
}

/// What the core corrects in one phase's samples.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Input {
    pub gain: f32,
    /// Subtracted after the gain.
    pub offset_volts: f32,
    pub late_s: f32,
}

/// Where the samples come from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Source {
    SelfTest,
    Converter(Adc),
    /// The code of a converter that a later release added.
    Unknown(u8),
}

impl Source {
    fn code(self) -> u8 {
        match self {
            Self::SelfTest => 0,
            Self::Converter(adc) => adc as u8,
            Self::Unknown(code) => code,
        }
    }

    fn of(code: u8) -> Self {
        let mut known = Adc::ALL.into_iter().map(Self::Converter).chain([Self::SelfTest]);
        known.find(|source| source.code() == code).unwrap_or(Self::Unknown(code))
    }
}

impl Description {
    pub fn version(&self) -> Version {
        Version::for_phases(self.phases)
    }

    pub fn sample_rate_hz(&self) -> f64 {
        f64::from(self.clock_hz) / f64::from(self.clocks_per_sample)
    }

    /// The converter's name, or `self-test`.
    pub fn source(&self) -> &'static str {
        match self.source {
            Source::SelfTest => "self-test",
            Source::Converter(adc) => adc.name(),
            Source::Unknown(_) => "unknown",
        }
    }

    /// The last words of a report. Absent if its version has no way to say this.
    pub fn to_words(&self) -> Option<Vec<u16>> {
        let words = |longs: Vec<u32>| -> Vec<u16> {
            longs.into_iter().flat_map(|long| [long as u16, (long >> 16) as u16]).collect()
        };
        let exact = words(match self.version() {
            Version::SinglePhase => self.to_version_1(),
            Version::ThreePhase => self.to_version_2(),
        });
        if Self::from_words(self.version(), &exact) == Some(*self) {
            return Some(exact);
        }
        let general = words(self.to_general_form());
        (self.phases == 1 && Self::from_words(Version::SinglePhase, &general).is_some()).then_some(general)
    }

    /// Absent if the words describe no possible image.
    pub(super) fn from_words(version: Version, words: &[u16]) -> Option<Self> {
        let description = match version {
            Version::SinglePhase => Self::from_version_1(words),
            Version::ThreePhase => Self::from_version_2(words),
        };
        (description.version() == version && description.is_possible()).then_some(description)
    }

    fn is_possible(&self) -> bool {
        let positive = |value: f32| value.is_normal() && value > 0.0;
        let usable = |input: &Input| positive(input.gain) && input.offset_volts.is_finite() && input.late_s.is_finite();
        matches!(self.phases, 1 | 3)
            && self.inputs[..self.phases].iter().all(usable)
            && self.clock_hz > 0
            && self.clocks_per_sample > 0
            && (1..=16).contains(&self.bits)
            && positive(self.volts_per_count)
            && positive(self.nominal_volts)
            && (1.0..=self.sample_rate_hz()).contains(&f64::from(self.nominal_hz))
    }

    fn to_version_1(self) -> Vec<u32> {
        let packed = (self.clock_hz / 1_000_000)
            | u32::from(self.bits - 1) << 8
            | u32::from(self.source.code()) << 12
            | u32::from(self.nominal_hz == 60.0) << 15
            | self.clocks_per_sample << 16;
        let scales = [self.volts_per_count, self.inputs[0].gain, self.nominal_volts];
        [packed].into_iter().chain(scales.map(f32::to_bits)).collect()
    }

    /// Version 1 for any clock and any supply. It has no clock in megahertz, so an older monitor passes over it.
    fn to_general_form(self) -> Vec<u32> {
        let whole = |value: f64| value.round() as u32;
        let full_scale_peaks = f64::from(self.volts_per_count) * FULL_SCALE / (SQRT_2 * f64::from(self.nominal_volts));
        vec![
            u32::from(self.bits - 1) << 8 | u32::from(self.source.code()) << 12 | centihertz(self.nominal_hz) << 16,
            whole(self.sample_rate_hz() * f64::from(RATE_STEPS)),
            whole(f64::from(self.inputs[0].gain) * GAIN_STEPS) | whole(full_scale_peaks * PEAK_STEPS) << 16,
            self.nominal_volts.to_bits(),
        ]
    }

    fn from_version_1(words: &[u16]) -> Self {
        let (packed, real) = (words[0], |word| f32::from_bits(long_at(words, word)));
        let usual = Self {
            clock_hz: u32::from(packed & 255) * 1_000_000,
            clocks_per_sample: words[1].into(),
            volts_per_count: real(2),
            nominal_volts: real(6),
            nominal_hz: if packed >> 15 == 1 { 60.0 } else { 50.0 },
            bits: (packed >> 8 & 15) as u8 + 1,
            source: Source::of((packed >> 12 & 7) as u8),
            phases: 1,
            line_to_line: false,
            inputs: [Input { gain: real(4), ..Input::default() }, Input::default(), Input::default()],
        };
        if usual.clock_hz > 0 {
            return usual;
        }
        let peak_volts = SQRT_2 * f64::from(usual.nominal_volts);
        let input = Input { gain: (f64::from(words[4]) / GAIN_STEPS) as f32, ..Input::default() };
        Self {
            clock_hz: long_at(words, 2),
            clocks_per_sample: RATE_STEPS,
            volts_per_count: (peak_volts * f64::from(words[5]) / PEAK_STEPS / FULL_SCALE) as f32,
            nominal_hz: f32::from(words[1]) / 100.0,
            inputs: [input, Input::default(), Input::default()],
            ..usual
        }
    }

    fn to_version_2(self) -> Vec<u32> {
        let packed = u32::from_le_bytes([self.source.code(), self.bits, self.phases as u8, self.line_to_line.into()]);
        let inputs = self.inputs.into_iter().flat_map(|input| [input.gain, input.offset_volts, input.late_s]);
        let reals = [self.volts_per_count, self.nominal_volts, self.nominal_hz].into_iter().chain(inputs);
        [packed, self.clock_hz, self.clocks_per_sample].into_iter().chain(reals.map(f32::to_bits)).collect()
    }

    fn from_version_2(words: &[u16]) -> Self {
        let real = |word| f32::from_bits(long_at(words, word));
        let [source, bits, phases, wiring] = long_at(words, 0).to_le_bytes();
        Self {
            clock_hz: long_at(words, 2),
            clocks_per_sample: long_at(words, 4),
            volts_per_count: real(6),
            nominal_volts: real(8),
            nominal_hz: real(10),
            bits,
            source: Source::of(source),
            phases: phases.into(),
            line_to_line: wiring & 1 == 1,
            inputs: [12, 18, 24].map(|at| Input { gain: real(at), offset_volts: real(at + 2), late_s: real(at + 4) }),
        }
    }
}
