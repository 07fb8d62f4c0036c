//! The sag paper: each detector's delay and blind zone against the angle at which the voltage falls.

use anyhow::Result;

use super::Figures;
use crate::host::render::plot::{Axis, BLUE, Chart, Colour, GREEN, Lane, ORANGE, PURPLE, Series, Stroke};
use crate::host::render::table::Table;
use crate::host::waveform::Waveform;
use crate::settings::{Bound, Detector};
use crate::{Design, Model, Readings, Settings};

const VOLTS: f64 = 208.0;
const HZ: f64 = 60.0;
const RATE_HZ: f64 = 10_000.0;
/// The core has settled by then.
const STEP_S: f64 = 0.25;
const DEPTHS_PERCENT: [f64; 5] = [10.0, 20.0, 30.0, 40.0, 50.0];
/// The paper's table 1: for each rate and depth, half the first difference's blind zone in degrees.
const PAPER_BLIND_ZONES: [(f64, [f64; 5]); 2] =
    [(10_000.0, [22.1, 10.9, 7.2, 5.4, 4.3]), (5_000.0, [48.9, 21.2, 14.6, 10.9, 8.7])];
const ANGLES_PER_DEGREE: usize = 2;
const ANGLES: usize = 360 * ANGLES_PER_DEGREE;

/// A way to notice a sag: settings, and the port that tells.
#[derive(Clone, Copy)]
pub struct Method {
    name: &'static str,
    detector: Detector,
    bound: Bound,
    flag: fn(&Readings) -> bool,
}

const fn warning(name: &'static str, detector: Detector, bound: Bound) -> Method {
    Method { name, detector, bound, flag: |readings| readings.disturbance }
}

const ALL_PASS: Method = warning("All-pass dq", Detector::AllPassDq, Bound::Fixed);
pub const FIRST_DIFFERENCE: Method = warning("First difference", Detector::FirstDifference, Bound::Fixed);
pub const DELTA_SQUARE: Method = warning("Delta-square, fixed bound", Detector::DeltaSquare, Bound::Fixed);
const LEARNED: Method = warning("Delta-square, learned bound", Detector::DeltaSquare, Bound::Learned);
const VERDICT: Method = Method { name: "Sag verdict", flag: |readings| readings.sag, ..LEARNED };

/// For each angle, the samples from the step to the flag. `None` if a cycle passes without it.
pub struct Delays(Vec<Option<usize>>);

impl Delays {
    /// The width in degrees, for each zero crossing, of the angles that the first two samples miss.
    pub fn blind_zone(&self) -> f64 {
        let missed = self.0.iter().filter(|delay| delay.is_none_or(|samples| samples > 1)).count();
        180.0 * missed as f64 / self.0.len() as f64
    }
}

impl Method {
    fn design(self, rate_hz: f64, bits: u32) -> Result<Design> {
        let mut settings = Settings::default();
        (settings.grid.nominal_volts, settings.grid.nominal_hz) = (VOLTS, HZ);
        (settings.sampling.rate_hz, settings.sampling.bits) = (rate_hz, bits);
        (settings.disturbance.detector, settings.disturbance.bound) = (self.detector, self.bound);
        Ok(Design::new(&settings)?)
    }

    /// The delays for each depth, from 10% to 50%, at so many even `angles`, on a clean 16-bit sine.
    pub fn delays(self, rate_hz: f64, angles: usize) -> Result<[Delays; 5]> {
        let design = self.design(rate_hz, 16)?;
        let mut delays = DEPTHS_PERCENT.map(|_| Delays(Vec::new()));
        for angle in 0..angles {
            let degrees = 360.0 * (angle as f64 / angles as f64 - HZ * STEP_S);
            let mut volts = Waveform::new(VOLTS, HZ).start_phase(degrees).volts(rate_hz);
            let mut settled = Model::new(&design);
            for volts in volts.by_ref().take((STEP_S * rate_hz) as usize) {
                settled.step(design.quantise(volts));
            }
            for (delays, depth) in delays.iter_mut().zip(DEPTHS_PERCENT) {
                let mut model = settled.clone();
                let mut cycle = volts.clone().take((rate_hz / HZ) as usize).map(|volts| volts * (1.0 - depth / 100.0));
                delays.0.push(cycle.position(|volts| (self.flag)(model.step(design.quantise(volts)))));
            }
        }
        Ok(delays)
    }

    /// The share of ten healthy seconds for which the flag is high.
    fn false_alarms(self, bits: u32, waveform: &Waveform) -> Result<String> {
        let design = self.design(RATE_HZ, bits)?;
        let mut model = Model::new(&design);
        let flags = waveform.volts(RATE_HZ).map(|volts| (self.flag)(model.step(design.quantise(volts))));
        let samples = (10.0 * RATE_HZ) as usize;
        let high = flags.skip((STEP_S * RATE_HZ) as usize).take(samples).filter(|&high| high).count();
        Ok(if high == 0 { "none".into() } else { format!("{:.3}%", 100.0 * high as f64 / samples as f64) })
    }
}

fn milliseconds(samples: usize) -> f64 {
    1e3 * samples as f64 / RATE_HZ
}

fn degrees(angle: usize) -> f64 {
    angle as f64 / ANGLES_PER_DEGREE as f64
}

