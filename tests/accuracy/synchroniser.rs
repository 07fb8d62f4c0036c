//! `sin` and `cos`, beside the PLL's phase and a floating-point SOGI-PLL.

use std::f64::consts::{SQRT_2, TAU};

use gridsense::host::waveform::Waveform;

use crate::rig::{Moment, PEAK, Rig, STEP, VOLTS, Worst, check};

/// The textbook loop: a second-order generalised integrator of gain √2, and a PI loop that settles in three cycles.
struct SogiPll {
    nominal: f64,
    pair: [f64; 2],
    previous: f64,
    integral: f64,
    phase: f64,
}

impl SogiPll {
    fn new(rig: &Rig) -> Self {
        Self {
            nominal: TAU * rig.hz / rig.design.sample_rate_hz(),
            pair: [0.0; 2],
            previous: 0.0,
            integral: 0.0,
            phase: 0.0,
        }
    }

    /// Returns the phase at this sample. The integrators are trapezoidal, and prewarped.
    fn step(&mut self, volts: f64) -> f64 {
        let omega = self.nominal + self.integral;
        let (g, [d, q]) = ((omega / 2.0).tan(), self.pair);
        let next = (d * (1.0 - SQRT_2 * g - g * g) + SQRT_2 * g * (volts + self.previous) - 2.0 * g * q)
            / (1.0 + SQRT_2 * g + g * g);
        (self.pair, self.previous) = ([next, q + g * (next + d)], volts);
        let phase = self.phase;
        let error = (self.pair[0] * phase.cos() + self.pair[1] * phase.sin()) / PEAK;
        let natural = 4.6 / (3.0 * TAU) * SQRT_2 * self.nominal;
        self.integral += natural * natural * error;
        self.phase += omega + SQRT_2 * natural * error;
        phase
    }
}

fn degrees_apart(radians: f64, moment: &Moment) -> f64 {
    let turns = (radians - moment.truth.phase_rad) / TAU;
    360.0 * (turns - turns.round())
}

/// The worst errors of `sin` and `cos`, of `phase` and of the SOGI-PLL. Only the first has a limit.
struct Errors([Worst; 3]);

impl Errors {
    fn new(name: &str, limit: f64) -> Self {
        Self(
            [("sin and cos", limit), ("phase", 180.0), ("SOGI-PLL", 180.0)]
                .map(|(of, limit)| Worst::new(format!("{name}: {of}, °"), limit)),
        )
    }

    fn see(&mut self, rig: &Rig, wave: &Waveform, from_s: f64, to_s: f64, case: impl Fn() -> String + Copy) {
        let mut sogi = SogiPll::new(rig);
        for moment in rig.play(wave, to_s) {
            let (r, textbook) = (moment.readings, sogi.step(moment.truth.volts));
            let (sin, cos) = (r.sin.to_num::<f64>(), r.cos.to_num::<f64>());
            assert!((sin.hypot(cos) - 1.0).abs() < 1e-4, "{}", case());
            if moment.time_s >= from_s {
                let phases = [sin.atan2(cos), TAU * r.phase.to_num::<f64>(), textbook];
                self.0.iter_mut().zip(phases).for_each(|(worst, phase)| worst.see(degrees_apart(phase, &moment), case));
            }
        }
    }
}

fn mains(hz: f64) -> Waveform {
    Waveform::new(VOLTS, hz).distorted().noise(STEP / 3.0)
}

#[test]
fn they_are_exact_on_distorted_mains() {
    for (rate_hz, limit) in [(10_000.0, 0.1), (24_000.0, 0.1), (7_000.0, 0.1), (2_000.0, 0.5)] {
        let mut errors = Errors::new(&format!("steady at {rate_hz} Hz"), limit);
        for (nominal, step) in [50.0, 60.0].into_iter().flat_map(|hz| (0..=10).map(move |step| (hz, f64::from(step)))) {
            let rig = Rig::new(nominal, |settings| settings.sampling.rate_hz = rate_hz);
            let hz = nominal * (0.94 + 0.01 * step) + 0.013;
            let wave = mains(hz).start_phase(33.0 * step);
            errors.see(&rig, &wave, 0.3, 0.7, || format!("{hz} Hz"));
            assert!(rig.between(&wave.offset(0.02 * PEAK), 0.3, 0.4).all(|moment| moment.readings.synchronised));
        }
        check(errors.0);
    }
}

