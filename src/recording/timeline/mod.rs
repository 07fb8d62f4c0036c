//! When every row of a file was sampled, as a short list of evenly spaced runs.

mod grain;
mod tracker;

use anyhow::{Result, bail, ensure};
use serde::Serialize;

pub use self::grain::median;
use self::tracker::Tracker;
use super::format::Place;
use super::{Warnings, limits};

/// The most absent rows that leave a run in one piece.
const LONGEST_HOLE: f64 = 64.0;

/// Rows at one rate.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Run {
    /// The time of its first row, from the file's first.
    pub start_s: f64,
    /// Samples per second.
    pub rate_hz: f64,
    /// Rows in the file.
    pub samples: u64,
    /// Rows that the times or sample numbers show to be absent.
    pub absent: u64,
    #[serde(skip)]
    place: Place,
}

impl Run {
    /// The time of its last row.
    pub fn end_s(&self) -> f64 {
        self.start_s + (self.samples + self.absent - 1) as f64 / self.rate_hz
    }

    /// Whether it is fast enough to show the mains waveform.
    pub fn is_waveform(&self) -> bool {
        self.rate_hz >= limits::SLOWEST_WAVEFORM_HZ
    }

    /// Whether `next` follows without a gap.
    pub(super) fn adjoins(&self, next: &Self) -> bool {
        next.start_s - self.end_s() <= 1.5 / self.rate_hz.min(next.rate_hz)
    }
}

/// Rows that are absent inside a run.
#[derive(Debug, Clone, Copy)]
pub struct Hole {
    /// The index of the first row after them.
    pub before_row: u64,
    pub rows: u64,
}

#[derive(Default)]
pub struct Timeline {
    pub runs: Vec<Run>,
    pub holes: Vec<Hole>,
    unit_assumed: bool,
}

impl Timeline {
    pub fn absent_rows(&self) -> u64 {
        self.runs.iter().map(|run| run.absent).sum()
    }

    pub fn waveform_rate_hz(&self) -> Result<f64> {
        if let Some(run) = self.runs.iter().find(|run| run.is_waveform()) {
            return Ok(run.rate_hz);
        }
        let fastest = self.runs.iter().map(|run| run.rate_hz).fold(0.0, f64::max);
        let advice = ". If its times are not in seconds, give --sample-rate, or name the column like `time_ms`";
        bail!(
            "{} samples/s is too slow to show a mains waveform, which takes {} or more{}",
            fastest as f32,
            limits::SLOWEST_WAVEFORM_HZ,
            if self.unit_assumed { advice } else { "" }
        )
    }

    fn check_size(&self, place: Place) -> Result<()> {
        ensure!(
            self.runs.len() + self.holes.len() <= limits::BREAKS,
            "{place}: the gaps and changes of rate exceed the limit of {}",
            limits::BREAKS
        );
        Ok(())
    }

    /// Why the runs found in a column of times are not to be believed.
    fn fault(&self) -> Option<String> {
        const SHORTEST_MEAN_RUN: u64 = 12;
        let (runs, rows) = (self.runs.len() as u64, self.runs.iter().map(|run| run.samples).sum::<u64>());
        if let Some(run) = self.runs.iter().find(|run| !limits::RATE_HZ.contains(&run.rate_hz)) {
            Some(format!("{}: the times do not advance enough to show the sample rate; give --sample-rate", run.place))
        } else if runs > 3 && rows < SHORTEST_MEAN_RUN * runs {
            Some(format!(
                "{}: the times are not evenly spaced; export the file at a fixed step, or give --sample-rate to \
                 ignore them",
                self.runs[1].place
            ))
        } else {
            None
        }
    }

    fn warn(&self, warnings: &mut Warnings) {
        if !self.runs.iter().any(Run::is_waveform) {
            return;
        }
        for group in self.runs.chunk_by(|a, b| a.is_waveform() == b.is_waveform()) {
            let (first, last) = (group[0], group[group.len() - 1]);
            if !first.is_waveform() {
                warnings.push_repeated("slow stretches", || {
                    let (place, rate, start, end) = (first.place, first.rate_hz as f32, first.start_s, last.end_s());
                    format!(
                        "{place}: skipped {start:.4} s to {end:.4} s, where {rate} samples/s is too slow for a waveform"
                    )
                });
                continue;
            }
            for (run, next) in group.iter().zip(&group[1..]).filter(|(run, next)| !run.adjoins(next)) {
                warnings.push_repeated("gaps in time", || {
                    let (place, from, to) = (next.place, run.end_s(), next.start_s);
                    format!("{place}: a gap in time from {from:.6} s to {to:.6} s; the analysis starts afresh after it")
                });
            }
        }
    }
}

/// What a header says about a column of times.
#[derive(Debug, Clone, Copy, Default)]
pub struct TimeHints {
    /// The rate to use if the times cannot tell it.
    pub rate_hz: Option<f64>,
    /// The times have no unit and were taken as seconds.
    pub unit_assumed: bool,
}

