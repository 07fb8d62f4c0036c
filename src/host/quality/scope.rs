//! What was measured, and which figures its sampling supports.

use crate::Design;
use crate::blocks::quality::{Limits, ORDERS};
use crate::host::recording::WIDE_BAND;

/// THD is of the orders up to this one.
pub const THD_ORDERS: usize = 40;
/// A subgroup reaches this far beyond its order.
const SUBGROUP_ORDERS: f64 = 0.1;
/// The orders that a recording gives are still within its band when the mains is this much faster than nominal.
const FREQUENCY_MARGIN: f64 = 1.04;
/// The flickermeter weighs side bands up to this far from the fundamental.
const FLICKER_BAND_HZ: f64 = 42.0;
/// The bins of a signalling level reach this far beyond its frequency.
const SIGNALLING_BAND_HZ: f64 = 12.0;
/// Samples at uneven times are joined by cubics, which lose under 1% up to this fraction of their mean rate.
const UNEVEN_BAND: f64 = 0.11;

/// How a recording was sampled.
#[derive(Debug, Clone, Copy)]
pub struct Sampling {
    /// The slowest of its rates.
    pub rate_hz: f64,
    pub is_uneven: bool,
}

#[derive(Debug, Clone, Copy)]
pub struct Scope {
    pub phases: usize,
    pub nominal_volts: f64,
    pub nominal_hz: f64,
    /// Otherwise the nominal voltage was taken from the recording, and judges nothing.
    pub is_nominal_declared: bool,
    /// The highest order that the design gives.
    pub design_orders: usize,
    pub lamp_volts: Option<u32>,
    pub signalling_hz: Option<f64>,
    /// A board has none.
    pub recording: Option<Sampling>,
}

impl Scope {
    pub fn of_recording(design: &Design, sampling: Sampling, is_nominal_declared: bool) -> Self {
        let (settings, limits) = (design.settings(), Limits::of(design));
        Self {
            phases: design.phases(),
            nominal_volts: settings.grid.nominal_volts,
            nominal_hz: settings.grid.nominal_hz,
            is_nominal_declared,
            design_orders: limits.orders,
            lamp_volts: Some(limits.lamp_volts),
            signalling_hz: settings.quality.signalling_hz,
            recording: Some(sampling),
        }
    }

    /// The highest frequency that reaches the design as it was recorded.
    fn band_hz(&self) -> f64 {
        let band = |Sampling { rate_hz, is_uneven }| rate_hz * if is_uneven { UNEVEN_BAND } else { WIDE_BAND };
        self.recording.map_or(f64::INFINITY, band)
    }

    /// The highest order that is given while the mains is near its nominal frequency.
    pub fn orders(&self) -> usize {
        self.orders_at(self.nominal_hz)
    }

    pub fn orders_at(&self, hz: f64) -> usize {
        let held = self.band_hz() / hz.max(FREQUENCY_MARGIN * self.nominal_hz) - SUBGROUP_ORDERS;
        self.design_orders.min(ORDERS).min(held as usize)
    }

    pub fn has_thd(&self) -> bool {
        self.orders() >= THD_ORDERS
    }

    pub fn has_flicker(&self) -> bool {
        self.nominal_hz + FLICKER_BAND_HZ <= self.band_hz()
    }

    pub fn has_signalling(&self) -> bool {
        self.signalling_hz.is_some_and(|hz| hz + SIGNALLING_BAND_HZ <= self.band_hz())
    }

    /// In an interval.
    pub fn cycles(&self) -> u32 {
        (self.nominal_hz / 5.0).round() as u32
    }
}
