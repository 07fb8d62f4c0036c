//! The intervals and the 10 s frequency against closed forms.

use std::f64::consts::{PI, TAU};

use gridsense::BlockModel;
use gridsense::Design;
use gridsense::blocks::prefilter;
use gridsense::blocks::quality::{Inputs, Limits, PhaseSpectrum};

use crate::rig::*;

/// IEC 62586-2's distorted supply.
const DISTORTED: [Tone; 7] = [
    FUNDAMENTAL,
    (3.0, 10.0, 180.0),
    (7.0, 10.0, 180.0),
    (11.0, 10.0, 180.0),
    (15.0, 4.0, 180.0),
    (19.0, 5.0, 180.0),
    (23.0, 5.0, 180.0),
];
const SINGLE_TONES: [(f64, f64); 6] = [(2.0, 5.0), (3.0, 10.0), (50.0, 1.0), (1.5, 5.0), (7.5, 10.0), (49.5, 1.0)];

/// The worst errors, in per cent.
#[derive(Debug, Default)]
struct Errors {
    /// Of the reading, for 1% or more.
    large: f64,
    /// Of nominal.
    small: f64,
    rms: f64,
    /// In points.
    thd: f64,
    compared: usize,
}

/// In per cent, of the tones whose orders are `wanted`.
fn joint_size(tones: &[Tone], wanted: &dyn Fn(f64) -> bool) -> f64 {
    tones.iter().filter(|tone| wanted(tone.0)).map(|tone| tone.1 * tone.1).sum::<f64>().sqrt()
}

impl Errors {
    fn add(&mut self, tones: &[Tone], measured: &PhaseSpectrum) {
        self.rms = self.rms.max(100.0 * (100.0 * measured.rms_v / VOLTS / joint_size(tones, &|_| true) - 1.0).abs());
        self.add_spectrum(tones, measured);
    }

    /// Without the RMS, which is corrected for no filter.
    fn add_spectrum(&mut self, tones: &[Tone], measured: &PhaseSpectrum) {
        let size = |of: &dyn Fn(f64) -> bool| joint_size(tones, of);
        let harmonics = (1..).map(f64::from).zip(&measured.harmonics_v);
        let between = (1..).map(|order| f64::from(order) - 0.5).zip(&measured.interharmonics_v);
        for (order, volts) in harmonics.chain(between) {
            let (expected, percent) = (size(&|at| at == order), 100.0 * volts / VOLTS);
            match expected >= 1.0 {
                true => self.large = self.large.max(100.0 * (percent / expected - 1.0).abs()),
                false => self.small = self.small.max((percent - expected).abs()),
            }
        }
        let thd = 100.0 * size(&|at| at.fract() == 0.0 && (2.0..=40.0).contains(&at)) / size(&|at| at == 1.0);
        self.thd = self.thd.max((measured.thd_percent.unwrap() - thd).abs());
        self.compared += 1;
    }

    /// From the second interval on. The first one's length is worked out from fewer cycles.
    fn add_run(&mut self, design: &Design, tones: &[Tone], inputs: impl IntoIterator<Item = Inputs>) {
        for interval in &measure(design, inputs).intervals[1..] {
            assert!(interval.locked);
            interval.phases.iter().for_each(|phase| self.add(tones, phase));
        }
    }

    fn add_supply(&mut self, design: &Design, hz: f64, tones: &[Tone]) {
        let supply = |time_s: f64, phase: usize| volts(tones, hz * time_s - phase as f64 / 3.0 + 0.1);
        self.add_run(design, tones, through_core(design, 1.1, supply));
    }

    #[track_caller]
    fn check(&self, what: &str) {
        println!("{what}: {self:.4?}");
        assert!(self.compared > 0 && self.large < 2.0 && self.small < 0.05 && self.rms < 0.05 && self.thd < 0.15);
    }
}

/// Eleven frequencies over ±15%, and two near nominal.
fn span(nominal_hz: f64) -> impl Iterator<Item = f64> {
    (-5..=5).map(|step| 1.0 + 0.03 * f64::from(step)).chain([1.001, 0.9993]).map(move |share| share * nominal_hz)
}

/// 1% of each odd or each even order, and 0.3% of the others.
fn comb(orders: usize, odd: usize) -> Vec<Tone> {
    let tone = |order: usize| (order as f64, if order % 2 == odd { 1.0 } else { 0.3 }, (order * order * 7) as f64);
    [FUNDAMENTAL].into_iter().chain((2..=orders).map(tone)).collect()
}

