use std::f64::consts::PI;

use super::polynomial::Polynomial;
use super::quality;
use crate::blocks::scale::{FULL_SCALE, SIGNAL_FLOOR, Scale, TRACKED_RANGE};
use crate::error::check_range;
use crate::fabric::datapath::{
    Conversion, Counts, Factor, Gain, Hertz, Line, Ratio, SLOTS, Samples, TIMES, Turns, counts, factor, gain, samples,
};
use crate::{Design, Error, Settings};

pub(super) const HIGHEST_ORDER: usize = 3;
/// The phasor is carried this many times too small, so that correcting for the window cannot overflow it.
pub(super) const PHASOR_HEADROOM: f64 = 8.0;
const UNITY: f64 = Ratio::ONE.to_bits() as f64;
/// How far from the centre bin the fundamental may lie, in bins. At H bins the centre bin no longer sees it.
const WIDEST_DETUNING: f64 = 1.25;

/// The checked `[dft]` settings.
#[derive(Debug, Clone, Copy)]
pub struct Window {
    samples: usize,
    order: usize,
    bin: usize,
}

impl Window {
    pub fn new(settings: &Settings, scale: &Scale) -> Result<Self, Error> {
        let dft = &settings.dft;
        check_range("dft.order", dft.order, 2..=HIGHEST_ORDER as u32)?;
        check_range("dft.cycles", dft.cycles, 0.5..=10.0)?;
        let bin = dft.bin.unwrap_or(if dft.cycles < 1.8 { 1 } else { dft.cycles.round() as u32 });
        let nearby = (dft.cycles - 1.1).ceil().max(1.0) as u32..=(dft.cycles + 1.1).floor() as u32;
        check_range("dft.bin", bin, nearby)?;
        // An even length puts a sample at the window's centre.
        Ok(Self { samples: 2 * scale.samples(dft.cycles / 2.0) as usize, order: dft.order as usize, bin: bin as usize })
    }

    pub fn samples(&self) -> usize {
        self.samples
    }

    pub fn cycles(&self, scale: &Scale) -> f64 {
        self.samples as f64 / scale.period()
    }

    /// Rounds from the last sign of a step until it has left the window. A step shows again a period later, as the
    /// tracker's reference, so most of a cycle has passed by its last sign.
    pub fn clear_after(&self, scale: &Scale) -> i32 {
        let cycles = self.cycles(scale);
        scale.rounds((cycles - 0.7).max(cycles.min(1.25))) + 1
    }

    #[cfg(feature = "program")]
    pub fn bin(&self) -> usize {
        self.bin
    }

    /// Whether one of the plain bins is the one at zero frequency.
    fn sees_offset(&self) -> bool {
        self.bin <= self.order
    }

    /// The window's spectrum about its centre, `bins` from the middle of its main lobe.
    fn spectrum(&self, bins: f64) -> f64 {
        let length = self.samples as f64;
        // The sum over the N − 1 samples inside the window, whose ends have no weight.
        let plain = |bins: f64| match (PI * bins / length).sin() {
            0.0 => length - 1.0,
            divisor => (PI * bins * (length - 1.0) / length).sin() / divisor,
        };
        self.taps().map(|(shift, tap)| tap.abs() * plain(bins + f64::from(shift))).sum()
    }

    /// sin^(2H−2) as weights of the plain bins at each shift.
    fn taps(&self) -> impl Iterator<Item = (i32, f64)> {
        let taps: &[f64] = if self.order == 2 { &[-0.25, 0.5, -0.25] } else { &[0.0625, -0.25, 0.375, -0.25, 0.0625] };
        (1 - self.order as i32..).zip(taps.iter().copied())
    }

