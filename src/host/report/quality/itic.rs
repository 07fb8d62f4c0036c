//! Events by depth and duration, against the ITIC curve: what information-technology equipment usually rides through.

use crate::host::analysis::summary::Event;
use crate::host::quality::Quality;
use crate::host::render::number::counted;
use crate::host::render::plot::{Axis, BLUE, Chart, Colour, GREY, ORANGE, RED, Series, Stroke};

/// Up to each duration in seconds, the lowest and the highest voltage in per cent. No event is as short as 3 ms, below
/// which the curve rises.
const CURVE: [(f64, f64, f64); 4] =
    [(0.02, 0.0, 120.0), (0.5, 70.0, 120.0), (10.0, 80.0, 110.0), (f64::MAX, 90.0, 110.0)];
const FIRST_DECADE: i32 = -2;
/// Dots that would cover each other are drawn once: so many fit a decade, and one fits a per cent.
const DOTS_IN_A_DECADE: f64 = 40.0;

const WITHIN: (&str, Colour) = ("Within it", BLUE);
const BEYOND: (&str, Colour) = ("Beyond it", RED);
const UNDECIDED: (&str, Colour) = ("Within it so far", ORANGE);

struct Dot {
    seconds: f64,
    percent: f64,
    /// It outlasted its part of the recording, so it is longer than `seconds`.
    is_open: bool,
}

impl Dot {
    fn of(event: &Event, quality: &Quality) -> Self {
        let (start_s, parts) = (event.interval.start_s, &quality.parts);
        let end_s = parts.get(parts.partition_point(|part| part.end <= start_s)).map_or(start_s, |part| part.end);
        Self {
            seconds: event.interval.duration_s.unwrap_or(end_s - start_s).max(10f64.powi(FIRST_DECADE)),
            percent: 100.0 * event.extreme_v / quality.scope.nominal_volts,
            is_open: event.interval.duration_s.is_none(),
        }
    }

    fn kind(&self) -> (&'static str, Colour) {
        match (self.is_beyond(), self.is_open) {
            (true, _) => BEYOND,
            (_, true) => UNDECIDED,
            _ => WITHIN,
        }
    }

    fn is_beyond(&self) -> bool {
        let step = CURVE.into_iter().find(|(until_s, ..)| self.seconds <= *until_s);
        step.is_some_and(|(_, low, high)| !(low..=high).contains(&self.percent))
    }
}

/// With the words that go under it.
pub fn chart(quality: &Quality, events: &[Event]) -> Option<(Chart, String)> {
    let dots: Vec<Dot> = events.iter().map(|event| Dot::of(event, quality)).collect();
    let longest_s = dots.iter().map(|dot| dot.seconds).reduce(f64::max)?;
    let top = dots.iter().map(|dot| dot.percent).fold(130.0, f64::max);
    let edge = |level: fn((f64, f64, f64)) -> f64| {
        let starts = [10f64.powi(FIRST_DECADE)].into_iter().chain(CURVE.map(|(until_s, ..)| until_s));
        starts.zip(CURVE).flat_map(|(from_s, step)| [(from_s, level(step)), (step.0, level(step))]).collect()
    };
    let pieces = vec![edge(|step| step.1), edge(|step| step.2)];
    let mut series = vec![Series { name: "ITIC curve".into(), colour: GREY, stroke: Stroke::Solid, pieces }];
    for (name, colour) in [WITHIN, BEYOND, UNDECIDED] {
        let of_kind = dots.iter().filter(|dot| dot.kind().0 == name);
        let mut points: Vec<_> = of_kind.map(|dot| (dot.seconds, dot.percent)).collect();
        let cell =
            |&(seconds, percent): &(f64, f64)| ((DOTS_IN_A_DECADE * seconds.log10()).round() as i32, percent as i32);
        points.sort_by_key(cell);
        points.dedup_by_key(|point| cell(point));
        series.extend((!points.is_empty()).then(|| Series {
            name: name.into(),
            colour,
            stroke: Stroke::Dots,
            pieces: vec![points],
        }));
    }
    let x = Axis::logarithmic("Duration (s)", FIRST_DECADE..(longest_s.log10().ceil() as i32).max(2));
    let chart = Chart { height: 240, x, y: Axis::linear("% of nominal", -5.0..1.05 * top), series, lanes: Vec::new() };

    let (all, beyond) = (counted(dots.len(), "event"), dots.iter().filter(|dot| dot.is_beyond()).count());
    let mut about = format!(
        "Beyond the curve: {beyond} of {all}. It shows what computers usually ride through, and is no limit of EN 50160."
    );
    if dots.iter().any(|dot| dot.is_open) {
        about += " An event that is still open is drawn with the length that was recorded.";
    }
    Some((chart, about))
}
