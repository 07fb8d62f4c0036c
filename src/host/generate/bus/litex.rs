//! The LiteX wrapper.

use crate::bus::map::ADDRESS_BITS;
use crate::fabric::ports::Port;
use crate::host::generate::{Subject, origin};
use crate::settings::BusKind;

pub fn write(subject: &Subject) -> String {
    let untimed = subject.block.timing(subject.design).untimed;
    let rows = |ports: Vec<Port>| -> String {
        let row = |port: &Port| {
            format!("    \"{}\": ({}, {}),\n", port.name, port.width, if port.signed { "True" } else { "False" })
        };
        ports.iter().filter(|port| port.name != "reset" && !untimed.contains(&port.name)).map(row).collect()
    };
    let bus = match subject.design.settings().bus.kind {
        Some(BusKind::Axi4Lite) => include_str!("litex_axi.py.in"),
        _ => include_str!("litex_wishbone.py.in"),
    };
    // The user's command goes in last, so that nothing in it is taken for a placeholder.
    include_str!("litex.py.in")
        .replace("@BUS@\n", bus)
        .replace("@MODULE@", &subject.module())
        .replace("@SIZE@", &format!("{:#x}", 4 << ADDRESS_BITS))
        .replace("@CLOCKS@", &subject.design.clocks_per_sample().to_string())
        .replace("@INPUTS@\n", &rows(subject.inputs()))
        .replace("@OUTPUTS@\n", &rows(subject.outputs()))
        .replace("@ORIGIN@\n", &origin("#", subject.command))
}
