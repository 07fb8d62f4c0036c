//! One channel as volts at a chosen rate, in unbroken segments.

mod predict;
mod resample;
mod segments;

use std::sync::Arc;

use anyhow::{Context, Result};

use self::segments::{Ready, Segmenter};
use super::format::{Format, Rows};
use super::limits;
use super::timeline::Timeline;

/// Consecutive samples of a [`Stream`].
#[derive(Debug, Clone, Copy)]
pub struct Block<'a> {
    /// These are the first samples, or the first after a gap: whatever analyses them starts afresh.
    pub starts_segment: bool,
    /// The time of the first sample, from the recording's first.
    pub start_s: f64,
    /// The samples. Never empty.
    pub volts: &'a [f64],
}

/// One pass over one channel.
pub struct Stream {
    name: String,
    rows: Box<dyn Rows>,
    channel: usize,
    volts_per_unit: f64,
    timeline: Arc<Timeline>,
    segmenter: Segmenter,
    /// Rows read, and in the whole file.
    row: u64,
    total: u64,
    /// The current run, and the row that follows it.
    run: usize,
    run_end: u64,
    next_hole: usize,
    current: Ready,
}

impl Stream {
    pub(super) fn new(format: &Format, timeline: Arc<Timeline>, channel: usize, rate_hz: f64) -> Result<Self> {
        let first = timeline.runs[0];
        Ok(Self {
            name: format.data_name.clone(),
            rows: (format.rows)().with_context(|| format.data_name.clone())?,
            channel,
            volts_per_unit: format.channels[channel].volts_per_unit(),
            segmenter: Segmenter::new(rate_hz, first),
            row: 0,
            total: timeline.runs.iter().map(|run| run.samples).sum(),
            run: 0,
            run_end: first.samples,
            next_hole: 0,
            current: Ready::default(),
            timeline,
        })
    }

    /// The next samples, or nothing at the end.
    pub fn next_block(&mut self) -> Result<Option<Block<'_>>> {
        while self.segmenter.ready.is_empty() && self.row < self.total {
            self.read_row().with_context(|| self.name.clone())?;
        }
        let Some(ready) = self.segmenter.ready.pop_front() else { return Ok(None) };
        self.current = ready;
        let Ready { starts_segment, start_s, ref volts } = self.current;
        Ok(Some(Block { starts_segment, start_s, volts }))
    }

    /// The fraction of the file that has been read.
    pub fn progress(&self) -> f64 {
        self.row as f64 / self.total as f64
    }

    /// What was missing from the channel so far.
    pub fn warnings(&self) -> Vec<String> {
        self.segmenter.warnings.to_vec()
    }

    fn read_row(&mut self) -> Result<()> {
        let mut value = [0.0];
        self.rows.read(self.channel, &mut value)?.context("the file was cut short while it was being read")?;
        if self.row == self.run_end {
            self.run += 1;
            self.run_end += self.timeline.runs[self.run].samples;
            self.segmenter.start_run(self.timeline.runs[self.run]);
        }
        if let Some(hole) = self.timeline.holes.get(self.next_hole).filter(|hole| hole.before_row == self.row) {
            self.segmenter.push_missing(hole.rows, self.rows.place());
            self.next_hole += 1;
        }
        if limits::is_sample(value[0]) {
            self.segmenter.push(value[0] * self.volts_per_unit);
        } else {
            self.segmenter.push_missing(1, self.rows.place());
        }
        self.row += 1;
        if self.row == self.total {
            self.segmenter.end_segment();
        }
        Ok(())
    }
}
