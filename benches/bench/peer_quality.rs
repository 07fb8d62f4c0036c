//! The quality meter beside `pqopen-lib`, on the same 12-bit samples.

use std::hint::black_box;

use anyhow::{Result, ensure};
use gridsense::blocks::quality::{self, Decoder, Inputs, Measurement, ORDERS};
use gridsense::host::recording::Recording;
use gridsense::host::render::table::Table;
use gridsense::host::waveform::Waveform;
use gridsense::{Design, Model, Settings};
use serde::Deserialize;

use crate::peer::{RATE_HZ, VOLTS, ask};
use crate::program::Folder;
use crate::shared::shared;
use crate::spectrum::{Errors, Window};
use crate::{sockets, speed};

/// Orders, and their shares of the fundamental.
const HARMONICS: [(u32, f64); 6] = [(3, 0.05), (5, 0.06), (11, 0.035), (25, 0.015), (40, 0.012), (50, 0.012)];
/// Changes a minute, and the depth in per cent at which Pst is 1, for the 230 V lamp at 50 Hz.
const PST_TABLE: [(f64, f64); 7] =
    [(1.0, 2.715), (2.0, 2.191), (7.0, 1.450), (39.0, 0.894), (110.0, 0.722), (1620.0, 0.407), (4000.0, 2.343)];
/// pqopen-lib's first ten minutes start after 30 s.
const PST_SECONDS: f64 = 640.0;

/// Its start and end are in samples.
#[derive(Deserialize)]
struct Interval {
    start: f64,
    end: f64,
    rms: f64,
    harmonics: Vec<f64>,
}

struct Samples {
    design: Design,
    codes: Vec<i16>,
}

impl Samples {
    fn new(nominal_hz: f64, volts: impl Iterator<Item = f64>) -> Result<Self> {
        let settings = Settings::from_toml(&format!("quality.enabled = true\ngrid.nominal_hz = {nominal_hz}"))?;
        let design = Design::new(&settings)?;
        Ok(Self { codes: volts.map(|volts| design.quantise(volts)).collect(), design })
    }

    fn of(waveform: Waveform, seconds: f64) -> Result<Self> {
        Self::new(50.0, waveform.volts(RATE_HZ).take((seconds * RATE_HZ) as usize))
    }

    /// Without the core, which only flags them.
    fn measurements(&self) -> Vec<Measurement> {
        let (mut meter, mut decoder, mut all) = (quality::Model::new(&self.design), Decoder::new(&self.design), vec![]);
        for &sample_a in &self.codes {
            all.extend(
                meter.step(Inputs { sample_a, ..Inputs::default() }).iter().filter_map(|word| decoder.push(*word)),
            );
        }
        all
    }

    /// Ours, and theirs. Neither has its first.
    fn intervals(&self) -> Result<[Vec<Interval>; 2]> {
        let interval = |measurement| {
            let Measurement::Interval(mut spectra) = measurement else { return None };
            let (start, phase) = (spectra.span.start_s * RATE_HZ, spectra.phases.remove(0));
            let end = start + spectra.span.duration_s * RATE_HZ;
            Some(Interval { start, end, rms: phase.rms_v, harmonics: phase.harmonics_v })
        };
        let ours = self.measurements().into_iter().filter_map(interval).skip(1).collect();
        let both: [Vec<_>; 2] = [ours, ask("spectra", &self.design, &self.codes)?];
        ensure!(both.iter().all(|side| !side.is_empty()), "a meter gave no interval");
        Ok(both)
    }
}

fn row(name: &str, figures: [f64; 2], decimals: usize) -> Vec<String> {
    [vec![name.into()], figures.map(|figure| format!("{figure:.decimals$}")).into()].concat()
}

fn error_rows(signals: &str, errors: [Errors; 2]) -> [Vec<String>; 3] {
    [
        row(&format!("{signals}: RMS error, %"), errors.map(|errors| errors.rms), 3),
        row(&format!("{signals}: harmonics from 1%, error in % of the reading"), errors.map(|errors| errors.large), 2),
        row(&format!("{signals}: smaller harmonics, error in % of nominal"), errors.map(|errors| errors.small), 3),
    ]
}

pub fn measure() -> Result<Vec<Table>> {
    let mut rows = Vec::from(error_rows("42.5 to 57.5 Hz", synthetic()?));
    if shared("corpus").is_dir() {
        rows.extend(error_rows("Sockets", recorded()?));
    } else {
        println!("No sockets were compared: GRIDSENSE_SHARED names no folder with a corpus.\n");
    }
    rows.extend(flicker()?);
    rows.extend(speeds()?);
    Ok(vec![Table::new(&["", "gridsense", "pqopen-lib"], rows)])
}

