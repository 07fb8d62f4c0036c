//! What is refused, and that the advice works.

use gridsense::blocks::quality::Limits;
use gridsense::{Design, Error, Settings};

use crate::rig::design;

fn refusal(lines: &str) -> (String, String) {
    match Design::new(&Settings::from_toml(&format!("quality.enabled = true\n{lines}")).unwrap()) {
        Err(Error::Setting { name, problem }) => (name, problem),
        other => panic!("{lines} gave {:?}", other.map(drop)),
    }
}

#[test]
fn each_refusal_names_its_setting_and_ends_with_a_value_that_works() {
    for (others, name, value) in [
        ("", "quality.lamp_volts", "110"),
        ("", "quality.signalling_hz", "3500"),
        ("", "quality.signalling_hz", "nan"),
        ("sampling.rate_hz = 2000", "quality.signalling_hz", "1050"),
        ("", "quality.rvc_threshold_percent", "0.5"),
        ("", "quality.rvc_hysteresis_percent", "3"),
        ("", "quality.converter_sinc_order", "9"),
        ("", "quality.front_end_corner_hz", "3.65"),
        ("bus.kind = 'wishbone'", "quality.front_end_corner_hz", "0"),
        ("", "quality.front_end_corner_hz", "nan"),
        ("", "sampling.clock_hz", "5e6"),
        ("grid.phases = 3\nsampling.rate_hz = 2000", "sampling.clock_hz", "6e6"),
    ] {
        let (refused, problem) = refusal(&format!("{others}\n{name} = {value}"));
        println!("{refused}: {problem}");
        assert_eq!(refused, name);
        design(&format!("{others}\n{name} = {}", problem.rsplit(' ').next().unwrap()));
    }
}

#[test]
fn the_lamp_follows_the_supply() {
    let lamp = |lines: &str| Limits::of(&design(lines)).lamp_volts;
    assert_eq!([lamp(""), lamp("grid.nominal_volts = 120"), lamp("grid.nominal_volts = 20e3")], [230, 120, 230]);
}

#[test]
fn a_filter_that_takes_too_much_of_an_order_removes_it() {
    assert_eq!(Limits::of(&design("sampling = { oversampling = 4, filter_hz = 500 }")).orders, 16);
}
