//! The rules of `permit`, `trip` and `cessation`.

use super::conditions::{Angles, Spell, VoltageExcursion, frequency_seen_s, judged_voltages, outside};
use super::{Due, Findings, Outputs, Pin};
use crate::codes::{Code, Level, Row};
use crate::promises::*;
use crate::setup::Setup;
use crate::supply::Truth;

/// When a row's timer may and must run out.
struct Times {
    earliest_s: f64,
    latest_s: f64,
}

impl Times {
    /// A row with too little room for the relay gives it what there is.
    fn of(row: &Row, lag_s: f64, shortest_s: f64) -> Self {
        Self { earliest_s: row.within_s - RELAY_S - lag_s, latest_s: (row.within_s - RELAY_S).max(shortest_s) }
    }
}

struct VoltageRow {
    times: Times,
    of_phases: VoltageExcursion,
    /// With the lines too, where the code judges them.
    of_all: VoltageExcursion,
}

struct FrequencyRow {
    level: Level,
    times: Times,
    sure: Spell,
    possible: Spell,
    /// It is possible, or the reading swings, which may keep the timer running.
    timed: Spell,
}

pub struct PermitJudge {
    code: Code,
    reconnect_s: f64,
    voltage_lag_s: f64,
    permit: Pin,
    trip: Pin,
    cessation: Pin,
    voltage_rows: Vec<VoltageRow>,
    frequency_rows: Vec<FrequencyRow>,
    /// A step of any kind, or of the frequency, may be in the window of the rate of change.
    rate_swing: Spell,
    frequency_step_s: f64,
    abnormal_voltage: [VoltageExcursion; 2],
    abnormal_frequency: Spell,
    /// When the core last had to know that the supply was not normal.
    abnormal_s: f64,
    ceasing: Option<[VoltageExcursion; 2]>,
    feeding: Spell,
}

impl PermitJudge {
    pub fn new(setup: &Setup) -> Self {
        let (code, cycle_s) = (setup.code(), 1.0 / setup.nominal_hz);
        let voltage_lag_s = VOLTAGE_LAG_CYCLES * cycle_s + VOLTAGE_LAG_EXTRA_S;
        let voltage_row = |row: &Row| VoltageRow {
            times: Times::of(row, voltage_lag_s, voltage_lag_s),
            of_phases: VoltageExcursion::new(row.level),
            of_all: VoltageExcursion::new(row.level),
        };
        let frequency_row = |row: &Row| FrequencyRow {
            level: row.level,
            times: Times::of(row, FREQUENCY_LAG_CYCLES * cycle_s, FREQUENCY_KNOWN_CYCLES * cycle_s),
            sure: Spell::default(),
            possible: Spell::default(),
            timed: Spell::default(),
        };
        let either_side = |band| Level::outside(band).map(VoltageExcursion::new);
        Self {
            reconnect_s: setup.reconnect_s,
            voltage_lag_s,
            permit: Pin::new(setup),
            trip: Pin::new(setup),
            cessation: Pin::new(setup),
            voltage_rows: code.voltage.iter().map(voltage_row).collect(),
            frequency_rows: code.frequency.iter().map(frequency_row).collect(),
            rate_swing: Spell::default(),
            frequency_step_s: f64::NEG_INFINITY,
            abnormal_voltage: either_side(code.normal_percent),
            abnormal_frequency: Spell::default(),
            abnormal_s: 0.0,
            ceasing: code.cessation_percent.map(either_side),
            feeding: Spell::default(),
            code,
        }
    }

    pub fn add(&mut self, findings: &mut Findings, truth: &Truth, angles: &Angles, outputs: Outputs) {
        self.permit.follow(truth, outputs.permit);
        self.trip.follow(truth, outputs.trip);
        self.cessation.follow(truth, outputs.cessation);
        self.judge_voltage_rows(findings, truth);
        self.judge_frequency_rows(findings, truth);
        self.judge_angles(findings, truth, angles);
        self.judge_cause(findings, truth, angles);
        self.judge_reconnection(findings, truth, angles);
        self.judge_cessation(findings, truth);
    }

