//! The logs of the quality meter: its intervals as CSV, and its other results as JSON lines.

use std::path::Path;

use anyhow::Result;
use serde::Serialize;

use super::journal::Journal;
use crate::host::quality::records::Record;
use crate::host::quality::{Scope, intervals};

/// Rises when a field is removed or changes its meaning.
const VERSION: u32 = 1;

/// One result, as `--json` and `--quality-log` give it.
#[derive(Debug, Serialize)]
pub struct Entry {
    version: u32,
    host_time: String,
    #[serde(flatten)]
    pub record: Record,
}

impl Entry {
    pub fn now(record: Record) -> Self {
        Self { version: VERSION, host_time: super::row::host_time(), record }
    }
}

pub struct QualityLogs {
    intervals: Option<Journal>,
    others: Option<Journal>,
    header: String,
}

impl QualityLogs {
    pub fn open(intervals: Option<&Path>, others: Option<&Path>) -> Result<Self> {
        let header = format!("{},host_time\n", intervals::header());
        let open =
            |path: Option<&Path>, start: &str| path.map(|path| Journal::open(path, &[start.as_bytes()])).transpose();
        let others = open(others, &format!("{{\"version\":{VERSION},\"host_time\":"))?;
        Ok(Self { intervals: open(intervals, &header)?, others, header })
    }

    pub fn add(&mut self, entry: &Entry, scope: &Scope) -> Result<()> {
        match (&entry.record, &mut self.intervals, &mut self.others) {
            (Record::Interval(_), Some(log), _) => log
                .add(self.header.as_bytes(), &intervals::rows(&entry.record, scope, &format!(",{}", entry.host_time))),
            (Record::Interval(_), ..) | (.., None) => Ok(()),
            (.., Some(log)) => log.add(&[], (serde_json::to_string(entry)? + "\n").as_bytes()),
        }
    }
}