#[test]
fn every_order_is_right_at_every_frequency() {
    for nominal_hz in [50.0, 60.0] {
        let (design, mut errors) = (design_at(nominal_hz), Errors::default());
        assert_eq!(Limits::of(&design).orders, 50);
        for hz in span(nominal_hz) {
            (0..2).for_each(|odd| errors.add_supply(&design, hz, &comb(50, odd)));
        }
        errors.check(&format!("every order at {nominal_hz} Hz"));
    }
}

#[test]
#[ignore = "`make test-quality` runs it"]
fn a_fine_sweep_finds_nothing_worse() {
    for nominal_hz in [50.0, 60.0] {
        let (design, mut errors, mut frequency_hz) = (design_at(nominal_hz), Errors::default(), 0.0_f64);
        for hz in (-75..=75).map(|step| nominal_hz * (1.0 + 0.002 * f64::from(step))) {
            (0..2).for_each(|odd| errors.add_supply(&design, hz, &comb(50, odd)));
            let results = measure(&design, direct(&design, 10.0, |time_s| volts(&DISTORTED, hz * time_s)));
            frequency_hz = frequency_hz.max((results.frequencies[0].hz.unwrap() - hz).abs());
        }
        errors.check(&format!("151 frequencies about {nominal_hz} Hz"));
        println!("their 10 s frequency: {:.4} mHz", 1e3 * frequency_hz);
        assert!(frequency_hz < 2e-4);
    }
}

#[test]
fn the_standard_test_points_pass() {
    for nominal_hz in [50.0, 60.0] {
        let (design, mut errors) = (design_at(nominal_hz), Errors::default());
        for hz in span(nominal_hz) {
            errors.add_supply(&design, hz, &DISTORTED);
            for (order, percent) in SINGLE_TONES {
                errors.add_supply(&design, hz, &[FUNDAMENTAL, (order, percent, 30.0)]);
            }
        }
        errors.check(&format!("test points at {nominal_hz} Hz"));
    }
}

#[test]
fn the_magnitude_is_right_from_10_to_150_percent() {
    let (design, mut worst) = (design("sampling.full_scale_peaks = 1.55"), 0.0_f64);
    for (hz, percent) in [42.5, 50.05, 57.5].into_iter().flat_map(|hz| [10.0, 80.0, 150.0].map(|size| (hz, size))) {
        let supply = |time_s, _| volts(&[(1.0, percent, 0.0)], hz * time_s);
        for interval in &measure(&design, through_core(&design, 1.0, supply)).intervals[1..] {
            assert!(interval.locked && interval.span.flagged);
            for measured in [interval.phases[0].rms_v, interval.phases[0].harmonics_v[0]] {
                worst = worst.max((100.0 * measured / VOLTS - percent).abs());
            }
        }
    }
    println!("magnitude: {worst:.4}% of nominal");
    assert!(worst < 0.05);
}

#[test]
fn other_rates_give_the_orders_that_they_can() {
    for (rate_hz, orders) in [(2_000, 14), (6_400, 46), (16_000, 50), (24_000, 50)] {
        let (design, mut errors) = (design(&format!("sampling.rate_hz = {rate_hz}")), Errors::default());
        assert_eq!(Limits::of(&design).orders, orders);
        for hz in [42.5, 49.9, 52.0] {
            errors.add_supply(&design, hz, &comb(orders, 0)[..orders.min(40 * rate_hz / 6_400)]);
        }
        errors.check(&format!("{rate_hz} samples a second"));
        let results = measure(&design, direct(&design, 0.3, |time_s| volts(&[FUNDAMENTAL], 50.0 * time_s)));
        assert_eq!(results.intervals[0].phases[0].harmonics_v.len(), orders);
    }
}

