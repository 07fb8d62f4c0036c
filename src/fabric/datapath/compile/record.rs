//! Runs a routine on symbols, section by section, and finds the state that matters.

use super::graph::Operand;
use super::recorded::Recorded;
use super::tape::{Symbol, Tape, Taped};
use crate::fabric::datapath::instruction::{Execute, INPUTS};
use crate::fabric::datapath::shape::MOST_DIVISOR_BITS;
use crate::fabric::datapath::{Routine, Slot, Word};

/// A whole routine. State words go by their numbers, in the order in which the routine visits them.
pub struct Recording {
    pub names: Vec<String>,
    pub ports: Vec<usize>,
    pub tunables: Vec<usize>,
    /// Each channel's own words, in the same order.
    pub channels: Vec<Vec<usize>>,
    /// The words that a port or a tunable is, or that can reach one.
    pub live: Vec<usize>,
    pub slots: Vec<Slot>,
    pub start_up: Recorded,
    /// It follows the start-up, and each write to the last tunable.
    pub retune: Recorded,
    /// The section for every sample, each slot's, and an empty one if a sample may be in no slot.
    pub lead: Vec<Recorded>,
    /// The same for the first channel, if there is one.
    pub channel: Vec<Recorded>,
}

fn number(symbol: &Symbol) -> usize {
    match symbol.operand {
        Operand::State(word) => word,
        _ => panic!("a port or a tunable is a state word"),
    }
}

impl Recording {
    /// One program for the `routine` and its `variant`, unless they differ in more than their constants.
    pub fn new<'t, R: Routine<Symbol<'t>>>(
        tape: &'t Tape,
        mut routine: R,
        variant: Option<R>,
        inputs: usize,
        outputs: impl Fn(&R) -> Vec<Symbol<'t>>,
    ) -> Option<Self> {
        assert!(inputs <= INPUTS, "a routine has at most {INPUTS} data inputs");
        let mut taped = tape_all(tape, &mut routine, inputs);
        if let Some(mut variant) = variant {
            let others = tape_all(tape, &mut variant, inputs);
            taped = taped.iter().zip(&others).map(|(first, second)| first.or(second)).collect::<Option<_>>()?;
        }

        let mut names = Vec::new();
        routine.visit("", &mut |path, _| names.push(path.trim_start_matches('.').to_owned()));
        let ports = outputs(&routine).iter().map(number).collect();
        let tunables = routine.tunables().into_iter().map(|symbol| number(symbol)).collect();
        let mut channels = vec![Vec::new(); routine.channels()];
        for (channel, words) in channels.iter_mut().enumerate() {
            routine.visit_channel(channel, &mut |_, symbol| words.push(number(symbol)));
        }

        let slots = routine.slots();
        let (mut start_up, retune) = (taped[0].simplified(), taped[1].simplified());
        let is_retuned = |word: usize| retune.updates.iter().any(|(other, _)| *other == word);
        start_up.updates.retain(|(word, value)| *value != Operand::Constant(0) && !is_retuned(*word));
        let mut passes = taped[2..].chunks(1 + slots.len()).map(|pass| {
            pass.iter().map(Taped::simplified).chain((!Slot::cover_all(&slots)).then(Recorded::default)).collect()
        });
        let [lead, channel] = [(); 2].map(|()| passes.next().unwrap_or_default());
        let live = Vec::new();
        let mut recording = Self { names, ports, tunables, channels, live, slots, start_up, retune, lead, channel };
        recording.keep_live_state();
        recording.check();
        Some(recording)
    }

    /// The channel that owns `word`, and its place among that channel's words.
    pub fn owner(&self, word: usize) -> Option<(usize, usize)> {
        let place = |words: &Vec<usize>| words.iter().position(|other| *other == word);
        self.channels.iter().enumerate().find_map(|(channel, words)| Some((channel, place(words)?)))
    }

