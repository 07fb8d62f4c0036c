//! The core's readings in a report's words.

use super::{Description, Frame, REPEATED_COUNT_WORD, THREE_PHASE_PARTS, Version, long_at};
use crate::Readings;
use crate::blocks::reading::Reading;
use crate::blocks::scale::hertz_shift;
use crate::blocks::{monitor, three_phase};
use crate::fabric::ports::Ports;

/// The word and the bit of each of the board's own flags in a report. A [`Reading`] places a core's port.
const BOARD_FLAGS: [(&str, (usize, u32)); 5] = [
    ("converter_fault", (1, 8)),
    ("overrun", (1, 9)),
    ("trip_started", (1, 10)),
    ("triggered", (1, 11)),
    ("recording", (1, 12)),
];

/// The state of a board after one sample.
#[derive(Debug, Clone, PartialEq)]
pub struct Report<R = Readings> {
    pub readings: R,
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

impl<R: From<Readings>> Report<R> {
    /// A report of version 1. Absent if the frame describes no possible design.
    pub fn of(frame: &Frame) -> Option<Self> {
        Self::unpack(Version::SinglePhase, monitor::READINGS, &frame.payload, frame.detail)
    }
}

impl<R: From<three_phase::Readings>> Report<R> {
    /// A report of version 2. Absent if the parts describe no possible design, or different samples.
    pub fn of_parts(parts: &[Frame; THREE_PHASE_PARTS]) -> Option<Self> {
        let words: Vec<u16> = parts.iter().flat_map(|part| part.payload).collect();
        let (count_word, _) = place(three_phase::READINGS, "sample_count")?;
        let report = Self::unpack(Version::ThreePhase, three_phase::READINGS, &words, parts[0].detail);
        report.filter(|_| long_at(&words, count_word) == long_at(&words, REPEATED_COUNT_WORD))
    }
}

impl<R> Report<R> {
    fn unpack<Core>(version: Version, table: &[Reading<Core>], words: &[u16], detail: u16) -> Option<Self>
    where
        Core: Ports + Into<R>,
    {
        let field = |name: &str, width: u32| {
            place(table, name).map(|(word, bit)| long_at(words, word) >> bit & u32::MAX >> (32 - width))
        };
        let flag = |name: &str| field(name, 1) == Some(1);
        let ports: Vec<u32> = Core::PORTS.iter().map(|port| field(port.name, port.width).unwrap_or(0)).collect();
        let [dropped_reports, dropped_captures] = detail.to_le_bytes();
        let description = Description::from_words(version, &words[version.description_word()..])?;
        Some(Self {
            readings: Core::from_wires(&ports, hertz_shift(description.nominal_hz)).into(),
            converter_fault: flag("converter_fault"),
            overrun: flag("overrun"),
            trip_started: flag("trip_started"),
            triggered: flag("triggered"),
            recording: flag("recording"),
            dropped_reports,
            dropped_captures,
            description,
        })
    }
}

fn place<Core>(table: &[Reading<Core>], name: &str) -> Option<(usize, u32)> {
    let ports = table.iter().filter_map(|reading| Some((reading.name, reading.telemetry?)));
    ports.chain(BOARD_FLAGS).find(|(field, _)| *field == name).map(|(_, place)| place)
}
