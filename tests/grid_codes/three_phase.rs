//! The protection of three phases.

use gridsense::blocks::protection::TripCause;
use gridsense::blocks::three_phase::{Model, Readings};
use gridsense::host::dip::DipType;
use gridsense::host::waveform::ThreePhase;
use gridsense::{Design, Settings};

use crate::bench::{self, mains};

pub fn design(more: &str) -> Design {
    bench::design(50.0, &format!("grid.phases = 3\n{more}"))
}

pub fn play(design: &Design, supply: &ThreePhase, seconds: f64) -> impl Iterator<Item = (f64, Readings)> {
    play_volts(design, supply.volts(design.sample_rate_hz()), seconds)
}

pub fn play_volts(
    design: &Design,
    volts: impl Iterator<Item = [f64; 3]>,
    seconds: f64,
) -> impl Iterator<Item = (f64, Readings)> {
    let (mut model, rate) = (Model::new(design), design.sample_rate_hz());
    let samples = (0..(seconds * rate) as u32).zip(volts);
    samples.map(move |(index, volts)| (f64::from(index) / rate, *model.step(design.quantise_phases(volts))))
}

pub fn first_trip(design: &Design, supply: &ThreePhase, seconds: f64) -> Option<(f64, TripCause)> {
    play(design, supply, seconds).find(|(_, r)| r.trip).map(|(time_s, r)| (time_s, r.trip_cause))
}

fn permits(design: &Design, supply: &ThreePhase) -> bool {
    play(design, supply, 0.8).any(|(_, r)| r.permit)
}

#[test]
fn any_one_phase_trips_a_voltage_row_in_time() {
    for more in ["", "sampling.rate_hz = 2000"] {
        let design = design(more);
        for (level, within_s, cause) in [(0.49, 0.1, TripCause::Undervoltage), (1.36, 0.05, TripCause::Overvoltage)] {
            for (phase, step) in (0..3).flat_map(|phase| (0..8).map(move |step| (phase, f64::from(step)))) {
                let onset_s = 0.3 + step / 800.0;
                let supply = mains(50.0).three_phase().dip(onset_s, 9.0, DipType::B, phase, level);
                let (time_s, found) = first_trip(&design, &supply, 0.6).expect("a trip");
                assert!(found == cause && time_s + 0.02 <= onset_s + within_s, "{more} {level} on {phase}: {time_s}");
            }
        }
    }
}

#[test]
fn the_frequency_trips_in_time_on_whichever_phases_are_left() {
    for window in ["", "dft.cycles = 6"] {
        let design = design(&format!("protection.limits = [{{ above_hz = 51, within_s = 0.2 }}]\n{window}"));
        for levels in [[1.0; 3], [0.0, 1.0, 1.0], [0.0, 0.0, 1.0], [0.0, 1.0, 0.0]] {
            let supply = |hz| mains(50.0).frequency_step(0.5, hz).three_phase().levels(levels, [0.0; 3]);
            let (time_s, cause) = first_trip(&design, &supply(1.1), 1.0).expect("a trip");
            assert!(cause == TripCause::Overfrequency && (0.5..0.68).contains(&time_s), "{levels:?}: {time_s}");
            assert_eq!(first_trip(&design, &supply(0.9), 1.0), None, "{window} {levels:?}");
        }
    }
}

#[test]
fn the_permit_needs_every_phase_normal_and_cessation_only_one_outside() {
    let design = design("protection = { reconnect_s = 0.1, profile = 'none', cessation_percent = [88, 112] }");
    assert!(permits(&design, &mains(50.0).three_phase()));
    for (phase, level) in (0..3).flat_map(|phase| [(phase, 0.87), (phase, 1.13)]) {
        let supply = mains(50.0).three_phase().dip(0.0, 9.0, DipType::B, phase, level);
        assert!(play(&design, &supply, 0.5).skip(1_000).all(|(_, r)| r.cessation && !r.permit), "{level} on {phase}");
    }
}

