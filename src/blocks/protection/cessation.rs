//! Momentary cessation in hardware.

use std::ops::Range;

use rust_hdl::prelude::*;

use crate::fabric::hdl::Threshold;

/// Whether the voltage is outside a band, with hysteresis.
#[derive(LogicBlock, Default)]
pub struct Cessation {
    pub lowest: Signal<In, Bits<16>>,
    pub highest: Signal<In, Bits<16>>,
    pub was_outside: Signal<In, Bit>,
    pub outside: Signal<Out, Bit>,
    /// The outer band's two ends, then the inner one's.
    ends: [Threshold<16>; 4],
}

impl Cessation {
    pub fn new([outer, inner]: &[Range<u32>; 2]) -> Self {
        let (below, above) = (Threshold::below, Threshold::at_least);
        Self { ends: [below(outer.start), above(outer.end), below(inner.start), above(inner.end)], ..Self::default() }
    }
}

impl Logic for Cessation {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..2 {
            self.ends[i + i].value.next = self.lowest.val();
            self.ends[i + i + 1].value.next = self.highest.val();
        }
        self.outside.next = self.ends[0].met.val() | self.ends[1].met.val();
        if self.was_outside.val() {
            self.outside.next = self.ends[2].met.val() | self.ends[3].met.val();
        }
    }
}
