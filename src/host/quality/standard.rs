//! The tables of limits that a supply can be judged against.

use serde::{Serialize, Serializer};

use super::limits::LIMITED_ORDERS;

/// The orders whose limits differ between the editions.
pub const RELAXED_ORDERS: [usize; 2] = [15, 21];

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Standard {
    /// Low voltage, with 0.5% for harmonics 15 and 21
    #[default]
    #[value(name = "en50160-2010")]
    En50160Of2010,
    /// Low voltage, with 1% and 0.75% for them. These two figures are unconfirmed
    #[value(name = "en50160-2022")]
    En50160Of2022,
}

impl Standard {
    pub fn name(self) -> &'static str {
        match self {
            Self::En50160Of2010 => "EN 50160:2010",
            Self::En50160Of2022 => "EN 50160:2022",
        }
    }

    /// Of the table of results.
    pub fn title(self) -> &'static str {
        match self {
            Self::En50160Of2010 => "Limits of EN 50160:2010",
            Self::En50160Of2022 => "Limits of EN 50160:2022",
        }
    }

    /// In per cent of the fundamental.
    pub fn harmonic_percent(self, order: usize) -> Option<f64> {
        Some(match order {
            15 if self == Self::En50160Of2022 => 1.0,
            21 if self == Self::En50160Of2022 => 0.75,
            2 | 17 => 2.0,
            3 | 7 => 5.0,
            4 => 1.0,
            5 => 6.0,
            9 | 19 | 23 | 25 => 1.5,
            11 => 3.5,
            13 => 3.0,
            6..=LIMITED_ORDERS => 0.5,
            _ => return None,
        })
    }
}

impl Serialize for Standard {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
