//! Whether the engine keeps up, and how many samples wait while it transforms an interval.

use super::engine::{MOST_WORDS, Program};
use super::params::{LOCKED_RANGE, Params};
use super::program::{self, LOOKAHEAD, Layout, Task};
use super::{BLOCK_WORDS, Group, ORDERS};
use crate::{Design, Error};

/// A sample may come so many clocks before its time, as it can in a board's image.
pub const JITTER_CLOCKS: u32 = 48;
/// Memory is taken in whole block RAMs of an ECP5.
const MEMORY_STEP: usize = 1_024;
/// The ring's length changes a few constants, and so the program's clocks.
const MARGIN: f64 = 1.01;

/// A meter that keeps up.
#[derive(Debug, Clone)]
pub struct Plan {
    pub params: Params,
    pub program: Program,
    pub memory_words: usize,
    /// The fewest clocks from one sample to the next for which the ring is long enough.
    pub spacing: u32,
}

impl Plan {
    /// For the design's clock, or if that is too slow, for the slowest that is not.
    pub fn new(design: &Design) -> Self {
        let mut params = Params::new(design);
        let load = Load::of(&params);
        let clocks = (design.settings().sampling.clock_hz / params.rate_hz) as u32;
        let words = load.memory_words(clocks.saturating_sub(JITTER_CLOCKS).max(load.spacing_within(MOST_WORDS)));
        let memory_words = words.unwrap_or(MOST_WORDS).next_multiple_of(MEMORY_STEP);
        params.layout = Layout::filling(params.phases.into(), memory_words);
        Self { program: program::assemble(&params), params, memory_words, spacing: load.spacing_within(memory_words) }
    }
}

/// The fewest clocks that a design with the meter can have for a sample.
pub fn least_clocks(design: &Design) -> u32 {
    Load::of(&Params::new(design)).spacing_within(MOST_WORDS) + JITTER_CLOCKS
}

pub fn check_clock(design: &Design) -> Result<(), Error> {
    let (clock_hz, clocks) = (design.settings().sampling.clock_hz, least_clocks(design));
    let slowest = (f64::from(clocks) * design.sample_rate_hz()).ceil();
    if clock_hz >= slowest {
        return Ok(());
    }
    let problem = format!("the quality meter takes {clocks} clocks a sample, so {clock_hz} is too slow");
    Err(Error::setting("sampling.clock_hz", format!("{problem}; use at least {slowest}")))
}

/// How fast a meter gives its results, in blocks of addresses.
#[derive(Debug, Clone, Copy)]
pub struct Output {
    /// Of an interval or an aggregate.
    pub group_blocks: f64,
    /// The most, without ticks.
    pub blocks_per_second: f64,
    /// The fewest clocks for a block of an interval, on average.
    pub interval_clocks: f64,
    /// The same for an aggregate.
    pub aggregate_clocks: f64,
}

impl Output {
    /// Of this design.
    pub fn of(design: &Design) -> Self {
        // The least that a root, a division and a bin take. A test holds the program to them.
        const ROOT: f64 = 640.0;
        const DIVISION: f64 = 800.0;
        const BIN: f64 = 200.0;
        let params = Params::new(design);
        let group_blocks = f64::from(Group::Cycles150.first(design.phases())) / BLOCK_WORDS as f64;
        let intervals_hz = params.rate_hz / (params.shortest_interval >> 16) as f64;
        // Orders that are not measured come one after the other, without bins.
        let bins = if params.limits.orders == ORDERS { f64::from(params.cycles) / 2.0 } else { 0.0 };
        Self {
            group_blocks,
            blocks_per_second: group_blocks * intervals_hz * 16.0 / 15.0 + 1.0,
            interval_clocks: (BLOCK_WORDS - 2) as f64 * (ROOT + bins * BIN),
            aggregate_clocks: (BLOCK_WORDS - 2) as f64 * (ROOT + DIVISION),
        }
    }
}

/// The most clocks that each kind of work takes.
struct Load {
    phases: usize,
    /// For each sample, on average, apart from the intervals.
    steady: f64,
    /// All of that work in one sample.
    burst: f64,
    /// Of one phase, and of all with what they share.
    transform: f64,
    interval: f64,
    aggregate: f64,
    start: f64,
    /// In samples.
    shortest: f64,
    longest: f64,
    lookahead: f64,
}

impl Load {
    fn of(params: &Params) -> Self {
        let program = program::assemble(params);
        let clocks = |task: Task| MARGIN * program.clocks(task.name());
        let (phases, block) = (f64::from(params.phases), f64::from(params.block_samples));
        let cycle = params.rate_hz / params.nominal_hz;
        // Each task, and the fewest samples from one run to the next.
        let periodic = [
            (Task::Sample, 1.0),
            (Task::Block, block),
            (Task::Classify, block * f64::from(params.blocks_per_class)),
            (Task::HalfCycle, 0.5 * cycle / LOCKED_RANGE.1),
            (Task::Crossing, (program::ARMING_CYCLES * cycle).floor()),
            (Task::Boundary, program::TICK_REST_S * params.rate_hz),
        ];
        // The engine also rests while each word of a sample is written, and jumps back for the next.
        let writing = phases + 1.0;
        Self {
            phases: params.phases.into(),
            steady: writing + periodic.iter().map(|(task, every)| clocks(*task) / every).sum::<f64>(),
            burst: periodic.iter().map(|(task, _)| clocks(*task)).sum(),
            transform: clocks(Task::Transform),
            interval: phases * clocks(Task::Transform) + clocks(Task::Interval),
            aggregate: clocks(Task::Aggregate),
            start: clocks(Task::Start),
            shortest: (params.shortest_interval >> 16) as f64,
            longest: (params.longest_interval >> 16) as f64 + 1.0,
            lookahead: f64::from(LOOKAHEAD) + block + 2.0,
        }
    }

    /// Absent if the engine would fall further and further behind.
    fn memory_words(&self, spacing: u32) -> Option<usize> {
        let slack = f64::from(spacing) - self.steady;
        // Ticks are at least nine intervals apart. Each closes two aggregates, and at most one more closes between.
        let aggregates = 3.0 * self.aggregate;
        if self.interval + aggregates / 9.0 > self.shortest * slack {
            return None;
        }
        let left_over = (self.start + self.interval + aggregates - self.longest * slack).max(0.0);
        // The last phase's samples are read faster than new ones overwrite them, once its RMS has been summed.
        let waiting = left_over + self.burst + (self.phases as f64 - 0.92) * self.transform;
        let ring = self.longest + self.lookahead + waiting / f64::from(spacing - self.phases as u32);
        Some(Layout::new(self.phases, ring.ceil() as usize).words())
    }

    fn spacing_within(&self, memory_words: usize) -> u32 {
        let fits = |spacing: &u32| self.memory_words(*spacing).is_some_and(|words| words <= memory_words);
        (1..=u16::MAX.into()).find(fits).unwrap_or(u16::MAX.into())
    }
}
