//! What a file may ask of the readers. Each limit is far above real use; `docs/reference/files.md` lists them.

use std::ops::RangeInclusive;

use anyhow::{Result, ensure};

/// Bytes in one line of text.
pub const LINE_BYTES: usize = 1 << 20;
/// Bytes in a COMTRADE configuration or a settings file.
pub const HEADER_BYTES: usize = 8 << 20;
/// Analogue channels, or columns of a table.
pub const CHANNELS: usize = 10_000;
/// Status channels of a COMTRADE file.
pub const STATUS_CHANNELS: usize = 100_000;
/// Sample rates that a COMTRADE file declares.
pub const RATES: usize = 10_000;
/// Samples that a COMTRADE file declares: the ten digits of the standard's field.
pub const DECLARED_SAMPLES: u64 = 9_999_999_999;
/// Gaps and changes of rate in one file.
pub const BREAKS: usize = 250_000;
/// Seconds from the first row to any other, where times without a unit count as seconds.
pub const SPAN_S: f64 = 1e13;
/// Samples per second in a file.
pub const RATE_HZ: RangeInclusive<f64> = 1e-6..=1e12;
/// Samples per second below which a stretch holds trend values and not a waveform.
pub const SLOWEST_WAVEFORM_HZ: f64 = 200.0;
/// Samples per second of a stream.
pub const OUTPUT_RATE_HZ: RangeInclusive<f64> = 1e3..=2e6;
/// Larger values are no samples: instruments write 9.9e37 for an overload.
pub const VALUE: f64 = 1e30;

/// Refuses a sample rate that no recording has.
pub fn check_rate(rate_hz: f64) -> Result<f64> {
    let (low, high) = RATE_HZ.into_inner();
    ensure!(RATE_HZ.contains(&rate_hz), "a rate of {rate_hz:?} samples/s is outside the limits, {low:e} to {high:e}");
    Ok(rate_hz)
}

/// Whether `value` is a measurement. NaN is not.
pub(super) fn is_sample(value: f64) -> bool {
    value.abs() <= VALUE
}

/// Whether `value` is an instrument's mark for an input beyond its range.
pub(super) fn is_over_range(value: f64) -> bool {
    const SCPI_NAN: f64 = 9.91e37;
    value.abs() > VALUE && value != SCPI_NAN
}
