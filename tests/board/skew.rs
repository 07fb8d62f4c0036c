//! The unbalance through a converter that samples its inputs in turn.

use std::array;
use std::f64::consts::{SQRT_2, TAU};

use gridsense::Design;
use gridsense::blocks::three_phase::Readings;
use gridsense::image::{Adc, Board, Image};

use crate::bench::{Run, core_samples};
use crate::comparison::Core;
use crate::three_phase_images::built;

const LIMIT_POINTS: f64 = 0.05;
const SECONDS: f64 = 0.26;

/// A distorted supply with `percent` of negative sequence, which is `degrees` ahead of the positive one in phase A.
#[derive(Debug, Clone, Copy)]
struct Supply {
    hz: f64,
    percent: f64,
    degrees: f64,
}

impl Supply {
    fn volts(&self, phase: usize, time_s: f64) -> f64 {
        let (angle, lag) = (TAU * self.hz * time_s, TAU * phase as f64 / 3.0);
        let harmonics = [(3.0, 0.05), (5.0, 0.06), (7.0, 0.05), (11.0, 0.035), (13.0, 0.03)];
        let distortion: f64 = harmonics.iter().map(|(order, size)| size * (order * (angle - lag) + order).sin()).sum();
        let negative = self.percent / 100.0 * (angle + lag + self.degrees.to_radians()).sin();
        230.0 * SQRT_2 * ((angle - lag).sin() + negative + distortion)
    }

    /// The largest error of u2 among the valid readings, in percentage points.
    fn worst_error(&self, readings: impl Iterator<Item = Readings>) -> f64 {
        let valid = readings.filter(|readings| readings.phasors_valid);
        let errors = valid.map(|readings| (100.0 * readings.unbalance.to_num::<f64>() - self.percent).abs());
        errors.reduce(f64::max).expect("a valid reading")
    }
}

/// The clocks at which the converter's model sampled each phase, for each of the codes.
fn instants(run: &Run) -> Vec<[u64; 3]> {
    let each = ["sample", "sample_b", "sample_c"].map(|name| run.edges(name, true));
    (Image::DISCARDED_CONVERSIONS..each[2].len()).map(|at| array::from_fn(|phase| each[phase][at])).collect()
}

/// The worst errors at the pins, and of a core that does not correct the skew.
fn errors(board: Board, supplies: &[Supply]) -> (f64, f64) {
    let (image, simulator) = built(board, Adc::Max11125);
    // The instants come from the converter's side of the pins, and not from what the image believes.
    let first = instants(&Run::of(&simulator, &[image.code(0.0); 3], &[]))[0];
    let count = (SECONDS * image.design.sample_rate_hz()) as u64;
    let clocks: Vec<_> =
        (0..count).map(|at| first.map(|clock| clock + at * u64::from(image.clocks_per_conversion))).collect();
    let (mut uncorrected, mut settings) = (image.clone(), image.design.settings().clone());
    settings.phases.late_s = [0.0; 3];
    uncorrected.design = Design::new(&settings).unwrap();

    let mut worst = (0.0_f64, 0.0_f64);
    for supply in supplies {
        let volts =
            |clocks: &[u64; 3]| array::from_fn(|at| supply.volts(at, clocks[at] as f64 / f64::from(image.clock_hz)));
        let codes: Vec<u16> = clocks.iter().flat_map(|clocks| image.codes(volts(clocks))).collect();
        let run = Run::of(&simulator, &codes, &[]);
        assert!(instants(&run) == clocks);
        let reports = Readings::reports(&run).into_iter().map(|report| report.readings);
        let samples = core_samples(&image, &codes);
        // The pins equal the model, which has a reading for every sample.
        let error =
            supply.worst_error(reports).max(supply.worst_error(Readings::modelled(&image, &samples).into_iter()));
        let without = supply.worst_error(Readings::modelled(&uncorrected, &samples).into_iter());
        println!("{board:?}, {supply:?}: {error:.4} points, and {without:.4} uncorrected");
        worst = (worst.0.max(error), worst.1.max(without));
    }
    worst
}

#[test]
fn u2_is_within_its_limit_only_with_the_skew_corrected() {
    let supply = |(hz, percent, degrees)| Supply { hz, percent, degrees };
    // The skew's false sequence lies along 120°, so it adds to some of these and takes from others.
    let on_ulx3s = [(47.0, 5.0, 120.0), (49.3, 2.0, 300.0), (50.0, 0.5, 30.0), (52.0, 0.0, 0.0)].map(supply);
    let on_icebreaker = [(47.0, 0.0, 0.0), (52.0, 5.0, 300.0)].map(supply);
    for (board, supplies) in [(Board::Ulx3s, &on_ulx3s[..]), (Board::Icebreaker, &on_icebreaker)] {
        let (corrected, uncorrected) = errors(board, supplies);
        assert!(corrected <= LIMIT_POINTS && uncorrected > LIMIT_POINTS, "{corrected}, and {uncorrected} uncorrected");
    }
}