/// A line that breaks where the sag is missed, and a lane for those angles if there are any.
fn delay_series(method: Method, colour: Colour, delays: &Delays) -> (Series, Option<Lane>) {
    let angles: Vec<_> = delays.0.iter().copied().enumerate().collect();
    let (mut pieces, mut spans) = (Vec::new(), Vec::new());
    for run in angles.chunk_by(|a, b| a.1.is_some() == b.1.is_some()) {
        match run.iter().map(|&(angle, delay)| Some((degrees(angle), milliseconds(delay?)))).collect() {
            Some(points) => pieces.push(points),
            None => spans.push(degrees(run[0].0)..degrees(run[0].0 + run.len())),
        }
    }
    let lane = (!spans.is_empty()).then_some(Lane { name: "missed", stripes: vec![(colour, spans)] });
    (Series { name: method.name.into(), colour, stroke: Stroke::Solid, pieces }, lane)
}

fn delay_row(method: Method, paper: &str, delays: &Delays) -> Vec<String> {
    let mut sorted = delays.0.clone();
    sorted.sort_by_key(|delay| delay.unwrap_or(usize::MAX));
    let show = |delay: Option<usize>| delay.map_or("missed".into(), |samples| format!("{:.1}", milliseconds(samples)));
    let cells = [delays.0[310 * ANGLES_PER_DEGREE], sorted[ANGLES / 2], sorted[ANGLES - 1]].map(show);
    [method.name.into(), paper.into()].into_iter().chain(cells).collect()
}

fn add_delays(figures: &mut Figures) -> Result<()> {
    let (mut table, mut series) = (Table::new(&["Detector", "Paper", "At 310°", "Median", "Worst"], []), Vec::new());
    for (method, colour, paper) in [
        (ALL_PASS, Some(BLUE), "1.5 at 310°"),
        (FIRST_DIFFERENCE, Some(ORANGE), "missed at 0°"),
        (DELTA_SQUARE, Some(GREEN), "within a sample"),
        (LEARNED, None, "–"),
        (VERDICT, Some(PURPLE), "–"),
    ] {
        let [.., deepest] = method.delays(RATE_HZ, ANGLES)?;
        table.rows.push(delay_row(method, paper, &deepest));
        series.extend(colour.map(|colour| delay_series(method, colour, &deepest)));
    }
    figures.table("sag-delay", table);
    let (series, lanes): (_, Vec<_>) = series.into_iter().unzip();
    let (x, y) = (Axis::linear("Angle of a 50% sag (degrees)", 0.0..360.0), Axis::linear("Delay (ms)", -0.1..2.5));
    figures.plot("sag-delay", &Chart { height: 220, x, y, series, lanes: lanes.into_iter().flatten().collect() })
}

fn add_blind_zones(figures: &mut Figures) -> Result<()> {
    let header =
        ["Samples/s", "Depth", "Paper's first difference", "First difference", "Delta-square, fixed", "Learned"];
    let (mut table, mut series) = (Table::new(&header, []), Vec::new());
    for ((rate_hz, paper), colour) in PAPER_BLIND_ZONES.into_iter().zip([ORANGE, BLUE]) {
        let zones = |method: Method| method.delays(rate_hz, ANGLES).map(|all| all.map(|delays| delays.blind_zone()));
        let columns = [paper.map(|half| 2.0 * half), zones(FIRST_DIFFERENCE)?, zones(DELTA_SQUARE)?, zones(LEARNED)?];
        for (row, depth) in DEPTHS_PERCENT.iter().enumerate() {
            let cells = columns.map(|column| format!("{:.1}°", column[row]));
            table.rows.push([rate_hz.to_string(), format!("{depth}%")].into_iter().chain(cells).collect());
        }
        let line =
            |name: &str, column: usize| Series::line(name, colour, DEPTHS_PERCENT.into_iter().zip(columns[column]));
        series.extend([line(&format!("First difference, {rate_hz} samples/s"), 1), line("paper", 0).dashed()]);
    }
    figures.table("sag-blind-zone", table);
    let (x, y) = (Axis::linear("Depth of the sag (%)", 10.0..50.0), Axis::linear("Blind zone (degrees)", 0.0..100.0));
    figures.plot("sag-blind-zone", &Chart { height: 200, x, y, series, lanes: Vec::new() })
}

fn add_false_alarms(figures: &mut Figures) -> Result<()> {
    let mut table = Table::new(&["Detector", "Clean, 16 bits", "Clean, 12 bits", "Distorted and noisy, 12 bits"], []);
    // Slightly off nominal, so that the samples do not repeat.
    let clean = Waveform::new(VOLTS, HZ + 0.01);
    let real = clean.clone().distorted().noise(VOLTS * 1e-3);
    for method in [ALL_PASS, FIRST_DIFFERENCE, DELTA_SQUARE, LEARNED, VERDICT] {
        let shares = [(16, &clean), (12, &clean), (12, &real)].map(|(bits, input)| method.false_alarms(bits, input));
        table.rows.push(std::iter::once(Ok(method.name.into())).chain(shares).collect::<Result<_>>()?);
    }
    figures.table("sag-false-alarms", table);
    Ok(())
}

pub(super) fn add_to(figures: &mut Figures) -> Result<()> {
    add_delays(figures)?;
    add_blind_zones(figures)?;
    add_false_alarms(figures)
}
