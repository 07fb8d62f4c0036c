//! The verdicts and the phase through dips of every type.

use gridsense::blocks::three_phase::{self, Readings};
use gridsense::host::dip::DipType;
use gridsense::host::waveform::{ThreePhase, Waveform};
use gridsense::{Design, Model};

use super::{between, degrees_apart, design, mains};
use crate::rig::{PEAK, STEP, VOLTS, Worst, check};

const UNBALANCED: [DipType; 6] = [DipType::B, DipType::C, DipType::D, DipType::E, DipType::F, DipType::G];

/// The voltages in a dip to `v`. A fault mixes the healthy ones, harmonics and all.
fn mixed(kind: DipType, v: f64, [a, b, c]: [f64; 3]) -> [f64; 3] {
    let (along, across) = ((2.0 * a - b - c) / 3.0, (b - c) / 2.0);
    let scaled = |first: f64, second: f64| {
        let (along, across) = (along * (first - 1.0), across * (second - 1.0));
        [a + along, b - along / 2.0 + across, c - along / 2.0 - across]
    };
    match kind {
        DipType::A => [v * a, v * b, v * c],
        DipType::B => [v * a, b, c],
        DipType::C => scaled(1.0, v),
        DipType::D => scaled(v, 1.0),
        DipType::E => [a, v * b, v * c],
        DipType::F => scaled(v, (2.0 + v) / 3.0),
        DipType::G => scaled((2.0 + v) / 3.0, v),
    }
}

/// The readings of each sample in the two cycles after a dip begins at a sample, with `healthy` mains before it.
fn after_dip(design: &Design, healthy: &ThreePhase, kind: DipType, level: f64, onsets: usize) -> Vec<Vec<Readings>> {
    let (mut model, mut volts) = (three_phase::Model::new(design), healthy.volts(design.sample_rate_hz()));
    let mut runs = Vec::new();
    for index in 0..2_000 + onsets {
        if index >= 2_000 {
            let mut model = model.clone();
            let dipped = volts.clone().take(400).map(|volts| design.quantise_phases(mixed(kind, level, volts)));
            runs.push(dipped.map(|codes| *model.step(codes)).collect());
        }
        assert!(!model.step(design.quantise_phases(volts.next().unwrap())).sag, "a false verdict");
    }
    runs
}

/// The longest from a dip to 50% to the supply's `sag`, in milliseconds, if it begins just after a sample.
fn slowest_verdict(kind: DipType, is_rough: bool, limit_ms: f64) -> Worst {
    let mut delay = Worst::new(format!("delay to `sag` for type {kind:?}, rough {is_rough}, ms"), limit_ms);
    for nominal in [50.0, 60.0] {
        let design = design(nominal, "");
        let rough = Waveform::new(VOLTS, nominal + 0.07).distorted().noise(STEP);
        let healthy = if is_rough { rough } else { Waveform::new(VOLTS, nominal).start_phase(0.7) }.three_phase();
        for (name, healthy) in [("abc", healthy.clone()), ("acb", healthy.reversed())] {
            for (onset, run) in after_dip(&design, &healthy, kind, 0.5, 100).iter().enumerate() {
                let samples = 1 + run.iter().position(|r| r.sag).expect("a verdict");
                delay.see(samples as f64 / 10.0, || format!("sample {onset}, {name}, {nominal} Hz"));
            }
        }
    }
    delay
}

#[test]
fn the_test_across_two_phases_flags_only_a_phase_that_is_low() {
    let (design, healthy) = (design(50.0, ""), mains(50.0).three_phase());
    // At 0.88 the voltage between the two is below the level, but neither phase is.
    for (kind, level, may_sag) in
        [(DipType::C, 0.88, 0), (DipType::B, 0.0, 0b001), (DipType::E, 0.3, 0b110), (DipType::B, 1.4, 0)]
    {
        for r in after_dip(&design, &healthy, kind, level, 100).iter().flatten() {
            let sagging = u8::from(r.sag_a) | u8::from(r.sag_b) << 1 | u8::from(r.sag_c) << 2;
            assert_eq!(sagging & !may_sag, 0, "type {kind:?} to {level}");
        }
    }
}

#[test]
fn harmless_disturbances_on_all_three_phases_raise_no_verdict() {
    for (nominal, level) in [(50.0, 0.96), (60.0, 0.96), (50.0, 1.04)] {
        let design = design(nominal, "");
        let base = || Waveform::new(level * VOLTS, nominal).noise(STEP);
        let tones = [110.0, 175.0, 283.0, 500.0, 1_050.0].map(|hz| base().tone(0.2, 0.6, hz, 0.04, 0.11));
        let at = |step: u32| 0.2 + f64::from(step) / (36.0 * nominal);
        let jumps = (0..12).map(|step| base().phase_jump(at(step / 2), if step % 2 == 0 { 5.0 } else { -5.0 }));
        let others = [base().noise(0.02 * VOLTS), base().frequency_step(0.3, 0.5), base().square_flicker(0.03, 8.8)];
        for wave in tones.into_iter().chain(jumps).chain(others) {
            let verdict =
                between(&design, &wave.clone().three_phase(), 0.0, 0.7).find(|m| m.readings.sag || m.readings.swell);
            assert_eq!(verdict.map(|moment| moment.time_s), None, "{wave:?}");
        }
    }
}

