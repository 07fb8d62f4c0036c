//! `gridsense info`: what a recording holds.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;
use serde::Serialize;

use super::source::{open_recording, parse_rate};
use super::wording::{rounded, sampled_at};
use crate::host::recording::{Channel, Recording, Run};
use crate::host::render::number;
use crate::host::render::table::Table;

/// Version of the JSON object.
const FORMAT_VERSION: u32 = 1;
/// Runs that the text lists. The JSON has them all.
const LISTED_RUNS: usize = 10;

/// List a recording's channels and sample rates
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  gridsense info fault.cfg\n  gridsense info scope.csv --channel CH2 --json")]
pub struct Args {
    /// The recording: WAV, CSV, LabVIEW or COMTRADE (.cfg, .dat or .cff); - is standard input
    file: PathBuf,
    /// List only this channel, by name or by number from 1
    #[arg(long, value_name = "NAME|NUMBER")]
    channel: Option<String>,
    /// Samples per second of a file that states none
    #[arg(long, value_name = "HZ", value_parser = parse_rate, allow_negative_numbers = true)]
    sample_rate: Option<f64>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Info<'a> {
    version: u32,
    file: &'a str,
    format: &'a str,
    line_hz: Option<f64>,
    /// Empty if the rate is unknown.
    segments: &'a [Run],
    uneven_times: bool,
    /// The number of the channel that `run` would choose.
    default_channel: Option<usize>,
    /// The sets of three voltages that `--phases` can play.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    buses: Vec<Bus>,
    channels: Vec<Listed<'a>>,
    warnings: Vec<&'a str>,
}

#[derive(Serialize)]
struct Bus {
    /// The numbers of phases A, B and C.
    channels: [usize; 3],
    line_to_line: bool,
    #[serde(skip)]
    description: String,
}

#[derive(Serialize)]
struct Listed<'a> {
    number: usize,
    samples: u64,
    #[serde(flatten)]
    channel: &'a Channel,
}

pub fn run(args: &Args) -> Result<()> {
    let recording = open_recording(&args.file, args.sample_rate)?;
    let only = args.channel.as_deref().map(|wanted| recording.find_channel(wanted)).transpose()?;
    let info = Info::of(&recording, only);
    for warning in &info.warnings {
        writeln!(io::stderr(), "warning: {warning}")?;
    }
    let text = if args.json { serde_json::to_string_pretty(&info)? + "\n" } else { info.to_text() };
    Ok(io::stdout().write_all(text.as_bytes())?)
}

impl<'a> Info<'a> {
    fn of(recording: &'a Recording, only: Option<usize>) -> Self {
        let wanted = recording.channels.iter().enumerate().filter(|(index, _)| only.is_none_or(|only| only == *index));
        let bus = |bus: [usize; 3]| Bus {
            channels: bus.map(|index| index + 1),
            line_to_line: recording.is_line_to_line(bus),
            description: recording.describe_bus(bus),
        };
        // Without a rate there are no waveforms to compare, and a warning says so.
        let buses = if only.is_none() { recording.buses().unwrap_or_default() } else { Vec::new() };
        Self {
            version: FORMAT_VERSION,
            file: &recording.name,
            format: recording.description(),
            line_hz: recording.line_hz().filter(|&hz| hz > 0.0),
            segments: recording.runs().unwrap_or_default(),
            uneven_times: recording.has_uneven_times(),
            default_channel: recording.choose_channel().ok().map(|index| index + 1),
            buses: buses.into_iter().map(bus).collect(),
            channels: wanted
                .map(|(index, channel)| Listed { number: index + 1, samples: recording.samples, channel })
                .collect(),
            warnings: recording.warnings.iter().map(String::as_str).chain(recording.runs().err()).collect(),
        }
    }

    fn to_text(&self) -> String {
        let frequency = self.line_hz.map_or_else(String::new, |hz| format!(", {hz} Hz"));
        let mut lines = vec![format!("{}: {}{frequency}", self.file, self.format)];
        for run in self.segments.iter().take(LISTED_RUNS) {
            let (rate, start, end) = (number::rounded(run.rate_hz, 7), run.start_s as f32, run.end_s() as f32);
            let (rate, content) = (sampled_at(rate, self.uneven_times), if run.holds_levels { ": levels" } else { "" });
            lines.push(format!("{} samples at {rate}, from {start} s to {end} s{content}", run.samples));
        }
        if self.segments.len() > LISTED_RUNS {
            lines.push(format!("and {} more stretches, which --json lists", self.segments.len() - LISTED_RUNS));
        }
        let header = ["channel", "name", "unit", "samples", "min", "max", ""];
        let table = Table::new(&header, self.channels.iter().map(|listed| self.row(listed)));
        let buses: String = self.buses.iter().map(|bus| format!("  {}\n", bus.description)).collect();
        let heading = if buses.is_empty() { "" } else { "\nThree phases:\n" };
        format!("{}\n\n{}{heading}{buses}", lines.join("\n"), table.to_text())
    }

    fn row(&self, &Listed { number, samples, channel }: &Listed) -> Vec<String> {
        let [min, max] =
            [channel.min, channel.max].map(|value| value.map_or("-".into(), |value| format!("{:?}", rounded(value))));
        let transformer = channel.transformer.filter(|transformer| transformer.ratio != 1.0);
        let notes = [
            (self.default_channel == Some(number)).then(|| "default".into()),
            (channel.missing > channel.over_range).then(|| format!("{} missing", channel.missing - channel.over_range)),
            (channel.over_range > 0).then(|| format!("{} over range", channel.over_range)),
            transformer.map(|transformer| format!("{}, ratio {}", transformer.side(), rounded(transformer.ratio))),
        ];
        let notes = notes.into_iter().flatten().collect::<Vec<_>>().join("; ");
        vec![number.to_string(), channel.name.clone(), channel.unit.clone(), samples.to_string(), min, max, notes]
    }
}
