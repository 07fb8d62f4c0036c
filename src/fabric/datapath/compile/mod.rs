//! From a routine to the datapath's program.

mod allocate;
mod assemble;
mod graph;
mod program;
mod record;
mod recorded;
mod registers;
mod schedule;
mod section;
mod tape;

use assemble::{Banks, Placed};
pub use program::{Pass, Program};
use record::Recording;
use recorded::Recorded;
use registers::Registers;
use schedule::Tail;
use tape::Symbol;
pub use tape::Tape;

use super::instruction::ControlWord;
use super::shape::{Needs, Shape};
use super::{Routine, SLOTS};
use crate::fabric::ports::Port;
use crate::fabric::timing::Timing;

/// Clocks from `in_valid` to the first control word of a sample.
const FETCH: usize = 2;
/// Clocks from selecting a result to its showing on a port.
const PUBLISH: usize = 2;

/// Clearing takes a clock for each register, which is also the margin for memories that wake later than the program's.
const LEAST_CLEARED: usize = 32;

/// What surrounds a routine.
pub struct Frame<'a> {
    pub inputs: usize,
    /// The words of history that each channel has.
    pub history_depth: usize,
    pub ports: &'a [Port],
}

/// Compiles `routine`, whose state has its values after reset. `outputs` gives the state word behind each port.
///
/// With a `variant`, the program serves as either. There is none if the two differ in more than their constants.
pub fn compile<'t, R: Routine<Symbol<'t>>>(
    tape: &'t Tape,
    routine: R,
    variant: Option<R>,
    frame: &Frame,
    outputs: impl Fn(&R) -> Vec<Symbol<'t>>,
) -> Option<Program> {
    let urgent_ports = routine.urgent_ports();
    let has_variant = variant.is_some();
    let recording = Recording::new(tape, routine, variant, frame.inputs, outputs)?;
    let registers = Registers::new(&recording);
    let shown: Vec<usize> = recording.ports.iter().flat_map(|word| recording.twins(*word)).collect();
    let urgent = frame.ports.iter().zip(&recording.ports).filter(|(port, _)| urgent_ports.contains(&port.name));
    let urgent: Vec<usize> = urgent.map(|(_, word)| *word).collect();
    let place_after = |recorded: &Recorded, tail: &Tail| Placed::new(recorded, &shown, &urgent, &registers, tail);
    let place = |recorded: &Recorded| place_after(recorded, &Tail::default());
    let start_up = place(&recording.start_up);
    let retune = (!recording.tunables.is_empty()).then(|| place(&recording.retune));
    let [lead, channel] = [&recording.lead, &recording.channel].map(|pass| {
        let Some((every_sample, slots)) = pass.split_first() else { return Vec::new() };
        let every_sample = place(every_sample);
        let tail = every_sample.tail();
        [every_sample].into_iter().chain(slots.iter().map(|slot| place_after(slot, &tail))).collect()
    });

    let cleared = registers.names.len().max(1 << registers.stride_bits).next_multiple_of(SLOTS).max(LEAST_CLEARED);
    let writable = lead.iter().chain(&channel).chain(&retune).map(Placed::registers_needed).fold(cleared, usize::max);
    let mut banks = Banks::new(
        writable,
        [&start_up].into_iter().chain(&retune).chain(&lead).chain(&channel),
        &registers,
        has_variant,
    );
    let mut words = [vec![ControlWord::AWAKE], start_up.assemble(&registers, &mut banks)].concat();
    let retune_start = words.len();
    words.extend(retune.iter().flat_map(|section| section.assemble(&registers, &mut banks)));
    let idle = words.len();
    words.push(ControlWord::default());
    let mut append = |sections: &[Placed]| {
        let mut every_sample = sections[0].assemble(&registers, &mut banks);
        let tail = every_sample.split_off(sections[0].issued());
        let slots = sections[1..].iter().map(|slot| slot.assemble_over(tail.clone(), &registers, &mut banks));
        Pass::append(&mut words, [every_sample].into_iter().chain(slots).collect())
    };
    let passes = (append(&lead), (!channel.is_empty()).then(|| append(&channel)));

    let (channels, per_channel) = (recording.channels.len(), passes.1.as_ref().map_or(0, Pass::clocks));
    let latency = passes.0.clocks() + channels * per_channel + 1;
    let mut timing = Timing {
        boot: (cleared + idle) as u32,
        retune: (idle - retune_start) as u32,
        ..Timing::uniform(latency as u32)
    };
    for (port, &word) in frame.ports.iter().zip(&recording.ports) {
        let mut writes = written_at(&lead, word);
        if let Some((number, place)) = recording.owner(word) {
            let start = passes.0.clocks() + number * per_channel;
            writes.extend(written_at(&channel, recording.channels[0][place]).iter().map(|clock| start + clock));
        }
        assert!(writes.len() < 2, "`{}` has one latency, so one section writes it", port.name);
        timing.early.extend(writes.first().map(|clock| (port.name, (FETCH + clock + PUBLISH) as u32)));
    }

    let (first_pair, banks) = (banks.first_pair(), banks.contents());
    let shape = Shape::new(&Needs {
        banks: banks.each_ref().map(Vec::len),
        writable,
        control_words: words.len(),
        channels,
        stride_bits: registers.stride_bits,
        history_words: frame.history_depth,
    });
    let registers_of = |words: &[usize]| words.iter().map(|word| registers.of_state[*word]).collect();
    Some(Program {
        shape,
        words: words.iter().map(|word| shape.encode(word)).collect(),
        banks,
        cleared,
        inputs: frame.inputs,
        retune_start,
        idle,
        first_pair,
        lead: passes.0,
        channel: passes.1,
        channels,
        port_registers: registers_of(&recording.ports),
        tunable_registers: registers_of(&recording.tunables),
        register_names: registers.names,
        slots: recording.slots,
        timing,
    })
}

/// For each section that writes `word`, the clock of the pass in which the new value is selected.
fn written_at(pass: &[Placed], word: usize) -> Vec<usize> {
    let start = |section: usize| if section == 0 { 0 } else { pass[0].issued() };
    (0..pass.len()).filter_map(|section| Some(start(section) + pass[section].selects(word)?)).collect()
}
