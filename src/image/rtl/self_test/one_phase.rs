//! One phase, from a table of whole cycles for each of its two levels.

use std::f64::consts::{SQRT_2, TAU};

use rust_hdl::prelude::*;

use super::schedule::Schedule;
use crate::Design;
use crate::fabric::hdl::leaves::Rom;
use crate::fabric::hdl::{Param, param};

/// The voltage during a sag, as a fraction of nominal. No built-in profile trips on it.
const SAG_LEVEL: f64 = 0.6;
/// Entries in each of the two tables, healthy and sagging.
const TABLE: usize = 512;

/// Holds a sample, and moves to the next after each `advance`.
#[derive(LogicBlock, Default)]
pub struct OnePhaseTest {
    pub clock: Signal<In, Clock>,
    pub advance: Signal<In, Bit>,
    pub sample: Signal<Out, Bits<16>>,
    tables: Rom<16, 10>,
    schedule: Schedule,
    position: DFF<Bits<9>>,
    held: DFF<Bits<16>>,
    last_position: Param<Bits<9>>,
}

impl OnePhaseTest {
    pub fn new(design: &Design) -> Self {
        let (grid, rate_hz) = (&design.settings().grid, design.sample_rate_hz());
        // A table holds whole cycles, so it takes the length that comes nearest to the nominal frequency.
        let cycles_in = |length: usize| (length as f64 * grid.nominal_hz / rate_hz).round();
        let error_hz = |length: &usize| (cycles_in(*length) * rate_hz / *length as f64 - grid.nominal_hz).abs();
        let length = (1..=TABLE).min_by(|a, b| error_hz(a).total_cmp(&error_hz(b))).unwrap_or(TABLE);
        let entry = |address: usize| {
            let level = if address < TABLE { 1.0 } else { SAG_LEVEL };
            let phase = TAU * cycles_in(length) * (address % TABLE) as f64 / length as f64;
            u64::from(design.quantise(level * grid.nominal_volts * SQRT_2 * phase.sin()) as u16)
        };
        Self {
            tables: Rom::new((0..2 * TABLE).map(entry).collect()),
            schedule: Schedule::new(design),
            last_position: param(length as u32 - 1),
            ..Self::default()
        }
    }
}

impl Logic for OnePhaseTest {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, position, held);
        clock!(self, clock, tables, schedule);
        self.schedule.advance.next = self.advance.val();
        self.tables.address.next =
            (bit_cast::<10, 1>(self.schedule.sag.val().into()) << 9) | bit_cast::<10, 9>(self.position.q.val());
        self.sample.next = self.held.q.val();
        if self.advance.val() {
            self.held.d.next = self.tables.read_data.val();
            self.position.d.next = self.position.q.val() + 1;
            if self.position.q.val() == self.last_position.val() {
                self.position.d.next = 0.into();
            }
        }
    }
}
