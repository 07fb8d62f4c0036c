//! How long a verdict takes, for a step at each angle of some mains.

use super::chain::Chain;
use crate::Design;

/// Milliseconds from the first changed sample, for each angle in turn. Infinite if a cycle passes with no verdict.
pub struct Delays(pub Vec<f64>);

impl Delays {
    pub fn median(&self) -> f64 {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        sorted[sorted.len() / 2]
    }

    pub fn worst(&self) -> f64 {
        self.0.iter().copied().fold(0.0, f64::max)
    }
}

/// Healthy mains, in whose last cycle but one the steps start. Of three phases, only the first steps.
pub struct Steps<'a> {
    design: &'a Design,
    /// Each instant's volts.
    frames: Vec<&'a [f64]>,
    /// The recorder's, which a step on the grid leaves alone.
    offset: f64,
    cycle: usize,
    first: usize,
    settled: Chain,
}

impl<'a> Steps<'a> {
    /// `volts` are at the design's conversion rate, with one of each phase in turn. They must last long enough for the core to settle.
    pub fn new(design: &'a Design, volts: &'a [f64]) -> Self {
        let cycle = (design.conversion_rate_hz() / design.settings().grid.nominal_hz).ceil() as usize;
        let frames: Vec<_> = volts.chunks_exact(design.phases()).collect();
        let (first, mut settled) = (frames.len() - 2 * cycle, Chain::new(design));
        for volts in &frames[..first] {
            settled.step(design, volts);
        }
        let offset = frames.iter().map(|volts| volts[0]).sum::<f64>() / frames.len() as f64;
        Self { design, frames, offset, cycle, first, settled }
    }

    fn starts(&self) -> impl Iterator<Item = usize> {
        (self.first..self.first + self.cycle).step_by(self.design.settings().sampling.oversampling as usize)
    }

    fn milliseconds(&self, conversions: Option<usize>) -> f64 {
        conversions.map_or(f64::INFINITY, |count| 1e3 * count as f64 / self.design.conversion_rate_hz())
    }

    /// To the verdict of the right kind, when the voltage becomes `level` times what it was.
    pub fn verdict(&self, level: f64) -> Delays {
        let (mut healthy, mut next) = (self.settled.clone(), self.first);
        let delay = |start: usize| {
            for volts in &self.frames[std::mem::replace(&mut next, start)..start] {
                healthy.step(self.design, volts);
            }
            let mut chain = healthy.clone();
            self.milliseconds(self.frames[start..][..self.cycle].iter().position(|volts| {
                let mut stepped = volts.to_vec();
                stepped[0] = self.offset + level * (volts[0] - self.offset);
                chain
                    .step(self.design, &stepped)
                    .is_some_and(|judged| if level < 1.0 { judged.sag } else { judged.swell })
            }))
        };
        Delays(self.starts().map(delay).collect())
    }

    /// To when a sliding half-cycle RMS in floating point passes the verdict's level.
    pub fn half_cycle_rms(&self, level: f64) -> Delays {
        let (settings, rate_hz) = (self.design.settings(), self.design.conversion_rate_hz());
        let half = (rate_hz / settings.grid.nominal_hz / 2.0).round() as usize;
        let energy_at = |percent: f64| half as f64 * (settings.grid.nominal_volts * percent / 100.0).powi(2);
        let band = energy_at(settings.verdict.sag_percent)..=energy_at(settings.verdict.swell_percent);
        let delay = |start: usize| {
            let square =
                |at: usize| ((self.frames[at][0] - self.offset) * if at < start { 1.0 } else { level }).powi(2);
            let mut energy: f64 = (start - half..start).map(square).sum();
            self.milliseconds((start..start + self.cycle).position(|at| {
                energy += square(at) - square(at - half);
                !band.contains(&energy)
            }))
        };
        Delays(self.starts().map(delay).collect())
    }
}
