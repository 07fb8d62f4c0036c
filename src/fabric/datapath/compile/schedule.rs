//! Gives each operation its clock: a list scheduler that serves the longest chain first.

use std::cmp::Reverse;

use super::graph::{Operand, Operation};
use super::section::Section;
use crate::fabric::datapath::instruction::{Execute, Source};

/// Clocks from selecting a result to the first read of it.
const WRITE_TO_READ: usize = 2;
/// Each doubling saves only a clock or two.
const TRIES: usize = 256;
/// An urgent word is scheduled as if a chain of so many clocks waited for it.
const HEAD_START: usize = 100;

pub struct Schedule {
    /// Each operation's clock. A CORDIC result has that of the CORDIC's start.
    pub issue: Vec<usize>,
    /// Clocks until the pipeline is empty.
    pub length: usize,
}

/// What a section still has in the pipeline after its last issue. The slot that follows starts meanwhile, and its
/// clocks count from there.
#[derive(Default)]
pub struct Tail {
    pub length: usize,
    selected: Vec<usize>,
    unit_free: [usize; 3],
    /// Each state word that is written, with the first clock in which it may be used.
    pending: Vec<(usize, usize)>,
}

impl Schedule {
    /// The first clock that issues nothing more, but late enough for the sequencer to prepare its branch.
    pub fn issued(&self) -> usize {
        self.issue.iter().max().map_or(0, |last| last + 1).max(3)
    }

    pub fn tail(&self, section: &Section) -> Tail {
        let cut = self.issued();
        let mut tail = Tail { length: self.length - cut, ..Tail::default() };
        for ((operation, &issue), &word) in section.operations.iter().zip(&self.issue).zip(&section.state) {
            if let Some((unit, clocks)) = occupies(operation.execute) {
                tail.unit_free[unit] = tail.unit_free[unit].max((issue + clocks).saturating_sub(cut));
            }
            let Some(selection) = operation.source.map(|source| issue + source.delay()) else { continue };
            tail.selected.extend(selection.checked_sub(cut));
            tail.pending.extend(word.zip((selection + WRITE_TO_READ).checked_sub(cut)));
        }
        tail
    }
}

impl Tail {
    pub fn writes(&self, word: usize) -> bool {
        self.pending.iter().any(|(pending, _)| *pending == word)
    }

    /// The first clock in which each operation of the next section may be issued.
    fn earliest(&self, section: &Section) -> Vec<usize> {
        let earliest = |(operation, written): (&Operation, &Option<usize>)| {
            let touches =
                |word: usize| *written == Some(word) || operation.uses().any(|used| used == Operand::State(word));
            self.pending.iter().filter(|(word, _)| touches(*word)).map(|(_, clock)| *clock).max().unwrap_or(0)
        };
        section.operations.iter().zip(&section.state).map(earliest).collect()
    }
}

/// The unit that an operation keeps from all others, and for how many clocks.
fn occupies(execute: Execute) -> Option<(usize, usize)> {
    // The next start takes two clocks to reach the unit, and one more to change it.
    let until_read = |source: Source| source.delay() - 2;
    match execute {
        Execute::Divide => Some((0, until_read(Source::Quotient))),
        Execute::Root => Some((1, until_read(Source::Root))),
        Execute::Vector | Execute::Rotate => Some((2, until_read(Source::CordicAngle))),
        _ => None,
    }
}

/// For each operation, the ones it waits for and how many clocks after their issue it may follow.
fn waits(section: &Section) -> Vec<Vec<(usize, usize)>> {
    let operations = &section.operations;
    let delay = |index: usize| operations[index].source.map_or(0, Source::delay);
    let waits_of = |index: usize| {
        let operation = &operations[index];
        let wait = |earlier: usize| match Some(Operand::Result(earlier)) {
            read if operation.operands.contains(&read) => delay(earlier) + WRITE_TO_READ,
            // A write over a value only has to land after it.
            over if operation.over == over => (delay(earlier) + 1).saturating_sub(delay(index)).max(1),
            _ if operation.started_by == Some(earlier) => 0,
            _ => 1,
        };
        section.predecessors(index).map(|earlier| (earlier, wait(earlier))).collect()
    };
    (0..operations.len()).map(waits_of).collect()
}

/// The clocks that must follow each operation's issue.
fn heights(section: &Section, waits: &[Vec<(usize, usize)>], urgent: &[usize]) -> Vec<usize> {
    let mut heights: Vec<usize> = section.operations.iter().map(|op| op.source.map_or(0, Source::delay)).collect();
    for (height, word) in heights.iter_mut().zip(&section.state) {
        *height += if word.is_some_and(|word| urgent.contains(&word)) { HEAD_START } else { 0 };
    }
    // Added copies are out of order, so one backward pass is not always enough.
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (index, waits) in waits.iter().enumerate().rev() {
            for &(earlier, wait) in waits {
                changed |= heights[index] + wait > heights[earlier];
                heights[earlier] = heights[earlier].max(heights[index] + wait);
            }
        }
    }
    heights
}

