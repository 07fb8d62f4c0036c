//! A core's outputs, as the host sees them.

/// What a reading's number counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    /// A flag, a code or a count.
    Plain,
    Counts,
    Hertz,
    HertzPerSecond,
    Turns,
    Fraction,
}

/// One output, as the host sees it.
pub struct Reading<Readings> {
    pub name: &'static str,
    pub unit: Unit,
    /// In `unit`. Absent while it is not valid.
    pub value: fn(&Readings) -> Option<f64>,
    /// Its position and heading in the trace.
    pub column: Option<(usize, &'static str)>,
    /// The word and the bit at which it starts in a report.
    pub telemetry: Option<(usize, u32)>,
}

macro_rules! optional {
    () => {
        None
    };
    ($value:expr) => {
        Some($value)
    };
}

/// Declares a core's `Readings` and `READINGS`.
///
/// A row gives the meaning, the format, and the block whose port of the same name drives it. In round brackets are its
/// [`Unit`], the flag that says it is valid, and its place and name in the trace. Last is where it starts in a telemetry
/// report. Scripts and boards depend on the columns and the words, so neither ever moves.
macro_rules! declare_readings {
    ($($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident
        ($unit:ident $(, if $valid:ident)? $(, column $position:literal $heading:literal)?) $(word $word:tt bit $bit:tt)?;
    )*) => {
        $crate::fabric::ports::ports! {
            /// The core's outputs after one sample. Each field is the Verilog port of the same name.
            ///
            /// [`Design::volts_per_count`](crate::Design::volts_per_count) turns counts into volts.
            #[non_exhaustive]
            pub struct Readings { $($(#[doc = $meaning])* $name: $type [$width],)* }
        }

        #[doc(hidden)]
        pub const READINGS: &[$crate::blocks::reading::Reading<Readings>] = &[$($crate::blocks::reading::Reading {
            name: stringify!($name),
            unit: $crate::blocks::reading::Unit::$unit,
            value: |readings| Some($crate::fabric::ports::Wire::to_number(readings.$name))$(.filter(|_| readings.$valid))?,
            column: $crate::blocks::reading::optional!($(($position, $heading))?),
            telemetry: $crate::blocks::reading::optional!($(($word, $bit))?),
        }),*];
    };
}
pub(crate) use {declare_readings, optional};
