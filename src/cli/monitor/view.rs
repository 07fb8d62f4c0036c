//! Readings for people and for scripts: a live panel on a terminal, and otherwise a line for each.

use std::io::{self, IsTerminal, Write};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use serde::Serialize;

use super::quality_view::{self, Latest};
use crate::host::monitor::quality_log::Entry;
use crate::host::monitor::row::{PHASE_LETTERS, Phase, Row};
use crate::host::quality::records::Record;
use crate::host::render::number::{VoltUnit, duration, moment};

pub const NOT_VALID: &str = "-";

pub enum View {
    /// With the meter's results that go out with the next reading.
    Json(Vec<Entry>),
    Lines,
    Panel(ProgressBar, Box<Latest>),
}

#[derive(Serialize)]
struct Object<'a> {
    #[serde(flatten)]
    row: &'a Row,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    quality: Vec<Entry>,
}

impl View {
    pub fn new(json: bool) -> Self {
        let target = ProgressDrawTarget::stdout();
        if json {
            Self::Json(Vec::new())
        } else if io::stdout().is_terminal() && !target.is_hidden() {
            let style = ProgressStyle::with_template("{msg}").expect("the template is well formed");
            Self::Panel(ProgressBar::with_draw_target(None, target).with_style(style), Box::default())
        } else {
            Self::Lines
        }
    }

    pub fn row(&mut self, row: &Row) -> Result<()> {
        match self {
            Self::Json(waiting) => {
                let object = Object { row, quality: std::mem::take(waiting) };
                writeln!(io::stdout(), "{}", serde_json::to_string(&object)?)?
            }
            Self::Lines => writeln!(io::stdout(), "{}{}", happenings(row), line(row))?,
            Self::Panel(bar, latest) => {
                happenings(row).lines().for_each(|happening| bar.println(happening));
                bar.set_message(panel(row, latest));
            }
        }
        Ok(())
    }

    /// One of the quality meter's.
    pub fn result(&mut self, entry: Entry, nominal_volts: f64) -> Result<()> {
        let line = |record| quality_view::line(record, VoltUnit::of(nominal_volts));
        match (self, &entry.record) {
            (Self::Json(waiting), _) => waiting.push(entry),
            (Self::Lines, record) => writeln!(io::stdout(), "{}", line(record))?,
            (Self::Panel(bar, _), record @ (Record::TenMinutes(_) | Record::RapidChange(_))) => {
                bar.println(line(record))
            }
            (Self::Panel(_, latest), record) => latest.add(record),
        }
        Ok(())
    }

    /// After a restart, they would pass for the new run's.
    pub fn forget_results(&mut self) {
        if let Self::Panel(_, latest) = self {
            **latest = Latest::default();
        }
    }

    /// Ends with a `summary` for people.
    pub fn close(self, summary: &str) {
        let is_for_people = !matches!(self, Self::Json(_));
        drop(self);
        if is_for_people {
            // A pipe that has closed has had its error.
            write!(io::stdout(), "{summary}").ok();
        }
    }

    /// A line on standard error, above the panel.
    pub fn note(&self, text: &str) {
        let print = || writeln!(io::stderr(), "{text}").ok();
        match self {
            Self::Panel(bar, _) => bar.suspend(print),
            _ => print(),
        };
    }

    /// Takes the last readings off the panel, where they would pass for live ones.
    pub fn silence(&self, problem: &str) {
        if let Self::Panel(bar, _) = self {
            bar.set_message("Waiting for the board. Ctrl-C stops.");
        }
        self.note(&format!("warning: {problem}"));
    }
}

impl Drop for View {
    fn drop(&mut self) {
        if let Self::Panel(bar, _) = self {
            bar.abandon();
        }
    }
}

fn volts(row: &Row, value: Option<f64>) -> String {
    value.map_or(NOT_VALID.into(), |volts| VoltUnit::of(row.nominal_v).show(volts))
}

pub fn number(value: Option<f64>, decimals: usize, unit: &str) -> String {
    value.map_or(NOT_VALID.into(), |value| format!("{value:.decimals$} {unit}"))
}

/// One voltage of each phase, in columns.
fn each_phase(row: &Row, value: fn(&Phase) -> Option<f64>) -> String {
    columns(row.phases.iter().map(|phase| volts(row, value(phase))))
}

pub fn columns(cells: impl Iterator<Item = String>) -> String {
    cells.map(|cell| format!("{cell:<13}")).collect::<String>().trim_end().into()
}

/// `text`, and with three phases those of which it is true: `sag (A, C)`.
fn on_phases(row: &Row, text: &str, holds: impl Fn(&Phase) -> bool) -> String {
    let letters = row.phases.iter().zip(PHASE_LETTERS).filter(|(phase, _)| holds(phase));
    with_letters(text, letters.map(|(_, letter)| letter).filter(|_| row.three_phase.is_some()))
}

fn with_letters(text: &str, letters: impl Iterator<Item = char>) -> String {
    let letters: Vec<String> = letters.map(|letter| letter.to_ascii_uppercase().into()).collect();
    if letters.is_empty() { text.into() } else { format!("{text} ({})", letters.join(", ")) }
}

/// It names the phases only if they differ.
fn status(row: &Row) -> String {
    let differ = row.phases.iter().any(|phase| phase.status != row.status);
    on_phases(row, row.status, |phase| differ && phase.status == row.status)
}

