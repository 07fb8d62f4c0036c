//! What a register is, and the regions that hold them.

/// Later releases only add to a version's registers and fields.
pub const VERSION: u32 = 1;
/// Of a word's address.
pub const ADDRESS_BITS: u32 = 11;
/// The words in each region. The hardware has these three as literals.
pub(super) const REGION: u32 = 64;
pub(super) const SETTINGS: u32 = REGION;
pub(super) const READINGS: u32 = 2 * REGION;
/// The upper half is the quality meter's.
pub(super) const RESULTS: u32 = 1 << (ADDRESS_BITS - 1);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Access {
    ReadOnly,
    ReadWrite,
    /// It reads as zero.
    WriteOnly,
    WriteOneToClear,
    /// A write within `lowest..=highest` is staged until a command applies it. `LOCK` freezes one that is `lockable`.
    Setting {
        lowest: u32,
        highest: u32,
        lockable: bool,
    },
}

/// What a register's number stands for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Quantity {
    /// Fields, a code or a count.
    Plain,
    /// A voltage, of `number · step` counts. The nominal RMS is always the same number of counts.
    Counts { step: f64 },
    /// A peak or a sample, in counts. Its share of nominal is that of the nominal peak.
    Peak,
    /// `(number − zero) · step` of `unit`.
    Linear { unit: &'static str, step: f64, zero: f64 },
}

impl Quantity {
    pub(super) fn of(unit: &'static str, step: f64) -> Self {
        Self::Linear { unit, step, zero: 0.0 }
    }
}

#[derive(Debug, Clone)]
pub struct Field {
    pub name: String,
    pub lowest_bit: u32,
    pub width: u32,
    pub meaning: &'static str,
}

impl Field {
    pub(super) fn new(name: &str, lowest_bit: u32, width: u32, meaning: &'static str) -> Self {
        Self { name: name.into(), lowest_bit, width, meaning }
    }
}

#[derive(Debug, Clone)]
pub struct Register {
    pub name: String,
    pub word: u32,
    /// More than 1 for a row of registers, which are `stride` words apart.
    pub count: u32,
    pub stride: u32,
    pub access: Access,
    pub meaning: String,
    /// The bits that the number has. A `signed` one is not extended beyond them.
    pub width: u32,
    pub signed: bool,
    pub quantity: Quantity,
    /// None if it is one number.
    pub fields: Vec<Field>,
    pub after_reset: u32,
}

impl Register {
    pub(super) fn new(name: &str, word: u32, access: Access, meaning: &str) -> Self {
        let (name, meaning) = (name.into(), meaning.into());
        Self {
            name,
            word,
            count: 1,
            stride: 1,
            access,
            meaning,
            width: 32,
            signed: false,
            quantity: Quantity::Plain,
            fields: vec![],
            after_reset: 0,
        }
    }

    /// In bytes.
    pub fn offset(&self) -> u32 {
        4 * self.word
    }
}
