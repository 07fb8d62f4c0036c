//! From a table in engineering units to checked levels and timers.

use std::ops::Range;

use super::profile::Rule;
use super::{Limit, Profile, ProtectionSettings, TripCause};
use crate::error::check_range;
use crate::scale::{Scale, TRACKED_RANGE};
use crate::{Error, Settings};

/// With the reconnect timer, as many as the hardware walks through in 15 clocks.
pub(super) const MOST_ROWS: usize = 12;
/// Fraction bits of a frequency that are compared: about a millihertz.
pub(super) const HERTZ_BITS: u32 = 10;
/// What a 27-bit timer holds at the highest sample rate.
const LONGEST_S: f64 = 3_600.0;
/// How far ahead of its limit a slow row trips, which leaves the estimators time to settle after a step.
const LEAD_S: f64 = 0.09;
/// The prefilter's delay, and the samples at the edge of a fractional window.
const VOLTAGE_SLACK_S: f64 = 0.001;
/// Nominal cycles for which the core sees a frequency stand after a large step, before it calls it known.
const STANDING_CYCLES: f64 = 1.5;

/// A row in the hardware's units.
#[derive(Debug, Clone, Copy)]
pub(super) struct Row {
    pub cause: TripCause,
    /// In counts, or in hertz with [`HERTZ_BITS`]. A reading at the level is not beyond it.
    pub level: u32,
    /// Samples from the first reading beyond the level to the trip.
    pub delay: u32,
}

#[derive(Debug, Clone)]
pub(crate) struct Params {
    pub(super) rows: Vec<Row>,
    /// No reading in these two ranges is beyond any row.
    pub(super) normal_rms: Range<u32>,
    pub(super) normal_frequency: Range<u32>,
    /// Samples from the first normal reading to the permit.
    pub(super) reconnect: u32,
}

impl Params {
    /// `frequency_delay_s` is the longest that a step in frequency takes to show.
    pub fn new(settings: &Settings, scale: &Scale, frequency_delay_s: f64) -> Result<Self, Error> {
        let protection = &settings.protection;
        let profile = protection.profile_at(scale.nominal_hz);
        let mut table = profile.table(scale.nominal_hz);
        table.rules.extend(custom_rules(protection, profile)?);
        let rows = table.rules.iter().enumerate().map(|(index, &rule)| match profile {
            Profile::Custom => row(&format!("protection.limits[{}]", index + 1), rule, frequency_delay_s, scale),
            _ => row(profile.name(), rule, frequency_delay_s, scale).map_err(|_| beyond_full_scale(profile, rule.1)),
        });
        let rows = rows.collect::<Result<Vec<Row>, Error>>()?;

        let (voltage, frequency): (Vec<Rule>, Vec<Rule>) = table.rules.iter().partition(|rule| !rule.0.is_frequency());
        let name = "protection.normal_percent";
        let [low, high] = band(name, protection.normal_percent, table.normal_percent, &voltage, [1.0, 100.0, 400.0])?;
        let normal_rms = scale.rms_level(name, low)?.into()..u32::from(scale.rms_level(name, high)?) + 1;
        let span = [TRACKED_RANGE.0, 1.0, TRACKED_RANGE.1].map(|fraction| fraction * scale.nominal_hz);
        let [low, high] = band("protection.normal_hz", protection.normal_hz, table.normal_hz, &frequency, span)?;

        let reconnect_s = protection.reconnect_s.unwrap_or(table.reconnect_s);
        check_range("protection.reconnect_s", reconnect_s, 0.0..=LONGEST_S)?;
        let reconnect = (reconnect_s * scale.rate_hz).ceil() as u32;
        Ok(Self { rows, normal_rms, normal_frequency: hertz(low)..hertz(high) + 1, reconnect })
    }

    pub fn latency(&self) -> u32 {
        self.rows.len() as u32 + 3
    }
}

fn hertz(hz: f64) -> u32 {
    (hz * f64::from(1 << HERTZ_BITS)).round() as u32
}

fn custom_rules(protection: &ProtectionSettings, profile: Profile) -> Result<Vec<Rule>, Error> {
    let refuse = |problem: String| Err(Error::setting("protection.limits", problem));
    match (profile, protection.limits.len()) {
        (Profile::Custom, 0) => refuse("the \"custom\" profile has no rows; add some, or use profile \"none\"".into()),
        (Profile::Custom, rows) if rows > MOST_ROWS => refuse(format!("{rows} rows are too many; use {MOST_ROWS}")),
        (Profile::Custom, _) | (_, 0) => (1..).zip(&protection.limits).map(custom_rule).collect(),
        _ => refuse(format!("profile {:?} would ignore them; remove them, or use profile \"custom\"", profile.name())),
    }
}

