//! The conclusions that `gridsense monitor` draws from a board's results.

use gridsense::Settings;
use gridsense::blocks::quality::Measurement;
use gridsense::host::monitor::row::{Phase, Row};
use gridsense::host::monitor::survey::Survey;
use gridsense::host::quality::limits::{Outcome, Reason};
use gridsense::host::quality::{Quality, Standard};
use gridsense::image::{Board, Image};

use crate::rig::*;

/// A supply at `percent` for 65 s, which a tick makes one ten-minute value, while every row has this `status`.
fn surveyed(percent: f64, status: &'static str) -> Quality {
    let settings = Settings::from_toml("quality.enabled = true\nsampling.rate_hz = 2000").unwrap();
    let image = Image::new(&settings, Board::Icebreaker, None).unwrap();
    let inputs = through_core(&image.design, 65.5, |time_s, _| volts(&[(1.0, percent, 0.0)], 50.0 * time_s));
    let results = measure(&image.design, with_ticks(&image.design, inputs, &[65.0]));
    let mut survey = Survey::new(image.description(), &results.intervals[0], Standard::En50160Of2022);
    for interval in results.intervals {
        let phases = vec![Phase { status, ..Phase::default() }];
        survey.add_row(&Row { time_s: interval.span.start_s, phases, ..Row::default() });
        survey.add(Measurement::Interval(interval));
    }
    survey.add(Measurement::Minutes10(results.minutes10[0].clone()));
    survey.finish().0
}

#[test]
fn a_lasting_overvoltage_fails_and_a_clipped_or_broken_input_does_not_pass() {
    for (percent, status, expected) in [
        (100.0, "ok", (Some(Outcome::Pass), None)),
        (112.0, "ok", (Some(Outcome::Fail), None)),
        (100.0, "clipped", (None, Some(Reason::UnknownValues))),
        (112.0, "converter-fault", (None, Some(Reason::UnknownValues))),
        (0.0, "stuck", (None, Some(Reason::AllFlagged))),
    ] {
        let quality = surveyed(percent, status);
        let voltage = quality.limits.iter().find(|limit| limit.name == "voltage-always").unwrap();
        assert_eq!((voltage.result, voltage.reason), expected, "{percent}%, {status}");
        assert_eq!((quality.standard, quality.ends_in_event()), (Standard::En50160Of2022, percent != 100.0));
    }
}
