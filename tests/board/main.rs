//! Board images at their pins, the serial protocol, and the tools that build them.

mod bench;
mod comparison;
mod converter_faults;
mod custom;
mod decoding;
mod device_models;
mod images;
mod link;
#[path = "../release/listing.rs"]
mod listing;
mod monitor;
mod paced_model;
mod paced_recovery;
mod pll;
#[path = "../common/program.rs"]
mod program;
mod quality_monitor;
mod release;
mod settings;
mod skew;
mod three_phase_decoding;
mod three_phase_faults;
mod three_phase_images;
mod three_phase_link;
mod three_phase_monitor;
mod three_phase_wire;
mod tools;
#[path = "../common/virtual_board.rs"]
mod virtual_board;
mod wire;
