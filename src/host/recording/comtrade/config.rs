//! The configuration file. Fields that the samples do not depend on are not checked.

use std::iter::Peekable;

use anyhow::{Context, Result, bail, ensure};

use crate::host::recording::text::quoted;
use crate::host::recording::{Channel, Transformer, limits};

/// The first revision, which states no year.
pub const FIRST_REVISION: u32 = 1991;

pub struct Config {
    pub revision: u32,
    pub analogs: Vec<Analog>,
    pub statuses: usize,
    pub line_hz: Option<f64>,
    /// Empty if only the timestamps tell the time.
    pub rates: Vec<Rate>,
    pub declared_samples: Option<u64>,
    pub data_type: DataType,
    /// Seconds per unit of a timestamp.
    pub tick_s: f64,
}

pub struct Analog {
    pub channel: Channel,
    pub gain: f64,
    pub offset: f64,
    /// The largest stored value that the file allows.
    pub highest: Option<f64>,
}

pub struct Rate {
    pub hz: f64,
    /// The number of the last sample at this rate.
    pub last: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DataType {
    Ascii,
    Binary,
    Binary32,
    Float32,
}

impl DataType {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ascii => "ASCII",
            Self::Binary => "BINARY",
            Self::Binary32 => "BINARY32",
            Self::Float32 => "FLOAT32",
        }
    }

    fn parse(fields: &[&str]) -> Result<Self> {
        let name = fields[0].to_uppercase();
        [Self::Ascii, Self::Binary, Self::Binary32, Self::Float32]
            .into_iter()
            .find(|data_type| data_type.name() == name || (*data_type == Self::Binary && name == "BINARY16"))
            .with_context(|| format!("{} is not ASCII, BINARY, BINARY32 or FLOAT32", quoted(fields[0])))
    }
}

/// A line's number and its fields, of which there is at least one.
type Line<'a> = (u64, Vec<&'a str>);

/// The lines that are left.
struct Cursor<'a> {
    lines: Peekable<Box<dyn Iterator<Item = Line<'a>> + 'a>>,
}

impl<'a> Cursor<'a> {
    fn new(text: &'a str, first_line: u64) -> Self {
        let split = |line: &'a str| line.split(',').map(|field| field.trim().trim_matches('"')).collect::<Vec<_>>();
        let filled = (first_line..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty());
        let lines: Box<dyn Iterator<Item = _>> = Box::new(filled.map(move |(number, line)| (number, split(line))));
        Self { lines: lines.peekable() }
    }

    fn next_is(&mut self, test: impl Fn(&[&str]) -> bool) -> bool {
        self.lines.peek().is_some_and(|(_, fields)| test(fields))
    }

    /// Parses the next line, which should hold `what`.
    fn take<T>(&mut self, what: &str, parse: impl FnOnce(&[&str]) -> Result<T>) -> Result<T> {
        let (number, fields) = self.lines.next().with_context(|| format!("the configuration ends before {what}"))?;
        parse(&fields).with_context(|| format!("line {number}, {what}"))
    }
}

impl Config {
    /// Parses `text`, whose first line has the number `first_line` in its file.
    pub fn parse(text: &str, first_line: u64) -> Result<Self> {
        let mut cursor = Cursor::new(text, first_line);
        let revision = if cursor.next_is(|fields| channel_counts(fields).is_ok()) {
            FIRST_REVISION
        } else {
            cursor.take("the station's name", |fields| Ok(revision(fields)))?
        };
        let (analog_count, statuses) = cursor.take("the channel counts", channel_counts)?;
        let analogs = (0..analog_count)
            .map(|index| cursor.take(&format!("analogue channel {}", index + 1), |fields| analog(index, fields)))
            .collect::<Result<_>>()?;
        for number in 1..=statuses {
            cursor.take(&format!("status channel {number}"), |fields| {
                ensure!(fields.len() > 1, "no such channel; there are fewer than the channel counts say");
                Ok(())
            })?;
        }
        let line_hz = line_frequency(&mut cursor)?;
        let (rates, declared_samples) = rates(&mut cursor)?;
        let decimals = cursor.take("the time of the first sample", time_decimals)?;
        let decimals = decimals.max(cursor.take("the time of the trigger", time_decimals)?);
        let data_type = cursor.take("the data file's type", DataType::parse)?;
        let multiplier =
            cursor.lines.next().and_then(|(_, fields)| number(fields[0]).ok()).filter(|&value| value > 0.0);
        let tick_s = multiplier.unwrap_or(1.0) * if decimals > 6 { 1e-9 } else { 1e-6 };
        Ok(Self { revision, analogs, statuses, line_hz, rates, declared_samples, data_type, tick_s })
    }
}

/// Recorders write years that no revision has, such as 1997 and 2001. The layout does not depend on it.
fn revision(fields: &[&str]) -> u32 {
    let year = |field: &&str| field.parse().ok().filter(|year| (FIRST_REVISION..2100).contains(year));
    fields.iter().skip(2).rev().find_map(year).unwrap_or(FIRST_REVISION)
}

fn number(field: &str) -> Result<f64> {
    // Fortran writes a D for the exponent.
    let value = field.replace(['d', 'D'], "e").parse().ok().filter(|value: &f64| value.is_finite());
    value.with_context(|| format!("{} is not a number", quoted(field)))
}

