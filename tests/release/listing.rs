//! What the program offers, as facts that are compared with those of a release.
//!
//! In a file, `[cases]` heads the facts that hold in those cases, and a line is `subject: detail; detail`.

// Each test binary includes this file, and uses a part of it.
#![allow(dead_code)]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use serde_json::Value;

/// The JSON fields whose strings a script compares.
const WORDS: [&str; 7] = ["kind", "cause", "condition", "outcome", "rotation", "source", "protection"];
const LINE_WIDTH: usize = 120;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fact {
    pub case: String,
    pub subject: String,
    pub detail: String,
}

#[derive(Default)]
pub struct Listing(BTreeSet<Fact>);

impl Listing {
    pub fn add(&mut self, case: &str, subject: &str, detail: impl Into<String>) {
        self.0.insert(Fact { case: case.into(), subject: subject.into(), detail: detail.into() });
    }

    /// Each column with its position, so that a new one can only come last.
    pub fn add_columns(&mut self, case: &str, file: &str, csv: &str) {
        for (position, name) in csv.lines().next().unwrap().split(',').enumerate() {
            self.add(case, file, format!("{position:03} {name}"));
        }
    }

    /// Each field under `path`, with its type unless it is null.
    pub fn add_json(&mut self, case: &str, path: &str, json: &Value) {
        if let Some(elements) = json.as_array() {
            elements.iter().for_each(|element| self.add_json(case, &format!("{path}[]"), element));
        }
        for (key, value) in json.as_object().into_iter().flatten() {
            let shape = match value {
                Value::String(word) if WORDS.contains(&key.as_str()) => format!(" string {word}"),
                Value::Number(number) if key == "version" => format!(" number {number}"),
                Value::Null => String::new(),
                Value::String(_) => " string".into(),
                Value::Number(_) => " number".into(),
                Value::Bool(_) => " bool".into(),
                Value::Array(_) => " list".into(),
                Value::Object(_) => " object".into(),
            };
            self.add(case, path, format!("{key}{shape}"));
            self.add_json(case, &format!("{path}.{key}"), value);
        }
    }

    pub fn parse(text: &str) -> Self {
        let (mut listing, mut cases) = (Self::default(), "");
        for line in text.lines() {
            if let Some(heading) = line.strip_prefix('[') {
                cases = heading.trim_end_matches(']');
                continue;
            }
            let (subject, details) = line.split_once(": ").unwrap();
            for case in cases.split(' ') {
                details.split("; ").for_each(|detail| listing.add(case, subject, detail));
            }
        }
        listing
    }

    pub fn text(&self) -> String {
        let mut cases_of = BTreeMap::<_, Vec<&str>>::new();
        self.0.iter().for_each(|fact| cases_of.entry((&fact.subject, &fact.detail)).or_default().push(&fact.case));
        let mut sections = BTreeMap::<_, Vec<String>>::new();
        for ((subject, detail), cases) in cases_of {
            let (lines, start) = (sections.entry(cases.join(" ")).or_default(), format!("{subject}: "));
            match lines.last_mut().filter(|line| line.starts_with(&start) && line.len() + detail.len() < LINE_WIDTH) {
                Some(line) => *line += &format!("; {detail}"),
                None => lines.push(start + detail),
            }
        }
        sections.iter().map(|(cases, lines)| format!("[{cases}]\n{}\n", lines.join("\n"))).collect()
    }

    pub fn has_case(&self, case: &str) -> bool {
        self.0.iter().any(|fact| fact.case == case)
    }

    /// The facts of `other` that this lacks. A detail may have gained words, as a null field gains a type.
    pub fn lacks<'a>(&self, other: &'a Self) -> Vec<&'a Fact> {
        let has = |old: &Fact| {
            let next = self.0.range(old..).next().filter(|new| new.case == old.case && new.subject == old.subject);
            next.is_some_and(|new| new.detail == old.detail || new.detail.starts_with(&format!("{} ", old.detail)))
        };
        other.0.iter().filter(|old| !has(old)).collect()
    }

    /// Asserts that every fact in the released file `name` still holds, and returns those facts.
    ///
    /// It leaves today's listing in Cargo's folder for tests, from where a later release can take its own.
    #[track_caller]
    pub fn keeps(&self, name: &str) -> Self {
        let today = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::write(&today, self.text()).unwrap();
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release/e429263").join(name);
        let released = Self::parse(&fs::read_to_string(path).unwrap());
        let lost = self.lacks(&released);
        assert!(!released.0.is_empty() && lost.is_empty(), "{} no longer has {lost:#?}", today.display());
        released
    }
}

/// Whether `today` has all of `released`, whose objects may have gained fields. `alike` compares two plain values.
pub fn covers(today: &Value, released: &Value, alike: fn(&Value, &Value) -> bool) -> bool {
    match (today, released) {
        (Value::Object(today), Value::Object(released)) => {
            released.iter().all(|(key, old)| today.get(key).is_some_and(|new| covers(new, old, alike)))
        }
        (Value::Array(today), Value::Array(released)) => {
            today.len() == released.len() && today.iter().zip(released).all(|(new, old)| covers(new, old, alike))
        }
        _ => alike(today, released),
    }
}
