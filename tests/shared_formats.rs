//! The readers against other people's files and reference readings, which are not part of the project.

#[path = "common/shared.rs"]
mod shared;

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use gridsense::cli::source::SourceArgs;
use gridsense::recording::Recording;
use shared::shared;

/// The rows of a folder's `expected.tsv`, by column name.
fn expected(folder: &str) -> Vec<HashMap<String, String>> {
    let text = fs::read_to_string(shared(folder).join("expected.tsv")).expect("the shared data is missing");
    let mut lines = text.lines().map(|line| line.split('\t').map(String::from));
    let header = lines.next().unwrap();
    let rows: Vec<_> = lines.map(|cells| header.clone().zip(cells).collect()).collect();
    assert!(!rows.is_empty());
    rows
}

fn open(path: &Path) -> Recording {
    Recording::open(path, None, |_| {}).unwrap()
}

#[test]
fn comtrade_files_read_as_the_reference_does() {
    for row in expected("formats") {
        let (file, recording) = (&row["file"], open(&shared("formats").join(&row["file"])));
        let index = recording.find_channel(&row["channel"]).unwrap();
        let channel = &recording.channels[index];
        assert_eq!(
            [&channel.name, &channel.unit, &recording.samples.to_string()],
            [&row["name"], &row["unit"], &row["samples"]]
        );
        let assert_near = |column: &str, value: f64| {
            let reference: f64 = row[column].parse().unwrap();
            assert!((value / reference - 1.0).abs() < 1e-5, "{file}: {column} is {value}, not {reference}");
        };
        assert_near("min", channel.min.unwrap());
        assert_near("max", channel.max.unwrap());
        if let Ok(rate_hz) = recording.waveform_rate_hz() {
            // At a multiple of the file's rate, the first output is the first sample.
            let mut stream = recording.stream(index, rate_hz * (1e3 / rate_hz).ceil()).unwrap();
            assert_near("first", stream.next_block().unwrap().unwrap().volts[0] / channel.volts_per_unit());
        }
    }
}

#[test]
fn every_file_opens_and_every_row_of_a_table_is_read() {
    for entry in fs::read_dir(shared("formats")).unwrap() {
        let path = entry.unwrap().path();
        match path.extension().unwrap().to_ascii_lowercase().to_str().unwrap() {
            "tsv" => {}
            "csv" => {
                let (recording, lines) = (open(&path), fs::read_to_string(&path).unwrap().lines().count() as u64);
                assert!((lines - 2..=lines).contains(&recording.samples), "{path:?}");
                assert!(recording.waveform_rate_hz().is_ok() && recording.warnings.is_empty(), "{path:?}");
            }
            _ => assert!(open(&path).channels.iter().any(|channel| channel.min < channel.max), "{path:?}"),
        }
    }
}

#[test]
fn nominal_values_are_found_in_real_recordings() {
    for row in expected("recordings") {
        let (file, channel) = (shared("recordings").join(&row["file"]), Some(row["channel"].clone()));
        let source = SourceArgs { file, channel, ..SourceArgs::default() }.open().unwrap();
        let grid = &source.settings.grid;
        assert_eq!(grid.nominal_hz.to_string(), row["nominal_hz"]);
        let ratio = grid.nominal_volts / row["nominal_volts"].parse::<f64>().unwrap();
        assert!((ratio - 1.0).abs() < 5e-3, "{row:?}: {}", grid.nominal_volts);
        assert_eq!(source.warnings(), [""; 0], "{row:?}");
    }
}
