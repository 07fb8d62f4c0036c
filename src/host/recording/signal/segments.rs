//! Turns runs of samples with holes in them into unbroken segments at one rate.

use std::collections::VecDeque;

use super::predict;
use super::resample::Resampler;
use crate::host::recording::format::Place;
use crate::host::recording::{Run, Warnings};

/// About the length of a block.
const BLOCK_SAMPLES: f64 = 4096.0;
/// The largest change of rate that a segment continues through.
const LARGEST_RATE_CHANGE: f64 = 32.0;

/// How many missing samples in a row are bridged: half a millisecond's worth, or a few at slow rates.
fn longest_bridge(rate_hz: f64) -> u64 {
    let few = (rate_hz / 200.0).min(4.0);
    (rate_hz / 2000.0).clamp(few, 64.0) as u64
}

/// Output samples that are ready.
pub struct Ready {
    pub starts_segment: bool,
    pub start_s: f64,
    pub volts: Vec<f64>,
}

/// Unbroken samples at one of the file's rates.
struct Piece {
    start_s: f64,
    rate_hz: f64,
    count: u64,
    resampler: Resampler,
    /// The latest samples. The resampler has had the first `sent`, which stay to bridge a hole from.
    samples: Vec<f64>,
    sent: usize,
    /// Samples that make a block.
    batch: usize,
}

impl Piece {
    fn end_s(&self) -> f64 {
        self.start_s + (self.count - 1) as f64 / self.rate_hz
    }

    fn send(&mut self) -> Vec<f64> {
        let outputs = self.resampler.push(&self.samples[self.sent..]);
        self.samples.drain(..self.samples.len().saturating_sub(predict::HISTORY));
        self.sent = self.samples.len();
        outputs
    }

    fn finish(mut self, last_s: f64) -> Vec<f64> {
        let mut outputs = self.send();
        outputs.extend(self.resampler.finish(last_s - self.start_s));
        outputs
    }
}

pub struct Segmenter {
    rate_hz: f64,
    /// See [`Stream::wide_band`](super::Stream::wide_band).
    pub is_wide_band: bool,
    run: Run,
    /// Sampling instants of the run so far.
    slot: u64,
    /// Whether the piece belongs to the run before.
    rate_changed: bool,
    /// The samples missing just before this slot, and where the first would be.
    missing: Option<(u64, Place)>,
    piece: Option<Piece>,
    segment_start_s: f64,
    /// Outputs of this segment so far.
    produced: u64,
    /// The previous piece's continuation, and its weight, to fade from after a change of rate.
    fade: VecDeque<(f64, f64)>,
    pub ready: VecDeque<Ready>,
    pub warnings: Warnings,
}

impl Segmenter {
    pub fn new(rate_hz: f64, first: Run) -> Self {
        Self {
            rate_hz,
            is_wide_band: false,
            run: first,
            slot: 0,
            rate_changed: false,
            missing: None,
            piece: None,
            segment_start_s: 0.0,
            produced: 0,
            fade: VecDeque::new(),
            ready: VecDeque::new(),
            warnings: Warnings::default(),
        }
    }

    pub fn start_run(&mut self, run: Run) {
        let change = (run.rate_hz / self.run.rate_hz).max(self.run.rate_hz / run.rate_hz);
        if self.missing.is_some() || !run.is_waveform() || !self.run.adjoins(&run) {
            self.end_segment();
        } else if change > LARGEST_RATE_CHANGE && self.run.is_waveform() {
            self.end_segment();
            self.warnings.push_repeated("large changes of rate", || {
                format!("the rate changes {change:.0}-fold at {:.6} s; the analysis starts afresh there", run.start_s)
            });
        }
        (self.run, self.slot, self.rate_changed) = (run, 0, true);
    }

    pub fn push_missing(&mut self, count: u64, place: Place) {
        if self.run.is_waveform() {
            self.missing.get_or_insert((0, place)).0 += count;
            self.slot += count;
        }
    }

