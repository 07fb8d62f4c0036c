//! The datapath's 32-bit words and what can be done with them.
//!
//! A word's [format](super::format) is its type, so a sum of volts and a period does not compile. The hardware wraps, and
//! a comparison is the sign of a difference, so routines keep what they compare within ±2³⁰. A wrap that is meant is
//! written `wrapping_…`; `checked.rs` finds any other.

use std::marker::PhantomData;
use std::ops::{Add, AddAssign, BitAnd, BitOr, BitOrAssign, Neg, Not, Sub, SubAssign};

use super::format::{
    Conversion, Counts, Factor, Format, Gain, Product, Ratio, SCALED, Samples, TIMES, Turns, Whole, factor,
};
use super::instruction::Binary;
use super::{Each, cordic};
use crate::fabric::ports::Wire;

/// Something that a routine can run on: integers, or the nodes of a graph.
pub trait Machine: Copy {
    fn constant(bits: i32) -> Self;
    fn binary(operation: Binary, a: Self, b: Self) -> Self;
    /// The same, where only the result's low 32 bits are meant.
    #[inline(always)]
    fn wrapping(operation: Binary, a: Self, b: Self) -> Self {
        Self::binary(operation, a, b)
    }
    /// `then` if `flag` is negative, else `otherwise`.
    fn choose(flag: Self, then: Self, otherwise: Self) -> Self;
    fn cordic(mode: cordic::Mode, a: Self, b: Self) -> [Self; 3];
}

#[derive(Debug, Clone, Copy)]
pub struct Word<M, F = Whole>(pub M, PhantomData<F>);

/// A word that is true when negative. Its other bits mean nothing.
#[derive(Debug, Clone, Copy)]
pub struct Flag<M>(pub Word<M>);

/// Zero, in whatever format is needed.
#[derive(Clone, Copy)]
pub struct Zero;

/// A word or a constant whose format is its own, as a factor's is.
pub trait Multiplier<M>: Into<Word<M, Self::Format>> {
    type Format: Format;
}

impl<M: Machine, F: Format> Multiplier<M> for F {
    type Format = F;
}

impl<M: Machine, F: Format> Multiplier<M> for Word<M, F> {
    type Format = F;
}

impl<M: Machine, F: Format> From<F> for Word<M, F> {
    #[inline(always)]
    fn from(value: F) -> Self {
        Self::of(M::constant(value.bits()))
    }
}

impl<M: Machine> From<i32> for Word<M> {
    #[inline(always)]
    fn from(value: i32) -> Self {
        Self::of(M::constant(value))
    }
}

impl<M: Machine, F: Format> From<Zero> for Word<M, F> {
    #[inline(always)]
    fn from(_: Zero) -> Self {
        Self::of(M::constant(0))
    }
}

impl<M: Machine> From<bool> for Flag<M> {
    #[inline(always)]
    fn from(value: bool) -> Self {
        Self((-i32::from(value)).into())
    }
}

impl<M: Machine, F: Format> Default for Word<M, F> {
    fn default() -> Self {
        Zero.into()
    }
}

impl<M: Machine> Default for Flag<M> {
    fn default() -> Self {
        false.into()
    }
}

impl<M: Machine, F: Format> Word<M, F> {
    #[inline(always)]
    pub fn of(value: M) -> Self {
        Self(value, PhantomData)
    }

    /// The same bits in another format, where a scale that depends on the design has moved the point.
    #[inline(always)]
    pub fn read_as<G: Format>(self) -> Word<M, G> {
        Word::of(self.0)
    }

    #[inline(always)]
    fn with(self, operation: Binary, other: impl Into<Self>) -> Self {
        Self::of(M::binary(operation, self.0, other.into().0))
    }

    /// `self · factor`, rounded down. A [`Factor`] keeps the format. The multiplier ignores bit 0 of both operands.
    #[inline(always)]
    pub fn times<T: Multiplier<M>>(self, factor: T) -> Word<M, F::Output>
    where
        F: Product<T::Format, TIMES>,
    {
        Word::of(M::binary(Binary::Times, self.0, factor.into().0))
    }

    /// Likewise. A [`Gain`] keeps the format.
    #[inline(always)]
    pub fn scaled<T: Multiplier<M>>(self, gain: T) -> Word<M, F::Output>
    where
        F: Product<T::Format, SCALED>,
    {
        Word::of(M::binary(Binary::Scaled, self.0, gain.into().0))
    }

