//! The filters before the core for which a meter corrects its spectra.

use serde::Serialize;

use super::wording::listed;
use crate::Design;

/// Neither is known of a board, whose reports do not name them.
#[derive(Debug, Clone, Copy, Default, Serialize)]
pub struct Filters {
    front_end_corner_hz: Option<f64>,
    converter_sinc_order: Option<u32>,
}

impl Filters {
    pub fn of(design: &Design) -> Self {
        let settings = &design.settings().quality;
        Self {
            front_end_corner_hz: settings.front_end_corner_hz,
            converter_sinc_order: settings.converter_sinc_order.filter(|order| *order > 0),
        }
    }

    /// In words, with the settings that name them, unless there is none.
    pub fn described(&self) -> Option<String> {
        let front_end = |hz| format!("an RC filter with its corner at {hz} Hz (`quality.front_end_corner_hz`)");
        let converter = |order| format!("an ADC's sinc filter of order {order} (`quality.converter_sinc_order`)");
        let each = [self.front_end_corner_hz.map(front_end), self.converter_sinc_order.map(converter)];
        let each: Vec<String> = each.into_iter().flatten().collect();
        (!each.is_empty()).then(|| listed(&each))
    }

    /// For a recording, which may never have passed them.
    pub fn caution(&self) -> Option<String> {
        Some(format!(
            "harmonics, interharmonics and THD are corrected for {}; they read high unless the recording was made \
             through the same filtering",
            self.described()?
        ))
    }
}
