//! The meter in the catalogue: alone, and beside a core.

use std::sync::Arc;

use super::budget::Plan;
use super::pins::MeterPins;
use super::{Beside, Inputs, Outputs, Quality, check_grid};
use crate::blocks::catalogue::Entry;
use crate::blocks::clocked::Pins;
use crate::blocks::setting;
use crate::fabric::hdl::{Assembly, Part};
use crate::fabric::ports::{Port, Ports};
use crate::fabric::timing::{CONTROL_OUTPUTS, Timing};
use crate::{Design, Error};

const OVERRUN: Port = Port::flag(
    "quality_overrun",
    "Samples came faster than the design's rate, and the meter dropped one. Only reset clears it.",
);

/// The fewest clocks from one sample to the next at which the meter takes them all. The design's own rate leaves more.
pub fn spacing(design: &Design) -> u32 {
    Plan::new(design).spacing
}

/// Whether `port` is one of the meter's outputs, which do not keep to a sample's clocks.
#[cfg(feature = "program")]
pub(crate) fn is_output(port: &Port) -> bool {
    Outputs::PORTS.contains(port) || *port == OVERRUN
}

pub(crate) fn alone() -> Entry {
    Entry {
        name: "quality",
        purpose: "Voltage-quality meter: harmonics, flicker and aggregates",
        data_inputs: Inputs::PORTS.into(),
        data_outputs: Outputs::PORTS.into(),
        hardware: Arc::new(hardware),
        timing: Arc::new(|design| Timing::uniform(spacing(design))),
        pins: Arc::new(|design| Box::new(MeterPins::new(design))),
    }
}

fn hardware(design: &Design) -> Result<Part, Error> {
    check_grid(design)?;
    Ok(Part::of(Quality::from(design)))
}

/// The ports of a core that the meter takes.
#[derive(Debug, Clone, Copy)]
struct Sources {
    samples: &'static [&'static str],
    events: [&'static str; 2],
}

/// A `core` with the meter beside it. It gains the input `tick`, and the meter's outputs with `quality_overrun`.
///
/// The handshake and every latency stay the core's. Samples must be at least [`spacing`] clocks apart as well.
pub fn with_meter(core: Entry) -> Entry {
    let sources = match core.data_inputs.iter().any(|port| port.name == "sample_a") {
        true => Sources { samples: &["sample_a", "sample_b", "sample_c"], events: ["dip_active", "swell_active"] },
        false => Sources { samples: &["sample"], events: ["event_active"; 2] },
    };
    let tick = Inputs::PORTS.iter().filter(|port| port.name == "tick");
    let mut joined = core.clone();
    joined.data_inputs.extend(tick);
    joined.data_outputs.extend(Outputs::PORTS.iter().chain([&OVERRUN]));
    let (inputs, outputs, inner) = (joined.inputs(), joined.outputs(), core.clone());
    joined.hardware = Arc::new(move |design| {
        check_grid(design)?;
        let (to_core, from_core) = setting::ports(design);
        let mut assembly = Assembly::new(&[&inputs, to_core].concat(), &[&outputs, from_core].concat());
        assembly.place("core", (inner.hardware)(design)?).place("meter", Part::of(Beside::from(design)));
        assembly.connect("meter.core_ready", "core.ready").connect("meter.core_valid", "core.out_valid");
        for (phase, port) in ["meter.sample_a", "meter.sample_b", "meter.sample_c"].into_iter().enumerate() {
            assembly.pack(port, sources.samples.get(phase).map(|sample| (sample.to_string(), 0)));
        }
        for (port, event) in ["meter.dip_active", "meter.swell_active"].into_iter().zip(sources.events) {
            assembly.connect(port, &format!("core.{event}"));
        }
        assembly.finish()
    });
    joined.pins = Arc::new(move |design| Box::new(Joined::new(&core, sources, design)));
    joined
}

struct Joined {
    core: Box<dyn Pins>,
    meter: MeterPins,
    /// Places among the core's inputs, and among its outputs.
    samples: Vec<usize>,
    events: [usize; 2],
    held: [u32; 3],
    pins: Vec<u32>,
}

impl Joined {
    fn new(core: &Entry, sources: Sources, design: &Design) -> Self {
        let place =
            |ports: &[Port], name: &str| ports.iter().position(|port| port.name == name).expect("cores have it");
        let mut pins = vec![0; core.outputs().len()];
        pins[0] = (core.timing(design).boot == 0).into();
        Self {
            core: core.pins(design),
            meter: MeterPins::new(design),
            samples: sources.samples.iter().map(|name| place(&core.inputs(), name)).collect(),
            events: sources.events.map(|name| place(&core.outputs(), name)),
            held: [0; 3],
            pins,
        }
    }
}

impl Pins for Joined {
    fn tick(&mut self, inputs: &[u32]) -> &[u32] {
        let (tick, of_core) = inputs.split_last().expect("`tick` is the last input");
        let (reset, in_valid, ready, out_valid) = (inputs[0], inputs[1], self.pins[0], self.pins[2]);
        let ([a, b, c], flagged) = (self.held, self.pins[self.events[0]] | self.pins[self.events[1]]);
        let meter = self.meter.tick(&[reset, out_valid, a, b, c, flagged, *tick]);
        if in_valid & ready != 0 {
            self.held.iter_mut().zip(&self.samples).for_each(|(held, place)| *held = inputs[*place]);
        }
        self.pins.clear();
        self.pins.extend_from_slice(self.core.tick(of_core));
        self.pins.extend_from_slice(&meter[CONTROL_OUTPUTS.len()..]);
        self.pins.push(meter[1]);
        &self.pins
    }
}
