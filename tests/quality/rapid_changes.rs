//! Rapid voltage changes.

use gridsense::blocks::quality::RapidChange;

use crate::rig::*;

/// With each phase's `level` over time.
fn changes(lines: &str, hz: f64, level: impl Fn(f64, usize) -> f64) -> Vec<RapidChange> {
    let design = design(lines);
    let tones = [FUNDAMENTAL, (2.0, 1.0, 0.0), (5.0, 2.0, 0.0)];
    let supply = |time_s: f64, phase: usize| level(time_s, phase) * volts(&tones, hz * time_s - phase as f64 / 3.0);
    measure(&design, through_core(&design, 5.0, supply)).changes
}

fn step(level: f64) -> impl Fn(f64, usize) -> f64 {
    move |time_s, _| if time_s < 2.0 { 1.0 } else { level }
}

#[test]
fn a_step_has_its_time_and_size() {
    for (lines, hz, level) in [("", 50.0, 0.95), ("", 43.1, 1.04), ("grid.nominal_hz = 60", 68.0, 0.93)] {
        let [change] = changes(lines, hz, step(level))[..] else { panic!("not one change at {hz} Hz") };
        println!("{change:.3?}");
        assert!((2.0..2.0 + 1.5 / hz).contains(&change.span.start_s) && change.span.duration_s < 1.6 / hz);
        assert_near(change.largest_v / VOLTS, (level - 1.0_f64).abs(), 0.001);
        assert_near(change.settled_v / VOLTS, (level - 1.0_f64).abs(), 0.001);
    }
}

#[test]
fn a_motor_start_on_one_phase_lasts_until_the_voltage_is_steady() {
    let level = |time_s: f64, phase: usize| match time_s {
        _ if phase != 1 => 1.0,
        ..2.0 => 1.0,
        ..2.6 => 0.93,
        _ => 0.99,
    };
    let [change] = changes("grid.phases = 3", 50.0, level)[..] else { panic!("not one change") };
    assert_near(change.span.duration_s, 0.61, 0.015);
    assert_near(change.largest_v / VOLTS, 0.07, 0.001);
    assert_near(change.settled_v / VOLTS, 0.01, 0.001);
}

#[test]
fn a_small_step_a_slow_ramp_and_a_dip_are_not_changes() {
    assert!(changes("", 50.0, step(0.972)).is_empty());
    assert_eq!(changes("quality.rvc_threshold_percent = 2.5", 50.0, step(0.972)).len(), 1);
    assert!(changes("", 50.0, |time_s, _| 1.05 - 0.02 * time_s).is_empty());
    assert!(changes("", 50.0, |time_s, _| if (2.0..2.1).contains(&time_s) { 0.85 } else { 1.0 }).is_empty());
}

#[test]
fn the_hysteresis_keeps_a_change_open() {
    let rippling = |time_s: f64, _| if time_s < 2.0 { 1.0 } else { 0.94 + 0.02 * (31.4 * time_s).sin() };
    assert!(changes("", 50.0, rippling).is_empty());
    assert_eq!(changes("quality.rvc_hysteresis_percent = 0.5", 50.0, rippling).len(), 1);
}
