//! Comparison with a constant.

use rust_hdl::prelude::*;

use super::{Param, param};

/// Compares with a constant in a few look-up tables. Synthesis gives `<` a carry chain, which takes a cell for each bit.
#[derive(LogicBlock, Default)]
pub struct Threshold<const WIDTH: usize> {
    pub value: Signal<In, Bits<WIDTH>>,
    pub met: Signal<Out, Bit>,
    level: Param<Bits<WIDTH>>,
    /// `met` is high at and above the level, and not below it.
    upward: Param<Bit>,
}

impl<const WIDTH: usize> Threshold<WIDTH> {
    pub fn below(level: impl Into<i64>) -> Self {
        Self { level: param(level), ..Self::default() }
    }

    pub fn at_least(level: impl Into<i64>) -> Self {
        Self { upward: Param::new(true), ..Self::below(level) }
    }

    pub fn above(level: impl Into<i64>) -> Self {
        Self::at_least(level.into() + 1)
    }
}

impl<const WIDTH: usize> Logic for Threshold<WIDTH> {
    #[hdl_gen]
    fn update(&mut self) {
        // The highest bit that differs decides.
        self.met.next = self.upward.val();
        for i in 0..WIDTH {
            if self.value.val().get_bit(i) != self.level.val().get_bit(i) {
                self.met.next = self.upward.val() != self.level.val().get_bit(i);
            }
        }
    }
}
