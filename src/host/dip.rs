//! The seven types of three-phase dip, A to G, in Bollen's classification.

use serde::Serialize;

use super::phasor::Phasor;

/// V is the characteristic voltage. One phase, the special one, behaves unlike the other two.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub enum DipType {
    /// All three phases fall to V.
    A,
    /// The special phase falls to V.
    B,
    /// The voltage between the other two phases falls to V.
    C,
    /// Type C behind a delta-star transformer.
    D,
    /// The other two phases fall to V.
    E,
    /// Type E behind a delta-star transformer.
    F,
    /// Type E without its zero sequence.
    G,
}

/// The type that best explains a change of three phasors.
#[derive(Debug, Clone, Copy)]
pub struct Fit {
    pub dip_type: DipType,
    /// From 0 to 2.
    pub special_phase: usize,
    /// V, as a share of the voltage before. Its angle is the jump in phase.
    pub characteristic: Phasor,
    /// The share of the change that the type leaves unexplained.
    pub misfit: f64,
    /// The same as a share of the voltage before: the RMS over the phases.
    pub residual: f64,
}

impl DipType {
    pub const ALL: [Self; 7] = [Self::A, Self::B, Self::C, Self::D, Self::E, Self::F, Self::G];

    pub fn name(self) -> &'static str {
        ["A", "B", "C", "D", "E", "F", "G"][self as usize]
    }

    /// What the positive, negative and zero sequence lose for each unit that V loses, seen from the special phase.
    fn sequence_losses(self) -> [f64; 3] {
        let sixths = match self {
            Self::A => [6, 0, 0],
            Self::B => [2, 2, 2],
            Self::C => [3, -3, 0],
            Self::D => [3, 3, 0],
            Self::E => [4, -2, -2],
            Self::F => [4, 2, 0],
            Self::G => [4, -2, 0],
        };
        sixths.map(|sixths| f64::from(sixths) / 6.0)
    }

    /// The share of itself that each phase loses for each unit that V loses.
    fn losses(self, special_phase: usize) -> [Phasor; 3] {
        let [positive, negative, zero] = self.sequence_losses();
        std::array::from_fn(|phase| {
            let healthy = Phasor::balanced()[(phase + 3 - special_phase) % 3];
            (healthy * positive + healthy.conjugate() * negative + Phasor::ONE * zero) / healthy
        })
    }

    /// Each phase in the dip over the same phase before it, on a supply that turns A, B, C.
    pub fn ratios(self, special_phase: usize, characteristic: f64) -> [Phasor; 3] {
        self.losses(special_phase).map(|loss| Phasor::ONE - loss * (1.0 - characteristic))
    }

    /// The least-squares fit to [`ratios`](Self::ratios), over every type and special phase.
    pub fn fit(ratios: [Phasor; 3]) -> Fit {
        let lost = ratios.map(|ratio| Phasor::ONE - ratio);
        let energy = |phasors: [Phasor; 3]| phasors.iter().map(|phasor| phasor.length().powi(2)).sum::<f64>();
        let fit = |(dip_type, special_phase): (Self, usize)| {
            let losses = dip_type.losses(special_phase);
            let overlap = (0..3).fold(Phasor::default(), |sum, phase| sum + lost[phase] * losses[phase].conjugate());
            let depth = overlap * energy(losses).recip();
            let rest = std::array::from_fn(|phase| lost[phase] - losses[phase] * depth);
            let (misfit, residual) = ((energy(rest) / energy(lost)).sqrt(), (energy(rest) / 3.0).sqrt());
            Fit { dip_type, special_phase, characteristic: Phasor::ONE - depth, misfit, residual }
        };
        let unbalanced = Self::ALL[1..].iter().flat_map(|&dip_type| (0..3).map(move |phase| (dip_type, phase)));
        unbalanced.map(fit).fold(fit((Self::A, 0)), |best, next| if next.misfit < best.misfit { next } else { best })
    }
}
