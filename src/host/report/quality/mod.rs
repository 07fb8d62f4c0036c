//! The report's sections about the quality meter.

mod itic;
mod spectrum;
mod trends;

use anyhow::Result;

use super::html::{escape, figure, section, table};
use super::{MOST_ROWS, listing, notes};
use crate::host::analysis::summary::Event;
use crate::host::phasor::PHASE_NAMES;
use crate::host::quality::limits::Outcome;
use crate::host::quality::trend::Trends;
use crate::host::quality::{Quality, wording};
use crate::host::render::plot::Chart;

pub const STYLE: &str = include_str!("style.css");

/// A line for the page's header.
pub fn headline(quality: &Quality) -> String {
    let has_failed = quality.limits.iter().any(|limit| limit.result == Some(Outcome::Fail));
    let (class, text) = (if has_failed { " fail" } else { "" }, escape(&wording::headline(quality)));
    format!("<p class=\"quality{class}\"><a href=\"#quality\">Quality</a>: {text}</p>\n")
}

/// The page for what a board's meter has measured.
pub fn survey_page(name: &str, quality: &Quality, trends: &Trends, events: &[Event]) -> Result<String> {
    Ok(format!(
        include_str!("survey.html"),
        style = [include_str!("../style.css"), STYLE].concat(),
        version = env!("CARGO_PKG_VERSION"),
        name = escape(name),
        headline = headline(quality),
        sections = sections(quality, trends, events)?,
    ))
}

pub fn sections(quality: &Quality, trends: &Trends, events: &[Event]) -> Result<String> {
    let mut tiles: String = wording::listings(quality, MOST_ROWS).iter().map(listing).collect();
    tiles.extend(
        wording::no_rapid_changes(quality).map(|line| section("Rapid voltage changes", &format!("<p>{line}</p>\n"))),
    );
    let mut html = format!(
        "<div id=\"quality\">\n{}<div class=\"limits\">{}</div>\n<div class=\"tiles quality-tiles\">\n{tiles}</div>\n",
        notes(quality.notes.clone()),
        limits(quality)
    );
    let used = wording::intervals_used(quality);
    let about =
        format!("Over {used}. The limits are for ten-minute values, so an interval may exceed one that passes.");
    html += &charts("Harmonics", &about, [spectrum::harmonics(quality)])?;
    html += &charts("Interharmonics", "EN 50160 sets them no limit.", [spectrum::interharmonics(quality)])?;
    let left_out = "Flagged values are left out.";
    let about = format!("{left_out} The ten-minute voltage keeps any dip or swell of more than a minute.");
    html += &charts("Trends", &about, trends::levels(quality, trends))?;
    let about = format!("{left_out} Pinst stays high for some seconds after a dip. Only Plt has a limit.");
    html += &charts("Flicker", &about, trends::flicker(quality, trends))?;
    let title = "Dips and swells by depth and duration";
    // A board describes an event only when it has ended.
    let is_open = quality.ends_in_event() && events.iter().all(|event| event.interval.duration_s.is_some());
    let open =
        if is_open { " The last interval was flagged, and an event that had not ended is not drawn." } else { "" };
    html += &match itic::chart(quality, events) {
        Some((chart, about)) => charts(title, &(about + open), [Some(chart)])?,
        None if quality.intervals.flagged > 0 => {
            section(title, "<p>Intervals were flagged, but the end of no event was seen, so none is drawn.</p>\n")
        }
        None => section(title, "<p>There was no dip, swell or interruption.</p>\n"),
    };
    Ok(html + "</div>\n")
}

fn limits(quality: &Quality) -> String {
    let limits = wording::limits(quality, false);
    let rows = table(&limits.table).replace("<td>pass<", "<td class=\"pass\">pass<");
    let about = "The frequency is judged on 10 s values, Plt on two hours and the rest on ten minutes, each on its worst \
                 phase. Flagged values are left out, but the voltage keeps any dip or swell of more than a minute. \
                 gridsense is not a certified instrument.";
    section(limits.title, &(rows.replace("<td>FAIL<", "<td class=\"fail\">FAIL<") + &aside(about)))
}

fn aside(text: &str) -> String {
    format!("<p class=\"aside\">{text}</p>\n")
}

/// Nothing, if there is no chart.
fn charts(title: &str, about: &str, charts: impl IntoIterator<Item = Option<Chart>>) -> Result<String> {
    let figures = charts.into_iter().flatten().map(|chart| figure(title, &chart)).collect::<Result<String>>()?;
    Ok(if figures.is_empty() { figures } else { section(title, &(figures + &aside(about))) })
}

/// A phase's name in a legend, or `alone` if it is the only one.
fn phase_name(quality: &Quality, at: usize, alone: &str) -> String {
    if quality.scope.phases > 1 { format!("Phase {}", PHASE_NAMES[at]) } else { alone.into() }
}
