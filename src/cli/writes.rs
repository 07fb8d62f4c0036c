//! `gridsense writes`: a settings file as the register writes that load it.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Result;

use super::config::{load_settings, warn_about, warn_of};
use crate::blocks::conditioning::GAINS;
use crate::{Design, Settings, bus};

const EXAMPLES: &str = "\
Examples:
  gridsense writes --core inverter.toml --config america.toml
  gridsense writes --core inverter.toml --config america.toml --format c > america.inc";

/// Print the register writes that load a settings file into a core with a bus
///
/// The last write restarts the core, which then equals one generated from that file.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The settings file that the core was generated from
    #[arg(long, value_name = "FILE")]
    core: PathBuf,
    /// The settings file to load
    #[arg(long, value_name = "FILE")]
    config: PathBuf,
    /// How to print them
    #[arg(long, value_enum, default_value_t = Format::Csv)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The columns offset, value and register, with offsets in bytes
    Csv,
    /// Rows of {offset, value}, to include in an array's initialiser
    C,
}

pub fn run(args: &Args) -> Result<()> {
    let core = Design::new(&load_settings(Some(&args.core))?)?;
    let mut wanted = load_settings(Some(&args.config))?;
    let writes = bus::writes(&core, &wanted)?;
    (wanted.bus, wanted.sampling.clock_hz) = (Default::default(), core.settings().sampling.clock_hz);
    warn_about(&Design::new(&wanted)?);
    if let Some(warning) = other_front_end(core.settings(), &wanted) {
        warn_of(&[warning]);
    }

    let line = |bus::Write { register, offset, value }: &bus::Write| match args.format {
        Format::Csv => format!("{offset},{value},{register}\n"),
        Format::C => format!("{{{offset:#05x}u, {value}u}}, // {register}\n"),
    };
    let heading = if matches!(args.format, Format::Csv) { "offset,value,register\n" } else { "" };
    Ok(write!(io::stdout(), "{heading}{}", writes.iter().map(line).collect::<String>())?)
}

/// The core works in shares of nominal, so on the same front end the gain must move against the nominal voltage.
fn other_front_end(built: &Settings, wanted: &Settings) -> Option<String> {
    /// A calibration may move the gain by this much.
    const TRIM: f64 = 0.02;
    let (from_volts, to_volts) = (built.grid.nominal_volts, wanted.grid.nominal_volts);
    let mean_gain = |settings: &Settings| settings.sampling.gain * settings.phases.gain.iter().sum::<f64>() / 3.0;
    let reads = mean_gain(wanted) * to_volts / (mean_gain(built) * from_volts);
    let needed = wanted.sampling.gain / reads;
    let remedy = match GAINS.contains(&needed) && !built.quality.enabled {
        true => format!("set `sampling.gain = {needed:.4}`, unless the front end changes too"),
        false => format!("that needs a gain of {needed:.4}, which this core cannot take, so change the front end"),
    };
    let is_unmatched = (reads - 1.0).abs() > TRIM || mean_gain(wanted) == mean_gain(built);
    (from_volts != to_volts && is_unmatched).then(|| {
        format!(
            "`grid.nominal_volts` goes from {from_volts} to {to_volts}, but the gain does not follow, so on the same front \
             end {to_volts} V would be judged as {:.1}% of nominal; {remedy}",
            100.0 * reads
        )
    })
}
