//! Levels that lie beyond the ADC's range.

use gridsense::blocks::protection::TripCause;
use gridsense::host::dip::DipType;

use crate::bench::{design, first_trip, mains, play};
use crate::three_phase;

/// It clips a sine above 107.9%.
const SHORT: &str = "sampling = { gain = 0.83, full_scale_peaks = 1.3 }\nprotection.profile = 'ieee1547-2'";

#[test]
fn a_clipped_swell_trips_the_row_of_its_true_size() {
    let design = design(60.0, SHORT);
    for (percent, limit_s) in [
        (123.0, Some(0.16)),
        (120.6, Some(0.16)),
        (119.4, Some(2.0)),
        (115.0, Some(2.0)),
        (110.5, Some(2.0)),
        (109.0, None),
    ] {
        let trip = first_trip(&design, &mains(60.0).step(0.5, 9.0, percent / 100.0), 3.0);
        let is_right = |((time_s, cause), limit_s): ((f64, TripCause), f64)| {
            cause == TripCause::Overvoltage && (limit_s - 0.045..=limit_s - 0.02).contains(&(time_s - 0.5))
        };
        assert!(trip.is_some() == limit_s.is_some() && trip.zip(limit_s).is_none_or(is_right), "{percent}%: {trip:?}");
    }
}

#[test]
fn so_does_one_on_distorted_mains() {
    let design = design(60.0, SHORT);
    for (percent, trips_within_s) in [(123.0, 0.5..0.64), (115.0, 2.45..2.48), (109.0, 9.0..f64::INFINITY)] {
        let wave = mains(60.0).distorted().noise(0.3);
        let true_share = percent / 100.0 / 1.0086_f64.sqrt();
        let time_s = first_trip(&design, &wave.step(0.5, 9.0, true_share), 3.0).map_or(9.0, |(time_s, _)| time_s);
        assert!(trips_within_s.contains(&time_s), "{percent}%: {time_s}");
    }
}

#[test]
fn each_of_three_phases_has_its_own_rail() {
    let design = three_phase::design(
        "sampling.full_scale_peaks = 1.3\nphases.gain = [1, 0.83, 0.7]\nprotection.profile = 'ieee1547-2'",
    );
    for (phase, level) in (0..3).flat_map(|phase| [(phase, 1.19), (phase, 1.21)]) {
        let trip =
            three_phase::first_trip(&design, &mains(50.0).three_phase().dip(0.4, 9.0, DipType::B, phase, level), 0.8);
        assert_eq!(trip.is_some(), level > 1.2, "{level} on {phase}");
    }
}

#[test]
fn the_verdict_and_the_event_go_by_the_true_size_too() {
    let design = design(60.0, &format!("{SHORT}\nverdict.swell_percent = 122\nevents.swell_percent = 122"));
    for level in [1.21, 1.23] {
        let (_, last) = play(&design, &mains(60.0).step(0.3, 9.0, level), 0.6).last().unwrap();
        assert_eq!([last.swell, last.event_active, !last.bypass], [level > 1.22; 3], "{level}");
        let percent = f64::from(last.urms_half) * design.volts_per_count() / 2.3;
        assert!(last.clipped && (percent - 100.0 * level).abs() < 0.3, "{percent}");
    }
}

#[test]
fn each_level_in_the_clipped_range_is_named() {
    let [warning] = &design(60.0, SHORT).warnings()[..] else { panic!("one warning") };
    for part in
        ["above 107.9%", "overvoltage row at 110%", "overvoltage row at 120%", "`verdict.swell_percent` at 110%"]
    {
        assert!(warning.contains(part), "{warning}");
    }
    assert!(!warning.contains("105"), "{warning}");
    assert_eq!(design(60.0, "sampling.gain = 0.83").warnings(), [""; 0]);
}
