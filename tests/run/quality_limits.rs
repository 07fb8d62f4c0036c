//! The limits and the trends, on more results than a test could simulate.

use gridsense::host::quality::limits::{Judgement, Outcome, Reason};
use gridsense::host::quality::records::{Phase, Record, Severity, Spectrum, When};
use gridsense::host::quality::trend::Trend;
use gridsense::host::quality::{Quality, Scope, Tally, wording};

const SCOPE: Scope = Scope {
    phases: 3,
    nominal_volts: 230.0,
    nominal_hz: 50.0,
    is_nominal_declared: true,
    design_orders: 50,
    lamp_volts: None,
    signalling_hz: None,
    recording: None,
};
const WEEK: usize = 1_008;

/// Healthy ten-minute values, each of which `spoil` may change.
fn judged(scope: Scope, count: usize, spoil: impl Fn(usize, &mut Spectrum)) -> Quality {
    let mut tally = Tally::new(scope);
    for index in 0..count {
        let when = When { start_s: 600.0 * index as f64, duration_s: 600.0, flagged: false };
        let harmonics_v = [vec![230.0], vec![0.1; 49]].concat();
        let phase =
            Phase { rms_v: 230.0, thd_percent: Some(1.0), harmonics_v, has_fundamental: true, ..Phase::default() };
        let mut spectrum =
            Spectrum { when, phases: vec![phase; 3], unbalance_percent: Some(0.5), ..Spectrum::default() };
        spoil(index, &mut spectrum);
        tally.add_record(&Record::TenMinutes(spectrum));
        if index % 12 == 11 {
            let plt = |phase| Severity { when, phase, value: 0.4 * phase as f64 };
            tally.add_record(&Record::Plt { values: (1..=3).map(plt).collect() });
        }
    }
    tally.parts.push(0.0..600.0 * count as f64);
    tally.finish(false)
}

fn limit<'a>(quality: &'a Quality, name: &str) -> &'a Judgement {
    quality.limits.iter().find(|limit| limit.name == name).unwrap()
}

#[test]
fn a_limit_may_be_exceeded_for_a_twentieth_of_a_week_on_each_phase() {
    let week = judged(SCOPE, WEEK, |index, spectrum| {
        spectrum.phases[1].harmonics_v[14] = if index < 50 { 1.2 } else { 1.1 };
        spectrum.phases[2].harmonics_v[20] = if index < 51 { 1.2 } else { 1.1 };
        spectrum.phases[index % 3].thd_percent = Some(if index < 150 { 9.0 } else { 8.0 });
        spectrum.phases[0].rms_v = if index == 7 { 195.0 } else { 207.0 };
    });
    let failed = week.limits.iter().filter(|limit| limit.result == Some(Outcome::Fail));
    assert_eq!(failed.map(|limit| &*limit.name).collect::<Vec<_>>(), ["voltage-always", "plt", "h21"]);
    assert_eq!((limit(&week, "voltage").worst, limit(&week, "plt").values), (Some(195.0), 84));
    let text = wording::text(&week, 20);
    assert!(text.contains("94.9% of 1008") && !text.contains("judges a week"), "{text}");
    assert!(wording::text(&judged(SCOPE, WEEK - 1, |_, _| ()), 20).contains("judges a week"));
}

#[test]
fn flagged_values_are_left_out_and_a_low_voltage_that_they_hide_is_named() {
    let sag = |spectrum: &mut Spectrum| (spectrum.when.flagged, spectrum.phases[0].rms_v) = (true, 190.0);
    let partly = judged(SCOPE, 3, |index, spectrum| {
        if index == 1 {
            sag(spectrum);
        }
    });
    let voltage = limit(&partly, "voltage");
    assert_eq!((voltage.result, voltage.values, voltage.left_out), (Some(Outcome::Pass), 2, 1));
    assert!(partly.notes.iter().any(|note| note.contains("beyond its limit in 1 ten-minute value")));
    let wholly = judged(SCOPE, 3, |_, spectrum| sag(spectrum));
    assert_eq!((limit(&wholly, "h5").result, limit(&wholly, "h5").reason), (None, Some(Reason::AllFlagged)));
}

#[test]
fn a_recording_is_not_judged_against_its_own_voltage() {
    let quality = judged(Scope { is_nominal_declared: false, ..SCOPE }, 1, |_, _| ());
    assert_eq!((limit(&quality, "voltage").result, limit(&quality, "voltage").reason), (None, Some(Reason::NoNominal)));
    assert!(quality.notes.iter().any(|note| note.contains("--nominal-volts")));
}

#[test]
fn a_trend_of_a_day_is_bounded_and_keeps_its_peak() {
    let value = |index: u32| {
        let when = When { start_s: 0.2 * f64::from(index), duration_s: 0.2, flagged: false };
        (when, (index % 7 != 3).then_some(if index == 200_001 { 9.0 } else { 1.0 }))
    };
    let points = Trend::of((0..432_000).map(value)).outlines(1.0).concat();
    assert!((500..=2_000).contains(&points.len()), "{}", points.len());
    assert!(points.iter().any(|(time_s, value)| *value == 9.0 && (time_s - 40_000.0).abs() < 700.0));
}
