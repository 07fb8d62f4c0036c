//! The register bus: every access ends, and none breaks the lock or the permit's interlocks.

use gridsense::bus::{self, map};

use crate::claim::{Claim, altered, depth_of, design, without_contents, yosys};

/// A module of the core with a bus, and its Verilog.
fn part(settings: &str, path: &str) -> (Claim, String) {
    let design = design(settings);
    let verilog = bus::top(&design).verilog(&design).unwrap();
    (Claim::new(verilog.clone(), "gridsense".into()).part(path).refuting_with("reset", 0), verilog)
}

/// The protection's rows, with a bus.
fn rows(settings: &str) -> usize {
    let registers = map::registers(&design(settings)).unwrap();
    registers.iter().filter(|register| register.name.ends_with("_DELAY")).count() - 1
}

fn registers(settings: &str) -> Claim {
    let (claim, verilog) = part(settings, "registers");
    let gain = map::registers(&design(settings)).unwrap().into_iter().find(|it| it.name.starts_with("GAIN")).unwrap();
    claim
        .inside("housekeeper", |housekeeper| housekeeper.with("housekeeper_probe"))
        .inside("control", |control| control.with("control_probe"))
        .define("WORDS", depth_of(&verilog, "gridsense__registers__housekeeper__steps"))
        .define("FIRST_LOCKABLE", gain.word % 64)
        .define("OWED_DELAY", 16 + rows(settings))
        .with("registers")
        .freeing("ram_read_data")
        .with_real_memories()
}

#[test]
fn every_access_ends_and_none_breaks_the_lock() {
    registers("bus.kind = 'axi4-lite'\ngrid.phases = 3\nprotection.profile = 'vde4105'").holds();
    let claim = registers("bus.kind = 'wishbone'");
    claim.holds();
    // The work after reset takes over a hundred clocks, so the broken designs start later: in a restart, or locked.
    let set = |claim: &Claim, bit: &str| {
        claim.changing("__control", &format!("initial {bit}_q = 1'b0"), &format!("initial {bit}_q = 1'b1"))
    };
    let restarting = set(&claim, "restored");
    restarting.survives(4).fails_in("__control", " & ~owes_delay_q", "", 4).fails_in(
        "__control",
        " | is_normal",
        "",
        4,
    );
    set(&set(&restarting, "started"), "is_locked")
        .survives(8)
        .fails_in("__control", "is_locked_q <= is_locked_q | ", "is_locked_q <= ", 8)
        .fails_in("__control", "(is_locked_q & command[1])", "1'b0", 8)
        .fails_with("control_locked & access_lockable", "1'b0", 8);
}

#[test]
fn the_axi_adapter_answers_each_access_once_and_starves_none() {
    (part("bus.kind = 'axi4-lite'", "adapter").0.with("axi"))
        .holds()
        .fails_with("has_read_q & ~s_axi_rready", "1'b0", 4)
        .fails_with("wants_read & writing", "1'b0", 2);
}

/// The inputs from which logic alone, with no register between, leads to one of `outputs`.
fn inputs_that_reach(verilog: &str, outputs: &str) -> Vec<String> {
    let script = format!("select -assert-any o:{outputs}; select -list o:{outputs} %ci*:-$dff i:* %i");
    let log = yosys(&without_contents(verilog), "gridsense", &script);
    let mut inputs: Vec<_> = log.lines().filter_map(|line| line.strip_prefix("gridsense/")).map(String::from).collect();
    inputs.sort();
    inputs
}

#[test]
fn no_axi_output_follows_any_input_within_a_clock() {
    let three_phases = "grid.phases = 3\nquality.enabled = true\nsampling.clock_hz = 50e6";
    let [verilog, larger] =
        ["", three_phases].map(|more| part(&format!("bus.kind = 'axi4-lite'\n{more}"), "adapter").1);
    assert_eq!([&verilog, &larger].map(|verilog| inputs_that_reach(verilog, "s_axi_*")), [[""; 0]; 2]);

    let hasty = altered(&verilog, "gridsense__adapter", "s_axi_arready = ending", "s_axi_arready = done");
    assert_eq!(inputs_that_reach(&hasty, "s_axi_*"), ["reset", "s_axi_arvalid", "s_axi_awvalid", "s_axi_wvalid"]);
}

#[test]
fn the_wishbone_adapter_answers_once_and_only_while_it_is_addressed() {
    let (_, verilog) = part("bus.kind = 'wishbone'", "adapter");
    // The standard asks for the paths from CYC and STB. Any other could close a loop through a master.
    assert_eq!(inputs_that_reach(&verilog, "wb_*"), ["reset", "wb_cyc", "wb_stb"]);
    (Claim::new(verilog, "gridsense".into()).part("adapter").with("wishbone"))
        .holds()
        .fails_with("wb_cyc & wb_stb", "wb_stb", 1)
        .fails_with("done & ~failed", "done", 1);
}

#[test]
fn no_setting_raises_the_permit_or_shortens_the_delay_that_is_owed() {
    let settings = "bus.kind = 'wishbone'";
    let latency = rows(settings) as u32 + 4;
    (part(settings, "core__protection").0)
        .inside("survey_0", |survey| survey.with("survey_probe"))
        .define("LATENCY", latency)
        .define("BOOT", 0)
        .define("LOADED", "")
        .with("handshake")
        .with("protection")
        .with("loaded_protection")
        .holds()
        .fails_with(" & last_expired_q", "", latency + 2)
        .fails_in("__survey_0", "copying_q <= renewing_q", "copying_q <= 1'b1", 24);
}
