//! The lines of a table, joined where a quoted cell holds line breaks, as a spreadsheet's wrapped headings do.

use std::collections::VecDeque;

use anyhow::Result;

use crate::recording::input::Input;
use crate::recording::text::Lines;

/// A quote that is still open after so many more lines is a stray one, and joins nothing.
const MOST_BREAKS: usize = 16;
const SEPARATORS: &[u8] = b",;\t|";

#[derive(Default)]
struct Line {
    text: Vec<u8>,
    number: u64,
    is_unterminated: bool,
}

pub struct Records {
    lines: Lines,
    current: Line,
    /// Lines that were read in search of a closing quote.
    ahead: VecDeque<Line>,
}

impl Records {
    pub fn new(input: Input) -> Result<Self> {
        Ok(Self { lines: Lines::new(input)?, current: Line::default(), ahead: VecDeque::new() })
    }

    /// Moves to the next record. Returns false at the end of the file.
    pub fn advance(&mut self) -> Result<bool> {
        if let Some(line) = self.ahead.pop_front() {
            self.current = line;
        } else if !read(&mut self.lines, &mut self.current)? {
            return Ok(false);
        }
        let text = &self.current.text;
        if text.contains(&b'"') && super::comment(text).is_none() && ends_quoted(text, false) == Some(true) {
            self.join()?;
        }
        Ok(true)
    }

    fn join(&mut self) -> Result<()> {
        for last in 0..MOST_BREAKS {
            if last == self.ahead.len() {
                let mut line = Line::default();
                if !read(&mut self.lines, &mut line)? {
                    break;
                }
                self.ahead.push_back(line);
            }
            match ends_quoted(&self.ahead[last].text, true) {
                Some(true) => continue,
                Some(false) => {
                    for line in self.ahead.drain(..=last) {
                        self.current.text.push(b' ');
                        self.current.text.extend(line.text);
                        self.current.is_unterminated = line.is_unterminated;
                    }
                }
                None => {}
            }
            break;
        }
        Ok(())
    }

    /// The current record, with a space for each line break in it.
    pub fn text(&self) -> &[u8] {
        &self.current.text
    }

    /// The number of its first line, from 1.
    pub fn number(&self) -> u64 {
        self.current.number
    }

    /// Whether the file ends in it, with no line end.
    pub fn is_unterminated(&self) -> bool {
        self.current.is_unterminated
    }
}

fn read(lines: &mut Lines, into: &mut Line) -> Result<bool> {
    let is_read = lines.advance()?;
    if is_read {
        lines.line().clone_into(&mut into.text);
        (into.number, into.is_unterminated) = (lines.number(), lines.is_unterminated());
    }
    Ok(is_read)
}

/// Whether a line ends inside a quoted cell, given whether it starts in one. `None` if a quote closes in mid-cell.
fn ends_quoted(mut line: &[u8], mut is_quoted: bool) -> Option<bool> {
    let mut starts_cell = true;
    while let [byte, rest @ ..] = line {
        line = rest;
        match (byte, is_quoted, rest) {
            (b'"', true, [b'"', after_pair @ ..]) => line = after_pair,
            (b'"', true, _) => {
                rest.iter().find(|next| **next != b' ').is_none_or(|next| SEPARATORS.contains(next)).then_some(())?;
                is_quoted = false;
            }
            (b'"', false, _) => is_quoted = starts_cell,
            _ => {}
        }
        starts_cell = SEPARATORS.contains(byte) || (starts_cell && *byte == b' ');
    }
    Some(is_quoted)
}
