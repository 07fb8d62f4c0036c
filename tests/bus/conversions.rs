//! Every conversion in the C header, on the model's registers. One that has no expected value here fails.

use std::collections::BTreeMap;
use std::f64::consts::{SQRT_2, TAU};
use std::process::Command;

use gridsense::blocks::quality::{self, Decoder, Group, Measurement, ResultWord};
use gridsense::blocks::{monitor, three_phase};
use gridsense::bus::Model;
use gridsense::host::tools;
use gridsense::{Design, Settings};

use crate::program::Folder;

/// The supply, in shares of nominal. The fifth harmonic is in one phase, and the other sequences in three.
const POSITIVE: f64 = 0.97;
const NEGATIVE: f64 = 0.04;
const ZERO: f64 = 0.02;
const FIFTH: f64 = 0.01;
/// The fall of the frequency in each second, as a share of nominal.
const SLOPE: f64 = -0.01;
const CYCLES: f64 = 60.0;
/// The positive sequence's angle at the last sample, where its sine and cosine are negative and no phase is near zero.
const LAST_TURNS: f64 = 0.585;
/// The first cycle, the cycles and the level of each event.
const DIP: (f64, f64, f64) = (15.0, 10.0, 0.4);
const SWELL: (f64, f64, f64) = (30.0, 10.0, 1.25);

/// Each level's key in a row of the table, its register, and its value in per cent of nominal.
const ROWS: [(&str, &str, f64); 12] = [
    ("below_percent", "UNDERVOLTAGE_1", 50.0),
    ("below_percent", "UNDERVOLTAGE_2", 70.0),
    ("below_percent", "UNDERVOLTAGE_3", 85.0),
    ("above_percent", "OVERVOLTAGE_1", 112.0),
    ("above_percent", "OVERVOLTAGE_2", 120.0),
    ("above_percent", "OVERVOLTAGE_3", 130.0),
    ("below_hz", "UNDERFREQUENCY_1", 94.0),
    ("below_hz", "UNDERFREQUENCY_2", 96.0),
    ("above_hz", "OVERFREQUENCY_1", 103.0),
    ("above_hz", "OVERFREQUENCY_2", 105.0),
    ("mean_above_percent", "MEAN_VOLTAGE", 111.0),
    ("above_hz_per_s", "ROCOF", 4.0),
];

/// What each conversion must give, and within what share of that.
struct Expected<'a> {
    design: &'a Design,
    values: BTreeMap<String, (f64, f64)>,
}

