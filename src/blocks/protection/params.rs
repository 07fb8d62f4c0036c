//! From the `[protection]` table to checked rows, bands and timers.

use super::profile::{CODE_VOLTS, Table};
use super::row::{Context, LONGEST_S, Reading, Row, Rule, hertz, voltage_age_s};
use super::trend::{MeanPlan, SlopePlan};
use super::{Profile, ProtectionSettings, TripCause};
use crate::blocks::scale::{Scale, TRACKED_RANGE};
use crate::error::check_range;
use crate::fabric::datapath::SLOTS;
use crate::{Error, Settings};

const MOST_CUSTOM_ROWS: usize = 12;
/// With those for unbalance and rotation. The hardware has 16 timers, of which one is the reconnect delay.
pub(super) const MOST_ROWS: usize = MOST_CUSTOM_ROWS + 2;
/// The width of the sample timeout's counter: a second of the fastest clock.
pub(super) const TIMEOUT_BITS: usize = 30;
/// The lowest, the nominal and the highest voltage of any band.
const VOLTAGE_SPAN: [f64; 3] = [1.0, 100.0, 400.0];
const DEFAULT_RELAY_S: f64 = 0.02;
/// Keeps `cessation` from chattering on a voltage that sits at its level.
const CESSATION_HYSTERESIS_PERCENT: f64 = 0.2;

#[derive(Debug, Clone)]
pub(crate) struct Params {
    pub rows: Vec<Row>,
    /// The settings with the profile's own figures filled in.
    #[cfg_attr(not(feature = "program"), allow(dead_code, reason = "only the data sheet reads it"))]
    pub resolved: ProtectionSettings,
    /// The lowest and the highest normal reading. In a table from the settings, neither is beyond any row.
    pub(super) normal_rms: [u32; 2],
    pub(super) normal_frequency: [u32; 2],
    /// The bits of a frequency that its port leaves out.
    pub(super) hertz_shift: u32,
    /// Samples from the first normal reading to the permit.
    pub reconnect: u32,
    /// Below this RMS the frequency is not judged.
    pub(super) least_for_frequency: u32,
    /// One if `permit` waits until the rotation is known, and with it the unbalance.
    pub(super) least_rotation: u32,
    /// The RMS outside which `cessation` rises, and inside which it falls.
    pub(super) cessation: Option<[[u32; 2]; 2]>,
    /// The lowest and the highest voltage take in those between three phases.
    pub judges_lines: bool,
    pub mean: Option<MeanPlan>,
    pub slope: Option<SlopePlan>,
    /// A bus sets the levels and the delays. A second timer then holds the reconnect delay that a trip owes.
    pub(super) is_loaded: bool,
    /// In clocks.
    pub(super) timeout: Option<u32>,
    /// What had to be changed for the settings to build, as warnings.
    pub(super) adjustments: Vec<String>,
}

