//! The CSV log, which only ever grows by whole rows.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::Serialize;

use super::row::Row;

pub struct Log {
    file: File,
    path: PathBuf,
    /// Whether its rows have three phases. Absent until one is added.
    three_phases: Option<bool>,
}

impl Log {
    /// Starts a log, or continues one. Any other file is refused and left as it is.
    pub fn open(path: &Path) -> Result<Self> {
        let file = File::options().read(true).append(true).create(true).open(path);
        let log = Self { file: file.with_context(|| cannot_write(path))?, path: path.into(), three_phases: None };
        let is_log = log.length()? == 0 || log.has_header(false)? || log.has_header(true)?;
        ensure!(is_log, "{} exists and is not a log of this version; name another file", path.display());
        Ok(log)
    }

    /// A row that has other columns than the log is refused.
    pub fn add(&mut self, row: &Row) -> Result<()> {
        let three_phases = row.three_phase.is_some();
        let mut text = if self.three_phases == Some(three_phases) { Vec::new() } else { self.lead_in(three_phases)? };
        text.extend(line(row.fields().into_iter().map(|(_, value)| value))?);
        let length = self.length()?;
        if let Err(error) = self.file.write_all(&text) {
            // A full disk can take part of a row.
            self.file.set_len(length).ok();
            return Err(error).with_context(|| cannot_write(&self.path));
        }
        self.three_phases = Some(three_phases);
        Ok(())
    }

    /// What goes before the first row: a new log's header, or the line end that an old one lacks.
    fn lead_in(&mut self, three_phases: bool) -> Result<Vec<u8>> {
        if self.length()? == 0 {
            return header(three_phases);
        }
        let (sent, logged) = if three_phases { ("three phases", "one") } else { ("one phase", "three") };
        let path = self.path.display();
        ensure!(
            self.has_header(three_phases)?,
            "the board sends {sent}, and {path} is a log of {logged}; name another file"
        );
        let mut last = [0];
        let read = self.file.seek(SeekFrom::End(-1)).and_then(|_| self.file.read_exact(&mut last));
        read.with_context(|| cannot_write(&self.path))?;
        Ok(if last == *b"\n" { Vec::new() } else { b"\n".into() })
    }

    fn has_header(&self, three_phases: bool) -> Result<bool> {
        let (header, mut file) = (header(three_phases)?, &self.file);
        let mut start = vec![0; header.len()];
        Ok(file.rewind().and_then(|()| file.read_exact(&mut start)).is_ok() && start == header)
    }

    fn length(&self) -> Result<u64> {
        Ok(self.file.metadata().with_context(|| cannot_write(&self.path))?.len())
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

fn header(three_phases: bool) -> Result<Vec<u8>> {
    line(Row::blank(three_phases).fields().into_iter().map(|(name, _)| name))
}

fn line(cells: impl Iterator<Item = impl Serialize>) -> Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(Vec::new());
    writer.serialize(cells.collect::<Vec<_>>())?;
    Ok(writer.into_inner()?)
}
