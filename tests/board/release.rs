//! Today's monitor with a board that still holds the first image of each protocol.

#![cfg(all(unix, feature = "cli"))]

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::listing::{Listing, covers};
use crate::monitor::{Watch, objects};
use crate::program::Folder;
use crate::virtual_board::captures_in;

/// The stream in `release` continues the log there with the same rows, and gives the same capture.
fn check(release: &str) {
    let (release, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")).join(release), Folder::new());
    let text = |path: &Path| fs::read_to_string(path).unwrap();
    let released_log = text(&release.join("log.csv"));
    folder.write("log.csv", &released_log);
    let released: Vec<_> = released_log.lines().skip(1).collect();
    let options = format!("--count {} --log log.csv --captures faults", released.len());
    let (status, _, errors) = Watch::start(&folder, &options, &fs::read(release.join("serial.bin")).unwrap()).end();
    assert!(status == Some(0) && !errors.contains("warning"), "{errors}");

    let log = folder.read("log.csv");
    let added: Vec<_> = log.strip_prefix(&released_log).unwrap().lines().collect();
    let without_host_time = |row: &str| row.split_once(',').unwrap().1.to_owned();
    let [added, released] = [added, released].map(|rows| rows.into_iter().map(without_host_time).collect::<Vec<_>>());
    assert_eq!(added, released);

    let [capture] = &captures_in(&folder.path("faults"))[..] else { panic!("{errors}") };
    assert!(text(&capture.with_extension("dat")) == text(&release.join("capture.dat")));
    let without_dates =
        |cfg: &Path| text(cfg).split_inclusive('\n').filter(|line| !line.contains('/')).collect::<String>();
    assert_eq!(without_dates(capture), without_dates(&release.join("capture.cfg")));
}

#[test]
fn the_released_stream_continues_the_released_log_with_the_same_rows_and_capture() {
    check("tests/release");
}

#[test]
fn so_does_the_first_stream_of_protocol_2() {
    check("tests/release/protocol-2");
}

/// The cells or the fields of each line, without the time at which it arrived.
fn undated(file: &str, text: &str) -> Vec<Value> {
    let mut lines = objects(if file.ends_with(".jsonl") { text } else { "" });
    if file.ends_with(".csv") {
        let rows = csv::Reader::from_reader(text.as_bytes()).into_deserialize::<BTreeMap<String, String>>();
        lines.extend(rows.map(|row| json!(row.unwrap())));
    }
    lines.iter_mut().for_each(|line| line["host_time"] = Value::Null);
    lines
}

#[test]
fn the_meter_s_released_frames_continue_the_released_logs() {
    let mut fields = Listing::default();
    for case in ["meter-1", "meter-3"] {
        let release = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release/e429263").join(case);
        let logs = ["log.csv", "intervals.csv", "quality.jsonl"].map(|file| (file, release.join(file)));
        let (folder, logs) = (Folder::new(), logs.map(|(file, path)| (file, fs::read_to_string(path).unwrap())));
        let stream = fs::read(release.join("serial.bin")).unwrap();
        let count = logs[0].1.lines().count() - 1;
        let options =
            format!("--json --count {count} --log log.csv --intervals intervals.csv --quality-log quality.jsonl");
        let play = || {
            let (status, printed, errors) = Watch::start(&folder, &options, &stream).end();
            assert_eq!(status, Some(0), "{errors}");
            printed
        };
        objects(&play()).iter().for_each(|reading| fields.add_json(case, "monitor", reading));
        logs[..2].iter().for_each(|(file, _)| fields.add_columns(case, file, &folder.read(file)));

        logs.iter().for_each(|(file, released)| folder.write(file, released));
        play();
        for (file, released) in &logs {
            let (lines, released) = (undated(file, &folder.read(file)), undated(file, released));
            assert_eq!(lines.len(), 2 * released.len(), "{case}: {file}");
            for (new, old) in lines[released.len()..].iter().zip(&released) {
                assert!(covers(new, old, Value::eq), "{case}: {file} has {new} for {old}");
            }
        }
    }
    fields.keeps("monitor.txt");
}