#[test]
fn the_droop_of_each_filter_before_the_meter_is_corrected() {
    let (tones, hz) = (comb(50, 0), 50.3);

    let (sinc, mut errors) = (design("quality.converter_sinc_order = 3"), Errors::default());
    let loss = |order: f64| ((PI * order * hz / 1e4).sin() / (PI * order * hz / 1e4)).powi(3);
    let lowered: Vec<Tone> = tones.iter().map(|(order, size, angle)| (*order, size * loss(*order), *angle)).collect();
    errors.add_run(&sinc, &tones, through_core(&sinc, 1.3, |time_s, _| volts(&lowered, hz * time_s)));
    errors.check("a sinc³ converter");

    let (filtered, mut errors) = (design("sampling = { oversampling = 4, filter_hz = 2500 }"), Errors::default());
    let mut filter = <prefilter::Model as BlockModel>::new(&filtered);
    let codes = (0..52_000).map(|index| filtered.quantise(volts(&tones, hz * f64::from(index) / 4e4)));
    let kept = codes.map(|sample| filter.step(prefilter::Inputs { sample }).filtered).skip(3).step_by(4);
    errors.add_run(&filtered, &tones, kept.map(|sample_a| Inputs { sample_a, ..Inputs::default() }));
    errors.check("the prefilter");

    let (skewed, mut errors) = (design("grid.phases = 3\nphases.late_s = [0, 1e-5, 4e-5]"), Errors::default());
    let supply =
        |time_s: f64, phase: usize| volts(&tones, hz * (time_s + [0.0, 1e-5, 4e-5][phase]) - phase as f64 / 3.0);
    errors.add_run(&skewed, &tones, through_core(&skewed, 1.3, supply));
    errors.check("the timing correction");
}

#[test]
fn the_front_ends_rc_filter_is_corrected_alone_and_with_a_sinc_filter() {
    // The lowest corner, and the two that the bring-up guide gives.
    for (corner_hz, sinc_order, nominal_hz, orders) in [
        (1_000.0, 0, 50.0, 50),
        (1_000.0, 3, 60.0, 37),
        (3_650.0, 0, 50.0, 50),
        (3_650.0, 3, 60.0, 50),
        (16_800.0, 3, 50.0, 50),
    ] {
        let filters = format!("quality.front_end_corner_hz = {corner_hz}\nquality.converter_sinc_order = {sinc_order}");
        let (design, mut errors) = (design(&format!("{filters}\ngrid.nominal_hz = {nominal_hz}")), Errors::default());
        assert_eq!(Limits::of(&design).orders, orders);
        let tones = [comb(orders, 0), vec![(orders as f64 - 0.5, 1.0, 0.0)]].concat();
        for hz in [0.99 * nominal_hz, 1.006 * nominal_hz] {
            let rc = |hz: f64| (1.0 + (hz / corner_hz).powi(2)).powf(-0.5);
            let sinc = |hz: f64| ((PI * hz / 1e4).sin() / (PI * hz / 1e4)).powi(sinc_order);
            // The gain is calibrated on the fundamental.
            let lower = |&(order, size, angle): &Tone| {
                (order, size * rc(order * hz) / rc(nominal_hz) * sinc(order * hz), angle)
            };
            let lowered: Vec<Tone> = tones.iter().map(lower).collect();
            let results = measure(&design, direct(&design, 0.9, |time_s| volts(&lowered, hz * time_s)));
            results.intervals[1..].iter().for_each(|interval| errors.add_spectrum(&tones, &interval.phases[0]));
        }
        errors.check(&format!("a corner at {corner_hz} Hz and a sinc of order {sinc_order}"));
    }
}

#[test]
fn intervals_are_gapless_and_ten_cycles_long_from_the_start() {
    for (nominal_hz, hz, cycles) in [(50.0, 42.5, 10.0), (50.0, 50.0, 10.0), (60.0, 68.9, 12.0)] {
        let design = design_at(nominal_hz);
        let results =
            measure(&design, through_core(&design, 2.0, |time_s, _| volts(&DISTORTED, hz * time_s + 0.3) + 6.0));
        assert_eq!(results.intervals.len(), (2.0 * hz / cycles) as usize);
        let (mut end_s, mut errors) = (3e-4, Errors::default());
        for interval in &results.intervals {
            assert_near(interval.span.start_s, end_s, 1e-8);
            assert_near(interval.span.duration_s * hz / cycles, 1.0, 5e-5);
            end_s += interval.span.duration_s;
            errors.add(&DISTORTED, &interval.phases[0]);
        }
        errors.check(&format!("from the first interval at {hz} Hz"));
    }
}

#[test]
fn a_supply_out_of_range_or_absent_is_not_locked() {
    let design = design("");
    for (hz, percent) in [(41.0, 100.0), (60.0, 100.0), (100.0, 100.0), (130.0, 100.0), (50.0, 0.0)] {
        let results = measure(&design, direct(&design, 10.0, |time_s| volts(&[(1.0, percent, 0.0)], hz * time_s)));
        assert!(results.intervals.len() > 40 && results.intervals.iter().all(|interval| !interval.locked), "{hz}");
        let expected = (percent > 0.0 && hz < 62.5).then_some(hz);
        assert_eq!(results.frequencies[0].hz.map(f64::round), expected);
        assert!(percent > 0.0 || results.intervals[3].phases[0].thd_percent.is_none());
    }
}

