//! The limits and the trends, on more results than a test could simulate.

use std::mem::take;
use std::ops::Range;

use gridsense::host::quality::limits::{Judgement, Outcome, Reason};
use gridsense::host::quality::records::{Frequency, Phase, Record, Severity, Spectrum, When};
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
const PASS: Option<Outcome> = Some(Outcome::Pass);
const FAIL: Option<Outcome> = Some(Outcome::Fail);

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
fn a_flagged_value_whose_intervals_are_missing_is_excused_only_if_it_is_in_range() {
    let with_second_at = |volts: f64| {
        judged(SCOPE, 3, |index, spectrum| {
            if index == 1 {
                (spectrum.when.flagged, spectrum.phases[0].rms_v) = (true, volts);
            }
        })
    };
    let (dipped, low) = (with_second_at(229.0), with_second_at(190.0));
    let voltage = limit(&dipped, "voltage");
    assert_eq!((voltage.result, voltage.values, voltage.left_out, voltage.left_out_s), (PASS, 2, 1, 600.0));
    assert_eq!((limit(&low, "voltage").result, limit(&low, "voltage").reason), (None, Some(Reason::UnknownValues)));
    assert!(low.notes.iter().any(|note| note.contains("beyond its limit in 1 ten-minute value")));
}

#[test]
fn a_pass_says_how_much_was_left_out_and_needs_a_tenth_of_the_time() {
    let with_flagged = |count: usize| judged(SCOPE, 20, |index, spectrum| spectrum.when.flagged = index < count);
    let [none, most, nearly_all, all] = [0, 18, 19, 20].map(with_flagged);
    let outcomes = [&none, &most, &nearly_all, &all].map(|it| (limit(it, "h5").result, limit(it, "h5").reason));
    assert_eq!(
        outcomes,
        [(PASS, None), (PASS, None), (None, Some(Reason::TooLittle)), (None, Some(Reason::AllFlagged))]
    );
    for (quality, headline, cell) in [
        (none, "passed (nothing left out)", "nothing"),
        (most, "passed (up to 90% of the time left out)", "3 hours (90%)"),
    ] {
        let (said, rows) = (wording::headline(&quality), wording::limits(&quality, false).table.rows);
        assert!(said.contains(headline), "{said}");
        let passes: Vec<_> = rows.iter().filter(|row| row[6] == "pass").collect();
        assert!(passes.len() == 28 && passes.iter().all(|row| row[5] == cell), "{passes:?}");
    }
}

/// The intervals of a supply whose phases have `volts` at each time, flagged and aggregated as by the meter.
fn watched(seconds: u32, volts: impl Fn(f64) -> [f64; 3]) -> Tally {
    let spectrum = |when, volts: [f64; 3]| {
        let phases = volts.map(|rms_v| Phase { rms_v, thd_percent: Some(1.0), ..Phase::default() }).into();
        Spectrum { when, locked: true, phases, ..Spectrum::default() }
    };
    let (mut tally, mut squares, mut has_event) = (Tally::new(SCOPE), [0.0; 3], false);
    for index in 0..5 * seconds {
        let start_s = f64::from(index) / 5.0;
        let volts = volts(start_s + 0.1);
        let flagged = volts.iter().any(|volts| !(207.0..=253.0).contains(volts));
        tally.add_record(&Record::Interval(spectrum(When { start_s, duration_s: 0.2, flagged }, volts)));
        squares.iter_mut().zip(volts).for_each(|(sum, volts)| *sum += volts * volts / 3_000.0);
        has_event |= flagged;
        if index % 3_000 == 2_999 {
            let when = When { start_s: start_s - 599.8, duration_s: 600.0, flagged: take(&mut has_event) };
            tally.add_record(&Record::TenMinutes(spectrum(when, take(&mut squares).map(f64::sqrt))));
        }
    }
    tally.parts.push(0.0..seconds.into());
    tally
}

/// Half an hour at 230 V, but for `volts` during `span`.
fn with_event(span: Range<f64>, volts: [f64; 3]) -> Quality {
    watched(1_800, |time_s| if span.contains(&time_s) { volts } else { [230.0; 3] }).finish(false)
}

fn voltage_results(quality: &Quality) -> [Option<Outcome>; 2] {
    ["voltage", "voltage-always"].map(|name| limit(quality, name).result)
}

