use gridsense::blocks::catalogue;
use gridsense::{Design, Settings};
use proptest::prelude::*;

use crate::program::Folder;

fn design(text: &str) -> Result<Design, String> {
    Settings::from_toml(text).and_then(|settings| Design::new(&settings)).map_err(|error| error.to_string())
}

#[test]
fn a_refusal_names_the_setting_and_a_value_that_works() {
    for (text, name, advice) in [
        ("version = 2\nnew_key = 1", "`version`", "newer gridsense"),
        ("name = 'module'", "`name`", "phase_a"),
        ("name = 'a; b'", "`name`", "phase_a"),
        ("grid.nominal_hz = 800", "`grid.nominal_hz`", "16 to 400"),
        ("grid.nominal_hz = 400\nsampling.rate_hz = 10000", "`sampling.rate_hz`", "13334 to 24000"),
        ("grid.nominal_hz = 16.7\nsampling.rate_hz = 10000", "`sampling.rate_hz`", "2000 to 8016"),
        ("grid.nominal_hz = 400\nprotection.profile = 'g99'", "`protection.profile`", "\"custom\""),
        ("sampling.oversampling = 101", "`sampling.oversampling`", "1 to 100"),
        ("grid.nominal_volts = nan", "`grid.nominal_volts`", "use a value from"),
        ("sampling.rate_hz = 48000", "`sampling.rate_hz`", "2000 to 24000"),
        ("sampling.bits = 25", "`sampling.bits`", "8 to 24"),
        ("sampling.gain = 2", "`sampling.gain`", "0.5 to 1.99"),
        ("sampling.clock_hz = 1e6", "`sampling.clock_hz`", "use at least"),
        ("verdict.swell_percent = 160", "`verdict.swell_percent`", "at most 150"),
        ("verdict.hysteresis_percent = 10", "`verdict.hysteresis_percent`", "0 to 9.5"),
        ("verdict.immunity_percent = 11", "`verdict.immunity_percent`", "0 to 10"),
        ("dft.order = 4", "`dft.order`", "2 to 3"),
        ("dft.cycles = 0.4", "`dft.cycles`", "0.5 to 10"),
        ("dft.bin = 7", "`dft.bin`", "2 to 4"),
        ("dft.windw = 3", "windw", "expected one of"),
        ("disturbance.bound = 'learnt'", "learnt", "`learned` or `fixed`"),
    ] {
        let error = design(text).unwrap_err();
        assert!(error.contains(name) && error.contains(advice), "{text}: {error}");
    }
}

#[test]
fn the_settings_that_a_refused_rate_names_build() {
    let converters =
        [(50.0, 50_000), (50.0, 44_100), (60.0, 25_013), (50.0, 1_000_000), (16.7, 10_000), (400.0, 250_000)];
    for (nominal_hz, rate_hz) in converters {
        let grid = format!("grid.nominal_hz = {nominal_hz}\n");
        let error = design(&format!("{grid}sampling.rate_hz = {rate_hz}")).unwrap_err();
        let named: Vec<&str> = error.split('`').filter(|part| part.contains(" = ")).collect();
        let design = design(&(grid + &named.join("\n"))).unwrap();
        assert!((design.conversion_rate_hz() - f64::from(rate_hz)).abs() < 1e-6, "{error}");
    }
}

#[test]
fn every_nominal_frequency_builds_at_its_default_rate_and_at_both_ends() {
    for nominal_hz in [16.0, 16.7, 20.9, 25.0, 44.0, 55.0, 100.0, 120.0, 121.0, 300.0, 301.0, 400.0] {
        let grid = format!("grid.nominal_hz = {nominal_hz}\n");
        let error = design(&format!("{grid}sampling.rate_hz = 1")).unwrap_err();
        let ends = error.rsplit_once("from ").unwrap().1.split(" to ").map(|hz| format!("sampling.rate_hz = {hz}"));
        for rate in ends.chain([String::new(), "grid.phases = 3".into()]) {
            design(&format!("{grid}{rate}")).unwrap();
        }
    }
}

#[test]
fn the_printed_defaults_are_the_defaults() {
    let printed = Folder::new().ok("settings");
    assert!(printed.starts_with("version = 1\n"));
    assert_eq!(Settings::from_toml(&printed), Ok(Settings::default()));
}

#[test]
fn every_window_takes_24_kilohertz_at_12_megahertz() {
    let baselines = "rms.period = 'fixed'\ndisturbance.detector = 'all-pass-dq'";
    for cycles in [0.5, 1.0, 1.7, 3.0, 4.5, 10.0] {
        for (order, options) in [(2, baselines), (3, ""), (3, baselines)] {
            let costly = format!(
                "sampling.rate_hz = 24000\nprotection.profile = 'ieee1547-3'\n{options}\n\
                 dft = {{ order = {order}, cycles = {cycles} }}"
            );
            let latency = catalogue::find("monitor").unwrap().timing(&design(&costly).unwrap()).latency;
            assert!(latency <= 496, "{costly} takes {latency} clocks, and a board needs four more");
        }
    }
}

