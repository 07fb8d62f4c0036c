//! When `bypass` closes again, and that the verdicts are quiet once a supply has returned.

use std::f64::consts::{SQRT_2, TAU};

use gridsense::host::waveform::Waveform;
use gridsense::{Design, Model, Readings, Settings};

const RATE_HZ: f64 = 1e4;

/// The default core's readings from `from_s` to `to_s`.
fn play(volts: impl Iterator<Item = f64>, from_s: f64, to_s: f64) -> Vec<Readings> {
    let design = Design::new(&Settings::default()).unwrap();
    let mut model = Model::new(&design);
    let all = volts.take((to_s * RATE_HZ) as usize).map(|volts| *model.step(design.quantise(volts)));
    all.skip((from_s * RATE_HZ) as usize).collect()
}

/// Clean and rough mains in turn, each with a moment at another angle.
fn mains() -> impl Iterator<Item = (Waveform, f64)> {
    let (clean, at_s) = (Waveform::new(230.0, 50.0), |step: u32| 0.3 + f64::from(step) * 0.001_03);
    (0..20)
        .map(move |step| (if step % 2 == 0 { clean.clone() } else { clean.clone().distorted().noise(1.5) }, at_s(step)))
}

/// The samples at which `output` rises.
fn rises(readings: &[Readings], output: fn(&Readings) -> bool) -> Vec<usize> {
    (1..readings.len()).filter(|&index| output(&readings[index]) && !output(&readings[index - 1])).collect()
}

#[test]
fn it_never_closes_onto_the_other_grid_after_an_outage_or_a_step() {
    for (wave, at_s) in mains() {
        for wave in
            [wave.clone().step(at_s, 0.5, 0.0).frequency_step(at_s + 0.2, 10.0), wave.frequency_step(at_s, 10.0)]
        {
            assert_eq!(rises(&play(wave.volts(RATE_HZ), at_s, 1.3), |r| r.bypass), [0; 0], "{at_s}");
        }
    }
}

#[test]
fn after_a_large_jump_or_an_outage_it_waits_for_a_measured_frequency() {
    for (wave, at_s) in mains() {
        let jumps = [45.0, -60.0, 120.0, 180.0].map(|degrees| wave.clone().phase_jump(at_s, degrees));
        for wave in jumps.into_iter().chain([wave.step(at_s - 0.06, 0.06, 0.0)]) {
            let readings = play(wave.volts(RATE_HZ), at_s, 0.6);
            let [closes] = rises(&readings, |r| r.bypass)[..] else { panic!("{wave:?} does not close once") };
            assert!((600..1_200).contains(&closes) && readings[closes].frequency_valid, "{closes}: {wave:?}");
        }
    }
}

#[test]
fn after_an_ordinary_sag_or_a_small_jump_it_closes_as_the_verdict_ends() {
    for ((wave, at_s), length_s) in mains().zip([0.004, 0.013, 0.02, 0.031, 0.2].into_iter().cycle()) {
        let steps = [0.1, 0.3, 0.5, 0.85, 1.3].map(|level| wave.clone().step(at_s, length_s, level));
        for wave in steps.into_iter().chain([wave.phase_jump(at_s, 20.0)]) {
            assert!(play(wave.volts(RATE_HZ), 0.2, 0.7).iter().all(|r| r.bypass != (r.sag || r.swell)), "{wave:?}");
        }
    }
}

#[test]
fn it_stays_open_on_a_multiple_of_the_frequency() {
    for multiple in [2.0, 3.0, 5.0] {
        let readings =
            play(Waveform::new(230.0, 50.0).frequency_step(0.3, 50.0 * (multiple - 1.0)).volts(RATE_HZ), 0.32, 2.0);
        assert!(readings.iter().all(|r| !r.bypass), "{multiple}");
    }
}

#[test]
fn a_supply_that_returns_after_a_ring_down_raises_no_verdict() {
    for (ring_hz, ring_s) in [(44.0, 1.0), (44.0, 0.3), (41.0, 0.5), (47.0, 0.5), (49.0, 0.2), (56.0, 0.7)] {
        for new_turns in (0..12).map(|step| f64::from(step) / 12.0) {
            let volts = (0..).map(|sample| {
                let time_s = f64::from(sample) / RATE_HZ;
                let (size, turns) = match time_s - 0.5 {
                    ..0.0 => (1.0, 50.0 * time_s),
                    since_s if since_s < ring_s => ((-since_s / 0.25).exp(), ring_hz * since_s),
                    _ => (1.0, 50.0 * time_s + new_turns),
                };
                230.0 * SQRT_2 * size * (TAU * turns).sin()
            });
            let after = play(volts, 0.5 + ring_s, 0.65 + ring_s);
            let case = format!("{ring_hz} Hz for {ring_s} s, back at {new_turns}");
            assert_eq!([rises(&after, |r| r.sag), rises(&after, |r| r.swell)], [[0; 0]; 2], "{case}");
            assert!(after[0].sag && !after[900].sag && after.last().unwrap().bypass, "{case}");
        }
    }
}
