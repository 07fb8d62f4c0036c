//! The three-phase core.
//!
//! Each phase has a delta-square comparator of its own. All else but the protection is one program on the shared
//! datapath: a lead that corrects the inputs and works on the supply as a whole, and then the same pass for each phase.

mod estimators;
mod excursions;
mod input;
mod lead;
mod lines;
mod mean_magnitude;
mod model;
mod phase;
mod readings;
mod rtl;
mod sequences;
mod supply;
mod warnings;

pub(crate) use input::Corrections;
#[cfg(feature = "program")]
pub(crate) use lines::JOINED_TRIP_S;
pub use model::Model;
#[doc(hidden)]
pub use readings::READINGS;
pub(crate) use readings::with_readings;
pub use readings::{Inputs, Readings};
pub use rtl::ThreePhase;

pub use crate::blocks::protection::Rotation;