#[test]
fn the_ten_second_frequency_is_within_a_fifth_of_a_millihertz() {
    let mut worst = 0.0_f64;
    let supplies =
        [&DISTORTED[..], &[FUNDAMENTAL, (1.5, 5.0, 0.0)], &[FUNDAMENTAL, (7.5, 10.0, 0.0)], &[(1.0, 10.0, 0.0)]];
    for (nominal_hz, frequencies) in [(50.0, [42.5, 50.05, 57.5]), (60.0, [51.0, 59.95, 69.0])] {
        let design = design_at(nominal_hz);
        for (hz, tones) in frequencies.into_iter().flat_map(|hz| supplies.map(|tones| (hz, tones))) {
            let results = measure(&design, through_core(&design, 20.0, |time_s, _| volts(tones, hz * time_s) + 5.0));
            assert_eq!(results.frequencies.iter().map(|result| result.span.start_s).collect::<Vec<_>>(), [0.0, 10.0]);
            results.frequencies.iter().for_each(|result| worst = worst.max((result.hz.unwrap() - hz).abs()));
        }
    }
    println!("10 s frequency: {:.4} mHz", 1e3 * worst);
    assert!(worst < 2e-4);
}

#[test]
fn unbalance_is_right_in_either_rotation_and_with_a_phase_lost() {
    let (design, mut worst) = (design("grid.phases = 3\nsampling.full_scale_peaks = 1.6"), 0.0_f64);
    let turning = [0.0, -120.0, 120.0];
    for (sizes, angles, u2, u0) in [
        ([100.0; 3], turning, 0.0, 0.0),
        ([73.0, 80.0, 87.0], turning, 5.052, 5.052),
        ([152.0, 140.0, 128.0], turning, 4.949, 4.949),
        ([100.0, 90.0, 100.0], [0.0, -122.0, 118.0], 2.466, 4.523),
        ([100.0, 100.0, 90.0], [0.0, 118.0, -122.0], 2.466, 4.523),
        ([0.0, 100.0, 100.0], turning, 50.0, 50.0),
    ] {
        for hz in [42.5, 50.05, 57.5] {
            let supply = |time_s: f64, phase: usize| volts(&[(1.0, sizes[phase], angles[phase])], hz * time_s);
            for interval in &measure(&design, through_core(&design, 0.8, supply)).intervals[1..] {
                worst = worst.max((interval.unbalance_percent.unwrap() - u2).abs());
                worst = worst.max((interval.zero_unbalance_percent.unwrap() - u0).abs());
            }
        }
    }
    println!("unbalance: {worst:.4} points");
    assert!(worst < 0.02);
}

#[test]
fn a_signalling_voltage_is_the_root_sum_square_of_its_four_nearest_bins() {
    for (signalling_hz, hz) in [(175.0, 50.0), (316.7, 49.7), (1_060.0, 43.0), (2_975.0, 50.0)] {
        let design = design(&format!("quality.signalling_hz = {signalling_hz}"));
        let supply =
            |time_s: f64| volts(&[FUNDAMENTAL], hz * time_s) + volts(&[(1.0, 3.0, 0.0)], signalling_hz * time_s);
        let bin: f64 = 10.0 * signalling_hz / hz;
        let share = |from: f64| (PI * (bin.fract() + from) + 1e-9).sin() / (PI * (bin.fract() + from) + 1e-9);
        let expected = 0.03 * VOLTS * [-2.0, -1.0, 0.0, 1.0].map(|from| share(from).powi(2)).iter().sum::<f64>().sqrt();
        for interval in &measure(&design, direct(&design, 1.0, supply)).intervals[1..] {
            assert_eq!(interval.signalling_hz, Some(signalling_hz));
            assert_near(interval.phases[0].signalling_v.unwrap(), expected, 0.015 * expected);
        }
    }
}

#[test]
fn a_full_scale_square_wave_does_not_overflow() {
    let design = design("");
    let square = |time_s: f64| 1e4 * (TAU * 50.0 * time_s + 0.01).sin().signum();
    let results = measure(&design, direct(&design, 1.0, square));
    let (phase, full_scale) = (&results.intervals[3].phases[0], 32_768.0 * design.volts_per_count());
    assert_near(phase.rms_v / full_scale, 1.0, 1e-3);
    assert_near(phase.harmonics_v[0] / full_scale, 0.9003, 0.005);
    assert_near(phase.thd_percent.unwrap(), 47.0, 1.0);
}
