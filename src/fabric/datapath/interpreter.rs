//! Runs a routine on numbers, one sample at a time: the model of a block on the datapath.

use super::{History, Machine, Routine, Slot, Word, tunable};

/// A machine whose words have values.
pub trait Numeric: Machine {
    /// Whether words note that they have left their range.
    const CHECKS_RANGES: bool = false;

    fn bits(self) -> i32;

    fn is_spoilt(self) -> bool {
        false
    }
}

impl Numeric for i32 {
    #[inline(always)]
    fn bits(self) -> i32 {
        self
    }
}

/// The machine that the models run on.
#[cfg(not(any(test, feature = "range-checks")))]
pub type Number = i32;
#[cfg(any(test, feature = "range-checks"))]
pub type Number = super::checked::Checked;

#[derive(Debug, Clone)]
struct Ring<M> {
    words: Vec<M>,
    /// Samples since reset.
    head: usize,
    /// The first period of what [`History::periodic`] gave, and how far this period has come.
    period: Vec<M>,
    replayed: usize,
}

impl<M> Ring<M> {
    #[inline(always)]
    fn word(&mut self, age: i32) -> &mut M {
        let address = self.head.wrapping_sub((age >> 16) as usize) & (self.words.len() - 1);
        &mut self.words[address]
    }
}

impl<M: Numeric> History<M> for Ring<M> {
    #[inline(always)]
    fn load(&mut self, delay: M, offset: i32) -> M {
        assert!(!delay.is_spoilt(), "a delay left its range at sample {}", self.head);
        *self.word(delay.bits().wrapping_add(offset))
    }

    #[inline(always)]
    fn store(&mut self, age: i32, value: M) {
        *self.word(age) = value;
    }

    #[inline(always)]
    fn periodic<const N: usize>(&mut self, samples: usize, compute: impl Fn() -> [M; N]) -> [M; N] {
        if self.period.len() < N * samples {
            self.period.extend(compute());
        }
        let words = *self.period[self.replayed..].first_chunk().expect("a routine has one periodic value");
        self.replayed = if self.replayed + N == N * samples { 0 } else { self.replayed + N };
        assert!(!M::CHECKS_RANGES || words.map(M::bits) == compute().map(M::bits), "a periodic value did not repeat");
        words
    }
}

/// A routine with its history.
#[derive(Debug, Clone)]
pub struct Interpreter<R, M = Number> {
    pub routine: R,
    history: Ring<M>,
    /// Those of the channels after the first.
    other_histories: Vec<Ring<M>>,
    /// Each slot, with the next sample that is in it.
    slots: Vec<(Slot, usize)>,
}

impl<M: Numeric, R: Routine<M>> Interpreter<R, M> {
    pub fn new(mut routine: R, depth: usize) -> Self {
        routine.retune();
        let slots = routine.slots().into_iter().map(|slot| (slot, slot.at as usize)).collect();
        let history = Ring { words: vec![M::constant(0); depth], head: 0, period: Vec::new(), replayed: 0 };
        Self { other_histories: vec![history.clone(); routine.channels().saturating_sub(1)], routine, history, slots }
    }

    /// Writes the tunable that is number `index`, from 1, if there is one.
    pub fn tune(&mut self, index: usize, value: u16) {
        let mut tunables = self.routine.tunables();
        let Some(word) = tunables.get_mut(index.wrapping_sub(1)) else { return };
        **word = tunable(value).0;
        if index == tunables.len() {
            self.routine.retune();
            self.check_ranges();
        }
    }

    #[inline(always)]
    pub fn step(&mut self, inputs: &[Word<M>]) {
        let head = self.history.head;
        let due = self.slots.iter().position(|(_, next)| *next == head);
        self.routine.every_sample(inputs, &mut self.history);
        self.check_ranges();
        if let Some(index) = due {
            let (slot, next) = &mut self.slots[index];
            *next = head.wrapping_add(slot.every as usize);
            self.routine.in_slot(index, &mut self.history);
            self.check_ranges();
        }
        for channel in 0..self.routine.channels() {
            let history = if channel == 0 { &mut self.history } else { &mut self.other_histories[channel - 1] };
            history.head = head;
            self.routine.every_sample_of(channel, history);
            if let Some(index) = due {
                self.routine.in_slot_of(channel, index, history);
            }
            self.check_ranges();
        }
        self.history.head = head.wrapping_add(1);
    }

    #[inline(always)]
    fn check_ranges(&mut self) {
        if M::CHECKS_RANGES && self.routine.any(&mut |word| word.is_spoilt()) {
            let mut names = Vec::new();
            self.routine.visit("", &mut |path, word| names.extend(word.is_spoilt().then(|| path[1..].to_owned())));
            panic!("an operation left its range at sample {}, and spoilt {}", self.history.head, names.join(", "));
        }
    }
}
