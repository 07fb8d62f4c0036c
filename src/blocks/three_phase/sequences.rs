//! The symmetrical components of the three fundamentals, the unbalance and the rotation.
//!
//! ```text
//! U1 = (Ua + a·Ub + a²·Uc) / 3    U2 = (Ua + a²·Ub + a·Uc) / 3    U0 = (Ua + Ub + Uc) / 3    a = e^(j·120°)
//! ```

use crate::blocks::dft::amplitude_of;
use crate::blocks::pair::Pair;
use crate::blocks::protection::Rotation;
use crate::fabric::datapath::{Counts, Each, Factor, Flag, Machine, Word, factor};

/// The rotation is known while the smaller sequence is below this share of the larger. With a phase lost it is half.
const MOST_FOR_ROTATION: f64 = 0.7;

crate::fabric::datapath::state! {
    pub struct Sequences<M>(floor: Counts) {
        /// The positive, the negative and the zero sequence, in the DFT's own form.
        phasors: [Pair<M, Counts>; 3],
        pub positive: Word<M, Counts>,
        pub negative: Word<M, Counts>,
        pub zero: Word<M, Counts>,
        pub unbalance: Word<M, Factor>,
        pub zero_unbalance: Word<M, Factor>,
        /// A [`Rotation`].
        pub rotation: Word<M>,
        /// The last known rotation was A, C, B.
        pub reversed: Flag<M>,
    }
}

#[inline(always)]
fn peak<M: Machine>([x, y]: Pair<M, Counts>) -> Word<M, Counts> {
    amplitude_of(Word::polar(x, y).0)
}

impl<M: Machine> Sequences<M> {
    /// The DFT's phasors are conjugated, so `a` and `a²` change places.
    #[inline(always)]
    pub fn resolve(&mut self, [a, b, c]: [Pair<M, Counts>; 3]) {
        let third = a.each(|part| part.times(factor(1.0 / 3.0)));
        let sixths = [0, 1].each(|part| (b[part] + c[part]).times(factor(1.0 / 6.0)));
        let [x, y] = [0, 1].each(|part| third[part] - sixths[part]);
        let [across_x, across_y] = [0, 1].each(|part| (b[part] - c[part]).times(factor(3_f64.sqrt() / 6.0)));
        let zero = [0, 1].each(|part| third[part] + sixths[part] + sixths[part]);
        self.phasors = [[x + across_y, y - across_x], [x - across_y, y + across_x], zero];
        self.positive = peak(self.phasors[0]);
    }

    #[inline(always)]
    pub fn size_negative(&mut self) {
        self.negative = peak(self.phasors[1]);
    }

    #[inline(always)]
    pub fn size_zero(&mut self) {
        self.zero = peak(self.phasors[2]);
    }

    /// `measured` says that the DFT's window was full.
    #[inline(always)]
    pub fn compare(&mut self, measured: Flag<M>) {
        let is_reversed = self.positive.below(self.negative);
        let (larger, smaller) =
            (self.positive.max(self.negative).max(Counts::ONE * 4), self.positive.min(self.negative));
        let turns = larger.above(self.floor);
        // Three phases in step have a voltage but nothing that turns, which is as unbalanced as a supply can be.
        let live = (turns | self.zero.above(self.floor)) & measured;
        let divisor = larger + Counts::DELTA;
        self.unbalance = smaller.or_if(!turns, larger).when(live).over(divisor);
        self.zero_unbalance = self.zero.min(larger).when(live).over(divisor);

        let known = smaller.below(larger.times(factor(MOST_FOR_ROTATION))) & turns & measured;
        self.rotation = Word::from(Rotation::Abc as i32).or_if(is_reversed, Rotation::Acb as i32).when(known);
        self.reversed.0.set_if(known, is_reversed.0);
    }
}
