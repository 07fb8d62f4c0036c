//! The quality meter's results as registers.

use gridsense::blocks::monitor;
use gridsense::bus::{self, BadAccess, map};
use gridsense::fabric::ports::Ports;
use gridsense::host::sim::{Executable, Level};
use gridsense::host::waveform::Waveform;
use gridsense::{Design, Settings};

use crate::script::{Action, Script};
use crate::timeline::Timeline;
use crate::user::{COMMIT, RESTART, User, design};

const METER: &str = "quality.enabled = true";
const INTERVAL: u32 = 1 << 8;

#[test]
fn an_interval_is_read_in_its_units_once_its_interrupt_has_come() {
    let mut user = User::new(METER);
    user.write("IRQ_ENABLE", INTERVAL);
    user.play(1.0, 0.19);
    assert!(!user.model.irq() && user.read("QUALITY_INTERVAL_STATUS") == 0);
    user.play(1.0, 0.26);
    assert!(user.model.irq());
    let volts = |name| f64::from(user.read(name)) / 256.0 * user.design.volts_per_count();
    assert!((volts("QUALITY_INTERVAL_RMS") - 230.0).abs() < 0.1);
    assert!((volts("QUALITY_INTERVAL_HARMONICS") - 230.0).abs() < 0.1);
    assert_eq!(["QUALITY_INTERVAL_END", "QUALITY_INTERVAL_STATUS"].map(|name| user.read(name) / 4), [1_000, 50]);

    assert_eq!(user.model.write(0x1000, 0), Err(BadAccess::ReadOnly(0x1000)));
    assert_eq!(User::new("").model.read(0x1000), Err(BadAccess::NoRegister(0x1000)));
    user.write("COMMAND", RESTART);
    assert_eq!(user.read("QUALITY_INTERVAL_RMS"), 0);
}

#[test]
fn what_the_meter_was_generated_for_cannot_be_changed() {
    let mut user = User::new(METER);
    for name in ["GAIN", "SIXTY_HZ"] {
        user.write(name, user.read(name) + 1);
        assert!(user.was_refused(), "{name}");
    }
    let load = |change| bus::writes(&design(METER), &Settings::from_toml(&format!("{METER}\n{change}")).unwrap());
    for change in ["sampling.gain = 1.01", "grid.nominal_hz = 60", "grid.nominal_volts = 120"] {
        assert!(load(change).unwrap_err().to_string().contains(change.split(' ').next().unwrap()), "{change}");
    }
    assert!(load("grid.nominal_volts = 240\nverdict.sag_percent = 85").is_ok());
}

/// Samples until the model gives an interval, with a dip in the second and a tick in the third.
fn until_an_interval(user: &mut User, volts: &mut impl Iterator<Item = (usize, f64)>) -> Script {
    let (before, mut script) = (user.read("QUALITY_INTERVAL_END"), Script::new());
    while user.read("QUALITY_INTERVAL_END") == before {
        let (index, volts) = volts.next().unwrap();
        let (sample, tick) = (user.design.quantise(volts), index == 1_000);
        if tick {
            user.model.tick();
        }
        let inputs = [monitor::Inputs { sample, fault: false }.to_words(), vec![tick.into()]].concat();
        script.push((Action::Sample { inputs, outputs: user.model.step(sample).to_words() }, false));
    }
    script
}

fn read_everything(user: &User) -> Script {
    let offsets = (0..0x40).chain(0x1000..0x2000).step_by(4);
    offsets.map(|offset| (Action::Read { offset, value: user.model.read(offset).ok() }, user.model.irq())).collect()
}

fn write(user: &mut User, offset: u32, value: u32) -> Script {
    let succeeds = user.model.write(offset, value).is_ok();
    vec![(Action::Write { offset, value, strobes: 0xf, succeeds }, user.model.irq())]
}

#[test]
fn the_verilog_shows_each_group_whole_and_as_the_model_does() {
    let mut user = User::new(&format!("{METER}\nsampling = {{ rate_hz = 2000, clock_hz = 7e6 }}"));
    let design: Design = user.design.clone();
    let wave = Waveform::new(230.0, 50.2).harmonic(5, 0.04, 0.0).step(0.3, 0.05, 0.6);
    let (mut volts, mut timeline) = (wave.volts(2e3).enumerate(), Timeline::new(&design));
    let offset = |name| bus::offset_of(&design, name).unwrap();
    // Among the first words of the group to come, and among the last.
    let watched = ["QUALITY_INTERVAL_RMS", "QUALITY_INTERVAL_END"];
    let mut groups = vec![vec![0, 0]];
    for _ in 0..4 {
        timeline.lay_out(&until_an_interval(&mut user, &mut volts));
        groups.push(watched.map(|name| user.read(name)).into());
        for _ in 0..400 {
            watched.iter().for_each(|name| timeline.poll(offset(name)));
            timeline.hold(design.sample_spacing() * 2, &[]);
        }
        timeline.lay_out(&read_everything(&user));
        // A result that was read last must not leak into the settings.
        timeline.lay_out(&write(&mut user, offset("COMMAND"), COMMIT));
        let read = Action::Read { offset: offset(watched[0]), value: Some(user.read(watched[0])) };
        timeline.lay_out(&vec![(read, false)]);
    }
    assert_eq!(user.read("IRQ_PENDING") >> 8, 0b1_1111, "every group but Plt and a rapid change has come");
    for (offset, value) in [(offset("IRQ_ENABLE"), !0), (0x1000, 1), (offset("IRQ_PENDING"), 0xeff), (0x38, RESTART)] {
        timeline.lay_out(&write(&mut user, offset, value));
        timeline.lay_out(&read_everything(&user));
    }

    let polled = timeline.check(&Executable::build(&bus::top(&design), &design, Level::Rtl).unwrap());
    let mut seen: Vec<Vec<u32>> = polled.chunks(2).map(Vec::from).collect();
    seen.dedup();
    assert_eq!(seen, groups);
}

#[test]
fn no_two_registers_share_a_word_or_a_name() {
    let registers = map::registers(&design(&format!("{METER}\ngrid.phases = 3\nsampling.clock_hz = 5e7"))).unwrap();
    let mut words: Vec<u32> = registers.iter().flat_map(|it| (0..it.count).map(|n| it.word + n * it.stride)).collect();
    let mut names: Vec<&str> = registers.iter().map(|it| it.name.as_str()).collect();
    words.sort_unstable();
    names.sort_unstable();
    assert!(words.windows(2).all(|pair| pair[0] < pair[1]) && names.windows(2).all(|pair| pair[0] < pair[1]));
    assert!(words.len() > 1_000 && words[words.len() - 1] < 1 << map::ADDRESS_BITS);
}
