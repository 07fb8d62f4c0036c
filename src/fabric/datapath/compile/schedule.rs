//! Gives each operation its clock: a list scheduler that serves the longest chain first.

use super::graph::Operand;
use super::section::Section;
use crate::fabric::datapath::instruction::{Execute, Source};

/// Clocks from selecting a result to the first read of it.
const WRITE_TO_READ: usize = 2;
/// Each doubling saves only a clock or two.
const TRIES: usize = 48;
/// An urgent word is scheduled as if a chain of so many clocks waited for it.
const HEAD_START: usize = 100;

pub struct Schedule {
    /// Each operation's clock. A CORDIC result has that of the CORDIC's start.
    pub issue: Vec<usize>,
    /// Clocks until the pipeline is empty.
    pub length: usize,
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

/// The shortest of several tries. They differ in how long they put off a product, and in how they break ties.
///
/// A product takes the result stage from the sum two clocks after it, so a run of products ends in an empty clock.
/// Fewer and longer runs save those, until the products put off are what everything waits for.
pub fn schedule(section: &Section, urgent: &[usize]) -> Schedule {
    let waits = waits(section);
    let heights = heights(section, &waits, urgent);
    let attempt = |attempt: usize| {
        let urgency = |index: usize| {
            let is_product = matches!(section.operations[index].source, Some(Source::Times | Source::Scaled));
            let scatter = ((index + 1) * (attempt / 4) * 7_919) % 251 % 8;
            heights[index] + scatter + if is_product { 0 } else { [0, 6, 16, 40][attempt % 4] }
        };
        in_order_of(section, &waits, urgency)
    };
    (0..TRIES).map(attempt).min_by_key(|schedule| schedule.length).expect("there is a try")
}

/// In each clock, issues the most urgent operation that can start.
fn in_order_of(section: &Section, waits: &[Vec<(usize, usize)>], urgency: impl Fn(usize) -> usize) -> Schedule {
    let operations = &section.operations;
    let mut results: Vec<Vec<usize>> = (0..operations.len()).map(|index| vec![index]).collect();
    let mut waiting = Vec::new();
    for (index, operation) in operations.iter().enumerate() {
        match operation.started_by {
            Some(start) => results[start].push(index),
            None => waiting.push(index),
        }
    }
    waiting.sort_by_cached_key(|&index| std::cmp::Reverse(urgency(index)));

    let mut issue: Vec<Option<usize>> = vec![None; operations.len()];
    let mut selected = std::collections::BTreeSet::new();
    let mut unit_free = [0; 3];
    let mut clock = 0;
    while !waiting.is_empty() {
        let selections = |index: usize| {
            results[index]
                .iter()
                .filter_map(move |&result| operations[result].source)
                .map(move |source| clock + source.delay())
        };
        let can_issue = |&index: &usize| {
            waits[index].iter().all(|&(earlier, wait)| issue[earlier].is_some_and(|issued| issued + wait <= clock))
                && occupies(operations[index].execute).is_none_or(|(unit, _)| unit_free[unit] <= clock)
                && selections(index).all(|selection| !selected.contains(&selection))
        };
        if let Some(position) = waiting.iter().position(can_issue) {
            let index = waiting.remove(position);
            selected.extend(selections(index));
            results[index].iter().for_each(|&result| issue[result] = Some(clock));
            if let Some((unit, clocks)) = occupies(operations[index].execute) {
                unit_free[unit] = clock + clocks;
            }
        }
        clock += 1;
    }
    // A port shows a result one clock later than a read could, and a store writes three clocks after its issue.
    let length = selected.last().map_or(0, |last| last + WRITE_TO_READ + 1).max(clock + 3);
    Schedule { issue: issue.into_iter().flatten().collect(), length }
}
