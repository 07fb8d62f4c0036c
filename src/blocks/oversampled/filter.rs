//! One phase's filter: the Butterworth [`prefilter`] where that takes the conversions, and the sinc² otherwise.

use rust_hdl::prelude::*;

use super::decimator::{self, Decimator};
use crate::blocks::catalogue::Entry;
use crate::blocks::clocked::{Clocked, Pins};
use crate::blocks::prefilter::{self, Outputs, Prefilter};
use crate::fabric::ports::ports;
use crate::fabric::timing::Timing;
use crate::{BlockModel, Design};

/// From a sample's last conversion. It is the same for both filters.
pub const LATENCY: u32 = prefilter::LATENCY;

ports! {
    /// What the block takes with each conversion.
    pub struct Inputs {
        /// The converter's code, two's complement and left-justified.
        conversion: u32 [24],
    }
}

/// The filter as a block, for simulators.
pub fn entry() -> Entry {
    let entry = Entry::of::<Model, Filter>("filter", "The filter of an oversampled core");
    Entry { pins: std::sync::Arc::new(at_pins), ..entry }
}

/// The fewest clocks from one conversion to the next.
pub fn spacing(design: &Design) -> u32 {
    if design.has_prefilter() { LATENCY } else { 1 }
}

fn at_pins(design: &Design) -> Box<dyn Pins> {
    if design.has_prefilter() {
        Box::new(Clocked::<Model>::new(design))
    } else {
        Box::new(decimator::AtPins::new(design))
    }
}

/// The bit-exact model of [`Filter`].
#[derive(Debug, Clone)]
pub struct Model {
    kind: Kind,
    announced: bool,
    outputs: Outputs,
}

#[derive(Debug, Clone)]
enum Kind {
    Butterworth(prefilter::Model),
    Sinc(decimator::Model),
}

impl BlockModel for Model {
    type Inputs = Inputs;
    type Outputs = Outputs;

    fn new(design: &Design) -> Self {
        let kind = match design.has_prefilter() {
            true => Kind::Butterworth(BlockModel::new(design)),
            false => Kind::Sinc(decimator::Model::new(design)),
        };
        Self { kind, announced: false, outputs: Outputs::default() }
    }

    fn timing(_: &Design) -> Timing {
        Timing::uniform(LATENCY)
    }

    #[inline]
    fn step(&mut self, Inputs { conversion }: Inputs) -> Outputs {
        match &mut self.kind {
            Kind::Butterworth(filter) => {
                self.outputs = filter.step(prefilter::Inputs { sample: (conversion >> 8) as i16 });
                self.announced = filter.announced();
            }
            Kind::Sinc(filter) => {
                let sample = filter.step(conversion);
                (self.outputs.filtered, self.announced) = (sample.unwrap_or(self.outputs.filtered), sample.is_some());
            }
        }
        self.outputs
    }

    fn announced(&self) -> bool {
        self.announced
    }
}

#[derive(LogicBlock, Default)]
pub struct Filter {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub conversion: Signal<In, Bits<24>>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub filtered: Signal<Out, Bits<16>>,
    /// There is one of these two.
    butterworth: Vec<Prefilter>,
    sinc: Vec<Decimator>,
}

impl From<&Design> for Filter {
    fn from(design: &Design) -> Self {
        match design.has_prefilter() {
            true => Self { butterworth: vec![design.into()], ..Self::default() },
            false => Self { sinc: vec![design.into()], ..Self::default() },
        }
    }
}

impl Logic for Filter {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.butterworth.len() {
            self.butterworth[i].clock.next = self.clock.val();
            self.butterworth[i].reset.next = self.reset.val();
            self.butterworth[i].in_valid.next = self.in_valid.val();
            self.butterworth[i].sample.next = self.conversion.val().get_bits::<16>(8);
            self.ready.next = self.butterworth[i].ready.val();
            self.overrun.next = self.butterworth[i].overrun.val();
            self.out_valid.next = self.butterworth[i].out_valid.val();
            self.filtered.next = self.butterworth[i].filtered.val();
        }
        for i in 0..self.sinc.len() {
            self.sinc[i].clock.next = self.clock.val();
            self.sinc[i].reset.next = self.reset.val();
            self.sinc[i].in_valid.next = self.in_valid.val();
            self.sinc[i].conversion.next = self.conversion.val();
            self.ready.next = self.sinc[i].ready.val();
            self.overrun.next = self.sinc[i].overrun.val();
            self.out_valid.next = self.sinc[i].out_valid.val();
            self.filtered.next = self.sinc[i].filtered.val();
        }
    }
}