    fn judge_voltage_rows(&mut self, findings: &mut Findings, truth: &Truth) {
        let all = judged_voltages(truth, self.code.judges_lines);
        for VoltageRow { times, of_phases, of_all } in &mut self.voltage_rows {
            of_phases.follow(truth, truth.phases);
            of_all.follow(truth, all);
            if of_all.sure.since_s != of_phases.sure.since_s {
                // At a further step one voltage can leave its level before another has passed it.
                let since_s = of_all.sure.since_s.map(|since_s| since_s.max(truth.stretch_start_s()));
                let due = Due::low(Rule::PermitFallsOnLineVoltage, since_s, times.latest_s);
                self.permit.settle(findings, truth, due, || format!("a line voltage {:.1?}", of_all.level));
            }
            let rule = match of_all.level {
                Level::Above(_) if truth.is_clipped => Rule::PermitFallsOnClippedVoltage,
                _ => Rule::PermitFallsOnPhaseVoltage,
            };
            let due = Due::low(rule, of_phases.sure.since_s, times.latest_s);
            self.permit.settle(findings, truth, due, || format!("a voltage {:.1?}", of_all.level));
        }
    }

    fn judge_frequency_rows(&mut self, findings: &mut Findings, truth: &Truth) {
        let block = FREQUENCY_BLOCK_PERCENT * (1.0 + truth.ripple) + MARGIN_PERCENT;
        let is_judged = truth.phases.now[1].min(truth.phases.last_cycle[1]) > block;
        let swings = !is_judged || truth.steady_s() < STEP_DELAY_CYCLES * truth.cycle_s;
        for row in &mut self.frequency_rows {
            let excess = row.level.excess([truth.stretch().hz; 2]);
            row.sure.follow(truth, is_judged && excess > MARGIN_HZ);
            row.possible.follow(truth, excess > -MARGIN_HZ);
            row.timed.follow(truth, row.possible.holds() || swings);
            let limit_s = row.times.latest_s + steps_delay_s(truth, &row.sure);
            let due = Due::low(Rule::PermitFallsOnFrequency, row.sure.since_s, limit_s);
            self.permit.settle(findings, truth, due, || format!("the frequency {:.2?}", row.level));
        }
        if matches!(truth.history, [.., (_, before), (_, now)] if truth.is_step && before.hz != now.hz) || !is_judged {
            self.frequency_step_s = truth.time_s;
        }
        self.rate_swing.follow(truth, !is_judged || truth.steady_s() < rate_lag_s(truth));
    }

    fn judge_angles(&self, findings: &mut Findings, truth: &Truth, angles: &Angles) {
        let due = Due::low(Rule::PermitFallsOnJoinedPhases, angles.surely_joined.since_s, JOINED_TRIP_S);
        self.permit.settle(findings, truth, due, || "joined phases".into());
        let limit_s = ROTATION_TRIP_S + steps_delay_s(truth, &angles.surely_reversed);
        let due = Due::low(Rule::PermitFallsOnWrongRotation, angles.surely_reversed.since_s, limit_s);
        self.permit.settle(findings, truth, due, || "the wrong rotation".into());
    }

    fn judge_cause(&self, findings: &mut Findings, truth: &Truth, angles: &Angles) {
        let is_riding_through = self.permit.is_high && self.voltage_rows.iter().any(|row| row.of_all.sure.holds());
        findings.exercise(Rule::NoTripWithoutCause, is_riding_through);
        if !self.trip.rose() && !self.permit.fell() {
            return;
        }
        let short_s = MARGIN_CYCLES * truth.cycle_s;
        let by_voltage =
            |row: &VoltageRow| row.of_all.possible.lasted(truth, row.times.earliest_s - short_s, MARGIN_CYCLES);
        let by_frequency = |row: &FrequencyRow| {
            row.possible.lasted(truth, 0.0, FREQUENCY_KNOWN_CYCLES)
                && row.timed.lasted(truth, row.times.earliest_s - short_s, MARGIN_CYCLES)
        };
        let by_rate = |delay_s| {
            truth.time_s - self.frequency_step_s < delay_s && self.rate_swing.lasted(truth, delay_s, MARGIN_CYCLES)
        };
        let has_cause = self.voltage_rows.iter().any(by_voltage)
            || self.frequency_rows.iter().any(by_frequency)
            || self.code.rate_delay_s.is_some_and(by_rate)
            || angles.possibly_joined.lasted(truth, JOINED_RIDE_THROUGH_S, MARGIN_CYCLES)
            || angles.possibly_reversed.lasted(truth, 0.0, FREQUENCY_KNOWN_CYCLES);
        findings.require(Rule::NoTripWithoutCause, has_cause, truth, || "it trips before any row's time".into());
    }

