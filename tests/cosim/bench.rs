//! Turns a scenario into pin activity, and compares model and hardware on it.

use gridsense::Design;
use gridsense::blocks::catalogue::{self, Entry};
use gridsense::fabric::ports::{Port, Ports};
use gridsense::host::sim::{Executable, Level, Mismatch, Step, compare};
use proptest::test_runner::{Config, RngSeed, TestCaseError, TestRunner};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use crate::scenario::{Pace, Scenario, scenarios, tour};

/// Makes a block's inputs from a run of converter codes. Three phases' runs come one after the other.
pub type Feed<I> = fn(&Design, &[i16], &mut StdRng) -> Vec<I>;

pub struct Bench<'a, I> {
    pub block: Entry,
    pub design: &'a Design,
    feed: Feed<I>,
}

impl<'a, I: Ports> Bench<'a, I> {
    pub fn new(block: &str, design: &'a Design, feed: Feed<I>) -> Self {
        Self { block: catalogue::find(block).expect("a catalogued block"), design, feed }
    }

    pub fn steps(&self, scenario: &Scenario) -> Vec<Step> {
        let timing = self.block.timing(self.design);
        let mut random = StdRng::seed_from_u64(scenario.seed);
        let phases: &[_] = if self.block.name == "three-phase" { &[Some(0), Some(1), Some(2)] } else { &[None] };
        let codes: Vec<Vec<i16>> = phases.iter().flat_map(|phase| scenario.codes(self.design, *phase)).collect();
        let mut inputs = (self.feed)(self.design, &codes.concat(), &mut random).into_iter();
        // Between samples the data inputs carry noise, which the block must ignore. It heeds `fault`, so that is rare.
        let noise = |random: &mut StdRng| -> Vec<u32> {
            let word = |port: &Port| match port.name {
                "fault" => random.gen_ratio(1, 2_000).into(),
                _ => random.r#gen::<u32>() >> (32 - port.width),
            };
            I::PORTS.iter().map(word).collect()
        };
        let mut steps = vec![Step::idle(timing.boot, &noise(&mut random))];
        for (scene, codes) in scenario.scenes.iter().zip(&codes) {
            for (left, data) in (0..codes.len()).rev().zip(inputs.by_ref()) {
                steps.push(Step::sample(1, &data.to_words()));
                let (busy, junk) = (timing.latency - 1, noise(&mut random));
                match (scene.reset, scene.pace) {
                    (Some(fraction), _) if left == 0 => steps.extend([
                        Step::idle((fraction * f64::from(timing.latency)) as u32, &junk),
                        // Reset wins over a sample in the same clock.
                        Step { clocks: 1, inputs: [&[1, random.gen_range(0..2)], &junk[..]].concat() },
                        Step::idle(timing.boot, &junk),
                    ]),
                    (_, Pace::TooEarly) if busy > 0 => {
                        let at = random.gen_range(0..busy);
                        steps.extend([Step::idle(at, &junk), Step::sample(1, &junk), Step::idle(busy - 1 - at, &junk)]);
                    }
                    (_, Pace::Gaps) => steps.push(Step::idle(busy + random.gen_range(0..70), &junk)),
                    _ => steps.push(Step::idle(busy, &junk)),
                }
            }
        }
        steps
    }

    pub fn mismatch(&self, hardware: &Executable, scenario: &Scenario) -> Option<Mismatch> {
        compare(&self.block, self.design, hardware, &self.steps(scenario)).unwrap()
    }

    /// Compares on the tour, then on `cases` random scenarios.
    pub fn check(&self, level: Level, cases: u32) {
        self.check_after(&[tour()], level, cases);
    }

    pub fn check_after(&self, tours: &[Scenario], level: Level, cases: u32) {
        let hardware = Executable::build(&self.block, self.design, level).unwrap();
        let module = self.block.module(self.design);
        if let Some(mismatch) = tours.iter().find_map(|tour| self.mismatch(&hardware, tour)) {
            panic!("{module}, on the tour: {mismatch}");
        }
        let outcome = runner(cases).run(&scenarios(), |scenario| match self.mismatch(&hardware, &scenario) {
            Some(mismatch) => Err(TestCaseError::fail(mismatch.to_string())),
            None => Ok(()),
        });
        outcome.unwrap_or_else(|failure| panic!("{module}: {failure}"));
    }
}

/// Always the same scenarios, unless `PROPTEST_RNG_SEED` picks others.
pub fn runner(cases: u32) -> TestRunner {
    let mut config = Config { cases, failure_persistence: None, max_shrink_iters: 200, ..Config::default() };
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(50);
    }
    TestRunner::new(config)
}
