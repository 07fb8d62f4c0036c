//! A circuit in BTOR2, the word-level format that Yosys writes, one clock at a time.

use std::collections::HashMap;
use std::rc::Rc;

use super::term::{Operation, Term};

/// The words of a memory, or the one word of anything else.
#[derive(Clone)]
enum Value {
    Word(Term),
    Memory(Rc<Vec<Term>>),
}

/// Every register and memory, by the number of its line.
#[derive(Clone, Default)]
pub struct State(pub HashMap<usize, Vec<Term>>);

#[derive(Clone, Copy, Default)]
struct Sort {
    width: u32,
    /// Only a memory has one.
    depth: Option<usize>,
}

#[derive(Default)]
struct Line {
    kind: String,
    sort: Sort,
    /// The lines of its operands, then any literal parameters.
    numbers: Vec<usize>,
}

#[derive(Default)]
pub struct Circuit {
    lines: Vec<Line>,
    /// The line of each port and memory.
    names: HashMap<String, usize>,
    /// A register or memory, and the line of its value at power-up or in the next clock.
    initial: Vec<(usize, usize)>,
    next: Vec<(usize, usize)>,
    power_up: State,
}

/// The value of every line in one clock.
pub struct Signals<'a>(&'a Circuit, Vec<Value>);

impl Circuit {
    /// Reads what `write_btor` printed into Yosys's `log`.
    pub fn parse(log: &str) -> Self {
        let btor = &log[log.find("; BTOR description").unwrap()..log.find("; end of yosys output").unwrap()];
        let mut circuit = Self::default();
        for text in btor.lines().filter_map(|text| text.split(';').next()) {
            let [number, kind, rest @ ..] = &text.split_whitespace().collect::<Vec<_>>()[..] else { continue };
            let (number, radix): (usize, _) = (number.parse().unwrap(), if *kind == "const" { 2 } else { 10 });
            let parsed = (0..).zip(rest).map(|(i, word)| usize::from_str_radix(word, if i == 0 { 10 } else { radix }));
            let numbers: Vec<usize> = parsed.filter_map(Result::ok).collect();
            let sort_of = |index: usize| circuit.lines[numbers[index]].sort;
            let sort = match (*kind, rest[0]) {
                ("sort", "bitvec") => Sort { width: numbers[0] as u32, depth: None },
                ("sort", _) => Sort { depth: Some(1 << sort_of(0).width), ..sort_of(1) },
                _ => sort_of(0),
            };
            match (*kind, rest) {
                ("init", _) => circuit.initial.push((numbers[1], numbers[2])),
                ("next", _) => circuit.next.push((numbers[1], numbers[2])),
                ("output", [_, name]) => drop(circuit.names.insert((*name).into(), numbers[0])),
                ("input" | "state", [_, name]) => drop(circuit.names.insert((*name).into(), number)),
                _ => {}
            }
            circuit.lines.resize_with(number, Line::default);
            circuit.lines.push(Line { kind: (*kind).into(), sort, numbers: numbers[1..].into() });
        }
        circuit.power_up = circuit.initial_state();
        circuit.drop_initial_contents();
        circuit
    }

    /// The line of a port or a memory. An output that shows a register has that register's line.
    #[track_caller]
    pub fn line(&self, name: &str) -> usize {
        *self.names.get(name).unwrap_or_else(|| panic!("the circuit has no `{name}`"))
    }

    /// Whatever has no initial value is unknown.
    pub fn power_up(&self) -> State {
        self.power_up.clone()
    }

    fn initial_state(&self) -> State {
        let any = |Sort { width, depth }: Sort| (0..depth.unwrap_or(1)).map(|_| Term::any(width)).collect();
        let states = self.lines.iter().enumerate().filter(|(_, line)| line.kind == "state");
        let mut state = State(states.map(|(number, line)| (number, any(line.sort))).collect());
        let Signals(_, values) = self.settle(&state, &[]);
        for &(target, source) in &self.initial {
            let words = state.0.get_mut(&target).unwrap();
            match &values[source] {
                Value::Word(term) => words.fill(*term),
                Value::Memory(contents) => words.clone_from(contents),
            }
        }
        state
    }

    /// A memory's contents are a chain of writes, one for each word, which no clock needs to repeat.
    fn drop_initial_contents(&mut self) {
        for &(_, mut link) in &self.initial {
            while self.lines[link].kind == "write" {
                link = std::mem::take(&mut self.lines[link]).numbers[0];
            }
        }
    }

