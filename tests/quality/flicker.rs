//! The flickermeter against the tables of IEC 61000-4-15, edition 2.

use std::cell::RefCell;
use std::f64::consts::{SQRT_2, TAU};

use gridsense::Design;
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use crate::rig::*;

/// The lamp, the mains, and ΔV/V in per cent at each of [`CHANGES`] and at the fastest.
const PST_TABLE: [(u32, f64, [f64; 7]); 4] = [
    (230, 50.0, [2.715, 2.191, 1.450, 0.894, 0.722, 0.407, 2.343]),
    (120, 60.0, [3.181, 2.564, 1.694, 1.040, 0.844, 0.548, 4.837]),
    (120, 50.0, [3.178, 2.561, 1.694, 1.045, 0.844, 0.545, 3.426]),
    (230, 60.0, [2.719, 2.194, 1.450, 0.895, 0.723, 0.409, 3.263]),
];
/// A minute. The fastest is 80 times the mains' frequency.
const CHANGES: [f64; 6] = [1.0, 2.0, 7.0, 39.0, 110.0, 1_620.0];
/// Hertz, then ΔV/V for a sine at 230 V and at 120 V, and for a rectangle likewise. Zero is no entry.
#[rustfmt::skip]
const PINST_TABLE: [[f64; 5]; 43] = [
    [0.5, 2.325, 2.453, 0.509, 0.598], [1.0, 1.397, 1.465, 0.467, 0.548], [1.5, 1.067, 1.126, 0.429, 0.503],
    [2.0, 0.879, 0.942, 0.398, 0.469], [2.5, 0.747, 0.815, 0.370, 0.439], [3.0, 0.645, 0.717, 0.352, 0.419],
    [3.5, 0.564, 0.637, 0.342, 0.408], [4.0, 0.497, 0.570, 0.332, 0.394], [4.5, 0.442, 0.514, 0.312, 0.373],
    [5.0, 0.396, 0.466, 0.291, 0.348], [5.5, 0.357, 0.426, 0.268, 0.324], [6.0, 0.325, 0.393, 0.248, 0.302],
    [6.5, 0.300, 0.366, 0.231, 0.283], [7.0, 0.280, 0.346, 0.216, 0.269], [7.5, 0.265, 0.332, 0.207, 0.258],
    [8.0, 0.256, 0.323, 0.199, 0.253], [8.8, 0.250, 0.321, 0.196, 0.252], [9.5, 0.254, 0.329, 0.199, 0.258],
    [10.0, 0.261, 0.341, 0.203, 0.266], [10.5, 0.271, 0.355, 0.212, 0.278], [11.0, 0.283, 0.373, 0.222, 0.292],
    [11.5, 0.298, 0.394, 0.233, 0.308], [12.0, 0.314, 0.417, 0.245, 0.324], [13.0, 0.351, 0.469, 0.272, 0.367],
    [14.0, 0.393, 0.528, 0.308, 0.411], [15.0, 0.438, 0.592, 0.341, 0.457], [16.0, 0.486, 0.660, 0.376, 0.509],
    [17.0, 0.537, 0.734, 0.411, 0.575], [18.0, 0.590, 0.811, 0.446, 0.626], [19.0, 0.646, 0.892, 0.497, 0.688],
    [20.0, 0.704, 0.977, 0.553, 0.746], [21.0, 0.764, 1.067, 0.585, 0.815], [21.5, 0.0, 0.0, 0.592, 0.837],
    [22.0, 0.828, 1.160, 0.612, 0.851], [23.0, 0.894, 1.257, 0.680, 0.946], [24.0, 0.964, 1.359, 0.743, 1.067],
    [25.0, 1.037, 1.464, 0.764, 1.088], [25.5, 0.0, 0.0, 0.806, 1.072], [28.0, 0.0, 0.0, 0.915, 1.383],
    [30.5, 0.0, 0.0, 0.847, 1.602], [100.0 / 3.0, 2.128, 2.570, 1.671, 1.823], [37.0, 0.0, 0.0, 0.0, 1.304],
    [40.0, 0.0, 4.393, 0.0, 3.451],
];

fn lamp(volts: u32, hz: f64, lines: &str) -> Design {
    design(&format!("quality.lamp_volts = {volts}\ngrid.nominal_hz = {hz}\n{lines}"))
}

