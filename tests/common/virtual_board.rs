//! A running `gridsense virtual-board`, and captures as python-comtrade reads them.

use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use gridsense::host::tools;

/// Stops when dropped.
pub struct VirtualBoard {
    pub process: Child,
    pub port: String,
}

impl VirtualBoard {
    pub fn start(mut command: Command) -> Self {
        let mut process = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let Some(Ok(port)) = BufReader::new(process.stdout.take().unwrap()).lines().next() else {
            panic!("{:?}", process.wait_with_output());
        };
        Self { process, port }
    }
}

impl Drop for VirtualBoard {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

/// The `.cfg` files in `folder`, by name.
pub fn captures_in(folder: &Path) -> Vec<PathBuf> {
    let mut files: Vec<_> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    files.retain(|path| path.extension().is_some_and(|extension| extension == "cfg"));
    files.sort();
    files
}

#[derive(Debug, serde::Deserialize)]
pub struct Opened {
    pub first_sample: usize,
    pub rate_hz: f64,
    pub trigger_s: f64,
    #[allow(dead_code, reason = "only the tests of three phases read it")]
    pub skew_us: f64,
    /// Absent where the file marks a value as missing.
    pub volts: Vec<Option<f64>>,
    pub codes: Vec<Option<u16>>,
}

pub fn open_in_python(cfg: &Path) -> Opened {
    open_channel_in_python(cfg, 0)
}

pub fn open_channel_in_python(cfg: &Path, channel: usize) -> Opened {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/common/read_capture.py");
    let printed = tools::run(tools::command("python").unwrap().arg(script).arg(cfg).arg(channel.to_string()));
    serde_json::from_str(&printed.unwrap()).unwrap()
}
