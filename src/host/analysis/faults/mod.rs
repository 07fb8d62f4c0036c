//! The fundamental phasors before and during each fault, and the type of dip that they show.

mod classify;
mod snapshot;

use std::collections::VecDeque;

use super::summary::{Fault, NoType};
use crate::Design;
use crate::blocks::events::EventKind;
use crate::blocks::three_phase::Readings;
use classify::Seen;
use snapshot::{LOOKS_PER_CYCLE, Snapshot};

/// The slowest flag, an event, rises up to this many cycles after its cause.
const FLAG_LAG_CYCLES: f64 = 1.5;
/// A window that ends this long before the flag gives the fault next to no weight, if the flag is a verdict.
const LEAST_LEAD_CYCLES: f64 = 0.25;
/// Phasors from longer than this before a fault say too little about the supply that it met.
const OLDEST_CYCLES: f64 = 15.0;
/// The cycles of a fault in which steady phasors are sought.
const SEARCHED_CYCLES: usize = 50;
/// Cycles without a flag that end a fault. The best window of a short one ends in them.
const QUIET_CYCLES: f64 = 1.0;

/// A fault in progress.
struct Open {
    start_s: f64,
    /// The last time with a flag.
    flagged_s: f64,
    before: Option<Snapshot>,
    snapshots: Vec<Snapshot>,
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
    /// When the DFT's window is first full, since the last restart.
    full_s: Option<f64>,
    /// When it no longer holds any of the last fault.
    clear_s: f64,
    /// The latest phasors outside a fault, oldest first.
    healthy: VecDeque<Snapshot>,
    open: Option<Open>,
    was_dipping: bool,
    faults: Vec<Fault>,
}

impl FaultWatch {
    pub fn new(design: &Design) -> Self {
        Self {
            design: design.clone(),
            cycle_s: design.settings().grid.nominal_hz.recip(),
            window_s: design.dft.samples() as f64 / design.sample_rate_hz(),
            next_look_s: f64::MIN,
            full_s: None,
            clear_s: f64::MIN,
            healthy: VecDeque::new(),
            open: None,
            was_dipping: false,
            faults: Vec::new(),
        }
    }

    pub fn restart(&mut self) {
        self.close();
        self.healthy.clear();
        (self.full_s, self.was_dipping) = (None, false);
    }

    #[inline]
    pub fn add(&mut self, time_s: f64, r: &Readings) {
        let dip_starts = r.dip_active && !self.was_dipping;
        self.was_dipping = r.dip_active;
        if let Some(open) = &self.open {
            // Each dip has a fault of its own, and what was steady before it must not give it its type.
            let is_new_dip = dip_starts && (open.has_dip || time_s - open.start_s > self.window_s);
            if is_new_dip || time_s - open.flagged_s > QUIET_CYCLES * self.cycle_s {
                self.close();
            }
        }
        if r.sag || r.swell || r.dip_active || r.swell_active {
            let mut open = self.open.take().unwrap_or_else(|| self.begin(time_s));
            open.flagged_s = time_s;
            open.has_dip |= r.dip_active;
            open.has_swell |= r.swell_active;
            open.is_interrupted |= r.dip_active && r.dip_kind == EventKind::Interruption;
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
        let leads_by = |least: f64, earlier: &Snapshot| {
            (least..OLDEST_CYCLES).contains(&((start_s - earlier.time_s) / self.cycle_s))
        };
        let safe = self.healthy.iter().rfind(|earlier| earlier.is_valid && leads_by(FLAG_LAG_CYCLES, earlier));
        // A recorder may keep only a few cycles before its trigger.
        let before = safe.or_else(|| self.healthy.iter().find(|earlier| leads_by(LEAST_LEAD_CYCLES, earlier))).copied();
        let snapshots = Vec::new();
        Open { start_s, flagged_s: start_s, before, snapshots, has_dip: false, has_swell: false, is_interrupted: false }
    }

    fn look(&mut self, time_s: f64, readings: &Readings) {
        let look_s = self.cycle_s / LOOKS_PER_CYCLE as f64;
        self.next_look_s = time_s + look_s - 0.5 / self.design.sample_rate_hz();
        // The ports follow the window by two rounds of the datapath.
        if time_s < *self.full_s.get_or_insert(time_s + self.window_s + 8.0 / self.design.sample_rate_hz()) {
            return;
        }
        let snapshot = Snapshot::of(time_s, readings, &self.design);
        match &mut self.open {
            // What comes back after an interruption is not the fault that caused it.
            Some(open) if open.is_interrupted || open.snapshots.len() == SEARCHED_CYCLES * LOOKS_PER_CYCLE => {}
            Some(open) => open.snapshots.push(snapshot),
            None if snapshot.is_valid || time_s >= self.clear_s => {
                self.healthy.push_back(snapshot);
                if self.healthy.len() as f64 * look_s > 2.0 * FLAG_LAG_CYCLES * self.cycle_s {
                    self.healthy.pop_front();
                }
            }
            None => {}
        }
    }

    /// A verdict alone that was too short for any phasors is left to the list of verdicts.
    fn close(&mut self) {
        let Some(open) = self.open.take() else { return };
        self.clear_s = open.flagged_s + self.window_s;
        // The windows whose middle half is inside the fault.
        let ends_s = open.start_s + 0.75 * self.window_s..open.flagged_s + 0.25 * self.window_s;
        let during = snapshot::first_steady(&open.snapshots, open.before.as_ref(), ends_s);
        if open.has_dip || open.has_swell || during.is_some() {
            let is_short = open.flagged_s - open.start_s < self.window_s + FLAG_LAG_CYCLES * self.cycle_s;
            let unseen = match (open.is_interrupted, is_short) {
                (true, _) => NoType::Interrupted,
                (false, true) => NoType::TooShort,
                (false, false) => NoType::Unsteady,
            };
            self.faults.push(Seen { before: open.before, during, has_dip: open.has_dip, unseen }.fault(open.start_s));
        }
    }
}