/// Against the waveform's own definition.
fn synthetic() -> Result<[Errors; 2]> {
    let mut expected = [0.0; ORDERS];
    expected[0] = VOLTS;
    HARMONICS.iter().for_each(|(order, share)| expected[*order as usize - 1] = share * VOLTS);
    let rms = expected.iter().map(|volts| volts * volts).sum::<f64>().sqrt();
    let mut errors = [Errors::default(); 2];
    for hz in [42.5, 46.31, 49.71, 50.0, 50.05, 53.13, 57.5] {
        let add = |waveform: Waveform, &(order, share): &(u32, f64)| waveform.harmonic(order, share, 0.0);
        let sides = Samples::of(HARMONICS.iter().fold(Waveform::new(VOLTS, hz), add), 5.0)?.intervals()?;
        for (errors, intervals) in errors.iter_mut().zip(sides) {
            intervals.iter().for_each(|it| errors.add((it.rms, &it.harmonics), (rms, &expected), VOLTS));
        }
    }
    Ok(errors)
}

/// The first phase of each, against floating point over each meter's own intervals.
fn recorded() -> Result<[Errors; 2]> {
    let mut errors = [Errors::default(); 2];
    for socket in sockets::all() {
        let (mut stream, mut volts) =
            (Recording::open(&socket.file, None, drop)?.stream(0, RATE_HZ)?.wide_band(), vec![]);
        while let Some(block) = stream.next_block()? {
            volts.extend(block.volts.iter().map(|volts| volts * VOLTS / sockets::NOMINAL_VOLTS));
        }
        let samples = Samples::new(socket.nominal_hz, volts.iter().copied())?;
        // pqopen-lib's intervals are of whole samples, each of which stands for half a period either side.
        for ((errors, intervals), shift) in errors.iter_mut().zip(samples.intervals()?).zip([0.0, 0.5]) {
            for Interval { start, end, rms, harmonics } in intervals {
                let window = Window::new(&volts, start - shift, end - start);
                let expected = window.harmonics(socket.nominal_hz as usize / 5, ORDERS);
                errors.add((rms, &harmonics), (window.rms(), &expected), VOLTS);
            }
        }
    }
    Ok(errors)
}

fn flicker() -> Result<[Vec<String>; 2]> {
    let mut errors = [vec![], vec![]];
    for (changes, percent) in PST_TABLE {
        let samples =
            Samples::of(Waveform::new(VOLTS, 50.0).square_flicker(percent / 200.0, changes / 120.0), PST_SECONDS)?;
        let pst = |measurement| if let Measurement::Pst(pst) = measurement { Some(pst.values[0]) } else { None };
        let ours = samples.measurements().into_iter().find_map(pst).expect("ten minutes have a Pst");
        for (errors, pst) in errors.iter_mut().zip([ours, ask("pst", &samples.design, &samples.codes)?]) {
            errors.push(100.0 * (pst - 1.0).abs());
        }
    }
    Ok([
        row("Pst table: worst error, %", errors.each_ref().map(|side| side.iter().copied().fold(0.0, f64::max)), 1),
        row("Pst table: median error, %", errors.map(crate::median), 1),
    ])
}

fn speeds() -> Result<[Vec<String>; 3]> {
    let folder = Folder::new();
    folder.ok(&format!("waveform --distorted --noise 0.2 --seconds {} --out {}", speed::TEN_MINUTES_S, speed::MAINS));
    let volts = hound::WavReader::open(folder.path(speed::MAINS))?.into_samples().collect::<Result<Vec<f32>, _>>()?;
    let samples = Samples::new(50.0, volts.into_iter().map(f64::from))?;
    let theirs: f64 = ask("speed-with-quality", &samples.design, &samples.codes)?;
    let timed = |name: &str, work: &dyn Fn()| {
        let both = [samples.codes.len() as f64 / speed::seconds(work), theirs];
        row(&format!("Million samples per second, {name}"), both.map(|rate| rate / 1e6), 2)
    };
    let with_core = || {
        let (mut core, mut meter) = (Model::new(&samples.design), quality::Model::new(&samples.design));
        samples.codes.iter().for_each(|code| _ = black_box(meter.step(Inputs::of(*code, core.step(*code)))));
    };
    Ok([
        timed("`run --quality` on a ten-minute WAV", &|| drop(folder.ok(&format!("run {} --quality", speed::MAINS)))),
        timed("the core and the meter on one thread", &with_core),
        timed("the meter alone", &|| drop(black_box(samples.measurements()))),
    ])
}
