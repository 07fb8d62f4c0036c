//! From a settings file to the writes that load it.

use super::control::{BEGIN, COMMAND, RESTART};
use super::plan::{Plan, tunable};
use super::settings;
use crate::blocks::quality::Limits;
use crate::{Design, Error, Settings};

/// One write of a whole register.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Write {
    /// The register's name.
    pub register: String,
    /// In bytes.
    pub offset: u32,
    /// All 32 bits.
    pub value: u32,
}

/// The writes after which the core that was `built` equals one generated from `wanted`. The last restarts it.
///
/// A reconnect delay that is owed or running by then still holds. It is an error if `wanted` differs in a setting that only generating can change.
pub fn writes(built: &Design, wanted: &Settings) -> Result<Vec<Write>, Error> {
    let plan = Plan::of(built)?;
    check_structure(built, plan, wanted)?;
    let mut wanted = wanted.clone();
    wanted.sampling.clock_hz = built.settings().sampling.clock_hz;
    let loaded = tunable(&Design::without_clock(&wanted)?, built)?;
    if loaded.corrections.iter().zip(&built.corrections).any(|(new, old)| (new.offset - old.offset).abs() > 1e-6) {
        let problem = "the core has these as shares of `grid.nominal_volts`; scale them with it";
        return Err(Error::setting("phases.offset_volts", problem));
    }
    let lamp_volts = Limits::of(built).lamp_volts;
    if built.has_meter() && Limits::of(&loaded).lamp_volts != lamp_volts {
        let problem =
            format!("this voltage has the other lamp, but the meter's is {lamp_volts} V; generate the core again");
        return Err(Error::setting("grid.nominal_volts", problem));
    }

    let command = |register: &str, word: u32, value| Write { register: register.into(), offset: 4 * word, value };
    let values = settings::of(&loaded).into_iter().map(|setting| setting.register);
    let values = values.map(|register| command(&register.name, register.word, register.after_reset));
    let first = command("COMMAND", COMMAND, BEGIN);
    Ok([first].into_iter().chain(values).chain([command("COMMAND", COMMAND, RESTART)]).collect())
}

fn check_structure(built: &Design, plan: &Plan, wanted: &Settings) -> Result<(), Error> {
    // What a bus can write, and what has no part in the core, is made the same. Anything that then differs is fixed.
    let (mut same, built) = (wanted.clone(), built.settings());
    (same.name, same.board, same.bus) = (built.name.clone(), built.board.clone(), built.bus.clone());
    (same.verdict, same.events, same.protection) =
        (built.verdict.clone(), built.events.clone(), built.protection.clone());
    same.protection.sample_timeout_s = wanted.protection.sample_timeout_s;
    (same.sampling.clock_hz, same.phases.offset_volts) = (built.sampling.clock_hz, built.phases.offset_volts);
    if !built.quality.enabled {
        (same.sampling.gain, same.phases.gain) = (built.sampling.gain, built.phases.gain);
    }
    same.grid.nominal_volts = built.grid.nominal_volts;
    if plan.core.grids().iter().any(|design| design.scale.nominal_hz == wanted.grid.nominal_hz) {
        same.grid.nominal_hz = built.grid.nominal_hz;
    }
    let table = |settings: &Settings| toml::Value::try_from(settings).map_err(|error| Error::Syntax(error.to_string()));
    let (built, same) = (table(built)?, table(&same)?);
    let Some((key, had)) = first_difference(Some(&built), Some(&same)) else { return Ok(()) };
    let advice = match key.as_str() {
        "sampling.full_scale_peaks" => ", and match the front end with `sampling.gain`",
        _ => ", or generate the core again",
    };
    let remedy = had.map_or("remove it".into(), |value| format!("use {value}, which the core was generated with"));
    Err(Error::setting(key, format!("the bus cannot change it; {remedy}{advice}")))
}

/// Its dotted key, and the value that `built` has.
fn first_difference<'a>(
    built: Option<&'a toml::Value>,
    wanted: Option<&toml::Value>,
) -> Option<(String, Option<&'a toml::Value>)> {
    let (Some(toml::Value::Table(built)), Some(toml::Value::Table(wanted))) = (built, wanted) else {
        return (built != wanted).then(|| (String::new(), built));
    };
    built.keys().chain(wanted.keys()).find_map(|key| {
        let (inner, had) = first_difference(built.get(key), wanted.get(key))?;
        Some((format!("{key}.{inner}").trim_end_matches('.').into(), had))
    })
}
