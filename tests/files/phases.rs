//! Three channels: finding a bus, checking its angles, and reading it in one pass.

use std::f64::consts::TAU;

use anyhow::Result;
use gridsense::cli::source::{Source, SourceArgs};

use crate::support::*;

const RATE_HZ: f64 = 4_000.0;

/// A column: its heading, its size over 230 V, and its angle in degrees.
type Column<'a> = (&'a str, f64, f64);
/// Its start and its frames.
type Segment = (f64, Vec<[f64; 3]>);

fn wave(time_s: f64, size: f64, degrees: f64) -> f64 {
    size * PEAK * (TAU * 50.0 * time_s + degrees.to_radians()).sin()
}

fn bus(names: [&str; 3], size: f64, degrees: f64) -> Vec<Column<'_>> {
    names.into_iter().zip([0.0, -120.0, 120.0]).map(|(name, lag)| (name, size, degrees + lag)).collect()
}

fn cells(columns: &[Column], time_s: f64) -> String {
    columns.iter().map(|&(_, size, degrees)| format!(",{:.4}", wave(time_s, size, degrees))).collect()
}

fn csv(columns: &[Column]) -> String {
    let names: String = columns.iter().map(|(name, ..)| format!(",{name}")).collect();
    table(&format!("time_s{names}\n"), RATE_HZ, 1_200, |_, time_s| format!("{time_s}{}", cells(columns, time_s)))
}

/// Each heading is a channel's name, phase, circuit and unit.
fn comtrade(columns: &[Column]) -> String {
    let channels: String =
        columns.iter().zip(1..).map(|((fields, ..), number)| format!("{number},{fields},1,0,0,-9e4,9e4\n")).collect();
    let (count, time) = (columns.len(), "01/01/2020,00:00:00.000000\n");
    let head = format!(
        "--- file type: CFG ---\nSite,Recorder,1999\n{count},{count}A,0D\n{channels}50\n1\n{RATE_HZ},1200\n{time}{time}\
         ASCII\n1\n--- file type: DAT ASCII ---\n"
    );
    table(&head, RATE_HZ, 1_200, |index, time_s| format!("{},{}", index + 1, cells(columns, time_s)))
}

fn source(content: &str, phases: &str) -> Result<Source> {
    let folder = Folder::new();
    SourceArgs { file: saved(&folder, "a.txt", content), phases: Some(phases.into()), ..SourceArgs::default() }.open()
}

#[track_caller]
fn chosen(content: &str) -> Vec<usize> {
    source(content, "auto").unwrap().channels.iter().map(|channel| channel.number).collect()
}

/// The segments, and then the warnings.
fn played(mut source: Source) -> (Vec<Segment>, String) {
    let mut segments: Vec<Segment> = Vec::new();
    while let Some(block) = source.next_block(10_000.0).unwrap() {
        if block.starts_segment {
            segments.push((block.start_s, Vec::new()));
        }
        segments.last_mut().unwrap().1.extend(block.frames::<3>());
    }
    (segments, source.warnings().join("\n"))
}

#[track_caller]
fn assert_balanced(segments: &[Segment], tolerance: f64) {
    for (start_s, frames) in segments {
        for (index, frame) in frames.iter().enumerate() {
            let truth = [0.0, -120.0, 120.0].map(|degrees| wave(start_s + index as f64 / 1e4, 1.0, degrees));
            assert!((0..3).all(|at| (frame[at] - truth[at]).abs() < tolerance * PEAK), "{start_s}, {index}: {frame:?}");
        }
    }
}

#[test]
fn names_find_the_voltages_among_currents_and_a_neutral() {
    let spellings = [
        ["Va", "Vb", "Vc"],
        ["U L1", "U L2", "U L3"],
        ["VR", "VS", "VT"],
        ["V_R (kV)", "V_Y (kV)", "V_B (kV)"],
        ["Phase A to neutral", "Phase B to neutral", "Phase C to neutral"],
        ["Van", "Vbn", "Vcn"],
    ];
    for names in spellings {
        let [a, b, c] = bus(names, 1.0, 0.0)[..] else { unreachable!() };
        // The currents are as large, and the neutral would pass for phase A.
        let columns = [bus(["Ia", "Ib", "Ic"], 1.0, -10.0), vec![("VN", 1.0, 0.0), c, a, b]].concat();
        assert_eq!(chosen(&csv(&columns)), [6, 7, 5], "{names:?}");
        assert!(!source(&csv(&columns), "auto").unwrap().settings.phases.line_to_line);
    }
}

