//! The delta-square comparator on the conversions themselves, one in every clock.
//!
//! Its bound is twice the largest second difference of the last two cycles, plus two converter steps. The core's is 1.5
//! times, but a million tries a second need more room over the noise. A warning lasts as long as one of the core's.

use rust_hdl::prelude::*;

use crate::Design;
use crate::fabric::hdl::{Param, param};

/// The clock on which a conversion's warning is in place.
pub const LATENCY: u32 = 4;

#[derive(Debug, Clone, Copy)]
struct Params {
    margin: i32,
    /// Conversions in a learning block, and in a sample.
    block: u32,
    hold: u32,
}

impl Params {
    fn new(design: &Design) -> Self {
        let hold = design.settings().sampling.oversampling;
        Self { margin: 2 * i32::from(design.scale.step), block: design.scale.samples(2.0) * hold, hold }
    }
}

/// The bit-exact model of [`Lookout`].
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    earlier: [i32; 2],
    position: u32,
    largest: i32,
    bound: Option<i32>,
    fired_in_block: bool,
    last_block_quiet: bool,
    holding: u32,
}

impl Model {
    pub fn new(design: &Design) -> Self {
        Self {
            params: Params::new(design),
            earlier: [0; 2],
            position: 0,
            largest: 0,
            bound: None,
            fired_in_block: false,
            last_block_quiet: false,
            holding: 0,
        }
    }

    /// Takes a conversion's top 16 bits, and gives the warning.
    #[inline]
    pub fn step(&mut self, code: i16) -> bool {
        let difference = i32::from(code) - 2 * self.earlier[0] + self.earlier[1];
        self.earlier = [code.into(), self.earlier[0]];
        let magnitude = difference.max(!difference);
        let fired = self.bound.is_some_and(|bound| magnitude > bound);
        if self.position + 1 == self.params.block {
            (self.bound, self.last_block_quiet) = (Some(2 * self.largest + self.params.margin), !self.fired_in_block);
            (self.position, self.largest, self.fired_in_block) = (0, 0, false);
        } else {
            // Neither the jump from reset nor a lone step may raise the bound. Noise that lasts into a second block must.
            if (self.bound.is_some() || self.position >= 2) && !(fired && self.last_block_quiet) {
                self.largest = self.largest.max(magnitude);
            }
            self.position += 1;
            self.fired_in_block |= fired;
        }
        self.holding = if fired { self.params.hold } else { self.holding.saturating_sub(1) };
        self.holding > 0
    }
}

#[derive(LogicBlock, Default)]
pub struct Lookout {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub code: Signal<In, Bits<16>>,
    pub warning: Signal<Out, Bit>,
    margin: Param<Bits<18>>,
    last_position: Param<Bits<17>>,
    hold: Param<Bits<10>>,
    /// Bit i is set if a conversion came i + 1 clocks ago.
    stages: DFF<Bits<3>>,
    wide: Signal<Local, Bits<18>>,
    previous: DFF<Bits<18>>,
    first: DFF<Bits<18>>,
    first_before: DFF<Bits<18>>,
    second: DFF<Bits<18>>,
    magnitude: DFF<Bits<18>>,
    fired: Signal<Local, Bit>,
    position: DFF<Bits<17>>,
    largest: DFF<Bits<18>>,
    bound: DFF<Bits<19>>,
    armed: DFF<Bit>,
    /// Two conversions have come, so a second difference means something.
    primed: DFF<Bit>,
    fired_in_block: DFF<Bit>,
    last_block_quiet: DFF<Bit>,
    holding: DFF<Bits<10>>,
    warned: DFF<Bit>,
}

impl From<&Design> for Lookout {
    fn from(design: &Design) -> Self {
        let params = Params::new(design);
        Self {
            margin: param(params.margin),
            last_position: param(params.block - 1),
            hold: param(params.hold - 1),
            ..Self::default()
        }
    }
}

impl Logic for Lookout {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, stages, previous, first, first_before, second, magnitude, position, largest, bound);
        dff_setup!(self, clock, armed, primed, fired_in_block, last_block_quiet, holding, warned);
        self.warning.next = self.warned.q.val();
        self.stages.d.next = (self.stages.q.val() << 1) | bit_cast::<3, 1>(self.in_valid.val().into());
        self.wide.next = bit_cast::<18, 16>(self.code.val());
        if self.code.val().get_bit(15) {
            self.wide.next = bit_cast::<18, 16>(self.code.val()) | 0x3_0000;
        }
        if self.in_valid.val() {
            self.previous.d.next = self.wide.val();
            self.first.d.next = self.wide.val() - self.previous.q.val();
            self.first_before.d.next = self.first.q.val();
        }
        self.second.d.next = self.first.q.val() - self.first_before.q.val();
        self.magnitude.d.next = self.second.q.val();
        if self.second.q.val().get_bit(17) {
            self.magnitude.d.next = !self.second.q.val();
        }

        self.fired.next = self.armed.q.val() & (bit_cast::<19, 18>(self.magnitude.q.val()) > self.bound.q.val());
        if self.stages.q.val().get_bit(2) {
            self.position.d.next = self.position.q.val() + 1;
            self.primed.d.next = self.primed.q.val() | self.position.q.val().get_bit(0);
            self.fired_in_block.d.next = self.fired_in_block.q.val() | self.fired.val();
            if self.position.q.val() == self.last_position.val() {
                self.bound.d.next =
                    (bit_cast::<19, 18>(self.largest.q.val()) << 1) + bit_cast::<19, 18>(self.margin.val());
                self.last_block_quiet.d.next = !self.fired_in_block.q.val();
                self.armed.d.next = true;
                self.position.d.next = 0.into();
                self.largest.d.next = 0.into();
                self.fired_in_block.d.next = false;
            } else if self.primed.q.val()
                & !(self.fired.val() & self.last_block_quiet.q.val())
                & (self.magnitude.q.val() > self.largest.q.val())
            {
                self.largest.d.next = self.magnitude.q.val();
            }
            self.warned.d.next = self.fired.val() | self.holding.q.val().any();
            if self.fired.val() {
                self.holding.d.next = self.hold.val();
            } else if self.holding.q.val().any() {
                self.holding.d.next = self.holding.q.val() - 1;
            }
        }

        if self.reset.val() {
            self.stages.d.next = 0.into();
            self.position.d.next = 0.into();
            self.largest.d.next = 0.into();
            self.armed.d.next = false;
            self.primed.d.next = false;
            self.fired_in_block.d.next = false;
            self.holding.d.next = 0.into();
            self.warned.d.next = false;
        }
    }
}