    /// A combination of the windowed bins at k − 1, k and k + 1, as weights of the sliding sums.
    fn weights(&self, of_windowed: [f64; 3]) -> Weights<f64> {
        let plain = |shift: i32| -> f64 {
            let tap = |at: i32| self.taps().find(|(other, _)| *other == at).map_or(0.0, |(_, tap)| tap);
            (-1..).zip(of_windowed).map(|(bin, weight)| weight * tap(shift - bin)).sum()
        };
        Weights {
            centre: plain(0),
            cosine: std::array::from_fn(|j| plain(j as i32 + 1) + plain(-1 - j as i32)),
            sine: std::array::from_fn(|j| plain(j as i32 + 1) - plain(-1 - j as i32)),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Weights<T> {
    pub centre: T,
    pub cosine: [T; HIGHEST_ORDER],
    pub sine: [T; HIGHEST_ORDER],
}

impl Weights<f64> {
    fn size(&self) -> f64 {
        self.cosine.iter().chain(&self.sine).fold(self.centre.abs(), |sum, weight| sum + weight.abs())
    }

    fn to_words(self, scale: f64) -> Weights<Factor> {
        let word = |weight: f64| factor(weight * scale);
        Weights { centre: word(self.centre), cosine: self.cosine.map(word), sine: self.sine.map(word) }
    }
}

/// Ratios are of the frequency to the nominal one.
#[derive(Debug, Clone, Copy)]
pub struct Params {
    pub wave: Line<Counts>,
    pub order: usize,
    pub length: Samples,
    /// The position in the window counts by `position_step` up to `position_end`.
    pub position_step: Factor,
    pub position_end: Factor,
    pub to_share: Factor,
    /// From that share of the window to the angle of bin k.
    pub bin_angle: Conversion<Factor, Turns>,
    /// Scales the terms so that a full-scale window nearly fills a word.
    pub term_scale: Factor,
    /// The sums start at what rounding each term down will take from them.
    pub rounding_loss: Counts,
    /// Which of the sums an offset shows in, and by how much.
    pub offset_sum: Option<(usize, Gain)>,
    pub numerator: Weights<Factor>,
    pub denominator: Weights<Factor>,
    pub centre_bin: Weights<Factor>,
    pub lowest_ratio: Ratio,
    pub highest_ratio: Ratio,
    pub to_unit_range: Conversion<Ratio, Factor>,
    /// From the centre bin's real and imaginary parts to the fundamental's, allowing for its image.
    pub corrections: [Polynomial; 2],
    pub to_hertz: Conversion<Ratio, Hertz, TIMES>,
    pub to_advance: Conversion<Ratio, Turns, TIMES>,
    /// From a ratio to the phase that passes between the window's centre and the slot that publishes the result.
    pub to_present: Conversion<Ratio, Turns>,
    pub floor: Counts,
    pub quality: quality::Params,
}

impl Params {
    pub fn new(design: &Design, wave: Line<Counts>) -> Self {
        let (scale, window) = (&design.scale, design.dft);
        let (length, k, h) = (window.samples as f64, window.bin as f64, window.order as f64);
        let cycles = length / scale.period();
        let position_step = (1 << 30) / window.samples.next_power_of_two();
        // The input with its offset is within 1.25 of full scale, and no sum gathers more than 0.65 of it.
        let term_scale = 0.95 * 2_f64.powi(31) / (0.65 * length * f64::from(counts(1.25 * FULL_SCALE).to_bits()));

        // The quotient is a quarter of the squared ratio, so that twice the nominal frequency still fits the divider.
        let numerator =
            [(k - h).powi(2), 2.0 * (h * h - h - k * k), (k + h).powi(2)].map(|c| c / (4.0 * cycles * cycles));
        let (numerator, denominator) = (window.weights(numerator), window.weights([1.0, -2.0, 1.0]));
        let common_scale = 0.5 / numerator.size().max(denominator.size());

        let lowest = (TRACKED_RANGE.0 - 0.001).max((k - WIDEST_DETUNING) / cycles);
        let highest = (TRACKED_RANGE.1 + 0.001).min((k + WIDEST_DETUNING) / cycles);
        let correction = |image: f64| {
            Polynomial::fit(|t| {
                let bins = cycles * (lowest + (t + 1.0) / 2.0 * (highest - lowest));
                2.0 / ((window.spectrum(k - bins) + image * window.spectrum(k + bins)) * term_scale * PHASOR_HEADROOM)
            })
        };
        let turns_per_ratio = 1.0 / scale.period();
        Self {
            wave,
            order: window.order,
            length: samples(length),
            position_step: Factor::from_bits(position_step as i32),
            position_end: Factor::from_bits((position_step * window.samples) as i32),
            to_share: factor(f64::from(1 << 30) / (position_step as f64 * length)),
            bin_angle: Conversion::new(k),
            term_scale: factor(term_scale),
            rounding_loss: Counts::from_bits(window.samples as i32 / 2),
            offset_sum: window
                .sees_offset()
                .then(|| (window.bin - 1, gain(factor(term_scale).to_num::<f64>() * length / 2.0))),
            numerator: numerator.to_words(common_scale),
            denominator: denominator.to_words(common_scale),
            // Referred to the window's centre, odd bins change sign.
            centre_bin: window.weights([0.0, 1.0, 0.0]).to_words((-1_f64).powi(window.bin as i32)),
            lowest_ratio: Ratio::from_bits((lowest * UNITY) as i32),
            highest_ratio: Ratio::from_bits((highest * UNITY) as i32),
            to_unit_range: Conversion::new(2.0 / (highest - lowest)),
            corrections: [correction(1.0), correction(-1.0)],
            to_hertz: Conversion::new(scale.nominal_hz),
            to_advance: Conversion::new(turns_per_ratio),
            to_present: Conversion::new(turns_per_ratio * (length / 2.0 + (SLOTS - 1) as f64)),
            floor: counts(SIGNAL_FLOOR * scale.peak),
            quality: quality::Params::new(scale, wave, window.samples / 2 + SLOTS),
        }
    }
}