#[test]
fn unbalance_trips_in_time_and_holds_the_permit_back() {
    let design = design("protection = { unbalance_percent = 4, unbalance_within_s = 0.3, reconnect_s = 0 }");
    // Type C has a negative sequence of (1 − V) / (1 + V).
    let supply =
        |at_s, u2: f64| mains(50.0).distorted().three_phase().dip(at_s, 9.0, DipType::C, 0, (1.0 - u2) / (1.0 + u2));
    let (time_s, cause) = first_trip(&design, &supply(0.4, 0.041), 1.0).expect("a trip");
    assert!(cause == TripCause::Unbalance && (0.6..=0.68).contains(&time_s), "{time_s}");
    assert_eq!(first_trip(&design, &supply(0.4, 0.039), 1.0), None);
    assert_eq!([0.039, 0.041].map(|u2| permits(&design, &supply(0.0, u2))), [true, false]);
}

#[test]
fn no_balanced_step_trips_the_quickest_rows_for_unbalance_and_rotation() {
    let rows = "unbalance_percent = 1, unbalance_within_s = 0.184, wrong_rotation = true";
    let design = design(&format!("protection = {{ profile = 'none', {rows} }}"));
    for step in 0..40 {
        let (at_s, level) = (0.3 + f64::from(step) / 4_000.0, [0.0, 0.2, 0.6, 1.3][step as usize % 4]);
        let wave = mains(50.0).distorted().noise(0.3).step(at_s, [0.01, 0.055, 0.2][step as usize % 3], level);
        assert_eq!(first_trip(&design, &wave.phase_jump(at_s, 30.0).three_phase(), 0.8), None, "step {step}");
    }
}

#[test]
fn wrong_rotation_trips_and_never_permits_only_if_asked() {
    let (right, wrong) = (mains(50.0).three_phase(), mains(50.0).three_phase().reversed());
    let (asked, unasked) =
        (design("protection = { wrong_rotation = true, reconnect_s = 0 }"), design("protection.reconnect_s = 0"));
    assert_eq!([permits(&asked, &right), permits(&asked, &wrong), permits(&unasked, &wrong)], [true, false, true]);
    let (time_s, cause) = first_trip(&asked, &wrong, 0.5).expect("a trip");
    assert!(cause == TripCause::Rotation && time_s < 0.15, "{time_s}");
}

#[test]
fn the_ten_minute_mean_is_each_phase_s_own() {
    let design = design("sampling.rate_hz = 2000\nprotection.limits = [{ mean_above_percent = 101, within_s = 3 }]");
    // From nominal, 130% takes 20 s to raise a mean by 1%.
    let high = |spells: [usize; 2]| {
        let spell = |supply: ThreePhase, (at_s, phase)| supply.dip(at_s, 15.0, DipType::B, phase, 1.3);
        [0.0, 15.0].into_iter().zip(spells).fold(mains(50.0).three_phase(), spell)
    };
    assert_eq!(first_trip(&design, &high([0, 2]), 33.0), None);
    let (time_s, cause) = first_trip(&design, &high([2, 2]), 33.0).expect("a trip");
    assert!(cause == TripCause::Overvoltage && (20.0..23.0).contains(&time_s), "{time_s}");
}

#[test]
fn three_phase_settings_are_refused_by_name() {
    for (text, name, advice) in [
        ("grid.phases = 2", "grid.phases", "use 1 or 3"),
        ("protection.wrong_rotation = true", "protection.wrong_rotation", "grid.phases = 3"),
        ("protection.unbalance_percent = 2", "protection.unbalance_percent", "grid.phases = 3"),
        ("phases.line_to_line = true", "phases", "grid.phases = 3"),
        ("grid.phases = 3\nprotection.unbalance_percent = 0", "protection.unbalance_percent", "0.5"),
        (
            "grid.phases = 3\nprotection = { unbalance_percent = 2, unbalance_within_s = 0.1 }",
            "protection.unbalance_within_s",
            "0.184",
        ),
        ("grid.phases = 3\nphases.gain = [1, nan, 1]", "phases.gain", "0.5"),
        ("grid.phases = 3\nphases.offset_volts = [0, 0, 500]", "phases.offset_volts", "121"),
        ("grid.phases = 3\nphases.late_s = [0, 2e-4, 0]", "phases.late_s", "0.0001"),
        ("grid.phases = 3\ndisturbance.detector = 'all-pass-dq'", "disturbance.detector", "delta-square"),
        ("grid.phases = 3\nsampling.clock_hz = 12e6", "sampling.clock_hz", "use at least"),
    ] {
        let message = Design::new(&Settings::from_toml(text).unwrap()).unwrap_err().to_string();
        assert!(message.contains(&format!("`{name}`")) && message.contains(advice), "{text}: {message}");
    }
}
