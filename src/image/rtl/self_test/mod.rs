//! Internal waveforms that sag, for a board with nothing attached.

mod one_phase;
mod schedule;
mod three_phases;

pub use one_phase::OnePhaseTest;
pub use three_phases::ThreePhaseTest;
