//! Some channels' rows in volts, with a recorder's over-range marks held at the end of its range.

use std::collections::VecDeque;

use anyhow::{Context, Result};

use crate::host::recording::format::{Place, Rows, Stamp};
use crate::host::recording::{Channel, limits};

/// Channels that are read together.
pub const MOST_CHANNELS: usize = 3;
/// Mains is beyond a range for at most half a cycle. A longer row of marks is a fault of the recorder.
const LONGEST_CLIP_S: f64 = 0.012;
/// Marks that are held in memory to find where they end.
const MOST_MARKS: usize = 1 << 20;
/// How far from the middle of the range to its end a neighbour of a clipped peak is: of one mark, and of several.
const NEAR_ONE: f64 = 0.85;
const NEAR_SEVERAL: f64 = 0.5;

#[derive(Clone, Copy)]
pub struct Sample {
    /// Nothing if any channel's is missing, so that the channels stay in step.
    pub volts: Option<[f64; MOST_CHANNELS]>,
    /// Some channel was beyond the recorder's range.
    pub is_clipped: bool,
    pub stamp: Stamp,
    pub place: Place,
}

/// A row in the channels' own units.
struct Row {
    values: [f64; MOST_CHANNELS],
    stamp: Stamp,
    place: Place,
}

struct Column {
    /// Counted from the first channel that is parsed.
    position: usize,
    range: Option<(f64, f64)>,
    volts_per_unit: f64,
    previous: f64,
    /// The value that the current row of marks stands for, if any.
    held: Option<f64>,
}

pub struct Samples {
    rows: Box<dyn Rows>,
    /// Rows that have not been read.
    left: u64,
    /// The lowest index among the columns, and a row's values from there to the highest.
    first: usize,
    parsed: Vec<f64>,
    columns: Vec<Column>,
    ahead: VecDeque<Row>,
}

impl Samples {
    /// For the `channels` at `indices`, in each of `count` rows.
    pub fn new(rows: Box<dyn Rows>, count: u64, indices: &[usize], channels: &[Channel]) -> Self {
        let (first, last) = indices.iter().fold((usize::MAX, 0), |(low, high), &at| (low.min(at), high.max(at)));
        let column = |&index: &usize| Column {
            position: index - first,
            range: channels[index].min.zip(channels[index].max),
            volts_per_unit: channels[index].volts_per_unit(),
            previous: f64::NAN,
            held: None,
        };
        let (parsed, columns) = (vec![0.0; last + 1 - first], indices.iter().map(column).collect());
        Self { rows, left: count, first, parsed, columns, ahead: VecDeque::new() }
    }

    /// The next row, where the file has `rate_hz` of them to a second.
    pub fn next(&mut self, rate_hz: f64) -> Result<Sample> {
        let Row { mut values, stamp, place } = self.ahead.pop_front().map_or_else(|| self.read(), Ok)?;
        let (mut is_whole, mut has_mark) = (true, false);
        for (at, value) in values.iter_mut().enumerate().take(self.columns.len()) {
            let is_mark = limits::is_over_range(*value);
            if is_mark && *value != self.columns[at].previous {
                let most = ((LONGEST_CLIP_S * rate_hz) as usize).min(MOST_MARKS);
                self.columns[at].held = self.end_of_range(at, *value, most)?;
            }
            let column = &mut self.columns[at];
            column.previous = *value;
            let known = if is_mark { column.held } else { Some(*value).filter(|&value| limits::is_sample(value)) };
            *value = known.unwrap_or_default() * column.volts_per_unit;
            (is_whole, has_mark) = (is_whole && known.is_some(), has_mark || is_mark);
        }
        Ok(Sample { volts: is_whole.then_some(values), is_clipped: has_mark && is_whole, stamp, place })
    }

    fn read(&mut self) -> Result<Row> {
        let stamp = self.rows.read(self.first, &mut self.parsed)?;
        let stamp = stamp.context("the file was cut short while it was being read")?;
        self.left -= 1;
        let values = std::array::from_fn(|at| self.columns.get(at).map_or(0.0, |column| self.parsed[column.position]));
        Ok(Row { values, stamp, place: self.rows.place() })
    }

    /// The extreme of column `at`, if the marks that start here are a clipped peak of at most `most` samples.
    fn end_of_range(&mut self, at: usize, mark: f64, most: usize) -> Result<Option<f64>> {
        let mut more = self.ahead.iter().take_while(|row| row.values[at] == mark).count();
        while self.left > 0 && more < most && more == self.ahead.len() {
            let row = self.read()?;
            more += usize::from(row.values[at] == mark);
            self.ahead.push_back(row);
        }
        let Column { range, previous, .. } = self.columns[at];
        let Some((low, high)) = range.filter(|_| more < most) else { return Ok(None) };
        let neighbours = [previous, self.ahead.get(more).map_or(f64::NAN, |row| row.values[at])];
        // From -1 to 1 over the range. Some recorders write the same mark at both ends of it.
        let levels = neighbours.into_iter().filter(|&value| limits::is_sample(value));
        let levels = levels.map(|value| (2.0 * value - low - high) / (high - low));
        let near = if more == 0 { NEAR_ONE } else { NEAR_SEVERAL };
        let mut outer = levels.filter(|level| level.abs() >= near && (mark > 0.0 || *level < 0.0));
        Ok(outer.next().map(|level| if level > 0.0 { high } else { low }))
    }
}
