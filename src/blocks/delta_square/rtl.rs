use rust_hdl::prelude::*;

use crate::Design;
use crate::fabric::hdl::leaves::ArithmeticShift;
use crate::fabric::hdl::{Gate, Param, param};

/// The delta-square comparator in hardware. Its data ports are [`Inputs`](super::Inputs) and
/// [`Outputs`](super::Outputs).
#[derive(LogicBlock, Default)]
#[allow(missing_docs)]
pub struct DeltaSquare {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub sample: Signal<In, Bits<16>>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub disturbance: Signal<Out, Bit>,
    pub armed: Signal<Out, Bit>,
    /// Only a core with a bus has it.
    pub(crate) sixty: Vec<Signal<In, Bit>>,
    second_order: Param<Bit>,
    learns: Param<Bit>,
    curvature_shifts: [Param<Bits<5>>; 2],
    /// The margin plus one, which turns "greater than" into a carry.
    margin: Param<Bits<17>>,
    last_positions: [Param<Bits<10>>; 2],
    last_position: Signal<Local, Bits<10>>,
    gate: Gate,
    /// Bit i is high in clock i + 1.
    stage: DFF<Bits<4>>,
    /// Fills with ones as the first samples arrive.
    seen: DFF<Bits<3>>,
    // What is subtracted is stored inverted, because an iCE40 carry chain cannot invert its operands.
    /// The last sample in offset binary, inverted.
    not_previous: DFF<Bits<16>>,
    /// The first difference plus 65,535.
    first: DFF<Bits<17>>,
    curvature: ArithmeticShift<19, 5>,
    /// The next `first` of an undisturbed sine, inverted.
    not_expected: DFF<Bits<19>>,
    difference: DFF<Bits<19>>,
    not_magnitude: DFF<Bits<16>>,
    /// The magnitude does not fit 16 bits.
    huge: DFF<Bit>,
    largest: DFF<Bits<16>>,
    learned: DFF<Bits<17>>,
    bound: Signal<Local, Bits<17>>,
    /// The top bit of each is set when the magnitude is the smaller.
    against_bound: Signal<Local, Bits<18>>,
    against_largest: Signal<Local, Bits<17>>,
    is_largest: DFF<Bit>,
    position: DFF<Bits<10>>,
    has_learned: DFF<Bit>,
    fired_in_block: DFF<Bit>,
    last_block_quiet: DFF<Bit>,
    can_fire: Signal<Local, Bit>,
    flag: DFF<Bit>,
    is_armed: DFF<Bit>,
}

impl From<&Design> for DeltaSquare {
    fn from(design: &Design) -> Self {
        Self::with_gain(design, design.settings().sampling.gain)
    }
}

impl DeltaSquare {
    pub(crate) fn with_gain(design: &Design, gain: f64) -> Self {
        let each @ [params, _] = design.for_each_grid(|design| super::Params::new(design, gain));
        Self {
            second_order: Param::new(params.second_order),
            learns: Param::new(params.learned),
            // Three more, because the sample enters the shifter left-justified in 19 bits.
            curvature_shifts: each.map(|params| param(params.curvature_shift + 3)),
            margin: param(params.margin + 1),
            last_positions: each.map(|params| param(params.block - 1)),
            sixty: design.bus_ports(),
            ..Self::default()
        }
    }
}

