//! EN 50160's limits for a low-voltage supply that is tied to a grid, and whether the meter's values keep them.

use serde::Serialize;

use super::Quality;
use super::records::{Phase, When};
use crate::host::analysis::summary::digits::{optional_reading, reading};

pub const THD_PERCENT: f64 = 8.0;
pub const UNBALANCE_PERCENT: f64 = 2.0;
pub const PLT: f64 = 1.0;
/// The usual ranges either side of nominal.
pub const FREQUENCY_PERCENT: f64 = 1.0;
pub const VOLTAGE_PERCENT: f64 = 10.0;
/// Higher orders have no limit.
pub const LIMITED_ORDERS: usize = 25;

/// In per cent of the fundamental.
pub fn harmonic_percent(order: usize) -> Option<f64> {
    Some(match order {
        2 | 17 => 2.0,
        3 | 7 => 5.0,
        4 => 1.0,
        5 => 6.0,
        9 | 19 | 23 | 25 => 1.5,
        11 => 3.5,
        13 => 3.0,
        6..=LIMITED_ORDERS => 0.5,
        _ => return None,
    })
}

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
    /// Every value is flagged, or had no mains to measure.
    AllFlagged,
    NoNominal,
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
    /// The periods that were judged, and those that were flagged or had no value.
    pub values: usize,
    pub left_out: usize,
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
    let harmonic = |order| Some(at_most(&format!("h{order}"), Quantity::Harmonic(order), harmonic_percent(order)?));
    all.extend((2..=LIMITED_ORDERS).filter_map(harmonic));
    all
}

/// For each phase that has its own, the value of each period unless it is flagged.
fn values(quality: &Quality, quantity: Quantity) -> Vec<Vec<Option<f64>>> {
    let usable = |when: &When, value: Option<f64>| value.filter(|_| !when.flagged);
    let (phases, ten_minutes) = (0..quality.scope.phases, &quality.ten_minutes);
    let of_phases = |value: &dyn Fn(&Phase) -> Option<f64>| {
        let each = |at: usize| ten_minutes.iter().map(|all| usable(&all.when, value(&all.phases[at]))).collect();
        phases.clone().map(each).collect()
    };
    match quantity {
        Quantity::Frequency => vec![quality.frequency_10s.iter().map(|ten| usable(&ten.when, ten.hz)).collect()],
        Quantity::Unbalance => vec![ten_minutes.iter().map(|all| usable(&all.when, all.unbalance_percent)).collect()],
        Quantity::Voltage => of_phases(&|phase| Some(phase.rms_v)),
        Quantity::Thd => of_phases(&|phase| phase.thd_percent),
        Quantity::Harmonic(order) => of_phases(&|phase| phase.percent(order)),
        Quantity::Plt => {
            let on = |at: usize| quality.plt.iter().filter(move |plt| plt.phase == at + 1);
            phases.clone().map(|at| on(at).map(|plt| usable(&plt.when, Some(plt.value))).collect()).collect()
        }
    }
}

fn one(quality: &Quality, name: &str, quantity: Quantity, low: Option<f64>, high: f64, share: f64) -> Judgement {
    let (scope, by_phase) = (&quality.scope, values(quality, quantity));
    let excess = |value: f64| (value - high).max(low.map_or(f64::MIN, |low| low - value));
    let within = |values: &Vec<Option<f64>>| {
        let count = values.iter().flatten().count();
        let kept = values.iter().flatten().filter(|value| excess(**value) <= 0.0).count();
        (count > 0).then(|| 100.0 * kept as f64 / count as f64)
    };
    let periods = by_phase[0].len();
    let judged = by_phase.iter().map(|values| values.iter().flatten().count()).min().unwrap_or(0);
    let is_sampled = match quantity {
        Quantity::Frequency | Quantity::Voltage => true,
        Quantity::Plt => scope.has_flicker(),
        Quantity::Unbalance => scope.orders() > 0,
        Quantity::Thd => scope.has_thd(),
        Quantity::Harmonic(order) => order <= scope.orders(),
    };
    let reasons = [
        (!is_sampled, Reason::TooSlow),
        (periods == 0, Reason::TooShort),
        (quantity == Quantity::Voltage && !scope.is_nominal_declared, Reason::NoNominal),
        (judged == 0, Reason::AllFlagged),
    ];
    let reason = reasons.into_iter().find_map(|(holds, reason)| holds.then_some(reason));
    let by_phase = if reason.is_none() { &by_phase[..] } else { &[] };
    let within_percent = by_phase.iter().filter_map(within).reduce(f64::min);
    Judgement {
        name: name.into(),
        quantity,
        low,
        high,
        required_percent: share,
        result: within_percent.map(|within| if within >= share { Outcome::Pass } else { Outcome::Fail }),
        reason,
        values: if reason.is_none() { judged } else { 0 },
        left_out: if is_sampled { periods - judged } else { 0 },
        within_percent,
        worst: by_phase.iter().flatten().flatten().copied().max_by(|a, b| excess(*a).total_cmp(&excess(*b))),
    }
}
