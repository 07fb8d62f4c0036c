//! The frequencies and sample rates that go together.

use std::ops::RangeInclusive;

use super::Settings;
use crate::Error;

pub(crate) const NOMINAL_HZ: RangeInclusive<f64> = 16.0..=400.0;
/// The nominal frequencies that count as a public supply.
pub(crate) const MAINS_HZ: RangeInclusive<f64> = 45.0..=65.0;
const RATE_HZ: RangeInclusive<f64> = 2_000.0..=24_000.0;
pub(crate) const FASTEST_CONVERTER_HZ: f64 = 1e6;
pub(super) const DEFAULT_RATE_HZ: f64 = 10_000.0;

/// The core's rates at a nominal frequency. They give as many samples in a cycle as 50 and 60 Hz can have.
pub(crate) fn rates_for(nominal_hz: f64) -> RangeInclusive<f64> {
    let (slowest, fastest) = RATE_HZ.into_inner();
    (slowest * nominal_hz / 60.0).ceil().max(slowest)..=(fastest * nominal_hz / 50.0).floor().min(fastest)
}

/// The rate of settings that state none.
pub(crate) fn default_rate_hz(nominal_hz: f64) -> f64 {
    let suits = |rate_hz: &f64| rates_for(nominal_hz).contains(rate_hz);
    [DEFAULT_RATE_HZ, 5_000.0, 20_000.0].into_iter().find(suits).unwrap_or(DEFAULT_RATE_HZ)
}

/// How many times faster than mains a supply is. Its constants in seconds or hertz scale as if a cycle were 20 ms.
pub(crate) fn pace(nominal_hz: f64) -> f64 {
    if MAINS_HZ.contains(&nominal_hz) { 1.0 } else { nominal_hz / 50.0 }
}

pub(crate) fn check_rate(settings: &Settings) -> Result<(), Error> {
    let (nominal_hz, rate_hz) = (settings.grid.nominal_hz, settings.sampling.rate_hz);
    let (lowest, highest) = rates_for(nominal_hz).into_inner();
    // A board's clock may not divide into the wanted rate, so its true rate can fall just outside the range.
    if (0.995 * lowest..=highest * 241.0 / 240.0).contains(&rate_hz) {
        return Ok(());
    }
    let problem = match RATE_HZ.contains(&rate_hz) {
        true => format!("{rate_hz} gives {:.0} samples in a cycle of {nominal_hz} Hz", rate_hz / nominal_hz),
        false => format!("{rate_hz} is out of range"),
    };
    let instead = oversampling_advice(settings).unwrap_or_default();
    Err(Error::setting("sampling.rate_hz", format!("{problem}; use a value from {lowest} to {highest}{instead}")))
}

/// The settings for a converter at the rate that was asked of the core, which is the likeliest reason for a high one.
fn oversampling_advice(settings: &Settings) -> Option<String> {
    let (nominal_hz, rate_hz) = (settings.grid.nominal_hz, settings.sampling.rate_hz);
    let fits = |by: &f64| rate_hz <= FASTEST_CONVERTER_HZ && rates_for(nominal_hz).contains(&(rate_hz / by));
    // A whole rate comes first, and then the nearest to the default.
    let rank = |by: &f64| (rate_hz % by != 0.0, (1e6 * (rate_hz / by / default_rate_hz(nominal_hz)).ln().abs()) as u32);
    let oversampling = (2..=500).map(f64::from).filter(fits).min_by_key(rank)?;
    // The prefilter's corner must stay below 40% of its rate.
    let corner = match (0.4 * rate_hz).floor() {
        highest if settings.sampling.filter_hz > highest => format!(", `sampling.filter_hz = {highest}`"),
        _ => String::new(),
    };
    Some(format!(
        ". For a converter at {rate_hz} Hz, set `sampling.rate_hz = {}`{corner} and \
         `sampling.oversampling = {oversampling}`, and use the module `{}_oversampled`",
        rate_hz / oversampling,
        settings.name
    ))
}
