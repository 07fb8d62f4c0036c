//! Where a converter that is not on the board goes on the board's header.

use std::collections::BTreeMap;

use super::boards::Layout;
use crate::settings::converter::{Protocol, Triggered};
use crate::settings::{Adc, BoardSettings};

/// The signal pins in a Pmod's row.
const ROW: usize = 4;

/// Each port's place on the header. A row has the order of an SPI Pmod: select, data to it, data from it, clock.
pub fn places(adc: Adc, channel: usize, phases: usize) -> Vec<(&'static str, usize)> {
    let mut places = vec![("adc_cs", 0), ("adc_sclk", 3)];
    match adc.converter().protocol {
        Protocol::Triggered(Triggered { chip_per_channel: true, .. }) => {
            // Two chips drive the middle pins of each row, so `adc_mosi` is where a second module has its select.
            places.push(("adc_mosi", 4));
            let data = [1, 2, 5, 6].into_iter().skip(channel).take(phases);
            places.extend(["adc_miso", "adc_miso_b", "adc_miso_c"].into_iter().zip(data));
            places.extend((phases > 1).then_some(("adc_second_sclk", 7)));
        }
        Protocol::Triggered(_) => places.extend([("adc_mosi", 1), ("adc_miso", 2)]),
        Protocol::Paced(_) => {
            places.extend([("adc_mosi", 1), ("adc_miso", 2), ("adc_drdy", 4), ("adc_reset", 5), ("adc_clkin", 6)]);
        }
    }
    places
}

/// Each port's pin, unless the settings move it.
pub fn pins(layout: &Layout, adc: Adc, phases: usize, settings: &BoardSettings) -> Vec<(&'static str, String)> {
    let is_turned = layout.reversed_header.is_some() && settings.pmod_order == Some(true);
    let pin = |place: usize| layout.converter_header[if is_turned && place < ROW { ROW - 1 - place } else { place }];
    let places = places(adc, settings.adc_channel as usize, phases);
    places.into_iter().map(|(port, place)| (port, pin(place).into())).collect()
}

/// How to wire a converter to a header that does not run as a Pmod does.
pub struct Wiring {
    /// Such as `adc_cs to gp0 (B11)`, for each of the converter's ports.
    pub wires: Vec<String>,
    /// A module that is plugged in would meet the wrong ports.
    pub is_reversed: bool,
}

impl Wiring {
    pub fn of(layout: &Layout, pins: &BTreeMap<&str, String>) -> Option<Self> {
        let (prefix, header) = (layout.reversed_header?, layout.converter_header);
        let mut ports: Vec<_> = (pins.iter().filter(|(port, _)| port.starts_with("adc_")))
            .map(|(port, pin)| (header.iter().position(|other| other == pin), port, pin))
            .collect();
        ports.sort();
        let wires = ports.iter().map(|(index, port, pin)| match index {
            Some(index) => format!("{port} to {prefix}{index} ({pin})"),
            None => format!("{port} to {pin}"),
        });
        let is_at = |port: &str, index: usize| pins.get(port).is_some_and(|pin| pin == header[index]);
        Some(Self { wires: wires.collect(), is_reversed: is_at("adc_cs", 0) && is_at("adc_sclk", ROW - 1) })
    }

    /// For the top of the constraints.
    pub fn comment(&self) -> String {
        let order = if self.is_reversed { " This is the REVERSE of a Pmod's order: do not plug one in." } else { "" };
        format!("# The converter's wiring.{order}\n#   {}\n\n", self.wires.join("\n#   "))
    }

    pub fn warning(&self) -> String {
        format!(
            "the converter's pins are in the reverse of a Pmod's order, so do not plug one in: wire {}. Set \
             `board.pmod_order = true` to plug it in, or `false` to keep these pins without this warning",
            self.wires.join(", ")
        )
    }
}
