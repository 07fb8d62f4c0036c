//! Finds the sets of three voltages in a recording: by their labels, and failing that by their waveforms.

use std::collections::BTreeMap;

use anyhow::Result;

use super::angles::{Fundamentals, Spacing};
use super::labels;
use crate::host::recording::Recording;
use crate::host::recording::choice::{EXAMINED, LIVE};
use crate::host::recording::mains::{Cycle, Opening, cycles, first_samples};
use crate::host::recording::timeline::median;

/// The most voltages that are examined. Each reads the start of the file again.
const MOST_VOLTAGES: usize = 4 * EXAMINED;
/// Down to this fraction of the strongest, a clean three-phase set is a bus of a lower voltage, and not pick-up.
const FAINTEST: f64 = 1e-3;

/// The channels that may be a phase's voltage. Where three say that they are voltages, the rest do not count.
pub fn candidates(recording: &Recording) -> Vec<usize> {
    let channels = &recording.channels;
    let possible =
        (0..channels.len()).filter(|&at| channels[at].may_be_voltage() && !labels::is_residual(&channels[at]));
    let possible: Vec<usize> = possible.filter(|&at| channels[at].min.is_some()).collect();
    let stated: Vec<usize> = possible.iter().copied().filter(|&at| channels[at].is_voltage()).collect();
    if stated.len() >= 3 { stated } else { possible }
}

/// The starts of the candidates, by index.
struct Starts {
    /// The RMS of each that starts with mains.
    levels: BTreeMap<usize, f64>,
    cycles: BTreeMap<usize, Vec<Cycle>>,
}

impl Starts {
    fn of(recording: &Recording, candidates: &[usize]) -> Result<Self> {
        let (mut levels, mut frequencies) = (BTreeMap::new(), Vec::new());
        for &index in candidates {
            if let Some(mains) = Opening::of(recording, index)?.mains {
                levels.insert(index, mains.volts);
                frequencies.push(mains.hz);
            }
        }
        let hz = median(frequencies).unwrap_or(50.0);
        let fitted = |&index: &usize| Ok((index, cycles(&first_samples(recording, index, Opening::LONGEST_S)?, hz)));
        Ok(Self { levels, cycles: candidates.iter().map(fitted).collect::<Result<_>>()? })
    }

    fn fundamentals(&self, set: [usize; 3]) -> Fundamentals {
        Fundamentals::new(set.map(|index| &self.cycles[&index][..]))
    }

    fn level(&self, set: [usize; 3]) -> f64 {
        set.iter().filter_map(|index| self.levels.get(index)).fold(0.0, |highest, &level| highest.max(level))
    }

    /// Every set of three that is a three-phase supply: neighbours first, then in the file's order.
    fn supplies(&self, taken: &[usize]) -> Vec<[usize; 3]> {
        let free: Vec<usize> =
            self.levels.keys().copied().filter(|index| !taken.contains(index)).take(EXAMINED).collect();
        let mut sets = Vec::new();
        for (first, &a) in free.iter().enumerate() {
            for (second, &b) in free.iter().enumerate().skip(first + 1) {
                let with_each = free[second + 1..].iter().map(|&c| [a, b, c]);
                sets.extend(with_each.filter(|&set| self.fundamentals(set).are_one_supply()));
            }
        }
        sets.sort_by_key(|[a, _, c]| c - a > 2);
        sets
    }
}

/// Adds those of `sets` that share no channel with an earlier one.
fn add_disjoint(found: &mut Vec<[usize; 3]>, sets: impl IntoIterator<Item = [usize; 3]>) {
    for set in sets {
        if !set.iter().any(|index| found.as_flattened().contains(index)) {
            found.push(set);
        }
    }
}

/// The live buses, in the file's order. If none is live, those that the labels show.
pub fn buses(recording: &Recording) -> Result<Vec<[usize; 3]>> {
    let mut candidates = candidates(recording);
    candidates.truncate(MOST_VOLTAGES);
    if candidates.len() < 3 {
        return Ok(Vec::new());
    }
    let starts = Starts::of(recording, &candidates)?;
    let labelled = labels::labelled_sets(&recording.channels, &candidates);
    let (mut found, is_supply) = (Vec::new(), |&set: &[usize; 3]| starts.fundamentals(set).are_one_supply());
    add_disjoint(&mut found, labelled.iter().copied().filter(is_supply));
    // A bus that is faulted or dead shows only in its labels. Bare numbers say less than any waveform does.
    let is_named = |set: &[usize; 3]| recording.channels[set[0]].name.chars().any(char::is_alphabetic);
    let is_possible = |&set: &[usize; 3]| starts.fundamentals(set).spacing() != Spacing::AllInPhase;
    let is_stated = |set: &[usize; 3]| is_named(set) && recording.channels[set[0]].names_a_voltage();
    add_disjoint(&mut found, labelled.iter().copied().filter(is_stated).filter(is_possible));
    let supplies = starts.supplies(found.as_flattened());
    add_disjoint(&mut found, supplies);
    let has_mains = |&set: &[usize; 3]| starts.level(set) > 0.0;
    add_disjoint(&mut found, labelled.iter().copied().filter(is_named).filter(has_mains).filter(is_possible));
    found.sort_unstable();

    let strongest = found.iter().map(|&set| starts.level(set)).fold(0.0, f64::max);
    let is_live = |set: &[usize; 3]| {
        let least = strongest * if is_supply(set) { FAINTEST } else { LIVE };
        let comes_alive = set.iter().any(|&index| recording.channels[index].swings_by(0.5 * strongest));
        starts.level(*set) >= least || comes_alive
    };
    found.retain(is_live);
    // The voltages between a bus's phases are no second bus.
    let repeats = |&lines: &[usize; 3]| {
        found.iter().any(|&phases| starts.fundamentals(lines).lie_between(&starts.fundamentals(phases)))
    };
    Ok(found.iter().copied().filter(|set| !repeats(set)).collect())
}
