//! From the stream of words to results in volts, hertz and seconds.

use super::ORDERS;
use super::results::*;
use crate::Design;

/// When a result was measured.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Span {
    /// From the first sample after reset.
    pub start_s: f64,
    /// A tick can make it shorter than its name says.
    pub duration_s: f64,
    /// It had a dip, a swell or an interruption.
    pub flagged: bool,
}

/// One phase over an interval or an aggregate. An order that the design cannot measure is absent.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct PhaseSpectrum {
    /// The RMS voltage.
    pub rms_v: f64,
    /// The harmonic subgroups, from the fundamental.
    pub harmonics_v: Vec<f64>,
    /// The centred interharmonic subgroup below each of those.
    pub interharmonics_v: Vec<f64>,
    /// Of the orders to 40 that are present. It saturates at 100, and is absent without a fundamental.
    pub thd_percent: Option<f64>,
    /// The level at [`Spectra::signalling_hz`].
    pub signalling_v: Option<f64>,
    /// The highest instantaneous flicker sensation. An aggregate has none, nor has the first half second.
    pub pinst: Option<f64>,
}

/// A 10/12-cycle interval, or an aggregate of them.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Spectra {
    /// When.
    pub span: Span,
    /// 1 for an interval.
    pub intervals: u32,
    /// Each interval followed the mains. One that does not has leakage between its orders.
    pub locked: bool,
    /// One, or three.
    pub phases: Vec<PhaseSpectrum>,
    /// u2, with three phases of which one has a fundamental.
    pub unbalance_percent: Option<f64>,
    /// u0, likewise.
    pub zero_unbalance_percent: Option<f64>,
    /// The design's `quality.signalling_hz`.
    pub signalling_hz: Option<f64>,
}

/// The frequency over 10 s.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Frequency {
    /// When.
    pub span: Span,
    /// Absent unless cycles were counted for half of the time.
    pub hz: Option<f64>,
}

/// Pst or Plt.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Severity {
    /// When.
    pub span: Span,
    /// One for each phase.
    pub values: Vec<f64>,
}

/// A rapid voltage change. Of three phases, each figure is the largest.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct RapidChange {
    /// When. It is never flagged, since a dip or a swell is no rapid change.
    pub span: Span,
    /// ΔUmax: the largest departure from the mean before it.
    pub largest_v: f64,
    /// ΔUss: the size of the change of mean.
    pub settled_v: f64,
}

/// The results of one [`Group`].
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Measurement {
    /// Every 10/12 cycles.
    Interval(Spectra),
    /// Every 15 intervals, and after a tick.
    Cycles150(Spectra),
    /// After the interval in which ten minutes end.
    Minutes10(Spectra),
    /// Every 10 s.
    Frequency(Frequency),
    /// Every ten minutes.
    Pst(Severity),
    /// After every twelfth Pst.
    Plt(Severity),
    /// A second after the change has ended.
    RapidChange(RapidChange),
}

/// A fundamental below this is the converter's noise, so nothing is given as a share of it.
const LEAST_FUNDAMENTAL_COUNTS: f64 = 32.0;

/// Gathers words, and decodes each group as it closes.
#[derive(Debug, Clone)]
pub struct Decoder {
    phases: usize,
    volts_per_count: f64,
    rate_hz: f64,
    words: Vec<u32>,
    /// A recent time in samples, from which the next ones' wraps are counted.
    recent: Option<i64>,
}

impl Decoder {
    /// For the words of this design since its reset.
    pub fn new(design: &Design) -> Self {
        Self::scaled(design.phases(), design.volts_per_count(), design.sample_rate_hz())
    }

    /// The same from what a board says of itself.
    pub fn scaled(phases: usize, volts_per_count: f64, rate_hz: f64) -> Self {
        let phases = if phases == 3 { 3 } else { 1 };
        Self { phases, volts_per_count, rate_hz, words: vec![0; ADDRESSES], recent: None }
    }

