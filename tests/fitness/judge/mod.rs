//! Says from the true supply what each output must be, and records where it is not.

mod bypass;
mod conditions;
mod permit;

use std::collections::BTreeMap;

use crate::promises::{MARGIN_SAMPLES, Rule};
use crate::setup::Setup;
use crate::supply::Truth;

/// The core's outputs that are judged.
#[derive(Debug, Clone, Copy, Default)]
pub struct Outputs {
    pub bypass: bool,
    pub permit: bool,
    pub trip: bool,
    pub cessation: bool,
    pub sag: bool,
    pub swell: bool,
}

/// What one sequence showed.
#[derive(Debug, Default)]
pub struct Findings {
    /// Whether the core had to act, or to hold back, to keep each rule.
    pub exercised: [bool; Rule::ALL.len()],
    /// The first breach of each rule.
    pub broken: BTreeMap<Rule, String>,
}

impl Findings {
    fn exercise(&mut self, rule: Rule, is_exercised: bool) {
        self.exercised[rule as usize] |= is_exercised;
    }

    fn require(&mut self, rule: Rule, is_kept: bool, truth: &Truth, detail: impl FnOnce() -> String) {
        if !is_kept {
            self.exercise(rule, true);
            self.broken.entry(rule).or_insert_with(|| format!("at {:.4} s, {}", truth.time_s, detail()));
        }
    }
}

/// One output's present and past.
#[derive(Debug, Clone, Copy)]
struct Pin {
    is_high: bool,
    has_changed: bool,
    changed_s: f64,
    margin_s: f64,
}

impl Pin {
    fn new(setup: &Setup) -> Self {
        Self { is_high: false, has_changed: false, changed_s: -1.0, margin_s: MARGIN_SAMPLES / setup.rate_hz }
    }

    fn follow(&mut self, truth: &Truth, is_high: bool) {
        (self.has_changed, self.is_high) = (is_high != self.is_high, is_high);
        if self.has_changed {
            self.changed_s = truth.time_s;
        }
    }

    fn rose(&self) -> bool {
        self.has_changed && self.is_high
    }

    fn fell(&self) -> bool {
        self.has_changed && !self.is_high
    }

    /// Requires the pin to be as `due` says, once that has been so for longer than its limit.
    fn settle(&self, findings: &mut Findings, truth: &Truth, due: Due, cause: impl FnOnce() -> String) {
        let Some(since_s) = due.since_s.filter(|since_s| truth.time_s - since_s > due.limit_s + self.margin_s) else {
            return;
        };
        findings.exercise(due.rule, self.changed_s >= since_s);
        findings.require(due.rule, self.is_high == due.is_high, truth, || {
            let state = if self.is_high { "high" } else { "low" };
            format!("it is {state}, with {} since {since_s:.4} s; the limit is {:.4} s", cause(), due.limit_s)
        });
    }
}

/// The state that a rule asks of a pin while some condition lasts.
struct Due {
    rule: Rule,
    is_high: bool,
    since_s: Option<f64>,
    limit_s: f64,
}

impl Due {
    fn high(rule: Rule, since_s: Option<f64>, limit_s: f64) -> Self {
        Self { rule, is_high: true, since_s, limit_s }
    }

    fn low(rule: Rule, since_s: Option<f64>, limit_s: f64) -> Self {
        Self { rule, is_high: false, since_s, limit_s }
    }
}

pub struct Judge {
    angles: conditions::Angles,
    bypass: bypass::BypassJudge,
    permit: permit::PermitJudge,
    pub findings: Findings,
}

impl Judge {
    pub fn new(setup: &Setup) -> Self {
        Self {
            angles: conditions::Angles::new(setup),
            bypass: bypass::BypassJudge::new(setup),
            permit: permit::PermitJudge::new(setup),
            findings: Findings::default(),
        }
    }

    pub fn add(&mut self, truth: &Truth, outputs: Outputs) {
        self.angles.follow(truth);
        self.bypass.add(&mut self.findings, truth, &self.angles, outputs);
        self.permit.add(&mut self.findings, truth, &self.angles, outputs);
    }
}