#[test]
fn they_ride_through_any_sag() {
    let (mut half, mut any) = (Errors::new("a 50% sag", 2.0), Errors::new("any sag or swell", 2.0));
    for rig in Rig::both() {
        for step in 0..150 {
            let hz = rig.hz * (0.94 + f64::from(step % 11) / 100.0);
            let (at_s, lasts_s) =
                (rig.time_at(hz, 7 * step), [0.2, 0.5 / hz, 0.013, 0.024, 0.047, 0.003, 0.07][step as usize % 7]);
            let level = [0.5, 0.0, 0.1, 0.3, 0.7, 0.85, 0.95, 1.3, 0.5, 0.02][step as usize % 10];
            let case = || format!("to {level} for {lasts_s:.3} s at {}°, {hz} Hz", 7 * step % 360);
            let errors = if level == 0.5 { &mut half } else { &mut any };
            errors.see(&rig, &mains(hz).step(at_s, lasts_s, level), 0.29, at_s + lasts_s + 0.2, case);
        }
    }
    check(half.0);
    check(any.0);
}

#[test]
fn they_coast_through_an_outage_and_say_so() {
    let mut errors = Errors::new("an outage of 1 s", 2.0);
    for (rig, degrees) in Rig::both().iter().flat_map(|rig| (0..180).step_by(20).map(move |degrees| (rig, degrees))) {
        let hz = rig.hz + 0.21;
        let at_s = rig.time_at(hz, degrees);
        let wave = mains(hz).step(at_s, 1.0, 0.0);
        errors.see(rig, &wave, 0.29, at_s + 1.2, || format!("{degrees}°, {hz} Hz"));
        for moment in
            rig.between(&wave, at_s + 0.035, at_s + 1.2).filter(|moment| !(1.0..1.1).contains(&(moment.time_s - at_s)))
        {
            assert_eq!(moment.readings.synchronised, moment.time_s > at_s + 1.0, "{}", moment.time_s);
        }
    }
    check(errors.0);
}

#[test]
fn they_follow_a_jump_within_three_cycles() {
    let mut errors = Errors::new("from three cycles after a jump of 20°", 0.5);
    for (rig, degrees) in Rig::both().iter().flat_map(|rig| (0..360).step_by(7).map(move |degrees| (rig, degrees))) {
        let hz = rig.hz * (0.94 + f64::from(degrees % 11) / 100.0);
        let at_s = rig.time_at(hz, degrees);
        let wave = mains(hz).phase_jump(at_s, if degrees % 2 == 0 { 20.0 } else { -20.0 });
        errors.see(rig, &wave, at_s + 3.0 / hz, at_s + 0.2, || format!("{degrees}°, {hz} Hz"));
    }
    check(errors.0);
}

#[test]
fn they_follow_a_moving_frequency_and_flicker() {
    let rig = Rig::new(50.0, |_| {});
    for (name, wave, limit) in [
        ("a ramp of 1 Hz/s", mains(50.0).frequency_ramp(0.3, 1.0, 1.0), 0.5),
        ("a step of 0.5 Hz", mains(50.0).frequency_step(0.4, 0.5), 6.0),
        ("flicker of ±3% at 8.8 Hz", mains(50.0).square_flicker(0.03, 8.8), 2.0),
    ] {
        let mut errors = Errors::new(name, limit);
        errors.see(&rig, &wave, 0.35, 1.5, String::new);
        check(errors.0);
    }
}

#[test]
fn a_clock_with_no_room_gives_the_pll_s_pair_and_says_so() {
    let rig = Rig::new(50.0, |settings| settings.sampling.clock_hz = 4.6e6);
    assert!(rig.design.warnings().iter().any(|warning| warning.contains("`sin` and `cos`")));
    let mut errors = Errors::new("without the synchroniser", 0.1);
    errors.see(&rig, &rig.clean(), 0.3, 0.4, String::new);
    check(errors.0);
    let tightest = Rig::new(50.0, |settings| settings.sampling.clock_hz = 4.42e6);
    assert!(tightest.design.warnings()[0].contains("stay zero"));
    assert!(Rig::new(50.0, |settings| settings.sampling.rate_hz = 24_000.0).design.warnings().is_empty());
}
