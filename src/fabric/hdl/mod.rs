//! From rust-hdl blocks to Verilog-2005.
//!
//! rust-hdl's own writer emits unsized literals and routes clocks through combinational blocks, which lints badly and
//! can synthesize differently from what it simulates. This one walks the same syntax tree, sizes every operand, and
//! refuses what it cannot translate exactly. Blocks therefore keep to a subset:
//!
//! - unsigned `Bits`, `Bit` and `LogicState` enums; no `Signed`, `LogicStruct` or interfaces;
//! - one clock, named `clock`, and `DFF` registers, which power up at zero;
//! - a wire is fully assigned before it is read, and on every path;
//! - slices and narrowing casts apply to a named signal, at a literal, loop-index or [`Param`] offset.
//!
//! Users may place a block in a design of their own and use rust-hdl's writer, so blocks must be right under both:
//! widen a signal before inverting or adding it, not after.

mod assembly;
mod divider;
mod expression;
mod gate;
pub mod leaves;
mod param;
mod statement;
mod threshold;
mod top_name;
mod tree;
mod writer;

use rust_hdl::prelude::{Bits, Block};

use crate::Error;
pub use assembly::{Assembly, Part};
pub use divider::Divider;
pub use gate::Gate;
pub use param::{Param, mask, param};
pub use threshold::Threshold;

/// The macro that moves single-port memories into an iCE40 UltraPlus's SPRAM.
pub const SPRAM_MACRO: &str = "GRIDSENSE_ICE40_SPRAM";

/// Verilog for `block` as a module called `name`. The modules under it are named `name__instance`, which no other
/// design can clash with, since an identifier here has no double underscore.
pub fn verilog<B: Block>(block: B, name: &str) -> Result<String, Error> {
    Part::of(block).verilog(name)
}

/// Whether `name` can name a Verilog module, a file and a C++ class alike.
pub fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_')
        && !name.contains("__")
        && !name.ends_with('_')
        && !tree::reserved(name)
}

/// So many signals or registers.
pub fn defaults<T: Default>(count: usize) -> Vec<T> {
    std::iter::repeat_with(T::default).take(count).collect()
}

pub(crate) fn low_bits<const N: usize>(value: u64) -> Bits<N> {
    (value & (u64::MAX >> (64 - N))).into()
}

#[cfg(test)]
mod tests;
