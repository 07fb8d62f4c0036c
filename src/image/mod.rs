//! Board images: the monitor core with a converter, pins and telemetry.

mod adc;
mod boards;
mod configuration;
mod custom;
mod fpga;
mod header;
mod meter;
mod outer;
mod pacing;
mod package;
mod pins;
mod pll;
mod rtl;
mod sources;
pub mod telemetry;

pub use boards::{Board, Layout};
pub use configuration::Image;
pub use fpga::{Device, Family};

pub use crate::settings::Adc;
use crate::{Error, Settings};

/// The names and texts of a board's Verilog and pin constraints. `adc` overrides the settings.
pub fn files(settings: &Settings, board: Board, adc: Option<Adc>) -> Result<Vec<(String, String)>, Error> {
    Image::new(settings, board, adc)?.files()
}
