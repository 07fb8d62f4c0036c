//! What `run` says about `bypass`, `permit` and `cessation`.

use gridsense::host::analysis::{Played, Tally, wording};
use gridsense::settings::Profile;
use gridsense::{Design, Readings, Settings};
use serde_json::{Value, json};

use crate::program::{Folder, assert_near};

/// Options of `waveform`, and of `run`, for one phase and for three.
const SUPPLIES: [(&str, &str); 2] = [("", ""), ("--phases 3", "--phases auto")];
const RUN: &str = "run in.wav --nominal-volts 230 --nominal-hz 50 --config design.toml";

struct Said {
    json: Value,
    text: String,
    page: String,
}

impl Said {
    /// The terminal and the report both have it.
    #[track_caller]
    fn has(&self, words: &str) {
        assert!(self.text.contains(words), "no {words:?} in {}", self.text);
        assert!(self.page.contains(words), "no {words:?} in the report");
    }
}

/// The same waveform and settings on one phase and on three.
fn said(waveform: &str, settings: &str) -> [Said; 2] {
    SUPPLIES.map(|(phases, channels)| {
        let folder = Folder::new();
        folder.write("design.toml", settings);
        folder.ok(&format!("waveform --out in.wav {waveform} {phases}"));
        let text = folder.ok(&format!("{RUN} {channels} --report out.html"));
        Said { json: folder.json(&format!("{RUN} {channels} --json")), text, page: folder.read("out.html") }
    })
}

#[test]
fn start_up_is_neither_a_fault_nor_a_yes() {
    for said in said("", "") {
        let Said { json, .. } = &said;
        assert_eq!([&json["outcome"], &json["bypass"]["state"]], ["healthy", "on"]);
        assert_near(&json["bypass"]["first_on_s"], 0.09, 0.02);
        assert_eq!(json["bypass"]["start_up_s"], json["bypass"]["first_on_s"]);
        assert_eq!(json["bypass"]["spans"], json!([]));
        let starting = json!({ "state": "starting", "first_on_s": null, "start_up_s": 2.0, "count": 0, "total_s": 0.0, "spans": [] });
        assert_eq!(
            [&json["permit"], &json["cessation"], &json["reconnect_s"]],
            [&starting, &Value::Null, &json!(20.0)]
        );
        said.has("after start-up; it never drops");
        said.has("not judged: the recording ends within the reconnect delay of 20 s");
        said.has("not used by the iec61727 profile");
    }
}

#[test]
fn each_drop_has_the_times_of_the_trace() {
    for (phases, channels) in SUPPLIES {
        let folder = Folder::new();
        folder.write("design.toml", "protection = { profile = 'ieee1547-3', reconnect_s = 0.3 }");
        folder.ok(&format!(
            "waveform --out in.wav --seconds 2.5 --sag 0.6,0.1,40 --swell 1,0.3,125 --sag 2.4,1,70 {phases}"
        ));
        let json = folder.json(&format!("{RUN} {channels} --json --trace trace.csv"));
        let trace = folder.numbers("trace.csv");
        for (output, refusing, count) in [("bypass", 0.0, 3), ("permit", 0.0, 1), ("cessation", 1.0, 2)] {
            let runs = trace.chunk_by(|a, b| a[output] == b[output]);
            let runs: Vec<_> = runs.filter(|run| run[0][output] == refusing && run[0]["time_s"] > 0.0).collect();
            let spans = json[output]["spans"].as_array().unwrap();
            assert_eq!([runs.len(), spans.len()], [count; 2], "{output}");
            for (run, span) in runs.iter().zip(spans) {
                assert_near(&span["start_s"], run[0]["time_s"], 1e-6);
                assert_eq!(span["from_start"], false);
                if run[0]["time_s"] < 2.4 {
                    assert_near(&span["duration_s"], run.len() as f64 / 1e4, 1e-6);
                } else {
                    assert_eq!(span["duration_s"], Value::Null);
                }
            }
            assert_eq!(json[output]["count"], count);
            assert_near(&json[output]["total_s"], runs.iter().map(|run| run.len() as f64 / 1e4).sum(), 1e-6);
        }
        assert_eq!([&json["bypass"]["state"], &json["permit"]["state"]], ["dropped"; 2]);
        assert_eq!(json["permit"]["spans"][0]["start_s"], json["trips"][0]["time_s"]);
    }
}

#[test]
fn the_text_and_the_report_list_the_drops_and_say_would_trip() {
    for said in said("--swell 1,0.3,125", "protection = { profile = 'ieee1547-3', reconnect_s = 0.3 }") {
        said.has("1 swell, would trip on overvoltage at 1.1");
        said.has(" s under the ieee1547-3 profile");
        for words in ["Would trip", "bypass off", "permit off", "cessation on", "off 1 time, for 3"] {
            said.has(words);
        }
        assert!(!said.text.contains("tripped") && !said.page.contains("tripped"));
    }
    for said in said("--seconds 3 --sag 1,0.2,40 --sag 2,0.2,40", "protection.reconnect_s = 0.3") {
        said.has("2 dips, would trip 2 times under the iec61727 profile");
    }
}

