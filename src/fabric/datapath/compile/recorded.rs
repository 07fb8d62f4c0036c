//! One section of a routine, between the tape and the schedule.

use super::graph::{Operand, Operation};
use super::section::needed;

/// A section, simplified but not yet scheduled.
#[derive(Default)]
pub struct Recorded {
    pub operations: Vec<Operation>,
    /// The new value of each state word that changes.
    pub updates: Vec<(usize, Operand)>,
}

impl Recorded {
    /// The state words that it reads for its stores, and for the updates of the words that are `live`.
    pub fn reads(&self, live: &[usize]) -> Vec<usize> {
        let roots = self.updates.iter().filter(|(word, _)| live.contains(word)).map(|(_, value)| *value);
        let needed = needed(&self.operations, roots.clone());
        let uses = self.operations.iter().zip(needed).filter(|(_, needed)| *needed).flat_map(|(op, _)| op.uses());
        let state = |operand| if let Operand::State(word) = operand { Some(word) } else { None };
        uses.chain(roots).filter_map(state).collect()
    }
}
