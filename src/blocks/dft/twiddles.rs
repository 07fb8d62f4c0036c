//! The window's position, and the twiddles that every signal in it shares.

use super::params::{HIGHEST_ORDER, Params};
use crate::blocks::pair::{Pair, turned_back};
use crate::fabric::datapath::{Conversion, Each, Factor, Flag, History, Machine, Word};

crate::fabric::datapath::state! {
    pub struct Twiddles<M>(params: Params) {
        position: Word<M, Factor>,
        /// The next sample takes none out of the window.
        pub first_window: Flag<M> = true,
        /// Likewise for this one.
        pub(super) filling: Flag<M>,
        /// This sample's twiddle of bin k, the same at the terms' scale, and the twiddles of bins 1 to H.
        pub(super) carrier: Pair<M, Factor>,
        pub(super) scaled_carrier: Pair<M, Factor>,
        pub(super) sides: [Pair<M, Factor>; HIGHEST_ORDER],
    }
}

impl<M: Machine> Twiddles<M> {
    #[inline(always)]
    pub fn turn(&mut self, history: &mut impl History<M>) {
        let p = &self.params;
        let [carrier_cos, carrier_sin, cos, sin] = history
            .periodic(p.length.whole(), || {
                let share = self.position.times(p.to_share);
                let [[a, b], [c, d]] = [p.bin_angle, Conversion::new(1.0)].map(|by| share.convert(by).cos_sin());
                [a.0, b.0, c.0, d.0]
            })
            .each(Word::of);
        (self.carrier, self.sides[0]) = ([carrier_cos, carrier_sin], [cos, sin]);
        for j in 1..p.order {
            self.sides[j] = turned_back(self.sides[j - 1], [cos, -sin]);
        }
        self.scaled_carrier = self.carrier.each(|part| part.times(p.term_scale));

        let next = self.position + p.position_step;
        let goes_on = next.below(p.position_end);
        self.position = next.when(goes_on);
        (self.filling, self.first_window) = (self.first_window, self.first_window & goes_on);
    }
}
