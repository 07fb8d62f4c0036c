//! The register bus: its model as a user drives it, the Verilog against that model, and the generated files.

mod conversions;
mod files;
mod hardware;
mod loading;
mod meter;
#[path = "../common/program.rs"]
mod program;
mod registers;
mod safety;
#[path = "../common/bus_script.rs"]
mod script;
mod timeline;
mod user;
