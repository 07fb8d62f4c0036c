//! `gridsense virtual-board`: a board's Verilog in Verilator, with a recording at its converter.

mod codes;
mod terminal;

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result, ensure};
use signal_hook::consts::{SIGINT, SIGTERM};

use super::source::{Source, SourceArgs};
use crate::host::quality::{Filters, Sampling, Scope};
use crate::host::render::number::VoltUnit;
use crate::host::sim::board::Simulator;
use crate::image::{Adc, Board, Image};
use codes::Codes;
use terminal::Terminal;

const EXAMPLES: &str = "\
The first line printed is the serial port. The recording plays while a program has that port open.

Examples:
  gridsense waveform --sag 0.5,0.1,40 --out fault.csv
  gridsense virtual-board fault.csv
  gridsense virtual-board feeder.cfg --phases auto --board ulx3s
  gridsense monitor --port /dev/pts/5      (in another terminal)";

/// Simulate a board that measures a recording, with its serial port on a pseudo-terminal
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    source: SourceArgs,
    /// The board to simulate
    #[arg(long, default_value = "icebreaker")]
    board: Board,
    /// The converter, instead of the settings' or the board's own
    #[arg(long, value_name = "NAME")]
    adc: Option<Adc>,
    /// Add the quality meter, as `quality.enabled = true` does
    #[arg(long)]
    quality: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let mut source = args.source.open()?;
    source.settings.quality.enabled |= args.quality;
    source.is_wide_band = source.settings.quality.enabled;
    let image = Image::new(&source.settings, args.board, args.adc)?;
    ensure!(image.settings().telemetry, "setting `board.telemetry`: a virtual board needs its serial port; use true");
    let mut converter = Codes::new(&image);
    let mut next = next_codes(&mut source, &image, &mut converter)?;
    ensure!(next.is_some(), "{} has no samples to play", source.name);
    // The port is announced only when the board can answer on it.
    let simulator = Simulator::build(&image).context("cannot build the board's simulator")?;
    let mut terminal = Terminal::open().context("cannot open a pseudo-terminal")?;
    // Being stopped is this command's normal end. The simulator ends when its pipes close.
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register_conditional_shutdown(signal, 0, Arc::new(AtomicBool::new(true)))?;
    }
    writeln!(io::stdout(), "{}", terminal.path)?;
    let grid = &source.settings.grid;
    note(&format!(
        "Playing {} of {} into {} with {}, for {} at {} Hz. Read it with: gridsense monitor --port {}",
        source.describe_channels(),
        source.name,
        args.board.name(),
        image.adc.name(),
        VoltUnit::of(grid.nominal_volts).show(grid.nominal_volts),
        grid.nominal_hz,
        terminal.path
    ));

    crate::cli::config::warn_about(&image.design);
    if source.is_wide_band {
        let sampling = Sampling { rate_hz: source.slowest_rate_hz()?, is_uneven: source.has_uneven_times() };
        let scope = Scope::of_recording(&image.design, sampling, true);
        if scope.orders() < scope.design_orders {
            let orders = scope.orders();
            note(&format!("warning: the recording holds harmonics to order {orders} only; the board cannot know that"));
        }
        if let Some(caution) = Filters::of(&image.design).caution() {
            note(&format!("warning: {caution}"));
        }
    }
    let warned = warn(&source, 0);

    // A gap in a recording is not an outage, so the board is powered up afresh after one.
    while let Some((_, mut codes)) = next.take() {
        terminal = simulator.run(&[], terminal, |feed| {
            loop {
                codes.iter().try_for_each(|code| feed.push(*code))?;
                next = next_codes(&mut source, &image, &mut converter)?;
                match next.take_if(|(after_gap, _)| !*after_gap) {
                    Some((_, more)) => codes = more,
                    None => return Ok(()),
                }
            }
        })?;
    }
    warn(&source, warned);
    note("The recording has ended. The port stays open until Ctrl-C.");
    loop {
        std::thread::park();
    }
}

/// The converter's next codes, and whether a gap comes before them.
fn next_codes(source: &mut Source, image: &Image, converter: &mut Codes) -> Result<Option<(bool, Vec<u16>)>> {
    let block = source.next_block(image.design.conversion_rate_hz())?;
    Ok(block.map(|block| (block.starts_segment, converter.of(&block))))
}

/// Prints the recording's warnings after the first `printed`, and returns how many there are.
fn warn(source: &Source, printed: usize) -> usize {
    let warnings = source.warnings();
    warnings.iter().skip(printed).for_each(|warning| note(&format!("warning: {warning}")));
    warnings.len()
}

fn note(text: &str) {
    writeln!(io::stderr(), "{text}").ok();
}
