//! Test waveforms, playing a recording, reports and advice.

mod waveform;