/// A line for an event that has ended, and one for a new trip.
fn happenings(row: &Row) -> String {
    let mut text = String::new();
    if let (Some(kind), Some(start_s), Some(duration_s), Some(extreme_v)) =
        (row.event_kind, row.event_start_s, row.event_duration_s, row.event_extreme_v)
    {
        let extreme = VoltUnit::of(row.nominal_v).show_with_share(extreme_v);
        let kind = with_letters(kind, row.event_phases.iter().flat_map(|letters| letters.chars()));
        text += &format!("{kind} at {} for {}, to {extreme}\n", moment(start_s), duration(duration_s));
    }
    if let Some(cause) = row.trip_cause.filter(|_| row.new_trip) {
        text += &format!("trip at {}: {cause}\n", moment(row.time_s));
    }
    text
}

/// `trip` is what stands for that flag.
fn raised_flags(row: &Row, trip: &str) -> String {
    let (sag, swell) = (on_phases(row, "sag", |phase| phase.sag), on_phases(row, "swell", |phase| phase.swell));
    let flags =
        [(row.sag, &*sag), (row.swell, &swell), (row.trip, trip), (row.bypass, "bypass"), (row.permit, "permit")];
    flags.iter().filter(|(raised, _)| *raised).map(|(_, name)| *name).collect::<Vec<_>>().join(" ")
}

fn line(row: &Row) -> String {
    let rms: String = row.phases.iter().map(|phase| format!(" {:>11}", volts(row, phase.true_rms_v))).collect();
    let (time, frequency) = (moment(row.time_s), number(row.freq_hz, 3, "Hz"));
    let unbalance =
        row.three_phase.as_ref().map(|three| format!("  u2 {:>7}", number(three.unbalance_percent, 2, "%")));
    let (unbalance, flags) = (unbalance.unwrap_or_default(), raised_flags(row, "trip"));
    format!("{time:>12}{rms} {frequency:>10}{unbalance}  {} {flags}", status(row)).trim_end().into()
}

fn panel(row: &Row, latest: &Latest) -> String {
    let advice = match row.status {
        "converter-fault" => ": check the converter's wiring, its supply and `board.adc`",
        "no-signal" | "stuck" => ": check the transformer and `board.adc_channel`",
        "lost-phase" => ": check its fuse, its transformer and its wiring",
        "clipped" => ": the input is beyond full scale",
        _ => "",
    };
    let trip = row.trip_cause.map_or("trip".into(), |cause| format!("trip ({cause})"));
    let (lost, reports, captures) = (row.lost_frames, row.dropped_reports, row.dropped_captures);
    let mut lines = vec![
        ("Source", format!("{}, for {} at {} Hz", row.source, volts(row, Some(row.nominal_v)), row.nominal_hz)),
        ("Running", format!("{:.1} s", row.time_s)),
        ("Status", format!("{}{advice}", status(row))),
    ];
    lines.extend(row.three_phase.as_ref().map(|three| {
        let names = if three.line_to_line { ["A to B", "B to C", "C to A"] } else { ["A", "B", "C"] };
        ("Phase", columns(names.into_iter().map(String::from)))
    }));
    lines.extend([
        ("True RMS", each_phase(row, |phase| phase.true_rms_v)),
        ("Mean-abs RMS", each_phase(row, |phase| phase.rms_v)),
        ("Peak", each_phase(row, |phase| phase.peak_v)),
        ("Frequency", number(row.freq_hz, 3, "Hz")),
    ]);
    lines.extend(match &row.three_phase {
        None => [("ROCOF", number(row.rocof_hz_per_s, 2, "Hz/s")), ("THD+N", number(row.thd_percent, 2, "%"))],
        Some(three) => {
            let [u2, u0] = [three.unbalance_percent, three.zero_unbalance_percent].map(|value| number(value, 2, "%"));
            [
                ("Unbalance", format!("u2 {u2}, u0 {u0}")),
                ("Rotation", three.rotation.unwrap_or(NOT_VALID).to_uppercase()),
            ]
        }
    });
    let quality = latest.lines(VoltUnit::of(row.nominal_v));
    lines.extend(quality.iter().map(|(name, value)| (&**name, value.clone())));
    lines.extend([
        ("Flags", raised_flags(row, &trip)),
        ("Missing", format!("{lost} frames lost; {reports} reports and {captures} captures dropped")),
    ]);
    lines.iter().map(|(name, value)| format!("{name:<14}{value}")).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_panel_puts_the_cause_beside_the_trip() {
        let row =
            Row { nominal_v: 230.0, trip: true, trip_cause: Some("overfrequency"), bypass: true, ..Row::default() };
        assert!(
            panel(&row, &Latest::default()).contains("trip (overfrequency) bypass\n"),
            "{}",
            panel(&row, &Latest::default())
        );
    }

    #[test]
    fn the_panel_has_a_column_for_each_phase_and_names_the_one_at_fault() {
        let healthy = Phase { status: "ok", true_rms_v: Some(231.0), ..Phase::default() };
        let lost = Phase { status: "lost-phase", true_rms_v: Some(40.0), sag: true, ..Phase::default() };
        let phases = vec![healthy.clone(), lost, healthy];
        let panel = panel(
            &Row { nominal_v: 230.0, status: "lost-phase", sag: true, phases, ..Row::blank(true) },
            &Latest::default(),
        );
        let columns = "Phase         A            B            C\nTrue RMS      231.00 V     40.00 V      231.00 V\n";
        assert!([columns, "lost-phase (B): check", "sag (B)\n"].iter().all(|text| panel.contains(text)), "{panel}");
    }
}
