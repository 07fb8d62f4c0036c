//! Grid-voltage sensing cores for FPGAs, and their bit-exact model.
//!
//! [`Settings`] in volts and hertz become a checked [`Design`]. All else comes from that:
//!
//! | For | Use |
//! |---|---|
//! | The Verilog | [`verilog::modules`] |
//! | The bit-exact model | [`Model`], [`blocks::three_phase::Model`], or with a bus [`bus::Model`] |
//! | The register map | [`bus::registers`] |
//! | One block in your own rust-hdl design | [`blocks`] |
//!
//! ```
//! use gridsense::{Design, Model, Settings};
//!
//! let design = Design::new(&Settings::default())?;
//! let mut model = Model::new(&design);
//! let mut readings = Default::default();
//! for index in 0..2_000 {
//!     let angle = std::f64::consts::TAU * 49.9 * f64::from(index) / design.sample_rate_hz();
//!     readings = *model.step(design.quantise(230.0 * std::f64::consts::SQRT_2 * angle.sin()));
//! }
//! assert!(readings.true_rms_valid && readings.frequency_valid);
//! assert!((f64::from(readings.true_rms) * design.volts_per_count() - 230.0).abs() < 0.1);
//! assert!((readings.frequency.to_num::<f64>() - 49.9).abs() < 0.002);
//! # Ok::<(), gridsense::Error>(())
//! ```
//!
//! The default `cli` feature is the `gridsense` program. A library user can turn it off.

#![warn(missing_docs)]

// Each of these uses only those above it. `Design` alone reaches down, to gather the blocks' parameters.
mod error;

pub mod settings;

#[doc(hidden)]
pub mod fabric;

pub mod blocks;
mod design;

pub mod bus;
pub mod verilog;

// Hidden modules serve the program and the project's own tests. They are not a stable interface.
#[doc(hidden)]
pub mod image;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod host;

#[cfg(feature = "program")]
#[doc(hidden)]
pub mod cli;

pub use blocks::clocked::BlockModel;
pub use blocks::monitor::{Model, Readings};
pub use design::Design;
pub use error::Error;
pub use settings::Settings;
