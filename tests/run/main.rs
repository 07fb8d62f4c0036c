//! Test waveforms, playing a recording, reports and advice.

mod advise;
mod dip_types;
mod engines;
mod figures;
mod findings;
mod help;
mod other_supplies;
mod outputs;
#[path = "../common/program.rs"]
mod program;
mod quality;
mod quality_limits;
mod report;
mod switching;
mod three_phase;
mod trace;
mod waveform;
mod waveform_command;
