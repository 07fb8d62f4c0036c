//! Firmware and designs that were written for commit e429263 still fit: its registers, header, ports and telemetry.

use std::fs;

use gridsense::blocks::{monitor, quality, three_phase};

use crate::listing::Listing;
use crate::program::Folder;

const METER: &str = "quality.enabled = true\nsampling.clock_hz = 50e6";
/// The rows that a map has only if its settings do.
const TRENDS: &str = "protection.limits = [{ mean_above_percent = 110, within_s = 3 }, \
                      { above_hz_per_s = 2, within_s = 0.5 }]";
const BLOCKS: &str = "prefilter conditioning delta-square mean-abs period true-rms pll verdict dft events protection \
                      monitor three-phase quality oversampled";

/// Each case's name and settings: one and three phases, with each of `options`.
fn on_both_cores(options: &[(&str, &str)]) -> Vec<(String, String)> {
    let with = |phases: u32| {
        options.iter().map(move |(name, toml)| (format!("{phases}{name}"), format!("grid.phases = {phases}\n{toml}")))
    };
    with(1).chain(with(3)).collect()
}

fn generated(settings: &str, options: &str) -> Folder {
    let folder = Folder::new();
    folder.write("core.toml", settings);
    folder.ok(&format!("generate --config core.toml --out . {options}"));
    folder
}

fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.split_once(start)?.1.split_once(end)?.0)
}

fn add_registers(listing: &mut Listing, case: &str, svd: &str) {
    let tag = |text, name: &str| between(text, &format!("<{name}>"), "<");
    for register in svd.split("<register>").skip(1) {
        let mut add = |detail: String| listing.add(case, tag(register, "name").unwrap(), detail);
        add(format!("at {} {}", tag(register, "addressOffset").unwrap(), tag(register, "access").unwrap()));
        let traits = [
            tag(register, "dim").zip(tag(register, "dimIncrement")).map(|(count, step)| format!("{count} by {step}")),
            tag(register, "modifiedWriteValues").map(String::from),
            between(register, "In steps of ", "<")
                .map(|step| format!("step {}", step.split(". ").next().unwrap().trim_end_matches('.'))),
            register.contains("complement in").then(|| "signed".into()),
            register.contains("`LOCK` freezes it").then(|| "lockable".into()),
        ];
        traits.into_iter().flatten().for_each(&mut add);
        for field in register.split("<field>").skip(1) {
            let [name, lowest, width] = ["name", "bitOffset", "bitWidth"].map(|name| tag(field, name).unwrap());
            add(format!("{name} {lowest}+{width}"));
        }
    }
}

/// Offsets, masks and shifts with their values. A conversion, a limit or a reset value may be corrected.
fn add_header(listing: &mut Listing, case: &str, header: &str) {
    let (mut register, mut structure) = (None, None);
    for line in header.lines().map(|line| line.split("//").next().unwrap().trim()) {
        if let Some(definition) = line.strip_prefix("#define GRIDSENSE_") {
            let (name, value) = definition.split_at(definition.find(") ").map_or(0, |end| end + 1));
            let (name, value) =
                if name.is_empty() { value.split_once(' ').unwrap_or((value, "")) } else { (name, value) };
            let stem = *register.get_or_insert(name.trim_end_matches("(index)"));
            let is_free = ["_TO_", "_FROM_", "_AFTER_RESET", "_LOWEST", "_HIGHEST"]
                .iter()
                .any(|word| name[stem.len()..].starts_with(word));
            let value = if is_free || name == "NOMINAL_COUNTS" { "" } else { value.trim() };
            listing.add(case, stem, format!("#{} {value}", &name[stem.len()..]).trim_end());
            continue;
        }
        register = None;
        match (line.strip_suffix(" {"), structure) {
            (Some(start), _) if start.starts_with("static inline") => listing.add(case, "function", start),
            (Some(start), _) if start.starts_with("struct") => structure = Some(start),
            (None, Some(_)) if line == "};" => structure = None,
            (None, Some(name)) => listing.add(case, name, line.split([';', '[']).next().unwrap()),
            _ => {}
        }
    }
}

