//! The emitted datapath with its program, from any state in which it waits for a sample.

use std::collections::{BTreeMap, HashMap};

use gridsense::fabric::hdl::SPRAM_MACRO;

use crate::claim::{depth_of, yosys};
use crate::symbolic::{Circuit, State, Term};

const SLOTS: u64 = 4;
/// Far more than any start-up or sample takes.
const MOST_CLOCKS: usize = 3_000;
const BANKS: [&str; 2] = ["bank_a.memory", "bank_b.memory"];
const WATCHED: &str = "w:sequencer_head w:writing_q w:place w:history_write w:history_write_data \
                       w:divider_start w:divider_dividend w:sequencer_channel";

/// The program's state words, by the names in the Verilog's comments, and the channel that a claim is about.
#[derive(Clone)]
pub struct Words(pub BTreeMap<String, Term>, usize);

impl Words {
    /// The names of all but the other channels' words.
    pub fn names(&self) -> impl Iterator<Item = &String> {
        let own = format!("phases[{}]", self.1);
        self.0.keys().filter(move |name| !name.starts_with("phases[") || name.starts_with(&own))
    }

    fn name_of(&self, field: &str) -> Option<&String> {
        let mut names = self.names().filter(|name| name.rsplit('.').next() == Some(field));
        names.next().inspect(|_| assert!(names.next().is_none(), "two words are called {field}"))
    }

    /// The word whose name ends in `field`, if the program has one.
    pub fn find(&self, field: &str) -> Option<Term> {
        Some(self.0[self.name_of(field)?])
    }

    #[track_caller]
    pub fn get(&self, field: &str) -> Term {
        self.find(field).unwrap_or_else(|| panic!("no word is called {field}"))
    }

    pub fn set(&mut self, field: &str, value: Term) {
        self.0.insert(self.name_of(field).unwrap().clone(), value);
    }
}

/// What a sample's work starts from.
#[derive(Clone)]
pub struct Start {
    pub words: Words,
    pub voltage: Term,
    /// The second data input, left-justified, unless it is unknown.
    pub second_input: Option<Term>,
    /// What the history holds at each age. At any other it is unknown.
    pub history: HashMap<Term, Term>,
    rest: State,
    /// The samples since reset, without the bits that give the slot.
    rounds: Term,
}

/// What it does.
pub struct Work {
    pub words: Words,
    /// The age and the value of each word that is written to the history, and of each read from it that matters.
    pub stores: Vec<(Term, Term)>,
    pub loads: Vec<(Term, Term)>,
    pub dividends: Vec<Term>,
    state: State,
}

pub struct Machine {
    /// For one channel.
    pub history_depth: i64,
    /// The words after any reset.
    pub initial: Words,
    circuit: Circuit,
    registers: Vec<(String, usize)>,
    /// Covers every state in which a sample can enter: its constants are those that all such states share.
    rest: State,
}

impl Machine {
    /// The datapath that is called `module` in `verilog`. The input, the history and the words that are found by name
    /// are those of its last `channel`.
    pub fn new(verilog: &str, module: &str, channel: usize) -> Self {
        let script = format!(
            "expose {WATCHED}; expose -input w:history_read_data; opt_expr -mux_undef; opt_clean -purge; write_btor"
        );
        // The history is cut out, and the macro spares Yosys its initial contents.
        let circuit = Circuit::parse(&yosys(&format!("`define {SPRAM_MACRO}\n{verilog}"), module, &script));
        let register = |line: &str| {
            let (number, name) = line.trim().strip_prefix("// memory[")?.split_once("] is ")?;
            Some((name.into(), number.parse().unwrap()))
        };
        let mut machine = Self {
            history_depth: (depth_of(verilog, &format!("{module}__history")) / (channel + 1).next_power_of_two())
                as i64,
            initial: Words(BTreeMap::new(), channel),
            registers: verilog.lines().filter_map(register).collect(),
            rest: circuit.power_up(),
            circuit,
        };
        machine.find_resting_states();
        machine
    }

    /// Widens the state after power-up until waiting, a sample and a reset all lead back into it.
    fn find_resting_states(&mut self) {
        self.rest = self.booted(self.rest.clone());
        let first = self.words_of(&self.rest);
        loop {
            let start = self.any_start();
            let reset = self.booted(self.reset_at_any_time(&start.rest));
            self.initial = self.words_of(&reset);
            let waited = (0..SLOTS).map(|slot| self.waited(&start, slot));
            let worked = self.each_slot(&start).into_iter().map(|work| work.state);
            let reached: Vec<State> = worked.chain(waited).chain([reset]).collect();

            let mut widened = false;
            for (line, terms) in &mut self.rest.0 {
                for (index, term) in terms.iter_mut().enumerate().filter(|(_, term)| term.value().is_some()) {
                    if reached.iter().any(|state| state.0[line][index] != *term) {
                        (*term, widened) = (Term::any(term.width), true);
                    }
                }
            }
            if !widened {
                return assert_eq!(self.initial.0, first.0, "a reset leaves other words than power-up");
            }
        }
    }

