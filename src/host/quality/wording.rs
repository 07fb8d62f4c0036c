//! The meter's results in words and tables, for the terminal and the report alike.

use super::limits::{self, Judgement, Outcome, Quantity, Reason};
use super::notes::RAPID_CHANGE_S;
use super::records::Severity;
use super::statistics::Gauge;
use super::{PhaseStatistics, Quality, Scope};
use crate::host::analysis::summary::Spread;
use crate::host::analysis::wording::Listing;
use crate::host::phasor::PHASE_NAMES;
use crate::host::render::number::{VoltUnit, counted, duration, moment, rounded};
use crate::host::render::table::Table;

/// Failed limits that the headline names, and harmonics that a table shows unless more are over their limits.
const MOST_NAMED: usize = 5;

/// `a, b and c`.
pub(super) fn listed(items: &[impl AsRef<str>]) -> String {
    match &items.iter().map(AsRef::as_ref).collect::<Vec<_>>()[..] {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        items => items.concat(),
    }
}

/// A length of time that may be days. It is rounded down, so that it never looks long enough when it is not.
pub(super) fn length(seconds: f64) -> String {
    let units =
        [(2.0 * 86_400.0, 86_400.0, "days"), (7_200.0, 3_600.0, "hours"), (600.0, 60.0, "minutes"), (1.0, 1.0, "s")];
    let (_, unit_s, name) = units.into_iter().find(|(from_s, ..)| seconds >= *from_s).unwrap_or((0.0, 1e-3, "ms"));
    format!("{} {name}", (10.0 * seconds / unit_s + 1e-6).floor() / 10.0)
}

fn name(quantity: Quantity) -> String {
    match quantity {
        Quantity::Frequency => "Frequency".into(),
        Quantity::Voltage => "Voltage".into(),
        Quantity::Plt => "Flicker, Plt".into(),
        Quantity::Unbalance => "Unbalance, u2".into(),
        Quantity::Thd => "THD".into(),
        Quantity::Harmonic(order) => format!("Harmonic {order}"),
    }
}

