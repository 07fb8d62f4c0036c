//! The programs on the datapath: their delay lines and their running sums.

mod bins;
mod lines;
mod machine;
mod squares;

use gridsense::Design;
use gridsense::blocks::catalogue;

use crate::claim::design;
use machine::Machine;
use squares::Squared;

/// The first claim that does not hold, if any.
type Verdict = Result<(), &'static str>;

fn require(holds: bool, otherwise: &'static str) -> Verdict {
    holds.then_some(()).ok_or(otherwise)
}

/// A block's Verilog, and the name of its datapath.
fn emitted(name: &str, design: &Design) -> (String, String) {
    let block = catalogue::find(name).unwrap();
    let path = if ["monitor", "three-phase"].contains(&name) { "estimators__datapath" } else { "datapath" };
    (block.verilog(design).unwrap(), format!("{}__{path}", block.module(design)))
}

fn prove(name: &str, design: &Design, verilog: &str, module: &str) -> Verdict {
    // Three phases run the same control words, and the last moves every address furthest.
    let machine = &Machine::new(verilog, module, design.phases() - 1);
    let has_tracker = !["true-rms", "dft"].contains(&name);
    assert_eq!(machine.initial.find("period").is_some(), has_tracker, "the claims find the tracker by this name");
    lines::stay_apart(design, machine)?;
    match name {
        "true-rms" | "monitor" => squares::sum_their_window(design, machine, Squared::Input)?,
        "verdict" => squares::sum_their_window(design, machine, Squared::InputLessOffset)?,
        "three-phase" => squares::sum_their_window(design, machine, Squared::LimitedInputLessOffset)?,
        _ => {}
    }
    if ["dft", "monitor", "three-phase"].contains(&name) {
        bins::sum_their_window(machine)?;
    }
    Ok(())
}

fn holds(name: &str, settings: &str) {
    let design = design(settings);
    let (verilog, module) = emitted(name, &design);
    assert_eq!(prove(name, &design, &verilog, &module), Ok(()), "{name}");
}

/// With the constant `from` changed to `to` in the register file, the default design breaks `claim`.
fn fails(name: &str, from: u32, to: u32, claim: &str) {
    let design = design("");
    let (verilog, module) = emitted(name, &design);
    let broken = verilog.replace(&format!("] = 32'h{from:x};"), &format!("] = 32'h{to:x};"));
    assert!(broken != verilog, "{from} is no longer a constant of {name}");
    assert_eq!(prove(name, &design, &broken, &module), Err(claim));
}

#[test]
fn the_default_core() {
    holds("monitor", "");
}

#[test]
fn a_phase_of_the_three_phase_core() {
    holds("three-phase", "grid.phases = 3");
}

#[test]
fn a_core_with_the_shortest_windows() {
    holds("monitor", "sampling.rate_hz = 2000\ngrid.nominal_hz = 60\ndft.cycles = 0.5\nrms.period = 'fixed'");
}

#[test]
fn a_core_with_the_longest_windows() {
    holds("monitor", "sampling.rate_hz = 24000\ndft = { order = 3, cycles = 10 }");
}

#[test]
fn each_block_that_has_a_history() {
    for name in ["period", "true-rms", "verdict", "dft"] {
        holds(name, "");
    }
}

#[test]
fn a_read_beyond_its_line_is_found() {
    // A window of up to 250 samples, in a line of 256.
    fails("true-rms", 250 << 16, 255 << 16, "a read leaves its line");
}

#[test]
fn a_sum_that_loses_another_sample_is_found() {
    fails("dft", 600 << 16, 599 << 16, "a sum does not lose what it gained");
}

#[test]
fn a_bin_that_can_overflow_is_found() {
    // The terms' scale, 40% too large.
    fails("dft", 8_369_680, 11_720_000, "a sum can overflow");
}

#[test]
fn a_sum_of_squares_that_can_overflow_is_found() {
    fails("true-rms", 1 << 24, 1 << 26, "a window's sum can overflow");
}
