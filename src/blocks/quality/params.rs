//! The meter's constants, and the checks of its settings.

use std::f64::consts::{PI, SQRT_2};
use std::ops::RangeInclusive;

use super::kernel::{self, Kernel, TERMS, sinc};
use super::lamp::{self, Filters, Section};
use super::program::{ARMING_CYCLES, Layout};
use super::results::{ORDERS_SHIFT, SIGNALLING_SHIFT};
use super::{Limits, ORDERS};
use crate::blocks::scale::TRACKED_RANGE;
use crate::blocks::three_phase::Corrections;
use crate::error::check_range;
use crate::{Design, Error};

/// The intervals follow the mains over this range, as fractions of the nominal frequency.
pub const LOCKED_RANGE: (f64, f64) = (0.84, 1.16);
/// Above this fraction of the sample rate, the resampler leaves too much of a tone's image.
const HIGHEST_FREQUENCY: f64 = 0.42;
/// An order that the filters before the meter lower to less than this is not given.
const LEAST_GAIN: f64 = 0.25;
/// A lower corner would change the fundamental as the frequency moves, which nothing corrects.
const CORNERS_HZ: RangeInclusive<f64> = 1e3..=1e6;
const SIGNALLING_RANGE_HZ: (f64, f64) = (100.0, 3_000.0);
/// About so often, the samples are summed into a block for the flickermeter and the zero crossings.
const BLOCKS_HZ: f64 = 2_000.0;
/// Pinst is classified at most so often, so that ten minutes' count fits a word.
const CLASSIFY_HZ: f64 = 54.0;

/// An input's gain and its known offset in counts, both in 2⁻¹⁴.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Calibration {
    pub gain: i16,
    pub offset: i64,
}

#[derive(Debug, Clone)]
pub struct Params {
    pub phases: u16,
    pub rate_hz: f64,
    pub nominal_hz: f64,
    /// In an interval.
    pub cycles: u16,
    pub limits: Limits,
    pub signalling_hz: Option<f64>,
    /// The part of every `status` that never changes.
    pub status: i64,
    pub layout: Layout,

    /// Each phase's, unless it changes nothing.
    pub calibrations: [Option<Calibration>; 3],
    pub removes_offset: bool,
    /// How much sooner than the latest each phase is sampled, in 2⁻¹⁶ samples.
    pub early: [i64; 3],

    pub block_samples: u16,
    /// From a block's sum of squares to about half their mean, in 2⁻¹⁶.
    pub block_scale: i16,
    pub blocks_per_class: u16,
    /// The flickermeter starts after so many blocks, and the zero crossings when so many of those are left.
    pub settling_blocks: u16,
    pub crossings_from: u16,
    pub second: i64,
    pub ten_seconds: i64,

    /// From the reference's weighted sum to its filters' input.
    pub reference_scale: i16,
    pub low_pass: Section,
    pub band_pass: Section,
    /// The band-pass filter's output must fall so far below zero before it can cross.
    pub crossing_depth: i64,
    /// These six are in 2⁻¹⁶ samples.
    pub arming_time: i64,
    pub shortest_period: i64,
    pub longest_period: i64,
    pub shortest_interval: i64,
    pub nominal_interval: i64,
    pub longest_interval: i64,

    pub kernel: Kernel,
    /// The frequency at which the correction's variable is ½, in cycles a sample.
    pub highest: f64,
    pub correction: [i32; TERMS],

    pub flicker: Filters,
    pub level_smoothing: i16,
    /// In counts.
    pub rvc_threshold: i64,
    pub rvc_hysteresis: i64,
}