pub fn headline(quality: &Quality) -> String {
    let with = |result| quality.limits.iter().filter(move |limit| limit.result == result);
    let (passed, unjudged) = (with(Some(Outcome::Pass)).count(), with(None).count());
    let mut failed: Vec<&str> = with(Some(Outcome::Fail)).map(|limit| &*limit.name).collect();
    let (all, failures, time) = (quality.limits.len(), failed.len(), length(quality.measured_s()));
    if failures > MOST_NAMED {
        failed.splice(MOST_NAMED.., ["others"]);
    }
    let counts = [
        (failures, format!("failed ({})", listed(&failed))),
        (passed, format!("passed ({})", left_out_of_passes(quality))),
        (unjudged, "could not be judged".into()),
    ];
    let counts = counts.iter().filter(|(count, _)| *count > 0).map(|(count, what)| format!("{count} {what}"));
    let standard = quality.standard.name();
    let judged = match unjudged == all {
        true => format!("no {standard} limit could be judged in {time}"),
        false => format!("of {all} {standard} limits over {time}, {}", listed(&counts.collect::<Vec<_>>())),
    };
    let corrected = quality.filters.described().map(|_| "harmonics are corrected for the settings' filters".into());
    let clauses = [Some(judged), lasting_events(quality), unjudged_excesses(quality), corrected];
    clauses.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

/// Rounded up, so that something never looks like nothing.
fn share_left_out(limit: &Judgement) -> String {
    format!("{}%", (limit.left_out_percent * 10.0 - 0.01).ceil().max(1.0) / 10.0)
}

fn left_out_of_passes(quality: &Quality) -> String {
    let passes = quality.limits.iter().filter(|limit| limit.result == Some(Outcome::Pass) && limit.left_out_s > 0.0);
    let most = passes.max_by(|a, b| a.left_out_s.total_cmp(&b.left_out_s));
    most.map_or("nothing left out".into(), |limit| format!("up to {} of the time left out", share_left_out(limit)))
}

/// They may be too short to fail a ten-minute value, or the recording may be too short to have one.
fn lasting_events(quality: &Quality) -> Option<String> {
    let (events, nominal_volts) = (&quality.lasting_events, quality.scope.nominal_volts);
    let extremes = events.iter().flat_map(|event| [event.lowest_v, event.highest_v]);
    let furthest = extremes.max_by(|a, b| (a - nominal_volts).abs().total_cmp(&(b - nominal_volts).abs()))?;
    let time = length(events.iter().map(|event| event.duration_s).sum());
    let furthest = VoltUnit::of(nominal_volts).show_with_share(furthest);
    Some(format!("{time} of lasting over- or undervoltage, reaching {furthest}"))
}

/// What a recording that is too short for a verdict still shows.
fn unjudged_excesses(quality: &Quality) -> Option<String> {
    let is_over = |limit: &&Judgement| {
        let spread = match limit.quantity {
            Quantity::Thd => worst_phase(quality, |phase| phase.thd_percent).map(|(_, spread)| spread),
            Quantity::Harmonic(order) => harmonic(quality, order).map(|(_, spread)| spread),
            Quantity::Unbalance => quality.intervals.unbalance_percent.spread(),
            _ => None,
        };
        limit.result.is_none() && spread.is_some_and(|spread| spread.mean > limit.high)
    };
    let mut over: Vec<&str> = quality.limits.iter().filter(is_over).map(|limit| &*limit.name).collect();
    if over.len() > MOST_NAMED {
        over.splice(MOST_NAMED.., ["others"]);
    }
    (!over.is_empty()).then(|| format!("the intervals' mean is over the limit for {}", listed(&over)))
}

/// The phase with the highest mean of a figure.
fn worst_phase(quality: &Quality, figure: impl Fn(&PhaseStatistics) -> Gauge) -> Option<(usize, Spread)> {
    let phases = quality.intervals.phases.iter().filter_map(|phase| Some((phase.phase, figure(phase).spread()?)));
    phases.max_by(|a, b| a.1.mean.total_cmp(&b.1.mean))
}

fn harmonic(quality: &Quality, order: usize) -> Option<(usize, Spread)> {
    worst_phase(quality, |phase| phase.harmonics_percent[order - 1])
}

fn on_phase(quality: &Quality, text: &str, phase: usize) -> String {
    if quality.scope.phases > 1 { format!("{text}, phase {}", PHASE_NAMES[phase - 1]) } else { text.into() }
}

fn percent(value: f64) -> String {
    format!("{value:.2}%")
}

fn hertz(value: f64) -> String {
    format!("{value:.4} Hz")
}

fn flicker(value: f64) -> String {
    format!("{value:.3}")
}

/// The mean and range of each figure that there is, without the flagged values.
fn readings(quality: &Quality) -> Listing {
    let (unit, intervals, mut rows) = (VoltUnit::of(quality.scope.nominal_volts), &quality.intervals, Vec::new());
    let mut add = |name: String, gauge: Gauge, show: &dyn Fn(f64) -> String| {
        rows.extend(gauge.spread().map(|s| [name].into_iter().chain([s.mean, s.min, s.max].map(show)).collect()));
    };
    let (cycles, volts) = (quality.scope.cycles(), |volts| unit.show(volts));
    let lamp = quality.lamp_volts.map_or_else(String::new, |volts| format!(" ({volts} V lamp)"));
    for phase in &intervals.phases {
        add(on_phase(quality, &format!("RMS over {cycles} cycles"), phase.phase), phase.rms_v, &volts);
    }
    for phase in &intervals.phases {
        add(on_phase(quality, "THD", phase.phase), phase.thd_percent, &percent);
    }
    add("Unbalance, u2".into(), intervals.unbalance_percent, &percent);
    for phase in &intervals.phases {
        let name = format!("Signalling at {} Hz", quality.signalling_hz.unwrap_or_default());
        add(on_phase(quality, &name, phase.phase), phase.signalling_v, &volts);
    }
    let frequencies = quality.frequency_10s.iter().filter(|ten| !ten.when.flagged).filter_map(|ten| ten.hz);
    add("Frequency over 10 s".into(), Gauge::of(frequencies), &hertz);
    for phase in &intervals.phases {
        add(on_phase(quality, &format!("Pinst{lamp}"), phase.phase), phase.pinst, &flicker);
    }
    for (name, values) in [("Pst", &quality.pst), ("Plt", &quality.plt)] {
        for phase in 1..=quality.scope.phases {
            let own = values.iter().filter(|value: &&Severity| value.phase == phase && !value.when.flagged);
            add(on_phase(quality, name, phase), Gauge::of(own.map(|severity| severity.value)), &flicker);
        }
    }
    Listing {
        title: "Voltage quality",
        table: Table::new(&["Reading", "Mean", "Lowest", "Highest"], rows),
        left_out: 0,
    }
}

/// Those whose mean is the largest share of their limit.
fn harmonics(quality: &Quality) -> Listing {
    let each = |order| Some((order, harmonic(quality, order)?, quality.standard.harmonic_percent(order)?));
    let mut all: Vec<_> = (2..=limits::LIMITED_ORDERS).filter_map(each).collect();
    let share = |(_, (_, spread), limit): &(usize, (usize, Spread), f64)| spread.mean / limit;
    all.sort_by(|a, b| share(b).total_cmp(&share(a)));
    all.truncate(all.iter().filter(|harmonic| share(harmonic) > 1.0).count().max(MOST_NAMED));
    let rows = all.into_iter().map(|(order, (phase, spread), limit)| {
        vec![
            on_phase(quality, &order.to_string(), phase),
            percent(spread.mean),
            percent(spread.max),
            format!("{limit}%"),
        ]
    });
    let table = Table::new(&["Order", "Mean", "Highest", "Limit"], rows);
    Listing { title: "Harmonics nearest to their limits, or over them", table, left_out: 0 }
}

fn ten_minutes(quality: &Quality, most: usize) -> Listing {
    let unit = VoltUnit::of(quality.scope.nominal_volts);
    let cells = |values: Vec<String>| if values.is_empty() { "-".into() } else { values.join(", ") };
    let rows = quality.ten_minutes.iter().take(most).map(|spectrum| {
        let (when, phases) = (spectrum.when, &spectrum.phases);
        let pst = quality.pst.iter().filter(|pst| (pst.when.end_s() - when.end_s()).abs() < 1.0);
        let is_flagged = when.flagged || pst.clone().any(|pst| pst.when.flagged);
        vec![
            format!("{:.0} s{}", when.start_s, if is_flagged { ", flagged" } else { "" }),
            cells(phases.iter().map(|phase| unit.show(phase.rms_v)).collect()),
            cells(phases.iter().filter_map(|phase| phase.thd_percent).map(percent).collect()),
            cells(pst.map(|pst| flicker(pst.value)).collect()),
        ]
    });
    let table = Table::new(&["Start", "RMS", "THD", "Pst"], rows);
    Listing { title: "Ten-minute values", left_out: quality.ten_minutes.len() - table.rows.len(), table }
}

fn rapid_changes(quality: &Quality, most: usize) -> Listing {
    let unit = VoltUnit::of(quality.scope.nominal_volts);
    let rows = quality.rapid_changes.iter().take(most).map(|change| {
        let [largest, settled] = [change.largest_v, change.settled_v].map(|volts| unit.show_with_share(volts));
        vec![moment(change.start_s), duration(change.duration_s), largest, settled]
    });
    let table = Table::new(&["Start", "Duration", "Largest change", "Lasting change"], rows);
    Listing { title: "Rapid voltage changes", left_out: quality.rapid_changes.len() - table.rows.len(), table }
}

/// The tables that have any rows, with at most `most` in those that grow with time.
pub fn listings(quality: &Quality, most: usize) -> Vec<Listing> {
    let all = [readings(quality), harmonics(quality), ten_minutes(quality, most), rapid_changes(quality, most)];
    all.into_iter().filter(|listing| !listing.table.rows.is_empty()).collect()
}

/// That there were none, if there could have been.
pub fn no_rapid_changes(quality: &Quality) -> Option<&'static str> {
    let were_sought = quality.longest_part_s() >= RAPID_CHANGE_S && quality.intervals.used() > 0;
    (were_sought && quality.rapid_changes.is_empty()).then_some("No rapid voltage change was found.")
}

