//! Seeded random routines through the compiler and the rust-hdl datapath, against the same routines on integers.
//!
//! The shipped routines leave much of the compiler untried: words that swap, results that several words keep, chains of
//! conditional writes, and slow units back to back. Nor do they have odd divisors, or tunables in a channel.

use rust_hdl::prelude::*;

use super::instruction::Binary;
use super::{
    Datapath, Frame, History, Interpreter, Layout, Line, Machine, Program, Routine, SLOTS, Slot, State, Tape, Visitor,
    Whole, Word, compile, cordic,
};

const WORDS: usize = 6;
const INPUTS: usize = 2;
const LONGEST_DELAY: i32 = 4;
const TUNABLES: usize = 2;
const SAMPLES: usize = 16;
/// Each slot's `every` and `at`.
const ROUNDS: [&[(u32, u32)]; 5] =
    [&[(4, 0), (4, 1), (4, 2), (4, 3)], &[(3, 2), (3, 0), (3, 1)], &[(2, 1), (8, 2), (12, 4)], &[(7, 5), (14, 1)], &[]];

/// SplitMix64.
struct Dice(u64);

impl Dice {
    fn bits(&mut self) -> i32 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb) >> 32) as i32
    }

    fn below(&mut self, count: usize) -> usize {
        self.bits() as u32 as usize % count
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Often one of the values that the compiler folds.
    fn constant(&mut self) -> i32 {
        let any = self.bits();
        self.pick(&[0, 0, -1, 1, i32::MIN, any, any, any])
    }
}

/// The lead, or a channel. Each section throws the same dice on every machine, so it is one routine.
struct Part<M> {
    seed: u64,
    line: Line<Whole>,
    words: [Word<M>; WORDS],
    tunables: [Word<M>; TUNABLES],
    /// One for each section, since only one section may write a port.
    ports: [Word<M>; SLOTS + 1],
}

impl<M: Machine> Part<M> {
    /// `start` seeds the values after reset.
    fn new(seed: u64, start: u64, line: Line<Whole>) -> Self {
        let mut dice = Dice(start);
        let words = std::array::from_fn(|_| dice.constant().into());
        let tunables = std::array::from_fn(|_| dice.constant().into());
        Self { seed, line, words, tunables, ports: Default::default() }
    }

    fn operation(&self, dice: &mut Dice, values: &[Word<M>], history: &mut impl History<M>) -> Word<M> {
        use Binary::*;
        let [a, b, c] = std::array::from_fn(|_| match dice.below(8) {
            0 => dice.constant().into(),
            1..4 => dice.pick(&values[values.len() - 3..]),
            _ => dice.pick(values),
        });
        match dice.below(16) {
            0..3 => c.or_if(a.negative(), b),
            3 => (!a.negative()).0,
            4 => self.line.at(history, a.masked((LONGEST_DELAY << 16) - 1).read_as(), 1),
            5 => {
                let results = M::cordic(dice.pick(&[cordic::Mode::Vector, cordic::Mode::Rotate]), a.0, b.0);
                Word::<M>::of(dice.pick(&results)) + Word::<M>::of(dice.pick(&results))
            }
            6 => Word::of(M::binary(dice.pick(&[Divide, Root]), a.0, b.0)),
            _ => Word::of(M::binary(
                dice.pick(&[Add, Subtract, And, Or, AndNot, Gate, Min, Max, Times, Scaled]),
                a.0,
                b.0,
            )),
        }
    }

    /// Returns one of the section's values.
    fn run(&mut self, section: usize, inputs: &[Word<M>], history: &mut impl History<M>) -> Word<M> {
        let mut dice = Dice(self.seed << 8 | (section as u64 + 1));
        let mut values = [&self.ports[..], &self.tunables, &self.words, inputs].concat();
        for _ in 0..dice.below(30) {
            values.push(self.operation(&mut dice, &values, history));
        }
        let (newest, any) = (values[values.len() - 1], dice.pick(&values));
        for word in &mut self.words {
            let (value, flag) = (dice.pick(&values), dice.pick(&values).negative());
            *word = dice.pick(&[*word, value, value, word.or_if(flag, value), word.max(value), *word + value]);
        }
        let digest = self.words.iter().fold(newest, |sum, word| sum + *word);
        self.ports[section] = dice.pick(&[digest, digest, newest, self.ports[section].or_if(any.negative(), newest)]);
        any
    }
}

