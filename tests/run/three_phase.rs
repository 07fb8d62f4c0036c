//! `run --phases`: the readings, the findings, the engines and the outputs.

use serde_json::{Value, json};

use crate::program::{Folder, assert_near};

fn analyse(waveform: &str, options: &str) -> Value {
    let folder = Folder::new();
    folder.ok(&format!("waveform --phases 3 --out in.wav {waveform}"));
    folder.json(&format!("run in.wav --phases auto --json {options}"))
}

fn each(list: &Value, field: &str) -> Value {
    list.as_array().unwrap().iter().map(|item| item[field].clone()).collect()
}

#[test]
fn healthy_phases_give_their_own_readings_and_the_unbalance() {
    // IEC 62586-2's test point, scaled into the healthy band by the nominal voltage.
    let summary = analyse("--seconds 1 --hz 49.7 --levels 73,80,87", "--nominal-volts 184");
    assert_eq!((&summary["outcome"], &summary["rotation"]), (&json!("healthy"), &json!("abc")));
    for (at, level) in [0.73, 0.8, 0.87].into_iter().enumerate() {
        let phase = &summary["phases"][at];
        assert_eq!((&phase["channel"]["number"], &phase["channel"]["automatic"]), (&json!(at + 1), &json!(true)));
        assert_near(&phase["true_rms_v"]["mean"], 230.0 * level, 0.1);
        assert_near(&phase["fundamental_rms_v"]["mean"], 230.0 * level, 0.1);
    }
    assert_near(&summary["unbalance_percent"]["mean"], 5.052, 0.02);
    assert_near(&summary["zero_unbalance_percent"]["mean"], 5.052, 0.02);
    assert_near(&summary["freq_hz"]["mean"], 49.7, 0.002);
    assert_eq!((&summary["faults"], &summary["warnings"]), (&json!([]), &json!([])));
}

#[test]
fn verdicts_and_events_name_their_phases() {
    let summary = analyse("--seconds 1.3 --dip 0.4,0.2,60,B,C --dip 0.9,0.2,60,E,C", "");
    assert_eq!(each(&summary["events"], "phases"), json!([[3], [1, 2]]));
    assert_eq!(each(&summary["events"], "dip_type"), json!(["B", "E"]));
    assert_near(&summary["events"][0]["extreme_v"], 138.0, 0.5);
    let mut verdicts: Vec<u64> = serde_json::from_value(each(&summary["verdicts"], "phase")).unwrap();
    verdicts[1..].sort_unstable();
    assert_eq!(verdicts, [3, 1, 2]);
    assert!(summary["verdicts"].as_array().unwrap().iter().all(|verdict| verdict["duration_s"].as_f64() > Some(0.19)));
}

#[test]
fn a_dip_and_a_swell_that_overlap_are_two_events() {
    let summary = analyse("--seconds 1 --swell 0.4,0.3,120 --dip 0.5,0.1,50,B", "");
    assert_eq!(each(&summary["events"], "kind"), json!(["swell", "dip"]));
    assert_near(&summary["events"][0]["duration_s"], 0.3, 0.02);
    assert_near(&summary["events"][1]["duration_s"], 0.1, 0.02);
    assert_eq!(summary["events"][0]["dip_type"], Value::Null);
}

#[test]
fn a_phase_that_is_always_dead_is_lost_and_the_others_set_the_scale() {
    for (levels, dead) in [("0,100,100", 0), ("100,0,100", 1)] {
        let summary = analyse(&format!("--seconds 0.8 --noise 0.1 --levels {levels}"), "");
        assert_near(&summary["nominal_volts"], 230.0, 0.3);
        assert_near(&summary["freq_hz"]["mean"], 50.0, 0.005);
        assert_near(&summary["unbalance_percent"]["mean"], 50.0, 0.1);
        assert!(summary["phases"][dead]["lost_s"].as_f64() > Some(0.6), "{summary}");
        assert_eq!(each(&summary["status"], "phase"), json!([dead + 1]));
        assert_eq!(each(&summary["events"], "phases"), json!([[dead + 1]]));
    }
}

#[test]
fn a_reversed_supply_runs_and_can_trip() {
    let folder = Folder::new();
    folder.ok("waveform --rotation acb --unbalance 2 --seconds 0.8 --out in.csv");
    let summary = folder.json("run in.csv --phases va,vb,vc --json");
    assert_eq!((&summary["outcome"], &summary["rotation"]), (&json!("healthy"), &json!("acb")));
    assert_near(&summary["unbalance_percent"]["mean"], 2.0, 0.02);
    assert!(folder.ok("run in.csv --phases auto").contains("the phases turn A, C, B"));
    assert_eq!(folder.json("run in.csv --phases va,vc,vb --json")["rotation"], "abc");

    folder.write("design.toml", "grid.phases = 3\nprotection.wrong_rotation = true");
    assert_eq!(each(&folder.json("run in.csv --config design.toml --json")["trips"], "cause"), json!(["rotation"]));
}

