//! `gridsense monitor` with three phases: on a pseudo-terminal that the test writes to, and on a virtual board.

#![cfg(all(unix, feature = "cli"))]

use serde_json::json;

use crate::bench::{QUICK_PERMIT, THREE_PHASES};
use crate::monitor::{Watch, objects};
use crate::program::{Folder, assert_near};
use crate::three_phase_wire::{GAINS, LATE_US, Sender, readings, volts};
use crate::virtual_board::{VirtualBoard, captures_in, open_channel_in_python};
use crate::wire::{self, VOLTS_PER_COUNT};

#[test]
fn lines_json_and_the_log_show_each_phase() {
    let (folder, mut words) = (Folder::new(), readings(500));
    (words[0], words[50]) = (words[0] | 1 << 1, words[50] | 1 << 8);
    let bytes = Sender::default().report(words).concat();
    let (_, printed, _) = Watch::start(&folder, "--count 1 --log log.csv", &bytes).end();
    assert_eq!(printed, "    0.0499 s    225.00 V    228.00 V    231.00 V  50.250 Hz  u2  1.56 %  ok sag (C)\n");

    let (_, printed, _) = Watch::start(&folder, "--count 1 --log log.csv --json", &bytes).end();
    let row = &objects(&printed)[0];
    assert!(
        row["true_rms_b_v"] == 228.0 && row["sag_c"] == true && row["sag_a"] == false && row["version"] == 2,
        "{row}"
    );
    let log = folder.read("log.csv");
    let [header, _, last] = log.lines().collect::<Vec<_>>()[..] else { panic!("{log}") };
    assert_eq!(header.split(',').count(), row.as_object().unwrap().len());
    for (name, cell) in header.split(',').zip(last.split(',')) {
        assert_eq!(row[name].to_string().trim_matches('"'), if cell.is_empty() { "null" } else { cell }, "{name}");
    }
}

#[test]
fn a_log_of_the_other_kind_is_refused_and_left_as_it_was() {
    let one = wire::Sender::default().report(500, 0);
    let three = Sender::default().report(readings(500)).concat();
    for (first, second, problem) in [(&one, &three, "sends three phases"), (&three, &one, "sends one phase")] {
        let folder = Folder::new();
        let refused = |bytes: &[u8]| {
            let (status, _, errors) = Watch::start(&folder, "--log log.csv", bytes).end();
            assert!(status == Some(1) && errors.contains(problem) && errors.contains("name another file"), "{errors}");
        };
        // The board is flashed while the monitor runs.
        refused(&[&first[..], second].concat());
        let log = folder.read("log.csv");
        assert_eq!(log.lines().count(), 2);
        folder.write("log.csv", log.trim_end());
        refused(second);
        assert_eq!(folder.read("log.csv"), log.trim_end());
    }
}

#[test]
fn a_capture_is_right_in_volts_in_python_and_is_one_bus_to_gridsense() {
    for (line_to_line, names) in [(false, ["VA", "VB", "VC"]), (true, ["VAB", "VBC", "VCA"])] {
        let (folder, mut sender) = (Folder::new(), Sender { line_to_line, ..Sender::default() });
        let frames = [sender.capture(2000), sender.report(readings(6000))].concat();
        let (status, _, errors) = Watch::start(&folder, "--count 2", &frames.concat()).end();
        assert!(status == Some(0) && !errors.contains("only part"), "{errors}");
        let [file] = &captures_in(&folder.path(""))[..] else { panic!("{errors}") };

        let summary = folder.json(&format!("run {} --phases auto --json", file.file_name().unwrap().display()));
        assert_eq!((&summary["events"], &summary["rotation"]), (&json!([]), &json!("abc")));
        for (phase, name) in names.into_iter().enumerate() {
            assert_eq!(summary["phases"][phase]["channel"]["name"], name);
            assert_near(&summary["phases"][phase]["true_rms_v"]["mean"], 230.0, 0.2);
            let opened = open_channel_in_python(file, phase);
            assert_eq!((opened.volts.len(), opened.skew_us), (110 * 32, LATE_US[phase].into()));
            let half_a_code = f64::from(8.01 * VOLTS_PER_COUNT * GAINS[phase]);
            let mut samples = (opened.first_sample as u32..).zip(&opened.volts);
            assert!(samples.all(|(at, got)| (got.unwrap() - volts(phase, at)).abs() < half_a_code));
        }
    }
}

#[test]
fn a_virtual_board_reports_and_captures_the_dip_that_run_finds() {
    let folder = Folder::new();
    folder.ok("waveform --seconds 0.61 --dip 0.245,0.06,60,B,C --out fault.csv");
    folder.write("board.toml", format!("{THREE_PHASES}{QUICK_PERMIT}grid.nominal_volts = 230"));
    let board = VirtualBoard::start(folder.command("virtual-board fault.csv --phases auto --config board.toml"));
    // Twelve regular reports, the verdict and the end of the dip.
    let rows = objects(&folder.ok(&format!("monitor --port {} --json --count 14", board.port)));
    for field in ["true_rms_a_v", "true_rms_b_v", "true_rms_c_v"] {
        assert_near(&rows[13][field], 230.0, 0.2);
    }
    assert_near(&rows[13]["freq_hz"], 50.0, 0.005);
    assert_near(&rows[13]["unbalance_percent"], 0.0, 0.05);
    let dip = rows.iter().find(|row| row["event_kind"] == "dip").unwrap();
    assert_eq!(dip["event_phases"], "c");
    let event = &folder.json("run fault.csv --phases auto --config board.toml --json")["events"][0];
    for key in ["start_s", "duration_s", "extreme_v"] {
        assert_near(&dip[format!("event_{key}")], event[key].as_f64().unwrap(), 1e-3);
    }

    let [file] = &captures_in(&folder.path(""))[..] else { panic!("not one capture") };
    let replayed = folder.json(&format!("run {} --phases auto --json", file.file_name().unwrap().display()));
    assert_eq!(replayed["events"][0]["phases"], event["phases"]);
    assert_near(&replayed["events"][0]["extreme_v"], 138.0, 1.0);
}
