//! Routines on symbols: every step of a section, as the routine states it.
//!
//! Nothing is simplified yet, so two designs that differ only in their constants leave tapes that match step for step.

use std::cell::RefCell;

use super::graph::{Graph, Operand};
use super::recorded::Recorded;
use crate::fabric::datapath::instruction::Binary;
use crate::fabric::datapath::{History, Machine, cordic};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Action {
    Input(usize),
    Binary(Binary),
    Choose,
    /// With the number of the result.
    Cordic(cordic::Mode, usize),
    Load,
    Store,
}

/// Its result is numbered by its place on the tape.
type Step = (Action, Vec<Operand>);

#[derive(Default)]
pub struct Tape(RefCell<Vec<Step>>);

/// A value on a tape. A constant belongs to none.
#[derive(Clone, Copy)]
pub struct Symbol<'t> {
    tape: Option<&'t Tape>,
    pub operand: Operand,
}

/// A section's steps, and the value of every state word after them.
#[derive(Default)]
pub struct Taped {
    steps: Vec<Step>,
    state: Vec<Operand>,
}

impl Tape {
    pub fn symbol(&self, operand: Operand) -> Symbol<'_> {
        Symbol { tape: Some(self), operand }
    }

    pub fn input(&self, index: usize) -> Symbol<'_> {
        self.add(Action::Input(index), &[])
    }

    /// Ends a section that left `state`.
    pub fn cut(&self, state: Vec<Operand>) -> Taped {
        Taped { steps: self.0.take(), state }
    }

    fn add(&self, action: Action, operands: &[Symbol]) -> Symbol<'_> {
        let mut steps = self.0.borrow_mut();
        steps.push((action, operands.iter().map(|symbol| symbol.operand).collect()));
        self.symbol(Operand::Result(steps.len() - 1))
    }
}

fn on_their_tape<'t>(action: Action, operands: &[Symbol<'t>]) -> Symbol<'t> {
    operands.iter().find_map(|symbol| symbol.tape).expect("only constants have no tape").add(action, operands)
}

impl Machine for Symbol<'_> {
    fn constant(bits: i32) -> Self {
        Self { tape: None, operand: Operand::Constant(bits) }
    }

    fn binary(operation: Binary, a: Self, b: Self) -> Self {
        match (a.operand, b.operand) {
            (Operand::Constant(a), Operand::Constant(b)) => Self::constant(i32::binary(operation, a, b)),
            _ => on_their_tape(Action::Binary(operation), &[a, b]),
        }
    }

    fn choose(flag: Self, then: Self, otherwise: Self) -> Self {
        match flag.operand {
            Operand::Constant(bits) => [otherwise, then][usize::from(bits < 0)],
            _ => on_their_tape(Action::Choose, &[flag, then, otherwise]),
        }
    }

    fn cordic(mode: cordic::Mode, a: Self, b: Self) -> [Self; 3] {
        match (a.operand, b.operand) {
            (Operand::Constant(a), Operand::Constant(b)) => cordic::run(mode, a, b).map(Self::constant),
            _ => [0, 1, 2].map(|result| on_their_tape(Action::Cordic(mode, result), &[a, b])),
        }
    }
}

impl<'t> History<Symbol<'t>> for &'t Tape {
    fn load(&mut self, delay: Symbol<'t>, offset: i32) -> Symbol<'t> {
        self.add(Action::Load, &[delay, Symbol::constant(offset)])
    }

    fn store(&mut self, age: i32, value: Symbol<'t>) {
        self.add(Action::Store, &[Symbol::constant(age), value]);
    }
}

fn either(first: &[Operand], second: &[Operand]) -> Option<Vec<Operand>> {
    let merge = |pair: (&Operand, &Operand)| match pair {
        (first, second) if first == second => Some(*first),
        (Operand::Constant(first), Operand::Constant(second)) => Some(Operand::Either([*first, *second])),
        _ => None,
    };
    first.iter().zip(second).map(merge).collect::<Option<_>>().filter(|_| first.len() == second.len())
}

impl Taped {
    /// One section that serves as both, if they differ only in their constants.
    pub fn or(&self, second: &Self) -> Option<Self> {
        let merge = |(first, second): (&Step, &Step)| {
            Some((first.0, either(&first.1, &second.1).filter(|_| first.0 == second.0)?))
        };
        let steps = self.steps.iter().zip(&second.steps).map(merge).collect::<Option<_>>()?;
        (self.steps.len() == second.steps.len()).then_some(Self { steps, state: either(&self.state, &second.state)? })
    }

    pub fn simplified(&self) -> Recorded {
        let (mut graph, mut results) = (Graph::default(), Vec::new());
        let value =
            |results: &[Operand], operand| if let Operand::Result(step) = operand { results[step] } else { operand };
        for (action, operands) in &self.steps {
            let operand = |index: usize| value(&results, operands[index]);
            results.push(match *action {
                Action::Input(index) => graph.input(index),
                Action::Binary(operation) => graph.binary(operation, operand(0), operand(1)),
                Action::Choose => graph.choose(operand(0), operand(1), operand(2)),
                Action::Cordic(mode, result) => graph.cordic(mode, operand(0), operand(1))[result],
                Action::Load => graph.load(operand(0), operand(1)),
                Action::Store => graph.store(operand(0), operand(1)),
            });
        }
        let state = self.state.iter().map(|operand| value(&results, *operand)).enumerate();
        Recorded { operations: graph.0, updates: state.filter(|(word, new)| *new != Operand::State(*word)).collect() }
    }
}
