//! Random stories of a grid and of the logic that feeds a block. They shrink towards fewer, shorter, plainer scenes.

use gridsense::Design;
use gridsense::host::waveform::Waveform;
use proptest::prelude::*;
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

#[derive(Debug, Clone, Copy)]
pub enum Signal {
    /// The story's mains at this fraction of nominal, and this far ahead in phase.
    Mains {
        level: f64,
        degrees: f64,
    },
    /// Mains with one wild sample in about fifty.
    Spiky,
    /// A sine of another frequency, as a multiple of nominal.
    Tone(f64),
    Constant(i16),
    /// The two rails, swapping every so many samples.
    Rails(usize),
    /// Uniform noise below 2 to this power.
    Noise(u32),
}

/// How the samples of a scene arrive.
#[derive(Debug, Clone, Copy)]
pub enum Pace {
    /// In the first clock that the block is ready.
    BackToBack,
    /// After random idle gaps.
    Gaps,
    /// With extra samples while the block is busy.
    TooEarly,
}

#[derive(Debug, Clone)]
pub struct Scene {
    pub signal: Signal,
    pub cycles: f64,
    pub pace: Pace,
    /// A reset this far through the work on the scene's last sample.
    pub reset: Option<f64>,
    /// A bit for each of three phases that keeps its nominal mains instead. Phase A is bit 0.
    pub spared: u8,
}

#[derive(Debug, Clone)]
pub struct Scenario {
    pub seed: u64,
    pub detuning: f64,
    pub distorted: bool,
    /// Three phases turn A, C, B.
    pub reversed: bool,
    pub scenes: Vec<Scene>,
}

fn signal() -> impl Strategy<Value = Signal> {
    prop_oneof![
        8 => Just(Signal::Mains { level: 1.0, degrees: 0.0 }),
        5 => (0.0..1.8).prop_map(|level| Signal::Mains { level, degrees: 0.0 }),
        2 => (0.7..1.3, -180.0..180.0).prop_map(|(level, degrees)| Signal::Mains { level, degrees }),
        1 => Just(Signal::Spiky),
        1 => (0.3..2.5).prop_map(Signal::Tone),
        3 => prop_oneof![Just(0), Just(i16::MIN), Just(i16::MAX), any::<i16>()].prop_map(Signal::Constant),
        1 => (1..150_usize).prop_map(Signal::Rails),
        1 => (1..=15_u32).prop_map(Signal::Noise),
    ]
}

fn scene() -> impl Strategy<Value = Scene> {
    let pace = prop_oneof![6 => Just(Pace::BackToBack), 2 => Just(Pace::Gaps), 1 => Just(Pace::TooEarly)];
    let cycles = prop_oneof![0.01..2.0, 2.0..12.0];
    (signal(), cycles, pace, proptest::option::weighted(0.12, 0.0..1.0), prop_oneof![Just(0), 1..7_u8])
        .prop_map(|(signal, cycles, pace, reset, spared)| Scene { signal, cycles, pace, reset, spared })
}

pub fn scenarios() -> impl Strategy<Value = Scenario> {
    (any::<u64>().no_shrink(), -0.1..0.1, any::<[bool; 2]>(), proptest::collection::vec(scene(), 1..9)).prop_map(
        |(seed, detuning, [distorted, reversed], scenes)| Scenario { seed, detuning, distorted, reversed, scenes },
    )
}

/// One of everything, so that no comparison depends on luck to meet a corner.
pub fn tour() -> Scenario {
    let mains = |level, degrees| Signal::Mains { level, degrees };
    let scene = |signal, cycles| Scene { signal, cycles, pace: Pace::BackToBack, reset: None, spared: 0 };
    let scenes = vec![
        scene(mains(1.0, 0.0), 11.3),
        scene(mains(0.5, 0.0), 2.2),
        Scene { pace: Pace::Gaps, ..scene(mains(1.0, 0.0), 4.1) },
        scene(mains(1.3, 20.0), 2.0),
        scene(Signal::Constant(0), 3.0),
        Scene { pace: Pace::TooEarly, reset: Some(0.5), ..scene(Signal::Spiky, 0.5) },
        scene(Signal::Constant(i16::MIN), 1.4),
        scene(Signal::Rails(1), 0.7),
        scene(Signal::Constant(i16::MAX), 0.7),
        scene(Signal::Noise(15), 1.0),
    ];
    Scenario { seed: 1, detuning: 0.02, distorted: true, reversed: false, scenes }
}

/// The same, after what only three phases can do: an earth fault, and one and then two lost phases.
pub fn three_phase_tour(reversed: bool) -> Scenario {
    let scene = |level, cycles, spared| Scene {
        signal: Signal::Mains { level, degrees: 0.0 },
        cycles,
        pace: Pace::BackToBack,
        reset: None,
        spared,
    };
    let first = [scene(1.0, 11.0, 0), scene(1.3, 2.0, 0b010), scene(0.0, 7.0, 0b101), scene(0.0, 5.0, 0b100)];
    Scenario { reversed, scenes: [&first[..], &tour().scenes].concat(), ..tour() }
}

impl Scenario {
    /// The converter's codes in each scene, for the only phase or for one of three.
    pub fn codes(&self, design: &Design, phase: Option<u8>) -> Vec<Vec<i16>> {
        let lead = f64::from(phase.unwrap_or(0)) * if self.reversed { 120.0 } else { -120.0 };
        let (grid, rate) = (&design.settings().grid, design.sample_rate_hz());
        let seed = self.seed.wrapping_add(phase.unwrap_or(0).into());
        let mut random = StdRng::seed_from_u64(seed);
        let mut elapsed = 0;
        let mut codes_of = |scene: &Scene| {
            let length = (scene.cycles * rate / grid.nominal_hz).ceil() as usize;
            let sine = |level: f64, multiple: f64, degrees: f64| -> Vec<i16> {
                let volts = grid.nominal_volts;
                let mut wave = Waveform::new(volts * level, grid.nominal_hz * multiple).start_phase(degrees + lead);
                if self.distorted {
                    wave = wave.distorted().noise(0.001 * volts).offset(0.02 * volts).seed(seed);
                }
                wave.volts(rate).skip(elapsed).take(length).map(|volts| design.quantise(volts)).collect()
            };
            let codes = match scene.signal {
                _ if phase.is_some_and(|phase| scene.spared >> phase & 1 == 1) => sine(1.0, 1.0 + self.detuning, 0.0),
                Signal::Mains { level, degrees } => sine(level, 1.0 + self.detuning, degrees),
                Signal::Spiky => sine(1.0, 1.0 + self.detuning, 0.0)
                    .into_iter()
                    .map(|code| if random.gen_ratio(1, 50) { random.r#gen() } else { code })
                    .collect(),
                Signal::Tone(multiple) => sine(1.0, multiple, 0.0),
                Signal::Constant(code) => vec![code; length],
                Signal::Rails(run) => (0..length).map(|i| if i / run % 2 == 0 { i16::MIN } else { i16::MAX }).collect(),
                Signal::Noise(bits) => (0..length).map(|_| random.r#gen::<i16>() >> (15 - bits)).collect(),
            };
            elapsed += length;
            codes
        };
        self.scenes.iter().map(&mut codes_of).collect()
    }
}
