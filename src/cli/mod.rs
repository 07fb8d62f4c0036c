//! The command line: one file per command.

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
}

/// Runs the program: status 0 when finished, 1 for bad input or a failed check, 2 for bad usage.
pub fn main() -> ExitCode {
    let outcome: anyhow::Result<()> = match Cli::parse().command {
        Command::Settings => Ok(()),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}
