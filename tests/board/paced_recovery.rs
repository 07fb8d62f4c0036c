//! What only the ADS131M04's image can suffer: a wrong bit, a wrong DRDY, and a PLL that loses its lock.

use gridsense::host::sim::board::Simulator;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{QUICK_PERMIT, Run, codes, image, mains};

/// The image of `images.rs`, so that its simulator is built once.
fn built() -> (Image, Simulator) {
    let image = image(Board::Icebreaker, Adc::Ads131m04, QUICK_PERMIT);
    let simulator = Simulator::build(&image).unwrap();
    (image, simulator)
}

/// Checks that `fault` rises once, within two samples of the conversion that has it.
fn run_with((image, simulator): &(Image, Simulator), fault: &str, start: usize, seconds: f64) -> Run {
    let run = Run::of(simulator, &codes(image, &mains(image), seconds), &Run::fault(fault, start));
    let (began, raised) = (run.sampled()[start], run.edges("fault", true));
    let in_time = began..began + 2 * u64::from(image.clocks_per_conversion);
    assert!(matches!(raised[..], [clock] if in_time.contains(&clock)), "{fault}: {raised:?}, from {began}");
    run
}

#[test]
fn any_one_wrong_bit_of_a_frame_is_a_fault() {
    let built = built();
    for bit in 1..=144 {
        run_with(&built, &format!("bit-{bit}"), 1, 0.0005);
    }
}

#[test]
fn a_drdy_that_is_stuck_is_a_fault_and_never_overruns_the_core() {
    let built = built();
    for fault in ["never-ready", "always-ready"] {
        let run = run_with(&built, fault, 10, 0.03);
        let last = run.reports().pop().unwrap();
        assert!(run.edges("fault", false).is_empty() && last.converter_fault && !last.overrun, "{fault}: {last:?}");
    }
}

#[test]
fn it_measures_and_permits_again_after_a_fault_that_passes() {
    let built = built();
    for fault in ["bit-30", "brown-out", "unlock"] {
        let run = run_with(&built, fault, 100, 0.27);
        assert_eq!((run.edges("fault", false).len(), run.edges("permit", true).len()), (1, 1), "{fault}");
        let last = run.reports().pop().unwrap();
        let volts = f64::from(last.readings.true_rms) * built.0.design.volts_per_count();
        assert!(!last.converter_fault && !last.overrun && (volts - 230.0).abs() < 0.5, "{fault}: {last:?}");
    }
}

#[test]
fn nothing_starts_until_the_pll_has_locked() {
    let (image, simulator) = built();
    let first_sample = |options: &[String]| Run::of(&simulator, &[image.code(0.0)], options).sampled()[0];
    let later = first_sample(&["lock_ns=1100000".into()]) - first_sample(&["lock_ns=100000".into()]);
    assert!(later.abs_diff(u64::from(image.clock_hz) / 1000) <= 1, "{later} clocks");
}
