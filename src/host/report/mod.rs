//! The report: one HTML page that needs no network and runs no script.

mod capture;
mod charts;
mod envelope;
mod html;
mod phasors;
mod quality;

use anyhow::Result;

use crate::Design;
use crate::host::analysis::summary::Findings;
use crate::host::analysis::wording::{self, Listing};
use crate::host::quality::Quality;
use crate::host::quality::trend::Trends;
use crate::host::render::number::{VoltUnit, counted, duration, moment};
pub use capture::Capture;
use capture::CloseUp;
use charts::Charts;
pub use html::escape;
use html::{figure, section, table};
pub use quality::survey_page;

/// Close-ups and the meter get this much. With the limits below, the rest of the page stays under 1.5 MB.
const CLOSE_UP_BYTES: usize = 3_400_000;
const MOST_ROWS: usize = 200;
const MOST_NOTES: usize = 40;
/// A close-up longer than this many cycles also gets a chart of its onset.
const LONG_CLOSE_UP_CYCLES: f64 = 16.0;
/// Events named in one close-up's heading, and faults whose phasors it shows.
const MOST_NAMED_EVENTS: usize = 3;

/// The page for a recording. `facts` are labelled lines about it and the design.
pub fn page(
    name: &str,
    facts: &[(&str, String)],
    design: &Design,
    findings: &Findings,
    capture: Capture,
    metered: Option<(&Quality, &Trends)>,
) -> Result<String> {
    let captured = capture.finish();
    let unit = VoltUnit::of(design.settings().grid.nominal_volts);
    let (outcome, reason) = wording::headline(findings);
    let charts = Charts { design, stretch: &captured.overview };
    let mut overview =
        vec![("Waveform and flags", Some(charts.waveform())), ("RMS", charts.rms()), ("Frequency", charts.frequency())];
    overview.extend(findings.supply().map(|_| ("Unbalance", charts.unbalance())));
    let overview = (overview.iter())
        .map(|(title, chart)| match chart {
            Some(chart) => Ok(section(title, &figure(title, chart)?)),
            None => Ok(section(title, "<p>The core never gave a valid reading.</p>")),
        })
        .collect::<Result<String>>()?;
    let phase_style = findings.supply().map_or("", |_| include_str!("three_phase.css"));
    let quality = metered.map(|(quality, trends)| quality::sections(quality, trends, &findings.events)).transpose()?;
    let quality = quality.unwrap_or_default();
    let close_up_bytes = CLOSE_UP_BYTES.saturating_sub(quality.len());
    Ok(format!(
        include_str!("page.html"),
        style = [include_str!("style.css"), phase_style, metered.map_or("", |_| quality::STYLE)].concat(),
        version = env!("CARGO_PKG_VERSION"),
        name = escape(name),
        outcome = outcome,
        outcome_class = outcome.to_lowercase(),
        reason = escape(&reason),
        quality_headline = metered.map_or_else(String::new, |(quality, _)| quality::headline(quality)),
        notes = notes(wording::status_lines(findings).chain(findings.warnings.clone()).collect()),
        switching = definitions(&wording::switching_lines(findings)),
        readings = table(&wording::readings(findings, unit)),
        listings = wording::listings(findings, unit, MOST_ROWS).iter().map(listing).collect::<String>(),
        overview = overview,
        quality = quality,
        close_ups = close_ups(design, findings, &captured.close_ups, captured.faults, close_up_bytes)?,
        facts = definitions(facts),
    ))
}

fn definitions(lines: &[(&str, String)]) -> String {
    lines.iter().map(|(label, text)| format!("<dt>{label}</dt><dd>{}</dd>\n", escape(text))).collect()
}

fn listing(listing: &Listing) -> String {
    let mut body = table(&listing.table);
    if listing.left_out > 0 {
        body += &format!("<p class=\"aside\">And {} more, which <code>--json</code> lists.</p>\n", listing.left_out);
    }
    section(listing.title, &body)
}

fn notes(mut notes: Vec<String>) -> String {
    if notes.len() > MOST_NOTES {
        let left_out = notes.split_off(MOST_NOTES).len();
        notes.push(format!("and {left_out} more"));
    }
    let items: String = notes.iter().map(|note| format!("<li>{}</li>\n", escape(note))).collect();
    if items.is_empty() { items } else { format!("<ul class=\"notes\">\n{items}</ul>\n") }
}

/// As many as fit, chosen by severity and shown in order of time.
fn close_ups(
    design: &Design,
    findings: &Findings,
    by_severity: &[CloseUp],
    faults: usize,
    most_bytes: usize,
) -> Result<String> {
    let (mut shown, mut bytes) = (Vec::new(), 0);
    for close_up in by_severity {
        let html = close_up_section(design, findings, close_up)?;
        bytes += html.len();
        if bytes > most_bytes {
            break;
        }
        shown.push((close_up.whole.span().start, html));
    }
    shown.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut html = String::new();
    if shown.len() < faults {
        html =
            format!("<p class=\"aside\">Close-ups of the {} most severe of {faults} faults follow.</p>\n", shown.len());
    }
    html.extend(shown.into_iter().map(|(_, section)| section));
    Ok(html)
}

fn close_up_section(design: &Design, findings: &Findings, close_up: &CloseUp) -> Result<String> {
    let (grid, span) = (&design.settings().grid, close_up.whole.span());
    let unit = VoltUnit::of(grid.nominal_volts);
    let events: Vec<_> = findings.events.iter().filter(|event| span.contains(&event.interval.start_s)).collect();
    let mut parts: Vec<_> = (events.iter().take(MOST_NAMED_EVENTS))
        .map(|event| {
            let length = event.interval.duration_s.map_or("still open".into(), |s| format!("for {}", duration(s)));
            let (kind, extreme) = (wording::event_name(event), unit.show_with_share(event.extreme_v));
            format!("{kind} to {extreme} at {}, {length}", moment(event.interval.start_s))
        })
        .collect();
    if events.len() > parts.len() {
        parts.push(counted(events.len() - parts.len(), "more event"));
    }
    if events.is_empty() {
        let verdict = findings.verdicts.iter().find(|verdict| span.contains(&verdict.interval.start_s));
        parts.extend(
            verdict.map(|verdict| {
                format!("{} verdict at {}, with no event", verdict.kind, moment(verdict.interval.start_s))
            }),
        );
    }
    let mut body = figure("The whole fault", &Charts { design, stretch: &close_up.whole }.waveform())?;
    if (span.end - span.start) * grid.nominal_hz > LONG_CLOSE_UP_CYCLES {
        body += "<h3>Its first cycles</h3>\n";
        body += &figure("The fault's first cycles", &Charts { design, stretch: &close_up.onset }.waveform())?;
    }
    let faults = findings.supply().into_iter().flat_map(|supply| &supply.faults);
    let faults = faults.filter(|fault| span.contains(&fault.start_s)).take(MOST_NAMED_EVENTS);
    body.extend(faults.map(|fault| phasors::diagrams(fault, unit)));
    Ok(section(&format!("Close-up: {}", parts.join("; ")), &body))
}
