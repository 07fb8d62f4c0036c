//! The three-phase link at the pins: against the model, under a flood of reports, and the settings that it refuses.

use std::ops::Range;

use gridsense::Settings;
use gridsense::blocks::three_phase::Readings;
use gridsense::host::dip::DipType;
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools::Netlist;
use gridsense::host::waveform::ThreePhase;
use gridsense::image::telemetry::protocol::BLOCK_KIND;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{QUICK_PERMIT, Run, THREE_PHASES, core_samples, image, rises};
use crate::comparison::{Core, any_rises, check_against_model};
use crate::three_phase_images::{built, codes, supply};

#[test]
fn every_reading_and_a_whole_capture_of_an_earth_fault_and_a_trip_are_the_models() {
    let (image, simulator) = built(Board::Icebreaker, Adc::Ad7476a);
    // Each phase's verdict comes while another's is up, so that the supply's flags do not show it.
    let steps = [(0.225, 2, 1.17), (0.235, 0, 1.17), (0.245, 1, 1.17), (0.275, 0, 0.7)];
    let step = |supply: ThreePhase, (start_s, phase, level)| supply.dip(start_s, 0.04, DipType::B, phase, level);
    let faults = steps.into_iter().fold(supply(&image), step);
    let codes = codes(&image, &faults.dip(0.335, 0.12, DipType::A, 0, 0.3), 0.76);
    let (expected, capture) = check_against_model::<Readings>(&image, &simulator, &codes);
    let seen = |flag: fn(&Readings) -> bool| expected.iter().any(flag);
    assert!(seen(|r| r.sag_a && r.swell_b) && seen(|r| r.trip) && seen(|r| r.swell_ended) && seen(|r| r.dip_ended));
    assert!(seen(|r| r.swell_a && r.swell_b && r.swell_c) && capture.is_whole());
}

/// The samples at each of which the flooded image wants a report.
const FLOOD: Range<usize> = 2_100..4_600;

/// No supply makes a report due at every sample, so this adds that cause to the Verilog.
fn flooded(image: &Image) -> Simulator {
    let (verilog, advance) = (image.verilog().unwrap(), "assign interval_advance = out_valid;");
    assert!([advance, "due_q <= "].iter().all(|text| verilog.matches(text).count() == 1));
    let counter = "reg [31:0] results = 0;\nalways @(posedge clock) if (out_valid) results <= results + 1;";
    let flood = format!("due_q <= (out_valid && results >= {} && results < {}) | ", FLOOD.start, FLOOD.end);
    let verilog = verilog.replace(advance, &format!("{advance}\n{counter}")).replace("due_q <= ", &flood);
    Simulator::of(image, Netlist { files: vec![("board.v".into(), verilog)], flags: Vec::new() }).unwrap()
}

#[test]
fn with_no_clock_to_spare_a_flood_of_reports_loses_no_sample_and_is_sent_or_counted() {
    let at =
        |settings: &str| image(Board::Icebreaker, Adc::Ad7476a, &format!("{THREE_PHASES}{QUICK_PERMIT}{settings}"));
    let rate = |clocks: u32| format!("sampling.rate_hz = {}", 12e6 / f64::from(clocks));
    let period = at("").design.latency() + 4;
    let image = at(&rate(period));
    assert_eq!((image.clock_hz, image.clocks_per_conversion, image.design.latency() + 4), (12_000_000, period, period));

    let seconds = |sample: usize| sample as f64 / image.design.sample_rate_hz();
    let dips = [FLOOD.start - 50, FLOOD.end - 50].map(seconds);
    let faults = dips.into_iter().fold(supply(&image), |supply, start_s| supply.dip(start_s, 0.02, DipType::A, 0, 0.6));
    let codes = codes(&image, &faults, seconds(FLOOD.end + 1_100));
    let samples = core_samples(&image, &codes);
    let expected = Readings::modelled(&image, &samples);
    let run = Run::of(&flooded(&image), &codes, &[]);

    for block in run.frames.iter().filter(|frame| frame.kind == BLOCK_KIND) {
        let taken = samples[3 * usize::from(block.detail) + usize::from(block.part)..].iter().step_by(3).take(32);
        assert!(taken.map(|sample| *sample as u16).eq(block.payload), "{block:?}");
    }
    let reports = Readings::reports(&run);
    for report in &reports {
        assert!(
            report.readings == expected[report.readings.sample_count as usize - 1].reported() && !report.overrun,
            "{report:?}"
        );
    }
    let (last, interval) = (reports.last().unwrap(), (image.design.sample_rate_hz() / 20.0) as usize);
    let marked = any_rises(&expected, &[Readings::TRIGGERS, Readings::EVENT_ENDS].concat());
    let is_due = |at: &usize| FLOOD.contains(at) || (at + 1).is_multiple_of(interval) || marked.contains(at);
    let dropped = (0..last.readings.sample_count as usize).filter(is_due).count() - reports.len();
    assert!(dropped > 256 && reports.len() > 100);
    assert_eq!((last.dropped_reports, last.dropped_captures), (dropped as u8, 1));

    // The waits have not added up: at the flood's end, a verdict is later than before it by one stall at most.
    let sags = rises(&expected, |r| r.sag);
    let delays: Vec<_> =
        run.edges("sag", true).into_iter().zip(sags).map(|(edge, at)| edge - run.sampled()[at]).collect();
    assert!(matches!(delays[..], [before, during] if during <= before + 27), "{delays:?}");
}

#[test]
fn a_link_that_cannot_carry_three_phases_is_refused_with_a_value_that_works() {
    let built = |settings: &str| {
        Image::new(&Settings::from_toml(&format!("{THREE_PHASES}{settings}")).unwrap(), Board::Ulx3s, None)
    };
    for (settings, problem, remedy) in [
        ("board.baud = 38400", "too slow for 20 reports a second; use 1000000", "board.baud = 1000000"),
        ("board.baud = 230400", "before it is overwritten; use 1000000", "board.baud = 1000000"),
        ("sampling.rate_hz = 24000", "before it is overwritten; use at most 20000", "sampling.rate_hz = 20000"),
    ] {
        let refusal = built(settings).unwrap_err().to_string();
        assert!(refusal.contains(problem), "{refusal}");
        built(remedy).unwrap();
    }
}
