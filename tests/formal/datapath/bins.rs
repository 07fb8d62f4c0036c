//! The DFT's sliding sums: each gains a term for a sample, and loses that very term one window later.

use super::lines::LARGEST_OFFSET;
use super::machine::{Machine, Start, Work};
use super::{Verdict, require};
use crate::symbolic::{Function, Term, follows};

/// More samples than the history holds.
const LONGEST_WINDOW: usize = 1 << 13;

fn sums(machine: &Machine) -> Vec<&String> {
    machine.initial.names().filter(|name| name.contains("centre_sum") || name.contains("side_sums")).collect()
}

fn gains(machine: &Machine, start: &Start, work: &Work) -> Vec<Term> {
    sums(machine).into_iter().map(|sum| work.words.0[sum] - start.words.0[sum]).collect()
}

/// The word that the samples' line takes, without bit 0, which is the tracker's mark.
fn stored(work: &Work) -> Term {
    work.stores.iter().find(|(age, _)| age.value() == Some(0)).expect("the first line").1.slice(1, 31)
}

fn with_full(mut start: Start, full: bool) -> Start {
    start.words.set("first_window", Term::constant((!full).into(), 1).above(Term::any(31)));
    start
}

/// Each position from reset until the first comes round again.
fn positions(machine: &Machine) -> Result<Vec<u64>, &'static str> {
    let start = machine.any_start();
    let slots = machine.each_slot(&start);
    let (position, next) = (start.words.get("position"), slots[0].words.get("position"));
    let mut step = Function::new(&[position], &[next]);
    let first = machine.initial.get("position").value().unwrap();
    let after = |position: &u64| Some(step.call(&[*position])[0]).filter(|next| *next != first);
    let positions: Vec<u64> = std::iter::successors(Some(first), after).take(LONGEST_WINDOW).collect();
    require(positions.len() < LONGEST_WINDOW, "the position does not come round")?;

    let was_full = !start.words.get("first_window").is_negative();
    let fills = |work: &Work| {
        let is_full = !work.words.get("first_window").is_negative();
        work.words.get("position").equals(next) & is_full.equals(was_full | next.equals(next.like(first as i64)))
    };
    let premise = position.is_within(0, *positions.iter().max().unwrap() as i64);
    let starts_empty = machine.initial.get("first_window").is_negative();
    require(
        follows(premise, starts_empty & Term::all(slots.iter().map(fills))),
        "the first window ends at another time",
    )?;
    Ok(positions)
}

pub fn sum_their_window(machine: &Machine) -> Verdict {
    assert!(sums(machine).len() >= 10, "two parts of at least five bins");
    let positions = positions(machine)?;
    // The window is not yet full, so a sum gains the sample's term and loses nothing.
    let then = with_full(machine.any_start(), false);
    let entered = machine.work(&then, 0);

    // One window later only the position is the same.
    let mut now = machine.any_start();
    now.words.set("position", then.words.get("position"));
    now.history.insert(Term::constant(positions.len() as u64, 13), stored(&entered).above(Term::any(1)));
    let (filling, sliding) = (with_full(now.clone(), false), with_full(now, true));
    let (leaving, entering) = (gains(machine, &then, &entered), machine.each_slot(&filling));
    let terms = gains(machine, &filling, &entering[0]);
    let (kept, mut facts) = (stored(&entering[0]), Vec::new());
    for (entering, slid) in entering.iter().zip(machine.each_slot(&sliding)) {
        require(gains(machine, &filling, entering) == terms, "a slot changes a sum")?;
        facts.extend([entering, &slid].map(|work| stored(work).equals(kept)));
        let changes = gains(machine, &sliding, &slid).into_iter().zip(&terms).zip(&leaving);
        facts.extend(changes.map(|((change, &entering), &leaving)| change.equals(entering - leaving)));
    }
    require(follows(Term::all([]), Term::all(facts)), "a sum does not lose what it gained")?;
    require(fit(machine, &then, &leaving, &positions), "a sum can overflow")
}

/// A term is a sample times factors, rounded down, so at each position its extremes are those of the sample.
fn fit(machine: &Machine, start: &Start, terms: &[Term], positions: &[u64]) -> bool {
    let offset = start.words.find("offset").unwrap_or_else(|| Term::any(32));
    let mut terms = Function::ignoring_the_rest(&[start.words.get("position"), start.voltage, offset], terms);
    let signed = |word: u64| i64::from(word as i32);
    let mut ranges: Vec<[i64; 2]> =
        sums(machine).into_iter().map(|sum| [signed(machine.initial.0[sum].value().unwrap()); 2]).collect();
    for &position in positions {
        let [low, high] = [(0x8000, -LARGEST_OFFSET), (0x7fff, LARGEST_OFFSET)]
            .map(|(code, offset)| terms.call(&[position, code, u64::from(offset as u32)]));
        for ([least, most], (low, high)) in ranges.iter_mut().zip(low.into_iter().zip(high)) {
            *least += signed(low).min(signed(high));
            *most += signed(low).max(signed(high));
        }
    }
    ranges.as_flattened().iter().all(|extreme| i32::try_from(*extreme).is_ok())
}