fn result(limit: &Judgement) -> &'static str {
    match (limit.result, limit.reason) {
        (Some(Outcome::Pass), _) => "pass",
        (Some(Outcome::Fail), _) => "FAIL",
        (_, Some(Reason::TooSlow)) => "not judged: sampled too slowly",
        (_, Some(Reason::AllFlagged)) => "not judged: all flagged",
        (_, Some(Reason::UnknownValues)) => "not judged: unknown values",
        (_, Some(Reason::TooLittle)) => "not judged: nearly all left out",
        (_, Some(Reason::NoNominal)) => "not judged: no nominal given",
        _ => "not judged: too short",
    }
}

fn left_out(limit: &Judgement) -> String {
    match limit.reason {
        Some(Reason::TooSlow | Reason::TooShort | Reason::NoNominal) => String::new(),
        _ if limit.left_out_s == 0.0 => "nothing".into(),
        _ => format!("{} ({})", length((100.0 * limit.left_out_s).round() / 100.0), share_left_out(limit)),
    }
}

fn limit_row(limit: &Judgement, scope: &Scope) -> Vec<String> {
    let unit = VoltUnit::of(scope.nominal_volts);
    let (scale, symbol, worst) = match limit.quantity {
        Quantity::Frequency => (1.0, " Hz".into(), limit.worst.map(hertz)),
        Quantity::Voltage => (unit.volts, format!(" {}", unit.name), limit.worst.map(|volts| unit.show(volts))),
        Quantity::Plt => (1.0, String::new(), limit.worst.map(flicker)),
        _ => (1.0, "%".into(), limit.worst.map(percent)),
    };
    let low = limit.low.map_or("up".into(), |low| rounded(low / scale, 4).to_string());
    let range = format!("{low} to {}{symbol}", rounded(limit.high / scale, 4));
    let percent_off = |volts: f64| (100.0 * unit.share(volts) - 100.0).round();
    let range = match limit.low.filter(|_| limit.quantity == Quantity::Voltage && !scope.is_nominal_declared) {
        Some(low) => format!("{} to +{}%", percent_off(low), percent_off(limit.high)),
        None => range,
    };
    // Rounded down, so that a fail never shows the share that passes.
    let within = |within: f64| format!("{}% of {}", (within * 10.0 + 1e-9).floor() / 10.0, limit.values);
    vec![
        name(limit.quantity),
        range,
        format!("{}%", limit.required_percent),
        limit.within_percent.map(within).unwrap_or_default(),
        worst.unwrap_or_default(),
        left_out(limit),
        result(limit).into(),
    ]
}

