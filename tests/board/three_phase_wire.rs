//! Frames of version 2, made from the tables of `docs/reference/telemetry.md` with none of the product's code.

use std::f64::consts::TAU;

use crate::wire::{VOLTS_PER_COUNT, frame};

pub const GAINS: [f32; 3] = [1.0, 1.25, 0.8];
pub const OFFSETS_V: [f32; 3] = [0.0, 4.0, -2.5];
pub const LATE_US: [f32; 3] = [0.0, 3.25, 6.5];

/// A report's 96 words.
pub type Words = [u16; 96];

pub fn set_long(words: &mut Words, at: usize, value: u32) {
    (words[at], words[at + 1]) = (value as u16, (value >> 16) as u16);
}

/// A board that measures 50.25 Hz, 10,000 times a second with a MAX11125. Phase A is 225 V, B 228 V and C 231 V.
pub fn readings(sample_count: u32) -> Words {
    let mut words = [0; 96];
    let (frequency_valid, phasors_valid, abc) = (1 << 5, 1 << 6, 1 << 7);
    let (true_rms_valid, signal, settled) = (1 << 3, 1 << 4, 1 << 6);
    (words[0], words[7], words[10]) = (frequency_valid | phasors_valid | abc, 21_000, 1 << 10);
    (words[64], words[65]) = (2 | 12 << 8, 3);
    let mut reals = vec![VOLTS_PER_COUNT, 230.0, 50.0];
    for phase in 0..3 {
        words[34 + 8 * phase] = true_rms_valid | signal | settled;
        words[37 + 8 * phase] = 15_000 + 200 * phase as u16;
        reals.extend([GAINS[phase], OFFSETS_V[phase], LATE_US[phase] * 1e-6]);
    }
    let longs = [(2, sample_count), (32, sample_count), (5, 201 << 18), (66, 12_000_000), (68, 1200)];
    for (at, value) in longs.into_iter().chain((70..).step_by(2).zip(reals.into_iter().map(f32::to_bits))) {
        set_long(&mut words, at, value);
    }
    words
}

#[derive(Default)]
pub struct Sender {
    pub sequence: u16,
    pub line_to_line: bool,
}

impl Sender {
    pub fn send(&mut self, kind: u8, part: usize, detail: u16, payload: [u16; 32]) -> Vec<u8> {
        self.sequence = self.sequence.wrapping_add(1);
        frame(2, kind | (part as u8) << 4, self.sequence.wrapping_sub(1), detail, payload)
    }

    pub fn report(&mut self, mut words: Words) -> Vec<Vec<u8>> {
        words[65] |= u16::from(self.line_to_line) << 8;
        words.as_chunks().0.iter().enumerate().map(|(part, payload)| self.send(1, part, 0, *payload)).collect()
    }

    /// The frames of a capture, from the report of its trigger to the last of each phase's 110 blocks.
    pub fn capture(&mut self, trigger: u32) -> Vec<Vec<u8>> {
        let mut words = readings(trigger + 1);
        words[1] = crate::wire::Sender::TRIGGERED;
        let mut frames = self.report(words);
        for position in (0..110).map(|block| (trigger / 32 - 27 + block) * 32) {
            for phase in 0..3 {
                let samples = std::array::from_fn(|index| code(phase, position + index as u32) << 4 ^ 0x8000);
                frames.push(self.send(2, phase, position as u16, samples));
            }
        }
        frames
    }
}

/// A balanced 230 V at 50 Hz, when that phase's sample is taken.
pub fn volts(phase: usize, sample: u32) -> f64 {
    let time_s = f64::from(sample) / 1e4 + f64::from(LATE_US[phase]) * 1e-6;
    325.27 * (TAU * (50.0 * time_s - phase as f64 / 3.0)).sin()
}

/// The converter's code for it.
pub fn code(phase: usize, sample: u32) -> u16 {
    let volts_per_code = f64::from(16.0 * VOLTS_PER_COUNT * GAINS[phase]);
    (2048.0 + (volts(phase, sample) + f64::from(OFFSETS_V[phase])) / volts_per_code).round() as u16
}
