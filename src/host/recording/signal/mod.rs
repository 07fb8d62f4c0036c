//! One channel, or three in step, as volts at a chosen rate, in unbroken segments.

mod interpolate;
mod predict;
mod resample;
mod samples;
mod segments;

use std::sync::Arc;

use anyhow::{Context, Result};

use self::interpolate::Interpolator;
pub use self::resample::WIDE_BAND;
use self::samples::{MOST_CHANNELS, Sample, Samples};
use self::segments::{Ready, Segmenter};
use super::Channel;
use super::format::{Format, Place, Stamp};
use super::timeline::Timeline;
use crate::host::render::number::counted;

/// Consecutive samples of a [`Stream`].
#[derive(Debug, Clone, Copy)]
pub struct Block<'a> {
    /// These are the first samples, or the first after a gap: whatever analyses them starts afresh.
    pub starts_segment: bool,
    /// The time of the first sample, from the recording's first.
    pub start_s: f64,
    /// The samples, with one of each channel in turn. Never empty.
    pub volts: &'a [f64],
    channels: usize,
}

impl<'a> Block<'a> {
    /// The samples of each instant, from a stream of `N` channels.
    pub fn frames<const N: usize>(&self) -> &'a [[f64; N]] {
        assert_eq!(N, self.channels, "the stream has another number of channels");
        self.volts.as_chunks().0
    }
}

/// The samples of a [`Stream`] that were beyond the recorder's range.
#[derive(Debug, Clone, Copy)]
pub struct OverRange {
    /// The time of the first.
    pub first_s: f64,
    /// Their length in all.
    pub total_s: f64,
    samples: u64,
    place: Place,
}

/// One channel's way to the output rate. What it gives when depends only on the times, so all tracks stay in step.
struct Track {
    /// Only for uneven times.
    interpolator: Option<Interpolator>,
    segmenter: Segmenter,
    offset_volts: f64,
}

/// One pass over up to three channels.
pub struct Stream {
    name: String,
    samples: Samples,
    timeline: Arc<Timeline>,
    tracks: Vec<Track>,
    over_range: Option<OverRange>,
    /// Rows read, and in the whole file.
    row: u64,
    total: u64,
    /// The current run, and the row that follows it.
    run: usize,
    run_end: u64,
    next_hole: usize,
    volts: Vec<f64>,
}

impl Stream {
    pub(super) fn new(
        format: &Format,
        timeline: Arc<Timeline>,
        indices: &[usize],
        channels: &[Channel],
        rate_hz: f64,
    ) -> Result<Self> {
        assert!((1..=MOST_CHANNELS).contains(&indices.len()), "a stream has one to three channels");
        let (first, total) = (timeline.runs[0], timeline.runs.iter().map(|run| run.samples).sum());
        let rows = (format.rows)().with_context(|| format.data_name.clone())?;
        let track = |&index: &usize| {
            let range = channels[index].range_volts().unwrap_or_default();
            let interpolator = timeline.uneven.map(|spacing| Interpolator::new(spacing, first, range, rate_hz));
            let segmenter = Segmenter::new(rate_hz, interpolator.as_ref().map_or(first, Interpolator::grid));
            Track { interpolator, segmenter, offset_volts: 0.0 }
        };
        Ok(Self {
            name: format.data_name.clone(),
            samples: Samples::new(rows, total, indices, channels),
            tracks: indices.iter().map(track).collect(),
            over_range: None,
            row: 0,
            total,
            run: 0,
            run_end: first.samples,
            next_hole: 0,
            volts: Vec::new(),
            timeline,
        })
    }

    /// The same stream, less a constant offset of each channel.
    pub fn without_offsets(mut self, offsets_volts: &[f64]) -> Self {
        self.tracks.iter_mut().zip(offsets_volts).for_each(|(track, &volts)| track.offset_volts = volts);
        self
    }

    /// The same stream for measuring spectra: it keeps all up to [`WIDE_BAND`] of the slower rate, but rings for longer
    /// before a step. Each segment also lasts through its last sample's period, so that it has its whole length.
    pub fn wide_band(mut self) -> Self {
        self.tracks.iter_mut().for_each(|track| track.segmenter.is_wide_band = true);
        self
    }

