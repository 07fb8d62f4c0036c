//! `run --quality`.

use serde_json::{Value, json};

use crate::program::{Folder, assert_near};

fn limit<'a>(quality: &'a Value, name: &str) -> &'a Value {
    quality["limits"].as_array().unwrap().iter().find(|limit| limit["name"] == name).unwrap()
}

fn has_note(quality: &Value, words: &str) -> bool {
    quality["notes"].as_array().unwrap().iter().any(|note| note.as_str().unwrap().contains(words))
}

#[test]
fn harmonics_keep_their_level_at_any_rate_and_those_beyond_it_are_not_given() {
    let folder = Folder::new();
    for (rate, orders) in [(1_600, 13), (5_000, 42), (6_400, 50), (10_000, 50), (48_000, 50)] {
        folder.ok(&format!("waveform --seconds 1 --hz 50.4 --sample-rate {rate} --harmonic {orders},2 --out in.wav"));
        let quality = &folder.json("run in.wav --quality --json --intervals out.csv")["quality"];
        let rows = folder.numbers("out.csv");
        assert_eq!((rows.len(), &quality["orders"]), (5, &json!(orders)));
        for row in rows {
            assert!((row[&format!("h{orders}_v")] / 4.6 - 1.0).abs() < 0.01, "{rate}: {row:?}");
            assert!((row["rms_v"] - 230.046).abs() < 0.1 && row["h3_v"] < 0.1, "{rate}: {row:?}");
            assert!(!row.contains_key(&format!("h{}_v", orders + 1)));
            assert_eq!(row.contains_key("thd_percent"), orders >= 40);
        }
        let phase = &quality["intervals"]["phases"][0];
        assert_near(&phase["harmonics_percent"][orders - 1]["mean"], 2.0, 0.02);
        assert_eq!(phase["harmonics_v"][49].is_null(), orders < 50);
        assert_eq!(
            has_note(quality, &format!("at {rate} samples/s, the recording is sampled too slowly")),
            orders < 50
        );
        assert_eq!(limit(quality, "h15")["reason"], if orders < 15 { "too-slow" } else { "too-short" });
    }
    assert!(folder.read("out.csv").starts_with("time_s,phase,flagged,rms_v,thd_percent,h1_v,h2_v,"));

    folder.write("slow.toml", "sampling.rate_hz = 4000");
    let quality = &folder.json("run in.wav --quality --json --config slow.toml")["quality"];
    assert!(
        has_note(quality, "the design samples too slowly")
            && quality["intervals"]["phases"][0]["thd_percent"].is_null()
    );
    folder.ok("waveform --seconds 1 --sample-rate 200 --out in.wav");
    let quality = &folder.json("run in.wav --quality --json")["quality"];
    assert!(has_note(quality, "and flicker") && quality["intervals"]["phases"][0]["pinst"].is_null());
}

#[test]
fn ten_seconds_give_a_frequency_and_less_gives_none() {
    let folder = Folder::new();
    folder.write("oversampled.toml", "sampling.oversampling = 2");
    for (seconds, rate, options, count) in [
        (10.0, 10_000, "", 1),
        (10.0, 10_000, "--config oversampled.toml", 1),
        (10.0, 400, "", 1),
        (9.9975, 400, "", 0),
    ] {
        folder.ok(&format!("waveform --seconds {seconds} --hz 49.9 --sample-rate {rate} --out in.wav"));
        let quality = &folder.json(&format!("run in.wav --quality --json {options}"))["quality"];
        assert_eq!(quality["frequency_10s"].as_array().unwrap().len(), count);
        assert_eq!((has_note(quality, "the 10 s frequency"), &quality["pst"]), (count == 0, &json!([])));
        if count == 1 {
            assert_near(&quality["frequency_10s"][0]["start_s"], 0.0, 0.0);
            assert_near(&quality["frequency_10s"][0]["hz"], 49.9, 2e-4);
        }
    }
    folder.ok("waveform --seconds 0.15 --out in.wav");
    let text = folder.ok("run in.wav --quality --intervals out.csv --report out.html");
    assert!(text.contains("too short for harmonics (10 cycles)") && folder.numbers("out.csv").is_empty(), "{text}");
}

