//! The blocks: each folder holds one block's parameters, model and hardware.
//!
//! Every block has `Inputs`, `Outputs`, a `Model` (see [`BlockModel`](crate::BlockModel)) and a rust-hdl struct, which
//! is built with `From<&Design>`.

#[doc(hidden)]
pub mod catalogue;
pub(crate) mod clipped_range;
#[doc(hidden)]
pub mod clocked;
pub mod conditioning;
pub mod delta_square;
pub mod dft;
pub mod events;
pub(crate) mod frequency;
#[cfg(test)]
mod full_scale;
pub mod mean_abs;
pub mod monitor;
mod on_datapath;
#[doc(hidden)]
pub mod oversampled;
mod pair;
pub mod period;
pub mod pll;
pub mod prefilter;
pub mod protection;
pub mod quality;
#[doc(hidden)]
pub mod reading;
pub(crate) mod scale;
pub(crate) mod setting;
pub(crate) mod synchroniser;
pub mod three_phase;
pub mod true_rms;
pub mod verdict;

use on_datapath::datapath_block;
