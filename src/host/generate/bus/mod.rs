//! What a core with a bus comes with: the register map for C, for SVD tools and for people, and a LiteX wrapper.

mod header;
mod litex;
mod sheet;
mod svd;

use std::f64::consts::SQRT_2;

use anyhow::Result;

use super::Subject;
use crate::bus::map::{self, Access, Quantity, Register};
use crate::host::render::number::significant;

pub fn files(subject: &Subject) -> Result<Vec<(String, String)>> {
    if !subject.has_bus() {
        return Ok(Vec::new());
    }
    let (name, registers) = (&subject.design.settings().name, map::registers(subject.design)?);
    let mut files = vec![(format!("{}_litex.py", subject.module()), litex::write(subject))];
    // The oversampled module has the same map as the core in it.
    if subject.module() == *name {
        files.push((format!("{name}.h"), header::write(subject, &registers)));
        files.push((format!("{name}.svd"), svd::write(subject, &registers)));
    }
    Ok(files)
}

/// The data sheet's section, if there is a bus.
pub fn sheet(subject: &Subject) -> Result<String> {
    Ok(if subject.has_bus() { sheet::write(subject, &map::registers(subject.design)?) } else { String::new() })
}

/// A register's meaning, with its unit and its range.
fn described(subject: &Subject, register: &Register) -> String {
    let unit = match register.quantity {
        Quantity::Plain => String::new(),
        Quantity::Counts { step } => {
            format!(" The nominal RMS reads as {}.", significant(map::nominal_counts(subject.design) / step, 7))
        }
        Quantity::Peak => {
            format!(" The nominal peak reads as {}.", significant(map::nominal_counts(subject.design) * SQRT_2, 7))
        }
        Quantity::Linear { unit, step, zero } => {
            let from = if zero == 0.0 { String::new() } else { format!(" from {zero}") };
            let step: f64 = format!("{step:.5e}").parse().unwrap_or(step);
            format!(" In steps of {}{from}.", format!("{step} {unit}").trim_end())
        }
    };
    let sign = if register.signed { format!(" Two's complement in {} bits.", register.width) } else { String::new() };
    let range = match register.access {
        Access::Setting { lowest, highest, .. } if lowest == highest => " This design takes no other value.".into(),
        Access::Setting { lowest, highest, lockable } => {
            format!(" From {lowest} to {highest}.{}", if lockable { " `LOCK` freezes it." } else { "" })
        }
        Access::WriteOneToClear => " Writing 1 clears a bit.".into(),
        _ => String::new(),
    };
    let row = match register.count {
        1 => String::new(),
        count => format!(" {count} registers, {} bytes apart.", 4 * register.stride),
    };
    format!("{}{row}{unit}{sign}{range}", register.meaning)
}