/// The shortest of several tries, after `tail`. They differ in how long they put off a product, and in how they break ties.
///
/// A product takes the result stage from the sum two clocks after it, so a run of products ends in an empty clock.
/// Fewer and longer runs save those, until the products put off are what everything waits for.
pub fn schedule(section: &Section, urgent: &[usize], tail: &Tail) -> Schedule {
    let waits = waits(section);
    let (heights, problem) = (heights(section, &waits, urgent), Problem::new(section, &waits, tail));
    let is_product = |index: usize| matches!(section.operations[index].source, Some(Source::Times | Source::Scaled));
    let attempt = |attempt: usize| {
        problem.in_order_of(|index| {
            let scatter = ((index + 1) * (attempt / 8) * 7_919) % 251 % 8;
            heights[index] + scatter + if is_product(index) { 0 } else { [0, 6, 11, 16, 24, 40, 60, 100][attempt % 8] }
        })
    };
    (0..TRIES).map(attempt).min_by_key(|schedule| schedule.length + schedule.issued()).expect("there is a try")
}

/// What every try has in common.
struct Problem<'a> {
    operations: &'a [Operation],
    tail: &'a Tail,
    /// For each operation that is issued: itself and its CORDIC results, the first clock that the tail allows, and the
    /// number of operations that it waits for.
    results: Vec<Vec<usize>>,
    earliest: Vec<usize>,
    awaited: Vec<usize>,
    /// The operations that wait for each, with the clocks that they wait.
    followers: Vec<Vec<(usize, usize)>>,
}

impl<'a> Problem<'a> {
    fn new(section: &'a Section, waits: &[Vec<(usize, usize)>], tail: &'a Tail) -> Self {
        let (operations, mut earliest) = (&section.operations[..], tail.earliest(section));
        let mut results: Vec<Vec<usize>> = (0..operations.len()).map(|index| vec![index]).collect();
        let mut followers = vec![Vec::new(); operations.len()];
        for (index, operation) in operations.iter().enumerate() {
            match operation.started_by {
                Some(start) => {
                    results[start].push(index);
                    earliest[start] = earliest[start].max(earliest[index]);
                }
                None => waits[index].iter().for_each(|&(earlier, wait)| followers[earlier].push((index, wait))),
            }
        }
        Self { operations, tail, results, earliest, awaited: waits.iter().map(Vec::len).collect(), followers }
    }

    /// The clocks in which the results of an operation are selected, if it is issued in `clock`.
    fn selections(&self, index: usize, clock: usize) -> impl Iterator<Item = usize> {
        self.results[index].iter().filter_map(move |&result| Some(clock + self.operations[result].source?.delay()))
    }

    /// In each clock, issues the most urgent operation that can start.
    fn in_order_of(&self, urgency: impl Fn(usize) -> usize) -> Schedule {
        let (operations, mut earliest, mut awaited) = (self.operations, self.earliest.clone(), self.awaited.clone());
        let rank = |index: usize| (Reverse(urgency(index)), index);
        // Those whose predecessors are all issued, most urgent first.
        let mut ready: Vec<_> = (0..operations.len()).filter(|index| awaited[*index] == 0).map(rank).collect();
        ready.sort_unstable();

        let (mut issue, mut unit_free, mut clock) = (vec![0; operations.len()], self.tail.unit_free, 0);
        let mut selected: Vec<bool> = (0..self.tail.length).map(|clock| self.tail.selected.contains(&clock)).collect();
        while !ready.is_empty() {
            let can_issue = |&(_, index): &(_, usize)| {
                earliest[index] <= clock
                    && occupies(operations[index].execute).is_none_or(|(unit, _)| unit_free[unit] <= clock)
                    && self.selections(index, clock).all(|selection| selected.get(selection) != Some(&true))
            };
            if let Some(position) = ready.iter().position(can_issue) {
                let (_, index) = ready.remove(position);
                for selection in self.selections(index, clock) {
                    selected.resize(selected.len().max(selection + 1), false);
                    selected[selection] = true;
                }
                if let Some((unit, clocks)) = occupies(operations[index].execute) {
                    unit_free[unit] = clock + clocks;
                }
                for &result in &self.results[index] {
                    issue[result] = clock;
                    for &(follower, wait) in &self.followers[result] {
                        earliest[follower] = earliest[follower].max(clock + wait);
                        awaited[follower] -= 1;
                        if awaited[follower] == 0 {
                            ready.insert(ready.partition_point(|other| *other < rank(follower)), rank(follower));
                        }
                    }
                }
            }
            clock += 1;
        }
        // A port shows a result one clock later than a read could, and a store writes three clocks after its issue.
        let shown = selected.iter().rposition(|taken| *taken).map_or(0, |last| last + WRITE_TO_READ + 1);
        Schedule { issue, length: shown.max(clock + 3).max(self.tail.length) }
    }
}
