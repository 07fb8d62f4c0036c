//! Puts samples at exact but uneven times on an even grid, by cubics.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use super::segments::Segmenter;
use crate::host::recording::Run;
use crate::host::recording::format::Place;
use crate::host::recording::timeline::{Spacing, polynomial_through};

/// The grid is this much finer than the file, so that switching edges do not alias.
const OVERSAMPLING: f64 = 8.0;
const FINEST_GRID_HZ: f64 = 1e6;
/// Radians per second of the faster mains.
const OMEGA: f64 = TAU * 60.0;
/// How much more sharply than a sine distorted mains may bend.
const SHARPEST_BEND: f64 = 6.0;
/// The longest step through an outage that is filled.
const LONGEST_DEAD_STEP_S: f64 = 10.0;
/// Points on each side of a step that its cubic may use.
const REACH: usize = 2;

pub struct Interpolator {
    spacing: Spacing,
    /// The first row's time.
    origin: Option<f64>,
    /// The channel's largest magnitude, and half its range, in volts.
    peak: f64,
    swing: f64,
    /// Times and volts since the last gap. The step that ends at `points[next]` is the next to be filled.
    points: VecDeque<(f64, f64)>,
    next: usize,
    grid: Run,
    /// Instants of `grid` that are filled.
    filled: u64,
}

impl Interpolator {
    /// `run` is the whole file, and `range` the channel's lowest and highest volts.
    pub fn new(spacing: Spacing, run: Run, (low, high): (f64, f64), output_hz: f64) -> Self {
        let wanted_hz = (OVERSAMPLING * spacing.rate_hz).min(FINEST_GRID_HZ);
        let grid = run.regridded(0.0, output_hz * (wanted_hz / output_hz).ceil());
        let (peak, swing) = (high.max(-low), (high - low) / 2.0);
        Self { spacing, origin: None, peak, swing, points: VecDeque::new(), next: 0, grid, filled: 0 }
    }

    pub fn grid(&self) -> Run {
        self.grid
    }

    /// A row's time in the file, as seconds from the first row.
    pub fn seconds(&mut self, time: f64) -> f64 {
        (time - *self.origin.get_or_insert(time)) * self.spacing.unit_s
    }

    /// Whether a gap lies between the last sample and this one.
    pub fn is_after_gap(&self, time_s: f64, volts: f64) -> bool {
        let is_late = self.points.back().is_some_and(|&(last_s, _)| time_s - last_s > self.spacing.longest_step_s);
        is_late && !self.stays_dead_until(time_s, volts)
    }

    /// Ends the segment before the row at `place`.
    pub fn break_before(&mut self, time_s: f64, place: Place, output: &mut Segmenter) {
        let last_s = self.points.back().map_or(time_s, |&(last_s, _)| last_s);
        self.finish(output);
        output.warnings.push_gap(place, last_s, time_s);
    }

    /// Takes a row.
    pub fn push(&mut self, time_s: f64, volts: Option<f64>, place: Place, output: &mut Segmenter) {
        let Some(volts) = volts else {
            return output.warnings.push_repeated("missing samples", || {
                format!("{place}: a sample is missing at {time_s:.6} s, and is left out")
            });
        };
        if self.points.is_empty() {
            (self.grid, self.next, self.filled) = (self.grid.regridded(time_s, self.grid.rate_hz), 1, 0);
            output.start_run(self.grid);
        }
        self.points.push_back((time_s, volts));
        if self.next + REACH < self.points.len() {
            self.fill_step(output);
        }
    }

    /// Fills up to the last sample, and ends the segment.
    pub fn finish(&mut self, output: &mut Segmenter) {
        while self.next < self.points.len() {
            self.fill_step(output);
        }
        if let Some(&(_, volts)) = self.points.back().filter(|last| self.due_s() <= last.0 + 1e-3 / self.grid.rate_hz) {
            output.push(volts);
        }
        self.points.clear();
        output.end_segment();
    }

    /// A simulator strides through an outage. Taken for a gap, that would go unreported.
    fn stays_dead_until(&self, time_s: f64, volts: f64) -> bool {
        let mut latest = self.points.iter().rev();
        let (Some(last), Some(before)) = (latest.next(), latest.next()) else { return false };
        let is_level = (last.1 - before.1).abs() <= 0.1 * self.peak * OMEGA * (last.0 - before.0);
        is_level && last.1.abs().max(volts.abs()) <= 0.01 * self.peak && time_s - last.0 <= LONGEST_DEAD_STEP_S
    }

    fn due_s(&self) -> f64 {
        self.grid.start_s + self.filled as f64 / self.grid.rate_hz
    }

    fn fill_step(&mut self, output: &mut Segmenter) {
        let end_s = self.points[self.next].0;
        if self.due_s() < end_s {
            let curve = self.curve();
            while self.due_s() < end_s {
                output.push(polynomial_through(&curve, self.due_s()) + self.share_of_jumps());
                self.filled += 1;
            }
        }
        if self.next > REACH {
            self.points.pop_front();
        } else {
            self.next += 1;
        }
    }

    /// What nearby jumps add to the mean around the next instant, so that an edge between two instants keeps its time.
    fn share_of_jumps(&self) -> f64 {
        let share = |(before, after): (&(f64, f64), &(f64, f64))| {
            let [start, end] = [before.0, after.0].map(|time_s| (time_s - self.due_s()) * self.grid.rate_hz);
            let is_near_jump = end - start < 0.01 && (end <= 0.0 || start > 0.0) && end.abs() < 0.5;
            if is_near_jump { (after.1 - before.1) * (if start > 0.0 { 0.5 } else { -0.5 } - end) } else { 0.0 }
        };
        self.points.iter().zip(self.points.iter().skip(1)).map(share).sum()
    }

    /// The points to draw the next step through. A cubic that takes in a jump swings wildly, so then the points on
    /// one side serve, or else a straight line.
    fn curve(&mut self) -> Vec<(f64, f64)> {
        let points = &*self.points.make_contiguous();
        let chord = &points[self.next - 1..=self.next];
        let (start_s, step_s) = (chord[0].0, chord[1].0 - chord[0].0);
        let most = SHARPEST_BEND * self.swing * (OMEGA * step_s).powi(2) / 8.0;
        let is_gentle = |cubic: &&[(f64, f64)]| {
            let times = [0.25, 0.75].map(|part| start_s + part * step_s);
            times.iter().all(|&at| (polynomial_through(cubic, at) - polynomial_through(chord, at)).abs() <= most)
        };
        let cubics = [2, 3, 1].into_iter().filter_map(|back| points.get(self.next.checked_sub(back)?..)?.get(..4));
        let gentle = cubics.filter(|cubic| step_s <= self.spacing.longest_step_s && is_gentle(cubic));
        // Two points that are very close magnify the rounding of their values.
        let is_cramped = |cubic: &&[(f64, f64)]| cubic.windows(2).any(|pair| pair[1].0 - pair[0].0 < step_s / 16.0);
        gentle.min_by_key(is_cramped).unwrap_or(chord).to_vec()
    }
}