impl<M: Machine> State<M> for Part<M> {
    fn visit(&mut self, path: &str, visitor: Visitor<M>) {
        self.words.visit(&format!("{path}.words"), visitor);
        self.tunables.visit(&format!("{path}.tunables"), visitor);
        self.ports.visit(&format!("{path}.ports"), visitor);
    }

    fn any(&self, test: &mut impl FnMut(M) -> bool) -> bool {
        self.words.any(test) || self.tunables.any(test) || self.ports.any(test)
    }
}

struct Random<M> {
    /// What tells a variant from the other.
    bias: i32,
    retuned: Word<M>,
    lead: Part<M>,
    channels: Vec<Part<M>>,
}

impl<M: Machine> Random<M> {
    fn new(seed: u64, channels: usize, variant: bool, layout: &mut Layout) -> Self {
        let [first, second] = [(); 2].map(|()| layout.line(LONGEST_DELAY as usize));
        let channels = (1..=channels as u64).map(|channel| Part::new(seed + 1_000, seed + channel, second)).collect();
        let bias = if variant { 12_345 } else { 0 };
        Self { bias, retuned: 0.into(), lead: Part::new(seed, seed, first), channels }
    }

    fn ports(&self) -> Vec<M> {
        [&self.lead].into_iter().chain(&self.channels).flat_map(|part| part.ports.map(|word| word.0)).collect()
    }

    /// The lead reads every channel's state, and writes some.
    fn run_lead(&mut self, section: usize, inputs: &[Word<M>], history: &mut impl History<M>) -> Word<M> {
        let theirs = self.channels.iter().map(|channel| channel.words[section]);
        let inputs = theirs.chain(inputs.iter().copied()).chain([self.retuned - self.bias]);
        let value = self.lead.run(section, &inputs.collect::<Vec<_>>(), history);
        self.channels.iter_mut().for_each(|channel| channel.words[WORDS - 1] += value);
        value
    }
}

impl<M: Machine> State<M> for Random<M> {
    fn visit(&mut self, path: &str, visitor: Visitor<M>) {
        self.retuned.visit(&format!("{path}.retuned"), visitor);
        [&mut self.lead].into_iter().chain(&mut self.channels).for_each(|part| part.visit(path, visitor));
    }

    fn any(&self, test: &mut impl FnMut(M) -> bool) -> bool {
        [&self.lead].into_iter().chain(&self.channels).any(|part| part.any(test))
    }
}

impl<M: Machine> Routine<M> for Random<M> {
    fn every_sample(&mut self, inputs: &[Word<M>], history: &mut impl History<M>) {
        let value = self.run_lead(SLOTS, inputs, history);
        self.lead.line.push(history, value);
    }

    fn in_slot(&mut self, slot: usize, history: &mut impl History<M>) {
        self.run_lead(slot, &[], history);
    }

    fn slots(&self) -> Vec<Slot> {
        ROUNDS[self.lead.seed as usize % ROUNDS.len()].iter().map(|&(every, at)| Slot { every, at }).collect()
    }

    fn channels(&self) -> usize {
        self.channels.len()
    }

    fn visit_channel(&mut self, channel: usize, visitor: Visitor<M>) {
        self.channels[channel].visit("", visitor);
    }

    fn every_sample_of(&mut self, channel: usize, history: &mut impl History<M>) {
        let part = &mut self.channels[channel];
        let value = part.run(SLOTS, &self.lead.words[..2], history);
        part.line.push(history, value);
    }

    fn in_slot_of(&mut self, channel: usize, slot: usize, history: &mut impl History<M>) {
        self.channels[channel].run(slot, &self.lead.words[slot..=slot], history);
    }

    fn tunables(&mut self) -> Vec<&mut M> {
        let parts = [&mut self.lead].into_iter().chain(&mut self.channels);
        parts.flat_map(|part| &mut part.tunables).map(|word| &mut word.0).collect()
    }

