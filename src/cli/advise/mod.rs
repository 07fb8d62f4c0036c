//! `gridsense advise`: settings for a user's own mains, or for a wanted frequency error.

mod frequency;
mod immunity;

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;

use super::numbers::number;
use super::source::{parse_hz, parse_rate};

const EXAMPLES: &str = "\
Examples:
  gridsense advise healthy.wav
  gridsense advise healthy.cfg --channel VA --config design.toml --json
  gridsense advise --error-mhz 5
  gridsense advise --error-mhz 1 --nominal-hz 60 --within-hz 0.5";

const FORMAT_VERSION: u32 = 1;

/// Choose the verdicts' immunity for your mains, or the window and bits for a frequency error
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
#[command(group = clap::ArgGroup::new("question").required(true).args(["file", "error_mhz"]))]
pub struct Args {
    /// A recording of healthy mains, for the lowest immunity that raises no verdict on it; - is standard input
    file: Option<PathBuf>,
    /// Channel, by name or by number from 1 [default: the first live voltage]
    #[arg(long, help_heading = "Immunity", value_name = "NAME|NUMBER", conflicts_with = "error_mhz")]
    channel: Option<String>,
    /// Three channels for the three-phase core, by name or number, or auto to find one bus's voltages
    #[arg(long, help_heading = "Immunity", value_name = "A,B,C|auto", conflicts_with_all = ["error_mhz", "channel"], allow_hyphen_values = true)]
    phases: Option<String>,
    /// Nominal RMS voltage [default: from the settings file, else the first cycles]
    #[arg(long, help_heading = "Immunity", value_name = "V", conflicts_with = "error_mhz", value_parser = number(("V", 1e-9..=1e9)))]
    nominal_volts: Option<f64>,
    /// Samples per second of a file that states none
    #[arg(long, help_heading = "Immunity", value_name = "HZ", conflicts_with = "error_mhz", value_parser = parse_rate)]
    sample_rate: Option<f64>,
    /// The largest error allowed in any reading, in millihertz
    #[arg(long, help_heading = "Frequency", value_name = "MHZ", value_parser = number(("MHZ", 1e-6..=1e4)))]
    error_mhz: Option<f64>,
    /// How far from nominal the frequency may be
    #[arg(long, help_heading = "Frequency", value_name = "HZ", conflicts_with = "file", default_value_t = 2.0, value_parser = number(("HZ", 0.01..=5.0)))]
    within_hz: f64,
    /// From 16 to 400 [default: from the settings file, else the recording]
    #[arg(long, value_name = "HZ", value_parser = parse_hz)]
    nominal_hz: Option<f64>,
    /// A settings file, for everything that the advice leaves alone
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Print the results as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let text = match args.error_mhz {
        Some(error_mhz) => frequency::advise(args, error_mhz)?,
        None => immunity::advise(args)?,
    };
    Ok(writeln!(io::stdout(), "{text}")?)
}