#[test]
fn waveforms_find_the_voltages_that_names_do_not() {
    let columns = [vec![("CH1", 0.05, -30.0)], bus(["CH2", "CH3", "CH4"], 1.0, 0.0)].concat();
    assert_eq!(chosen(&csv(&columns)), [2, 3, 4]);
    let two = [bus(["CH1", "CH2", "CH3"], 1.0, 0.0), bus(["CH4", "CH5", "CH6"], 0.2, -30.0)].concat();
    assert_says(&message(source(&csv(&two), "auto")), &["2 buses", "--phases 1,2,3", "--phases 4,5,6"]);
    let none = [("V1", 1.0, 0.0), ("V2", 1.0, 1.0), ("V3", 1.0, 2.0), ("V4", 1.0, 3.0)];
    assert_says(&message(source(&csv(&none), "auto")), &["no three of its 4 voltages", "--phases"]);
    assert_says(&message(source(&csv(&none[..2]), "auto")), &["need three voltages", "has 2"]);
}

#[test]
fn several_live_buses_are_listed_and_a_dead_one_is_passed_over() {
    let buses = |sizes: [f64; 3]| {
        let names = [["VA_G1", "VB_G1", "VC_G1"], ["VA_G2", "VB_G2", "VC_G2"], ["VA_G3", "VB_G3", "VC_G3"]];
        csv(&[0, 1, 2].map(|at| bus(names[at], sizes[at], 0.0)).concat())
    };
    assert_eq!(chosen(&buses([0.0, 1.0, 0.0])), [4, 5, 6]);
    let content = buses([1.0, 0.0, 0.01]);
    let refusal = message(source(&content, "auto"));
    assert_says(&refusal, &["2 buses", "--phases 1,2,3 (VA_G1, VB_G1, VC_G1)", "--phases 7,8,9 (VA_G3,"]);

    let folder = Folder::new();
    folder.write("a.csv", buses([1.0, 0.0, 0.9]));
    assert_eq!(folder.json("info a.csv --json")["buses"][1]["channels"], serde_json::json!([7, 8, 9]));
    assert_says(&folder.ok("run a.csv --phases 1,2,3"), &["one bus only", "--phases 7,8,9 for VA_G3/VB_G3/VC_G3"]);
}

#[test]
fn comtrade_fields_find_a_bus_whose_names_say_nothing_and_whose_phase_is_dead() {
    let mut columns =
        [bus(["F1,A,Line,A", "F2,B,Line,A", "F3,C,Line,A"], 1.0, 0.0), vec![("F4,N,Bus,V", 1.0, 0.0)]].concat();
    columns.extend([
        ("F5,A,Other,V", 1.0, 0.0),
        ("F6,B,Bus,V", 0.0, 0.0),
        ("F7,A,Bus,V", 1.0, 0.0),
        ("F8,C,Bus,V", 1.0, 120.0),
    ]);
    assert_eq!(chosen(&comtrade(&columns)), [7, 6, 8]);
}

#[test]
fn line_to_line_voltages_are_recognised_and_are_no_second_bus() {
    for names in [["Vab", "Vbc", "Vca"], ["U12", "U23", "U31"], ["L1-L2", "L2-L3", "L3-L1"]] {
        let lines = bus(names, 3f64.sqrt(), 30.0);
        assert!(source(&csv(&lines), "auto").unwrap().settings.phases.line_to_line, "{names:?}");
        assert!(source(&csv(&lines), "2,1,3").unwrap().settings.phases.line_to_line, "{names:?}");
        assert_eq!(chosen(&csv(&[lines, bus(["Va", "Vb", "Vc"], 1.0, 0.0)].concat())), [4, 5, 6]);
    }
}

#[test]
fn channels_that_cannot_be_three_phases_are_refused_with_the_cause() {
    let at = |angles: [f64; 3]| csv(&[("Va", 1.0, angles[0]), ("Vb", 1.0, angles[1]), ("Vc", 1.0, angles[2])]);
    let healthy = at([0.0, -120.0, 120.0]);
    assert_says(&message(source(&healthy, "Va,Vb")), &["three channels", "is 2 channels"]);
    assert_says(&message(source(&healthy, "1,2,3,1")), &["is 4 channels"]);
    assert_says(&message(source(&healthy, "Va,Vb,1")), &["channel 1 (Va) twice"]);
    assert_says(&message(source(&healthy, "Va,Vb,Vx")), &["no channel `Vx`"]);
    for (angles, cause) in [
        ([0.0, 60.0, 120.0], "channel 2 (Vb) is inverted; to correct that, give --phases 1,-2,3"),
        ([180.0, -120.0, 120.0], "channel 1 (Va) is inverted"),
        ([0.0, -120.0, 1.0], "channels 1 (Va) and 3 (Vc) are in phase"),
        ([0.0, 0.0, 0.0], "all three are in phase"),
        ([0.0, -90.0, 180.0], "the second is at -90° from the first"),
    ] {
        for phases in ["auto", "1,2,3"] {
            assert_says(&message(source(&at(angles), phases)), &["not about 120° apart", cause]);
        }
    }
    assert_balanced(&played(source(&at([180.0, -120.0, 120.0]), "-Va,2,3").unwrap()).0, 1e-3);
}

