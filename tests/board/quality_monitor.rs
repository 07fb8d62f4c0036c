//! `gridsense monitor` with the quality meter.

#![cfg(all(unix, feature = "cli"))]

use gridsense::blocks::quality::{self, BLOCK_WORDS, Inputs, ResultWord};
use gridsense::{Design, Settings};

use crate::monitor::{Watch, objects};
use crate::program::{Folder, assert_near};
use crate::virtual_board::VirtualBoard;
use crate::wire::Sender;

#[test]
fn a_virtual_boards_intervals_are_those_of_run() {
    let folder = Folder::new();
    folder.ok("waveform --seconds 0.56 --sample-rate 6400 --harmonic 5,4 --harmonic 45,1 --out in.csv");
    let board = VirtualBoard::start(folder.command("virtual-board in.csv --quality --nominal-volts 230"));
    let printed =
        folder.ok(&format!("monitor --port {} --count 11 --intervals board.csv --report out.html", board.port));
    assert!(printed.contains("interval from 0.0003 s: RMS 230.") && printed.contains("h5 4.0"), "{printed}");
    assert!(printed.contains("too short for") && folder.read("out.html").contains("Over 2 intervals"), "{printed}");
    folder.ok("run in.csv --quality --nominal-volts 230 --intervals run.csv");
    let (logged, played) = (folder.numbers("board.csv"), folder.numbers("run.csv"));
    assert!(logged.len() == 2 && (logged[1]["h45_v"] - 2.3).abs() < 0.04);
    for (logged, played) in logged.iter().zip(&played) {
        assert!(logged.len() == played.len() && played.iter().all(|(name, value)| (logged[name] - value).abs() < 2e-4));
    }
}

/// A board's bytes from its reset, with a tick that ends ten minutes after one interval and a half.
fn session() -> Vec<u8> {
    let design = Design::new(&Settings::from_toml("quality.enabled = true").unwrap()).unwrap();
    let (mut meter, mut sender) = (quality::Model::new(&design), Sender::default());
    let mut words: Vec<ResultWord> = Vec::new();
    for index in 0..4_100 {
        let sample_a = design.quantise(325.0 * (std::f64::consts::TAU * f64::from(index) / 200.0).sin());
        words.extend(meter.step(Inputs { sample_a, tick: index == 3_000, ..Inputs::default() }));
    }
    let mut bytes = sender.report(500, 0);
    for (count, block) in
        (0..).zip(words.chunk_by(|a, b| a.address / BLOCK_WORDS as u16 == b.address / BLOCK_WORDS as u16))
    {
        let mut values = [0; BLOCK_WORDS];
        block.iter().for_each(|word| values[usize::from(word.address) % BLOCK_WORDS] = word.value);
        values[BLOCK_WORDS - 1] |= (u32::from(block[0].address) / BLOCK_WORDS as u32) << 24;
        bytes.extend(sender.send(3, count, std::array::from_fn(|half| (values[half / 2] >> (16 * (half % 2))) as u16)));
    }
    bytes.extend(sender.report(4_500, 0));
    bytes
}

#[test]
fn every_result_is_printed_and_logged_also_after_a_restart() {
    let (folder, logs) = (Folder::new(), "--intervals i.csv --quality-log q.jsonl");
    let (status, printed, errors) = Watch::start(&folder, &format!("--json --count 2 {logs}"), &session()).end();
    let [first, second] = &objects(&printed)[..] else { panic!("{status:?} {errors}") };
    let kinds: Vec<_> =
        second["quality"].as_array().unwrap().iter().map(|result| result["kind"].as_str().unwrap()).collect();
    assert_eq!(kinds, ["interval", "frequency_10s", "pst", "interval", "cycles_150", "ten_minutes"]);
    assert!(first.get("quality").is_none());
    assert_near(&second["quality"][1]["hz"], 50.0, 0.01);
    let logged = objects(&folder.read("q.jsonl"));
    assert_eq!((logged.len(), &logged[3], &logged[3]["version"]), (4, &second["quality"][5], &1.into()));

    let (_, printed, errors) = Watch::start(&folder, &format!("--count 4 {logs}"), &session().repeat(2)).end();
    assert!(errors.contains("restarted") && printed.matches("Pst from 0.0000 s").count() == 2, "{printed}");
    assert!(printed.contains("100% of 2") && printed.contains("longest unbroken part"), "{printed}");
    assert_eq!((folder.numbers("i.csv").len(), objects(&folder.read("q.jsonl")).len()), (6, 12));
}

#[test]
fn a_board_without_the_meter_and_a_foreign_log_are_named() {
    let (folder, mut sender) = (Folder::new(), Sender::default());
    let bytes: Vec<u8> = (1..=40).flat_map(|index| sender.report(500 * index, 0)).collect();
    let (status, _, errors) = Watch::start(&folder, "--count 40 --report out.html", &bytes).end();
    assert!(status == Some(1) && errors.matches("quality.enabled").count() == 2 && !folder.path("out.html").exists());

    folder.write("notes.txt", "mine");
    for (options, problem) in
        [("--quality-log notes.txt", "not a log"), ("--log a.csv --intervals a.csv", "would overwrite")]
    {
        let (status, _, errors) = Watch::start(&folder, options, &[]).end();
        assert!(status == Some(1) && errors.contains(problem), "{errors}");
    }
    assert_eq!(folder.read("notes.txt"), "mine");
}
