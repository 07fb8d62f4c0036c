//! From a fault's phasors to its type of dip, or to the reason that it has none.

use super::snapshot::Snapshot;
use crate::host::analysis::summary::{Dip, Fault, NoType, Phasors, Polar};
use crate::host::dip::DipType;
use crate::host::phasor::Phasor;

/// The share of a change that a type may leave unexplained. The two closest types, such as C and G, differ by 0.32.
const WORST_MISFIT: f64 = 0.3;
/// The same as a share of the voltage, since in a deep dip any three small phasors are near type A.
const WORST_RESIDUAL: f64 = 0.08;
/// A characteristic voltage above this is no dip: the voltage crept over the level, or only its phase moved.
const SHALLOWEST: f64 = 0.95;
/// How far from 0.5 a fault can put the complex characteristic voltage. Beyond that, the source itself has slipped.
const FARTHEST: f64 = 0.7;
/// Below this the jump in phase is that of noise.
const LEAST_FOR_ANGLE: f64 = 0.05;
/// Before a fault, the weakest phase must have this share of the strongest.
const BALANCED: f64 = 0.8;

/// What was seen of a fault.
pub struct Seen {
    pub before: Option<Snapshot>,
    pub during: Option<Snapshot>,
    pub has_dip: bool,
    /// Why there is nothing `during` it, if there is not.
    pub unseen: NoType,
}

impl Seen {
    pub fn fault(&self, start_s: f64) -> Fault {
        // Angles count from where phase A would be without the fault, or else from the first phase that has one.
        let shown = |snapshot: Snapshot| {
            let own = || {
                let strongest = snapshot.phasors.iter().map(|phasor| phasor.length()).fold(0.0, f64::max);
                snapshot.phasors.into_iter().find(|phasor| phasor.length() > LEAST_FOR_ANGLE * strongest)
            };
            let origin =
                self.before.map(|before| before.carried_to(snapshot.time_s)[0]).or_else(own).unwrap_or(Phasor::ONE);
            let polar = |phasor: Phasor| Polar { rms_v: phasor.length(), degrees: phasor.degrees_from(origin) };
            Phasors { time_s: snapshot.time_s, valid: snapshot.is_valid, phasors: snapshot.phasors.map(polar) }
        };
        let dip = self.dip();
        Fault {
            start_s,
            before: self.before.map(shown),
            during: self.during.map(shown),
            dip: dip.ok(),
            no_type: dip.err(),
        }
    }

    fn dip(&self) -> Result<Dip, NoType> {
        if !self.has_dip {
            return Err(NoType::NoDip);
        }
        let is_balanced = |before: &Snapshot| {
            let lengths = before.phasors.map(Phasor::length);
            lengths.iter().all(|&one| lengths.iter().all(|&other| one > BALANCED * other))
        };
        let before = self.before.filter(is_balanced).ok_or(NoType::NoReference)?;
        let during = self.during.ok_or(self.unseen)?;
        let expected = before.carried_to(during.time_s);
        // A supply that turns A, C, B is the mirror image of one that turns A, B, C.
        let mirrored = |phasor: Phasor| if before.is_reversed { phasor.conjugate() } else { phasor };
        let fit = DipType::fit([0, 1, 2].map(|phase| mirrored(during.phasors[phase] / expected[phase])));
        let level = fit.characteristic.length();
        let is_a_dip = level <= SHALLOWEST && (fit.characteristic - Phasor::ONE * 0.5).length() <= FARTHEST;
        if !(is_a_dip && fit.misfit <= WORST_MISFIT && fit.residual <= WORST_RESIDUAL) {
            let shifts = [0, 1, 2].map(|phase| during.phasors[phase] - expected[phase]);
            let common = (shifts[0] + shifts[1] + shifts[2]) * (1.0 / 3.0);
            let is_common = shifts.iter().all(|&shift| (shift - common).length() < WORST_MISFIT * common.length());
            return Err(if is_common { NoType::NeutralShift } else { NoType::NoFit });
        }
        Ok(Dip {
            dip_type: fit.dip_type,
            special_phase: (fit.dip_type != DipType::A).then_some(fit.special_phase + 1),
            characteristic_percent: 100.0 * level,
            jump_degrees: (level >= LEAST_FOR_ANGLE).then(|| mirrored(fit.characteristic).degrees()),
            misfit_percent: 100.0 * fit.misfit,
        })
    }
}
