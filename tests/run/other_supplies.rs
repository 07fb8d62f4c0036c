//! `run` on supplies that are not mains, and behind a fast converter.

use crate::program::{Folder, assert_near};

#[test]
fn railway_and_aircraft_supplies_are_recognised_and_measured() {
    let folder = Folder::new();
    for (hz, options) in [(16.7, ""), (25.0, ""), (400.0, ""), (400.0, "--phases auto"), (100.0, "--nominal-hz 100")] {
        let (start, length, end) = (20.2 / hz, 5.0 / hz, 40.0 / hz);
        let fault = if options.contains("phases") {
            format!("--dip {start},{length},50,A")
        } else {
            format!("--sag {start},{length},50")
        };
        folder.ok(&format!("waveform --hz {hz} --sample-rate 48000 --distorted --seconds {end} {fault} --out in.csv"));
        let result = folder.json(&format!("run in.csv --json {options}"));
        assert_near(&result["nominal_hz"], hz, 0.0);
        assert_near(&result["freq_hz"]["mean"], hz, 1e-4 * hz);
        assert_eq!(result["events"].as_array().unwrap().len(), 1, "{result}");
        assert_near(&result["verdicts"][0]["start_s"], start, 0.15 / hz);
        assert_eq!(result["status"].as_array().unwrap().len(), 0, "{result}");
    }
}

#[test]
fn a_tone_that_is_no_known_supply_needs_its_frequency() {
    let folder = Folder::new();
    folder.ok("waveform --hz 150 --out in.csv");
    folder.refuses("run in.csv", 1, "--nominal-hz");
}

#[test]
fn a_fast_wide_converter_goes_through_its_filter() {
    let folder = Folder::new();
    folder.write("fast.toml", "sampling = { oversampling = 50, bits = 24 }");
    folder.ok("waveform --sample-rate 50000 --seconds 0.5 --sag 0.305,0.1,50 --out in.csv");
    let result = folder.json("run in.csv --json --config fast.toml");
    assert_near(&result["true_rms_v"]["max"], 230.0, 0.3);
    assert_near(&result["verdicts"][0]["start_s"], 0.3053, 0.0003);
}
