//! How many digits each kind of number has in the JSON.

use serde::{Serialize, Serializer};

use crate::blocks::quality::ORDERS;
use crate::host::render::number::rounded;

/// To the nanosecond, which drops the dust of floating point.
pub fn time<S: Serializer>(seconds: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    optional_time(&Some(*seconds), serializer)
}

pub fn optional_time<S: Serializer>(seconds: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    seconds.map(|seconds| (seconds * 1e9).round() / 1e9).serialize(serializer)
}

pub fn reading<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_f64(rounded(*value, 8))
}

/// For angles and shares that are fitted, and so not exact to a port's last bit.
pub fn hundredths<S: Serializer>(value: &f64, serializer: S) -> Result<S::Ok, S::Error> {
    optional_hundredths(&Some(*value), serializer)
}

pub fn optional_hundredths<S: Serializer>(value: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    // Adding zero turns -0 into 0.
    value.map(|value| (value * 100.0).round() / 100.0 + 0.0).serialize(serializer)
}

pub fn optional_reading<S: Serializer>(value: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    value.map(|value| rounded(value, 8)).serialize(serializer)
}

/// One for every harmonic order, with null for those that are not given.
pub fn readings_by_order<S: Serializer>(values: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq((0..ORDERS).map(|index| values.get(index).map(|value| rounded(*value, 7))))
}