#[test]
fn a_record_that_begins_in_a_fault_runs() {
    // Between B and C, between B and C and earth, and from A to earth on an unearthed grid.
    let faults = [
        [(1.0, 0.0), (0.5, 180.0), (0.5, 180.0)],
        [(1.0, 0.0), (0.3, -120.0), (0.3, 120.0)],
        [(0.02, 0.0), (1.73, -150.0), (1.73, 150.0)],
    ];
    for fault in faults {
        let (faulted, healthy) = (fault.map(|(size, degrees)| ("", size, degrees)), bus([""; 3], 1.0, 0.0));
        let until = |end_s: f64| {
            let row =
                |_, time_s| format!("{time_s}{}", cells(if time_s < end_s { &faulted } else { &healthy }, time_s));
            source(&table("time_s,Va,Vb,Vc\n", RATE_HZ, 4_000, row), "auto").unwrap()
        };
        let cleared = until(0.7);
        assert!((cleared.settings.grid.nominal_volts - 230.0).abs() < 0.5, "{fault:?}: {:?}", cleared.settings.grid);
        assert_says(&cleared.warnings().join("\n"), &["inside a fault"]);
        assert_says(&until(2.0).warnings().join("\n"), &["inside a"]);
    }
}

#[test]
fn a_hole_in_one_phase_keeps_all_three_in_step() {
    let row = |index: usize, time_s: f64| {
        let b = if index == 300 || (600..680).contains(&index) {
            String::new()
        } else {
            wave(time_s, 1.0, -120.0).to_string()
        };
        format!("{time_s},{},{b},{}", wave(time_s, 1.0, 120.0), wave(time_s, 1.0, 0.0))
    };
    let (segments, warnings) = played(source(&table("time_s,Vc,Vb,Va\n", RATE_HZ, 1_200, row), "auto").unwrap());
    assert_eq!(segments.len(), 2, "{warnings}");
    assert_balanced(&segments, 1e-3);
    assert_eq!(warnings.matches("missing").count(), 2, "{warnings}");
}

#[test]
fn uneven_times_with_a_gap_keep_a_dead_phase_in_step() {
    let row = |index: usize, time_s: f64| {
        let time_s = time_s + 0.4 * noise(index) / RATE_HZ + if index < 2_000 { 0.0 } else { 0.1 };
        format!("{time_s:.9},{},0,{}", wave(time_s, 1.0, 0.0), wave(time_s, 1.0, 120.0))
    };
    let source = source(&table("time_s,Va,Vb,Vc\n", RATE_HZ, 4_000, row), "Vb,Vc,Va").unwrap();
    assert!(source.has_uneven_times());
    let (segments, warnings) = played(source);
    assert_eq!(segments.len(), 2, "{warnings}");
}

#[test]
fn each_phase_has_its_own_offset_and_over_range_marks() {
    let counts =
        |_, time_s| format!("{time_s},{},{},512", 512.0 + wave(time_s, 1.0, 0.0), 500.0 + wave(time_s, 1.0, -120.0));
    let offsets = source(&table("time_s,Va,Vb,Vc\n", RATE_HZ, 1_200, counts), "auto").unwrap().offsets_volts;
    assert_eq!(offsets.iter().map(|volts| volts.round()).collect::<Vec<_>>(), [512.0, 500.0, 512.0]);

    // Each phase is marked for so long that the next one's marks begin first.
    let marked = |degrees: f64, time_s: f64| match wave(time_s, if time_s < 0.2 { 0.7 } else { 1.0 }, degrees) {
        volts if volts.abs() > 0.8 * PEAK => format!(",{}inf", if volts < 0.0 { "-" } else { "" }),
        volts => format!(",{volts}"),
    };
    let row = |_, time_s| format!("{time_s}{}", [0.0, -120.0, 120.0].map(|degrees| marked(degrees, time_s)).concat());
    let (segments, warnings) = played(source(&table("time_s,Va,Vb,Vc\n", RATE_HZ, 1_200, row), "auto").unwrap());
    assert!(segments.len() == 1 && !warnings.contains("missing"), "{warnings}");
    assert_balanced(&[(0.21, segments[0].1[2_100..].to_vec())], 0.25);
}
