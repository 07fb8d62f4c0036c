use super::{FLAG_LATENCY, Inputs, LATENCY, Outputs, Params};
use crate::Design;
use crate::blocks::clocked::BlockModel;
use crate::fabric::timing::Timing;

/// The bit-exact model of [`DeltaSquare`](super::DeltaSquare).
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    previous: i32,
    /// The first difference that an undisturbed sine would have next.
    expected: i32,
    /// Samples seen, up to the two that a second difference needs.
    seen: u8,
    position: u16,
    largest: i32,
    /// 1.5 times the last block's largest difference.
    learned: i32,
    has_learned: bool,
    fired_in_block: bool,
    last_block_quiet: bool,
}

impl BlockModel for Model {
    type Inputs = Inputs;
    type Outputs = Outputs;

    fn new(design: &Design) -> Self {
        Self::with_gain(design, design.settings().sampling.gain)
    }

    fn timing(_: &Design) -> Timing {
        Timing::uniform(LATENCY).with("disturbance", FLAG_LATENCY).with("armed", FLAG_LATENCY)
    }

    #[inline(always)]
    fn step(&mut self, Inputs { sample }: Inputs) -> Outputs {
        let params = self.params;
        let first = i32::from(sample) - self.previous;
        let difference = first - self.expected - 1;
        self.previous = sample.into();
        if params.second_order {
            // Inverting gives −v − 1; the one is the one taken off the difference.
            self.expected = first + if params.learned { !self.previous >> params.curvature_shift } else { 0 };
        }
        if self.seen < 2 {
            self.seen += 1;
            return Outputs::default();
        }
        // Ones' complement: within a count of the true magnitude, for an adder less.
        let magnitude = if difference < 0 { !difference } else { difference };
        let armed = self.has_learned || !params.learned;
        let disturbance = armed && magnitude > (self.learned + i32::from(params.margin)).min(u16::MAX.into());
        if params.learned {
            self.learn(magnitude, disturbance);
        }
        Outputs { disturbance, armed }
    }
}

impl Model {
    pub(crate) fn with_gain(design: &Design, gain: f64) -> Self {
        Self {
            params: Params::new(design, gain),
            previous: 0,
            expected: 0,
            seen: 0,
            position: 0,
            largest: 0,
            learned: 0,
            has_learned: false,
            fired_in_block: false,
            last_block_quiet: false,
        }
    }

    #[inline]
    fn learn(&mut self, magnitude: i32, disturbance: bool) {
        // The last sample of a block only closes it.
        if self.position == self.params.block - 1 {
            self.learned = self.largest + self.largest / 2;
            self.last_block_quiet = !self.fired_in_block;
            (self.position, self.largest, self.has_learned, self.fired_in_block) = (0, 0, true, false);
            return;
        }
        self.position += 1;
        self.fired_in_block |= disturbance;
        // A lone step must not raise the bound and hide the next one; noise that lasts into a second block must.
        if !(disturbance && self.last_block_quiet) && magnitude <= i32::from(u16::MAX) {
            self.largest = self.largest.max(magnitude);
        }
    }
}