impl Expected<'_> {
    fn add(&mut self, register: &str, unit: &str, value: f64, tolerance: f64) {
        self.values.insert(format!("{register}_TO_{unit}"), (value, tolerance));
    }

    /// `crest` is 1 for an RMS value and √2 for a peak, so that either is 100% at nominal.
    fn voltage(&mut self, register: &str, share: f64, crest: f64, tolerance: f64) {
        self.add(register, "PERCENT", 100.0 * share, tolerance);
        self.add(register, "VOLTS", share * crest * self.design.settings().grid.nominal_volts, tolerance);
    }

    fn add_readings(&mut self) {
        let (hz, is_single) = (self.design.settings().grid.nominal_hz, self.design.phases() == 1);
        let angle = TAU * LAST_TURNS;
        let mut sizes = Vec::new();
        for (phase, suffix) in if is_single { &[""][..] } else { &["_A", "_B", "_C"] }.iter().enumerate() {
            let [now, ahead] = [0.0, 0.25].map(|turns| fundamental(self.design, phase, LAST_TURNS + turns));
            let (size, named) = (now.hypot(ahead), |name: &str| format!("{name}{suffix}"));
            ["RMS", "TRUE_RMS", "URMS_HALF"].iter().for_each(|name| self.voltage(&named(name), size, 1.0, 0.004));
            ["PEAK", "FUNDAMENTAL"].iter().for_each(|name| self.voltage(&named(name), size, SQRT_2, 0.004));
            self.voltage(&named("VOLTAGE"), wave(self.design, phase, LAST_TURNS), SQRT_2, 0.01);
            self.add(&named("FUNDAMENTAL_PHASE"), "DEGREES", now.atan2(ahead).to_degrees().rem_euclid(360.0), 0.01);
            sizes.push(size);
        }
        self.voltage("DQ_AMPLITUDE", POSITIVE, SQRT_2, 0.025);
        for (name, share) in [("POSITIVE", POSITIVE), ("NEGATIVE", NEGATIVE), ("ZERO", ZERO)] {
            self.voltage(&format!("{name}_SEQUENCE"), share, SQRT_2, 0.0005 / share + 0.002);
        }
        for (name, share) in [("UNBALANCE", NEGATIVE), ("ZERO_UNBALANCE", ZERO), ("THD", FIFTH)] {
            self.add(name, "PERCENT", 100.0 * share / POSITIVE, 0.05);
        }
        ["FREQUENCY", "PLL_FREQUENCY"].iter().for_each(|name| self.add(name, "HZ", hz, 0.002));
        self.add("ROCOF", "HZ_PER_S", SLOPE * hz, 0.1);
        self.add("PHASE", "DEGREES", angle.to_degrees(), 0.01);
        self.add("SIN", "RATIO", angle.sin(), 0.04);
        self.add("COS", "RATIO", angle.cos(), 0.02);

        let [lowest, highest] = [f64::min, f64::max].map(|pick| sizes.iter().copied().reduce(pick).unwrap());
        ["QUEUED_EXTREME", "DIP_EXTREME"].iter().for_each(|name| self.voltage(name, DIP.2 * lowest, 1.0, 0.01));
        ["EVENT_EXTREME", "SWELL_EXTREME"].iter().for_each(|name| self.voltage(name, SWELL.2 * highest, 1.0, 0.01));
        self.add("QUEUED_START", "SECONDS", DIP.0 / hz, 0.08);
        self.add("QUEUED_DURATION", "SECONDS", DIP.1 / hz, 0.12);
    }

    fn add_settings(&mut self) {
        let Settings { grid, sampling, verdict, events, protection, .. } = self.design.settings();
        let ([normal_low, normal_high], [cease_low, cease_high]) =
            (protection.normal_percent.unwrap(), protection.cessation_percent.unwrap());
        for (name, percent) in [
            ("SAG_LEVEL", verdict.sag_percent),
            ("SWELL_LEVEL", verdict.swell_percent),
            ("VERDICT_HYSTERESIS", verdict.hysteresis_percent),
            ("IMMUNITY", verdict.immunity_percent),
            ("BYPASS_BAND", verdict.bypass_frequency_percent),
            ("EVENT_DIP_LEVEL", events.dip_percent),
            ("EVENT_SWELL_LEVEL", events.swell_percent),
            ("EVENT_INTERRUPTION_LEVEL", events.interruption_percent),
            ("EVENT_HYSTERESIS", events.hysteresis_percent),
            ("FREQUENCY_BLOCK_LEVEL", protection.frequency_block_percent),
            ("NORMAL_LOWEST_VOLTAGE", normal_low),
            ("NORMAL_HIGHEST_VOLTAGE", normal_high),
            ("CEASE_BELOW", cease_low),
            ("CEASE_ABOVE", cease_high),
            ("UNBALANCE_LEVEL", protection.unbalance_percent.unwrap_or(0.0)),
        ] {
            self.add(name, "PERCENT", percent, 0.003);
        }
        // These lie a hysteresis inside the two above.
        self.add("RESUME_LOWEST", "PERCENT", cease_low, 0.05);
        self.add("RESUME_HIGHEST", "PERCENT", cease_high, 0.05);
        for (name, hz) in ["LOWEST", "HIGHEST"].iter().zip(protection.normal_hz.unwrap()) {
            self.add(&format!("NORMAL_{name}_FREQUENCY"), "HZ", hz, 1e-4);
        }
        for (key, slot, percent) in ROWS {
            let (unit, level) = level_of(key, percent, grid.nominal_hz);
            self.add(&format!("{slot}_LEVEL"), unit, level, 0.003);
        }
        ["GAIN", "GAIN_A", "GAIN_B", "GAIN_C"].iter().for_each(|name| self.add(name, "RATIO", sampling.gain, 1e-4));
        self.add("RECONNECT_DELAY", "SECONDS", protection.reconnect_s.unwrap(), 1e-4);
        self.add("NOMINAL_MILLIVOLTS", "VOLTS", grid.nominal_volts, 1e-9);
        self.add("SAMPLE_RATE", "HZ", sampling.rate_hz, 1e-9);
    }

    /// The meter's results as the library decodes `words`. Real ones would take two hours of mains.
    fn add_results(&mut self, words: &[u32]) {
        let (mut decoder, rate_hz) = (Decoder::new(self.design), self.design.sample_rate_hz());
        let (phases, nominal_volts) = (self.design.phases(), self.design.settings().grid.nominal_volts);
        let suffixes = if phases == 1 { &[""][..] } else { &["_A", "_B", "_C"] };
        let results = (0..).zip(words).filter_map(|(address, &value)| decoder.push(ResultWord { address, value }));
        for (group, result) in Group::ALL.into_iter().zip(results) {
            let mut add = |name: &str, unit: &str, value: f64| {
                let name = format!("QUALITY_{}_{name}", group.name().to_uppercase());
                match unit {
                    "VOLTS" => self.voltage(&name, value / nominal_volts, 1.0, 1e-9),
                    _ => self.add(&name, unit, value, 1e-9),
                }
            };
            let [start_s, end_s] =
                [2, 1].map(|back| f64::from(words[usize::from(group.last(phases) - back)]) / rate_hz);
            add("START", "SECONDS", start_s);
            add("END", "SECONDS", end_s);
            match result {
                Measurement::Interval(it) | Measurement::Cycles150(it) | Measurement::Minutes10(it) => {
                    add("START_FRACTION", "SECONDS", it.span.start_s - start_s);
                    add("LENGTH", "SECONDS", it.span.duration_s);
                    add("UNBALANCE", "PERCENT", it.unbalance_percent.unwrap_or(0.0));
                    add("ZERO_UNBALANCE", "PERCENT", it.zero_unbalance_percent.unwrap_or(0.0));
                    for (phase, suffix) in it.phases.iter().zip(suffixes) {
                        add(&format!("RMS{suffix}"), "VOLTS", phase.rms_v);
                        add(&format!("HARMONICS{suffix}"), "VOLTS", *phase.harmonics_v.last().unwrap());
                        add(&format!("INTERHARMONICS{suffix}"), "VOLTS", *phase.interharmonics_v.last().unwrap());
                        add(&format!("SIGNALLING{suffix}"), "VOLTS", phase.signalling_v.unwrap());
                        add(&format!("THD{suffix}"), "PERCENT", phase.thd_percent.unwrap());
                        add(&format!("PINST{suffix}"), "RATIO", phase.pinst.unwrap_or(0.0));
                    }
                }
                Measurement::Frequency(it) => add("VALUE", "HZ", it.hz.unwrap()),
                Measurement::Pst(it) | Measurement::Plt(it) => {
                    it.values.iter().zip(suffixes).for_each(|(value, at)| add(&format!("VALUE{at}"), "RATIO", *value));
                }
                Measurement::RapidChange(it) => {
                    add("LARGEST", "VOLTS", it.largest_v);
                    add("SETTLED", "VOLTS", it.settled_v);
                }
                other => panic!("{other:?} has no expected values"),
            }
        }
    }
}

