//! Images with the meter, at their pins.

use gridsense::blocks::quality::{self, Decoder, Inputs, Measurement};
use gridsense::blocks::three_phase;
use gridsense::host::monitor::decoder;
use gridsense::host::monitor::session::{Session, Update};
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools;
use gridsense::image::telemetry::protocol::{BLOCK_KIND, Frame, RESULTS_KIND, ResultReader};
use gridsense::image::{Adc, Board, Image};
use gridsense::{Error, Settings};

use crate::rig::*;

fn image(board: Board, adc: Adc, lines: &str) -> Result<Image, Error> {
    Image::new(&Settings::from_toml(&format!("quality.enabled = true\n{lines}")).unwrap(), board, Some(adc))
}

/// Plays a supply whose sag is being captured while the first interval's results are sent. The results and every
/// captured sample must be the model's.
fn check(image: &Image, simulator: &Simulator, seconds: f64) -> Vec<Frame> {
    let (design, description) = (&image.design, image.description());
    let (phases, rate_hz) = (design.phases(), design.sample_rate_hz());
    let supply = |index: usize, phase: usize| {
        let time_s = index as f64 / rate_hz;
        let level = if (0.17..0.18).contains(&time_s) { 0.5 } else { 1.0 };
        level * volts(&[FUNDAMENTAL, (5.0, 3.0, 0.0)], 50.4 * time_s - phase as f64 / 3.0)
    };
    let each: Vec<[f64; 3]> = (0..(seconds * rate_hz) as usize).map(|at| [0, 1, 2].map(|it| supply(at, it))).collect();
    let mut codes = each.iter().flat_map(|volts| image.codes(*volts).into_iter().take(phases));
    let bytes = simulator.run(&[], Vec::new(), |feed| codes.try_for_each(|code| feed.push(code))).unwrap();
    let mut framing = decoder::Decoder::default();
    let frames = framing.feed(&bytes);
    assert_eq!(framing.skipped, 0);

    let samples: Vec<[i16; 3]> = each.iter().map(|volts| design.quantise_phases(*volts)).collect();
    let inputs: Vec<Inputs> = if phases == 1 {
        let mut core = gridsense::Model::new(design);
        samples.iter().map(|[sample, ..]| Inputs::of(*sample, core.step(*sample))).collect()
    } else {
        let mut core = three_phase::Model::new(design);
        samples.iter().map(|samples| Inputs::of_phases(*samples, core.step(*samples))).collect()
    };
    let mut meter = quality::Model::new(design);
    let mut decoder = Decoder::scaled(phases, description.volts_per_count.into(), description.sample_rate_hz());
    let words = inputs.into_iter().flat_map(|inputs| meter.step(inputs).to_vec());
    let expected: Vec<Measurement> = words.filter_map(|word| decoder.push(word)).collect();
    assert!(matches!(&expected[0], Measurement::Interval(first) if first.span.flagged));
    assert_eq!(read(image, &frames), expected);

    let blocks: Vec<&Frame> = frames.iter().filter(|frame| frame.kind == BLOCK_KIND).collect();
    assert!(blocks.len() > 30 * phases);
    for (number, block) in blocks.iter().enumerate() {
        assert_eq!(usize::from(block.detail - blocks[0].detail), 32 * (number / phases));
        let taken = samples[block.detail.into()..].iter().map(|samples| samples[usize::from(block.part)] as u16);
        assert!(taken.take(32).eq(block.payload));
    }
    let mut session = Session::default();
    let updates: Vec<Update> = frames.iter().flat_map(|frame| session.take(frame).unwrap()).collect();
    assert!(!updates.iter().any(|update| matches!(update, Update::Warning(_))));
    frames
}

fn read(image: &Image, frames: &[Frame]) -> Vec<Measurement> {
    let mut reader = ResultReader::new(&image.description());
    let measurements = frames.iter().filter_map(|frame| reader.take(frame)).collect();
    assert_eq!(reader.dropped_frames, 0);
    measurements
}

#[test]
fn the_icebreaker_sends_the_models_results_and_a_lost_frame_costs_only_its_group() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, "").unwrap();
    let frames = check(&image, &Simulator::build(&image).unwrap(), 0.52);
    let (whole, results) = (read(&image, &frames), frames.into_iter().filter(|frame| frame.kind == RESULTS_KIND));
    let results: Vec<Frame> = results.collect();
    assert_eq!((whole.len(), results.len()), (2, 14));
    for lost in 0..7 {
        assert_eq!(read(&image, &[&results[..lost], &results[lost + 1..]].concat()), whole[1..]);
    }
    // These would join the first half of one interval to the second half of the next.
    assert_eq!(read(&image, &[&results[..3], &results[10..]].concat()), []);
}

