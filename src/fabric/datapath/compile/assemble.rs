//! Gives each value its register, and lays a scheduled section out as control words.

use super::graph::Operand;
use super::recorded::Recorded;
use super::registers::Registers;
use super::schedule::{Schedule, schedule};
use super::section::Section;
use crate::fabric::datapath::instruction::{ControlWord, Source};
use crate::fabric::datapath::shape::PAIRS_ALIGNMENT_BITS;

/// The register of each result. Those that are not state share the temporaries.
fn allocate(section: &Section, schedule: &Schedule, file: &Registers) -> Vec<usize> {
    let operations = &section.operations;
    let selection = |index: usize| operations[index].source.map(|source| schedule.issue[index] + source.delay());
    let mut registers: Vec<usize> =
        section.state.iter().map(|word| word.map_or(0, |word| file.of_state[word])).collect();

    let mut firsts: Vec<(usize, usize)> = (0..operations.len())
        .filter(|&index| section.state[index].is_none() && operations[index].over.is_none())
        .filter_map(|index| Some((selection(index)?, index)))
        .collect();
    firsts.sort_unstable();
    // The last clock in which each temporary is read. A result selected in that clock is written in the next.
    let mut busy_until: Vec<usize> = Vec::new();
    for (selected, first) in firsts {
        let chain: Vec<usize> = std::iter::successors(Some(first), |&link| section.overwritten_by[link]).collect();
        let last = Some(Operand::Result(chain[chain.len() - 1]));
        let readers = (0..operations.len()).filter(|&index| operations[index].operands.contains(&last));
        let end = readers.map(|index| schedule.issue[index]).max().expect("unused results were removed");
        let temporary = busy_until.iter().position(|&until| until <= selected).unwrap_or(busy_until.len());
        busy_until.resize(busy_until.len().max(temporary + 1), 0);
        busy_until[temporary] = end;
        chain.iter().for_each(|&link| registers[link] = file.temporary(temporary));
    }
    registers
}

/// The two copies of the register file. Each holds only the constants that are read through it.
pub struct Banks {
    /// The registers below it can be written.
    first_constant: usize,
    /// From here up are the constants that differ in the variant, which has each in the next word.
    first_pair: usize,
    singles: [Vec<i32>; 2],
    pairs: [Vec<[i32; 2]>; 2],
}

fn place_in<T: PartialEq + Copy>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|other| *other == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}

impl Banks {
    /// With every constant of `sections`, so that the pairs can follow the others.
    pub fn new<'a>(writable: usize, sections: impl Iterator<Item = &'a Placed>, file: &Registers) -> Self {
        let mut banks =
            Self { first_constant: writable, first_pair: 0, singles: Default::default(), pairs: Default::default() };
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

/// Operands with the same result, and if possible without a new constant in the first bank, which may then be a block
/// RAM and an address bit smaller.
fn sparing_first_bank(source: Option<Source>, a: Operand, b: Operand) -> (Operand, Operand) {
    match (source, a, b) {
        (Some(Source::Times | Source::Scaled), Operand::Constant(_) | Operand::Either(_), _) => (b, a),
        (Some(Source::History), Operand::Constant(delay), Operand::Constant(offset)) => {
            (Operand::Constant(0), Operand::Constant(delay.wrapping_add(offset)))
        }
        _ => (a, b),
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
    pub fn new(recorded: &Recorded, shown: &[usize], urgent: &[usize], file: &Registers) -> Self {
        let section = Section::new(&recorded.operations, &recorded.updates, |word| shown.contains(&word));
        let schedule = schedule(&section, urgent);
        Self { registers: allocate(&section, &schedule, file), section, schedule }
    }

    pub fn clocks(&self) -> usize {
        self.schedule.length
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
        let mut words = vec![ControlWord::default(); self.clocks()];
        for (index, operation) in self.section.operations.iter().enumerate() {
            let clock = self.schedule.issue[index];
            if let [Some(a), Some(b)] = operation.operands {
                let (a, b) = sparing_first_bank(operation.source, a, b);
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
