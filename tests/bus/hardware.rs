//! The Verilog with a bus against the model.

use gridsense::blocks::catalogue::{self, Entry};
use gridsense::host::sim::{Executable, Level, Record, Step, compare};
use gridsense::settings::BusKind;
use gridsense::{Design, Settings, bus};

use crate::script::{Action, Script, quick_settings, script};

/// From the first clock of a request that does not wait, to the one after its end.
const ACCESS: u32 = 6;

fn top(design: &Design) -> Entry {
    bus::around(catalogue::core(design), design)
}

/// Lays a script out in clocks. No access has to wait, so each answer's clock is known.
struct Timeline<'a> {
    design: &'a Design,
    top: Entry,
    steps: Vec<Step>,
    clock: u64,
    /// A clock, a port, its value then, and the action that it comes from.
    expected: Vec<(u64, &'static str, u32, usize)>,
}

impl Timeline<'_> {
    fn hold(&mut self, clocks: u32, pins: &[(&str, u32)]) {
        let pin = |name| pins.iter().find(|(other, _)| *other == name).map_or(0, |(_, value)| *value);
        self.steps.push(Step { clocks, inputs: self.top.inputs().iter().map(|port| pin(port.name)).collect() });
        self.clock += u64::from(clocks);
    }

    fn expect(&mut self, after: u32, pins: &[(&'static str, u32)], action: usize) {
        self.expected.extend(pins.iter().map(|(port, value)| (self.clock + u64::from(after), *port, *value, action)));
    }

    fn access(&mut self, action: &Action, index: usize) {
        let (offset, write, value, strobes, succeeds) = match *action {
            Action::Read { offset, value } => (offset, 0, value.unwrap_or(0), 0, value.is_some()),
            Action::Write { offset, value, strobes, succeeds } => (offset, 1, value, strobes.into(), succeeds),
            _ => unreachable!(),
        };
        let failed = u32::from(!succeeds);
        if self.design.settings().bus.kind == Some(BusKind::Wishbone) {
            let answer = [("wb_ack", 1 - failed), ("wb_err", failed), ("wb_dat_r", value)];
            self.expect(ACCESS - 1, &answer[..3 - write as usize], index);
            let data = [("wb_adr", offset / 4), ("wb_we", write), ("wb_sel", strobes), ("wb_dat_w", value * write)];
            return self.hold(ACCESS, &[&data[..], &[("wb_cyc", 1), ("wb_stb", 1)]].concat());
        }
        let ready = [("s_axi_bready", 1), ("s_axi_rready", 1)];
        if write == 1 {
            self.expect(ACCESS, &[("s_axi_bvalid", 1), ("s_axi_bresp", 2 * failed)], index);
            let data = [("s_axi_awaddr", offset), ("s_axi_wdata", value), ("s_axi_wstrb", strobes)];
            self.hold(ACCESS, &[&data[..], &[("s_axi_awvalid", 1), ("s_axi_wvalid", 1)]].concat());
        } else {
            self.expect(ACCESS, &[("s_axi_rvalid", 1), ("s_axi_rresp", 2 * failed), ("s_axi_rdata", value)], index);
            self.hold(ACCESS, &[("s_axi_araddr", offset), ("s_axi_arvalid", 1)]);
        }
        self.hold(1, &ready);
    }

    fn lay_out(&mut self, script: &Script) {
        let (timing, period) = (self.top.timing(self.design), self.design.clocks_per_sample());
        let (inputs, outputs) = (self.top.inputs(), self.top.outputs());
        self.hold(timing.boot, &[]);
        let mut late = None;
        for (index, (action, irq)) in script.iter().enumerate() {
            let is_before_sample = matches!(script.get(index + 1), Some((Action::Sample { .. }, _)));
            match action {
                // What no sample changes is moved into the next, as far as the very clock of its `out_valid`.
                Action::Read { offset: 0x100.., .. } | Action::Write { offset: 0x100.., .. } if is_before_sample => {
                    late = Some((action, index));
                    continue;
                }
                Action::Sample { inputs: words, outputs: results } => {
                    let start = self.clock;
                    let shown = outputs[3..].iter().map(|port| port.name).zip(results.iter().copied());
                    self.expect(0, &[("ready", 1), ("overrun", 0)], index);
                    self.expect(timing.latency, &shown.chain([("out_valid", 1)]).collect::<Vec<_>>(), index);
                    let given = inputs[2..].iter().map(|port| port.name).zip(words.iter().copied());
                    self.hold(1, &given.chain([("in_valid", 1)]).collect::<Vec<_>>());
                    if let Some((action, index)) = late.take() {
                        self.hold(timing.latency - 1 - index as u32 % 9, &[]);
                        self.access(action, index);
                    }
                    self.hold(period - (self.clock - start) as u32, &[]);
                }
                Action::Reset => {
                    self.hold(1, &[("reset", 1)]);
                    self.hold(timing.boot, &[]);
                }
                Action::Read { .. } => self.access(action, index),
                Action::Write { offset, value, .. } => {
                    self.access(action, index);
                    self.hold(if (*offset, value & 2) == (0x38, 2) { timing.boot } else { 1 }, &[]);
                }
            }
            self.expect(0, &[("irq", (*irq).into())], index);
        }
    }
}

fn first_difference(design: &Design, hardware: &Executable, script: &Script) -> Option<String> {
    let mut timeline = Timeline { design, top: top(design), steps: vec![], clock: 0, expected: vec![] };
    timeline.lay_out(script);
    let (records, ports): (Vec<Record>, _) = (hardware.changes(&timeline.steps).unwrap(), timeline.top.outputs());
    timeline.expected.iter().find_map(|&(clock, name, value, action)| {
        let record = &records[records.partition_point(|record| record.clock <= clock) - 1];
        let shown = record.outputs[ports.iter().position(|port| port.name == name).unwrap()];
        (shown != value)
            .then(|| format!("action {action}, {:x?}: `{name}` is {shown:#x}, not {value:#x}", script[action]))
    })
}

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
        assert_eq!(first_difference(&design, &hardware, &script(&design, seed, faults)), None, "seed {seed}");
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
    assert_eq!((ever_read("STATUS"), ever_read("IRQ_PENDING")), (0x1df, 0xbf));
    assert!(ever_read("EVENTS_LOST") > 0 && ever_read("QUEUED_EVENT") == 3);
}

#[test]
fn the_bus_adds_no_clock_to_a_verdict() {
    for toml in ["", "grid.nominal_hz = 60", "grid.phases = 3", "sampling.rate_hz = 4000\ndft.order = 3"] {
        let design = Design::new(&Settings::from_toml(&format!("bus.kind = 'wishbone'\n{toml}")).unwrap()).unwrap();
        let (with, without) = (top(&design).timing(&design), catalogue::core(&design).timing(&design));
        for port in top(&design).outputs().iter().map(|port| port.name) {
            if ["sag", "swell", "bypass", "disturbance"].iter().any(|verdict| port.starts_with(verdict)) {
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
