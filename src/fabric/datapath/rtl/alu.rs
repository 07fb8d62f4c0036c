//! Sums, bitwise logic and conditions.

use rust_hdl::prelude::*;

use crate::fabric::datapath::instruction::{CODE_BITS, CODES, Execute};
use crate::fabric::hdl::{Param, param};

/// `execute` comes one clock before the operands, and the results one clock after them.
#[derive(LogicBlock, Default)]
pub struct Alu {
    pub clock: Signal<In, Clock>,
    pub execute: Signal<In, Bits<CODE_BITS>>,
    /// The sum is `a` alone: a store's age, beside its data in `b`.
    pub passing_a: Signal<In, Bit>,
    pub a: Signal<In, Bits<32>>,
    pub b: Signal<In, Bits<32>>,
    pub sum: Signal<Out, Bits<32>>,
    pub bitwise: Signal<Out, Bits<32>>,
    /// The operation was a conditional write, and its condition does not hold.
    pub cancel: Signal<Out, Bit>,
    // Sets of operations, with a bit for each code.
    subtracting_set: Param<Bits<CODES>>,
    anding_set: Param<Bits<CODES>>,
    oring_set: Param<Bits<CODES>>,
    and_not_set: Param<Bits<CODES>>,
    /// Those for which `a` must be negative, or must not be.
    needs_negative_set: Param<Bits<CODES>>,
    needs_positive_set: Param<Bits<CODES>>,
    /// Those of them that give zero otherwise. The others cancel the write.
    gate_set: Param<Bits<CODES>>,
    min_set: Param<Bits<CODES>>,
    max_set: Param<Bits<CODES>>,
    decoded: Signal<Local, Bits<CODES>>,
    subtracting: DFF<Bit>,
    /// 0 passes `b`, 1 is and, 2 is or, 3 is and-not.
    function_low: DFF<Bit>,
    function_high: DFF<Bit>,
    needs_negative: DFF<Bit>,
    needs_positive: DFF<Bit>,
    gating: DFF<Bit>,
    /// Bit 0 is for the execute stage, and bit 1 for the next, where the difference's sign is known.
    taking_min: DFF<Bits<2>>,
    taking_max: DFF<Bits<2>>,
    unmet: Signal<Local, Bit>,
    addend: Signal<Local, Bits<32>>,
    total: DFF<Bits<32>>,
    combined: DFF<Bits<32>>,
    cancelled: DFF<Bit>,
}

impl Alu {
    pub fn new() -> Self {
        use Execute::*;
        let set = |members: &[Execute]| param(members.iter().fold(0, |set, member| set | 1 << *member as i32));
        Self {
            subtracting_set: set(&[Subtract, Min, Max]),
            anding_set: set(&[And]),
            oring_set: set(&[Or]),
            and_not_set: set(&[AndNot]),
            needs_negative_set: set(&[Gate, CopyIf]),
            needs_positive_set: set(&[GateUnless, CopyUnless]),
            gate_set: set(&[Gate, GateUnless]),
            min_set: set(&[Min]),
            max_set: set(&[Max]),
            ..Self::default()
        }
    }
}

impl Logic for Alu {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, subtracting, function_low, function_high, needs_negative, needs_positive, gating);
        dff_setup!(self, clock, taking_min, taking_max, total, combined, cancelled);
        self.decoded.next = bits::<CODES>(1) << self.execute.val();
        self.subtracting.d.next = (self.decoded.val() & self.subtracting_set.val()).any();
        self.function_low.d.next = (self.decoded.val() & (self.anding_set.val() | self.and_not_set.val())).any();
        self.function_high.d.next = (self.decoded.val() & (self.oring_set.val() | self.and_not_set.val())).any();
        self.needs_negative.d.next = (self.decoded.val() & self.needs_negative_set.val()).any();
        self.needs_positive.d.next = (self.decoded.val() & self.needs_positive_set.val()).any();
        self.gating.d.next = (self.decoded.val() & self.gate_set.val()).any();
        self.taking_min.d.next = (self.taking_min.q.val() << 1) + (self.decoded.val() & self.min_set.val()).any();
        self.taking_max.d.next = (self.taking_max.q.val() << 1) + (self.decoded.val() & self.max_set.val()).any();

        self.addend.next = self.b.val();
        if self.subtracting.q.val() {
            self.addend.next = !self.b.val();
        }
        if self.passing_a.val() {
            self.addend.next = 0.into();
        }
        self.total.d.next = self.a.val() + self.addend.val() + self.subtracting.q.val();

        self.unmet.next = self.needs_negative.q.val();
        if self.a.val().get_bit(31) {
            self.unmet.next = self.needs_positive.q.val();
        }
        self.cancelled.d.next = self.unmet.val() & !self.gating.q.val();
        if self.unmet.val() {
            self.combined.d.next = 0.into();
        } else if self.function_low.q.val() & self.function_high.q.val() {
            self.combined.d.next = self.a.val() & !self.b.val();
        } else if self.function_high.q.val() {
            self.combined.d.next = self.a.val() | self.b.val();
        } else if self.function_low.q.val() {
            self.combined.d.next = self.a.val() & self.b.val();
        } else {
            self.combined.d.next = self.b.val();
        }

        self.sum.next = self.total.q.val();
        self.bitwise.next = self.combined.q.val();
        self.cancel.next = self.cancelled.q.val()
            | (self.taking_min.q.val().get_bit(1) & self.total.q.val().get_bit(31))
            | (self.taking_max.q.val().get_bit(1) & !self.total.q.val().get_bit(31));
    }
}
