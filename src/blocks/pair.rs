//! Complex numbers on the datapath.

use crate::fabric::datapath::{Factor, Format, Machine, Word};

/// A real and an imaginary part, or a cosine and a sine.
pub type Pair<M, F> = [Word<M, F>; 2];

/// `(x, y)` turned back by the angle of `(cos, sin)`.
#[inline(always)]
pub fn turned_back<M: Machine, F: Format>([x, y]: Pair<M, F>, [cos, sin]: Pair<M, Factor>) -> Pair<M, F> {
    [x.times(cos) + y.times(sin), y.times(cos) - x.times(sin)]
}
