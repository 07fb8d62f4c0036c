//! Every comparison of a reading with a level, in one list: the bands', the rows', and those for cessation.

use rust_hdl::prelude::*;

use super::Params;
use super::row::{Reading, Row};
use crate::fabric::hdl::{Param, Threshold, defaults, param};

/// What is compared, numbered as the hardware's `readings` are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    Lowest,
    Highest,
    Frequency,
    Mean,
    Slope,
    Unbalance,
    Reversed,
    /// Zero while the rotation is unknown.
    Rotation,
}

pub(super) const SOURCES: usize = 8;
/// The comparisons before the rows'.
pub(crate) const BANDS: usize = 6;

/// It is met beyond its level, and not at it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Comparison {
    pub source: Source,
    pub upward: bool,
    pub level: u32,
}

impl Row {
    fn comparison(&self) -> Comparison {
        let upward = self.rule.cause.is_over();
        let source = match self.rule.reading {
            Reading::Voltage if upward => Source::Highest,
            Reading::Voltage => Source::Lowest,
            Reading::Frequency => Source::Frequency,
            Reading::MeanVoltage => Source::Mean,
            Reading::Slope => Source::Slope,
            Reading::Unbalance => Source::Unbalance,
            Reading::Rotation => Source::Reversed,
        };
        Comparison { source, upward, level: self.level }
    }
}

impl Params {
    pub(crate) fn comparisons(&self) -> Vec<Comparison> {
        let below = |source, level| Comparison { source, upward: false, level };
        let above = |source, level| Comparison { source, upward: true, level };
        let outside = |[low, high]: &[u32; 2]| [below(Source::Lowest, *low), above(Source::Highest, *high)];
        let ([too_low, too_high], [slowest, fastest]) = (outside(&self.normal_rms), self.normal_frequency);
        let bands: [_; BANDS] = [
            below(Source::Highest, self.least_for_frequency),
            too_low,
            too_high,
            below(Source::Frequency, slowest),
            above(Source::Frequency, fastest),
            below(Source::Rotation, self.least_rotation),
        ];
        let cessation = self.cessation.iter().flatten().flat_map(outside);
        bands.into_iter().chain(self.rows.iter().map(Row::comparison)).chain(cessation).collect()
    }

    /// The level of each of [`Self::comparisons`].
    pub(super) fn levels(&mut self) -> impl Iterator<Item = &mut u32> {
        let bands = [&mut self.least_for_frequency].into_iter().chain(&mut self.normal_rms);
        let bands = bands.chain(&mut self.normal_frequency).chain([&mut self.least_rotation]);
        bands.chain(self.rows.iter_mut().map(|row| &mut row.level)).chain(self.cessation.iter_mut().flatten().flatten())
    }
}

/// All of them at once, with constant levels.
#[derive(LogicBlock, Default)]
pub struct Comparators {
    pub readings: [Signal<In, Bits<18>>; SOURCES],
    /// A bit for each comparison.
    pub met: Signal<Out, Bits<32>>,
    sources: Vec<Param<Bits<3>>>,
    thresholds: Vec<Threshold<18>>,
    own_bits: Vec<Param<Bits<32>>>,
    so_far: Vec<Signal<Local, Bits<32>>>,
}

impl Comparators {
    pub(super) fn new(comparisons: &[Comparison]) -> Self {
        let threshold = |it: &Comparison| if it.upward { Threshold::above } else { Threshold::below }(it.level);
        Self {
            sources: comparisons.iter().map(|comparison| param(comparison.source as u8)).collect(),
            thresholds: comparisons.iter().map(threshold).collect(),
            own_bits: (0..comparisons.len()).map(|bit| param(1_u32 << bit)).collect(),
            so_far: defaults(comparisons.len() + 1),
            ..Self::default()
        }
    }
}

impl Logic for Comparators {
    #[hdl_gen]
    fn update(&mut self) {
        self.so_far[0].next = 0.into();
        self.met.next = 0.into();
        for i in 0..self.thresholds.len() {
            self.thresholds[i].value.next = 0.into();
            for source in 0..SOURCES {
                if self.sources[i].val().index() == source {
                    self.thresholds[i].value.next = self.readings[source].val();
                }
            }
            self.so_far[i + 1].next = self.so_far[i].val();
            if self.thresholds[i].met.val() {
                self.so_far[i + 1].next = self.so_far[i].val() | self.own_bits[i].val();
            }
            self.met.next = self.so_far[i + 1].val();
        }
    }
}
