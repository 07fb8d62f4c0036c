//! The corpus's recordings of sockets.

use std::fs;
use std::path::PathBuf;

use crate::shared::shared;

/// The RMS of every file's first cycles, as a fraction of full scale.
pub const NOMINAL_VOLTS: f64 = 0.25;

pub struct Socket {
    pub file: PathBuf,
    pub nominal_hz: f64,
    pub rate_hz: f64,
    /// The volts of each.
    pub phases: Vec<Vec<f64>>,
}

pub fn all() -> Vec<Socket> {
    let index = fs::read_to_string(shared("corpus").join("index.tsv")).unwrap();
    let socket = |line: &str| {
        let [file, "socket", hz, ..] = line.split('\t').collect::<Vec<_>>()[..] else { return None };
        let file = shared("corpus").join(file);
        let wav = hound::WavReader::open(&file).unwrap();
        let (rate_hz, count) = (wav.spec().sample_rate.into(), wav.spec().channels.into());
        let volts: Vec<f64> = wav.into_samples::<i16>().map(|code| f64::from(code.unwrap()) / 32_768.0).collect();
        let phases = (0..count).map(|phase| volts[phase..].iter().copied().step_by(count).collect()).collect();
        Some(Socket { file, nominal_hz: hz.parse().unwrap(), rate_hz, phases })
    };
    index.lines().filter_map(socket).collect()
}
