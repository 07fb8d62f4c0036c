//! The times for which something held.

use std::ops::Range;

/// Spans that are closer than this are one.
const ADJOINING_S: f64 = 1e-6;

/// Spans in order of time, none of which overlap.
#[derive(Debug, Clone, Default)]
pub struct Timeline(Vec<Range<f64>>);

impl Timeline {
    /// Spans are added in order of time.
    pub fn add(&mut self, span: Range<f64>) {
        match self.0.last_mut() {
            Some(last) if span.start <= last.end + ADJOINING_S => last.end = last.end.max(span.end),
            _ => self.0.push(span),
        }
    }

    pub fn seconds_within(&self, period: &Range<f64>) -> f64 {
        let first = self.0.partition_point(|span| span.end <= period.start);
        let inside = self.0[first..].iter().take_while(|span| span.start < period.end);
        inside.map(|span| span.end.min(period.end) - span.start.max(period.start)).sum()
    }
}

impl FromIterator<Range<f64>> for Timeline {
    fn from_iter<I: IntoIterator<Item = Range<f64>>>(spans: I) -> Self {
        let mut timeline = Self::default();
        spans.into_iter().for_each(|span| timeline.add(span));
        timeline
    }
}
