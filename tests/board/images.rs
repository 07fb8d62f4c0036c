//! Codes in at the SPI pins, and frames and flags out, against the model.

use gridsense::Readings;
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools;
use gridsense::image::{Adc, Board};

use crate::bench::{QUICK_PERMIT, Run, codes, core_samples, image, mains, modelled, rises, starting_from};
use crate::comparison::{assert_pins_match, captures, check_against_model};

/// A short dip, and the start of its capture.
fn check(board: Board, adc: Adc, settings: &str) {
    let image = image(board, adc, &format!("{QUICK_PERMIT}{settings}"));
    let dip = mains(&image).step(0.205, 0.02, 0.5);
    let (expected, _) =
        check_against_model::<Readings>(&image, &Simulator::build(&image).unwrap(), &codes(&image, &dip, 0.265));
    assert!(expected.iter().any(|r| r.sag) && expected.iter().any(|r| r.event_ended));
}

/// A swell, then a dip deep enough to trip, to the end of the capture that they share.
fn check_to_the_end(board: Board, adc: Adc, settings: &str) {
    let image = image(board, adc, &format!("{QUICK_PERMIT}{settings}"));
    let faults = mains(&image).step(0.245, 0.03, 1.17).step(0.315, 0.12, 0.3);
    let (expected, capture) =
        check_against_model::<Readings>(&image, &Simulator::build(&image).unwrap(), &codes(&image, &faults, 0.72));
    let seen = |flag: fn(&Readings) -> bool| expected.iter().any(flag);
    assert!(seen(|r| r.swell) && seen(|r| r.sag) && seen(|r| r.trip) && seen(|r| r.permit) && seen(|r| r.event_ended));
    let cycle = image.design.sample_rate_hz() / image.design.settings().grid.nominal_hz;
    let end = capture.first_sample + capture.length() as i64;
    assert!((capture.triggers[0] - capture.first_sample) as f64 >= 4.0 * cycle);
    assert!((end - 1 - capture.triggers.last().unwrap()) as f64 >= 12.0 * cycle);
    assert!(capture.is_whole());
}

#[test]
fn icebreaker_with_ad7476a() {
    check_to_the_end(Board::Icebreaker, Adc::Ad7476a, "");
}

#[test]
fn a_toggling_permit_is_a_square_wave_until_the_trip() {
    let settings =
        format!("{QUICK_PERMIT}board = {{ toggling_permit = true, telemetry = false, pins.cessation = 46 }}");
    let image = image(Board::Icebreaker, Adc::Ad7476a, &settings);
    let codes = codes(&image, &mains(&image).step(0.15, 1.0, 0.0), 0.25);
    let expected = modelled(&image, &core_samples(&image, &codes));
    let run = Run::of(&Simulator::build(&image).unwrap(), &codes, &[]);
    let (up, down) = (run.edges("permit", true), run.edges("permit", false));
    assert!(up.len() > 100 && up.len() == rises(&expected, |r| r.permit_toggle).len() && up.len() == down.len());
    assert!(up.windows(2).all(|pair| pair[1] - pair[0] == 2 * u64::from(image.clocks_per_conversion)));
    assert!(down.last() <= run.edges("trip", true).first());
}

#[test]
fn an_image_whose_samples_stop_drops_permit_and_bypass() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, &format!("{QUICK_PERMIT}board.telemetry = false"));
    let (verilog, flowing) = (image.verilog().unwrap(), "assign measurement_valid = front_end_valid;");
    assert!(verilog.contains(flowing));
    // The core gets no sample after 0.15 s.
    let stopped = "reg [31:0] age = 0;\nalways @(posedge clock) age <= age + 1;\nassign measurement_valid = front_end_valid && age < 1800000;";
    let design =
        tools::Netlist { files: vec![("board.v".into(), verilog.replace(flowing, stopped))], flags: Vec::new() };
    let run = Run::of(&Simulator::of(&image, design).unwrap(), &codes(&image, &mains(&image), 0.16), &[]);
    for (pin, level) in [("permit", false), ("bypass", false), ("trip", true)] {
        let edges = run.edges(pin, level);
        assert!(matches!(edges[..], [clock] if (1_804_000..1_806_100).contains(&clock)), "{pin}: {edges:?}");
    }
}

#[test]
fn icebreaker_with_max11125() {
    check(Board::Icebreaker, Adc::Max11125, "");
}

#[test]
fn icebreaker_with_mcp3202_at_the_highest_rate() {
    check_to_the_end(Board::Icebreaker, Adc::Mcp3202, "sampling.rate_hz = 24000\nboard.adc_channel = 1");
}

