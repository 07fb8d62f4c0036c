//! A supply in floating point, as a list of stretches, and the truth about each of its samples.

use std::f64::consts::{SQRT_2, TAU};
use std::fmt;

use crate::promises::{CLIPPED_MARGIN_PERCENT, FREQUENCY_BLOCK_PERCENT, MARGIN_PERCENT, RETUNE_CYCLES, RIPPLE_SHARE};
use crate::setup::Setup;

/// The name of a stretch with no fault.
pub const HEALTHY: &str = "healthy";

const ORDERS: [f64; 4] = [1.0, 3.0, 5.0, 7.0];

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Phasor {
    /// The true RMS, harmonics included.
    pub percent: f64,
    pub degrees: f64,
}

pub const BALANCED: [Phasor; 3] = [
    Phasor { percent: 100.0, degrees: 0.0 },
    Phasor { percent: 100.0, degrees: -120.0 },
    Phasor { percent: 100.0, degrees: 120.0 },
];

/// A time in which nothing steps.
#[derive(Debug, Clone, Copy)]
pub struct Stretch {
    pub name: &'static str,
    pub seconds: f64,
    /// A single-phase supply is the first.
    pub phasors: [Phasor; 3],
    pub hz: f64,
    /// Of all phases, at its start.
    pub jump_degrees: f64,
    /// The time constant of a ring-down.
    pub decay_s: Option<f64>,
}

impl Stretch {
    pub fn healthy(seconds: f64, hz: f64) -> Self {
        Self { name: HEALTHY, seconds, phasors: BALANCED, hz, jump_degrees: 0.0, decay_s: None }
    }

    pub fn at_percent(self, percent: f64) -> Self {
        Self { phasors: self.phasors.map(|phasor| Phasor { percent, ..phasor }), ..self }
    }

    /// The size of the sequence that turns A, B, C, and of the one that turns A, C, B.
    fn sequences(&self) -> [f64; 2] {
        [120.0, -120.0].map(|turn: f64| {
            let (x, y) = self.phasors.iter().zip([0.0, turn, -turn]).fold((0.0, 0.0), |(x, y), (phasor, turn)| {
                let (sin, cos) = (phasor.degrees + turn).to_radians().sin_cos();
                (x + phasor.percent * cos, y + phasor.percent * sin)
            });
            x.hypot(y) / 3.0
        })
    }
}

impl fmt::Display for Stretch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let phasors = self.phasors.map(|Phasor { percent, degrees }| format!("{percent:.1}% {degrees:.0}°"));
        write!(f, "{} for {:.4} s: {:.3} Hz, {}", self.name, self.seconds, self.hz, phasors.join(", "))?;
        if self.jump_degrees != 0.0 {
            write!(f, ", jump of {:.0}°", self.jump_degrees)?;
        }
        self.decay_s.map_or(Ok(()), |decay_s| write!(f, ", time constant {decay_s:.3} s"))
    }
}

/// The lowest and the highest of some voltages, in per cent of their nominal.
#[derive(Debug, Clone, Copy, Default)]
pub struct Voltages {
    /// What the RMS is from this instant on, if nothing changes.
    pub now: [f64; 2],
    /// The RMS of the last cycle, which lags a step and swings after a jump.
    pub last_cycle: [f64; 2],
}

#[derive(Debug, Clone, Copy)]
pub struct Truth<'a> {
    pub time_s: f64,
    /// The stretches so far, with their starting times. The last is the present one.
    pub history: &'a [(f64, Stretch)],
    /// This is the present stretch's first sample.
    pub is_step: bool,
    pub cycle_s: f64,
    pub phases: Voltages,
    /// Those between the phases, over √3. A single phase has none.
    pub lines: Option<Voltages>,
    /// The sizes of the two sequences, in proportion.
    pub sequences: [f64; 2],
    pub is_clipped: bool,
    /// How far the highest phase's RMS, now or over the last cycle, lies beyond that of a sine at the ADC's limit.
    pub beyond_range_percent: f64,
    /// How far an RMS may be off, as a share of itself, because the frequency has changed.
    pub ripple: f64,
}

impl Truth<'_> {
    pub fn stretch(&self) -> &Stretch {
        &self.history[self.history.len() - 1].1
    }

    pub fn stretch_start_s(&self) -> f64 {
        self.history[self.history.len() - 1].0
    }

    /// Since the last step. A ring-down steps all the time.
    pub fn steady_s(&self) -> f64 {
        if self.stretch().decay_s.is_some() { 0.0 } else { self.time_s - self.stretch_start_s() }
    }

    pub fn margin_percent(&self) -> f64 {
        if self.is_clipped { CLIPPED_MARGIN_PERCENT } else { MARGIN_PERCENT }
    }
}

/// The RMS of the phases and of the lines over a sliding window.
struct SlidingRms {
    /// The sums of squares up to each sample, as far back as any window reaches.
    sums: Vec<[f64; 6]>,
    count: usize,
}

impl SlidingRms {
    const DEPTH: usize = 1024;

    fn new() -> Self {
        Self { sums: vec![[0.0; 6]; Self::DEPTH], count: Self::DEPTH }
    }

