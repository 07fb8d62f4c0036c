//! The cores' routines on the range-checking machine, which panics if a word that has left its range is kept.

use std::f64::consts::TAU;
use std::panic::UnwindSafe;

use super::{monitor, three_phase};
use crate::{Design, Settings};

/// From the time in nominal cycles to a share of the full scale, which may be beyond it.
type Signal = fn(f64) -> f64;

const SIGNALS: [(&str, Signal); 10] = [
    ("a sine", |cycles| (TAU * cycles).sin()),
    ("a small sine", |cycles| 0.06 * (TAU * cycles).sin()),
    ("a square wave", |cycles| 9.0 * (TAU * cycles).sin()),
    ("a slow square wave", |cycles| 9.0 * (TAU * 0.8 * cycles).sin()),
    ("an offset sine", |cycles| 0.5 + 0.5 * (TAU * cycles).sin()),
    ("a sweep", |cycles| (TAU * cycles * (0.5 + cycles / 40.0)).sin()),
    ("noise", |cycles| 2.0 * (1e7 * cycles * cycles).sin()),
    ("the highest code", |_| 1.0),
    ("the lowest code", |_| -1.0),
    ("nothing", |_| 0.0),
];

const DESIGNS: [&str; 9] = [
    "",
    "grid.nominal_hz = 60\nverdict.immunity_percent = 0",
    "sampling.rate_hz = 24000\nsampling.full_scale_peaks = 1.25",
    "sampling.rate_hz = 2000\nverdict.immunity_percent = 10",
    "sampling.full_scale_peaks = 4",
    "dft.order = 3\ndft.cycles = 4\nrms.period = \"fixed\"",
    "grid.nominal_hz = 16.7\nsampling.rate_hz = 2000",
    "grid.nominal_hz = 400",
    "sampling.rate_hz = 4000\nsampling.gain = 0.5",
];

/// Each pair of signals after which `step` panics. It takes the codes of three phases.
fn faults<Model: Clone + UnwindSafe>(
    toml: &str,
    new: fn(&Design) -> Model,
    step: fn(&mut Model, [i16; 3]),
) -> Vec<String> {
    let design = Design::new(&Settings::from_toml(&format!("protection.profile = 'none'\n{toml}")).unwrap()).unwrap();
    let period = design.scale.period();
    let play = move |model: &mut Model, signal: Signal, cycles: f64, apart: f64| {
        for sample in 0..(cycles * period) as u32 {
            step(model, [0.0, -apart, apart].map(|lead| (32_768.0 * signal(f64::from(sample) / period + lead)) as i16));
        }
    };
    let mut faults = Vec::new();
    for (index, (first, before)) in SIGNALS.into_iter().enumerate() {
        let mut model = new(&design);
        play(&mut model, before, 20.0, 1.0 / 3.0);
        for (second, after) in SIGNALS {
            let (mut model, apart) = (model.clone(), [1.0 / 3.0, 0.0, -1.0 / 3.0, 0.5][index % 4]);
            if std::panic::catch_unwind(move || play(&mut model, after, 20.0, apart)).is_err() {
                faults.push(format!("{toml:?}: {first}, then {second}"));
            }
        }
    }
    faults
}

#[test]
fn no_step_between_full_scale_signals_leaves_a_range() {
    let faults =
        DESIGNS.map(|toml| faults(toml, monitor::Model::new, |model, [code, ..]| _ = model.step(code))).concat();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn nor_does_one_on_three_phases() {
    let corrected = "sampling.rate_hz = 2000\nphases = { gain = [1.99, 0.5, 1.99], offset_volts = [-120, 0, 120], late_s = [0, 5e-4, 2e-4] }";
    let faults = [DESIGNS[2], DESIGNS[3], corrected].map(|toml| {
        let toml = format!("grid.phases = 3\nsampling.clock_hz = 1e8\n{toml}");
        faults(&toml, three_phase::Model::new, |model, codes| _ = model.step(codes))
    });
    assert!(faults.concat().is_empty(), "{faults:#?}");
}
