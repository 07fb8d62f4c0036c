//! The Verilog with a bus against the model.

use gridsense::blocks::catalogue;
use gridsense::bus::{self, top};
use gridsense::host::sim::{Executable, Level, Step, compare};
use gridsense::{Design, Settings};

use crate::script::{Action, quick_settings, script};
use crate::timeline::Timeline;

/// With no access, every pin equals the model's in every clock, whenever the samples and the resets come.
fn check_pins(design: &Design, hardware: &Executable) {
    let top = top(design);
    let (timing, data) = (top.timing(design), |code: u32| [vec![code], vec![0; top.inputs().len() - 3]].concat());
    let mut steps = vec![Step::idle(timing.boot - 1, &data(0)), Step::sample(1, &data(0)), Step::reset(&data(0))];
    for (sample, early) in (0..120).map(|sample| (sample, [0, 0, 0, 0, 0, 0, 1, timing.rest][sample as usize % 8])) {
        let wait = if sample % 40 == 0 { timing.boot } else { timing.latency + timing.rest - 1 - early };
        steps.extend([Step::idle(wait, &data(0)), Step::sample(1, &data(sample * 2_003 % 65_536))]);
        if sample % 40 == 39 {
            steps.extend([Step::idle(timing.latency + sample / 8, &data(0)), Step::reset(&data(0))]);
        }
    }
    assert_eq!(compare(&top, design, hardware, &steps).unwrap(), None);
}

fn check(settings: &Settings, level: Level, seeds: u64, faults: u32) {
    let design = Design::new(settings).unwrap();
    let hardware = Executable::build(&top(&design), &design, level).unwrap();
    check_pins(&design, &hardware);
    for seed in 0..seeds {
        let mut timeline = Timeline::new(&design);
        timeline.lay_out(&script(&design, seed, faults));
        timeline.check(&hardware);
    }
}

#[test]
fn one_phase_on_wishbone_equals_the_model() {
    check(&quick_settings("wishbone", 1, 50), Level::Rtl, 3, 24);
}

#[test]
fn three_phases_on_axi_equal_the_model() {
    check(&quick_settings("axi4-lite", 3, 60), Level::Rtl, 1, 16);
}

#[test]
#[ignore = "takes minutes; `make test-netlists` runs it"]
fn the_ice40_netlist_equals_the_model() {
    check(&quick_settings("axi4-lite", 1, 60), Level::Ice40, 1, 4);
}

#[test]
fn the_script_reaches_what_it_is_meant_to() {
    let design = Design::new(&quick_settings("wishbone", 1, 50)).unwrap();
    let script = script(&design, 0, 24);
    let ever_read = |name: &str| {
        let wanted = bus::offset_of(&design, name).unwrap();
        script.iter().fold(0, |bits, (action, _)| match action {
            Action::Read { offset, value: Some(value) } if *offset == wanted => bits | value,
            _ => bits,
        })
    };
    // All but an overrun.
    assert_eq!((ever_read("STATUS"), ever_read("IRQ_PENDING")), (0x3df, 0xbf));
    assert_eq!(ever_read("QUEUED_EVENT"), 3);
    assert!(ever_read("EVENTS_LOST") > 0);
}

#[test]
fn the_bus_adds_no_clock_to_a_verdict() {
    for toml in [
        "",
        "grid.nominal_hz = 60",
        "grid.phases = 3",
        "dft.order = 3",
        "sampling.rate_hz = 4000",
        "sampling.rate_hz = 4000\ndft.order = 3",
        "verdict.immunity_percent = 0",
        "disturbance.detector = 'all-pass-dq'",
    ] {
        let design = Design::new(&Settings::from_toml(&format!("bus.kind = 'wishbone'\n{toml}")).unwrap()).unwrap();
        let (with, without) = (top(&design).timing(&design), catalogue::core(&design).timing(&design));
        for port in top(&design).outputs().iter().map(|port| port.name) {
            let stem = ["_a", "_b", "_c"].iter().find_map(|phase| port.strip_suffix(phase)).unwrap_or(port);
            if ["sag", "swell", "bypass", "disturbance"].contains(&stem) {
                assert!(
                    with.of(port) <= without.of(port),
                    "{toml}: {port} at {}, not {}",
                    with.of(port),
                    without.of(port)
                );
            }
        }
    }
}
