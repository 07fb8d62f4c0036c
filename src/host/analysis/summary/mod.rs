//! What a run found. These types are the format of `run --json`.

pub(crate) mod digits;
mod spread;
mod switching;
mod three_phase;

use serde::{Serialize, Serializer};

use crate::blocks::events::EventKind;
use crate::blocks::protection::TripCause;
use crate::host::dip::DipType;
use digits::{optional_time, reading, time};
pub use spread::Spread;
pub use switching::{Permission, PermissionState, Refusal, Refusals, Switching};
pub use three_phase::{Dip, Fault, NoType, PhaseReadings, PhaseSet, Phasors, Polar, Supply};

/// Rises when a field is removed or changes its meaning.
pub const FORMAT_VERSION: u32 = 1;

/// Everything the core said about a recording.
#[derive(Debug, Clone, Serialize)]
pub struct Findings {
    pub outcome: Outcome,
    /// Samples that the core took.
    pub samples: u64,
    /// Their length in all, without any gaps.
    #[serde(serialize_with = "time")]
    pub duration_s: f64,
    /// Unbroken parts of the recording. The core restarts for each.
    pub segments: u64,
    #[serde(flatten)]
    pub measured: Measured,
    /// Rises of the early warning.
    pub disturbances: u64,
    pub events: Vec<Event>,
    pub trips: Vec<Trip>,
    pub verdicts: Vec<Verdict>,
    #[serde(flatten)]
    pub switching: Switching,
    pub status: Vec<Status>,
    pub warnings: Vec<String>,
    /// The recording's other live voltages, of which the findings say nothing.
    pub unchecked_channels: Vec<Unchecked>,
    /// Whether the recorder clipped the input, whatever the core did.
    #[serde(skip)]
    pub is_over_range: bool,
    /// The name of the protection's profile.
    #[serde(skip)]
    pub profile: &'static str,
}

#[derive(Debug, Clone, Serialize)]
#[serde(untagged)]
pub enum Measured {
    SinglePhase(SinglePhase),
    ThreePhase(Box<Supply>),
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct SinglePhase {
    pub rms_v: Option<Spread>,
    pub true_rms_v: Option<Spread>,
    pub freq_hz: Option<Spread>,
    pub thd_percent: Option<Spread>,
}

impl Findings {
    /// What only three phases have.
    pub fn supply(&self) -> Option<&Supply> {
        match &self.measured {
            Measured::SinglePhase(_) => None,
            Measured::ThreePhase(supply) => Some(supply),
        }
    }

    pub fn freq_hz(&self) -> Option<Spread> {
        match &self.measured {
            Measured::SinglePhase(one) => one.freq_hz,
            Measured::ThreePhase(supply) => supply.freq_hz,
        }
    }

    /// Counts as clipped the time for which the input was beyond the recorder's range, which the core cannot see.
    pub fn add_over_range(&mut self, first_s: f64, total_s: f64) {
        match self.status.iter_mut().find(|status| status.condition == Condition::Clipped && status.phase.is_none()) {
            Some(status) => {
                (status.first_s, status.total_s) = (status.first_s.min(first_s), status.total_s.max(total_s))
            }
            None => self.status.push(Status { condition: Condition::Clipped, phase: None, first_s, total_s }),
        }
        if self.outcome == Outcome::Healthy {
            self.outcome = Outcome::Inconclusive;
        }
        self.is_over_range = true;
    }
}

/// A live voltage that was not played.
#[derive(Debug, Clone, Serialize)]
pub struct Unchecked {
    /// Counted from 1.
    pub number: usize,
    pub name: String,
    /// The option that plays it.
    pub check_with: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// Mains was measured, with no verdict, event, trip or status, and the core's outputs accepted it.
    Healthy,
    /// There is a verdict, an event or a trip.
    Disturbed,
    /// There is none, but the core could not vouch for the input.
    Inconclusive,
}

/// When something began and, unless it outlasted its segment, how long it took.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Interval {
    #[serde(serialize_with = "time")]
    pub start_s: f64,
    #[serde(serialize_with = "optional_time")]
    pub duration_s: Option<f64>,
}

/// An IEC 61000-4-30 event.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Event {
    #[serde(serialize_with = "event_kind")]
    pub kind: EventKind,
    #[serde(flatten)]
    pub interval: Interval,
    /// The lowest or highest Urms(1/2).
    #[serde(serialize_with = "reading")]
    pub extreme_v: f64,
    /// With three phases: those that passed the level.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phases: Option<PhaseSet>,
    /// With three phases: its type, if it is a dip that has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dip_type: Option<Option<DipType>>,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Trip {
    #[serde(serialize_with = "trip_cause")]
    pub cause: TripCause,
    #[serde(serialize_with = "time")]
    pub time_s: f64,
}

/// A time for which `sag` or `swell` was high.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Verdict {
    /// `sag` or `swell`.
    pub kind: &'static str,
    /// From 1 to 3, if there are three.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phase: Option<usize>,
    #[serde(flatten)]
    pub interval: Interval,
}

/// A state of the input that limits the readings.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Condition {
    NoSignal,
    Stuck,
    Clipped,
    FrequencyOutOfRange,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Status {
    pub condition: Condition,
    /// From 1 to 3, if it concerns one of three.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub phase: Option<usize>,
    #[serde(serialize_with = "time")]
    pub first_s: f64,
    #[serde(serialize_with = "time")]
    pub total_s: f64,
}

fn event_kind<S: Serializer>(kind: &EventKind, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(kind.name())
}

fn trip_cause<S: Serializer>(cause: &TripCause, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(cause.name())
}
