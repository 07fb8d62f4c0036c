//! Words that follow the settings.

use std::ops::{Deref, DerefMut};

use super::{Counts, Format, Machine, State, Visitor, Word};

/// A tunable word is a 16-bit number, held as [`Counts`].
pub fn tunable<M: Machine>(value: u16) -> Word<M, Counts> {
    Word::of(M::constant(i32::from(value) << <Counts as Format>::FRACTION_BITS))
}

/// State in a design that takes its settings at run time. In any other, the compiler never sees it as state, so it stays
/// the constants that it was made of.
#[derive(Debug, Clone, Copy)]
pub struct Tuned<S> {
    is_state: bool,
    words: S,
}

impl<S> Tuned<S> {
    pub fn new(is_state: bool, words: S) -> Self {
        Self { is_state, words }
    }

    pub fn as_state(&mut self) -> Option<&mut S> {
        self.is_state.then_some(&mut self.words)
    }
}

impl<S> Deref for Tuned<S> {
    type Target = S;

    #[inline(always)]
    fn deref(&self) -> &S {
        &self.words
    }
}

impl<S> DerefMut for Tuned<S> {
    fn deref_mut(&mut self) -> &mut S {
        &mut self.words
    }
}

impl<M: Machine, S: State<M>> State<M> for Tuned<S> {
    fn visit(&mut self, path: &str, visitor: Visitor<M>) {
        if let Some(words) = self.as_state() {
            words.visit(path, visitor);
        }
    }

    fn any(&self, test: &mut impl FnMut(M) -> bool) -> bool {
        self.words.any(test)
    }
}
