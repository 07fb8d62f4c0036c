//! `gridsense monitor` on a pseudo-terminal that the test writes to, and on a virtual board.

#![cfg(all(unix, feature = "cli"))]

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use rustix::fs::{Mode, OFlags};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{OptionalActions, tcgetattr, tcsetattr};
use serde_json::Value;

use crate::program::{Folder, assert_near};
use crate::virtual_board::{VirtualBoard, captures_in, open_in_python};
use crate::wire::{Sender, VOLTS_PER_COUNT, code, frame};

/// A monitor, and the board's end of its port.
pub struct Watch {
    monitor: Child,
    board: Option<File>,
    /// Held open, so that bytes sent before the monitor starts wait for it.
    _port: File,
}

impl Watch {
    pub fn start(folder: &Folder, options: &str, bytes: &[u8]) -> Self {
        let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
        let path = ptsname(&master, Vec::new()).unwrap().into_string().unwrap();
        let port = rustix::fs::open(&path, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty()).unwrap();
        let mut modes = tcgetattr(&port).unwrap();
        modes.make_raw();
        tcsetattr(&port, OptionalActions::Now, &modes).unwrap();
        let mut command = folder.command(&format!("monitor --port {path} {options}"));
        let monitor = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut board = File::from(master);
        board.write_all(bytes).unwrap();
        Self { monitor, board: Some(board), _port: port.into() }
    }

    fn await_lines(&mut self, count: usize) {
        assert_eq!(BufReader::new(self.monitor.stdout.as_mut().unwrap()).lines().take(count).count(), count);
    }

