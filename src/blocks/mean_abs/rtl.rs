use rust_hdl::prelude::*;

use super::FORM_FACTOR;
use crate::Design;
use crate::fabric::hdl::leaves::{Multiplier, Ram};
use crate::fabric::hdl::{Gate, Param, param};

/// The mean-absolute RMS in hardware. Its data ports are [`Inputs`](super::Inputs) and [`Outputs`](super::Outputs).
#[derive(LogicBlock, Default)]
#[allow(missing_docs)]
pub struct MeanAbs {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub voltage: Signal<In, Bits<16>>,
    pub half_period: Signal<In, Bits<17>>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub rms: Signal<Out, Bits<16>>,
    pub rms_valid: Signal<Out, Bit>,
    /// Only a core with a bus has it.
    pub(crate) sixty: Vec<Signal<In, Bit>>,
    longest_windows: [Param<Bits<9>>; 2],
    longest: Signal<Local, Bits<9>>,
    form_factor: Param<Bits<16>>,
    gate: Gate,
    /// Bit i is high in clock i + 1, up to the division.
    stage: DFF<Bits<8>>,
    /// Counts the 16 clocks of the division and the three after it.
    busy_for: DFF<Bits<5>>,
    dividing: DFF<Bit>,
    magnitude: DFF<Bits<15>>,
    whole: DFF<Bits<9>>,
    fraction: DFF<Bits<8>>,
    magnitudes: Ram<15, 9>,
    head: DFF<Bits<9>>,
    count: DFF<Bits<9>>,
    sum: DFF<Bits<24>>,
    term: Signal<Local, Bits<24>>,
    too_long: DFF<Bit>,
    /// Bit 1 is high when the memory shows a magnitude that leaves the sum.
    leaving: DFF<Bits<2>>,
    has_beyond: DFF<Bit>,
    exact: DFF<Bit>,
    multiplier: Multiplier<false>,
    total: Signal<Local, Bits<24>>,
    remainder: DFF<Bits<17>>,
    /// The dividend's low bits shift out as the quotient shifts in.
    quotient: DFF<Bits<16>>,
    shifted: Signal<Local, Bits<18>>,
    trial: Signal<Local, Bits<18>>,
    result: DFF<Bits<16>>,
    result_valid: DFF<Bit>,
}

impl From<&Design> for MeanAbs {
    fn from(design: &Design) -> Self {
        Self {
            sixty: design.bus_ports(),
            longest_windows: design.for_each_grid(|design| param(design.mean_abs.longest)),
            form_factor: param(FORM_FACTOR.to_bits()),
            magnitudes: Ram::new(design.grids()[0].mean_abs.depth()),
            ..Self::default()
        }
    }
}

