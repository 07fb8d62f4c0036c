//! What each period can say about a limit.

use super::Quality;
use super::limits::{Quantity, VOLTAGE_PERCENT};
use super::records::{Phase, Spectrum, When};
use super::timeline::Timeline;
use super::voltage::Remainder;

#[derive(Debug, Clone, Copy)]
pub enum Value {
    /// With the seconds of the measurement that it vouches for.
    Measured(f64, f64),
    /// The same, but it misses part of what happened, so it can break a limit and cannot keep one.
    Partial(f64, f64),
    /// No event excuses it, but it could not be measured.
    Unknown,
    /// An event excuses it.
    Flagged,
}

/// Each period's value, for each phase that has its own.
pub fn of(quality: &Quality, quantity: Quantity) -> Vec<Vec<Value>> {
    let judge = Judge { quality, measured: quality.parts.iter().cloned().collect() };
    let (doubts, ten_minutes) = (&quality.doubts, &quality.ten_minutes);
    let each_phase = |values: &dyn Fn(usize) -> Vec<Value>| (0..quality.scope.phases).map(values).collect();
    let of_spectra = |figure: &dyn Fn(&Phase) -> Option<f64>| {
        let value = |all: &Spectrum, at: usize| {
            let is_spoilt = doubts.is_clipped(&all.when, at) || doubts.is_unlocked(&all.when);
            judge.value(&all.when, figure(&all.phases[at]).filter(|_| !is_spoilt))
        };
        each_phase(&|at| ten_minutes.iter().map(|all| value(all, at)).collect())
    };
    match quantity {
        Quantity::Frequency => {
            // Cycles that the meter cannot follow are not counted, so the others may look healthy.
            let value = |when: &When, hz: Option<f64>| {
                // A voltage that stays out of range is no excuse for a frequency that was measured.
                let flagged = when.flagged && !(hz.is_some() && quality.voltages.is_in_lasting_event(when));
                partial_if(doubts.is_unlocked(when), judge.value(&When { flagged, ..*when }, hz))
            };
            vec![quality.frequency_10s.iter().map(|ten| value(&ten.when, ten.hz)).collect()]
        }
        Quantity::Voltage => each_phase(&|at| ten_minutes.iter().map(|all| judge.voltage(all, at)).collect()),
        Quantity::Unbalance => {
            let value = |all: &Spectrum| {
                let is_spoilt = doubts.is_any_clipped(&all.when) || doubts.is_unlocked(&all.when);
                judge.value(&all.when, all.unbalance_percent.filter(|_| !is_spoilt))
            };
            vec![ten_minutes.iter().map(value).collect()]
        }
        Quantity::Thd => of_spectra(&|phase| phase.thd_percent),
        Quantity::Harmonic(order) => of_spectra(&|phase| phase.percent(order)),
        Quantity::Plt => each_phase(&|at| {
            let own = quality.plt.iter().filter(|plt| plt.phase == at + 1);
            own.map(|plt| judge.value(&plt.when, (!doubts.is_clipped(&plt.when, at)).then_some(plt.value))).collect()
        }),
    }
}

impl Value {
    pub fn number(self) -> Option<f64> {
        match self {
            Self::Measured(number, _) | Self::Partial(number, _) => Some(number),
            Self::Unknown | Self::Flagged => None,
        }
    }

    pub fn seconds(self) -> f64 {
        match self {
            Self::Measured(_, seconds) | Self::Partial(_, seconds) => seconds,
            Self::Unknown | Self::Flagged => 0.0,
        }
    }
}

fn partial_if(is_partial: bool, value: Value) -> Value {
    value.number().filter(|_| is_partial).map_or(value, |number| Value::Partial(number, value.seconds()))
}

struct Judge<'a> {
    quality: &'a Quality,
    measured: Timeline,
}

impl Judge<'_> {
    fn value(&self, when: &When, number: Option<f64>) -> Value {
        match number {
            // The flag of a broken converter is no evidence of an event.
            _ if self.quality.doubts.has_converter_fault(when) => Value::Unknown,
            _ if when.flagged => Value::Flagged,
            Some(number) => Value::Measured(number, self.measured.seconds_within(&when.span())),
            None => Value::Unknown,
        }
    }

    /// A flag excuses it only if its events are short or are interruptions, and the rest of it is in range.
    fn voltage(&self, ten_minutes: &Spectrum, phase: usize) -> Value {
        let (when, scope) = (&ten_minutes.when, &self.quality.scope);
        let is_beyond = |volts: &f64| (100.0 * volts / scope.nominal_volts - 100.0).abs() > VOLTAGE_PERCENT;
        let voltages = &self.quality.voltages;
        let counts = |rest: &Remainder| rest.has_lasting_event || rest.rms_v[..scope.phases].iter().any(is_beyond);
        let rms_v = ten_minutes.phases[phase].rms_v;
        let value = match self.value(when, Some(rms_v)) {
            Value::Flagged => match voltages.remainder(when).filter(counts) {
                Some(rest) => Value::Measured(rest.rms_v[phase], rest.seconds),
                None if is_beyond(&rms_v) && !voltages.has_seen(when) => Value::Unknown,
                None => Value::Flagged,
            },
            value => value,
        };
        partial_if(self.quality.doubts.is_clipped(when, phase), value)
    }
}
