//! The quality meter's results for a user: gathered from a recording or a board, judged, and put in words.

pub mod flags;
pub mod intervals;
pub mod limits;
mod meter;
mod notes;
pub mod player;
pub mod records;
mod scope;
mod statistics;
mod tally;
pub mod trend;
pub mod wording;

pub use scope::{Sampling, Scope};
pub use statistics::{PhaseStatistics, Statistics};
pub use tally::{Quality, Tally};
