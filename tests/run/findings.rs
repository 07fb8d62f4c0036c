//! What `run` says about generated recordings.

use gridsense::blocks::events::EventKind;
use gridsense::host::analysis::{Played, Tally};
use gridsense::{Design, Readings, Settings};
use serde_json::{Value, json};

use crate::program::{Folder, assert_near};

const NOMINAL: &str = "--nominal-volts 230 --nominal-hz 50";

fn analyse(waveform: &str, options: &str) -> Value {
    let folder = Folder::new();
    folder.ok(&format!("waveform --out in.wav {waveform}"));
    folder.json(&format!("run in.wav --json {options}"))
}

fn conditions(summary: &Value) -> Vec<&str> {
    summary["status"].as_array().unwrap().iter().map(|status| status["condition"].as_str().unwrap()).collect()
}

#[test]
fn healthy_mains_is_measured_and_its_nominals_are_found() {
    let summary = analyse("--volts 120 --hz 60.02 --distorted --noise 0.1", "");
    assert_eq!([&summary["version"], &summary["outcome"]], [&json!(1), &json!("healthy")]);
    for list in ["events", "trips", "verdicts", "status", "warnings"] {
        assert_eq!(summary[list], json!([]), "{list}");
    }
    assert_eq!([&summary["nominal_hz"], &summary["protection"]], [&json!(60.0), &json!("ieee1547-2")]);
    assert_near(&summary["true_rms_v"]["mean"], 120.0 * 1.0086f64.sqrt(), 0.12);
    assert_near(&summary["freq_hz"]["mean"], 60.02, 0.001);
    assert_near(&summary["thd_percent"]["mean"], 9.27, 0.3);
}

#[test]
fn each_kind_of_event_has_its_times_and_extreme() {
    let summary = analyse("--seconds 3 --sag 0.5,0.2,70 --swell 1.2,0.1,120 --outage 1.8,0.06 --sag 2.7,1,80", NOMINAL);
    let expected = [("dip", 0.5, 0.2, 161.0), ("swell", 1.2, 0.1, 276.0), ("interruption", 1.8, 0.06, 0.0)];
    let events = summary["events"].as_array().unwrap();
    assert_eq!(events.len(), 4, "{events:?}");
    for (event, (kind, start_s, duration_s, extreme_v)) in events.iter().zip(expected) {
        assert_eq!(event["kind"], kind);
        assert_near(&event["start_s"], start_s, 0.021);
        assert_near(&event["duration_s"], duration_s, 0.021);
        assert_near(&event["extreme_v"], extreme_v, 1.0);
    }
    assert_eq!([&events[3]["kind"], &events[3]["duration_s"]], [&json!("dip"), &Value::Null]);
    let verdicts: Vec<_> = summary["verdicts"].as_array().unwrap().iter().map(|verdict| &verdict["kind"]).collect();
    assert_eq!(verdicts, ["sag", "swell", "sag", "sag"]);
    assert_near(&summary["verdicts"][0]["start_s"], 0.501, 0.0011);
}

/// At a zero crossing, a sag to 70% first moves the wave less than the tone that the default immunity must ignore.
#[test]
fn a_sag_at_a_zero_crossing_is_timed_as_promptly_as_its_immunity_allows() {
    let folder = Folder::new();
    folder.ok("waveform --out in.wav --seconds 1 --sag 0.5,0.2,70");
    for (settings, latest_s) in [("", 0.5021), ("verdict.immunity_percent = 0", 0.5005)] {
        folder.write("core.toml", settings);
        let summary = folder.json(&format!("run in.wav --json --config core.toml {NOMINAL}"));
        let start_s = summary["verdicts"][0]["start_s"].as_f64().unwrap();
        assert!((0.5..=latest_s).contains(&start_s), "{settings}: {start_s}");
    }
}

