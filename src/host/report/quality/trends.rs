//! The meter's figures over time.

use super::phase_name;
use crate::host::quality::limits::Quantity;
use crate::host::quality::records::{Severity, When};
use crate::host::quality::trend::{Trend, Trends};
use crate::host::quality::{Quality, limits, values};
use crate::host::render::number::VoltUnit;
use crate::host::render::plot::{Axis, BLUE, Chart, Colour, GREY, INK, Lane, PURPLE, RED, Series, Stroke};
use crate::host::report::charts::{PHASE_COLOURS, padded};

const HEIGHT: i32 = 120;
/// Pinst and Pst are 1 where flicker is just seen, and just irritates.
const THRESHOLD: f64 = 1.0;

/// A chart that is being filled.
struct Plot<'a> {
    quality: &'a Quality,
    /// From the trends' unit to the axis's.
    scale: f64,
    series: Vec<Series>,
    extremes: Option<(f64, f64)>,
}

impl<'a> Plot<'a> {
    fn new(quality: &'a Quality, scale: f64) -> Self {
        Self { quality, scale, series: Vec::new(), extremes: None }
    }

    fn span(&self) -> std::ops::Range<f64> {
        let parts = &self.quality.parts;
        parts.first().map_or(0.0, |part| part.start)..parts.last().map_or(1.0, |part| part.end)
    }

    fn trend(mut self, name: &str, colour: Colour, trend: &Trend) -> Self {
        if let Some((low, high)) = trend.extremes().map(|(low, high)| (low * self.scale, high * self.scale)) {
            self.extremes = Some(self.extremes.map_or((low, high), |before| (before.0.min(low), before.1.max(high))));
            let pieces = trend.outlines(self.scale);
            self.series.push(Series { name: name.into(), colour, stroke: Stroke::Translucent, pieces });
        }
        self
    }

    fn phases(self, alone: &str, trends: &[Trend]) -> Self {
        let quality = self.quality;
        let add = |plot: Self, (at, trend)| plot.trend(&phase_name(quality, at, alone), PHASE_COLOURS[at], trend);
        trends.iter().enumerate().fold(self, add)
    }

    /// Dashed lines, which the axis always takes in.
    fn levels(mut self, name: &str, colour: Colour, levels: &[f64]) -> Self {
        let (span, levels) = (self.span(), levels.iter().map(|level| level * self.scale).collect::<Vec<_>>());
        let pieces = levels.iter().map(|&level| vec![(span.start, level), (span.end, level)]).collect();
        self.series.push(Series { name: name.into(), colour, stroke: Stroke::Dashed, pieces });
        let widened = |(low, high): (f64, f64), level: &f64| (low.min(*level), high.max(*level));
        self.extremes = self.extremes.map(|extremes| levels.iter().fold(extremes, widened));
        self
    }

    fn limits(self, levels: &[f64]) -> Self {
        self.levels("EN 50160 limit", RED, levels)
    }

    fn chart(self, y: impl FnOnce(f64, f64) -> Axis) -> Option<Chart> {
        let ((low, high), x) = (self.extremes?, Axis::linear("Time (s)", self.span()));
        Some(Chart { height: HEIGHT, x, y: y(low, high), series: self.series, lanes: Vec::new() })
    }

    fn around_nominal(self, label: &str) -> Option<Chart> {
        self.chart(|low, high| Axis::linear(label, padded(low, high.max(1.001 * low))))
    }

    fn above_zero(self, label: &str) -> Option<Chart> {
        self.chart(|_, high| Axis::linear(label, 0.0..1.08 * high.max(1e-6)))
    }
}

fn unflagged(values: impl Iterator<Item = (When, Option<f64>)>) -> Trend {
    Trend::of(values.filter(|(when, _)| !when.flagged))
}

pub fn levels(quality: &Quality, trends: &Trends) -> [Option<Chart>; 5] {
    let (scope, plot) = (&quality.scope, |scale| Plot::new(quality, scale));
    let (unit, each) = (VoltUnit::of(scope.nominal_volts), format!("Each {} cycles", scope.cycles()));
    let either_side = |nominal: f64, percent: f64| [-percent, percent].map(|percent| nominal * (1.0 + percent / 100.0));

    let mut rms = plot(1.0 / unit.volts).phases(&each, &trends.rms);
    // They show a lasting over- or undervoltage, whose intervals are flagged.
    for (at, values) in values::of(quality, Quantity::Voltage).into_iter().enumerate() {
        let judged = quality.ten_minutes.iter().zip(values).map(|(all, value)| (all.when, value.number()));
        rms = rms.trend(if at == 0 { "Ten minutes, as judged" } else { "" }, INK, &Trend::of(judged));
    }
    if scope.is_nominal_declared {
        rms = rms.limits(&either_side(scope.nominal_volts, limits::VOLTAGE_PERCENT));
    }
    let lanes = [("flagged", INK, &trends.flagged), ("unlocked", GREY, &trends.unlocked)];
    let lanes = lanes.map(|(name, colour, trend)| Lane { name, stripes: vec![(colour, trend.spans())] });
    let frequency = unflagged(quality.frequency_10s.iter().map(|ten| (ten.when, ten.hz)));
    let frequency_limits = either_side(scope.nominal_hz, limits::FREQUENCY_PERCENT);
    let signalling = format!("{} Hz ({})", quality.signalling_hz.unwrap_or_default(), unit.name);
    [
        rms.around_nominal(&format!("RMS ({})", unit.name)).map(|chart| Chart { lanes: lanes.into(), ..chart }),
        plot(1.0).phases(&each, &trends.thd).limits(&[limits::THD_PERCENT]).above_zero("THD (%)"),
        plot(1.0).trend(&each, PURPLE, &trends.unbalance).limits(&[limits::UNBALANCE_PERCENT]).above_zero("u2 (%)"),
        plot(1.0).trend("Each 10 s", BLUE, &frequency).limits(&frequency_limits).around_nominal("Frequency (Hz)"),
        plot(1.0 / unit.volts).phases(&each, &trends.signalling).above_zero(&signalling),
    ]
}

pub fn flicker(quality: &Quality, trends: &Trends) -> [Option<Chart>; 3] {
    let severities = |alone: &str, values: &[Severity]| {
        let on = |phase| {
            unflagged(values.iter().filter(move |own| own.phase == phase).map(|own| (own.when, Some(own.value))))
        };
        Plot::new(quality, 1.0).phases(alone, &[1, 2, 3].map(on))
    };
    let pinst = Plot::new(quality, 1.0).phases("The highest of each interval", &trends.pinst);
    let decades = |_, high: f64| Axis::logarithmic("Pinst", -3..high.log10().floor() as i32 + 1);
    [
        pinst.levels("Just perceptible", GREY, &[THRESHOLD]).chart(decades),
        severities("Each ten minutes", &quality.pst).levels("Irritating", GREY, &[THRESHOLD]).above_zero("Pst"),
        severities("Each two hours", &quality.plt).limits(&[limits::PLT]).above_zero("Plt"),
    ]
}
