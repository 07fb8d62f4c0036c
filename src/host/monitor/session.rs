//! Follows one board through its frames: readings, events, captures, and whatever went missing.

use anyhow::{Context, Result};

use super::capture::Capture;
use super::parts::Parts;
use super::row::Row;
use super::supply::{Event, Supply};
use crate::blocks::events::EventKind;
use crate::blocks::quality::Measurement;
use crate::host::render::number::counted;
use crate::image::telemetry::protocol::{
    BLOCK_KIND, Description, Frame, REPORT_KIND, RESULTS_KIND, Report, ResultReader, THREE_PHASE_PARTS, Version,
};

/// A sample count that falls is a wrap if it moved on by less than this, and a restart otherwise.
const LONGEST_ABSENCE: u32 = 1 << 26;

#[derive(Debug)]
pub enum Update {
    Row(Box<Row>),
    Capture(Capture),
    Warning(String),
}

#[derive(Default)]
pub struct Session {
    next_sequence: Option<u16>,
    /// Frames that are missing, unless the report whose parts are arriving shows a restart.
    missing: u64,
    parts: Parts,
    /// The newest report, and its sample's number.
    last: Option<(Report<Supply>, i64)>,
    /// For each of the supply's events, the start of the last that ended.
    last_events: [Option<u32>; 2],
    capture: Option<Capture>,
    updates: Vec<Update>,
    lost_frames: u64,
    dropped_reports: u64,
    dropped_captures: u64,
    results: Option<ResultReader>,
    /// The result of the quality meter that the last frame completed.
    pub measurement: Option<(Description, Measurement)>,
    /// How often the board has restarted.
    pub restarts: u64,
}

impl Session {
    /// What `frame` adds. A version that this release cannot read is an error.
    pub fn take(&mut self, frame: &Frame) -> Result<Vec<Update>> {
        let version = Version::of(frame).with_context(|| {
            format!(
                "the board speaks protocol {} and this gridsense speaks 1 and 2; \
                 flash an image from this release, or use the release that built the image",
                frame.version
            )
        })?;
        self.measurement = None;
        let expected = self.next_sequence.replace(frame.sequence.wrapping_add(1));
        let gap = expected.map_or(0, |expected| frame.sequence.wrapping_sub(expected));
        // Only the first gap waits for a whole report, since a line that bad may never bring one.
        let may_wait = self.missing == 0 || gap == 0;
        self.missing += u64::from(gap);
        match (version, frame.kind, usize::from(frame.part)) {
            (Version::SinglePhase, REPORT_KIND, 0) => self.take_report(Report::of(frame)),
            (Version::ThreePhase, REPORT_KIND, ..THREE_PHASE_PARTS) => match self.parts.take(frame) {
                Some(parts) => self.take_report(Report::of_parts(&parts)),
                None if may_wait => {}
                None => self.count_missing(),
            },
            (Version::SinglePhase, BLOCK_KIND, 0) | (Version::ThreePhase, BLOCK_KIND, ..3) => {
                self.take_block(version, frame)
            }
            (_, RESULTS_KIND, 0) => self.take_results(frame),
            (Version::SinglePhase, ..) => self.skip_nonsense(),
            // A later release may add kinds and parts to version 2.
            (Version::ThreePhase, ..) => self.count_missing(),
        }
        Ok(std::mem::take(&mut self.updates))
    }

    /// The capture in progress, for when no more of it will come.
    pub fn unfinished_capture(&mut self) -> Option<Capture> {
        self.capture.take().filter(|capture| capture.length() > 0)
    }

    fn close_capture(&mut self) {
        let capture = self.unfinished_capture();
        self.updates.extend(capture.map(Update::Capture));
    }

    fn count_missing(&mut self) {
        let lost = std::mem::take(&mut self.missing);
        if lost > 0 {
            self.lost_frames += lost;
            self.updates.push(Update::Warning(format!("lost {} on the serial line", counted(lost as usize, "frame"))));
        }
    }

    fn skip_nonsense(&mut self) {
        self.count_missing();
        self.updates.push(Update::Warning("skipped a frame that makes no sense".into()));
    }

    fn restarted(&self, report: &Report<Supply>) -> bool {
        self.last.as_ref().is_some_and(|(last, _)| {
            let (before, now) = (last.readings.whole.sample_count, report.readings.whole.sample_count);
            last.description != report.description
                || now <= before && !(1..LONGEST_ABSENCE).contains(&now.wrapping_sub(before))
        })
    }

