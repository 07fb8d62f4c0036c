//! The meter's engine: an accumulator machine with one multiplier and one memory of 16-bit words.
//!
//! A number of several words is kept in signed digits, lowest first: each word is from −32,768 to 32,767, and they add
//! up at weights of 1, 2¹⁶ and 2³². So every product is signed by signed, and dropping low words rounds. The 48-bit
//! accumulator has three *lanes* at those weights. It wraps.
//!
//! A program is Rust that calls a [`Machine`]. [`Native`] does at once what it is told, and is the model. [`Assembler`]
//! writes the instructions for the hardware, and counts their clocks.

mod assembler;
mod instruction;
mod interpreter;
mod native;
mod rtl;

pub use assembler::{Assembler, Program};
pub use interpreter::Interpreter;
pub use native::Native;
pub use rtl::Engine;

/// The most that an address reaches.
pub const MOST_WORDS: usize = 1 << 15;
/// An instruction that reads the accumulator waits so many clocks after one that changes it.
const PIPELINE_CLOCKS: u32 = 3;
/// Calls may be nested so deep.
const STACK_DEPTH: usize = 3;

/// The register that is added to an offset.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Index {
    None,
    X,
    Y,
    Z,
}

/// A number in memory, and the lane of the accumulator that its lowest word meets.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub index: Index,
    pub offset: u16,
    pub words: u8,
    pub lane: u8,
}

impl Place {
    #[inline(always)]
    pub const fn new(index: Index, offset: u16, words: u8) -> Self {
        Self { index, offset, words, lane: 0 }
    }

    /// The same number times 2¹⁶ for each `lane`. Stored, it is the accumulator divided by that, rounded.
    #[inline(always)]
    pub const fn at(self, lane: u8) -> Self {
        Self { lane, ..self }
    }

    #[inline(always)]
    pub const fn low(self) -> Self {
        Self { words: 1, ..self }
    }

    /// The number over 2¹⁶, rounded.
    #[inline(always)]
    pub const fn upper(self) -> Self {
        Self { offset: self.offset + 1, words: self.words - 1, ..self }
    }

    /// The highest word.
    #[inline(always)]
    pub const fn top(self) -> Self {
        Self { offset: self.offset + self.words as u16 - 1, words: 1, ..self }
    }

    #[inline(always)]
    pub const fn after(self, words: u16) -> Self {
        Self { offset: self.offset + words, ..self }
    }

    #[inline(always)]
    pub const fn via(self, index: Index) -> Self {
        Self { index, ..self }
    }
}

/// What is done with an operand.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Mode {
    /// The accumulator starts from zero.
    pub clear: bool,
    pub subtract: bool,
    /// The operand is multiplied by the factor.
    pub times: bool,
}

/// A test of the accumulator.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Test {
    Negative,
    /// Of the lowest lane alone.
    Zero,
    Bit0,
    Bit1,
}

/// A test, and the outcome that is wanted.
pub type Condition = (Test, bool);
pub const NEGATIVE: Condition = (Test::Negative, true);
pub const NOT_NEGATIVE: Condition = (Test::Negative, false);
pub const ZERO: Condition = (Test::Zero, true);
pub const NOT_ZERO: Condition = (Test::Zero, false);

macro_rules! modes {
    ($($name:ident: $clear:literal $subtract:literal $times:literal;)*) => {$(
        #[inline(always)]
        fn $name(&mut self, place: Place) {
            self.accumulate(Mode { clear: $clear, subtract: $subtract, times: $times }, place);
        }
    )*};
}

