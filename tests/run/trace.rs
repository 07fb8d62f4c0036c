//! The trace's columns and digits.

use std::f64::consts::TAU;

use gridsense::host::render::number::Decimal;
use gridsense::host::waveform::Waveform;
use gridsense::{Design, Model, Settings};
use proptest::proptest;

use crate::program::Folder;

fn rows(trace: &str) -> Vec<Vec<Option<f64>>> {
    let cell = |text: &str| (!text.is_empty()).then(|| text.parse().unwrap());
    trace.lines().skip(1).map(|line| line.split(',').map(cell).collect()).collect()
}

#[test]
fn sin_and_cos_are_those_of_the_voltage() {
    for (phases, volts) in [("", "volts"), ("--phases 3", "volts_a")] {
        let folder = Folder::new();
        folder.ok(&format!("waveform {phases} --seconds 0.4 --out in.csv"));
        folder.ok(&format!("run in.csv {} --trace out.csv", phases.replace('3', "auto")));
        let trace = folder.read("out.csv");
        let column = |name| trace.lines().next().unwrap().split(',').position(|other| other == name).unwrap();
        for row in &rows(&trace)[3_000..] {
            let [volts, sin, cos] = [volts, "sin", "cos"].map(|name| row[column(name)].unwrap());
            assert!((volts - 325.27 * sin).abs() < 0.5 && (sin.hypot(cos) - 1.0).abs() < 1e-4, "{volts} {sin} {cos}");
        }
    }
}

#[test]
fn every_cell_gives_back_its_port_at_any_voltage() {
    for volts in [0.003, 0.5, 400e3] {
        let mut settings = Settings::default();
        settings.grid.nominal_volts = volts;
        let design = Design::new(&settings).unwrap();
        let input: Vec<_> = Waveform::new(volts, 50.1).step(0.4, 0.2, 0.3).volts(1e4).take(8_000).collect();
        let folder = Folder::new();
        folder.write("in.csv", input.iter().map(|volts| format!("{volts}\n")).collect::<String>());
        folder.ok(&format!("run in.csv --sample-rate 10000 --nominal-volts {volts} --nominal-hz 50 --trace out.csv"));
        let trace = folder.read("out.csv");
        assert!(
            trace.starts_with("time_s,volts,rms_v,true_rms_v,freq_hz,phase_rad,peak_v,disturbance,sag,swell,trip,")
        );

        let (rows, mut model, count) = (rows(&trace), Model::new(&design), design.volts_per_count());
        assert_eq!(rows.len(), input.len());
        for ((row, &volts), index) in rows.iter().zip(&input).zip(0..) {
            let r = model.step(design.quantise(volts));
            let flags = [r.disturbance, r.sag, r.swell, r.trip].map(|flag| (1.0, Some(flag.into())));
            let numbers: [(f64, Option<i64>); 7] = [
                (1e-4, Some(index)),
                (count, Some(r.voltage.into())),
                (count, r.rms_valid.then_some(r.rms.into())),
                (count, r.true_rms_valid.then_some(r.true_rms.into())),
                (2f64.powi(-20), r.frequency_valid.then_some(r.frequency.to_bits().into())),
                (TAU / 65_536.0, r.locked.then_some(r.phase.to_bits().into())),
                (count, r.peak_valid.then_some(r.peak.into())),
            ];
            for (cell, (unit, expected)) in row.iter().zip(numbers.into_iter().chain(flags)) {
                assert_eq!(cell.map(|value| (value / unit).round() as i64), expected, "row {index}: {row:?}");
            }
        }
        assert!(rows[0][2..7].iter().all(Option::is_none) && rows[3_000].iter().all(Option::is_some));
    }
}

#[test]
fn time_and_phase_are_those_of_a_resampled_or_oversampled_recording() {
    // The Butterworth filter's delay, √2/ω, belongs to the design and stays in the trace.
    for (oversampling, delay_s) in [(1, 0.0), (4, 2f64.sqrt() / (TAU * 5_100.0))] {
        let folder = Folder::new();
        folder.write("design.toml", format!("sampling.oversampling = {oversampling}"));
        folder.ok("waveform --out in.wav --seconds 0.6 --sample-rate 44100 --phase 30");
        folder.ok("run in.wav --config design.toml --trace out.csv");
        for row in &rows(&folder.read("out.csv"))[3_000..5_000] {
            let [time_s, volts, phase_rad, peak_v] = [0, 1, 5, 6].map(|column| row[column].unwrap());
            let truth = 325.27 * (TAU * (50.0 * (time_s - delay_s) + 30.0 / 360.0)).sin();
            assert!((volts - truth).abs() < 0.8 && (volts - peak_v * phase_rad.sin()).abs() < 3.3, "{row:?}: {truth}");
        }
    }
}

proptest! {
    #[test]
    fn decimals_round_to_their_last_place(value in -1e6..1e6f64, shift in 0..12i32, decimals in 0..10u32) {
        let (value, mut text) = (value / 10f64.powi(shift), Vec::new());
        Decimal::new(decimals).push(&mut text, value);
        let text = String::from_utf8(text).unwrap();
        assert!((text.parse::<f64>().unwrap() - value).abs() <= 0.7 / 10f64.powi(decimals as i32), "{text}");
        assert!(text != "-0" && !(text.contains('.') && text.ends_with(['0', '.'])), "{text}");
    }
}
