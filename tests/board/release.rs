//! Today's monitor with a board that still holds the first image of each protocol.

#![cfg(all(unix, feature = "cli"))]

use std::fs;
use std::path::Path;

use crate::monitor::Watch;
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
