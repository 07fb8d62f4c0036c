//! Pin constraints: the files in `constraints/`, with the ports that a converter or a setting moves or adds.
//! A user's own board has no such file, and only the ports that the settings place.

use std::collections::BTreeMap;

use super::boards::Layout;
use super::header::{self, Wiring};
use super::package;
use crate::Error;
use crate::settings::converter::{Protocol, Triggered};
use crate::settings::{Adc, BoardSettings, Pin};

/// The one port that has no pin, and is not in the image, unless the settings place it.
const CESSATION: &str = "cessation";
/// They have pull-ups, so that an absent converter reads as all ones and is never ready.
const OPTIONAL_INPUTS: [&str; 3] = ["adc_miso_b", "adc_miso_c", "adc_drdy"];
/// Only some images have these, so each is an array of one.
const NUMBERED: [&str; 7] =
    [CESSATION, "adc_miso_b", "adc_miso_c", "adc_second_sclk", "adc_drdy", "adc_reset", "adc_clkin"];
const FLAGS: [&str; 8] = ["disturbance", "sag", "swell", "bypass", "permit", "trip", "fault", "locked"];

/// An image's pins.
#[derive(Debug, Clone)]
pub struct Constraints {
    pub extension: &'static str,
    pub text: String,
    pub has_cessation: bool,
    /// Balls that are also inputs of the board's converter, and so are declared only to turn their pull-downs off.
    pub analog_pins: usize,
    /// Outputs of the top level that have no pin.
    pub unplaced: Vec<String>,
    /// What could go wrong in wiring these pins.
    pub warnings: Vec<String>,
}

impl Constraints {
    pub fn new(layout: &Layout, adc: Adc, phases: usize, settings: &BoardSettings) -> Result<Self, Error> {
        let Some(template) = layout.constraints else { return Self::described(layout, adc, phases, settings) };
        let family = layout.family();
        let extension = family.constraints_extension();
        let mut pins: BTreeMap<&str, String> =
            template.lines().filter_map(placement).map(|(port, pin)| (port, pin.into())).collect();
        let always_there: Vec<&str> = pins.keys().copied().collect();
        let channel = settings.adc_channel as usize;
        let mut analog: Vec<&str> = Vec::new();
        let own = layout.own_converter.as_ref().filter(|own| own.adc == adc);
        match own {
            Some(own) => analog.extend(own.inputs),
            None => pins.extend(header::pins(layout, adc, phases, settings)),
        }
        move_ports(&mut pins, layout, settings, analog.get(channel..channel + phases).unwrap_or_default())?;
        analog.retain(|ball| pins.values().all(|taken| taken != ball));

        let line = |line: &str| match placement(line).and_then(|(port, pin)| Some((port, line.rsplit_once(pin)?))) {
            Some((port, (before, after))) => format!("{before}{}{after}\n", pins[port]),
            None => format!("{line}\n"),
        };
        let wiring = Wiring::of(layout, &pins).filter(|_| own.is_none());
        let mut text: String = wiring.iter().map(Wiring::comment).chain(template.lines().map(line)).collect();
        for (port, pin) in pins.iter().filter(|(port, _)| !always_there.contains(port)) {
            text += &format!("\n{}", family.place(&in_verilog(port), pin, OPTIONAL_INPUTS.contains(port)));
        }
        if !analog.is_empty() {
            text += "\n# The converter's inputs. Nothing drives them, but an undeclared ball would pull down.\n";
            text.extend((0..).zip(&analog).map(|(index, ball)| family.place(&format!("analog_{index}"), ball, false)));
        }
        let (has_cessation, analog_pins) = (pins.contains_key(CESSATION), analog.len());
        let surprising = wiring.iter().filter(|wiring| wiring.is_reversed && settings.pmod_order.is_none());
        let warnings = surprising.map(Wiring::warning).collect();
        Ok(Self { extension, text, has_cessation, analog_pins, unplaced: Vec::new(), warnings })
    }

