//! A broken converter raises `fault` and drops `permit` within a cycle. A broken grid does not.

use gridsense::blocks::protection::TripCause;
use gridsense::host::sim::board::Simulator;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{QUICK_PERMIT, Run, codes, image, mains};

/// By now a healthy grid has `permit`. Simulating that far is slow, so some cases start their fault `EARLY_S` instead.
const PERMITTED_S: f64 = 0.2237;
const EARLY_S: f64 = 0.0237;

/// The images of `images.rs`, so that their simulators are built once.
fn built(adc: Adc) -> (Image, Simulator) {
    let extra = if adc == Adc::Mcp3202 { "sampling.rate_hz = 24000\nboard.adc_channel = 1" } else { "" };
    let image = image(Board::Icebreaker, adc, &format!("{QUICK_PERMIT}{extra}"));
    let simulator = Simulator::build(&image).unwrap();
    (image, simulator)
}

/// Plays healthy mains into a converter that has `fault` from `start_s`. Returns the clock at which it began.
fn run_with(image: &Image, simulator: &Simulator, fault: &str, start_s: f64, seconds: f64) -> (Run, u64) {
    let mut codes = codes(image, &mains(image), seconds);
    let start = (start_s * image.design.conversion_rate_hz()) as usize;
    let mut options = Run::fault(fault, start);
    if fault == "frozen" {
        codes[start..].fill(image.code(25.0));
        options.clear();
    }
    let run = Run::of(simulator, &codes, &options);
    let began = run.sampled()[start];
    (run, began)
}

fn check(adc: Adc) {
    let (image, simulator) = built(adc);
    let cycle = u64::from(image.clock_hz) / 50;
    for fault in ["absent", "grounded", "frozen", "early", "late"] {
        let permitted = adc == Adc::Ad7476a || fault == "late";
        let start_s = if permitted { PERMITTED_S } else { EARLY_S };
        let (run, began) = run_with(&image, &simulator, fault, start_s, start_s + 0.08);
        let in_time = |edges: Vec<u64>| edges.len() == 1 && (began..began + cycle).contains(&edges[0]);
        assert!(in_time(run.edges("fault", true)) && run.edges("fault", false).is_empty(), "{fault}");
        assert_eq!(run.edges("permit", true).len(), usize::from(permitted), "{fault}");
        assert!(!permitted || in_time(run.edges("permit", false)), "{fault}");
        assert!(run.edges("bypass", true).iter().all(|clock| *clock < began), "{fault}");

        let last = run.reports().pop().unwrap();
        assert!(last.converter_fault && last.readings.trip, "{fault}: {last:?}");
        let row = run.rows().pop().unwrap();
        assert_eq!((row.status, row.phases[0].true_rms_v, row.freq_hz), ("converter-fault", None, None));
    }
}

#[test]
fn ad7476a() {
    check(Adc::Ad7476a);
}

#[test]
fn max11125() {
    check(Adc::Max11125);
}

#[test]
fn mcp3202() {
    check(Adc::Mcp3202);
}

#[test]
fn ad7980() {
    check(Adc::Ad7980);
}

#[test]
fn ads131m04() {
    check(Adc::Ads131m04);
}

#[test]
fn a_max11125_that_lost_its_supply_is_set_up_again() {
    let (image, simulator) = built(Adc::Max11125);
    let (run, began) = run_with(&image, &simulator, "brown-out", PERMITTED_S, 0.5);
    assert_eq!((run.edges("fault", true).len(), run.edges("fault", false).len()), (1, 1));
    assert!(run.edges("permit", true)[1] > began);
    let last = run.reports().pop().unwrap();
    assert!(!last.converter_fault && last.readings.permit && last.readings.trip_cause == TripCause::ConverterFault);
}

#[test]
fn a_converter_that_was_never_there_never_permits() {
    let (image, simulator) = built(Adc::Ad7476a);
    let run = Run::of(&simulator, &codes(&image, &mains(&image), 0.3), &["fault=absent".into(), "fault_at=0".into()]);
    assert!(run.edges("fault", true)[0] < run.sampled()[1]);
    assert!(run.edges("permit", true).is_empty() && run.edges("bypass", true).is_empty());
}

#[test]
fn clipping_a_phase_reversal_and_a_dead_grid_are_not_converter_faults() {
    for adc in [Adc::Ad7476a, Adc::Ad7980] {
        let (image, simulator) = built(adc);
        let mut codes = codes(&image, &mains(&image).phase_jump(0.025, 180.0).step(0.05, 0.05, 6.0), 0.12);
        // A quiet converter, on a bias that is 2% of full scale from the middle.
        codes.extend([image.code(-9.7); 600]);
        assert_eq!(Run::of(&simulator, &codes, &[]).edges("fault", true), [0; 0]);
    }
}