    pub fn push(&mut self, volts: f64) {
        if !self.run.is_waveform() {
            return;
        }
        if self.missing.is_some() {
            self.bridge_or_end(volts);
        }
        if std::mem::take(&mut self.rate_changed) || self.piece.is_none() {
            self.start_piece();
        }
        self.slot += 1;
        let Some(piece) = &mut self.piece else { return };
        piece.samples.push(volts);
        piece.count += 1;
        if piece.samples.len() - piece.sent >= piece.batch {
            let outputs = piece.send();
            self.publish(outputs);
        }
    }

    pub fn end_segment(&mut self) {
        self.report_missing("stretches of missing samples", "left out, and the analysis starts afresh");
        if let Some(piece) = self.piece.take() {
            let held_s = if self.is_wide_band { (1.0 / piece.rate_hz - 0.5 / self.rate_hz).max(0.0) } else { 0.0 };
            let last_s = piece.end_s() + held_s;
            self.publish(piece.finish(last_s));
        }
        self.fade.clear();
    }

    /// The time of the next sample.
    pub fn due_s(&self) -> f64 {
        self.time_of(self.slot)
    }

    fn time_of(&self, slot: u64) -> f64 {
        self.run.start_s + slot as f64 / self.run.rate_hz
    }

    fn bridge_or_end(&mut self, next: f64) {
        match (&mut self.piece, self.missing) {
            (Some(piece), Some((count, _))) if !self.rate_changed && count <= longest_bridge(piece.rate_hz) => {
                piece.samples.extend(predict::between(&piece.samples, count as usize, next));
                piece.count += count;
                self.report_missing("places where missing samples are bridged", "bridged from the waveform around");
            }
            _ => self.end_segment(),
        }
    }

    fn report_missing(&mut self, kind: &'static str, outcome: &str) {
        if let Some((count, place)) = self.missing.take() {
            let time = self.time_of(self.slot - count);
            let samples = if count == 1 { "1 sample is".into() } else { format!("{count} samples are") };
            self.warnings.push_repeated(kind, || format!("{place}: {samples} missing at {time:.6} s: {outcome}"));
        }
    }

    /// Starts a piece at the current slot: a new segment, or the next rate of the current one.
    fn start_piece(&mut self) {
        let start_s = self.due_s();
        if let Some(previous) = self.piece.take() {
            // Between the two pieces both are predictions, and one fades into the other.
            let end_s = previous.end_s();
            let mut outputs = previous.finish(start_s.max(end_s));
            let measured = ((end_s - self.segment_start_s) * self.rate_hz + 1e-4) as u64 + 1;
            let predicted = outputs.split_off(outputs.len().min(measured.saturating_sub(self.produced) as usize));
            self.publish(outputs);
            let weight = |index: usize| {
                let left = 1.0 - (index + 1) as f64 / (predicted.len() + 1) as f64;
                left * left * (3.0 - 2.0 * left)
            };
            self.fade = predicted.iter().enumerate().map(|(index, &volts)| (volts, weight(index))).collect();
        } else {
            // Runs fitted to a few coarse times can overlap, but the time of the outputs never goes back.
            let earliest_s = self.next_output_s() - if self.produced > 0 { 0.5 / self.rate_hz } else { 0.0 };
            (self.segment_start_s, self.produced) = (start_s.max(earliest_s), 0);
        }
        let rate_hz = self.run.rate_hz;
        self.piece = Some(Piece {
            start_s,
            rate_hz,
            count: 0,
            resampler: Resampler::new(rate_hz, self.rate_hz, self.next_output_s() - start_s, self.is_wide_band),
            samples: Vec::new(),
            sent: 0,
            batch: (BLOCK_SAMPLES * (rate_hz / self.rate_hz).min(1.0)).ceil() as usize,
        });
    }

    fn next_output_s(&self) -> f64 {
        self.segment_start_s + self.produced as f64 / self.rate_hz
    }

    fn publish(&mut self, mut volts: Vec<f64>) {
        if volts.is_empty() {
            return;
        }
        let fading = self.fade.len().min(volts.len());
        for (new, (old, weight)) in volts.iter_mut().zip(self.fade.drain(..fading)) {
            *new += (old - *new) * weight;
        }
        let (starts_segment, start_s) = (self.produced == 0, self.next_output_s());
        self.produced += volts.len() as u64;
        self.ready.push_back(Ready { starts_segment, start_s, volts });
    }
}
