//! Steps through the work between samples, which `housekeeping.rs` lays out.

use rust_hdl::prelude::*;

use crate::bus::housekeeping::Program;
use crate::fabric::hdl::leaves::Rom;
use crate::fabric::hdl::{Param, mask, param};

#[derive(LogicBlock, Default)]
pub struct Housekeeper {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub start: Signal<In, Bit>,
    /// The parts that it starts with.
    pub restoring: Signal<In, Bit>,
    pub committing: Signal<In, Bit>,
    pub delays_only: Signal<In, Bit>,
    pub busy: Signal<Out, Bit>,
    // The fields of the word. Those that act are zero unless it is busy.
    pub read_place: Signal<Out, Bits<6>>,
    pub reads_default: Signal<Out, Bit>,
    pub takes_memory: Signal<Out, Bit>,
    pub picks_word: Signal<Out, Bits<6>>,
    /// 1 a setting, 2 a reading, 3 a word of an event.
    pub store: Signal<Out, Bits<2>>,
    pub store_place: Signal<Out, Bits<6>>,
    pub event_source: Signal<Out, Bit>,
    pub target: Signal<Out, Bits<6>>,
    pub last: Signal<Out, Bit>,
    restore: Param<Bits<8>>,
    commit: Param<Bits<8>>,
    delays: Param<Bits<8>>,
    copy: Param<Bits<8>>,
    address_mask: Param<Bits<8>>,
    steps: Rom<30, 8>,
    address: DFF<Bits<8>>,
    running: DFF<Bit>,
}

impl Housekeeper {
    pub fn new(program: &Program) -> Self {
        assert!(program.words.len() <= 256, "the housekeeping outgrows its memory");
        Self {
            restore: param(program.restore),
            commit: param(program.commit),
            delays: param(program.delays),
            copy: param(program.copy),
            address_mask: mask(clog2(program.words.len())),
            steps: Rom::new(program.words.clone()),
            ..Self::default()
        }
    }
}

impl Logic for Housekeeper {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, address, running);
        clock!(self, clock, steps);
        self.busy.next = self.running.q.val();
        self.steps.address.next = self.address.q.val();
        self.read_place.next = self.steps.read_data.val().get_bits::<6>(0);
        self.reads_default.next = self.steps.read_data.val().get_bit(6);
        self.takes_memory.next = self.steps.read_data.val().get_bit(7);
        self.picks_word.next = self.steps.read_data.val().get_bits::<6>(8);
        self.store_place.next = self.steps.read_data.val().get_bits::<6>(16);
        self.event_source.next = self.steps.read_data.val().get_bit(22);
        self.store.next = 0.into();
        self.target.next = 0.into();
        self.last.next = false;
        if self.running.q.val() {
            self.store.next = self.steps.read_data.val().get_bits::<2>(14);
            self.target.next = self.steps.read_data.val().get_bits::<6>(23);
            self.last.next = self.steps.read_data.val().get_bit(29);
            self.address.d.next = (self.address.q.val() + 1) & self.address_mask.val();
        } else if self.start.val() {
            self.running.d.next = true;
            self.address.d.next = self.copy.val();
            if self.restoring.val() {
                self.address.d.next = self.restore.val();
            } else if self.delays_only.val() {
                self.address.d.next = self.delays.val();
            } else if self.committing.val() {
                self.address.d.next = self.commit.val();
            }
        }
        if self.reset.val() | self.last.val() {
            self.address.d.next = 0.into();
            self.running.d.next = false;
        }
    }
}
