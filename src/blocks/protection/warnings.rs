//! What a table does that the author of its settings may not expect.

use super::row::{Reading, Row};
use super::{Params, ProtectionSettings, TripCause};
use crate::Settings;
use crate::settings::MAINS_HZ;

impl Params {
    /// Each voltage that a reading is compared with, in per cent.
    pub fn voltage_levels(&self) -> impl Iterator<Item = (String, f64)> {
        let rows = self.rows.iter().filter_map(|Row { rule, .. }| match rule.reading {
            Reading::Voltage => Some((format!("the {} row", rule.cause.name()), rule.level)),
            Reading::MeanVoltage => Some(("the 10-minute mean's row".into(), rule.level)),
            _ => None,
        });
        let bands =
            [("the normal band's end", self.resolved.normal_percent), ("cessation", self.resolved.cessation_percent)];
        rows.chain(
            bands.into_iter().flat_map(|(name, band)| band.into_iter().flatten().map(move |end| (name.into(), end))),
        )
    }

    pub fn warnings(&self, settings: &Settings) -> Vec<String> {
        let (protection, mut warnings) = (&settings.protection, self.adjustments.clone());
        if protection.profile.is_none() && !MAINS_HZ.contains(&settings.grid.nominal_hz) {
            warnings.extend(protection.limits.is_empty().then(|| {
                let advice = "add `protection.limits`, or set `protection.profile = \"none\"` if that is meant";
                format!(
                    "no grid code covers {} Hz, so no voltage or frequency trips; {advice}",
                    settings.grid.nominal_hz
                )
            }));
        } else if protection.profile.is_none() && !protection.limits.is_empty() {
            let replaced = ProtectionSettings::default().profile_at(settings.grid.nominal_hz);
            let rules = replaced.table(settings).rules;
            let mut lost: Vec<TripCause> = rules.iter().map(|rule| rule.cause).collect();
            lost.dedup();
            // A mean takes minutes, so it stands in for no other row.
            let quick = self.rows.iter().filter(|row| row.rule.reading != Reading::MeanVoltage);
            lost.retain(|cause| quick.clone().all(|row| row.rule.cause != *cause));
            let lost = lost.iter().map(|cause| cause.name()).collect::<Vec<_>>().join(" or ");
            let gone = if lost.is_empty() { lost } else { format!(", so nothing trips on {lost}") };
            warnings.push(format!(
                "`protection.limits` replaces every row of {}{gone}; set `protection.profile = \"custom\"` if that is meant",
                replaced.name()
            ));
        }
        if let Some(relay_s) = protection.relay_s {
            warnings.extend(self.rows.iter().filter(|row| row.relay_s < relay_s).map(|row| {
                format!(
                    "the row for {} leaves the relay {:.3} s of its {} s, not the {relay_s} s of `protection.relay_s`",
                    row.rule, row.relay_s, row.rule.within_s as f32
                )
            }));
        }
        warnings
    }
}
