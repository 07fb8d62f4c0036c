//! The readers, the resampler and `gridsense info`, on files that the tests make.

#![cfg(feature = "program")]

mod comtrade;
mod info;
mod labview;
mod outcome;
mod phases;
mod preamble;
#[path = "../common/program.rs"]
mod program;
mod properties;
mod signal;
mod source;
mod support;
mod table;
mod times;
mod uneven;
mod wav;
