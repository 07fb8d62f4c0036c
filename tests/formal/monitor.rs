//! The datapath's sequencer, and both cores.

use gridsense::Design;
use gridsense::blocks::catalogue;

use crate::blocks::{DESIGNS, with_own_properties};
use crate::claim::{Claim, design};

const PIPELINES: [&str; 5] = ["conditioning", "delta-square", "mean-abs", "events", "protection"];
/// Whatever the datapath computes. No promise depends on it, and freeing it spares the solver the arithmetic.
pub const RESULTS: &str = "*.selector_result";

fn with_sequencer_properties(claim: Claim) -> Claim {
    claim
        .define_depth("PROGRAM_WORDS", "control_store")
        .inside("gate", |gate| gate.with("gate_probe"))
        .with("handshake")
        .with("sequencer")
}

#[test]
fn every_other_block_is_a_program_that_ends_on_time() {
    let design = design("");
    let has_own_proof =
        |name: &&str| PIPELINES.contains(name) || ["prefilter", "monitor", "three-phase", "quality"].contains(name);
    let programs = catalogue::BLOCKS.iter().map(|block| block.name).filter(|name| !has_own_proof(name));
    let sequencer = |name| with_sequencer_properties(Claim::block(name, &design).part("datapath__sequencer"));
    for name in programs {
        sequencer(name).holds();
    }
    let timing = catalogue::find("true-rms").unwrap().timing(&design);
    sequencer("true-rms").fails_with("address_q + 13'd1", "address_q - 13'd1", timing.boot).fails_with(
        "address_q <= idle",
        "address_q <= 13'd0",
        timing.boot + timing.latency + 1,
    );
}

fn core(design: &Design) -> Claim {
    let latency = |block: &str| catalogue::find(block).unwrap().timing(design).latency;
    let mut core = Claim::block("monitor", design).freeing(RESULTS);
    for block in PIPELINES {
        let instance = block.replace('-', "_");
        core = core
            .inside(&instance, |part| {
                with_own_properties(part.define("LATENCY", latency(block)).define("BOOT", 0), block)
            })
            .define(&format!("{}_LATENCY", instance.to_uppercase()), latency(block));
    }
    let program = latency("monitor") - latency("conditioning") - latency("events") - 1;
    core.inside("estimators__datapath__sequencer", |part| with_sequencer_properties(part.define("LATENCY", program)))
        .inside("gate", |gate| gate.with("gate_probe"))
        .with("handshake")
        .with("monitor")
}

#[test]
fn the_core_keeps_time_and_its_interlocks() {
    for settings in DESIGNS {
        core(&design(settings)).holds();
    }
    core(&design(DESIGNS[1])).fails_with("estimators_swell & ~estimators_sag", "estimators_swell", 16).fails_with(
        "events_in_valid = estimators_out_valid",
        "events_in_valid = in_valid",
        3,
    );
    // The program's `bypass` is zero until it has run, so the broken gate is one that sets it.
    core(&design(DESIGNS[1])).fails_with(
        "estimators_bypass & ~protection_faulted",
        "estimators_bypass | protection_faulted",
        3,
    );
}

fn three_phase_core(design: &Design) -> Claim {
    let latency = |block: &str| catalogue::find(block).unwrap().timing(design).latency;
    let own = |block: &'static str| {
        move |part: Claim| with_own_properties(part.define("LATENCY", latency(block)).define("BOOT", 0), block)
    };
    let core = Claim::block("three-phase", design).freeing(RESULTS).define("CHANNELS", "").define("THREE_PHASES", "");
    let program = latency("three-phase") - latency("delta-square") - 1;
    (0..3)
        .fold(core, |core, phase| core.inside(&format!("warnings__comparators_{phase}"), own("delta-square")))
        .inside("protection__rows", own("protection"))
        .inside("estimators__datapath__sequencer", |part| with_sequencer_properties(part.define("LATENCY", program)))
        .inside("supply", |supply| supply.with("supply_probe"))
        .inside("gate", |gate| gate.with("gate_probe"))
        .define("DELTA_SQUARE_LATENCY", latency("delta-square"))
        .define("PROTECTION_LATENCY", latency("protection"))
        .with("handshake")
        .with("three_phase")
}

#[test]
fn the_three_phase_core_keeps_time_and_its_interlocks() {
    let row = "{ below_percent = 80, within_s = 1 },";
    let most_rows =
        format!("protection = {{ unbalance_percent = 2, wrong_rotation = true, limits = [{}] }}", row.repeat(12));
    three_phase_core(&design(&format!("grid.phases = 3\nsampling.rate_hz = 2000\n{most_rows}"))).holds();
    three_phase_core(&design("grid.phases = 3"))
        .holds()
        .fails_with("estimators_in_valid = warnings_out_valid", "estimators_in_valid = in_valid", 3)
        .fails_in("__supply", "healthy_q & ~faulted", "healthy_q | faulted", 3)
        .fails_in(
            "__estimators__datapath__sequencer",
            "channel = channels_done_q &",
            "channel = ~channels_done_q &",
            2,
        );
}
