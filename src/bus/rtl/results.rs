//! Keeps the quality meter's results. A group takes most of an interval to come, so each has two banks.

use rust_hdl::prelude::*;

use crate::blocks::quality::{BLOCK_WORDS, Group};
use crate::fabric::hdl::leaves::Ram;
use crate::fabric::hdl::{Param, param};

#[derive(LogicBlock, Default)]
pub struct Results {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub result_valid: Signal<In, Bit>,
    pub result_address: Signal<In, Bits<10>>,
    pub result: Signal<In, Bits<32>>,
    /// A word of the map. `word` follows it by one clock, and is zero unless it is in a group that has come.
    pub address: Signal<In, Bits<11>>,
    pub word: Signal<Out, Bits<32>>,
    /// A bit for each group, in the clock of its last word.
    pub closed: Signal<Out, Bits<7>>,
    /// For each group, a bit for each block of addresses that it has.
    blocks: [Param<Bits<64>>; 7],
    lasts: [Param<Bits<10>>; 7],
    own_bits: [Param<Bits<7>>; 7],
    ram: Ram<32, 11>,
    /// The bank of each group that is read. The other is written.
    banks: DFF<Bits<7>>,
    have_come: DFF<Bits<7>>,
    shows: DFF<Bit>,
    read_block: Signal<Local, Bits<6>>,
    written_block: Signal<Local, Bits<6>>,
    read_blocks: [Signal<Local, Bits<64>>; 7],
    written_blocks: [Signal<Local, Bits<64>>; 7],
    read_group: Signal<Local, Bits<7>>,
    written_group: Signal<Local, Bits<7>>,
}

impl Results {
    pub fn new(phases: usize) -> Self {
        let blocks = |group: Group| {
            let addresses = (group.first(phases)..group.last(phases)).step_by(BLOCK_WORDS);
            addresses.fold(0_i64, |blocks, address| blocks | 1 << (usize::from(address) / BLOCK_WORDS))
        };
        let words = Group::ALL.iter().map(|group| usize::from(group.last(phases)) + 1).max().unwrap_or(0);
        Self {
            blocks: Group::ALL.map(|group| param(blocks(group))),
            lasts: Group::ALL.map(|group| param(group.last(phases))),
            own_bits: std::array::from_fn(|bit| param(1_u8 << bit)),
            ram: Ram::new(2 * words.next_power_of_two()),
            ..Self::default()
        }
    }
}

impl Logic for Results {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, banks, have_come, shows);
        clock!(self, clock, ram);
        self.read_block.next = self.address.val().get_bits::<6>(4);
        self.written_block.next = self.result_address.val().get_bits::<6>(4);
        self.read_group.next = 0.into();
        self.written_group.next = 0.into();
        self.closed.next = 0.into();
        for i in 0..7 {
            self.read_blocks[i].next = self.blocks[i].val() >> self.read_block.val();
            if self.read_blocks[i].val().get_bit(0) {
                self.read_group.next = self.own_bits[i].val();
            }
            self.written_blocks[i].next = self.blocks[i].val() >> self.written_block.val();
            if self.written_blocks[i].val().get_bit(0) {
                self.written_group.next = self.own_bits[i].val();
            }
            if self.result_valid.val() & (self.result_address.val() == self.lasts[i].val()) {
                self.closed.next = self.own_bits[i].val();
            }
        }

        self.ram.write.next = self.result_valid.val();
        self.ram.write_data.next = self.result.val();
        self.ram.write_address.next = (bit_cast::<11, 10>(self.result_address.val()) << 1)
            | bit_cast::<11, 1>((self.written_group.val() & !self.banks.q.val()).any().into());
        self.ram.read_address.next =
            (self.address.val() << 1) | bit_cast::<11, 1>((self.read_group.val() & self.banks.q.val()).any().into());
        self.shows.d.next = self.address.val().get_bit(10) & (self.read_group.val() & self.have_come.q.val()).any();
        self.word.next = 0.into();
        if self.shows.q.val() {
            self.word.next = self.ram.read_data.val();
        }

        self.banks.d.next = self.banks.q.val() ^ self.closed.val();
        self.have_come.d.next = self.have_come.q.val() | self.closed.val();
        if self.reset.val() {
            self.have_come.d.next = 0.into();
        }
    }
}
