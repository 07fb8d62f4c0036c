//! All that a board's quality meter says while it is watched.

use std::ops::Range;

use super::row::Row;
use crate::blocks::events::EventKind;
use crate::blocks::quality::{Measurement, Spectra};
use crate::host::analysis::summary::{Event, Interval};
use crate::host::quality::records::{Record, span_of};
use crate::host::quality::trend::Trends;
use crate::host::quality::{Quality, Scope, Standard, Tally, Terms};
use crate::image::telemetry::protocol::Description;

/// Its times are the board's, but go on through a restart.
pub struct Survey {
    pub description: Description,
    tally: Tally,
    trends: Trends,
    events: Vec<Event>,
    is_clipped: bool,
    /// The time that the intervals since the board's last restart cover.
    part: Option<Range<f64>>,
    /// When that restart was.
    origin_s: f64,
    /// Of the last row since then. Each speaks for the time since the one before.
    row_s: Option<f64>,
}

impl Survey {
    /// The first `spectra` tell what the meter measures.
    pub fn new(description: Description, spectra: &Spectra, standard: Standard) -> Self {
        let scope = Scope {
            phases: description.phases,
            nominal_volts: description.nominal_volts.into(),
            nominal_hz: description.nominal_hz.into(),
            is_nominal_declared: true,
            design_orders: spectra.phases[0].harmonics_v.len(),
            lamp_volts: None,
            signalling_hz: spectra.signalling_hz,
            recording: None,
        };
        let (tally, trends) = (Tally::on_terms(scope, Terms { standard, ..Terms::default() }), Trends::default());
        Self {
            description,
            tally,
            trends,
            events: Vec::new(),
            is_clipped: false,
            part: None,
            origin_s: 0.0,
            row_s: None,
        }
    }

    pub fn scope(&self) -> &Scope {
        self.tally.scope()
    }

    /// Returns it with the board's own times.
    pub fn add(&mut self, mut measurement: Measurement) -> Option<Record> {
        let as_sent = Record::of(&measurement, self.scope());
        span_of(&mut measurement).start_s += self.origin_s;
        let record = self.tally.add(&measurement)?;
        self.trends.add(&record);
        if let Record::Interval(interval) = record {
            self.part.get_or_insert(interval.when.start_s..0.0).end = interval.when.end_s();
        }
        as_sent
    }

    pub fn add_row(&mut self, row: &Row) {
        let (end_s, doubts) = (self.origin_s + row.time_s, self.tally.doubts());
        let start_s = self.row_s.replace(end_s).unwrap_or(end_s);
        for (phase, clipped) in row.phases.iter().zip(&mut doubts.clipped) {
            match phase.status {
                "clipped" => clipped.add(start_s..end_s),
                "converter-fault" => doubts.converter_fault.add(start_s..end_s),
                _ => {}
            }
            self.is_clipped |= phase.status == "clipped";
        }
        let kinds = [EventKind::Dip, EventKind::Swell, EventKind::Interruption];
        let kind = kinds.into_iter().find(|kind| Some(kind.name()) == row.event_kind);
        if let (Some(kind), Some(start_s), Some(extreme_v)) = (kind, row.event_start_s, row.event_extreme_v) {
            let interval = Interval { start_s: self.origin_s + start_s, duration_s: row.event_duration_s };
            self.events.push(Event { kind, interval, extreme_v, phases: None, dip_type: None });
        }
    }

    pub fn restart(&mut self) {
        self.row_s = None;
        if let Some(part) = self.part.take() {
            self.origin_s = part.end;
            self.tally.parts.push(part);
        }
    }

    /// With the events that ended meanwhile.
    pub fn finish(mut self) -> (Quality, Trends, Vec<Event>) {
        self.restart();
        (self.tally.finish(self.is_clipped), self.trends, self.events)
    }
}