fn level_of(key: &str, percent: f64, nominal_hz: f64) -> (&'static str, f64) {
    match key {
        "above_hz_per_s" => ("HZ_PER_S", percent * nominal_hz / 100.0),
        "above_hz" | "below_hz" => ("HZ", percent * nominal_hz / 100.0),
        _ => ("PERCENT", percent),
    }
}

/// In nominal peaks, when the positive sequence is at `turns`.
fn fundamental(design: &Design, phase: usize, turns: f64) -> f64 {
    let shifted = |by: f64| (TAU * (turns + by * phase as f64 / 3.0)).sin();
    POSITIVE * shifted(-1.0) + if design.phases() == 1 { 0.0 } else { NEGATIVE * shifted(1.0) + ZERO * shifted(0.0) }
}

fn wave(design: &Design, phase: usize, turns: f64) -> f64 {
    fundamental(design, phase, turns) + if design.phases() == 1 { FIFTH * (5.0 * TAU * turns).sin() } else { 0.0 }
}

/// The lower half of the map after a dip, a swell, and a fall of the frequency that ends at nominal.
fn registers_after_mains(design: &Design) -> Vec<u32> {
    let (grid, rate_hz) = (&design.settings().grid, design.sample_rate_hz());
    let last = (CYCLES * rate_hz / grid.nominal_hz) as i32;
    let volts = (0..=last).map(|index| {
        let (cycle, early_s) = (f64::from(index) * grid.nominal_hz / rate_hz, f64::from(index - last) / rate_hz);
        let event = [DIP, SWELL].into_iter().find(|(first, cycles, _)| (*first..first + cycles).contains(&cycle));
        let turns = LAST_TURNS + grid.nominal_hz * early_s * (1.0 + SLOPE * early_s / 2.0);
        [0, 1, 2].map(|phase| event.map_or(1.0, |it| it.2) * SQRT_2 * grid.nominal_volts * wave(design, phase, turns))
    });
    let offsets = (0..0x1000).step_by(4);
    if design.phases() == 1 {
        let mut model = Model::<monitor::Model>::new(design).unwrap();
        volts.for_each(|volts| _ = model.step(design.quantise(volts[0])));
        return offsets.map(|offset| model.read(offset).unwrap_or(0)).collect();
    }
    let mut model = Model::<three_phase::Model>::new(design).unwrap();
    volts.for_each(|volts| _ = model.step(design.quantise_phases(volts)));
    offsets.map(|offset| model.read(offset).unwrap_or(0)).collect()
}

