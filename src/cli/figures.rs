//! `gridsense figures`: refreshes the tables and plots of a page in docs/. It is for `make figures`.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::progress::Progress;
use crate::host::figures::Figures;
use crate::host::output::{Staged, write_folder};

/// Rerun the experiments of a page in the docs
#[derive(clap::Args)]
#[command(hide = true, after_help = "Examples:\n  gridsense figures docs/internals/papers.md")]
pub struct Args {
    /// The page whose marked tables are replaced. The plots go in a folder of the same name
    page: PathBuf,
}

pub fn run(args: &Args) -> Result<()> {
    let page = fs::read_to_string(&args.page).with_context(|| format!("cannot read {}", args.page.display()))?;
    let _waiting = Progress::waiting("running the experiments");
    let figures = Figures::measure(&page)?;
    let page = Staged::with_contents(&args.page, figures.fill(&page)?.as_bytes())?;
    write_folder(&args.page.with_extension(""), &figures.plots)?;
    page.commit()
}