#[test]
fn the_ulx3s_sends_the_models_results_for_three_phases() {
    let image = image(Board::Ulx3s, Adc::Max11125, "grid.phases = 3").unwrap();
    check(&image, &Simulator::build(&image).unwrap(), 0.34);
}

#[test]
#[ignore = "takes minutes; `make test-quality` runs it"]
fn other_converters_and_rates_send_every_aggregate() {
    for (board, adc, lines) in [
        (Board::Icebreaker, Adc::Ads131m04, ""),
        (Board::Ulx3s, Adc::Ads131m04, "grid.phases = 3"),
        (Board::Ulx3s, Adc::Ad7476a, "grid.phases = 3\nsampling.rate_hz = 5000"),
    ] {
        let image = image(board, adc, lines).unwrap();
        let frames = check(&image, &Simulator::build(&image).unwrap(), 3.17);
        assert!(matches!(read(&image, &frames)[15], Measurement::Cycles150(_)));
    }
}

#[test]
#[ignore = "takes minutes; `make test-netlists` runs it"]
fn the_icebreakers_netlist_sends_the_models_results() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, "").unwrap();
    let netlist = tools::ice40_netlist(&image.top(), &image.verilog().unwrap()).unwrap();
    check(&image, &Simulator::of(&image, netlist).unwrap(), 0.31);
}

/// An iCE40 has nine block RAMs for it.
#[test]
fn the_longest_program_for_one_phase_fits_an_icebreaker() {
    for lines in [
        "sampling.rate_hz = 24000",
        "sampling.rate_hz = 7000",
        "grid.nominal_hz = 60",
        "sampling.oversampling = 4",
        "sampling.rate_hz = 7000\nquality.front_end_corner_hz = 1000",
        "grid.nominal_hz = 60\nquality.front_end_corner_hz = 3650",
    ] {
        let lines = format!("{lines}\nsampling.gain = 1.01\nquality.signalling_hz = 1050");
        let image = image(Board::Icebreaker, Adc::Ad7476a, &lines).unwrap();
        let verilog = image.verilog().unwrap();
        let last: usize =
            verilog.split("reg [23:0] memory [0:").nth(1).unwrap().split(']').next().unwrap().parse().unwrap();
        println!("{} instructions", last + 1);
        assert!(last < 1_536);
    }
}

#[test]
fn an_image_corrects_its_converters_filter() {
    let order = |adc| image(Board::Ulx3s, adc, "").unwrap().design.settings().quality.converter_sinc_order;
    assert_eq!([order(Adc::Ads131m04), order(Adc::Max11125)], [Some(3), None]);
}

#[test]
fn the_self_test_passes_no_front_end() {
    let corner = |lines: &str| {
        let image =
            image(Board::Ulx3s, Adc::Max11125, &format!("quality.front_end_corner_hz = 3650\n{lines}")).unwrap();
        image.design.settings().quality.front_end_corner_hz
    };
    assert_eq!([corner(""), corner("board.self_test = true")], [Some(3_650.0), None]);
}

#[test]
fn what_an_image_cannot_carry_is_refused() {
    for (board, lines, setting) in [
        (Board::Icebreaker, "grid.phases = 3", "quality.enabled"),
        (Board::Icebreaker, "board.self_test = true", "quality.enabled"),
        (Board::Icebreaker, "board.telemetry = false", "board.telemetry"),
        (Board::Icebreaker, "board.baud = 115200", "board.baud"),
        (Board::Ulx3s, "grid.phases = 3\nsampling.rate_hz = 20000", "sampling.rate_hz"),
    ] {
        let Err(Error::Setting { name, problem }) = image(board, Adc::Ad7476a, lines) else { panic!("{lines} builds") };
        assert_eq!(name, setting, "{problem}");
    }
    image(Board::Ulx3s, Adc::Ad7476a, "grid.phases = 3\nsampling.rate_hz = 16000").unwrap();
    image(Board::Icebreaker, Adc::Ad7476a, "sampling.rate_hz = 24000").unwrap();
}