    /// The status, standard output and standard error.
    pub fn end(self) -> (Option<i32>, String, String) {
        let output = self.monitor.wait_with_output().unwrap();
        (output.status.code(), String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
    }
}

fn interrupt(process: &Child) {
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {}", process.id())]).status().unwrap().success());
}

pub fn objects(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn it_resynchronises_after_garbage_and_reports_lost_frames() {
    let (folder, mut sender) = (Folder::new(), Sender::default());
    let frames: Vec<_> = (1..=5).map(|index| sender.report(500 * index, 0)).collect();
    let bytes = [b"boot\xa5\x47\x01 noise", &frames[0][..], &frames[1][..40], &frames[3], &frames[4]].concat();
    let (status, printed, errors) = Watch::start(&folder, "--json --count 2 --log log.csv", &bytes).end();
    assert!(status == Some(0) && errors.contains("lost 2 frames"), "{errors}");
    let [first, second] = &objects(&printed)[..] else { panic!("{printed}") };
    assert!(first["true_rms_v"] == 225.0 && first["freq_hz"] == 50.25 && first["rms_v"].is_null(), "{first}");
    assert_eq!(second["lost_frames"], 2);

    let (_, printed, _) = Watch::start(&folder, "--count 1 --log log.csv", &frames[0]).end();
    assert!(printed.contains("225.00 V") && printed.contains("50.250 Hz"), "{printed}");
    let log = folder.read("log.csv");
    assert!(log.starts_with("host_time,time_s,status,true_rms_v,freq_hz,"));
    assert_eq!((log.lines().count(), log.matches(",ok,225.0,50.25,,").count()), (4, 3), "{log}");
}

#[test]
fn captures_open_in_python_and_in_gridsense_and_none_is_overwritten() {
    let (folder, mut sender) = (Folder::new(), Sender::default());
    let mut holed = sender.capture(2000);
    holed.remove(100);
    let frames = [holed, sender.capture(8000), sender.capture(14_000), vec![sender.report(17_000, 0)]].concat();
    let (status, _, errors) = Watch::start(&folder, "--count 4 --captures faults", &frames.concat()).end();
    assert!(status == Some(0) && errors.matches("only part").count() == 1, "{errors}");

    let files = captures_in(&folder.path("faults"));
    let mut opened: Vec<_> = files.iter().map(|file| open_in_python(file)).collect();
    opened.sort_by_key(|capture| capture.first_sample);
    assert_eq!(opened.len(), 3);
    for (capture, (trigger, holes)) in opened.iter().zip([(2000, 32), (8000, 0), (14_000, 0)]) {
        assert_eq!((capture.rate_hz, capture.codes.len()), (10_000.0, 110 * 32));
        assert!((capture.first_sample as f64 + capture.trigger_s * 1e4 - f64::from(trigger)).abs() < 0.1);
        assert_eq!(capture.codes.iter().filter(|code| code.is_none()).count(), holes);
        for (at, volts) in (capture.first_sample as u32..).zip(&capture.volts) {
            let sent = (f64::from(code(at)) - 2048.0) * 16.0 * f64::from(VOLTS_PER_COUNT);
            assert!(volts.is_none_or(|volts| (volts - sent).abs() < 1e-3));
        }
    }
    for file in files {
        let summary = folder.json(&format!("run faults/{} --json", file.file_name().unwrap().display()));
        assert_eq!(summary["events"], serde_json::json!([]));
    }
}

#[test]
fn ctrl_c_and_an_unplugged_port_leave_whole_files() {
    for unplug in [false, true] {
        let (folder, mut sender) = (Folder::new(), Sender::default());
        let mut frames = sender.capture(2000)[..41].to_vec();
        frames[40] = Sender { sequence: 40 }.report(2500, Sender::RECORDING);
        frames.push(sender.block(0)[..30].to_vec());
        let mut watch = Watch::start(&folder, "--json --log log.csv", &frames.concat());
        watch.await_lines(2);
        if unplug {
            watch.board = None;
        } else {
            interrupt(&watch.monitor);
        }
        let (status, _, errors) = watch.end();
        assert_eq!((status, errors.contains("was disconnected")), (Some(unplug.into()), unplug), "{errors}");
        assert_eq!(open_in_python(&captures_in(&folder.path(""))[0]).codes.len(), 39 * 32);
        assert!(folder.read("log.csv").ends_with('\n') && folder.read("log.csv").lines().count() == 3);
        assert_eq!(folder.path("").read_dir().unwrap().count(), 3);
    }
}

#[test]
fn each_problem_gets_a_message_that_says_what_to_do() {
    let folder = Folder::new();
    folder.write("notes.csv", "mine\n");
    folder.refuses("monitor --port missing", 1, "there is no such port");
    folder.refuses("monitor --port notes.csv", 1, "it is not a serial port");
    folder.refuses("monitor --port missing --count 0", 2, "--count");
    let watches = [
        (Watch::start(&folder, "", b""), "make flash"),
        (Watch::start(&folder, "", &[b'x'; 500]), "--baud"),
        (Watch::start(&folder, "--count 2", &Sender::default().report(500, 0)), "has been silent"),
        (Watch::start(&folder, "", &frame(3, 1, 0, 0, [0; 32])), "protocol 3"),
        (Watch::start(&folder, "--log notes.csv", b""), "name another file"),
    ];
    for (watch, advice) in watches {
        let (status, _, errors) = watch.end();
        assert!(status == Some(1) && errors.contains(advice), "{errors}");
    }
    assert_eq!(folder.read("notes.csv"), "mine\n");
}

#[test]
fn a_virtual_board_plays_a_recording_and_keeps_its_port_open() {
    let folder = Folder::new();
    folder.ok("waveform --seconds 0.61 --sag 0.245,0.06,60 --out fault.csv");
    folder.write("board.toml", format!("{}grid.nominal_volts = 230", crate::bench::QUICK_PERMIT));
    let mut board = VirtualBoard::start(folder.command("virtual-board fault.csv --config board.toml"));
    // Twelve regular reports, the verdict and the end of the event.
    let rows = objects(&folder.ok(&format!("monitor --port {} --json --count 14", board.port)));
    assert!(rows[0]["freq_hz"].is_null());
    assert_near(&rows[13]["true_rms_v"], 230.0, 0.2);
    assert_near(&rows[13]["freq_hz"], 50.0, 0.005);
    let dip = rows.iter().find(|row| row["event_kind"] == "dip").unwrap();
    let event = &folder.json("run fault.csv --config board.toml --json")["events"][0];
    for key in ["start_s", "duration_s", "extreme_v"] {
        assert_near(&dip[format!("event_{key}")], event[key].as_f64().unwrap(), 1e-3);
    }
    assert_eq!(captures_in(&folder.path("")).len(), 1);

    let mut notes = BufReader::new(board.process.stderr.take().unwrap()).lines();
    assert!(notes.any(|note| note.unwrap().contains("has ended")));
    rustix::fs::open(&board.port, OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC, Mode::empty()).unwrap();
    interrupt(&board.process);
    assert!(board.process.wait().unwrap().success());
}

#[test]
fn a_virtual_board_refuses_bad_input_before_it_prints_a_port() {
    let folder = Folder::new();
    folder.ok("waveform --seconds 0.3 --out mains.csv");
    folder.write("mute.toml", "board.telemetry = false");
    folder.refuses("virtual-board missing.csv", 1, "missing.csv");
    folder.refuses("virtual-board mains.csv --config mute.toml", 1, "board.telemetry");
}
