//! What `run` prints: the findings, with the recording and the design that they are about.

use std::io::{self, Write};

use serde::Serialize;

use crate::Design;
use crate::cli::source::{Chosen, Origin, Source};
use crate::cli::wording::sampled_at;
use crate::host::analysis::engine::Engine;
use crate::host::analysis::summary::{FORMAT_VERSION, Findings, PhaseReadings};
use crate::host::analysis::wording;
use crate::host::phasor::PHASE_NAMES;
use crate::host::quality::{self, Quality};
use crate::host::render::number::{VoltUnit, counted, duration, rounded};

/// Rows of each list that a terminal gets.
const MOST_ROWS: usize = 20;

#[derive(Serialize)]
struct Phase<'a> {
    channel: &'a Chosen,
    offset_removed_v: f64,
    #[serde(flatten)]
    readings: &'a PhaseReadings,
}

/// What was played.
#[derive(Serialize)]
#[serde(untagged)]
enum Input<'a> {
    SinglePhase { channel: &'a Chosen },
    ThreePhase { phases: [Phase<'a>; 3], line_to_line: bool },
}

#[derive(Serialize)]
pub struct Summary<'a> {
    version: u32,
    file: &'a str,
    #[serde(flatten)]
    input: Input<'a>,
    file_rate_hz: f64,
    uneven_times: bool,
    /// Three phases each have their own.
    #[serde(skip_serializing_if = "Option::is_none")]
    offset_removed_v: Option<f64>,
    nominal_volts: f64,
    nominal_volts_origin: &'a Origin,
    nominal_hz: f64,
    nominal_hz_origin: &'a Origin,
    core_rate_hz: f64,
    bits: u32,
    protection: &'static str,
    /// Left out, so that every engine prints the same object.
    #[serde(skip)]
    engine: Engine,
    #[serde(flatten)]
    findings: &'a Findings,
    #[serde(skip_serializing_if = "Option::is_none")]
    quality: Option<&'a Quality>,
}

impl<'a> Summary<'a> {
    pub fn new(
        source: &'a Source,
        design: &Design,
        engine: Engine,
        findings: &'a Findings,
        quality: Option<&'a Quality>,
    ) -> Self {
        let settings = design.settings();
        let offset = |at: usize| rounded(source.offsets_volts[at], 8);
        let input = findings.supply().map_or(Input::SinglePhase { channel: &source.channels[0] }, |supply| {
            let phase = |at: usize| Phase {
                channel: &source.channels[at],
                offset_removed_v: offset(at),
                readings: &supply.phases[at],
            };
            Input::ThreePhase { phases: [0, 1, 2].map(phase), line_to_line: settings.phases.line_to_line }
        });
        Self {
            version: FORMAT_VERSION,
            file: &source.name,
            input,
            file_rate_hz: rounded(source.rate_hz, 9),
            uneven_times: source.has_uneven_times(),
            offset_removed_v: findings.supply().is_none().then(|| offset(0)),
            nominal_volts: settings.grid.nominal_volts,
            nominal_volts_origin: &source.volts_origin,
            nominal_hz: settings.grid.nominal_hz,
            nominal_hz_origin: &source.hz_origin,
            core_rate_hz: design.sample_rate_hz(),
            bits: settings.sampling.bits,
            protection: findings.profile,
            engine,
            findings,
            quality,
        }
    }

    /// Labelled lines about the recording and the design.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let Findings { duration_s, segments, samples, disturbances, .. } = *self.findings;
        let parts = if segments > 1 { format!(" in {segments} parts") } else { String::new() };
        let rate = sampled_at(self.file_rate_hz, self.uneven_times);
        let volts = VoltUnit::of(self.nominal_volts).show(self.nominal_volts);
        let engine = match self.engine {
            Engine::Model => "the bit-exact model".into(),
            Engine::Verilator => "the Verilog, in Verilator".into(),
            Engine::Checked => {
                let meter = self.quality.map_or("", |_| ", and in every result of the meter");
                format!("the Verilog equals the model in every port of all {samples} samples{meter}")
            }
        };
        vec![
            ("Recording", format!("{}: {}{parts} at {rate}", self.file, duration(duration_s))),
            self.input_fact(),
            (
                "Nominal",
                format!("{volts} ({}), {} Hz ({})", self.nominal_volts_origin, self.nominal_hz, self.nominal_hz_origin),
            ),
            ("Core", format!("{} samples/s, {} bits, protection {}", self.core_rate_hz, self.bits, self.protection)),
            ("Engine", engine),
            ("Early warning", format!("raised {}", counted(disturbances as usize, "time"))),
        ]
    }

    fn input_fact(&self) -> (&'static str, String) {
        let named = |channel: &Chosen| {
            format!("{} ({}{})", channel.number, channel.name, if channel.inverted { ", inverted" } else { "" })
        };
        let choice = |channel: &Chosen| if channel.automatic { ", chosen automatically" } else { "" };
        match &self.input {
            Input::SinglePhase { channel } => ("Channel", named(channel) + choice(channel)),
            Input::ThreePhase { phases, line_to_line } => {
                let each =
                    [0, 1, 2].map(|at| format!("{} is {}", PHASE_NAMES[at], named(phases[at].channel))).join(", ");
                let kind = if *line_to_line { "; line to line" } else { "" };
                let rotation = self.findings.supply().and_then(|supply| supply.rotation).unwrap_or("unknown");
                ("Phases", format!("{each}{}{kind}; rotation {rotation}", choice(phases[0].channel)))
            }
        }
    }

    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        serde_json::to_writer(&mut *out, self)?;
        writeln!(out)
    }

    pub fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let (outcome, reason) = wording::headline(self.findings);
        writeln!(out, "{outcome}: {reason}")?;
        if let Some(quality) = self.quality {
            writeln!(out, "Quality: {}", quality::wording::headline(quality))?;
        }
        for line in wording::status_lines(self.findings) {
            writeln!(out, "Status: {line}")?;
        }
        for lines in [&wording::switching_lines(self.findings)[..], &self.facts()] {
            writeln!(out)?;
            lines.iter().try_for_each(|(label, text)| writeln!(out, "  {label:13}  {text}"))?;
        }
        let unit = VoltUnit::of(self.nominal_volts);
        write!(out, "\n{}", wording::readings(self.findings, unit).to_text())?;
        for listing in wording::listings(self.findings, unit, MOST_ROWS) {
            write!(out, "\n{}", listing.to_text())?;
        }
        if let Some(quality) = self.quality {
            write!(out, "{}", quality::wording::text(quality, MOST_ROWS))?;
        }
        Ok(())
    }
}