#[test]
fn the_warning_is_at_its_port_within_16_clocks() {
    assert!(catalogue::find("monitor").unwrap().timing(&design("").unwrap()).of("disturbance") <= 16);
}

/// Either end of a range as often as its inside.
fn within(low: f64, high: f64) -> impl Strategy<Value = f64> {
    prop_oneof![Just(low), Just(high), low..high, low..high]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, failure_persistence: None, ..ProptestConfig::default() })]

    /// Constants are range-checked as they are made, so this also shows that none overflows its format.
    #[test]
    fn settings_in_range_build(
        (hz, rate, bits, peaks, gain) in (prop_oneof![Just(50), Just(60)], within(2e3, 24e3), 8..=16, within(1.0, 4.0), within(0.5, 1.99)),
        (order, cycles, bin) in (2..=3, within(0.5, 10.0), -1.0..=1.0_f64),
        (sag, swell) in (within(20.0, 97.0), within(103.0, 400.0)),
    ) {
        let (bin, swell) = ((cycles + bin).round().max(1.0), swell.min((100.0 * peaks).floor()));
        let text = format!(
            "grid.nominal_hz = {hz}\nprotection.profile = 'none'\nverdict = {{ sag_percent = {sag}, swell_percent = {swell} }}\n\
             sampling = {{ rate_hz = {rate}, bits = {bits}, full_scale_peaks = {peaks}, gain = {gain} }}\n\
             dft = {{ order = {order}, cycles = {cycles}, bin = {bin} }}"
        );
        match design(&text) {
            Ok(design) => {
                let mut model = gridsense::Model::new(&design);
                let last = (0..300).map(|i| model.step(if i % 3 == 0 { i16::MIN } else { i16::MAX }).clipped).last();
                prop_assert_eq!(last, Some(true));
            }
            // Inside these ranges, only a level beyond full scale or a bin that misses the fundamental may be refused.
            Err(error) => {
                let excused = (peaks < 1.11 && error.starts_with("setting `")) || (bin != cycles.round().max(1.0) && error.starts_with("setting `dft.bin`"));
                prop_assert!(excused, "{}\n{}", text, error);
            }
        }
    }
}

/// A design must not get slower, or a clock that was fast enough for it would be refused.
#[test]
fn no_design_takes_more_clocks_than_in_the_first_release() {
    for (order, cycles, [tracked, tracked_dq, fixed, fixed_dq]) in RELEASED_CLOCKS {
        let (period, detector) = ("rms.period = 'fixed'\n", "disturbance.detector = 'all-pass-dq'\n");
        let both = format!("{period}{detector}");
        for (options, clocks) in [("", tracked), (detector, tracked_dq), (period, fixed), (&both, fixed_dq)] {
            let text = format!("{options}protection.profile = 'none'\ndft = {{ order = {order}, cycles = {cycles} }}");
            assert!(design(&format!("{text}\nsampling.clock_hz = {}", clocks * 10_000)).is_ok(), "{text}");
        }
    }
}

const RELEASED_CLOCKS: [(u32, f64, [u32; 4]); 10] = [
    (2, 0.5, [446, 450, 456, 460]),
    (2, 1.0, [446, 450, 456, 460]),
    (2, 2.0, [454, 458, 461, 463]),
    (2, 3.0, [454, 458, 461, 463]),
    (2, 10.0, [462, 466, 469, 471]),
    (3, 0.5, [477, 481, 485, 489]),
    (3, 1.0, [479, 483, 487, 491]),
    (3, 2.0, [485, 489, 495, 497]),
    (3, 3.0, [485, 489, 495, 497]),
    (3, 10.0, [484, 488, 494, 496]),
];

#[test]
fn the_slowest_clocks_of_the_second_release_still_build() {
    for (settings, clocks) in [
        ("", 445),
        ("sampling.gain = 0.9", 445),
        ("dft.order = 3", 472),
        ("bus.kind = 'wishbone'", 596),
        ("grid.phases = 3", 1_478),
        ("grid.phases = 3\nsampling.gain = 0.9\nprotection.profile = 'ieee1547-2'", 1_478),
        ("grid.phases = 3\nbus.kind = 'wishbone'", 1_654),
    ] {
        let text = format!("{settings}\nsampling.clock_hz = {}", clocks * 10_000);
        let design = gridsense::Design::new(&gridsense::Settings::from_toml(&text).unwrap());
        assert!(design.is_ok(), "{text}: {design:?}");
    }
}
