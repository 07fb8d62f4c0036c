//! Analogue channels: their units, and how a user or the program picks one.

use anyhow::{Result, bail};
use serde::Serialize;

use super::limits;
use super::text::quoted;
use crate::host::render::text::printable;

/// One analogue channel.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Channel {
    /// The file's name for it, or else its number.
    pub name: String,
    /// The unit as the file spells it. Empty if it gives none.
    pub unit: String,
    /// Samples that have no value.
    pub missing: u64,
    /// Those of them that are marked as beyond the recorder's range.
    pub over_range: u64,
    /// The lowest value, in `unit`.
    pub min: Option<f64>,
    /// The highest value, in `unit`.
    pub max: Option<f64>,
    /// The instrument transformer that a COMTRADE file declares.
    pub transformer: Option<Transformer>,
    /// Whether the user asked for its sign to be changed.
    #[serde(skip)]
    pub is_inverted: bool,
    /// The phase that a COMTRADE file states, or nothing.
    #[serde(skip)]
    pub(super) phase: String,
    /// Likewise the circuit.
    #[serde(skip)]
    pub(super) circuit: String,
}

/// An instrument transformer, and the side of it on which the file's values are.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Transformer {
    /// Primary over secondary.
    pub ratio: f64,
    /// Whether the values are secondary ones.
    pub secondary: bool,
}

impl Transformer {
    /// The side that the values are on, as a word.
    pub fn side(&self) -> &'static str {
        if self.secondary { "secondary" } else { "primary" }
    }
}

impl Channel {
    pub(super) fn new(index: usize, name: &str, unit: &str) -> Self {
        let [name, unit] = [name, unit].map(|text| printable(text).trim().to_owned());
        let name = if name.is_empty() { (index + 1).to_string() } else { name };
        let (phase, circuit) = Default::default();
        Self {
            name,
            unit,
            missing: 0,
            over_range: 0,
            min: None,
            max: None,
            transformer: None,
            is_inverted: false,
            phase,
            circuit,
        }
    }

    pub(super) fn include(&mut self, value: f64) {
        if limits::is_sample(value) {
            self.min = Some(self.min.map_or(value, |min| min.min(value)));
            self.max = Some(self.max.map_or(value, |max| max.max(value)));
        } else {
            self.missing += 1;
            self.over_range += u64::from(limits::is_over_range(value));
        }
    }

    /// Volts per unit of the file's values. Values in any other unit count as volts.
    pub fn volts_per_unit(&self) -> f64 {
        let size = match (dual_volts_in(&self.unit), self.transformer) {
            (Some([a, b]), Some(Transformer { secondary: true, .. })) => a.min(b),
            (Some([a, b]), Some(Transformer { secondary: false, .. })) => a.max(b),
            _ => volts_in(&self.unit).unwrap_or(1.0),
        };
        if self.is_inverted { -size } else { size }
    }

    /// The lowest and highest values, in volts.
    pub fn range_volts(&self) -> Option<(f64, f64)> {
        let (first, second) = (self.min? * self.volts_per_unit(), self.max? * self.volts_per_unit());
        Some((first.min(second), first.max(second)))
    }

    /// Whether it goes this far to both sides of zero.
    pub(super) fn swings_by(&self, volts: f64) -> bool {
        self.range_volts().is_some_and(|(min, max)| max.min(-min) >= volts)
    }

    /// Whether its name or its phase field is more than an instrument's label for an input, such as `CH1`.
    pub(super) fn names_a_voltage(&self) -> bool {
        let without_unit = self.name.split(['(', '[']).next().unwrap_or_default();
        is_voltage_name(without_unit) || !self.phase.is_empty()
    }

    /// Whether the unit, or without one the name, allows this to be a voltage.
    pub fn may_be_voltage(&self) -> bool {
        volts_in(&self.unit).is_some() || (is_neutral_unit(&self.unit) && !is_current_name(&self.name))
    }

    /// Whether the unit, or without one the name, says that this is a voltage.
    pub(super) fn is_voltage(&self) -> bool {
        volts_in(&self.unit).is_some() || (self.may_be_voltage() && is_voltage_name(&self.name))
    }
}

/// The volts in one `unit`, if it is a unit of voltage. Of a dual unit, the first counts.
pub(super) fn volts_in(unit: &str) -> Option<f64> {
    single_volts_in(unit).or_else(|| Some(dual_volts_in(unit)?[0]))
}

