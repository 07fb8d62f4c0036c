//! A block's bit-exact model, and the same at its pins, clock by clock.

use crate::Design;
use crate::fabric::ports::Ports;
use crate::fabric::timing::{CONTROL_INPUTS, CONTROL_OUTPUTS, Timing};

/// A block's bit-exact model.
pub trait BlockModel: Clone + 'static {
    /// The data inputs.
    type Inputs: Ports;
    /// The data outputs.
    type Outputs: Ports;

    /// The block as it is after reset, when every output is zero.
    fn new(design: &Design) -> Self;

    #[doc(hidden)]
    fn timing(design: &Design) -> Timing;

    /// Takes one sample.
    fn step(&mut self, inputs: Self::Inputs) -> Self::Outputs;

    /// Whether the last step raised `out_valid`. Only a block that decimates skips any.
    fn announced(&self) -> bool {
        true
    }

    /// The outputs that `fault` changes in the next clock, sample or none.
    #[doc(hidden)]
    const ALARMED: &'static [&'static str] = &[];

    /// What becomes of the outputs that are `shown` in a clock with `fault` high.
    #[doc(hidden)]
    fn alarm(&mut self, shown: Self::Outputs) -> Self::Outputs {
        shown
    }
}

/// A model at its pins. Words follow the control ports, then the data ports.
pub trait Pins {
    /// Applies one clock edge, and returns the outputs after it.
    fn tick(&mut self, inputs: &[u32]) -> &[u32];
}

/// Gives a [`BlockModel`] its handshake and latencies.
pub struct Clocked<M> {
    after_reset: M,
    model: M,
    timing: Timing,
    port_latencies: Vec<u32>,
    fault_input: Option<usize>,
    hertz_shift: u32,
    boot_left: u32,
    /// Clocks since the last sample was taken, if one has been.
    waited: Option<u32>,
    /// Clocks since the sample in work was taken, and its results.
    in_work: Option<(u32, Vec<u32>)>,
    pins: Vec<u32>,
}

impl<M: BlockModel> Clocked<M> {
    /// The block at power-up.
    pub fn new(design: &Design) -> Self {
        let (model, timing) = (M::new(design), M::timing(design));
        let mut pins = vec![0; CONTROL_OUTPUTS.len() + M::Outputs::PORTS.len()];
        pins[0] = u32::from(timing.boot == 0);
        Self {
            after_reset: model.clone(),
            model,
            port_latencies: M::Outputs::PORTS.iter().map(|port| timing.of(port.name)).collect(),
            fault_input: M::Inputs::PORTS.iter().position(|port| port.name == "fault"),
            hertz_shift: design.scale.hertz_shift(),
            boot_left: timing.boot,
            waited: None,
            timing,
            in_work: None,
            pins,
        }
    }

    /// The sample in work must not undo it.
    fn raise_alarm(&mut self) {
        let data = &mut self.pins[CONTROL_OUTPUTS.len()..];
        let alarmed = self.model.alarm(M::Outputs::from_words(data)).to_words();
        for (index, _) in M::Outputs::PORTS.iter().enumerate().filter(|(_, port)| M::ALARMED.contains(&port.name)) {
            data[index] = alarmed[index];
            self.in_work.iter_mut().for_each(|(_, results)| results[index] = alarmed[index]);
        }
    }
}

impl<M: BlockModel> Pins for Clocked<M> {
    fn tick(&mut self, inputs: &[u32]) -> &[u32] {
        let (reset, in_valid) = (inputs[0] != 0, inputs[1] != 0);
        self.waited = self.waited.map(|clocks| clocks.saturating_add(1));
        let timed_out = self.waited.is_some() && self.waited == self.timing.timeout;
        if timed_out || self.fault_input.is_some_and(|index| inputs[CONTROL_INPUTS.len() + index] != 0) {
            self.raise_alarm();
        }
        let (control, data) = self.pins.split_at_mut(CONTROL_OUTPUTS.len());
        let [ready, overrun, out_valid] = control else { unreachable!("there are three control outputs") };
        *out_valid = 0;
        self.boot_left = self.boot_left.saturating_sub(1);
        if reset {
            self.model = self.after_reset.clone();
            (self.boot_left, self.waited, self.in_work, *overrun) = (self.timing.boot, None, None, 0);
            data.fill(0);
        } else if in_valid && *ready == 0 {
            *overrun = 1;
        } else if in_valid {
            let outputs = self.model.step(M::Inputs::from_wires(&inputs[CONTROL_INPUTS.len()..], self.hertz_shift));
            (self.waited, self.in_work) = (Some(0), Some((0, outputs.to_wires(self.hertz_shift))));
        }
        if let Some((clock, results)) = &mut self.in_work {
            *clock += 1;
            for ((pin, result), latency) in data.iter_mut().zip(&*results).zip(&self.port_latencies) {
                if latency == clock {
                    *pin = *result;
                }
            }
            if *clock == self.timing.latency {
                *out_valid = self.model.announced().into();
                self.in_work = None;
            }
        }
        *ready = u32::from(self.boot_left == 0 && self.in_work.is_none());
        &self.pins
    }
}