    /// `word`, or if it is a channel's, the same word of every channel.
    pub fn twins(&self, word: usize) -> Vec<usize> {
        self.owner(word).map_or(vec![word], |(_, place)| self.channels.iter().map(|words| words[place]).collect())
    }

    fn keep_live_state(&mut self) {
        let mut live: Vec<usize> = Vec::new();
        let mut found = [&self.ports[..], &self.tunables].concat();
        loop {
            let known = live.len();
            for word in found.iter().flat_map(|word| self.twins(*word)) {
                if !live.contains(&word) {
                    live.push(word);
                }
            }
            if live.len() == known {
                break;
            }
            let sections = self.lead.iter().chain(&self.channel).chain([&self.retune]);
            found = sections.flat_map(|section| section.reads(&live)).collect();
        }
        for section in self.lead.iter_mut().chain(&mut self.channel).chain([&mut self.start_up, &mut self.retune]) {
            section.updates.retain(|(word, _)| live.contains(word));
        }
        self.live = live;
    }

    fn check(&self) {
        for (index, slot) in self.slots.iter().enumerate() {
            assert!(slot.at < slot.every && slot.every >> MOST_DIVISOR_BITS == 0, "{slot:?} is out of range");
            assert!(!self.slots[..index].iter().any(|other| slot.meets(*other)), "{slot:?} shares a sample");
        }
        let slow = self.lead[1..].iter().chain(self.channel.iter().skip(1));
        let mut slow = slow.flat_map(|section| &section.operations);
        assert!(slow.all(|operation| operation.execute != Execute::Store), "a line moves with every sample");
        let written = |sections: &[Recorded]| -> Vec<usize> {
            sections.iter().flat_map(|section| &section.updates).map(|(word, _)| *word).collect()
        };
        let (by_lead, by_channel) = (written(&self.lead), written(&self.channel));
        assert!(self.start_up.updates.iter().all(|(word, _)| !self.ports.contains(word)), "a port starts at zero");
        let mut all = by_lead.into_iter().chain(by_channel.iter().flat_map(|word| self.twins(*word)));
        assert!(all.all(|word| !self.tunables.contains(&word)), "a routine only reads its tunables");
        let channel_of = |word: usize| self.owner(word).map(|(channel, _)| channel);
        assert!(by_channel.iter().all(|word| channel_of(*word) == Some(0)), "a channel writes only its own state");
        let mut read = self.channel.iter().flat_map(|section| section.reads(&self.live));
        assert!(read.all(|word| channel_of(word).unwrap_or(0) == 0), "a channel reads no other's state");
    }
}

/// The start-up, the retuning, the lead's pass and the first channel's. It leaves each state word its own symbol.
fn tape_all<'t, R: Routine<Symbol<'t>>>(tape: &'t Tape, routine: &mut R, inputs: usize) -> Vec<Taped> {
    let (slots, has_channels) = (0..routine.slots().len(), routine.channels() > 0);
    let mut sections = Vec::new();
    let mut section = |run: &dyn Fn(&mut R)| {
        run(routine);
        let mut state = Vec::new();
        routine.visit("", &mut |_, word| {
            state.push(word.operand);
            *word = tape.symbol(Operand::State(state.len() - 1));
        });
        sections.push(tape.cut(state));
    };
    // The first runs on constants, and the second on symbols.
    section(&R::retune);
    section(&R::retune);
    let inputs = || (0..inputs).map(|index| Word::of(tape.input(index))).collect::<Vec<_>>();
    section(&|routine| routine.every_sample(&inputs(), &mut &*tape));
    slots.clone().for_each(|slot| section(&|routine| routine.in_slot(slot, &mut &*tape)));
    if has_channels {
        section(&|routine| routine.every_sample_of(0, &mut &*tape));
        slots.for_each(|slot| section(&|routine| routine.in_slot_of(0, slot, &mut &*tape)));
    }
    sections
}
