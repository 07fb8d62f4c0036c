//! The fundamental phasors before and during each fault, and the type of dip that they show.

mod classify;
mod snapshot;

use std::collections::VecDeque;

use super::summary::{Fault, NoType};
use crate::Design;
use crate::blocks::events::EventKind;
use crate::blocks::three_phase::Readings;
use snapshot::Snapshot;

/// Phasors are looked at this often in a cycle.
const LOOKS_PER_CYCLE: f64 = 8.0;
/// The slowest flag, an event, rises up to this many cycles after its cause.
const FLAG_LAG_CYCLES: f64 = 1.5;
/// Phasors from longer than this before a fault say too little about the supply that it met.
const OLDEST_CYCLES: f64 = 15.0;
/// Of a fault's first valid phasors, the steadiest of this many is taken. Later ones may show its next stage.
const MOST_CANDIDATES: usize = LOOKS_PER_CYCLE as usize;

/// A fault in progress.
struct Open {
    start_s: f64,
    before: Option<Snapshot>,
    /// The first unbroken run of valid phasors whose windows began inside it.
    candidates: Vec<Snapshot>,
    is_run_over: bool,
    has_dip: bool,
    has_swell: bool,
    is_interrupted: bool,
}

/// A fault is a time with a verdict or an event on any phase.
pub(super) struct FaultWatch {
    design: Design,
    cycle_s: f64,
    window_s: f64,
    next_look_s: f64,
    /// The latest valid phasors outside a fault, oldest first.
    healthy: VecDeque<Snapshot>,
    open: Option<Open>,
    was_dipping: bool,
    last_s: f64,
    faults: Vec<Fault>,
}

impl FaultWatch {
    pub fn new(design: &Design) -> Self {
        Self {
            design: design.clone(),
            cycle_s: design.settings().grid.nominal_hz.recip(),
            window_s: design.dft.samples() as f64 / design.sample_rate_hz(),
            next_look_s: f64::MIN,
            healthy: VecDeque::new(),
            open: None,
            was_dipping: false,
            last_s: 0.0,
            faults: Vec::new(),
        }
    }

    pub fn restart(&mut self) {
        self.close();
        self.healthy.clear();
        self.was_dipping = false;
    }

    #[inline]
    pub fn add(&mut self, time_s: f64, r: &Readings) {
        let is_faulty = r.sag || r.swell || r.dip_active || r.swell_active;
        let dip_starts = r.dip_active && !self.was_dipping;
        (self.was_dipping, self.last_s) = (r.dip_active, time_s);
        if let Some(open) = &self.open {
            // What was seen before a dip must not give it its type.
            let is_new_dip = dip_starts && (open.has_dip || !open.candidates.is_empty());
            if !is_faulty || is_new_dip {
                self.close();
            }
        }
        if is_faulty {
            let mut open = self.open.take().unwrap_or_else(|| self.begin(time_s));
            (open.has_dip, open.has_swell) = (open.has_dip || r.dip_active, open.has_swell || r.swell_active);
            // What comes back after an interruption is not the fault that caused it.
            open.is_interrupted |= r.dip_active && r.dip_kind == EventKind::Interruption;
            open.is_run_over |= open.is_interrupted;
            self.open = Some(open);
        }
        if time_s >= self.next_look_s {
            self.look(time_s, r);
        }
    }

    pub fn finish(mut self) -> Vec<Fault> {
        self.close();
        self.faults
    }

    fn begin(&self, start_s: f64) -> Open {
        let ages = FLAG_LAG_CYCLES..OLDEST_CYCLES;
        let before = self.healthy.iter().rfind(|earlier| ages.contains(&((start_s - earlier.time_s) / self.cycle_s)));
        Open {
            start_s,
            before: before.copied(),
            candidates: Vec::new(),
            is_run_over: false,
            has_dip: false,
            has_swell: false,
            is_interrupted: false,
        }
    }

    fn look(&mut self, time_s: f64, readings: &Readings) {
        self.next_look_s = time_s + self.cycle_s / LOOKS_PER_CYCLE;
        let snapshot = Snapshot::of(time_s, readings, &self.design);
        match &mut self.open {
            None => {
                self.healthy.extend(snapshot);
                if self.healthy.len() > (2.0 * FLAG_LAG_CYCLES * LOOKS_PER_CYCLE) as usize {
                    self.healthy.pop_front();
                }
            }
            Some(open) if !open.is_run_over && time_s - self.window_s >= open.start_s => {
                open.candidates.extend(snapshot);
                let count = open.candidates.len();
                open.is_run_over = count == MOST_CANDIDATES || (snapshot.is_none() && count > 0);
            }
            Some(_) => {}
        }
    }

    /// A verdict alone that was too short for any phasors is left to the list of verdicts.
    fn close(&mut self) {
        let Some(open) = self.open.take() else { return };
        let during = snapshot::steadiest(&open.candidates);
        if open.has_dip || open.has_swell || during.is_some() {
            let is_short = self.last_s - open.start_s < self.window_s + 2.0 * FLAG_LAG_CYCLES * self.cycle_s;
            let unseen = match (open.is_interrupted, is_short) {
                (true, _) => NoType::Interrupted,
                (false, true) => NoType::TooShort,
                (false, false) => NoType::Unsteady,
            };
            let seen = classify::Seen { before: open.before, during, has_dip: open.has_dip, unseen };
            self.faults.push(seen.fault(open.start_s));
        }
    }
}
