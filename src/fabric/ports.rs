//! One declaration of a block's data ports, read by its model, the simulators and the data sheet.

use fixed::types::{I1F15, I8F8, U0F16, U1F15, U12F20, U24F8};

/// Only a frequency has so many fraction bits.
const HERTZ_FRACTION_BITS: u32 = 20;

/// One data port of a Verilog module.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Port {
    pub name: &'static str,
    pub width: u32,
    pub signed: bool,
    pub fraction_bits: u32,
    pub meaning: &'static str,
}

impl Port {
    /// A single wire.
    pub const fn flag(name: &'static str, meaning: &'static str) -> Self {
        Self { name, width: 1, signed: false, fraction_bits: 0, meaning }
    }

    /// The lowest bits of its value that the wires leave out, where a frequency's leave out `hertz_shift`.
    pub fn dropped(&self, hertz_shift: u32) -> u32 {
        if self.fraction_bits == HERTZ_FRACTION_BITS { hertz_shift } else { 0 }
    }

    /// The port as those wires are read.
    pub fn on_wires(self, hertz_shift: u32) -> Self {
        Self { fraction_bits: self.fraction_bits - self.dropped(hertz_shift), ..self }
    }

    /// The number format: `u16`, `s8.8`, or `bit`.
    pub fn format(&self) -> String {
        let sign = if self.signed { 's' } else { 'u' };
        match (self.width, self.fraction_bits) {
            (1, _) => "bit".into(),
            (width, 0) => format!("{sign}{width}"),
            (width, fraction) => format!("{sign}{}.{fraction}", width - fraction),
        }
    }
}

/// A value that travels on a port.
pub trait Wire: Copy {
    const SIGNED: bool = false;
    const FRACTION_BITS: u32 = 0;
    fn to_wire(self) -> u32;
    fn from_wire(bits: u32) -> Self;

    /// As [`Port::dropped`].
    #[inline(always)]
    fn dropped(hertz_shift: u32) -> u32 {
        if Self::FRACTION_BITS == HERTZ_FRACTION_BITS { hertz_shift } else { 0 }
    }

    /// The number that the bits stand for.
    fn to_number(self) -> f64 {
        self.to_wire().into()
    }
}

impl Wire for bool {
    fn to_wire(self) -> u32 {
        self.into()
    }
    fn from_wire(bits: u32) -> Self {
        bits != 0
    }
}

macro_rules! integer_wires {
    ($($integer:ty => $unsigned:ty),*) => {$(
        impl Wire for $integer {
            const SIGNED: bool = <$integer>::MIN != 0;
            fn to_wire(self) -> u32 {
                u32::from(self as $unsigned)
            }
            fn from_wire(bits: u32) -> Self {
                bits as Self
            }
            fn to_number(self) -> f64 {
                self.into()
            }
        }
    )*};
}
integer_wires!(u8 => u8, i16 => u16, u16 => u16, u32 => u32);

macro_rules! fixed_wires {
    ($($fixed:ty),*) => {$(
        impl Wire for $fixed {
            const SIGNED: bool = <$fixed>::IS_SIGNED;
            const FRACTION_BITS: u32 = <$fixed>::FRAC_NBITS;
            fn to_wire(self) -> u32 {
                self.to_bits().to_wire()
            }
            fn from_wire(bits: u32) -> Self {
                Self::from_bits(Wire::from_wire(bits))
            }
            fn to_number(self) -> f64 {
                self.to_num()
            }
        }
    )*};
}
fixed_wires!(I1F15, I8F8, U0F16, U1F15, U12F20, U24F8);

/// A set of ports, declared with `ports!`. Words are in the order of [`Ports::PORTS`].
pub trait Ports: Copy + Default {
    const PORTS: &'static [Port];
    fn to_words(&self) -> Vec<u32>;
    fn from_words(words: &[u32]) -> Self;

    /// The words on the hardware's wires, which leave out the lowest `hertz_shift` bits of a frequency.
    fn to_wires(&self, hertz_shift: u32) -> Vec<u32> {
        let mut words = self.to_words();
        words.iter_mut().zip(Self::PORTS).for_each(|(word, port)| *word >>= port.dropped(hertz_shift));
        words
    }

    fn from_wires(wires: &[u32], hertz_shift: u32) -> Self {
        let words = wires.iter().zip(Self::PORTS).map(|(wire, port)| wire << port.dropped(hertz_shift));
        Self::from_words(&words.collect::<Vec<_>>())
    }
}

/// The rust-hdl type of a port of some width.
macro_rules! wire_type {
    (1) => { Bit };
    ($width:tt) => { Bits<$width> };
}
pub(crate) use wire_type;

/// Declares a struct whose fields are ports: `name: type [width]`. A field's doc comment is the port's meaning.
macro_rules! ports {
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident {
        $($(#[doc = $meaning:literal])* $field:ident: $type:ty [$width:literal],)*
    }) => {
        $(#[$attribute])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
        $visibility struct $name {
            $($(#[doc = $meaning])* pub $field: $type,)*
        }

        impl $crate::fabric::ports::Ports for $name {
            const PORTS: &'static [$crate::fabric::ports::Port] = &[$($crate::fabric::ports::Port {
                name: stringify!($field),
                width: $width,
                signed: <$type as $crate::fabric::ports::Wire>::SIGNED,
                fraction_bits: <$type as $crate::fabric::ports::Wire>::FRACTION_BITS,
                meaning: concat!($($meaning),*).trim_ascii(),
            }),*];

            fn to_words(&self) -> Vec<u32> {
                vec![$($crate::fabric::ports::Wire::to_wire(self.$field)),*]
            }

            fn from_words(words: &[u32]) -> Self {
                let mut words = words.iter().copied();
                Self { $($field: $crate::fabric::ports::Wire::from_wire(words.next().unwrap_or(0))),* }
            }
        }
    };
}
pub(crate) use ports;
