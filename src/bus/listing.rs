//! The register map as a library's user sees it.

use std::ops::{Range, RangeInclusive};

use super::map::{self, Access};
use crate::{Design, Error};

/// One register of 32 bits, or a row of like ones.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// As in the data sheet, and after the prefix in the C header.
    pub name: String,
    /// In bytes: one, or one for each register of a row.
    pub offsets: Vec<u32>,
    /// What it holds or does.
    pub meaning: String,
    /// A write to any other ends with an error.
    pub is_writable: bool,
    /// For a setting, the values that it takes. A command applies them.
    pub range: Option<RangeInclusive<u32>>,
    /// Empty if it is one number.
    pub fields: Vec<Field>,
}

/// A named part of a [`Register`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field {
    /// Within its register.
    pub name: String,
    /// Counted from the least significant.
    pub bits: Range<u32>,
    /// What it holds or does.
    pub meaning: String,
}

/// Every register of `design`, by offset. It is an error if `design` has no bus.
///
/// ```
/// use gridsense::{Design, Settings, bus};
///
/// let design = Design::new(&Settings::from_toml("bus.kind = 'axi4-lite'")?)?;
/// let registers = bus::registers(&design)?;
/// let status = registers.iter().find(|register| register.name == "STATUS").unwrap();
/// let permit = status.fields.iter().find(|field| field.name == "PERMIT").unwrap();
/// assert_eq!((status.offsets[0], permit.bits.start, status.is_writable), (0x20, 4, false));
/// # Ok::<(), gridsense::Error>(())
/// ```
pub fn registers(design: &Design) -> Result<Vec<Register>, Error> {
    Ok(map::registers(design)?.into_iter().map(listed).collect())
}

fn listed(register: map::Register) -> Register {
    let field = |map::Field { name, lowest_bit, width, meaning }| Field {
        name,
        bits: lowest_bit..lowest_bit + width,
        meaning: meaning.into(),
    };
    Register {
        offsets: (0..register.count).map(|index| register.offset() + 4 * register.stride * index).collect(),
        is_writable: register.access != Access::ReadOnly,
        range: match register.access {
            Access::Setting { lowest, highest, .. } => Some(lowest..=highest),
            _ => None,
        },
        name: register.name,
        meaning: register.meaning,
        fields: register.fields.into_iter().map(field).collect(),
    }
}
