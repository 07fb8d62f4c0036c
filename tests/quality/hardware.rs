//! The Verilog and the netlist against the models, in every bit and clock.

use gridsense::Design;
use gridsense::blocks::catalogue::{self, Entry};
use gridsense::blocks::quality::{self, Group, Inputs, ResultWord, with_meter};
use gridsense::fabric::ports::Ports;
use gridsense::host::sim::{Executable, Level, Record, Step, compare, predict};
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

use crate::rig::*;

/// At the slowest clock that the meter allows, where its ring is the longest, or at a usual one.
fn slowest(lines: &str) -> Design {
    let at = |clock_hz: f64| {
        let text = format!("quality.enabled = true\nsampling.clock_hz = {clock_hz}\n{lines}");
        Design::new(&gridsense::Settings::from_toml(&text).unwrap()).ok()
    };
    (10..).find_map(|step| at(1e5 * f64::from(step))).unwrap()
}

fn meter() -> Entry {
    catalogue::find("quality").unwrap()
}

/// A rapid change at 1.3 s, and a dip and an outage after that has ended.
fn eventful(hz: f64) -> impl Fn(f64, usize) -> f64 {
    move |time_s, phase| {
        let level = match time_s {
            ..1.3 => 1.0,
            2.7..2.8 => 0.5,
            2.9..3.0 => 0.0,
            _ => 0.95 - 0.01 * phase as f64,
        };
        let tones = [(1.0, 100.0 + 0.4 * (55.0 * time_s).sin(), 0.0), (5.0, 4.0, 20.0), (6.5, 1.0, 0.0)];
        level * volts(&tones, hz * time_s - phase as f64 / 3.0)
    }
}

