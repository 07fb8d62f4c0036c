//! Recordings: WAV, delimited text, LabVIEW and COMTRADE files, as a stream of volts at a chosen rate.
//!
//! Opening a file reads it once from end to end. That finds every fault before any analysis starts,
//! and gives the exact sample rate even from rounded times. A [`Stream`] then reads one channel,
//! or three, again. Neither pass holds more than a few thousand samples.

mod channel;
mod choice;
mod comtrade;
mod detect;
mod format;
mod input;
mod level_watch;
pub mod limits;
mod mains;
mod offset;
mod phases;
mod signal;
mod table;
pub mod text;
mod timeline;
mod trend;
mod warnings;
mod wav;

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, ensure};

pub use channel::{Channel, Transformer};
use format::{Format, Stamp};
pub use level_watch::LevelWatch;
pub use mains::{Mains, OTHER_SUPPLIES_HZ, Opening, USUAL_HZ};
pub use phases::{Fundamentals, Spacing, option_for};
pub use signal::{Block, OverRange, Stream, WIDE_BAND};
pub use timeline::Run;
use timeline::{Timeline, TimelineBuilder};
use warnings::Warnings;

/// Rows between two calls of the progress callback.
const PROGRESS_ROWS: u64 = 1 << 18;

/// A file that has been read through once and found sound.
pub struct Recording {
    /// The path as given, or "standard input", fit to print.
    pub name: String,
    /// The analogue channels, in the file's order.
    pub channels: Vec<Channel>,
    /// Rows of samples in the file.
    pub samples: u64,
    /// What is odd about the file as a whole.
    pub warnings: Vec<String>,
    /// The nominal frequency, if the user has given one. Mains is looked for there first.
    pub expected_hz: Option<f64>,
    format: Format,
    /// When each row was sampled, or why that cannot be told.
    timeline: Result<Arc<Timeline>, String>,
}

impl Recording {
    /// Reads and checks `path`, where `-` is standard input. `sample_rate` serves a file that
    /// states none. `progress` is told how many seconds of it have been read, now and then.
    pub fn open(path: &Path, sample_rate: Option<f64>, progress: impl FnMut(f64)) -> Result<Self> {
        let input = input::Input::open(path)?;
        let name = input.name().to_owned();
        let format = detect::detect(path, input, sample_rate)?;
        let data_name = format.data_name.clone();
        Self::survey(name, format, sample_rate, progress).context(data_name)
    }

    fn survey(name: String, format: Format, sample_rate: Option<f64>, mut progress: impl FnMut(f64)) -> Result<Self> {
        let mut channels = format.channels.clone();
        let mut rows = (format.rows)()?;
        let mut times = TimelineBuilder::new(sample_rate, format.time_hints);
        let mut values = vec![0.0; channels.len()];
        let mut samples = 0;
        while let Some(stamp) = rows.read(0, &mut values)? {
            match stamp {
                Stamp::Counted { rate_hz, skipped } => times.push_counted(rate_hz, skipped, rows.place())?,
                Stamp::Timed(seconds) => times.push_timed(seconds, &values, rows.place())?,
            }
            channels.iter_mut().zip(&values).for_each(|(channel, &value)| channel.include(value));
            samples += 1;
            if samples % PROGRESS_ROWS == 0 {
                progress(times.elapsed_s());
            }
        }
        ensure!(samples > 0, "the file holds no samples");

        let mut warnings = Warnings::default();
        rows.warn(&mut warnings);
        let mut timeline = times.finish(&mut warnings)?;
        if let Ok(timeline) = &mut timeline {
            trend::mark_levels(&format, &channels, &mut timeline.runs)?;
            timeline.warn(&mut warnings);
        }
        let timeline = timeline.map(Arc::new);
        let absent = timeline.as_ref().map_or(0, |timeline| timeline.absent_rows());
        channels.iter_mut().for_each(|channel| channel.missing += absent);
        Ok(Self { name, channels, samples, warnings: warnings.to_vec(), expected_hz: None, format, timeline })
    }

    /// The format, in words.
    pub fn description(&self) -> &str {
        &self.format.description
    }

    /// The mains frequency that the file's header states.
    pub fn line_hz(&self) -> Option<f64> {
        self.format.line_hz
    }

    /// The stretches of evenly spaced samples, or why the file's rate cannot be told.
    pub fn runs(&self) -> Result<&[Run], &str> {
        self.timeline.as_ref().map(|timeline| &timeline.runs[..]).map_err(String::as_str)
    }

    /// Whether the rows have exact but uneven times. They are then one stretch, whose rate is their mean.
    pub fn has_uneven_times(&self) -> bool {
        self.timeline.as_ref().is_ok_and(|timeline| timeline.uneven.is_some())
    }

    /// The rate of the first stretch that is fast enough to be a waveform.
    pub fn waveform_rate_hz(&self) -> Result<f64> {
        self.timeline()?.waveform_rate_hz().with_context(|| self.name.clone())
    }

    /// The lowest rate of any stretch that is a waveform.
    pub fn slowest_waveform_hz(&self) -> Result<f64> {
        let waveforms = self.timeline()?.runs.iter().filter(|run| run.is_waveform());
        Ok(waveforms.map(|run| run.rate_hz).fold(self.waveform_rate_hz()?, f64::min))
    }

    /// The index of the channel with this name, or with this number counted from 1.
    pub fn find_channel(&self, wanted: &str) -> Result<usize> {
        channel::find(&self.channels, wanted).with_context(|| self.name.clone())
    }

    /// The index of the first live voltage channel.
    pub fn choose_channel(&self) -> Result<usize> {
        choice::first_live_voltage(self)
    }

    /// The indices of the live voltages other than the channel at `index`, whose nominal level is `volts`.
    pub fn other_live_voltages(&self, index: usize, volts: f64) -> Result<Vec<usize>> {
        choice::other_live_voltages(self, index, volts)
    }

    /// The constant offset in volts of the channel at `index`, if it is more than negligible. Its mains is near `hz`.
    pub fn constant_offset(&self, index: usize, hz: f64) -> Result<Option<f64>> {
        offset::constant_offset(self, index, hz)
    }

    /// Reads the channel at `index` in volts, resampled to `rate_hz`.
    pub fn stream(&self, index: usize, rate_hz: f64) -> Result<Stream> {
        self.stream_of(&[index], rate_hz)
    }

    /// Reads up to three channels in one pass, in volts, resampled to `rate_hz`.
    pub fn stream_of(&self, indices: &[usize], rate_hz: f64) -> Result<Stream> {
        ensure!(limits::OUTPUT_RATE_HZ.contains(&rate_hz), "cannot resample to {rate_hz} samples/s");
        self.waveform_rate_hz()?;
        Stream::new(&self.format, self.timeline()?.clone(), indices, &self.channels, rate_hz)
    }

    fn timeline(&self) -> Result<&Arc<Timeline>> {
        self.timeline.as_ref().map_err(|problem| anyhow!("{}: {problem}", self.name))
    }
}
