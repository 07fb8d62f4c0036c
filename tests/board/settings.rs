//! The `[board]` table: true rates, pins, and what is refused.

use gridsense::Settings;
use gridsense::image::{Adc, Board, Image, files};

use crate::bench::{THREE_PHASE_CONVERTERS, THREE_PHASES, image};
use crate::program::Folder;

fn constraints(board: Board, adc: Adc, settings: &str) -> String {
    files(&Settings::from_toml(settings).unwrap(), board, Some(adc)).unwrap().remove(1).1
}

#[test]
fn the_core_is_designed_for_the_true_rate() {
    let image = image(Board::Ulx3s, Adc::Ad7980, "sampling.rate_hz = 24000");
    let sampling = &image.design.settings().sampling;
    assert_eq!((image.clocks_per_conversion, sampling.bits, sampling.clock_hz), (1042, 16, 25e6));
    assert_eq!([sampling.rate_hz, image.description().sample_rate_hz()], [25e6 / 1042.0; 2]);
}

#[test]
fn every_rate_builds_on_both_boards_with_every_converter() {
    for rate_hz in [2000, 3333, 9600, 23_980, 24_000] {
        for (board, adc) in
            [Board::Icebreaker, Board::Ulx3s].into_iter().flat_map(|board| Adc::ALL.map(|adc| (board, adc)))
        {
            let image = image(board, adc, &format!("sampling.rate_hz = {rate_hz}"));
            let miss = (image.design.sample_rate_hz() / f64::from(rate_hz) - 1.0).abs();
            match adc {
                // Its conversions take a multiple of 256 clocks.
                Adc::Ads131m04 => assert!(miss <= if rate_hz < 20_000 { 0.03 } else { 0.1 }, "{rate_hz}: {miss}"),
                _ => assert!(miss <= 0.001 && !image.raises_clock()),
            }
        }
    }
}

#[test]
fn the_constraints_place_every_port_once() {
    let one_phase = Adc::ALL.map(|adc| (adc, ""));
    let images = one_phase.into_iter().chain(THREE_PHASE_CONVERTERS.map(|adc| (adc, THREE_PHASES)));
    for (board, (adc, settings)) in images.flat_map(|image| [(Board::Icebreaker, image), (Board::Ulx3s, image)]) {
        let [(_, verilog), (_, constraints)] = &image(board, adc, settings).files().unwrap()[..] else { panic!() };
        let header = verilog.split_once("\nmodule ").unwrap().1.split_once(");").unwrap().0;
        let mut ports: Vec<_> =
            header.lines().skip(1).map(|line| line.rsplit(' ').next().unwrap().trim_matches(',')).collect();
        let placements = constraints.lines().filter(|line| line.starts_with("set_io") || line.starts_with("LOCATE"));
        let (mut placed, mut pins): (Vec<_>, Vec<_>) = placements
            .map(|line| {
                let mut words = line.rsplit([' ', '"', ';']).filter(|word| !["", "SITE"].contains(word));
                let pin = words.next().unwrap();
                (words.next().unwrap(), pin)
            })
            .unzip();
        [&mut ports, &mut placed, &mut pins].into_iter().for_each(|list| list.sort());
        pins.dedup();
        assert_eq!((&ports, ports.len()), (&placed, pins.len()));
    }
}

#[test]
fn pins_follow_the_converter_and_the_settings() {
    let pmod_ad1 = constraints(Board::Icebreaker, Adc::Ad7476a, "");
    assert!(
        ["adc_cs 4\n", "-pullup yes adc_miso 2\n", "adc_sclk 45\n", "adc_mosi 3\n"]
            .iter()
            .all(|pin| pmod_ad1.contains(pin))
    );
    assert!(constraints(Board::Icebreaker, Adc::Ad7476a, "board.adc_channel = 1").contains("adc_miso 47\n"));
    let swapped = constraints(Board::Icebreaker, Adc::Mcp3202, "board.pins = { sag = 34, swell = 38 }");
    assert!(swapped.contains("set_io sag 34\n") && swapped.contains("set_io swell 38\n"));
    assert!(constraints(Board::Ulx3s, Adc::Max11125, "").contains("\"adc_miso\" SITE \"U16\";"));
    let external = constraints(Board::Ulx3s, Adc::Mcp3202, "board.pins.permit = \"c8\"");
    assert!(external.contains("\"adc_miso\" SITE \"A9\";") && external.contains("\"permit\" SITE \"C8\";"));
}

