//! The settings file that `--config` names.

use std::fmt;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Result, anyhow};

use crate::blocks::quality;
use crate::host::recording::text::read_to_string;
use crate::host::render::text::printable;
use crate::settings::{THREE_PHASE_CLOCK_HZ, default_rate_hz};
use crate::{Design, Settings};

/// The most that `sampling.clock_hz` may be.
const FASTEST_CLOCK_HZ: f64 = 1e9;

/// Reads a settings file, or gives the defaults for none.
pub fn load_settings(path: Option<&Path>) -> Result<Settings> {
    Ok(read_settings(path)?.0)
}

/// The settings, and the keys that the file really has.
pub fn read_settings(path: Option<&Path>) -> Result<(Settings, toml::Table)> {
    let Some(path) = path else { return Ok(Default::default()) };
    let text = read_to_string(path)?;
    // A syntax error quotes the file.
    let named = |error: &dyn fmt::Display| {
        let lines: Vec<String> = error.to_string().lines().map(printable).collect();
        anyhow!("{}: {}", printable(&path.to_string_lossy()), lines.join("\n"))
    };
    Ok((Settings::from_toml(&text).map_err(|error| named(&error))?, text.parse().map_err(|error| named(&error))?))
}

/// Gives settings whose file has these `keys`, but no rate, the one for a nominal frequency that has changed since.
pub fn suit_default_rate(settings: &mut Settings, keys: &toml::Table) {
    if keys.get("sampling").is_none_or(|table| table.get("rate_hz").is_none()) {
        settings.sampling.rate_hz = default_rate_hz(settings.grid.nominal_hz);
    }
}

/// Raises a clock that was left at a default to what three phases, a bus and the meter need. A simulation has no clock to meet.
pub fn speed_up_default_clock(settings: &mut Settings) -> Result<()> {
    let defaults = [Settings::default().sampling.clock_hz, THREE_PHASE_CLOCK_HZ];
    let (has_phases, has_meter) = (settings.grid.phases > 1, settings.quality.enabled);
    if (has_phases || has_meter || settings.bus.kind.is_some()) && defaults.contains(&settings.sampling.clock_hz) {
        let mut fastest = settings.clone();
        fastest.sampling.clock_hz = FASTEST_CLOCK_HZ;
        let design = Design::new(&fastest)?;
        let clocks = design.clocks_per_sample().max(if has_meter { quality::least_clocks(&design) } else { 0 });
        let usual_hz = if has_phases { THREE_PHASE_CLOCK_HZ } else { settings.sampling.clock_hz };
        settings.sampling.clock_hz = usual_hz.max((f64::from(clocks) * settings.sampling.rate_hz).ceil());
    }
    Ok(())
}

/// Prints what `design` does that the author of its settings may not expect.
pub fn warn_about(design: &Design) {
    warn_of(&design.warnings());
}

pub fn warn_of(warnings: &[String]) {
    for warning in warnings {
        // The results matter more than a warning that has nowhere to go.
        let _ = writeln!(io::stderr(), "warning: {warning}");
    }
}
