//! Three phases in at the converter's pins, and frames and flags out, against the model.

use gridsense::blocks::three_phase::Readings;
use gridsense::host::dip::DipType;
use gridsense::host::sim::board::Simulator;
use gridsense::host::tools;
use gridsense::host::waveform::ThreePhase;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{QUICK_PERMIT, Run, THREE_PHASES, image, mains, starting_from};
use crate::comparison::{Core, captures, check_against_model};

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

/// A short fault between two phases, and the start of its capture.
fn check(board: Board, adc: Adc) {
    let (image, simulator) = built(board, adc);
    let codes = codes(&image, &supply(&image).dip(0.225, 0.02, DipType::C, 0, 0.5), 0.3);
    let (expected, _) = check_against_model::<Readings>(&image, &simulator, &codes);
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
fn ulx3s_with_max11125_oversampled() {
    let image = image(Board::Ulx3s, Adc::Max11125, &format!("{THREE_PHASES}{QUICK_PERMIT}sampling.oversampling = 4"));
    let codes = codes(&image, &supply(&image).dip(0.225, 0.02, DipType::C, 0, 0.5), 0.3);
    let (expected, _) = check_against_model::<Readings>(&image, &Simulator::build(&image).unwrap(), &codes);
    assert!(expected.iter().any(|r| r.permit) && expected.iter().any(|r| r.dip_ended));
}

#[test]
#[ignore = "takes minutes; `make test-netlists` runs it"]
fn the_three_phase_icebreaker_netlist() {
    let image = image(Board::Icebreaker, Adc::Ad7476a, THREE_PHASES);
    let netlist = tools::ice40_netlist(&image.top(), &image.verilog().unwrap()).unwrap();
    let supply = supply(&image).dip(0.165, 1.0, DipType::C, 0, 0.5);
    check_against_model::<Readings>(&image, &Simulator::of(&image, netlist).unwrap(), &codes(&image, &supply, 0.19));
}

#[test]
fn a_self_test_needs_no_converter_sags_one_phase_and_never_switches() {
    // What calibrates a real front end must not distort the internal waveform.
    let settings = "board.self_test = true\nphases = { gain = [1, 1.05, 1], late_s = [0, 0, 5e-5] }";
    let image = image(Board::Icebreaker, Adc::Ads131m04, &format!("{THREE_PHASES}{QUICK_PERMIT}{settings}"));
    // Most of the wait for the first sag is skipped.
    let simulator =
        starting_from(&image, "front_end__three_phase_test_0__schedule__healthy_time", &[("count", 16, 17_000)]);
    // The converter is reset again and again, so these last over 0.45 s.
    let run = Run::of(&simulator, &[0; 3 * 2_700], &Run::fault("absent", 0));
    let rows = run.rows();
    let healthy: Vec<_> = rows.iter().filter(|row| (0.19..0.3).contains(&row.time_s)).collect();
    assert!(healthy.len() >= 2);
    for row in healthy {
        let supply = row.three_phase.as_ref().unwrap();
        assert_eq!((row.source, row.status, row.permit, supply.rotation), ("self-test", "ok", false, Some("abc")));
        assert!(row.phases.iter().all(|phase| (phase.true_rms_v.unwrap() - 230.0).abs() < 0.2), "{row:?}");
        assert!((row.freq_hz.unwrap() - 50.0).abs() < 0.005 && supply.unbalance_percent.unwrap() < 0.05, "{row:?}");
    }
    let dip = rows.iter().find(|row| row.event_kind == Some("dip")).unwrap();
    assert!(dip.event_phases.as_deref() == Some("b") && (dip.event_extreme_v.unwrap() - 143.75).abs() < 1.0, "{dip:?}");
    assert!(captures(&run).len() == 1 && Readings::reports(&run).iter().any(|report| report.readings.permit));
    assert_eq!(run.edges("sag", true).len(), 1);
    assert!(["permit", "bypass", "fault", "trip"].iter().all(|pin| run.edges(pin, true).is_empty()));
}
