//! The register map: the one description behind the hardware, the model, the header, the SVD file and the data sheet.

pub use super::register::{ADDRESS_BITS, Access, Field, Quantity, Register, VERSION};
use super::{Plan, control, results};
use crate::{Design, Error};

/// Every register of `design`, by address.
pub fn registers(design: &Design) -> Result<Vec<Register>, Error> {
    Ok(Plan::of(design)?.registers())
}

/// The counts of the nominal RMS voltage.
pub fn nominal_counts(design: &Design) -> f64 {
    design.scale.rms()
}

impl Plan {
    pub(super) fn registers(&self) -> Vec<Register> {
        let settings = self.settings.iter().map(|setting| setting.register.clone());
        let readings = self.readings.shown.iter().map(|word| word.register.clone());
        let mut registers: Vec<_> =
            control::registers(&self.core).into_iter().chain(settings).chain(readings).collect();
        registers.extend(results::registers(&self.core));
        registers.sort_by_key(|register| register.word);
        registers
    }
}
