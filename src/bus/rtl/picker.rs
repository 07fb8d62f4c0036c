//! Chooses one of the core's words.

use rust_hdl::prelude::*;

use crate::fabric::hdl::defaults;

/// `word` is the one that is numbered `number`, from 1, or zero.
#[derive(LogicBlock, Default)]
pub struct Picker {
    pub number: Signal<In, Bits<6>>,
    pub words: Vec<Signal<In, Bits<32>>>,
    pub word: Signal<Out, Bits<32>>,
    so_far: Vec<Signal<Local, Bits<32>>>,
}

impl Picker {
    pub fn new(words: usize) -> Self {
        Self { words: defaults(words), so_far: defaults(words + 1), ..Self::default() }
    }
}

impl Logic for Picker {
    #[hdl_gen]
    fn update(&mut self) {
        self.so_far[0].next = 0.into();
        self.word.next = 0.into();
        for i in 0..self.words.len() {
            self.so_far[i + 1].next = self.so_far[i].val();
            if self.number.val().index() == i + 1 {
                self.so_far[i + 1].next = self.so_far[i].val() | self.words[i].val();
            }
            self.word.next = self.so_far[i + 1].val();
        }
    }
}