/// A sample that falls on an edge is halfway, as a converter's would be.
fn rectangle(turns: f64) -> f64 {
    let from_edge = 0.25 - ((turns + 0.25).fract() - 0.5).abs();
    (-1e7 * from_edge).clamp(-1.0, 1.0)
}

fn sine(turns: f64) -> f64 {
    (TAU * turns).sin()
}

pub fn flickering(hz: f64, depth_percent: f64, modulation_hz: f64, rectangular: bool) -> impl Fn(f64) -> f64 + Copy {
    let shape = if rectangular { rectangle } else { sine };
    move |time_s| VOLTS * SQRT_2 * sine(hz * time_s) * (1.0 + shape(modulation_hz * time_s) * depth_percent / 200.0)
}

/// The error in per cent of the Pst of the very first ten minutes, at so many `times` the table's depth.
fn pst_error(system: usize, point: usize, times: f64) -> f64 {
    let (volts, hz, depths) = PST_TABLE[system];
    let modulation_hz = CHANGES.get(point).copied().unwrap_or(80.0 * hz) / 120.0;
    // The changes are clear of both ends, and at zero crossings as the table's are.
    let (design, later_s) = (lamp(volts, hz, ""), (0.25 / modulation_hz).round());
    let supply = flickering(hz, times * depths[point], modulation_hz, true);
    let results = measure(&design, direct(&design, 600.0, |time_s| supply(time_s + later_s)));
    assert_eq!((results.pst.len(), results.minutes10.len(), results.frequencies.len()), (1, 1, 60));
    let error = 100.0 * (results.pst[0].values[0] / times - 1.0);
    println!(
        "Pst, {volts} V lamp, {hz} Hz, {:.0} changes a minute, {times} times: {error:+.2}%",
        120.0 * modulation_hz
    );
    error.abs()
}

#[test]
fn a_sample_of_the_pst_table_passes() {
    for (system, point, times) in [(0, 0, 1.0), (1, 6, 1.0), (2, 0, 5.0), (3, 5, 5.0)] {
        assert!(pst_error(system, point, times) < 5.0);
    }
}

fn check_pst_table(times: f64) {
    let points = (0..PST_TABLE.len()).flat_map(|system| (0..7).map(move |point| (system, point)));
    let worst = points.map(|(system, point)| pst_error(system, point, times)).fold(0.0, f64::max);
    println!("Pst at {times} times the depth: {worst:.2}% at worst");
    assert!(worst < 5.0);
}

#[test]
#[ignore = "takes a minute; `make test-quality` runs it"]
fn the_whole_pst_table_passes() {
    check_pst_table(1.0);
}

#[test]
#[ignore = "takes a minute; `make test-quality` runs it"]
fn the_whole_pst_table_passes_at_five_times_the_depth() {
    check_pst_table(5.0);
}

/// Three phases have wider classes, and this point has the least room.
#[test]
#[ignore = "`make test-quality` runs it"]
fn three_phases_pass_the_pst_tables_hardest_point() {
    let (design, supply) = (lamp(120, 60.0, "grid.phases = 3"), flickering(60.0, 5.0 * 3.181, 1.0 / 120.0, true));
    let inputs = through_core(&design, 600.0, |time_s, phase| supply(time_s + 30.0 - phase as f64 / 180.0));
    let values = &measure(&design, inputs).pst[0].values;
    println!("three phases, for 5: {values:.3?}");
    values.iter().for_each(|value| assert_near(*value, 5.0, 0.25));
}

/// The lowest and the highest, over the table, of each point's largest Pinst. The `noise` is in converter steps.
fn pinst_range(lines: &str, noise: f64) -> (f64, f64) {
    let designs = [(lamp(230, 50.0, lines), 50.0), (lamp(120, 60.0, lines), 60.0)];
    let (random, mut range) = (RefCell::new(StdRng::seed_from_u64(15)), (f64::INFINITY, 0.0_f64));
    for column in 0..4 {
        let (design, hz) = &designs[column % 2];
        let size = noise * 3_f64.sqrt() * 16.0 * design.volts_per_count();
        for row in PINST_TABLE.iter().filter(|row| row[column + 1] > 0.0) {
            let supply = flickering(*hz, row[column + 1], row[0], column >= 2);
            let noisy = |time_s| supply(time_s) + size * random.borrow_mut().gen_range(-1.0..1.0);
            let results = measure(design, direct(design, 6.0, noisy));
            let highest = results.intervals[18..].iter().filter_map(|it| it.phases[0].pinst).fold(0.0, f64::max);
            range = (range.0.min(highest), range.1.max(highest));
        }
    }
    println!("Pinst with {noise} steps of noise {lines}: {:.3} to {:.3}", range.0, range.1);
    range
}

