//! The dataflow graph of one section of the schedule, simplified as it is built.

use crate::fabric::datapath::instruction::{Binary, Execute, Source};
use crate::fabric::datapath::{Machine, cordic};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Operand {
    Constant(i32),
    /// A constant that the datapath's `variant` input chooses.
    Either([i32; 2]),
    /// A state word as it was when the section began.
    State(usize),
    /// The result of an operation.
    Result(usize),
}

const ZERO: Operand = Operand::Constant(0);
const ONES: Operand = Operand::Constant(-1);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Operation {
    pub execute: Execute,
    pub source: Option<Source>,
    /// The operands that are read. An input has none, and nor has a CORDIC result.
    pub operands: [Option<Operand>; 2],
    /// What a cancelled write leaves as the result, which must therefore be in the same register.
    pub over: Option<Operand>,
    /// For a CORDIC result, the operation that starts the CORDIC.
    pub started_by: Option<usize>,
}

impl Operation {
    fn new(execute: Execute, source: Option<Source>, a: Operand, b: Operand) -> Self {
        Self { execute, source, operands: [Some(a), Some(b)], over: None, started_by: None }
    }

    fn fetch(source: Source, started_by: Option<usize>) -> Self {
        Self { execute: Execute::default(), source: Some(source), operands: [None; 2], over: None, started_by }
    }

    pub fn copy(of: Operand) -> Self {
        Self::new(Execute::Or, Some(Source::Logic), ZERO, of)
    }

    /// Every value that it needs.
    pub fn uses(&self) -> impl Iterator<Item = Operand> + use<> {
        self.operands.into_iter().chain([self.over, self.started_by.map(Operand::Result)]).flatten()
    }
}

/// The operations so far, in an order in which they could run.
#[derive(Default)]
pub struct Graph(pub Vec<Operation>);

impl Graph {
    pub fn input(&mut self, index: usize) -> Operand {
        self.add(Operation::fetch(Source::Input(index as u8), None))
    }

    /// Adds `operation`, unless the graph already has it.
    fn add(&mut self, operation: Operation) -> Operand {
        Operand::Result(self.0.iter().position(|other| *other == operation).unwrap_or_else(|| {
            self.0.push(operation);
            self.0.len() - 1
        }))
    }

    /// `x`, if `sum` is `x + term`.
    fn sum_without(&self, sum: Operand, term: Operand) -> Option<Operand> {
        let Operand::Result(index) = sum else { return None };
        match self.0[index] {
            Operation { execute: Execute::Add, source: Some(Source::Sum), operands: [x, y], .. } if y == Some(term) => {
                x
            }
            _ => None,
        }
    }

    /// What `operand` is the complement of, so that the complement can be folded into its user.
    fn complemented(&self, operand: Operand) -> Option<Operand> {
        let Operand::Result(index) = operand else { return None };
        match self.0[index] {
            Operation { execute: Execute::AndNot, operands: [Some(ONES), inner], .. } => inner,
            _ => None,
        }
    }

    pub fn binary(&mut self, operation: Binary, a: Operand, b: Operand) -> Operand {
        match (operation, a, b) {
            (_, Operand::Constant(a), Operand::Constant(b)) => return Operand::Constant(i32::binary(operation, a, b)),
            (Binary::Add | Binary::Subtract | Binary::Or, _, ZERO) | (Binary::And, _, ONES) => return a,
            (Binary::Add | Binary::Or, ZERO, _) | (Binary::And | Binary::Gate, ONES, _) => return b,
            (Binary::Times | Binary::Scaled, _, ZERO) | (Binary::Or, _, ONES) => return b,
            _ => {}
        }
        if let Some(term) = self.sum_without(a, b).filter(|_| operation == Binary::Subtract) {
            return term;
        }
        let (execute, source, a, b) = match (operation, self.complemented(a), self.complemented(b)) {
            (Binary::And, _, Some(not_b)) => (Execute::AndNot, Source::Logic, a, not_b),
            (Binary::And, Some(not_a), _) => (Execute::AndNot, Source::Logic, b, not_a),
            (Binary::Gate, Some(not_a), _) => (Execute::GateUnless, Source::Logic, not_a, b),
            (Binary::Add, ..) => (Execute::Add, Source::Sum, a, b),
            (Binary::Subtract, ..) => (Execute::Subtract, Source::Sum, a, b),
            (Binary::And, ..) => (Execute::And, Source::Logic, a, b),
            (Binary::Or, ..) => (Execute::Or, Source::Logic, a, b),
            (Binary::AndNot, ..) => (Execute::AndNot, Source::Logic, a, b),
            (Binary::Gate, ..) => (Execute::Gate, Source::Logic, a, b),
            (Binary::Min, ..) => (Execute::Min, Source::Logic, a, b),
            (Binary::Max, ..) => (Execute::Max, Source::Logic, a, b),
            (Binary::Times, ..) => (Execute::default(), Source::Times, a, b),
            (Binary::Scaled, ..) => (Execute::default(), Source::Scaled, a, b),
            (Binary::Divide, ..) => (Execute::Divide, Source::Quotient, a, b),
            (Binary::Root, ..) => (Execute::Root, Source::Root, a, b),
        };
        let over = matches!(execute, Execute::Min | Execute::Max).then_some(a);
        self.add(Operation { over, ..Operation::new(execute, Some(source), a, b) })
    }

    pub fn choose(&mut self, flag: Operand, then: Operand, otherwise: Operand) -> Operand {
        if otherwise == ZERO && !matches!(flag, Operand::Constant(_)) {
            return self.binary(Binary::Gate, flag, then);
        }
        let (execute, flag) = match (flag, self.complemented(flag)) {
            (Operand::Constant(bits), _) => return if bits < 0 { then } else { otherwise },
            (_, Some(not_flag)) => (Execute::CopyUnless, not_flag),
            (_, None) => (Execute::CopyIf, flag),
        };
        self.add(Operation { over: Some(otherwise), ..Operation::new(execute, Some(Source::Logic), flag, then) })
    }

    pub fn cordic(&mut self, mode: cordic::Mode, a: Operand, b: Operand) -> [Operand; 3] {
        let execute = if mode == cordic::Mode::Vector { Execute::Vector } else { Execute::Rotate };
        let Operand::Result(start) = self.add(Operation::new(execute, None, a, b)) else {
            unreachable!("an added operation is a result")
        };
        [Source::CordicX, Source::CordicY, Source::CordicAngle]
            .map(|source| self.add(Operation::fetch(source, Some(start))))
    }

    /// A load is never of this sample's store, so the two need no order.
    pub fn load(&mut self, delay: Operand, offset: Operand) -> Operand {
        self.add(Operation::new(Execute::Add, Some(Source::History), delay, offset))
    }

    pub fn store(&mut self, age: Operand, value: Operand) -> Operand {
        self.add(Operation::new(Execute::Store, None, age, value))
    }
}