#[test]
fn a_frequency_that_keeps_bypass_off_is_healthy_under_no_profile() {
    for (phases, channels) in SUPPLIES {
        let folder = Folder::new();
        folder.write("design.toml", "");
        folder.ok(&format!("waveform --out in.wav --seconds 0.6 --hz 46 {phases}"));
        for profile in Profile::GRID_CODES.into_iter().chain([Profile::None]).map(Profile::name) {
            let json = folder.json(&format!("{RUN} {channels} --json --protection {profile}"));
            assert_ne!(json["outcome"], "healthy", "{profile}");
            assert_eq!(json["bypass"]["state"], "held-off", "{profile}");
            assert_eq!(json["bypass"]["spans"], json!([{ "start_s": 0.0, "duration_s": null, "from_start": true }]));
        }
    }
    for seconds in [0.3, 2.0] {
        for said in said(&format!("--hz 46 --seconds {seconds}"), "protection.profile = 'none'") {
            assert_eq!(said.json["outcome"], "inconclusive");
            said.has("bypass never comes on; the frequency reaches 46.00 Hz, outside 47.50 to 52.50 Hz");
        }
    }
}

#[test]
fn a_slow_drift_that_drops_bypass_is_not_healthy() {
    for said in said("--seconds 4 --frequency-ramp 0.5,3,-3", "protection.profile = 'none'") {
        assert_eq!([&said.json["outcome"], &said.json["bypass"]["state"]], ["inconclusive", "dropped"]);
        // It passes 47.5 Hz at 3 s.
        assert_near(&said.json["bypass"]["spans"][0]["start_s"], 3.03, 0.04);
        said.has("bypass is off for 9");
    }
}

#[test]
fn a_recording_that_ends_before_bypass_is_due_is_too_short() {
    for seconds in [0.05, 0.07] {
        for said in said(&format!("--seconds {seconds}"), "") {
            assert_eq!([&said.json["outcome"], &said.json["bypass"]["state"]], ["inconclusive", "starting"]);
            said.has("too short to judge");
        }
    }
}

#[test]
fn a_permit_that_is_overdue_is_held_off() {
    // 50.3 Hz trips nothing, but is outside the normal band.
    let settings = "protection = { profile = 'vde4105', reconnect_s = 0.5 }";
    for said in said("--hz 50.3", settings) {
        assert_eq!([&said.json["outcome"], &said.json["permit"]["state"]], ["inconclusive", "held-off"]);
        said.has("permit never comes on; the supply is not normal under the vde4105 profile");
    }
    for said in said("--hz 50.3 --frequency-step 1,-0.3", settings) {
        assert_eq!(said.json["permit"]["state"], "held-off");
        assert_near(&said.json["permit"]["first_on_s"], 1.55, 0.05);
        said.has("held off 1 time, for 1.5");
    }
    for said in said("", settings) {
        assert_eq!([&said.json["outcome"], &said.json["permit"]["state"]], ["healthy", "on"]);
        assert_near(&said.json["permit"]["start_up_s"], 0.6, 0.05);
    }
}

#[test]
fn a_fault_in_the_start_up_is_no_start_up() {
    for said in said("--seconds 0.3 --sag 0.06,0.12,20", "") {
        assert_eq!([&said.json["bypass"]["state"], &said.json["permit"]["state"]], ["held-off"; 2]);
        for (output, cause) in
            [("bypass", &said.json["verdicts"][0]["start_s"]), ("permit", &said.json["trips"][0]["time_s"])]
        {
            assert_eq!([&said.json[output]["start_up_s"], &said.json[output]["spans"][0]["start_s"]], [cause; 2]);
        }
        said.has("never on; held off from 0.1");
    }
}

#[test]
fn cessation_alone_is_not_healthy() {
    for said in said("--slide 0.5,1,6", "protection.cessation_percent = [60, 104]") {
        assert_eq!(said.json["outcome"], "inconclusive");
        assert_near(&said.json["cessation"]["spans"][0]["start_s"], 0.5 + 4.0 / 6.0 + 0.01, 0.02);
        said.has("cessation is on for 8");
    }
}

#[test]
fn each_part_of_a_recording_has_a_start_up() {
    let folder = Folder::new();
    folder.write("in.csv", folder.csv_with_gap("--seconds 3", 1.0..1.5037));
    let json = folder.json("run in.csv --json");
    assert_eq!([&json["outcome"], &json["bypass"]["state"]], ["healthy", "on"]);
    assert_near(&json["bypass"]["start_up_s"], 0.18, 0.04);
}

#[test]
fn an_output_that_chatters_is_counted_whole_and_listed_in_part() {
    let mut readings = vec![Readings::default(); 100_000];
    readings.iter_mut().enumerate().for_each(|(index, readings)| readings.bypass = index % 10 < 7);
    let mut tally = Tally::new(&Design::new(&Settings::default()).unwrap());
    tally.add(&Played { restarted: true, start_s: 0.0, rate_hz: 1e4, readings: &readings });
    let findings = tally.finish(Vec::new());
    assert_eq!(findings.switching.bypass.refusals.spans.len(), 1000);
    let [(_, line), ..] = wording::switching_lines(&findings);
    assert!(line.ends_with("off 10000 times, for 3.000 s in all (the first 1000 are listed)"), "{line}");
}