impl Params {
    /// `frequency_delay_s` is the longest that a step in frequency takes to show, and `window_s` the DFT's window.
    pub fn new(settings: &Settings, scale: &Scale, frequency_delay_s: f64, window_s: f64) -> Result<Self, Error> {
        let protection = &settings.protection;
        let profile = protection.profile_at(scale.nominal_hz);
        if !scale.is_mains() && Profile::GRID_CODES.contains(&profile) {
            let advice = "use \"custom\" with your own `protection.limits`, or \"none\"";
            let problem = format!("{:?} is for 50 and 60 Hz, not {}; {advice}", profile.name(), scale.nominal_hz);
            return Err(Error::setting("protection.profile", problem));
        }
        let mut table = profile.table(settings);
        let (normal_percent, adjustments) = fit_levels_in_volts(&mut table, profile, settings);
        if !scale.is_mains() {
            table.normal_hz = [-1.0, 1.0].map(|offset| scale.nominal_hz + offset * scale.pace());
        }
        table.rules.extend(custom_rules(protection, profile)?);
        let rules_of = |reading| table.rules.iter().copied().filter(move |rule| rule.reading == reading);

        let relay_s = protection.relay_s.unwrap_or(DEFAULT_RELAY_S);
        check_range("protection.relay_s", relay_s, 0.0..=1.0)?;
        let (mean, slope) = (MeanPlan::new(scale), SlopePlan::new(table.rules.iter().copied(), scale));
        let sequence_delay_s = window_s + (3 * SLOTS) as f64 / scale.rate_hz;
        let judges_lines = judges_lines(settings, table.line_to_line)?;
        let voltage_age_s = voltage_age_s(settings.grid.phases, judges_lines, scale);
        let context = Context { scale, frequency_delay_s, sequence_delay_s, voltage_age_s, relay_s, mean, slope };
        let rows = table.rules.iter().enumerate().map(|(index, &rule)| match profile {
            Profile::Custom => Row::new(&row_name(index), rule, &context),
            _ => Row::new(profile.name(), rule, &context).map_err(|_| beyond_full_scale(profile, rule.level)),
        });
        let mut rows = rows.collect::<Result<Vec<Row>, Error>>()?;
        rows.extend(sequence_rows(settings, &context)?);

        let (name, voltage) = ("protection.normal_percent", rules_of(Reading::Voltage).collect::<Vec<_>>());
        let normal_percent = band(name, normal_percent, table.normal_percent, &voltage, VOLTAGE_SPAN)?;
        let span = [TRACKED_RANGE.0, 1.0, TRACKED_RANGE.1].map(|fraction| fraction * scale.nominal_hz);
        let frequency: Vec<_> = rules_of(Reading::Frequency).collect();
        let normal_hz = band("protection.normal_hz", protection.normal_hz, table.normal_hz, &frequency, span)?;
        let reconnect_s = protection.reconnect_s.unwrap_or(table.reconnect_s);
        check_range("protection.reconnect_s", reconnect_s, 0.0..=LONGEST_S)?;

        let (block_name, block_percent) = ("protection.frequency_block_percent", protection.frequency_block_percent);
        check_range(block_name, block_percent, 0.0..=90.0)?;
        let cessation_percent = protection.cessation_percent.or(table.cessation_percent);
        Ok(Self {
            least_rotation: rows
                .iter()
                .any(|row| matches!(row.rule.reading, Reading::Unbalance | Reading::Rotation))
                .into(),
            is_loaded: false,
            judges_lines,
            adjustments,
            rows,
            resolved: ProtectionSettings {
                profile: Some(profile),
                reconnect_s: Some(reconnect_s),
                normal_percent: Some(normal_percent),
                normal_hz: Some(normal_hz),
                cessation_percent,
                line_to_line: (settings.grid.phases == 3).then_some(judges_lines),
                ..protection.clone()
            },
            normal_rms: rms_range(name, normal_percent, scale)?,
            normal_frequency: normal_hz.map(|hz| hertz(hz, scale)),
            hertz_shift: scale.hertz_shift(),
            reconnect: (reconnect_s * scale.rate_hz).ceil() as u32,
            least_for_frequency: scale.rms_level(block_name, block_percent)?.into(),
            cessation: cessation_percent.map(|percent| cessation(percent, scale)).transpose()?,
            mean: rules_of(Reading::MeanVoltage).next().map(|_| mean),
            slope: rules_of(Reading::Slope).next().map(|_| slope),
            timeout: protection.sample_timeout_s.map(|seconds| timeout(seconds, settings)).transpose()?,
        })
    }

    /// The last timer.
    pub fn reconnect_slot(&self) -> usize {
        self.rows.len() + usize::from(self.is_loaded)
    }

    pub fn latency(&self) -> u32 {
        self.reconnect_slot() as u32 + 3
    }

    /// With a bus, the clocks from the start of a survey to the next sample.
    pub fn survey_clocks(&self) -> u32 {
        super::survey::clocks(self.comparisons().len())
    }
}

/// Away from 230 V a code's volts are other shares of nominal. Settings that suit its shares at 230 V still build: a row
/// comes down to full scale, and the normal band is cut to the rows. Returns the band that is left to check, and warnings.
fn fit_levels_in_volts(table: &mut Table, profile: Profile, settings: &Settings) -> (Option<[f64; 2]>, Vec<String>) {
    let (at_230, mut warnings) = (profile.table_at(settings.grid.nominal_hz, CODE_VOLTS).rules, Vec::new());
    let full_scale = (1e3 * settings.sampling.full_scale_peaks - 1e-6).floor() / 10.0;
    for (rule, usual) in table.rules.iter_mut().zip(&at_230) {
        if rule.level != usual.level && usual.level <= full_scale && full_scale < rule.level {
            let advice = "raise `sampling.full_scale_peaks`";
            warnings.push(format!("the row for {rule} is beyond full scale, so it trips at {full_scale}%; {advice}"));
            rule.level = full_scale;
        }
    }
    let chosen = settings.protection.normal_percent;
    let suits = |rules: &[Rule]| {
        let voltage: Vec<Rule> = rules.iter().copied().filter(|rule| rule.reading == Reading::Voltage).collect();
        band("", chosen, table.normal_percent, &voltage, VOLTAGE_SPAN).is_ok()
    };
    match chosen {
        Some(band) if suits(&at_230) && !suits(&table.rules) => {
            let name = profile.name();
            warnings.push(format!("`protection.normal_percent` is cut to the rows of {name}, which are in volts"));
            table.normal_percent = band;
            (None, warnings)
        }
        _ => (chosen, warnings),
    }
}

fn row_name(index: usize) -> String {
    format!("protection.limits[{}]", index + 1)
}