#[test]
fn icebreaker_with_ad7980() {
    check(Board::Icebreaker, Adc::Ad7980, "");
}

#[test]
fn icebreaker_with_ads131m04() {
    check(Board::Icebreaker, Adc::Ads131m04, "");
}

#[test]
fn ulx3s_with_ad7476a_oversampled() {
    check(Board::Ulx3s, Adc::Ad7476a, "sampling.oversampling = 4");
}

#[test]
fn ulx3s_with_max11125_on_another_channel() {
    check(Board::Ulx3s, Adc::Max11125, "board.adc_channel = 5");
}

#[test]
fn ulx3s_with_mcp3202_at_a_rate_that_does_not_divide() {
    check(Board::Ulx3s, Adc::Mcp3202, "sampling.rate_hz = 7680\ngrid = { nominal_hz = 60, nominal_volts = 120 }");
}

#[test]
fn ulx3s_with_ad7980_at_the_lowest_rate() {
    check(Board::Ulx3s, Adc::Ad7980, "name = \"feeder\"\nsampling = { rate_hz = 2000, gain = 1.03 }");
}

#[test]
#[ignore = "takes minutes; `make test-netlists` runs it"]
fn the_default_icebreaker_netlist() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, "");
    let netlist = tools::ice40_netlist(&image.top(), &image.verilog().unwrap()).unwrap();
    let codes = codes(&image, &mains(&image).step(0.165, 1.0, 0.5), 0.172);
    check_against_model::<Readings>(&image, &Simulator::of(&image, netlist).unwrap(), &codes);
}

#[test]
fn without_telemetry_the_pins_work_and_disturbance_takes_under_five_microseconds() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, "board.telemetry = false");
    let codes = codes(&image, &mains(&image).step(0.205, 1.0, 0.5), 0.22);
    let expected = modelled(&image, &core_samples(&image, &codes));
    let run = Run::of(&Simulator::build(&image).unwrap(), &codes, &[]);
    assert_pins_match(&image, &run, &expected);
    assert!(run.frames.is_empty());
    let clocks = run.edges("disturbance", true)[0] - run.sampled()[rises(&expected, |r| r.disturbance)[0]];
    println!("sampling edge to disturbance: {clocks} clocks");
    assert!(clocks <= 5 * 12, "{clocks} clocks at 12 MHz");
}

#[test]
fn a_self_test_needs_no_converter_sags_and_never_switches() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, &format!("{QUICK_PERMIT}board.self_test = true"));
    let absent = ["fault=absent".into(), "fault_at=0".into()];
    // Three quarters of the wait for the first sag are skipped.
    let simulator =
        starting_from(&image, "front_end__one_phase_test_0__schedule__healthy_time", &[("count", 16, 15_000)]);
    let run = Run::of(&simulator, &[0; 8_000], &absent);
    let rows = run.rows();
    for row in rows.iter().filter(|row| (0.3..0.49).contains(&row.time_s)) {
        assert_eq!((row.source, row.status, row.permit), ("self-test", "ok", false));
        assert!(
            (row.phases[0].true_rms_v.unwrap() - 230.0).abs() < 0.2 && (row.freq_hz.unwrap() - 50.0).abs() < 0.005,
            "{row:?}"
        );
    }
    let dip = rows.iter().find(|row| row.event_kind == Some("dip")).unwrap();
    assert!((dip.event_extreme_v.unwrap() - 138.0).abs() < 1.0, "{dip:?}");
    assert!(captures(&run)[0].is_whole());
    assert!(run.reports().iter().any(|report| report.readings.permit));
    assert_eq!(run.edges("sag", true).len(), 1);
    assert!(["permit", "bypass", "fault", "trip"].iter().all(|pin| run.edges(pin, true).is_empty()));
}

#[test]
fn both_boards_lint_clean() {
    for (board, adc, settings) in [
        (Board::Icebreaker, Adc::Ad7980, "board.self_test = true"),
        (Board::Ulx3s, Adc::Ad7980, "sampling.oversampling = 2"),
        (Board::Icebreaker, Adc::Ads131m04, "grid.phases = 3\nboard.self_test = true"),
        (Board::Ulx3s, Adc::Ad7476a, "grid.phases = 3"),
    ] {
        let image = image(board, adc, settings);
        let (name, verilog) = (format!("{}.v", image.top()), image.verilog().unwrap());
        let folder = crate::program::Folder::new();
        folder.write(&name, verilog);
        tools::run(
            tools::command("verilator")
                .unwrap()
                .args(["--lint-only", "-Wall", "--default-language", "1364-2005"])
                .arg(folder.path(&name)),
        )
        .unwrap();
    }
}
