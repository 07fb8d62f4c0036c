//! The grid codes' tables.

use std::ops::RangeInclusive;

use super::TripCause::{Overfrequency, Overvoltage, Rocof, Underfrequency, Undervoltage};
use super::row::Rule;
use crate::Settings;
use crate::settings::Profile;

/// A profile in engineering units.
pub(super) struct Table {
    pub rules: Vec<Rule>,
    pub normal_percent: [f64; 2],
    pub normal_hz: [f64; 2],
    pub reconnect_s: f64,
    pub cessation_percent: Option<[f64; 2]>,
    /// Of three phases, the code also judges the voltages between them.
    pub line_to_line: bool,
}

/// The voltage to neutral for which a code that gives volts is written.
pub(crate) const CODE_VOLTS: f64 = 230.0;
/// Supplies that are declared at any of these are the same low-voltage grid to such a code.
const SAME_GRID_VOLTS: RangeInclusive<f64> = 220.0..=240.0;
/// √3 times those, with both ends rounded outwards to their usual names.
const SAME_GRID_LINE_VOLTS: RangeInclusive<f64> = 380.0..=416.0;

/// The nominal voltage to neutral, if the supply is of that grid. One input may be to neutral or between lines.
fn volts_to_neutral(settings: &Settings) -> Option<f64> {
    let (volts, is_single) = (settings.grid.nominal_volts, settings.grid.phases == 1);
    let to_neutral = !settings.phases.line_to_line && SAME_GRID_VOLTS.contains(&volts);
    let between_lines = (is_single || settings.phases.line_to_line) && SAME_GRID_LINE_VOLTS.contains(&volts);
    to_neutral.then_some(volts).or(between_lines.then(|| volts / 3_f64.sqrt()))
}

impl Profile {
    /// For a code that gives its levels in volts, whether they stay in volts on this supply, or scale with it.
    #[cfg(feature = "program")]
    pub(crate) fn keeps_volts(self, settings: &Settings) -> Option<bool> {
        matches!(self, Self::G99 | Self::As4777).then(|| volts_to_neutral(settings).is_some())
    }

    pub(super) fn table(self, settings: &Settings) -> Table {
        self.table_at(settings.grid.nominal_hz, volts_to_neutral(settings).unwrap_or(CODE_VOLTS))
    }