fn custom_rules(protection: &ProtectionSettings, profile: Profile) -> Result<Vec<Rule>, Error> {
    let refuse = |problem: String| Err(Error::setting("protection.limits", problem));
    match (profile, protection.limits.len()) {
        (Profile::Custom, 0) => refuse("the \"custom\" profile has no rows; add some, or use profile \"none\"".into()),
        (Profile::Custom, rows) if rows > MOST_CUSTOM_ROWS => {
            refuse(format!("{rows} rows are too many; use {MOST_CUSTOM_ROWS}"))
        }
        (Profile::Custom, _) | (_, 0) => {
            protection.limits.iter().enumerate().map(|(index, limit)| Rule::custom(&row_name(index), limit)).collect()
        }
        _ => refuse(format!("profile {:?} would ignore them; remove them, or use profile \"custom\"", profile.name())),
    }
}

fn needs_three_phases(key: &str) -> Error {
    Error::setting(format!("protection.{key}"), "it needs three phases; remove it, or use `grid.phases = 3`")
}

/// Inputs that are themselves between the phases need no more.
fn judges_lines(settings: &Settings, by_profile: bool) -> Result<bool, Error> {
    match (settings.grid.phases, settings.protection.line_to_line) {
        (3, asked) => Ok(asked.unwrap_or(by_profile) && !settings.phases.line_to_line),
        (_, Some(true)) => Err(needs_three_phases("line_to_line")),
        _ => Ok(false),
    }
}

/// The rows that three phases may add to any profile. Wrong rotation trips as soon as it is sure.
fn sequence_rows(settings: &Settings, context: &Context) -> Result<Vec<Row>, Error> {
    let protection = &settings.protection;
    let soonest_s = 2.0 * context.sequence_delay_s + context.relay_s + 0.001;
    let unbalance = |percent| Rule::within(TripCause::Unbalance, percent, protection.unbalance_within_s);
    let rules = [
        ("wrong_rotation", protection.wrong_rotation.then(|| Rule::within(TripCause::Rotation, 0.0, soonest_s))),
        ("unbalance_percent", protection.unbalance_percent.map(unbalance)),
    ];
    let row = |(key, rule): (&str, Rule)| match settings.grid.phases {
        3 => Row::new("protection.unbalance", rule, context),
        _ => Err(needs_three_phases(key)),
    };
    rules.into_iter().filter_map(|(key, rule)| Some((key, rule?))).map(row).collect()
}

fn rms_range(name: &str, [low, high]: [f64; 2], scale: &Scale) -> Result<[u32; 2], Error> {
    Ok([scale.rms_level(name, low)?.into(), scale.rms_level(name, high)?.into()])
}

fn cessation([low, high]: [f64; 2], scale: &Scale) -> Result<[[u32; 2]; 2], Error> {
    let name = "protection.cessation_percent";
    check_range(name, low, 0.0..=99.0)?;
    check_range(name, high, 101.0..=400.0)?;
    let inner = [low + CESSATION_HYSTERESIS_PERCENT, high - CESSATION_HYSTERESIS_PERCENT];
    Ok([rms_range(name, [low, high], scale)?, rms_range(name, inner, scale)?])
}

fn timeout(seconds: f64, settings: &Settings) -> Result<u32, Error> {
    let shortest_s = (1.5e6 / settings.sampling.rate_hz).ceil() / 1e6;
    check_range("protection.sample_timeout_s", seconds, shortest_s..=1.0)?;
    Ok((seconds * settings.sampling.clock_hz).ceil() as u32)
}

/// Only the converter's range can rule out a grid code's row. The user did not write it, so the advice is about that.
fn beyond_full_scale(profile: Profile, percent: f64) -> Error {
    let advice = "set `sampling.full_scale_peaks` to 1.5, or use profile \"none\"";
    Error::setting(
        "protection.profile",
        format!("{:?} trips at {percent:.0}%, beyond full scale; {advice}", profile.name()),
    )
}

/// The normal band: the user's, which must not reach beyond any of `rules`, or the profile's cut down to them.
fn band(
    name: &str,
    chosen: Option<[f64; 2]>,
    default: [f64; 2],
    rules: &[Rule],
    [lowest, nominal, highest]: [f64; 3],
) -> Result<[f64; 2], Error> {
    let floor = rules.iter().filter(|rule| !rule.cause.is_over()).map(|rule| rule.level).fold(lowest, f64::max);
    let ceiling = rules.iter().filter(|rule| rule.cause.is_over()).map(|rule| rule.level).fold(highest, f64::min);
    match chosen {
        None => Ok([default[0].max(floor), default[1].min(ceiling)]),
        Some([low, high]) if floor <= low && low < nominal && nominal < high && high <= ceiling => Ok([low, high]),
        Some([low, high]) => Err(Error::setting(
            name,
            format!(
                "[{low}, {high}] must lie around {nominal} and inside every limit; use [{floor}, {ceiling}] at most"
            ),
        )),
    }
}
