//! A report in volts, hertz and seconds: one JSON line, or one row of the log.

use std::f64::consts::TAU;
use std::time::SystemTime;

use serde::Serialize;

use crate::host::render::number::rounded;
use crate::image::telemetry::protocol::{Report, Source};

/// Enough to recover any port's bits, without the noise of single precision.
const VOLT_DIGITS: usize = 6;
const FINE_DIGITS: usize = 9;

/// Scripts depend on these names and their order. A value that is not valid is absent.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
pub struct Row {
    pub host_time: String,
    /// From the board's first sample.
    pub time_s: f64,
    pub status: &'static str,
    pub true_rms_v: Option<f64>,
    pub freq_hz: Option<f64>,
    pub rms_v: Option<f64>,
    pub peak_v: Option<f64>,
    pub phase_rad: Option<f64>,
    pub fundamental_v: Option<f64>,
    pub thd_percent: Option<f64>,
    pub rocof_hz_per_s: Option<f64>,
    pub sag: bool,
    pub swell: bool,
    pub bypass: bool,
    pub permit: bool,
    pub trip: bool,
    pub trip_cause: Option<&'static str>,
    /// True in one row for each trip.
    pub new_trip: bool,
    pub event_active: bool,
    /// The `event_` values below are in one row for each event, when it has ended.
    pub event_kind: Option<&'static str>,
    pub event_start_s: Option<f64>,
    pub event_duration_s: Option<f64>,
    pub event_extreme_v: Option<f64>,
    pub lost_frames: u64,
    pub dropped_reports: u64,
    pub dropped_captures: u64,
    pub source: &'static str,
    pub nominal_v: f64,
    pub nominal_hz: u8,
}

impl Row {
    /// What `report` says alone. `sample` is its sample's number from 0, without the wrap of `sample_count`.
    pub(super) fn new(report: &Report, sample: i64) -> Self {
        let (readings, design) = (&report.readings, &report.description);
        // What the core makes of a broken converter's bits is not a reading.
        let trusted = |valid: bool, value: f64| (valid && !report.converter_fault).then_some(value);
        let fine = |valid: bool, value: f64| trusted(valid, rounded(value, FINE_DIGITS));
        let switches = !report.converter_fault && design.source != Source::SelfTest;
        Self {
            host_time: humantime::format_rfc3339_millis(SystemTime::now().max(SystemTime::UNIX_EPOCH)).to_string(),
            time_s: seconds(report, sample),
            status: status(report),
            true_rms_v: trusted(readings.true_rms_valid, volts(report, readings.true_rms)),
            freq_hz: fine(readings.frequency_valid, readings.frequency.to_num()),
            rms_v: trusted(readings.rms_valid, volts(report, readings.rms)),
            peak_v: trusted(readings.peak_valid, volts(report, readings.peak)),
            phase_rad: fine(readings.locked, readings.phase.to_num::<f64>() * TAU),
            fundamental_v: trusted(readings.frequency_valid, volts(report, readings.fundamental)),
            thd_percent: fine(readings.thd_valid, readings.thd.to_num::<f64>() * 100.0),
            rocof_hz_per_s: fine(readings.rocof_valid, readings.rocof.to_num()),
            sag: readings.sag,
            swell: readings.swell,
            bypass: readings.bypass && switches,
            permit: readings.permit && switches,
            trip: readings.trip,
            trip_cause: readings.trip.then(|| readings.trip_cause.name()),
            event_active: readings.event_active,
            source: design.source(),
            nominal_v: rounded(design.nominal_volts.into(), VOLT_DIGITS),
            nominal_hz: design.nominal_hz as u8,
            ..Self::default()
        }
    }

    /// Adds the event that `report` describes.
    pub(super) fn add_event(&mut self, report: &Report, sample: i64) {
        let readings = &report.readings;
        let age = readings.sample_count.wrapping_sub(readings.event_start);
        self.event_kind = Some(readings.event_kind.name());
        self.event_start_s = Some(seconds(report, sample - i64::from(age)));
        self.event_duration_s = Some(seconds(report, readings.event_duration.into()));
        self.event_extreme_v = Some(volts(report, readings.event_extreme));
    }
}

fn volts(report: &Report, counts: u16) -> f64 {
    rounded(f64::from(counts) * f64::from(report.description.volts_per_count), VOLT_DIGITS)
}

fn seconds(report: &Report, samples: i64) -> f64 {
    samples as f64 / report.description.sample_rate_hz()
}

/// The gravest thing that is true of the input.
fn status(report: &Report) -> &'static str {
    let readings = &report.readings;
    let conditions = [
        (report.converter_fault, "converter-fault"),
        (report.overrun, "overrun"),
        (readings.stuck, "stuck"),
        (readings.true_rms_valid && !readings.signal, "no-signal"),
        (readings.clipped, "clipped"),
        (!readings.settled, "settling"),
    ];
    conditions.into_iter().find(|(holds, _)| *holds).map_or("ok", |(_, name)| name)
}
