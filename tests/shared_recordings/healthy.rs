//! Whole recordings through the program.

use serde_json::json;

use crate::expected::{Row, rows};
use crate::program::Folder;

#[test]
fn healthy_mains_is_measured_and_raises_nothing() {
    for row in rows(Row::is_healthy) {
        let summary = row.summary();
        let mean = |reading: &str| summary[reading]["mean"].as_f64().unwrap();
        let [true_rms, rms] = ["true_rms_v", "rms_v"].map(|reading| 100.0 * (mean(reading) / row.rms_v.unwrap() - 1.0));
        let error_mhz = 1e3 * (mean("freq_hz") - row.mean_hz.unwrap());
        println!(
            "{row:26} {:6.1} s  true RMS {true_rms:+.3}%  mean-absolute {rms:+.3}%  frequency {error_mhz:+.2} mHz  {} early warnings",
            summary["duration_s"].as_f64().unwrap(),
            summary["disturbances"]
        );
        assert!(true_rms.abs() <= 0.2 && error_mhz.abs() <= 2.0, "{row}");
        for list in ["verdicts", "events", "trips", "status"] {
            assert_eq!(summary[list], json!([]), "{row}: {list}");
        }
    }
}

#[test]
fn both_engines_trace_the_first_two_seconds_alike() {
    for row in rows(|_| true) {
        let folder = Folder::new();
        folder.write("in.csv", row.volts(1e4, 20_000).iter().map(|volts| format!("{volts}\n")).collect::<String>());
        let nominal = format!("--nominal-volts {} --nominal-hz {}", row.nominal_volts, row.nominal_hz);
        let [model, verilog] = ["model", "verilator"].map(|engine| {
            folder.ok(&format!("run in.csv --sample-rate 10000 {nominal} --engine {engine} --trace out.csv"));
            folder.read("out.csv")
        });
        assert!(model.lines().count() > 10_000 && model == verilog, "{row}");
    }
}
