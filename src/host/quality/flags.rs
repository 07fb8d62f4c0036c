//! When the core had an event, for a meter that runs on another thread.

use std::sync::mpsc::Receiver;

use anyhow::{Context, Result};

use crate::host::analysis::Played;
use crate::host::analysis::cores::CoreReadings;

/// Whether an event was in progress, at consecutive samples.
#[derive(Default)]
pub struct FlagBlock {
    start_s: f64,
    rate_hz: f64,
    flags: Vec<bool>,
}

impl FlagBlock {
    pub fn of<R: CoreReadings>(played: &Played<R>) -> Self {
        let flags = played.readings.iter().map(R::has_event).collect();
        Self { start_s: played.start_s, rate_hz: played.rate_hz, flags }
    }

    /// Of the nearest sample. It is negative before the first.
    #[inline]
    fn place(&self, time_s: f64) -> f64 {
        (time_s - self.start_s) * self.rate_hz + 0.5
    }
}

pub struct Flags {
    /// `None` follows the last block.
    blocks: Receiver<Option<FlagBlock>>,
    present: FlagBlock,
    next: Option<FlagBlock>,
    has_ended: bool,
}

impl Flags {
    pub fn new(blocks: Receiver<Option<FlagBlock>>) -> Self {
        Self { blocks, present: FlagBlock::default(), next: None, has_ended: false }
    }

    /// Waits until the core has passed `time_s`, which must never go back. Beyond a segment's end, its last flag holds.
    #[inline]
    pub fn at(&mut self, time_s: f64) -> Result<bool> {
        loop {
            if let Some(flag) = self.present.flags.get(self.present.place(time_s) as usize) {
                return Ok(*flag);
            }
            self.receive()?;
            match self.next.take_if(|next| next.place(time_s) >= 0.0) {
                Some(next) => self.present = next,
                None => return Ok(self.present.flags.last() == Some(&true)),
            }
        }
    }

    /// Waits for the core to finish.
    pub fn finish(mut self) -> Result<()> {
        while !self.has_ended {
            self.next = None;
            self.receive()?;
        }
        Ok(())
    }

    fn receive(&mut self) -> Result<()> {
        if self.next.is_none() && !self.has_ended {
            self.next = self.blocks.recv().context("the core stopped")?;
            self.has_ended = self.next.is_none();
        }
        Ok(())
    }
}
