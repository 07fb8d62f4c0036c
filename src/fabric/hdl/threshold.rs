//! Comparison with a constant.

use rust_hdl::prelude::*;

use super::{Param, param};

/// A comparison whose level and direction come from the design.
#[derive(LogicBlock, Default)]
pub struct Threshold<const WIDTH: usize> {
    pub value: Signal<In, Bits<WIDTH>>,
    pub met: Signal<Out, Bit>,
    level: Param<Bits<WIDTH>>,
    /// `met` is high at and above the level, and not below it.
    upward: Param<Bit>,
    /// The level is 0, which a linter would not have compared.
    always_reached: Param<Bit>,
}

impl<const WIDTH: usize> Threshold<WIDTH> {
    pub fn below(level: impl Into<i64>) -> Self {
        let level = level.into();
        Self { level: param(level.max(1)), always_reached: Param::new(level == 0), ..Self::default() }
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
        self.met.next = ((self.value.val() >= self.level.val()) | self.always_reached.val()) == self.upward.val();
    }
}