/// As fast as the meter takes them, with noise on the data inputs between.
fn paced(design: &Design, inputs: &[Inputs]) -> Vec<Step> {
    let (spacing, mut random) = (quality::spacing(design), StdRng::seed_from_u64(16));
    let mut steps = Vec::new();
    for (index, sample) in inputs.iter().enumerate() {
        // Every other tick comes alone, before its sample.
        let is_early = |index: usize| index % 2 == 1 && inputs.get(index).is_some_and(|inputs| inputs.tick);
        let noise = Inputs { sample_a: random.r#gen(), sample_c: random.r#gen(), flagged: random.r#gen(), ..*sample };
        steps.push(Step::sample(1, &Inputs { tick: sample.tick && !is_early(index), ..*sample }.to_words()));
        steps.push(Step::idle(1, &Inputs { tick: is_early(index + 1), ..noise }.to_words()));
        steps.push(Step::idle(spacing - 2, &Inputs { tick: false, ..noise }.to_words()));
    }
    steps
}

fn words_in(records: &[Record], block: &Entry) -> Vec<ResultWord> {
    let valid = block.outputs().iter().position(|port| port.name == "result_valid").unwrap();
    let given = records.iter().map(|record| &record.outputs[valid..]).filter(|outputs| outputs[0] == 1);
    given.map(|outputs| ResultWord { address: outputs[1] as u16, value: outputs[2] }).collect()
}

fn modelled(design: &Design, inputs: &[Inputs]) -> Vec<ResultWord> {
    let mut model = quality::Model::new(design);
    inputs.iter().flat_map(|inputs| model.step(*inputs).to_vec()).collect()
}

/// Long enough for the engine to finish all that waits.
fn drain(design: &Design, data: &[u32]) -> Step {
    Step::idle(1_200_000 * design.phases() as u32 + 500_000, data)
}

/// The `hardware` must equal the model of the pins, and its words those of the quick model. Returns the closed groups.
fn check(design: &Design, hardware: &Executable, inputs: &[Inputs]) -> Vec<Group> {
    let steps = [paced(design, inputs), vec![drain(design, &Inputs::default().to_words())]].concat();
    let records = hardware.changes(&steps).unwrap();
    if records != predict(&meter(), design, &steps) {
        panic!("{}", compare(&meter(), design, hardware, &steps).unwrap().unwrap());
    }
    closed_groups(design, &words_in(&records, &meter()), inputs)
}

fn closed_groups(design: &Design, words: &[ResultWord], inputs: &[Inputs]) -> Vec<Group> {
    let expected = modelled(design, inputs);
    assert_eq!(words.iter().zip(&expected).find(|(given, expected)| given != expected), None);
    assert_eq!(words.len(), expected.len());
    let closes = |group: &Group| words.iter().any(|word| word.address == group.last(design.phases()));
    Group::ALL.into_iter().filter(closes).collect()
}

fn stimulus(design: &Design, seconds: f64, hz: f64, ticks_s: &[f64]) -> Vec<Inputs> {
    with_ticks(design, through_core(design, seconds, eventful(hz)), ticks_s).collect()
}

const ALL_BUT_PLT: [Group; 6] =
    [Group::Interval, Group::Cycles150, Group::Minutes10, Group::Frequency, Group::Pst, Group::RapidChange];

#[test]
fn one_phase_equals_its_model_across_the_aggregates_boundaries() {
    let design = design("quality.signalling_hz = 325");
    let hardware = Executable::build(&meter(), &design, Level::Rtl).unwrap();
    assert_eq!(check(&design, &hardware, &stimulus(&design, 3.5, 50.2, &[3.2])), ALL_BUT_PLT);

    // Noise at full scale, a sample that comes too early, and a reset in the middle of a transform.
    let mut random = StdRng::seed_from_u64(4);
    let noise = |_| Inputs { sample_a: random.r#gen(), flagged: random.gen_ratio(1, 900), ..Inputs::default() };
    let noise: Vec<Inputs> = (0..7_000).map(noise).collect();
    assert_eq!(check(&design, &hardware, &noise), [Group::Interval]);
    let (data, before) = (noise[0].to_words(), paced(&design, &stimulus(&design, 0.25, 50.0, &[])));
    let early = vec![Step::sample(2, &data), Step::idle(77, &data), Step::reset(&data)];
    let steps = [before.clone(), early, before, vec![drain(&design, &data)]].concat();
    assert_eq!(compare(&meter(), &design, &hardware, &steps).unwrap(), None);
}

#[test]
fn three_phases_equal_their_model_across_the_aggregates_boundaries() {
    let design = design("grid = { phases = 3, nominal_hz = 60 }\nphases.late_s = [0, 3e-6, 6e-6]");
    let hardware = Executable::build(&meter(), &design, Level::Rtl).unwrap();
    assert_eq!(check(&design, &hardware, &stimulus(&design, 2.6, 59.0, &[0.7])), ALL_BUT_PLT);
}

/// The model of the pins has the ring's real length, so a sample that was overwritten would change a word.
#[test]
fn the_ring_is_long_enough_at_both_ends_of_the_range() {
    let designs = [design("grid.phases = 3"), slowest("sampling.rate_hz = 2000"), slowest("sampling.rate_hz = 16000")];
    for (design, hz) in designs.iter().flat_map(|design| [(design, 41.0), (design, 58.5)]) {
        let inputs = stimulus(design, 1.1, hz, &[0.47]);
        let steps = [paced(design, &inputs), vec![drain(design, &Inputs::default().to_words())]].concat();
        let words = words_in(&predict(&meter(), design, &steps), &meter());
        assert!(closed_groups(design, &words, &inputs).contains(&Group::Minutes10));
    }
}

/// The telemetry's queue is sized by these figures. Silence is the quickest to work out.
#[test]
fn results_come_no_faster_than_the_link_expects() {
    for design in [design(""), design("sampling.rate_hz = 2000")] {
        let steps = paced(&design, &stimulus(&design, 0.4, 0.0, &[0.1]).into_iter().map(silent).collect::<Vec<_>>());
        let records = predict(&meter(), &design, &steps);
        let clock_of =
            |address: u16| records.iter().find(|record| record.outputs[3..5] == [1, address.into()]).unwrap();
        let expected = quality::Output::of(&design);
        for (group, least) in
            [(Group::Interval, expected.interval_clocks), (Group::Minutes10, expected.aggregate_clocks)]
        {
            let clocks = (clock_of(group.last(1)).clock - clock_of(group.first(1) + 1).clock) as f64;
            assert!(clocks / expected.group_blocks > least, "{group:?} takes {clocks}, not {least} for each block");
        }
    }
}

fn silent(inputs: Inputs) -> Inputs {
    Inputs { tick: inputs.tick, ..Inputs::default() }
}

fn check_beside_core(design: &Design) {
    let (block, supply, rate_hz) = (with_meter(catalogue::core(design)), eventful(50.0), design.sample_rate_hz());
    // The dip falls in the first interval.
    let supply = move |time_s: f64, phase| supply(time_s + 2.58, phase);
    let inputs: Vec<Inputs> = with_ticks(design, through_core(design, 0.25, &supply), &[0.15]).collect();
    let (timing, idle) = (block.timing(design), vec![0; design.phases() + 2]);
    let mut steps = vec![Step::idle(timing.boot, &idle)];
    for (index, inputs) in inputs.iter().enumerate() {
        let codes = design.quantise_phases([0, 1, 2].map(|phase| supply(index as f64 / rate_hz, phase)));
        let data = codes[..design.phases()].iter().map(|code| u32::from(*code as u16)).chain([0, inputs.tick.into()]);
        let clocks = timing.latency.max(quality::spacing(design));
        steps.extend([Step::sample(1, &data.collect::<Vec<_>>()), Step::idle(clocks - 1, &idle)]);
    }
    steps.push(drain(design, &idle));
    let records = Executable::build(&block, design, Level::Rtl).unwrap().changes(&steps).unwrap();
    assert!(records == predict(&block, design, &steps));
    assert!(inputs.iter().any(|inputs| inputs.flagged));
    assert_eq!(closed_groups(design, &words_in(&records, &block), &inputs), ALL_BUT_PLT[..5]);
}

#[test]
fn beside_the_core_it_takes_the_cores_voltage_and_events() {
    check_beside_core(&design(""));
}

#[test]
#[ignore = "`make test-netlists` runs it"]
fn the_ice40_netlist_equals_the_model_for_two_intervals() {
    let design = slowest("sampling.rate_hz = 2000");
    let hardware = Executable::build(&meter(), &design, Level::Ice40).unwrap();
    let inputs = stimulus(&design, 0.36, 57.0, &[0.3]);
    assert_eq!(check(&design, &hardware, &inputs), ALL_BUT_PLT[..5]);
}

#[test]
#[ignore = "takes minutes; `make test-netlists` runs it"]
fn three_phases_equal_their_model_beside_the_core_and_as_a_netlist() {
    let design = design("grid.phases = 3");
    check_beside_core(&design);
    let hardware = Executable::build(&meter(), &design, Level::Ice40).unwrap();
    assert_eq!(check(&design, &hardware, &stimulus(&design, 0.62, 50.0, &[0.55])), ALL_BUT_PLT[..5]);
}

#[test]
#[ignore = "takes minutes; `make test-quality` runs it"]
fn the_verilog_equals_the_model_over_ten_counted_minutes_and_a_plt() {
    let design = slowest("sampling.rate_hz = 2000");
    let hardware = Executable::build(&meter(), &design, Level::Rtl).unwrap();
    let ticks: Vec<f64> = (1..=11).map(|tick| 600.0 + 2.2 * f64::from(tick)).collect();
    let inputs = stimulus(&design, 625.0, 49.9, &ticks);
    assert_eq!(check(&design, &hardware, &inputs), Group::ALL);
}
