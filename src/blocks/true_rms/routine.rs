use crate::Design;
use crate::fabric::datapath::{
    Counts, Each, Factor, Flag, Gain, History, Layout, Line, Machine, Samples, Squared, Word, factor, gain, samples,
};
use crate::settings::{RmsPeriod, RmsWindow};

#[derive(Debug, Clone, Copy)]
pub struct Params {
    sums: Line<Squared>,
    pub longest: Samples,
    /// More than any window.
    most_seen: Samples,
    /// Scales a square so that the longest window of full-scale ones fits a word, and a length to match.
    square_scale: Factor,
    length_scale: Gain,
    pub window: RmsWindow,
    /// The window's length if it does not follow the period.
    pub fixed: Option<Samples>,
}

impl Params {
    pub fn new(design: &Design, layout: &mut Layout) -> Self {
        let (scale, settings) = (&design.scale, &design.settings().rms);
        let reach = scale.longest_period() as usize + 1;
        let divisor = (reach + 1).next_power_of_two() as f64;
        let cycles = if settings.window == RmsWindow::Half { 0.5 } else { 1.0 };
        Self {
            sums: layout.line(reach),
            longest: samples(scale.longest_period()),
            most_seen: samples(scale.longest_period() + 2.0),
            square_scale: factor(4.0 / divisor),
            length_scale: gain(16_384.0 / divisor),
            window: settings.window,
            fixed: (settings.period == RmsPeriod::Fixed).then(|| samples(scale.samples(cycles).into())),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Squares<M>(params: Params) {
        total: Word<M, Squared>,
        /// Samples so far, until that is more than any window.
        seen: Word<M, Samples>,
    }
}

impl<M: Machine> Squares<M> {
    #[inline(always)]
    pub fn push(&mut self, voltage: Word<M, Counts>, history: &mut impl History<M>) {
        self.total = self.total.wrapping_add(voltage.times(voltage).times(self.params.square_scale));
        self.params.sums.push(history, self.total);
        self.seen = (self.seen + samples(1.0)).min(self.params.most_seen);
    }

    /// The window that the settings ask for.
    #[inline(always)]
    pub fn chosen_window(&self, period: Word<M, Samples>) -> Word<M, Samples> {
        match (self.params.fixed, self.params.window) {
            (Some(length), _) => length.into(),
            (None, RmsWindow::Half) => period.times(factor(0.5)),
            (None, RmsWindow::Whole) => period,
        }
    }

    /// The RMS of the last `window` samples, or of as many as there are, and whether that is all of them.
    #[inline(always)]
    pub fn rms(&self, window: Word<M, Samples>, history: &mut impl History<M>) -> (Word<M, Counts>, Flag<M>) {
        let p = self.params;
        let [newer, older] = [0, 1].each(|extra| p.sums.at(history, window, extra));
        let full = window.below(self.seen - samples(1.0));
        let start = newer.wrapping_sub(newer.wrapping_sub(older).scaled(window.fraction())).when(full);
        let length = window.or_if(!full, self.seen);
        // The two scales leave the quotient in whole squared counts.
        let mean_square: Word<M> =
            self.total.wrapping_sub(start).over(length.scaled(p.length_scale).read_as()).read_as();
        (mean_square.root(), full)
    }
}
