//! The engine's instructions, and their 24 bits.
//!
//! | Bits | Field |
//! |---|---|
//! | 0–12 | An offset, or the target of a jump |
//! | 13–14 | The index, or a branch's test |
//! | 15–16 | Words, less one |
//! | 0–15 | Or an immediate |
//! | 17–18 | The lane, or the outcome on which a branch is taken |
//! | 19–22 | The operation. In arithmetic: times, subtract, clear and immediate |
//! | 23 | Arithmetic |

use super::{Condition, Index, Mode, Place};

pub const OFFSET_BITS: u32 = 13;
pub const TARGET_BITS: u32 = 11;

/// Each takes a clock for each word of its place, or else one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Instruction {
    Accumulate(Mode, Place),
    Constant { clear: bool, value: i16, lane: u8 },
    Factor(Place),
    FactorOf(i16),
    Store(Place),
    Point(Index, u8),
    PointReversed(Index),
    Emit(Index, u16),
    Branch(Condition, usize),
    Advance(Index, u16),
    AwaitSample,
    Jump(usize),
    Call(usize),
    Return,
    Repeat(usize),
}

impl Instruction {
    pub fn clocks(self) -> u32 {
        match self {
            Self::Accumulate(_, place) | Self::Store(place) => place.words.into(),
            _ => 1,
        }
    }

    pub fn reads_accumulator(self) -> bool {
        matches!(self, Self::Store(_) | Self::Point(..) | Self::PointReversed(_) | Self::Emit(..) | Self::Branch(..))
    }

    pub fn changes_accumulator(self) -> bool {
        matches!(self, Self::Accumulate(..) | Self::Constant { .. })
    }

    /// Panics if a field does not fit, which is a fault of the program.
    pub fn encode(self) -> u64 {
        let place = |Place { index, offset, words, lane }: Place| {
            assert!(offset >> OFFSET_BITS == 0 && words > 0 && lane + words <= 3, "{self:?} does not fit");
            assert!(offset % 4 + u16::from(words) <= 4, "only an offset's two lowest bits count through {self:?}");
            u64::from(offset) | (index as u64) << 13 | u64::from(words - 1) << 15 | u64::from(lane) << 17
        };
        let word = |index: Index, offset: u16| place(Place::new(index, offset, 1));
        let (operation, fields) = match self {
            Self::Accumulate(Mode { clear, subtract, times }, from) => {
                (16 | u64::from(clear) << 2 | u64::from(subtract) << 1 | u64::from(times), place(from))
            }
            Self::Constant { clear, value, lane } => {
                (24 | u64::from(clear) << 2, u64::from(value as u16) | u64::from(lane) << 17)
            }
            Self::Factor(from) => {
                assert_eq!(from.words, 1, "a factor is one word");
                (0, place(from))
            }
            Self::Advance(index, words) => (1, word(index, words)),
            Self::AwaitSample => (2, word(Index::X, 0)),
            Self::Store(to) => (4, place(to)),
            Self::Point(index, lane) => (5, word(index, 0) | u64::from(lane) << 17),
            Self::PointReversed(index) => (5, word(index, 1)),
            Self::Emit(index, address) => (6, word(index, address)),
            Self::Branch((test, wanted), target) => (7, target as u64 | (test as u64) << 13 | u64::from(wanted) << 17),
            Self::FactorOf(value) => (8, u64::from(value as u16)),
            Self::Return => (12, 0),
            Self::Repeat(target) => (13, target as u64),
            Self::Jump(target) => (14, target as u64),
            Self::Call(target) => (15, target as u64),
        };
        operation << 19 | fields
    }
}
