//! `gridsense generate`, the settings that it refuses, its files in the tools that they are for, and the released files.

mod files;
#[path = "../release/listing.rs"]
mod listing;
mod names;
#[path = "../common/program.rs"]
mod program;
mod release;
mod released_commands;
mod released_hardware;
mod settings;
