//! The resampler's kernel, and the polynomial that corrects its droop and all other.

use std::f64::consts::{PI, TAU};

/// The samples that make one point.
pub const TAPS: usize = 8;
/// The kernel's entries for each sample. The engine goes straight from one to the next.
pub const STEPS: usize = 8;
const HALF: usize = TAPS * STEPS / 2;
/// The gain at DC, in 2⁻¹⁵. It leaves the transform room for a full-scale sine.
const GAIN: i32 = 24_576;
/// A Kaiser window of six samples with this parameter stops everything from 0.6 of the sample rate.
const BETA: f64 = 11.3;
/// The least gain that the emphasis aims for at the highest frequency, where the transform's rounding shows most.
const WANTED_GAIN: f64 = 0.64;

/// A Kaiser window, which removes the images, after three taps of emphasis, which flatten it. It is even.
#[derive(Debug, Clone)]
pub struct Kernel {
    /// From the centre outwards, in 2⁻¹⁵. The next one is zero.
    pub entries: [i16; HALF],
}

impl Kernel {
    /// For frequencies up to `highest`, in cycles a sample.
    pub fn new(highest: f64) -> Self {
        let plain = Self::with_emphasis(0.0);
        let droop = plain.gain(highest) / plain.gain(0.0);
        // At a high rate the emphasis is negative, and removes some of what would alias.
        Self::with_emphasis(((WANTED_GAIN / droop - 1.0) / (2.0 - 2.0 * (TAU * highest).cos())).clamp(-0.25, 1.0))
    }

    fn with_emphasis(emphasis: f64) -> Self {
        let window = |at: f64| bessel(BETA * (1.0 - (at / 3.0).powi(2)).max(0.0).sqrt()) - 1.0;
        let shape = |entry: usize| {
            let at = entry as f64 / STEPS as f64;
            (1.0 + 2.0 * emphasis) * window(at) - emphasis * (window(at - 1.0) + window(at + 1.0))
        };
        let row = |step: usize| (step..2 * HALF).step_by(STEPS).map(|at| at.abs_diff(HALF)).filter(|at| *at < HALF);
        let scale = f64::from(GAIN) / row(0).map(shape).sum::<f64>();
        let mut entries: [i16; HALF] = std::array::from_fn(|entry| (scale * shape(entry)).round() as i16);
        // Rows whose sums differed would modulate the fundamental.
        for step in 0..=STEPS / 2 {
            let excess = row(step).map(|at| i32::from(entries[at])).sum::<i32>() - GAIN;
            entries[step] -= (excess / row(step).filter(|at| *at == step).count() as i32) as i16;
        }
        Self { entries }
    }

    /// At a `frequency` in cycles a sample.
    pub fn gain(&self, frequency: f64) -> f64 {
        let angle = TAU * frequency / STEPS as f64;
        let sum: f64 =
            (0..).zip(self.entries).map(|(at, entry)| f64::from(entry) * (angle * f64::from(at)).cos()).sum();
        (2.0 * sum - f64::from(self.entries[0])) / (32_768.0 * STEPS as f64) * sinc(frequency / STEPS as f64).powi(2)
    }
}

pub fn sinc(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { (PI * x).sin() / (PI * x) }
}

/// The modified Bessel function I₀.
fn bessel(x: f64) -> f64 {
    (1..40).rev().fold(1.0, |sum, k| 1.0 + sum * (x / f64::from(2 * k)).powi(2))
}

/// The coefficients of a correction.
pub const TERMS: usize = 9;

/// The polynomial in u, lowest power first and in 2⁻¹⁶, that follows `wanted(√(u + ½))` for u from −½ to ½.
///
/// It is exact at Chebyshev's nodes, stretched so that one is at DC, near which the fundamental lies.
pub fn fit(wanted: impl Fn(f64) -> f64) -> [i32; TERMS] {
    let node = |number: usize| (PI * (number as f64 + 0.5) / TERMS as f64).cos();
    let nodes: [f64; TERMS] = std::array::from_fn(|number| -0.5 * node(number) / node(0));
    let mut differences = nodes.map(|u| wanted((u + 0.5).max(0.0).sqrt()));
    for order in 1..TERMS {
        for at in (order..TERMS).rev() {
            differences[at] = (differences[at] - differences[at - 1]) / (nodes[at] - nodes[at - order]);
        }
    }
    let mut powers = [0.0; TERMS];
    for (node, difference) in nodes.into_iter().zip(differences).rev() {
        let lower = |power: usize| power.checked_sub(1).map_or(difference, |lower| powers[lower]);
        powers = std::array::from_fn(|power| lower(power) - node * powers[power]);
    }
    powers.map(|coefficient| (coefficient * 65_536.0).round() as i32)
}
