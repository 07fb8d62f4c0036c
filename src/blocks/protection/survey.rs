//! The comparisons of a core with a bus: one in each clock between samples, with levels from the timers' memory.

use rust_hdl::prelude::*;

use super::comparison::{Comparison, SOURCES};
use crate::blocks::setting::{FIRST_DELAY, FIRST_LEVEL};
use crate::fabric::hdl::{Param, param};

/// The clocks from the one that starts a survey of so many `comparisons` to the first that may take a sample.
pub(super) fn clocks(comparisons: usize) -> u32 {
    comparisons as u32 + 3
}

/// The readings must stand while it runs.
#[derive(LogicBlock, Default)]
pub struct Survey {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub index: Signal<In, Bits<6>>,
    pub readings: [Signal<In, Bits<18>>; SOURCES],
    /// It has the memory's read port, and `level` is the word at the last clock's `address`.
    pub reading_memory: Signal<Out, Bit>,
    pub address: Signal<Out, Bits<6>>,
    pub level: Signal<In, Bits<18>>,
    /// The memory shows the reconnect delay, which is to be copied to the one that is owed.
    pub renew: Signal<Out, Bit>,
    pub met: Signal<Out, Bits<32>>,
    sources: Vec<Param<Bits<3>>>,
    upward: Vec<Param<Bit>>,
    first_level: Param<Bits<6>>,
    reconnect_delay: Param<Bits<6>>,
    count: Param<Bits<5>>,
    running: DFF<Bit>,
    step: DFF<Bits<5>>,
    source: Signal<Local, Bits<3>>,
    /// Inverted, because an iCE40 carry chain cannot invert its operands.
    not_reading: DFF<Bits<18>>,
    is_upward: DFF<Bit>,
    comparing: DFF<Bit>,
    sum: Signal<Local, Bits<19>>,
    renewing: DFF<Bit>,
    copying: DFF<Bit>,
    found: DFF<Bits<32>>,
}

impl Survey {
    pub(super) fn new(comparisons: &[Comparison], reconnect_slot: usize) -> Self {
        Self {
            sources: comparisons.iter().map(|comparison| param(comparison.source as u8)).collect(),
            upward: comparisons.iter().map(|comparison| Param::new(comparison.upward)).collect(),
            first_level: param(FIRST_LEVEL),
            reconnect_delay: param(FIRST_DELAY + reconnect_slot as u8),
            count: param(comparisons.len() as u8),
            ..Self::default()
        }
    }
}

impl Logic for Survey {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, running, step, not_reading, is_upward, comparing, renewing, copying, found);
        self.reading_memory.next = self.running.q.val();
        self.renew.next = self.copying.q.val();
        self.met.next = self.found.q.val();

        self.source.next = 0.into();
        self.is_upward.d.next = false;
        for i in 0..self.sources.len() {
            if self.step.q.val().index() == i {
                self.source.next = self.sources[i].val();
                self.is_upward.d.next = self.upward[i].val();
            }
        }
        for i in 0..SOURCES {
            if self.source.val().index() == i {
                self.not_reading.d.next = !self.readings[i].val();
            }
        }
        self.address.next = self.first_level.val() | bit_cast::<6, 5>(self.step.q.val());
        self.comparing.d.next = self.running.q.val();
        self.copying.d.next = false;
        if self.running.q.val() {
            self.step.d.next = self.step.q.val() + 1;
        }
        if self.step.q.val() == self.count.val() {
            self.address.next = self.reconnect_delay.val();
            self.comparing.d.next = false;
            self.copying.d.next = self.renewing.q.val();
            self.running.d.next = false;
            self.step.d.next = 0.into();
        }
        if self.index.val().get_bits::<5>(1) == 7 {
            self.running.d.next = true;
            self.renewing.d.next = self.index.val().get_bit(0);
        }

        // The carry is high if the level is above the reading, or for an upward comparison, at it.
        self.sum.next = bit_cast::<19, 18>(self.level.val())
            + bit_cast::<19, 18>(self.not_reading.q.val())
            + self.is_upward.q.val();
        if self.comparing.q.val() {
            self.found.d.next = (self.found.q.val()
                | (bit_cast::<32, 1>((self.sum.val().get_bit(18) ^ self.is_upward.q.val()).into())
                    << self.count.val()))
                >> 1;
        }

        if self.reset.val() {
            self.running.d.next = false;
            self.step.d.next = 0.into();
            self.copying.d.next = false;
        }
    }
}
