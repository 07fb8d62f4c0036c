//! Plays waveforms through the core and the meter.

use std::f64::consts::{SQRT_2, TAU};

use gridsense::blocks::quality::{self, Decoder, Frequency, Inputs, Measurement, RapidChange, Severity, Spectra};
use gridsense::blocks::three_phase;
use gridsense::{Design, Settings};

pub const VOLTS: f64 = 230.0;

/// With the meter, and with these lines of a settings file.
pub fn design(lines: &str) -> Design {
    Design::new(&Settings::from_toml(&format!("quality.enabled = true\n{lines}")).unwrap()).unwrap()
}

pub fn design_at(nominal_hz: f64) -> Design {
    design(&format!("grid.nominal_hz = {nominal_hz}"))
}

/// An order, its per cent of nominal, and its angle in degrees.
pub type Tone = (f64, f64, f64);
pub const FUNDAMENTAL: Tone = (1.0, 100.0, 0.0);

/// The volts at so many `turns` of the fundamental.
pub fn volts(tones: &[Tone], turns: f64) -> f64 {
    let tone = |(order, percent, degrees): &Tone| percent * (TAU * order * turns + degrees.to_radians()).sin();
    tones.iter().map(tone).sum::<f64>() * VOLTS * SQRT_2 / 100.0
}

/// The meter's inputs for `seconds` of a `supply`, which gives the volts at a time and on a phase.
pub fn through_core(design: &Design, seconds: f64, supply: impl Fn(f64, usize) -> f64) -> impl Iterator<Item = Inputs> {
    let (design, rate_hz) = (design.clone(), design.sample_rate_hz());
    let mut one = (design.phases() == 1).then(|| gridsense::Model::new(&design));
    let mut three = (design.phases() == 3).then(|| three_phase::Model::new(&design));
    (0..(seconds * rate_hz).round() as u64).map(move |index| {
        let at = |phase| supply(index as f64 / rate_hz, phase);
        if let Some(core) = &mut one {
            let sample = design.quantise(at(0));
            return Inputs::of(sample, core.step(sample));
        }
        let samples = design.quantise_phases([0, 1, 2].map(at));
        Inputs::of_phases(samples, three.as_mut().unwrap().step(samples))
    })
}

/// The same for one phase without the core, which takes most of the time and only flags events.
pub fn direct(design: &Design, seconds: f64, supply: impl Fn(f64) -> f64) -> impl Iterator<Item = Inputs> {
    let (design, rate_hz) = (design.clone(), design.sample_rate_hz());
    let inputs = move |index| Inputs { sample_a: design.quantise(supply(index as f64 / rate_hz)), ..Inputs::default() };
    (0..(seconds * rate_hz).round() as u64).map(inputs)
}

#[derive(Default)]
pub struct Results {
    pub intervals: Vec<Spectra>,
    pub cycles150: Vec<Spectra>,
    pub minutes10: Vec<Spectra>,
    pub frequencies: Vec<Frequency>,
    pub pst: Vec<Severity>,
    pub plt: Vec<Severity>,
    pub changes: Vec<RapidChange>,
}

pub fn measure(design: &Design, inputs: impl IntoIterator<Item = Inputs>) -> Results {
    let (mut meter, mut decoder) = (quality::Model::new(design), Decoder::new(design));
    let mut results = Results::default();
    let mut take = |word: &quality::ResultWord| match decoder.push(*word) {
        Some(Measurement::Interval(spectra)) => results.intervals.push(spectra),
        Some(Measurement::Cycles150(spectra)) => results.cycles150.push(spectra),
        Some(Measurement::Minutes10(spectra)) => results.minutes10.push(spectra),
        Some(Measurement::Frequency(frequency)) => results.frequencies.push(frequency),
        Some(Measurement::Pst(severity)) => results.pst.push(severity),
        Some(Measurement::Plt(severity)) => results.plt.push(severity),
        Some(Measurement::RapidChange(change)) => results.changes.push(change),
        _ => {}
    };
    inputs.into_iter().for_each(|inputs| meter.step(inputs).iter().for_each(&mut take));
    meter.finish().iter().for_each(take);
    results
}

/// Raises `tick` with the sample at each of these times.
pub fn with_ticks(
    design: &Design,
    inputs: impl Iterator<Item = Inputs>,
    times_s: &[f64],
) -> impl Iterator<Item = Inputs> {
    let ticks: Vec<usize> = times_s.iter().map(|time_s| (time_s * design.sample_rate_hz()).round() as usize).collect();
    inputs.enumerate().map(move |(index, inputs)| Inputs { tick: ticks.contains(&(index + 1)), ..inputs })
}

#[track_caller]
pub fn assert_near(measured: f64, expected: f64, tolerance: f64) {
    assert!((measured - expected).abs() <= tolerance, "{measured} is not within {tolerance} of {expected}");
}
