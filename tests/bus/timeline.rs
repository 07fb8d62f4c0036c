//! A script laid out in clocks, for the Verilog. No access has to wait, so each answer's clock is known.

use gridsense::blocks::catalogue::Entry;
use gridsense::host::sim::{Executable, Step};
use gridsense::settings::BusKind;
use gridsense::{Design, bus};

use crate::script::{Action, Script};

/// From the first clock of a request that does not wait, to the one after its end.
const ACCESS: u32 = 6;

pub struct Timeline<'a> {
    design: &'a Design,
    top: Entry,
    steps: Vec<Step>,
    clock: u64,
    actions: Vec<Action>,
    /// A clock, a port, its value then, and the action that it comes from.
    expected: Vec<(u64, &'static str, u32, usize)>,
    polled: Vec<u64>,
}

impl<'a> Timeline<'a> {
    pub fn new(design: &'a Design) -> Self {
        let (top, steps, actions) = (bus::top(design), vec![], vec![]);
        let mut timeline = Self { design, top, steps, clock: 0, actions, expected: vec![], polled: vec![] };
        timeline.hold(timeline.top.timing(design).boot, &[]);
        timeline
    }

    /// A Wishbone read whose answer is not known.
    pub fn poll(&mut self, offset: u32) {
        self.polled.push(self.clock + u64::from(ACCESS) - 1);
        self.hold(ACCESS, &[("wb_adr", offset / 4), ("wb_cyc", 1), ("wb_stb", 1)]);
    }

    /// Panics at the first difference, and otherwise returns what the polls read.
    pub fn check(&self, hardware: &Executable) -> Vec<u32> {
        let (records, ports) = (hardware.changes(&self.steps).unwrap(), self.top.outputs());
        let shown = |clock: u64, name: &str| {
            let record = &records[records.partition_point(|record| record.clock <= clock) - 1];
            record.outputs[ports.iter().position(|port| port.name == name).unwrap()]
        };
        for &(clock, name, value, action) in &self.expected {
            assert_eq!(shown(clock, name), value, "`{name}` in action {action}, {:x?}", self.actions[action]);
        }
        self.polled.iter().map(|clock| shown(*clock, "wb_dat_r")).collect()
    }

    pub fn hold(&mut self, clocks: u32, pins: &[(&str, u32)]) {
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

    pub fn lay_out(&mut self, script: &Script) {
        let (timing, period) = (self.top.timing(self.design), self.design.sample_spacing());
        let (inputs, outputs) = (self.top.inputs(), self.top.outputs());
        let mut late = None;
        for (place, (action, irq)) in script.iter().enumerate() {
            let is_before_sample = matches!(script.get(place + 1), Some((Action::Sample { .. }, _)));
            let index = self.actions.len();
            self.actions.push(action.clone());
            match action {
                // What no sample changes is moved into the next, as far as the very clock of its `out_valid`.
                Action::Read { offset: 0x100..0x1000, .. } | Action::Write { offset: 0x100..0x1000, .. }
                    if is_before_sample =>
                {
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
