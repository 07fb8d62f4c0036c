//! The monitor core, which joins every block.

mod model;
mod readings;

pub use model::Model;
pub use readings::{Inputs, Readings};
