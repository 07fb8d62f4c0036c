//! A file that only ever grows by whole lines.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

pub struct Journal {
    file: File,
    pub path: PathBuf,
    /// Whether it is known to end with a whole line.
    is_whole: bool,
}

impl Journal {
    /// Starts a file, or continues one that has one of these `starts`. Any other is refused and left as it is.
    pub fn open(path: &Path, starts: &[&[u8]]) -> Result<Self> {
        let file = File::options().read(true).append(true).create(true).open(path);
        let journal = Self { file: file.with_context(|| cannot_write(path))?, path: path.into(), is_whole: false };
        let is_log = journal.is_empty()? || starts.iter().any(|start| journal.starts_with(start));
        ensure!(is_log, "{} exists and is not a log of this version; name another file", path.display());
        Ok(journal)
    }

    pub fn starts_with(&self, expected: &[u8]) -> bool {
        let (mut file, mut start) = (&self.file, vec![0; expected.len()]);
        file.rewind().and_then(|()| file.read_exact(&mut start)).is_ok() && start == expected
    }

    pub fn is_empty(&self) -> Result<bool> {
        Ok(self.length()? == 0)
    }

    /// Adds `lines`, after the `header` if the file is new, or after the line end that an old one lacks.
    pub fn add(&mut self, header: &[u8], lines: &[u8]) -> Result<()> {
        let (length, mut last) = (self.length()?, *b"\n");
        if length > 0 && !self.is_whole {
            let read = self.file.seek(SeekFrom::End(-1)).and_then(|_| self.file.read_exact(&mut last));
            read.with_context(|| cannot_write(&self.path))?;
        }
        let header = if length == 0 && !self.is_whole { header } else { &[] };
        let line_end: &[u8] = if last == *b"\n" { &[] } else { b"\n" };
        if let Err(error) = self.file.write_all(&[header, line_end, lines].concat()) {
            // A full disk can take part of a line.
            self.file.set_len(length).ok();
            return Err(error).with_context(|| cannot_write(&self.path));
        }
        self.is_whole = true;
        Ok(())
    }

    fn length(&self) -> Result<u64> {
        Ok(self.file.metadata().with_context(|| cannot_write(&self.path))?.len())
    }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}
