//! IEC 62586-2's dips and swells: the core's record of each, and the intervals that it flags.

use gridsense::blocks::quality::Inputs;
use gridsense::{Design, Model};

use crate::rig::*;

const START_S: f64 = 0.5;

/// The errors of the duration, in cycles, and of the extreme, in per cent of nominal.
fn errors(design: &Design, hz: f64, percent: f64, cycles: f64) -> [f64; 2] {
    let (rate_hz, during) = (design.sample_rate_hz(), START_S..START_S + cycles / hz);
    let (mut core, mut events) = (Model::new(design), Vec::new());
    let inputs = (0..((during.end + 0.5) * rate_hz) as u32).map(|index| {
        let time_s = f64::from(index) / rate_hz;
        let level = if during.contains(&time_s) { percent } else { 100.0 };
        let sample = design.quantise(volts(&[(1.0, level, 0.0)], hz * time_s));
        let readings = core.step(sample);
        events.extend(readings.event_ended.then_some(*readings));
        Inputs::of(sample, readings)
    });
    let intervals = measure(design, inputs).intervals;
    let [event] = events[..] else { panic!("{} events for {cycles} cycles at {percent}%", events.len()) };
    let [start_s, duration_s] = [event.event_start, event.event_duration].map(|samples| f64::from(samples) / rate_hz);
    for span in intervals.iter().map(|interval| interval.span) {
        // An interval's flag is gathered until a few samples after its end.
        let overlap_s = (span.start_s + span.duration_s).min(start_s + duration_s) - span.start_s.max(start_s);
        assert!(overlap_s.abs() < 2e-3 || span.flagged == (overlap_s > 0.0), "{span:?}");
    }
    let extreme_percent = 100.0 * f64::from(event.event_extreme) * design.volts_per_count() / VOLTS;
    [duration_s * hz - cycles, extreme_percent - percent].map(f64::abs)
}

#[test]
fn dips_to_20_and_swells_to_200_percent_have_their_length_depth_and_flags() {
    let (mut duration, mut extreme) = (0.0_f64, 0.0_f64);
    for hz in [50.0, 60.0] {
        let design = design(&format!("grid.nominal_hz = {hz}\nsampling.full_scale_peaks = 2.1"));
        for cycles in [1.0, 1.5, 2.5, 10.0, 30.0, 150.0] {
            for [in_cycles, in_percent] in [20.0, 200.0].map(|percent| errors(&design, hz, percent, cycles)) {
                (duration, extreme) = (duration.max(in_cycles), extreme.max(in_percent));
            }
        }
    }
    println!("events: {duration:.2} cycles, {extreme:.3}% of nominal");
    assert!(duration < 1.0 && extreme < 0.2);
}
