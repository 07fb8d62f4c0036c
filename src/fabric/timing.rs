//! The handshake, and on which clock each output takes its value.
//!
//! Clock 0 is the one in which `in_valid` is high. An output of latency L shows its new value from clock L on.

use crate::fabric::ports::{Port, Ports};

/// The inputs that every block has before its data inputs, apart from `clock`.
pub const CONTROL_INPUTS: [Port; 2] = [
    Port::flag("reset", "Synchronous reset, active high. One clock is enough."),
    Port::flag(
        "in_valid",
        "High for one clock with each sample. The data inputs, but for `fault`, are read then only.",
    ),
];

/// The outputs that every block has before its data outputs.
pub const CONTROL_OUTPUTS: [Port; 3] = [
    Port::flag("ready", "A sample would be taken in this clock."),
    Port::flag("overrun", "A sample came while `ready` was low, and was dropped. Only reset clears it."),
    Port::flag("out_valid", "High for one clock when every output is in place. They hold until the next sample."),
];

/// A block's latencies, in clocks. None depends on data.
#[derive(Debug, Clone, Default)]
pub struct Timing {
    /// Clocks for which `ready` stays low after reset or power-up.
    pub boot: u32,
    /// The clock of `out_valid`.
    pub latency: u32,
    /// Clocks from that one to the first in which the next sample may enter. Only a bus takes any.
    pub rest: u32,
    /// Clocks for which `ready` stays low after the last tunable has been written.
    pub retune: u32,
    /// Outputs that are in place sooner.
    pub early: Vec<(&'static str, u32)>,
    /// Clocks after a sample at which, without another, the block acts as it does on `fault`.
    pub timeout: Option<u32>,
    /// Ports that have nothing to do with a sample's clocks, such as a bus's. The model at the pins leaves them zero.
    pub untimed: Vec<&'static str>,
}

impl Timing {
    /// Every output changes with `out_valid`.
    pub fn uniform(latency: u32) -> Self {
        Self { latency, ..Self::default() }
    }

    /// The same, with `port` in place at `clock`.
    pub fn with(mut self, port: &'static str, clock: u32) -> Self {
        self.early.push((port, clock));
        self
    }

    /// The same, with the `Outputs` of a block that starts at clock `start`. A port named earlier keeps its clock.
    pub fn including<Outputs: Ports>(mut self, start: u32, inner: &Timing) -> Self {
        self.early.extend(Outputs::PORTS.iter().map(|port| (port.name, start + inner.of(port.name))));
        self
    }

    /// The latency of one output.
    pub fn of(&self, port: &str) -> u32 {
        self.early.iter().find(|(name, _)| *name == port).map_or(self.latency, |(_, clock)| *clock)
    }
}
