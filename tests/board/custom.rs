//! A user's own board, described in the settings.

use gridsense::Settings;
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools;
use gridsense::image::{Adc, Board, Family, Image};

use crate::bench::{QUICK_PERMIT, Run, codes, core_samples, image, mains, modelled};
use crate::comparison::assert_pins_match;
use crate::pll::pll_mhz;
use crate::program::Folder;

const UP5K: &str = "device = 'up5k'\npackage = 'sg48'\nclock_hz = 12e6";
const PINS: &str = "clock = 35\nuart_tx = 14\nadc_cs = 4\nadc_sclk = 45\nadc_miso = 2\nsag = 38";

fn described(board: &str, pins: &str) -> String {
    format!("[board]\n{board}\n[board.pins]\n{pins}\n")
}

fn custom(board: &str, pins: &str) -> Image {
    image(Board::Custom, Adc::Ad7476a, &described(board, pins))
}

#[test]
fn the_top_level_has_the_placed_ports_and_no_others() {
    let files = custom(UP5K, &format!("{PINS}\ncessation = 46\nled_1 = 37")).files().unwrap();
    let placed = "set_io adc_cs 4\nset_io -pullup yes adc_miso 2\nset_io adc_sclk 45\nset_io cessation_0 46\n\
                  set_io clock 35\nset_io led_1 37\nset_io sag 38\nset_io uart_tx 14\nset_frequency clock 12\n";
    assert!(files[1].1.ends_with(placed), "{}", files[1].1);
    let header = files[0].1.split_once("module gridsense_custom (\n").unwrap().1.split_once("\n);").unwrap().0;
    let mut ports: Vec<_> = header.lines().map(|line| line.rsplit(' ').next().unwrap().trim_matches(',')).collect();
    ports.sort();
    assert_eq!(ports, ["adc_cs", "adc_miso", "adc_sclk", "cessation_0", "clock", "led_1", "sag", "uart_tx"]);

    let folder = Folder::new();
    folder.write("top.v", &files[0].1);
    let mut verilator = tools::command("verilator").unwrap();
    let lint = ["--lint-only", "-Wall", "-Wno-DECLFILENAME", "top.v"];
    tools::run(verilator.current_dir(folder.path("")).args(lint)).unwrap();
}

#[test]
fn a_crystal_that_is_too_fast_goes_through_the_pll() {
    let balls = "clock = 'B1'\nuart_tx = 'B2'\nadc_cs = 'C1'\nadc_sclk = 'C2'\nadc_miso = 'D1'";
    for (device, package, pins, crystal, clock) in [
        ("up5k", "sg48", PINS, 48, 18),
        ("hx8k", "ct256", balls, 100, 18),
        ("25f", "CABGA256", balls, 100, 25),
        ("45f", "cabga381", balls, 200, 25),
    ] {
        let image = custom(&format!("device = '{device}'\npackage = '{package}'\nclock_hz = {crystal}e6"), pins);
        let (oscillator, output) = pll_mhz(&image);
        let range = if image.layout.family() == Family::Ice40 { 533..=1066 } else { 400..=800 };
        assert!(range.contains(&oscillator) && output == image.clock_hz / 1_000_000, "{device}: {oscillator}");
        assert!(output.abs_diff(clock) <= 1, "{device}: {output}");
    }
    let on_pin = |pin| custom(&UP5K.replace("12e6", "48e6"), &PINS.replace("35", pin)).files().unwrap().remove(0).1;
    assert!(on_pin("35").contains("SB_PLL40_PAD") && on_pin("20").contains("SB_PLL40_CORE"));
}

#[test]
fn an_odd_crystal_and_an_aircraft_s_supply_reach_the_monitor() {
    let supply = "grid = { nominal_hz = 400, nominal_volts = 115 }\nsampling.gain = 1.02\n";
    let board = described(&UP5K.replace("12e6", "14.7456e6"), PINS);
    let image = image(Board::Custom, Adc::Ad7476a, &format!("{QUICK_PERMIT}{supply}{board}"));
    assert_eq!((image.clock_hz, image.clocks_per_conversion), (14_745_600, 737));
    let codes = codes(&image, &mains(&image).step(0.07, 0.01, 0.5), 0.1);
    let run = Run::of(&Simulator::build(&image).unwrap(), &codes, &[]);
    let expected = modelled(&image, &core_samples(&image, &codes));
    assert_pins_match(&image, &run, &expected);

    let reports = run.reports();
    assert!(reports.iter().any(|report| report.readings.sag));
    let steady = reports.iter().find(|report| report.readings.frequency_valid).unwrap();
    let (readings, sent) = (steady.readings, steady.description);
    assert_eq!(readings.frequency, expected[readings.sample_count as usize - 1].frequency);
    assert!((readings.frequency.to_num::<f64>() - 400.03).abs() < 0.1, "{readings:?}");
    assert!((f32::from(readings.true_rms) * sent.volts_per_count - 115.0).abs() < 0.1, "{sent:?}");
    assert!((sent.sample_rate_hz() - 14_745_600.0 / 737.0).abs() < 1e-4 && (sent.inputs[0].gain - 1.02).abs() < 1e-4);
    assert_eq!((sent.nominal_hz, sent.nominal_volts), (400.0, 115.0));
}

