//! The monitor core, which joins every block.
//!
//! A sample goes to the conditioning and the delta-square comparator at once. The corrected voltage then starts the
//! mean-absolute RMS and the shared datapath, whose results start the events. The protection works beside all that, on
//! the last sample's results, so that its rows add no clocks.

mod estimators;
mod model;
mod readings;
mod rtl;

pub use model::Model;
#[doc(hidden)]
pub use readings::READINGS;
pub(crate) use readings::with_readings;
pub use readings::{Inputs, Readings};
pub use rtl::Monitor;

#[doc(hidden)]
pub use crate::blocks::reading::Unit;

#[doc(hidden)]
pub type Reading<R = Readings> = crate::blocks::reading::Reading<R>;