#[test]
fn ten_minutes_give_a_pst_and_a_result_for_each_limit() {
    let folder = Folder::new();
    folder.write("quick.toml", QUICK);
    folder.ok(
        "waveform --seconds 600 --hz 50.01 --sample-rate 1600 --harmonic 5,7 --square-flicker 0.447,0.325 --out in.wav",
    );
    let quality = &folder.json("run in.wav --quality --json --config quick.toml --report out.html")["quality"];
    let [pst] = &quality["pst"].as_array().unwrap()[..] else { panic!("{}", quality["pst"]) };
    assert!(pst["start_s"] == 0.0 && pst["phase"] == 1);
    assert_near(&pst["value"], 1.0, 0.05);
    assert_near(&quality["ten_minutes"][0]["phases"][0]["harmonics_v"][4], 16.1, 0.05);
    assert_eq!(
        (quality["frequency_10s"].as_array().unwrap().len(), &quality["intervals"]["count"]),
        (60, &json!(3_000))
    );
    let results = ["voltage", "frequency", "h3", "h5", "plt"].map(|name| limit(quality, name)["result"].clone());
    assert_eq!(json!(results), json!(["pass", "pass", "pass", "fail", null]));
    let page = folder.read("out.html");
    for words in ["1 failed (h5)", ">FAIL<", "EN 50160 judges a week", "not a certified", "Each ten minutes"] {
        assert!(page.contains(words), "{words}");
    }
}

/// A core that is quick to run, and its declared voltage.
const QUICK: &str = "sampling.rate_hz = 2000\ngrid.nominal_volts = 230\n";

#[test]
fn a_lasting_over_or_undervoltage_fails() {
    let folder = Folder::new();
    folder.write("quick.toml", QUICK);
    for (supply, volts, of_the_first) in
        [("--seconds 1201 --volts 245 --slide 590,10,5", 257.25, 50.0), ("--seconds 601 --volts 183", 183.0, 0.0)]
    {
        folder.ok(&format!("waveform {supply} --sample-rate 400 --out in.wav"));
        let quality = &folder.json("run in.wav --quality --json --config quick.toml --report out.html")["quality"];
        for voltage in ["voltage", "voltage-always"].map(|name| limit(quality, name)) {
            assert!(voltage["result"] == "fail" && voltage["left_out"] == 0, "{voltage}");
            assert_near(&voltage["worst"], volts, 0.2);
            assert_near(&voltage["within_percent"], of_the_first, 0.0);
        }
        assert_near(&quality["lasting_events"][0]["duration_s"], 605.0, 5.0);
        let page = folder.read("out.html");
        assert!(page.contains("2 failed (voltage and voltage-always)") && page.contains("Ten minutes, as judged"));
    }
}

#[test]
fn a_clipped_supply_passes_only_on_its_frequency() {
    let folder = Folder::new();
    folder.write("narrow.toml", format!("{QUICK}sampling.gain = 0.7"));
    folder.ok("waveform --seconds 600 --volts 250 --sample-rate 400 --out in.wav");
    let quality = &folder.json("run in.wav --quality --json --config narrow.toml")["quality"];
    let passed = quality["limits"].as_array().unwrap().iter().filter(|limit| limit["result"] == "pass");
    assert_eq!(passed.map(|limit| &limit["name"]).collect::<Vec<_>>(), ["frequency", "frequency-always"]);
    assert!(limit(quality, "voltage")["reason"] == "unknown-values" && limit(quality, "h3")["unknown"] == 1);
    assert!(has_note(quality, "in 1 ten-minute value the input was clipped"));
}

