//! The files and programs of release 0.1.0, which are in `tests/release/`, still work.

use std::cell::RefCell;

use gridsense::host::tools;
use serde_json::Value;

use crate::listing::covers;
use crate::program::Folder;

/// This compiles only while every released path resolves.
#[macro_use]
#[path = "../release/library.rs"]
mod library;
#[path = "../release/e429263/library.rs"]
mod library_of_e429263;

thread_local! {
    static PRINTED: RefCell<String> = RefCell::default();
}

/// Keeps what the examples print.
macro_rules! println {
    ($($arguments:tt)*) => {
        super::PRINTED.with_borrow_mut(|printed| *printed += &(format!($($arguments)*) + "\n"))
    };
}

mod model_loop {
    include!("../release/model_loop.rs");

    #[test]
    fn it_reads_the_mains_and_finds_the_sag() {
        main().unwrap();
        let printed = super::PRINTED.take();
        let numbers: Vec<f64> = printed.split_whitespace().filter_map(|word| word.parse().ok()).collect();
        let [_, volts, hz, delay_ms, peak] = numbers[..] else { panic!("{printed}") };
        assert!((volts - 120.0).abs() < 0.1 && (hz - 59.98).abs() < 0.002, "{printed}");
        assert!((0.0..8.0).contains(&delay_ms) && peak < 0.9 * 120.0 * SQRT_2, "{printed}");
    }
}

mod in_your_design {
    include!("../release/in_your_design.rs");

    #[test]
    fn it_prints_a_design_with_the_block_inside() {
        main().unwrap();
        let printed = super::PRINTED.take();
        assert!(printed.contains("module top(") && printed.contains("module top$comparator("), "{printed}");
    }
}

#[test]
fn every_released_setting_keeps_its_value_and_builds() {
    let (folder, released) = (Folder::new(), include_str!("../release/settings.toml"));
    folder.write("old.toml", released);
    let today = folder.ok("settings --config old.toml");
    let parse = |text| toml::from_str(text).unwrap();
    assert!(covers(&parse(&today), &parse(released), Value::eq), "{today}");
    assert!(folder.ok("generate --config old.toml --out core").contains("feeder.v"));
    folder.ok("generate --config old.toml --board icebreaker --out .");
    assert!(folder.read("feeder_icebreaker.pcf").contains("set_io sag 34\n"));
}

#[test]
fn so_does_every_setting_of_e429263() {
    let folder = Folder::new();
    for (released, options) in [
        (include_str!("../release/e429263/core.toml"), ""),
        (include_str!("../release/e429263/board.toml"), "--board custom"),
    ] {
        folder.write("old.toml", released);
        let today = folder.ok("settings --config old.toml");
        assert!(covers(&toml::from_str(&today).unwrap(), &toml::from_str(released).unwrap(), Value::eq), "{today}");
        folder.ok(&format!("generate --config old.toml --out . {options}"));
    }
}

#[test]
fn the_released_instance_leaves_only_new_outputs_open() {
    let folder = Folder::new();
    folder.ok("generate --out .");
    let instance = include_str!("../release/gridsense_instance.vh");
    folder.write("old.v", format!("module old (input wire clock);\n{instance}endmodule\n"));
    let mut verilator = tools::command("verilator").unwrap();
    verilator.current_dir(folder.path("")).args(["--lint-only", "-Wall", "-Wno-UNDRIVEN", "-Wno-UNUSED"]);
    tools::run(verilator.args(["-Wno-PINMISSING", "--top-module", "old", "old.v", "gridsense.v"])).unwrap();

    // Verilator's one warning covers both directions, and an open input would float.
    let inputs = |template: &str| -> Vec<String> {
        let wires = template.split("// Read these.").next().unwrap().lines().filter(|line| line.starts_with("wire"));
        wires.map(String::from).collect()
    };
    assert_eq!(inputs(instance).len(), 4);
    assert_eq!(inputs(&folder.read("gridsense_instance.vh")), inputs(instance));
}

/// The field names in the order of the text, which a [`Value`] does not keep.
fn field_names(json: &str) -> impl Iterator<Item = &str> {
    json.match_indices("\":").filter_map(|(end, _)| json[..end].rsplit('"').next())
}

#[test]
fn released_fields_and_columns_are_there_in_their_order() {
    let folder = Folder::new();
    folder.ok("waveform --seconds 1.2 --sag 0.5,0.4,0 --out fault.csv");
    for (command, released) in [
        ("run fault.csv --json --trace trace.csv", include_str!("../release/run.json")),
        ("info fault.csv --json", include_str!("../release/info.json")),
        ("advise --error-mhz 20 --json", include_str!("../release/advise.json")),
    ] {
        let today = folder.ok(command);
        // Readings and delays may improve. Words and types may not change.
        let alike =
            |new: &Value, old: &Value| new == old || (new.is_f64() && old.is_f64()) || (new.is_u64() && old.is_u64());
        let parse = |text| serde_json::from_str(text).unwrap();
        assert!(covers(&parse(&today), &parse(released), alike), "{command}: {today}");
        let mut names = field_names(&today);
        assert_eq!(field_names(released).find(|old| !names.any(|new| new == *old)), None, "{command}: {today}");
    }
    let released: Vec<_> = include_str!("../release/trace_header.csv").trim_end().split(',').collect();
    let trace = folder.read("trace.csv");
    assert_eq!(trace.lines().next().unwrap().split(',').take(released.len()).collect::<Vec<_>>(), released);
}

#[test]
fn a_released_capture_opens_and_shows_its_dip() {
    let folder = Folder::new();
    folder.write("capture.cfg", include_str!("../release/capture.cfg"));
    folder.write("capture.dat", include_str!("../release/capture.dat"));
    let summary = folder.json("run capture.cfg --nominal-volts 230 --json");
    assert!(summary["file_rate_hz"] == 2000.0 && summary["events"][0]["kind"] == "dip", "{summary}");
    crate::program::assert_near(&summary["events"][0]["extreme_v"], 0.4 * 230.0, 0.5);
}