    /// Likewise, into another format. An angle may wrap.
    #[inline(always)]
    pub fn convert<G: Format, const DROPPED: i32>(self, by: Conversion<F, G, DROPPED>) -> Word<M, G> {
        let operation = if DROPPED == TIMES { Binary::Times } else { Binary::Scaled };
        let multiply = if G::FRACTION_BITS == Turns::FRACTION_BITS { M::wrapping } else { M::binary };
        Word::of(multiply(operation, self.0, M::constant(by.0)))
    }

    /// For angles, and for running sums of which only differences are used.
    #[inline(always)]
    pub fn wrapping_add(self, other: impl Into<Self>) -> Self {
        Self::of(M::wrapping(Binary::Add, self.0, other.into().0))
    }

    #[inline(always)]
    pub fn wrapping_sub(self, other: impl Into<Self>) -> Self {
        Self::of(M::wrapping(Binary::Subtract, self.0, other.into().0))
    }

    /// For `0 ≤ self < 2 · divisor`.
    #[inline(always)]
    pub fn over(self, divisor: impl Into<Self>) -> Word<M, Factor> {
        self.with(Binary::Divide, divisor).read_as()
    }

    #[inline(always)]
    pub fn floor(self) -> Self {
        self.masked(-1 << F::FRACTION_BITS)
    }

    #[inline(always)]
    pub fn masked(self, bits: i32) -> Self {
        self.with(Binary::And, Self::of(M::constant(bits)))
    }

    #[inline(always)]
    pub fn min(self, other: impl Into<Self>) -> Self {
        self.with(Binary::Min, other)
    }

    #[inline(always)]
    pub fn max(self, other: impl Into<Self>) -> Self {
        self.with(Binary::Max, other)
    }

    #[inline(always)]
    pub fn clamp(self, lowest: impl Into<Self>, highest: impl Into<Self>) -> Self {
        self.max(lowest).min(highest)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.negated_if(self.negative())
    }

    #[inline(always)]
    pub fn negated_if(self, flag: Flag<M>) -> Self {
        (-self).or_if(!flag, self)
    }

    #[inline(always)]
    pub fn negative(self) -> Flag<M> {
        Flag(self.read_as())
    }

    #[inline(always)]
    pub fn below(self, other: impl Into<Self>) -> Flag<M> {
        (self - other).negative()
    }

    #[inline(always)]
    pub fn above(self, other: impl Into<Self>) -> Flag<M> {
        (other.into() - self).negative()
    }

    /// `self` if `flag`, else zero.
    #[inline(always)]
    pub fn when(self, flag: Flag<M>) -> Self {
        Self::of(M::binary(Binary::Gate, flag.0.0, self.0))
    }

    /// `value` if `flag`, else `self`.
    #[inline(always)]
    pub fn or_if(self, flag: Flag<M>, value: impl Into<Self>) -> Self {
        Self::of(M::choose(flag.0.0, value.into().0, self.0))
    }

    #[inline(always)]
    pub fn set_if(&mut self, flag: Flag<M>, value: impl Into<Self>) {
        *self = self.or_if(flag, value);
    }

    /// One step of a first-order low-pass filter: moves `self` by `share` of the way to `target`.
    #[inline(always)]
    pub fn approach(&mut self, target: Self, share: Factor) {
        *self += (target - *self).times(share);
    }

    /// The length of `(x, y)` times [`cordic::GAIN`], and its angle.
    #[inline(always)]
    pub fn polar(x: Self, y: Self) -> (Self, Word<M, Turns>) {
        let [length, _, angle] = M::cordic(cordic::Mode::Vector, x.0, y.0);
        (Self::of(length), Word::of(angle))
    }
}

impl<M: Machine> Word<M> {
    /// A left-justified 16-bit input.
    #[inline(always)]
    pub fn input_counts(self) -> Word<M, Counts> {
        self.times(factor(0.25)).read_as()
    }

    /// The square root, to 26 bits.
    #[inline(always)]
    pub fn root(self) -> Word<M, Counts> {
        self.with(Binary::Root, Zero).read_as()
    }

    /// One step of a timer that is running while it is negative. `restart` sets it to run for `length` steps.
    #[inline(always)]
    pub fn run_timer(&mut self, restart: Flag<M>, length: i32) -> Flag<M> {
        *self = (*self + 1).min(0).or_if(restart, -length);
        self.negative()
    }
}

