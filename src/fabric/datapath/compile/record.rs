//! Runs a routine on symbols, section by section, and finds the state that matters.

use super::graph::{Graph, Node, Operand, Operation};
use super::section::needed;
use crate::fabric::datapath::instruction::{Execute, INPUTS};
use crate::fabric::datapath::shape::MOST_DIVISOR_BITS;
use crate::fabric::datapath::{Routine, Slot, Word};

/// A section as the routine states it.
#[derive(Default)]
pub struct Recorded {
    pub operations: Vec<Operation>,
    /// The new value of each state word that changes.
    pub updates: Vec<(usize, Operand)>,
}

impl Recorded {
    /// The state words that it reads for its stores, and for the updates of the words that are `live`.
    pub fn reads(&self, live: &[usize]) -> Vec<usize> {
        let roots = self.updates.iter().filter(|(word, _)| live.contains(word)).map(|(_, value)| *value);
        let needed = needed(&self.operations, roots.clone());
        let uses = self.operations.iter().zip(needed).filter(|(_, needed)| *needed).flat_map(|(op, _)| op.uses());
        let state = |operand| if let Operand::State(word) = operand { Some(word) } else { None };
        uses.chain(roots).filter_map(state).collect()
    }
}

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
    /// The section for every sample, each slot's, and an empty one if a sample may be in no slot.
    pub lead: Vec<Recorded>,
    /// The same for the first channel, if there is one.
    pub channel: Vec<Recorded>,
}

fn number(node: &Node) -> usize {
    match node.operand {
        Operand::State(word) => word,
        _ => panic!("a port or a tunable is a state word"),
    }
}

impl Recording {
    pub fn new<'g, R: Routine<Node<'g>>>(
        graph: &'g Graph,
        mut routine: R,
        inputs: usize,
        outputs: impl Fn(&R) -> Vec<Node<'g>>,
    ) -> Self {
        assert!(inputs <= INPUTS, "a routine has at most {INPUTS} data inputs");
        let mut names = Vec::new();
        routine.visit("", &mut |path, _| names.push(path.trim_start_matches('.').to_owned()));
        let initial = exchange_state(graph, &mut routine).into_iter().enumerate();
        let updates = initial.filter(|(_, value)| *value != Operand::Constant(0)).collect();
        let ports = outputs(&routine).iter().map(number).collect();
        let tunables = routine.tunables().into_iter().map(|node| number(node)).collect();
        let mut channels = vec![Vec::new(); routine.channels()];
        for (channel, words) in channels.iter_mut().enumerate() {
            routine.visit_channel(channel, &mut |_, node| words.push(number(node)));
        }

        let slots = routine.slots();
        let lead = record_pass(graph, &mut routine, |routine, slot| match slot {
            None => {
                routine.every_sample(&(0..inputs).map(|i| Word::of(graph.input(i))).collect::<Vec<_>>(), &mut &*graph)
            }
            Some(slot) => routine.in_slot(slot, &mut &*graph),
        });
        let record_channel = |_| {
            record_pass(graph, &mut routine, |routine, slot| match slot {
                None => routine.every_sample_of(0, &mut &*graph),
                Some(slot) => routine.in_slot_of(0, slot, &mut &*graph),
            })
        };
        let channel = channels.first().map(record_channel).unwrap_or_default();
        let start_up = Recorded { operations: Vec::new(), updates };
        let mut recording = Self { names, ports, tunables, channels, live: vec![], slots, start_up, lead, channel };
        recording.keep_live_state();
        recording.check();
        recording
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
            found = self.lead.iter().chain(&self.channel).flat_map(|section| section.reads(&live)).collect();
        }
        for section in self.lead.iter_mut().chain(&mut self.channel).chain([&mut self.start_up]) {
            section.updates.retain(|(word, _)| live.contains(word));
        }
        self.live = live;
    }

    fn check(&self) {
        for (index, slot) in self.slots.iter().enumerate() {
            assert!(slot.at < slot.every && slot.every >> MOST_DIVISOR_BITS == 0, "{slot:?} is out of range");
            assert!(!self.slots[..index].iter().any(|other| slot.meets(*other)), "{slot:?} shares a sample");
        }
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

/// `run` does the work of every sample, or of a slot.
fn record_pass<'g, R: Routine<Node<'g>>>(
    graph: &'g Graph,
    routine: &mut R,
    run: impl Fn(&mut R, Option<usize>),
) -> Vec<Recorded> {
    let slots = routine.slots();
    let record = |slot| {
        run(routine, slot);
        let state = exchange_state(graph, routine).into_iter().enumerate();
        let updates = state.filter(|(word, value)| *value != Operand::State(*word)).collect();
        Recorded { operations: graph.take(), updates }
    };
    let mut sections: Vec<Recorded> = [None].into_iter().chain((0..slots.len()).map(Some)).map(record).collect();
    let mut slow = sections[1..].iter().flat_map(|section| &section.operations);
    assert!(slow.all(|operation| operation.execute != Execute::Store), "a line moves with every sample");
    sections.extend((!Slot::cover_all(&slots)).then(Recorded::default));
    sections
}

/// Returns the value of each state word, and leaves in its place the symbol for that word.
fn exchange_state<'g>(graph: &'g Graph, routine: &mut impl Routine<Node<'g>>) -> Vec<Operand> {
    let mut values = Vec::new();
    routine.visit("", &mut |_, word| {
        values.push(word.operand);
        *word = graph.node(Operand::State(values.len() - 1));
    });
    values
}
