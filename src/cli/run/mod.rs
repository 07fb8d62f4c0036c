//! `gridsense run`: plays a recording through the core.

mod quality;
mod read_ahead;
mod summary;

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::thread;

use anyhow::{Context, Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde::Deserialize;
use serde::de::value::{Error as ValueError, StrDeserializer};

use super::config::speed_up_default_clock;
use super::destinations;
use super::numbers::{DURATION, START, numbers};
use super::progress::Progress;
use super::source::{Source, SourceArgs};
use crate::Design;
use crate::blocks::synchroniser::SinCos;
use crate::blocks::{monitor, three_phase};
use crate::host::analysis::Tally;
use crate::host::analysis::cores::Core;
use crate::host::analysis::engine::{Dump, Engine, Player};
use crate::host::analysis::summary::Findings;
use crate::host::analysis::trace::Trace;
use crate::host::output::Staged;
use crate::host::quality::Standard;
use crate::host::report::{self, Capture};
use crate::settings::Profile;
use quality::Metering;
use summary::Summary;

const EXAMPLES: &str = "\
Examples:
  gridsense run fault.cfg --channel VA --report fault.html
  gridsense run fault.cfg --phases auto --report fault.html
  gridsense run mains.wav --json --trace trace.csv
  gridsense run mains.wav --quality --report mains.html --intervals harmonics.csv
  gridsense run scope.csv --nominal-volts 120 --nominal-hz 60 --protection ieee1547-2
  gridsense run fault.csv --check --vcd fault.vcd --vcd-span 0.4995,0.002
  gridsense waveform --sag 0.5,0.2,40 | gridsense run -";

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum EngineName {
    /// The bit-exact Rust model
    Model,
    /// The generated Verilog, in Verilator
    Verilator,
}

/// Play a recording through the core: readings, events and trips
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    source: SourceArgs,
    /// The table of trip limits [default: the settings', or iec61727 at 50 Hz and ieee1547-2 at 60 Hz]
    #[arg(long, value_name = "PROFILE", value_parser = profile_names().try_map(profile))]
    protection: Option<Profile>,
    /// What computes the readings [default: model, or verilator with --vcd]
    #[arg(long)]
    engine: Option<EngineName>,
    /// Run both engines, and fail at the first difference in any port
    #[arg(long)]
    check: bool,
    /// Add the quality meter: harmonics, flicker, rapid changes, and the limits of EN 50160
    #[arg(long)]
    quality: bool,
    /// The limits that --quality judges by
    #[arg(long, value_name = "STANDARD", value_enum, default_value_t, requires = "quality")]
    limits: Standard,

    /// Print the results as one JSON object
    #[arg(long, help_heading = "Outputs")]
    json: bool,
    /// Write a CSV row for each of the core's samples
    #[arg(long, help_heading = "Outputs", value_name = "OUT.csv")]
    trace: Option<PathBuf>,
    /// Write a CSV row of harmonics for each phase and each 10 or 12 cycles
    #[arg(long, help_heading = "Outputs", value_name = "OUT.csv", requires = "quality")]
    intervals: Option<PathBuf>,
    /// Write a self-contained page with charts
    #[arg(long, help_heading = "Outputs", value_name = "OUT.html")]
    report: Option<PathBuf>,
    /// Write every signal of the Verilog, for GTKWave or Surfer
    #[arg(long, help_heading = "Outputs", value_name = "OUT.vcd")]
    vcd: Option<PathBuf>,
    /// The seconds that the VCD file covers; each millisecond takes megabytes
    #[arg(long, help_heading = "Outputs", value_name = "START,DURATION", requires = "vcd")]
    #[arg(default_value = "0,0.002", value_parser = numbers([START, DURATION]))]
    vcd_span: [f64; 2],
}

fn profile_names() -> PossibleValuesParser {
    PossibleValuesParser::new(Profile::GRID_CODES.into_iter().chain([Profile::None]).map(Profile::name))
}

fn profile(name: String) -> Result<Profile, ValueError> {
    Profile::deserialize(StrDeserializer::new(&name))
}

impl Args {
    fn engine(&self) -> Result<Engine> {
        if self.check {
            return Ok(Engine::Checked);
        }
        if self.engine == Some(EngineName::Model) {
            ensure!(self.vcd.is_none(), "the model has no signals for --vcd; use --engine verilator");
        }
        Ok(if self.engine == Some(EngineName::Verilator) || self.vcd.is_some() {
            Engine::Verilator
        } else {
            Engine::Model
        })
    }
}

fn cannot_write(path: &Option<PathBuf>) -> impl Fn() -> String {
    move || format!("cannot write {}", path.clone().unwrap_or_default().display())
}

