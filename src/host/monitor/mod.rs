//! The host's end of a board's serial link: frames into rows, logs and captures.

pub mod capture;
pub mod comtrade;
pub mod decoder;
mod fields;
mod journal;
pub mod log;
mod parts;
pub mod quality_log;
pub mod row;
pub mod session;
mod supply;
pub mod survey;
