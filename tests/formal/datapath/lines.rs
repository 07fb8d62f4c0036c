//! The delay lines that share the history: each read stays in its own.

use gridsense::Design;

use super::machine::{Machine, Words, Work};
use super::{Verdict, require};
use crate::symbolic::{Function, Term, follows};

pub const ONE_SAMPLE: i64 = 1 << 16;
/// Bits of a voltage below one count.
pub const COUNT_BITS: u32 = 14;
/// A quarter of full scale.
pub const LARGEST_OFFSET: i64 = 8_192 << COUNT_BITS;

/// The ranges of the counts that must stop, and of the words on which ages depend. They are proven with the reads.
pub fn in_range(design: &Design, words: &Words) -> Term {
    let nominal = ONE_SAMPLE as f64 * design.sample_rate_hz() / design.settings().grid.nominal_hz;
    let [shortest, longest] = [1.25, 0.8].map(|ratio| (nominal / ratio).round() as i64);
    let seen = Term::all(words.find("seen").map(|seen| seen.is_within(0, longest + 2 * ONE_SAMPLE)));
    let Some(period) = words.find("period") else { return seen };
    Term::all([
        seen,
        Term::all(words.find("window").map(|window| window.is_within(shortest / 2 - 1, longest / 2))),
        Term::all(words.find("overshoot").map(|overshoot| overshoot.is_within(0, 4 * ONE_SAMPLE))),
        words.get("quiet").is_within(0, 1 << 20),
        period.is_within(shortest, longest),
        words.get("delay").is_within(shortest, longest),
        words.get("elapsed").is_within(0, longest + ONE_SAMPLE),
        (words.get("elapsed") - period).is_within(-longest, ONE_SAMPLE),
        words.get("offset").is_within(-LARGEST_OFFSET, LARGEST_OFFSET),
        words.get("offset").slice(0, COUNT_BITS).is_within(0, 0),
    ])
}

/// The age at which each line takes its newest word, in order.
fn starts(work: &Work) -> Vec<i64> {
    let mut starts: Vec<i64> = work.stores.iter().map(|(age, _)| age.value().expect("a fixed age") as i64).collect();
    starts.sort_unstable();
    starts
}

/// The start of the line that a read at `age` is in just after reset, when the words are `initial`.
pub fn line_of(age: Term, work: &Work, words: &Words, initial: &Words) -> i64 {
    let (unknowns, values): (Vec<Term>, Vec<u64>) =
        (words.0.iter()).map(|(name, word)| (*word, initial.0[name].value().unwrap())).unzip();
    let first_age = Function::ignoring_the_rest(&unknowns, &[age]).call(&values)[0] as i64;
    starts(work).into_iter().rfind(|start| *start <= first_age).expect("the first line starts at zero")
}

pub fn stay_apart(design: &Design, machine: &Machine) -> Verdict {
    require(in_range(design, &machine.initial).value() == Some(1), "a word starts out of its range")?;
    let start = machine.any_start();
    let (premise, slots) = (in_range(design, &start.words), machine.each_slot(&start));
    let lines = starts(&slots[0]);
    let ends: Vec<i64> = lines[1..].iter().copied().chain([machine.history_depth]).collect();
    require(lines.iter().zip(&ends).all(|(start, end)| start < end), "the lines do not fit the history")?;
    assert!(slots.iter().any(|work| !work.loads.is_empty()));
    for work in &slots {
        require(starts(work) == lines, "a line does not take one word for each sample")?;
        let stays = |&(age, _): &(Term, Term)| {
            let line = line_of(age, work, &start.words, &machine.initial);
            age.is_within(line + 1, ends.iter().find(|end| **end > line).unwrap() - 1)
        };
        require(follows(premise, Term::all(work.loads.iter().map(stays))), "a read leaves its line")?;
        require(follows(premise, in_range(design, &work.words)), "a word leaves its range")?;
    }
    Ok(())
}
