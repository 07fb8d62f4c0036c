//! What the schedule and the hardware agree on: operations, the control word, and the pipeline's timing.
//!
//! An operation issued in clock t reads its operands then, executes in t + 2, and is selected as the result some
//! clocks later. It is written in the clock after that, and can be read in the next. Each field of the control word
//! steers one stage, so one word carries parts of several operations and the hardware needs no copy of them.

use super::cordic;

/// Steps of the divider, and bits of its quotient.
pub const QUOTIENT_BITS: usize = 31;
/// Steps of the square root, and bits of its result.
pub const ROOT_BITS: usize = 26;
/// Bits of an [`Execute`], and of a [`Source`]'s code.
pub const CODE_BITS: usize = 4;
pub const CODES: usize = 1 << CODE_BITS;
/// The sources that have codes, and how many of them can be data inputs.
pub const SOURCES: usize = CODES - 1;
pub const INPUTS: usize = SOURCES + 1 - Source::Input(0).code() as usize;

/// An operation on two words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    And,
    Or,
    /// `a & !b`.
    AndNot,
    /// `b` if `a` is negative, else zero.
    Gate,
    Min,
    Max,
    Times,
    Scaled,
    Divide,
    Root,
}

/// The execute stage's field. The multiplier needs none: it works on every pair of operands. A load adds for its age.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Execute {
    #[default]
    Add,
    Subtract,
    And,
    Or,
    AndNot,
    Gate,
    GateUnless,
    /// These four pass `b`, and cancel its write unless their condition holds.
    CopyIf,
    CopyUnless,
    Min,
    Max,
    Store,
    Divide,
    Root,
    Vector,
    Rotate,
}

/// The result stage's field. The data inputs have the codes after the last.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Source {
    Sum,
    Logic,
    Times,
    Scaled,
    History,
    Quotient,
    Root,
    CordicX,
    CordicY,
    CordicAngle,
    Input(u8),
}

impl Source {
    /// Zero stands for no result.
    pub const fn code(self) -> u8 {
        match self {
            Self::Sum => 1,
            Self::Logic => 2,
            Self::Times => 3,
            Self::Scaled => 4,
            Self::History => 5,
            Self::Quotient => 6,
            Self::Root => 7,
            Self::CordicX => 8,
            Self::CordicY => 9,
            Self::CordicAngle => 10,
            Self::Input(index) => 11 + index,
        }
    }

    /// Clocks from issue to the one in which the result is selected. The divider and the root do not stop, so they
    /// must be read in exactly that clock.
    pub const fn delay(self) -> usize {
        const CORDIC: usize = 3 + 2 * cordic::SHIFTS.len();
        match self {
            Self::Input(_) => 1,
            Self::Sum | Self::Logic => 3,
            Self::History => 4,
            Self::Times | Self::Scaled => 5,
            Self::Quotient => 3 + QUOTIENT_BITS,
            Self::Root => 3 + ROOT_BITS,
            Self::CordicX => CORDIC,
            Self::CordicY => CORDIC + 1,
            Self::CordicAngle => CORDIC + 2,
        }
    }
}

/// One clock's control word. `execute` and `source` come a clock before their stage, to be decoded into registers.
#[derive(Debug, Clone, Copy, Default)]
pub struct ControlWord {
    pub a: u16,
    pub b: u16,
    pub execute: Execute,
    pub source: Option<Source>,
    pub destination: u16,
}

impl ControlWord {
    /// The program's first word, which does nothing. The sequencer waits until it reads the one in its lowest bit.
    pub const AWAKE: Self = Self { a: 1, b: 0, execute: Execute::Add, source: None, destination: 0 };
}
