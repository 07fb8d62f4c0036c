//! Checked board settings: the one source of every constant around the core.

use super::adc::SpiFrame;
use super::boards::Board;
use super::pins::Constraints;
use crate::error::check_range;
use crate::image::telemetry::protocol::{Description, Input, Source};
use crate::image::telemetry::rtl::LinkPlan;
use crate::settings::{Adc, BoardSettings};
use crate::{BlockModel, Design, Error, Model, Settings};

/// Three clocks to pass a sample to the core, and one to work off the wait that a report causes.
const HANDOVER_CLOCKS: u32 = 4;
/// A report can keep a sample waiting for one period.
const TIMEOUT_SAMPLES: f64 = 5.0;

/// A board image that can be built.
#[derive(Debug, Clone)]
pub struct Image {
    pub board: Board,
    pub adc: Adc,
    /// The core, for the board's clock, the true sample rate and the converter's resolution.
    pub design: Design,
    pub clocks_per_conversion: u32,
    pub(super) frame: SpiFrame,
    /// Absent without telemetry.
    pub(super) link: Option<LinkPlan>,
    pub(super) constraints: Constraints,
}

impl Image {
    /// Conversions after power-up that do not reach the core.
    pub const DISCARDED_CONVERSIONS: usize = Adc::SET_UP_FRAMES;

    /// Checks `settings` for `board`. `adc` overrides the settings' converter.
    pub fn new(settings: &Settings, board: Board, adc: Option<Adc>) -> Result<Self, Error> {
        let mut settings = settings.clone();
        let adc = adc.or(settings.board.adc).unwrap_or(board.layout().default_adc);
        check_range("board.adc_channel", settings.board.adc_channel, 0..=adc.converter().channels - 1)?;
        settings.board.adc = Some(adc);
        settings.sampling.bits = adc.bits();
        settings.sampling.clock_hz = board.clock_hz().into();
        if settings.board.self_test {
            // The internal waveform has no noise to filter and no gain error to correct.
            (settings.sampling.oversampling, settings.sampling.gain) = (1, 1.0);
        }
        settings.protection.sample_timeout_s.get_or_insert(TIMEOUT_SAMPLES / settings.sampling.rate_hz);
        let wanted = Design::new(&settings)?;

        let frame = SpiFrame::new(adc, settings.board.adc_channel as u16, board.clock_hz());
        let (clocks_per_conversion, design) = nearest_rate(&wanted)?;
        if clocks_per_conversion < frame.shortest_period() {
            let fastest = board.clock_hz() / frame.shortest_period();
            let most = (f64::from(fastest) / wanted.sample_rate_hz()).floor();
            let problem = format!("the {} converts at most {fastest} times a second; use {most}", adc.name());
            return Err(Error::setting("sampling.oversampling", problem));
        }
        let clocks_per_sample = Model::timing(&design).latency + HANDOVER_CLOCKS;
        if clocks_per_conversion * settings.sampling.oversampling < clocks_per_sample {
            let fastest = board.clock_hz() / clocks_per_sample.next_multiple_of(settings.sampling.oversampling);
            let problem = format!("this design takes {clocks_per_sample} clocks for a sample; use at most {fastest}");
            return Err(Error::setting("sampling.rate_hz", problem));
        }
        let constraints = Constraints::new(board, adc, &settings.board)?;
        let mut image = Self { board, adc, design, clocks_per_conversion, frame, link: None, constraints };
        if settings.board.telemetry {
            image.link = Some(LinkPlan::new(image.description(), settings.board.baud)?);
        }
        Ok(image)
    }

    pub fn settings(&self) -> &BoardSettings {
        &self.design.settings().board
    }

    /// The straight-binary code that the converter gives for `volts`.
    pub fn code(&self, volts: f64) -> u16 {
        (self.design.quantise(volts) as u16 ^ 0x8000) >> (16 - self.adc.bits())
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

/// The whole number of clocks per conversion that comes nearest to the wanted rate, and the design at that true rate.
fn nearest_rate(wanted: &Design) -> Result<(u32, Design), Error> {
    let sampling = &wanted.settings().sampling;
    let clocks_per_second = sampling.clock_hz / f64::from(sampling.oversampling);
    let design_for = |clocks: f64| {
        let mut settings = wanted.settings().clone();
        settings.sampling.rate_hz = clocks_per_second / clocks;
        Ok((clocks as u32, Design::new(&settings)?))
    };
    // At either end of the range of rates, only one way of rounding stays inside it.
    let exact = clocks_per_second / sampling.rate_hz;
    design_for(exact.round()).or_else(|_: Error| design_for(exact.floor() + exact.ceil() - exact.round()))
}
