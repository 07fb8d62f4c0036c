//! Everything about a design's bus that follows from its settings.

use std::sync::Arc;

use super::housekeeping::Program;
use super::readings::Readings;
use super::settings::{self, Setting};
use crate::blocks::setting::{SURVEY, Tunable};
use crate::blocks::{monitor, three_phase};
use crate::error::check_range;
use crate::fabric::timing::Timing;
use crate::settings::{Bound, BusKind, Profile, ProtectionSettings};
use crate::{Design, Error};

/// The most that an access in progress puts off the work after a sample.
const ACCESS_CLOCKS: u32 = 5;

#[derive(Debug)]
pub(crate) struct Plan {
    pub kind: BusKind,
    /// The design inside the bus.
    pub(super) core: Design,
    pub(super) settings: Vec<Setting>,
    pub(super) readings: Readings,
    pub(super) program: Program,
    /// That of the core inside.
    timing: Timing,
}

impl Plan {
    /// `design` has no bus yet.
    pub fn new(design: &Design, kind: BusKind) -> Result<Self, Error> {
        if design.settings().disturbance.bound == Bound::Fixed {
            let problem = "\"fixed\" could not follow a gain that the bus writes; use \"learned\"";
            return Err(Error::setting("disturbance.bound", problem));
        }
        if design.phases() == 1 {
            Self::around::<monitor::Model>(design, kind)
        } else {
            Self::around::<three_phase::Model>(design, kind)
        }
    }

    fn around<Core: Tunable>(design: &Design, kind: BusKind) -> Result<Self, Error> {
        let mut core = tunable(design, design)?;
        // The meter's program is for one grid.
        core.twin = twin(design).filter(|_| !design.has_meter()).map(Box::new);
        if !Core::serves_both_grids(&core) {
            core.twin = None;
        }
        let (settings, readings) = (settings::of(&core), Readings::of::<Core>(design.scale.hertz_shift()));
        let last_tunable = settings.iter().map(|setting| setting.target).filter(|target| *target < SURVEY).max();
        let program = Program::new(&settings, last_tunable.unwrap_or(0), &readings, core.protection.survey_clocks());
        Ok(Self { kind, timing: Core::timing(&core), core, settings, readings, program })
    }

    pub(super) fn of(design: &Design) -> Result<&Arc<Self>, Error> {
        let problem = "it is unset, so the core has no registers; use \"wishbone\" or \"axi4-lite\"";
        design.bus.as_ref().ok_or_else(|| Error::setting("bus.kind", problem))
    }

    /// The `inner` block's timing with the work between samples, while nothing accesses the bus.
    pub(super) fn timing(&self, inner: Timing) -> Timing {
        let clocks_from = |start| self.program.clocks_from(start, self.timing.retune);
        Timing {
            boot: inner.boot + clocks_from(self.program.restore),
            rest: 1 + clocks_from(self.program.copy),
            ..inner
        }
    }

    /// The most from one sample to the next, which is with an access in progress and a commit.
    pub fn clocks_per_sample(&self) -> u32 {
        self.timing.latency + 1 + ACCESS_CLOCKS + self.program.clocks_from(self.program.commit, self.timing.retune)
    }

    pub fn warnings(&self) -> Option<String> {
        let nominal_hz = self.core.scale.nominal_hz;
        if self.core.has_meter() {
            return Some("with the quality meter, the bus cannot change a gain or the nominal frequency".into());
        }
        (self.core.twin.is_none() && [50.0, 60.0].contains(&nominal_hz)).then(|| {
            format!("the bus cannot switch this core from {nominal_hz} Hz, since its settings give the other grid another program")
        })
    }
}

/// `design` as the core inside a bus, with the protection's rows that the one which was `built` has.
pub(super) fn tunable(design: &Design, built: &Design) -> Result<Design, Error> {
    check_range("grid.nominal_volts", design.settings().grid.nominal_volts, 1e-3..=settings::MOST_VOLTS)?;
    let mut core = design.clone();
    let rows = match built.settings().bus.every_profile {
        true => built.protection.with_room_for_every_profile(&built.scale),
        false => built.protection.clone(),
    };
    core.protection = design.protection.in_slots_of(&rows, design.phases())?;
    core.is_tunable = true;
    Ok(core)
}

/// The core for the other of 50 and 60 Hz. The bus loads its protection, so that is `design`'s.
fn twin(design: &Design) -> Option<Design> {
    let mut settings = design.settings().clone();
    settings.grid.nominal_hz = [(50.0, 60.0), (60.0, 50.0)].iter().find(|(own, _)| *own == settings.grid.nominal_hz)?.1;
    settings.protection = ProtectionSettings { profile: Some(Profile::None), ..Default::default() };
    let mut twin = Design::without_clock(&settings).ok()?;
    twin.protection = design.protection.clone();
    tunable(&twin, design).ok()
}