fn custom_rule((number, limit): (usize, &Limit)) -> Result<Rule, Error> {
    let (cause, level) = match (limit.below_percent, limit.above_percent, limit.below_hz, limit.above_hz) {
        (Some(level), None, None, None) => (TripCause::Undervoltage, level),
        (None, Some(level), None, None) => (TripCause::Overvoltage, level),
        (None, None, Some(level), None) => (TripCause::Underfrequency, level),
        (None, None, None, Some(level)) => (TripCause::Overfrequency, level),
        _ => {
            let advice = "give exactly one of `below_percent`, `above_percent`, `below_hz` and `above_hz`";
            return Err(Error::setting(format!("protection.limits[{number}]"), advice));
        }
    };
    Ok((cause, level, limit.within_s))
}

fn row(name: &str, (cause, level, within_s): Rule, frequency_delay_s: f64, scale: &Scale) -> Result<Row, Error> {
    let (lowest_hz, highest_hz) = (TRACKED_RANGE.0 * scale.nominal_hz, TRACKED_RANGE.1 * scale.nominal_hz);
    let (key, range) = match cause {
        TripCause::Undervoltage => ("below_percent", 1.0..=99.0),
        TripCause::Overvoltage => ("above_percent", 101.0..=400.0),
        TripCause::Underfrequency => ("below_hz", lowest_hz + 1.0..=scale.nominal_hz - 0.01),
        _ => ("above_hz", scale.nominal_hz + 0.01..=highest_hz - 1.0),
    };
    let key = format!("{name}.{key}");
    check_range(&key, level, range)?;
    let level = if cause.is_frequency() { hertz(level) } else { scale.rms_level(&key, level)?.into() };

    let (estimator_s, standing_s) = match cause.is_frequency() {
        true => (frequency_delay_s, STANDING_CYCLES / scale.nominal_hz),
        false => (scale.longest_period() / scale.rate_hz + VOLTAGE_SLACK_S, 0.0),
    };
    // The timer runs while the frequency stands, so that time bounds the limit but does not add to the lead.
    let (key, shortest_s) = (format!("{name}.within_s"), ((estimator_s + standing_s) * 1e3 - 1e-6).ceil() / 1e3);
    if within_s < shortest_s {
        let problem = format!("{within_s} s is shorter than the estimator's delay; use at least {shortest_s}");
        return Err(Error::setting(key, problem));
    }
    check_range(&key, within_s, shortest_s..=LONGEST_S)?;
    // A fast row keeps half its time, so that it rides through what is shorter than that.
    let lead_s = (within_s / 2.0).min(LEAD_S).max(estimator_s);
    Ok(Row { cause, level, delay: ((within_s - lead_s) * scale.rate_hz) as u32 })
}

/// Only the converter's range can rule out a grid code's row. The user did not write it, so the advice is about that.
fn beyond_full_scale(profile: Profile, percent: f64) -> Error {
    let advice = "set `sampling.full_scale_peaks` to 1.5, or use profile \"none\"";
    Error::setting(
        "protection.profile",
        format!("{:?} trips at {percent}%, beyond full scale; {advice}", profile.name()),
    )
}

/// The normal band: the user's, which must not reach beyond any of `rules`, or the profile's cut down to them.
fn band(
    name: &str,
    chosen: Option<[f64; 2]>,
    default: [f64; 2],
    rules: &[Rule],
    [lowest, nominal, highest]: [f64; 3],
) -> Result<[f64; 2], Error> {
    let floor = rules.iter().filter(|rule| !rule.0.is_over()).map(|rule| rule.1).fold(lowest, f64::max);
    let ceiling = rules.iter().filter(|rule| rule.0.is_over()).map(|rule| rule.1).fold(highest, f64::min);
    match chosen {
        None => Ok([default[0].max(floor), default[1].min(ceiling)]),
        Some([low, high]) if floor <= low && low < nominal && nominal < high && high <= ceiling => Ok([low, high]),
        Some([low, high]) => Err(Error::setting(
            name,
            format!(
                "[{low}, {high}] must lie around {nominal} and inside every limit; use [{floor}, {ceiling}] at most"
            ),
        )),
    }
}
