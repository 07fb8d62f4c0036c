//! Settings of the events, the protection and the prefilter that cannot be built.

use gridsense::{Design, Settings};

#[test]
fn a_refusal_names_the_setting_and_what_works() {
    let row = |keys: &str| format!("protection.limits = [{{ below_percent = 80, within_s = 1 }}, {{ {keys} }}]");
    let too_many = format!("protection.limits = [{}]", "{ below_percent = 80, within_s = 1 },".repeat(13));
    let cases: [(&str, &str, &str); _] = [
        ("events.dip_percent = 100", "events.dip_percent", "1 to 99"),
        ("events.swell_percent = 160", "events.swell_percent", "at most 150"),
        ("events.interruption_percent = 95", "events.interruption_percent", "0 to 90"),
        ("events.hysteresis_percent = nan", "events.hysteresis_percent", "0 to 10"),
        ("protection.reconnect_s = -1", "protection.reconnect_s", "0 to 3600"),
        ("protection.profile = 'custom'", "protection.limits", "\"none\""),
        ("protection.normal_percent = [80, 110]", "protection.normal_percent", "[85, 110]"),
        ("protection.normal_hz = [59, 61]", "protection.normal_hz", "[49, 51]"),
        ("sampling.full_scale_peaks = 1.3", "protection.profile", "`sampling.full_scale_peaks` to 1.5"),
        (&too_many, "protection.limits", "use 12"),
        (&(row("below_hz = 47, within_s = 1") + "\nprotection.profile = 'ieee929'"), "protection.limits", "\"custom\""),
        (&row("within_s = 1"), "protection.limits[2]", "exactly one"),
        (&row("below_hz = 47, above_hz = 52, within_s = 1"), "protection.limits[2]", "exactly one"),
        (&row("below_hz = 59, within_s = 1"), "protection.limits[2].below_hz", "41 to 49.99"),
        (&row("above_percent = 155, within_s = 1"), "protection.limits[2].above_percent", "at most 150"),
        (&row("above_percent = 120, within_s = 0.02"), "protection.limits[2].within_s", "at least 0.026"),
        (&row("above_hz = 52, within_s = 0.04"), "protection.limits[2].within_s", "at least 0.092"),
        (&row("above_hz = 52, within_s = inf"), "protection.limits[2].within_s", "to 3600"),
        (
            &row("below_percent = 45, ride_through_s = 0.3, within_s = 0.32"),
            "protection.limits[2].within_s",
            "at least 0.352",
        ),
        (
            &row("below_percent = 45, ride_through_s = nan, within_s = 1"),
            "protection.limits[2].ride_through_s",
            "0 to 3600",
        ),
        (&row("mean_above_percent = 110, within_s = 1"), "protection.limits[2].within_s", "at least 2.37"),
        (&row("above_hz_per_s = 20, within_s = 1"), "protection.limits[2].above_hz_per_s", "0.1 to 10"),
        (&row("above_hz_per_s = 1, within_s = 0.1"), "protection.limits[2].within_s", "at least 0.172"),
        ("protection.relay_s = -0.01", "protection.relay_s", "0 to 1"),
        ("protection.frequency_block_percent = 95", "protection.frequency_block_percent", "0 to 90"),
        ("protection.cessation_percent = [110, 50]", "protection.cessation_percent", "0 to 99"),
        ("protection.sample_timeout_s = 0.0001", "protection.sample_timeout_s", "0.00015 to 1"),
        ("sampling.oversampling = 0", "sampling.oversampling", "1 to 100"),
        ("sampling = { rate_hz = 4000, oversampling = 2 }", "sampling.filter_hz", "500 to 3200"),
        ("sampling = { oversampling = 16, filter_hz = 1000 }", "sampling.filter_hz", "1600 to 64000"),
        ("sampling = { rate_hz = 24000, oversampling = 16, clock_hz = 6e6 }", "sampling.", "use at "),
    ];
    for (text, setting, advice) in cases {
        let refusal = Design::new(&Settings::from_toml(text).unwrap()).expect_err(text).to_string();
        assert!(refusal.starts_with(&format!("setting `{setting}")) && refusal.contains(advice), "{text}: {refusal}");
    }
}

#[test]
fn a_custom_table_survives_being_written() {
    let text = "protection = { normal_hz = [49.5, 50.2], limits = [{ above_hz = 51.5, within_s = 0.3 }] }";
    let settings = Settings::from_toml(text).unwrap();
    assert_eq!(Settings::from_toml(&settings.to_toml().unwrap()).unwrap(), settings);
}

#[test]
fn limits_without_a_profile_warn_of_what_is_gone() {
    let warnings = |text: &str| Design::new(&Settings::from_toml(text).unwrap()).unwrap().warnings();
    let rows = "protection.limits = [{ below_percent = 80, within_s = 1 }, { mean_above_percent = 110, within_s = 3 }]";
    let gone = "replaces every row of iec61727, so nothing trips on overvoltage or underfrequency or overfrequency;";
    assert!(matches!(&warnings(rows)[..], [only] if only.contains(gone)), "{:?}", warnings(rows));
    assert!(warnings(&format!("{rows}\nprotection.profile = 'custom'")).is_empty());
}

#[test]
fn every_grid_code_builds_at_both_ends_of_the_rates() {
    for profile in gridsense::settings::Profile::GRID_CODES {
        for more in ["sampling.rate_hz = 2000", "sampling.rate_hz = 24000\ngrid.nominal_hz = 60"] {
            let settings = Settings::from_toml(&format!("protection.profile = '{}'\n{more}", profile.name())).unwrap();
            assert_eq!(Design::new(&settings).map(|design| design.settings().protection.profile), Ok(Some(profile)));
        }
    }
}
