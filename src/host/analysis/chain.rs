//! A design's whole path in the model, one conversion at a time.

use super::cores::quantise;
use crate::blocks::oversampled::filter;
use crate::blocks::three_phase;
use crate::{BlockModel, Design, Model};

#[derive(Clone)]
enum AnyCore {
    SinglePhase(Box<Model>),
    ThreePhase(Box<three_phase::Model>),
}

/// What a core says of the supply as a whole.
#[derive(Debug, Clone, Copy)]
pub struct Judgement {
    pub sag: bool,
    pub swell: bool,
    pub hz: Option<f64>,
}

/// The converter, the prefilters if there are any, and the design's own core. Unlike a simulator, it can be copied.
#[derive(Clone)]
pub struct Chain {
    prefilters: Vec<filter::Model>,
    core: AnyCore,
}

impl Chain {
    pub fn new(design: &Design) -> Self {
        let filtered = if design.is_filtered() { design.phases() } else { 0 };
        Self { prefilters: vec![BlockModel::new(design); filtered], ..Self::unfiltered(design) }
    }

    /// Without prefilters, so that it takes volts at the core's own rate.
    pub fn unfiltered(design: &Design) -> Self {
        let core = match design.phases() {
            1 => AnyCore::SinglePhase(Box::new(Model::new(design))),
            _ => AnyCore::ThreePhase(Box::new(three_phase::Model::new(design))),
        };
        Self { prefilters: Vec::new(), core }
    }

    /// Takes one conversion of each phase, and gives a judgement if that completes a sample.
    pub fn step(&mut self, design: &Design, volts: &[f64]) -> Option<Judgement> {
        let mut codes = quantise(design, volts);
        for (phase, prefilter) in self.prefilters.iter_mut().enumerate() {
            codes[phase] =
                prefilter.step(filter::Inputs { conversion: design.conversion(phase, volts[phase]) }).filtered;
        }
        if !self.prefilters.iter().all(BlockModel::announced) {
            return None;
        }
        Some(match &mut self.core {
            AnyCore::SinglePhase(core) => {
                let r = Model::step(core, codes[0]);
                Judgement { sag: r.sag, swell: r.swell, hz: r.frequency_valid.then(|| r.frequency.to_num()) }
            }
            AnyCore::ThreePhase(core) => {
                let r = three_phase::Model::step(core, codes);
                Judgement { sag: r.sag, swell: r.swell, hz: r.frequency_valid.then(|| r.frequency.to_num()) }
            }
        })
    }
}
