//! The findings that only three phases have.

use serde::{Serialize, Serializer};

use super::digits::{hundredths, optional_hundredths, reading, time};
use super::spread::Spread;
use crate::host::dip::DipType;

#[derive(Debug, Clone, Serialize)]
pub struct Supply {
    /// Whoever knows their channels writes them.
    #[serde(skip)]
    pub phases: [PhaseReadings; 3],
    pub freq_hz: Option<Spread>,
    /// u2.
    pub unbalance_percent: Option<Spread>,
    /// u0.
    pub zero_unbalance_percent: Option<Spread>,
    /// The one that held longer.
    pub rotation: Option<&'static str>,
    pub rotation_changed: bool,
    pub faults: Vec<Fault>,
}

#[derive(Debug, Clone, Copy, Default, Serialize)]
pub struct PhaseReadings {
    pub rms_v: Option<Spread>,
    pub true_rms_v: Option<Spread>,
    pub fundamental_rms_v: Option<Spread>,
    /// Rises of its early warning.
    pub disturbances: u64,
    /// How long the core took it for lost.
    #[serde(serialize_with = "time")]
    pub lost_s: f64,
}

/// Some of the phases, with A in bit 0. The JSON lists their numbers.
#[derive(Debug, Clone, Copy)]
pub struct PhaseSet(pub u8);

impl PhaseSet {
    /// From 0 to 2.
    pub fn indices(self) -> impl Iterator<Item = usize> {
        (0..3).filter(move |phase| self.0 >> phase & 1 == 1)
    }
}

impl Serialize for PhaseSet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.indices().map(|phase| phase + 1))
    }
}

/// A time with a verdict or an event on any phase. It has either a `dip` or a `no_type`.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Fault {
    #[serde(serialize_with = "time")]
    pub start_s: f64,
    pub before: Option<Phasors>,
    pub during: Option<Phasors>,
    pub dip: Option<Dip>,
    pub no_type: Option<NoType>,
}

/// The three fundamentals, over the DFT's window that ends at `time_s`.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Phasors {
    #[serde(serialize_with = "time")]
    pub time_s: f64,
    /// The core's `phasors_valid`. Without it, the window may hold the edge of a step.
    pub valid: bool,
    pub phasors: [Polar; 3],
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Polar {
    #[serde(serialize_with = "reading")]
    pub rms_v: f64,
    /// From where phase A would be without the fault.
    #[serde(serialize_with = "hundredths")]
    pub degrees: f64,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Dip {
    #[serde(rename = "type")]
    pub dip_type: DipType,
    /// From 1 to 3: the one unlike the other two. Type A has none.
    pub special_phase: Option<usize>,
    /// Of the voltage before.
    #[serde(serialize_with = "hundredths")]
    pub characteristic_percent: f64,
    #[serde(serialize_with = "optional_hundredths")]
    pub jump_degrees: Option<f64>,
    /// The share of the change that the type leaves unexplained.
    #[serde(serialize_with = "hundredths")]
    pub misfit_percent: f64,
}

/// Why a fault has no type of dip.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum NoType {
    NoDip,
    NoReference,
    TooShort,
    Interrupted,
    Unsteady,
    NeutralShift,
    NoFit,
}
