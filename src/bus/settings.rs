//! The settings as registers: each one's place, range, value, and index in the core.

use super::register::{Access, Quantity, Register, SETTINGS};
use crate::Design;
use crate::blocks::conditioning::GAINS;
use crate::blocks::protection::comparison::BANDS;
use crate::blocks::protection::row::{LONGEST_S, Reading, Row, hertz};
use crate::blocks::protection::slots::{HIGHEST_LEVEL, SLOTS};
use crate::blocks::scale::{FULL_SCALE, TRACKED_RANGE};
use crate::blocks::setting::{FIRST_DELAY, FIRST_LEVEL, FIRST_TUNABLE, GAIN};
use crate::blocks::verdict::{MOST_IMMUNITY_PERCENT, PER_CENT};

// Places within the region. The protection depends on everything from the gains up.
const GAINS_AT: u32 = 12;
const NOMINAL_AT: u32 = 15;
pub const SIXTY_AT: u32 = 16;
const BANDS_AT: u32 = 17;
const LINE_TO_LINE_AT: u32 = 27;
const RECONNECT_AT: u32 = 31;
/// A level and a delay for each of [`SLOTS`].
const ROWS_AT: u32 = 32;

pub const MOST_VOLTS: f64 = 4e6;
const UNITY_GAIN: f64 = 16_384.0;

#[derive(Debug)]
pub struct Setting {
    /// Its `after_reset` is the design's value.
    pub register: Register,
    /// The index that the core takes it by, or zero.
    pub target: u8,
}

impl Setting {
    pub fn range(&self) -> [u32; 2] {
        let Access::Setting { lowest, highest, .. } = self.register.access else { unreachable!("it is a setting") };
        [lowest, highest]
    }

    pub fn is_delay(&self) -> bool {
        (FIRST_DELAY..FIRST_LEVEL).contains(&self.target)
    }

    pub fn place(&self) -> u32 {
        self.register.word - SETTINGS
    }
}

/// A setting but for its place, value and index.
type Kind = (String, String, Quantity, [u32; 2]);

fn kind(name: &str, meaning: &str, quantity: Quantity, range: [u32; 2]) -> Kind {
    (name.into(), meaning.into(), quantity, range)
}

fn setting(place: u32, (name, meaning, quantity, [lowest, highest]): Kind, value: u32, target: u8) -> Setting {
    let access = Access::Setting { lowest, highest, lockable: place >= GAINS_AT };
    let (register, width) = (Register::new(&name, SETTINGS + place, access, &meaning), (highest | 1).ilog2() + 1);
    Setting { register: Register { width, quantity, after_reset: value, ..register }, target }
}

/// What the kinds of setting need to know of the design.
struct Units<'a>(&'a Design);

impl Units<'_> {
    fn counts(&self, percent: f64) -> u32 {
        (self.0.scale.rms() * percent / 100.0).min(FULL_SCALE / std::f64::consts::SQRT_2).round() as u32
    }

    /// An RMS level. An infinite end is one that nothing passes.
    fn voltage(&self, name: &str, meaning: &str, percent: [f64; 2]) -> Kind {
        let range = percent.map(|percent| if percent.is_finite() { self.counts(percent) } else { HIGHEST_LEVEL });
        kind(name, meaning, Quantity::of("%", 100.0 / self.0.scale.rms()), range)
    }

    fn frequency(&self, name: &str, meaning: &str, hz: [f64; 2]) -> Kind {
        let number = |hz| hertz(hz, &self.0.scale);
        kind(
            name,
            meaning,
            Quantity::of("Hz", 1.0 / f64::from(number(1.0))),
            hz.map(|hz| number(hz).min(HIGHEST_LEVEL)),
        )
    }

    fn delay(&self, name: &str, meaning: &str) -> Kind {
        let rate_hz = self.0.sample_rate_hz();
        kind(name, meaning, Quantity::of("s", 1.0 / rate_hz), [0, (LONGEST_S * rate_hz).ceil() as u32])
    }

    fn level(&self, slot: &str, row: &Row) -> Kind {
        let Self(core) = self;
        let ([lowest_hz, highest_hz], upward) =
            (core.for_each_grid(|it| it.scale.nominal_hz), row.rule.cause.is_over());
        let name = &format!("{slot}_LEVEL");
        let meaning =
            if upward { "Trips above it. The highest turns it off." } else { "Trips below it. 0 turns it off." };
        let from = |quantity, lowest| kind(name, meaning, quantity, [lowest, HIGHEST_LEVEL]);
        match (row.rule.reading, core.protection.mean, core.protection.slope) {
            (Reading::Voltage, ..) if upward => self.voltage(name, meaning, [101.0, f64::INFINITY]),
            (Reading::Voltage, ..) => self.voltage(name, meaning, [0.0, 99.0]),
            (Reading::Frequency, ..) if upward => self.frequency(name, meaning, [lowest_hz, f64::INFINITY]),
            (Reading::Frequency, ..) => self.frequency(name, meaning, [0.0, highest_hz]),
            (Reading::MeanVoltage, Some(mean), _) => {
                let at = |percent| mean.reading_of(self.counts(percent) as u16);
                let step = 100.0 / f64::from(at(100.0) - at(0.0));
                from(Quantity::Linear { unit: "%", step, zero: at(0.0).into() }, at(101.0))
            }
            (Reading::Slope, _, Some(slope)) => {
                let at = |hz_per_s| slope.reading_of(hz_per_s, &core.scale);
                from(Quantity::of("Hz/s", 1e3 / f64::from(at(1e3))), at(0.1))
            }
            (Reading::Unbalance, ..) => from(Quantity::of("%", 100.0 / 65_536.0), 65_536 / 200),
            _ => kind(
                name,
                "0 trips on the rotation A, C, B. Any other turns it off.",
                Quantity::Plain,
                [0, HIGHEST_LEVEL],
            ),
        }
    }
}

