//! Codes in at the SPI pins, and frames and flags out, against the model.

use gridsense::Readings;
use gridsense::host::monitor::capture::Capture;
use gridsense::host::monitor::session::Update;
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools;
use gridsense::host::waveform::Waveform;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{QUICK_PERMIT, Run, codes, core_samples, image, mains, modelled, rises, starting_from, triggers};

fn assert_reports_match(image: &Image, run: &Run, expected: &[Readings]) {
    let reports = run.reports();
    let reported: Vec<usize> = reports.iter().map(|report| report.readings.sample_count as usize - 1).collect();
    let triggers = triggers(expected);
    for (report, at) in reports.iter().zip(&reported) {
        // A report does not carry these two.
        let mut expected_readings = expected[*at];
        (expected_readings.permit_toggle, expected_readings.cessation) = (false, false);
        assert_eq!(report.readings, expected_readings);
        assert_eq!(report.description, image.description());
        assert_eq!(report.triggered, triggers.contains(at));
        assert_eq!(report.trip_started, expected[*at].trip && !expected[at - 1].trip);
        assert!(!report.converter_fault && !report.overrun, "{report:?}");
        assert_eq!((report.dropped_reports, report.dropped_captures), (0, 0));
    }
    assert!((0..).zip(&run.frames).all(|(sequence, frame)| frame.sequence == sequence));

    let marks = [&[0], &reported[..], &[expected.len()]].concat();
    let longest_wait = marks.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap();
    assert!(longest_wait as f64 <= 0.1 * image.design.sample_rate_hz(), "{reported:?}");
    for at in rises(expected, |r| r.event_ended).iter().chain(&triggers) {
        assert!(reported.contains(at), "no report of sample {at}");
    }
}

fn captures(run: &Run) -> Vec<Capture> {
    let capture = |update| match update {
        Update::Capture(capture) => Some(capture),
        Update::Warning(warning) => panic!("{warning}"),
        Update::Row(_) => None,
    };
    run.updates().into_iter().filter_map(capture).collect()
}

/// Every flag pin rises exactly as often as the model's flag, and within two samples of it.
fn assert_pins_match(image: &Image, run: &Run, expected: &[Readings]) {
    let sampled = run.sampled();
    assert!(sampled.windows(2).all(|pair| pair[1] - pair[0] == u64::from(image.clocks_per_conversion)), "jitter");
    type Flag = fn(&Readings) -> bool;
    let flags: [(&str, Flag); 9] = [
        ("disturbance", |r| r.disturbance),
        ("sag", |r| r.sag),
        ("swell", |r| r.swell),
        ("bypass", |r| r.bypass),
        ("permit", |r| r.permit),
        ("trip", |r| r.trip),
        ("locked", |r| r.locked),
        ("led_2", |r| r.sag),
        ("fault", |_| false),
    ];
    let oversampling = image.design.settings().sampling.oversampling as usize;
    let period = u64::from(image.description().clocks_per_sample);
    for (pin, flag) in flags {
        let (edges, due) = (run.edges(pin, true), rises(expected, flag));
        assert_eq!(edges.len(), due.len(), "{pin}");
        for (edge, at) in edges.into_iter().zip(due) {
            let edge_of_sample = sampled[(at + 1) * oversampling - 1];
            assert!((edge_of_sample..edge_of_sample + 2 * period).contains(&edge), "{pin} at sample {at}");
        }
    }
}

/// Plays `waveform` and checks everything that comes out. Returns the model's readings and the one capture.
fn check_against_model(
    image: &Image,
    simulator: &Simulator,
    waveform: &Waveform,
    seconds: f64,
) -> (Vec<Readings>, Capture) {
    let codes = codes(image, waveform, seconds);
    let samples = core_samples(image, &codes);
    let expected = modelled(image, &samples);
    let run = Run::of(simulator, &codes, &[]);
    assert_reports_match(image, &run, &expected);
    assert_pins_match(image, &run, &expected);
    assert!(run.reports().iter().any(|report| report.readings.frequency_valid && report.readings.true_rms_valid));
    let [capture] = captures(&run).try_into().expect("one capture");
    let original = samples[capture.first_sample as usize..][..capture.length()].iter().copied().map(Some);
    assert!(capture.phases[0].iter().copied().eq(original));
    assert!(capture.triggers.iter().map(|at| *at as usize).eq(triggers(&expected)));
    (expected, capture)
}

/// A short dip, and the start of its capture.
fn check(board: Board, adc: Adc, settings: &str) {
    let image = image(board, adc, &format!("{QUICK_PERMIT}{settings}"));
    let dip = mains(&image).step(0.205, 0.02, 0.5);
    let (expected, _) = check_against_model(&image, &Simulator::build(&image).unwrap(), &dip, 0.265);
    assert!(expected.iter().any(|r| r.sag) && expected.iter().any(|r| r.event_ended));
}

/// A swell, then a dip deep enough to trip, to the end of the capture that they share.
fn check_to_the_end(board: Board, adc: Adc, settings: &str) {
    let image = image(board, adc, &format!("{QUICK_PERMIT}{settings}"));
    let faults = mains(&image).step(0.245, 0.03, 1.17).step(0.315, 0.12, 0.3);
    let (expected, capture) = check_against_model(&image, &Simulator::build(&image).unwrap(), &faults, 0.72);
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
    check_against_model(&image, &Simulator::of(&image, netlist).unwrap(), &mains(&image).step(0.165, 1.0, 0.5), 0.172);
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
    for (board, settings) in
        [(Board::Icebreaker, "board.self_test = true"), (Board::Ulx3s, "sampling.oversampling = 2")]
    {
        let (name, verilog) = image(board, Adc::Ad7980, settings).files().unwrap().swap_remove(0);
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
