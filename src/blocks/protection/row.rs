//! One row of a table: from its level and times in engineering units to a checked level and timer.

use std::fmt;

use fixed::types::U0F16;

use super::trend::{MeanPlan, SlopePlan};
use super::{Limit, TripCause};
use crate::Error;
use crate::blocks::scale::{Scale, TRACKED_RANGE};
use crate::error::check_range;

/// Fraction bits of a frequency that are compared: about a millihertz.
pub(super) const HERTZ_BITS: u32 = 10;
/// What a 27-bit timer holds at the highest sample rate.
pub(crate) const LONGEST_S: f64 = 3_600.0;
/// The prefilter's delay, and the samples at the edge of a fractional window.
const VOLTAGE_SLACK_S: f64 = 0.001;
/// Nominal cycles for which the core sees a frequency stand after a large step, before it calls it known.
const STANDING_CYCLES: f64 = 1.5;

/// What a row compares with its level.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reading {
    Voltage,
    Frequency,
    MeanVoltage,
    Slope,
    Unbalance,
    /// One while the rotation is reversed.
    Rotation,
}

impl Reading {
    /// Whether being beyond a row holds the reconnect delay back. Voltage and frequency have a normal band for that.
    pub(super) fn delays_permit(self) -> bool {
        !matches!(self, Self::Voltage | Self::Frequency)
    }
}

/// A row as a grid code or the user states it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rule {
    pub cause: TripCause,
    pub reading: Reading,
    /// In per cent, hertz, or hertz per second.
    pub level: f64,
    pub within_s: f64,
    pub ride_through_s: Option<f64>,
}

impl Rule {
    pub(super) fn within(cause: TripCause, level: f64, within_s: f64) -> Self {
        let reading = match cause {
            TripCause::Underfrequency | TripCause::Overfrequency => Reading::Frequency,
            TripCause::Rocof => Reading::Slope,
            TripCause::Unbalance => Reading::Unbalance,
            TripCause::Rotation => Reading::Rotation,
            _ => Reading::Voltage,
        };
        Self { cause, reading, level, within_s, ride_through_s: None }
    }

    /// For a code that sets a delay. The row rides through that, and trips as soon after it as its estimator allows.
    pub(super) fn after(cause: TripCause, level: f64, delay_s: f64) -> Self {
        let rule = Self::within(cause, level, delay_s);
        let slack_s = match rule.reading {
            Reading::Frequency => 0.2,
            Reading::Slope => 0.5,
            _ => 0.1,
        };
        Self { within_s: delay_s + slack_s, ride_through_s: Some(delay_s), ..rule }
    }

    pub(super) fn mean(percent: f64) -> Self {
        Self { reading: Reading::MeanVoltage, ..Self::within(TripCause::Overvoltage, percent, 3.0) }
    }

    /// `name` is the row's in the settings.
    pub(super) fn custom(name: &str, limit: &Limit) -> Result<Self, Error> {
        let plain = |cause, level: Option<f64>| level.map(|level| Self::within(cause, level, 0.0));
        let stated = [
            plain(TripCause::Undervoltage, limit.below_percent),
            plain(TripCause::Overvoltage, limit.above_percent),
            plain(TripCause::Underfrequency, limit.below_hz),
            plain(TripCause::Overfrequency, limit.above_hz),
            limit.mean_above_percent.map(Self::mean),
            plain(TripCause::Rocof, limit.above_hz_per_s),
        ];
        match stated.into_iter().flatten().collect::<Vec<_>>()[..] {
            [rule] => Ok(Self { within_s: limit.within_s, ride_through_s: limit.ride_through_s, ..rule }),
            _ => Err(Error::setting(
                name,
                "give exactly one of `below_percent`, `above_percent`, `below_hz`, `above_hz`, `mean_above_percent` \
                 and `above_hz_per_s`",
            )),
        }
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (side, level) = (if self.cause.is_over() { "above" } else { "below" }, (self.level * 1e3).round() / 1e3);
        match self.reading {
            Reading::Voltage => write!(formatter, "voltage {side} {level}%"),
            Reading::Frequency => write!(formatter, "frequency {side} {level} Hz"),
            Reading::MeanVoltage => write!(formatter, "10-minute mean voltage {side} {level}%"),
            Reading::Slope => write!(formatter, "rate of change of frequency {side} {level} Hz/s"),
            Reading::Unbalance => write!(formatter, "unbalance {side} {level}%"),
            Reading::Rotation => write!(formatter, "wrong rotation"),
        }
    }
}

/// What the rows of one design share.
pub(super) struct Context<'a> {
    pub scale: &'a Scale,
    /// The longest that a step in frequency takes to show.
    pub frequency_delay_s: f64,
    /// The same for the sequences, and how much older than a single phase's the voltage of three is.
    pub sequence_delay_s: f64,
    pub voltage_age_s: f64,
    pub relay_s: f64,
    pub mean: MeanPlan,
    pub slope: SlopePlan,
}

/// A row in the hardware's units.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Row {
    pub rule: Rule,
    /// In the units of its reading. A reading at the level is not beyond it.
    pub level: u32,
    /// Samples from the first reading beyond the level to the trip.
    pub delay: u32,
    /// The longest that the reading lags the grid, going beyond the level or coming back.
    #[cfg_attr(not(feature = "program"), allow(dead_code, reason = "only the data sheet reads it"))]
    pub lag_s: f64,
    /// As much of the relay's time as the limit has room for.
    pub relay_s: f64,
}

pub(crate) fn hertz(hz: f64, scale: &Scale) -> u32 {
    (hz * f64::from(1 << (HERTZ_BITS - scale.hertz_shift()))).round() as u32
}

