//! The rules of `bypass`, `sag` and `swell`.

use super::conditions::{Angles, Spell, VoltageExcursion, frequency_seen_s, outside};
use super::{Due, Findings, Outputs, Pin};
use crate::codes::Level;
use crate::promises::*;
use crate::setup::Setup;
use crate::supply::{HEALTHY, Stretch, Truth};

pub struct BypassJudge {
    phases: usize,
    sample_s: f64,
    band_hz: [f64; 2],
    hysteresis_hz: f64,
    bypass: Pin,
    verdicts: [Pin; 2],
    voltage: [VoltageExcursion; 2],
    off_frequency: Spell,
    /// The voltage or the angles are surely wrong, in one way or another.
    fault: Spell,
    loss: Spell,
    /// The last power-up, loss of supply or large jump.
    break_s: f64,
    /// How much supply with a frequency in band has come since.
    evidence_s: f64,
    /// Whether each stretch so far was surely fit.
    were_fit: Vec<bool>,
    follows_ordinary_sag: bool,
}

impl BypassJudge {
    pub fn new(setup: &Setup) -> Self {
        Self {
            phases: setup.phases,
            sample_s: 1.0 / setup.rate_hz,
            band_hz: [-1.0, 1.0].map(|side| setup.nominal_hz * (1.0 + side * BYPASS_FREQUENCY_SHARE)),
            hysteresis_hz: setup.nominal_hz * BYPASS_FREQUENCY_HYSTERESIS_SHARE,
            bypass: Pin::new(setup),
            verdicts: [Pin::new(setup); 2],
            voltage: Level::outside(BYPASS_PERCENT).map(VoltageExcursion::new),
            off_frequency: Spell::default(),
            fault: Spell::default(),
            loss: Spell::default(),
            break_s: -1.0,
            evidence_s: 0.0,
            were_fit: Vec::new(),
            follows_ordinary_sag: false,
        }
    }

    pub fn add(&mut self, findings: &mut Findings, truth: &Truth, angles: &Angles, outputs: Outputs) {
        self.bypass.follow(truth, outputs.bypass);
        self.verdicts[0].follow(truth, outputs.sag);
        self.verdicts[1].follow(truth, outputs.swell);
        self.judge_falls(findings, truth, angles);
        self.judge_rises(findings, truth, angles);
        self.judge_returns(findings, truth, angles);
    }

    fn judge_falls(&mut self, findings: &mut Findings, truth: &Truth, angles: &Angles) {
        for excursion in &mut self.voltage {
            excursion.follow(truth, truth.phases);
            let limit_s = BYPASS_VOLTAGE_CYCLES * truth.cycle_s;
            let due = Due::low(Rule::BypassFallsOnVoltage, excursion.sure.since_s, limit_s);
            self.bypass.settle(findings, truth, due, || format!("a phase {:?}", excursion.level));
        }
        self.off_frequency.follow(truth, outside(self.band_hz, [truth.stretch().hz; 2]) > MARGIN_HZ);
        let limit_s = frequency_seen_s(truth, &self.off_frequency);
        let due = Due::low(Rule::BypassFallsOnFrequency, self.off_frequency.since_s, limit_s);
        self.bypass.settle(findings, truth, due, || "the frequency out of band".into());

        let limit_s = BYPASS_ANGLE_CYCLES * truth.cycle_s;
        let due = Due::low(Rule::BypassFallsOnJoinedPhases, angles.surely_joined.since_s, limit_s);
        self.bypass.settle(findings, truth, due, || "joined phases".into());
        let due = Due::low(Rule::BypassFallsOnWrongRotation, angles.surely_reversed.since_s, limit_s);
        self.bypass.settle(findings, truth, due, || "the wrong rotation".into());
    }

    fn judge_rises(&mut self, findings: &mut Findings, truth: &Truth, angles: &Angles) {
        // One fault may follow another, each too short for its own rule.
        let spells = [self.voltage[0].sure, self.voltage[1].sure, angles.surely_joined, angles.surely_reversed];
        self.fault.follow(truth, spells.iter().any(Spell::holds));
        if self.fault.is_older_than(truth, BYPASS_VOLTAGE_CYCLES * truth.cycle_s + self.bypass.margin_s) {
            findings.exercise(Rule::BypassNeverRisesOntoAFault, truth.is_step);
            findings.require(Rule::BypassNeverRisesOntoAFault, !self.bypass.rose(), truth, || "it rises".into());
        }

        self.loss.follow(truth, truth.phases.now[1] < LOSS_PERCENT - MARGIN_PERCENT);
        if self.loss.is_older_than(truth, LOSS_CYCLES * truth.cycle_s) || self.is_large_jump(truth) {
            (self.break_s, self.evidence_s) = (truth.time_s, 0.0);
        } else if !self.off_frequency.holds() && !self.loss.holds() {
            self.evidence_s += self.sample_s;
        }
        let is_break_seen = truth.time_s - self.break_s > BYPASS_ANGLE_CYCLES * truth.cycle_s;
        if is_break_seen && self.evidence_s < SHORTEST_MEASUREMENT_CYCLES * truth.cycle_s {
            let is_tempting = self.off_frequency.holds() && !self.fault.holds();
            findings.exercise(Rule::BypassWaitsForAFrequency, is_tempting && self.break_s > 0.0);
            findings.require(Rule::BypassWaitsForAFrequency, !self.bypass.rose(), truth, || {
                format!(
                    "it rises on {:.4} s of frequency in band since {:.4} s",
                    self.evidence_s,
                    self.break_s.max(0.0)
                )
            });
        }
    }