/// Without noise, 10 kHz samples of exactly 50 Hz have only 50 levels, whose rounding changes the depth itself.
#[test]
fn the_whole_pinst_table_passes() {
    let (lowest, highest) = pinst_range("", 0.3);
    assert!(lowest > 0.92 && highest < 1.08);
}

#[test]
#[ignore = "`make test-quality` runs it"]
fn without_noise_it_passes_at_16_bits_or_at_a_rate_that_is_no_multiple_of_the_mains() {
    for lines in ["sampling.bits = 16", "sampling.rate_hz = 10003"] {
        let (lowest, highest) = pinst_range(lines, 0.0);
        assert!(lowest > 0.92 && highest < 1.08);
    }
    // The figure for the manual.
    pinst_range("", 0.0);
}

#[test]
fn pst_is_in_proportion_from_a_fifth_to_twenty_at_any_level_and_rate() {
    for (lines, level, times) in [
        ("", 1.0, 0.2),
        ("", 1.0, 20.0),
        ("", 0.3, 3.0),
        ("sampling.rate_hz = 2900", 1.3, 1.0),
        ("sampling.rate_hz = 3100", 1.0, 1.0),
        ("sampling = { rate_hz = 24000, full_scale_peaks = 4, bits = 16 }", 1.0, 1.0),
    ] {
        let (design, supply) = (design(lines), flickering(50.0, times * 0.407, 13.5, true));
        let inputs = with_ticks(&design, direct(&design, 15.0, |time_s| level * supply(time_s)), &[5.0, 15.0]);
        let pst = measure(&design, inputs).pst[1].values[0];
        println!("Pst {pst:.3} for {times} at {level} of nominal {lines}");
        assert_near(pst / times, 1.0, 0.05);
    }
}

#[test]
fn each_phase_has_its_own_pst_and_a_clean_one_has_next_to_none() {
    let design = design("grid.phases = 3");
    let supply = |time_s: f64, phase: usize| {
        flickering(50.0, [0.0, 0.407, 1.221][phase], 13.5, true)(time_s + 1.0 - phase as f64 / 150.0)
    };
    let results = measure(&design, with_ticks(&design, through_core(&design, 12.0, supply), &[4.0, 12.0]));
    println!("three phases: {:.3?}", results.pst[1].values);
    assert!(results.pst.iter().all(|pst| pst.values[0] < 0.05));
    assert_near(results.pst[1].values[1], 1.0, 0.05);
    assert_near(results.pst[1].values[2], 3.0, 0.15);
    let pinst = |interval: usize| results.intervals[interval].phases[1].pinst;
    assert!(pinst(1).is_none() && pinst(2).is_some());
}

#[test]
fn plt_is_the_cube_root_of_the_mean_cube_of_twelve() {
    let design = design("");
    let supply = |time_s: f64| flickering(50.0, 0.05 + (time_s / 3.0).floor() % 12.0 * 0.2, 13.5, true)(time_s);
    let ticks: Vec<f64> = (1..=25).map(|tick| 3.0 * f64::from(tick)).collect();
    let results = measure(&design, with_ticks(&design, direct(&design, 75.0, supply), &ticks));
    assert_eq!((results.pst.len(), results.plt.len()), (25, 2));
    for (twelve, plt) in results.pst.chunks(12).zip(&results.plt) {
        let expected = (twelve.iter().map(|pst| pst.values[0].powi(3)).sum::<f64>() / 12.0).cbrt();
        assert!(expected > 3.0);
        assert_near(plt.values[0], expected, 0.003);
        assert_eq!((plt.span.start_s, plt.span.duration_s), (twelve[0].span.start_s, 36.0));
    }
}
