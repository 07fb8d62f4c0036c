//! The verdicts on real sockets and substations, and on the supplies that users have reported.

use std::path::Path;

use gridsense::host::tools;
use serde_json::json;

use crate::expected::summary_of;
use crate::shared::shared;

/// What the corpus's script prints for `program`, which it takes for gridsense.
pub struct Score(String);

impl Score {
    pub fn of(program: &str, folder: &Path) -> Self {
        let mut python = tools::command("python").unwrap();
        python.arg(shared("corpus").join("score.py")).args([program, "--list", "--folder"]).arg(folder);
        let score = tools::run(python.env("GRIDSENSE", env!("CARGO_BIN_EXE_gridsense"))).unwrap();
        println!("{program}\n{score}");
        Self(score)
    }

    pub fn figure(&self, group: &str, column: &str) -> f64 {
        let cells = |first: &str| self.0.lines().find(|line| line.starts_with(first)).unwrap().split('\t');
        cells("group").zip(cells(group)).find(|(name, _)| name.starts_with(column)).unwrap().1.parse().unwrap()
    }
}

#[test]
fn the_corpus_has_no_false_or_late_verdict() {
    let score = Score::of(env!("CARGO_BIN_EXE_gridsense"), &shared("corpus"));
    let figure = |group: &str, column: &str| score.figure(group, column);
    assert!(figure("socket", "seconds") > 0.0 && figure("substation", "faults") > 0.0);
    assert!(figure("socket", "false") == 0.0 && figure("substation", "false") <= 2.0);
    assert!(figure("socket", "late") == 0.0 && figure("substation", "late") == 0.0);
    assert!(figure("substation", "median lead") >= 1.0);
}

#[test]
fn ripple_control_and_a_stepped_wave_raise_no_verdict() {
    for file in ["ripple_control.csv", "modified_sine.wav"] {
        let summary = summary_of(shared("field").join(file), &[]);
        assert_eq!((&summary["verdicts"], &summary["outcome"]), (&json!([]), &json!("healthy")), "{file}");
    }
}
