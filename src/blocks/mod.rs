//! The blocks: each folder holds one block's parameters, model and hardware.

pub mod conditioning;
pub mod delta_square;
pub mod events;
pub mod mean_abs;
pub mod monitor;
pub mod prefilter;
pub mod protection;
