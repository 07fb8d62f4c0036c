//! The quality meter's results, from their frames.

use super::{Description, Frame, RESULTS_KIND, Version, long_at};
use crate::blocks::quality::{BLOCK_WORDS, Decoder, Group, Measurement, ResultWord};

/// The last word of a frame has the number of its block from this bit up.
const BLOCK_SHIFT: u32 = 24;

/// Gathers frames of results, and decodes each group that arrives whole.
#[derive(Debug, Clone)]
pub struct ResultReader {
    phases: usize,
    decoder: Decoder,
    /// The address and the count of the frame that would continue the group in hand.
    expected: Option<(u16, u8)>,
    board_dropped: Option<u8>,
    /// Frames that the board had no time to send, since the first that was read.
    pub dropped_frames: u64,
}

impl ResultReader {
    /// For a board since its power-up, as any of its reports describes it.
    pub fn new(description: &Description) -> Self {
        let decoder =
            Decoder::scaled(description.phases, description.volts_per_count.into(), description.sample_rate_hz());
        Self { phases: description.phases, decoder, expected: None, board_dropped: None, dropped_frames: 0 }
    }

    /// Takes any frame, and returns the group that it completes.
    pub fn take(&mut self, frame: &Frame) -> Option<Measurement> {
        if frame.kind != RESULTS_KIND || frame.part != 0 || Version::of(frame) != Some(Version::for_phases(self.phases))
        {
            return None;
        }
        let [count, dropped] = frame.detail.to_le_bytes();
        self.dropped_frames += u64::from(dropped.wrapping_sub(self.board_dropped.replace(dropped).unwrap_or(dropped)));
        let mut values: [u32; BLOCK_WORDS] = std::array::from_fn(|word| long_at(&frame.payload, 2 * word));
        let first = (values[BLOCK_WORDS - 1] >> BLOCK_SHIFT) as u16 * BLOCK_WORDS as u16;
        values[BLOCK_WORDS - 1] %= 1 << BLOCK_SHIFT;

        let continues = self.expected.take() == Some((first, count));
        if !continues && Group::of(first, self.phases)?.first(self.phases) != first {
            return None;
        }
        self.expected = Some((first + BLOCK_WORDS as u16, count.wrapping_add(1)));
        let words = (first..).zip(values).map(|(address, value)| ResultWord { address, value });
        words.fold(None, |_, word| self.decoder.push(word))
    }
}
