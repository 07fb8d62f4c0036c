//! The command line: one file per command.

mod advise;
mod completions;
mod config;
mod destinations;
mod figures;
mod generate;
mod info;
mod monitor;
mod numbers;
mod progress;
mod run;
mod settings;
pub mod source;
mod synth;
#[cfg_attr(not(all(unix, feature = "cli")), path = "virtual_board/absent.rs")]
mod virtual_board;
mod waveform;
mod wording;
mod writes;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

const EXAMPLES: &str = "\
Examples:
  gridsense waveform --sag 0.5,0.2,40 --out fault.csv
  gridsense run fault.csv --report fault.html
  gridsense generate --out core

Each command has its own: gridsense run --help";

/// Grid-voltage sensing cores for FPGAs: generate Verilog, or try it on a recording.
#[derive(Parser)]
#[command(name = "gridsense", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Generate(generate::Args),
    Settings(settings::Args),
    Writes(writes::Args),
    Run(run::Args),
    Info(info::Args),
    Waveform(Box<waveform::Args>),
    Synth(synth::Args),
    Monitor(monitor::Args),
    VirtualBoard(virtual_board::Args),
    Advise(advise::Args),
    Completions(completions::Args),
    Figures(figures::Args),
}

/// Runs the program: status 0 when finished, 1 for bad input or a failed check, 2 for bad usage.
pub fn main() -> ExitCode {
    let outcome: anyhow::Result<()> = match Cli::parse().command {
        Command::Generate(args) => generate::run(&args),
        Command::Settings(args) => settings::run(&args),
        Command::Writes(args) => writes::run(&args),
        Command::Run(args) => run::run(&args),
        Command::Info(args) => info::run(&args),
        Command::Waveform(args) => waveform::run(&args),
        Command::Synth(args) => synth::run(&args),
        Command::Monitor(args) => monitor::run(&args),
        Command::VirtualBoard(args) => virtual_board::run(&args),
        Command::Advise(args) => advise::run(&args),
        Command::Figures(args) => figures::run(&args),
        Command::Completions(args) => completions::run(&args),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if reader_left(&error) => ExitCode::SUCCESS,
        Err(error) => {
            // With standard error gone too, only the status can tell.
            let _ = writeln!(io::stderr(), "error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

/// Whether standard output was closed early, as by `head`. Errors from any other file come with a context.
fn reader_left(error: &anyhow::Error) -> bool {
    let bare = error.chain().next().and_then(|outermost| outermost.downcast_ref::<io::Error>());
    bare.is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