    fn add(&mut self, [a, b, c]: [f64; 3], window: f64) -> [f64; 6] {
        let squares = [a * a, b * b, c * c, (a - b).powi(2) / 3.0, (b - c).powi(2) / 3.0, (c - a).powi(2) / 3.0];
        let before = self.sums[self.count % Self::DEPTH];
        self.count += 1;
        self.sums[self.count % Self::DEPTH] = std::array::from_fn(|at| before[at] + squares[at]);
        let (whole, part) = (window as usize, window - f64::from(window as u32));
        let [now, near, far] = [0, whole, whole + 1].map(|back| &self.sums[(self.count - back) % Self::DEPTH]);
        std::array::from_fn(|at| ((now[at] - near[at] + part * (near[at] - far[at])) / window).sqrt())
    }
}

/// The waveform of every phase, with an RMS of one.
struct Shape([f64; 4]);

impl Shape {
    fn new([third, fifth, seventh]: [f64; 3]) -> Self {
        let sizes = [100.0, third, fifth, seventh];
        let rms = sizes.iter().map(|size| size * size).sum::<f64>().sqrt();
        Self(sizes.map(|size| size / rms))
    }

    fn at(&self, turns: f64) -> f64 {
        let first = (TAU * turns).sin();
        let factor = 2.0 - 4.0 * first * first;
        let third = factor * first + first;
        let fifth = factor * third - first;
        SQRT_2 * (self.0[0] * first + self.0[1] * third + self.0[2] * fifth + self.0[3] * (factor * fifth - third))
    }

    fn crest(&self) -> f64 {
        (0..90).map(|degrees| self.at(f64::from(degrees + 1) / 360.0)).fold(0.0, f64::max)
    }

    /// The RMS between two phases, over √3.
    fn between(&self, from: Phasor, to: Phasor) -> f64 {
        let apart = (from.degrees - to.degrees).to_radians();
        let likeness: f64 = ORDERS.iter().zip(self.0).map(|(order, size)| size * size * (order * apart).cos()).sum();
        let square = from.percent.powi(2) + to.percent.powi(2) - 2.0 * from.percent * to.percent * likeness;
        (square.max(0.0) / 3.0).sqrt()
    }
}

fn range(values: &[f64]) -> [f64; 2] {
    values.iter().fold([f64::INFINITY, 0.0], |[low, high], &value| [low.min(value), high.max(value)])
}

/// Gives `take` each sample's volts, without noise, and the truth.
pub fn play(setup: &Setup, stretches: &[Stretch], mut take: impl FnMut([f64; 3], &Truth)) {
    let (shape, mut sliding) = (Shape::new(setup.harmonics_percent), SlidingRms::new());
    let range_percent = 100.0 * setup.gain * setup.full_scale_peaks;
    let clips_from_percent = SQRT_2 * range_percent / shape.crest();
    let (mut history, mut turns, mut sample) = (Vec::new(), setup.start_turns, 0);
    // The frequencies that the core's RMS window may still be tuned to.
    let mut tuned_hz = [setup.nominal_hz; 2];
    for stretch in stretches {
        history.push((f64::from(sample) / setup.rate_hz, *stretch));
        turns += stretch.jump_degrees / 360.0;
        tuned_hz = range(&[tuned_hz[0], tuned_hz[1], stretch.hz]);
        let [a, b, c] = stretch.phasors;
        let phases = range(&[a.percent, b.percent, c.percent][..setup.phases]);
        let lines = range(&[shape.between(a, b), shape.between(b, c), shape.between(c, a)]);
        let (cycle_s, sequences) = (1.0 / stretch.hz.min(setup.nominal_hz), stretch.sequences());
        let (mut left, decay) = (1.0, stretch.decay_s.map_or(1.0, |decay_s| (-1.0 / (decay_s * setup.rate_hz)).exp()));
        for index in 0..(stretch.seconds * setup.rate_hz).ceil() as u32 {
            let mut percent = [0.0; 3];
            for (percent, phasor) in percent.iter_mut().zip(&stretch.phasors).take(setup.phases) {
                *percent = left * phasor.percent * shape.at(turns + phasor.degrees / 360.0);
            }
            let rms = sliding.add(percent, setup.rate_hz / stretch.hz);
            let voltages = |now: [f64; 2], rms| Voltages { now: now.map(|now| now * left), last_cycle: range(rms) };
            let truth = Truth {
                time_s: f64::from(sample) / setup.rate_hz,
                history: &history,
                is_step: index == 0,
                cycle_s,
                phases: voltages(phases, &rms[..setup.phases]),
                lines: (setup.phases == 3).then(|| voltages(lines, &rms[3..])),
                sequences,
                is_clipped: left * phases[1] + MARGIN_PERCENT > clips_from_percent,
                beyond_range_percent: (left * phases[1]).max(range(&rms[..setup.phases])[1]) - range_percent,
                ripple: RIPPLE_SHARE * (stretch.hz - tuned_hz[0]).max(tuned_hz[1] - stretch.hz) / tuned_hz[0],
            };
            take(percent.map(|percent| percent / 100.0 * setup.nominal_volts), &truth);
            if truth.steady_s() > RETUNE_CYCLES * cycle_s && phases[0] > FREQUENCY_BLOCK_PERCENT {
                tuned_hz = [stretch.hz; 2];
            }
            (turns, left, sample) = (turns + stretch.hz / setup.rate_hz, left * decay, sample + 1);
        }
    }
}