#[test]
fn every_register_field_and_macro_is_where_it_was() {
    let (mut registers, mut header) = (Listing::default(), Listing::default());
    for (case, settings) in on_both_cores(&[("", ""), ("-meter", METER), ("-trends", TRENDS)]) {
        let folder = generated(&format!("bus.kind = 'wishbone'\n{settings}"), "");
        add_registers(&mut registers, &case, &folder.read("gridsense.svd"));
        add_header(&mut header, &case, &folder.read("gridsense.h"));
    }
    registers.keeps("registers.txt");
    header.keeps("header.txt");
}

#[test]
fn every_top_module_has_its_ports_and_no_new_input() {
    let wishbone_meter = format!("bus.kind = 'wishbone'\n{METER}");
    let cores = on_both_cores(&[
        ("", ""),
        ("-meter", METER),
        ("-wishbone", "bus.kind = 'wishbone'"),
        ("-axi", "bus.kind = 'axi4-lite'"),
        ("-wishbone-meter", &wishbone_meter),
        ("-oversampled", "sampling.oversampling = 4"),
        ("-axi-24-bits", "bus.kind = 'axi4-lite'\nsampling = { oversampling = 32, bits = 24, clock_hz = 50e6 }"),
    ]);
    let mut cases: Vec<_> = cores.into_iter().map(|(case, settings)| (case, settings, String::new())).collect();
    for block in BLOCKS.split(' ') {
        cases.push((
            block.into(),
            "sampling = { oversampling = 4, clock_hz = 50e6 }".into(),
            format!("--block {block}"),
        ));
    }
    cases.push(("3-quality".into(), format!("grid.phases = 3\n{METER}"), "--block quality".into()));
    for board in ["icebreaker", "ulx3s"] {
        for (case, settings) in on_both_cores(&[("", ""), ("-ads131m04", "board.adc = 'ads131m04'")]) {
            cases.push((format!("{case}-{board}"), settings, format!("--board {board}")));
        }
    }
    cases.push(("3-ad7476a-ulx3s".into(), "grid.phases = 3".into(), "--board ulx3s --adc ad7476a".into()));
    cases.push(("custom".into(), include_str!("../release/e429263/own_board.toml").into(), "--board custom".into()));

    let (mut ports, mut pins) = (Listing::default(), Listing::default());
    for (case, settings, options) in cases {
        let folder = generated(&settings, &options);
        for path in fs::read_dir(folder.path("")).unwrap().map(|entry| entry.unwrap().path()) {
            let (name, text) = (path.file_name().unwrap().to_str().unwrap(), fs::read_to_string(&path).unwrap());
            if let Some(module) = name.strip_suffix(".v").filter(|module| !module.ends_with("_tb")) {
                let top = format!("{case}{}", module.replace("gridsense", "").replacen('_', "/", 1));
                for port in between(&text, &format!("module {module} (\n"), "\n);").unwrap().split(",\n") {
                    let (direction, port) = port.split_once("wire ").unwrap();
                    ports.add(&top, direction.trim(), port);
                }
            }
            let placed =
                text.lines().filter_map(|line| line.strip_prefix("set_io ").or(line.strip_prefix("LOCATE COMP ")));
            placed.for_each(|place| pins.add(&case, "pin", place.replace(['"', ';'], "").replace("SITE ", "")));
        }
    }
    pins.keeps("pins.txt");
    let released = ports.keeps("ports.txt");
    let mut gained = released.lacks(&ports);
    gained.retain(|port| port.subject != "output" && released.has_case(&port.case));
    assert!(gained.is_empty(), "an existing instance would leave these floating: {gained:#?}");
}

#[test]
fn every_reading_and_result_is_in_its_telemetry_word() {
    let mut words = Listing::default();
    let one = monitor::READINGS.iter().map(|reading| ("protocol-1", reading.name, reading.telemetry));
    let three = three_phase::READINGS.iter().map(|reading| ("protocol-2", reading.name, reading.telemetry));
    for (case, name, place) in one.chain(three) {
        place.into_iter().for_each(|(word, bit)| words.add(case, "report", format!("{word:02}.{bit:02} {name}")));
    }
    for (case, phases) in [("protocol-1", 1), ("protocol-2", 3)] {
        for quality::Field { name, address, count, stride, unit, fraction_bits, .. } in quality::fields(phases) {
            words.add(case, "results", format!("{address:03} {name} {count}x{stride} {unit:?}/{fraction_bits}"));
        }
    }
    words.keeps("telemetry.txt");
}
