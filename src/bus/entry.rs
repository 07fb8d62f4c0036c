//! A design's top module: the core, and if it has them, the meter, the registers and an adapter.

use std::sync::Arc;

use super::control::LIVE_PORTS;
use super::plan::Plan;
use super::rtl::{self, Registers, Results};
use crate::blocks::catalogue::{self, Entry};
use crate::blocks::clocked::Pins;
use crate::blocks::quality;
use crate::fabric::hdl::{Assembly, Part};
use crate::fabric::ports::Port;
use crate::fabric::timing::Timing;
use crate::settings::BusKind;
use crate::{Design, Error};

const IRQ: Port = Port::flag("irq", "High while an interrupt is both pending and enabled.");

/// The core of `design`, with the options that it has.
pub fn top(design: &Design) -> Entry {
    let core = catalogue::core(design);
    let core = if design.has_meter() { quality::with_meter(core) } else { core };
    let Some(plan) = design.bus.clone() else { return core };
    let (bus_inputs, bus_outputs) = rtl::ports(plan.kind);
    let bus_outputs = [bus_outputs, &[IRQ]].concat();
    let untimed: Vec<_> = bus_inputs.iter().chain(&bus_outputs).map(|port| port.name).collect();
    let inner_timing = core.timing(&plan.core);
    let timing = plan.timing(Timing { untimed: [&inner_timing.untimed[..], &untimed].concat(), ..inner_timing });
    let mut entry = Entry {
        data_inputs: [&core.data_inputs, bus_inputs].concat(),
        data_outputs: [&core.data_outputs[..], &bus_outputs].concat(),
        ..core.clone()
    };
    let (inputs, outputs) = (entry.inputs(), entry.outputs());
    entry.pins = Arc::new({
        let (core, plan, timing, outputs) = (core.clone(), plan.clone(), timing.clone(), outputs.len());
        move |_| {
            let (inner, inputs) = (core.pins(&plan.core), vec![0; core.inputs().len()]);
            Box::new(Unaccessed {
                inner,
                inputs,
                busy_for: timing.boot,
                timing: timing.clone(),
                pins: vec![0; outputs],
            })
        }
    });
    entry.timing = Arc::new(move |_| timing.clone());
    entry.hardware = Arc::new(move |_| assemble(&core, &plan, Assembly::new(&inputs, &outputs)));
    entry
}

fn assemble(core: &Entry, plan: &Plan, mut top: Assembly) -> Result<Part, Error> {
    // The registers come first, so that the top's handshake is theirs.
    top.place("registers", Part::of(Registers::new(plan)));
    top.place("core", (core.hardware)(&plan.core)?).place("adapter", rtl::adapter(plan.kind));
    for port in ["reset", "in_valid"] {
        top.connect(&format!("core.{port}"), &format!("registers.core_{port}"));
    }
    for port in ["ready", "out_valid"] {
        top.connect(&format!("registers.core_{port}"), &format!("core.{port}"));
    }
    top.connect("core.sixty_0", "registers.sixty").connect("registers.is_normal", "core.is_normal_0");
    for port in ["setting_index", "setting_value"] {
        top.connect(&format!("core.{port}_0"), &format!("registers.{port}"));
    }
    for port in ["request", "write", "address", "write_data", "strobes"] {
        top.connect(&format!("registers.{port}"), &format!("adapter.{port}"));
    }
    for port in ["done", "failed", "writing"] {
        top.connect(&format!("adapter.{port}"), &format!("registers.{port}"));
    }
    match plan.kind {
        BusKind::Wishbone => top.connect("adapter.read_data", "registers.read_data"),
        BusKind::Axi4Lite => {
            top.connect("adapter.read_data", "registers.added_read_data").connect("adapter.ending", "registers.ending")
        }
    };

    let of_core = |port: &str| format!("core.{port}{}", if port == "faulted" { "_0" } else { "" });
    top.pack("registers.live", (0..).zip(LIVE_PORTS).map(|(bit, port)| (of_core(port), bit)));
    top.pack("registers.ended", (0..).zip(&plan.readings.events).map(|(bit, source)| (of_core(source.ended), bit)));
    top.pack("registers.causes", (0..).zip(plan.readings.causes()).map(|(bit, (port, _))| (of_core(port), bit)));
    for (index, packing) in plan.readings.packings().into_iter().enumerate() {
        let input = format!("registers.{}_{}", ["firsts", "seconds"][index % 2], index / 2);
        top.pack(&input, packing.iter().map(|(port, bit)| (of_core(port), *bit)));
    }
    if plan.core.has_meter() {
        top.place("results", Part::of(Results::new(plan.core.phases())));
        top.connect("results.reset", "registers.core_reset").connect("results.address", "registers.results_address");
        for port in ["result_valid", "result_address", "result"] {
            top.connect(&format!("results.{port}"), &format!("core.{port}"));
        }
    }
    for port in ["word", "closed"] {
        top.pack(&format!("registers.results_{port}"), plan.core.has_meter().then(|| (format!("results.{port}"), 0)));
    }
    top.finish()
}

/// The pins while nothing accesses the bus.
struct Unaccessed {
    inner: Box<dyn Pins>,
    inputs: Vec<u32>,
    timing: Timing,
    busy_for: u32,
    pins: Vec<u32>,
}

impl Pins for Unaccessed {
    fn tick(&mut self, inputs: &[u32]) -> &[u32] {
        let (reset, in_valid, ready, overrun) = (inputs[0], inputs[1], self.pins[0], self.pins[1]);
        let count = self.inputs.len();
        self.inputs.copy_from_slice(&inputs[..count]);
        self.inputs[1] = in_valid & ready;
        let inner = self.inner.tick(&self.inputs);
        self.pins[..inner.len()].copy_from_slice(inner);
        self.busy_for = match (reset, inner[2]) {
            (1, _) => self.timing.boot,
            (_, 1) => self.timing.rest,
            _ => self.busy_for.saturating_sub(1),
        };
        self.pins[0] &= u32::from(self.busy_for == 0);
        self.pins[1] = (overrun | (in_valid & !ready)) & !reset;
        &self.pins
    }
}
