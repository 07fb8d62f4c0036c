//! `gridsense advise`: the design for a wanted frequency error.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use serde::Serialize;

use super::config::load_settings;
use super::numbers::number;
use super::progress::Progress;
use super::source::parse_hz;
use crate::Design;
use crate::analysis::advice::{Choice, Goal, WINDOWS};
use crate::render::number::significant;
use crate::render::table::Table;

const EXAMPLES: &str = "\
Examples:
  gridsense advise --error-mhz 5
  gridsense advise --error-mhz 1 --nominal-hz 60 --within-hz 0.5
  gridsense advise --error-mhz 20 --config design.toml --json";

const FORMAT_VERSION: u32 = 1;

/// Choose bits, samples, cycles and bin for a wanted frequency error
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// The largest error allowed in any reading, in millihertz
    #[arg(long, value_name = "MHZ", value_parser = number(("MHZ", 1e-6..=1e4)))]
    error_mhz: f64,
    /// How far from nominal the frequency may be
    #[arg(long, value_name = "HZ", default_value_t = 2.0, value_parser = number(("HZ", 0.01..=5.0)))]
    within_hz: f64,
    /// 50 or 60 [default: the settings']
    #[arg(long, value_name = "HZ", value_parser = parse_hz)]
    nominal_hz: Option<f64>,
    /// A settings file, for the preferred sample rate, the full scale and the window's order
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Print the results as one JSON object
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Advice {
    version: u32,
    /// One for each window.
    choices: Vec<Choice>,
    /// The shortest window that is good enough for a clean sine.
    clean_sine: Choice,
    /// The shortest that is also good enough with harmonics.
    distorted_mains: Option<Choice>,
}

pub fn run(args: &Args) -> Result<()> {
    let mut settings = load_settings(args.config.as_deref())?;
    settings.grid.nominal_hz = args.nominal_hz.unwrap_or(settings.grid.nominal_hz);
    Design::new(&settings)?;
    let goal = Goal { settings, error_mhz: args.error_mhz, within_hz: args.within_hz };

    let waiting = Progress::waiting("measuring designs");
    let choices: Vec<_> = WINDOWS.into_iter().filter_map(|cycles| goal.for_clean_sine(cycles)).collect();
    let enough: Vec<_> = choices.iter().filter(|choice| goal.met_by(choice.model_error_mhz)).collect();
    let least = choices.iter().filter_map(|choice| choice.model_error_mhz).fold(f64::INFINITY, f64::min);
    ensure!(!enough.is_empty(), "no design reaches {} mHz; the least error is {least} mHz", goal.error_mhz);
    let advice = Advice {
        version: FORMAT_VERSION,
        clean_sine: enough[0].clone(),
        distorted_mains: enough.iter().find_map(|choice| goal.for_distorted_mains(choice.cycles)),
        choices,
    };
    drop(waiting);

    let text = if args.json { serde_json::to_string(&advice)? } else { explain(&goal, &advice) };
    Ok(writeln!(io::stdout(), "{text}")?)
}

fn millihertz(error: Option<f64>) -> String {
    error.map_or("no reading".into(), |error| format!("{} mHz", significant(error, 3)))
}

fn explain(goal: &Goal, advice: &Advice) -> String {
    let row = |choice: &Choice| {
        vec![
            choice.cycles.to_string(),
            format!("{:.1} ms", choice.window_ms),
            choice.rate_hz.to_string(),
            choice.samples.to_string(),
            choice.bin.to_string(),
            if goal.met_by(choice.model_error_mhz) { choice.bits.to_string() } else { format!("over {}", choice.bits) },
            millihertz(Some(choice.paper_bound_mhz)),
            millihertz(choice.model_error_mhz),
            millihertz(choice.distorted_error_mhz),
        ]
    };
    let header = ["Cycles", "Window", "Samples/s", "Samples", "Bin", "Bits", "Paper's bound", "Model", "Distorted"];
    let distorted = match &advice.distorted_mains {
        Some(choice) => recommend("distorted mains", choice, choice.distorted_error_mhz),
        None => "No window is good enough for distorted mains.".into(),
    };
    format!(
        "The fewest bits for {} mHz on a clean sine, within {} Hz of {} Hz:\n\n{}\n\
         The paper's bound is for a full-scale sine. The other columns are the fixed-point core's worst\n\
         reading at nominal voltage, {:.0}% of full scale, without noise. Distorted adds 5% of third,\n\
         6% of fifth and 5% of seventh harmonic.\n\n{}\n\n{distorted}",
        goal.error_mhz,
        goal.within_hz,
        goal.settings.grid.nominal_hz,
        Table::new(&header, advice.choices.iter().map(row)).to_text(),
        100.0 / goal.settings.sampling.full_scale_peaks,
        recommend("a clean sine", &advice.clean_sine, advice.clean_sine.model_error_mhz),
    )
}

fn recommend(input: &str, choice: &Choice, error_mhz: Option<f64>) -> String {
    let Choice { rate_hz, bits, cycles, bin, .. } = choice;
    format!(
        "The shortest window for {input} gives {}:\n\n  \
         sampling = {{ rate_hz = {rate_hz:?}, bits = {bits} }}\n  dft = {{ cycles = {cycles:?}, bin = {bin} }}",
        millihertz(error_mhz)
    )
}