#[test]
fn the_ulx3s_says_how_to_wire_a_converter_and_offers_a_pmod_s_order() {
    let folder = Folder::new();
    let generate = |settings: &str, adc: &str| {
        folder.write("board.toml", settings);
        let command = format!("generate --board ulx3s --adc {adc} --config board.toml --out .");
        let output = folder.command(&command).output().unwrap();
        assert!(output.status.success());
        (String::from_utf8(output.stderr).unwrap(), folder.read("gridsense_ulx3s.lpf"))
    };
    let wires = ["adc_cs to gp0 (B11)", "adc_miso to gp1 (A10)", "adc_sclk to gp3 (B9)", "adc_mosi to gp4 (A7)"];
    let (warning, reversed) = generate("", "ad7476a");
    assert!(warning.contains("reverse of a Pmod's order") && warning.contains(&wires.join(", ")), "{warning}");
    assert!(reversed.contains("REVERSE of a Pmod's") && wires.iter().all(|wire| reversed.contains(wire)));
    assert_eq!(generate("board.pmod_order = false", "ad7476a"), (String::new(), reversed));

    // J1 has 3.3 V, ground, and then gp0 to gp3, which are a Pmod's pins 6 to 1.
    for (adc, second, third) in [("mcp3202", "adc_mosi", "adc_miso"), ("ad7476a", "adc_miso", "adc_miso_b_0")] {
        let phases = if adc == "ad7476a" { THREE_PHASES } else { "" };
        let (warning, plugged) = generate(&format!("{phases}board.pmod_order = true"), adc);
        for (port, ball) in [("adc_cs", "B9"), (second, "A9"), (third, "A10"), ("adc_sclk", "B11")] {
            assert!(plugged.contains(&format!("\"{port}\" SITE \"{ball}\"")), "{adc}: {port}");
        }
        assert!(warning.is_empty() && !plugged.contains("REVERSE"), "{warning}");
    }
    let (warning, own) = generate("", "max11125");
    assert!(warning.is_empty() && !own.contains("wiring"), "{warning}");
    let on_icebreaker = |settings| constraints(Board::Icebreaker, Adc::Ad7476a, settings);
    assert_eq!(on_icebreaker("board.pmod_order = true"), on_icebreaker(""));
}

#[test]
fn a_second_pmod_ad1_and_an_ads131m04_take_the_bottom_row() {
    let has = |adc, settings: &str, pins: &[&str]| {
        let text = constraints(Board::Icebreaker, adc, &format!("{THREE_PHASES}{settings}"));
        pins.iter().for_each(|pin| assert!(text.contains(&format!("set_io {pin}\n")), "{pin}"));
    };
    let data = ["-pullup yes adc_miso 2", "-pullup yes adc_miso_b_0 47", "-pullup yes adc_miso_c_0 48"];
    has(Adc::Ad7476a, "", &[&data[..], &["adc_mosi 3", "adc_second_sclk_0 44"]].concat());
    has(Adc::Ad7476a, "board.adc_channel = 1", &["-pullup yes adc_miso 47", "-pullup yes adc_miso_c_0 46"]);
    has(Adc::Ads131m04, "", &["-pullup yes adc_drdy_0 3", "adc_reset_0 48", "adc_clkin_0 46"]);
    has(Adc::Ads131m04, "board.pins.adc_drdy = 44", &["-pullup yes adc_drdy_0 44"]);
}

#[test]
fn the_multiplexer_s_skew_adds_to_the_sensors() {
    let late_s = |adc| {
        let image = image(Board::Icebreaker, adc, &format!("{THREE_PHASES}phases.late_s = [0, 1e-5, 0]"));
        (image.design.settings().phases.late_s, image.skew_s(1))
    };
    let (late, skew) = late_s(Adc::Max11125);
    assert!(skew > 3e-6 && late == [0.0, 1e-5 + skew, 2.0 * skew], "{late:?}");
    assert_eq!([late_s(Adc::Ad7476a), late_s(Adc::Ads131m04)], [([0.0, 1e-5, 0.0], 0.0); 2]);
}

