//! A check, over a whole recording, of a nominal voltage that was taken from its first cycles.

use super::mains::STEADY;

/// Watches for a sign that a level taken from the first cycles was itself a dip or a swell.
pub struct LevelWatch {
    nominal_volts: f64,
    period: usize,
    /// The current cycle's samples, their sum, and the sum of their squares.
    sums: (usize, f64, f64),
    cycles: u64,
    /// Cycles at a level that could be the true nominal: all, and the latest in a row.
    other_cycles: u64,
    latest_other_cycles: u64,
    other_volts: f64,
}

impl LevelWatch {
    /// For samples at `rate_hz`.
    pub fn new(nominal_volts: f64, nominal_hz: f64, rate_hz: f64) -> Self {
        let period = (rate_hz / nominal_hz).round() as usize;
        Self {
            nominal_volts,
            period,
            sums: (0, 0.0, 0.0),
            cycles: 0,
            other_cycles: 0,
            latest_other_cycles: 0,
            other_volts: 0.0,
        }
    }

    /// Takes the next samples.
    pub fn push(&mut self, volts: impl Iterator<Item = f64>) {
        for v in volts {
            self.sums = (self.sums.0 + 1, self.sums.1 + v, self.sums.2 + v * v);
            if self.sums.0 == self.period {
                self.end_cycle();
            }
        }
    }

    fn end_cycle(&mut self) {
        let (count, sum, squares) = std::mem::take(&mut self.sums);
        let rms = (squares / count as f64 - (sum / count as f64).powi(2)).sqrt();
        let level = rms / self.nominal_volts;
        self.cycles += 1;
        // A dip can be of any depth, but a swell stays under √3, so a deeper fall is a real one.
        if level > 1.1 || (0.55..0.9).contains(&level) {
            self.other_cycles += 1;
            self.latest_other_cycles += 1;
            // The last cycle of a stretch is part way back.
            if self.latest_other_cycles <= 2 || (rms / self.other_volts - 1.0).abs() < STEADY {
                self.other_volts = rms;
            }
        } else {
            self.latest_other_cycles = 0;
        }
    }

    /// The other level, if the recording ends at it or spends most of its time there.
    pub fn other_level(&self) -> Option<f64> {
        (self.latest_other_cycles >= 3 || 2 * self.other_cycles > self.cycles).then_some(self.other_volts)
    }
}
