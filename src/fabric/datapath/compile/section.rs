//! Decides which results share a register, and adds the copies and the order that this needs.
//!
//! A conditional write must land on the value it may leave in place, and a new state on the old one. Either is free
//! if everything that reads the old value can run first. Otherwise it costs a copy.

use super::graph::{Operand, Operation};
use crate::fabric::datapath::instruction::Execute;

/// A straight run of operations: the start-up, the work on every sample, or one slot's.
pub struct Section {
    pub operations: Vec<Operation>,
    /// The operations that must be issued before each, because it overwrites what they read.
    pub after: Vec<Vec<usize>>,
    /// The state word whose register each result goes to.
    pub state: Vec<Option<usize>>,
    /// The operation that overwrites each result in place.
    pub overwritten_by: Vec<Option<usize>>,
}

/// Marks the operations that a store or one of `roots` needs.
pub fn needed(operations: &[Operation], roots: impl Iterator<Item = Operand>) -> Vec<bool> {
    let mut needed: Vec<bool> = operations.iter().map(|operation| operation.execute == Execute::Store).collect();
    let mark = |needed: &mut [bool], operand| {
        if let Operand::Result(index) = operand {
            needed[index] = true;
        }
    };
    roots.for_each(|root| mark(&mut needed, root));
    for index in (0..operations.len()).rev() {
        if needed[index] {
            operations[index].uses().for_each(|operand| mark(&mut needed, operand));
        }
    }
    needed
}

impl Section {
    /// `updates` are the state words that change, with their new values. A port shows every write to its register, so
    /// a word that `is_port` is written at most once.
    pub fn new(operations: &[Operation], updates: &[(usize, Operand)], is_port: impl Fn(usize) -> bool) -> Self {
        let mut section = Self { operations: vec![], after: vec![], state: vec![], overwritten_by: vec![] };
        let mut updates = section.keep_needed(operations, updates);
        // Copies of old state come first, so that they are among its readers from the start.
        for (_, value) in updates.iter_mut().filter(|(_, value)| !matches!(value, Operand::Result(_))) {
            *value = Operand::Result(section.push(Operation::copy(*value)));
        }
        for index in (0..section.operations.len()).rev() {
            section.place_conditional_write(index, &updates, &is_port);
        }
        for &(word, value) in &updates {
            section.place_update(word, value, is_port(word));
        }
        section
    }

    fn push(&mut self, operation: Operation) -> usize {
        self.operations.push(operation);
        self.after.push(Vec::new());
        self.state.push(None);
        self.overwritten_by.push(None);
        self.operations.len() - 1
    }

    fn keep_needed(&mut self, operations: &[Operation], updates: &[(usize, Operand)]) -> Vec<(usize, Operand)> {
        let needed = needed(operations, updates.iter().map(|(_, value)| *value));
        let kept_before = |index: usize| needed[..index].iter().filter(|needed| **needed).count();
        let renumber =
            |operand| if let Operand::Result(index) = operand { Operand::Result(kept_before(index)) } else { operand };
        for (operation, _) in operations.iter().zip(&needed).filter(|(_, needed)| **needed) {
            self.push(Operation {
                operands: operation.operands.map(|operand| operand.map(renumber)),
                over: operation.over.map(renumber),
                started_by: operation.started_by.map(kept_before),
                ..*operation
            });
        }
        updates.iter().map(|&(word, value)| (word, renumber(value))).collect()
    }

    fn place_conditional_write(&mut self, index: usize, updates: &[(usize, Operand)], is_port: impl Fn(usize) -> bool) {
        let Some(over) = self.operations[index].over else { return };
        let chain: Vec<usize> = std::iter::successors(Some(index), |&link| self.overwritten_by[link]).collect();
        let in_place = match over {
            Operand::Constant(_) | Operand::Either(_) => false,
            Operand::State(word) => {
                updates.contains(&(word, Operand::Result(chain[chain.len() - 1])))
                    && (chain.len() == 1 || !is_port(word))
            }
            Operand::Result(old) => {
                self.overwritten_by[old].is_none() && updates.iter().all(|(_, value)| *value != over)
            }
        };
        match over {
            Operand::State(word) if in_place && self.order_after_readers(over, index) => {
                chain.iter().for_each(|&link| self.state[link] = Some(word));
            }
            Operand::Result(old) if in_place && self.order_after_readers(over, index) => {
                self.overwritten_by[old] = Some(index)
            }
            _ => {
                let copy = self.push(Operation::copy(over));
                self.operations[index].over = Some(Operand::Result(copy));
                self.overwritten_by[copy] = Some(index);
            }
        }
    }

    fn place_update(&mut self, word: usize, value: Operand, is_port: bool) {
        let Operand::Result(last) = value else { unreachable!("other values were copied") };
        if self.state[last] == Some(word) {
            return;
        }
        let earlier = |&link: &usize| self.overwritten_by.iter().position(|next| *next == Some(link));
        let chain: Vec<usize> = std::iter::successors(Some(last), earlier).collect();
        let first = chain[chain.len() - 1];
        let free = self.state[last].is_none() && (chain.len() == 1 || !is_port);
        if free && self.order_after_readers(Operand::State(word), first) {
            chain.iter().for_each(|&link| self.state[link] = Some(word));
        } else {
            let copy = self.push(Operation::copy(value));
            let ordered = self.order_after_readers(Operand::State(word), copy);
            assert!(ordered, "nothing depends on a new copy");
            self.state[copy] = Some(word);
        }
    }

    /// Puts `writer` after every other user of `old`, unless one of them has to follow it.
    fn order_after_readers(&mut self, old: Operand, writer: usize) -> bool {
        // A CORDIC result has no clock of its own: it follows from the start.
        let issuer = self.operations[writer].started_by.unwrap_or(writer);
        let reads = |index: &usize| *index != issuer && self.operations[*index].uses().any(|operand| operand == old);
        let readers: Vec<usize> = (0..self.operations.len()).filter(reads).collect();
        let mut visited = vec![false; self.operations.len()];
        let mut pending = readers.clone();
        while let Some(index) = pending.pop() {
            if index == issuer {
                return false;
            }
            if !std::mem::replace(&mut visited[index], true) {
                pending.extend(self.predecessors(index));
            }
        }
        self.after[issuer].extend(readers);
        true
    }

    /// The operations that must be issued before `index`.
    pub fn predecessors(&self, index: usize) -> impl Iterator<Item = usize> {
        let result = |operand| if let Operand::Result(index) = operand { Some(index) } else { None };
        self.operations[index].uses().filter_map(result).chain(self.after[index].iter().copied())
    }
}
