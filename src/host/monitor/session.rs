//! Follows one board through its frames: readings, events, captures, and whatever went missing.

use anyhow::{Result, ensure};

use super::capture::Capture;
use super::row::Row;
use crate::blocks::events::EventKind;
use crate::host::render::number::counted;
use crate::image::telemetry::protocol::{BLOCK_KIND, Frame, REPORT_KIND, Report, Version};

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
    /// The newest report, and its sample's number.
    last: Option<(Report, i64)>,
    /// The `event_start` of the last event that ended.
    last_event: Option<u32>,
    capture: Option<Capture>,
    updates: Vec<Update>,
    lost_frames: u64,
    dropped_reports: u64,
    dropped_captures: u64,
}

impl Session {
    /// What `frame` adds. A version that this release cannot read is an error.
    pub fn take(&mut self, frame: &Frame) -> Result<Vec<Update>> {
        const VERSION: u8 = Version::SinglePhase as u8;
        ensure!(
            frame.version == VERSION,
            "the board speaks protocol {} and this gridsense speaks {VERSION}; \
             flash an image from this release, or use the release that built the image",
            frame.version
        );
        let report = (frame.kind == REPORT_KIND).then(|| Report::of(frame)).flatten();
        if report.as_ref().is_some_and(|report| self.restarted(report)) {
            self.close_capture();
            self.updates.push(Update::Warning("the board restarted".into()));
            (self.next_sequence, self.last, self.last_event) = (None, None, None);
        }
        let expected = self.next_sequence.replace(frame.sequence.wrapping_add(1));
        let lost = expected.map_or(0, |expected| frame.sequence.wrapping_sub(expected));
        if lost > 0 {
            self.lost_frames += u64::from(lost);
            self.updates.push(Update::Warning(format!("lost {} on the serial line", counted(lost.into(), "frame"))));
        }
        match report {
            Some(report) => self.take_report(report),
            None if frame.kind == BLOCK_KIND => self.take_block(frame),
            None => self.updates.push(Update::Warning("skipped a frame that makes no sense".into())),
        }
        Ok(std::mem::take(&mut self.updates))
    }

    /// The capture in progress, for when no more of it will come.
    pub fn unfinished_capture(&mut self) -> Option<Capture> {
        self.capture.take().filter(|capture| !capture.samples.is_empty())
    }

    fn close_capture(&mut self) {
        let capture = self.unfinished_capture();
        self.updates.extend(capture.map(Update::Capture));
    }

    fn restarted(&self, report: &Report) -> bool {
        self.last.as_ref().is_some_and(|(last, _)| {
            let (before, now) = (last.readings.sample_count, report.readings.sample_count);
            last.description != report.description
                || now <= before && !(1..LONGEST_ABSENCE).contains(&now.wrapping_sub(before))
        })
    }

    fn take_report(&mut self, report: Report) {
        let readings = &report.readings;
        let last = self.last.take();
        let sample = match &last {
            Some((last, sample)) => sample + i64::from(readings.sample_count.wrapping_sub(last.readings.sample_count)),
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

        let mut row = Row {
            lost_frames: self.lost_frames,
            dropped_reports: self.dropped_reports,
            dropped_captures: self.dropped_captures,
            ..Row::new(&report, sample)
        };
        // Every report repeats the trip and the last event, so a lost frame delays them but does not lose them.
        row.new_trip = report.trip_started || readings.trip && last.as_ref().is_some_and(|last| !last.readings.trip);
        if readings.event_ended || !readings.event_active && readings.event_kind != EventKind::None {
            let unseen = self.last_event.replace(readings.event_start) != Some(readings.event_start);
            if readings.event_ended || unseen && last.is_some() {
                row.add_event(&report, sample);
            }
        }
        self.updates.push(Update::Row(Box::new(row)));
        self.last = Some((report, sample));
    }

    fn count_drops(&mut self, report: &Report, last: Option<&Report>) {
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

    fn take_block(&mut self, frame: &Frame) {
        // Without a report there is no scale to give the samples.
        let Some((Report { description, .. }, sample)) = self.last else { return };
        let position = sample + i64::from(frame.detail.wrapping_sub(sample as u16) as i16);
        if self.capture.as_ref().is_some_and(|capture| !capture.continues_at(position)) {
            self.close_capture();
        }
        self.capture.get_or_insert_with(|| Capture::new(description, sample)).add(position, &frame.payload);
    }
}
