//! Expressions on numbers, for claims with so few cases that each can be tried.

use super::term::{Operation, Term};

pub struct Function {
    /// The value of each term, with the arguments first.
    values: Vec<u64>,
    /// An operation, its width, its operands, and where their values are. Its own value is the next.
    steps: Vec<(Operation, u32, Vec<Term>, [usize; 3])>,
    results: Vec<usize>,
}

impl Function {
    /// A call panics if `results` depend on an unknown that is not one of the `arguments`.
    pub fn new(arguments: &[Term], results: &[Term]) -> Self {
        let cone = Term::cone(results);
        let terms: Vec<Term> =
            arguments.iter().chain(cone.iter().filter(|t| !arguments.contains(t))).copied().collect();
        let places: std::collections::HashMap<Term, usize> = terms.iter().copied().zip(0..).collect();
        let step = |term: &Term| {
            let (operation, operands) = term.node()?;
            let sources = std::array::from_fn(|index| operands.get(index).map_or(0, |operand| places[operand]));
            Some((operation, term.width, operands, sources))
        };
        Self {
            values: terms.iter().map(|term| term.value().unwrap_or(0)).collect(),
            steps: terms[arguments.len()..].iter().filter_map(step).collect(),
            results: results.iter().map(|result| places[result]).collect(),
        }
    }

    /// The same, with every other unknown at zero.
    pub fn ignoring_the_rest(arguments: &[Term], results: &[Term]) -> Self {
        let is_rest = |term: &Term| !arguments.contains(term) && matches!(term.node(), Some((Operation::Unknown, _)));
        let rest = Term::cone(results).into_iter().filter(is_rest);
        Self::new(&arguments.iter().copied().chain(rest).collect::<Vec<_>>(), results)
    }

    pub fn call(&mut self, arguments: &[u64]) -> Vec<u64> {
        self.values[..arguments.len()].copy_from_slice(arguments);
        let first = self.values.len() - self.steps.len();
        for (place, (operation, width, operands, [a, b, c])) in (first..).zip(&self.steps) {
            self.values[place] = operation.of(*width, operands, [self.values[*a], self.values[*b], self.values[*c]]);
        }
        self.results.iter().map(|place| self.values[*place]).collect()
    }
}
