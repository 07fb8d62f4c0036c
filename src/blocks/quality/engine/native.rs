//! The machine that does what it is told at once.

use super::{Condition, Index, MOST_WORDS, Machine, Mode, Place, Test, digit};
use crate::blocks::quality::ResultWord;

/// The engine's registers and memory, without its timing.
#[derive(Debug, Clone)]
pub struct Native {
    /// Only its 48 lowest bits count.
    accumulator: i64,
    factor: i16,
    /// The counter, X, Y and Z.
    registers: [u16; 4],
    pub memory: Box<[i16; MOST_WORDS]>,
    pub results: Vec<ResultWord>,
}

impl Default for Native {
    fn default() -> Self {
        // Not zero, since the hardware's memory is not: a program that read what it had not written would differ.
        let memory = Box::new([0x5a5a; MOST_WORDS]);
        Self { accumulator: 0, factor: 0, registers: [0; 4], memory, results: Vec::new() }
    }
}

impl Native {
    #[inline(always)]
    pub(super) fn address(&self, index: Index, offset: u16) -> usize {
        let base = if index == Index::None { 0 } else { self.registers[index as usize] };
        usize::from(base.wrapping_add(offset)) % MOST_WORDS
    }

    #[inline(always)]
    pub fn read(&self, place: Place) -> i64 {
        let word = |number: u8| match number < place.words {
            true => i64::from(self.memory[self.address(place.index, place.offset + u16::from(number))]),
            false => 0,
        };
        word(0) + (word(1) << 16) + (word(2) << 32)
    }

    #[inline(always)]
    pub(super) fn combine(&mut self, Mode { clear, subtract, times }: Mode, operand: i64, lane: u8) {
        let term = operand.wrapping_mul(if times { self.factor.into() } else { 1 }) << (16 * lane);
        let start = if clear { 0 } else { self.accumulator };
        self.accumulator = if subtract { start.wrapping_sub(term) } else { start.wrapping_add(term) };
    }

    #[inline(always)]
    pub(super) fn holds(&self, (test, wanted): Condition) -> bool {
        wanted
            == match test {
                Test::Negative => self.accumulator << 16 < 0,
                Test::Zero => self.accumulator as u16 == 0,
                Test::Bit0 => self.accumulator & 1 != 0,
                Test::Bit1 => self.accumulator & 2 != 0,
            }
    }

    /// Ends a trip of [`Machine::repeat`], and returns whether another follows.
    #[inline(always)]
    pub(super) fn count_down(&mut self) -> bool {
        self.registers[0] = self.registers[0].wrapping_sub(1);
        self.registers[0] != 0
    }
}

impl Machine for Native {
    #[inline(always)]
    fn accumulate(&mut self, mode: Mode, place: Place) {
        self.combine(mode, self.read(place), place.lane);
    }

    #[inline(always)]
    fn constant(&mut self, clear: bool, value: i64) {
        self.combine(Mode { clear, subtract: false, times: false }, value, 0);
    }

    #[inline(always)]
    fn factor(&mut self, place: Place) {
        self.factor = self.read(place) as i16;
    }

    #[inline(always)]
    fn factor_of(&mut self, value: i16) {
        self.factor = value;
    }

    #[inline(always)]
    fn store(&mut self, place: Place) {
        for word in 0..place.words {
            let address = self.address(place.index, place.offset + u16::from(word));
            self.memory[address] = digit(self.accumulator, place.lane + word);
        }
    }

    #[inline(always)]
    fn point(&mut self, index: Index, lane: u8) {
        self.registers[index as usize] = digit(self.accumulator, lane) as u16;
    }

    #[inline(always)]
    fn point_reversed(&mut self, index: Index) {
        self.registers[index as usize] = (self.accumulator as u16).reverse_bits() >> 6 << 1;
    }

    #[inline(always)]
    fn advance(&mut self, index: Index, words: u16) {
        self.registers[index as usize] = self.registers[index as usize].wrapping_add(words);
    }

    fn emit(&mut self, index: Index, address: u16) {
        self.results.push(ResultWord { address: self.address(index, address) as u16, value: self.accumulator as u32 });
    }

    #[inline(always)]
    fn await_sample(&mut self) {}

    #[inline(always)]
    fn either(&mut self, condition: Condition, then: impl FnOnce(&mut Self), otherwise: impl FnOnce(&mut Self)) {
        if self.holds(condition) { then(self) } else { otherwise(self) }
    }

    #[inline(always)]
    fn repeat(&mut self, _: f64, body: impl Fn(&mut Self)) {
        loop {
            body(self);
            if !self.count_down() {
                return;
            }
        }
    }

    #[inline(always)]
    fn until(&mut self, condition: Condition, _: f64, body: impl Fn(&mut Self)) {
        loop {
            body(self);
            if self.holds(condition) {
                return;
            }
        }
    }

    #[inline(never)]
    fn call(&mut self, _: &'static str, body: impl FnOnce(&mut Self)) {
        body(self);
    }

    #[inline(never)]
    fn task(&mut self, _: &'static str, body: impl FnOnce(&mut Self)) {
        body(self);
    }
}