/// How much older than a single phase's a voltage of three can be. One between the phases is refreshed every quarter
/// cycle, which the lag of the longest period has room for, and then takes up to eight samples.
pub(super) fn voltage_age_s(phases: u32, judges_lines: bool, scale: &Scale) -> f64 {
    let of_lines = if judges_lines { 8.0 / scale.rate_hz - VOLTAGE_SLACK_S } else { 0.0 };
    if phases == 3 { of_lines.max(1.0 / scale.rate_hz) } else { 0.0 }
}

fn in_milliseconds(seconds: f64) -> f64 {
    (seconds * 1e3 - 1e-6).ceil() / 1e3
}

impl Row {
    pub(super) fn new(name: &str, rule: Rule, context: &Context) -> Result<Self, Error> {
        let (scale, level) = (context.scale, level(name, rule, context)?);
        let voltage_s = scale.longest_period() / scale.rate_hz + VOLTAGE_SLACK_S + context.voltage_age_s;
        let (lag_s, least_timer_s) = match rule.reading {
            Reading::Voltage => (voltage_s, 0.0),
            // The timer runs while the frequency stands, so that time bounds the limit but adds no delay.
            Reading::Frequency => (context.frequency_delay_s, STANDING_CYCLES / scale.nominal_hz),
            Reading::MeanVoltage => (voltage_s + context.mean.lag_s(scale), 0.0),
            // The timer must outlast the swing that a voltage step gives the frequency.
            Reading::Slope => (context.frequency_delay_s + context.slope.lag_s(scale), context.frequency_delay_s),
            // Either end of a balanced sag reads as unbalance for as long as it is in the window.
            Reading::Unbalance => (context.sequence_delay_s, 2.0 * context.sequence_delay_s),
            Reading::Rotation => (context.sequence_delay_s, context.sequence_delay_s),
        };
        let (key, shortest_s) = (format!("{name}{}within_s", separator(rule)), in_milliseconds(lag_s + least_timer_s));
        if rule.within_s < shortest_s {
            let problem =
                format!("{} s is shorter than the estimator's delay; use at least {shortest_s}", rule.within_s);
            return Err(Error::setting(key, problem));
        }
        check_range(&key, rule.within_s, shortest_s..=LONGEST_S)?;

        let mut least_timer_s = least_timer_s;
        if let Some(ride_through_s) = rule.ride_through_s {
            check_range(&format!("{name}.ride_through_s"), ride_through_s, 0.0..=LONGEST_S)?;
            // A deep excursion shows at once, and lingers in the reading.
            least_timer_s = least_timer_s.max(ride_through_s + lag_s);
            let needed_s = in_milliseconds(least_timer_s + lag_s);
            if rule.within_s < needed_s {
                let problem = format!("the estimator cannot ride through {ride_through_s} s; use at least {needed_s}");
                return Err(Error::setting(key, problem));
            }
        }
        let relay_s = context.relay_s.min(rule.within_s - lag_s - least_timer_s).max(0.0);
        // In the core, the readings are a sample old.
        let delay = (((rule.within_s - lag_s - relay_s) * scale.rate_hz + 1e-6) as u32).saturating_sub(1);
        Ok(Self { rule, level, delay, lag_s, relay_s })
    }

    /// From the grid passing the level to `trip`: the least, for a step far beyond it. `lag_s` more is the most.
    #[cfg(feature = "program")]
    pub fn soonest_s(&self, scale: &Scale) -> f64 {
        f64::from(self.delay + 1) / scale.rate_hz
    }

    pub(super) fn is_beyond(&self, reading: u32) -> bool {
        if self.rule.cause.is_over() { reading > self.level } else { reading < self.level }
    }
}

/// The unbalance's settings are keys of the `[protection]` table itself, and not of a row in it.
fn separator(rule: Rule) -> char {
    if rule.reading == Reading::Unbalance { '_' } else { '.' }
}

fn level(name: &str, rule: Rule, context: &Context) -> Result<u32, Error> {
    let (scale, level) = (context.scale, rule.level);
    let (lowest_hz, highest_hz) = (TRACKED_RANGE.0 * scale.nominal_hz, TRACKED_RANGE.1 * scale.nominal_hz);
    let (key, range) = match (rule.reading, rule.cause.is_over()) {
        (Reading::Voltage, false) => ("below_percent", 1.0..=99.0),
        (Reading::Voltage, true) => ("above_percent", 101.0..=400.0),
        (Reading::Frequency, false) => ("below_hz", lowest_hz + 1.0..=scale.nominal_hz - 0.01),
        (Reading::Frequency, true) => ("above_hz", scale.nominal_hz + 0.01..=highest_hz - 1.0),
        (Reading::MeanVoltage, _) => ("mean_above_percent", 101.0..=400.0),
        (Reading::Slope, _) => ("above_hz_per_s", 0.1..=10.0),
        (Reading::Unbalance, _) => ("percent", 0.5..=60.0),
        (Reading::Rotation, _) => return Ok(0),
    };
    let key = format!("{name}{}{key}", separator(rule));
    check_range(&key, level, range)?;
    Ok(match rule.reading {
        Reading::Voltage => scale.rms_level(&key, level)?.into(),
        Reading::Frequency => hertz(level, scale),
        Reading::MeanVoltage => context.mean.reading_of(scale.rms_level(&key, level)?),
        Reading::Slope => context.slope.reading_of(level, scale),
        Reading::Unbalance | Reading::Rotation => U0F16::from_num(level / 100.0).to_bits().into(),
    })
}
