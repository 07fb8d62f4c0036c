//! Exact statistics of one port.

use super::summary::Spread;

#[derive(Default)]
pub(super) struct Statistic {
    count: u64,
    sum: u128,
    min: u32,
    max: u32,
}

impl Statistic {
    #[inline]
    pub fn add(&mut self, valid: bool, bits: impl Into<u32>) {
        if valid {
            let bits = bits.into();
            self.min = if self.count == 0 { bits } else { self.min.min(bits) };
            self.max = self.max.max(bits);
            self.sum += u128::from(bits);
            self.count += 1;
        }
    }

    /// `unit` is the value of the port's lowest bit.
    pub fn spread(&self, unit: f64) -> Option<Spread> {
        (self.count > 0).then(|| Spread {
            mean: self.sum as f64 / self.count as f64 * unit,
            min: f64::from(self.min) * unit,
            max: f64::from(self.max) * unit,
        })
    }
}

/// The lowest bit of a port that holds a fraction, in per cent.
pub(super) const FRACTION_PERCENT: f64 = 100.0 / 65_536.0;
