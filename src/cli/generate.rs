//! `gridsense generate`: Verilog for the core, one block or a board.

use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::builder::{PossibleValue, PossibleValuesParser};

use super::config::{load_settings, warn_about, warn_of};
use crate::blocks::{catalogue, oversampled};
use crate::host::generate::{Subject, origin};
use crate::host::output;
use crate::image::{Adc, Board, Image};
use crate::{Design, bus, verilog};

const EXAMPLES: &str = "\
Examples:
  gridsense generate --out core
  gridsense generate --config inverter.toml --block delta-square --out comparator
  gridsense generate --board ulx3s --adc ad7980 --out image";

/// Write Verilog for the core, one block or a board
///
/// The core and a block come with a data sheet, an instantiation template, a FuseSoC core file and a self-checking
/// test bench. With `bus.kind` set, the core also has a C header, an SVD file and a LiteX wrapper. A board comes with
/// its pin constraints.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A settings file; `gridsense settings` prints the defaults
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Write a whole board image
    #[arg(long)]
    board: Option<Board>,
    /// The board's converter, in place of the one in the settings
    #[arg(long, value_name = "NAME", requires = "board", ignore_case = true)]
    adc: Option<Adc>,
    /// Write one block alone
    #[arg(long, value_name = "NAME", conflicts_with = "board", value_parser = block_names())]
    block: Option<String>,
    /// The folder to write into
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

fn block_names() -> PossibleValuesParser {
    let blocks = catalogue::BLOCKS.iter().map(|block| (block.name, block.purpose));
    let all = blocks.chain([(oversampled::NAME, oversampled::PURPOSE)]);
    PossibleValuesParser::new(all.map(|(name, purpose)| PossibleValue::new(name).help(purpose)))
}

impl Args {
    /// The command without its output folder, so that the files are the same wherever they are written.
    fn command(&self) -> String {
        let options = [
            ("config", self.config.as_ref().map(|path| path.display().to_string())),
            ("board", self.board.map(|board| board.name().into())),
            ("adc", self.adc.map(|adc| adc.name().into())),
            ("block", self.block.clone()),
        ];
        let given = options.into_iter().filter_map(|(name, value)| Some(format!(" --{name} {}", value?)));
        given.fold("gridsense generate".into(), |command, option| command + &option)
    }
}

pub fn run(args: &Args) -> Result<()> {
    let settings = load_settings(args.config.as_deref())?;
    let command = args.command();
    let mut files = Vec::new();
    if let Some(board) = args.board {
        let image = Image::new(&settings, board, args.adc)?;
        warn_of(&image.warnings());
        files = image.files()?;
        for (_, text) in files.iter_mut().filter(|(name, _)| name.ends_with(".v")) {
            text.insert_str(0, &origin("//", &command));
        }
    } else {
        let design = Design::new(&settings)?;
        warn_about(&design);
        let find = |name: &str| catalogue::find(name).with_context(|| format!("there is no block called {name}"));
        let blocks = match args.block.as_deref() {
            Some(oversampled::NAME) => vec![oversampled::around(&bus::top(&design), &design)],
            Some("prefilter") if design.is_filtered() && !design.has_prefilter() => {
                bail!("the prefilter takes at most 16 conversions of 16 bits for a sample; use --block oversampled")
            }
            Some(name) => vec![find(name)?],
            None => verilog::entries(&design),
        };
        for block in blocks {
            files.extend(Subject { block, design: &design, command: &command }.files()?);
        }
    }
    output::write_folder(&args.out, &files)?;
    for (name, _) in &files {
        writeln!(io::stdout(), "{}", args.out.join(name).display())?;
    }
    Ok(())
}
