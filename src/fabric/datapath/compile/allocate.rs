//! Gives each result of a scheduled section its register.

use super::graph::Operand;
use super::registers::Registers;
use super::schedule::Schedule;
use super::section::Section;

/// A register that can hold a passing result.
struct Vacancy {
    register: usize,
    /// The last clock in which its present value is read. A result selected in that clock is written in the next.
    from: usize,
    /// The clock in which a value that must stay is selected for it.
    until: usize,
}

/// Results that are not state share the temporaries. They also borrow the register of a state word that `may_lend` it,
/// between the last read of its old value and the write of its new one.
pub fn allocate(
    section: &Section,
    schedule: &Schedule,
    file: &Registers,
    may_lend: impl Fn(usize) -> bool,
) -> Vec<usize> {
    let (operations, all) = (&section.operations, || 0..section.operations.len());
    let selection = |index: usize| operations[index].source.map(|source| schedule.issue[index] + source.delay());
    let last_read = |value: Operand| {
        all()
            .filter(|&index| operations[index].operands.contains(&Some(value)))
            .map(|index| schedule.issue[index])
            .max()
    };
    let mut registers: Vec<usize> =
        section.state.iter().map(|word| word.map_or(0, |word| file.of_state[word])).collect();

    // A conditional write needs the value before it in its register, so only the first of a chain starts afresh.
    let mut firsts: Vec<(usize, usize)> = all()
        .filter(|&index| operations[index].over.is_none())
        .filter_map(|index| Some((selection(index)?, index)))
        .collect();
    firsts.sort_unstable();
    let lent = |&(until, first): &(usize, usize)| {
        let word = section.state[first].filter(|word| may_lend(*word))?;
        Some(Vacancy { register: file.of_state[word], from: last_read(Operand::State(word)).unwrap_or(0), until })
    };
    // In the order of their ends, so that the first that fits is the tightest.
    let mut vacancies: Vec<Vacancy> = firsts.iter().filter_map(lent).collect();
    let borrowed = vacancies.len();

    for (selected, first) in firsts.into_iter().filter(|(_, first)| section.state[*first].is_none()) {
        let chain: Vec<usize> = std::iter::successors(Some(first), |&link| section.overwritten_by[link]).collect();
        let end = last_read(Operand::Result(chain[chain.len() - 1])).expect("unused results were removed");
        let fits = |vacancy: &Vacancy| vacancy.from <= selected && end <= vacancy.until;
        let place = vacancies.iter().position(fits).unwrap_or_else(|| {
            vacancies.push(Vacancy {
                register: file.temporary(vacancies.len() - borrowed),
                from: 0,
                until: usize::MAX,
            });
            vacancies.len() - 1
        });
        vacancies[place].from = end;
        chain.iter().for_each(|&link| registers[link] = vacancies[place].register);
    }
    registers
}