/// What a program is written in. A loop runs at least once, and its `trips` are the most that it takes on average over
/// a task, for counting clocks.
pub trait Machine: Sized {
    fn accumulate(&mut self, mode: Mode, place: Place);
    fn constant(&mut self, clear: bool, value: i64);
    /// Takes one word as the factor.
    fn factor(&mut self, place: Place);
    fn factor_of(&mut self, value: i16);
    fn store(&mut self, place: Place);
    /// Sets a register to the accumulator's digit in `lane`. [`Index::None`] is the counter of [`Machine::repeat`].
    fn point(&mut self, index: Index, lane: u8);
    /// Sets a register to twice the accumulator's ten lowest bits, in reverse order.
    fn point_reversed(&mut self, index: Index);
    fn advance(&mut self, index: Index, words: u16);
    /// Gives out the accumulator's 32 lowest bits as a result.
    fn emit(&mut self, index: Index, address: u16);
    /// Waits until the sample that X points to has been written.
    fn await_sample(&mut self);
    fn either(&mut self, condition: Condition, then: impl FnOnce(&mut Self), otherwise: impl FnOnce(&mut Self));
    /// As many times as the counter says.
    fn repeat(&mut self, trips: f64, body: impl Fn(&mut Self));
    fn until(&mut self, condition: Condition, trips: f64, body: impl Fn(&mut Self));
    /// A subroutine. Each `name` must always have the same `body`.
    fn call(&mut self, name: &'static str, body: impl FnOnce(&mut Self));
    /// Work whose clocks are counted under `name`, and not with the work around it.
    fn task(&mut self, name: &'static str, body: impl FnOnce(&mut Self));

    modes! {
        load: true false false;
        load_negated: true true false;
        add: false false false;
        sub: false true false;
        load_product: true false true;
        load_negated_product: true true true;
        add_product: false false true;
        sub_product: false true true;
    }

    #[inline(always)]
    fn load_constant(&mut self, value: impl Into<i64>) {
        self.constant(true, value.into());
    }

    #[inline(always)]
    fn add_constant(&mut self, value: impl Into<i64>) {
        self.constant(false, value.into());
    }

    #[inline(always)]
    fn when(&mut self, condition: Condition, then: impl FnOnce(&mut Self)) {
        self.either(condition, then, |_| {});
    }

    #[inline(always)]
    fn set(&mut self, place: Place, value: impl Into<i64>) {
        self.load_constant(value);
        self.store(place);
    }

    #[inline(always)]
    fn copy(&mut self, from: Place, to: Place) {
        self.load(from);
        self.store(to);
    }

    /// Adds the accumulator to `place`, and leaves the sum in both.
    #[inline(always)]
    fn add_to(&mut self, place: Place) {
        self.add(place);
        self.store(place);
    }

    /// Leaves the new value in the accumulator too.
    #[inline(always)]
    fn increase(&mut self, place: Place, by: impl Into<i64>) {
        self.load_constant(by);
        self.add_to(place);
    }

    #[inline(always)]
    fn point_at(&mut self, index: Index, address: Place) {
        self.load(address);
        self.point(index, 0);
    }

    /// A loop on the counter, which its `body` must leave alone.
    #[inline(always)]
    fn times(&mut self, count: u16, body: impl Fn(&mut Self)) {
        self.load_constant(count);
        self.point(Index::None, 0);
        self.repeat(count.into(), body);
    }

    /// Limits the accumulator from below.
    #[inline(always)]
    fn at_least(&mut self, lowest: i64) {
        self.add_constant(-lowest);
        self.when(NEGATIVE, |m| m.load_constant(0));
        self.add_constant(lowest);
    }

    #[inline(always)]
    fn at_most(&mut self, highest: i64) {
        self.add_constant(-highest);
        self.when(NOT_NEGATIVE, |m| m.load_constant(0));
        self.add_constant(highest);
    }

    #[inline(always)]
    fn within(&mut self, size: i64) {
        self.add_constant(size);
        self.when(NEGATIVE, |m| m.load_constant(0));
        self.add_constant(-2 * size);
        self.when(NOT_NEGATIVE, |m| m.load_constant(0));
        self.add_constant(size);
    }
}

/// The signed digit of `value` in `lane`.
#[inline(always)]
fn digit(value: i64, lane: u8) -> i16 {
    (value.wrapping_add([0, 0x8000, 0x8000_8000][usize::from(lane)]) >> (16 * lane)) as i16
}
