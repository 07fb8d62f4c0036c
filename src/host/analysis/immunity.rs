//! For a recording of healthy mains: the lowest immunity that raises no verdict, and the delays that go with it.

use anyhow::{Result, bail, ensure};
use serde::Serialize;

use super::chain::Chain;
use super::delay::Steps;
use crate::blocks::verdict::MOST_IMMUNITY_PERCENT;
use crate::host::recording::Block;
use crate::host::render::number::rounded;
use crate::{Design, Settings};

/// The fast test starts within a third of this, so a shorter recording would prove next to nothing.
const SHORTEST_S: f64 = 0.5;
/// The steps are tried after this much of the recording, or at its end.
const KEPT_S: f64 = 2.0;
/// The advice is this many times the lowest immunity that will do, and at least a point more.
const MARGIN: f64 = 1.25;
const STEP_LEVELS_PERCENT: [f64; 5] = [0.0, 50.0, 70.0, 80.0, 120.0];

#[derive(Serialize)]
pub struct Advice {
    pub duration_s: f64,
    pub tried: Vec<Trial>,
    /// No verdict rose at this immunity, or at any higher one.
    pub lowest_immunity_percent: f64,
    /// The same with a margin.
    pub immunity_percent: f64,
    pub delays: Vec<StepDelay>,
}

#[derive(Clone, Copy, Serialize)]
pub struct Trial {
    pub immunity_percent: f64,
    pub verdicts: u64,
    pub first_s: Option<f64>,
}

#[derive(Serialize)]
pub struct StepDelay {
    pub level_percent: f64,
    pub median_ms: f64,
    pub worst_ms: f64,
    pub half_cycle_rms_worst_ms: f64,
}

struct Candidate {
    design: Design,
    chain: Chain,
    has_verdict: bool,
    trial: Trial,
}

impl Candidate {
    fn add(&mut self, block: &Block) {
        if block.starts_segment {
            (self.chain, self.has_verdict) = (Chain::new(&self.design), false);
        }
        for (index, volts) in block.volts.chunks_exact(self.design.phases()).enumerate() {
            let Some(judged) = self.chain.step(&self.design, volts) else { continue };
            let had_verdict = std::mem::replace(&mut self.has_verdict, judged.sag || judged.swell);
            if self.has_verdict && !had_verdict {
                self.trial.verdicts += 1;
                let time_s = block.start_s + index as f64 / self.design.conversion_rate_hz();
                self.trial.first_s.get_or_insert(rounded(time_s, 9));
            }
        }
    }
}

/// Plays a recording through a core of each whole immunity at once, so that a pipe need be read only once.
pub struct Survey {
    candidates: Vec<Candidate>,
    conversions: u64,
    /// The start of the first unbroken part that is long enough.
    kept: Vec<f64>,
    keeping: bool,
}

impl Survey {
    pub fn new(settings: &Settings) -> Result<Self> {
        let candidate = |percent: u32| {
            let mut settings = settings.clone();
            settings.verdict.immunity_percent = percent.into();
            let design = Design::new(&settings)?;
            let trial = Trial { immunity_percent: percent.into(), verdicts: 0, first_s: None };
            Ok(Candidate { chain: Chain::new(&design), design, has_verdict: false, trial })
        };
        let candidates = (0..=MOST_IMMUNITY_PERCENT as u32).map(candidate).collect::<Result<_>>()?;
        Ok(Self { candidates, conversions: 0, kept: Vec::new(), keeping: true })
    }

    /// The rate of the volts that it takes.
    pub fn rate_hz(&self) -> f64 {
        self.candidates[0].design.conversion_rate_hz()
    }

    fn phases(&self) -> usize {
        self.candidates[0].design.phases()
    }

    fn has_kept_enough(&self) -> bool {
        (self.kept.len() / self.phases()) as f64 >= (self.shortest_s() * self.rate_hz()).floor()
    }

    /// A slow supply takes longer to settle.
    fn shortest_s(&self) -> f64 {
        rounded(SHORTEST_S / self.candidates[0].design.scale.pace().min(1.0), 2)
    }

    pub fn add(&mut self, block: &Block) {
        self.candidates.iter_mut().for_each(|candidate| candidate.add(block));
        self.conversions += (block.volts.len() / self.phases()) as u64;
        if block.starts_segment && self.has_kept_enough() {
            self.keeping = false;
        } else if block.starts_segment {
            self.kept.clear();
        }
        let room = if self.keeping { (KEPT_S * self.rate_hz()) as usize * self.phases() - self.kept.len() } else { 0 };
        self.kept.extend(block.volts.iter().take(room));
    }

    pub fn advise(&self) -> Result<Advice> {
        ensure!(self.has_kept_enough(), "too short to judge by; record at least {} s without a gap", self.shortest_s());
        let tried: Vec<Trial> = self.candidates.iter().map(|candidate| candidate.trial).collect();
        if let Some(&Trial { immunity_percent, first_s: Some(first_s), .. }) = tried.last() {
            bail!(
                "not healthy mains: even at an immunity of {immunity_percent} there is a verdict at {first_s} s; \
                 `gridsense run` shows it. Give a recording without that, or the right --nominal-volts"
            );
        }
        let lowest = tried.iter().rposition(|trial| trial.verdicts > 0).map_or(0, |last_false| last_false + 1);
        let advised = ((lowest as f64 * MARGIN).ceil() as usize).max(lowest + 1).min(tried.len() - 1);
        let design = &self.candidates[advised].design;
        let (steps, levels) = (Steps::new(design, &self.kept), &design.settings().verdict);
        let delay = |level_percent: f64| {
            let (delays, baseline) =
                (steps.verdict(level_percent / 100.0), steps.half_cycle_rms(level_percent / 100.0));
            let [median_ms, worst_ms, half_cycle_rms_worst_ms] =
                [delays.median(), delays.worst(), baseline.worst()].map(|ms| rounded(ms, 4));
            StepDelay { level_percent, median_ms, worst_ms, half_cycle_rms_worst_ms }
        };
        let is_fault = |percent: &f64| !(levels.sag_percent..=levels.swell_percent).contains(percent);
        let delays = STEP_LEVELS_PERCENT.into_iter().filter(is_fault).map(delay);
        Ok(Advice {
            duration_s: rounded(self.conversions as f64 / self.rate_hz(), 9),
            lowest_immunity_percent: tried[lowest].immunity_percent,
            immunity_percent: tried[advised].immunity_percent,
            tried,
            // A step that only just passes a level may leave this mains inside it.
            delays: delays.filter(|delay| (delay.worst_ms + delay.half_cycle_rms_worst_ms).is_finite()).collect(),
        })
    }
}
