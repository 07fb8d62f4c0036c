//! The prefilter against the closed form of a Butterworth filter.

use std::f64::consts::{PI, SQRT_2, TAU};

use gridsense::BlockModel;
use gridsense::blocks::prefilter::{Inputs, Model};

use crate::bench::design;

/// Oversampling and corner at 10 kHz: the paper's, then the highest and lowest ratios to the conversion rate.
const FILTERS: [(u32, f64); 5] = [(2, 5_100.0), (4, 5_100.0), (16, 5_100.0), (2, 8_000.0), (16, 1_600.0)];

fn model((oversampling, corner_hz): (u32, f64)) -> Model {
    Model::new(&design(50.0, &format!("sampling = {{ oversampling = {oversampling}, filter_hz = {corner_hz} }}")))
}

fn step(model: &mut Model, sample: i16) -> i16 {
    model.step(Inputs { sample }).filtered
}

#[test]
fn gain_and_phase_follow_the_closed_form() {
    const PEAK: f64 = 30_000.0;
    for filter @ (oversampling, corner_hz) in FILTERS {
        let rate = 10_000.0 * f64::from(oversampling);
        // Three counts, and half a step of a 16-bit coefficient that is about the corner's angle squared.
        let tolerance = 3.0 / PEAK + 0.5 / 65_536.0 / (TAU * corner_hz / rate).powi(2);
        for hz in [50.0, 350.0, corner_hz / 2.0, corner_hz, 1.2 * corner_hz, 0.49 * rate] {
            let ratio = (PI * hz / rate).tan() / (PI * corner_hz / rate).tan();
            let (gain, lag) = ((1.0 + ratio.powi(4)).sqrt().recip(), (SQRT_2 * ratio).atan2(1.0 - ratio * ratio));
            let mut model = model(filter);
            for index in 0..5_000 {
                let phase = TAU * hz * f64::from(index) / rate;
                let filtered = step(&mut model, (PEAK * phase.sin()).round() as i16);
                let error = f64::from(filtered) / PEAK - gain * (phase - lag).sin();
                assert!(index < 500 || error.abs() < tolerance, "{filter:?} at {hz} Hz: {error}");
            }
        }
    }
}

#[test]
fn a_constant_comes_out_exactly_and_stays() {
    for filter in FILTERS {
        let mut model = model(filter);
        for level in [0, 1, -1, i16::MAX, i16::MIN, 0].into_iter().chain((i16::MIN..i16::MAX).step_by(251)) {
            for index in 0..800 {
                let filtered = step(&mut model, level);
                assert!(index < 400 || filtered == level, "{filter:?}: {filtered} for {level}");
            }
        }
    }
}

/// The input with the signs of the reversed impulse response drives the state as far as any can.
#[test]
fn the_worst_input_saturates_and_fits_the_state() {
    for filter in FILTERS {
        let mut probe = model(filter);
        let response: Vec<i16> =
            (0..400).map(|index| step(&mut probe, if index == 0 { i16::MAX } else { 0 })).collect();
        let reach: f64 = response.iter().map(|&tap| f64::from(tap).abs() / f64::from(i16::MAX)).sum();
        assert!((1.01..2.0).contains(&reach), "{filter:?} reaches {reach} of full scale");
        for rail in [i16::MAX, i16::MIN] {
            let mut model = model(filter);
            let worst = response.iter().rev().map(|&tap| if tap < 0 { !rail } else { rail });
            assert_eq!(worst.map(|sample| step(&mut model, sample)).last(), Some(rail));
        }
    }
}

#[test]
fn every_nth_conversion_is_announced() {
    let mut model = model((4, 5_100.0));
    let announced = |_: &u32| {
        step(&mut model, 0);
        model.announced()
    };
    assert_eq!((1..=13).filter(announced).collect::<Vec<_>>(), [4, 8, 12]);
}
