//! What the report keeps while a recording plays: an overview, and a close-up of each fault.

use std::collections::VecDeque;

use super::envelope::{Curve, Slice, Stretch};
use crate::Design;
use crate::host::analysis::Played;
use crate::host::analysis::cores::CoreReadings;

const OVERVIEW_SLICES: usize = 2_000;
const CLOSE_UP_SLICES: usize = 700;
/// With more faults than this, the mildest lose their close-ups.
const MOST_CLOSE_UPS: usize = 100;
/// Cycles shown before a fault, and of quiet that end it.
const MARGIN_CYCLES: f64 = 2.5;

/// A time with a verdict or an event, and a margin on either side.
pub struct CloseUp {
    pub whole: Stretch,
    /// The margin before and as much of the fault.
    pub onset: Stretch,
    /// How far the RMS strayed from nominal, in counts.
    pub severity: f64,
}

struct Recording {
    close_up: CloseUp,
    samples: usize,
    quiet_samples: usize,
}

/// Its memory does not grow with the recording.
pub struct Capture {
    rate_hz: f64,
    nominal_counts: f64,
    margin: usize,
    /// The margin before now, with a slice of each phase in turn.
    history: VecDeque<Slice>,
    recording: Option<Recording>,
    overview: Stretch,
    /// The most severe first.
    close_ups: Vec<CloseUp>,
    faults: usize,
}

pub struct Captured {
    pub overview: Stretch,
    /// The most severe first.
    pub close_ups: Vec<CloseUp>,
    /// How many close-ups there would be with no limit.
    pub faults: usize,
}

impl Capture {
    pub fn new(design: &Design) -> Self {
        let (rate_hz, grid) = (design.sample_rate_hz(), &design.settings().grid);
        Self {
            rate_hz,
            nominal_counts: grid.nominal_volts / design.volts_per_count(),
            margin: (MARGIN_CYCLES * rate_hz / grid.nominal_hz) as usize,
            history: VecDeque::new(),
            recording: None,
            overview: Stretch::new(design.phases(), OVERVIEW_SLICES, rate_hz),
            close_ups: Vec::new(),
            faults: 0,
        }
    }

    pub fn add<R: CoreReadings>(&mut self, played: &Played<R>) {
        if played.restarted {
            self.end_close_up();
            self.history.clear();
        }
        let mut slices = Vec::new();
        for (time_s, readings) in played.timed() {
            slices.clear();
            slices.extend((0..R::PHASES).map(|phase| Slice::of(time_s, readings, phase)));
            self.overview.add(&slices);
            self.follow_fault(&slices);
            if self.history.len() == self.margin * R::PHASES {
                self.history.drain(..R::PHASES);
            }
            self.history.extend(&slices);
        }
    }

    pub(super) fn finish(mut self) -> Captured {
        self.end_close_up();
        Captured { overview: self.overview, close_ups: self.close_ups, faults: self.faults }
    }

    fn follow_fault(&mut self, slices: &[Slice]) {
        let faulty = slices.iter().any(Slice::is_faulty);
        if faulty && self.recording.is_none() {
            let mut whole = Stretch::new(slices.len(), CLOSE_UP_SLICES, self.rate_hz);
            self.history.make_contiguous().chunks_exact(slices.len()).for_each(|earlier| whole.add(earlier));
            let close_up = CloseUp { onset: whole.clone(), whole, severity: 0.0 };
            self.recording = Some(Recording { close_up, samples: 0, quiet_samples: 0 });
        }
        let Some(recording) = &mut self.recording else { return };
        recording.close_up.whole.add(slices);
        if recording.samples < self.margin {
            recording.close_up.onset.add(slices);
        }
        recording.samples += 1;
        recording.quiet_samples = if faulty { 0 } else { recording.quiet_samples + 1 };
        if recording.quiet_samples == self.margin {
            self.end_close_up();
        }
    }

    fn end_close_up(&mut self) {
        let Some(Recording { mut close_up, .. }) = self.recording.take() else { return };
        // A stuck input has no RMS, and counts as no voltage.
        let (low, high) = close_up.whole.extremes(&[Curve::TrueRms]).unwrap_or_default();
        close_up.severity = (self.nominal_counts - low).max(high - self.nominal_counts);
        let rank = self.close_ups.partition_point(|kept| kept.severity >= close_up.severity);
        self.close_ups.insert(rank, close_up);
        self.close_ups.truncate(MOST_CLOSE_UPS);
        self.faults += 1;
    }
}
