use super::bins::Bins;
use super::params::{PHASOR_HEADROOM, Params};
use super::quality::Quality;
use super::solution::{Fundamental, Solution};
use super::twiddles::Twiddles;
use crate::blocks::pair::Pair;
use crate::fabric::datapath::{Counts, Each, Flag, Hertz, History, Line, Machine, Turns, Word, counts, gain};

crate::fabric::datapath::state! {
    pub struct ThreeBin<M>(params: Params) {
        twiddles: Twiddles<M> = Twiddles::new(params),
        bins: Bins<M> = Bins::new(params),
        was_full: Flag<M>,
        solution: Solution<M> = Solution::new(params),
        phasor: Pair<M, Counts>,

        /// Set from outside: the frequency can be trusted.
        pub steady: Flag<M>,
        /// Likewise: no step is in the window, and the offset has been measured.
        pub clean: Flag<M>,
        pub hertz: Word<M, Hertz>,
        pub valid: Flag<M>,
        advance: Word<M, Turns>,
        pub fundamental: Fundamental<M> = Fundamental::new(()),
        pub quality: Quality<M> = Quality::new(params.quality),
    }
}

impl<M: Machine> ThreeBin<M> {
    /// The line that the caller keeps the samples in.
    pub fn wave(&self) -> Line<Counts> {
        self.params.wave
    }

    /// Slides the window by one `sample`, which still has its `offset`.
    #[inline(always)]
    pub fn slide(&mut self, sample: Word<M, Counts>, offset: Word<M, Counts>, history: &mut impl History<M>) {
        self.twiddles.turn(history);
        self.bins.slide(sample, &self.twiddles, history);
        self.fundamental.turn(self.advance);
        self.quality.accumulate(offset, history);
    }

    #[inline(always)]
    pub fn work_in_slot(&mut self, slot: usize, offset: Word<M, Counts>) {
        match slot {
            0 => {
                self.bins.apply_window(offset, &self.twiddles);
                self.bins.normalise(counts(2.0));
                self.was_full = !self.twiddles.first_window;
                self.quality.count_round();
            }
            1 => self.solution.solve(self.bins.project()),
            2 => {
                self.phasor = self.bins.phasor(self.solution.corrections());
                self.quality.measure(self.fundamental.amplitude);
            }
            _ => self.publish(),
        }
    }

    #[inline(always)]
    fn publish(&mut self) {
        let p = &self.params;
        self.fundamental.restart(self.phasor, self.solution.present());
        self.hertz = self.solution.hertz();
        self.valid = self.was_full & self.solution.in_range & self.steady & self.fundamental.amplitude.above(p.floor);
        if p.offset_sum.is_some() {
            self.valid = self.valid & self.clean;
        }
        self.advance = self.solution.advance();
        self.quality.restart_fundamental(self.phasor.each(|part| part.scaled(gain(PHASOR_HEADROOM))), self.advance);
        self.quality.publish(self.hertz, self.valid & self.clean);
    }
}
