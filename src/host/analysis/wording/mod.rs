//! The findings in words and tables, for the terminal and the report alike.

mod switching;
mod three_phase;

use super::summary::{Condition, Event, Findings, Interval, Measured, Outcome, Spread, Status, Unchecked, Verdict};
use crate::blocks::events::EventKind;
use crate::host::phasor::PHASE_NAMES;
use crate::host::render::number::{VoltUnit, counted, duration, moment};
use crate::host::render::table::Table;
pub use switching::switching_lines;
pub use three_phase::{dip_type, phasor_lines};
use three_phase::{fault_row, phase_list, supply_notes};

/// Unchecked channels that the outcome line names.
const MOST_NAMED_CHANNELS: usize = 5;

/// A list that may have been cut short.
pub struct Listing {
    pub title: &'static str,
    pub table: Table,
    pub left_out: usize,
}

impl Listing {
    pub fn to_text(&self) -> String {
        let more = (self.left_out > 0).then(|| format!("  and {} more, which --json lists\n", self.left_out));
        format!("{}\n{}{}", self.title, self.table.to_text(), more.unwrap_or_default())
    }
}

/// The outcome in a word, and the reason for it, with any live voltages that it does not cover.
pub fn headline(findings: &Findings) -> (&'static str, String) {
    let (outcome, reason) = match findings.outcome {
        Outcome::Healthy => ("Healthy", format!("no sag, swell, event or trip in {}", duration(findings.duration_s))),
        Outcome::Disturbed => ("Disturbed", faults(findings)),
        Outcome::Inconclusive => {
            let reason = findings.status.first().map(|status| describe(status.condition).0.into());
            let reason = reason.or_else(|| switching::refusal(findings));
            ("Inconclusive", reason.unwrap_or_else(|| "too short to judge".into()))
        }
    };
    let checked = if findings.supply().is_some() { "one bus" } else { "one channel" };
    (outcome, reason + &unchecked(&findings.unchecked_channels, checked))
}

fn unchecked(channels: &[Unchecked], checked: &str) -> String {
    // The channels of one bus share their option.
    let is_first_of_run = |&(at, channel): &(usize, &Unchecked)| {
        channels[..at].iter().all(|other| other.check_with != channel.check_with)
    };
    let runs: Vec<_> = channels.iter().enumerate().filter(is_first_of_run).take(MOST_NAMED_CHANNELS + 1).collect();
    let named = runs.iter().take(MOST_NAMED_CHANNELS).map(|(_, Unchecked { number, name, check_with })| {
        let names = channels.iter().filter(|channel| channel.check_with == *check_with).map(|channel| &*channel.name);
        let names = names.collect::<Vec<_>>().join("/");
        if *name == number.to_string() { check_with.clone() } else { format!("{check_with} for {names}") }
    });
    let mut named: Vec<_> = named.collect();
    if runs.len() > named.len() {
        named.push("and so on; --json lists them all".into());
    }
    let others = counted(channels.len(), "other live voltage");
    match channels.len() {
        0 => String::new(),
        count => format!(
            ", on {checked} only. {others} {} not checked: run again with {}",
            if count == 1 { "was" } else { "were" },
            named.join(", ")
        ),
    }
}

fn faults(findings: &Findings) -> String {
    let events = [EventKind::Interruption, EventKind::Dip, EventKind::Swell]
        .map(|kind| (findings.events.iter().filter(|event| event.kind == kind).count(), kind.name()));
    let mut parts: Vec<_> = events.iter().filter(|(count, _)| *count > 0).map(|&(n, noun)| counted(n, noun)).collect();
    let mut dips = findings.events.iter().filter(|event| event.kind != EventKind::Swell);
    if let (Some(Event { kind: EventKind::Dip, dip_type: Some(Some(only)), .. }), None) = (dips.next(), dips.next()) {
        parts[0] += &format!(" of type {}", only.name());
    }
    if parts.is_empty() && !findings.verdicts.is_empty() {
        parts.push(counted(findings.verdicts.len(), "fast verdict"));
        parts.push("no event".into());
    }
    // On a relay's record, a plain "trip" would read as that relay's own.
    let trips = match findings.trips.as_slice() {
        [] => "no trip".into(),
        [trip] => format!("would trip on {} at {}", trip.cause.name(), moment(trip.time_s)),
        trips => format!("would trip {}", counted(trips.len(), "time")),
    };
    parts.push(format!("{trips} under the {} profile", findings.profile));
    parts.join(", ")
}

/// A condition's name and its consequence.
fn describe(condition: Condition) -> (&'static str, &'static str) {
    match condition {
        Condition::NoSignal => ("no signal", "there is no frequency or phase to read"),
        Condition::Stuck => ("the input is stuck or DC", "it counts as no voltage"),
        Condition::Clipped => {
            ("the input is clipped", "amplitudes read low; the setting sampling.full_scale_peaks widens the range")
        }
        Condition::FrequencyOutOfRange => {
            ("the frequency is out of range or unsteady", "the core gives no frequency reading")
        }
    }
}

