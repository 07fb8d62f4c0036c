//! The lines of a table, joined where a quoted cell holds line breaks, as a spreadsheet's wrapped headings do.

use std::collections::VecDeque;

use anyhow::Result;

use crate::recording::input::Input;
use crate::recording::text::Lines;

/// A quote that is still open after so many more lines is a stray one, and joins nothing.
const MOST_BREAKS: usize = 16;
const SEPARATORS: &[u8] = b",;\t| ";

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
    /// The first line with a quote that joined nothing.
    pub first_stray_quote: Option<u64>,
}

impl Records {
    pub fn new(input: Input) -> Result<Self> {
        Ok(Self {
            lines: Lines::new(input)?,
            current: Line::default(),
            ahead: VecDeque::new(),
            first_stray_quote: None,
        })
    }

    /// Moves to the next record. Returns false at the end of the file.
    ///
    /// Between two stray quotes lie rows of samples, not a cell. `is_row` tells them, so that none is swallowed.
    pub fn advance(&mut self, is_row: impl FnMut(&[u8]) -> bool) -> Result<bool> {
        if !self.advance_one_line()? {
            return Ok(false);
        }
        let text = &self.current.text;
        let is_open = text.contains(&b'"') && super::comment(text).is_none() && ends_quoted(text, false) == Some(true);
        if is_open && !self.join(is_row)? {
            self.first_stray_quote.get_or_insert(self.current.number);
        }
        Ok(true)
    }

    pub fn advance_one_line(&mut self) -> Result<bool> {
        match self.ahead.pop_front() {
            Some(line) => self.current = line,
            None => return read(&mut self.lines, &mut self.current),
        }
        Ok(true)
    }

    fn join(&mut self, mut is_row: impl FnMut(&[u8]) -> bool) -> Result<bool> {
        let starts_as_row = is_row(&self.current.text);
        for last in 0..MOST_BREAKS {
            if last == self.ahead.len() {
                let mut line = Line::default();
                if !read(&mut self.lines, &mut line)? {
                    break;
                }
                self.ahead.push_back(line);
            }
            let text = &self.ahead[last].text;
            match ends_quoted(text, true) {
                Some(true) if !is_row(text) => {}
                // If the cell comes first, the row's numbers follow its end.
                Some(false) if !(starts_as_row && is_row(text)) => {
                    for line in self.ahead.drain(..=last) {
                        self.current.text.push(b'\n');
                        self.current.text.extend(line.text);
                        self.current.is_unterminated = line.is_unterminated;
                    }
                    return Ok(true);
                }
                _ => break,
            }
        }
        Ok(false)
    }

    /// The current record, with a line feed for each break in it.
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
                rest.first().is_none_or(|next| SEPARATORS.contains(next)).then_some(())?;
                is_quoted = false;
            }
            (b'"', false, _) => is_quoted = starts_cell,
            _ => {}
        }
        starts_cell = SEPARATORS.contains(byte);
    }
    Some(is_quoted)
}
