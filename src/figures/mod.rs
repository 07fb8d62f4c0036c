//! The three papers' experiments, rerun on the fixed-point models with their baselines.

pub mod frequency;
pub mod rms;
pub mod sag;

use anyhow::{Context, Result};

use crate::render::plot::Chart;
use crate::render::table::Table;

/// The results: named tables, and SVG files.
#[derive(Default)]
pub struct Figures {
    tables: Vec<(&'static str, Table)>,
    pub plots: Vec<(String, String)>,
}

impl Figures {
    pub fn measure() -> Result<Self> {
        let mut figures = Self::default();
        rms::add_to(&mut figures)?;
        sag::add_to(&mut figures)?;
        frequency::add_to(&mut figures)?;
        Ok(figures)
    }

    fn table(&mut self, name: &'static str, table: Table) {
        self.tables.push((name, table));
    }

    fn plot(&mut self, name: &str, chart: &Chart) -> Result<()> {
        self.plots.push((format!("{name}.svg"), chart.to_svg()?));
        Ok(())
    }

    /// Puts each table between its `<!-- name -->` and `<!-- /name -->` lines of a Markdown page.
    pub fn fill(&self, page: &str) -> Result<String> {
        self.tables.iter().try_fold(page.to_string(), |page, (name, table)| {
            let (open, close) = (format!("<!-- {name} -->"), format!("<!-- /{name} -->"));
            let (before, rest) = page.split_once(&open).with_context(|| format!("the page has no {open}"))?;
            let (_, after) = rest.split_once(&close).with_context(|| format!("the page has no {close}"))?;
            Ok(format!("{before}{open}\n\n{}\n{close}{after}", table.to_markdown()))
        })
    }
}
