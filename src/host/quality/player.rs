//! Plays a recording through the meter.

use std::collections::VecDeque;
use std::ops::Range;

use anyhow::{Context, Result};

use super::flags::Flags;
use super::meter::Meter;
use super::records::span_of;
use super::timeline::Timeline;
use crate::Design;
use crate::blocks::quality::{Decoder, Inputs, Measurement, ResultWord};
use crate::host::analysis::engine::{Conversions, Engine, FrontEnd};
use crate::host::recording::Stream;

/// An interval of the nominal frequency, and more than the longest.
const NOMINAL_INTERVAL_S: f64 = 0.2;
const LONGEST_INTERVAL_S: f64 = 0.25;
const TEN_MINUTES_S: f64 = 600.0;
/// The meter gives an interval within so many samples of its end.
const TAIL_SAMPLES: usize = 32;
/// Intervals start a few samples late, so one that ends as far beyond a recording still counts.
const OVERHANG_SAMPLES: f64 = 4.5;

pub struct Player {
    design: Design,
    stream: Stream,
    front_end: FrontEnd,
    meter: Meter,
}

/// What only playing the recording shows.
pub struct Played {
    /// Its unbroken parts.
    pub parts: Vec<Range<f64>>,
    /// The time beyond the recorder's range, gathered at the start of each block.
    pub over_range: Timeline,
}

impl Player {
    /// `stream` has the design's conversion rate.
    pub fn new(design: &Design, engine: Engine, stream: Stream) -> Result<Self> {
        let (front_end, meter) = (FrontEnd::new(design, engine)?, Meter::new(design, engine)?);
        Ok(Self { design: design.clone(), stream, front_end, meter })
    }

    /// Gives `take` each measurement, timed on the recording's axis.
    pub fn play(self, mut flags: Flags, mut take: impl FnMut(Measurement) -> Result<()>) -> Result<Played> {
        let Self { design, mut stream, mut front_end, mut meter } = self;
        let (mut part, mut parts, mut inputs) = (None::<Part>, Vec::new(), Vec::new());
        let sample_s = 1.0 / design.sample_rate_hz();
        let (mut over_range, mut over_range_s) = (Timeline::default(), 0.0);
        while let Some(block) = stream.next_block()? {
            if let Some(ended) = part.take_if(|_| block.starts_segment) {
                parts.push(ended.finish(&mut meter, &mut take)?);
                meter.reset();
            }
            let part = part.get_or_insert_with(|| Part::new(&design, block.start_s));
            let conversions = Conversions::new(&design, &block);
            let (start_s, codes) = front_end.samples(&conversions)?;
            inputs.clear();
            for (index, codes) in codes.chunks_exact(design.phases()).enumerate() {
                let [sample_a, sample_b, sample_c] = [0, 1, 2].map(|phase| codes.get(phase).copied().unwrap_or(0));
                let flagged = flags.at(start_s + index as f64 * sample_s)?;
                inputs.push(Inputs { sample_a, sample_b, sample_c, flagged, tick: false });
            }
            part.play(&mut meter, &inputs, false)?.into_iter().try_for_each(&mut take)?;
            if let Some(so_far) = stream.over_range().filter(|so_far| so_far.total_s > over_range_s) {
                over_range.add(start_s..start_s + so_far.total_s - over_range_s);
                over_range_s = so_far.total_s;
            }
        }
        parts.extend(part.map(|last| last.finish(&mut meter, &mut take)).transpose()?);
        flags.finish()?;
        front_end.finish()?;
        meter.finish()?;
        Ok(Played { parts, over_range })
    }
}

/// An unbroken part of the recording, before which the meter is reset.
struct Part {
    start_s: f64,
    rate_hz: f64,
    samples: u64,
    decoder: Decoder,
    /// At least the last interval's.
    recent: VecDeque<Inputs>,
    interval_s: f64,
    ten_minute_values: u64,
}

impl Part {
    fn new(design: &Design, start_s: f64) -> Self {
        Self {
            start_s,
            rate_hz: design.sample_rate_hz(),
            samples: 0,
            decoder: Decoder::new(design),
            recent: VecDeque::new(),
            interval_s: NOMINAL_INTERVAL_S,
            ten_minute_values: 0,
        }
    }

    fn length_s(&self) -> f64 {
        self.samples as f64 / self.rate_hz
    }

    fn samples_in(&self, seconds: f64) -> usize {
        (seconds * self.rate_hz).round() as usize
    }

    fn play(&mut self, meter: &mut Meter, inputs: &[Inputs], catch_up: bool) -> Result<Vec<Measurement>> {
        self.samples += inputs.len() as u64;
        self.recent.extend(inputs);
        self.recent.drain(..self.recent.len().saturating_sub(self.samples_in(LONGEST_INTERVAL_S)));
        let words =
            meter.play(inputs, catch_up).with_context(|| format!("by {:.3} s", self.start_s + self.length_s()))?;
        Ok(words.into_iter().filter_map(|word| self.decode(word)).collect())
    }

    fn decode(&mut self, word: ResultWord) -> Option<Measurement> {
        let mut measurement = self.decoder.push(word)?;
        match &measurement {
            Measurement::Interval(interval) => self.interval_s = interval.span.duration_s,
            Measurement::Minutes10(_) => self.ten_minute_values += 1,
            _ => {}
        }
        span_of(&mut measurement).start_s += self.start_s;
        Some(measurement)
    }

    /// Also gives what has ended but waits for more samples: an interval needs a few, and ten minutes need the rest of
    /// their last interval. Those samples repeat the ones an interval earlier, in either engine.
    fn finish(mut self, meter: &mut Meter, take: &mut impl FnMut(Measurement) -> Result<()>) -> Result<Range<f64>> {
        self.play(meter, &[], true)?.into_iter().try_for_each(&mut *take)?;
        let end_s = self.start_s + self.length_s();
        let is_closing = self.samples / self.samples_in(TEN_MINUTES_S) as u64 > self.ten_minute_values;
        if let Some(first) = self.recent.len().checked_sub(self.samples_in(self.interval_s)) {
            let length = TAIL_SAMPLES + if is_closing { self.samples_in(LONGEST_INTERVAL_S) } else { 0 };
            let repeated: Vec<Inputs> = self.recent.range(first..).copied().cycle().take(length).collect();
            for measurement in self.play(meter, &repeated, true)? {
                let is_recorded = match &measurement {
                    Measurement::Interval(spectra) | Measurement::Cycles150(spectra) => {
                        spectra.span.start_s + spectra.span.duration_s <= end_s + OVERHANG_SAMPLES / self.rate_hz
                    }
                    Measurement::Minutes10(_) => is_closing,
                    _ => false,
                };
                if is_recorded {
                    take(measurement)?;
                }
            }
        }
        Ok(self.start_s..end_s)
    }
}
