//! Joins the frames of a version 2 report.

use crate::image::telemetry::protocol::{Frame, THREE_PHASE_PARTS};

/// A board sends a report's parts one after another, so parts with any frame between them are of different reports.
#[derive(Debug, Default)]
pub struct Parts(Vec<Frame>);

impl Parts {
    /// The report that `frame` completes.
    pub fn take(&mut self, frame: &Frame) -> Option<[Frame; THREE_PHASE_PARTS]> {
        let follows = |last: &Frame| (frame.part, frame.sequence) == (last.part + 1, last.sequence.wrapping_add(1));
        if !self.0.last().is_some_and(follows) {
            self.0.clear();
        }
        if usize::from(frame.part) == self.0.len() {
            self.0.push(frame.clone());
        }
        (self.0.len() == THREE_PHASE_PARTS).then(|| std::mem::take(&mut self.0))?.try_into().ok()
    }
}
