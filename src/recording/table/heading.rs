//! What the lines above the data say: names, units and the sample rate.

use anyhow::{Context, Result};

use super::number::{self, Decimal};
use super::probe::{Probe, Row};
use super::units::{
    hertz_in, is_index_name, is_time_name, is_unit, may_be_time_name, seconds_in, unbracketed, unit_in,
};
use crate::recording::channel::words;
use crate::recording::limits;
use crate::render::number::rounded;

/// Keys of a preamble, in lower case and without spaces.
const RATE_KEYS: [&str; 8] = [
    "samplerate",
    "samplingrate",
    "samplefrequency",
    "samplingfrequency",
    "samplespersecond",
    "scanrate",
    "rate",
    "fs",
];
const INTERVAL_KEYS: [&str; 11] = [
    "sampleinterval",
    "samplinginterval",
    "sampleperiod",
    "samplingperiod",
    "timeinterval",
    "increment",
    "xincrement",
    "tinc",
    "dt",
    "deltat",
    "deltax",
];

pub struct Heading<'a> {
    probe: &'a Probe,
    names: Option<&'a Row>,
    units: Option<&'a Row>,
}

/// A setting in the preamble: `Sample Interval,1e-6`, `# fs = 10 kHz` or `Rate (Hz): 6400`.
struct Note<'a> {
    key: String,
    key_unit: &'a str,
    value: &'a str,
}

impl<'a> Note<'a> {
    fn all_in(line: &'a str) -> impl Iterator<Item = Self> {
        let in_cells = line.split('\t').filter_map(|cell| cell.split_once(['=', ':']));
        let mut cells = line.split('\t');
        in_cells.chain(cells.next().zip(cells.next())).filter(|(_, value)| !value.trim().is_empty()).map(
            |(key, value)| {
                let key_unit =
                    key.trim().rsplit([' ', '_', '(', '[']).next().map(unbracketed).filter(|unit| is_unit(unit));
                let key_unit = key_unit.unwrap_or_default();
                let mut key = words(key);
                key.truncate(key.len().saturating_sub(words(key_unit).len()));

                Self { key: key.concat(), key_unit, value: without_channel(value) }
            },
        )
    }

    /// The value in the unit that `scale` measures.
    fn quantity(&self, scale: fn(&str) -> Option<f64>) -> Option<f64> {
        let (value, unit) = number::split_unit(self.value)?;
        let unit = if unit.is_empty() { self.key_unit } else { unit };
        Some(number::parse(value, Decimal::Point)? * if unit.is_empty() { 1.0 } else { scale(unit)? })
    }

    fn rate_hz(&self) -> Option<f64> {
        if RATE_KEYS.contains(&self.key.as_str()) {
            self.quantity(hertz_in)
        } else {
            INTERVAL_KEYS.contains(&self.key.as_str()).then(|| self.quantity(seconds_in).map(rate_of))?
        }
    }
}

/// Siglent puts the channel before a value, as in `CH1:V`.
fn without_channel(value: &str) -> &str {
    value.rsplit(':').next().unwrap_or(value).trim()
}

/// The reciprocal, without the error in its last bits that would make 1e-5 s 99999.99999999999 Hz.
fn rate_of(interval_s: f64) -> f64 {
    rounded(1.0 / interval_s, 13)
}

impl<'a> Heading<'a> {
    pub fn of(probe: &'a Probe) -> Self {
        let columns = || probe.shape.iter().map(|&(column, _)| column);
        let mut above = probe.head.iter().rev().filter(|row| !row.cells.iter().all(|cell| is_rule(cell))).peekable();
        let units = above.next_if(|row| holds_units(row, probe));
        let names = above.next().filter(|row| holds_names(row, probe)).filter(|row| {
            // Above `Second,Volt` may stand any line of a preamble.
            let over_time = units.and_then(|units| columns().find(|&column| seconds_in(units.cell(column)).is_some()));
            over_time.map(|column| row.cell(column)).is_none_or(|name| {
                ["", "Source"].contains(&name) || is_time_name(name) || may_be_time_name(name) || is_index_name(name)
            })
        });

        Self { probe, names, units }
    }

