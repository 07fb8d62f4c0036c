//! The core on real mains, against the reference answers in `recordings/expected.tsv`.
//!
//! `cargo test --test shared_recordings -- --nocapture` prints the measured figures.

mod corpus;
mod expected;
mod faults;
mod frequency;
mod healthy;
#[path = "../common/program.rs"]
mod program;
mod quality;
#[path = "../common/shared.rs"]
mod shared;
mod sockets;
mod spectrum;
mod steps;
mod three_phase;

fn median(values: &mut [f64]) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}
