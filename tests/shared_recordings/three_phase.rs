//! The three-phase core on the corpus's three-phase records.

use std::fs;
use std::ops::Range;
use std::path::PathBuf;

use serde_json::Value;

use crate::corpus::Score;
use crate::expected::summary_of;
use crate::shared::shared;

/// Each record's file, group and nominal frequency.
fn records() -> Vec<(PathBuf, String, f64)> {
    let index = fs::read_to_string(shared("corpus").join("index.tsv")).unwrap();
    let record = |line: &str| match line.split('\t').collect::<Vec<_>>()[..] {
        [file, group, hz, "3", ..] => Some((shared("corpus").join(file), group.into(), hz.parse().unwrap())),
        _ => None,
    };
    index.lines().filter_map(record).collect()
}

#[test]
fn the_score_is_no_worse_than_that_of_three_cores() {
    let folder = tempfile::tempdir().unwrap();
    let rows: String =
        records().iter().map(|(file, group, hz)| format!("{}\t{group}\t{hz}\n", file.display())).collect();
    fs::write(folder.path().join("index.tsv"), format!("file\tgroup\tnominal_hz\n{rows}")).unwrap();
    let stand_in = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/shared_recordings/one_of_three.py");
    let [apart, together] =
        [env!("CARGO_BIN_EXE_gridsense"), stand_in].map(|program| Score::of(program, folder.path()));
    assert!(apart.figure("substation", "faults") > 0.0);
    for (group, column) in
        [("socket", "false"), ("substation", "false"), ("substation", "late"), ("substation", "opposite")]
    {
        assert!(together.figure(group, column) <= apart.figure(group, column), "{group} {column}");
    }
    assert!(together.figure("substation", "median lead") >= apart.figure("substation", "median lead"));
}

const NOMINAL_VOLTS: f64 = 0.25;
/// What resampling and the tracked period may move a level by, as a fraction of nominal.
const MARGIN: f64 = 0.01;

/// Each phase's sliding one-cycle RMS in floating point, per unit, at the file's own rate.
struct Reference {
    rate_hz: f64,
    cycle: usize,
    rms: Vec<[f64; 3]>,
}

impl Reference {
    fn new(file: &PathBuf, hz: f64) -> Self {
        let mut wav = hound::WavReader::open(file).unwrap();
        let rate_hz = f64::from(wav.spec().sample_rate);
        let codes: Vec<i16> = wav.samples().map(Result::unwrap).collect();
        let squared = |code: i16| (f64::from(code) / 32_768.0 / NOMINAL_VOLTS).powi(2).min(2.0 * 1.5 * 1.5);
        let mut totals = vec![[0.0; 3]];
        for frame in codes.chunks(3) {
            totals.push([0, 1, 2].map(|phase| totals[totals.len() - 1][phase] + squared(frame[phase])));
        }
        let cycle = (rate_hz / hz).round() as usize;
        let rms = |end: usize| [0, 1, 2].map(|i| ((totals[end][i] - totals[end - cycle][i]) / cycle as f64).sqrt());
        Self { rate_hz, cycle, rms: (1..totals.len()).map(|end| rms(end.max(cycle))).collect() }
    }

    /// How far each phase is from nominal at a sample, towards a dip (−1) or a swell (1).
    fn departures(&self, index: usize, side: f64) -> [f64; 3] {
        self.rms[index].map(|rms| side * (rms - 1.0))
    }

    /// The samples from `from_s` to `to_s`, each moved out by so many cycles.
    fn span(&self, from_s: f64, to_s: f64, cycles: f64) -> Range<usize> {
        let index =
            |seconds: f64, out: f64| ((seconds * self.rate_hz + out * self.cycle as f64) as usize).min(self.rms.len());
        index(from_s, -cycles)..index(to_s, cycles)
    }