#[test]
fn the_ulx3s_leaves_its_converters_inputs_unloaded() {
    let own = constraints(Board::Ulx3s, Adc::Max11125, "board.pins = { sag = 'L16', cessation = 'C8' }");
    for (index, ball) in ["U17", "U18", "P16", "N17", "M17", "N16", "L17"].iter().enumerate() {
        let port = format!("\"analog_{index}\"");
        assert!(
            own.contains(&format!("{port} SITE \"{ball}\";\nIOBUF PORT {port} IO_TYPE=LVCMOS33 PULLMODE=NONE;")),
            "{ball}"
        );
    }
    assert!(!own.contains("analog_7") && own.contains("\"cessation_0\" SITE \"C8\""));
    assert!(!constraints(Board::Ulx3s, Adc::Ad7980, "").contains("analog"));
}

#[test]
fn what_cannot_be_built_is_refused_by_name() {
    const TOO_FAST_FOR_ITS_CLKIN: &str = "grid.phases = 3\nboard.adc = 'ads131m04'\nsampling.rate_hz = 24000";
    for (board, settings, name, advice) in [
        (Board::Icebreaker, "board.adc_channel = 2", "board.adc_channel", "0 to 1"),
        (Board::Ulx3s, "board.adc_channel = 8", "board.adc_channel", "0 to 7"),
        (Board::Ulx3s, "grid.phases = 3\nboard.adc_channel = 6", "board.adc_channel", "0 to 5"),
        (Board::Icebreaker, "grid.phases = 3\nboard.adc_channel = 2", "board.adc_channel", "0 to 1"),
        (
            Board::Icebreaker,
            "grid.phases = 3\nboard.adc = 'mcp3202'",
            "board.adc",
            "use ad7476a or max11125 or ads131m04",
        ),
        (Board::Ulx3s, "grid.phases = 3\nsampling.oversampling = 17", "sampling.oversampling", "1 to 16"),
        (Board::Ulx3s, "grid.phases = 3\nphases.late_s = [0, 0, 1e-4]", "phases.late_s", "max11125's skew"),
        (Board::Icebreaker, TOO_FAST_FOR_ITS_CLKIN, "sampling.rate_hz", "use 19531"),
        (Board::Icebreaker, "grid.phases = 2", "grid.phases", "3"),
        (Board::Icebreaker, "board.adc = 'ads131m04'\nsampling.oversampling = 2", "sampling.oversampling", "use 1"),
        (Board::Icebreaker, "board.pins.adc_drdy = 44", "board.pins.adc_drdy", "no such port"),
        (Board::Ulx3s, "grid.phases = 3\nboard.pins.sag = 'P16'", "board.pins.sag", "the converter's input"),
        (Board::Icebreaker, "board.baud = 0", "board.baud", "19200"),
        (Board::Icebreaker, "board.baud = 960000", "board.baud", "does not divide"),
        (Board::Icebreaker, "board.baud = 19200", "board.baud", "too slow"),
        (Board::Icebreaker, "board.adc = \"mcp3202\"\nsampling.oversampling = 8", "sampling.oversampling", "use 4"),
        (Board::Ulx3s, "sampling.oversampling = 20", "sampling.oversampling", "1 to 16"),
        (Board::Icebreaker, "sampling.rate_hz = nan", "sampling.rate_hz", "2000"),
        (Board::Icebreaker, "board.pins.sagg = 3", "board.pins.sagg", "swell"),
        (Board::Icebreaker, "board.pins.clock = 48", "board.pins.clock", "can move"),
        (Board::Icebreaker, "board.pins.sag = 14", "board.pins.sag", "Pmod"),
        (Board::Icebreaker, "board.pins.sag = 4", "board.pins.sag", "adc_cs"),
        (Board::Ulx3s, "board.pins.sag = \"C8\\\"; X\"", "board.pins.sag", "not a ball"),
        (Board::Ulx3s, "board.pins.sag = 'G16'", "board.pins.sag", "headers or LEDs; use one of B11"),
        (Board::Ulx3s, "board.pins.sag = 'U17'", "board.pins.sag", "the converter's input"),
    ] {
        let error = Image::new(&Settings::from_toml(settings).unwrap(), board, None).unwrap_err().to_string();
        assert!(error.contains(&format!("`{name}`")) && error.contains(advice), "{settings}: {error}");
    }
    Folder::new().refuses("synth --board icebreaker --device 85f --out out", 1, "up5k");
}
