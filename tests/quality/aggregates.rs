//! The 150/180-cycle and 10-minute aggregates, their flags, and the tick.

use gridsense::blocks::quality::{self, Group, Span, Spectra, fields};

use crate::rig::*;

fn values(spectra: &Spectra) -> Vec<f64> {
    let of_phases = spectra.phases.iter().flat_map(|phase| {
        let others = [Some(phase.rms_v), phase.thd_percent, phase.signalling_v].into_iter().flatten();
        phase.harmonics_v.iter().chain(&phase.interharmonics_v).copied().chain(others)
    });
    of_phases.chain(spectra.unbalance_percent).chain(spectra.zero_unbalance_percent).collect()
}

/// Each must be the root of the mean square of the intervals that follow the last one's.
fn check(aggregates: &[Spectra], mut intervals: &[Spectra]) {
    for aggregate in aggregates {
        let own = intervals.split_off(..aggregate.intervals as usize).unwrap();
        let (each, last) = (own.iter().map(values).collect::<Vec<_>>(), own[own.len() - 1].span);
        for (index, value) in values(aggregate).into_iter().enumerate() {
            let mean_square = each.iter().map(|values| values[index].powi(2)).sum::<f64>() / own.len() as f64;
            // The squares are summed, and their mean taken, in whole counts of 15 mV.
            assert_near(value, mean_square.sqrt(), if value > 1.0 { 0.003 } else { 0.019 });
        }
        assert_near(aggregate.span.start_s, own[0].span.start_s, 1e-4);
        assert_near(aggregate.span.start_s + aggregate.span.duration_s, last.start_s + last.duration_s, 1e-4);
        assert_eq!(aggregate.span.flagged, own.iter().any(|interval| interval.span.flagged));
    }
}

fn counts(aggregates: &[Spectra]) -> Vec<u32> {
    aggregates.iter().map(|aggregate| aggregate.intervals).collect()
}

fn wandering(hz: f64, time_s: f64, phase: usize) -> f64 {
    let slow = (0.9 * time_s + phase as f64).sin();
    let tones = [(1.0, 100.0 + 2.0 * slow, 0.0), (5.0, 3.0 + 2.0 * slow, 0.0), (6.5, 1.0 - slow, 0.0)];
    volts(&tones, hz * time_s - phase as f64 / 3.0)
}

fn check_counted(nominal_hz: f64, hz: f64) {
    let (design, cycles) = (design_at(nominal_hz), nominal_hz / 5.0);
    let results = measure(&design, direct(&design, 660.0, |time_s| wandering(hz, time_s, 0)));
    assert_eq!(counts(&results.minutes10), [(600.0 * hz / cycles).ceil() as u32]);
    assert_eq!(counts(&results.cycles150), vec![15; (660.0 * hz / cycles) as usize / 15]);
    check(&results.cycles150, &results.intervals);
    check(&results.minutes10, &results.intervals);
    assert_eq!((results.pst.len(), results.pst[0].span.duration_s, results.frequencies.len()), (1, 600.0, 66));
}

#[test]
fn without_a_tick_they_count_intervals_and_samples() {
    check_counted(50.0, 49.99);
}

#[test]
#[ignore = "`make test-quality` runs it"]
fn they_count_at_the_other_test_frequencies_too() {
    for (nominal_hz, hz) in [(50.0, 50.125), (60.0, 59.99), (60.0, 60.15)] {
        check_counted(nominal_hz, hz);
    }
}

#[test]
fn a_tick_aligns_them_all() {
    let design = design("grid.phases = 3\nquality.signalling_hz = 325");
    let inputs = through_core(&design, 20.0, |time_s, phase| wandering(50.0, time_s, phase));
    // The third comes too soon to end anything.
    let results = measure(&design, with_ticks(&design, inputs, &[4.1, 8.5, 9.0]));
    assert_eq!(counts(&results.minutes10), [21, 22]);
    assert_eq!(counts(&results.cycles150), [15, 6, 15, 7, 15, 15, 15]);
    check(&results.cycles150, &results.intervals);
    check(&results.minutes10, &results.intervals);
    let ends = |spans: Vec<Span>| spans.iter().map(|span| (span.start_s + span.duration_s) as f32).collect::<Vec<_>>();
    assert_eq!(ends(results.pst.iter().map(|pst| pst.span).collect()), [4.1, 8.5]);
    assert_eq!(ends(results.frequencies.iter().map(|frequency| frequency.span).collect()), [4.1, 8.5, 19.0]);
}

