//! The blocks: each folder holds one block's parameters, model and hardware.

pub mod events;
pub mod monitor;
pub mod protection;
