//! How long the supply has been beyond each level.
//!
//! A condition is *sure* beyond its margin, and the core must then act. It is *possible* from as far inside, and the
//! core may then act.

use crate::codes::Level;
use crate::promises::*;
use crate::setup::Setup;
use crate::supply::{Truth, Voltages};

/// An unbroken time in which something holds.
#[derive(Debug, Clone, Copy, Default)]
pub struct Spell {
    pub since_s: Option<f64>,
    /// The start and the end of the present spell, or of the last.
    latest: Option<[f64; 2]>,
}

impl Spell {
    pub fn follow(&mut self, truth: &Truth, holds: bool) {
        self.since_s = holds.then(|| self.since_s.unwrap_or(truth.time_s));
        if let Some(since_s) = self.since_s {
            self.latest = Some([since_s, truth.time_s]);
        }
    }

    pub fn holds(&self) -> bool {
        self.since_s.is_some()
    }

    pub fn is_older_than(&self, truth: &Truth, seconds: f64) -> bool {
        self.since_s.is_some_and(|since_s| truth.time_s - since_s > seconds)
    }

    /// Whether the latest spell lasted `length_s`, and still held `cycles` ago.
    pub fn lasted(&self, truth: &Truth, length_s: f64, cycles: f64) -> bool {
        self.latest.is_some_and(|[start, end]| end - start >= length_s && truth.time_s - end <= cycles * truth.cycle_s)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct VoltageExcursion {
    pub level: Level,
    pub sure: Spell,
    pub possible: Spell,
}

impl VoltageExcursion {
    pub fn new(level: Level) -> Self {
        Self { level, sure: Spell::default(), possible: Spell::default() }
    }

    pub fn follow(&mut self, truth: &Truth, voltages: Voltages) {
        let margin = truth.margin_percent() + truth.ripple * self.level.value();
        let [now, last_cycle] = [voltages.now, voltages.last_cycle].map(|range| self.level.excess(range));
        // It counts from the step, but a later jump that swings the true RMS back inside does end it.
        let has_swung_back = last_cycle <= margin && self.sure.is_older_than(truth, truth.cycle_s);
        self.sure.follow(truth, now > margin && !has_swung_back);
        let overestimate = match self.level {
            Level::Above(_) if truth.beyond_range_percent > 0.0 => {
                CLIPPED_MARGIN_PERCENT.max(CLIPPED_EXCESS_SHARE * truth.beyond_range_percent)
            }
            _ => 0.0,
        };
        self.possible.follow(truth, now.max(last_cycle) > -margin.max(overestimate));
    }
}

/// The phases' voltages, and the lines' too if they are judged.
pub fn judged_voltages(truth: &Truth, judges_lines: bool) -> Voltages {
    let both = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
    truth.lines.filter(|_| judges_lines).map_or(truth.phases, |lines| Voltages {
        now: both(truth.phases.now, lines.now),
        last_cycle: both(truth.phases.last_cycle, lines.last_cycle),
    })
}

/// How far a range lies outside a band. It is negative inside.
pub fn outside(band: [f64; 2], range: [f64; 2]) -> f64 {
    (band[0] - range[0]).max(range[1] - band[1])
}

/// How long after its start a frequency out of band must have been seen, with the steps that have come since.
pub fn frequency_seen_s(truth: &Truth, spell: &Spell) -> f64 {
    let unsteady_s = spell.since_s.map_or(0.0, |since_s| truth.time_s - truth.steady_s() - since_s).max(0.0);
    (unsteady_s + BYPASS_FREQUENCY_CYCLES * truth.cycle_s).min(BYPASS_FREQUENCY_LONGEST_S)
}

/// What the angles between three phases can show.
#[derive(Default)]
pub struct Angles {
    judges_rotation: bool,
    pub surely_joined: Spell,
    pub possibly_joined: Spell,
    /// These two hold only if the settings ask for the right rotation.
    pub surely_reversed: Spell,
    pub possibly_reversed: Spell,
    /// The phases are surely apart, and surely turn the right way if that is asked.
    pub are_fit: bool,
}

impl Angles {
    pub fn new(setup: &Setup) -> Self {
        Self { judges_rotation: setup.wrong_rotation, are_fit: true, ..Self::default() }
    }

    pub fn follow(&mut self, truth: &Truth) {
        let Some(lines) = truth.lines else { return };
        let (phases, margin) = (truth.phases, truth.margin_percent() + truth.ripple * JOINED_ABOVE_PERCENT);
        let is_joined = |line: f64, phase: f64, side: f64| {
            line < (JOINED_SHARE - side * MARGIN_SHARE) * phase && phase > JOINED_ABOVE_PERCENT + side * margin
        };
        let now = |side| is_joined(lines.now[0], phases.now[0], side);
        let last_cycle = |side| is_joined(lines.last_cycle[0], phases.last_cycle[0], side);
        let has_swung_back = !last_cycle(1.0) && self.surely_joined.is_older_than(truth, truth.cycle_s);
        self.surely_joined.follow(truth, now(1.0) && !has_swung_back);
        self.possibly_joined.follow(truth, now(-1.0) || last_cycle(-1.0));

        let ([forward, backward], known) = (truth.sequences, ROTATION_SHARE - MARGIN_SHARE);
        let is_live = phases.now[0] > FREQUENCY_BLOCK_PERCENT + margin;
        self.surely_reversed.follow(truth, self.judges_rotation && is_live && forward < known * backward);
        let may_be_known = ROTATION_SHARE + MARGIN_SHARE;
        self.possibly_reversed.follow(truth, self.judges_rotation && forward < may_be_known * backward);
        self.are_fit = !now(-1.0) && (!self.judges_rotation || backward < known * forward);
    }
}
