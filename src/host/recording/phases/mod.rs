//! The three voltages of one bus: which channels they are, and whether they look like three phases.

mod angles;
mod buses;
mod labels;

use anyhow::{Context, Result, bail};

pub use angles::{Fundamentals, Spacing};

use super::mains::{cycles, first_samples_of};
use super::text::quoted;
use super::{Recording, channel};
use crate::host::render::number::counted;

/// How much of a recording may pass before its phases are first seen 120° apart.
const EXAMINED_S: f64 = 5.0;
/// Buses that a refusal lists.
const MOST_LISTED: usize = 12;

/// The option that plays the channels at these indices.
pub fn option_for([a, b, c]: [usize; 3]) -> String {
    format!("--phases {},{},{}", a + 1, b + 1, c + 1)
}

impl Recording {
    /// The indices of three channels, given by name or number with commas between them. A minus sign before one
    /// inverts it from here on.
    pub fn take_phases(&mut self, wanted: &str) -> Result<[usize; 3]> {
        let parts: Vec<&str> = wanted.split(',').filter(|part| !part.trim().is_empty()).collect();
        let [a, b, c] = parts[..] else {
            bail!(
                "{}: --phases takes three channels with commas between them, or auto, but {} is {}. {}",
                self.name,
                quoted(wanted),
                counted(parts.len(), "channel"),
                channel::listing(&self.channels)
            );
        };
        let found = [self.take_signed(a)?, self.take_signed(b)?, self.take_signed(c)?];
        if let Some(&twice) = found.iter().find(|&index| found.iter().filter(|&other| other == index).count() > 1) {
            let (file, name) = (&self.name, &self.channels[twice].name);
            bail!("{file}: --phases gives channel {} ({name}) twice; each phase needs a channel of its own", twice + 1);
        }
        Ok(found)
    }

    fn take_signed(&mut self, wanted: &str) -> Result<usize> {
        let is_a_name = self.channels.iter().any(|channel| channel.name == wanted.trim());
        let negated = wanted.trim().strip_prefix('-').filter(|_| !is_a_name);
        let index = self.find_channel(negated.unwrap_or(wanted))?;
        self.channels[index].is_inverted = negated.is_some();
        Ok(index)
    }

    /// The indices of each live bus's three voltages.
    pub fn buses(&self) -> Result<Vec<[usize; 3]>> {
        buses::buses(self)
    }

    /// The indices of the three voltages of the only bus.
    pub fn choose_phases(&self) -> Result<[usize; 3]> {
        let (name, buses) = (&self.name, self.buses()?);
        if buses.len() > 1 {
            let lines: String =
                buses.iter().take(MOST_LISTED).map(|&bus| format!("\n  {}", self.describe_bus(bus))).collect();
            let more = if buses.len() > MOST_LISTED { "\n  and more, which `gridsense info` lists" } else { "" };
            bail!("{name}: the file has the voltages of {} buses; choose one:{lines}{more}", buses.len());
        }
        // With only three there is nothing to guess, and their angles will tell what is wrong.
        let voltages = buses::candidates(self);
        buses.first().copied().or(voltages[..].try_into().ok()).with_context(|| {
            let (count, listing) = (voltages.len(), channel::listing(&self.channels));
            if count < 3 {
                format!("{name}: three phases need three voltages, but the file has {count}. {listing}")
            } else {
                format!(
                    "{name}: no three of its {count} voltages are about 120° apart; name them with --phases. {listing}"
                )
            }
        })
    }

    /// The option that plays a bus, and its channels' names.
    pub fn describe_bus(&self, bus: [usize; 3]) -> String {
        let names = bus.map(|index| self.channels[index].name.as_str()).join(", ");
        format!("{} ({names}{})", option_for(bus), if self.is_line_to_line(bus) { "; line to line" } else { "" })
    }

    /// Whether the file marks these channels as the voltages between phases.
    pub fn is_line_to_line(&self, bus: [usize; 3]) -> bool {
        labels::are_line_to_line(bus.map(|index| &self.channels[index]))
    }

    /// Whether the file marks the channel at `index` as a neutral's or a residual voltage.
    pub fn is_residual(&self, index: usize) -> bool {
        labels::is_residual(&self.channels[index])
    }

    /// The fundamentals of the first seconds of three channels, whose mains is near `hz`.
    pub fn fundamentals(&self, bus: [usize; 3], hz: f64) -> Result<Fundamentals> {
        let [a, b, c] = first_samples_of(self, bus, EXAMINED_S)?.map(|segments| cycles(&segments, hz));
        Ok(Fundamentals::new([&a, &b, &c]))
    }
}
