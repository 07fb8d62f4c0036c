//! Playing a recording through the core, and what comes of it: a summary, a trace, and advice on a design.

pub mod advice;
mod chain;
pub mod cores;
pub mod delay;
pub mod engine;
mod faults;
pub mod frequency_error;
pub mod immunity;
mod occurrences;
mod statistic;
mod status;
pub mod summary;
mod supply;
mod switching;
mod tally;
pub mod trace;
pub mod wording;

pub use tally::Tally;

use crate::Readings;

/// The core's readings for consecutive samples.
pub struct Played<'a, R = Readings> {
    /// The core was reset just before the first of them.
    pub restarted: bool,
    /// The time of the first, on the recording's axis.
    pub start_s: f64,
    pub rate_hz: f64,
    pub readings: &'a [R],
}

impl<'a, R> Played<'a, R> {
    /// Each reading with its time.
    pub fn timed(&self) -> impl Iterator<Item = (f64, &'a R)> + use<'a, R> {
        let Self { start_s, rate_hz, readings, .. } = *self;
        readings.iter().enumerate().map(move |(index, readings)| (start_s + index as f64 / rate_hz, readings))
    }
}
