use fixed::types::{I2F14, I16F0};

use super::{Inputs, LATENCY, Outputs, Params};
use crate::Design;
use crate::blocks::clocked::BlockModel;
use crate::blocks::setting;
use crate::fabric::timing::Timing;

/// The bit-exact model of [`Conditioning`](super::Conditioning).
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    hold_left: u16,
}

impl Model {
    pub(crate) fn set(&mut self, index: u8, value: u32) {
        if index == setting::GAIN {
            self.params.gain = I2F14::from_bits(value as i16);
        }
    }
}

impl BlockModel for Model {
    type Inputs = Inputs;
    type Outputs = Outputs;

    fn new(design: &Design) -> Self {
        Self { params: design.conditioning, hold_left: 0 }
    }

    fn timing(_: &Design) -> Timing {
        Timing::uniform(LATENCY)
    }

    #[inline(always)]
    fn step(&mut self, Inputs { sample, offset }: Inputs) -> Outputs {
        let exact = I16F0::from_bits(sample).wide_mul(self.params.gain).to_num::<i32>() - i32::from(offset);
        let voltage = num_traits::clamp(exact, i16::MIN.into(), i16::MAX.into());
        let at_limit = sample == i16::MIN || sample >= self.params.top_code || voltage != exact;
        let clipped = at_limit || self.hold_left > 0;
        self.hold_left = if at_limit { self.params.hold } else { self.hold_left.saturating_sub(1) };
        Outputs { voltage: voltage as i16, clipped }
    }
}
