//! gridsense beside `pqopen-lib`, on the same 12-bit samples. `peer.py` runs the latter.

use std::fs;

use anyhow::{Context, Result};
use gridsense::host::render::table::Table;
use gridsense::host::tools;
use gridsense::host::waveform::Waveform;
use gridsense::{Design, Model, Readings, Settings};
use serde::de::DeserializeOwned;

use crate::program::Folder;
use crate::{board, expected, speed};

pub const RATE_HZ: f64 = 10_000.0;
pub const VOLTS: f64 = 230.0;
/// Both get this long to settle.
const SETTLED: usize = 5_000;

struct Samples {
    design: Design,
    codes: Vec<i16>,
}

impl Samples {
    fn new(nominal_hz: f64, volts: impl Iterator<Item = f64>) -> Result<Self> {
        let design = Design::new(&Settings::from_toml(&format!("grid.nominal_hz = {nominal_hz}"))?)?;
        Ok(Self { codes: volts.map(|volts| design.quantise(volts)).collect(), design })
    }

    fn ours(&self) -> Vec<Readings> {
        let mut model = Model::new(&self.design);
        self.codes.iter().map(|code| *model.step(*code)).collect()
    }

    fn theirs<T: DeserializeOwned>(&self, question: &str) -> Result<T> {
        ask(question, &self.design, &self.codes)
    }
}

/// `codes` has one of each of the design's phases in turn.
pub fn ask<T: DeserializeOwned>(question: &str, design: &Design, codes: &[i16]) -> Result<T> {
    let file = tempfile::NamedTempFile::new()?;
    let volts = codes.iter().map(|code| (f64::from(*code) * design.volts_per_count()) as f32);
    fs::write(&file, volts.flat_map(f32::to_le_bytes).collect::<Vec<u8>>())?;
    let mut python = tools::command("python")?;
    python.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/benches/bench/peer.py")).arg(question).arg(file.path());
    let answer = tools::run(python.args([design.settings().grid.nominal_hz.to_string(), design.phases().to_string()]))?;
    serde_json::from_str(&answer).with_context(|| format!("peer.py answered {answer}"))
}

pub fn measure() -> Result<Vec<Table>> {
    let mut rows = speeds()?;
    rows.extend(errors("clean", VOLTS, |wave| wave)?);
    let distorted_rms = VOLTS * (1.0 + 0.05_f64.powi(2) * 2.0 + 0.06_f64.powi(2)).sqrt();
    rows.extend(errors("distorted and noisy", distorted_rms, |wave| wave.distorted().noise(0.24))?);
    let mut tables = vec![Table::new(&["", "gridsense", "pqopen-lib"], rows)];
    if expected::recordings().is_dir() {
        tables.push(fault_delays()?);
    } else {
        println!("No recorded faults were timed: GRIDSENSE_SHARED names no folder of recordings.\n");
    }
    Ok(tables)
}

/// A ten-minute WAV. pqopen-lib is timed on samples that are already in memory, without Python's start.
fn speeds() -> Result<Vec<Vec<String>>> {
    let folder = Folder::new();
    let program_s = speed::program_seconds(&folder, "model", 1, speed::TEN_MINUTES_S);
    let volts = hound::WavReader::open(folder.path(speed::MAINS))?.into_samples().collect::<Result<Vec<f32>, _>>()?;
    let samples = Samples::new(50.0, volts.into_iter().map(f64::from))?;
    let theirs: f64 = samples.theirs("speed")?;
    let row = |name: &str, ours: f64| {
        let ours = format!("{:.2} ({:.2} times)", ours / 1e6, ours / theirs);
        vec![format!("Million samples per second, {name}"), ours, format!("{:.2}", theirs / 1e6)]
    };
    Ok(vec![
        row("`run` on a ten-minute WAV", samples.codes.len() as f64 / program_s),
        row("the library on one thread", speed::model_samples_per_second(&samples.design, &samples.codes)),
    ])
}

/// The worst errors from 48 to 52 Hz.
fn errors(kind: &str, true_rms: f64, spoil: fn(Waveform) -> Waveform) -> Result<[Vec<String>; 2]> {
    // By quantity, then by implementation.
    let mut worst = [[0.0_f64; 2]; 2];
    for hz in [48.0, 48.93, 49.71, 50.0, 50.37, 51.13, 52.0] {
        let samples = Samples::new(50.0, spoil(Waveform::new(VOLTS, hz)).volts(RATE_HZ).take(30_000))?;
        let readings = samples.ours().split_off(SETTLED);
        let ours = [
            readings.iter().map(|r| r.frequency.to_num()).collect(),
            readings.iter().map(|r| f64::from(r.urms_half) * samples.design.volts_per_count()).collect(),
        ];
        for (side, [frequencies, voltages]) in [ours, samples.theirs::<[Vec<f64>; 2]>("readings")?].iter().enumerate() {
            assert!(!frequencies.is_empty() && !voltages.is_empty());
            worst[0][side] = frequencies.iter().map(|read| 1e3 * (read - hz).abs()).fold(worst[0][side], f64::max);
            worst[1][side] =
                voltages.iter().map(|read| 100.0 * (read / true_rms - 1.0).abs()).fold(worst[1][side], f64::max);
        }
    }
    let row = |name: String, figures: [f64; 2], decimals| {
        [vec![name], figures.map(|figure| format!("{figure:.decimals$}")).into()].concat()
    };
    Ok([
        row(format!("Frequency error, {kind}, mHz"), worst[0], 2),
        row(format!("Urms(1/2) error, {kind}, %"), worst[1], 3),
    ])
}

fn fault_delays() -> Result<Table> {
    let mut rows = Vec::new();
    for fault in expected::rows(|row| row.onset_s.is_some()) {
        let volts = fault.volts(RATE_HZ, 10_000).into_iter().map(|volts| volts * VOLTS / fault.nominal_volts);
        let samples = Samples::new(fault.nominal_hz, volts)?;
        let readings = samples.ours();
        let delay = |sample: Option<usize>| match sample.zip(fault.onset_s) {
            Some((sample, onset_s)) => format!("{:.1}", 1e3 * (sample as f64 / RATE_HZ - onset_s)),
            None => "never".into(),
        };
        let rises = board::rises(&readings, |r| r.sag || r.swell).into_iter();
        // A verdict on an earlier transient is shown too, so the list ends with the fault's own.
        let near_onset = ((fault.onset_s.unwrap_or_default() - 0.005) * RATE_HZ) as usize;
        let shown = rises.clone().filter(|rise| *rise < near_onset).count() + 1;
        rows.push(vec![
            fault.to_string(),
            rises.take(shown).map(|rise| delay(Some(rise))).collect::<Vec<_>>().join(", "),
            delay(readings.iter().position(|r| r.event_active)),
            delay(samples.theirs("fault")?),
        ]);
    }
    Ok(Table::new(&["Recorded fault", "gridsense verdict, ms", "gridsense event, ms", "pqopen-lib, ms"], rows))
}
