//! A report in volts, hertz and seconds: one JSON line, or one row of the log.

use std::f64::consts::TAU;
use std::time::SystemTime;

use super::supply::{Event, Supply};
use crate::host::render::number::rounded;
use crate::image::telemetry::protocol::{Report, Source};

/// Enough to recover any port's bits, without the noise of single precision.
const VOLT_DIGITS: usize = 6;
const FINE_DIGITS: usize = 9;
/// The gravest first.
const STATUSES: [&str; 7] = ["converter-fault", "overrun", "stuck", "lost-phase", "no-signal", "clipped", "settling"];

/// Now, in UTC.
pub(super) fn host_time() -> String {
    humantime::format_rfc3339_millis(SystemTime::now().max(SystemTime::UNIX_EPOCH)).to_string()
}

/// A value that is not valid is absent.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Row {
    pub host_time: String,
    /// From the board's first sample.
    pub time_s: f64,
    /// The gravest of the phases'.
    pub status: &'static str,
    pub phases: Vec<Phase>,
    /// Absent with one phase.
    pub three_phase: Option<ThreePhase>,
    pub freq_hz: Option<f64>,
    pub phase_rad: Option<f64>,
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
    /// Such as `ac`.
    pub event_phases: Option<String>,
    pub lost_frames: u64,
    pub dropped_reports: u64,
    pub dropped_captures: u64,
    pub source: &'static str,
    pub nominal_v: f64,
    pub nominal_hz: f64,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Phase {
    pub status: &'static str,
    pub true_rms_v: Option<f64>,
    pub rms_v: Option<f64>,
    pub peak_v: Option<f64>,
    pub fundamental_v: Option<f64>,
    pub fundamental_phase_rad: Option<f64>,
    pub sag: bool,
    pub swell: bool,
    pub lost: bool,
}

/// What only three phases have.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct ThreePhase {
    pub positive_v: Option<f64>,
    pub negative_v: Option<f64>,
    pub zero_v: Option<f64>,
    pub unbalance_percent: Option<f64>,
    pub zero_unbalance_percent: Option<f64>,
    pub rotation: Option<&'static str>,
    pub cessation: bool,
    pub line_to_line: bool,
}

pub const PHASE_LETTERS: [char; 3] = ['a', 'b', 'c'];

impl Row {
    /// What `report` says alone. `sample` is its sample's number from 0, without the wrap of `sample_count`.
    pub(super) fn new(report: &Report<Supply>, sample: i64) -> Self {
        let (readings, design) = (&report.readings.whole, &report.description);
        let phases: Vec<_> = (0..report.readings.phases.len()).map(|index| report.phase(index)).collect();
        let gravest = STATUSES.into_iter().find(|status| phases.iter().any(|phase| phase.status == *status));
        let switches = !report.converter_fault && design.source != Source::SelfTest;
        Self {
            host_time: host_time(),
            time_s: report.seconds(sample),
            status: gravest.unwrap_or("ok"),
            phases,
            three_phase: report.three_phase(),
            freq_hz: report.fine(readings.frequency_valid, readings.frequency.to_num()),
            phase_rad: report.fine(readings.locked, readings.phase.to_num::<f64>() * TAU),
            thd_percent: report.fine(readings.thd_valid, readings.thd.to_num::<f64>() * 100.0),
            rocof_hz_per_s: report.fine(readings.rocof_valid, readings.rocof.to_num()),
            sag: readings.sag,
            swell: readings.swell,
            bypass: readings.bypass && switches,
            permit: readings.permit && switches,
            trip: readings.trip,
            trip_cause: readings.trip.then(|| readings.trip_cause.name()),
            event_active: report.readings.events.iter().any(|event| event.active),
            source: design.source(),
            nominal_v: rounded(design.nominal_volts.into(), VOLT_DIGITS),
            nominal_hz: rounded(design.nominal_hz.into(), VOLT_DIGITS),
            ..Self::default()
        }
    }

    /// This row with one of the events that `report` describes.
    pub(super) fn with_event(&self, event: &Event, report: &Report<Supply>, sample: i64) -> Self {
        let age = report.readings.whole.sample_count.wrapping_sub(event.start);
        let involved = (0..).zip(PHASE_LETTERS).filter(|(bit, _)| event.phases >> bit & 1 == 1);
        Self {
            event_kind: Some(event.kind.name()),
            event_start_s: Some(report.seconds(sample - i64::from(age))),
            event_duration_s: Some(report.seconds(event.duration.into())),
            event_extreme_v: Some(report.volts(event.extreme)),
            event_phases: self.three_phase.is_some().then(|| involved.map(|(_, letter)| letter).collect()),
            ..self.clone()
        }
    }
}

impl Report<Supply> {
    fn phase(&self, index: usize) -> Phase {
        let readings = &self.readings.phases[index];
        let lost = self.readings.three_phase.is_some_and(|all| [all.lost_a, all.lost_b, all.lost_c][index]);
        let no_signal = readings.true_rms_valid && !readings.signal;
        let conditions =
            [self.converter_fault, self.overrun, readings.stuck, lost, no_signal, readings.clipped, !readings.settled];
        Phase {
            status: STATUSES.into_iter().zip(conditions).find(|(_, holds)| *holds).map_or("ok", |(name, _)| name),
            true_rms_v: self.voltage(readings.true_rms_valid, readings.true_rms),
            rms_v: self.voltage(readings.rms_valid, readings.rms),
            peak_v: self.voltage(readings.peak_valid, readings.peak),
            fundamental_v: self.voltage(readings.frequency_valid, readings.fundamental),
            fundamental_phase_rad: self
                .fine(readings.frequency_valid, readings.fundamental_phase.to_num::<f64>() * TAU),
            sag: readings.sag,
            swell: readings.swell,
            lost,
        }
    }

    fn three_phase(&self) -> Option<ThreePhase> {
        let readings = self.readings.three_phase?;
        let valid = readings.phasors_valid;
        Some(ThreePhase {
            positive_v: self.voltage(valid, readings.positive_sequence),
            negative_v: self.voltage(valid, readings.negative_sequence),
            zero_v: self.voltage(valid, readings.zero_sequence),
            unbalance_percent: self.fine(valid, readings.unbalance.to_num::<f64>() * 100.0),
            zero_unbalance_percent: self.fine(valid, readings.zero_unbalance.to_num::<f64>() * 100.0),
            rotation: readings.rotation.name().filter(|_| !self.converter_fault),
            cessation: readings.cessation,
            line_to_line: self.description.line_to_line,
        })
    }

    /// What the core makes of a broken converter's bits is not a reading.
    fn trusted(&self, valid: bool, value: f64) -> Option<f64> {
        (valid && !self.converter_fault).then_some(value)
    }

    fn voltage(&self, valid: bool, counts: u16) -> Option<f64> {
        self.trusted(valid, self.volts(counts))
    }

    fn fine(&self, valid: bool, value: f64) -> Option<f64> {
        self.trusted(valid, rounded(value, FINE_DIGITS))
    }

    fn volts(&self, counts: u16) -> f64 {
        rounded(f64::from(counts) * f64::from(self.description.volts_per_count), VOLT_DIGITS)
    }

    fn seconds(&self, samples: i64) -> f64 {
        samples as f64 / self.description.sample_rate_hz()
    }
}