#[test]
fn only_events_of_up_to_a_minute_and_interruptions_are_left_out_of_the_voltage() {
    for (span, volts, results, worst, left_out_s) in [
        (600.0..1_800.0, [257.0; 3], [FAIL, FAIL], 257.0, 0.0),
        (600.0..1_800.0, [183.0; 3], [FAIL, FAIL], 183.0, 0.0),
        (600.0..1_800.0, [200.0; 3], [FAIL, PASS], 200.0, 0.0),
        (600.0..1_200.0, [230.0, 230.0, 257.0], [FAIL, FAIL], 257.0, 0.0),
        // One dead phase is no interruption.
        (600.0..1_200.0, [230.0, 0.0, 230.0], [FAIL, FAIL], 0.0, 0.0),
        (610.0..1_190.0, [0.0; 3], [PASS, PASS], 230.0, 600.0),
        (610.0..670.0, [400.0; 3], [PASS, PASS], 230.0, 600.0),
        (610.0..671.0, [410.0; 3], [FAIL, FAIL], 254.19, 0.0),
        // Each ten minutes hold less than a minute of it.
        (550.0..640.0, [460.0; 3], [FAIL, FAIL], 257.15, 0.0),
        (550.0..640.0, [257.0; 3], [PASS, PASS], 232.37, 0.0),
    ] {
        let quality = with_event(span.clone(), volts);
        let (voltage, case) = (limit(&quality, "voltage"), format!("{volts:?} during {span:?}"));
        assert_eq!(voltage_results(&quality), results, "{case}");
        assert!((voltage.worst.unwrap() - worst).abs() < 0.01, "{case}: {voltage:?}");
        assert!((voltage.left_out_s - left_out_s).abs() < 1e-6, "{case}: {voltage:?}");
        assert_eq!(wording::headline(&quality).contains("of lasting over- or undervoltage"), left_out_s == 0.0);
    }
}

#[test]
fn neither_dips_nor_an_interruption_hide_an_overvoltage() {
    let dipping = watched(600, |time_s| [if time_s % 30.0 < 0.2 { 200.0 } else { 257.0 }; 3]).finish(false);
    assert_eq!(voltage_results(&dipping), [FAIL, FAIL]);
    // The meter's own ten-minute value is 235 V.
    let interrupted = watched(600, |time_s| [if time_s < 100.0 { 0.0 } else { 257.0 }; 3]).finish(false);
    let voltage = limit(&interrupted, "voltage-always");
    assert_eq!((voltage.result, voltage.worst.map(f64::round), voltage.left_out_s.round()), (FAIL, Some(257.0), 100.0));
}

#[test]
fn an_overvoltage_after_the_last_ten_minute_value_keeps_the_voltage_from_passing() {
    let ending_at = |volts| watched(1_100, |time_s| [if time_s < 610.0 { 230.0 } else { volts }; 3]).finish(false);
    assert_eq!(voltage_results(&ending_at(257.0)), [None, None]);
    assert_eq!(voltage_results(&ending_at(200.0)), [None, PASS]);
    let healthy = ending_at(230.0);
    assert_eq!((voltage_results(&healthy), limit(&healthy, "voltage").left_out_s.round()), ([PASS, PASS], 500.0));
}

#[test]
fn a_clipped_value_can_fail_the_voltage_but_passes_nothing() {
    let clipped = |seconds: f64, volts: [f64; 3]| {
        let mut tally = watched(600, |_| volts);
        tally.doubts().clipped[1].add(100.0..100.0 + seconds);
        tally.finish(true)
    };
    let (spike, lasting) = (clipped(0.03, [230.0; 3]), clipped(5.0, [230.0; 3]));
    assert_eq!((voltage_results(&spike), limit(&spike, "thd").result), ([PASS, PASS], PASS));
    for name in ["voltage", "voltage-always", "thd"] {
        assert_eq!((limit(&lasting, name).reason, limit(&lasting, name).unknown), (Some(Reason::UnknownValues), 1));
    }
    assert_eq!(voltage_results(&clipped(500.0, [230.0, 257.0, 230.0])), [FAIL, FAIL]);
    assert_eq!(voltage_results(&clipped(500.0, [257.0, 230.0, 230.0])), [FAIL, FAIL]);
}

#[test]
fn a_few_unknown_values_of_a_week_decide_only_a_limit_that_they_could_tip() {
    let week = judged(SCOPE, WEEK, |index, spectrum| {
        spectrum.phases[0].harmonics_v[4] = if (10..55).contains(&index) { 15.0 } else { 1.0 };
        spectrum.phases[0].harmonics_v[6] = if (10..65).contains(&index) { 15.0 } else { 1.0 };
        spectrum.phases[0].has_fundamental = index >= 10;
    });
    assert_eq!(["h3", "h5", "h7"].map(|name| limit(&week, name).result), [PASS, None, FAIL]);
    assert_eq!((limit(&week, "h3").unknown, limit(&week, "h3").left_out_s), (10, 6_000.0));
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

#[test]
fn a_lasting_overvoltage_does_not_excuse_the_frequency() {
    let mut tally = watched(1_200, |time_s| [if time_s < 600.0 { 230.0 } else { 258.0 }; 3]);
    for index in 0..120 {
        let when = When { start_s: 10.0 * f64::from(index), duration_s: 10.0, flagged: index >= 60 };
        tally.add_record(&Record::Frequency(Frequency { when, hz: Some(if index > 62 { 53.0 } else { 50.0 }) }));
    }
    let quality = tally.finish(false);
    assert_eq!(["frequency", "frequency-always"].map(|name| limit(&quality, name).result), [FAIL, FAIL]);
}
