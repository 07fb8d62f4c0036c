//! Delay lines. All of a block's lines lie end to end in one circular memory, which moves by a word each sample.

use std::marker::PhantomData;

use super::{Format, Machine, Samples, Word, samples};

/// The memory, addressed by age in the bits of [`Samples`]. The fraction of an age is ignored.
pub trait History<M: Machine> {
    /// The word at the age `delay + offset`.
    fn load(&mut self, delay: M, offset: i32) -> M;
    fn store(&mut self, age: i32, value: M);

    /// What `compute` gives, which must repeat after so many `samples`. The hardware computes it each time, and the
    /// model only once. A routine may call this at one place, in every sample.
    fn periodic<const N: usize>(&mut self, _samples: usize, compute: impl Fn() -> [M; N]) -> [M; N] {
        compute()
    }
}

/// Hands out lines.
#[derive(Debug, Default)]
pub struct Layout {
    words: usize,
}

impl Layout {
    /// A line that can be read at delays from 1 to `longest`.
    pub fn line<F>(&mut self, longest: usize) -> Line<F> {
        let start = samples(self.words as f64).bits();
        self.words += longest + 1;
        Line { start, format: PhantomData }
    }

    /// Words of memory for the lines so far.
    pub fn depth(&self) -> usize {
        self.words.next_power_of_two()
    }
}

/// One delay line. Reset does not clear it, so a routine must not use what it has not yet pushed.
#[derive(Debug, Clone, Copy)]
pub struct Line<F> {
    start: i32,
    format: PhantomData<F>,
}

impl<F: Format> Line<F> {
    /// Stores this sample's value.
    #[inline(always)]
    pub fn push<M: Machine>(self, history: &mut impl History<M>, value: Word<M, F>) {
        history.store(self.start, value.0);
    }

    /// The value pushed `delay` ago, and `extra` whole samples before that: at least one in all.
    #[inline(always)]
    pub fn at<M: Machine>(
        self,
        history: &mut impl History<M>,
        delay: impl Into<Word<M, Samples>>,
        extra: i32,
    ) -> Word<M, F> {
        Word::of(history.load(delay.into().0, self.start + (extra << 16)))
    }
}
