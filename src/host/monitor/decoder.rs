//! Finds frames in a stream of bytes.

use crc::{CRC_32_ISO_HDLC, Crc};

use crate::image::telemetry::protocol::{CRC_BYTES, FRAME_BYTES, Frame, HEADER_WORDS, PART_SHIFT, SYNC};

const CRC: Crc<u32> = Crc::<u32>::new(&CRC_32_ISO_HDLC);

/// Tries every position that is not inside a good frame, so damage never costs the whole frame after it.
#[derive(Debug, Default)]
pub struct Decoder {
    /// Less than a frame.
    unread: Vec<u8>,
    /// Bytes that belonged to no frame.
    pub skipped: u64,
}

impl Decoder {
    /// The frames that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Frame> {
        self.unread.extend_from_slice(bytes);
        let (mut frames, mut start) = (Vec::new(), 0);
        while let Some(candidate) = self.unread[start..].first_chunk() {
            if let Some(frame) = checked(candidate) {
                frames.push(frame);
                start += FRAME_BYTES;
            } else {
                self.skipped += 1;
                start += 1;
            }
        }
        self.unread.drain(..start);
        frames
    }
}

fn checked(bytes: &[u8; FRAME_BYTES]) -> Option<Frame> {
    let (body, crc) = bytes.split_at(FRAME_BYTES - CRC_BYTES);
    let word = |index: usize| u16::from_le_bytes([body[2 * index], body[2 * index + 1]]);
    (body.starts_with(&SYNC) && CRC.checksum(body).to_le_bytes() == crc).then(|| Frame {
        version: body[2],
        kind: body[3] % (1 << PART_SHIFT),
        part: body[3] >> PART_SHIFT,
        sequence: word(2),
        detail: word(3),
        payload: std::array::from_fn(|index| word(HEADER_WORDS + index)),
    })
}
