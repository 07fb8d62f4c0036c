//! The command line: one file per command.

mod completions;
mod info;
mod progress;
pub mod source;
mod waveform;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Grid-voltage sensing cores for FPGAs: generate Verilog, or try it on a recording.
#[derive(Parser)]
#[command(name = "gridsense", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the default settings file
    Settings,
    Info(info::Args),
    Waveform(Box<waveform::Args>),
    Completions(completions::Args),
}

/// Runs the program: status 0 when finished, 1 for bad input or a failed check, 2 for bad usage.
pub fn main() -> ExitCode {
    let outcome: anyhow::Result<()> = match Cli::parse().command {
        Command::Settings => Ok(()),
        Command::Info(args) => info::run(&args),
        Command::Waveform(args) => waveform::run(&args),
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
