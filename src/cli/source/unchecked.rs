//! The live voltages that a run leaves out.

use anyhow::Result;

use super::Source;
use crate::host::analysis::summary::Unchecked;
use crate::host::recording::option_for;

impl Source {
    /// The recording's live voltages that are not played. Beside three phases, residual voltages do not count.
    pub fn unchecked(&self) -> Result<Vec<Unchecked>> {
        let (recording, played) = (&self.recording, self.indices());
        let mut others = recording.other_live_voltages(played[0], self.settings.grid.nominal_volts)?;
        let mut buses = Vec::new();
        if played.len() > 1 {
            others.retain(|index| !played.contains(index) && !recording.is_residual(*index));
            buses = if others.is_empty() { buses } else { recording.buses()? };
            buses.retain(|bus| !bus.iter().any(|index| played.contains(index)));
        }
        let unchecked = |index: usize| {
            let (number, bus) = (index + 1, buses.iter().find(|bus| bus.contains(&index)));
            let check_with = bus.map_or_else(|| format!("--channel {number}"), |&bus| option_for(bus));
            Unchecked { number, name: recording.channels[index].name.clone(), check_with }
        };
        Ok(others.into_iter().map(unchecked).collect())
    }
}
