//! What `run` prints: the findings, with the recording and the design that they are about.

use std::io::{self, Write};

use serde::Serialize;

use crate::Design;
use crate::cli::source::{Chosen, Origin, Source};
use crate::cli::wording::sampled_at;
use crate::host::analysis::engine::Engine;
use crate::host::analysis::summary::{FORMAT_VERSION, Findings};
use crate::host::analysis::wording;
use crate::host::render::number::{VoltUnit, counted, duration, rounded};

/// Rows of each list that a terminal gets.
const MOST_ROWS: usize = 20;

#[derive(Serialize)]
pub struct Summary<'a> {
    version: u32,
    file: &'a str,
    channel: &'a Chosen,
    file_rate_hz: f64,
    uneven_times: bool,
    offset_removed_v: f64,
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
}

impl<'a> Summary<'a> {
    pub fn new(source: &'a Source, design: &Design, engine: Engine, findings: &'a Findings) -> Self {
        let settings = design.settings();
        Self {
            version: FORMAT_VERSION,
            file: &source.name,
            channel: &source.channels[0],
            file_rate_hz: rounded(source.rate_hz, 9),
            uneven_times: source.has_uneven_times(),
            offset_removed_v: rounded(source.offsets_volts[0], 8),
            nominal_volts: settings.grid.nominal_volts,
            nominal_volts_origin: &source.volts_origin,
            nominal_hz: settings.grid.nominal_hz,
            nominal_hz_origin: &source.hz_origin,
            core_rate_hz: design.sample_rate_hz(),
            bits: settings.sampling.bits,
            protection: settings.protection.profile_at(settings.grid.nominal_hz).name(),
            engine,
            findings,
        }
    }

    /// Labelled lines about the recording and the design.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let Findings { duration_s, segments, samples, disturbances, .. } = *self.findings;
        let Chosen { number, name, automatic, .. } = self.channel;
        let parts = if segments > 1 { format!(" in {segments} parts") } else { String::new() };
        let rate = sampled_at(self.file_rate_hz, self.uneven_times);
        let choice = if *automatic { ", chosen automatically" } else { "" };
        let volts = VoltUnit::of(self.nominal_volts).show(self.nominal_volts);
        let engine = match self.engine {
            Engine::Model => "the bit-exact model".into(),
            Engine::Verilator => "the Verilog, in Verilator".into(),
            Engine::Checked => format!("the Verilog equals the model in every port of all {samples} samples"),
        };
        vec![
            ("Recording", format!("{}: {}{parts} at {rate}", self.file, duration(duration_s))),
            ("Channel", format!("{number} ({name}){choice}")),
            (
                "Nominal",
                format!("{volts} ({}), {} Hz ({})", self.nominal_volts_origin, self.nominal_hz, self.nominal_hz_origin),
            ),
            ("Core", format!("{} samples/s, {} bits, protection {}", self.core_rate_hz, self.bits, self.protection)),
            ("Engine", engine),
            ("Early warning", format!("raised {}", counted(disturbances as usize, "time"))),
        ]
    }

    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        serde_json::to_writer(&mut *out, self)?;
        writeln!(out)
    }

    pub fn write_text(&self, out: &mut impl Write) -> io::Result<()> {
        let (outcome, reason) = wording::headline(self.findings);
        writeln!(out, "{outcome}: {reason}")?;
        for line in wording::status_lines(self.findings) {
            writeln!(out, "Status: {line}")?;
        }
        writeln!(out)?;
        for (label, text) in self.facts() {
            writeln!(out, "  {label:13}  {text}")?;
        }
        let unit = VoltUnit::of(self.nominal_volts);
        write!(out, "\n{}", wording::readings(self.findings, unit).to_text())?;
        for listing in wording::listings(self.findings, unit, MOST_ROWS) {
            write!(out, "\n{}\n{}", listing.title, listing.table.to_text())?;
            if listing.left_out > 0 {
                writeln!(out, "  and {} more, which --json lists", listing.left_out)?;
            }
        }
        Ok(())
    }
}
