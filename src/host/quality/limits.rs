//! EN 50160's limits for a low-voltage supply that is tied to a grid, and whether the meter's values keep them.

use serde::Serialize;

use super::Quality;
use super::values::{self, Value};
use crate::host::analysis::summary::digits::{optional_reading, reading, time};

pub const THD_PERCENT: f64 = 8.0;
pub const UNBALANCE_PERCENT: f64 = 2.0;
pub const PLT: f64 = 1.0;
/// The usual ranges either side of nominal.
pub const FREQUENCY_PERCENT: f64 = 1.0;
pub const VOLTAGE_PERCENT: f64 = 10.0;
/// Higher orders have no limit.
pub const LIMITED_ORDERS: usize = 25;
/// No limit passes on less of the measured time than this.
pub const LEAST_JUDGED_PERCENT: f64 = 10.0;
/// The periods' ends and the measurement's differ by a few samples.
const NEGLIGIBLE_S: f64 = 0.01;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Frequency,
    Voltage,
    Plt,
    Unbalance,
    Thd,
    Harmonic(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    Pass,
    Fail,
}

/// Why a limit was not judged.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reason {
    TooSlow,
    TooShort,
    AllFlagged,
    NoNominal,
    /// The result depends on values that could not be measured.
    UnknownValues,
    /// Under [`LEAST_JUDGED_PERCENT`] of the time could be judged.
    TooLittle,
}

/// One limit. It has either a `result` or a `reason`.
#[derive(Debug, Clone, Serialize)]
pub struct Judgement {
    pub name: String,
    #[serde(skip)]
    pub quantity: Quantity,
    /// In hertz, volts or per cent.
    #[serde(serialize_with = "optional_reading")]
    pub low: Option<f64>,
    #[serde(serialize_with = "reading")]
    pub high: f64,
    /// The share of each phase's values that must be within the limit.
    pub required_percent: f64,
    pub result: Option<Outcome>,
    pub reason: Option<Reason>,
    /// The periods that were judged, and those that were flagged or unknown.
    pub values: usize,
    pub left_out: usize,
    /// The periods that no event excuses, but that could not be measured or did not end.
    pub unknown: usize,
    /// The measured time that was not judged, on the phase that has most, and its share.
    #[serde(serialize_with = "time")]
    pub left_out_s: f64,
    #[serde(serialize_with = "reading")]
    pub left_out_percent: f64,
    /// On the worst phase.
    #[serde(serialize_with = "optional_reading")]
    pub within_percent: Option<f64>,
    /// The value that is nearest to the limit, or furthest beyond it.
    #[serde(serialize_with = "optional_reading")]
    pub worst: Option<f64>,
}

pub fn judge(quality: &Quality) -> Vec<Judgement> {
    let scope = &quality.scope;
    let around = |nominal: f64, percents: [f64; 2]| percents.map(|percent| nominal * (100.0 + percent) / 100.0);
    let range =
        |name: &str, quantity, [low, high]: [f64; 2], share| one(quality, name, quantity, Some(low), high, share);
    let at_most = |name: &str, quantity, high| one(quality, name, quantity, None, high, 95.0);
    let mut all = vec![
        range(
            "frequency",
            Quantity::Frequency,
            around(scope.nominal_hz, [-FREQUENCY_PERCENT, FREQUENCY_PERCENT]),
            99.5,
        ),
        range("frequency-always", Quantity::Frequency, around(scope.nominal_hz, [-6.0, 4.0]), 100.0),
        range("voltage", Quantity::Voltage, around(scope.nominal_volts, [-VOLTAGE_PERCENT, VOLTAGE_PERCENT]), 95.0),
        range("voltage-always", Quantity::Voltage, around(scope.nominal_volts, [-15.0, VOLTAGE_PERCENT]), 100.0),
        at_most("plt", Quantity::Plt, PLT),
    ];
    all.extend((scope.phases == 3).then(|| at_most("unbalance", Quantity::Unbalance, UNBALANCE_PERCENT)));
    all.push(at_most("thd", Quantity::Thd, THD_PERCENT));
    let harmonic = |order| {
        Some(at_most(&format!("h{order}"), Quantity::Harmonic(order), quality.standard.harmonic_percent(order)?))
    };
    all.extend((2..=LIMITED_ORDERS).filter_map(harmonic));
    all
}

/// One phase's values against one limit.
#[derive(Default)]
struct Count {
    within: usize,
    beyond: usize,
    unknown: usize,
    /// Periods that were beyond the limit but did not end. They can only keep it from passing.
    unfinished: usize,
    judged_s: f64,
}

