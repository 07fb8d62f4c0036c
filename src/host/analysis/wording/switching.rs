//! The words for `bypass`, `permit` and `cessation`.

use super::Listing;
use crate::blocks::verdict::BYPASS_HYSTERESIS;
use crate::host::analysis::summary::{Findings, Interval, Permission, PermissionState, Refusals, Switching};
use crate::host::render::number::{counted, duration, moment};
use crate::host::render::table::Table;

/// A labelled line for each of the three outputs.
pub fn switching_lines(findings: &Findings) -> [(&'static str, String); 3] {
    let Switching { bypass, permit, cessation, reconnect_s, .. } = &findings.switching;
    let recording = if findings.segments > 1 { "each part of the recording" } else { "the recording" };
    let delay = format!("the reconnect delay of {reconnect_s} s");
    let cessation = match cessation {
        None => format!("not used by the {} profile", findings.profile),
        Some(Refusals { count: 0, .. }) => "never on".into(),
        Some(refusals) => format!("on {}", how_often(refusals)),
    };
    [
        ("Bypass", permission(bypass, "start-up", recording) + &frequency_cause(findings).unwrap_or_default()),
        ("Permit", permission(permit, &delay, recording)),
        ("Cessation", cessation),
    ]
}

/// `wait` names what the output's first yes has to wait for.
fn permission(permission: &Permission, wait: &str, recording: &str) -> String {
    let Permission { state, first_on_s, refusals, .. } = permission;
    let first_off = refusals.spans.first().map(|span| moment(span.interval.start_s));
    match (first_on_s.map(moment), first_off) {
        (None, None) => format!("not judged: {recording} ends within {wait}"),
        (None, Some(first_off)) => format!("never on; held off from {first_off}"),
        (Some(first_on), None) => format!("on from {first_on}, after {wait}; it never drops"),
        (Some(first_on), Some(_)) => {
            let off = if *state == PermissionState::HeldOff { "held off" } else { "off" };
            format!("first on at {first_on}; {off} {}", how_often(refusals))
        }
    }
}

fn how_often(refusals: &Refusals) -> String {
    let Refusals { count, total_s, spans } = refusals;
    let listed = if spans.len() < *count { format!(" (the first {} are listed)", spans.len()) } else { String::new() };
    let in_all = if *count > 1 { " in all" } else { "" };
    let is_open = spans.len() == *count && spans.last().is_some_and(|span| span.interval.duration_s.is_none());
    let to_the_end = if is_open { ", and still at the end" } else { "" };
    format!("{}, for {}{in_all}{listed}{to_the_end}", counted(*count, "time"), duration(*total_s))
}

/// Nothing else in the findings shows that the frequency kept `bypass` off.
fn frequency_cause(findings: &Findings) -> Option<String> {
    let (Switching { bypass, bypass_hz: [low, high], .. }, read) = (&findings.switching, findings.freq_hz()?);
    let furthest = if low - read.min > read.max - high { read.min } else { read.max };
    // It comes on only further inside than it goes off.
    let is_at_edge = bypass.first_on_s.is_none() && (low..=high).contains(&&furthest);
    let inset = if is_at_edge { BYPASS_HYSTERESIS * (high - low) / 2.0 } else { 0.0 };
    let (low, high) = (low + inset, high - inset);
    (bypass.state != PermissionState::On && !(low..=high).contains(&furthest))
        .then(|| format!("; the frequency reaches {furthest:.2} Hz, outside {low:.2} to {high:.2} Hz"))
}

/// The first output that said no, as the reason for an outcome that has no other.
pub fn refusal(findings: &Findings) -> Option<String> {
    let Switching { bypass, permit, cessation, .. } = &findings.switching;
    let off = |output: &Permission| match (output.first_on_s, output.refusals.count) {
        (_, 0) => None,
        (None, _) => Some("never comes on".into()),
        (Some(_), _) => Some(format!("is off for {}", duration(output.refusals.total_s))),
    };
    let (cause, profile) = (frequency_cause(findings), findings.profile);
    let bypass_off = off(bypass).or_else(|| cause.as_ref().map(|_| "never comes on".into()));
    let ceased = cessation.as_ref().filter(|refusals| refusals.count > 0);
    (bypass_off.map(|off| format!("bypass {off}{}", cause.unwrap_or_default())))
        .or_else(|| ceased.map(|refusals| format!("cessation is on for {}", duration(refusals.total_s))))
        .or_else(|| {
            off(permit).map(|off| format!("permit {off}; the supply is not normal under the {profile} profile"))
        })
}

/// Every span that was kept, in order of time, with at most `most` rows.
pub fn listing(switching: &Switching, most: usize) -> Option<Listing> {
    let outputs = [
        (Some(&switching.bypass.refusals), ["bypass off", "bypass held off"]),
        (Some(&switching.permit.refusals), ["permit off", "permit held off"]),
        (switching.cessation.as_ref(), ["cessation on"; 2]),
    ];
    let mut spans: Vec<_> = (outputs.into_iter())
        .flat_map(|(refusals, names)| {
            let spans = refusals.into_iter().flat_map(|refusals| &refusals.spans);
            spans.map(move |span| (names[usize::from(span.from_start)], span.interval))
        })
        .collect();
    spans.sort_by(|a, b| a.1.start_s.total_cmp(&b.1.start_s));
    // For a switch, "open" would be a state.
    let row = |&(name, interval): &(&str, Interval)| {
        vec![name.into(), moment(interval.start_s), interval.duration_s.map_or("to the end".into(), duration)]
    };
    let rows = spans.iter().take(most).map(row);
    (!spans.is_empty()).then(|| Listing {
        title: "Bypass, permit and cessation",
        table: Table::new(&["Output", "Start", "Duration"], rows),
        left_out: spans.len().saturating_sub(most),
    })
}
