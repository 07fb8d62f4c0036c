//! A core that is loaded and restarted, against one that was generated with those settings and has no bus.

use gridsense::blocks::protection::{Profile, TripCause};
use gridsense::blocks::three_phase;
use gridsense::bus::{self, Model};
use gridsense::host::dip::DipType;
use gridsense::host::waveform::Waveform;
use gridsense::{Design, Settings};

use crate::program::Folder;
use crate::user::{User, design};

const CHANGES: [&str; 6] = [
    "protection.reconnect_s = 0.1",
    "grid.nominal_volts = 120\ngrid.nominal_hz = 60\nprotection = { profile = 'ieee1547-3', reconnect_s = 0.1 }",
    "sampling.gain = 1.7\nverdict = { sag_percent = 45, swell_percent = 130, hysteresis_percent = 7, immunity_percent = 0 }",
    "grid.nominal_hz = 60\nverdict = { immunity_percent = 9.3, bypass_frequency_percent = 1 }\nprotection = { profile = 'ieee929', reconnect_s = 0.2, cessation_percent = [70, 115] }",
    "events = { dip_percent = 70, swell_percent = 122, interruption_percent = 45, hysteresis_percent = 9 }\nprotection = { profile = 'none', reconnect_s = 0 }",
    "sampling.gain = 0.72\nprotection = { profile = 'ieee1547-2', reconnect_s = 0.1 }",
];

fn eventful(settings: &Settings) -> Waveform {
    let wave = Waveform::new(settings.grid.nominal_volts, settings.grid.nominal_hz).distorted().noise(0.2);
    wave.step(0.5031, 0.3, 0.4).step(1.2, 0.2, 1.4).step(1.9, 0.05, 0.85).frequency_step(2.2, 2.5)
}

#[test]
fn one_phase_equals_a_generated_core() {
    for (built, shared) in
        [("", ""), ("grid.nominal_hz = 60\nprotection.profile = 'vde4105'", "sampling.rate_hz = 9000")]
    {
        let built = design(&format!("{shared}\n{built}"));
        for change in CHANGES {
            let wanted = Settings::from_toml(&format!("{shared}\n{change}")).unwrap();
            let (mut loaded, generated): (Model, _) = (Model::new(&built).unwrap(), Design::new(&wanted).unwrap());
            (0..150).for_each(|sample| _ = loaded.step(100 * sample));
            bus::writes(&built, &wanted)
                .unwrap()
                .iter()
                .for_each(|write| loaded.write(write.offset, write.value).unwrap());
            let mut plain = gridsense::Model::new(&generated);
            let mut seen = [false; 3];
            for code in
                eventful(&wanted).volts(generated.sample_rate_hz()).take(26_000).map(|volts| generated.quantise(volts))
            {
                let now = loaded.step(code);
                assert_eq!(&now, plain.step(code), "{change}");
                seen = [seen[0] | now.sag, seen[1] | now.event_ended, seen[2] | now.trip | now.permit];
            }
            assert_eq!(seen, [true; 3], "{change}");
        }
    }
}

#[test]
fn three_phases_equal_a_generated_core() {
    let built = design("grid.phases = 3");
    let sequences = "phases.gain = [0.9, 1, 1.1]\nprotection = { reconnect_s = 0.1, wrong_rotation = true, unbalance_percent = 4, unbalance_within_s = 0.25 }";
    for change in [CHANGES[1], CHANGES[2], CHANGES[4], CHANGES[5], sequences] {
        let wanted = Settings::from_toml(&format!("grid.phases = 3\n{change}")).unwrap();
        let (mut loaded, generated) =
            (Model::<three_phase::Model>::new(&built).unwrap(), Design::new(&wanted).unwrap());
        bus::writes(&built, &wanted).unwrap().iter().for_each(|write| loaded.write(write.offset, write.value).unwrap());
        let mut plain = three_phase::Model::new(&generated);
        let supply = eventful(&wanted).three_phase().dip(1.5, 0.35, DipType::C, 1, 0.6);
        for codes in supply.volts(1e4).take(26_000).map(|volts| generated.quantise_phases(volts)) {
            assert_eq!(&loaded.step(codes), plain.step(codes), "{change}");
        }
    }
}

