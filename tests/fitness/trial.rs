//! Plays sequences through the core before the judge, and counts the breaches of each rule.

use std::fmt::Write;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;

use gridsense::blocks::three_phase;
use gridsense::{Design, Model, Readings, Settings};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use crate::judge::{Findings, Judge, Outputs};
use crate::promises::Rule;
use crate::sequence::Sequence;
use crate::supply;

/// The environment variable that names one seed to replay.
pub const REPLAY: &str = "FITNESS_SEED";

/// The design's model, from volts to the outputs that are judged.
fn core(settings: &str) -> Box<dyn FnMut([f64; 3]) -> Outputs> {
    let design = Settings::from_toml(settings).and_then(|settings| Design::new(&settings));
    let design = design.unwrap_or_else(|error| panic!("{error}\n{settings}"));
    if design.phases() == 3 {
        let mut model = three_phase::Model::new(&design);
        return Box::new(move |volts| {
            let &three_phase::Readings { bypass, permit, trip, cessation, sag, swell, .. } =
                model.step(design.quantise_phases(volts));
            Outputs { bypass, permit, trip, cessation, sag, swell }
        });
    }
    let mut model = Model::new(&design);
    Box::new(move |volts| {
        let &Readings { bypass, permit, trip, cessation, sag, swell, .. } = model.step(design.quantise(volts[0]));
        Outputs { bypass, permit, trip, cessation, sag, swell }
    })
}

/// `tap` sees each sample's time and outputs before the judge does, and may change them.
pub fn judge(sequence: &Sequence, mut tap: impl FnMut(f64, &mut Outputs)) -> Findings {
    let setup = &sequence.setup;
    let (mut core, mut judge) = (core(&setup.settings()), Judge::new(setup));
    let mut rng = StdRng::seed_from_u64(sequence.noise_seed);
    // Uniform noise from -1 to 1 has an RMS of 1/√3.
    let noise_volts = setup.noise_percent / 100.0 * setup.nominal_volts * 3_f64.sqrt();
    supply::play(setup, &sequence.stretches, |volts, truth| {
        let mut outputs = core(volts.map(|volts| volts + noise_volts * rng.gen_range(-1.0..1.0)));
        tap(truth.time_s, &mut outputs);
        judge.add(truth, outputs);
    });
    judge.findings
}

/// The findings of many seeds, in their order.
pub struct Trial(Vec<(u64, Findings)>);

impl Trial {
    pub fn run(seeds: Range<u64>) -> Self {
        let next = AtomicU64::new(seeds.start);
        let work = || {
            let own = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            let own = own.take_while(|seed| seeds.contains(seed));
            own.map(|seed| (seed, judge(&Sequence::random(seed), |_, _| ()))).collect::<Vec<_>>()
        };
        let mut findings: Vec<_> = thread::scope(|scope| {
            let cores = thread::available_parallelism().map_or(1, usize::from);
            let workers: Vec<_> = (0..cores).map(|_| scope.spawn(work)).collect();
            workers.into_iter().flat_map(|worker| worker.join().expect("the model does not panic")).collect()
        });
        findings.sort_by_key(|&(seed, _)| seed);
        Self(findings)
    }

    /// Prints the counts and each broken rule's first sequence. Fails if a rule was broken, or hardly put to the test.
    pub fn assert_kept(&self, least_exercised: usize) {
        let (mut table, mut examples, mut idle) = (String::new(), String::new(), Vec::new());
        for rule in Rule::ALL {
            let exercised = self.0.iter().filter(|(_, findings)| findings.exercised[rule as usize]).count();
            let breaches = self.0.iter().filter_map(|(seed, findings)| Some((*seed, findings.broken.get(&rule)?)));
            let breaches: Vec<_> = breaches.collect();
            let seeds: Vec<_> = breaches.iter().take(8).map(|(seed, _)| seed.to_string()).collect();
            let name = format!("{rule:?}");
            writeln!(table, "{name:32}{exercised:10}{:8}  {}", breaches.len(), seeds.join(" ")).unwrap();
            if let Some(&(seed, detail)) = breaches.first() {
                writeln!(examples, "{REPLAY}={seed} breaks {name}: {detail}\n{}", Sequence::random(seed)).unwrap();
            }
            idle.extend((exercised < least_exercised).then_some(rule));
        }
        println!("{examples}{:32}{:>10}{:>8}  First seeds\n{table}", "Rule", "Exercised", "Broken");
        assert!(examples.is_empty(), "the core broke a rule");
        assert!(idle.is_empty(), "under {least_exercised} of {} sequences exercised {idle:?}", self.0.len());
    }
}
