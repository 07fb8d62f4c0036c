//! An oversampled module's model at its pins, clock by clock.

use super::{filter, is_sample, lookout};
use crate::Design;
use crate::blocks::catalogue::Entry;
use crate::blocks::clocked::Pins;

struct Phase {
    /// Its place among the inputs.
    port: usize,
    filter: Box<dyn Pins>,
    filtered: u32,
    lookout: lookout::Model,
}

pub struct Wrapped {
    core: Box<dyn Pins>,
    phases: Vec<Phase>,
    lookout_after_reset: lookout::Model,
    /// The zeros that go below a sample port's bits.
    padding: u32,
    /// The place of `disturbance` among the outputs.
    disturbance: Option<usize>,
    /// The lookouts' warnings on their way to the pin, the newest first.
    warnings: [bool; lookout::LATENCY as usize],
    filtered_valid: u32,
    started: bool,
    dropped: bool,
    ready: bool,
    pins: Vec<u32>,
}

impl Wrapped {
    pub fn new(core: &Entry, design: &Design, padding: u32) -> Self {
        let samples = core.inputs().into_iter().enumerate().filter(|(_, port)| is_sample(port));
        let phase = |(port, _)| Phase {
            port,
            filter: filter::entry().pins(design),
            filtered: 0,
            lookout: lookout::Model::new(design),
        };
        let started = core.timing(design).boot == 0;
        Self {
            core: core.pins(design),
            phases: samples.map(phase).collect(),
            lookout_after_reset: lookout::Model::new(design),
            padding,
            disturbance: core.outputs().iter().position(|port| port.name == "disturbance"),
            warnings: Default::default(),
            filtered_valid: 0,
            started,
            dropped: false,
            ready: started,
            pins: Vec::new(),
        }
    }
}

impl Pins for Wrapped {
    fn tick(&mut self, inputs: &[u32]) -> &[u32] {
        let (reset, in_valid) = (inputs[0] != 0, inputs[1] != 0);
        let accept = in_valid && self.ready;
        self.dropped = (self.dropped || in_valid && !accept) && !reset;

        // The core takes what the filters showed before this edge.
        self.pins.clear();
        self.pins.extend(inputs);
        self.pins[1] = self.filtered_valid;
        let (mut filters_ready, mut warning) = (false, false);
        for phase in &mut self.phases {
            let conversion = inputs[phase.port] << self.padding;
            self.pins[phase.port] = phase.filtered;
            let shown = phase.filter.tick(&[inputs[0], accept.into(), conversion]);
            (filters_ready, self.filtered_valid, phase.filtered) = (shown[0] != 0, shown[2], shown[3]);
            warning |= accept && phase.lookout.step((conversion >> 8) as i16);
        }
        self.warnings.rotate_right(1);
        self.warnings[0] = if accept { warning } else { self.warnings[1] };
        if reset {
            self.phases.iter_mut().for_each(|phase| phase.lookout = self.lookout_after_reset.clone());
            self.warnings.fill(false);
        }
        let outputs = self.core.tick(&self.pins);
        self.pins.clear();
        self.pins.extend(outputs);

        self.started = self.started && !reset || self.pins[0] != 0;
        self.ready = filters_ready && self.started;
        self.pins[0] = self.ready.into();
        self.pins[1] |= u32::from(self.dropped);
        if let Some(port) = self.disturbance {
            self.pins[port] |= u32::from(self.warnings[self.warnings.len() - 1]);
        }
        &self.pins
    }
}