    fn retune(&mut self) {
        self.retuned = (self.lead.tunables[0] + self.bias).max(self.lead.tunables[1]);
    }
}

fn program(seed: u64, channels: usize) -> Program {
    let (tape, mut layout) = (Tape::default(), Layout::default());
    let routine = Random::new(seed, channels, false, &mut layout);
    let variant = seed.is_multiple_of(3).then(|| Random::new(seed, channels, true, &mut Layout::default()));
    let frame = Frame { inputs: INPUTS, history_depth: layout.depth(), ports: &[] };
    compile(&tape, routine, variant, &frame, Random::ports).unwrap()
}

fn model(seed: u64, channels: usize, variant: bool) -> Interpreter<Random<i32>, i32> {
    let mut layout = Layout::default();
    Interpreter::new(Random::new(seed, channels, variant, &mut layout), layout.depth())
}

fn tick(datapath: &mut Datapath) {
    for level in [false, true] {
        datapath.clock.next = Clock { clk: level };
        assert!(simulate(datapath, 20), "the logic settles");
    }
}

fn check(seed: u64) {
    let channels = seed as usize % 4;
    let program = program(seed, channels);
    let (timing, retuning) = (program.timing.clone(), program.idle - program.retune_start);
    let mut datapath = Datapath::new(program);
    datapath.variant[0].next = seed % 9 == 3 || seed % 9 == 6;
    let mut model = model(seed, channels, datapath.variant[0].next);
    (0..timing.boot).for_each(|_| tick(&mut datapath));
    let mut dice = Dice(!seed);
    let wire = |bits: i32| Bits::<32>::from(u64::from(bits as u32));
    for sample in 0..SAMPLES {
        assert!(datapath.ready.val(), "seed {seed}, sample {sample}");
        // The write stays on for the whole sample with another value, which must be ignored. So must an index of none.
        let last = (channels + 1) * TUNABLES;
        let (index, value) = (if sample % 4 == 3 { last } else { dice.below(last + 2) }, dice.bits() as u16);
        model.tune(index, value);
        (datapath.tune_index[0].next, datapath.tune_value[0].next) = ((index as u64).into(), u64::from(value).into());
        tick(&mut datapath);
        datapath.tune_value[0].next = u64::from(!value).into();
        for _ in 0..if index == last { retuning } else { 0 } {
            assert!(!datapath.ready.val(), "seed {seed}, sample {sample}");
            tick(&mut datapath);
        }
        let inputs: [Word<i32>; INPUTS] = std::array::from_fn(|_| dice.bits().into());
        model.step(&inputs);
        datapath.inputs.iter_mut().zip(inputs).for_each(|(port, word)| port.next = wire(word.0));
        for clock in 0..timing.latency {
            datapath.in_valid.next = clock == 0;
            tick(&mut datapath);
        }
        let shown: Vec<i32> = datapath.outputs.iter().map(|port| port.val().to_u64() as i32).collect();
        assert!(datapath.out_valid.val(), "seed {seed}, sample {sample}");
        assert_eq!(shown, model.routine.ports(), "seed {seed}, sample {sample}");
    }
}

#[test]
fn random_routines_run_in_hardware_as_they_do_on_integers() {
    // Each count of channels with each round.
    (0..20).for_each(check);
}

#[test]
#[ignore = "takes minutes; `make test-ranges` runs it"]
fn many_more_random_routines_do() {
    (20..300).for_each(check);
}

#[test]
fn routines_that_differ_in_more_than_constants_share_no_program() {
    let tape = Tape::default();
    let [one, other] = [5, 10].map(|seed| Random::new(seed, 0, false, &mut Layout::default()));
    let frame = Frame { inputs: INPUTS, history_depth: 16, ports: &[] };
    assert!(compile(&tape, one, Some(other), &frame, Random::ports).is_none());
}

#[test]
fn further_channels_share_the_first_one_s_program() {
    let [one, three] = [1, 3].map(|channels| program(0, channels));
    let words = |program: &Program| program.words.len() - program.channel.as_ref().unwrap().start;
    assert_eq!(words(&three), words(&one));
    assert!(crate::fabric::hdl::verilog(Datapath::new(three), "three").unwrap().contains("tune_value"));
}