#[test]
fn a_wrong_description_is_refused_by_name() {
    let (board, pins) =
        (|old, new| described(&UP5K.replace(old, new), PINS), |old, new| described(UP5K, &PINS.replace(old, new)));
    let ecp5 = UP5K.replace("up5k", "25f").replace("sg48", "CABGA256");
    let silent = described(&format!("{UP5K}\ntelemetry = false"), &PINS.replace("sag = 38", ""));
    for (settings, name, advice) in [
        (String::new(), "board.device", "needs it; use one of up3k, up5k"),
        (board("up5k", "xc7a35t"), "board.device", "\"xc7a35t\" is not known"),
        (board("sg48", "sg48 --help"), "board.package", "use one of sg48, uwg30"),
        (board("clock_hz = 12e6", ""), "board.clock_hz", "such as 12e6"),
        (board("12e6", "12"), "board.clock_hz", "1000000 to 133000000"),
        (board("12e6", "16.384e6"), "board.baud", "use 921600"),
        (board("12e6", "12e6\nadc = 'mcp3202'"), "board.pins", "a pin for adc_mosi"),
        (pins("clock = 35\nuart_tx = 14", ""), "board.pins", "a pin for clock, uart_tx"),
        (pins("38", "'4'"), "board.pins.adc_cs", "`sag` is also on pin 4"),
        (pins("38", "\"3\\nset_io permit 9\""), "board.pins.sag", "names no pin"),
        (pins("38", "'A1\";'"), "board.pins.sag", "names no pin"),
        (pins("38", "''"), "board.pins.sag", "names no pin"),
        (pins("38", "99"), "board.pins.sag", "the sg48 package has no I/O pin 99; use one such as 2-4, 6, 9-21,"),
        (pins("38", "33"), "board.pins.sag", "no I/O pin 33"),
        (pins("38", "'038'"), "board.pins.sag", "no I/O pin 038"),
        (pins("38", "'B3'"), "board.pins.sag", "no I/O pin B3"),
        (board("sg48", "uwg30"), "board.pins.adc_cs", "the uwg30 package has no I/O pin 4; use one such as A1-2,"),
        (described(&ecp5, "sag = 'A1'"), "board.pins.sag", "no I/O pin A1; use one such as A2-15"),
        (board("12e6", "12e6\npmod_order = true"), "board.pmod_order", "remove it"),
        (pins("sag", "'sag 1'"), "board.pins.sag 1", "no such port"),
        (silent, "board.pins", "no result would leave"),
    ] {
        let error = Image::new(&Settings::from_toml(&settings).unwrap(), Board::Custom, None).unwrap_err().to_string();
        assert!(error.contains(&format!("`{name}`")) && error.contains(advice), "{settings}: {error}");
    }
    let error = Image::new(&Settings::from_toml(&described(UP5K, PINS)).unwrap(), Board::Icebreaker, None).unwrap_err();
    assert!(error.to_string().contains("BOARD=custom"), "{error}");
}

#[test]
fn synthesis_names_what_a_device_lacks_and_a_pin_that_a_package_lacks() {
    let folder = Folder::new();
    let synth = "synth --board custom --config board.toml --out out";
    let small = format!("{UP5K}\ntelemetry = false");
    folder.write("board.toml", described(&small.replace("up5k", "u4k"), PINS));
    folder.refuses(synth, 1, "at least 5 DSPs, and the u4k has 4; at least");
    folder.write("board.toml", described(&small, &PINS.replace("38", "99")));
    folder.refuses(synth, 1, "`board.pins.sag`: the sg48 package has no I/O pin 99");
    folder.refuses(&synth.replace("synth", "generate"), 1, "`board.pins.sag`: the sg48 package has no I/O pin 99");
}

#[test]
fn the_packages_pins_are_those_of_nextpnr_s_databases() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/scripts/package_pins.py");
    let printed = tools::run(tools::command("python").unwrap().arg(script)).unwrap();
    assert!(printed == include_str!("../../src/image/package_pins.txt"), "{printed}");
}

#[test]
fn an_open_drain_pin_gets_a_warning_unless_it_sinks_an_led() {
    let (folder, active_low) = (Folder::new(), format!("{UP5K}\nleds_active_low = true"));
    let uwg30 = UP5K.replace("sg48", "uwg30");
    let balls = "clock = 'B3'\nuart_tx = 'A1'\nadc_cs = 'A2'\nadc_sclk = 'A4'\nadc_miso = 'B1'\nsag = 'C5'";
    for (board, pins, start, advice) in [
        (UP5K, PINS.replace("38", "39"), "`board.pins.sag`: pin 39", "fit a pull-up"),
        (&active_low, format!("{PINS}\npermit = 40"), "`board.pins.permit`: pin 40", "would say yes"),
        (UP5K, PINS.replace("miso = 2", "miso = 41"), "`board.pins.adc_miso`: pin 41", "ordinary input"),
        (UP5K, format!("{PINS}\nled_0 = 39"), "`board.pins.led_0`: pin 39", "leds_active_low"),
        (&uwg30, balls.into(), "`board.pins.sag`: pin C5", "fit a pull-up"),
    ] {
        folder.write("board.toml", described(board, &pins));
        let output = folder.command("generate --board custom --config board.toml --out .").output().unwrap();
        assert!(output.status.success());
        for text in [String::from_utf8(output.stderr).unwrap(), folder.read("gridsense_custom.pcf")] {
            assert!(text.contains(&format!("{start} is an open-drain")) && text.contains(advice), "{text}");
        }
    }
    let example = image(Board::Custom, Adc::Ad7476a, include_str!("../../examples/own_board.toml"));
    let tq144 =
        custom(&UP5K.replace("up5k", "hx4k").replace("sg48", "tq144"), &PINS.replace("35", "39").replace("14", "41"));
    for image in [custom(&active_low, &format!("{PINS}\nled_0 = 39")), example, tq144] {
        assert_eq!(image.warnings(), [""; 0]);
    }
}
