//! Figures over time in bounded memory: the extremes of each slice of time, so no peak is lost.

use std::ops::Range;

use super::records::{Record, When};

const MOST_SLICES: usize = 500;
/// Values that are closer than this follow each other.
const ADJOINING_S: f64 = 1e-3;

#[derive(Debug, Clone, Copy)]
struct Slice {
    start_s: f64,
    end_s: f64,
    low: f64,
    high: f64,
}

/// One figure. Its slices grow wider whenever there would be too many.
#[derive(Debug, Clone, Default)]
pub struct Trend {
    slices: Vec<Slice>,
    slice_s: f64,
}

impl Trend {
    pub fn of(values: impl IntoIterator<Item = (When, Option<f64>)>) -> Self {
        let mut trend = Self::default();
        values.into_iter().for_each(|(when, value)| trend.add(when, value));
        trend
    }

    fn add(&mut self, when: When, value: Option<f64>) {
        let Some(value) = value else { return };
        self.push(Slice { start_s: when.start_s, end_s: when.end_s(), low: value, high: value });
        if self.slices.len() > MOST_SLICES {
            let length_s = when.end_s() - self.slices[0].start_s;
            self.slice_s = (2.0 * self.slice_s).max(2.0 * length_s / MOST_SLICES as f64);
            std::mem::take(&mut self.slices).into_iter().for_each(|slice| self.push(slice));
        }
    }

    fn push(&mut self, slice: Slice) {
        match self.slices.last_mut() {
            Some(last) if slice.start_s < last.start_s + self.slice_s => {
                (last.end_s, last.low, last.high) = (slice.end_s, last.low.min(slice.low), last.high.max(slice.high))
            }
            _ => self.slices.push(slice),
        }
    }

    pub fn extremes(&self) -> Option<(f64, f64)> {
        self.slices.iter().map(|slice| (slice.low, slice.high)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }

    fn runs(&self) -> impl Iterator<Item = &[Slice]> {
        self.slices.chunk_by(|before, after| after.start_s - before.end_s < ADJOINING_S)
    }

    /// When it had a value.
    pub fn spans(&self) -> Vec<Range<f64>> {
        self.runs().map(|run| run[0].start_s..run[run.len() - 1].end_s).collect()
    }

    /// Of each unbroken run: out along its highest values, and back along its lowest.
    pub fn outlines(&self, scale: f64) -> Vec<Vec<(f64, f64)>> {
        let outline = |run: &[Slice]| {
            let out = run.iter().flat_map(|slice| [(slice.start_s, slice.high), (slice.end_s, slice.high)]);
            let back = run.iter().rev().flat_map(|slice| [(slice.end_s, slice.low), (slice.start_s, slice.low)]);
            out.chain(back).map(|(time_s, value)| (time_s, value * scale)).collect()
        };
        self.runs().map(outline).collect()
    }
}

/// The intervals' figures, with one trend for each phase. Flagged and unlocked intervals are left out.
#[derive(Debug, Clone, Default)]
pub struct Trends {
    pub rms: [Trend; 3],
    pub thd: [Trend; 3],
    pub pinst: [Trend; 3],
    pub signalling: [Trend; 3],
    pub unbalance: Trend,
    pub flagged: Trend,
    pub unlocked: Trend,
}

impl Trends {
    pub fn add(&mut self, record: &Record) {
        let Record::Interval(interval) = record else { return };
        let when = interval.when;
        if when.flagged {
            return self.flagged.add(when, Some(1.0));
        } else if !interval.locked {
            return self.unlocked.add(when, Some(1.0));
        }
        self.unbalance.add(when, interval.unbalance_percent);
        for (at, phase) in interval.phases.iter().enumerate() {
            self.rms[at].add(when, Some(phase.rms_v));
            self.thd[at].add(when, phase.thd_percent);
            self.pinst[at].add(when, phase.pinst);
            self.signalling[at].add(when, phase.signalling_v);
        }
    }
}