/// Those of the design inside a bus, in the order in which the core takes them.
pub fn of(core: &Design) -> Vec<Setting> {
    [tunables(core), supply(core), protection(core)].into_iter().flatten().collect()
}

fn tunables(core: &Design) -> Vec<Setting> {
    let (units, verdict, events) = (Units(core), core.verdict, core.events);
    let percent = |name, meaning, range: [f64; 2]| {
        kind(name, meaning, Quantity::of("%", 1.0 / PER_CENT), range.map(|percent| (percent * PER_CENT) as u32))
    };
    let cut_short = "How far inside its level the voltage must return. It is cut to what the nominal voltage passes.";
    let levels = [
        (units.voltage("SAG_LEVEL", "`sag` rises below it.", [20.0, 98.0]), verdict.sag),
        (units.voltage("SWELL_LEVEL", "`swell` rises above it.", [102.0, 400.0]), verdict.swell),
        (units.voltage("VERDICT_HYSTERESIS", cut_short, [0.0, 80.0]), verdict.hysteresis),
        (
            percent("IMMUNITY", "The largest tone that the verdicts ignore.", [0.0, MOST_IMMUNITY_PERCENT]),
            verdict.immunity,
        ),
        (
            percent("BYPASS_BAND", "How far from nominal the frequency allows `bypass`.", [0.5, 20.0]),
            verdict.bypass_band,
        ),
        (units.voltage("EVENT_DIP_LEVEL", "A dip starts below it.", [1.0, 99.0]), events.dip),
        (units.voltage("EVENT_SWELL_LEVEL", "A swell starts above it.", [101.0, 400.0]), events.swell),
        (
            units.voltage("EVENT_INTERRUPTION_LEVEL", "A dip below it is an interruption.", [0.0, 99.0]),
            events.interruption,
        ),
        (units.voltage("EVENT_HYSTERESIS", cut_short, [0.0, 99.0]), events.hysteresis),
    ];
    let mut settings: Vec<Setting> = (0..)
        .zip(levels)
        .map(|(place, (kind, value))| setting(place, kind, value.into(), FIRST_TUNABLE + place as u8))
        .collect();

    // The meter takes the converter's codes, and corrects them with the gain that it was generated with.
    let gain = |place, name, value: u32, target| {
        let any = [GAINS.start(), GAINS.end()].map(|gain| (gain * UNITY_GAIN).round() as u32);
        let range = if core.has_meter() { [value; 2] } else { any };
        setting(place, kind(name, "Multiplies every sample.", Quantity::of("", 1.0 / UNITY_GAIN), range), value, target)
    };
    if core.phases() == 1 {
        settings.push(gain(GAINS_AT, "GAIN", core.conditioning.gain.to_bits() as u32, GAIN));
        return settings;
    }
    for ((place, name), corrections) in (GAINS_AT..).zip(["GAIN_A", "GAIN_B", "GAIN_C"]).zip(core.corrections) {
        let target = FIRST_TUNABLE + settings.len() as u8;
        settings.push(gain(place, name, corrections.gain_bits().into(), target));
    }
    let meaning =
        "While it is 1, the voltage rows, the normal band and cessation also judge the voltages between the phases.";
    let (lines, target) =
        (kind("LINE_TO_LINE", meaning, Quantity::Plain, [0, 1]), FIRST_TUNABLE + settings.len() as u8);
    settings.push(setting(LINE_TO_LINE_AT, lines, core.protection.judges_lines.into(), target));
    settings
}

