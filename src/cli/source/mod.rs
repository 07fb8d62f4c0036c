//! The options that select and scale a recording, shared by the commands that play one.

mod code_volts;
mod doubts;
mod opening;
mod unchecked;

use std::fmt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use serde::Serialize;

pub use super::config::load_settings;
use super::progress::Progress;
use super::wording::rounded;
use crate::Settings;
use crate::host::recording::{Block, LevelWatch, OverRange, Recording, Stream, limits};
use crate::settings::NOMINAL_HZ;

/// A recording, and how to read it.
#[derive(Args, Debug, Clone, Default)]
pub struct SourceArgs {
    /// The recording: WAV, CSV, LabVIEW or COMTRADE (.cfg, .dat or .cff); - is standard input
    pub file: PathBuf,
    /// Settings file
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Channel, by name or by number from 1 [default: the first live voltage]
    #[arg(long, value_name = "NAME|NUMBER")]
    pub channel: Option<String>,
    /// Three channels for the three-phase core, by name or number, or auto to find one bus's voltages. A minus
    /// sign inverts a channel [default: auto if the settings have three phases]
    #[arg(long, value_name = "A,B,C|auto", conflicts_with = "channel", allow_hyphen_values = true)]
    pub phases: Option<String>,
    /// Nominal RMS voltage [default: from the settings file, else the first cycles]
    #[arg(long, value_name = "V", value_parser = parse_volts, allow_negative_numbers = true)]
    pub nominal_volts: Option<f64>,
    /// Nominal frequency, from 16 to 400 [default: from the settings file, else the recording]
    #[arg(long, value_name = "HZ", value_parser = parse_hz, allow_negative_numbers = true)]
    pub nominal_hz: Option<f64>,
    /// Samples per second of a file that states none
    #[arg(long, value_name = "HZ", value_parser = parse_rate, allow_negative_numbers = true)]
    pub sample_rate: Option<f64>,
}

fn parse_volts(text: &str) -> Result<f64> {
    text.parse().ok().filter(|&volts: &f64| volts > 0.0 && volts.is_finite()).context("expected a number above zero")
}

pub(super) fn parse_hz(text: &str) -> Result<f64> {
    text.parse().ok().filter(|hz| NOMINAL_HZ.contains(hz)).context("expected a number from 16 to 400")
}

pub(super) fn parse_rate(text: &str) -> Result<f64> {
    limits::check_rate(text.parse().ok().context("expected a number")?)
}

/// Where a nominal value came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    /// An option on the command line.
    Flag,
    /// A key in the settings file.
    Config,
    /// The recording's header.
    Header,
    /// The recording's first cycles.
    FirstCycles,
    /// A grid code that gives its levels in volts.
    Profile,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Flag => "from the command line",
            Self::Config => "from the settings file",
            Self::Header => "from the file's header",
            Self::FirstCycles => "from the first cycles",
            Self::Profile => "from the grid code",
        })
    }
}

/// A channel that is played.
#[derive(Debug, Clone, Serialize)]
pub struct Chosen {
    /// Counted from 1.
    pub number: usize,
    /// The file's name for it, fit to print.
    pub name: String,
    /// The file's unit. The samples that a [`Source`] gives are always volts.
    pub unit: String,
    /// Whether the program chose it.
    pub automatic: bool,
    /// Whether its sign is changed.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub inverted: bool,
}

/// One channel of a recording, or three phases, with the settings to analyse them by.
pub struct Source {
    /// The path as given, or "standard input", fit to print.
    pub name: String,
    /// The settings, with both nominal values and the number of phases filled in.
    pub settings: Settings,
    /// Where the nominal voltage came from.
    pub volts_origin: Origin,
    /// Where the nominal frequency came from.
    pub hz_origin: Origin,
    /// One channel, or phases A, B and C.
    pub channels: Vec<Chosen>,
    /// The file's sample rate, or the first of them that shows a waveform.
    pub rate_hz: f64,
    /// The constant offset that is taken off each channel, in volts. Usually zero.
    pub offsets_volts: Vec<f64>,
    /// Whether [`Source::next_block`] is for a spectrum: see [`Stream::wide_band`].
    pub is_wide_band: bool,
    recording: Recording,
    warnings: Vec<String>,
    playing: Option<(Stream, Vec<LevelWatch>)>,
}

impl Source {
    /// The next samples in volts, or nothing at the end. `rate_hz` must be the same in every call. With three phases,
    /// [`Block::frames`] gives them.
    pub fn next_block(&mut self, rate_hz: f64) -> Result<Option<Block<'_>>> {
        let playing = match self.playing.take() {
            Some(playing) => playing,
            None => {
                let (grid, stream) = (&self.settings.grid, self.stream(rate_hz, self.is_wide_band)?);
                let watches =
                    self.channels.iter().map(|_| LevelWatch::new(grid.nominal_volts, grid.nominal_hz, rate_hz));
                (stream, watches.collect())
            }
        };
        let (stream, watches) = self.playing.insert(playing);
        Ok(stream.next_block()?.inspect(|block| {
            for (at, watch) in watches.iter_mut().enumerate() {
                watch.push(block.volts.chunks_exact(self.channels.len()).map(|frame| frame[at]));
            }
        }))
    }

    /// A pass of its own over the same channels.
    pub fn stream(&self, rate_hz: f64, is_wide_band: bool) -> Result<Stream> {
        let stream = self.recording.stream_of(&self.indices(), rate_hz)?.without_offsets(&self.offsets_volts);
        Ok(if is_wide_band { stream.wide_band() } else { stream })
    }

    /// The lowest of the file's rates that show a waveform.
    pub fn slowest_rate_hz(&self) -> Result<f64> {
        self.recording.slowest_waveform_hz()
    }

    fn indices(&self) -> Vec<usize> {
        self.channels.iter().map(|channel| channel.number - 1).collect()
    }

    /// The channels for a message: `channel 2 (Vb)`, or `channels 1 (Va), 2 (Vb) and 3 (Vc)`.
    pub fn describe_channels(&self) -> String {
        doubts::channels_named(&self.recording, &self.indices())
    }

    /// The fraction of the recording that has been played, once playing has begun.
    pub fn progress(&self) -> Option<f64> {
        self.playing.as_ref().map(|(stream, _)| stream.progress())
    }

    /// Whether the file's times are exact but uneven, so that `rate_hz` is only their mean.
    pub fn has_uneven_times(&self) -> bool {
        self.recording.has_uneven_times()
    }

    /// What has been played that was beyond the recorder's range.
    pub fn over_range(&self) -> Option<OverRange> {
        self.playing.as_ref()?.0.over_range()
    }

    /// Every warning so far. The list is complete after the last block.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = self.warnings.clone();
        if let Some((stream, watches)) = &self.playing {
            warnings.extend(stream.warnings());
            // Only a balanced fault passes for the nominal level of three phases.
            let other = watches.iter().map(LevelWatch::other_level).reduce(|first, next| next.and(first)).flatten();
            if let Some(other) = other.filter(|_| self.volts_origin == Origin::FirstCycles) {
                warnings.push(format!(
                    "the recording may start inside a fault: its first cycles, taken as nominal, are at {} V, but it \
                     later stays at {} V; if so, give --nominal-volts",
                    rounded(self.settings.grid.nominal_volts),
                    rounded(other)
                ));
            }
        }
        warnings
    }
}

/// Opens a recording, and shows on a terminal how far a long one has been read.
pub(super) fn open_recording(path: &Path, sample_rate: Option<f64>) -> Result<Recording> {
    let progress = Progress::start();
    Recording::open(path, sample_rate, |recording_s| progress.show(None, recording_s))
}
