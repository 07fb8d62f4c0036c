//! The three-phase core beside `pqopen-lib`, on the same 12-bit samples.

use std::fs;
use std::hint::black_box;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use gridsense::blocks::three_phase::{Model, Readings, Rotation};
use gridsense::cli::source::SourceArgs;
use gridsense::host::render::table::Table;
use gridsense::{Design, Settings};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::peer::{RATE_HZ, VOLTS, ask};
use crate::program::Folder;
use crate::shared::shared;
use crate::{median, speed};

const TIMED_S: f64 = 180.0;

struct Samples {
    design: Design,
    codes: Vec<[i16; 3]>,
}

/// One of pqopen-lib's intervals of 10 or 12 cycles.
#[derive(Deserialize)]
struct Interval {
    start: usize,
    end: usize,
    rms: [f64; 3],
    hz: f64,
    u2: f64,
    u0: f64,
}

impl Samples {
    /// A recording's three phases, scaled to [`VOLTS`].
    fn read(file: PathBuf) -> Result<Self> {
        let mut source = SourceArgs { file, phases: Some("1,2,3".into()), ..SourceArgs::default() }.open()?;
        let (scale, nominal_hz) = (VOLTS / source.settings.grid.nominal_volts, source.settings.grid.nominal_hz);
        let design =
            Design::new(&Settings::from_toml(&format!("grid = {{ phases = 3, nominal_hz = {nominal_hz} }}"))?)?;
        let mut codes = Vec::new();
        while let Some(block) = source.next_block(RATE_HZ)? {
            codes.extend(block.frames().iter().map(|volts| design.quantise_phases(volts.map(|volts| volts * scale))));
        }
        Ok(Self { design, codes })
    }

    fn ours(&self) -> Vec<Readings> {
        let mut model = Model::new(&self.design);
        self.codes.iter().map(|&codes| *model.step(codes)).collect()
    }

    fn theirs<T: DeserializeOwned>(&self, question: &str) -> Result<T> {
        ask(question, &self.design, self.codes.as_flattened())
    }
}

pub fn measure() -> Result<Vec<Table>> {
    let mut tables = vec![speeds()?];
    if shared("corpus").is_dir() {
        tables.push(differences()?);
    } else {
        println!("No records were compared: GRIDSENSE_SHARED names no folder with a corpus.\n");
    }
    Ok(tables)
}

/// pqopen-lib is timed on samples that are already in memory. It gives the unbalance only with its harmonics on.
fn speeds() -> Result<Table> {
    let folder = Folder::new();
    let program_s = speed::program_seconds(&folder, "model", 3, TIMED_S);
    let samples = Samples::read(folder.path(speed::MAINS))?;
    let library_s = speed::seconds(|| {
        let mut model = Model::new(&samples.design);
        samples.codes.iter().for_each(|&codes| _ = black_box(model.step(codes)));
    });
    let count = samples.codes.len() as f64;
    let rates = [
        ("gridsense, `run --phases` on a three-minute WAV", count / program_s),
        ("gridsense, the library on one thread", count / library_s),
        ("pqopen-lib, with unbalance", samples.theirs("speed-with-unbalance")?),
        ("pqopen-lib, without unbalance", samples.theirs("speed")?),
    ];
    let row = |(name, rate): (&str, f64)| vec![name.into(), format!("{:.2}", rate / 1e6)];
    Ok(Table::new(&["Three phases", "Million samples of each per second"], rates.map(row)))
}

/// Over each of pqopen-lib's intervals in which our phasors are valid and no verdict is high.
fn differences() -> Result<Table> {
    let index = fs::read_to_string(shared("corpus").join("index.tsv"))?;
    let rows = index.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    let files: Vec<_> = rows.filter(|cells| cells[3] == "3").map(|cells| shared("corpus").join(cells[0])).collect();
    let (mut found, mut offered): ([Vec<f64>; 4], usize) = Default::default();
    for file in &files {
        let mut samples = Samples::read(file.clone())?;
        // pqopen-lib takes the rotation to be A, B, C.
        if samples.ours().iter().find(|r| r.phasors_valid).is_some_and(|r| r.rotation == Rotation::Acb) {
            samples.codes.iter_mut().for_each(|codes| codes.swap(1, 2));
        }
        let (ours, intervals) = (samples.ours(), samples.theirs::<Vec<Interval>>("intervals")?);
        offered += intervals.len();
        for each in intervals.iter().filter_map(|interval| compare(&samples.design, &ours, interval)) {
            found.iter_mut().zip(each).for_each(|(all, difference)| all.push(difference));
        }
    }
    ensure!(!found[0].is_empty(), "no interval of the corpus is steady");
    println!("{} of {offered} intervals in {} three-phase records are steady.\n", found[0].len(), files.len());
    let names = ["RMS, worst phase, %", "Frequency, mHz", "u2, points", "u0, points"];
    let row = |(name, mut all): (&str, Vec<f64>)| {
        all.sort_by(f64::total_cmp);
        let figures = [median(all.clone()), all[all.len() * 99 / 100], all[all.len() - 1]];
        [vec![name.into()], figures.map(|figure| format!("{figure:.3}")).into()].concat()
    };
    Ok(Table::new(
        &["Difference from pqopen-lib", "Median", "99th percentile", "Worst"],
        names.into_iter().zip(found).map(row),
    ))
}

fn compare(design: &Design, ours: &[Readings], theirs: &Interval) -> Option<[f64; 4]> {
    // Each reading lags by half its window.
    let (cycle, dft_cycles) = (RATE_HZ / design.settings().grid.nominal_hz, design.settings().dft.cycles);
    let lagged = |cycles: f64| ours.get((cycles * cycle) as usize..)?.get(theirs.start..theirs.end);
    let (by_rms, by_dft) = (lagged(0.5)?, lagged(dft_cycles / 2.0)?);
    let mean = |readings: &[Readings], value: &dyn Fn(&Readings) -> f64| {
        readings.iter().map(value).sum::<f64>() / readings.len() as f64
    };
    let rms_error = |phase: usize| {
        let square = mean(by_rms, &|r| f64::from(r.of_phase(phase).true_rms).powi(2));
        100.0 * (square.sqrt() * design.volts_per_count() / theirs.rms[phase] - 1.0).abs()
    };
    by_rms.iter().chain(by_dft).all(|r| r.phasors_valid && !r.sag && !r.swell).then(|| {
        [
            (0..3).map(rms_error).fold(0.0, f64::max),
            1e3 * (mean(by_dft, &|r| r.frequency.to_num()) - theirs.hz).abs(),
            (100.0 * mean(by_dft, &|r| r.unbalance.to_num()) - theirs.u2).abs(),
            (100.0 * mean(by_dft, &|r| r.zero_unbalance.to_num()) - theirs.u0).abs(),
        ]
    })
}