    /// The next samples, or nothing at the end.
    pub fn next_block(&mut self) -> Result<Option<Block<'_>>> {
        while self.tracks[0].segmenter.ready.is_empty() && self.row < self.total {
            self.read_row().with_context(|| self.name.clone())?;
        }
        let Some(&Ready { starts_segment, start_s, ref volts }) = self.tracks[0].segmenter.ready.front() else {
            return Ok(None);
        };
        let (channels, length) = (self.tracks.len(), volts.len());
        self.volts.resize(channels * length, 0.0);
        for (at, track) in self.tracks.iter_mut().enumerate() {
            let ready = track.segmenter.ready.pop_front().filter(|ready| ready.volts.len() == length);
            let ready = ready.expect("the tracks are in step");
            for (frame, volts) in self.volts.chunks_exact_mut(channels).zip(ready.volts) {
                frame[at] = volts - track.offset_volts;
            }
        }
        Ok(Some(Block { starts_segment, start_s, volts: &self.volts, channels }))
    }

    /// The fraction of the file that has been read.
    pub fn progress(&self) -> f64 {
        self.row as f64 / self.total as f64
    }

    /// What was beyond the recorder's range so far.
    pub fn over_range(&self) -> Option<OverRange> {
        self.over_range
    }

    /// What was missing from the channels, or beyond their range, so far.
    pub fn warnings(&self) -> Vec<String> {
        let clipped = self.over_range.map(|OverRange { samples, place, .. }| {
            format!(
                "{place}: the input goes beyond the recorder's range, for {} in all; each is held at the channel's \
                 highest or lowest value",
                counted(samples as usize, "sample")
            )
        });
        self.tracks[0].segmenter.warnings.to_vec().into_iter().chain(clipped).collect()
    }

    fn read_row(&mut self) -> Result<()> {
        if self.row == self.run_end {
            self.run += 1;
            self.run_end += self.timeline.runs[self.run].samples;
            self.tracks.iter_mut().for_each(|track| track.segmenter.start_run(self.timeline.runs[self.run]));
        }
        let run = self.timeline.runs[self.run];
        let sample = self.samples.next(run.rate_hz)?;
        let time_s = self.place(sample);
        if sample.is_clipped && run.is_waveform() {
            let first = OverRange { first_s: time_s, total_s: 0.0, samples: 0, place: sample.place };
            let over_range = self.over_range.get_or_insert(first);
            over_range.samples += 1;
            over_range.total_s += 1.0 / run.rate_hz;
        }
        self.row += 1;
        if self.row == self.total {
            for Track { interpolator, segmenter, .. } in &mut self.tracks {
                interpolator.iter_mut().for_each(|interpolator| interpolator.finish(segmenter));
                segmenter.end_segment();
            }
        }
        Ok(())
    }

    /// Hands a sample on, and returns its time.
    fn place(&mut self, sample: Sample) -> f64 {
        let Sample { volts, stamp, place, .. } = sample;
        if let (Some(interpolator), Stamp::Timed(time)) = (&mut self.tracks[0].interpolator, stamp) {
            let time_s = interpolator.seconds(time);
            self.interpolate(time_s, sample);
            return time_s;
        }
        if let Some(hole) = self.timeline.holes.get(self.next_hole).filter(|hole| hole.before_row == self.row) {
            self.tracks.iter_mut().for_each(|track| track.segmenter.push_missing(hole.rows, place));
            self.next_hole += 1;
        }
        let time_s = self.tracks[0].segmenter.due_s();
        match volts {
            Some(volts) => self.tracks.iter_mut().zip(volts).for_each(|(track, volts)| track.segmenter.push(volts)),
            None => self.tracks.iter_mut().for_each(|track| track.segmenter.push_missing(1, place)),
        }
        time_s
    }

    /// A gap in any channel is one in all.
    fn interpolate(&mut self, time_s: f64, Sample { volts, place, .. }: Sample) {
        let interpolators = self.tracks.iter().filter_map(|track| track.interpolator.as_ref());
        let mut each = interpolators.zip(volts.into_iter().flatten());
        let is_after_gap = each.any(|(interpolator, volts)| interpolator.is_after_gap(time_s, volts));
        for (at, Track { interpolator, segmenter, .. }) in self.tracks.iter_mut().enumerate() {
            let Some(interpolator) = interpolator else { continue };
            if is_after_gap {
                interpolator.break_before(time_s, place, segmenter);
            }
            interpolator.push(time_s, volts.map(|volts| volts[at]), place, segmenter);
        }
    }
}
