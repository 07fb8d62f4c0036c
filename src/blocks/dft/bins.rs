//! One signal's sliding sums, and the three windowed bins that they make.

use fixed::types::I20F12;

use super::params::{HIGHEST_ORDER, Params, Weights};
use super::twiddles::Twiddles;
use crate::blocks::pair::{Pair, turned_back};
use crate::fabric::datapath::{Counts, Each, Factor, History, Machine, Word};

/// The top and the bottom of the squared frequency. Both grow with the signal, so those of several signals can be added.
pub type Projections<M> = [Word<M, I20F12>; 2];

crate::fabric::datapath::state! {
    pub struct Bins<M>(params: Params) {
        /// The sum of sample times carrier. This is the plain bin k.
        centre_sum: Pair<M, Counts> = [Word::from(params.rounding_loss); 2],
        /// For the real and the imaginary part, the same times each twiddle. Their sums and differences are bins k ± j.
        side_sums: [[Pair<M, Counts>; 2]; HIGHEST_ORDER] = [[[Word::from(params.rounding_loss); 2]; 2]; HIGHEST_ORDER],

        // One solution, handed from slot to slot.
        numerator: Pair<M, Counts>,
        denominator: Pair<M, Counts>,
        normaliser: Word<M, Factor>,
        centre_bin: Pair<M, Counts>,
    }
}

impl<M: Machine> Bins<M> {
    /// Slides the window by one `sample`, which the caller keeps in the wave line.
    #[inline(always)]
    pub fn slide(&mut self, sample: Word<M, Counts>, twiddles: &Twiddles<M>, history: &mut impl History<M>) {
        let p = &self.params;
        let leaving = p.wave.at(history, p.length, 0).when(!twiddles.filling);
        for part in 0..2 {
            let carrier = twiddles.scaled_carrier[part];
            let (entering, leaving) = (sample.times(carrier), leaving.times(carrier));
            self.centre_sum[part] += entering - leaving;
            for j in 0..p.order {
                let [cosine, sine] = twiddles.sides[j].each(|factor| entering.times(factor) - leaving.times(factor));
                self.side_sums[j][part][0] += cosine;
                self.side_sums[j][part][1] += sine;
            }
        }
    }

    /// The window's start has this sample's twiddles, since the two are a whole window apart.
    #[inline(always)]
    pub fn apply_window(&mut self, offset: Word<M, Counts>, twiddles: &Twiddles<M>) {
        let p = &self.params;
        let mut sides = self.side_sums;
        if let Some((j, weight)) = p.offset_sum {
            sides[j][0][0] -= offset.scaled(weight);
            sides[j][1][1] -= offset.scaled(weight);
        }
        for (j, sums) in sides[..p.order].iter_mut().enumerate() {
            *sums = sums.each(|pair| turned_back(pair, twiddles.sides[j]));
        }
        let combine = |weights: &Weights<Factor>| -> Pair<M, Counts> {
            [0, 1].each(
                #[inline(always)]
                |part| {
                    let term = |j: usize| {
                        // The sine sums are multiplied by the imaginary unit.
                        let sine = if part == 0 { -weights.sine[j] } else { weights.sine[j] };
                        sides[j][part][0].times(weights.cosine[j]) + sides[j][1 - part][1].times(sine)
                    };
                    // Summed in pairs, because the datapath waits on a chain. At H = 2 the last weights are zero.
                    (self.centre_sum[part].times(weights.centre) + term(2)) + (term(0) + term(1))
                },
            )
        };
        (self.numerator, self.denominator) = (combine(&p.numerator), combine(&p.denominator));
        self.centre_bin = turned_back(combine(&p.centre_bin), twiddles.carrier);
    }

    /// Finds what makes the denominator's larger part `size`. At 2 the projections may fill a word.
    #[inline(always)]
    pub fn normalise(&mut self, size: Counts) {
        let [real, imaginary] = self.denominator.each(Word::abs);
        self.normaliser = Word::from(size).over(real.max(imaginary).max(size));
    }

    /// The real part of a quotient is the ratio of both terms' projections on the denominator, at any scale.
    #[inline(always)]
    pub fn project(&self) -> Projections<M> {
        let direction = self.denominator.each(|part| part.scaled(self.normaliser));
        [self.numerator, self.denominator].each(|[x, y]| x.times(direction[0]) + y.times(direction[1]))
    }

    /// Puts them in the numerator's words, which are free until the next window, to spare two registers.
    #[inline(always)]
    pub fn keep_projections(&mut self) {
        self.numerator = self.project().each(Word::read_as);
    }

    #[inline(always)]
    pub fn kept_projections(&self) -> Projections<M> {
        self.numerator.each(Word::read_as)
    }

    /// The fundamental at the window's centre, conjugated, and `PHASOR_HEADROOM` times too small.
    #[inline(always)]
    pub fn phasor(&self, corrections: Pair<M, Factor>) -> Pair<M, Counts> {
        [0, 1].each(|part| self.centre_bin[part].times(corrections[part]))
    }
}