    /// The furthest that each phase goes in `span`, and the furthest that it stays for half a cycle, which
    /// Urms(1/2) must then meet wherever the zero crossings are.
    fn extremes(&self, span: Range<usize>, side: f64, phase: usize) -> [f64; 2] {
        let departures: Vec<f64> = span.map(|index| self.departures(index, side)[phase]).collect();
        let held = departures.windows(self.cycle * 6 / 10).map(|run| run.iter().copied().fold(f64::MAX, f64::min));
        [departures.iter().copied().fold(-1.0, f64::max), held.fold(-1.0, f64::max)]
    }

    /// What is wrong with the events of one side.
    fn faults(&self, events: &[&Value], side: f64) -> Vec<String> {
        let worst = |index: usize| self.departures(index, side).into_iter().fold(-1.0, f64::max);
        let (mut faults, mut covered) = (Vec::new(), vec![false; self.rms.len()]);
        for event in events {
            let start_s = event["start_s"].as_f64().unwrap();
            let end_s = event["duration_s"].as_f64().map_or(f64::MAX, |duration_s| start_s + duration_s);
            let mut unless = |holds: bool, what: &str| faults.extend((!holds).then(|| format!("{what}: {event}")));
            let whole = self.span(start_s, end_s, 0.05);
            covered[whole.clone()].fill(true);
            unless(self.span(start_s, start_s, 0.05).any(|index| worst(index) > 0.1 - MARGIN), "no phase was out");
            let inside: Vec<bool> = whole.clone().map(|index| worst(index) < 0.08 - MARGIN).collect();
            unless(!inside.windows(self.cycle * 7 / 10).any(|run| run.iter().all(|back| *back)), "it ended sooner");
            let is_back =
                |phase| self.span(end_s - 0.011, end_s, 0.05).any(|i| self.departures(i, side)[phase] < 0.08 + MARGIN);
            unless(end_s == f64::MAX || (0..3).all(is_back), "it ended later");

            let extremes = [0, 1, 2].map(|phase| self.extremes(whole.clone(), side, phase));
            let extreme = side * (event["extreme_v"].as_f64().unwrap() / NOMINAL_VOLTS - 1.0);
            let [most, least] = [0, 1].map(|which| extremes.iter().map(|phase| phase[which]).fold(-1.0, f64::max));
            unless((least - 2.0 * MARGIN..most + 2.0 * MARGIN).contains(&extreme), "another extreme");
            for (phase, [most, least]) in (1..).zip(extremes) {
                let listed = event["phases"].as_array().unwrap().contains(&phase.into());
                unless(if listed { most > 0.1 - MARGIN } else { least < 0.1 + MARGIN }, "other phases");
            }
        }
        // The core judges from its third cycle.
        for (phase, start) in (0..3).flat_map(|phase| (3 * self.cycle..self.rms.len()).map(move |start| (phase, start)))
        {
            let run = start..start + self.cycle * 6 / 10;
            let is_missed = |index: usize| !covered[index] && self.departures(index, side)[phase] > 0.1 + MARGIN;
            if run.end <= self.rms.len() && run.into_iter().all(is_missed) {
                return [faults, vec![format!("none at {} s", start as f64 / self.rate_hz)]].concat();
            }
        }
        faults
    }
}

#[test]
fn polyphase_events_match_floating_point() {
    let (mut faults, mut counts) = (Vec::new(), [0, 0]);
    for (file, _, hz) in records() {
        let options =
            ["--phases=1,2,3".into(), format!("--nominal-volts={NOMINAL_VOLTS}"), format!("--nominal-hz={hz}")];
        let (summary, reference) = (summary_of(&file, &options), Reference::new(&file, hz));
        for (count, side) in counts.iter_mut().zip([-1.0, 1.0]) {
            let all = summary["events"].as_array().unwrap().iter();
            let events: Vec<&Value> = all.filter(|event| (event["kind"] == "swell") == (side > 0.0)).collect();
            *count += events.len();
            faults.extend(reference.faults(&events, side).iter().map(|fault| format!("{}: {fault}", file.display())));
        }
    }
    println!("{} dips and interruptions, and {} swells", counts[0], counts[1]);
    assert!(counts.iter().all(|count| *count > 0) && faults.is_empty(), "{}", faults.join("\n"));
}
