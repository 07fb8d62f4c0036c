//! Checked board settings: the one source of every constant around the core.

use super::adc::Interface;
use super::boards::{Board, Layout};
use super::meter;
use super::pacing::Pacing;
use super::pins::Constraints;
use crate::blocks::synchroniser::SinCos;
use crate::blocks::{prefilter, quality};
use crate::error::check_range;
use crate::image::telemetry::protocol::{Description, Input, Source};
use crate::image::telemetry::rtl::LinkPlan;
use crate::settings::converter::{Protocol, SET_UP_FRAMES};
use crate::settings::{Adc, BoardSettings, PhaseSettings};
use crate::{Design, Error, Settings};

/// A report can keep a sample waiting for one period.
const TIMEOUT_SAMPLES: f64 = 5.0;

/// A board image that can be built.
#[derive(Debug, Clone)]
pub struct Image {
    pub board: Board,
    pub layout: Layout,
    pub adc: Adc,
    /// The core, for the image's clock, the true sample rate, and the converter's resolution and skew.
    pub design: Design,
    /// The board's own, or the PLL's.
    pub clock_hz: u32,
    pub clocks_per_conversion: u32,
    pub(super) interface: Interface,
    /// Absent without telemetry.
    pub(super) link: Option<LinkPlan>,
    pub(super) constraints: Constraints,
}

impl Image {
    /// Settled conversions of every phase after power-up that do not reach the core.
    pub const DISCARDED_CONVERSIONS: usize = SET_UP_FRAMES;

    /// Checks `settings` for `board`. `adc` overrides the settings' converter.
    pub fn new(settings: &Settings, board: Board, adc: Option<Adc>) -> Result<Self, Error> {
        let mut settings = settings.clone();
        let layout = board.layout(&settings.board)?;
        let adc = adc.or(settings.board.adc).unwrap_or(layout.default_adc);
        settings.board.adc = Some(adc);
        if settings.bus.kind.is_some() {
            let problem = "a board image has no processor to use a bus; remove it, or use `generate` without `--board`";
            return Err(Error::setting("bus.kind", problem));
        }
        settings.sampling.bits = adc.bits().min(16);
        if settings.board.self_test {
            // The internal waveform has no noise to filter and no error to correct.
            (settings.sampling.oversampling, settings.sampling.gain) = (1, 1.0);
            settings.phases = PhaseSettings { line_to_line: settings.phases.line_to_line, ..Default::default() };
        }
        settings.protection.sample_timeout_s.get_or_insert(TIMEOUT_SAMPLES / settings.sampling.rate_hz);
        check_converter(&settings, adc)?;
        meter::prepare(&mut settings, layout.family(), adc)?;
        let Pacing { clock_hz, clocks_per_conversion, interface, mut design } = Pacing::new(&settings, &layout, adc)?;
        // No pin or report has `sin` or `cos`, so the samples need not wait for them.
        design.show_as_sin_cos(SinCos::Zero);
        let constraints = Constraints::new(&layout, adc, design.phases(), &settings.board)?;
        let mut image =
            Self { board, layout, adc, design, clock_hz, clocks_per_conversion, interface, link: None, constraints };
        if settings.board.telemetry {
            let meter = settings.quality.enabled.then(|| quality::Output::of(&image.design));
            image.link = Some(LinkPlan::new(image.description(), settings.board.baud, meter)?);
        }
        Ok(image)
    }

    pub fn settings(&self) -> &BoardSettings {
        &self.design.settings().board
    }

    /// What the author of its settings, or whoever wires it, may not expect.
    pub fn warnings(&self) -> Vec<String> {
        [self.design.warnings(), self.constraints.warnings.clone()].concat()
    }

    /// Whether the image needs the FPGA's PLL.
    pub fn raises_clock(&self) -> bool {
        self.clock_hz != self.layout.clock_hz
    }

    /// How long after the first phase the converter samples this one.
    pub fn skew_s(&self, phase: usize) -> f64 {
        f64::from(self.interface.skew_clocks(phase)) / f64::from(self.clock_hz)
    }

    /// For a converter with a filter of its own, how far its result lags the input, and how long that takes to read.
    pub fn converter_delays_s(&self) -> Option<(f64, f64)> {
        let Interface::Paced(frame) = &self.interface else { return None };
        let filter_s = frame.delay_conversions / self.design.conversion_rate_hz();
        Some((filter_s, f64::from(frame.clocks()) / f64::from(self.clock_hz)))
    }

    /// The converter's code for `volts`, in straight binary and in the bits that the core takes.
    pub fn code(&self, volts: f64) -> u16 {
        self.code_of(self.design.quantise(volts))
    }

    /// The same for three phases, each with the errors that its settings correct.
    pub fn codes(&self, volts: [f64; 3]) -> [u16; 3] {
        self.design.quantise_phases(volts).map(|sample| self.code_of(sample))
    }

    fn code_of(&self, sample: i16) -> u16 {
        (sample as u16 ^ 0x8000) >> (16 - self.design.settings().sampling.bits)
    }

    /// What every report tells the host about this image.
    pub fn description(&self) -> Description {
        let Settings { grid, sampling, board, phases, .. } = self.design.settings();
        let mut inputs = [Input::default(); 3];
        for (phase, input) in inputs.iter_mut().enumerate().take(self.design.phases()) {
            let (gain, offset_volts) = (sampling.gain * phases.gain[phase], phases.offset_volts[phase]);
            *input =
                Input { gain: gain as f32, offset_volts: offset_volts as f32, late_s: phases.late_s[phase] as f32 };
        }
        Description {
            clock_hz: sampling.clock_hz.round() as u32,
            clocks_per_sample: self.clocks_per_conversion * sampling.oversampling,
            volts_per_count: self.design.volts_per_count() as f32,
            nominal_volts: grid.nominal_volts as f32,
            nominal_hz: grid.nominal_hz as f32,
            // The filter's output uses all 16 bits.
            bits: if sampling.oversampling > 1 { 16 } else { sampling.bits as u8 },
            source: if board.self_test { Source::SelfTest } else { Source::Converter(self.adc) },
            phases: self.design.phases(),
            line_to_line: phases.line_to_line,
            inputs,
        }
    }

    /// The name of the top-level module.
    pub fn top(&self) -> String {
        format!("{}_{}", self.design.settings().name, self.board.name())
    }
}

/// Refuses what the converter cannot do at any clock.
fn check_converter(settings: &Settings, adc: Adc) -> Result<(), Error> {
    // The design refuses any other count.
    let phases = if settings.grid.phases == 3 { 3 } else { 1 };
    let last_channel = |adc: &Adc| adc.converter().inputs(phases).checked_sub(phases as u32);
    let Some(last) = last_channel(&adc) else {
        let others: Vec<_> = Adc::ALL.into_iter().filter(|adc| last_channel(adc).is_some()).map(Adc::name).collect();
        let problem = format!("the {} has too few inputs for three phases; use {}", adc.name(), others.join(" or "));
        return Err(Error::setting("board.adc", problem));
    };
    check_range("board.adc_channel", settings.board.adc_channel, 0..=last)?;
    let (name, oversampling) = ("sampling.oversampling", settings.sampling.oversampling);
    match adc.converter().protocol {
        _ if oversampling <= 1 => Ok(()),
        Protocol::Paced(_) => Err(Error::setting(name, format!("the {} has a filter of its own; use 1", adc.name()))),
        Protocol::Triggered(_) => check_range(name, oversampling, 1..=prefilter::MOST_CONVERSIONS),
    }
}
