//! The voltage-quality meter: IEC 61000-4-30's intervals and aggregates, with IEC 61000-4-15's flickermeter.
//!
//! It takes the core's samples and events and gives nothing back, so it cannot delay a verdict. Samples wait in a ring
//! for a small engine, whose results leave as a stream of [`ResultWord`]s. [`fields`] says what is at each address, and
//! a [`Decoder`] turns them into [`Measurement`]s.
//!
//! ```
//! use gridsense::blocks::quality::{self, Measurement};
//! use gridsense::{Design, Model, Settings};
//!
//! let design = Design::new(&Settings::from_toml("quality.enabled = true")?)?;
//! let (mut core, mut meter) = (Model::new(&design), quality::Model::new(&design));
//! let (mut decoder, mut results) = (quality::Decoder::new(&design), Vec::new());
//! for index in 0..5_000 {
//!     let angle = std::f64::consts::TAU * 49.9 * f64::from(index) / design.sample_rate_hz();
//!     let volts = std::f64::consts::SQRT_2 * (230.0 * angle.sin() + 9.0 * (5.0 * angle).sin());
//!     let sample = design.quantise(volts);
//!     let words = meter.step(quality::Inputs::of(sample, core.step(sample)));
//!     results.extend(words.iter().filter_map(|word| decoder.push(*word)));
//! }
//! let [_, Measurement::Interval(second)] = &results[..] else { panic!("half a second has two intervals") };
//! assert!((second.phases[0].harmonics_v[4] - 9.0).abs() < 0.05);
//! # Ok::<(), gridsense::Error>(())
//! ```
#![doc = include_str!("theory.md")]

mod beside;
mod budget;
mod decoder;
mod engine;
mod entry;
mod kernel;
mod lamp;
mod model;
mod params;
mod pins;
mod program;
mod results;
mod rtl;

use crate::blocks::{monitor, three_phase};
use crate::fabric::ports::ports;
use crate::{Design, Error};
pub(crate) use beside::Beside;
#[doc(hidden)]
pub use budget::Output;
pub(crate) use budget::least_clocks;
pub use decoder::{Decoder, Frequency, Measurement, PhaseSpectrum, RapidChange, Severity, Span, Spectra};
pub(crate) use entry::alone;
#[cfg(feature = "program")]
pub(crate) use entry::is_output;
pub use entry::spacing;
#[doc(hidden)]
pub use entry::with_meter;
pub use model::Model;
pub use results::{ADDRESSES, BLOCK_WORDS, Field, Group, ResultWord, Unit, fields};
pub use rtl::Quality;

/// The highest harmonic order that any design measures.
pub const ORDERS: usize = 50;

ports! {
    /// What the block takes with each sample.
    pub struct Inputs {
        /// The converter's code, or phase A's, as the core takes it. The meter drops the two lowest bits of each.
        sample_a: i16 [16],
        /// Phase B's. One phase ignores it.
        sample_b: i16 [16],
        /// Phase C's. One phase ignores it.
        sample_c: i16 [16],
        /// A dip, a swell or an interruption is in progress.
        flagged: bool [1],
        /// High for one clock as a clock's ten minutes end, or tied low. It counts in any clock, sample or none.
        tick: bool [1],
    }
}

ports! {
    /// What the block gives. Results come in their own time, and not with `out_valid`.
    #[non_exhaustive]
    pub struct Outputs {
        /// High for one clock with each word of the meter's results.
        result_valid: bool [1],
        /// Which result it is.
        result_address: u16 [10],
        /// Its value.
        result: u32 [32],
    }
}

impl Inputs {
    /// From the `sample` that the core took, and the `readings` that it gave.
    #[inline]
    pub fn of(sample: i16, readings: &monitor::Readings) -> Self {
        Self { sample_a: sample, flagged: readings.event_active, ..Self::default() }
    }

    /// The same for three phases.
    #[inline]
    pub fn of_phases([sample_a, sample_b, sample_c]: [i16; 3], readings: &three_phase::Readings) -> Self {
        Self { sample_a, sample_b, sample_c, flagged: readings.dip_active || readings.swell_active, tick: false }
    }
}

/// What a design's meter measures, where its settings leave that open.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The highest harmonic order that the sample rate and the filters allow.
    pub orders: usize,
    /// The flickermeter's lamp: 120 or 230.
    pub lamp_volts: u32,
}

impl Limits {
    /// Of this design.
    pub fn of(design: &Design) -> Self {
        params::limits(design)
    }
}

/// Refuses a meter that cannot be built. The settings of one that is not enabled must be in range too.
pub(crate) fn check(design: &Design) -> Result<(), Error> {
    params::check_settings(design)?;
    if !design.has_meter() {
        return Ok(());
    }
    check_grid(design)?;
    budget::check_clock(design)
}

fn check_grid(design: &Design) -> Result<(), Error> {
    match design.settings().grid.nominal_hz {
        50.0 | 60.0 => Ok(()),
        other => Err(Error::setting("grid.nominal_hz", format!("the quality meter has no {other} Hz; use 50 or 60"))),
    }
}
