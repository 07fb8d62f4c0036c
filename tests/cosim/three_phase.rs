//! The three-phase core: as emitted, as synthesized, and deliberately broken.

use gridsense::Design;
use gridsense::blocks::protection::TripCause;
use gridsense::blocks::three_phase::{Inputs, Model};
use gridsense::host::sim::{Executable, Level};
use rand::Rng;
use rand::rngs::StdRng;

use crate::bench::Bench;
use crate::designs;
use crate::scenario::three_phase_tour;

pub fn with_faults(_: &Design, codes: &[i16], random: &mut StdRng) -> Vec<Inputs> {
    let length = codes.len() / 3;
    let inputs = |index: usize| {
        let [sample_a, sample_b, sample_c] = [0, 1, 2].map(|phase| codes[phase * length + index]);
        Inputs { sample_a, sample_b, sample_c, fault: random.gen_ratio(1, 2_500) }
    };
    (0..length).map(inputs).collect()
}

fn check(design: &Design, rotations: &[bool], level: Level, cases: u32) {
    let tours: Vec<_> = rotations.iter().map(|reversed| three_phase_tour(*reversed)).collect();
    Bench::new("three-phase", design, with_faults).check_after(&tours, level, cases);
}

#[test]
fn the_default_core_equals_its_model() {
    check(&designs::three_phases(), &[false], Level::Rtl, 2);
}

#[test]
fn a_slow_core_equals_its_model() {
    check(&designs::slow_three_phases(), &[false, true], Level::Rtl, 16);
}

#[test]
fn a_fast_core_equals_its_model() {
    check(&designs::fast_three_phases(), &[true], Level::Rtl, 0);
}

#[test]
fn joined_phases_trip_the_core_as_they_do_its_model() {
    fn joined(design: &Design, codes: &[i16], random: &mut StdRng) -> Vec<Inputs> {
        let join = |inputs: Inputs| Inputs { sample_b: inputs.sample_a, fault: false, ..inputs };
        let inputs: Vec<Inputs> = with_faults(design, codes, random).into_iter().map(join).collect();
        let mut model = Model::new(design);
        let causes = inputs.iter().map(|it| model.step([it.sample_a, it.sample_b, it.sample_c]).trip_cause);
        assert_eq!(causes.last(), Some(TripCause::JoinedPhases));
        inputs
    }
    let design = designs::from_toml("name = 'joined'\ngrid.phases = 3\nsampling.rate_hz = 2000");
    let mut scenario = three_phase_tour(false);
    scenario.scenes.truncate(1);
    scenario.scenes[0].cycles = 100.0;
    Bench::new("three-phase", &design, joined).check_after(&[scenario], Level::Rtl, 0);
}

#[test]
fn the_ice40_netlist_equals_the_model() {
    check(&designs::slow_three_phases(), &[false], Level::Ice40, 0);
}

#[test]
#[ignore = "takes minutes"]
fn the_ecp5_netlist_equals_the_model() {
    check(&designs::slow_three_phases(), &[false], Level::Ecp5, 0);
}

#[test]
fn channels_that_share_one_history_are_caught() {
    let design = designs::slow_three_phases();
    let bench = Bench::new("three-phase", &design, with_faults);
    let verilog = bench.block.verilog(&design).unwrap();
    let altered = verilog.replace("{13'd0, sequencer_channel}", "15'd0");
    assert_ne!(altered, verilog, "the address is no longer made so");
    let hardware = Executable::from_verilog(&bench.block, &design, &altered, Level::Rtl).unwrap();
    assert!(bench.mismatch(&hardware, &three_phase_tour(false)).is_some());
}
