//! Whether three channels are about 120° apart, and if not, why.

use crate::host::phasor::Phasor;
use crate::host::recording::mains::{Cycle, STEADY};
use crate::host::recording::timeline::median;

/// How far from 120° two phases may be. An inverted phase is 60° out.
const TOLERANCE_DEGREES: f64 = 25.0;
/// Channels this close are in phase.
const SAME_DEGREES: f64 = 10.0;
/// A fault that moves the angles also makes the weakest phase less than this share of the strongest.
const ALIKE: f64 = 0.8;
/// The same share for a supply that is healthy.
const BALANCED: f64 = 0.9;
/// Below this share of the strongest, a phase's angle means nothing.
const LIVE: f64 = 0.1;

/// How three channels stand to each other.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Spacing {
    /// At some time, those that are live are about 120° apart, in either order.
    Even,
    /// No two are live together.
    Unknown,
    /// They are never 120° apart, and differ in size as they would in a fault.
    Faulted,
    /// This one, from 0 to 2, has the wrong sign.
    Inverted(usize),
    /// These two are one phase.
    Same(usize, usize),
    AllInPhase,
    /// They are alike in size, but B and C are at these angles from A.
    Uneven([f64; 2]),
}

/// The fundamentals of three channels, cycle by cycle. A cycle without mains counts as zero.
pub struct Fundamentals(Vec<[Phasor; 3]>);

fn lengths(phasors: &[Phasor; 3]) -> (f64, f64) {
    phasors
        .iter()
        .fold((f64::INFINITY, 0.0), |(low, high), phasor| (phasor.length().min(low), phasor.length().max(high)))
}

fn are_alike(phasors: &[Phasor; 3], share: f64) -> bool {
    let (weakest, strongest) = lengths(phasors);
    weakest > share * strongest
}

/// The pairs of live phases, each with the angle between them.
fn pairs(phasors: &[Phasor; 3]) -> Vec<(usize, usize, f64)> {
    let is_live = |at: usize| phasors[at].length() > LIVE * lengths(phasors).1;
    let live = [(0, 1), (1, 2), (0, 2)].into_iter().filter(|&(first, second)| is_live(first) && is_live(second));
    live.map(|(first, second)| (first, second, phasors[first].degrees_from(phasors[second]).abs())).collect()
}

fn is_even(phasors: &[Phasor; 3]) -> bool {
    pairs(phasors).iter().all(|(_, _, degrees)| (degrees - 120.0).abs() <= TOLERANCE_DEGREES)
}

impl Fundamentals {
    pub fn new([a, b, c]: [&[Cycle]; 3]) -> Self {
        let phasor = |cycle: &Cycle| if cycle.is_mains() { cycle.phasor } else { Phasor::default() };
        let mut cycles: Vec<_> = a.iter().zip(b).zip(c).map(|((a, b), c)| [a, b, c].map(phasor)).collect();
        // What a dead line picks up has any angles.
        let strongest = cycles.iter().map(|phasors| lengths(phasors).1).fold(0.0, f64::max);
        cycles.retain(|phasors| lengths(phasors).1 > LIVE * strongest);
        Self(cycles)
    }

    /// Whether in some cycle all three are alike in size and about 120° apart.
    pub fn are_one_supply(&self) -> bool {
        self.0.iter().any(|phasors| are_alike(phasors, ALIKE) && is_even(phasors))
    }

    /// The RMS of the first three steady cycles in which the phases are balanced.
    pub fn balanced_volts(&self) -> Option<f64> {
        let level = |phasors: &[Phasor; 3]| {
            let is_balanced = are_alike(phasors, BALANCED) && is_even(phasors);
            median(phasors.map(Phasor::length).into()).filter(|_| is_balanced)
        };
        let levels: Vec<_> = self.0.iter().map(level).collect();
        levels.windows(3).find_map(|run| {
            let middle = run[1]?;
            run.iter().all(|level| level.is_some_and(|level| (level / middle - 1.0).abs() < STEADY)).then_some(middle)
        })
    }

    pub fn spacing(&self) -> Spacing {
        // A wrong phase must not pass because it, or another, is dead for a while.
        let most = self.0.iter().map(|phasors| pairs(phasors).len()).max().unwrap_or(0);
        let telling: Vec<_> = self.0.iter().filter(|phasors| most > 0 && pairs(phasors).len() == most).collect();
        let alike: Vec<_> = telling.iter().copied().filter(|phasors| are_alike(phasors, ALIKE)).collect();
        let judged = if alike.len() >= telling.len().min(3) { &alike } else { &telling };
        let Some(&phasors) = judged.get(judged.len() / 2) else { return Spacing::Unknown };
        if judged.iter().any(|phasors| is_even(phasors)) {
            return Spacing::Even;
        }
        let same: Vec<_> = pairs(phasors).into_iter().filter(|&(_, _, degrees)| degrees < SAME_DEGREES).collect();
        let inverted = (0..3).find(|&wrong| {
            is_even(&std::array::from_fn(|at| if at == wrong { phasors[at] * -1.0 } else { phasors[at] }))
        });
        match (&same[..], inverted) {
            ([_, _, _], _) => Spacing::AllInPhase,
            _ if !are_alike(phasors, ALIKE) => Spacing::Faulted,
            (&[(first, second, _)], _) => Spacing::Same(first, second),
            (_, Some(wrong)) => Spacing::Inverted(wrong),
            _ => Spacing::Uneven([1, 2].map(|at| phasors[at].degrees_from(phasors[0]))),
        }
    }

    /// Whether each of these is the difference of two of `phases`, in the first cycle.
    pub fn lie_between(&self, phases: &Self) -> bool {
        let (Some(lines), Some(phases)) = (self.0.first(), phases.0.first()) else { return false };
        let differences = [(0, 1), (1, 2), (2, 0), (1, 0), (2, 1), (0, 2)].map(|(from, to)| phases[from] - phases[to]);
        lines.iter().all(|&line| differences.iter().any(|&other| (line - other).length() < STEADY * line.length()))
    }
}