pub fn status_line(status: &Status) -> String {
    line_with(status, describe(status.condition).1)
}

/// A line for each status, and for what is odd about three phases.
pub fn status_lines(findings: &Findings) -> impl Iterator<Item = String> {
    let lines = findings.status.iter().map(|status| match (status.condition, status.phase) {
        (Condition::Clipped, _) if findings.is_over_range => {
            line_with(status, "amplitudes read low; record with a wider range")
        }
        (Condition::NoSignal, Some(_)) => line_with(status, "it counts as no voltage"),
        _ => status_line(status),
    });
    lines.chain(findings.supply().into_iter().flat_map(supply_notes))
}

fn line_with(status: &Status, consequence: &str) -> String {
    let name = describe(status.condition).0;
    let place = status.phase.map_or_else(String::new, |number| format!(" on phase {}", PHASE_NAMES[number - 1]));
    format!("{name}{place} for {}, first at {}: {consequence}", duration(status.total_s), moment(status.first_s))
}

/// The mean and range of each reading.
pub fn readings(findings: &Findings, unit: VoltUnit) -> Table {
    let row = |name: &str, spread: Option<Spread>, show: &dyn Fn(f64) -> String| {
        let cells = spread.map_or(["never valid", "", ""].map(String::from), |s| [s.mean, s.min, s.max].map(show));
        std::iter::once(name.into()).chain(cells).collect::<Vec<_>>()
    };
    let (volts, hertz, percent) =
        (|volts| unit.show(volts), |hz| format!("{hz:.4} Hz"), |percent| format!("{percent:.2}%"));
    let rows = match &findings.measured {
        Measured::SinglePhase(one) => vec![
            row("True RMS", one.true_rms_v, &volts),
            row("Mean-absolute RMS", one.rms_v, &volts),
            row("Frequency", one.freq_hz, &hertz),
            row("THD+N", one.thd_percent, &percent),
        ],
        Measured::ThreePhase(supply) => {
            let phases = supply.phases.iter().zip(PHASE_NAMES);
            let each = phases.map(|(phase, name)| row(&format!("True RMS, phase {name}"), phase.true_rms_v, &volts));
            let whole = [
                row("Frequency", supply.freq_hz, &hertz),
                row("Unbalance, u2", supply.unbalance_percent, &percent),
                row("Zero sequence, u0", supply.zero_unbalance_percent, &percent),
            ];
            each.chain(whole).collect()
        }
    };
    Table::new(&["Reading", "Mean", "Lowest", "Highest"], rows)
}

fn timed(kind: &str, interval: Interval) -> Vec<String> {
    vec![kind.into(), moment(interval.start_s), interval.duration_s.map_or("still open".into(), duration)]
}

/// An event's kind, with its phases if there are three: `dip on B, C`.
pub fn event_name(event: &Event) -> String {
    let place = event.phases.map_or_else(String::new, |phases| format!(" on {}", phase_list(phases)));
    format!("{}{place}", event.kind.name())
}

/// The same for a verdict's.
fn verdict_name(verdict: &Verdict) -> String {
    let place = verdict.phase.map_or_else(String::new, |number| format!(" on {}", PHASE_NAMES[number - 1]));
    format!("{}{place}", verdict.kind)
}

/// The events, trips, verdicts, faults and refusals that there are, with at most `most` rows of each.
pub fn listings(findings: &Findings, unit: VoltUnit, most: usize) -> Vec<Listing> {
    let events = findings.events.iter().take(most).map(|event| {
        let mut row = timed(&event_name(event), event.interval);
        row.push(unit.show_with_share(event.extreme_v));
        row
    });
    let trips = findings
        .trips
        .iter()
        .take(most)
        .map(|trip| vec![trip.cause.name().into(), moment(trip.time_s), findings.profile.into()]);
    let verdicts = findings.verdicts.iter().take(most).map(|verdict| timed(&verdict_name(verdict), verdict.interval));
    let faults = findings.supply().map_or(&[][..], |supply| &supply.faults);
    let fault_rows = faults.iter().take(most).map(|fault| fault_row(fault, unit));
    [
        (
            "Events (IEC 61000-4-30)",
            findings.events.len(),
            Table::new(&["Kind", "Start", "Duration", "Extreme"], events),
        ),
        ("Would trip", findings.trips.len(), Table::new(&["Cause", "Time", "Profile"], trips)),
        ("Fast verdicts", findings.verdicts.len(), Table::new(&["Kind", "Start", "Duration"], verdicts)),
        ("Faults and dip types", faults.len(), Table::new(&["Start", "A, B, C", "Type"], fault_rows)),
    ]
    .into_iter()
    .filter(|(_, count, _)| *count > 0)
    .map(|(title, count, table)| Listing { title, left_out: count - table.rows.len(), table })
    .chain(switching::listing(&findings.switching, most))
    .collect()
}
