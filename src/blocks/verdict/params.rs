use super::tuning::{PER_CENT, WHOLE};
use crate::blocks::scale::Scale;
use crate::blocks::{period, true_rms};
use crate::error::check_range;
use crate::fabric::datapath::{Counts, Factor, Hertz, Samples, Squared, counts, factor, hertz, samples};
use crate::{Design, Error, Settings};

/// The most that the fit can show, as a multiple of the voltage before the step.
pub(super) const FIT_RANGE: f64 = 8.0;
/// A larger tone of 110 Hz takes the half-cycle RMS itself out of its band.
pub const MOST_IMMUNITY_PERCENT: f64 = 10.0;

/// The checked `[verdict]` settings.
#[derive(Debug, Clone, Copy)]
pub struct Levels {
    /// As RMS counts.
    pub sag: u16,
    pub swell: u16,
    pub hysteresis: u16,
    /// In [`PER_CENT`].
    pub immunity: u16,
    pub bypass_band: u16,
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
            immunity: (verdict.immunity_percent * PER_CENT).round() as u16,
            bypass_band: (verdict.bypass_frequency_percent * PER_CENT).round() as u16,
        })
    }

    /// The shortest and the longest period that allow `bypass`, in samples.
    pub(super) fn bypass_periods(&self, scale: &Scale) -> [f64; 2] {
        [1.0, -1.0].map(|side| scale.period() / (1.0 + side * f64::from(self.bypass_band) / WHOLE))
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Params {
    pub tracker: period::Params,
    pub squares: true_rms::Params,
    /// The least RMS before a step that the fit can work from.
    pub least_before: Counts,
    pub nominal_hertz: Hertz,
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
    pub half_cycle: i32,
    /// Rounds after a verdict that the RMS never bore out, until the tracker has followed its echo.
    pub rest: i32,
    /// Rounds for which the fast test asks for more evidence once a fault has left the reference.
    pub wary: i32,
    /// Rounds without a step after which the reference, and the RMS that goes with it, are clear of one.
    pub steady: i32,
    /// Rounds for which the reference must fit once a fault has left it. The supply may have come back at another frequency.
    pub trial: i32,
    /// The range in which the period that is held as a fault ends is taken for the returning supply's.
    pub trusted_periods: [Samples; 2],
    /// A voltage this far on the wrong side of zero shows a large jump in phase.
    pub most_opposed: Counts,
    /// The ADC may clip below a level, so the RMS is made up to the wave's true size.
    pub estimates_clipped: bool,
}

impl Params {
    pub fn new(design: &Design, tracker: period::Params, squares: true_rms::Params, estimates_clipped: bool) -> Self {
        let scale = &design.scale;
        let fit_length = (scale.longest_period() / 2.0).ceil();
        let fit_weight = 1.0 / (2.0 * FIT_RANGE * fit_length);
        Self {
            tracker,
            squares,
            least_before: counts(scale.rms() / FIT_RANGE),
            nominal_hertz: hertz(scale.nominal_hz),
            hold: scale.samples(0.7) as i32,
            fit_length: fit_length as i32,
            fit_weight: factor(fit_weight),
            fit_prior: Squared(((0.02 * scale.peak).powi(2) / 4.0 * fit_weight).ceil() as i32 + 1),
            start_up: scale.rounds(2.1),
            longest_start_up: scale.rounds(12.0),
            half_cycle: scale.rounds(0.5),
            rest: scale.rounds(1.3),
            wary: scale.rounds(2.5),
            steady: scale.rounds(1.25),
            trial: scale.rounds(0.07),
            trusted_periods: [0.97, 1.03].map(|share| samples(share * scale.period())),
            most_opposed: counts(-0.55 * scale.peak),
            estimates_clipped,
        }
    }
}