/// What the core found, with what the recording kept from it.
fn findings(tally: Tally, source: &Source, design: &Design) -> Result<Findings> {
    let mut findings = tally.finish([design.warnings(), source.warnings()].concat());
    if let Some(over_range) = source.over_range() {
        findings.add_over_range(over_range.first_s, over_range.total_s);
    }
    findings.unchecked_channels = source.unchecked()?;
    Ok(findings)
}

pub fn run(args: &Args) -> Result<()> {
    let engine = args.engine()?;
    let outputs =
        [("--trace", &args.trace), ("--intervals", &args.intervals), ("--report", &args.report), ("--vcd", &args.vcd)];
    destinations::check(&args.source, &outputs)?;
    let mut source = args.source.open()?;
    if args.protection.is_some() {
        // The option replaces a custom table whole.
        let protection = &mut source.settings.protection;
        (protection.profile, protection.normal_percent, protection.normal_hz) = (args.protection, None, None);
        protection.limits.clear();
    }
    source.suit_nominal_to_profile();
    speed_up_default_clock(&mut source.settings)?;
    let mut design = Design::new(&source.settings)?;
    if engine == Engine::Model && args.trace.is_none() && design.phases() == 1 && design.sin_cos == SinCos::Exact {
        // Only the trace shows them, and they take a sixth of the model's time.
        design.sin_cos = SinCos::Zero;
    }
    match design.phases() {
        1 => play::<monitor::Model>(args, engine, source, design),
        _ => play::<three_phase::Model>(args, engine, source, design),
    }
}

fn play<C: Core>(args: &Args, engine: Engine, mut source: Source, design: Design) -> Result<()> {
    let stage = |path: &Option<PathBuf>| path.as_deref().map(Staged::create).transpose();
    let mut trace = stage(&args.trace)?.map(|file| Trace::new(&design, file));
    let mut report = stage(&args.report)?.map(|file| (file, Capture::new(&design)));
    let vcd = stage(&args.vcd)?;
    let [vcd_start_s, vcd_duration_s] = args.vcd_span;
    let dump = vcd.as_ref().map(|file| Dump { path: file.path(), span: vcd_start_s..vcd_start_s + vcd_duration_s });

    let (mut player, metering) = {
        let _waiting = (engine != Engine::Model).then(|| Progress::waiting("building the Verilator simulation"));
        let metering = args.quality.then(|| Metering::new(args, engine, &source)).transpose()?;
        (Player::<C>::new(&design, engine, dump.as_ref())?, metering)
    };
    let mut tally = Tally::new(&design);
    let progress = Progress::start();
    let metered = thread::scope(|scope| {
        let mut metering = metering.map(|metering| metering.start(scope)).transpose()?;
        read_ahead::for_each_block(&mut source, &design, |block, fraction| {
            let played = player.play(block)?;
            metering.iter_mut().try_for_each(|metering| metering.follow(&played))?;
            tally.add(&played);
            if let Some(trace) = &mut trace {
                trace.add(&played).with_context(cannot_write(&args.trace))?;
            }
            if let Some((_, capture)) = &mut report {
                capture.add(&played);
            }
            progress.show(fraction, played.start_s);
            Ok(())
        })?;
        metering.map(quality::Running::finish).transpose()
    })?;
    player.finish()?;
    drop(progress);

    let findings = findings(tally, &source, &design)?;
    let length_s = findings.duration_s;
    ensure!(vcd.is_none() || vcd_start_s < length_s, "--vcd-span starts after the recording's {length_s} s");
    let mut files = Vec::from_iter(vcd);
    let (quality, trends) = metered.map(|metered| metered.conclude(&findings, &mut files)).unzip();
    let summary = Summary::new(&source, &design, engine, &findings, quality.as_ref());
    files.extend(trace.map(Trace::finish).transpose().with_context(cannot_write(&args.trace))?);
    if let Some((mut file, capture)) = report {
        let page = report::page(
            &source.name,
            &summary.facts(),
            &design,
            &findings,
            capture,
            quality.as_ref().zip(trends.as_ref()),
        )?;
        file.write_all(page.as_bytes()).and_then(|()| file.flush()).with_context(cannot_write(&args.report))?;
        files.push(file);
    }
    files.into_iter().try_for_each(Staged::commit)?;

    for warning in &findings.warnings {
        // The results matter more than a warning that has nowhere to go.
        let _ = writeln!(io::stderr(), "warning: {warning}");
    }
    let mut out = BufWriter::new(io::stdout().lock());
    if args.json {
        summary.write_json(&mut out)?
    } else {
        summary.write_text(&mut out)?
    }
    Ok(out.flush()?)
}