fn count(field: &str, limit: u64) -> Result<u64> {
    let value = number(field)?;
    ensure!(value >= 0.0 && value.fract() == 0.0, "{} is not a count", quoted(field));
    ensure!(value <= limit as f64, "{} is beyond the limit of {limit}", quoted(field));
    Ok(value as u64)
}

fn channel_counts(fields: &[&str]) -> Result<(usize, usize)> {
    let tagged = |tag: [char; 2], limit: usize| {
        let field = fields.iter().skip(1).find_map(|field| field.strip_suffix(tag));
        field.map(|field| count(field.trim(), limit as u64)).transpose()
    };
    let (Some(analogs), Ok(_)) = (tagged(['A', 'a'], limits::CHANNELS)?, number(fields[0])) else {
        bail!("expected a line like `12,8A,4D`, not {}", quoted(fields.join(",")));
    };
    ensure!(analogs > 0, "the file has no analogue channel");
    Ok((analogs as usize, tagged(['D', 'd'], limits::STATUS_CHANNELS)?.unwrap_or(0) as usize))
}

fn analog(index: usize, fields: &[&str]) -> Result<Analog> {
    ensure!(fields.len() >= 7, "{} fields are too few; a channel has 10 or 13", fields.len());
    let is_side = |field: &str| field.eq_ignore_ascii_case("p") || field.eq_ignore_ascii_case("s");
    // A comma in the name pushes the later fields along. A decimal comma does too, but leaves the unit in place.
    let filled = fields.iter().rposition(|field| !field.is_empty()).map_or(0, |last| last + 1);
    let extra = filled.saturating_sub(if filled > 13 || is_side(fields[filled.max(1) - 1]) { 13 } else { 10 });
    let shift = if number(fields[5]).is_err() { extra } else { 0 };
    ensure!(filled <= 13 + shift, "{filled} fields are too many; do the numbers have decimal commas?");
    let field = |position: usize| fields.get(position + shift).copied().unwrap_or_default();

    let mut channel = Channel::new(index, &fields[1..2 + shift].join(","), field(4));
    (channel.phase, channel.circuit) = (field(2).into(), field(3).into());
    if let (Ok(primary), Ok(secondary)) = (number(field(10)), number(field(11)))
        && is_side(field(12))
        && (primary / secondary).is_normal()
    {
        let (ratio, secondary) = (primary / secondary, field(12).eq_ignore_ascii_case("s"));
        channel.transformer = Some(Transformer { ratio, secondary });
    }
    let gain = number(field(5)).context("the multiplier")?;
    let offset = if field(6).is_empty() { 0.0 } else { number(field(6)).context("the offset")? };
    Ok(Analog { channel, gain, offset, highest: number(field(9)).ok() })
}

/// The line may be empty, and the cursor skips empty lines. Then one lone number precedes the rates, not two.
fn line_frequency(cursor: &mut Cursor) -> Result<Option<f64>> {
    let is_lone = |fields: &[&str]| fields.iter().skip(1).all(|field| field.is_empty());
    let is_rate_count = |fields: &[&str]| is_lone(fields) && matches!(fields[0].as_bytes(), [b'1'..=b'9']);
    if cursor.next_is(is_rate_count) {
        return Ok(None);
    }
    cursor.take("the line frequency", |fields| {
        ensure!(is_lone(fields), "found several fields; there are more channels than the channel counts say");
        Ok(number(fields[0].trim_end_matches(['H', 'h', 'Z', 'z', ' '])).ok())
    })
}

fn is_date(fields: &[&str]) -> bool {
    fields.iter().any(|field| field.contains([':', '/']))
}

/// The table of rates, and the number of samples that it declares.
fn rates(cursor: &mut Cursor) -> Result<(Vec<Rate>, Option<u64>)> {
    let declared = cursor.take("the number of sample rates", |fields| count(fields[0], limits::RATES as u64))?;
    // With no rates, most files still have one line for the number of samples.
    let lines = if declared == 0 && !cursor.next_is(is_date) { 1 } else { declared };
    let mut rates = Vec::new();
    for position in 1..=lines {
        rates.push(cursor.take(&format!("sample rate {position}"), |fields| {
            let hz = if fields[0].is_empty() { 0.0 } else { number(fields[0])? };
            let last = count(fields.get(1).context("the last sample's number is missing")?, limits::DECLARED_SAMPLES)?;
            Ok(Rate { hz: if hz == 0.0 { hz } else { limits::check_rate(hz)? }, last })
        })?);
    }
    // Some writers give each rate's own count of samples instead of the last one's number.
    if !rates.is_sorted_by_key(|rate| rate.last) {
        let mut total = 0;
        for rate in &mut rates {
            total += rate.last;
            rate.last = total;
        }
    }
    let samples = rates.last().map(|rate| rate.last).filter(|&last| last > 0);
    if rates.iter().any(|rate| rate.hz == 0.0) {
        rates.clear();
    }
    Ok((rates, samples))
}

/// The decimals of a time's seconds. More than six mean that timestamps count nanoseconds.
fn time_decimals(fields: &[&str]) -> Result<usize> {
    ensure!(
        is_date(fields) || fields.iter().all(|field| field.is_empty()),
        "{} is not a date and time; is the number of sample rates right?",
        quoted(fields.join(","))
    );
    Ok(fields.get(1).and_then(|time| time.rsplit_once('.')).map_or(0, |(_, decimals)| decimals.len()))
}
