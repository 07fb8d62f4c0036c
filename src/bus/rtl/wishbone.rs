//! Wishbone B4's classic cycles, as the registers' requests.

use rust_hdl::prelude::*;

use crate::fabric::ports::ports;

ports! {
    pub struct Inputs {
        /// A Wishbone cycle is in progress. A master that drops it, or `wb_stb`, before the answer changes nothing.
        wb_cyc: bool [1],
        /// This slave is addressed.
        wb_stb: bool [1],
        /// The access is a write.
        wb_we: bool [1],
        /// The address of a word: a register's offset over 4.
        wb_adr: u16 [11],
        /// The bytes that are written.
        wb_sel: u8 [4],
        /// What is written.
        wb_dat_w: u32 [32],
    }
}

ports! {
    pub struct Outputs {
        /// What is read, in the clock of `wb_ack`.
        wb_dat_r: u32 [32],
        /// The access ends.
        wb_ack: bool [1],
        /// It ends instead with an error: there is no such register, or it is read-only.
        wb_err: bool [1],
    }
}

#[derive(LogicBlock, Default)]
pub struct Wishbone {
    pub wb_cyc: Signal<In, Bit>,
    pub wb_stb: Signal<In, Bit>,
    pub wb_we: Signal<In, Bit>,
    pub wb_adr: Signal<In, Bits<11>>,
    pub wb_sel: Signal<In, Bits<4>>,
    pub wb_dat_w: Signal<In, Bits<32>>,
    pub wb_dat_r: Signal<Out, Bits<32>>,
    pub wb_ack: Signal<Out, Bit>,
    pub wb_err: Signal<Out, Bit>,
    pub request: Signal<Out, Bit>,
    pub write: Signal<Out, Bit>,
    pub address: Signal<Out, Bits<11>>,
    pub write_data: Signal<Out, Bits<32>>,
    pub strobes: Signal<Out, Bits<4>>,
    pub done: Signal<In, Bit>,
    pub failed: Signal<In, Bit>,
    pub writing: Signal<In, Bit>,
    pub read_data: Signal<In, Bits<32>>,
}

impl Logic for Wishbone {
    #[hdl_gen]
    fn update(&mut self) {
        self.request.next = self.wb_cyc.val() & self.wb_stb.val();
        self.write.next = self.wb_we.val();
        self.address.next = self.wb_adr.val();
        self.write_data.next = self.wb_dat_w.val();
        self.strobes.next = self.wb_sel.val();
        self.wb_dat_r.next = self.read_data.val();
        self.wb_ack.next = self.done.val() & !self.failed.val();
        self.wb_err.next = self.done.val() & self.failed.val();
    }
}
