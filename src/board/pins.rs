//! Pin constraints: the files in `constraints/`, with the ports that a converter or a setting moves.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Adc, Board, BoardSettings};
use crate::Error;

/// A package pin.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a pin number such as 43, or a ball name such as \"B11\"")]
#[non_exhaustive]
pub enum Pin {
    /// An iCE40 pin.
    Number(u32),
    /// An ECP5 ball.
    Ball(String),
}

/// Pins 1 to 4 and 7 to 10 of the iCEBreaker's Pmods 1A, 1B and 2.
const ICEBREAKER_PMODS: [[&str; 8]; 3] = [
    ["4", "2", "47", "45", "3", "48", "46", "44"],
    ["43", "38", "34", "31", "42", "36", "32", "28"],
    ["27", "25", "21", "19", "26", "23", "20", "18"],
];
const ULX3S_GP0_TO_GP4: [&str; 5] = ["B11", "A10", "A9", "B9", "A7"];

/// The extension and the text of the board's constraint file.
pub fn constraints(board: Board, adc: Adc, settings: &BoardSettings) -> Result<(&'static str, String), Error> {
    let (extension, template) = match board {
        Board::Icebreaker => ("pcf", include_str!("../../constraints/icebreaker.pcf")),
        Board::Ulx3s => ("lpf", include_str!("../../constraints/ulx3s.lpf")),
    };
    let mut pins: BTreeMap<&str, String> =
        template.lines().filter_map(placement).map(|(port, pin)| (port, pin.into())).collect();
    pins.extend(converter_pins(board, adc, settings.adc_channel).into_iter().map(|(port, pin)| (port, pin.into())));

    let key = |port: &str| format!("board.pins.{}", port.escape_default());
    for (port, pin) in &settings.pins {
        if port == "clock" || !pins.contains_key(port.as_str()) {
            let movable: Vec<&str> = pins.keys().copied().filter(|port| *port != "clock").collect();
            return Err(Error::setting(key(port), format!("no such port can move; use {}", movable.join(", "))));
        }
        pins.insert(port, package_pin(board, pin).map_err(|problem| Error::setting(key(port), problem))?);
    }
    for port in settings.pins.keys() {
        let pin = &pins[port.as_str()];
        if let Some((other, _)) = pins.iter().find(|(other, taken)| *other != port && *taken == pin) {
            return Err(Error::setting(key(port), format!("`{other}` is also on pin {pin}; move one of them")));
        }
    }

    let line = |line: &str| match placement(line).and_then(|(port, pin)| Some((port, line.rsplit_once(pin)?))) {
        Some((port, (before, after))) => format!("{before}{}{after}\n", pins[port]),
        None => format!("{line}\n"),
    };
    Ok((extension, template.lines().map(line).collect()))
}

/// The port and the pin, if this line of a `.pcf` or `.lpf` file places one.
fn placement(line: &str) -> Option<(&str, &str)> {
    let words: Vec<&str> = line.split([' ', '"', ';']).filter(|word| !word.is_empty()).collect();
    match words[..] {
        ["set_io", .., port, pin] | ["LOCATE", "COMP", port, "SITE", pin] => Some((port, pin)),
        _ => None,
    }
}

/// A converter on a header takes the order of an SPI Pmod: select, data to it, data from it, clock.
fn converter_pins(board: Board, adc: Adc, channel: u32) -> Vec<(&'static str, &'static str)> {
    let header = match board {
        Board::Ulx3s if adc == Adc::Max11125 => return Vec::new(),
        Board::Ulx3s => &ULX3S_GP0_TO_GP4[..],
        Board::Icebreaker => &ICEBREAKER_PMODS[0][..],
    };
    // The Pmod AD1 drives both middle pins, one for each channel, so the unused output waits on the fifth.
    let (mosi, miso) = if adc == Adc::Ad7476a { (4, 1 + channel as usize) } else { (1, 2) };
    vec![("adc_cs", header[0]), ("adc_mosi", header[mosi]), ("adc_miso", header[miso]), ("adc_sclk", header[3])]
}

fn package_pin(board: Board, pin: &Pin) -> Result<String, String> {
    let name = match pin {
        Pin::Number(number) => number.to_string(),
        Pin::Ball(name) => name.to_ascii_uppercase(),
    };
    let is_ball = || {
        let is_column = |column: &str| (1..=20).any(|number| number.to_string() == column);
        name.strip_prefix(|row| "ABCDEFGHJKLMNPRTUVWY".contains(row)).is_some_and(is_column)
    };
    let pmod_pins = ICEBREAKER_PMODS.as_flattened();
    match board {
        Board::Icebreaker if !pmod_pins.contains(&name.as_str()) => {
            Err(format!("{name:?} is not on an iCEBreaker Pmod; use one of {}", pmod_pins.join(", ")))
        }
        Board::Ulx3s if !is_ball() => Err(format!("{name:?} is not a ball of the CABGA381; use a name such as \"C8\"")),
        _ => Ok(name),
    }
}
