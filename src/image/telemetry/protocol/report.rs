//! The core's readings in a report's words.

use super::{Description, Frame, Version, long_at};
use crate::Readings;
use crate::blocks::monitor::READINGS;
use crate::fabric::ports::Ports;

/// The word and the bit of each of the board's own flags in a report. [`READINGS`] places the core's ports.
const BOARD_FLAGS: [(&str, (usize, u32)); 5] = [
    ("converter_fault", (1, 8)),
    ("overrun", (1, 9)),
    ("trip_started", (1, 10)),
    ("triggered", (1, 11)),
    ("recording", (1, 12)),
];

/// The state of a board after one sample.
#[derive(Debug, Clone, PartialEq)]
pub struct Report {
    pub readings: Readings,
    pub converter_fault: bool,
    pub overrun: bool,
    /// `trip` rose at this sample.
    pub trip_started: bool,
    /// A verdict or `trip` rose at this sample, which starts or extends a capture.
    pub triggered: bool,
    /// A capture from before this sample has blocks still to come.
    pub recording: bool,
    pub dropped_reports: u8,
    pub dropped_captures: u8,
    pub description: Description,
}

impl Report {
    /// Absent if the frame describes no possible design.
    pub fn of(frame: &Frame) -> Option<Self> {
        let field = |name: &str, width: u32| {
            let ports = READINGS.iter().filter_map(|reading| Some((reading.name, reading.telemetry?)));
            let (_, (word, bit)) = ports.chain(BOARD_FLAGS).find(|(field, _)| *field == name)?;
            Some(long_at(&frame.payload, word) >> bit & u32::MAX >> (32 - width))
        };
        let flag = |name: &str| field(name, 1) == Some(1);
        let ports: Vec<u32> = Readings::PORTS.iter().map(|port| field(port.name, port.width).unwrap_or(0)).collect();
        let [dropped_reports, dropped_captures] = frame.detail.to_le_bytes();
        Some(Self {
            readings: Readings::from_words(&ports),
            converter_fault: flag("converter_fault"),
            overrun: flag("overrun"),
            trip_started: flag("trip_started"),
            triggered: flag("triggered"),
            recording: flag("recording"),
            dropped_reports,
            dropped_captures,
            description: Description::from_words(Version::SinglePhase, &frame.payload[24..])?,
        })
    }
}
