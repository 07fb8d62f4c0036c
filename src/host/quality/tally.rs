//! Gathers the meter's measurements.

use std::ops::Range;

use serde::Serialize;

use super::doubts::Doubts;
use super::limits::{self, Judgement};
use super::records::{Frequency, RapidChange, Record, Severity, Spectrum};
use super::voltage::{LastingEvent, VoltageLog};
use super::{Filters, Scope, Standard, Statistics, notes};
use crate::blocks::quality::Measurement;
use crate::settings::EventSettings;

/// What the results are judged by.
#[derive(Debug, Clone, Copy)]
pub struct Terms {
    pub standard: Standard,
    /// Of nominal. The supply is interrupted while every phase is below it.
    pub interruption_percent: f64,
    pub filters: Filters,
}

impl Default for Terms {
    fn default() -> Self {
        let interruption_percent = EventSettings::default().interruption_percent;
        Self { standard: Standard::default(), interruption_percent, filters: Filters::default() }
    }
}

/// All that the meter said. It is `quality` in `run --json`.
#[derive(Debug, Clone, Serialize)]
pub struct Quality {
    /// The highest harmonic order that is given.
    pub orders: usize,
    pub lamp_volts: Option<u32>,
    pub signalling_hz: Option<f64>,
    #[serde(flatten)]
    pub filters: Filters,
    pub intervals: Statistics,
    pub cycles_150: Statistics,
    pub ten_minutes: Vec<Spectrum>,
    pub frequency_10s: Vec<Frequency>,
    pub pst: Vec<Severity>,
    pub plt: Vec<Severity>,
    pub rapid_changes: Vec<RapidChange>,
    pub lasting_events: Vec<LastingEvent>,
    pub standard: Standard,
    pub limits: Vec<Judgement>,
    /// What is missing and why, and what the limits do not show.
    pub notes: Vec<String>,
    #[serde(skip)]
    pub scope: Scope,
    /// The unbroken stretches of time that were measured.
    #[serde(skip)]
    pub parts: Vec<Range<f64>>,
    #[serde(skip)]
    pub(super) doubts: Doubts,
    #[serde(skip)]
    pub(super) voltages: VoltageLog,
}

impl Quality {
    /// Whether the last interval was flagged.
    pub fn ends_in_event(&self) -> bool {
        self.voltages.ends_in_event()
    }
}

/// Its memory grows only with the 10 s and ten-minute results, the rapid changes, the events and the doubts.
pub struct Tally {
    quality: Quality,
    /// For whoever knows them to fill in.
    pub parts: Vec<Range<f64>>,
}

impl Tally {
    pub fn new(scope: Scope) -> Self {
        Self::on_terms(scope, Terms::default())
    }

    pub fn on_terms(scope: Scope, Terms { standard, interruption_percent, filters }: Terms) -> Self {
        let quality = Quality {
            orders: scope.orders(),
            lamp_volts: scope.lamp_volts,
            signalling_hz: scope.signalling_hz,
            filters,
            intervals: Statistics::new(scope.phases),
            cycles_150: Statistics::new(scope.phases),
            ten_minutes: Vec::new(),
            frequency_10s: Vec::new(),
            pst: Vec::new(),
            plt: Vec::new(),
            rapid_changes: Vec::new(),
            lasting_events: Vec::new(),
            standard,
            limits: Vec::new(),
            notes: Vec::new(),
            scope,
            parts: Vec::new(),
            doubts: Doubts::default(),
            voltages: VoltageLog::new(scope.nominal_volts * interruption_percent / 100.0),
        };
        Self { quality, parts: Vec::new() }
    }

    pub fn scope(&self) -> &Scope {
        &self.quality.scope
    }

    /// For whoever knows them to add to.
    pub fn doubts(&mut self) -> &mut Doubts {
        &mut self.quality.doubts
    }

    /// Returns what a user may have of it.
    pub fn add(&mut self, measurement: &Measurement) -> Option<Record> {
        Record::of(measurement, self.scope()).inspect(|record| self.add_record(record))
    }

    pub fn add_record(&mut self, record: &Record) {
        let quality = &mut self.quality;
        match record {
            Record::Interval(spectrum) => {
                quality.intervals.add(spectrum);
                quality.voltages.add(spectrum);
                if !spectrum.locked && !spectrum.when.flagged {
                    quality.doubts.unlocked.add(spectrum.when.span());
                }
            }
            Record::Cycles150(spectrum) => quality.cycles_150.add(spectrum),
            Record::TenMinutes(spectrum) => {
                quality.ten_minutes.push(spectrum.clone());
                quality.voltages.end_ten_minutes();
            }
            Record::Frequency(frequency) => quality.frequency_10s.push(*frequency),
            Record::Pst { values } => quality.pst.extend(values),
            Record::Plt { values } => quality.plt.extend(values),
            Record::RapidChange(change) => quality.rapid_changes.push(*change),
        }
    }

    /// `is_clipped` if the input ever was.
    pub fn finish(self, is_clipped: bool) -> Quality {
        let mut quality = Quality { parts: self.parts, ..self.quality };
        quality.lasting_events = quality.voltages.find_lasting_events();
        quality.limits = limits::judge(&quality);
        quality.notes = notes::about(&quality, is_clipped);
        quality
    }
}