fn supply(core: &Design) -> Vec<Setting> {
    let volts =
        "What the nominal RMS is in volts. The core works in shares of nominal, so only the conversions use it.";
    let volts = kind("NOMINAL_MILLIVOLTS", volts, Quantity::of("V", 1e-3), [1, (1e3 * MOST_VOLTS) as u32]);
    let is_sixty = |design: &Design| u32::from(design.scale.nominal_hz == 60.0);
    let grid = "1 for a 60 Hz grid, and 0 for a 50 Hz one. Only `RESTART` applies it.";
    let grid = kind("SIXTY_HZ", grid, Quantity::Plain, core.for_each_grid(is_sixty));
    let millivolts = (1e3 * core.settings().grid.nominal_volts).round() as u32;
    vec![setting(NOMINAL_AT, volts, millivolts, 0), setting(SIXTY_AT, grid, is_sixty(core), 0)]
}

fn protection(core: &Design) -> Vec<Setting> {
    let (units, params) = (Units(core), &core.protection);
    let [lowest_hz, highest_hz] = core.for_each_grid(|design| design.scale.nominal_hz);
    let [slowest, fastest] = [[TRACKED_RANGE.0 * lowest_hz, highest_hz], [lowest_hz, TRACKED_RANGE.1 * highest_hz]];
    let (low, high) = ([0.0, 100.0], [100.0, f64::INFINITY]);
    let await_rotation = "While it is 1, `permit` waits until the rotation and the unbalance are known.";
    let bands = [
        units.voltage(
            "FREQUENCY_BLOCK_LEVEL",
            "Below it, no row trips on frequency or its rate of change.",
            [0.0, 90.0],
        ),
        units.voltage("NORMAL_LOWEST_VOLTAGE", "The reconnect delay runs from this voltage up.", [1.0, 100.0]),
        units.voltage("NORMAL_HIGHEST_VOLTAGE", "The reconnect delay runs up to this voltage.", [100.0, 400.0]),
        units.frequency("NORMAL_LOWEST_FREQUENCY", "The reconnect delay runs from this frequency up.", slowest),
        units.frequency("NORMAL_HIGHEST_FREQUENCY", "The reconnect delay runs up to this frequency.", fastest),
        kind("AWAIT_ROTATION", await_rotation, Quantity::Plain, [0, u32::from(core.phases() > 1)]),
        units.voltage("CEASE_BELOW", "`cessation` rises below it. 0 turns it off.", low),
        units.voltage("CEASE_ABOVE", "`cessation` rises above it. The highest turns it off.", high),
        units.voltage("RESUME_LOWEST", "`cessation` falls from this voltage up.", low),
        units.voltage("RESUME_HIGHEST", "`cessation` falls up to this voltage.", high),
    ];
    let comparisons = params.comparisons();
    let level = |place, kind, index: usize| setting(place, kind, comparisons[index].level, FIRST_LEVEL + index as u8);
    let indices = (0..BANDS).chain(BANDS + params.rows.len()..);
    let mut settings: Vec<_> =
        (BANDS_AT..).zip(bands).zip(indices).map(|((at, kind), index)| level(at, kind, index)).collect();

    let reconnect = units.delay("RECONNECT_DELAY", "How long the grid must be normal before `permit` rises.");
    settings.push(setting(RECONNECT_AT, reconnect, params.reconnect, FIRST_DELAY + params.reconnect_slot() as u8));
    for (index, (slot, row)) in params.slots(core.phases()).zip(&params.rows).enumerate() {
        let (name, place) = (SLOTS[slot].0, ROWS_AT + 2 * slot as u32);
        let delay = units.delay(&format!("{name}_DELAY"), "From the first reading beyond the level to the trip.");
        settings.push(level(place, units.level(name, row), BANDS + index));
        settings.push(setting(place + 1, delay, row.delay, FIRST_DELAY + index as u8));
    }
    settings
}
