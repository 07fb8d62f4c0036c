//! Recorded faults: how soon the verdict comes, and the first event.

use crate::expected::rows;
use crate::median;

#[test]
fn verdicts_follow_the_onset_within_half_a_millisecond() {
    let (mut delays_ms, mut late) = (Vec::new(), Vec::new());
    for row in rows(|row| row.onset_s.is_some()) {
        let (summary, kind) = (row.summary(), if row.kind == "low" { "sag" } else { "swell" });
        let verdicts = summary["verdicts"].as_array().unwrap();
        let verdict = verdicts.iter().find(|v| v["kind"] == kind).unwrap_or_else(|| panic!("{row}: no {kind}"));
        let after = |reference_s: Option<f64>| 1e3 * (verdict["start_s"].as_f64().unwrap() - reference_s.unwrap());
        let (onset, half_rms) = (after(row.onset_s), after(row.half_rms_s));
        println!("{row:30} {kind:5} {onset:+.2} ms from the onset, {half_rms:+.2} ms from a half-cycle RMS");
        // A verdict from a cycle before the fault would be a false alarm, not a fast one.
        assert!(onset > -1e3 / row.nominal_hz, "{row}");
        delays_ms.push(onset);
        late.extend((half_rms > 0.5).then(|| row.to_string()));
    }
    let median_ms = median(&mut delays_ms);
    println!("median delay {median_ms:.2} ms");
    assert!(median_ms <= 0.5 + 1e-6 && late.is_empty(), "median {median_ms} ms; late: {late:?}");
}

#[test]
fn each_first_event_matches() {
    let mut wrong = Vec::new();
    for row in rows(|row| !row.is_healthy()) {
        let event = &row.summary()["events"][0];
        let start_s = event["start_s"].as_f64().unwrap_or_else(|| panic!("{row}: no event"));
        let cycles = |time_s: f64, expected_s: f64| (time_s - expected_s) * row.nominal_hz;
        let start = cycles(start_s, row.start_s.unwrap());
        let end = match (event["duration_s"].as_f64(), row.end_s) {
            (Some(duration_s), Some(end_s)) => cycles(start_s + duration_s, end_s),
            (None, None) => 0.0,
            _ => f64::INFINITY,
        };
        let (extreme, low) = (event["extreme_v"].as_f64().unwrap() / row.nominal_volts, row.extreme_min_pu.unwrap());
        let outside = 100.0 * (extreme - extreme.clamp(low, row.extreme_max_pu.unwrap()));
        let kind = if row.kind == "high" {
            "swell"
        } else if low < 0.1 {
            "interruption"
        } else {
            "dip"
        };
        println!("{row:30} {kind:12} start {start:+.2} and end {end:+.2} cycles, extreme {outside:+.2}% outside");
        if event["kind"] != kind || start.abs() > 1.0 || end.abs() > 1.0 || outside.abs() > 1.0 {
            wrong.push(format!("{row}: {event}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}
