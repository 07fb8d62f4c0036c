//! The meter's measurements as a user gets them, without the figures that their sampling does not support.
//!
//! These types are formats of `run --quality --json` and `monitor --json`.

use std::ops::Range;

use serde::Serialize;

use super::scope::{Scope, THD_ORDERS};
use crate::blocks::quality::{self, Measurement, PhaseSpectrum, Span};
use crate::host::analysis::summary::digits::{optional_reading, reading, readings_by_order, time};

#[derive(Debug, Clone, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Record {
    Interval(Spectrum),
    #[serde(rename = "cycles_150")]
    Cycles150(Spectrum),
    TenMinutes(Spectrum),
    #[serde(rename = "frequency_10s")]
    Frequency(Frequency),
    Pst {
        values: Vec<Severity>,
    },
    Plt {
        values: Vec<Severity>,
    },
    RapidChange(RapidChange),
}

#[derive(Debug, Clone, Copy, Default, Serialize)]
pub struct When {
    #[serde(serialize_with = "time")]
    pub start_s: f64,
    #[serde(serialize_with = "time")]
    pub duration_s: f64,
    /// It had a dip, a swell or an interruption.
    pub flagged: bool,
}

impl When {
    pub fn end_s(&self) -> f64 {
        self.start_s + self.duration_s
    }

    pub fn span(&self) -> Range<f64> {
        self.start_s..self.end_s()
    }
}

impl From<Span> for When {
    fn from(Span { start_s, duration_s, flagged }: Span) -> Self {
        Self { start_s, duration_s, flagged }
    }
}

/// An interval, or an aggregate of them.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Spectrum {
    #[serde(flatten)]
    pub when: When,
    pub locked: bool,
    pub phases: Vec<Phase>,
    #[serde(serialize_with = "optional_reading")]
    pub unbalance_percent: Option<f64>,
    #[serde(serialize_with = "optional_reading")]
    pub zero_unbalance_percent: Option<f64>,
}

#[derive(Debug, Clone, Default, Serialize)]
pub struct Phase {
    /// From 1.
    pub phase: usize,
    #[serde(serialize_with = "reading")]
    pub rms_v: f64,
    #[serde(serialize_with = "optional_reading")]
    pub thd_percent: Option<f64>,
    #[serde(serialize_with = "optional_reading")]
    pub pinst: Option<f64>,
    #[serde(serialize_with = "optional_reading")]
    pub signalling_v: Option<f64>,
    /// From the fundamental, as far as they are given.
    #[serde(serialize_with = "readings_by_order")]
    pub harmonics_v: Vec<f64>,
    /// The one below each of those.
    #[serde(serialize_with = "readings_by_order")]
    pub interharmonics_v: Vec<f64>,
    /// Otherwise there is only noise, and nothing is given as a share of it.
    #[serde(skip)]
    pub has_fundamental: bool,
}

impl Phase {
    /// A harmonic in per cent of the fundamental.
    pub fn percent(&self, order: usize) -> Option<f64> {
        let volts = self.harmonics_v.get(order - 1).filter(|_| self.has_fundamental)?;
        Some(100.0 * volts / self.harmonics_v[0])
    }
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Frequency {
    #[serde(flatten)]
    pub when: When,
    #[serde(serialize_with = "optional_reading")]
    pub hz: Option<f64>,
}

/// One phase's Pst or Plt.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Severity {
    #[serde(flatten)]
    pub when: When,
    pub phase: usize,
    #[serde(serialize_with = "reading")]
    pub value: f64,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct RapidChange {
    #[serde(serialize_with = "time")]
    pub start_s: f64,
    #[serde(serialize_with = "time")]
    pub duration_s: f64,
    /// ΔUmax and ΔUss.
    #[serde(serialize_with = "reading")]
    pub largest_v: f64,
    #[serde(serialize_with = "reading")]
    pub settled_v: f64,
}

impl Record {
    pub fn of(measurement: &Measurement, scope: &Scope) -> Option<Self> {
        let severities = |severity: &quality::Severity| {
            let each = |(phase, &value)| Severity { when: severity.span.into(), phase, value };
            scope.has_flicker().then(|| (1..).zip(&severity.values).map(each).collect())
        };
        Some(match measurement {
            Measurement::Interval(spectra) => Self::Interval(Spectrum::of(spectra, scope)),
            Measurement::Cycles150(spectra) => Self::Cycles150(Spectrum::of(spectra, scope)),
            Measurement::Minutes10(spectra) => Self::TenMinutes(Spectrum::of(spectra, scope)),
            Measurement::Frequency(quality::Frequency { span, hz }) => {
                Self::Frequency(Frequency { when: (*span).into(), hz: *hz })
            }
            Measurement::Pst(severity) => Self::Pst { values: severities(severity)? },
            Measurement::Plt(severity) => Self::Plt { values: severities(severity)? },
            &Measurement::RapidChange(quality::RapidChange { span, largest_v, settled_v }) => {
                let Span { start_s, duration_s, .. } = span;
                Self::RapidChange(RapidChange { start_s, duration_s, largest_v, settled_v })
            }
        })
    }
}

impl Spectrum {
    fn of(spectra: &quality::Spectra, scope: &Scope) -> Self {
        let orders =
            scope.orders_at(f64::from(scope.cycles()) * f64::from(spectra.intervals) / spectra.span.duration_s);
        let given = |volts: &[f64]| volts.iter().copied().take(orders).collect();
        let phase = |(phase, own): (usize, &PhaseSpectrum)| Phase {
            phase,
            rms_v: own.rms_v,
            thd_percent: own.thd_percent.filter(|_| orders >= THD_ORDERS),
            pinst: own.pinst.filter(|_| scope.has_flicker()),
            signalling_v: own.signalling_v.filter(|_| scope.has_signalling()),
            harmonics_v: given(&own.harmonics_v),
            interharmonics_v: given(&own.interharmonics_v),
            has_fundamental: own.thd_percent.is_some(),
        };
        Self {
            when: spectra.span.into(),
            locked: spectra.locked,
            phases: (1..).zip(&spectra.phases).map(phase).collect(),
            unbalance_percent: spectra.unbalance_percent.filter(|_| orders > 0),
            zero_unbalance_percent: spectra.zero_unbalance_percent.filter(|_| orders > 0),
        }
    }
}

pub fn span_of(measurement: &mut Measurement) -> &mut Span {
    match measurement {
        Measurement::Interval(spectra) | Measurement::Cycles150(spectra) | Measurement::Minutes10(spectra) => {
            &mut spectra.span
        }
        Measurement::Frequency(frequency) => &mut frequency.span,
        Measurement::Pst(severity) | Measurement::Plt(severity) => &mut severity.span,
        Measurement::RapidChange(change) => &mut change.span,
    }
}
