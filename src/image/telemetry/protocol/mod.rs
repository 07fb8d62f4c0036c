//! What the bytes on the line mean. `docs/reference/telemetry.md` says the same in tables.

mod description;
mod report;
mod results;

pub use description::{Description, Input, Source};
pub use report::Report;
pub use results::ResultReader;

pub const SYNC: [u8; 2] = [0xa5, 0x47];
pub const REPORT_KIND: u8 = 1;
pub const BLOCK_KIND: u8 = 2;
/// Only an image with the quality meter sends these.
pub const RESULTS_KIND: u8 = 3;
/// The kind's byte has the part from this bit up.
pub const PART_SHIFT: u32 = 4;

pub const HEADER_WORDS: usize = 4;
pub const PAYLOAD_WORDS: usize = 32;
pub const CRC_BYTES: usize = 4;
pub const FRAME_BYTES: usize = 2 * (HEADER_WORDS + PAYLOAD_WORDS) + CRC_BYTES;
/// The frames of a version 2 report: the supply's readings, the phases' readings, and the description.
pub const THREE_PHASE_PARTS: usize = 3;
/// The second of them starts with the count of samples again, which shows that it belongs to the first.
pub const REPEATED_COUNT_WORD: usize = PAYLOAD_WORDS;
/// The least that a capture holds before and after each trigger.
pub const CYCLES_BEFORE: f64 = 4.0;
pub const CYCLES_AFTER: f64 = 12.0;

/// A new version changes the meaning of some bit. The sync bytes, the frame's length and the CRC never change.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Version {
    SinglePhase = 1,
    ThreePhase = 2,
}

impl Version {
    /// Absent if this release does not know it.
    pub fn of(frame: &Frame) -> Option<Self> {
        [Self::SinglePhase, Self::ThreePhase].into_iter().find(|version| *version as u8 == frame.version)
    }

    pub fn for_phases(phases: usize) -> Self {
        if phases == 1 { Self::SinglePhase } else { Self::ThreePhase }
    }

    /// The frames of a report.
    pub fn report_parts(self) -> usize {
        match self {
            Self::SinglePhase => 1,
            Self::ThreePhase => THREE_PHASE_PARTS,
        }
    }

    /// The word of a report at which the [`Description`] starts, after the readings.
    pub fn description_word(self) -> usize {
        match self {
            Self::SinglePhase => 24,
            Self::ThreePhase => 2 * PAYLOAD_WORDS,
        }
    }
}

/// A frame whose CRC is right.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Frame {
    pub version: u8,
    pub kind: u8,
    /// Which frame of a report this is, or which phase's block.
    pub part: u8,
    /// Frames sent before this one. It wraps.
    pub sequence: u16,
    /// In a report, the counts of what the board dropped. In a block, the samples before its first. In results,
    /// the counts of such frames sent and dropped. All wrap.
    pub detail: u16,
    pub payload: [u16; PAYLOAD_WORDS],
}

/// The 32 bits that start at `word`.
fn long_at(words: &[u16], word: usize) -> u32 {
    u32::from(words[word]) | u32::from(words[word + 1]) << 16
}
