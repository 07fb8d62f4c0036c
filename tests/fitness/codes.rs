//! The tables of docs/reference/grid-codes.md, copied from that page and not from the generator.

pub const PROFILES: [&str; 11] = [
    "ieee929",
    "iec61727",
    "ieee1547-1",
    "ieee1547-2",
    "ieee1547-3",
    "vde4105",
    "g99",
    "en50549",
    "as4777",
    "custom",
    "none",
];

/// Per cent of nominal, or hertz.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Level {
    Below(f64),
    Above(f64),
}
use Level::{Above, Below};

impl Level {
    pub fn outside([low, high]: [f64; 2]) -> [Self; 2] {
        [Below(low), Above(high)]
    }

    pub fn value(self) -> f64 {
        let (Below(value) | Above(value)) = self;
        value
    }

    /// How far the worst of a range lies beyond the level. It is negative inside.
    pub fn excess(self, [lowest, highest]: [f64; 2]) -> f64 {
        match self {
            Below(level) => level - lowest,
            Above(level) => highest - level,
        }
    }

    /// The value that has this excess.
    pub fn beyond_by(self, excess: f64) -> f64 {
        match self {
            Below(level) => level - excess,
            Above(level) => level + excess,
        }
    }

    fn map(self, convert: impl Fn(f64) -> f64) -> Self {
        match self {
            Below(level) => Below(convert(level)),
            Above(level) => Above(convert(level)),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Row {
    pub level: Level,
    /// From the supply passing the level to the open relay.
    pub within_s: f64,
}

/// The ten-minute means are left out, because no sequence is long enough to move one.
#[derive(Debug, Clone)]
pub struct Code {
    pub voltage: Vec<Row>,
    pub frequency: Vec<Row>,
    /// The delay of a row on the rate of change of frequency.
    pub rate_delay_s: Option<f64>,
    pub normal_percent: [f64; 2],
    pub normal_hz: [f64; 2],
    pub cessation_percent: Option<[f64; 2]>,
    pub judges_lines: bool,
}

/// What a limit adds to the delay that a code gives.
const VOLTAGE_ROOM_S: f64 = 0.1;
const FREQUENCY_ROOM_S: f64 = 0.2;

impl Code {
    pub fn of(profile: &str, nominal_volts: f64, nominal_hz: f64) -> Self {
        let base_volts = if (220.0..=240.0).contains(&nominal_volts) { nominal_volts } else { 230.0 };
        let percent = |volts: f64| 100.0 * volts / base_volts;
        let (v, f) = (VOLTAGE_ROOM_S, FREQUENCY_ROOM_S);
        let rows = |rows: &[(Level, f64)]| rows.iter().map(|&(level, within_s)| Row { level, within_s }).collect();
        let table = |voltage: &[_], normal_percent, own_hz: f64, frequency: &[(Level, f64)], normal_hz: [f64; 2]| {
            let shift = |hz: f64| hz - own_hz + nominal_hz;
            let frequency: Vec<_> = frequency.iter().map(|&(level, within_s)| (level.map(shift), within_s)).collect();
            Self {
                voltage: rows(voltage),
                frequency: rows(&frequency),
                rate_delay_s: None,
                normal_percent,
                normal_hz: normal_hz.map(shift),
                cessation_percent: None,
                judges_lines: profile.starts_with("ieee1547") || ["vde4105", "en50549"].contains(&profile),
            }
        };
        let ieee1547 = |voltage: &[_]| {
            let frequency = [(Below(58.5), 300.0), (Above(61.2), 300.0), (Below(56.5), 0.16), (Above(62.0), 0.16)];
            table(voltage, [91.7, 105.0], 60.0, &frequency, [59.5, 60.1])
        };
        match profile {
            "ieee929" => table(
                &[(Below(88.0), 2.0), (Below(50.0), 0.1), (Above(110.0), 2.0), (Above(137.0), 0.033)],
                [88.0, 110.0],
                60.0,
                &[(Below(59.3), 0.1), (Above(60.5), 0.1)],
                [59.3, 60.5],
            ),
            "iec61727" => table(
                &[(Below(85.0), 2.0), (Below(50.0), 0.1), (Above(110.0), 2.0), (Above(135.0), 0.05)],
                [85.0, 110.0],
                50.0,
                &[(Below(49.0), 0.2), (Above(51.0), 0.2)],
                [49.0, 51.0],
            ),
            "ieee1547-1" => {
                ieee1547(&[(Below(70.0), 2.0), (Below(45.0), 0.16), (Above(110.0), 2.0), (Above(120.0), 0.16)])
            }
            "ieee1547-2" => {
                ieee1547(&[(Below(70.0), 10.0), (Below(45.0), 0.16), (Above(110.0), 2.0), (Above(120.0), 0.16)])
            }
            "ieee1547-3" => Self {
                cessation_percent: Some([50.0, 110.0]),
                ..ieee1547(&[(Below(88.0), 21.0), (Below(50.0), 2.0), (Above(110.0), 13.0), (Above(120.0), 0.16)])
            },
            "vde4105" => table(
                &[(Below(80.0), 3.0 + v), (Below(45.0), 0.3 + v), (Above(125.0), 0.1 + v)],
                [85.0, 110.0],
                50.0,
                &[(Below(47.5), 0.2), (Above(51.5), 0.2)],
                [47.5, 50.1],
            ),
            "g99" => Self {
                rate_delay_s: Some(0.5),
                ..table(
                    &[
                        (Below(percent(184.0)), 2.5 + v),
                        (Above(percent(262.2)), 1.0 + v),
                        (Above(percent(273.7)), 0.5 + v),
                    ],
                    [184.0, 262.2].map(percent),
                    50.0,
                    &[(Below(47.5), 20.0 + f), (Below(47.0), 0.5 + f), (Above(52.0), 0.5 + f)],
                    [47.5, 52.0],
                )
            },
            "en50549" => table(
                &[(Below(85.0), 0.5 + v), (Below(80.0), 0.2 + v), (Above(115.0), 0.5 + v), (Above(120.0), 0.2 + v)],
                [85.0, 110.0],
                50.0,
                &[(Below(47.5), 30.0 + f), (Above(52.7), 30.0 + f), (Below(47.0), 0.2 + f), (Above(53.0), 0.2 + f)],
                [49.5, 50.1],
            ),
            "as4777" => Self {
                cessation_percent: Some([180.0, 260.0].map(percent)),
                ..table(
                    &[
                        (Below(percent(180.0)), 10.0 + v),
                        (Below(percent(70.0)), 1.0 + v),
                        (Above(percent(265.0)), 1.0 + v),
                        (Above(percent(275.0)), 0.2),
                    ],
                    [205.0, 253.0].map(percent),
                    50.0,
                    &[(Below(47.0), 1.0 + f), (Above(52.0), 0.2)],
                    [47.5, 50.15],
                )
            },
            "custom" => table(
                &[(Below(75.0), 0.6), (Below(35.0), 0.08), (Above(116.0), 0.25)],
                [90.0, 110.0],
                50.0,
                &[(Below(48.0), 0.4), (Above(51.5), 0.15)],
                [49.0, 51.0],
            ),
            "none" => table(&[], [90.0, 110.0], 50.0, &[], [49.0, 51.0]),
            _ => panic!("there is no table for `{profile}`"),
        }
    }

    /// The rows as the value of `protection.limits`.
    pub fn limits(&self) -> String {
        let entry = |unit: &str, Row { level, within_s }: &Row| match level {
            Below(value) => format!("{{ below_{unit} = {value}, within_s = {within_s} }}"),
            Above(value) => format!("{{ above_{unit} = {value}, within_s = {within_s} }}"),
        };
        let voltage = self.voltage.iter().map(|row| entry("percent", row));
        let rows: Vec<_> = voltage.chain(self.frequency.iter().map(|row| entry("hz", row))).collect();
        format!("[{}]", rows.join(", "))
    }
}
