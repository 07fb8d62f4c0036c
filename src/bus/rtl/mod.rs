//! The bus in rust-hdl.

mod access;
mod axi;
mod control;
mod housekeeper;
mod interrupts;
mod picker;
mod queue;
mod registers;
mod results;
mod wishbone;

pub use registers::Registers;
pub use results::Results;

use crate::fabric::hdl::Part;
use crate::fabric::ports::{Port, Ports};
use crate::settings::BusKind;

/// The inputs and the outputs of a kind of bus.
pub fn ports(kind: BusKind) -> (&'static [Port], &'static [Port]) {
    match kind {
        BusKind::Wishbone => (wishbone::Inputs::PORTS, wishbone::Outputs::PORTS),
        BusKind::Axi4Lite => (axi::Inputs::PORTS, axi::Outputs::PORTS),
    }
}

pub fn adapter(kind: BusKind) -> Part {
    match kind {
        BusKind::Wishbone => Part::of(wishbone::Wishbone::default()),
        BusKind::Axi4Lite => Part::of(axi::Axi4Lite::default()),
    }
}