    /// Only names that are checked here reach the text.
    fn described(layout: &Layout, adc: Adc, phases: usize, settings: &BoardSettings) -> Result<Self, Error> {
        let converter = header::places(adc, settings.adc_channel as usize, phases).into_iter().map(|(port, _)| port);
        let wired: Vec<&str> = ["clock", "uart_tx"].into_iter().chain(converter).collect();
        let leds: Vec<String> = (0..layout.leds).map(|led| format!("led_{led}")).collect();
        let shown: Vec<&str> = FLAGS.into_iter().chain(leds.iter().map(String::as_str)).chain([CESSATION]).collect();
        let (ports, family) = ([&wired[..], &shown].concat(), layout.family());

        let (mut pins, mut text) =
            (BTreeMap::new(), format!("# {} in {}\n", layout.devices[0].part().name, layout.package));
        let mut warnings = Vec::new();
        for (port, pin) in &settings.pins {
            if !ports.contains(&port.as_str()) {
                return Err(Error::setting(
                    key(port),
                    format!("this image has no such port; use {}", ports.join(", ")),
                ));
            }
            let name = pin_name(pin);
            let number = name.trim_start_matches(|letter: char| letter.is_ascii_uppercase());
            if name.len() > 5 || number.is_empty() || !number.bytes().all(|digit| digit.is_ascii_digit()) {
                let advice = "use a number such as 43, or a ball such as \"B11\"";
                return Err(Error::setting(key(port), format!("{name:?} names no pin; {advice}")));
            }
            let is_pulled_up = port == "adc_miso" || OPTIONAL_INPUTS.contains(&port.as_str());
            package::check_pin(layout.devices[0], layout.package, &name)
                .map_err(|problem| Error::setting(key(port), problem))?;
            let suits_open_drain = leds.contains(port) && settings.leds_active_low == Some(true);
            if package::is_open_drain(layout.package, &name) && !suits_open_drain {
                let warning = open_drain_warning(port, &name, is_pulled_up || port == "clock");
                text += &format!("# {warning}\n");
                warnings.push(warning);
            }
            text += &family.place(&in_verilog(port), &name, is_pulled_up);
            pins.insert(port.as_str(), name);
        }
        check_apart(&pins, settings)?;

        let takes_commands =
            !matches!(adc.converter().protocol, Protocol::Triggered(Triggered { chip_per_channel: true, .. }));
        let is_needed = |port: &&str| match *port {
            "uart_tx" => settings.telemetry,
            "adc_mosi" => takes_commands,
            "adc_second_sclk" => false,
            _ => true,
        };
        let missing: Vec<&str> =
            wired.iter().copied().filter(|port| !pins.contains_key(port)).filter(is_needed).collect();
        if !missing.is_empty() {
            let problem = format!("an image with the {} also needs a pin for {}", adc.name(), missing.join(", "));
            return Err(Error::setting("board.pins", problem));
        }
        if !settings.telemetry && !shown.iter().any(|port| pins.contains_key(port)) {
            let problem =
                format!("without telemetry no result would leave the FPGA; place one of {}", shown.join(", "));
            return Err(Error::setting("board.pins", problem));
        }
        let unplaced = ports.iter().filter(|port| !pins.contains_key(*port) && **port != CESSATION);
        Ok(Self {
            extension: family.constraints_extension(),
            text: text + &family.time(layout.clock_hz),
            has_cessation: pins.contains_key(CESSATION),
            analog_pins: 0,
            unplaced: unplaced.map(|port| in_verilog(port)).collect(),
            warnings,
        })
    }
}

fn open_drain_warning(port: &str, pin: &str, is_input: bool) -> String {
    let advice = match port {
        _ if is_input => "so do not rely on it as an ordinary input, or on its pull-up; use another pin",
        "permit" | "bypass" => {
            "which cannot drive high, and a pull-up would say yes while the FPGA is not configured; use another pin"
        }
        _ if port.starts_with("led_") => {
            "which cannot drive high; wire the LED to the supply and set `board.leds_active_low = true`, or use another pin"
        }
        _ => "which cannot drive high; fit a pull-up, or use another pin",
    };
    format!("`{}`: pin {pin} is an open-drain LED driver, {advice}", key(port))
}

fn in_verilog(port: &str) -> String {
    if NUMBERED.contains(&port) { format!("{port}_0") } else { port.into() }
}

fn key(port: &str) -> String {
    format!("board.pins.{}", port.escape_default())
}

/// A pin's name in the constraints.
pub fn pin_name(pin: &Pin) -> String {
    match pin {
        Pin::Number(number) => number.to_string(),
        Pin::Ball(name) => name.to_ascii_uppercase(),
    }
}

/// `measured` are the balls of the converter's inputs in use, if it has any.
fn move_ports<'a>(
    pins: &mut BTreeMap<&'a str, String>,
    layout: &Layout,
    settings: &'a BoardSettings,
    measured: &[&str],
) -> Result<(), Error> {
    let movable: Vec<&str> = pins.keys().copied().filter(|port| *port != "clock").chain([CESSATION]).collect();
    for (port, pin) in &settings.pins {
        if !movable.contains(&port.as_str()) {
            return Err(Error::setting(key(port), format!("no such port can move; use {}", movable.join(", "))));
        }
        let name = pin_name(pin);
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
    check_apart(pins, settings)
}

fn check_apart(pins: &BTreeMap<&str, String>, settings: &BoardSettings) -> Result<(), Error> {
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

fn check_pin(layout: &Layout, name: &str) -> Result<(), String> {
    let allowed = layout.free_pins.concat();
    allowed
        .contains(&name)
        .then_some(())
        .ok_or_else(|| format!("{name:?} is not {}; use one of {}", layout.free_pins_are, allowed.join(", ")))
}
