//! The quality meter's results for a user: gathered from a recording or a board, judged, and put in words.

pub mod doubts;
mod filters;
pub mod flags;
pub mod intervals;
pub mod limits;
mod meter;
mod notes;
pub mod player;
pub mod records;
mod scope;
mod standard;
mod statistics;
mod tally;
pub mod timeline;
pub mod trend;
pub mod values;
mod voltage;
pub mod wording;

pub use filters::Filters;
pub use scope::{Sampling, Scope};
pub use standard::Standard;
pub use statistics::{PhaseStatistics, Statistics};
pub use tally::{Quality, Tally, Terms};
