//! The voltage that the limits judge.
//!
//! The core flags a supply that stays beyond 90 or 110% as one long event, and a flagged value is usually left out. So
//! the intervals are summed again here, without only the short events and the interruptions.

use std::ops::Range;

use serde::Serialize;

use super::records::{Spectrum, When};
use super::timeline::Timeline;
use crate::host::analysis::summary::digits::{reading, time};

/// A minute, with what the intervals that hold its two ends can add.
const LONGEST_SHORT_EVENT_S: f64 = 60.5;
/// It bounds what is given to the wrong ten minutes if a board's ten-minute value is lost on the line.
const LONGEST_STRETCH_S: f64 = 10.0;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Kind {
    Unflagged,
    ShortEvent,
    LastingEvent,
    Interruption,
}

/// Neighbouring intervals of one kind.
#[derive(Debug, Clone)]
struct Stretch {
    kind: Kind,
    span: Range<f64>,
    /// Of its intervals, of which a board's may have been lost.
    seconds: f64,
    /// Each phase's volts squared, times seconds.
    squares: [f64; 3],
    lowest_v: f64,
    highest_v: f64,
}

/// Dips and swells that ran into each other for more than a minute.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct LastingEvent {
    #[serde(serialize_with = "time")]
    pub start_s: f64,
    /// Without any interruptions in it.
    #[serde(serialize_with = "time")]
    pub duration_s: f64,
    /// Of its intervals, on any phase.
    #[serde(serialize_with = "reading")]
    pub lowest_v: f64,
    #[serde(serialize_with = "reading")]
    pub highest_v: f64,
}

/// A period without its short events and interruptions.
#[derive(Debug, Clone, Copy)]
pub struct Remainder {
    pub rms_v: [f64; 3],
    pub seconds: f64,
    pub has_lasting_event: bool,
}

impl Remainder {
    fn of(stretches: &[Stretch]) -> Option<Self> {
        let kept = || stretches.iter().filter(|stretch| matches!(stretch.kind, Kind::Unflagged | Kind::LastingEvent));
        let seconds: f64 = kept().map(|stretch| stretch.seconds).sum();
        let rms = |phase: usize| (kept().map(|stretch| stretch.squares[phase]).sum::<f64>() / seconds).sqrt();
        let has_lasting_event = kept().any(|stretch| stretch.kind == Kind::LastingEvent);
        (seconds > 0.0).then(|| Self { rms_v: [0, 1, 2].map(rms), seconds, has_lasting_event })
    }
}

#[derive(Debug, Clone)]
pub struct VoltageLog {
    interruption_v: f64,
    stretches: Vec<Stretch>,
    /// Ten minutes have ended since the last interval.
    is_cut: bool,
}

impl VoltageLog {
    /// The supply is interrupted while every phase is below `interruption_v`.
    pub fn new(interruption_v: f64) -> Self {
        Self { interruption_v, stretches: Vec::new(), is_cut: true }
    }

    pub fn add(&mut self, interval: &Spectrum) {
        let (when, volts) = (interval.when, || interval.phases.iter().map(|phase| phase.rms_v));
        let kind = match when.flagged {
            false => Kind::Unflagged,
            true if volts().all(|volts| volts < self.interruption_v) => Kind::Interruption,
            true => Kind::ShortEvent,
        };
        let continues = |last: &Stretch| last.kind == kind && when.end_s() - last.span.start <= LONGEST_STRETCH_S;
        if std::mem::take(&mut self.is_cut) || !self.stretches.last().is_some_and(continues) {
            let (lowest_v, highest_v) = (f64::INFINITY, 0.0);
            self.stretches.push(Stretch {
                kind,
                span: when.span(),
                seconds: 0.0,
                squares: [0.0; 3],
                lowest_v,
                highest_v,
            });
        }
        let Some(last) = self.stretches.last_mut() else { return };
        (last.span.end, last.seconds) = (when.end_s(), last.seconds + when.duration_s);
        for (squares, volts) in last.squares.iter_mut().zip(volts()) {
            *squares += volts * volts * when.duration_s;
            (last.lowest_v, last.highest_v) = (last.lowest_v.min(volts), last.highest_v.max(volts));
        }
    }

    pub fn end_ten_minutes(&mut self) {
        self.is_cut = true;
    }

    /// Tells the lasting events from the short ones, once every interval is in.
    ///
    /// Events with no unflagged interval between them count as one, or a dip a minute would hide any overvoltage.
    pub fn find_lasting_events(&mut self) -> Vec<LastingEvent> {
        let mut events = Vec::new();
        for run in self.stretches.chunk_by_mut(|a, b| a.kind != Kind::Unflagged && b.kind != Kind::Unflagged) {
            let mut live: Vec<_> = run.iter_mut().filter(|stretch| stretch.kind == Kind::ShortEvent).collect();
            let duration_s = live.iter().map(|stretch| stretch.seconds).sum();
            if duration_s > LONGEST_SHORT_EVENT_S {
                live.iter_mut().for_each(|stretch| stretch.kind = Kind::LastingEvent);
                events.push(LastingEvent {
                    start_s: live[0].span.start,
                    duration_s,
                    lowest_v: live.iter().map(|stretch| stretch.lowest_v).fold(f64::INFINITY, f64::min),
                    highest_v: live.iter().map(|stretch| stretch.highest_v).fold(0.0, f64::max),
                });
            }
        }
        events
    }

    fn within(&self, period: &When) -> &[Stretch] {
        let before = |time_s: f64| self.stretches.partition_point(|stretch| middle(stretch) < time_s);
        self.stretches.get(before(period.start_s)..before(period.end_s())).unwrap_or_default()
    }

    pub fn remainder(&self, ten_minutes: &When) -> Option<Remainder> {
        Remainder::of(self.within(ten_minutes))
    }

    /// Whether a lasting event is all that flags this period.
    pub fn is_in_lasting_event(&self, period: &When) -> bool {
        let first = self.stretches.partition_point(|stretch| stretch.span.end <= period.start_s);
        let kinds = self.stretches[first..].iter().take_while(|it| it.span.start < period.end_s()).map(|it| it.kind);
        kinds.map(|kind| kind == Kind::LastingEvent).reduce(|all, next| all && next) == Some(true)
    }

    /// Whether so little of them is missing that no lasting event can hide in it.
    pub fn has_seen(&self, ten_minutes: &When) -> bool {
        let seen_s: f64 = self.within(ten_minutes).iter().map(|stretch| stretch.seconds).sum();
        ten_minutes.duration_s - seen_s <= LONGEST_SHORT_EVENT_S
    }

    /// Of each time that has a lasting event but no ten-minute value, such as the end of a recording.
    pub fn unfinished(&self, ten_minutes: &[Spectrum]) -> Vec<Remainder> {
        let finished: Timeline = ten_minutes.iter().map(|spectrum| spectrum.when.span()).collect();
        let is_unfinished = |stretch: &Stretch| finished.seconds_within(&stretch.span) < stretch.seconds / 2.0;
        let runs = self.stretches.chunk_by(|a, b| is_unfinished(a) == is_unfinished(b));
        let remainders = runs.filter(|run| is_unfinished(&run[0])).filter_map(Remainder::of);
        remainders.filter(|remainder| remainder.has_lasting_event).collect()
    }

    pub fn ends_in_event(&self) -> bool {
        self.stretches.last().is_some_and(|last| last.kind != Kind::Unflagged)
    }
}

fn middle(stretch: &Stretch) -> f64 {
    stretch.span.start.midpoint(stretch.span.end)
}
