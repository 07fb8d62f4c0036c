//! AXI4-Lite, as the registers' requests.
//!
//! An address and its data are taken only when the access ends, so the master holds them. The answer has registers of its
//! own, so a master that is slow to take it holds nothing up. The protocol forbids a combinational path from an input to an
//! output, so READY comes from `ending`, which is a register, and not from `done`, which follows VALID.

use rust_hdl::prelude::*;

use crate::fabric::ports::ports;

ports! {
    pub struct Inputs {
        /// AXI4-Lite: the write's byte offset. Its two lowest bits are ignored.
        s_axi_awaddr: u16 [13],
        /// Ignored.
        s_axi_awprot: u8 [3],
        /// The write's address is valid.
        s_axi_awvalid: bool [1],
        /// What is written.
        s_axi_wdata: u32 [32],
        /// The bytes that are written.
        s_axi_wstrb: u8 [4],
        /// The write's data is valid.
        s_axi_wvalid: bool [1],
        /// The master takes the write's response.
        s_axi_bready: bool [1],
        /// The read's byte offset. Its two lowest bits are ignored.
        s_axi_araddr: u16 [13],
        /// Ignored.
        s_axi_arprot: u8 [3],
        /// The read's address is valid.
        s_axi_arvalid: bool [1],
        /// The master takes the read's data.
        s_axi_rready: bool [1],
    }
}

ports! {
    pub struct Outputs {
        /// The write's address is taken, together with its data.
        s_axi_awready: bool [1],
        /// The write's data is taken.
        s_axi_wready: bool [1],
        /// 0, or 2 if there is no such register or it is read-only.
        s_axi_bresp: u8 [2],
        /// The write's response is valid.
        s_axi_bvalid: bool [1],
        /// The read's address is taken.
        s_axi_arready: bool [1],
        /// What is read.
        s_axi_rdata: u32 [32],
        /// 0, or 2 if there is no such register.
        s_axi_rresp: u8 [2],
        /// The read's data is valid.
        s_axi_rvalid: bool [1],
    }
}

#[derive(LogicBlock, Default)]
pub struct Axi4Lite {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub s_axi_awaddr: Signal<In, Bits<13>>,
    pub s_axi_awvalid: Signal<In, Bit>,
    pub s_axi_wdata: Signal<In, Bits<32>>,
    pub s_axi_wstrb: Signal<In, Bits<4>>,
    pub s_axi_wvalid: Signal<In, Bit>,
    pub s_axi_bready: Signal<In, Bit>,
    pub s_axi_araddr: Signal<In, Bits<13>>,
    pub s_axi_arvalid: Signal<In, Bit>,
    pub s_axi_rready: Signal<In, Bit>,
    pub s_axi_awready: Signal<Out, Bit>,
    pub s_axi_wready: Signal<Out, Bit>,
    pub s_axi_bresp: Signal<Out, Bits<2>>,
    pub s_axi_bvalid: Signal<Out, Bit>,
    pub s_axi_arready: Signal<Out, Bit>,
    pub s_axi_rdata: Signal<Out, Bits<32>>,
    pub s_axi_rresp: Signal<Out, Bits<2>>,
    pub s_axi_rvalid: Signal<Out, Bit>,
    pub request: Signal<Out, Bit>,
    pub write: Signal<Out, Bit>,
    pub address: Signal<Out, Bits<11>>,
    pub write_data: Signal<Out, Bits<32>>,
    pub strobes: Signal<Out, Bits<4>>,
    pub ending: Signal<In, Bit>,
    pub done: Signal<In, Bit>,
    pub failed: Signal<In, Bit>,
    pub writing: Signal<In, Bit>,
    pub read_data: Signal<In, Bits<32>>,
    wants_write: Signal<Local, Bit>,
    wants_read: Signal<Local, Bit>,
    has_written: DFF<Bit>,
    write_failed: DFF<Bit>,
    has_read: DFF<Bit>,
    read_failed: DFF<Bit>,
    answer: DFF<Bits<32>>,
}

impl Logic for Axi4Lite {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, has_written, write_failed, has_read, read_failed, answer);
        self.wants_write.next = self.s_axi_awvalid.val() & self.s_axi_wvalid.val() & !self.has_written.q.val();
        self.wants_read.next = self.s_axi_arvalid.val() & !self.has_read.q.val();
        self.request.next = self.wants_write.val() | self.wants_read.val();
        // If both wait, they take turns.
        self.write.next = self.wants_write.val() & !(self.wants_read.val() & self.writing.val());
        self.address.next = self.s_axi_araddr.val().get_bits::<11>(2);
        if self.write.val() {
            self.address.next = self.s_axi_awaddr.val().get_bits::<11>(2);
        }
        self.write_data.next = self.s_axi_wdata.val();
        self.strobes.next = self.s_axi_wstrb.val();

        self.s_axi_awready.next = self.ending.val() & self.writing.val();
        self.s_axi_wready.next = self.s_axi_awready.val();
        self.s_axi_arready.next = self.ending.val() & !self.writing.val();
        self.s_axi_bvalid.next = self.has_written.q.val();
        self.s_axi_bresp.next = bit_cast::<2, 1>(self.write_failed.q.val().into()) << 1;
        self.s_axi_rvalid.next = self.has_read.q.val();
        self.s_axi_rresp.next = bit_cast::<2, 1>(self.read_failed.q.val().into()) << 1;
        self.s_axi_rdata.next = self.answer.q.val();

        self.has_written.d.next = self.has_written.q.val() & !self.s_axi_bready.val();
        self.has_read.d.next = self.has_read.q.val() & !self.s_axi_rready.val();
        if self.done.val() & self.writing.val() {
            self.has_written.d.next = true;
            self.write_failed.d.next = self.failed.val();
        }
        if self.done.val() & !self.writing.val() {
            self.has_read.d.next = true;
            self.read_failed.d.next = self.failed.val();
            self.answer.d.next = self.read_data.val();
        }
        if self.reset.val() {
            self.has_written.d.next = false;
            self.has_read.d.next = false;
        }
    }
}
