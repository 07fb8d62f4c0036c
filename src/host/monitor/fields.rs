//! The names and the order of a row's fields, in JSON and in the log. Scripts depend on both.

use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use super::row::{PHASE_LETTERS, Phase, Row, ThreePhase};

/// A single-phase row is version 1, and does not say so.
const THREE_PHASE_VERSION: u32 = 2;

impl Row {
    /// A row with no values, of three phases or of one.
    pub(crate) fn blank(three_phases: bool) -> Self {
        let phases = vec![Phase::default(); if three_phases { 3 } else { 1 }];
        Self { phases, three_phase: three_phases.then(ThreePhase::default), ..Self::default() }
    }

    pub(super) fn fields(&self) -> Vec<(String, Value)> {
        let mut fields = Vec::new();
        macro_rules! add {
            ($owner:ident: $($field:ident),*) => {
                fields.extend([$((stringify!($field).to_owned(), json!($owner.$field))),*])
            };
        }
        macro_rules! add_each_phase {
            ($($field:ident),*) => {
                $(for (phase, letter) in self.phases.iter().zip(PHASE_LETTERS) {
                    fields.push((self.name_on_phase(stringify!($field), letter), json!(phase.$field)));
                })*
            };
        }
        add!(self: host_time, time_s, status);
        add_each_phase!(true_rms_v);
        add!(self: freq_hz);
        add_each_phase!(rms_v, peak_v);
        add!(self: phase_rad);
        add_each_phase!(fundamental_v);
        if let Some(three) = &self.three_phase {
            add_each_phase!(fundamental_phase_rad);
            add!(three: positive_v, negative_v, zero_v, unbalance_percent, zero_unbalance_percent, rotation);
            add_each_phase!(status, lost, sag, swell);
        } else {
            add!(self: thd_percent, rocof_hz_per_s);
        }
        add!(self: sag, swell, bypass, permit, trip, trip_cause, new_trip);
        add!(self: event_active, event_kind, event_start_s, event_duration_s, event_extreme_v);
        if let Some(three) = &self.three_phase {
            add!(self: event_phases);
            add!(three: cessation, line_to_line);
        }
        add!(self: lost_frames, dropped_reports, dropped_captures, source, nominal_v);
        // A whole number of hertz is written as one.
        let whole_hz = self.nominal_hz.fract() == 0.0;
        fields
            .push(("nominal_hz".into(), if whole_hz { json!(self.nominal_hz as u64) } else { json!(self.nominal_hz) }));
        fields.extend(self.three_phase.as_ref().map(|_| ("version".into(), json!(THREE_PHASE_VERSION))));
        fields
    }

    /// The letter goes before the unit, as in a trace: `peak_a_v`, `sag_a`.
    fn name_on_phase(&self, field: &str, letter: char) -> String {
        match field.rsplit_once('_') {
            _ if self.three_phase.is_none() => field.into(),
            Some((quantity, unit)) => format!("{quantity}_{letter}_{unit}"),
            None => format!("{field}_{letter}"),
        }
    }
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.fields())
    }
}
