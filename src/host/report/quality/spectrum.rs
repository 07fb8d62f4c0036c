//! Bar charts of the intervals' spectra.

use super::phase_name;
use crate::host::analysis::summary::Spread;
use crate::host::quality::{PhaseStatistics, Quality, limits};
use crate::host::render::plot::{Axis, Chart, GREY, RED, Series, Stroke};
use crate::host::report::charts::PHASE_COLOURS;

/// Of the space between two orders.
const BARS_WIDTH: f64 = 0.7;
/// The least that the axes span, in per cent, so that noise does not look like distortion.
const HARMONICS_PERCENT: f64 = 6.0;
const INTERHARMONICS_PERCENT: f64 = 0.5;

/// Each phase's mean as a bar, with a line up to its highest value. `spreads` gives their places and percentages.
fn bars(
    quality: &Quality,
    y: &str,
    least: f64,
    spreads: impl Fn(&PhaseStatistics) -> Vec<(f64, Spread)>,
) -> Option<Chart> {
    let (width, mut top) = (BARS_WIDTH / quality.scope.phases as f64, least);
    let mut highest = Series { name: "Highest".into(), colour: GREY, stroke: Stroke::Solid, pieces: Vec::new() };
    let mut series = Vec::new();
    for (at, phase) in quality.intervals.phases.iter().enumerate() {
        let mut pieces = Vec::new();
        for (order, Spread { mean, max, .. }) in spreads(phase) {
            let left = order - BARS_WIDTH / 2.0 + at as f64 * width;
            let right = left + 0.85 * width;
            pieces.push(vec![(left, 0.0), (left, mean), (right, mean), (right, 0.0)]);
            highest.pieces.push(vec![((left + right) / 2.0, mean), ((left + right) / 2.0, max)]);
            top = top.max(max);
        }
        let name = phase_name(quality, at, "Mean");
        series.push(Series { name, colour: PHASE_COLOURS[at], stroke: Stroke::Filled, pieces });
    }
    if highest.pieces.is_empty() {
        return None;
    }
    series.push(highest);
    let x = Axis::linear("Order", 0.0..quality.orders.max(limits::LIMITED_ORDERS) as f64 + 1.0);
    Some(Chart { height: 150, x, y: Axis::linear(y, 0.0..1.08 * top), series, lanes: Vec::new() })
}

pub fn harmonics(quality: &Quality) -> Option<Chart> {
    let mut chart = bars(quality, "% of the fundamental", HARMONICS_PERCENT, |phase| {
        let orders = (1..).zip(&phase.harmonics_percent).skip(1);
        orders.filter_map(|(order, gauge)| Some((f64::from(order), gauge.spread()?))).collect()
    })?;
    let mark = |order: usize| {
        let percent = quality.standard.harmonic_percent(order)?;
        Some(vec![(order as f64 - 0.47, percent), (order as f64 + 0.47, percent)])
    };
    let pieces = (2..=limits::LIMITED_ORDERS).filter_map(mark).collect();
    chart.series.push(Series {
        name: format!("{} limit", quality.standard.name()),
        colour: RED,
        stroke: Stroke::Solid,
        pieces,
    });
    Some(Chart { height: 240, ..chart })
}

pub fn interharmonics(quality: &Quality) -> Option<Chart> {
    let scale = 100.0 / quality.scope.nominal_volts;
    let percent = |Spread { mean, min, max }| Spread { mean: mean * scale, min: min * scale, max: max * scale };
    bars(quality, "% of nominal", INTERHARMONICS_PERCENT, |phase| {
        let orders = (0..).zip(&phase.interharmonics_v);
        orders.filter_map(|(order, gauge)| Some((f64::from(order) + 0.5, percent(gauge.spread()?)))).collect()
    })
}
