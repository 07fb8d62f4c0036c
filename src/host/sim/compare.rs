//! Model against hardware, in every bit and clock.

use std::fmt;

use anyhow::Result;

use super::{Executable, Record, Step};
use crate::Design;
use crate::blocks::catalogue::Entry;

/// The first output that differs.
#[derive(Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub clock: u64,
    pub port: &'static str,
    pub model: u32,
    pub hardware: u32,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Self { clock, port, model, hardware } = self;
        write!(formatter, "in clock {clock}, `{port}` is {model:#x} in the model and {hardware:#x} in the hardware")
    }
}

/// The model's record of each clock in which any output changes, from power-up.
pub fn predict(block: &Entry, design: &Design, steps: &[Step]) -> Vec<Record> {
    let mut pins = block.pins(design);
    let mut last = vec![0; block.outputs().len()];
    let mut records = Vec::new();
    let each_clock = steps.iter().flat_map(|step| std::iter::repeat_n(&step.inputs, step.clocks as usize));
    for (clock, inputs) in (1..).zip(each_clock) {
        let outputs = pins.tick(inputs);
        if outputs != last {
            last.copy_from_slice(outputs);
            records.push(Record { clock, outputs: last.clone() });
        }
    }
    records
}

/// `records` without what only a bus's ports did.
fn timed(block: &Entry, design: &Design, mut records: Vec<Record>) -> Vec<Record> {
    let untimed = block.timing(design).untimed;
    for (index, _) in block.outputs().iter().enumerate().filter(|(_, port)| untimed.contains(&port.name)) {
        records.iter_mut().for_each(|record| record.outputs[index] = 0);
    }
    records.dedup_by(|later, earlier| later.outputs == earlier.outputs);
    records.into_iter().skip_while(|record| record.outputs.iter().all(|word| *word == 0)).collect()
}

/// Plays `steps` through the model and through `hardware`.
pub fn compare(block: &Entry, design: &Design, hardware: &Executable, steps: &[Step]) -> Result<Option<Mismatch>> {
    let (predicted, simulated) = (predict(block, design, steps), timed(block, design, hardware.changes(steps)?));
    let agreed = predicted.iter().zip(&simulated).take_while(|(model, hardware)| model == hardware).count();
    let next_changes = [&predicted, &simulated].map(|records| records.get(agreed));
    let Some(clock) = next_changes.iter().flatten().map(|record| record.clock).min() else { return Ok(None) };
    // The side that does not change in this clock still shows the last outputs they agreed on.
    let held = agreed.checked_sub(1).map(|last| &predicted[last]);
    let [model, hardware] = next_changes.map(|record| record.filter(|record| record.clock == clock).or(held));
    let word = |record: Option<&Record>, index: usize| record.map_or(0, |record| record.outputs[index]);
    let ports = block.outputs().into_iter().enumerate();
    Ok(ports
        .map(|(index, port)| Mismatch {
            clock,
            port: port.name,
            model: word(model, index),
            hardware: word(hardware, index),
        })
        .find(|mismatch| mismatch.model != mismatch.hardware))
}
