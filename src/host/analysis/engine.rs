//! The converter and the core, run as the model, as the Verilog in Verilator, or as both at once.

use std::ops::Range;
use std::path::Path;

use anyhow::{Result, bail, ensure};

use super::Played;
use super::cores::{Core, quantise};
use crate::Design;
use crate::blocks::catalogue::{self, Entry};
use crate::blocks::clocked::BlockModel;
use crate::blocks::oversampled::filter;
use crate::fabric::ports::Ports;
use crate::host::recording::Block;
use crate::host::sim::{Executable, Level, Simulator, Vcd};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Engine {
    Model,
    Verilator,
    /// Both, with an error at the first difference in any port.
    Checked,
}

/// A waveform file of the core's signals.
pub struct Dump<'a> {
    pub path: &'a Path,
    /// In seconds from the first sample.
    pub span: Range<f64>,
}

/// One block in the engines that were asked for.
pub struct Stage<M: BlockModel> {
    model: Option<M>,
    simulator: Option<Simulator>,
    outputs: Vec<M::Outputs>,
}

impl<M: BlockModel> Stage<M> {
    pub fn new(model: Option<M>, simulator: Option<Simulator>) -> Self {
        Self { model, simulator, outputs: Vec::new() }
    }

    fn build(block: Entry, design: &Design, engine: Engine, dump: Option<&Dump>) -> Result<Self> {
        let model = (engine != Engine::Verilator).then(|| M::new(design));
        let simulator = (engine != Engine::Model).then(|| simulate(block, design, dump)).transpose()?;
        Ok(Self::new(model, simulator))
    }

    fn reset(&mut self, design: &Design) {
        self.model.iter_mut().for_each(|model| *model = M::new(design));
        self.simulator.iter_mut().for_each(Simulator::reset);
    }

    /// The outputs that `inputs` cause. `time_of` an output's index places a difference between the engines.
    pub fn play(&mut self, inputs: &[M::Inputs], time_of: impl Fn(usize) -> f64) -> Result<&[M::Outputs]> {
        self.outputs.clear();
        if let Some(model) = &mut self.model {
            for &input in inputs {
                let output = model.step(input);
                self.outputs.extend(model.announced().then_some(output));
            }
        }
        if let Some(simulator) = &mut self.simulator {
            let simulated = simulator.samples(inputs)?;
            if self.model.is_some() {
                compare(&self.outputs, &simulated, time_of)?;
            }
            self.outputs = simulated;
        }
        Ok(&self.outputs)
    }

    fn finish(self) -> Result<()> {
        self.simulator.map_or(Ok(()), Simulator::finish)
    }
}

fn simulate(block: Entry, design: &Design, dump: Option<&Dump>) -> Result<Simulator> {
    let Some(Dump { path, span }) = dump else {
        return Executable::build(&block, design, Level::Rtl)?.start(None);
    };
    // Samples come at their true spacing, so that the file's time follows the recording's.
    let spacing = (design.settings().sampling.clock_hz / design.sample_rate_hz()).round();
    let clock_hz = spacing * design.sample_rate_hz();
    let clock = |seconds: f64| u64::from(block.timing(design).boot).saturating_add((seconds * clock_hz) as u64);
    let vcd = Vcd { path: path.into(), first_clock: clock(span.start), last_clock: clock(span.end), clock_hz };
    let mut simulator = Executable::build(&block, design, Level::TracedRtl)?.start(Some(&vcd))?;
    simulator.spacing = spacing as u32;
    Ok(simulator)
}

fn compare<O: Ports>(model: &[O], verilog: &[O], time_of: impl Fn(usize) -> f64) -> Result<()> {
    for (index, (model, verilog)) in model.iter().zip(verilog).enumerate() {
        let mut words = O::PORTS.iter().zip(model.to_words()).zip(verilog.to_words());
        if let Some(((port, model), verilog)) = words.find(|((_, model), verilog)| model != verilog) {
            let (time_s, port) = (time_of(index), port.name);
            bail!(
                "the check failed at {time_s:.6} s: `{port}` is {verilog:#x} in the Verilog but {model:#x} in the model"
            );
        }
    }
    let (model, verilog) = (model.len(), verilog.len());
    ensure!(model == verilog, "the check failed: the Verilog gave {verilog} results where the model gave {model}");
    Ok(())
}

/// What the converter gives for a [`Block`].
pub struct Conversions {
    starts_segment: bool,
    start_s: f64,
    /// One of each phase in turn: for the core, or else for its filters.
    codes: Vec<i16>,
    unfiltered: Vec<filter::Inputs>,
}

