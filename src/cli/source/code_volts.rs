//! A grid code that gives its levels in volts, on a recording whose nominal voltage was only guessed.

use super::{Origin, Source};
use crate::blocks::protection::CODE_VOLTS;
use crate::host::render::number::rounded;

/// A supply of such a code's grid may run anywhere in this range, in volts to neutral.
const RUNNING_VOLTS: std::ops::RangeInclusive<f64> = 195.0..=265.0;

impl Source {
    /// Takes the code's own nominal voltage, if that keeps its levels in volts. Otherwise it warns that they are scaled.
    pub fn suit_nominal_to_profile(&mut self) {
        let (guessed, settings) = (self.settings.grid.nominal_volts, &mut self.settings);
        let profile = settings.protection.profile_at(settings.grid.nominal_hz);
        if self.volts_origin != Origin::FirstCycles || profile.keeps_volts(settings) != Some(false) {
            return;
        }
        let (name, start) = (profile.name(), format!("the first cycles are at {} V", rounded(guessed, 4)));
        let mut of_the_grid = [1.0, 3_f64.sqrt()].into_iter().filter(|root| RUNNING_VOLTS.contains(&(guessed / root)));
        settings.grid.nominal_volts = of_the_grid.next().map_or(guessed, |root| (root * CODE_VOLTS).round());
        if profile.keeps_volts(settings) == Some(true) {
            self.volts_origin = Origin::Profile;
            self.warnings
                .push(format!("{start}, and {name} gives its levels in volts, so its own nominal voltage is taken"));
        } else {
            settings.grid.nominal_volts = guessed;
            self.warnings.push(format!(
                "{start}, which is not the {CODE_VOLTS} V grid of {name}, so its levels in volts are scaled to that; \
                 if it is that grid, give --nominal-volts"
            ));
        }
    }
}