impl Logic for DeltaSquare {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, stage, seen, not_previous, first, not_expected, difference, not_magnitude, huge);
        dff_setup!(self, clock, largest, learned, is_largest, position, has_learned, fired_in_block, last_block_quiet);
        dff_setup!(self, clock, flag, is_armed);
        clock!(self, clock, gate);
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = false;
        self.gate.finish.next = self.stage.q.val().get_bit(3);
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.disturbance.next = self.flag.q.val();
        self.armed.next = self.is_armed.q.val();
        self.stage.d.next = (self.stage.q.val() << 1) | (bits::<4>(0) + self.gate.accept.val());

        // Clock 0: the first difference.
        self.first.d.next =
            bit_cast::<17, 16>(self.sample.val() ^ 0x8000) + bit_cast::<17, 16>(self.not_previous.q.val());
        if self.gate.accept.val() {
            self.not_previous.d.next = self.sample.val() ^ 0x7fff;
            self.seen.d.next = (self.seen.q.val() << 1) | 1;
        }

        // Clock 1: the second difference.
        self.curvature.value.next = 0.into();
        if self.learns.val() {
            self.curvature.value.next = bit_cast::<19, 16>(self.not_previous.q.val() ^ 0x8000) << 3;
        }
        self.curvature.amount.next = self.curvature_shifts[0].val();
        self.last_position.next = self.last_positions[0].val();
        for i in 0..self.sixty.len() {
            if self.sixty[i].val() {
                self.curvature.amount.next = self.curvature_shifts[1].val();
                self.last_position.next = self.last_positions[1].val();
            }
        }
        if self.second_order.val() {
            self.difference.d.next = bit_cast::<19, 17>(self.first.q.val()) + self.not_expected.q.val();
            if self.stage.q.val().get_bit(0) {
                self.not_expected.d.next = !(bit_cast::<19, 17>(self.first.q.val()) + self.curvature.shifted.val());
            }
        } else {
            self.difference.d.next = bit_cast::<19, 17>(self.first.q.val()) - 0x1_0000;
        }

        // Clock 2: its magnitude.
        if self.stage.q.val().get_bit(1) {
            self.not_magnitude.d.next = !self.difference.q.val().get_bits::<16>(0);
            self.huge.d.next = self.difference.q.val().get_bits::<2>(16).any();
            if self.difference.q.val().get_bit(18) {
                self.not_magnitude.d.next = self.difference.q.val().get_bits::<16>(0);
                self.huge.d.next = !self.difference.q.val().get_bits::<2>(16).all();
            }
        }

        // Clock 3: the comparisons.
        self.bound.next = self.learned.q.val() + self.margin.val();
        self.against_bound.next = bit_cast::<18, 17>(self.bound.val()) + bit_cast::<18, 16>(self.not_magnitude.q.val());
        self.against_largest.next =
            bit_cast::<17, 16>(self.largest.q.val()) + bit_cast::<17, 16>(self.not_magnitude.q.val());
        self.is_largest.d.next = !self.against_largest.val().get_bit(16) & !self.huge.q.val();
        self.can_fire.next = self.seen.q.val().get_bit(2) & (self.has_learned.q.val() | !self.learns.val());
        if self.stage.q.val().get_bit(2) {
            self.is_armed.d.next = self.can_fire.val();
            self.flag.d.next =
                self.can_fire.val() & (self.huge.q.val() | !self.against_bound.val().get_bits::<2>(16).any());
        }

        // Clock 4: learning.
        if self.stage.q.val().get_bit(3) & self.seen.q.val().get_bit(2) & self.learns.val() {
            if self.position.q.val() == self.last_position.val() {
                self.learned.d.next =
                    bit_cast::<17, 16>(self.largest.q.val()) + bit_cast::<17, 16>(self.largest.q.val() >> 1);
                self.last_block_quiet.d.next = !self.fired_in_block.q.val();
                self.position.d.next = 0.into();
                self.largest.d.next = 0.into();
                self.has_learned.d.next = true;
                self.fired_in_block.d.next = false;
            } else {
                self.position.d.next = self.position.q.val() + 1;
                self.fired_in_block.d.next = self.fired_in_block.q.val() | self.flag.q.val();
                if self.is_largest.q.val() & !(self.flag.q.val() & self.last_block_quiet.q.val()) {
                    self.largest.d.next = !self.not_magnitude.q.val();
                }
            }
        }

        // The differences need no reset: the first two samples flush them.
        if self.reset.val() {
            self.stage.d.next = 0.into();
            self.seen.d.next = 0.into();
            self.largest.d.next = 0.into();
            self.learned.d.next = 0.into();
            self.position.d.next = 0.into();
            self.has_learned.d.next = false;
            self.fired_in_block.d.next = false;
            self.last_block_quiet.d.next = false;
            self.flag.d.next = false;
            self.is_armed.d.next = false;
        }
    }
}