#[test]
fn a_recorders_own_clipping_is_unknown_too() {
    let folder = Folder::new();
    folder.write("quick.toml", QUICK);
    let cell = |index: u32| match 325.0 * (std::f64::consts::TAU * f64::from(index) / 20.0).sin() {
        volts if volts > 320.0 => "OVLD\n".to_string(),
        volts => format!("{volts:.1}\n"),
    };
    folder.write("in.csv", (0..20).map(cell).collect::<String>().repeat(30_001));
    let quality = &folder.json("run in.csv --sample-rate 1000 --quality --json --config quick.toml")["quality"];
    assert_eq!(
        json!([limit(quality, "voltage")["reason"], limit(quality, "frequency")["result"]]),
        json!(["unknown-values", "pass"])
    );
}

#[test]
fn a_frequency_that_cannot_be_followed_does_not_pass_and_an_outage_is_left_out() {
    let folder = Folder::new();
    folder.write("quick.toml", QUICK);
    let frequency = |fault: &str| {
        folder.ok(&format!("waveform --seconds 30 --sample-rate 1000 {fault} --out in.wav"));
        let quality = &folder.json("run in.wav --quality --json --config quick.toml")["quality"];
        let always = limit(quality, "frequency-always");
        json!([always["result"], always["reason"], always["unknown"], always["left_out_s"]])
    };
    // The second leaves enough cycles at 50 Hz to give a value.
    for fault in
        ["--frequency-ramp 11,1,16 --frequency-ramp 18,1,-16", "--frequency-step 12,14 --frequency-step 15,-14"]
    {
        assert_eq!(frequency(fault), json!([null, "unknown-values", 1, 10.0]), "{fault}");
    }
    assert_eq!(frequency("--outage 11,8"), json!(["pass", null, 0, 10.0]));
    let text = folder.ok("run in.wav --quality --config quick.toml");
    assert!(text.contains("2 passed (up to 33.4% of the time left out)") && text.contains("10 s (33.4%)"), "{text}");
}

#[test]
fn the_edition_is_named_and_the_other_allows_more_of_two_harmonics() {
    let folder = Folder::new();
    folder.ok("waveform --seconds 1 --harmonic 15,0.8 --harmonic 21,0.6 --out in.wav");
    for (option, name, limits) in
        [("", "EN 50160:2010", [0.5, 0.5]), ("--limits en50160-2022", "EN 50160:2022", [1.0, 0.75])]
    {
        let quality = &folder.json(&format!("run in.wav --quality --json {option}"))["quality"];
        assert_eq!(
            json!([quality["standard"], limit(quality, "h15")["high"], limit(quality, "h21")["high"]]),
            json!([name, limits[0], limits[1]])
        );
        assert_eq!(has_note(quality, "are unconfirmed"), !option.is_empty());
        let text = folder.ok(&format!("run in.wav --quality --report out.html {option}"));
        assert!(text.contains(name) && folder.read("out.html").contains(&format!("Limits of {name}")));
        assert_eq!(text.contains("over the limit for h15 and h21"), option.is_empty(), "{text}");
    }
    folder.refuses("run in.wav --quality --limits en50160", 2, "en50160-2022");
}

#[test]
fn a_run_says_when_it_corrects_for_a_filter() {
    let folder = Folder::new();
    // What a corner of 3,650 Hz leaves of 2%.
    folder.ok("waveform --seconds 1 --harmonic 50,1.650 --out in.wav");
    folder.write("rc.toml", "quality.front_end_corner_hz = 3650");
    for (option, percent) in [("", 1.65), ("--config rc.toml", 2.0)] {
        let quality = &folder.json(&format!("run in.wav --quality --json {option}"))["quality"];
        assert_near(&quality["intervals"]["phases"][0]["harmonics_percent"][49]["mean"], percent, 0.02);
        assert_eq!(has_note(quality, "corner at 3650 Hz"), !option.is_empty());
    }
    assert!(folder.ok("run in.wav --quality --config rc.toml").contains("corrected for the settings' filters"));
    folder.ok("generate --block quality --config rc.toml --out core");
    assert!(folder.read("core/gridsense_quality.md").contains("corrected for an RC filter with its corner at 3650 Hz"));
}

