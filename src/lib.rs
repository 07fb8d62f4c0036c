//! Grid-voltage sensing cores for FPGAs, and their bit-exact model.

#![warn(missing_docs)]

pub mod blocks;
mod datapath;
mod design;
mod error;
#[cfg(feature = "cli")]
mod generate;
mod scale;
pub mod settings;

// Hidden modules serve the program and the project's own tests. They are not a stable interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod board;
#[doc(hidden)]
pub mod catalogue;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod figures;
#[doc(hidden)]
pub mod hdl;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod output;
#[doc(hidden)]
pub mod ports;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod recording;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod render;
#[cfg(feature = "cli")]
mod report;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod sim;
#[doc(hidden)]
pub mod telemetry;
#[doc(hidden)]
pub mod timing;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod tools;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod waveform;

pub use blocks::monitor::{Model, Readings};
pub use design::Design;
pub use error::Error;
pub use settings::Settings;
pub use timing::BlockModel;
