//! Sampling a waveform, at the cost of one sine and cosine a sample.

use std::f64::consts::{SQRT_2, TAU};

use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use super::schedule::{Schedule, Stretch, reached};
use super::shape::{Notches, stepped};
use super::{Modulation, Waveform};
use crate::host::phasor::Phasor;

/// Wander is one sinusoid near each of these periods.
const WANDER_PERIODS_S: [f64; 3] = [9.0, 37.0, 170.0];

/// One sample, and the truth about its fundamental.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sample {
    pub time_s: f64,
    pub volts: f64,
    /// From 0 to 2π: the fundamental is `peak_volts` times the sine of this.
    pub phase_rad: f64,
    /// The instantaneous frequency.
    pub hz: f64,
    pub peak_volts: f64,
}

/// A sinusoid of fixed frequency, advanced by rotation. It drifts by about 1e-16 a sample.
#[derive(Debug, Clone)]
struct Oscillator {
    hz: f64,
    state: Phasor,
    rotation: Phasor,
}

impl Oscillator {
    fn new(modulation: Modulation, start_rad: f64, rate_hz: f64) -> Self {
        let Modulation { depth, hz } = modulation;
        Self { hz, state: Phasor::polar(depth, start_rad), rotation: Phasor::polar(1.0, TAU * hz / rate_hz) }
    }

    fn advance(&mut self) -> Phasor {
        let now = self.state;
        self.state = now * self.rotation;
        now
    }
}

/// The endless samples of a [`Waveform`].
#[derive(Debug, Clone)]
pub struct Samples {
    rate_hz: f64,
    index: u64,
    peak_volts: f64,
    schedule: Schedule,
    stretch: Stretch,
    /// Each order with its weight, by rising order.
    harmonics: Vec<(u32, Phasor)>,
    notches: Option<Notches>,
    stepped: bool,
    square_flicker: Vec<Modulation>,
    amplitude_oscillators: Vec<Oscillator>,
    phase_oscillators: Vec<Oscillator>,
    /// Cancels the wander at the first sample, so that the start phase holds.
    phase_origin_rad: f64,
    offset_volts: f64,
    noise_volts: f64,
    random: StdRng,
    spare_gaussian: Option<f64>,
}

impl Samples {
    pub(super) fn new(waveform: &Waveform, rate_hz: f64) -> Self {
        let mut random = StdRng::seed_from_u64(waveform.seed);
        let mut oscillators = |given: &[Modulation], wander: f64, depth_for: fn(f64, f64) -> f64| {
            let mut all: Vec<_> = given.iter().map(|&given| Oscillator::new(given, 0.0, rate_hz)).collect();
            for period_s in WANDER_PERIODS_S {
                let (hz, start_rad) = (random.gen_range(0.8..1.25) / period_s, random.gen_range(0.0..TAU));
                let depth = depth_for(wander / WANDER_PERIODS_S.len() as f64, hz);
                all.extend((wander != 0.0).then(|| Oscillator::new(Modulation { depth, hz }, start_rad, rate_hz)));
            }
            all
        };
        let amplitude_oscillators =
            oscillators(&waveform.amplitude_modulation, waveform.amplitude_wander, |fraction, _| fraction);
        let phase_oscillators =
            oscillators(&waveform.phase_modulation, waveform.frequency_wander_hz, |swing_hz, hz| swing_hz / hz);
        for _ in 0..waveform.noise_stream {
            random = StdRng::seed_from_u64(random.r#gen());
        }
        let mut harmonics: Vec<_> =
            waveform.harmonics.iter().map(|h| (h.order, Phasor::polar(h.fraction, h.phase_rad))).collect();
        harmonics.sort_by_key(|&(order, _)| order);
        Self {
            rate_hz,
            index: 0,
            peak_volts: waveform.rms * SQRT_2,
            schedule: waveform.schedule.clone(),
            stretch: Stretch::default(),
            harmonics,
            notches: waveform.notches,
            stepped: waveform.stepped,
            square_flicker: waveform.square_flicker.clone(),
            amplitude_oscillators,
            phase_origin_rad: phase_oscillators.iter().map(|oscillator| oscillator.state.im).sum(),
            phase_oscillators,
            offset_volts: waveform.offset_volts,
            noise_volts: waveform.noise_volts,
            random,
            spare_gaussian: None,
        }
    }

    /// The fundamental and its harmonics, for a peak of 1.
    fn shape(&self, phase_rad: f64) -> f64 {
        let fundamental = Phasor::polar(1.0, phase_rad);
        let (mut power, mut exponent) = (Phasor::ONE, 0);
        let mut sum = if self.stepped { stepped(phase_rad) } else { fundamental.im };
        for &(order, weight) in &self.harmonics {
            power = (exponent..order).fold(power, |power, _| power * fundamental);
            exponent = order;
            sum += (power * weight).im;
        }
        sum + self.notches.map_or(0.0, |notches| notches.at(phase_rad))
    }

    /// Marsaglia's polar method, which gives two at a time.
    fn gaussian(&mut self) -> f64 {
        if let Some(spare) = self.spare_gaussian.take() {
            return spare;
        }
        loop {
            let [x, y] = self.random.r#gen::<[i32; 2]>().map(|bits| (f64::from(bits) + 0.5) / 2f64.powi(31));
            let square = x * x + y * y;
            if square < 1.0 {
                let scale = (-2.0 * square.ln() / square).sqrt();
                self.spare_gaussian = Some(y * scale);
                return x * scale;
            }
        }
    }
}

impl Iterator for Samples {
    type Item = Sample;

    fn next(&mut self) -> Option<Sample> {
        let time_s = self.index as f64 / self.rate_hz;
        let mut volts = self.offset_volts;
        if reached(self.stretch.end_s, time_s) {
            self.stretch = self.schedule.stretch(time_s);
            volts += self.schedule.spike_volts((self.index as f64 - 1.0) / self.rate_hz, time_s);
        }
        self.index += 1;

        let stretch = &self.stretch;
        let elapsed = time_s - stretch.start_s;
        let mut hz = stretch.hz + stretch.hz_per_s * elapsed;
        let mut modulation_rad = -self.phase_origin_rad;
        for oscillator in &mut self.phase_oscillators {
            let now = oscillator.advance();
            modulation_rad += now.im;
            hz += now.re * oscillator.hz;
        }
        let turns = stretch.turns + (stretch.hz + stretch.hz_per_s * elapsed / 2.0) * elapsed + modulation_rad / TAU;
        let phase_rad = TAU * (turns - turns.floor());
        let modulation: f64 = self.amplitude_oscillators.iter_mut().map(|oscillator| oscillator.advance().im).sum();
        let square = |&Modulation { depth, hz }: &Modulation| if (hz * time_s).fract() < 0.5 { depth } else { -depth };
        let flicker: f64 = self.square_flicker.iter().map(square).sum();
        let level = (stretch.level + stretch.level_per_s * elapsed) * (1.0 + flicker);
        let peak_volts = self.peak_volts * level * (1.0 + modulation);

        volts += peak_volts * self.shape(phase_rad);
        volts += stretch.rings.iter().map(|ring| ring.volts_at(time_s)).sum::<f64>();
        volts += stretch.tones.iter().map(|tone| tone.volts_at(time_s)).sum::<f64>();
        if self.noise_volts != 0.0 {
            volts += self.noise_volts * self.gaussian();
        }
        Some(Sample { time_s, volts, phase_rad, hz, peak_volts })
    }
}
