//! The meter, run as the model, as the Verilog in Verilator, or as both at once.

use std::collections::VecDeque;

use anyhow::{Context, Result, bail, ensure};

use crate::Design;
use crate::blocks::catalogue;
use crate::blocks::quality::{Inputs, Model, Outputs, ResultWord};
use crate::fabric::ports::Ports;
use crate::fabric::timing::CONTROL_OUTPUTS;
use crate::host::analysis::engine::Engine;
use crate::host::sim::{Executable, Level, Simulator};

/// The hardware keeps up with its samples, so it is never further behind than two of the longest intervals.
const LONGEST_BACKLOG_S: f64 = 0.5;

pub struct Meter {
    /// The model after reset, and as it is.
    model: Option<[Model; 2]>,
    simulator: Option<Simulator>,
    backlog_samples: u32,
    /// The model's words that the Verilog has yet to give.
    expected: VecDeque<ResultWord>,
}

impl Meter {
    pub fn new(design: &Design, engine: Engine) -> Result<Self> {
        let block = catalogue::find("quality").context("there is no Verilog for the quality meter")?;
        let simulate = || Executable::build(&block, design, Level::Rtl)?.watch();
        Ok(Self {
            model: (engine != Engine::Verilator).then(|| Model::new(design)).map(|model| [model.clone(), model]),
            simulator: (engine != Engine::Model).then(simulate).transpose()?,
            backlog_samples: (LONGEST_BACKLOG_S * design.sample_rate_hz()) as u32,
            expected: VecDeque::new(),
        })
    }

    pub fn reset(&mut self) {
        self.model.iter_mut().for_each(|[fresh, model]| model.clone_from(fresh));
        self.simulator.iter_mut().for_each(Simulator::reset);
    }

    /// The words that come while `inputs` are taken. The Verilog gives them late, unless it may `catch_up`.
    pub fn play(&mut self, inputs: &[Inputs], catch_up: bool) -> Result<Vec<ResultWord>> {
        let mut modelled = Vec::new();
        if let Some([_, model]) = &mut self.model {
            inputs.iter().for_each(|inputs| modelled.extend_from_slice(model.step(*inputs)));
        }
        let Some(simulator) = &mut self.simulator else { return Ok(modelled) };
        let idle_clocks = if catch_up { self.backlog_samples * simulator.spacing } else { 0 };
        let records = simulator.records(inputs, idle_clocks)?;
        let outputs = records.iter().map(|record| Outputs::from_words(&record.outputs[CONTROL_OUTPUTS.len()..]));
        let word = |outputs: Outputs| ResultWord { address: outputs.result_address, value: outputs.result };
        let simulated: Vec<_> = outputs.filter(|outputs| outputs.result_valid).map(word).collect();
        if self.model.is_some() {
            self.expected.extend(modelled);
            compare(&mut self.expected, &simulated, catch_up)?;
        }
        Ok(simulated)
    }

    pub fn finish(self) -> Result<()> {
        self.simulator.map_or(Ok(()), Simulator::finish)
    }
}

fn compare(expected: &mut VecDeque<ResultWord>, simulated: &[ResultWord], has_caught_up: bool) -> Result<()> {
    let describe = |word: &ResultWord| format!("{:#x} at address {}", word.value, word.address);
    for verilog in simulated {
        let model = expected.pop_front();
        if model != Some(*verilog) {
            let (verilog, model) = (describe(verilog), model.as_ref().map_or("nothing".into(), describe));
            bail!("the check failed: the meter gives {verilog} in the Verilog but {model} in the model");
        }
    }
    let missing = expected.len();
    ensure!(
        !has_caught_up || missing == 0,
        "the check failed: the meter's Verilog lacks {missing} of the model's words"
    );
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_check_fails_on_a_wrong_an_extra_or_a_missing_word() {
        let [one, two] = [1, 2].map(|value| ResultWord { address: 7, value });
        let error = |model: &[ResultWord], verilog: &[ResultWord], has_caught_up| {
            compare(&mut model.iter().copied().collect(), verilog, has_caught_up).err().map(|error| error.to_string())
        };
        assert_eq!(error(&[one, two], &[one], false), None);
        assert!(error(&[one, two], &[one], true).unwrap().contains("lacks 1 of"));
        assert!(error(&[one], &[two], false).unwrap().contains("0x2 at address 7 in the Verilog but 0x1"));
        assert!(error(&[], &[two], false).unwrap().contains("but nothing"));
    }
}
