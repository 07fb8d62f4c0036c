//! The widths of one datapath, which follow from its program.
//!
//! rust-hdl fixes a signal's width in its type, so the hardware's types have the most that any program may use. It masks
//! each to the program's own width, and synthesis drops the rest. Memories are emitted at the program's size.

use rust_hdl::prelude::clog2;

use super::instruction::{CODE_BITS, ControlWord, Source};

pub const MOST_REGISTER_BITS: usize = 12;
/// A variant's constants start at an address with so many low zeros, which the decoder then need not compare.
pub const PAIRS_ALIGNMENT_BITS: usize = 4;
pub const MOST_ADDRESS_BITS: usize = 13;
pub const MOST_CHANNEL_BITS: usize = 2;
/// Of one channel's history, and of all of them.
pub const MOST_AGE_BITS: usize = 13;
pub const MOST_HISTORY_BITS: usize = MOST_AGE_BITS + MOST_CHANNEL_BITS;
pub const MOST_DIVISOR_BITS: usize = 24;
pub const MOST_CONTROL_BITS: usize = 3 * MOST_REGISTER_BITS + 2 * CODE_BITS;

/// A field of the control word.
#[derive(Debug, Clone, Copy)]
pub struct Field {
    pub lowest: usize,
    pub bits: usize,
}

#[derive(Debug, Clone, Copy)]
pub struct Shape {
    pub a: Field,
    pub b: Field,
    pub execute: Field,
    pub source: Field,
    pub destination: Field,
    pub address_bits: usize,
    pub channel_bits: usize,
    /// The registers below 2 to this are moved up by the channel's number times as many.
    pub stride_bits: usize,
    pub age_bits: usize,
}

/// What a program has.
pub struct Needs {
    /// The words in each bank, and how many of the first can be written.
    pub banks: [usize; 2],
    pub writable: usize,
    pub control_words: usize,
    pub channels: usize,
    pub stride_bits: usize,
    /// For one channel.
    pub history_words: usize,
}

impl Shape {
    /// Panics if a width is beyond its type's. The settings' ranges prevent that, which the tests check at their corners.
    pub fn new(needs: &Needs) -> Self {
        let width = |count: usize, most: usize, what: &str| {
            assert!(clog2(count) <= most, "{count} {what} need more than {most} bits");
            clog2(count)
        };
        let [a, b] = needs.banks.map(|words| width(words, MOST_REGISTER_BITS, "registers"));
        let mut lowest = 0;
        let [a, b, execute, source, destination] = [a, b, CODE_BITS, CODE_BITS, clog2(needs.writable)].map(|bits| {
            lowest += bits;
            Field { lowest: lowest - bits, bits }
        });
        Self {
            a,
            b,
            execute,
            source,
            destination,
            address_bits: width(needs.control_words, MOST_ADDRESS_BITS, "control words"),
            channel_bits: width(needs.channels.max(1), MOST_CHANNEL_BITS, "channels"),
            stride_bits: needs.stride_bits,
            age_bits: width(needs.history_words, MOST_AGE_BITS, "words of history"),
        }
    }

    pub fn control_bits(&self) -> usize {
        self.destination.lowest + self.destination.bits
    }

    pub fn encode(&self, word: &ControlWord) -> u64 {
        u64::from(word.a) << self.a.lowest
            | u64::from(word.b) << self.b.lowest
            | (word.execute as u64) << self.execute.lowest
            | u64::from(word.source.map_or(0, Source::code)) << self.source.lowest
            | u64::from(word.destination) << self.destination.lowest
    }
}
