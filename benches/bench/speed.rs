//! How fast the model and the Verilog run.

use std::hint::black_box;
use std::time::Instant;

use anyhow::Result;
use gridsense::host::render::table::Table;
use gridsense::{Design, Model};

use crate::median;
use crate::program::Folder;

pub const MAINS: &str = "mains.wav";
pub const TEN_MINUTES_S: f64 = 600.0;

/// The median of five runs of `work`, in seconds.
pub fn seconds(mut work: impl FnMut()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    median((0..5).map(time).collect())
}

pub fn model_samples_per_second(design: &Design, codes: &[i16]) -> f64 {
    codes.len() as f64
        / seconds(|| {
            let mut model = Model::new(design);
            codes.iter().for_each(|code| _ = black_box(model.step(*code)));
        })
}

/// Writes `length_s` of mains to [`MAINS`], and returns the seconds that the whole program takes to run it.
pub fn program_seconds(folder: &Folder, engine: &str, phases: usize, length_s: f64) -> f64 {
    folder.ok(&format!("waveform --distorted --noise 0.2 --phases {phases} --seconds {length_s} --out {MAINS}"));
    let command = format!("run {MAINS} --engine {engine} {}", if phases == 3 { "--phases auto" } else { "" });
    // The first run builds the simulator.
    folder.ok(&command);
    seconds(|| drop(folder.ok(&command)))
}

pub fn measure() -> Result<Vec<Table>> {
    let folder = Folder::new();
    let rows = [("model", TEN_MINUTES_S), ("verilator", 3.0)].map(|(engine, length_s)| {
        let times =
            [1, 3].map(|phases| format!("{:.2}", length_s / program_seconds(&folder, engine, phases, length_s)));
        [vec![format!("`run --engine {engine}`")], times.into()].concat()
    });
    Ok(vec![Table::new(&["Command", "Times real time", "With three phases"], rows)])
}