impl Logic for MeanAbs {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, stage, busy_for, dividing, magnitude, whole, fraction, head, count, sum, too_long);
        dff_setup!(self, clock, leaving, has_beyond, exact, remainder, quotient, result, result_valid);
        clock!(self, clock, gate, magnitudes, multiplier);
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = false;
        self.gate.finish.next = self.busy_for.q.val() == 18;
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.rms.next = self.result.q.val();
        self.rms_valid.next = self.result_valid.q.val();
        self.stage.d.next = (self.stage.q.val() << 1) | (bits::<8>(0) + self.gate.accept.val());

        self.longest.next = self.longest_windows[0].val();
        for i in 0..self.sixty.len() {
            if self.sixty[i].val() {
                self.longest.next = self.longest_windows[1].val();
            }
        }

        // Clock 0: take the sample.
        self.magnitude.d.next = self.voltage.val().get_bits::<15>(0);
        if self.voltage.val().get_bit(15) {
            self.magnitude.d.next = !self.voltage.val().get_bits::<15>(0);
        }
        if self.gate.ready.val() {
            self.whole.d.next = self.half_period.val().get_bits::<9>(8);
            self.fraction.d.next = self.half_period.val().get_bits::<8>(0);
        }
        if self.gate.accept.val() {
            self.head.d.next = self.head.q.val() + 1;
        }

        // Clock 1 adds it. Clocks 2 and 4 shorten the window if need be, and clocks 4 and 6 subtract what left.
        self.magnitudes.write.next = self.stage.q.val().get_bit(0);
        self.magnitudes.write_address.next = self.head.q.val();
        self.magnitudes.write_data.next = self.magnitude.q.val();
        self.magnitudes.read_address.next = self.head.q.val() - self.count.q.val();
        self.too_long.d.next = (self.stage.q.val().get_bit(0) | self.stage.q.val().get_bit(2))
            & ((self.count.q.val() > self.whole.q.val()) | (self.count.q.val() > self.longest.val()))
            & self.count.q.val().get_bits::<8>(1).any();
        self.leaving.d.next = (self.leaving.q.val() << 1) | (bits::<2>(0) + self.too_long.q.val());
        if self.too_long.q.val() {
            self.count.d.next = self.count.q.val() - 1;
            self.has_beyond.d.next = true;
        } else if self.gate.accept.val() {
            self.count.d.next = self.count.q.val() + 1;
        }
        self.term.next = bit_cast::<24, 15>(self.magnitude.q.val());
        if self.leaving.q.val().get_bit(1) {
            self.term.next = !bit_cast::<24, 15>(self.magnitudes.read_data.val());
        }
        if self.stage.q.val().get_bit(0) | self.leaving.q.val().get_bit(1) {
            self.sum.d.next = self.sum.q.val() + self.term.val() + self.leaving.q.val().get_bit(1);
        }

        // Clock 5: the fraction counts only once the window has its length. Clock 6 multiplies by it.
        if self.stage.q.val().get_bit(4) {
            self.exact.d.next = true;
            if !self.has_beyond.q.val() | (self.count.q.val() != self.whole.q.val()) {
                self.exact.d.next = false;
                self.fraction.d.next = 0.into();
            }
        }
        self.multiplier.a.next = self.quotient.q.val();
        self.multiplier.b.next = self.form_factor.val();
        if self.stage.q.val().get_bit(5) {
            self.multiplier.a.next = bit_cast::<16, 15>(self.magnitudes.read_data.val());
            self.multiplier.b.next = bit_cast::<16, 8>(self.fraction.q.val());
        }

        // Clock 8 loads the divider, and clocks 9 to 24 each find one bit of the mean.
        self.total.next = self.sum.q.val() + bit_cast::<24, 15>(self.multiplier.product.val().get_bits::<15>(8));
        self.shifted.next = (bit_cast::<18, 17>(self.remainder.q.val()) << 1)
            | bit_cast::<18, 1>(self.quotient.q.val().get_bits::<1>(15));
        self.trial.next = self.shifted.val()
            - ((bit_cast::<18, 9>(self.count.q.val()) << 8) | bit_cast::<18, 8>(self.fraction.q.val()));
        if self.stage.q.val().get_bit(7) {
            self.remainder.d.next = self.total.val().get_bits::<17>(7);
            self.quotient.d.next = bit_cast::<16, 7>(self.total.val().get_bits::<7>(0)) << 9;
            self.dividing.d.next = true;
        } else if self.trial.val().get_bit(17) {
            self.remainder.d.next = self.shifted.val().get_bits::<17>(0);
            self.quotient.d.next = self.quotient.q.val() << 1;
        } else {
            self.remainder.d.next = self.trial.val().get_bits::<17>(0);
            self.quotient.d.next = (self.quotient.q.val() << 1) | 1;
        }

        // Clock 25 multiplies by the form factor, and clock 27 rounds.
        if self.dividing.q.val() {
            self.busy_for.d.next = self.busy_for.q.val() + 1;
        }
        if self.busy_for.q.val() == 18 {
            self.result.d.next =
                self.multiplier.product.val().get_bits::<16>(16) + self.multiplier.product.val().get_bit(15);
            self.result_valid.d.next = self.exact.q.val();
        }
        if self.reset.val() | (self.busy_for.q.val() == 18) {
            self.busy_for.d.next = 0.into();
            self.dividing.d.next = false;
        }

        if self.reset.val() {
            self.stage.d.next = 0.into();
            self.count.d.next = 0.into();
            self.sum.d.next = 0.into();
            self.too_long.d.next = false;
            self.leaving.d.next = 0.into();
            self.has_beyond.d.next = false;
            self.result.d.next = 0.into();
            self.result_valid.d.next = false;
        }
    }
}
