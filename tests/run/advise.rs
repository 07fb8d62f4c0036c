//! `gridsense advise`.

use crate::program::{Folder, assert_near};

/// With a low sample rate, which keeps the search short.
fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("slow.toml", "sampling.rate_hz = 2400.0");
    folder
}

#[test]
fn the_advised_settings_meet_the_goal_in_a_run() {
    let folder = folder();
    let text = folder.ok("advise --config slow.toml --error-mhz 20 --nominal-hz 60");
    let (clean, distorted) = text.split_once("for a clean sine").unwrap().1.split_once("for distorted mains").unwrap();
    for (advice, shape) in [(clean, ""), (distorted, "--distorted")] {
        folder.write("design.toml", advice.lines().filter(|line| line.contains(" = ")).collect::<Vec<_>>().join("\n"));
        folder.ok(&format!("waveform --out in.wav --hz 61.13 --sample-rate 48000 {shape}"));
        let summary = folder.json("run in.wav --config design.toml --nominal-volts 230 --nominal-hz 60 --json");
        assert_near(&summary["freq_hz"]["min"], 61.13, 0.02);
        assert_near(&summary["freq_hz"]["max"], 61.13, 0.02);
    }
}

#[test]
fn the_papers_bound_stands_beside_the_models_error() {
    let advice = folder().json("advise --config slow.toml --error-mhz 20 --json");
    let choice = |cycles: f64| advice["choices"].as_array().unwrap().iter().find(|c| c["cycles"] == cycles).unwrap();
    for (cycles, samples, bin, factor) in [(1.0, 48.0, 1, 1.5), (3.0, 144.0, 3, 0.87)] {
        let choice = choice(cycles);
        assert!(choice["samples"] == samples && choice["bin"] == bin, "{choice}");
        let bound_mhz = 50e3 * factor / (choice["bits"].as_f64().unwrap().exp2() * f64::sqrt(samples));
        assert_near(&choice["paper_bound_mhz"], bound_mhz, 1e-3 * bound_mhz);
        assert!((0.5 * bound_mhz..=20.0).contains(&choice["model_error_mhz"].as_f64().unwrap()), "{choice}");
    }
}

#[test]
fn a_goal_out_of_reach_is_refused_with_the_least_error() {
    let folder = folder();
    folder.refuses("advise --config slow.toml --error-mhz 0.00001", 1, "the least error is");
    folder.refuses("advise --error-mhz -1", 2, "must be a number");
    folder.refuses("advise --error-mhz 5 --nominal-hz 5", 2, "16 to 400");
}

#[test]
fn the_advised_immunity_raises_nothing_and_has_its_delays() {
    let folder = Folder::new();
    folder.ok("waveform --out calm.wav --seconds 1 --distorted --noise 0.1");
    folder.ok("waveform --out tone.wav --seconds 1.5 --tone 0.4,1,175,7 --keying 0.153");
    let [calm, tone] = ["calm", "tone"].map(|name| folder.json(&format!("advise {name}.wav --json")));
    assert!(calm["lowest_immunity_percent"] == 0.0 && calm["immunity_percent"] == 1.0, "{calm}");

    let verdicts = |settings: &str| {
        folder.write("design.toml", settings);
        folder.json("run tone.wav --config design.toml --json")["verdicts"].as_array().unwrap().len()
    };
    let lowest = tone["lowest_immunity_percent"].as_f64().unwrap();
    assert!(lowest > 2.0 && tone["immunity_percent"].as_f64().unwrap() > lowest, "{tone}");
    assert_eq!(verdicts(&format!("verdict.immunity_percent = {lowest}")), 0);
    assert!(verdicts(&format!("verdict.immunity_percent = {}", lowest - 1.0)) > 0);
    let text = folder.ok("advise tone.wav");
    assert_eq!(verdicts(text.lines().find(|line| line.contains(" = ")).unwrap()), 0, "{text}");

    let [calm, tone] = [calm, tone].map(|advice| advice["delays"][1].clone());
    let ms = |delay: &serde_json::Value, name: &str| delay[name].as_f64().unwrap();
    assert!(calm["level_percent"] == 50.0 && ms(&calm, "median_ms") <= 0.2, "{calm}");
    assert!(
        ms(&calm, "worst_ms") < ms(&tone, "worst_ms") && ms(&tone, "worst_ms") < ms(&tone, "half_cycle_rms_worst_ms")
    );
}

#[test]
fn a_recording_that_cannot_show_the_immunity_is_refused() {
    let folder = Folder::new();
    folder.ok("waveform --out sag.wav --seconds 1 --sag 0.605,0.1,50");
    folder.ok("waveform --out short.wav --seconds 0.3");
    folder.refuses("advise sag.wav", 1, "not healthy mains: even at an immunity of 10 there is a verdict at 0.60");
    folder.refuses("advise short.wav", 1, "record at least 0.5 s");
    folder.refuses("advise sag.wav --error-mhz 5", 2, "cannot be used with");
    folder.refuses("advise", 2, "required");
}
