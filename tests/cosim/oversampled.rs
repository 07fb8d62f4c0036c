//! The oversampled module around each core, with each filter.

use std::f64::consts::TAU;

use gridsense::blocks::catalogue;
use gridsense::blocks::oversampled::{around, filter, is_sample};
use gridsense::fabric::ports::Port;
use gridsense::host::sim::{Executable, Level, Step, compare, predict};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use crate::designs::from_toml;

/// Mains that sags, then the rails and noise, at the fastest pace, in bursts, and too fast, with resets and faults.
fn check(settings: &str) {
    let design = from_toml(settings);
    let (core, mut random) = (catalogue::core(&design), StdRng::seed_from_u64(1));
    let (block, timing) = (around(&core, &design), core.timing(&design));
    let (ports, grid) = (block.inputs().split_off(2), &design.settings().grid);
    let (oversampling, least) = (design.settings().sampling.oversampling, filter::spacing(&design));
    let (spacing, per_cycle) =
        (timing.latency.div_ceil(oversampling).max(least), design.conversion_rate_hz() / grid.nominal_hz);

    let mut steps = vec![Step::idle(timing.boot, &vec![0; ports.len()])];
    for index in 0..(13.0 * per_cycle) as u32 {
        let cycles = f64::from(index) / per_cycle;
        let mut word = |(phase, port): (usize, &Port), is_taken: bool| {
            let level = match cycles as u32 {
                _ if !is_sample(port) => return u32::from(cycles > 9.0 && random.gen_ratio(1, 2_000)),
                0..7 if is_taken => {
                    if cycles < 6.2 || phase + 2 < ports.len() {
                        1.0
                    } else {
                        0.5
                    }
                }
                7 if is_taken => 1e3,
                _ => return random.r#gen::<u32>() >> (32 - port.width),
            };
            let volts = level * grid.nominal_volts * 2_f64.sqrt() * (TAU * (cycles - phase as f64 / 3.0)).sin();
            design.conversion(phase, volts + random.gen_range(-0.1..0.1)) >> (24 - port.width)
        };
        let [data, junk] =
            [true, false].map(|is_taken| ports.iter().enumerate().map(|port| word(port, is_taken)).collect::<Vec<_>>());
        let clocks = match cycles as u32 {
            0..9 => spacing,
            9 if index % oversampling == 0 => timing.latency + least,
            9 => least,
            _ => random.gen_range(1..=2 * spacing),
        };
        steps.extend([Step::sample(1, &data), Step::idle(clocks - 1, &junk)]);
        if cycles > 11.0 && random.gen_ratio(3, per_cycle as u32) {
            steps.push(Step { clocks: 1, inputs: [&[1, random.gen_range(0..2)], &junk[..]].concat() });
        } else if cycles > 10.0 && random.gen_ratio(3, per_cycle as u32) {
            steps.push(Step::sample(40, &junk));
        }
    }
    let hardware = Executable::build(&block, &design, Level::Rtl).unwrap();
    assert_eq!(compare(&block, &design, &hardware, &steps).unwrap(), None);

    // Until the pace is broken nothing is lost, the supply is measured, and the warning comes four clocks after the sag.
    let (records, outputs) = (predict(&block, &design, &steps), block.outputs());
    let place = |name: &str| outputs.iter().position(|port| port.name == name).unwrap();
    let first = |name: &str| records.iter().find(|record| record.outputs[place(name)] == 1).unwrap();
    let clock_of = |cycles: f64| u64::from(timing.boot) + (cycles * per_cycle).ceil() as u64 * u64::from(spacing);
    assert!(first("overrun").clock > clock_of(9.0) && first("sag").clock > clock_of(6.2));
    assert_eq!(first("disturbance").clock, clock_of(6.2) + 4);
    let format = if grid.nominal_hz > 120.0 { 18 } else { 20 };
    let hz = f64::from(first("disturbance").outputs[place("frequency")]) / f64::from(1 << format);
    assert!((hz / grid.nominal_hz - 1.0).abs() < 1e-3, "{hz}");
}

#[test]
fn a_megahertz_of_24_bits_equals_the_model() {
    check("name = 'widest'\nsampling = { rate_hz = 2000, oversampling = 500, bits = 24 }");
}

#[test]
fn the_butterworth_equals_the_model() {
    check("name = 'narrow'\nsampling = { rate_hz = 2010, oversampling = 3, filter_hz = 900 }");
}

#[test]
fn three_phases_of_400_hertz_equal_the_model() {
    check(
        "name = 'three'\ngrid = { phases = 3, nominal_hz = 400 }\nsampling = { oversampling = 17, bits = 14, clock_hz = 5e7 }",
    );
}
