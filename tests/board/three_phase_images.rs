//! Three phases in at the converter's pins, and frames and flags out, against the model.

use std::f64::consts::{SQRT_2, TAU};

use gridsense::Design;
use gridsense::blocks::three_phase::{Model, Readings};
use gridsense::host::dip::DipType;
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools;
use gridsense::host::waveform::ThreePhase;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{QUICK_PERMIT, Run, THREE_PHASES, core_samples, image, mains, starting_from};
use crate::images::{assert_pins_match, captures};

/// Every test takes its image from here, so that each simulator is built once.
pub fn built(board: Board, adc: Adc) -> (Image, Simulator) {
    let extra = if board == Board::Ulx3s { "board.adc_channel = 1" } else { "" };
    let image = image(board, adc, &format!("{THREE_PHASES}{QUICK_PERMIT}{extra}"));
    let simulator = Simulator::build(&image).unwrap();
    (image, simulator)
}

pub fn supply(image: &Image) -> ThreePhase {
    mains(image).three_phase().unbalance(0.01, 30.0)
}

/// A code for each phase in turn.
pub fn codes(image: &Image, supply: &ThreePhase, seconds: f64) -> Vec<u16> {
    let rate_hz = image.design.conversion_rate_hz();
    supply.volts(rate_hz).take((seconds * rate_hz) as usize).flat_map(|volts| image.codes(volts)).collect()
}

fn modelled(design: &Design, samples: &[i16]) -> Vec<Readings> {
    let mut model = Model::new(design);
    samples.as_chunks().0.iter().map(|samples| *model.step(*samples)).collect()
}

/// Plays `supply` and checks everything that comes out. Returns the model's readings.
fn check_against_model(image: &Image, simulator: &Simulator, supply: &ThreePhase, seconds: f64) -> Vec<Readings> {
    let codes = codes(image, supply, seconds);
    let samples = core_samples(image, &codes);
    let expected = modelled(&image.design, &samples);
    let run = Run::of(simulator, &codes, &[]);
    assert_pins_match(image, &run, &expected);
    //REPORTS
    expected
}

/// A short fault between two phases, and the start of its capture.
fn check(board: Board, adc: Adc) {
    let (image, simulator) = built(board, adc);
    let expected = check_against_model(&image, &simulator, &supply(&image).dip(0.225, 0.02, DipType::C, 0, 0.5), 0.28);
    let seen = |flag: fn(&Readings) -> bool| expected.iter().any(flag);
    assert!(seen(|r| r.permit) && seen(|r| r.sag_b) && seen(|r| r.sag_c) && seen(|r| r.dip_ended));
}

#[test]
fn icebreaker_with_two_pmod_ad1s() {
    check(Board::Icebreaker, Adc::Ad7476a);
}

#[test]
fn icebreaker_with_max11125() {
    check(Board::Icebreaker, Adc::Max11125);
}

#[test]
fn icebreaker_with_ads131m04() {
    check(Board::Icebreaker, Adc::Ads131m04);
}

#[test]
fn ulx3s_with_two_pmod_ad1s() {
    check(Board::Ulx3s, Adc::Ad7476a);
}

#[test]
fn ulx3s_with_max11125() {
    check(Board::Ulx3s, Adc::Max11125);
}

#[test]
fn ulx3s_with_ads131m04() {
    check(Board::Ulx3s, Adc::Ads131m04);
}

#[test]
#[ignore = "takes minutes; `make test-netlists` runs it"]
fn the_three_phase_icebreaker_netlist() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, THREE_PHASES);
    let netlist = tools::ice40_netlist(&image.top(), &image.verilog().unwrap()).unwrap();
    let supply = supply(&image).dip(0.165, 1.0, DipType::C, 0, 0.5);
    check_against_model(&image, &Simulator::of(&image, netlist).unwrap(), &supply, 0.175);
}
