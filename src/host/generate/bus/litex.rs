//! The LiteX wrapper.

use crate::blocks::oversampled::is_sample;
use crate::bus::map::ADDRESS_BITS;
use crate::fabric::ports::Port;
use crate::host::generate::{Subject, origin};
use crate::settings::BusKind;

pub fn write(subject: &Subject) -> String {
    let (design, settings) = (subject.design, subject.design.settings());
    let (bus, interconnect, standard, prefix) = match settings.bus.kind {
        Some(BusKind::Axi4Lite) => (include_str!("litex_axi.py.in"), "axi", "axi-lite", "s_axi_"),
        _ => (include_str!("litex_wishbone.py.in"), "wishbone", "wishbone", "wb_"),
    };
    let rows = |ports: Vec<Port>| -> String {
        let is_plain = |port: &&Port| !port.name.starts_with(prefix) && !["reset", "irq"].contains(&port.name);
        ports.iter().filter(is_plain).map(row).collect()
    };
    let (rate_hz, clocks) = pace(subject);
    let timeout_clock = subject.block.timing(design).timeout.map(|_| settings.sampling.clock_hz.to_string());
    // The user's command goes in last, so that nothing in it is taken for a placeholder.
    include_str!("litex.py.in")
        .replace("@BUS@\n", bus)
        .replace("@INTERCONNECT@", interconnect)
        .replace("@STANDARD@", standard)
        .replace("@MODULE@", &subject.module())
        .replace("@NAME@", &settings.name)
        .replace("@SAMPLE@", subject.inputs().into_iter().find(is_sample).map_or("sample", |port| port.name))
        .replace("@SIZE@", &format!("{:#x}", 4 << ADDRESS_BITS))
        .replace("@WORD_BITS@", &ADDRESS_BITS.to_string())
        .replace("@BYTE_BITS@", &(ADDRESS_BITS + 2).to_string())
        .replace("@RATE@", &rate_hz.to_string())
        .replace("@CLOCKS@", &clocks.to_string())
        .replace("@SLOWEST_CLOCK@", &(rate_hz * clocks - 1e-6).ceil().to_string())
        .replace("@TIMEOUT_CLOCK@", timeout_clock.as_deref().unwrap_or("None"))
        .replace("@INPUTS@\n", &rows(subject.inputs()))
        .replace("@OUTPUTS@\n", &rows(subject.outputs()))
        .replace("@ORIGIN@\n", &origin("#", subject.command))
}

fn row(port: &Port) -> String {
    let signed = if port.signed { "True" } else { "False" };
    format!("    \"{}\": ({}, {signed}),  # {}\n", port.name, port.width, port.meaning)
}

/// The rate of `in_valid`, and the fewest clocks from one to the next on average.
fn pace(subject: &Subject) -> (f64, f64) {
    let (design, sample_clocks) = (subject.design, f64::from(subject.clocks_per_sample()));
    if !subject.is_oversampled() {
        return (design.sample_rate_hz(), sample_clocks);
    }
    (design.conversion_rate_hz(), sample_clocks / f64::from(design.settings().sampling.oversampling))
}
