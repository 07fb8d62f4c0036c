//! The report's charts of a stretch of time.

use std::ops::Range;

use super::envelope::{Curve, Envelope, Flag, Stretch};
use crate::Design;
use crate::host::phasor::PHASE_NAMES;
use crate::host::render::number::VoltUnit;
use crate::host::render::plot::{
    Axis, BLUE, Chart, Colour, GREEN, GREY, INK, Lane, ORANGE, PURPLE, RED, Series, Stroke,
};

pub const PHASE_COLOURS: [Colour; 3] = [BLUE, ORANGE, GREEN];

/// Each flag, and whether each phase has its own.
const LANES: [(Flag, &str, Colour, bool); 8] = [
    (Flag::Disturbance, "disturbance", GREY, true),
    (Flag::Sag, "sag", ORANGE, true),
    (Flag::Swell, "swell", PURPLE, true),
    (Flag::Event, "event", INK, false),
    (Flag::Trip, "would trip", RED, false),
    // Grey, because both are also off while the core starts.
    (Flag::BypassOff, "bypass off", GREY, false),
    (Flag::PermitOff, "permit off", GREY, false),
    (Flag::Cessation, "cessation", RED, false),
];

/// The least that the frequency axis spans either way, so that noise does not look like a swing.
const LEAST_SWING_HZ: f64 = 0.02;
/// The same for unbalance, from zero.
const LEAST_UNBALANCE_PERCENT: f64 = 2.0;

pub struct Charts<'a> {
    pub design: &'a Design,
    pub stretch: &'a Stretch,
}

pub fn padded(low: f64, high: f64) -> Range<f64> {
    let margin = 0.06 * (high - low);
    low - margin..high + margin
}

fn series(envelope: &Envelope, name: &str, colour: Colour, curve: Curve, scale: f64) -> Series {
    Series { name: name.into(), colour, stroke: Stroke::Filled, pieces: envelope.outlines(curve, scale) }
}

impl Charts<'_> {
    fn nominal_volts(&self) -> f64 {
        self.design.settings().grid.nominal_volts
    }

    fn has_phases(&self) -> bool {
        self.stretch.phases.len() > 1
    }

    /// A curve of the only phase, or one that all phases share.
    fn curve(&self, name: &str, colour: Colour, curve: Curve, scale: f64) -> Series {
        series(&self.stretch.phases[0], name, colour, curve, scale)
    }

    fn each_phase(&self, curve: Curve, scale: f64) -> Vec<Series> {
        let phases = self.stretch.phases.iter().zip(PHASE_NAMES).zip(PHASE_COLOURS);
        let each =
            phases.map(|((envelope, name), colour)| series(envelope, &format!("Phase {name}"), colour, curve, scale));
        each.map(|series| Series { stroke: Stroke::Translucent, ..series }).collect()
    }

    fn chart(&self, height: i32, y: Axis, series: Vec<Series>) -> Chart {
        Chart { height, x: Axis::linear("Time (s)", self.stretch.span()), y, series, lanes: Vec::new() }
    }

    fn lane(&self, (flag, name, colour, is_per_phase): (Flag, &'static str, Colour, bool)) -> Lane {
        let colours = if is_per_phase && self.has_phases() { &PHASE_COLOURS[..] } else { &[colour] };
        let stripes = colours.iter().zip(&self.stretch.phases).map(|(&colour, phase)| (colour, phase.spans(flag)));
        Lane { name, stripes: stripes.collect() }
    }

    /// Under the flags: the voltage and its true RMS, or the three voltages.
    pub fn waveform(&self) -> Chart {
        let unit = VoltUnit::of(self.nominal_volts());
        let scale = self.design.volts_per_count() / unit.volts;
        let (low, high) = self.stretch.extremes(&[Curve::Voltage]).unwrap_or_default();
        let reach = (high.max(-low) * scale).max(self.nominal_volts() / unit.volts);
        let series = if self.has_phases() {
            self.each_phase(Curve::Voltage, scale)
        } else {
            vec![
                self.curve("Voltage", BLUE, Curve::Voltage, scale),
                self.curve("True RMS", ORANGE, Curve::TrueRms, scale),
            ]
        };
        let has_cessation = self.design.protection.resolved.cessation_percent.is_some();
        let lanes = LANES.into_iter().filter(|&(flag, ..)| flag != Flag::Cessation || has_cessation);
        Chart {
            lanes: lanes.map(|lane| self.lane(lane)).collect(),
            ..self.chart(170, Axis::linear(format!("Voltage ({})", unit.name), padded(-reach, reach)), series)
        }
    }

    /// Between the levels at which events start: both RMS readings, or each phase's true RMS.
    pub fn rms(&self) -> Option<Chart> {
        let scale = 100.0 * self.design.volts_per_count() / self.nominal_volts();
        let (events, span) = (&self.design.settings().events, self.stretch.span());
        let levels = [events.dip_percent, events.swell_percent];
        let (curves, mut series) = if self.has_phases() {
            (&[Curve::TrueRms][..], self.each_phase(Curve::TrueRms, scale))
        } else {
            let mean_absolute = self.curve("Mean-absolute RMS", GREEN, Curve::MeanAbsoluteRms, scale);
            let both = vec![mean_absolute, self.curve("True RMS", ORANGE, Curve::TrueRms, scale)];
            (&[Curve::TrueRms, Curve::MeanAbsoluteRms][..], both)
        };
        let (low, high) = self.stretch.extremes(curves)?;
        let pieces = levels.map(|level| vec![(span.start, level), (span.end, level)]).into();
        series.push(Series { name: "Dip and swell levels".into(), colour: GREY, stroke: Stroke::Dashed, pieces });
        let range = padded(levels[0].min(low * scale), levels[1].max(high * scale));
        Some(self.chart(150, Axis::linear("% of nominal", range), series))
    }

    pub fn frequency(&self) -> Option<Chart> {
        let (low, high) = self.stretch.extremes(&[Curve::Frequency])?;
        let middle = (low + high) / 2.0;
        let range = padded(low.min(middle - LEAST_SWING_HZ), high.max(middle + LEAST_SWING_HZ));
        let series = vec![self.curve("Frequency, blank where it is not valid", BLUE, Curve::Frequency, 1.0)];
        Some(self.chart(150, Axis::linear("Frequency (Hz)", range), series))
    }

    pub fn unbalance(&self) -> Option<Chart> {
        let (_, high) = self.stretch.extremes(&[Curve::Unbalance, Curve::ZeroUnbalance])?;
        let series = vec![
            self.curve("Zero sequence, u0", GREY, Curve::ZeroUnbalance, 100.0),
            self.curve("Negative sequence, u2; blank where they are not valid", PURPLE, Curve::Unbalance, 100.0),
        ];
        let range = padded(0.0, (100.0 * high).max(LEAST_UNBALANCE_PERCENT));
        Some(self.chart(150, Axis::linear("Unbalance (%)", range), series))
    }
}
