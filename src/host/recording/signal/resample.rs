//! A Kaiser-windowed sinc resampler with no delay and no fade at either end.

use std::f64::consts::PI;
use std::sync::OnceLock;

use super::predict;

/// Gives about 95 dB of rejection, and a pass band flat to 0.002%.
const KAISER_BETA: f64 = 9.5;
/// Table entries per zero crossing.
const RESOLUTION: usize = 1024;
/// Zero crossings on each side of the two kernels. The short one is flat to 0.12 of the slower
/// rate, and rings for only four samples before a step. The long one is flat to 0.31.
const SHORT: usize = 4;
const LONG: usize = 8;
/// The same for a spectrum, to which a long ring does not matter. It is flat to [`WIDE_BAND`].
const WIDE: usize = 26;
/// The fraction of the slower rate that a wide-band stream keeps at its true level.
pub const WIDE_BAND: f64 = 0.44;
/// From this rate up, the short kernel is flat beyond the third harmonic.
const SHORT_FROM_HZ: f64 = 1_600.0;
/// The largest ratio of one stage. Beyond it, stages that divide the rate by four come first.
const LARGEST_STEP: f64 = 12.0;
/// Rates this close are the same rate, written with different digits.
const SAME_RATE: f64 = 1e-7;

/// Resamples one evenly spaced stretch. Times count from its first sample.
pub struct Resampler {
    stages: Vec<Stage>,
}

impl Resampler {
    /// The first output is the waveform at `first_s`.
    pub fn new(mut from_hz: f64, to_hz: f64, first_s: f64, is_wide_band: bool) -> Self {
        let mut stages = Vec::new();
        while from_hz > LARGEST_STEP * to_hz {
            stages.push(Stage::new(from_hz, from_hz / 4.0, 0.0, false));
            from_hz /= 4.0;
        }
        stages.push(Stage::new(from_hz, to_hz, first_s, is_wide_band));
        Self { stages }
    }

    /// Takes samples, and returns the outputs that they complete.
    pub fn push(&mut self, samples: &[f64]) -> Vec<f64> {
        self.stages.iter_mut().fold(samples.to_vec(), |samples, stage| stage.push(&samples))
    }

    /// Returns the remaining outputs up to `last_s`, which may be a little beyond the last sample.
    pub fn finish(self, last_s: f64) -> Vec<f64> {
        self.stages.into_iter().fold(Vec::new(), |samples, mut stage| {
            let mut outputs = stage.push(&samples);
            outputs.extend(stage.finish(last_s));
            outputs
        })
    }
}

/// One filter. Positions are in input samples from the first.
struct Stage {
    from_hz: f64,
    kernel: &'static [f64],
    /// Table entries per input sample.
    stride: f64,
    /// How far the kernel extends to each side.
    reach: f64,
    first: f64,
    step: f64,
    /// Whether every output falls on an input sample, and is that sample.
    copies: bool,
    produced: u64,
    inputs: Vec<f64>,
    /// The position of `inputs[0]`. Unset until enough inputs have come to predict what precedes them.
    base: Option<i64>,
}

impl Stage {
    fn new(from_hz: f64, to_hz: f64, first_s: f64, is_wide_band: bool) -> Self {
        let step = if (from_hz / to_hz - 1.0).abs() < SAME_RATE { 1.0 } else { from_hz / to_hz };
        let usual = if step <= 1.0 && from_hz >= SHORT_FROM_HZ { SHORT } else { LONG };
        let crossings = if is_wide_band { WIDE } else { usual };
        let first = first_s * from_hz;
        Self {
            from_hz,
            kernel: kernel(crossings),
            stride: RESOLUTION as f64 / step.max(1.0),
            reach: crossings as f64 * step.max(1.0),
            first,
            step,
            copies: step == 1.0 && (first - first.round()).abs() < 1e-6,
            produced: 0,
            inputs: Vec::new(),
            base: None,
        }
    }

    fn position(&self) -> f64 {
        self.first + self.produced as f64 * self.step
    }

    fn push(&mut self, samples: &[f64]) -> Vec<f64> {
        self.inputs.extend_from_slice(samples);
        if self.base.is_none() && self.inputs.len() < predict::HISTORY {
            return Vec::new();
        }
        let base = self.base();
        let outputs = self.produce(base, (base + self.inputs.len() as i64 - 2) as f64 - self.reach);
        // The next output needs a whole kernel, and a prediction its history.
        let spent = self.inputs.len().saturating_sub(predict::HISTORY.max(2 * self.reach as usize + 8));
        self.inputs.drain(..spent);
        self.base = Some(base + spent as i64);
        outputs
    }

    fn finish(mut self, last_s: f64) -> Vec<f64> {
        let real = self.inputs.len();
        let base = self.base();
        let last = last_s * self.from_hz + 1e-4;
        let lacking = (last + self.reach).ceil() as i64 + 2 - (base + self.inputs.len() as i64);
        let continuation = predict::after(&self.inputs[self.inputs.len() - real..], lacking.max(0) as usize);
        self.inputs.extend(continuation);
        self.produce(base, last)
    }

    /// The position of `inputs[0]`, once a predicted lead-in stands before the first sample.
    fn base(&mut self) -> i64 {
        *self.base.get_or_insert_with(|| {
            let lead = (self.reach - self.first.min(0.0)).ceil() as usize + 1;
            let lead_in = predict::before(&self.inputs, lead);
            self.inputs.splice(..0, lead_in);
            -(lead as i64)
        })
    }

    /// The outputs up to position `last`.
    fn produce(&mut self, base: i64, last: f64) -> Vec<f64> {
        let mut outputs = Vec::new();
        while self.position() <= last {
            let centre = self.position() - base as f64;
            outputs.push(if self.copies { self.inputs[(centre + 0.5) as usize] } else { self.filter(centre) });
            self.produced += 1;
        }
        outputs
    }

    fn filter(&self, centre: f64) -> f64 {
        let (low, high) = ((centre - self.reach) as usize + 1, (centre + self.reach) as usize);
        let mut offset = (low as f64 - centre) * self.stride;
        let (mut sum, mut gain) = (0.0, 0.0);
        for sample in &self.inputs[low..=high] {
            let entry = offset.abs() as u32;
            let (near, far) = (self.kernel[entry as usize], self.kernel[entry as usize + 1]);
            let weight = near + (far - near) * (offset.abs() - f64::from(entry));
            sum += weight * sample;
            gain += weight;
            offset += self.stride;
        }
        sum / gain
    }
}

/// One side of the kernel, with zeros beyond its end.
fn kernel(crossings: usize) -> &'static [f64] {
    static TABLES: [OnceLock<Vec<f64>>; WIDE + 1] = [const { OnceLock::new() }; WIDE + 1];
    TABLES[crossings].get_or_init(|| {
        let tap = |entry: usize| {
            let x = entry as f64 / RESOLUTION as f64;
            let window =
                bessel_i0(KAISER_BETA * (1.0 - (x / crossings as f64).powi(2)).sqrt()) / bessel_i0(KAISER_BETA);
            if entry == 0 { 1.0 } else { window * (PI * x).sin() / (PI * x) }
        };
        (0..crossings * RESOLUTION).map(tap).chain([0.0; 2]).collect()
    })
}

fn bessel_i0(x: f64) -> f64 {
    let terms = (1..32).scan(1.0, |term, k| {
        *term *= (x / f64::from(2 * k)).powi(2);
        Some(*term)
    });
    1.0 + terms.sum::<f64>()
}
