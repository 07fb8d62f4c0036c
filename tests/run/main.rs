//! Test waveforms, playing a recording, reports and advice.

#[path = "../common/program.rs"]
mod program;
mod waveform;
mod waveform_command;
