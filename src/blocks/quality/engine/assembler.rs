//! The machine that writes a program's instructions, and counts the most clocks that they can take.

use std::collections::BTreeMap;

use super::instruction::{Instruction, TARGET_BITS};
use super::{Condition, Index, Machine, Mode, PIPELINE_CLOCKS, Place, STACK_DEPTH, digit};

/// Instructions that start at address 0.
#[derive(Debug, Clone)]
pub struct Program {
    pub(super) instructions: Vec<Instruction>,
    tasks: BTreeMap<&'static str, f64>,
}

impl Program {
    /// The most clocks that one run of a task takes, without the tasks in it.
    pub fn clocks(&self, task: &str) -> f64 {
        self.tasks[task]
    }
}

#[derive(Debug, Clone, Copy)]
struct Subroutine {
    address: usize,
    clocks: f64,
    /// The places on the stack that a call takes.
    depth: usize,
}

#[derive(Debug, Default)]
pub struct Assembler {
    /// Of the routine in hand, whose jumps count from its own start.
    instructions: Vec<Instruction>,
    /// The subroutines that are finished, which lie from address 1.
    library: Vec<Instruction>,
    subroutines: BTreeMap<&'static str, Subroutine>,
    tasks: BTreeMap<&'static str, f64>,
    clocks: f64,
    /// The most clocks for which the accumulator can still be changing.
    pending: u32,
    depth: usize,
}

impl Assembler {
    /// A program that does `start`, and then `each` for ever.
    pub fn assemble(start: impl FnOnce(&mut Self), each: impl FnOnce(&mut Self)) -> Program {
        let mut assembler = Self::default();
        start(&mut assembler);
        let again = assembler.instructions.len();
        each(&mut assembler);
        assembler.push(Instruction::Jump(again));
        let main = assembler.link();
        let instructions = [vec![Instruction::Jump(main)], assembler.library].concat();
        assert!(instructions.len() <= 1 << TARGET_BITS && assembler.depth <= STACK_DEPTH);
        Program { instructions, tasks: assembler.tasks }
    }

    /// Moves the routine in hand to the library, and returns its address.
    fn link(&mut self) -> usize {
        let start = 1 + self.library.len();
        self.library.extend(self.instructions.drain(..).map(|instruction| match instruction {
            Instruction::Branch(condition, target) => Instruction::Branch(condition, start + target),
            Instruction::Jump(target) => Instruction::Jump(start + target),
            Instruction::Repeat(target) => Instruction::Repeat(start + target),
            other => other,
        }));
        start
    }

    /// Returns its address.
    fn push(&mut self, instruction: Instruction) -> usize {
        let clocks = instruction.clocks() + if instruction.reads_accumulator() { self.pending } else { 0 };
        self.clocks += f64::from(clocks);
        self.pending =
            if instruction.changes_accumulator() { PIPELINE_CLOCKS } else { self.pending.saturating_sub(clocks) };
        self.instructions.push(instruction);
        self.instructions.len() - 1
    }

    /// Writes `body`, and returns its clocks without counting them.
    fn apart(&mut self, pending: u32, body: impl FnOnce(&mut Self)) -> f64 {
        let before = std::mem::take(&mut self.clocks);
        self.pending = pending;
        body(self);
        std::mem::replace(&mut self.clocks, before)
    }

    fn looped(&mut self, trips: f64, body: impl FnOnce(&mut Self), back: impl FnOnce(usize) -> Instruction) {
        let start = self.instructions.len();
        self.clocks += trips * self.apart(PIPELINE_CLOCKS, |m| (body(m), m.push(back(start))).0);
    }
}

impl Machine for Assembler {
    fn accumulate(&mut self, mode: Mode, place: Place) {
        self.push(Instruction::Accumulate(mode, place));
    }

    fn constant(&mut self, mut clear: bool, value: i64) {
        for lane in 0..3 {
            if digit(value, lane) != 0 || (value == 0 && clear) {
                self.push(Instruction::Constant { clear: std::mem::take(&mut clear), value: digit(value, lane), lane });
            }
        }
    }

    fn factor(&mut self, place: Place) {
        self.push(Instruction::Factor(place));
    }

    fn factor_of(&mut self, value: i16) {
        self.push(Instruction::FactorOf(value));
    }

    fn store(&mut self, place: Place) {
        self.push(Instruction::Store(place));
    }

    fn point(&mut self, index: Index, lane: u8) {
        self.push(Instruction::Point(index, lane));
    }

    fn point_reversed(&mut self, index: Index) {
        self.push(Instruction::PointReversed(index));
    }

    fn advance(&mut self, index: Index, words: u16) {
        self.push(Instruction::Advance(index, words));
    }

    fn emit(&mut self, index: Index, address: u16) {
        self.push(Instruction::Emit(index, address));
    }

    fn await_sample(&mut self) {
        self.push(Instruction::AwaitSample);
    }

    fn either(&mut self, (test, wanted): Condition, then: impl FnOnce(&mut Self), otherwise: impl FnOnce(&mut Self)) {
        let branch = self.push(Instruction::Branch((test, !wanted), 0));
        let first = self.apart(0, then);
        let (pending, jump) = (self.pending, self.push(Instruction::Jump(0)));
        let second = self.apart(0, otherwise);
        let end = self.instructions.len();
        let has_second = end > jump + 1;
        if has_second {
            self.instructions[jump] = Instruction::Jump(end);
        } else {
            self.instructions.pop();
        }
        self.instructions[branch] = Instruction::Branch((test, !wanted), jump + usize::from(has_second));
        self.clocks += first.max(second);
        self.pending = self.pending.max(pending);
    }

    fn repeat(&mut self, trips: f64, body: impl Fn(&mut Self)) {
        self.looped(trips, body, Instruction::Repeat);
    }

    fn until(&mut self, (test, wanted): Condition, trips: f64, body: impl Fn(&mut Self)) {
        self.looped(trips, body, |start| Instruction::Branch((test, !wanted), start));
    }

    fn call(&mut self, name: &'static str, body: impl FnOnce(&mut Self)) {
        if !self.subroutines.contains_key(name) {
            let (caller, outer) = (std::mem::take(&mut self.instructions), std::mem::take(&mut self.depth));
            let clocks = self.apart(PIPELINE_CLOCKS, |m| (body(m), m.push(Instruction::Return)).0);
            let (address, depth) = (self.link(), std::mem::replace(&mut self.depth, outer) + 1);
            self.instructions = caller;
            self.subroutines.insert(name, Subroutine { address, clocks, depth });
        }
        let Subroutine { address, clocks, depth } = self.subroutines[name];
        self.push(Instruction::Call(address));
        (self.clocks, self.pending, self.depth) = (self.clocks + clocks, PIPELINE_CLOCKS, self.depth.max(depth));
    }

    fn task(&mut self, name: &'static str, body: impl FnOnce(&mut Self)) {
        let clocks = self.apart(self.pending, body);
        *self.tasks.entry(name).or_default() += clocks;
    }
}