#[test]
fn the_settings_choose_three_phases_and_a_default_clock_never_limits_the_rate() {
    let folder = Folder::new();
    folder.ok("waveform --phases 3 --seconds 0.6 --out in.csv");
    folder.write("fast.toml", "grid.phases = 3\nsampling.rate_hz = 24000");
    assert_eq!(folder.json("run in.csv --config fast.toml --json")["phases"][2]["channel"]["name"], "vc");
    folder.refuses("run in.csv --config fast.toml --channel 1", 1, "`grid.phases = 3`");
    folder.refuses("run in.csv --phases auto --channel 1", 2, "--channel");
    folder.write("slow.toml", "sampling.clock_hz = 8e6");
    folder.refuses("run in.csv --config slow.toml --phases auto", 1, "sampling.clock_hz");
}

#[test]
fn both_engines_write_the_same_bytes() {
    let folder = Folder::new();
    folder
        .write("in.csv", folder.csv_with_gap("--seconds 0.45 --noise 0.2 --unbalance 2 --dip 0.3,0.1,30,F", 0.05..0.1));
    let run = |options: &str| {
        (folder.ok(&format!("run in.csv --phases auto --json --trace t.csv {options}")), folder.read("t.csv"))
    };
    let model = run("");
    assert!(model.0.contains(r#""type":"F""#) && model.0.contains(r#""segments":2"#), "{}", model.0);
    assert!(model == run("--engine verilator"));

    let (header, last) = (model.1.lines().next().unwrap(), model.1.lines().last().unwrap());
    let cell =
        |name: &str| header.split(',').zip(last.split(',')).find(|cell| cell.0 == name).unwrap().1.parse::<f64>();
    assert!((cell("true_rms_a_v").unwrap() - 230.0 * 1.02).abs() < 1.0 && cell("rotation") == Ok(1.0), "{last}");
}

#[test]
fn each_phase_has_its_own_prefilter() {
    let folder = Folder::new();
    folder.write("design.toml", "sampling.oversampling = 4");
    folder.ok("waveform --levels 95,100,105 --seconds 0.15 --out in.csv");
    let summary = folder.json("run in.csv --phases auto --config design.toml --check --json");
    for (at, level) in [0.95, 1.0, 1.05].into_iter().enumerate() {
        assert_near(&summary["phases"][at]["true_rms_v"]["mean"], 230.0 * level, 0.3);
    }
}

#[test]
fn the_report_has_the_phases_together_and_the_phasors_of_each_fault() {
    let folder = Folder::new();
    let csv = folder.ok("waveform --seconds 1.2 --dip 0.4,0.15,50,D,B --dip 0.9,0.02,50,C");
    folder.write("in.csv", csv.replacen("va,vb,vc", "<i>va,<i>vb,<i>vc", 1));
    folder.ok("run in.csv --phases 1,2,3 --report out.html");
    let page = folder.read("out.html");
    let texts =
        ["Phase C", "<h2>Unbalance", "Close-up: dip on", "type D (B falls", "<b>During", "B: 115.0", "too short"];
    assert!(texts.iter().all(|text| page.contains(text)), "{:?}", texts.map(|text| page.contains(text)));
    // Four of the whole recording, a close-up of each fault, and diagrams of all but the inside of the short one.
    assert_eq!(page.matches("<svg").count(), 4 + 2 + 3);
    assert!(["<script", "<i>", "href=", "url(", "NaN"].iter().all(|text| !page.contains(text)));
}

#[test]
fn a_report_of_hundreds_of_faults_stays_under_5_mb() {
    let folder = Folder::new();
    folder.write("design.toml", "sampling.rate_hz = 2000.0");
    let dips: String = (1..=250).map(|n| format!(" --dip {},0.25,60,G", 0.5 * f64::from(n))).collect();
    folder.ok(&format!("waveform --out in.wav --sample-rate 2000 --seconds 126 --distorted{dips}"));
    folder.ok("run in.wav --phases auto --config design.toml --report out.html");
    let page = folder.read("out.html");
    assert!(page.len() < 5_000_000 && page.contains("most severe of 250 faults"), "{} bytes", page.len());
}

#[test]
fn advice_covers_the_worst_phase() {
    let folder = Folder::new();
    // Only `va` has the ring, which a low immunity takes for a fault.
    folder.ok("waveform --phases 3 --seconds 1 --ring 0.505,-30 --out in.csv");
    let lowest =
        |option: &str| folder.json(&format!("advise in.csv --json {option}"))["lowest_immunity_percent"].clone();
    assert!(lowest("--channel va").as_f64() > lowest("--channel vb").as_f64());
    assert_eq!(lowest("--phases vb,vc,va"), lowest("--channel va"));

    folder.write("design.toml", "grid.phases = 3");
    let advice = folder.json("advise --error-mhz 20 --config design.toml --json");
    assert!(advice["clean_sine"]["model_error_mhz"].as_f64().unwrap() <= 20.0);
}
