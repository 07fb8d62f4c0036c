//! What runs on the user's computer: files, analysis, reports, generated files, simulators, tools and the monitor.

pub mod analysis;
pub mod dip;
pub mod figures;
pub(crate) mod generate;
pub mod monitor;
pub mod output;
pub mod phasor;
pub mod quality;
pub mod recording;
pub mod render;
pub(crate) mod report;
pub mod sim;
pub mod synthesis;
pub mod tools;
pub mod waveform;