    fn is_large_jump(&self, truth: &Truth) -> bool {
        let [.., (_, before), (_, after)] = truth.history else { return false };
        let is_plain = |stretch: &Stretch| stretch.decay_s.is_none() && self.keeps_voltage(stretch);
        // Each phase may also turn by itself.
        let jumps = |phase: usize| {
            let degrees = after.jump_degrees + after.phasors[phase].degrees - before.phasors[phase].degrees;
            degrees.to_radians().cos() <= LARGE_JUMP_DEGREES.to_radians().cos()
        };
        truth.is_step
            && before.seconds > SETTLING_CYCLES * truth.cycle_s
            && is_plain(before)
            && is_plain(after)
            && (0..self.phases).all(jumps)
    }

    fn keeps_voltage(&self, stretch: &Stretch) -> bool {
        stretch.phasors[..self.phases].iter().all(|phasor| phasor.percent >= ORDINARY_SAG_PERCENT)
    }

    fn judge_returns(&mut self, findings: &mut Findings, truth: &Truth, angles: &Angles) {
        if truth.is_step {
            let stretch = truth.stretch();
            self.were_fit.push(
                outside(BYPASS_PERCENT, truth.phases.now) < -BYPASS_HYSTERESIS_PERCENT - truth.margin_percent()
                    && outside(self.band_hz, [stretch.hz; 2]) < -self.hysteresis_hz - MARGIN_HZ
                    && stretch.decay_s.is_none()
                    && angles.are_fit,
            );
            self.follows_ordinary_sag = self.ends_ordinary_sag(truth);
        }
        let [.., true] = self.were_fit[..] else { return };
        let since_s = Some(truth.stretch_start_s());
        let due = Due::high(Rule::BypassReturns, since_s, BYPASS_RETURN_CYCLES * truth.cycle_s);
        self.bypass.settle(findings, truth, due, || "a fit supply".into());
        if self.follows_ordinary_sag {
            let limit_s = BYPASS_RETURN_AFTER_SAG_CYCLES * truth.cycle_s;
            let due = Due::high(Rule::BypassReturnsSoonAfterASag, since_s, limit_s);
            self.bypass.settle(findings, truth, due, || "the sag over".into());
        }

        let is_return = matches!(self.were_fit[..], [.., false, true]) && truth.stretch().name == HEALTHY;
        let is_settled = matches!(truth.history, [.., (_, before), (_, now)]
            if before.seconds > SETTLING_CYCLES * truth.cycle_s && (before.hz == now.hz || before.decay_s.is_some() || !self.keeps_voltage(before)));
        let last_cycles = if is_settled { LAST_VERDICT_CYCLES } else { LAST_VERDICT_UNSETTLED_CYCLES };
        if is_return && truth.steady_s() > last_cycles * truth.cycle_s + self.bypass.margin_s {
            findings.exercise(Rule::NoVerdictAfterAReturn, true);
            findings.require(Rule::NoVerdictAfterAReturn, !self.verdicts.iter().any(Pin::rose), truth, || {
                format!("a verdict rises, {:.4} s after the return", truth.steady_s())
            });
        }
    }

    fn ends_ordinary_sag(&self, truth: &Truth) -> bool {
        let ([.., (_, before), (_, sag), (_, after)], [.., true, _, true]) = (truth.history, &self.were_fit[..]) else {
            return false;
        };
        let only_falls = |stretch: &Stretch| {
            let mut phasors = stretch.phasors.iter().zip(before.phasors).take(self.phases);
            phasors.all(|(now, was)| (now.degrees - was.degrees).abs() < 0.01 && now.percent <= was.percent)
                && (stretch.hz, stretch.jump_degrees, stretch.decay_s) == (before.hz, 0.0, None)
        };
        before.seconds > BYPASS_RETURN_CYCLES * truth.cycle_s
            && self.keeps_voltage(sag)
            && only_falls(sag)
            && only_falls(after)
    }
}