impl<M: Machine> Word<M, Samples> {
    /// How far it lies from the whole sample below it to the next, which is the weight of that next one.
    #[inline(always)]
    pub fn fraction(self) -> Word<M, Gain> {
        self.masked(!(-1 << Samples::FRACTION_BITS)).read_as()
    }

    /// The plain number, to multiply what one sample adds.
    #[inline(always)]
    pub fn count(self) -> Word<M, Gain> {
        self.read_as()
    }
}

impl<M: Machine> Word<M, Ratio> {
    /// The square root, to 26 bits.
    #[inline(always)]
    pub fn root(self) -> Self {
        self.with(Binary::Root, Zero)
    }
}

impl<M: Machine> Word<M, Turns> {
    #[inline(always)]
    pub fn cos_sin(self) -> [Word<M, Factor>; 2] {
        const START: i32 = ((1 << 30) as f64 / cordic::GAIN) as i32;
        /// π/2, by which the bits of an angle become radians.
        const RADIANS: Factor = Factor::from_bits((std::f64::consts::FRAC_PI_2 * (1 << 30) as f64) as i32);
        let [x, y, left] = M::cordic(cordic::Mode::Rotate, M::constant(START), self.0).each(Word::<M, Factor>::of);
        // What the iterations leave is so small that a first-order rotation finishes it, for half the iterations.
        let left = left.times(RADIANS);
        [x - y.times(left), y + x.times(left)]
    }

    /// The same within 0.002°, and just short of 1, so that each fits a signed fraction.
    #[inline(always)]
    pub fn coarse_cos_sin(self) -> [Word<M, Factor>; 2] {
        const START: i32 = (0.999_98 * (1 << 30) as f64 / cordic::GAIN) as i32;
        let [x, y, _] = M::cordic(cordic::Mode::Rotate, M::constant(START), self.0);
        [x, y].each(Word::of)
    }
}

macro_rules! word_operators {
    ($($trait:ident $method:ident $operation:ident),*) => {$(
        impl<M: Machine, F: Format, T: Into<Self>> $trait<T> for Word<M, F> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: T) -> Self {
                self.with(Binary::$operation, other)
            }
        }
    )*};
}
word_operators!(Add add Add, Sub sub Subtract, BitAnd bitand And, BitOr bitor Or);

impl<M: Machine, F: Format> Neg for Word<M, F> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::from(Zero) - self
    }
}

impl<M: Machine, F: Format, T: Into<Self>> AddAssign<T> for Word<M, F> {
    #[inline(always)]
    fn add_assign(&mut self, other: T) {
        *self = *self + other;
    }
}

impl<M: Machine, F: Format, T: Into<Self>> SubAssign<T> for Word<M, F> {
    #[inline(always)]
    fn sub_assign(&mut self, other: T) {
        *self = *self - other;
    }
}

impl<M: Machine> Flag<M> {
    #[inline(always)]
    pub fn any(flags: impl IntoIterator<Item = Self>) -> Self {
        flags.into_iter().fold(false.into(), BitOr::bitor)
    }

    #[inline(always)]
    pub fn all(flags: impl IntoIterator<Item = Self>) -> Self {
        flags.into_iter().fold(true.into(), BitAnd::bitand)
    }
}

impl<M: Machine> BitAnd for Flag<M> {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl<M: Machine> BitOr for Flag<M> {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl<M: Machine> BitOrAssign for Flag<M> {
    #[inline(always)]
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl<M: Machine> Not for Flag<M> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(Word::from(-1).with(Binary::AndNot, self.0))
    }
}

/// State that an output port can show.
pub trait Shown<M> {
    /// It compiles only if a port of type `P` reads it rightly from bit `LOWEST` up.
    fn word<P: Wire, const LOWEST: i32>(self) -> M;
}

impl<M, F: Format> Shown<M> for Word<M, F> {
    #[inline(always)]
    fn word<P: Wire, const LOWEST: i32>(self) -> M {
        const {
            let is_bit_field = F::FRACTION_BITS == 0 && P::FRACTION_BITS == 0;
            assert!(
                is_bit_field || LOWEST == F::FRACTION_BITS - P::FRACTION_BITS as i32,
                "a port takes the wrong bits"
            );
        }
        self.0
    }
}

impl<M> Shown<M> for Flag<M> {
    #[inline(always)]
    fn word<P: Wire, const LOWEST: i32>(self) -> M {
        const { assert!(LOWEST == 31, "a flag is its word's top bit") };
        self.0.0
    }
}
