//! Codes that give their levels in volts.

use gridsense::Design;
use gridsense::host::waveform::Waveform;

use crate::bench::{design, first_trip, play};
use crate::program::Folder;

fn at(nominal_volts: f64, profile: &str, more: &str) -> Design {
    design(50.0, &format!("grid.nominal_volts = {nominal_volts}\nprotection.profile = '{profile}'\n{more}"))
}

fn step_to(nominal_volts: f64, volts: f64) -> Waveform {
    Waveform::new(nominal_volts, 50.0).step(0.3, 99.0, volts / nominal_volts)
}

#[test]
fn levels_stay_in_volts_from_220_to_240_volts_and_scale_elsewhere() {
    let root_3 = 3_f64.sqrt();
    for (nominal, scale) in
        [(220.0, 1.0), (240.0, 1.0), (380.0, root_3), (415.0, root_3), (120.0, 120.0 / 230.0), (277.0, 277.0 / 230.0)]
    {
        // The level, the way beyond it, and a time in which only that row trips.
        for (profile, volts, beyond, within_s) in [
            ("as4777", 275.0, 1.0, 0.2),
            ("as4777", 70.0, -1.0, 1.1),
            ("g99", 273.7, 1.0, 0.6),
            ("g99", 262.2, 1.0, 1.1),
            ("g99", 184.0, -1.0, 2.6),
        ] {
            let design = at(nominal, profile, "sampling.rate_hz = 4000");
            let trips = |volts: f64| first_trip(&design, &step_to(nominal, scale * volts), 0.3 + within_s).is_some();
            assert_eq!(
                [trips(volts + beyond), trips(volts - beyond)],
                [true, false],
                "{profile} at {nominal} V: {volts} V"
            );
        }
    }
}

#[test]
fn as4777_ceases_outside_180_to_260_volts() {
    for (volts, ceases) in [(179.0, true), (181.0, false), (259.0, false), (261.0, true)] {
        let (_, last) = play(&at(240.0, "as4777", ""), &step_to(240.0, volts), 0.35).last().unwrap();
        assert!(last.cessation == ceases && !last.trip, "{volts} V");
    }
}

#[test]
fn settings_that_suit_the_shares_at_230_volts_build_with_a_warning() {
    for (design, warning) in [
        (at(240.0, "g99", "protection.normal_percent = [85, 112]"), "is cut to the rows of g99"),
        (at(220.0, "as4777", "sampling.full_scale_peaks = 1.22"), "trips at 121.9%"),
    ] {
        assert!(design.warnings().concat().contains(warning), "{:?}", design.warnings());
    }
}

#[test]
fn the_data_sheet_says_which_it_is() {
    let folder = Folder::new();
    for (supply, words) in [
        ("grid.nominal_volts = 240", "The code's own volts"),
        ("grid.nominal_volts = 120", "Scaled: the code is written for 230 V"),
        ("grid = { nominal_volts = 400, phases = 3 }", "Scaled"),
        ("grid = { nominal_volts = 400, phases = 3 }\nphases.line_to_line = true", "The code's own volts"),
    ] {
        folder.write("core.toml", format!("{supply}\nprotection.profile = 'as4777'"));
        folder.ok("generate --config core.toml --out .");
        assert!(folder.read("gridsense.md").contains(words), "{supply}");
    }
}

#[test]
fn run_keeps_the_volts_of_a_supply_that_sits_above_240_and_says_when_it_scales_them() {
    let folder = Folder::new();
    for (volts, nominal, trips, warning) in [(245, 230.0, 1, "its own nominal voltage"), (120, 120.0, 0, "are scaled")]
    {
        folder.ok(&format!("waveform --volts {volts} --seconds 2 --swell 0.5,1.3,109 --out wave.csv"));
        let found = folder.json("run wave.csv --protection g99 --json");
        crate::program::assert_near(&found["nominal_volts"], nominal, 0.1);
        assert_eq!(found["trips"].as_array().unwrap().len(), trips, "{found}");
        assert!(found["warnings"].to_string().contains(warning), "{found}");
    }
}