    /// Takes the next word, and returns the group that it closes.
    pub fn push(&mut self, ResultWord { address, value }: ResultWord) -> Option<Measurement> {
        *self.words.get_mut(usize::from(address))? = value;
        if usize::from(address) % BLOCK_WORDS != BLOCK_WORDS - 1 {
            return None;
        }
        let group = Group::of(address, self.phases).filter(|group| group.last(self.phases) == address)?;
        let (first, span) = (group.first(self.phases), self.span(address));
        let severity = || Severity {
            span,
            values: (0..self.phases as u16).map(|at| self.number(first + at, FINE_BITS)).collect(),
        };
        Some(match group {
            Group::Interval => Measurement::Interval(self.spectra(group, span)),
            Group::Cycles150 => Measurement::Cycles150(self.spectra(group, span)),
            Group::Minutes10 => Measurement::Minutes10(self.spectra(group, span)),
            Group::Frequency => {
                let (hz, cycles) = (self.number(first, HERTZ_BITS), self.number(first + 1, 0));
                let is_measured = cycles > 0.0 && cycles >= 0.5 * hz * span.duration_s;
                Measurement::Frequency(Frequency { span, hz: is_measured.then_some(hz) })
            }
            Group::Pst => Measurement::Pst(severity()),
            Group::Plt => Measurement::Plt(severity()),
            Group::RapidChange => {
                let (largest_v, settled_v) = (self.volts(first), self.volts(first + 1));
                Measurement::RapidChange(RapidChange { span, largest_v, settled_v })
            }
        })
    }

    fn word(&self, address: u16) -> u32 {
        self.words[usize::from(address)]
    }

    fn number(&self, address: u16, fraction_bits: u32) -> f64 {
        f64::from(self.word(address)) / f64::from(1 << fraction_bits)
    }

    fn volts(&self, address: u16) -> f64 {
        self.number(address, COUNTS_BITS) * self.volts_per_count
    }

    fn span(&mut self, last: u16) -> Span {
        let (start, end) = (self.word(last - START), self.word(last - END));
        let since = |recent: i64| recent + i64::from(end.wrapping_sub(recent as u32) as i32);
        let (ended, samples) = (self.recent.map_or(end.into(), since), end.wrapping_sub(start));
        self.recent = Some(ended);
        Span {
            start_s: (ended - i64::from(samples)) as f64 / self.rate_hz,
            duration_s: f64::from(samples) / self.rate_hz,
            flagged: self.word(last) & FLAGGED != 0,
        }
    }

    fn spectra(&self, group: Group, mut span: Span) -> Spectra {
        let (first, last) = (group.first(self.phases), group.last(self.phases));
        let (status, is_interval) = (self.word(last), group == Group::Interval);
        if is_interval {
            span.start_s += self.number(last - START_FRACTION, FINE_BITS) / self.rate_hz;
            span.duration_s = self.number(last - EXTENT, FINE_BITS) / self.rate_hz;
        }
        let orders = ((status % (1 << SIGNALLING_SHIFT)) >> ORDERS_SHIFT).min(ORDERS as u32) as u16;
        let signalling_hz = Some(f64::from(status >> SIGNALLING_SHIFT) / 10.0).filter(|hz| *hz > 0.0);
        let after_spectra = first + aggregated_words(self.phases);
        let percent = |address: u16| 100.0 * self.number(address, RATIO_BITS);
        let phases: Vec<_> = (0..self.phases as u16)
            .map(|phase| {
                let at = first + phase * PHASE_WORDS;
                let by_order = |from: u16| (0..orders).map(|order| self.volts(from + 2 * order)).collect();
                let has_fundamental = self.number(at + 2, COUNTS_BITS) >= LEAST_FUNDAMENTAL_COUNTS;
                let has_pinst = is_interval && self.word(after_spectra + phase) != 0;
                PhaseSpectrum {
                    rms_v: self.volts(at),
                    interharmonics_v: by_order(at + 1),
                    harmonics_v: by_order(at + 2),
                    thd_percent: has_fundamental.then(|| percent(at + THD_WORD)),
                    signalling_v: signalling_hz.map(|_| self.volts(at + SIGNALLING_WORD)),
                    pinst: has_pinst.then(|| self.number(after_spectra + phase, PINST_BITS)),
                }
            })
            .collect();
        let has_unbalance = self.phases == 3 && phases.iter().any(|phase| phase.thd_percent.is_some());
        Spectra {
            span,
            intervals: if is_interval { 1 } else { self.word(last - EXTENT) },
            locked: status & UNLOCKED == 0,
            phases,
            unbalance_percent: has_unbalance.then(|| percent(after_spectra - 2)),
            zero_unbalance_percent: has_unbalance.then(|| percent(after_spectra - 1)),
            signalling_hz,
        }
    }
}
