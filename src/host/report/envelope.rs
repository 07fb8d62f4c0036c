//! A stretch of readings in bounded memory: the extremes and flags of each slice of time, so no peak is lost.

use std::ops::Range;

use crate::host::analysis::cores::CoreReadings;

/// What the report plots.
#[derive(Debug, Clone, Copy)]
pub enum Curve {
    /// In counts, like the next two.
    Voltage,
    TrueRms,
    MeanAbsoluteRms,
    /// In hertz.
    Frequency,
    /// u2 as a fraction, and u0 likewise.
    Unbalance,
    ZeroUnbalance,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Flag {
    Disturbance,
    Sag,
    Swell,
    Event,
    Trip,
    /// These two are the low state, so that the shortest drop shows in a slice of any width.
    BypassOff,
    PermitOff,
    Cessation,
}

/// One or more consecutive samples.
#[derive(Debug, Clone, Copy)]
pub struct Slice {
    first_s: f64,
    last_s: f64,
    /// By [`Curve`]. NaN where it was never valid, which `min` and `max` pass over.
    lowest: [f32; 6],
    highest: [f32; 6],
    /// By [`Flag`].
    flags: [bool; 8],
}

impl Slice {
    pub fn of(time_s: f64, readings: &impl CoreReadings, phase: usize) -> Self {
        let (r, supply) = (readings.phase(phase), readings.three_phase().filter(|supply| supply.phasors_valid));
        let if_valid = |valid: bool, value: f32| if valid { value } else { f32::NAN };
        let values = [
            r.voltage.into(),
            if_valid(r.true_rms_valid, r.true_rms.into()),
            if_valid(r.rms_valid, r.rms.into()),
            if_valid(r.frequency_valid, r.frequency.to_num()),
            supply.map_or(f32::NAN, |supply| supply.unbalance.to_num()),
            supply.map_or(f32::NAN, |supply| supply.zero_unbalance.to_num()),
        ];
        let flags = [r.disturbance, r.sag, r.swell, readings.has_event(), r.trip, !r.bypass, !r.permit, r.cessation];
        Self { first_s: time_s, last_s: time_s, lowest: values, highest: values, flags }
    }

    /// Whether it has a verdict or an event.
    pub fn is_faulty(&self) -> bool {
        [Flag::Sag, Flag::Swell, Flag::Event].iter().any(|&flag| self.flags[flag as usize])
    }

    fn absorb(&mut self, later: &Self) {
        self.last_s = later.last_s;
        self.lowest = std::array::from_fn(|curve| self.lowest[curve].min(later.lowest[curve]));
        self.highest = std::array::from_fn(|curve| self.highest[curve].max(later.highest[curve]));
        self.flags = std::array::from_fn(|flag| self.flags[flag] | later.flags[flag]);
    }
}

/// Slices of equal width, which doubles whenever they would outgrow the capacity.
#[derive(Debug, Clone)]
pub struct Envelope {
    slices: Vec<Slice>,
    capacity: usize,
    sample_s: f64,
    slice_s: f64,
    /// When the last slice is full.
    slice_end_s: f64,
}

impl Envelope {
    fn new(capacity: usize, rate_hz: f64) -> Self {
        Self { slices: Vec::new(), capacity, sample_s: 1.0 / rate_hz, slice_s: 1.0 / rate_hz, slice_end_s: f64::MIN }
    }

    #[inline]
    fn add(&mut self, slice: Slice) {
        let full = self.slices.len() == self.capacity;
        match self.slices.last_mut() {
            Some(last) if slice.first_s < self.slice_end_s => last.absorb(&slice),
            _ if full => self.widen_and_add(slice),
            _ => {
                self.slice_end_s = slice.first_s + self.slice_s - self.sample_s / 2.0;
                self.slices.push(slice);
            }
        }
    }

    #[cold]
    fn widen_and_add(&mut self, slice: Slice) {
        self.slice_s *= 2.0;
        for earlier in std::mem::take(&mut self.slices) {
            self.add(earlier);
        }
        self.add(slice);
    }

    /// The time covered, which is never empty.
    fn span(&self) -> Range<f64> {
        let start = self.slices.first().map_or(0.0, |slice| slice.first_s);
        start..self.slices.last().map_or(start, |slice| slice.last_s) + self.sample_s
    }

    /// The lowest and highest value of a curve, if it was ever valid.
    fn extremes(&self, curve: Curve) -> Option<(f64, f64)> {
        let (low, high) = self.slices.iter().fold((f32::NAN, f32::NAN), |(low, high), slice| {
            (low.min(slice.lowest[curve as usize]), high.max(slice.highest[curve as usize]))
        });
        (!low.is_nan()).then_some((low.into(), high.into()))
    }

    /// Runs of slices that all pass `test`, with no gap in time between them.
    fn runs(&self, test: impl Fn(&Slice) -> bool + Copy) -> impl Iterator<Item = &[Slice]> {
        let joined = move |a: &Slice, b: &Slice| test(a) == test(b) && b.first_s - a.last_s < 1.5 * self.slice_s;
        self.slices.chunk_by(joined).filter(move |run| test(&run[0]))
    }

    /// For each run in which a curve is valid: along its highest values and back along its lowest.
    pub fn outlines(&self, curve: Curve, scale: f64) -> Vec<Vec<(f64, f64)>> {
        let index = curve as usize;
        let point = |slice: &Slice, value: f32| ((slice.first_s + slice.last_s) / 2.0, f64::from(value) * scale);
        let outline = |run: &[Slice]| {
            let along = run.iter().map(|slice| point(slice, slice.highest[index]));
            along.chain(run.iter().rev().map(|slice| point(slice, slice.lowest[index]))).collect()
        };
        self.runs(|slice| !slice.lowest[index].is_nan()).map(outline).collect()
    }

    /// When a flag was high.
    pub fn spans(&self, flag: Flag) -> Vec<Range<f64>> {
        let span = |run: &[Slice]| run[0].first_s..run[run.len() - 1].last_s + self.sample_s;
        self.runs(|slice| slice.flags[flag as usize]).map(span).collect()
    }
}

/// The same stretch of time on each phase.
#[derive(Debug, Clone)]
pub struct Stretch {
    pub phases: Vec<Envelope>,
}

impl Stretch {
    pub fn new(phases: usize, capacity: usize, rate_hz: f64) -> Self {
        Self { phases: vec![Envelope::new(capacity, rate_hz); phases] }
    }

    /// Takes one sample of each phase.
    #[inline]
    pub fn add(&mut self, slices: &[Slice]) {
        self.phases.iter_mut().zip(slices).for_each(|(envelope, &slice)| envelope.add(slice));
    }

    /// The time covered, which is never empty.
    pub fn span(&self) -> Range<f64> {
        self.phases[0].span()
    }

    /// The lowest and highest value of these curves on any phase, if one was ever valid.
    pub fn extremes(&self, curves: &[Curve]) -> Option<(f64, f64)> {
        let each = self.phases.iter().flat_map(|phase| curves.iter().filter_map(|&curve| phase.extremes(curve)));
        each.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    }
}
