//! `gridsense synth`: a board's bitstream, which `make synth` builds with.

use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::config::{load_settings, warn_of};
use crate::host::synthesis::{self, Flow, PLACEMENT_LOG, Size, Usage};
use crate::image::{Adc, Board, Device, Image};

const EXAMPLES: &str = "\
Examples:
  gridsense synth --board icebreaker --out build/icebreaker
  gridsense synth --board ulx3s --device 85f --self-test --out build/ulx3s
  gridsense synth --board custom --config my-board.toml --out build/custom";

/// Build a board's bitstream with Yosys and nextpnr, and print its size and speed
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The board
    #[arg(long)]
    board: Board,
    /// The settings file
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// The converter, instead of the settings' or the board's own
    #[arg(long, value_name = "NAME")]
    adc: Option<Adc>,
    /// The size of a ULX3S's FPGA: 12f, 25f, 45f or 85f [default: 12f]
    #[arg(long, ignore_case = true, hide_possible_values = true)]
    device: Option<Device>,
    /// Measure an internal waveform that sags, instead of the converter
    #[arg(long)]
    self_test: bool,
    /// The placer's seed
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..1 << 31))]
    seed: u32,
    /// Fail if the image takes more cells
    #[arg(long, value_name = "CELLS")]
    max_cells: Option<u32>,
    /// Fail if Fmax is lower. The image's own clock is always required
    #[arg(long, value_name = "MHZ")]
    min_mhz: Option<u32>,
    /// Stop once the image is known to fit, without a bitstream or an Fmax
    #[arg(long, conflicts_with_all = ["min_mhz", "seed"])]
    fit_only: bool,
    /// The folder for the bitstream, its sources and the reports
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

pub fn run(args: &Args) -> Result<()> {
    let mut settings = load_settings(args.config.as_deref())?;
    settings.board.self_test |= args.self_test;
    let image = Image::new(&settings, args.board, args.adc)?;
    warn_of(&image.warnings());
    let device = synthesis::device_on(&image.layout, args.device)?;
    let cannot_write = || format!("cannot write to {}", args.out.display());
    fs::create_dir_all(&args.out).with_context(cannot_write)?;
    // The last good bitstream stays until this one has passed every check.
    let work = tempfile::Builder::new().prefix(".gridsense-").tempdir_in(&args.out).with_context(cannot_write)?;
    let announce = |tool: &str| drop(writeln!(io::stderr(), "Running {tool}"));
    synthesis::synthesize(&image, device, work.path(), announce)?;
    if args.fit_only {
        let size = synthesis::pack(&image, device, work.path())?;
        if let Some(problem) = excess(&size, args.max_cells) {
            bail!("{problem}\n{}", sizes(&image, &size).trim_end());
        }
        return Ok(write!(io::stdout(), "{}", sizes(&image, &size))?);
    }
    let usage = synthesis::place(&image, device, args.seed, work.path(), announce)?;

    let (clock_mhz, summary) = (f64::from(image.clock_hz) / 1e6, summary(&image, &usage));
    if let Some(problem) = shortfall(&usage, args.max_cells, clock_mhz.max(args.min_mhz.unwrap_or(0).into())) {
        let log = args.out.join(format!("failed-{PLACEMENT_LOG}"));
        fs::rename(work.path().join(PLACEMENT_LOG), &log).with_context(cannot_write)?;
        bail!("{problem}; see {}\n{summary}", log.display());
    }
    for product in fs::read_dir(work.path())? {
        let product = product?;
        fs::rename(product.path(), args.out.join(product.file_name())).with_context(cannot_write)?;
    }
    Ok(writeln!(
        io::stdout(),
        "{summary}\nWrote {}",
        args.out.join(Flow::of(image.layout.family()).bitstream).display()
    )?)
}

fn sizes(image: &Image, size: &Size) -> String {
    let mut text = format!(
        "{} with {}{} at {:.3} samples/s\n",
        image.board.name(),
        image.description().source(),
        if image.design.phases() == 3 { ", three phases," } else { "" },
        image.design.sample_rate_hz()
    );
    for (name, share) in size.shares() {
        text += &format!("  {name:<11}{:>6} of {}\n", share.used, share.available);
    }
    text
}

fn summary(image: &Image, usage: &Usage) -> String {
    let mut text = sizes(image, &usage.size);
    text +=
        &format!("  {:<11}{:>6.1} MHz, for a clock of {} MHz", "Fmax", usage.fmax_mhz, f64::from(image.clock_hz) / 1e6);
    if image.raises_clock() {
        text += " from the PLL";
    }
    if let Some((filter_s, read_s)) = image.converter_delays_s().filter(|_| !image.settings().self_test) {
        text += &format!(
            "\n  {:<11}{:>6.1} µs in the converter's filter, so phases lag {:.2}°, and {:.1} µs to read it",
            "Delay",
            1e6 * filter_s,
            360.0 * filter_s * image.design.settings().grid.nominal_hz,
            1e6 * read_s
        );
    }
    text
}

fn excess(size: &Size, max_cells: Option<u32>) -> Option<String> {
    if let Some((name, _)) = size.shares().find(|(_, share)| share.used > share.available) {
        return Some(format!("the image needs more {name} than the device has"));
    }
    let broken = max_cells.filter(|budget| size.cells.used > *budget);
    broken.map(|budget| format!("the image is over its budget of {budget} cells"))
}

fn shortfall(usage: &Usage, max_cells: Option<u32>, min_mhz: f64) -> Option<String> {
    excess(&usage.size, max_cells).or((usage.fmax_mhz < min_mhz).then(|| format!("the image misses {min_mhz} MHz")))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn usage(block_rams: u32, mhz: f64) -> Usage {
        let report = serde_json::json!({
            "fmax": { "clock": { "achieved": mhz, "constraint": 25 } },
            "utilization": {
                "TRELLIS_COMB": { "used": 5000, "available": 24288 },
                "DP16KD": { "used": block_rams, "available": 56 },
                "MULT18X18D": { "used": 6, "available": 28 },
            },
        });
        Usage::parse(&report.to_string(), Device::Ecp12).unwrap()
    }

    #[test]
    fn a_missed_clock_a_broken_budget_and_more_than_a_12f_has_all_fail() {
        assert_eq!(shortfall(&usage(32, 25.0), Some(5000), 25.0), None);
        assert!(shortfall(&usage(32, 24.9), None, 25.0).unwrap().contains("misses 25 MHz"));
        assert!(shortfall(&usage(32, 80.0), Some(4999), 25.0).unwrap().contains("4999 cells"));
        assert!(shortfall(&usage(33, 80.0), None, 25.0).unwrap().contains("block RAMs"));
    }

    #[test]
    fn a_routed_design_without_a_timed_clock_is_an_error() {
        let error = Usage::parse(r#"{"fmax": {}, "utilization": {}}"#, Device::Up5k).unwrap_err();
        assert_eq!(error.to_string(), "nextpnr timed no clock");
    }

    #[test]
    fn the_summary_states_a_raised_clock_and_a_converter_s_delay() {
        let of =
            |adc| summary(&Image::new(&Default::default(), Board::Icebreaker, Some(adc)).unwrap(), &usage(1, 40.0));
        assert!(of(Adc::Ad7476a).ends_with("for a clock of 12 MHz"));
        let paced = of(Adc::Ads131m04);
        assert!(paced.contains("18 MHz from the PLL") && paced.contains("149.3 µs in the converter's"), "{paced}");
    }
}
