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
    folder.write("quick.toml", "sampling.rate_hz = 2000\ngrid.nominal_volts = 230");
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
    folder.write("meter.toml", "grid.nominal_volts = 230\nquality.signalling_hz = 325");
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
