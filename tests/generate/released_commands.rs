//! Scripts that were written for commit e429263 still work: its flags, make targets, JSON fields and columns.

use crate::listing::Listing;
use crate::program::Folder;

const COMMANDS: &str =
    "generate settings writes run info waveform synth monitor virtual-board advise completions figures";

#[test]
fn every_flag_choice_and_make_target_is_still_offered() {
    let (folder, mut offered) = (Folder::new(), Listing::default());
    for command in COMMANDS.split(' ') {
        let mut entries = Vec::<String>::new();
        for line in folder.ok(&format!("{command} -h")).split("Examples:").next().unwrap().lines() {
            let text = line.trim_start();
            match entries.last_mut() {
                _ if line.len() - text.len() <= 6 && text.starts_with(['-', '<', '[']) => entries.push(text.into()),
                Some(entry) => *entry += &format!("  {text}"),
                None => {}
            }
        }
        for entry in &entries {
            let usage = entry.split("  ").next().unwrap();
            let flags: Vec<&str> = usage.split([' ', ',']).filter(|word| word.starts_with('-')).collect();
            let value = if usage.contains('<') { "=" } else { "" };
            flags.iter().for_each(|flag| offered.add("gridsense", command, format!("{flag}{value}")));
            let choices = entry.split_once("values:").map_or("", |(_, rest)| rest.split(']').next().unwrap());
            for choice in choices.split([' ', ',']).filter(|choice| !choice.is_empty()) {
                offered.add("gridsense", format!("{command} {}", flags.join(" ")).trim_end(), choice);
            }
        }
    }
    let targets = include_str!("../../Makefile").lines().filter(|line| line.contains("## ") && !line.starts_with('\t'));
    targets.for_each(|line| offered.add("make", "target", line.split(':').next().unwrap()));
    offered.keeps("commands.txt");
}

#[test]
fn every_json_field_and_column_is_still_given() {
    let (folder, mut given) = (Folder::new(), Listing::default());
    let faults = "--seconds 3 --sag 0.5,0.4,30 --swell 1.5,0.1,170 --outage 2,0.2";
    let dips = "--seconds 3 --unbalance 1 --dip 0.5,0.4,30,C --swell 1.5,0.1,170 --outage 2,0.2";
    let survey = "--sample-rate 6400 --harmonic 5,3 --slide 4,0.02,-5";
    folder.write("signalling.toml", "quality.signalling_hz = 216.67");
    folder.write("bus.toml", "bus.kind = 'wishbone'");
    let quality = "--quality --config signalling.toml --intervals out.csv";
    for (case, waveform, command) in [
        ("run-1", faults.into(), "run in.wav --trace out.csv".into()),
        ("run-3", dips.into(), "run in.wav --phases auto --trace out.csv".into()),
        ("quality-1", format!("--seconds 601 {survey}"), format!("run in.wav {quality}")),
        ("quality-3", format!("--seconds 11 --unbalance 1 {survey}"), format!("run in.wav --phases auto {quality}")),
        ("info-1", String::new(), "info in.wav".into()),
        ("info-3", "--phases 3".into(), "info in.wav".into()),
        ("advise-1", "--noise 0.2".into(), "advise in.wav".into()),
        ("advise-3", "--phases 3".into(), "advise in.wav --phases auto".into()),
        ("advise-error", String::new(), String::from("advise --error-mhz 20")),
    ] {
        folder.ok(&format!("waveform --out in.wav {waveform}"));
        given.add_json(case, "json", &folder.json(&format!("{command} --json")));
        if command.contains("out.csv") {
            given.add_columns(case, "csv", &folder.read("out.csv"));
        }
    }
    given.add_columns("writes", "csv", &folder.ok("writes --core bus.toml --config bus.toml"));
    given.keeps("outputs.txt");
}

#[test]
fn a_listing_may_gain_a_fact_but_not_lose_or_move_one() {
    let released = Listing::parse("[1 3]\nSTATUS: at 0x20; SAG 0+1\njson: thd\n");
    let lost = |from: &str, to: &str| Listing::parse(&released.text().replace(from, to)).lacks(&released).len();
    assert_eq!([lost("0+1", "0+1; NEW 1+1"), lost("thd", "thd number"), lost("[1 3]", "[1 2 3]")], [0; 3]);
    assert_eq!([lost("0x20", "0x200"), lost("0+1", "1+1"), lost("thd", "thd_v"), lost("[1 3]", "[1]")], [2, 2, 2, 3]);
}