impl Count {
    fn of(values: &[Value], is_beyond: impl Fn(f64) -> bool) -> Self {
        let mut count = Self::default();
        for value in values {
            match *value {
                Value::Measured(number, _) | Value::Partial(number, _) if is_beyond(number) => count.beyond += 1,
                Value::Measured(..) => count.within += 1,
                Value::Partial(..) | Value::Unknown => {
                    count.unknown += 1;
                    continue;
                }
                Value::Flagged => continue,
            }
            count.judged_s += value.seconds();
        }
        count
    }

    fn judged(&self) -> usize {
        self.within + self.beyond
    }

    fn within_percent(&self) -> f64 {
        100.0 * self.within as f64 / self.judged() as f64
    }

    fn fails_at_best(&self, share: f64) -> bool {
        100.0 * ((self.within + self.unknown) as f64) < share * (self.judged() + self.unknown) as f64
    }

    fn fails_at_worst(&self, share: f64) -> bool {
        100.0 * (self.within as f64) < share * (self.judged() + self.unknown + self.unfinished) as f64
    }
}

/// A limit fails only if it would with every unknown value within it, and passes only if it would with none.
fn outcome(counts: &[Count], share: f64, left_out_percent: f64) -> Result<Outcome, Reason> {
    if counts.iter().any(|count| count.fails_at_best(share)) {
        Ok(Outcome::Fail)
    } else if counts.iter().any(|count| count.fails_at_worst(share)) {
        Err(Reason::UnknownValues)
    } else if counts.iter().any(|count| count.judged() == 0) {
        Err(Reason::AllFlagged)
    } else if left_out_percent > 100.0 - LEAST_JUDGED_PERCENT {
        Err(Reason::TooLittle)
    } else {
        Ok(Outcome::Pass)
    }
}

fn one(quality: &Quality, name: &str, quantity: Quantity, low: Option<f64>, high: f64, share: f64) -> Judgement {
    let (scope, by_phase) = (&quality.scope, values::of(quality, quantity));
    let excess = |value: f64| (value - high).max(low.map_or(f64::MIN, |low| low - value));
    let is_beyond = |value: f64| excess(value) > 0.0;
    let mut counts: Vec<Count> = by_phase.iter().map(|values| Count::of(values, is_beyond)).collect();
    if quantity == Quantity::Voltage {
        for rest in quality.voltages.unfinished(&quality.ten_minutes) {
            counts
                .iter_mut()
                .zip(rest.rms_v)
                .for_each(|(count, volts)| count.unfinished += usize::from(is_beyond(volts)));
        }
    }
    let periods = by_phase[0].len();
    let is_sampled = match quantity {
        Quantity::Frequency | Quantity::Voltage => true,
        Quantity::Plt => scope.has_flicker(),
        Quantity::Unbalance => scope.orders() > 0,
        Quantity::Thd => scope.has_thd(),
        Quantity::Harmonic(order) => order <= scope.orders(),
    };
    let obstacles = [
        (!is_sampled, Reason::TooSlow),
        (periods == 0, Reason::TooShort),
        (quantity == Quantity::Voltage && !scope.is_nominal_declared, Reason::NoNominal),
    ];
    let obstacle = obstacles.into_iter().find_map(|(holds, reason)| holds.then_some(reason));

    let judged_s = counts.iter().map(|count| count.judged_s).reduce(f64::min).filter(|_| obstacle.is_none());
    let left_out_s = Some(quality.measured_s() - judged_s.unwrap_or(0.0)).filter(|seconds| *seconds > NEGLIGIBLE_S);
    let left_out_percent = left_out_s.map_or(0.0, |seconds| 100.0 * seconds / quality.measured_s());
    let result = obstacle.map_or_else(|| outcome(&counts, share, left_out_percent), Err);
    let worst_phase = (counts.iter().filter(|count| result.is_ok() && count.judged() > 0))
        .min_by(|a, b| a.within_percent().total_cmp(&b.within_percent()).then(a.judged().cmp(&b.judged())));
    let judged = worst_phase.map(Count::judged).or(counts.iter().map(Count::judged).min()).unwrap_or(0);
    let numbers = by_phase.iter().flatten().filter_map(|value| value.number()).filter(|_| result.is_ok());
    Judgement {
        name: name.into(),
        quantity,
        low,
        high,
        required_percent: share,
        result: result.ok(),
        reason: result.err(),
        values: worst_phase.map_or(0, Count::judged),
        left_out: if is_sampled { periods - judged } else { 0 },
        unknown: counts.iter().map(|count| count.unknown + count.unfinished).max().filter(|_| is_sampled).unwrap_or(0),
        left_out_s: left_out_s.unwrap_or(0.0),
        left_out_percent,
        within_percent: worst_phase.map(Count::within_percent),
        worst: numbers.max_by(|a, b| excess(*a).total_cmp(&excess(*b))),
    }
}
