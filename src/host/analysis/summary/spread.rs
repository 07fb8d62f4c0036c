//! The mean and range of a reading.

use serde::Serialize;

use super::digits::reading;

/// A reading over the samples at which it was valid.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Spread {
    #[serde(serialize_with = "reading")]
    pub mean: f64,
    #[serde(serialize_with = "reading")]
    pub min: f64,
    #[serde(serialize_with = "reading")]
    pub max: f64,
}
