//! The quality meter's results as the upper half of the map.

use super::register::{Access, Field, Quantity, RESULTS, Register};
use crate::Design;
use crate::blocks::quality::{self, Group, Inputs, ResultWord, Unit};

/// The interrupt of the first group. The others follow.
pub const FIRST_INTERRUPT: u32 = 8;

pub const INTERRUPTS: [(&str, &str); Group::ALL.len()] = [
    ("INTERVAL", "The meter gave a 10/12-cycle interval."),
    ("CYCLES150", "It gave a 150/180-cycle aggregate."),
    ("MINUTES10", "It gave a 10-minute aggregate."),
    ("FREQUENCY", "It gave a 10 s frequency."),
    ("PST", "It gave a Pst."),
    ("PLT", "It gave a Plt."),
    ("RVC", "It gave a rapid voltage change."),
];

/// None unless `core` has the meter.
pub fn registers(core: &Design) -> Vec<Register> {
    let fields = if core.has_meter() { quality::fields(core.phases()) } else { Vec::new() };
    fields.iter().map(|field| register(core, field)).collect()
}

fn register(core: &Design, field: &quality::Field) -> Register {
    let step = 0.5_f64.powi(field.fraction_bits as i32);
    let quantity = match field.unit {
        Unit::Counts => Quantity::Counts { step },
        Unit::Ratio => Quantity::of("%", 100.0 * step),
        Unit::Hertz => Quantity::of("Hz", step),
        Unit::Samples => Quantity::of("s", step / core.sample_rate_hz()),
        Unit::Plain if field.fraction_bits == 0 => Quantity::Plain,
        Unit::Plain => Quantity::of("", step),
    };
    let (name, word) = (format!("QUALITY_{}", field.name.to_uppercase()), RESULTS + u32::from(field.address));
    let register = Register::new(&name, word, Access::ReadOnly, field.meaning);
    if field.address != field.group.last(core.phases()) {
        return Register { quantity, count: field.count.into(), stride: field.stride.into(), ..register };
    }
    let fields = vec![
        Field::new("FLAGGED", 0, 1, "A dip, a swell or an interruption fell in it."),
        Field::new("UNLOCKED", 1, 1, "It was not locked to the mains."),
        Field::new("ORDERS", 2, 6, "The highest harmonic order that is measured."),
        Field::new("SIGNALLING", 8, 16, "The signalling frequency in 0.1 Hz, or 0."),
    ];
    Register { fields, meaning: "It is 0 until the group has come.".into(), ..register }
}

/// The meter, and the last whole group of each kind.
#[derive(Debug, Clone)]
pub struct Results {
    meter: quality::Model,
    phases: usize,
    arriving: Vec<ResultWord>,
    shown: Vec<u32>,
}

impl Results {
    pub fn of(core: &Design) -> Option<Box<Self>> {
        core.has_meter().then(|| {
            let (meter, shown) = (quality::Model::new(core), vec![0; quality::ADDRESSES]);
            Box::new(Self { meter, phases: core.phases(), arriving: Vec::new(), shown })
        })
    }

    /// Returns the interrupts of the groups that this sample closes.
    pub fn step(&mut self, inputs: Inputs) -> u32 {
        let mut interrupts = 0;
        for word in self.meter.step(inputs) {
            self.arriving.push(*word);
            if let Some(group) = Group::ALL.iter().position(|group| group.last(self.phases) == word.address) {
                self.arriving.drain(..).for_each(|word| self.shown[usize::from(word.address)] = word.value);
                interrupts |= 1 << (FIRST_INTERRUPT + group as u32);
            }
        }
        interrupts
    }

    /// Nothing unless the `word` of the map is in the upper half.
    pub fn read(&self, word: u32) -> Option<u32> {
        self.shown.get(word.checked_sub(RESULTS)? as usize).copied()
    }
}
