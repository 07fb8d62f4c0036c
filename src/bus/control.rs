//! The first region of the map: identity, the oldest queued event, status, interrupts and commands.
//!
//! The hardware has these addresses and bits as literals, and the tests compare the two.

use super::register::{Access, Field, Quantity, Register, VERSION};
use super::results;
use crate::Design;

/// Four words: kind, start, duration, extreme.
pub const QUEUED: u32 = 4;
pub const STATUS: u32 = 8;
pub const IRQ_PENDING: u32 = 9;
pub const IRQ_ENABLE: u32 = 10;
pub const HOLD: u32 = 11;
pub const EVENTS_QUEUED: u32 = 12;
pub const EVENTS_LOST: u32 = 13;
pub const COMMAND: u32 = 14;

pub const QUEUE_DEPTH: usize = 16;
/// Where an event's phases are in its first word.
pub const PHASES_BIT: u32 = 4;

pub const COMMIT: u32 = 1;
pub const RESTART: u32 = 2;
pub const LOCK: u32 = 4;
pub const NEXT_EVENT: u32 = 8;
pub const BEGIN: u32 = 16;

pub const REFUSED: u32 = 1 << 7;

/// The core's ports that `STATUS` starts with.
pub const LIVE_PORTS: [&str; 5] = ["sag", "swell", "bypass", "trip", "permit"];

const STATUS_BITS: [(&str, &str); 10] = [
    ("SAG", "The `sag` output."),
    ("SWELL", "The `swell` output."),
    ("BYPASS", "The `bypass` output."),
    ("TRIP", "The `trip` output."),
    ("PERMIT", "The `permit` output."),
    ("OVERRUN", "The core has dropped a sample since reset or `RESTART`."),
    ("COMMITTING", "A commit waits for the end of its second sample."),
    ("LOCKED", "`LOCK` has been given since reset."),
    ("SIXTY_HZ", "The core runs as one for 60 Hz."),
    ("REFUSED", "A setting or a command was refused. Until `BEGIN`, so are `COMMIT`, `RESTART` and `LOCK`."),
];

const INTERRUPTS: [(&str, &str); 8] = [
    ("SAG", "`sag` rose."),
    ("SWELL", "`swell` rose."),
    ("EVENT_STARTED", "A dip, a swell or an interruption started."),
    ("EVENT_ENDED", "One ended, and was queued or counted as lost."),
    ("TRIP", "`trip` rose."),
    ("FAULT", "The `fault` input or the sample timeout came."),
    ("OVERRUN", "The core first dropped a sample."),
    ("REFUSED", "A setting or a command was refused."),
];

const COMMANDS: [(&str, &str); 5] = [
    ("COMMIT", "Applies every staged setting but `SIXTY_HZ`, together, after two more samples."),
    ("RESTART", "Applies all of them now, and starts the core afresh. It is refused while locked."),
    ("LOCK", "Commits, and then freezes the settings that the protection depends on until reset."),
    ("NEXT_EVENT", "Drops the oldest queued event."),
    ("BEGIN", "Clears `REFUSED` in `STATUS`. What is staged stays, so rewrite all of a set that was refused."),
];

fn flags(names: &[(&str, &'static str)]) -> Vec<Field> {
    (0..).zip(names).map(|(bit, (name, meaning))| Field::new(name, bit, 1, meaning)).collect()
}

fn interrupts(core: &Design) -> Vec<Field> {
    flags(&[&INTERRUPTS[..], if core.has_meter() { &results::INTERRUPTS } else { &[] }].concat())
}

/// The bits that `IRQ_PENDING` and `IRQ_ENABLE` have.
pub fn interrupt_mask(core: &Design) -> u32 {
    (1 << interrupts(core).len()) - 1
}

/// `core` is the design inside the bus.
pub fn registers(core: &Design) -> Vec<Register> {
    use Access::*;
    let shown = |name, word, meaning| Register::new(name, word, ReadOnly, meaning);
    let seconds = Quantity::of("s", 1.0 / core.sample_rate_hz());
    let features = vec![
        Field::new("PHASES", 0, 2, "1 or 3."),
        Field::new("BOTH_GRIDS", 2, 1, "`SIXTY_HZ` can be changed."),
        Field::new("METER", 3, 1, "It has the quality meter."),
    ];
    let kind = vec![
        Field::new("KIND", 0, 2, "0 while the queue is empty, 1 dip, 2 swell, 3 interruption."),
        Field::new("PHASES", PHASES_BIT, 3, "With three phases, a bit for each that took part, from A up."),
    ];
    vec![
        Register { after_reset: u32::from_be_bytes(*b"GRID"), ..shown("ID", 0, "\"GRID\" in ASCII.") },
        Register { after_reset: VERSION, ..shown("VERSION", 1, "Of this register map.") },
        Register {
            fields: features,
            after_reset: core.phases() as u32 | u32::from(core.twin.is_some()) << 2 | u32::from(core.has_meter()) << 3,
            ..shown("FEATURES", 2, "What was generated.")
        },
        Register {
            quantity: Quantity::of("Hz", 1e-3),
            after_reset: (1e3 * core.sample_rate_hz()).round() as u32,
            ..shown("SAMPLE_RATE", 3, "The rate that the core was generated for.")
        },
        Register { fields: kind, ..shown("QUEUED_EVENT", QUEUED, "The oldest event in the queue.") },
        Register { quantity: seconds, ..shown("QUEUED_START", QUEUED + 1, "`SAMPLE_COUNT` at its start.") },
        Register { quantity: seconds, ..shown("QUEUED_DURATION", QUEUED + 2, "Its length, in samples.") },
        Register {
            width: 16,
            quantity: Quantity::Counts { step: 1.0 },
            ..shown("QUEUED_EXTREME", QUEUED + 3, "Its lowest or highest Urms(1/2).")
        },
        Register {
            fields: flags(&STATUS_BITS),
            after_reset: u32::from(core.scale.nominal_hz == 60.0) << 8,
            ..shown("STATUS", STATUS, "The present state, which `HOLD` does not hold.")
        },
        Register {
            fields: interrupts(core),
            ..Register::new("IRQ_PENDING", IRQ_PENDING, WriteOneToClear, "What has happened, enabled or not.")
        },
        Register {
            fields: interrupts(core),
            ..Register::new("IRQ_ENABLE", IRQ_ENABLE, ReadWrite, "The pending bits that raise `irq`.")
        },
        Register {
            width: 1,
            ..Register::new("HOLD", HOLD, ReadWrite, "While it is 1, the readings stay those of one sample.")
        },
        Register { width: 5, ..shown("EVENTS_QUEUED", EVENTS_QUEUED, "Events in the queue, which holds 16.") },
        Register {
            width: 16,
            ..shown("EVENTS_LOST", EVENTS_LOST, "Events that found the queue full since reset. It wraps.")
        },
        Register {
            fields: flags(&COMMANDS),
            ..Register::new("COMMAND", COMMAND, WriteOnly, "Each bit that is 1 acts once.")
        },
    ]
}
