//! The CSV log, which only ever grows by whole rows.

use std::path::Path;

use anyhow::{Result, ensure};
use serde::Serialize;

use super::journal::Journal;
use super::row::Row;

pub struct Log {
    journal: Journal,
    /// Whether its rows have three phases. Absent until one is added.
    three_phases: Option<bool>,
}

impl Log {
    /// Starts a log, or continues one. Any other file is refused and left as it is.
    pub fn open(path: &Path) -> Result<Self> {
        Ok(Self { journal: Journal::open(path, &[&header(false)?, &header(true)?])?, three_phases: None })
    }

    /// A row that has other columns than the log is refused.
    pub fn add(&mut self, row: &Row) -> Result<()> {
        let three_phases = row.three_phase.is_some();
        let header =
            if self.three_phases == Some(three_phases) { Vec::new() } else { self.checked_header(three_phases)? };
        self.journal.add(&header, &line(row.fields().into_iter().map(|(_, value)| value))?)?;
        self.three_phases = Some(three_phases);
        Ok(())
    }

    fn checked_header(&self, three_phases: bool) -> Result<Vec<u8>> {
        let (header, path) = (header(three_phases)?, self.journal.path.display());
        let (sent, logged) = if three_phases { ("three phases", "one") } else { ("one phase", "three") };
        ensure!(
            self.journal.is_empty()? || self.journal.starts_with(&header),
            "the board sends {sent}, and {path} is a log of {logged}; name another file"
        );
        Ok(header)
    }
}

fn header(three_phases: bool) -> Result<Vec<u8>> {
    line(Row::blank(three_phases).fields().into_iter().map(|(name, _)| name))
}

fn line(cells: impl Iterator<Item = impl Serialize>) -> Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(Vec::new());
    writer.serialize(cells.collect::<Vec<_>>())?;
    Ok(writer.into_inner()?)
}
