//! What the compiler makes.

use crate::fabric::datapath::Slot;
use crate::fabric::datapath::instruction::ControlWord;
use crate::fabric::datapath::shape::Shape;
use crate::fabric::timing::Timing;

/// Everything that makes the datapath one particular block.
///
/// The control words are a start-up section for the state that does not start at zero, one that follows the tunables, an
/// idle word, the lead's pass, and the pass that each channel then runs in turn.
#[derive(Debug, Clone)]
pub struct Program {
    pub shape: Shape,
    pub words: Vec<u64>,
    pub banks: [Vec<u64>; 2],
    /// The state word in each of the first registers, by its path in the routine. One that holds none has no name.
    pub register_names: Vec<String>,
    /// The registers that the hardware clears before the start-up section: the state, up to a whole round.
    pub cleared: usize,
    pub inputs: usize,
    pub retune_start: usize,
    /// The address at which the datapath waits for a sample.
    pub idle: usize,
    /// From this register on, the constants are in pairs, of which the variant has the odd one.
    pub first_pair: Option<usize>,
    pub slots: Vec<Slot>,
    pub lead: Pass,
    pub channel: Option<Pass>,
    pub channels: usize,
    /// The register that each output port copies, and that holds each tunable word.
    pub port_registers: Vec<usize>,
    pub tunable_registers: Vec<usize>,
    pub timing: Timing,
}

/// The addresses of a section for every sample, and of one of equal length for each slot.
#[derive(Debug, Clone)]
pub struct Pass {
    pub start: usize,
    /// The last is for a sample that is in no other, and may be an empty one.
    pub slot_starts: Vec<usize>,
    pub slot_length: usize,
}

impl Pass {
    pub(super) fn append(words: &mut Vec<ControlWord>, sections: Vec<Vec<ControlWord>>) -> Self {
        let slot_length = sections[1..].iter().map(Vec::len).max().unwrap_or(0);
        let mut pass = Self { start: words.len(), slot_starts: Vec::new(), slot_length };
        words.extend(&sections[0]);
        for slot in &sections[1..] {
            pass.slot_starts.push(words.len());
            words.extend(slot.iter().copied().chain(std::iter::repeat(ControlWord::default())).take(slot_length));
        }
        pass
    }

    pub fn clocks(&self) -> usize {
        self.slot_starts[0] - self.start + self.slot_length
    }
}
