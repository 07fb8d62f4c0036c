//! An interval's spectrum in floating point. It shares no method with the meter: it sums a plain Fourier series over the
//! samples as they are, without resampling them.

use std::f64::consts::{SQRT_2, TAU};

use gridsense::host::phasor::Phasor;

/// Bins that are summed side by side, which is several times faster than one at a time.
const LANES: usize = 8;

/// The samples from one place to another, which need not be whole. Those at the ends count for their share.
pub struct Window {
    /// Each sample's place in turns of the window, its weight and its volts.
    samples: Vec<(f64, f64, f64)>,
    length: f64,
}

impl Window {
    /// It is cut short where it passes the end of `volts`.
    pub fn new(volts: &[f64], start: f64, length: f64) -> Self {
        let end = start + length;
        let sample = |index: usize| {
            let share = (index as f64 + 0.5).min(end) - (index as f64 - 0.5).max(start);
            ((index as f64 - start) / length, share, volts[index])
        };
        let indices = start.round() as usize..(end.round() as usize + 1).min(volts.len());
        Self { samples: indices.map(sample).collect(), length }
    }

    fn mean(&self, value: impl Fn(f64) -> f64) -> f64 {
        self.samples.iter().map(|(_, share, volts)| share * value(*volts)).sum::<f64>() / self.length
    }

    /// Without any constant part, which the meter takes for the converter's offset.
    pub fn rms(&self) -> f64 {
        (self.mean(|volts| volts * volts) - self.mean(|volts| volts).powi(2)).sqrt()
    }

    /// The RMS phasors of these bins.
    pub fn bins(&self, bins: &[usize]) -> Vec<Phasor> {
        let lanes = |bins: &[usize]| {
            let turned = |turns: f64| -> [Phasor; LANES] {
                std::array::from_fn(|lane| Phasor::polar(1.0, -TAU * turns * *bins.get(lane).unwrap_or(&0) as f64))
            };
            let (mut turn, step) = (turned(self.samples[0].0), turned(1.0 / self.length));
            let mut sums = [Phasor::default(); LANES];
            for (_, share, volts) in &self.samples {
                for lane in 0..LANES {
                    sums[lane].re += share * volts * turn[lane].re;
                    sums[lane].im += share * volts * turn[lane].im;
                    let (Phasor { re, im }, by) = (turn[lane], step[lane]);
                    turn[lane] = Phasor { re: re * by.re - im * by.im, im: re * by.im + im * by.re };
                }
            }
            let scale = SQRT_2 / self.length;
            sums.into_iter().take(bins.len()).map(move |sum| Phasor { re: sum.re * scale, im: sum.im * scale })
        };
        bins.chunks(LANES).flat_map(lanes).collect()
    }

    /// The subgroup of each order from 1, for a window of so many `cycles`.
    pub fn harmonics(&self, cycles: usize, orders: usize) -> Vec<f64> {
        // A window that ends between two samples would leak the fundamental into the high orders.
        let fundamental = self.bins(&[cycles])[0];
        let rest = |&(turns, share, volts): &(f64, f64, f64)| {
            (turns, share, volts - SQRT_2 * (fundamental * Phasor::polar(1.0, TAU * turns * cycles as f64)).re)
        };
        let rest = Self { samples: self.samples.iter().map(rest).collect(), length: self.length };
        let subgroups: Vec<usize> = (1..=orders).flat_map(|order| order * cycles - 1..=order * cycles + 1).collect();
        let mut bins = rest.bins(&subgroups);
        bins[1] = bins[1] + fundamental;
        bins.chunks(3).map(|three| three.iter().map(|bin| bin.length().powi(2)).sum::<f64>().sqrt()).collect()
    }
}

/// The worst errors so far, each in per cent.
#[derive(Debug, Default, Clone, Copy)]
pub struct Errors {
    /// Of the reading.
    pub rms: f64,
    /// Of the reading, for harmonics of at least 1% of nominal.
    pub large: f64,
    /// Of nominal, for the others.
    pub small: f64,
}

impl Errors {
    /// Each side has the RMS, and the harmonics from the fundamental.
    pub fn add(&mut self, measured: (f64, &[f64]), expected: (f64, &[f64]), nominal_volts: f64) {
        self.rms = self.rms.max(100.0 * (measured.0 / expected.0 - 1.0).abs());
        for (measured, expected) in measured.1.iter().zip(expected.1) {
            let is_large = *expected >= 0.01 * nominal_volts;
            let (worst, base) = if is_large { (&mut self.large, *expected) } else { (&mut self.small, nominal_volts) };
            *worst = worst.max(100.0 * (measured - expected).abs() / base);
        }
    }
}
