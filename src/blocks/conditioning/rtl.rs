use rust_hdl::prelude::*;

use crate::Design;
use crate::blocks::setting::GAIN;
use crate::fabric::hdl::leaves::Multiplier;
use crate::fabric::hdl::{Gate, Param, param};

/// Input conditioning in hardware. Its data ports are [`Inputs`](super::Inputs) and [`Outputs`](super::Outputs).
#[derive(LogicBlock, Default)]
#[allow(missing_docs)]
pub struct Conditioning {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub sample: Signal<In, Bits<16>>,
    pub offset: Signal<In, Bits<16>>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub voltage: Signal<Out, Bits<16>>,
    pub clipped: Signal<Out, Bit>,
    // Ports that only a core with a bus has.
    pub(crate) sixty: Vec<Signal<In, Bit>>,
    pub(crate) setting_index: Vec<Signal<In, Bits<6>>>,
    pub(crate) setting_value: Vec<Signal<In, Bits<16>>>,
    loaded_gain: Vec<DFF<Bits<16>>>,
    gain_index: Param<Bits<6>>,
    /// None with a bus.
    fixed_gain: Vec<Param<Bits<16>>>,
    top_code: Param<Bits<16>>,
    holds: [Param<Bits<10>>; 2],
    hold: Signal<Local, Bits<10>>,
    gate: Gate,
    scaler: Multiplier<true>,
    /// Bit i is high in clock i + 1.
    stage: DFF<Bits<3>>,
    at_rail: DFF<Bit>,
    biased_offset: DFF<Bits<16>>,
    /// The corrected sample plus 3·2¹⁵, so it fits 16 bits exactly when the top two bits are 01.
    biased: DFF<Bits<18>>,
    at_limit: Signal<Local, Bit>,
    hold_left: DFF<Bits<10>>,
    result: DFF<Bits<16>>,
    flag: DFF<Bit>,
}

impl From<&Design> for Conditioning {
    fn from(design: &Design) -> Self {
        let params = design.conditioning;
        Self {
            fixed_gain: (!design.is_tunable).then(|| param(params.gain.to_bits())).into_iter().collect(),
            top_code: param(params.top_code),
            holds: design.for_each_grid(|design| param(design.conditioning.hold)),
            sixty: design.bus_ports(),
            setting_index: design.bus_ports(),
            setting_value: design.bus_ports(),
            loaded_gain: design.bus_ports(),
            gain_index: param(GAIN),
            ..Self::default()
        }
    }
}

impl Logic for Conditioning {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, stage, at_rail, biased_offset, biased, hold_left, result, flag);
        clock!(self, clock, gate, scaler);
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = false;
        self.gate.finish.next = self.stage.q.val().get_bit(2);
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.voltage.next = self.result.q.val();
        self.clipped.next = self.flag.q.val();
        self.stage.d.next = (self.stage.q.val() << 1) | (bits::<3>(0) + self.gate.accept.val());

        self.scaler.a.next = self.sample.val();
        self.scaler.b.next = 0.into();
        for i in 0..self.fixed_gain.len() {
            self.scaler.b.next = self.fixed_gain[i].val();
        }
        self.hold.next = self.holds[0].val();
        for i in 0..self.sixty.len() {
            self.loaded_gain[i].clock.next = self.clock.val();
            self.loaded_gain[i].d.next = self.loaded_gain[i].q.val();
            if self.setting_index[i].val() == self.gain_index.val() {
                self.loaded_gain[i].d.next = self.setting_value[i].val();
            }
            self.scaler.b.next = self.loaded_gain[i].q.val();
            if self.sixty[i].val() {
                self.hold.next = self.holds[1].val();
            }
        }
        if self.gate.ready.val() {
            self.biased_offset.d.next = self.offset.val() ^ 0x8000;
            self.at_rail.d.next = (self.sample.val() == 0x8000)
                | ((self.sample.val() & (self.top_code.val() | 0x8000)) == self.top_code.val());
        }
        self.biased.d.next =
            (self.scaler.product.val().get_bits::<18>(14) ^ 0x2_0000) - bit_cast::<18, 16>(self.biased_offset.q.val());

        self.at_limit.next = self.at_rail.q.val() | (self.biased.q.val().get_bits::<2>(16) != 1);
        if self.stage.q.val().get_bit(2) {
            if self.biased.q.val().get_bit(17) {
                self.result.d.next = 0x7fff.into();
            } else if self.biased.q.val().get_bit(16) {
                self.result.d.next = self.biased.q.val().get_bits::<16>(0) ^ 0x8000;
            } else {
                self.result.d.next = 0x8000.into();
            }
            self.flag.d.next = self.at_limit.val() | self.hold_left.q.val().any();
            if self.at_limit.val() {
                self.hold_left.d.next = self.hold.val();
            } else if self.hold_left.q.val().any() {
                self.hold_left.d.next = self.hold_left.q.val() - 1;
            }
        }

        if self.reset.val() {
            self.stage.d.next = 0.into();
            self.hold_left.d.next = 0.into();
            self.result.d.next = 0.into();
            self.flag.d.next = false;
        }
    }
}