    /// Frequencies are offsets from nominal, so a table written for 50 Hz also serves at 60 Hz, and the reverse.
    ///
    /// `docs/reference/grid-codes.md` names the source of each figure.
    pub(super) fn table_at(self, nominal_hz: f64, volts_to_neutral: f64) -> Table {
        let percent = |volts: f64| (1e11 * volts / volts_to_neutral).round() / 1e9;
        let hz = |offset: f64| nominal_hz + offset;
        let table = |rules: &[Rule], normal_percent, [slowest, fastest]: [f64; 2], reconnect_s| Table {
            rules: rules.into(),
            normal_percent,
            normal_hz: [hz(slowest), hz(fastest)],
            reconnect_s,
            cessation_percent: None,
            line_to_line: matches!(
                self,
                Self::Ieee1547I | Self::Ieee1547II | Self::Ieee1547III | Self::Vde4105 | Self::En50549
            ),
        };
        let ieee1547 = |[(deep, deep_s), (low, low_s)]: [(f64, f64); 2], high_s: f64| {
            let rules = [
                Rule::within(Undervoltage, deep, deep_s),
                Rule::within(Undervoltage, low, low_s),
                Rule::within(Overvoltage, 110.0, high_s),
                Rule::within(Overvoltage, 120.0, 0.16),
                Rule::within(Underfrequency, hz(-3.5), 0.16),
                Rule::within(Underfrequency, hz(-1.5), 300.0),
                Rule::within(Overfrequency, hz(1.2), 300.0),
                Rule::within(Overfrequency, hz(2.0), 0.16),
            ];
            table(&rules, [91.7, 105.0], [-0.5, 0.1], 300.0)
        };
        // In the two photovoltaic codes, normal is whatever does not trip.
        let photovoltaic = |low: f64, (highest, highest_s), offsets: [f64; 2], frequency_s, reconnect_s| {
            let rules = [
                Rule::within(Undervoltage, 50.0, 0.1),
                Rule::within(Undervoltage, low, 2.0),
                Rule::within(Overvoltage, 110.0, 2.0),
                Rule::within(Overvoltage, highest, highest_s),
                Rule::within(Underfrequency, hz(offsets[0]), frequency_s),
                Rule::within(Overfrequency, hz(offsets[1]), frequency_s),
            ];
            table(&rules, [low, 110.0], offsets, reconnect_s)
        };
        match self {
            Self::Ieee929 => photovoltaic(88.0, (137.0, 0.033), [-0.7, 0.5], 0.1, 300.0),
            Self::Iec61727 => photovoltaic(85.0, (135.0, 0.05), [-1.0, 1.0], 0.2, 20.0),
            Self::Ieee1547I => ieee1547([(45.0, 0.16), (70.0, 2.0)], 2.0),
            Self::Ieee1547II => ieee1547([(45.0, 0.16), (70.0, 10.0)], 2.0),
            Self::Ieee1547III => {
                Table { cessation_percent: Some([50.0, 110.0]), ..ieee1547([(50.0, 2.0), (88.0, 21.0)], 13.0) }
            }
            Self::Vde4105 => {
                let rules = [
                    Rule::after(Undervoltage, 45.0, 0.3),
                    Rule::after(Undervoltage, 80.0, 3.0),
                    Rule::after(Overvoltage, 125.0, 0.1),
                    Rule::mean(110.0),
                    // The frequency's window is too long to both ride through 0.1 s and open within 0.2 s.
                    Rule::within(Underfrequency, hz(-2.5), 0.2),
                    Rule::within(Overfrequency, hz(1.5), 0.2),
                ];
                table(&rules, [85.0, 110.0], [-2.5, 0.1], 60.0)
            }
            Self::G99 => {
                let rules = [
                    Rule::after(Undervoltage, percent(184.0), 2.5),
                    Rule::after(Overvoltage, percent(262.2), 1.0),
                    Rule::after(Overvoltage, percent(273.7), 0.5),
                    Rule::after(Underfrequency, hz(-3.0), 0.5),
                    Rule::after(Underfrequency, hz(-2.5), 20.0),
                    Rule::after(Overfrequency, hz(2.0), 0.5),
                    Rule::after(Rocof, 1.0, 0.5),
                ];
                table(&rules, [184.0, 262.2].map(percent), [-2.5, 2.0], 20.0)
            }
            Self::En50549 => {
                let rules = [
                    Rule::after(Undervoltage, 80.0, 0.2),
                    Rule::after(Undervoltage, 85.0, 0.5),
                    Rule::after(Overvoltage, 115.0, 0.5),
                    Rule::after(Overvoltage, 120.0, 0.2),
                    Rule::mean(110.0),
                    Rule::after(Underfrequency, hz(-3.0), 0.2),
                    Rule::after(Underfrequency, hz(-2.5), 30.0),
                    Rule::after(Overfrequency, hz(2.7), 30.0),
                    Rule::after(Overfrequency, hz(3.0), 0.2),
                ];
                table(&rules, [85.0, 110.0], [-0.5, 0.1], 60.0)
            }
            Self::As4777 => {
                let rules = [
                    Rule::after(Undervoltage, percent(70.0), 1.0),
                    Rule::after(Undervoltage, percent(180.0), 10.0),
                    Rule::after(Overvoltage, percent(265.0), 1.0),
                    Rule::within(Overvoltage, percent(275.0), 0.2),
                    Rule::mean(percent(258.0)),
                    Rule::after(Underfrequency, hz(-3.0), 1.0),
                    Rule::within(Overfrequency, hz(2.0), 0.2),
                ];
                let cessation_percent = Some([180.0, 260.0].map(percent));
                Table { cessation_percent, ..table(&rules, [205.0, 253.0].map(percent), [-2.5, 0.15], 60.0) }
            }
            Self::Custom | Self::None => table(&[], [90.0, 110.0], [-1.0, 1.0], 20.0),
        }
    }
}