    /// The state after a clock with no sample, which must change neither a word nor the history.
    fn waited(&self, start: &Start, slot: u64) -> State {
        let (mut state, low) = (self.state_of(start, slot), Term::constant(0, 1));
        let signals = self.circuit.settle(&state, &[("reset", low), ("in_valid", low)]);
        let (head, writes) = (signals.get("sequencer_head"), signals.get("history_write"));
        signals.update(&mut state);
        assert!(writes == low && state.0[&self.circuit.line("sequencer_head")] == [head], "waiting moves the history");
        assert!(self.words_of(&state).0 == start.words.0, "waiting changes a word");
        state
    }

    /// In mid-sample any register may hold anything, and so may each word that a sample writes. A write that the reset
    /// meets is one of those, so it is left out.
    fn reset_at_any_time(&self, rest: &State) -> State {
        let mut state = rest.clone();
        state.0.values_mut().filter(|terms| terms.len() == 1).for_each(|terms| terms[0] = Term::any(terms[0].width));
        state.0.insert(self.circuit.line("writing_q"), vec![Term::constant(0, 1)]);
        self.circuit.settle(&state, &[("reset", Term::constant(1, 1))]).update(&mut state);
        state
    }

    fn booted(&self, mut state: State) -> State {
        for _ in 0..MOST_CLOCKS {
            let signals = self.circuit.settle(&state, &[("reset", Term::constant(0, 1))]);
            if signals.get("ready").value() == Some(1) {
                return state;
            }
            signals.update(&mut state);
        }
        panic!("the datapath never starts up");
    }

    fn words_of(&self, state: &State) -> Words {
        let word = |(name, register): &(String, usize)| {
            let [a, b] = BANKS.map(|bank| state.0[&self.circuit.line(bank)][*register]);
            assert_eq!(a, b, "the banks differ in {name}");
            (name.clone(), a)
        };
        Words(self.registers.iter().map(word).collect(), self.initial.1)
    }

    /// Every word, the input, the history and whatever earlier samples left in the pipeline are new unknowns.
    pub fn any_start(&self) -> Start {
        let mut rest = self.rest.clone();
        rest.0.values_mut().flatten().filter(|term| term.value().is_none()).for_each(|t| *t = Term::any(t.width));
        Start {
            words: Words(
                self.registers.iter().map(|(name, _)| (name.clone(), Term::any(32))).collect(),
                self.initial.1,
            ),
            voltage: Term::any(16),
            second_input: None,
            history: HashMap::new(),
            rest,
            rounds: Term::any(11),
        }
    }

    fn state_of(&self, start: &Start, slot: u64) -> State {
        let mut state = start.rest.clone();
        state.0.insert(self.circuit.line("sequencer_head"), vec![start.rounds.above(Term::constant(slot, 2))]);
        for (bank, (name, register)) in BANKS.iter().flat_map(|bank| self.registers.iter().map(move |r| (bank, r))) {
            state.0.get_mut(&self.circuit.line(bank)).unwrap()[*register] = start.words.0[name];
        }
        state
    }

    pub fn each_slot(&self, start: &Start) -> Vec<Work> {
        let mut history = start.history.clone();
        (0..SLOTS).map(|slot| self.work_on(start, slot, &mut history)).collect()
    }

    pub fn work(&self, start: &Start, slot: u64) -> Work {
        self.work_on(start, slot, &mut start.history.clone())
    }

    /// After its first clock, `in_valid` and the data inputs are unknown.
    fn work_on(&self, start: &Start, slot: u64, history: &mut HashMap<Term, Term>) -> Work {
        let mut state = self.state_of(start, slot);
        let head_line = self.circuit.line("sequencer_head");
        let head = state.0[&head_line][0];
        let (mut stores, mut reads, mut dividends) = (Vec::new(), Vec::new(), Vec::new());
        let (channel, voltage) = (self.initial.1, start.voltage.above(Term::constant(0, 16)));
        let mut inputs =
            vec![("in_valid", Term::constant(1, 1)), (["inputs_0", "inputs_1", "inputs_2"][channel], voltage)];
        inputs.extend(start.second_input.map(|input| ("inputs_1", input)));
        for clock in 0..MOST_CLOCKS {
            inputs.push(("reset", Term::constant(0, 1)));
            let signals = self.circuit.settle(&state, &inputs);
            let is_high = |name: &str| signals.get(name).value().expect("the control depends on no data") == 1;
            if clock > 0 && is_high("ready") {
                assert_eq!(state.0[&head_line][0], head + head.like(1), "the history moves by one word");
                let words = self.words_of(&state);
                let kept: Vec<Term> = words.0.values().copied().chain(stores.iter().map(|&(_, value)| value)).collect();
                let used = Term::cone(&kept);
                reads.retain(|(_, value)| used.contains(value));
                return Work { words, stores, loads: reads, dividends, state };
            }
            if signals.get("sequencer_channel").value() != Some(channel as u64) {
                inputs.clear();
                signals.update(&mut state);
                continue;
            }
            let age = head - signals.get("place");
            stores.extend(is_high("history_write").then(|| (age, signals.get("history_write_data"))));
            dividends.extend(is_high("divider_start").then(|| signals.get("divider_dividend")));
            // The memory is read in every clock, and only the program knows which words it wants.
            let value = *history.entry(age).or_insert_with(|| Term::any(32));
            reads.push((age, value));
            inputs = vec![("history_read_data", value)];
            signals.update(&mut state);
        }
        panic!("the sample never ends");
    }
}