#[test]
fn after_a_tick_the_next_may_be_late_and_is_then_given_up() {
    let design = design("sampling.rate_hz = 2000");
    let inputs = direct(&design, 1_803.0, |time_s| volts(&[FUNDAMENTAL], 50.0 * time_s));
    let results = measure(&design, with_ticks(&design, inputs, &[1.0, 601.5]));
    let durations: Vec<f64> = results.pst.iter().map(|pst| pst.span.duration_s).collect();
    assert_eq!(durations, [1.0, 600.5, 601.0, 600.0]);
}

#[test]
fn an_event_flags_whatever_it_falls_in() {
    let design = design("grid.phases = 3");
    for levels in [[1.0, 0.7, 1.0], [1.2, 1.0, 1.2], [0.0; 3]] {
        let supply = |time_s: f64, phase: usize| {
            let level = if (4.05..4.15).contains(&time_s) { levels[phase] } else { 1.0 };
            level * volts(&[FUNDAMENTAL], 50.0 * time_s - phase as f64 / 3.0)
        };
        let results = measure(&design, with_ticks(&design, through_core(&design, 9.4, supply), &[2.9, 5.9, 8.9]));
        let flagged = results.intervals.iter().enumerate().filter(|(_, interval)| interval.span.flagged);
        assert_eq!(flagged.map(|(index, _)| index).collect::<Vec<_>>(), [20]);
        for group in [&results.cycles150, &results.minutes10] {
            assert_eq!(group.iter().map(|it| it.span.flagged).collect::<Vec<_>>(), [false, true, false]);
        }
        assert_eq!(results.pst.iter().map(|it| it.span.flagged).collect::<Vec<_>>(), [false, true, false]);
        assert_eq!(results.frequencies.iter().map(|it| it.span.flagged).collect::<Vec<_>>(), [false, true, false]);
        assert!(results.changes.is_empty());
    }
}

#[test]
fn the_table_has_every_word_that_is_given_and_no_other() {
    for phases in [1, 3] {
        let design = design(&format!("grid.phases = {phases}\nsampling = {{ rate_hz = 2000, clock_hz = 24e6 }}"));
        let supply =
            |time_s: f64, phase| wandering(50.0, 0.02 + time_s % 0.02, phase) * if time_s < 3.0 { 1.0 } else { 0.94 };
        let ticks: Vec<f64> = (1..=12).map(|tick| 2.5 * f64::from(tick)).collect();
        let (mut meter, mut words) = (quality::Model::new(&design), Vec::new());
        with_ticks(&design, through_core(&design, 31.0, supply), &ticks).for_each(|it| words.extend(meter.step(it)));
        let listed = |group: Group| -> Vec<u16> {
            let of_group = fields(phases).into_iter().filter(|field| field.group == group);
            let each = of_group.flat_map(|it| (0..it.count).map(move |index| it.address + index * it.stride));
            each.collect::<std::collections::BTreeSet<_>>().into_iter().collect()
        };
        let addresses: Vec<u16> = words.iter().map(|word: &quality::ResultWord| word.address).collect();
        let closes = |address: &u16| Group::ALL.iter().any(|group| group.last(phases) == *address);
        let mut unseen = Group::ALL.to_vec();
        for given in addresses.split_inclusive(closes) {
            let group = Group::of(given[0], phases).unwrap();
            assert_eq!(given, listed(group));
            unseen.retain(|other| *other != group);
        }
        assert_eq!(unseen, []);
        assert!(usize::from(Group::RapidChange.last(phases)) < quality::ADDRESSES);
    }
}