    /// The number of columns that have a heading.
    pub fn width(&self) -> usize {
        self.names.map_or(0, |row| row.cells.len())
    }

    /// The column's name. A lone row of units, such as `Second,Volt`, serves as names too.
    pub fn name(&self, column: usize) -> &str {
        self.names.or(self.units).map_or("", |row| row.cell(column))
    }

    /// The column's unit, from the row of units or from its name. Empty if neither has one.
    pub fn unit(&self, column: usize) -> &str {
        let below =
            self.units.map(|row| unbracketed(row.cell(column))).filter(|unit| !unit.is_empty() && is_unit(unit));
        // With no names above them, `A,B` and `R,S,T` would be phases.
        below.filter(|unit| self.names.is_some() || *unit != "A").unwrap_or_else(|| unit_in(self.name(column)))
    }

    /// The values of the first setting with one of these keys, one for each channel that it speaks of.
    pub fn per_channel(&self, keys: &[&str]) -> Vec<&str> {
        let keyed =
            |line: &'a String| line.split_once('\t').filter(|(key, _)| keys.contains(&words(key).concat().as_str()));
        let values = self.probe.notes.iter().find_map(keyed).map_or("", |(_, values)| values);
        values.split_whitespace().map(without_channel).filter(|value| !value.is_empty()).collect()
    }

    /// Whether the column's heading is really a setting, as Rigol's `Start`, `Increment` and `tInc = 1e-6` are.
    pub fn is_setting(&self, column: usize) -> bool {
        let name = self.name(column).to_lowercase();
        name == "start" || name == "increment" || name.contains('=')
    }

    /// The sample rate that the preamble or a column called `Increment` states.
    pub fn rate_hz(&self) -> Result<Option<f64>> {
        let increment = (0..self.width()).find(|&column| self.name(column).eq_ignore_ascii_case("increment"));
        let below =
            |column: usize| number::parse(self.units.unwrap_or(&self.probe.data[0]).cell(column), Decimal::Point);
        let stated = increment
            .and_then(below)
            .map(rate_of)
            .or_else(|| self.probe.notes.iter().flat_map(|line| Note::all_in(line)).find_map(|note| note.rate_hz()));
        stated.map(limits::check_rate).transpose().context("the lines above the data")
    }
}

/// Whether `row` has only units, or starts with the unit of a time and so may have unknown ones.
fn holds_units(row: &Row, probe: &Probe) -> bool {
    let cells: Vec<String> =
        probe.shape.iter().map(|&(column, _)| unbracketed(row.cell(column)).to_lowercase()).collect();
    let all_units = cells.iter().all(|cell| is_unit(cell)) && cells.iter().any(|cell| !cell.is_empty());
    all_units || (cells.len() > 1 && (cells[0] == "sequence" || seconds_in(&cells[0]).is_some()))
}

/// Whether `row` is as wide as the data, and names most of its columns.
fn holds_names(row: &Row, probe: &Probe) -> bool {
    let columns = || probe.shape.iter().map(|&(column, _)| column);
    // Keysight calls its channels 1 to 4.
    let is_name = |column: usize| !row.kind(column).is_data() || row.cell(column).len() == 1;
    let named = columns().filter(|&column| !row.cell(column).is_empty()).count();
    // Above a single column, a setting is as wide as a name.
    let is_setting = row.cells.len() <= 2 && Note::all_in(&row.cells.join("\t")).any(|note| note.rate_hz().is_some());
    columns().all(is_name) && 2 * named >= probe.shape.len() && row.cells.len() >= probe.width() && !is_setting
}

/// Whether a cell only underlines a heading.
fn is_rule(cell: &str) -> bool {
    cell.len() > 2 && cell.chars().all(|c| "-=_*".contains(c))
}