/// A row for each limit. Neighbouring harmonics share one if they are not judged, or if `is_brief` and they pass.
pub fn limits(quality: &Quality, is_brief: bool) -> Listing {
    let is_shared = |limit: &Judgement| {
        matches!(limit.quantity, Quantity::Harmonic(_)) && limit.result.is_none_or(|is| is_brief && is == Outcome::Pass)
    };
    let is_alike = |a: &Judgement, b: &Judgement| result(a) == result(b) && left_out(a) == left_out(b);
    let runs = quality.limits.chunk_by(|a, b| is_shared(a) && is_shared(b) && is_alike(a, b));
    let rows = runs.map(|run| {
        let within = |limit: &&Judgement| limit.within_percent.unwrap_or_default();
        let least = run.iter().min_by(|a, b| within(a).total_cmp(&within(b)));
        let mut row = limit_row(least.unwrap_or(&run[0]), &quality.scope);
        if let (Quantity::Harmonic(first), 2..) = (run[0].quantity, run.len()) {
            row[0] = format!("Harmonics {first} to {}", first + run.len() - 1);
            (row[1], row[4]) = ("each its own".into(), String::new());
        }
        row
    });
    let table = Table::new(&["Quantity", "Limit", "Needed", "Values within", "Worst", "Time left out", "Result"], rows);
    Listing { title: quality.standard.title(), table, left_out: 0 }
}

/// For a terminal: all but the headline.
pub fn text(quality: &Quality, most_rows: usize) -> String {
    let mut text: String =
        listings(quality, most_rows).iter().map(|listing| format!("\n{}", listing.to_text())).collect();
    text.extend(no_rapid_changes(quality).map(|line| format!("\n{line}\n")));
    if !quality.frequency_10s.is_empty() || !quality.ten_minutes.is_empty() {
        text += &format!("\n{}", limits(quality, true).to_text());
    }
    text.extend((!quality.notes.is_empty()).then_some('\n'));
    text.extend(quality.notes.iter().map(|note| format!("Note: {note}\n")));
    text
}

/// `3 of 50 intervals`.
pub fn intervals_used(quality: &Quality) -> String {
    let (used, all) = (quality.intervals.used(), counted(quality.intervals.count as usize, "interval"));
    if used == quality.intervals.count { all } else { format!("{used} of {all}") }
}
