//! The core's outputs as words of the map, and what makes an interrupt or an entry in the queue.

use std::cmp::Reverse;

use super::control::PHASES_BIT;
use super::register::{Access, Field, Quantity, READINGS, Register};
use crate::blocks::reading::Unit;
use crate::blocks::setting::Tunable;
use crate::fabric::ports::{Port, Ports};

/// Ports narrower than this share a word.
const OWN_WORD: u32 = 8;

/// How the names of the voltages that are peaks or samples start. The others are RMS values.
const PEAKS: [&str; 7] =
    ["voltage", "peak", "fundamental", "dq_amplitude", "positive_sequence", "negative_sequence", "zero_sequence"];

/// Ports of the core, each with the bit at which it starts.
pub type Packing = Vec<(&'static str, u32)>;

#[derive(Debug)]
pub struct Shown {
    pub register: Register,
    pub packing: Packing,
}

/// Something that ends in an entry of the queue.
#[derive(Debug)]
pub struct EventSource {
    pub active: &'static str,
    pub ended: &'static str,
    pub words: [Packing; 4],
}

#[derive(Debug)]
pub struct Readings {
    /// The flags first, and then the ports in their order, to which releases only add.
    pub shown: Vec<Shown>,
    pub events: Vec<EventSource>,
}

impl Readings {
    pub fn of<Core: Tunable>(hertz_shift: u32) -> Self {
        let (ports, phases) = (Core::Outputs::PORTS, Core::PHASES);
        let groups: &[&str] = if phases == 1 { &[""] } else { &["", "_a", "_b", "_c"] };
        let group_of = |port: &Port| groups.iter().rfind(|suffix| port.name.ends_with(**suffix));
        let flags = groups.iter().map(|suffix| {
            flags(suffix, ports.iter().filter(|port| port.width < OWN_WORD && group_of(port) == Some(suffix)))
        });
        let wide = ports.iter().zip(Core::READINGS).filter(|(port, _)| port.width >= OWN_WORD);
        let mut shown: Vec<Shown> =
            flags.chain(wide.map(|(port, reading)| number(&port.on_wires(hertz_shift), reading.unit))).collect();
        (READINGS..).zip(&mut shown).for_each(|(word, shown)| shown.register.word = word);

        let source = |[active, ended, start, duration, extreme]: [&'static str; 5], kind: Packing| EventSource {
            active,
            ended,
            words: [kind, vec![(start, 0)], vec![(duration, 0)], vec![(extreme, 0)]],
        };
        let events = match phases {
            1 => vec![source(
                ["event_active", "event_ended", "event_start", "event_duration", "event_extreme"],
                vec![("event_kind", 0)],
            )],
            _ => vec![
                source(
                    ["dip_active", "dip_ended", "dip_start", "dip_duration", "dip_extreme"],
                    vec![("dip_kind", 0), ("dip_phases", PHASES_BIT)],
                ),
                // A swell's kind is 2, and it has ended when it is queued.
                source(
                    ["swell_active", "swell_ended", "swell_start", "swell_duration", "swell_extreme"],
                    vec![("swell_ended", 1), ("swell_phases", PHASES_BIT)],
                ),
            ],
        };
        Self { shown, events }
    }

    /// The ports whose rise is an interrupt, each with its bit. Only a core with a bus has `faulted`.
    pub fn causes(&self) -> Packing {
        let events = self.events.iter().flat_map(|source| [(source.active, 2), (source.ended, 3)]);
        [("sag", 0), ("swell", 1), ("trip", 4), ("faulted", 5)].into_iter().chain(events).collect()
    }

    /// Every word that is taken from the core, once, and an empty one if that makes their number even.
    ///
    /// The widest are first, so that the picker's pairs are alike.
    pub fn packings(&self) -> Vec<&Packing> {
        static EMPTY: Packing = Vec::new();
        let width = |it: &Register| it.fields.last().map_or(it.width, |field| field.lowest_bit + field.width);
        let mut shown: Vec<&Shown> = self.shown.iter().collect();
        shown.sort_by_key(|shown| Reverse(width(&shown.register)));
        let mut packings: Vec<&Packing> = shown.into_iter().map(|shown| &shown.packing).collect();
        for packing in self.events.iter().flat_map(|source| &source.words) {
            if !packings.contains(&packing) {
                packings.push(packing);
            }
        }
        packings.resize(packings.len().next_multiple_of(2), &EMPTY);
        packings
    }
}

fn flags<'a>(suffix: &str, ports: impl Iterator<Item = &'a Port>) -> Shown {
    let meaning = if suffix.is_empty() { "The core's flags and codes." } else { "That phase's flags." };
    let mut register = Register::new(&format!("FLAGS{suffix}").to_uppercase(), 0, Access::ReadOnly, meaning);
    let (mut packing, mut lowest_bit) = (Vec::new(), 0);
    for port in ports {
        let name = port.name.strip_suffix(suffix).unwrap_or(port.name).to_uppercase();
        register.fields.push(Field { name, lowest_bit, width: port.width, meaning: port.meaning });
        packing.push((port.name, lowest_bit));
        lowest_bit += port.width;
    }
    Shown { register, packing }
}

fn number(port: &Port, unit: Unit) -> Shown {
    let step = 0.5_f64.powi(port.fraction_bits as i32);
    let quantity = match unit {
        Unit::Plain if port.fraction_bits == 0 => Quantity::Plain,
        Unit::Plain => Quantity::of("", step),
        Unit::Counts if PEAKS.iter().any(|start| port.name.starts_with(start)) => Quantity::Peak,
        Unit::Counts => Quantity::Counts { step: 1.0 },
        Unit::Hertz => Quantity::of("Hz", step),
        Unit::HertzPerSecond => Quantity::of("Hz/s", step),
        Unit::Turns => Quantity::of("degrees", 360.0 * step),
        Unit::Fraction => Quantity::of("%", 100.0 * step),
    };
    let register = Register::new(&port.name.to_uppercase(), 0, Access::ReadOnly, port.meaning);
    Shown {
        register: Register { width: port.width, signed: port.signed, quantity, ..register },
        packing: vec![(port.name, 0)],
    }
}
