//! Gathers the meter's measurements.

use std::ops::Range;

use serde::Serialize;

use super::limits::{self, Judgement};
use super::records::{Frequency, RapidChange, Record, Severity, Spectrum};
use super::{Scope, Statistics, notes};
use crate::blocks::quality::Measurement;

/// All that the meter said. It is `quality` in `run --json`.
#[derive(Debug, Clone, Serialize)]
pub struct Quality {
    /// The highest harmonic order that is given.
    pub orders: usize,
    pub lamp_volts: Option<u32>,
    pub signalling_hz: Option<f64>,
    pub intervals: Statistics,
    pub cycles_150: Statistics,
    pub ten_minutes: Vec<Spectrum>,
    pub frequency_10s: Vec<Frequency>,
    pub pst: Vec<Severity>,
    pub plt: Vec<Severity>,
    pub rapid_changes: Vec<RapidChange>,
    pub limits: Vec<Judgement>,
    /// What is missing and why, and what the limits do not show.
    pub notes: Vec<String>,
    #[serde(skip)]
    pub scope: Scope,
    /// The unbroken stretches of time that were measured.
    #[serde(skip)]
    pub parts: Vec<Range<f64>>,
}

/// Its memory grows only with the 10 s and ten-minute results, and the rapid changes.
pub struct Tally {
    quality: Quality,
    /// For whoever knows them to fill in.
    pub parts: Vec<Range<f64>>,
}

impl Tally {
    pub fn new(scope: Scope) -> Self {
        let quality = Quality {
            orders: scope.orders(),
            lamp_volts: scope.lamp_volts,
            signalling_hz: scope.signalling_hz,
            intervals: Statistics::new(scope.phases),
            cycles_150: Statistics::new(scope.phases),
            ten_minutes: Vec::new(),
            frequency_10s: Vec::new(),
            pst: Vec::new(),
            plt: Vec::new(),
            rapid_changes: Vec::new(),
            limits: Vec::new(),
            notes: Vec::new(),
            scope,
            parts: Vec::new(),
        };
        Self { quality, parts: Vec::new() }
    }

    pub fn scope(&self) -> &Scope {
        &self.quality.scope
    }

    /// Returns what a user may have of it.
    pub fn add(&mut self, measurement: &Measurement) -> Option<Record> {
        Record::of(measurement, self.scope()).inspect(|record| self.add_record(record))
    }

    pub fn add_record(&mut self, record: &Record) {
        let quality = &mut self.quality;
        match record {
            Record::Interval(spectrum) => quality.intervals.add(spectrum),
            Record::Cycles150(spectrum) => quality.cycles_150.add(spectrum),
            Record::TenMinutes(spectrum) => quality.ten_minutes.push(spectrum.clone()),
            Record::Frequency(frequency) => quality.frequency_10s.push(*frequency),
            Record::Pst { values } => quality.pst.extend(values),
            Record::Plt { values } => quality.plt.extend(values),
            Record::RapidChange(change) => quality.rapid_changes.push(*change),
        }
    }

    /// `is_clipped` if the input ever was.
    pub fn finish(self, is_clipped: bool) -> Quality {
        let mut quality = Quality { parts: self.parts, ..self.quality };
        quality.limits = limits::judge(&quality);
        quality.notes = notes::about(&quality, is_clipped);
        quality
    }
}