#[test]
fn a_core_with_room_for_every_profile_equals_one_generated_for_each() {
    let built = design("bus.every_profile = true\nsampling.rate_hz = 4000\nprotection.profile = 'vde4105'");
    let ramp = Waveform::new(230.0, 50.0).frequency_ramp(0.6, 1.2, -2.4).step(2.3, 0.3, 0.3);
    let causes = Profile::GRID_CODES.map(|profile| {
        let text =
            format!("sampling.rate_hz = 4000\nprotection = {{ profile = '{}', reconnect_s = 0.1 }}", profile.name());
        let wanted = Settings::from_toml(&text).unwrap();
        let (mut loaded, mut plain): (Model, _) =
            (Model::new(&built).unwrap(), gridsense::Model::new(&Design::new(&wanted).unwrap()));
        bus::writes(&built, &wanted).unwrap().iter().for_each(|write| loaded.write(write.offset, write.value).unwrap());
        let codes = ramp.volts(4e3).take(12_000).map(|volts| built.quantise(volts));
        let equal =
            codes.map(|code| (loaded.step(code), *plain.step(code))).inspect(|(a, b)| assert_eq!(a, b, "{text}"));
        equal.filter(|(readings, _)| readings.trip).map(|(readings, _)| readings.trip_cause).collect::<Vec<_>>()
    });
    assert!(causes.concat().contains(&TripCause::Rocof));
    let without_bus = Design::new(&Settings::from_toml("bus.every_profile = true").unwrap());
    assert!(without_bus.unwrap_err().to_string().contains("`bus.kind`"));
}

#[test]
fn a_loaded_core_heeds_the_rotation_only_while_its_row_is_on() {
    let built = design("grid.phases = 3");
    for is_on in [false, true] {
        let wanted = Settings::from_toml(&format!("grid.phases = 3\nprotection.wrong_rotation = {is_on}")).unwrap();
        let mut core = Model::<three_phase::Model>::new(&built).unwrap();
        bus::writes(&built, &wanted).unwrap().iter().for_each(|write| core.write(write.offset, write.value).unwrap());
        let reversed = Waveform::new(230.0, 50.0).three_phase().reversed();
        let last = reversed.volts(1e4).take(4_000).map(|volts| core.step(built.quantise_phases(volts))).last().unwrap();
        assert_eq!([last.trip, last.bypass], [is_on, !is_on]);
    }
}

#[test]
fn the_command_warns_of_a_gain_that_does_not_follow_the_voltage_and_of_clipped_levels() {
    let folder = Folder::new();
    folder.write("core.toml", "bus.kind = 'wishbone'");
    for (settings, warning) in [
        ("grid.nominal_volts = 120", "judged as 52.2% of nominal; set `sampling.gain = 1.9167`"),
        ("grid.nominal_volts = 100", "a gain of 2.3000, which this core cannot take"),
        ("grid.nominal_volts = 277\nsampling.gain = 0.83", "clips a sine above 124.5%"),
        ("grid.nominal_volts = 120\nsampling.gain = 1.917", ""),
        ("sampling.gain = 1.05", ""),
    ] {
        folder.write("new.toml", settings);
        let output = folder.command("writes --core core.toml --config new.toml").output().unwrap();
        let printed = String::from_utf8(output.stderr).unwrap();
        assert!(printed.contains(warning) && printed.lines().count() == usize::from(!warning.is_empty()), "{printed}");
    }
}

#[test]
fn what_only_generating_can_change_is_refused_by_name() {
    for (change, message) in [
        ("sampling.rate_hz = 12000", "sampling.rate_hz`: the bus cannot change it; use 10000"),
        ("sampling.full_scale_peaks = 2", "match the front end with `sampling.gain`"),
        ("grid.phases = 3", "grid.phases"),
        ("grid.nominal_hz = 400", "grid.nominal_hz"),
        ("dft.bin = 2", "dft.bin`: the bus cannot change it; remove it"),
        ("protection.sample_timeout_s = 0.1", "protection.sample_timeout_s"),
        ("protection.profile = 'vde4105'", "no row for 10-minute mean voltage"),
        ("verdict.sag_percent = 99", "verdict.sag_percent"),
    ] {
        let error = bus::writes(&design(""), &Settings::from_toml(change).unwrap()).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn the_command_prints_writes_that_load_the_file() {
    let folder = Folder::new();
    folder.write("core.toml", "bus.kind = 'axi4-lite'");
    folder.write("america.toml", CHANGES[1]);
    let mut user = User::new("");
    for row in folder.ok("writes --core core.toml --config america.toml").lines().skip(1) {
        let cells: Vec<&str> = row.split(',').collect();
        assert_eq!(bus::offset_of(&user.design, cells[2]).unwrap().to_string(), cells[0]);
        user.write(cells[2], cells[1].parse().unwrap());
    }
    assert!(!user.was_refused());
    assert_eq!(
        ["NOMINAL_MILLIVOLTS", "STATUS", "RECONNECT_DELAY"].map(|name| user.read(name)),
        [120_000, 1 << 8, 1_000]
    );
    folder.refuses("writes --core america.toml --config core.toml", 1, "bus.kind");
    folder.refuses("generate --config core.toml --board icebreaker --out image", 1, "no processor");
}
