//! The register bus: a processor's view of the core, and settings that change while it runs.
//!
//! ```
//! use gridsense::bus::{self, Model};
//! use gridsense::{Design, Settings};
//!
//! let design = Design::new(&Settings::from_toml("bus.kind = 'wishbone'")?)?;
//! let mut core: Model = Model::new(&design)?;
//! let american = Settings::from_toml("grid = { nominal_volts = 120, nominal_hz = 60 }")?;
//! for write in bus::writes(&design, &american)? {
//!     core.write(write.offset, write.value)?;
//! }
//! core.step(0);
//! assert_eq!(core.read(bus::offset_of(&design, "NOMINAL_MILLIVOLTS")?)?, 120_000);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod control;
mod entry;
mod housekeeping;
mod listing;
mod loading;
#[doc(hidden)]
pub mod map;
mod model;
mod plan;
mod readings;
#[doc(hidden)]
mod register;
mod results;
mod rtl;
mod settings;

#[doc(hidden)]
pub use entry::top;
pub use listing::{Field, Register, registers};
pub use loading::{Write, writes};
pub use model::{BadAccess, Model};
pub(crate) use plan::Plan;

pub use crate::blocks::setting::Tunable;
use crate::{Design, Error};

/// The byte offset of the register called `name`, or of the first in a row of them.
pub fn offset_of(design: &Design, name: &str) -> Result<u32, Error> {
    let register = map::registers(design)?.into_iter().find(|register| register.name == name);
    let missing = || Error::setting("bus", format!("there is no register {name:?}; the data sheet lists them"));
    Ok(register.ok_or_else(missing)?.offset())
}
