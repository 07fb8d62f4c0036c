//! Frames made from the tables of `docs/reference/telemetry.md`, with none of the product's code.

pub const VOLTS_PER_COUNT: f32 = 0.015;

pub fn frame(version: u8, kind: u8, sequence: u16, detail: u16, payload: [u16; 32]) -> Vec<u8> {
    let words = [0x47a5, u16::from_le_bytes([version, kind]), sequence, detail].into_iter().chain(payload);
    let mut bytes: Vec<u8> = words.flat_map(u16::to_le_bytes).collect();
    bytes.extend(crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC).checksum(&bytes).to_le_bytes());
    bytes
}

/// A board that measures 225 V at 50.25 Hz, 10,000 times a second with an AD7476A.
#[derive(Default)]
pub struct Sender {
    pub sequence: u16,
}

impl Sender {
    pub const EVENT_ENDED: u16 = 1;
    pub const TRIGGERED: u16 = 1 << 11;
    pub const RECORDING: u16 = 1 << 12;

    pub fn send(&mut self, kind: u8, detail: u16, payload: [u16; 32]) -> Vec<u8> {
        self.sequence = self.sequence.wrapping_add(1);
        frame(1, kind, self.sequence.wrapping_sub(1), detail, payload)
    }

    /// `status` is word 1. Any event is 400 samples long, from sample count 1001, down to 120 V.
    pub fn report(&mut self, sample_count: u32, status: u16) -> Vec<u8> {
        let mut words = [0; 32];
        let (true_rms_valid, signal, settled, frequency_valid) = (1 << 3, 1 << 4, 1 << 6, 1 << 8);
        words[0] = true_rms_valid | signal | settled | frequency_valid;
        (words[1], words[6], words[23]) = (status, 15_000, 8_000);
        (words[24], words[25]) = (12 | 11 << 8 | 1 << 12, 1200);
        let scales = [(26, VOLTS_PER_COUNT), (28, 1.0), (30, 230.0)].map(|(at, value)| (at, value.to_bits()));
        for (at, value) in [(2, sample_count), (13, 201 << 18), (19, 1001), (21, 400)].into_iter().chain(scales) {
            (words[at], words[at + 1]) = (value as u16, (value >> 16) as u16);
        }
        self.send(1, 0, words)
    }

    pub fn block(&mut self, position: u32) -> Vec<u8> {
        self.send(2, position as u16, std::array::from_fn(|index| code(position + index as u32) << 4 ^ 0x8000))
    }

    /// The frames of a capture, from the report of its trigger to the last of its 110 blocks.
    pub fn capture(&mut self, trigger: u32) -> Vec<Vec<u8>> {
        let mut frames = vec![self.report(trigger + 1, Self::TRIGGERED)];
        frames.extend((0..110).map(|block| self.block((trigger / 32 - 27 + block) * 32)));
        frames
    }
}

/// The converter's code at each sample: a 50 Hz sine.
pub fn code(sample: u32) -> u16 {
    (2048.0 + 1365.0 * (f64::from(sample) * std::f64::consts::TAU / 200.0).sin()) as u16
}