#[test]
fn the_protection_option_chooses_the_table() {
    let trips =
        |profile| analyse("--hz 60 --frequency-step 1,0.8", &format!("--protection {profile}"))["trips"].clone();
    let strict = trips("ieee929");
    assert_eq!(strict[0]["cause"], "overfrequency");
    assert_near(&strict[0]["time_s"], 1.05, 0.05);
    assert_eq!(trips("ieee1547-3"), json!([]));
}

#[test]
fn an_input_that_cannot_be_measured_gets_a_status_and_no_frequency() {
    for (waveform, condition) in [
        ("--outage 0,9 --noise 0.2", "no-signal"),
        ("--outage 0,9 --offset 60", "stuck"),
        ("--hz 35", "frequency-out-of-range"),
    ] {
        let summary = analyse(waveform, NOMINAL);
        assert!(conditions(&summary).contains(&condition), "{waveform}: {summary}");
        assert_eq!(summary["freq_hz"], Value::Null, "{waveform}");
        assert_ne!(summary["outcome"], "healthy", "{waveform}");
    }
    let clipped = analyse("--swell 1,0.5,170", NOMINAL);
    assert_eq!(conditions(&clipped), ["clipped"]);
    assert_near(&clipped["status"][0]["total_s"], 0.5, 0.04);
}

#[test]
fn a_doubtful_recording_or_nominal_gets_a_warning() {
    for (waveform, warning) in [
        ("--hz 60", "far from the nominal 50 Hz"),
        ("--volts 120", "nominal voltage is wrong"),
        ("--sag 0,0.5,60", "starts inside a fault"),
        ("--seconds 0.07", "too short"),
    ] {
        let summary = analyse(waveform, NOMINAL);
        assert!(summary["warnings"].to_string().contains(warning), "{waveform}: {summary}");
        assert_ne!(summary["outcome"], "healthy", "{waveform}");
    }
}

#[test]
fn a_gap_restarts_the_core_and_keeps_the_time_axis() {
    let folder = Folder::new();
    folder.write("in.csv", folder.csv_with_gap("--seconds 3 --sag 2.5,0.1,70", 1.0..1.5037));
    let summary = folder.json("run in.csv --json");
    assert_eq!([&summary["segments"], &summary["trips"]], [&json!(2), &json!([])]);
    assert_eq!(summary["events"].as_array().unwrap().len(), 1);
    assert_near(&summary["events"][0]["start_s"], 2.5, 0.021);
}

#[test]
fn the_text_starts_with_the_outcome_and_names_each_origin() {
    let folder = Folder::new();
    folder.ok("waveform --out in.csv --sag 1,0.3,40");
    let text = folder.ok("run in.csv --nominal-hz 50");
    assert!(text.starts_with("Disturbed: 1 dip, would trip on undervoltage at 1.0"), "{text}");
    assert!(text.contains("(from the first cycles)") && text.contains("(40.0%)"), "{text}");
}

#[test]
fn an_event_keeps_its_time_when_the_cores_count_wraps() {
    let readings: Vec<_> = (0..100u32)
        .map(|index| {
            let mut readings = Readings::default();
            readings.sample_count = index.wrapping_sub(25);
            (readings.event_active, readings.event_ended) = ((30..60).contains(&index), index == 60);
            (readings.event_kind, readings.event_start, readings.event_duration) = (EventKind::Dip, u32::MAX - 4, 40);
            readings
        })
        .collect();
    let mut tally = Tally::new(&Design::new(&Settings::default()).unwrap());
    tally.add(&Played { restarted: true, start_s: 5e5, rate_hz: 1e4, readings: &readings });
    let events = serde_json::to_value(tally.finish(Vec::new()).events).unwrap();
    assert_eq!(events, json!([{ "kind": "dip", "start_s": 500_000.002, "duration_s": 0.004, "extreme_v": 0.0 }]));
}

#[test]
fn flicker_is_not_a_frequency_out_of_range() {
    let summary = analyse("--seconds 3 --hz 50.02 --square-flicker 5,8.8", NOMINAL);
    assert_eq!((&summary["outcome"], &summary["status"]), (&json!("healthy"), &json!([])));
    assert_near(&summary["freq_hz"]["mean"], 50.02, 0.005);
}
