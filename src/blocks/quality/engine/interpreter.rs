//! The engine, clock by clock.

use super::instruction::Instruction;
use super::{Index, Machine, Mode, Native, PIPELINE_CLOCKS, Program};

/// Runs the assembled program with the hardware's timing. An instruction has its whole effect in its last clock.
#[derive(Debug, Clone)]
pub struct Interpreter {
    pub machine: Native,
    instructions: Vec<Instruction>,
    /// The first instruction has been fetched.
    running: bool,
    address: usize,
    /// Words of this instruction that are done.
    words: u32,
    pending: u32,
    stack: Vec<usize>,
}

impl Interpreter {
    pub fn new(program: &Program) -> Self {
        let (machine, instructions) = (Native::default(), program.instructions.clone());
        Self { machine, instructions, running: false, address: 0, words: 0, pending: 0, stack: Vec::new() }
    }

    pub fn reset(&mut self) {
        (self.running, self.address, self.words, self.pending) = (false, 0, 0, 0);
        self.stack.clear();
    }

    /// One clock. The next sample will be written at `head`, and the engine rests while one is `writing`.
    pub fn tick(&mut self, head: usize, writing: bool) {
        let instruction = self.instructions[self.address];
        let waits = !std::mem::replace(&mut self.running, true)
            || writing
            || (self.pending > 0 && instruction.reads_accumulator())
            || (instruction == Instruction::AwaitSample && self.machine.address(Index::X, 0) == head);
        self.pending = self.pending.saturating_sub(1);
        if waits {
            return;
        }
        if instruction.changes_accumulator() {
            self.pending = PIPELINE_CLOCKS;
        }
        self.words += 1;
        if self.words == instruction.clocks() {
            self.words = 0;
            self.address = self.execute(instruction).unwrap_or(self.address + 1);
        }
    }

    /// Returns where it jumps to.
    fn execute(&mut self, instruction: Instruction) -> Option<usize> {
        let machine = &mut self.machine;
        match instruction {
            Instruction::Accumulate(mode, place) => machine.accumulate(mode, place),
            Instruction::Constant { clear, value, lane } => {
                machine.combine(Mode { clear, subtract: false, times: false }, value.into(), lane)
            }
            Instruction::Factor(place) => machine.factor(place),
            Instruction::FactorOf(value) => machine.factor_of(value),
            Instruction::Store(place) => machine.store(place),
            Instruction::Point(index, lane) => machine.point(index, lane),
            Instruction::PointReversed(index) => machine.point_reversed(index),
            Instruction::Emit(index, address) => machine.emit(index, address),
            Instruction::Advance(index, words) => machine.advance(index, words),
            Instruction::AwaitSample => {}
            Instruction::Branch(condition, target) => return machine.holds(condition).then_some(target),
            Instruction::Repeat(target) => return machine.count_down().then_some(target),
            Instruction::Jump(target) => return Some(target),
            Instruction::Call(target) => {
                self.stack.push(self.address + 1);
                return Some(target);
            }
            Instruction::Return => return self.stack.pop(),
        }
        None
    }
}