/// Some recorders give a unit for each side of the transformer: `V/kV` or `kV (V)`.
fn dual_volts_in(unit: &str) -> Option<[f64; 2]> {
    let (first, second) = unit.trim_end_matches(')').split_once(['/', '\\', '('])?;
    Some([single_volts_in(first.trim())?, single_volts_in(second.trim())?])
}

fn single_volts_in(unit: &str) -> Option<f64> {
    let lower = unit.to_lowercase();
    let stem = ["ac", "rms", "pk", "peak"].iter().find_map(|tail| lower.strip_suffix(tail)).unwrap_or(&lower);
    let stem = stem.trim_end_matches([' ', '_', '.', '~']);
    match ["volts", "volt", "v", "в", "伏"].iter().find_map(|base| stem.strip_suffix(base))? {
        "" => Some(1.0),
        "k" | "kilo" | "к" | "千" => Some(1e3),
        "m" if unit.starts_with('M') => Some(1e6),
        "m" | "milli" | "м" => Some(1e-3),
        "u" | "µ" | "μ" | "micro" => Some(1e-6),
        _ => None,
    }
}

/// Whether `unit` leaves the quantity open.
pub(super) fn is_neutral_unit(unit: &str) -> bool {
    ["", "-", "none", "pu", "p.u.", "count", "counts", "lsb", "raw"].contains(&unit.to_lowercase().as_str())
}

/// The words of a name, in lower case.
pub(super) fn words(name: &str) -> Vec<String> {
    name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// Whether `word` is one of `symbols` followed by at most a phase: `ia`, `u12`, `vl1`.
fn is_symbol(word: &str, symbols: &[char]) -> bool {
    word.strip_prefix(symbols)
        .is_some_and(|phase| phase.len() <= 4 && phase.chars().all(|c| c.is_ascii_digit() || "abcglnrsty".contains(c)))
}

/// A circuit simulator names a current after its voltage source: `I(V1)` or `v1#branch`.
fn is_simulated_current(name: &str) -> bool {
    name.starts_with("I(") || name.starts_with("i(") || name.ends_with("#branch")
}

pub(super) fn is_voltage_name(name: &str) -> bool {
    let spelled = |word: &str| ["volt", "spannung", "tension"].iter().any(|start| word.starts_with(start));
    !is_simulated_current(name) && words(name).iter().any(|word| is_symbol(word, &['v', 'u']) || spelled(word))
}

pub(super) fn is_current_name(name: &str) -> bool {
    let spelled =
        |word: &str| ["curr", "amps", "ampere", "strom", "courant"].iter().any(|start| word.starts_with(start));
    let names_current = |word: &String| (is_symbol(word, &['i']) && word != "in") || spelled(word);
    is_simulated_current(name) || (!is_voltage_name(name) && words(name).iter().any(names_current))
}

/// Finds a channel by its number, its name, its name in another case, or its name without the unit.
pub(super) fn find(channels: &[Channel], wanted: &str) -> Result<usize> {
    let wanted = wanted.trim();
    if let Ok(number) = wanted.parse::<usize>()
        && (1..=channels.len()).contains(&number)
    {
        return Ok(number - 1);
    }
    let wanted_words = words(wanted);
    let tests: [&dyn Fn(&Channel) -> bool; 3] =
        [&|channel| channel.name == wanted, &|channel| words(&channel.name) == wanted_words, &|channel| {
            words(&channel.name).strip_suffix(&words(&channel.unit)[..]) == Some(&wanted_words[..])
        }];
    for test in tests {
        match (0..channels.len()).filter(|&index| test(&channels[index])).collect::<Vec<_>>()[..] {
            [] => {}
            [index] => return Ok(index),
            [first, second, ..] => {
                bail!("channels {} and {} are both called {}; give a number", first + 1, second + 1, quoted(wanted))
            }
        }
    }
    bail!("there is no channel {}. {}", quoted(wanted), listing(channels))
}

/// A sentence that names the first few channels.
pub(super) fn listing(channels: &[Channel]) -> String {
    const SHOWN: usize = 12;
    let named =
        channels.iter().zip(1..).take(SHOWN).map(|(channel, number)| format!("{number} {}", quoted(&channel.name)));
    let more = if channels.len() > SHOWN { " and more, which `gridsense info` lists" } else { "" };
    format!("The channels are {}{more}", named.collect::<Vec<_>>().join(", "))
}
