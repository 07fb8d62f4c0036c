//! `gridsense info`, as a program.

use std::io::Write;
use std::process::{Output, Stdio};

use serde_json::{Value, json};

use crate::comtrade::Pair;
use crate::support::*;

/// Runs `info -` with `input` repeated on standard input, for as long as the program reads it.
fn info(input: &[u8], repeats: usize, options: &[&str]) -> Output {
    let folder = Folder::new();
    let mut command = folder.command("info -");
    command.args(options).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let _refused = (0..repeats).try_for_each(|_| stdin.write_all(input));
    drop(stdin);
    child.wait_with_output().unwrap()
}

#[track_caller]
fn listed(input: &[u8], options: &[&str]) -> Value {
    let output = info(input, 1, &[options, &["--json"]].concat());
    assert!(output.status.success(), "{output:?}");
    serde_json::from_slice(&output.stdout).unwrap()
}

const TABLE: &[u8] = b"t,I (A),U (kV)\n0,1,-2\n0.001,,4\n0.002,3,1\n";

#[test]
fn json_lists_every_channel_in_its_own_unit() {
    let info = listed(TABLE, &[]);
    let fields = |channel: &Value| json!(["name", "unit", "samples", "min", "max", "missing"].map(|key| &channel[key]));
    assert_eq!(fields(&info["channels"][0]), json!(["I (A)", "A", 3, 1.0, 3.0, 1]));
    assert_eq!(fields(&info["channels"][1]), json!(["U (kV)", "kV", 3, -2.0, 4.0, 0]));
    assert_eq!(
        json!([info["version"], info["default_channel"], info["segments"][0]["rate_hz"]]),
        json!([1, 2, 1000.0])
    );
    assert_eq!(listed(TABLE, &["--channel", "2"])["channels"], json!([info["channels"][1]]));
}

#[test]
fn text_names_the_default_channel() {
    let output = info(TABLE, 1, &[]);
    let text = String::from_utf8(output.stdout).unwrap();
    assert_says(&text, &["standard input: text, separated by commas", "3 samples at 1000 samples/s", "1 missing"]);
    assert_says(text.lines().last().unwrap(), &["U (kV)", "default"]);
}

#[test]
fn every_single_file_format_can_be_piped() {
    assert_eq!(listed(&exact_wav(8000, 2.0, mains), &[])["channels"][0]["samples"], 16_000);
    assert_eq!(listed(&Pair::new("BINARY", &[(4000.0, 400)]).combined(), &[])["channels"][1]["name"], "Ua");
    let without_rate = listed(b"1\n5\n2\n", &[]);
    assert_eq!((&without_rate["channels"][0]["max"], &without_rate["segments"]), (&json!(5.0), &json!([])));
}

#[test]
fn bad_input_and_bad_usage_have_their_own_status() {
    let endless = info(&[b'7'; 1 << 16], usize::MAX, &[]);
    assert_eq!((endless.status.code(), endless.stdout.len()), (Some(1), 0));
    assert_says(&String::from_utf8_lossy(&endless.stderr), &["standard input", "line 1", "limit"]);
    assert_eq!(info(TABLE, 1, &["--channel", "9"]).status.code(), Some(1));
    for rate in ["0", "-5", "nan", "fast"] {
        assert_eq!(info(TABLE, 1, &["--sample-rate", rate]).status.code(), Some(2));
    }
}
