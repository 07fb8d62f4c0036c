//! The rows of a core with a bus. Each has a fixed reading and direction, so that any table is a matter of levels and delays.

use super::TripCause::{self, *};
use super::profile::CODE_VOLTS;
use super::row::{Reading, Row, Rule};
use super::trend::{MeanPlan, SlopePlan};
use super::{Params, Profile};
use crate::Error;
use crate::blocks::scale::Scale;

/// A level that no reading is above.
pub(crate) const HIGHEST_LEVEL: u32 = (1 << 18) - 1;

/// Each slot's name, in the order of every built-in table.
pub(crate) const SLOTS: [(&str, TripCause, Reading); 14] = [
    ("UNDERVOLTAGE_1", Undervoltage, Reading::Voltage),
    ("UNDERVOLTAGE_2", Undervoltage, Reading::Voltage),
    ("UNDERVOLTAGE_3", Undervoltage, Reading::Voltage),
    ("OVERVOLTAGE_1", Overvoltage, Reading::Voltage),
    ("OVERVOLTAGE_2", Overvoltage, Reading::Voltage),
    ("OVERVOLTAGE_3", Overvoltage, Reading::Voltage),
    ("MEAN_VOLTAGE", Overvoltage, Reading::MeanVoltage),
    ("UNDERFREQUENCY_1", Underfrequency, Reading::Frequency),
    ("UNDERFREQUENCY_2", Underfrequency, Reading::Frequency),
    ("OVERFREQUENCY_1", Overfrequency, Reading::Frequency),
    ("OVERFREQUENCY_2", Overfrequency, Reading::Frequency),
    ("ROCOF", Rocof, Reading::Slope),
    ("ROTATION", Rotation, Reading::Rotation),
    ("UNBALANCE", Unbalance, Reading::Unbalance),
];

impl Params {
    /// The numbers of the slots that a core has. The two that need a memory of their own are there only if a row is.
    pub(crate) fn slots(&self, phases: usize) -> impl Iterator<Item = usize> + use<> {
        let (mean, slope) = (self.mean.is_some(), self.slope.is_some());
        (0..SLOTS.len()).filter(move |slot| match SLOTS[*slot].2 {
            Reading::Voltage | Reading::Frequency => true,
            Reading::MeanVoltage => mean,
            Reading::Slope => slope,
            Reading::Unbalance | Reading::Rotation => phases > 1,
        })
    }

    /// With the memories that some profile needs, though no row here may use them.
    pub(crate) fn with_room_for_every_profile(&self, scale: &Scale) -> Self {
        let rules = Profile::GRID_CODES.into_iter().flat_map(|code| code.table_at(scale.nominal_hz, CODE_VOLTS).rules);
        let slope = self.slope.unwrap_or_else(|| SlopePlan::new(rules, scale));
        Self { mean: Some(MeanPlan::new(scale)), slope: Some(slope), ..self.clone() }
    }

    /// The same table in the slots of the core that was `built`. A spare one has a level that nothing passes.
    pub(crate) fn in_slots_of(&self, built: &Self, phases: usize) -> Result<Self, Error> {
        let mut waiting = self.rows.clone();
        let mut fill = |slot: usize| {
            let (_, cause, reading) = SLOTS[slot];
            let position = waiting.iter().position(|row| (row.rule.cause, row.rule.reading) == (cause, reading));
            position.map(|position| waiting.remove(position)).unwrap_or(Row {
                rule: Rule { reading, ..Rule::within(cause, 0.0, 0.0) },
                level: if cause.is_over() { HIGHEST_LEVEL } else { 0 },
                delay: 0,
                lag_s: 0.0,
                relay_s: 0.0,
            })
        };
        let rows = built.slots(phases).map(&mut fill).collect();
        let refuse = |problem: String| Err(Error::setting("protection", problem));
        if let Some(Row { rule, .. }) = waiting.first() {
            let is_alike = |slot: &usize| (SLOTS[*slot].1, SLOTS[*slot].2) == (rule.cause, rule.reading);
            return refuse(match built.slots(phases).filter(is_alike).count() {
                0 => format!("the core has no row for {rule}; generate it with `bus.every_profile = true`"),
                most => format!("a core with a bus has {most} such rows, so none is left for {rule}; use {most}"),
            });
        }
        if self.slope.is_some() && self.slope != built.slope {
            let advice = "give its row as much time to spare as it had when the core was generated";
            return refuse(format!("the rate of change of frequency would need another window; {advice}"));
        }
        let cessation = self.cessation.or(Some([[0, HIGHEST_LEVEL]; 2]));
        Ok(Self { rows, cessation, mean: built.mean, slope: built.slope, is_loaded: true, ..self.clone() })
    }
}