/// A different word at each address, and a status that has every order and a signalling frequency.
fn meter_words(phases: usize) -> Vec<u32> {
    let is_status = |address| Group::ALL.iter().any(|group| group.last(phases) == address);
    let word = |address| if is_status(address) { 50 << 2 | 2_167 << 8 } else { 40_000 + 37 * u32::from(address) };
    (0..quality::ADDRESSES as u16).map(word).collect()
}

/// A C statement for each conversion of `header`. It prints the name, the register and what that is converted to.
fn statements(header: &str, nominal_volts: f64) -> String {
    let defined: Vec<&str> = header.lines().filter_map(|line| line.strip_prefix("#define GRIDSENSE_")).collect();
    let statement = |definition: &&str| {
        let (name, arguments) = definition.split_once(')')?.0.split_once('(')?;
        let (register, unit) = name.split_once("_TO_").or(name.split_once("_FROM_"))?;
        let (stem, is_row) = (format!("GRIDSENSE_{register}"), header.contains(&format!("_{register}(index)")));
        let raw = format!("words[{stem}{} / 4]", if is_row { format!("({stem}_COUNT - 1)") } else { String::new() });
        let given = match arguments {
            "raw" => raw.clone(),
            "value" => format!("{stem}_TO_{unit}({raw})"),
            _ => format!("{raw}, {nominal_volts:?}"),
        };
        Some(format!("printf(\"{name} %u %.17g\\n\", (unsigned){raw}, (double)GRIDSENSE_{name}({given}));\n"))
    };
    defined.iter().filter_map(statement).collect()
}

fn check(phases: usize, volts: f64, hz: f64, more: &str) {
    let is_mains = hz < 100.0;
    let row = |(key, _, percent): &(&str, &str, f64)| {
        format!("{{ {key} = {}, within_s = 5 }}", level_of(key, *percent, hz).1)
    };
    let rows: Vec<String> = ROWS[..if is_mains { 12 } else { 10 }].iter().map(row).collect();
    let toml = format!(
        "bus.kind = 'wishbone'\ngrid = {{ phases = {phases}, nominal_volts = {volts}, nominal_hz = {hz} }}\n\
         quality.enabled = {is_mains}\nsampling = {{ bits = 16, clock_hz = 1e8, gain = 1.05 }}\n\
         [protection]\nreconnect_s = 7\nnormal_percent = [88, 109]\nnormal_hz = [{}, {}]\n\
         cessation_percent = [60, 115]\nlimits = [{}]\n{more}",
        0.98 * hz,
        1.01 * hz,
        rows.join(", ")
    );
    let (folder, design) = (Folder::new(), Design::new(&Settings::from_toml(&toml).unwrap()).unwrap());
    folder.write("core.toml", toml);
    folder.ok("generate --config core.toml --out .");
    let (header, results) = (folder.read("gridsense.h"), meter_words(phases));
    let words: String = registers_after_mains(&design).iter().chain(&results).map(|word| format!("{word}u,")).collect();
    let main =
        format!("static const uint32_t words[] = {{{words}}};\nint main(void) {{\n{}}}\n", statements(&header, volts));
    folder.write("main.c", format!("#include <stdio.h>\n#include \"gridsense.h\"\n{main}"));
    tools::run(Command::new("c++").current_dir(folder.path("")).args(["-xc", "main.c", "-o", "main"])).unwrap();
    let printed = tools::run(&mut Command::new(folder.path("main"))).unwrap();

    let mut expected = Expected { design: &design, values: BTreeMap::new() };
    expected.add_readings();
    expected.add_settings();
    expected.add_results(&results);
    let wrong = printed.lines().filter_map(|line| {
        let [name, raw, value] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let [raw, value] = [raw, value].map(|number| number.parse::<f64>().unwrap());
        let wanted = match expected.values.get(name) {
            _ if name.contains("_FROM_") => Some((raw, 0.0)),
            // A row's delay is not its clearing time, but the samples that the core counts.
            None if name.ends_with("_DELAY_TO_SECONDS") => Some((raw / design.sample_rate_hz(), 1e-9)),
            wanted => wanted.copied(),
        };
        let is_right = wanted.is_some_and(|(wanted, share)| (value - wanted).abs() <= share * wanted.abs());
        (!is_right).then(|| format!("{name} of {raw} is {value}, not {wanted:?}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
    let is_conversion = |line: &&str| line.starts_with("#define") && (line.contains("(raw") || line.contains("(value"));
    assert_eq!(printed.lines().count(), header.lines().filter(is_conversion).count());
}

#[test]
fn every_conversion_of_one_phase_gives_what_was_played_or_set() {
    check(1, 230.0, 50.0, "");
}

#[test]
fn so_does_every_conversion_of_three_phases() {
    check(3, 120.0, 60.0, "unbalance_percent = 6");
}

#[test]
fn and_at_400_hz_where_a_frequency_has_another_format() {
    check(1, 115.0, 400.0, "");
}
