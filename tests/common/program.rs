//! Runs the `gridsense` program in a temporary folder. Arguments are one string, split at white space.

// Each test binary includes this file, and uses a part of it.
#![allow(dead_code)]

use std::collections::HashMap;
use std::fs;
use std::ops::Range;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A CSV file's rows, each with the cells that hold a number.
    pub fn numbers(&self, name: &str) -> Vec<HashMap<String, f64>> {
        let mut reader = csv::Reader::from_path(self.path(name)).unwrap();
        let header = reader.headers().unwrap().clone();
        let number = |(name, cell): (&str, &str)| Some((name.to_owned(), cell.parse().ok()?));
        reader.records().map(|row| header.iter().zip(&row.unwrap()).filter_map(number).collect()).collect()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_gridsense"));
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command
    }

    /// The standard output of a command that must succeed.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        let output = self.command(arguments).output().unwrap();
        assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    #[track_caller]
    pub fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.ok(arguments)).unwrap()
    }

    /// Asserts that a command prints no result, and fails with `status` and `message`.
    #[track_caller]
    pub fn refuses(&self, arguments: &str, status: i32, message: &str) {
        let output = self.command(arguments).output().unwrap();
        let error = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(status) && error.contains(message), "{arguments}: {output:?}");
        assert!(output.stdout.is_empty(), "{arguments}: {output:?}");
    }

    /// What `gridsense waveform` prints, without the rows of some seconds.
    pub fn csv_with_gap(&self, options: &str, gap: Range<f64>) -> String {
        let in_gap =
            |row: &str| row.split(',').next().unwrap().parse::<f64>().is_ok_and(|time_s| gap.contains(&time_s));
        self.ok(&format!("waveform {options}")).split_inclusive('\n').filter(|row| !in_gap(row)).collect()
    }
}

#[track_caller]
pub fn assert_near(value: &Value, expected: f64, tolerance: f64) {
    let near = value.as_f64().is_some_and(|value| (value - expected).abs() <= tolerance);
    assert!(near, "{value} is not within {tolerance} of {expected}");
}