#[test]
fn three_phases_have_their_unbalance_flags_and_rapid_changes_and_the_rest_stays_as_it_was() {
    let folder = Folder::new();
    let supply = "--phases 3 --seconds 6 --sample-rate 6400 --unbalance 1.5 --harmonic 7,3";
    folder.ok(&format!("waveform {supply} --dip 0.45,0.1,40,C --sag 3,9,95 --out in.wav"));
    let mut summary = folder.json("run in.wav --phases auto --quality --json --intervals out.csv --report out.html");
    let quality = summary.as_object_mut().unwrap().remove("quality").unwrap();
    assert_eq!(summary, folder.json("run in.wav --phases auto --json"));

    let rows = folder.numbers("out.csv");
    let flagged = rows
        .iter()
        .filter(|row| row["flagged"] == 1.0)
        .map(|row| (row["time_s"].mul_add(5.0, 0.5) as u32, row["phase"]));
    assert_eq!((rows.len(), flagged.collect::<Vec<_>>()), (90, vec![(2, 1.0), (2, 2.0), (2, 3.0)]));
    assert_near(&quality["intervals"]["unbalance_percent"]["max"], 1.5, 0.05);
    assert_near(&quality["intervals"]["phases"][2]["thd_percent"]["mean"], 3.0, 0.1);
    let [change] = &quality["rapid_changes"].as_array().unwrap()[..] else { panic!("{}", quality["rapid_changes"]) };
    assert_near(&change["start_s"], 3.0, 0.03);
    assert_near(&change["settled_v"], 11.6, 0.5);
    assert!(
        has_note(&quality, "leave out 1 flagged") && folder.read("out.html").contains("Beyond the curve: 1 of 1 event")
    );
}

#[test]
fn both_engines_give_the_same_results_and_start_afresh_after_a_gap() {
    let folder = Folder::new();
    folder.write("in.csv", folder.csv_with_gap("--seconds 0.7 --distorted --sag 0.55,0.04,50", 0.25..0.3));
    folder
        .write("meter.toml", "grid.nominal_volts = 230\nquality = { signalling_hz = 325, front_end_corner_hz = 3650 }");
    let run = |options: &str| {
        (
            folder.ok(&format!("run in.csv --config meter.toml --quality --intervals out.csv {options}")),
            folder.read("out.csv"),
        )
    };
    let (checked, model) = (run("--check"), run("--json"));
    assert!(checked.0.contains("every result of the meter") && checked.1 == model.1);
    assert!(model == run("--json --engine verilator"));
    let starts: Vec<_> =
        folder.numbers("out.csv").iter().map(|row| ((100.0 * row["time_s"]) as u32, row["flagged"])).collect();
    assert_eq!(starts, [(0, 0.0), (30, 0.0), (50, 1.0)]);
}

#[test]
fn three_phases_are_checked_at_the_default_settings() {
    let folder = Folder::new();
    folder.ok("waveform --phases 3 --seconds 0.2 --distorted --out in.wav");
    let checked = folder.ok("run in.wav --phases auto --nominal-volts 230 --quality --check --intervals out.csv");
    assert!(checked.contains("every result of the meter") && folder.numbers("out.csv").len() == 3, "{checked}");
}

#[test]
fn what_cannot_be_done_is_refused_and_leaves_the_outputs_alone() {
    let folder = Folder::new();
    folder.ok("waveform --seconds 20 --out in.wav");
    folder.write("out.csv", "earlier");
    folder.write("slow.toml", "sampling.clock_hz = 6e6");
    folder.refuses("run in.wav --intervals out.csv", 2, "--quality");
    folder.refuses("run in.wav --quality --intervals in.wav", 1, "would overwrite the recording");
    folder.refuses("run in.wav --quality --intervals out.csv --config slow.toml", 1, "sampling.clock_hz");
    if cfg!(target_os = "linux") {
        folder.refuses("run in.wav --quality --intervals /dev/full", 1, "cannot write /dev/full");
        folder.refuses("run in.wav --quality --intervals out.csv --trace /dev/full", 1, "cannot write /dev/full");
    }
    assert_eq!(folder.read("out.csv"), "earlier");
}