    fn take_report(&mut self, report: Option<Report<Supply>>) {
        let Some(report) = report else { return self.skip_nonsense() };
        if self.restarted(&report) {
            self.close_capture();
            self.updates.push(Update::Warning("the board restarted".into()));
            (self.missing, self.last, self.last_events) = (0, None, [None; 2]);
            (self.results, self.restarts) = (None, self.restarts + 1);
        }
        self.count_missing();
        let readings = &report.readings.whole;
        let last = self.last.take();
        let sample = match &last {
            Some((last, sample)) => {
                sample + i64::from(readings.sample_count.wrapping_sub(last.readings.whole.sample_count))
            }
            None => i64::from(readings.sample_count) - 1,
        };
        let last = last.map(|(report, _)| report);
        self.count_drops(&report, last.as_ref());
        if !report.recording {
            self.close_capture();
        }
        if report.triggered {
            self.capture.get_or_insert_with(|| Capture::new(report.description, sample)).triggers.push(sample);
        }

        let row = Row {
            lost_frames: self.lost_frames,
            dropped_reports: self.dropped_reports,
            dropped_captures: self.dropped_captures,
            ..Row::new(&report, sample)
        };
        // Every report repeats the trip and the last event, so a lost frame delays them but does not lose them.
        let new_trip =
            report.trip_started || readings.trip && last.as_ref().is_some_and(|last| !last.readings.whole.trip);
        let events = report.readings.events.iter().enumerate();
        let news = events.filter(|(index, event)| self.is_news(*index, event, last.is_some()));
        // A dip and a swell that end together get a row each.
        let mut rows: Vec<_> = news.map(|(_, event)| row.with_event(event, &report, sample)).collect();
        if rows.is_empty() {
            rows.push(row);
        }
        rows[0].new_trip = new_trip;
        self.updates.extend(rows.into_iter().map(|row| Update::Row(Box::new(row))));
        self.last = Some((report, sample));
    }

    /// Whether `event` has ended and has not been told. Unless `followed`, one that ended earlier is from before the session.
    fn is_news(&mut self, index: usize, event: &Event, followed: bool) -> bool {
        if !event.ended && (event.active || event.kind == EventKind::None) {
            return false;
        }
        let unseen = self.last_events[index].replace(event.start) != Some(event.start);
        event.ended || unseen && followed
    }

    fn count_drops(&mut self, report: &Report<Supply>, last: Option<&Report<Supply>>) {
        let before = last.map_or((0, 0), |last| (last.dropped_reports, last.dropped_captures));
        for (total, new, what) in [
            (&mut self.dropped_reports, report.dropped_reports.wrapping_sub(before.0), "report"),
            (&mut self.dropped_captures, report.dropped_captures.wrapping_sub(before.1), "capture"),
        ] {
            if new > 0 {
                *total += u64::from(new);
                let count = counted(new.into(), what);
                self.updates
                    .push(Update::Warning(format!("the board had no time to send {count}; raise `board.baud`")));
            }
        }
    }

    fn take_results(&mut self, frame: &Frame) {
        self.count_missing();
        // Without a report there is no scale to give them.
        let Some((Report { description, .. }, _)) = self.last else { return };
        let reader = self.results.get_or_insert_with(|| ResultReader::new(&description));
        let dropped = reader.dropped_frames;
        self.measurement = reader.take(frame).map(|measurement| (description, measurement));
        if reader.dropped_frames > dropped {
            let count = counted((reader.dropped_frames - dropped) as usize, "frame");
            let warning = format!("the board had no time to send {count} of its meter's results; raise `board.baud`");
            self.updates.push(Update::Warning(warning));
        }
    }

    fn take_block(&mut self, version: Version, frame: &Frame) {
        self.count_missing();
        // Without a report there is no scale to give the samples.
        let Some((Report { description, .. }, sample)) = self.last else { return };
        if description.version() != version {
            return;
        }
        let phase = usize::from(frame.part);
        let position = sample + i64::from(frame.detail.wrapping_sub(sample as u16) as i16);
        if self.capture.as_ref().is_some_and(|capture| !capture.continues_at(phase, position)) {
            self.close_capture();
        }
        self.capture.get_or_insert_with(|| Capture::new(description, sample)).add(phase, position, &frame.payload);
    }
}
