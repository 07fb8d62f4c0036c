//! Lays a scheduled section out as control words.

use super::allocate::allocate;
use super::graph::{Operand, Operation};
use super::recorded::Recorded;
use super::registers::Registers;
use super::schedule::{Schedule, Tail, schedule};
use super::section::Section;
use crate::fabric::datapath::instruction::{ControlWord, Execute, Source};
use crate::fabric::datapath::shape::PAIRS_ALIGNMENT_BITS;

/// The two copies of the register file. Each holds only the constants that are read through it.
pub struct Banks {
    /// The registers below it can be written.
    first_constant: usize,
    /// From here up are the constants that differ in the variant, which has each in the next word.
    first_pair: usize,
    singles: [Vec<i32>; 2],
    pairs: [Vec<[i32; 2]>; 2],
    /// A constant that can go in either goes in the emptier bank, since the pairs start after the fuller one's.
    is_balanced: bool,
}

fn place_in<T: PartialEq + Copy>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|other| *other == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

impl Banks {
    /// With every constant of `sections`, so that the pairs can follow the others.
    pub fn new<'a>(
        writable: usize,
        sections: impl Iterator<Item = &'a Placed>,
        file: &Registers,
        has_variant: bool,
    ) -> Self {
        let (singles, pairs) = Default::default();
        let mut banks = Self { first_constant: writable, first_pair: 0, singles, pairs, is_balanced: has_variant };
        sections.for_each(|section| drop(section.assemble(file, &mut banks)));
        let singles = banks.singles[0].len().max(banks.singles[1].len());
        Self { first_pair: (writable + singles).next_multiple_of(1 << PAIRS_ALIGNMENT_BITS), ..banks }
    }

    /// Nothing if there is no pair.
    pub fn first_pair(&self) -> Option<usize> {
        self.pairs.iter().any(|pairs| !pairs.is_empty()).then_some(self.first_pair)
    }

    fn constant(&mut self, bank: usize, pair: [i32; 2]) -> usize {
        match pair {
            [bits, other] if bits == other => self.first_constant + place_in(&mut self.singles[bank], bits),
            _ => self.first_pair + 2 * place_in(&mut self.pairs[bank], pair),
        }
    }

    /// Operands with the same result, and if possible without a new constant in the first bank, which may then be a
    /// block RAM and an address bit smaller.
    fn order(&self, operation: &Operation, a: Operand, b: Operand) -> (Operand, Operand) {
        let commutes = matches!(
            (operation.source, operation.execute),
            (Some(Source::Times | Source::Scaled), _)
                | (Some(Source::Sum), Execute::Add)
                | (_, Execute::And | Execute::Or)
        );
        match (a, b) {
            (Operand::Constant(delay), Operand::Constant(offset)) if operation.source == Some(Source::History) => {
                (Operand::Constant(0), Operand::Constant(delay.wrapping_add(offset)))
            }
            (Operand::Constant(0), _) => (a, b),
            (Operand::Constant(bits), other) | (other, Operand::Constant(bits)) if commutes => {
                let [first, second] = &self.singles;
                let is_emptier = first.len() < second.len() && !second.contains(&bits);
                match self.is_balanced && (first.contains(&bits) || is_emptier) {
                    true => (Operand::Constant(bits), other),
                    false => (other, Operand::Constant(bits)),
                }
            }
            (Operand::Either(_), _) if commutes => (b, a),
            _ => (a, b),
        }
    }

    /// Each bank's words at power-up.
    pub fn contents(&self) -> [Vec<u64>; 2] {
        [0, 1].map(|bank| {
            let mut words = [&vec![0; self.first_constant][..], &self.singles[bank]].concat();
            if !self.pairs[bank].is_empty() {
                words.resize(self.first_pair, 0);
            }
            words.iter().chain(self.pairs[bank].as_flattened()).map(|bits| u64::from(*bits as u32)).collect()
        })
    }
}

/// A section with the clock and the register of each operation.
pub struct Placed {
    section: Section,
    schedule: Schedule,
    registers: Vec<usize>,
}

impl Placed {
    /// `shown` are the state words that are ports, and `urgent` those that are served first.
    pub fn new(recorded: &Recorded, shown: &[usize], urgent: &[usize], file: &Registers, tail: &Tail) -> Self {
        let section = Section::new(&recorded.operations, &recorded.updates, |word| shown.contains(&word));
        let schedule = schedule(&section, urgent, tail);
        let may_lend = |word: usize| !shown.contains(&word) && !tail.writes(word);
        Self { registers: allocate(&section, &schedule, file, may_lend), section, schedule }
    }

    /// The clock in which a slot can follow it.
    pub fn issued(&self) -> usize {
        self.schedule.issued()
    }

    pub fn tail(&self) -> Tail {
        self.schedule.tail(&self.section)
    }

    pub fn registers_needed(&self) -> usize {
        self.registers.iter().max().map_or(0, |highest| highest + 1)
    }

    /// The clock in which the new value of a state word is selected, if it has one.
    pub fn selects(&self, word: usize) -> Option<usize> {
        let index = self.section.state.iter().position(|state| *state == Some(word))?;
        Some(self.schedule.issue[index] + self.section.operations[index].source?.delay())
    }

    pub fn assemble(&self, file: &Registers, banks: &mut Banks) -> Vec<ControlWord> {
        self.assemble_over(Vec::new(), file, banks)
    }

    /// `words` are those of the tail that it follows.
    pub fn assemble_over(&self, mut words: Vec<ControlWord>, file: &Registers, banks: &mut Banks) -> Vec<ControlWord> {
        words.resize(self.schedule.length, ControlWord::default());
        for (index, operation) in self.section.operations.iter().enumerate() {
            let clock = self.schedule.issue[index];
            if let [Some(a), Some(b)] = operation.operands {
                let (a, b) = banks.order(operation, a, b);
                let mut address = |bank, operand| match operand {
                    Operand::Constant(bits) => banks.constant(bank, [bits; 2]) as u16,
                    Operand::Either(pair) => banks.constant(bank, pair) as u16,
                    Operand::State(word) => file.of_state[word] as u16,
                    Operand::Result(index) => self.registers[index] as u16,
                };
                (words[clock].a, words[clock].b) = (address(0, a), address(1, b));
                words[clock + 1].execute = operation.execute;
            }
            if let Some(source) = operation.source {
                words[clock + source.delay() - 1].source = Some(source);
                words[clock + source.delay()].destination = self.registers[index] as u16;
            }
        }
        words
    }
}