impl Params {
    /// With the shortest ring that holds an interval. The settings need not have passed [`check_settings`].
    pub fn new(design: &Design) -> Self {
        let (settings, scale) = (&design.settings().quality, &design.scale);
        let (rate_hz, nominal_hz, phases) = (scale.rate_hz, scale.nominal_hz, design.phases());
        let cycles = if nominal_hz == 60.0 { 12 } else { 10 };
        let limits = limits(design);
        let signalling_hz = settings.signalling_hz.map(|hz| (hz * 10.0).round() / 10.0);
        let samples = |cycles: f64, frequency: f64| (65_536.0 * cycles * scale.period() / frequency).round() as i64;
        let interval = |frequency: f64| samples(cycles.into(), frequency);

        let highest_hz = top_hz(design, limits.orders).max(signalling_hz.map_or(0.0, |hz| hz + 12.0));
        let highest = 1.002 * highest_hz / rate_hz;
        let kernel = Kernel::new(highest);
        let gain = |at: f64| kernel.gain(at) * gain_before(design, at);
        let latest = design.corrections.iter().map(|input| input.late).fold(0.0, f64::max);
        let calibration = |input: Corrections| {
            let [gain, offset] = [input.gain, input.offset].map(|value| (16_384.0 * value).round());
            ([gain, offset] != [16_384.0, 0.0]).then_some(Calibration { gain: gain as i16, offset: offset as i64 })
        };

        let block_samples = (rate_hz / BLOCKS_HZ).round().max(1.0);
        let blocks_hz = rate_hz / block_samples;
        let blocks_per_class = (blocks_hz / CLASSIFY_HZ).ceil();
        let counts = |percent: f64| (scale.rms() * percent / 100.0).round() as i64;
        let reference_scale = (4_096.0 / block_samples.powi(2)).floor();
        Self {
            phases: phases as u16,
            rate_hz,
            nominal_hz,
            cycles,
            limits,
            signalling_hz,
            status: (limits.orders as i64) << ORDERS_SHIFT
                | signalling_hz.map_or(0, |hz| (10.0 * hz).round() as i64) << SIGNALLING_SHIFT,
            layout: Layout::new(phases, (interval(LOCKED_RANGE.0) >> 16) as usize + 1),
            calibrations: design.corrections.map(calibration),
            removes_offset: design.settings().sampling.remove_offset,
            early: design.corrections.map(|input| (65_536.0 * (latest - input.late)).round() as i64),
            block_samples: block_samples as u16,
            block_scale: (32_767.0 / block_samples) as i16,
            blocks_per_class: blocks_per_class as u16,
            settling_blocks: (0.5 * blocks_hz) as u16,
            crossings_from: ((0.5 - 2.5 / nominal_hz) * blocks_hz) as u16,
            second: rate_hz as i64,
            ten_seconds: (10.0 * rate_hz) as i64,
            reference_scale: reference_scale as i16,
            low_pass: Section::new(1.5 * nominal_hz / blocks_hz, 0.7),
            band_pass: Section::new(nominal_hz / blocks_hz, 0.5),
            crossing_depth: (0.02 * reference_scale * block_samples.powi(2) * scale.peak) as i64,
            arming_time: samples(ARMING_CYCLES, 1.0) & !0xffff,
            shortest_period: samples(1.0, TRACKED_RANGE.1),
            longest_period: samples(1.0, TRACKED_RANGE.0),
            shortest_interval: interval(LOCKED_RANGE.1),
            nominal_interval: interval(1.0),
            longest_interval: interval(LOCKED_RANGE.0),
            highest,
            correction: kernel::fit(|share| 1.0 / (SQRT_2 * gain(share * highest))),
            kernel,
            flicker: Filters::new(limits.lamp_volts, nominal_hz, blocks_hz),
            level_smoothing: lamp::smoothing(27.3, blocks_hz / blocks_per_class),
            rvc_threshold: counts(settings.rvc_threshold_percent),
            rvc_hysteresis: counts(settings.rvc_hysteresis_percent.unwrap_or(settings.rvc_threshold_percent / 2.0)),
        }
    }
}

pub fn limits(design: &Design) -> Limits {
    let settings = design.settings();
    let usual_lamp = if (90.0..=170.0).contains(&settings.grid.nominal_volts) { 120 } else { 230 };
    Limits {
        orders: (1..=ORDERS).take_while(|order| is_measurable(design, top_hz(design, *order))).count(),
        lamp_volts: settings.quality.lamp_volts.unwrap_or(usual_lamp),
    }
}

/// The highest that the last bin of an `order` can be.
fn top_hz(design: &Design, order: usize) -> f64 {
    (order as f64 + 0.1) * LOCKED_RANGE.1 * design.scale.nominal_hz
}

fn is_measurable(design: &Design, hz: f64) -> bool {
    let frequency = hz / design.sample_rate_hz();
    frequency <= HIGHEST_FREQUENCY && gain_before(design, frequency) >= LEAST_GAIN
}

/// Of the front end, the converter and the prefilter, at a `frequency` in cycles a sample.
fn gain_before(design: &Design, frequency: f64) -> f64 {
    let settings = design.settings();
    let conversions = frequency / f64::from(settings.sampling.oversampling);
    let converter = sinc(conversions).powi(settings.quality.converter_sinc_order.unwrap_or(0) as i32);
    let warped = (PI * conversions).tan() / (PI * settings.sampling.filter_hz / design.conversion_rate_hz()).tan();
    let prefilter = if settings.sampling.oversampling > 1 { (1.0 + warped.powi(4)).powf(-0.5) } else { 1.0 };
    // `sampling.gain` is calibrated on the fundamental, so it has made up for the front end's loss there.
    let front_end = settings.quality.front_end_corner_hz.map_or(1.0, |corner_hz| {
        corner_hz.hypot(design.scale.nominal_hz) / corner_hz.hypot(frequency * design.sample_rate_hz())
    });
    converter * prefilter * front_end
}

pub fn check_settings(design: &Design) -> Result<(), Error> {
    let settings = &design.settings().quality;
    if let Some(volts) = settings.lamp_volts.filter(|volts| ![120, 230].contains(volts)) {
        return Err(Error::setting("quality.lamp_volts", format!("no lamp has {volts} V; use 120 or 230")));
    }
    let threshold = settings.rvc_threshold_percent;
    check_range("quality.rvc_threshold_percent", threshold, 1.0..=6.0)?;
    check_range(
        "quality.rvc_hysteresis_percent",
        settings.rvc_hysteresis_percent.unwrap_or(0.0),
        0.0..=0.75 * threshold,
    )?;
    check_range("quality.converter_sinc_order", settings.converter_sinc_order.unwrap_or(0), 0..=5)?;
    if let Some(hz) = settings.front_end_corner_hz {
        check_range("quality.front_end_corner_hz", hz, CORNERS_HZ)?;
    }
    let Some(hz) = settings.signalling_hz else { return Ok(()) };
    let (lowest, highest) = SIGNALLING_RANGE_HZ;
    let measurable = (lowest as u32..=highest as u32).take_while(|hz| is_measurable(design, f64::from(*hz) + 12.0));
    check_range("quality.signalling_hz", hz, lowest..=measurable.last().map_or(lowest, f64::from))
}
