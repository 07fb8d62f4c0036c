//! When the outputs that switch power said no.

use serde::Serialize;

use super::Interval;
use super::digits::{optional_time, time};

#[derive(Debug, Clone, Serialize)]
pub struct Switching {
    pub bypass: Permission,
    pub permit: Permission,
    /// `None` if the design has no band for it.
    pub cessation: Option<Refusals>,
    /// The delay that `permit` waits for.
    pub reconnect_s: f64,
    /// The frequencies that `bypass` accepts.
    #[serde(skip)]
    pub bypass_hz: [f64; 2],
}

impl Switching {
    /// Whether `bypass` came on, and nothing said no after its start-up. Few recordings are long enough for `permit`.
    pub fn is_clear(&self) -> bool {
        self.bypass.state == PermissionState::On
            && self.permit.refusals.count == 0
            && self.cessation.as_ref().is_none_or(|cessation| cessation.count == 0)
    }
}

/// An output that is low from reset until the supply has been found fit.
#[derive(Debug, Clone, Serialize)]
pub struct Permission {
    pub state: PermissionState,
    #[serde(serialize_with = "optional_time")]
    pub first_on_s: Option<f64>,
    /// The time for which it was low only because the core had just started.
    #[serde(serialize_with = "time")]
    pub start_up_s: f64,
    #[serde(flatten)]
    pub refusals: Refusals,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum PermissionState {
    /// It came on in time, and stayed on.
    On,
    /// It was on, and went off.
    Dropped,
    /// It never dropped, but the supply made it late or kept it off.
    HeldOff,
    /// The recording ends before it is due, which is neither a fault nor a yes.
    Starting,
}

/// The times for which an output said no, apart from its start-up.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Refusals {
    pub count: usize,
    #[serde(serialize_with = "time")]
    pub total_s: f64,
    /// Only the first, if there are many.
    pub spans: Vec<Refusal>,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Refusal {
    #[serde(flatten)]
    pub interval: Interval,
    /// The output had not said yes since the core started.
    pub from_start: bool,
}