impl Conversions {
    /// Takes volts at the design's conversion rate.
    pub fn new(design: &Design, block: &Block) -> Self {
        let (phases, mut codes, mut unfiltered) = (design.phases(), Vec::new(), Vec::new());
        if design.is_filtered() {
            let each = block.volts.iter().zip((0..phases).cycle());
            unfiltered
                .extend(each.map(|(volts, phase)| filter::Inputs { conversion: design.conversion(phase, *volts) }));
        } else {
            codes.reserve(block.volts.len());
            for volts in block.volts.chunks_exact(phases) {
                codes.extend(quantise(design, volts).into_iter().take(phases));
            }
        }
        Self { starts_segment: block.starts_segment, start_s: block.start_s, codes, unfiltered }
    }
}

/// What lies between the converter and a block: the prefilters, and the count of samples.
pub struct FrontEnd {
    design: Design,
    /// One for each phase, if the converter is oversampled.
    prefilters: Vec<Stage<filter::Model>>,
    filtered: Vec<i16>,
    /// The time of the segment's first sample, and the samples since.
    segment: (f64, u64),
}

impl FrontEnd {
    pub fn new(design: &Design, engine: Engine) -> Result<Self> {
        let filtered = if design.is_filtered() { design.phases() } else { 0 };
        Ok(Self {
            design: design.clone(),
            prefilters: (0..filtered)
                .map(|_| Stage::build(filter::entry(), design, engine, None))
                .collect::<Result<_>>()?,
            filtered: Vec::new(),
            segment: (0.0, 0),
        })
    }

    /// The time of the first sample that `block` completes, and their codes, with one of each phase in turn.
    pub fn samples<'a>(&'a mut self, block: &'a Conversions) -> Result<(f64, &'a [i16])> {
        let (rate_hz, phases) = (self.design.sample_rate_hz(), self.design.phases());
        if block.starts_segment {
            self.prefilters.iter_mut().for_each(|prefilter| prefilter.reset(&self.design));
            // A sample has the time of the last conversion in it.
            self.segment = (block.start_s + (1.0 / rate_hz - 1.0 / self.design.conversion_rate_hz()), 0);
        }
        let start_s = self.segment.0 + self.segment.1 as f64 / rate_hz;
        for (phase, prefilter) in self.prefilters.iter_mut().enumerate() {
            let conversions = block.unfiltered.chunks_exact(phases).map(|each| each[phase]);
            let outputs = prefilter.play(&conversions.collect::<Vec<_>>(), |index| start_s + index as f64 / rate_hz)?;
            self.filtered.resize(phases * outputs.len(), 0);
            let frames = self.filtered.chunks_exact_mut(phases);
            frames.zip(outputs).for_each(|(codes, output)| codes[phase] = output.filtered);
        }
        let codes = if self.prefilters.is_empty() { &block.codes } else { &self.filtered };
        self.segment.1 += (codes.len() / phases) as u64;
        Ok((start_s, codes))
    }

    pub fn finish(self) -> Result<()> {
        self.prefilters.into_iter().try_for_each(Stage::finish)
    }
}

/// Turns conversions into readings. `C` is the design's own core.
pub struct Player<C: Core> {
    design: Design,
    front_end: FrontEnd,
    core: Stage<C>,
}

impl<C: Core> Player<C> {
    pub fn new(design: &Design, engine: Engine, dump: Option<&Dump>) -> Result<Self> {
        Ok(Self {
            design: design.clone(),
            front_end: FrontEnd::new(design, engine)?,
            core: Stage::build(catalogue::core(design), design, engine, dump)?,
        })
    }

    pub fn play(&mut self, block: &Conversions) -> Result<Played<'_, C::Outputs>> {
        if block.starts_segment {
            self.core.reset(&self.design);
        }
        let (rate_hz, (start_s, codes)) = (self.design.sample_rate_hz(), self.front_end.samples(block)?);
        let inputs: Vec<_> = codes.chunks_exact(self.design.phases()).map(C::inputs).collect();
        let readings = self.core.play(&inputs, |index| start_s + index as f64 / rate_hz)?;
        Ok(Played { restarted: block.starts_segment, start_s, rate_hz, readings })
    }

    /// Ends the simulations, which completes the waveform file.
    pub fn finish(self) -> Result<()> {
        self.front_end.finish()?;
        self.core.finish()
    }
}
