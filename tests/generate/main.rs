//! `gridsense generate`, the settings that it refuses, and its files in the tools that they are for.

mod files;
#[path = "../common/program.rs"]
mod program;
mod settings;
