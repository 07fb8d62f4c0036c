//! The recorder's memory for three phases of 12 bits, side by side, in half of the block RAMs that lanes take.

use rust_hdl::prelude::*;

use crate::fabric::hdl::leaves::SinglePortRam;

pub const PACKED_BITS: u8 = 12;

#[derive(LogicBlock, Default)]
pub struct PackedRing {
    pub clock: Signal<In, Clock>,
    pub write: Signal<In, Bit>,
    pub address: Signal<In, Bits<16>>,
    pub samples: [Signal<In, Bits<16>>; 3],
    /// The one that `data` shows, a clock after the address.
    pub phase: Signal<In, Bits<2>>,
    pub data: Signal<Out, Bits<16>>,
    ring: SinglePortRam<36, 16>,
    wide: [Signal<Local, Bits<16>>; 3],
    code: Signal<Local, Bits<12>>,
}

impl PackedRing {
    pub fn new(samples: usize) -> Self {
        Self { ring: SinglePortRam::new(samples), ..Self::default() }
    }
}

impl Logic for PackedRing {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, ring);
        self.ring.write.next = self.write.val();
        self.ring.address.next = self.address.val();
        for i in 0..3 {
            self.wide[i].next = self.samples[i].val() >> 4;
        }
        self.ring.write_data.next = bit_cast::<36, 16>(self.wide[0].val())
            | (bit_cast::<36, 16>(self.wide[1].val()) << 12)
            | (bit_cast::<36, 16>(self.wide[2].val()) << 24);
        match self.phase.val().index() {
            0 => self.code.next = self.ring.read_data.val().get_bits::<12>(0),
            1 => self.code.next = self.ring.read_data.val().get_bits::<12>(12),
            _ => self.code.next = self.ring.read_data.val().get_bits::<12>(24),
        }
        self.data.next = bit_cast::<16, 12>(self.code.val()) << 4;
    }
}