/// Builds a [`Timeline`] from rows that are either all counted or all timed.
pub struct TimelineBuilder {
    /// The user's rate for a file that states none.
    given_hz: Option<f64>,
    hints: TimeHints,
    timeline: Timeline,
    tracker: Option<Tracker>,
    rows: u64,
}

impl TimelineBuilder {
    pub fn new(given_hz: Option<f64>, hints: TimeHints) -> Self {
        Self { given_hz, hints, timeline: Timeline::default(), tracker: None, rows: 0 }
    }

    /// Adds a row that follows the one before by `1 + skipped` periods.
    pub fn push_counted(&mut self, rate_hz: Option<f64>, skipped: f64, place: Place) -> Result<()> {
        self.rows += 1;
        let Some(rate_hz) = rate_hz.or(self.given_hz) else { return Ok(()) };
        let is_hole = skipped <= LONGEST_HOLE && (skipped - skipped.round()).abs() < 0.1;
        match self.timeline.runs.last_mut() {
            Some(run) if run.rate_hz == rate_hz && skipped == 0.0 => {
                run.samples += 1;
                return Ok(());
            }
            Some(run) if run.rate_hz == rate_hz && is_hole => {
                let rows = skipped.round() as u64;
                run.samples += 1;
                run.absent += rows;
                self.timeline.holes.push(Hole { before_row: self.rows - 1, rows });
            }
            previous => {
                let start_s = previous.map_or(0.0, |run| run.end_s() + (1.0 + skipped) / rate_hz);
                check_span(start_s, place)?;
                self.timeline.runs.push(Run { start_s, rate_hz, samples: 1, absent: 0, place });
            }
        }
        self.timeline.check_size(place)
    }

    /// Adds a row with a time of its own.
    pub fn push_timed(&mut self, seconds: f64, place: Place) -> Result<()> {
        self.rows += 1;
        self.tracker.get_or_insert_with(|| Tracker::new(seconds)).push(seconds, place, &mut self.timeline)
    }

    /// The time of the latest row.
    pub fn elapsed_s(&self) -> f64 {
        self.tracker.as_ref().map(Tracker::latest).or(self.timeline.runs.last().map(Run::end_s)).unwrap_or(0.0)
    }

    /// The inner error says why the rate is unknown, which does not stop the channels being listed.
    pub fn finish(mut self, warnings: &mut Warnings) -> Result<Result<Timeline, String>> {
        let fallback_hz = self.given_hz.or(self.hints.rate_hz);
        if let Some(tracker) = self.tracker.take() {
            let stray = tracker.finish(&mut self.timeline)?;
            let first = self.timeline.runs[0];
            match (self.timeline.fault(), fallback_hz) {
                (Some(fault), None) => return Ok(Err(fault)),
                (Some(_), Some(rate_hz)) => {
                    warnings.push(format!("the times are unusable; the rows are taken as {rate_hz} samples/s"));
                    let whole = Run { start_s: 0.0, rate_hz, samples: self.rows, absent: 0, ..first };
                    return Ok(Ok(Timeline { runs: vec![whole], ..Timeline::default() }));
                }
                (None, _) => self.scale_times(fallback_hz),
            }
            if let Some(place) = stray {
                warnings.push(format!("{place}: the rounded times stray from an even spacing; rows may be missing"));
            }
        }
        let Some(first) = self.timeline.runs.first() else {
            return Ok(Err("the file has no times and states no sample rate; give --sample-rate".into()));
        };
        if self.given_hz.is_some_and(|given| (given / first.rate_hz - 1.0).abs() > 1e-4) {
            warnings.push(format!("--sample-rate is ignored: the file states {} samples/s", first.rate_hz as f32));
        }
        self.timeline.warn(warnings);
        Ok(Ok(self.timeline))
    }

    /// Counts times from the first row, and lets a known rate give the unit of times that have none.
    fn scale_times(&mut self, known_hz: Option<f64>) {
        let Run { start_s: origin, rate_hz: found_hz, .. } = self.timeline.runs[0];
        let in_another_unit = |known: &f64| self.hints.unit_assumed && known / found_hz > 10.0;
        let true_hz = known_hz.filter(in_another_unit).unwrap_or(found_hz);
        for run in &mut self.timeline.runs {
            run.start_s = (run.start_s - origin) * (found_hz / true_hz);
            if true_hz != found_hz {
                run.rate_hz = run.rate_hz / found_hz * true_hz;
            }
        }
        self.timeline.unit_assumed = self.hints.unit_assumed;
    }
}

fn check_span(seconds: f64, place: Place) -> Result<()> {
    ensure!(seconds.abs() <= limits::SPAN_S, "{place}: the time is over {:e} s from the first", limits::SPAN_S);
    Ok(())
}
