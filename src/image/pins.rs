//! Pin constraints: the files in `constraints/`, with the ports that a converter or a setting moves or adds.

use std::collections::BTreeMap;

use super::boards::{Board, Layout};
use crate::Error;
use crate::settings::converter::{Protocol, Triggered};
use crate::settings::{Adc, BoardSettings, Pin};

/// The one port that has no pin, and is not in the image, unless the settings place it.
const CESSATION: &str = "cessation";
/// They have pull-ups, so that an absent converter reads as all ones and is never ready.
const OPTIONAL_INPUTS: [&str; 3] = ["adc_miso_b", "adc_miso_c", "adc_drdy"];

/// An image's pins.
#[derive(Debug, Clone)]
pub struct Constraints {
    pub extension: &'static str,
    pub text: String,
    pub has_cessation: bool,
    /// Balls that are also inputs of the board's converter, and so are declared only to turn their pull-downs off.
    pub analog_pins: usize,
}

impl Constraints {
    pub fn new(board: Board, adc: Adc, phases: usize, settings: &BoardSettings) -> Result<Self, Error> {
        let (layout, family) = (board.layout(), board.family());
        let (extension, template) = (family.constraints_extension(), layout.constraints);
        let mut pins: BTreeMap<&str, String> =
            template.lines().filter_map(placement).map(|(port, pin)| (port, pin.into())).collect();
        let always_there: Vec<&str> = pins.keys().copied().collect();
        let channel = settings.adc_channel as usize;
        let mut analog: Vec<&str> = Vec::new();
        match layout.own_converter.as_ref().filter(|own| own.adc == adc) {
            Some(own) => analog.extend(own.inputs),
            None => pins.extend(
                header_places(adc, channel, phases)
                    .into_iter()
                    .map(|(port, place)| (port, layout.converter_header[place].into())),
            ),
        }
        move_ports(&mut pins, layout, settings, analog.get(channel..channel + phases).unwrap_or_default())?;
        analog.retain(|ball| pins.values().all(|taken| taken != ball));

        let line = |line: &str| match placement(line).and_then(|(port, pin)| Some((port, line.rsplit_once(pin)?))) {
            Some((port, (before, after))) => format!("{before}{}{after}\n", pins[port]),
            None => format!("{line}\n"),
        };
        let mut text: String = template.lines().map(line).collect();
        // An optional port is an array of one, and so has a number.
        for (port, pin) in pins.iter().filter(|(port, _)| !always_there.contains(port)) {
            text += &format!("\n{}", family.place(&format!("{port}_0"), pin, OPTIONAL_INPUTS.contains(port)));
        }
        if !analog.is_empty() {
            text += "\n# The converter's inputs. Nothing drives them, but an undeclared ball would pull down.\n";
            text.extend((0..).zip(&analog).map(|(index, ball)| family.place(&format!("analog_{index}"), ball, false)));
        }
        Ok(Self { extension, text, has_cessation: pins.contains_key(CESSATION), analog_pins: analog.len() })
    }
}

/// `measured` are the balls of the converter's inputs in use, if it has any.
fn move_ports<'a>(
    pins: &mut BTreeMap<&'a str, String>,
    layout: &Layout,
    settings: &'a BoardSettings,
    measured: &[&str],
) -> Result<(), Error> {
    let key = |port: &str| format!("board.pins.{}", port.escape_default());
    let movable: Vec<&str> = pins.keys().copied().filter(|port| *port != "clock").chain([CESSATION]).collect();
    for (port, pin) in &settings.pins {
        if !movable.contains(&port.as_str()) {
            return Err(Error::setting(key(port), format!("no such port can move; use {}", movable.join(", "))));
        }
        let name = match pin {
            Pin::Number(number) => number.to_string(),
            Pin::Ball(name) => name.to_ascii_uppercase(),
        };
        if measured.contains(&name.as_str()) {
            return Err(Error::setting(
                key(port),
                format!("{name} is the converter's input; use a ball such as \"C8\""),
            ));
        }
        if pins.get(port.as_str()) != Some(&name) {
            check_pin(layout, &name).map_err(|problem| Error::setting(key(port), problem))?;
        }
        pins.insert(port, name);
    }
    for port in settings.pins.keys() {
        let pin = &pins[port.as_str()];
        if let Some((other, _)) = pins.iter().find(|(other, taken)| *other != port && *taken == pin) {
            return Err(Error::setting(key(port), format!("`{other}` is also on pin {pin}; move one of them")));
        }
    }
    Ok(())
}

/// The port and the pin, if this line of a `.pcf` or `.lpf` file places one.
fn placement(line: &str) -> Option<(&str, &str)> {
    let words: Vec<&str> = line.split([' ', '"', ';']).filter(|word| !word.is_empty()).collect();
    match words[..] {
        ["set_io", .., port, pin] | ["LOCATE", "COMP", port, "SITE", pin] => Some((port, pin)),
        _ => None,
    }
}

/// Each port's place on the header. A row has the order of an SPI Pmod: select, data to it, data from it, clock.
fn header_places(adc: Adc, channel: usize, phases: usize) -> Vec<(&'static str, usize)> {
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

fn check_pin(layout: &Layout, name: &str) -> Result<(), String> {
    let allowed = layout.free_pins.concat();
    allowed
        .contains(&name)
        .then_some(())
        .ok_or_else(|| format!("{name:?} is not {}; use one of {}", layout.free_pins_are, allowed.join(", ")))
}
