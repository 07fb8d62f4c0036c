use fixed::FixedI32;
use fixed::types::extra::LeEqU32;

use super::evidence;
use crate::blocks::scale::Scale;
use crate::blocks::{period, true_rms};
use crate::error::check_range;
use crate::fabric::datapath::{Counts, Factor, Gain, Hertz, Samples, Squared, counts, factor, gain, hertz, samples};
use crate::{Design, Error, Settings};

/// The most that the fit can show, as a multiple of the voltage before the step.
pub(super) const FIT_RANGE: f64 = 8.0;
/// A larger tone of 110 Hz takes the half-cycle RMS itself out of its band.
pub const MOST_IMMUNITY_PERCENT: f64 = 10.0;

/// The checked `[verdict]` settings, as RMS counts.
#[derive(Debug, Clone, Copy)]
pub struct Levels {
    pub(super) sag: u16,
    swell: u16,
    hysteresis: u16,
    pub(super) immunity_percent: f64,
    /// As a fraction of nominal.
    pub bypass_frequency: f64,
}

impl Levels {
    pub fn new(settings: &Settings, scale: &Scale) -> Result<Self, Error> {
        let verdict = &settings.verdict;
        check_range("verdict.sag_percent", verdict.sag_percent, 20.0..=98.0)?;
        check_range("verdict.swell_percent", verdict.swell_percent, 102.0..=400.0)?;
        // Nominal voltage must end either verdict.
        let room = (100.0 - verdict.sag_percent).min(verdict.swell_percent - 100.0);
        check_range("verdict.hysteresis_percent", verdict.hysteresis_percent, 0.0..=room - 0.5)?;
        check_range("verdict.immunity_percent", verdict.immunity_percent, 0.0..=MOST_IMMUNITY_PERCENT)?;
        check_range("verdict.bypass_frequency_percent", verdict.bypass_frequency_percent, 0.5..=20.0)?;
        Ok(Self {
            sag: scale.rms_level("verdict.sag_percent", verdict.sag_percent)?,
            swell: scale.rms_level("verdict.swell_percent", verdict.swell_percent)?,
            hysteresis: scale.rms_level("verdict.hysteresis_percent", verdict.hysteresis_percent)?,
            immunity_percent: verdict.immunity_percent,
            bypass_frequency: verdict.bypass_frequency_percent / 100.0,
        })
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Params {
    pub tracker: period::Params,
    pub squares: true_rms::Params,
    pub sag: Counts,
    pub swell: Counts,
    pub hysteresis: Counts,
    /// The least RMS before a step that the fit can work from, and each level over it.
    pub least_before: Counts,
    pub sag_over_least: Gain,
    pub swell_over_least: Gain,
    pub evidence: evidence::Params,
    /// The immunity covers a frequency step of 0.5 Hz even while the tracker's delay is held.
    pub holds_at_any_step: bool,
    /// Samples that a verdict outlasts its evidence: enough for the half-cycle RMS to take over from the first.
    pub hold: i32,
    /// Samples that a fit lasts, which is likewise.
    pub fit_length: i32,
    pub fit_weight: Factor,
    /// Both sums start at this, which leans on the old peak until the reference is clear of its zero crossing.
    pub fit_prior: Squared,
    /// Rounds from reset to the first judgement: a cycle for the front end to settle, and one to fill the window.
    pub start_up: i32,
    /// The same at most, when the input's offset is large and has yet to be measured.
    pub longest_start_up: i32,
    /// The frequencies that allow `bypass`. The core gives hertz, and the block alone a period.
    pub bypass_hertz: Band<Hertz>,
    pub bypass_periods: Band<Samples>,
    pub half_cycle: i32,
    /// Rounds after a verdict that the RMS never bore out, until the tracker has followed its echo.
    pub rest: i32,
    /// Rounds for which the fast test asks for more evidence once a fault has left the reference.
    pub wary: i32,
    /// Rounds without a step after which the reference, and the RMS that goes with it, are clear of one.
    pub steady: i32,
}

impl Params {
    pub fn new(design: &Design, tracker: period::Params, squares: true_rms::Params) -> Self {
        let (scale, levels) = (&design.scale, design.verdict);
        let least_before = scale.rms() / FIT_RANGE;
        let [slowest, fastest] = [1.0 - levels.bypass_frequency, 1.0 + levels.bypass_frequency];
        let fit_length = (scale.longest_period() / 2.0).ceil();
        let fit_weight = 1.0 / (2.0 * FIT_RANGE * fit_length);
        Self {
            tracker,
            squares,
            sag: Counts::from(levels.sag),
            swell: Counts::from(levels.swell),
            hysteresis: Counts::from(levels.hysteresis),
            least_before: counts(least_before),
            sag_over_least: gain(f64::from(levels.sag) / least_before),
            swell_over_least: gain(f64::from(levels.swell) / least_before),
            evidence: evidence::Params::new(scale, levels.immunity_percent),
            holds_at_any_step: levels.immunity_percent >= 2.0,
            hold: scale.samples(0.7) as i32,
            fit_length: fit_length as i32,
            fit_weight: factor(fit_weight),
            fit_prior: Squared(((0.02 * scale.peak).powi(2) / 4.0 * fit_weight).ceil() as i32 + 1),
            start_up: scale.rounds(2.1),
            longest_start_up: scale.rounds(12.0),
            bypass_hertz: Band::new(hertz(slowest * scale.nominal_hz), hertz(fastest * scale.nominal_hz)),
            bypass_periods: Band::new(samples(scale.period() / fastest), samples(scale.period() / slowest)),
            half_cycle: scale.rounds(0.5),
            rest: scale.rounds(1.3),
            wary: scale.rounds(2.5),
            steady: scale.rounds(1.25),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Band<F> {
    pub middle: F,
    /// How far from the middle a reading may go. To get inside, it must come nearer by the hysteresis.
    pub reach: F,
    pub hysteresis: F,
}

impl<Fraction: LeEqU32> Band<FixedI32<Fraction>> {
    fn new(lowest: FixedI32<Fraction>, highest: FixedI32<Fraction>) -> Self {
        let reach = (highest - lowest) / 2;
        Self { middle: lowest + reach, reach, hysteresis: reach / 25 }
    }
}
