//! Every block that can be generated alone, behind one type.

use std::sync::{Arc, LazyLock};

use rust_hdl::prelude::Block;

use crate::blocks::clocked::{BlockModel, Clocked, Pins};
use crate::blocks::*;
use crate::fabric::hdl::Part;
use crate::fabric::ports::{Port, Ports};
use crate::fabric::timing::{CONTROL_INPUTS, CONTROL_OUTPUTS, Timing};
use crate::{Design, Error};

/// What an entry makes of a design.
pub(crate) type Maker<T> = Arc<dyn Fn(&Design) -> T + Send + Sync>;

/// A block's hardware and model. One that wraps another is made at run time, from that one's entry.
#[derive(Clone)]
pub struct Entry {
    /// The name for `--block`.
    pub name: &'static str,
    pub purpose: &'static str,
    pub(crate) data_inputs: Vec<Port>,
    pub(crate) data_outputs: Vec<Port>,
    pub(crate) hardware: Maker<Result<Part, Error>>,
    pub(crate) timing: Maker<Timing>,
    pub(crate) pins: Maker<Box<dyn Pins>>,
}

/// The blocks, in the order that a sample meets them.
pub static BLOCKS: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    vec![
        Entry::of::<prefilter::Model, prefilter::Prefilter>(
            "prefilter",
            "Butterworth filter for an oversampled converter",
        ),
        Entry::of::<conditioning::Model, conditioning::Conditioning>(
            "conditioning",
            "Gain, offset removal and clipping flag",
        ),
        Entry::of::<delta_square::Model, delta_square::DeltaSquare>(
            "delta-square",
            "Delta-square disturbance comparator",
        ),
        Entry::of::<mean_abs::Model, mean_abs::MeanAbs>("mean-abs", "Accumulate-subtract mean-absolute RMS"),
        Entry::of::<period::Model, period::Period>("period", "Period and offset tracker"),
        Entry::of::<true_rms::Model, true_rms::TrueRms>("true-rms", "True RMS over a fractional window"),
        Entry::of::<pll::Model, pll::Pll>("pll", "Single-phase PLL with an all-pass quadrature signal"),
        Entry::of::<verdict::Model, verdict::Verdict>("verdict", "Sag and swell verdicts, and the peak after a step"),
        Entry::of::<dft::Model, dft::Dft>("dft", "CORDIC-based three-bin DFT"),
        Entry::of::<events::Model, events::Events>("events", "IEC 61000-4-30 dips, swells and interruptions"),
        Entry::of::<protection::Model, protection::Protection>(
            "protection",
            "Voltage and frequency trips, and the permit",
        ),
        Entry::of::<monitor::Model, monitor::Monitor>("monitor", "Grid-voltage monitor core"),
        Entry::of::<three_phase::Model, three_phase::ThreePhase>(
            "three-phase",
            "Three-phase grid-voltage monitor core",
        ),
        quality::alone(),
    ]
});

/// The block called `name`.
pub fn find(name: &str) -> Option<Entry> {
    BLOCKS.iter().find(|entry| entry.name == name).cloned()
}

/// The core for `design`'s number of phases.
pub fn core(design: &Design) -> Entry {
    find(if design.phases() == 3 { "three-phase" } else { "monitor" }).expect("both cores are listed")
}

impl Entry {
    pub(crate) fn of<M: BlockModel, H: Block + for<'a> From<&'a Design>>(
        name: &'static str,
        purpose: &'static str,
    ) -> Self {
        Self {
            name,
            purpose,
            data_inputs: M::Inputs::PORTS.into(),
            data_outputs: M::Outputs::PORTS.into(),
            hardware: Arc::new(|design| Ok(Part::of(H::from(design)))),
            timing: Arc::new(M::timing),
            pins: Arc::new(|design| Box::new(Clocked::<M>::new(design))),
        }
    }

    /// The Verilog module's name: the design's for its own core, with the block's after it otherwise.
    pub fn module(&self, design: &Design) -> String {
        match self.name {
            block if block == core(design).name => design.settings().name.clone(),
            block => format!("{}_{}", design.settings().name, block.replace('-', "_")),
        }
    }

    pub fn verilog(&self, design: &Design) -> Result<String, Error> {
        (self.hardware)(design)?.verilog(&self.module(design))
    }

    pub fn timing(&self, design: &Design) -> Timing {
        (self.timing)(design)
    }

    /// The cycle-accurate model, at power-up.
    pub fn pins(&self, design: &Design) -> Box<dyn Pins> {
        (self.pins)(design)
    }

    /// Every input but `clock`.
    pub fn inputs(&self) -> Vec<Port> {
        [&CONTROL_INPUTS, &self.data_inputs[..]].concat()
    }

    pub fn outputs(&self) -> Vec<Port> {
        [&CONTROL_OUTPUTS, &self.data_outputs[..]].concat()
    }
}
