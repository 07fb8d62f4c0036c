//! The formats of the datapath's words, and the products that are allowed between them.
//!
//! Each is a type of its own, even where two have the same bits, so a gain cannot be added to a delay.

use std::marker::PhantomData;

use fixed::FixedI32;
use fixed::types::extra::LeEqU32;
use fixed::types::{I0F32, I2F30, I4F28, I12F20, I16F16, I18F14, I20F12, I32F0};

/// A count, a timer, or bits.
pub type Whole = I32F0;
/// A voltage.
pub type Counts = I18F14;
/// An angle, which wraps once a turn, or its advance in a sample.
pub type Turns = I0F32;
pub type Hertz = I12F20;
/// What [`Word::times`](super::Word::times) multiplies by: within ±2.
pub type Factor = I2F30;
/// What [`Word::scaled`](super::Word::scaled) multiplies by.
pub type Gain = I16F16;
/// A factor within ±8, whose square root has the same format.
pub type Ratio = I4F28;

/// A product of two [`Counts`]. Its lowest bit is worth four, which no format of `fixed` can say.
#[derive(Debug, Clone, Copy)]
pub struct Squared(pub i32);

/// A delay or a period, with the bits of a [`Gain`].
#[derive(Debug, Clone, Copy)]
pub struct Samples(i32);

impl Samples {
    /// Rounded down.
    #[inline(always)]
    pub fn whole(self) -> usize {
        (self.0 >> Self::FRACTION_BITS) as usize
    }
}

/// A rate of change of frequency, with those bits too.
#[derive(Debug, Clone, Copy)]
pub struct HertzPerSecond(i32);

/// How a word's 32 bits are read.
pub trait Format: Copy {
    const FRACTION_BITS: i32;
    fn bits(self) -> i32;
}

impl<Fraction: LeEqU32> Format for FixedI32<Fraction> {
    const FRACTION_BITS: i32 = Fraction::I32;

    #[inline(always)]
    fn bits(self) -> i32 {
        self.to_bits()
    }
}

macro_rules! own_formats {
    ($($format:ty: $fraction_bits:literal),*) => {$(
        impl Format for $format {
            const FRACTION_BITS: i32 = $fraction_bits;

            #[inline(always)]
            fn bits(self) -> i32 {
                self.0
            }
        }
    )*};
}
own_formats!(Squared: -2, Samples: 16, HertzPerSecond: 16);

/// Being `const` and inlined, a literal in a routine is an integer by the time the model runs.
#[inline(always)]
const fn rounded(value: f64, fraction_bits: i32) -> i32 {
    let scaled = (value * (1_u64 << fraction_bits) as f64).round();
    assert!(scaled >= i32::MIN as f64 && scaled <= i32::MAX as f64, "a constant does not fit its format");
    scaled as i32
}

#[inline(always)]
pub const fn counts(value: f64) -> Counts {
    Counts::from_bits(rounded(value, Counts::FRACTION_BITS))
}

#[inline(always)]
pub const fn samples(value: f64) -> Samples {
    Samples(rounded(value, Samples::FRACTION_BITS))
}

#[inline(always)]
pub const fn hertz_per_second(value: f64) -> HertzPerSecond {
    HertzPerSecond(rounded(value, HertzPerSecond::FRACTION_BITS))
}

#[inline(always)]
pub const fn factor(value: f64) -> Factor {
    Factor::from_bits(rounded(value, Factor::FRACTION_BITS))
}

#[inline(always)]
pub const fn gain(value: f64) -> Gain {
    Gain::from_bits(rounded(value, Gain::FRACTION_BITS))
}

pub fn turns(value: f64) -> Turns {
    Turns::from_bits((value * 2_f64.powi(32)).round() as i64 as i32)
}

/// Rounded down.
pub fn hertz(value: f64) -> Hertz {
    Hertz::from_bits((value * f64::from(Hertz::ONE.to_bits())) as i32)
}

/// The bits that the multiplier drops from a product, for `times` and for `scaled`.
pub const TIMES: i32 = 30;
pub const SCALED: i32 = 16;

/// The format of `Self · Other` without its `DROPPED` lowest bits.
pub trait Product<Other, const DROPPED: i32> {
    type Output: Format;
}

impl<F: Format> Product<Factor, TIMES> for F {
    type Output = F;
}

impl<F: Format> Product<Gain, SCALED> for F {
    type Output = F;
}

macro_rules! products {
    ($($left:ty, $dropped:ident, $right:ty => $output:ty;)*) => {$(
        impl Product<$right, $dropped> for $left {
            type Output = $output;
        }
        const _: () = assert!(<$left>::FRACTION_BITS + <$right>::FRACTION_BITS - $dropped == <$output>::FRACTION_BITS);
    )*};
}

products! {
    Counts, TIMES, Counts => Squared;
    Counts, TIMES, Ratio => I20F12;
    Factor, TIMES, Counts => Counts;
    Factor, TIMES, Gain => Gain;
    Counts, SCALED, Factor => Ratio;
    Samples, SCALED, Counts => Counts;
}

/// A constant that multiplies a `From` into a `To`. [`TIMES`] keeps more of a small one, and [`SCALED`] holds a large one.
#[derive(Debug, Clone, Copy)]
pub struct Conversion<From, To, const DROPPED: i32 = SCALED>(pub(super) i32, PhantomData<(From, To)>);

impl<From: Format, To: Format, const DROPPED: i32> Conversion<From, To, DROPPED> {
    /// `value` is what one of `From` is worth in `To`.
    #[inline(always)]
    pub const fn new(value: f64) -> Self {
        Self(rounded(value, DROPPED + To::FRACTION_BITS - From::FRACTION_BITS), PhantomData)
    }
}

#[cfg(test)]
mod tests {
    use super::super::Word;
    use super::*;

    /// An inherent constant hides the trait's, but only where its bound holds.
    struct Sum<Left, Right>(PhantomData<(Left, Right)>);

    trait Refused {
        const COMPILES: bool = false;
    }

    impl<Left, Right> Refused for Sum<Left, Right> {}

    impl<Left, Right> Sum<Left, Right>
    where
        Word<i32, Left>: std::ops::Add<Right>,
    {
        const COMPILES: bool = true;
    }

    #[test]
    fn only_words_of_one_format_add() {
        let alike = [Sum::<Samples, Samples>::COMPILES, Sum::<Counts, Counts>::COMPILES];
        let unlike =
            [Sum::<Samples, Gain>::COMPILES, Sum::<HertzPerSecond, Samples>::COMPILES, Sum::<Counts, Hertz>::COMPILES];
        assert_eq!((alike, unlike), ([true; 2], [false; 3]));
    }
}
