//! The data sheet's section on what trips, and when.

use crate::blocks::protection::{CODE_VOLTS, Profile};
use crate::blocks::three_phase::JOINED_TRIP_S;
use crate::host::render::number::rounded;
use crate::host::render::table::Table;
use crate::{Design, Settings};

/// To a tenth of a millisecond.
fn seconds(seconds: f64) -> f64 {
    (seconds * 1e4).round() / 1e4
}

fn band(ends: Option<[f64; 2]>, unit: &str) -> Option<String> {
    ends.map(|[low, high]| format!("{} to {}{unit}", rounded(low, 5), rounded(high, 5)))
}

fn voltages_judged(design: &Design) -> &'static str {
    match (design.phases(), design.protection.judges_lines, design.settings().phases.line_to_line) {
        (1, ..) => "The input's",
        (_, true, _) => "The three phases, and the three voltages between them",
        (_, _, true) => "The three inputs, which are between the phases. No voltage to neutral is seen",
        _ => "The three phases",
    }
}

fn levels_in_volts(profile: Profile, settings: &Settings) -> Option<String> {
    profile.keeps_volts(settings).map(|keeps| match keeps {
        true => "The code's own volts to neutral, or √3 times those between lines, whatever per cent of nominal they are".into(),
        false => format!(
            "Scaled: the code is written for {CODE_VOLTS} V, so at {} V its levels are the same shares of nominal, not its volts",
            rounded(settings.grid.nominal_volts, 5)
        ),
    })
}

pub fn write(design: &Design) -> String {
    let (settings, rows) = (&design.protection.resolved, &design.protection.rows);
    let rows = rows.iter().map(|row| {
        let soonest_s = row.soonest_s(&design.scale);
        vec![
            row.rule.to_string(),
            seconds(row.rule.within_s).to_string(),
            format!("{} to {}", seconds(soonest_s), seconds(soonest_s + row.lag_s)),
            seconds(row.relay_s).to_string(),
            seconds((soonest_s - row.lag_s).max(0.0)).to_string(),
        ]
    });
    let rows = Table::new(
        &["Trips on", "Limit, s", "`trip` rises after, s", "Left for the relay, s", "Rides through, s"],
        rows,
    );
    let rows = match rows.rows.is_empty() {
        true => "It has no rows, so no voltage or frequency trips it.\n".into(),
        false => format!(
            "Times are from a step in the grid. One far beyond a level trips soonest, and one just beyond it latest. A voltage\n\
             step that hides the frequency delays a frequency row by as long.\n\n{}",
            rows.to_markdown()
        ),
    };
    let normal = [band(settings.normal_percent, "%"), band(settings.normal_hz, " Hz")].map(Option::unwrap_or_default);
    let timeout = |timeout_s: f64| {
        format!("{} s at a clock of {} Hz", rounded(timeout_s, 5), design.settings().sampling.clock_hz)
    };
    let facts = [
        (
            "Reconnect delay",
            format!("{} s within {} and {}", settings.reconnect_s.unwrap_or_default(), normal[0], normal[1]),
        ),
        ("Voltages judged", voltages_judged(design).into()),
        ("Frequency rows", format!("Blocked below {}%", settings.frequency_block_percent)),
        (
            "`cessation`",
            band(settings.cessation_percent, "%").map_or("Always low".into(), |band| format!("High outside {band}")),
        ),
        (
            "Sample timeout",
            settings.sample_timeout_s.map_or("None: if samples stop, only `fault` drops `permit`".into(), timeout),
        ),
    ];
    let profile = settings.profile_at(design.scale.nominal_hz);
    let joined = format!(
        "Trip after {JOINED_TRIP_S} s, if each looks normal. They hold `bypass` low and the reconnect delay back"
    );
    let facts = (facts.into_iter())
        .chain((design.phases() > 1).then_some(("Phases in step with each other", joined)))
        .chain(levels_in_volts(profile, design.settings()).map(|text| ("Levels in volts", text)));
    let warnings: String = design.warnings().iter().map(|warning| format!("Warning: {warning}.\n\n")).collect();
    format!(
        "## Protection

{warnings}The profile is `{}`. {rows}
{}
**A pin that carries `permit` or `bypass` needs a pull-down of 2.2 kΩ or less.** An unconfigured iCE40 pulls every pin
high, all through a flash write, and for ever with a blank flash. `permit_toggle` into a charge pump is also safe against
a pin that is stuck high, and against a stopped clock.

",
        profile.name(),
        Table::new(&["Quantity", "Value"], facts.map(|(name, value)| vec![name.into(), value])).to_markdown(),
    )
}