#[test]
fn a_balanced_sag_is_flagged_at_once_at_every_angle() {
    check([false, true].map(|is_rough| slowest_verdict(DipType::A, is_rough, 0.4)));
}

#[test]
fn every_other_type_is_flagged_as_soon_as_on_one_phase() {
    check(UNBALANCED.map(|kind| slowest_verdict(kind, false, 2.2)));
    // Between two phases, these harmonics flatten the zero crossing to a third of a sine's slope.
    check(UNBALANCED.map(|kind| slowest_verdict(kind, true, if kind == DipType::C { 3.0 } else { 2.2 })));
}

#[test]
fn a_ring_between_two_phases_raises_none_at_any_angle() {
    for (nominal, step) in [50.0, 60.0].into_iter().flat_map(|hz| (0..72).map(move |step| (hz, f64::from(step)))) {
        let design = design(nominal, "");
        let ring = Waveform::new(0.0, nominal).ring(0.16 + step / (72.0 * nominal), 0.2 * PEAK, 600.0, 0.003);
        let mut model = three_phase::Model::new(&design);
        for ([a, b, c], ring) in Waveform::new(VOLTS, nominal).three_phase().volts(1e4).zip(ring.volts(1e4)).take(2_200)
        {
            let r = model.step(design.quantise_phases([a, b + ring, c - ring]));
            assert!(!(r.sag || r.swell), "{nominal} Hz, step {step}");
        }
    }
}

#[test]
fn each_phase_has_the_readings_of_a_single_phase_core_while_one_dips_at_a_time() {
    for more in ["", "dft.order = 3\nverdict.immunity_percent = 0\nrms.window = 'half'"] {
        let design = design(50.0, more);
        let dips = (0..6).map(|index| (0.2 + 0.137 * index as f64, index % 3));
        let supply = dips.fold(mains(49.6).step(1.1, 0.05, 1.3).three_phase(), |supply, (at_s, phase)| {
            supply.dip(at_s, 0.05, DipType::B, phase, 0.4)
        });
        let mut singles = [(); 3].map(|()| Model::new(&design));
        let mut verdicts = 0;
        for moment in between(&design, &supply, 0.0, 1.3) {
            let own =
                |r: &gridsense::Readings| (r.voltage, r.disturbance, r.true_rms, r.peak, r.sag, r.swell, r.settled);
            for (phase, single) in singles.iter_mut().enumerate() {
                let alone = single.step(design.quantise(moment.truth[phase].volts));
                assert_eq!(own(&moment.readings.of_phase(phase)), own(alone), "phase {phase} at {} s", moment.time_s);
            }
            let r = moment.readings;
            assert_eq!((r.sag, r.swell), (r.sag_a | r.sag_b | r.sag_c, r.swell_a | r.swell_b | r.swell_c));
            assert!(!(r.bypass && (r.sag || r.swell)) && (r.bypass || !(0.15..0.2).contains(&moment.time_s)));
            verdicts += usize::from(r.sag);
        }
        assert!(verdicts > 3_000);
    }
}

#[test]
fn the_phase_rides_through_every_dip_and_follows_a_jump() {
    let mut riding = Worst::new("phase through a dip or an outage, °", 2.0);
    let mut following = Worst::new("phase from three cycles after a jump of 20°, °", 0.5);
    let design = design(50.0, "");
    for (step, kind) in (0..84).zip([DipType::A].iter().chain(&UNBALANCED).cycle()) {
        let (hz, onset_s) = (47.0 + 0.06 * f64::from(step), 0.3 + f64::from(step) / 4_100.0);
        let (level, lasts_s) = ([0.0, 0.3, 0.6, 0.85][step as usize % 4], [0.011, 0.027, 0.2][step as usize % 3]);
        let healthy = mains(hz).three_phase();
        let steady = between(&design, &healthy, 0.29, 0.6);
        for (moment, steady) in
            between(&design, &healthy.clone().dip(onset_s, lasts_s, *kind, 1, level), 0.29, 0.6).zip(steady)
        {
            let error = degrees_apart(moment.readings.phase, steady.sequence(1.0).1);
            riding.see(error, || format!("{kind:?} to {level} for {lasts_s} s, {hz:.2} Hz"));
        }
        let jumping = mains(hz).phase_jump(onset_s, if step % 2 == 0 { 20.0 } else { -20.0 }).three_phase();
        for moment in between(&design, &jumping, onset_s + 3.0 / hz, 0.6) {
            following.see(degrees_apart(moment.readings.phase, moment.sequence(1.0).1), || format!("{hz:.2} Hz"));
        }
    }
    check([riding, following]);
}