    /// The signals in `state`. An input that is not given is unknown.
    pub fn settle(&self, state: &State, inputs: &[(&str, Term)]) -> Signals<'_> {
        let given: Vec<(usize, Term)> = inputs.iter().map(|&(name, term)| (self.line(name), term)).collect();
        let mut values = Vec::with_capacity(self.lines.len());
        for (number, line) in self.lines.iter().enumerate() {
            let input = || given.iter().find(|input| input.0 == number).map(|input| input.1);
            let value = match line.kind.as_str() {
                "input" => Value::Word(input().unwrap_or_else(|| Term::any(line.sort.width))),
                "state" if line.sort.depth.is_some() => Value::Memory(state.0[&number].clone().into()),
                "state" => Value::Word(state.0[&number][0]),
                _ if line.sort.depth.is_some() => line.memory(&values),
                _ => Value::Word(line.word(&values)),
            };
            values.push(value);
        }
        Signals(self, values)
    }
}

impl Signals<'_> {
    pub fn get(&self, name: &str) -> Term {
        self.1[self.0.line(name)].word()
    }

    /// Applies the clock's edge.
    pub fn update(self, state: &mut State) {
        for &(target, source) in &self.0.next {
            let words = state.0.get_mut(&target).unwrap();
            match &self.1[source] {
                Value::Word(term) => words[0] = *term,
                Value::Memory(contents) => words.clone_from(contents),
            }
        }
    }
}

impl Value {
    fn word(&self) -> Term {
        if let Self::Word(term) = self { *term } else { panic!("a memory is no word") }
    }

    fn words(&self) -> &[Term] {
        if let Self::Memory(words) = self { words } else { panic!("a word is no memory") }
    }
}

impl Line {
    fn word(&self, values: &[Value]) -> Term {
        let (width, operand) = (self.sort.width, |index: usize| values[self.numbers[index]].word());
        let binary = |operation| Term::new(operation, width, &[operand(0), operand(1)]);
        match self.kind.as_str() {
            "const" => Term::constant(self.numbers[0] as u64, width),
            "not" => !operand(0),
            "and" => binary(Operation::And),
            "or" => binary(Operation::Or),
            "xor" => binary(Operation::Xor),
            "add" => binary(Operation::Add),
            "sub" => binary(Operation::Subtract),
            "mul" => binary(Operation::Multiply),
            "sll" => binary(Operation::ShiftLeft),
            "sra" => binary(Operation::ShiftRightSigned),
            "concat" => binary(Operation::Join),
            "eq" => binary(Operation::Equal),
            "neq" => !binary(Operation::Equal),
            "redor" => !operand(0).equals(operand(0).like(0)),
            "redand" => operand(0).equals(operand(0).like(-1)),
            "ite" => Term::new(Operation::Choose, width, &[operand(0), operand(1), operand(2)]),
            "slice" => operand(0).slice(self.numbers[2] as u32, width),
            "sext" => operand(0).sign_extended(width),
            "uext" if self.numbers[1] == 0 => operand(0),
            "uext" => Term::constant(0, self.numbers[1] as u32).above(operand(0)),
            "read" => match operand(1).value() {
                Some(address) => values[self.numbers[0]].words()[address as usize],
                None => Term::any(width),
            },
            "" | "sort" | "init" | "next" | "output" => Term::constant(0, 1),
            other => panic!("`{other}` is not simulated"),
        }
    }

    fn memory(&self, values: &[Value]) -> Value {
        let operand = |index: usize| &values[self.numbers[index]];
        let words = match self.kind.as_str() {
            "write" => {
                let mut words = operand(0).words().to_vec();
                match operand(1).word().value() {
                    Some(address) => words[address as usize] = operand(2).word(),
                    None => words.fill_with(|| Term::any(self.sort.width)),
                }
                words
            }
            "ite" if let Some(condition) = operand(0).word().value() => return operand(2 - condition as usize).clone(),
            "ite" => {
                let choose = |(&a, &b)| Term::new(Operation::Choose, self.sort.width, &[operand(0).word(), a, b]);
                operand(1).words().iter().zip(operand(2).words()).map(choose).collect()
            }
            "sort" | "init" | "next" => Vec::new(),
            other => panic!("`{other}` of a memory is not simulated"),
        };
        Value::Memory(words.into())
    }
}