    fn judge_reconnection(&mut self, findings: &mut Findings, truth: &Truth, angles: &Angles) {
        let voltages = judged_voltages(truth, self.code.judges_lines);
        let excess_hz = outside(self.code.normal_hz, [truth.stretch().hz; 2]);
        self.abnormal_voltage.iter_mut().for_each(|excursion| excursion.follow(truth, voltages));
        self.abnormal_frequency.follow(truth, excess_hz > MARGIN_HZ);
        let by_rms = [self.abnormal_voltage[0].sure, self.abnormal_voltage[1].sure, angles.surely_joined];
        let by_dft = [self.abnormal_frequency, angles.surely_reversed];
        if by_rms.iter().any(|spell| spell.is_older_than(truth, self.voltage_lag_s + self.permit.margin_s))
            || by_dft.iter().any(|spell| spell.is_older_than(truth, frequency_seen_s(truth, spell)))
        {
            self.abnormal_s = truth.time_s;
        }
        if self.permit.rose() {
            let has_waited = truth.time_s - self.abnormal_s > self.reconnect_s - MARGIN_CYCLES * truth.cycle_s;
            findings.exercise(Rule::PermitWaitsForTheReconnectDelay, self.abnormal_s > 0.0);
            findings.require(Rule::PermitWaitsForTheReconnectDelay, has_waited, truth, || {
                format!("it rises, though the supply was not normal at {:.4} s", self.abnormal_s)
            });
        }

        let is_normal = outside(self.code.normal_percent, voltages.now) < -truth.margin_percent()
            && excess_hz < -MARGIN_HZ
            && angles.are_fit;
        let rate_s = self.code.rate_delay_s.map_or(0.0, |_| RATE_WINDOW_S);
        let limit_s = self.reconnect_s + rate_s + PERMIT_RETURN_CYCLES * truth.cycle_s;
        let due = Due::high(Rule::PermitReturns, is_normal.then(|| truth.time_s - truth.steady_s()), limit_s);
        self.permit.settle(findings, truth, due, || "a normal supply".into());
    }

    fn judge_cessation(&mut self, findings: &mut Findings, truth: &Truth) {
        let (voltages, limit_s) = (judged_voltages(truth, self.code.judges_lines), CESSATION_CYCLES * truth.cycle_s);
        for excursion in self.ceasing.iter_mut().flatten() {
            excursion.follow(truth, voltages);
            if truth.time_s > START_UP_CYCLES * truth.cycle_s {
                let due = Due::high(Rule::CessationRises, excursion.sure.since_s, limit_s);
                self.cessation.settle(findings, truth, due, || format!("a voltage {:.1?}", excursion.level));
            }
        }
        // A possible excursion already outlasts the true one by a cycle.
        self.feeding.follow(truth, !self.ceasing.iter().flatten().any(|excursion| excursion.possible.holds()));
        let due = Due::low(Rule::CessationFalls, self.feeding.since_s, limit_s - truth.cycle_s);
        self.cessation.settle(findings, truth, due, || "every voltage in its band".into());
    }
}

fn rate_lag_s(truth: &Truth) -> f64 {
    RATE_WINDOW_S + FREQUENCY_KNOWN_CYCLES * truth.cycle_s
}

/// By how much the steps in a spell, or just before it, may delay its trip. A plain step that starts it is none.
fn steps_delay_s(truth: &Truth, spell: &Spell) -> f64 {
    let Some(since_s) = spell.since_s else { return 0.0 };
    let step_s = STEP_DELAY_CYCLES * truth.cycle_s;
    let delay_s = truth.history.windows(2).map(|pair| {
        let ((_, before), (start_s, after)) = (pair[0], pair[1]);
        let is_plain = (after.phasors, after.jump_degrees, before.decay_s) == (before.phasors, 0.0, None);
        match after.decay_s {
            Some(_) if start_s + after.seconds > since_s => STEPS_DELAY_LONGEST_S,
            _ if start_s < since_s - step_s || (is_plain && start_s == since_s) => 0.0,
            _ => step_s,
        }
    });
    delay_s.sum::<f64>().min(STEPS_DELAY_LONGEST_S)
}
