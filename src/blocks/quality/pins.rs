//! The meter at its pins, clock by clock.

use super::Inputs;
use super::budget::Plan;
use super::engine::Interpreter;
use super::model::ring_words;
use super::program::Layout;
use crate::Design;
use crate::blocks::clocked::Pins;
use crate::fabric::ports::Ports;
use crate::fabric::timing::CONTROL_INPUTS;

pub struct MeterPins {
    engine: Interpreter,
    layout: Layout,
    phases: usize,
    spacing: u32,
    head: usize,
    /// The words of a sample that are still to be written, last first.
    unwritten: Vec<i16>,
    ticked: bool,
    /// Clocks until the next sample may come.
    resting: u32,
    pins: [u32; 6],
}

impl MeterPins {
    /// At power-up.
    pub fn new(design: &Design) -> Self {
        let Plan { params, program, spacing, .. } = Plan::new(design);
        Self {
            engine: Interpreter::new(&program),
            layout: params.layout,
            phases: params.phases.into(),
            spacing,
            head: params.layout.ring.into(),
            unwritten: Vec::new(),
            ticked: false,
            resting: 0,
            pins: [1, 0, 0, 0, 0, 0],
        }
    }
}

impl Pins for MeterPins {
    fn tick(&mut self, inputs: &[u32]) -> &[u32] {
        let (reset, in_valid, data) =
            (inputs[0] != 0, inputs[1] != 0, Inputs::from_words(&inputs[CONTROL_INPUTS.len()..]));
        if reset {
            self.engine.reset();
            self.unwritten.clear();
            (self.head, self.ticked, self.resting, self.pins) = (self.layout.ring.into(), false, 0, [1, 0, 0, 0, 0, 0]);
            return &self.pins;
        }
        self.engine.tick(self.head, !self.unwritten.is_empty());
        if let Some(word) = self.unwritten.pop() {
            self.engine.machine.memory[self.head] = word;
            self.head = self.layout.after(self.head);
        }

        let [ready, overrun, out_valid, result_valid, address, value] = &mut self.pins;
        self.ticked |= data.tick;
        if in_valid && *ready == 0 {
            *overrun = 1;
        } else if in_valid {
            let words = ring_words(Inputs { tick: std::mem::take(&mut self.ticked), ..data });
            self.unwritten.extend(words[..self.phases].iter().rev());
            self.resting = self.spacing;
        }
        *out_valid = (self.resting == 1).into();
        self.resting = self.resting.saturating_sub(1);
        *ready = (self.resting == 0).into();
        let result = self.engine.machine.results.pop();
        *result_valid = result.is_some().into();
        if let Some(word) = result {
            (*address, *value) = (word.address.into(), word.value);
        }
        &self.pins
    }
}
