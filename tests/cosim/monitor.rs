//! The whole core: as emitted, as synthesized, and deliberately broken.

use gridsense::Design;
use gridsense::blocks::monitor::Inputs;
use gridsense::host::sim::{Executable, Level};
use rand::Rng;
use rand::rngs::StdRng;

use crate::bench::Bench;
use crate::designs;
use crate::scenario::tour;

pub fn with_faults(_: &Design, codes: &[i16], random: &mut StdRng) -> Vec<Inputs> {
    codes.iter().map(|&sample| Inputs { sample, fault: random.gen_ratio(1, 2_500) }).collect()
}

#[test]
fn the_default_core_equals_its_model() {
    Bench::new("monitor", &designs::default(), with_faults).check(Level::Rtl, 8);
}

#[test]
fn a_slow_core_equals_its_model() {
    Bench::new("monitor", &designs::slow(), with_faults).check(Level::Rtl, 32);
}

#[test]
fn a_fast_core_equals_its_model() {
    Bench::new("monitor", &designs::fast(), with_faults).check(Level::Rtl, 2);
}

#[test]
fn a_core_of_the_baselines_equals_its_model() {
    Bench::new("monitor", &designs::baselines(), with_faults).check(Level::Rtl, 8);
}

#[test]
fn a_railway_s_core_equals_its_model() {
    let design = designs::from_toml("name = 'railway'\ngrid.nominal_hz = 16.7\nsampling.rate_hz = 2000");
    Bench::new("monitor", &design, with_faults).check(Level::Rtl, 2);
}

#[test]
fn an_aircraft_s_core_equals_its_model() {
    let rows = "[{ above_hz = 404, within_s = 0.015 }, { below_hz = 390, within_s = 0.015 }, { above_hz_per_s = 5, within_s = 0.1 }]";
    let design = designs::from_toml(&format!("name = 'aircraft'\ngrid.nominal_hz = 400\nprotection.limits = {rows}"));
    Bench::new("monitor", &design, with_faults).check(Level::Rtl, 8);
}

/// Only a netlist shows Verilog that Yosys reads differently from a simulator. It runs some twenty times slower, so
/// it gets the design with short cycles; the default design's netlist is compared inside the iCEBreaker image.
#[test]
fn the_ice40_netlist_equals_the_model() {
    Bench::new("monitor", &designs::slow(), with_faults).check(Level::Ice40, 1);
}

#[test]
#[ignore = "takes minutes"]
fn the_ecp5_netlist_equals_the_model() {
    Bench::new("monitor", &designs::slow(), with_faults).check(Level::Ecp5, 1);
}

#[test]
fn an_altered_constant_is_caught() {
    let design = designs::slow();
    let bench = Bench::new("monitor", &design, with_faults);
    let verilog = bench.block.verilog(&design).unwrap();
    let altered = verilog.replace("form_factor = 16'd36396;", "form_factor = 16'd36397;");
    assert_ne!(altered, verilog, "the constant is no longer in the Verilog");
    let hardware = Executable::from_verilog(&bench.block, &design, &altered, Level::Rtl).unwrap();
    assert_eq!(bench.mismatch(&hardware, &tour()).map(|mismatch| mismatch.port), Some("rms"));
}
