//! The shared datapath: one adder, multiplier, divider, square root and CORDIC, with state in block RAM.
//!
//! With private arithmetic in each estimator the core would not fit a UP5K. So all that is not in a hurry takes turns
//! on this one rust-hdl pipeline, following a schedule that is fixed when the design is generated. The schedule has no
//! branches, so no latency depends on data.
//!
//! An estimator states its equations once, as a [`Routine`] on [`Word`]s. On integers a routine is the bit-exact
//! model. On symbols it yields the dataflow graph that [`compile`] schedules.

#[cfg(any(test, feature = "range-checks"))]
mod checked;
mod compile;
pub mod cordic;
mod format;
mod history;
mod instruction;
mod integer;
mod interpreter;
#[cfg(test)]
mod random_routines;
mod rtl;
mod shape;
mod slot;
mod state;
mod tuned;
mod word;

pub use compile::{Frame, Pass, Program, Tape, compile};
pub use format::*;
pub use history::{History, Layout, Line};
pub use interpreter::{Interpreter, Number, Numeric};
pub use rtl::Datapath;
pub use slot::{SLOTS, Slot};
pub(crate) use state::state;
pub use tuned::{Tuned, tunable};
pub use word::{Flag, Machine, Shown, Word, Zero};

pub type Visitor<'a, M> = &'a mut dyn FnMut(&str, &mut M);

/// Words that last from one sample to the next.
pub trait State<M: Machine> {
    /// Shows `visitor` each word with its path, which starts with `path`.
    fn visit(&mut self, path: &str, visitor: Visitor<M>);

    /// Whether `test` holds for any word. It spells no paths, so it is quick enough for every sample.
    fn any(&self, test: &mut impl FnMut(M) -> bool) -> bool;
}

/// The equations of a block. Its parameters may choose between equations, but its data cannot.
pub trait Routine<M: Machine>: State<M> {
    /// Runs first, on each sample. `inputs` are the block's data inputs, left-justified.
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>);

    /// Runs next, if the sample is in one of [`Self::slots`]. `slot` is its index. It may not push to a line.
    fn in_slot(&mut self, _slot: usize, _history: &mut impl History<M>) {}

    fn slots(&self) -> Vec<Slot> {
        Slot::round()
    }

    /// How many channels then take their turn, each with state and a history of its own. They share one copy of their
    /// program, so the three methods below do the same for each. A channel may read the state outside the channels, and
    /// writes only its own. The lead, which is the two methods above, reaches all state and the first channel's history.
    fn channels(&self) -> usize {
        0
    }

    fn visit_channel(&mut self, _channel: usize, _visitor: Visitor<M>) {}

    fn every_sample_of(&mut self, _channel: usize, _history: &mut impl History<M>) {}

    fn in_slot_of(&mut self, _channel: usize, _slot: usize, _history: &mut impl History<M>) {}

    /// State that the routine only reads, and that something outside may write between samples. Reset restores it.
    fn tunables(&mut self) -> Vec<&mut M> {
        Vec::new()
    }

    /// Works out what follows from the tunables, and from nothing else. It runs after reset, and when the last is written.
    fn retune(&mut self) {}

    /// Ports that the schedule serves first, even if the whole then takes longer.
    fn urgent_ports(&self) -> &'static [&'static str] {
        &[]
    }
}

impl<M: Machine, F> State<M> for Word<M, F> {
    fn visit(&mut self, path: &str, visitor: Visitor<M>) {
        visitor(path, &mut self.0);
    }

    fn any(&self, test: &mut impl FnMut(M) -> bool) -> bool {
        test(self.0)
    }
}

impl<M: Machine> State<M> for Flag<M> {
    fn visit(&mut self, path: &str, visitor: Visitor<M>) {
        self.0.visit(path, visitor);
    }

    fn any(&self, test: &mut impl FnMut(M) -> bool) -> bool {
        State::any(&self.0, test)
    }
}

impl<M: Machine, S: State<M>, const N: usize> State<M> for [S; N] {
    fn visit(&mut self, path: &str, visitor: Visitor<M>) {
        for (index, element) in self.iter_mut().enumerate() {
            element.visit(&format!("{path}[{index}]"), visitor);
        }
    }

    fn any(&self, test: &mut impl FnMut(M) -> bool) -> bool {
        self.iter().any(|element| element.any(test))
    }
}

/// `array::map` for routines. The standard one is not always inlined, which more than halves the model's speed.
pub trait Each<T, const N: usize> {
    fn each<U: Copy>(self, function: impl FnMut(T) -> U) -> [U; N];
}

impl<T: Copy, const N: usize> Each<T, N> for [T; N] {
    #[inline(always)]
    fn each<U: Copy>(self, mut function: impl FnMut(T) -> U) -> [U; N] {
        let mut results = [function(self[0]); N];
        for index in 1..N {
            results[index] = function(self[index]);
        }
        results
    }
}
