//! Three phases of one waveform, with unbalance and dips.
//!
//! ```
//! use gridsense::host::dip::DipType;
//! use gridsense::host::waveform::Waveform;
//!
//! // 2% of negative sequence, and from 0.5 s to 0.6 s a fault between B and C.
//! let supply = Waveform::new(230.0, 50.0).distorted().three_phase().unbalance(0.02, 0.0).dip(0.5, 0.1, DipType::C, 0, 0.5);
//! let one_second: Vec<[f64; 3]> = supply.volts(10_000.0).take(10_000).collect();
//! ```

use super::{Sample, Waveform};
use crate::host::dip::DipType;
use crate::host::phasor::Phasor;

/// A description of phases A, B and C. Each has the changes and the harmonics of the [`Waveform`] that they are made
/// from, and noise of its own. Only A has its spikes and rings.
#[derive(Debug, Clone)]
pub struct ThreePhase {
    waveform: Waveform,
    /// Per unit. Like the dips, they are mirrored if the rotation is reversed.
    phasors: [Phasor; 3],
    dips: Vec<Dip>,
    is_reversed: bool,
}

#[derive(Debug, Clone, Copy)]
struct Dip {
    start_s: f64,
    duration_s: f64,
    ratios: [Phasor; 3],
}

impl Waveform {
    /// A balanced supply that turns A, B, C, with this as its phase A.
    pub fn three_phase(self) -> ThreePhase {
        ThreePhase { waveform: self, phasors: Phasor::balanced(), dips: Vec::new(), is_reversed: false }
    }
}

impl ThreePhase {
    /// Makes the supply turn A, C, B.
    pub fn reversed(self) -> Self {
        Self { is_reversed: true, ..self }
    }

    /// Adds a sequence that turns the other way: `fraction` of the voltage, and `degrees` ahead of it in phase A.
    pub fn unbalance(self, fraction: f64, degrees: f64) -> Self {
        let added = Phasor::polar(fraction, degrees.to_radians());
        self.with_each(|phase, phasor| phasor + Phasor::balanced()[phase].conjugate() * added)
    }

    /// Adds the same to each phase: `fraction` of the voltage, and `degrees` ahead of phase A.
    pub fn zero_sequence(self, fraction: f64, degrees: f64) -> Self {
        self.with_each(|_, phasor| phasor + Phasor::polar(fraction, degrees.to_radians()))
    }

    /// Multiplies each phase by its level, and advances it by its angle, for the whole time. A level of 0 is a dead phase.
    pub fn levels(self, levels: [f64; 3], degrees: [f64; 3]) -> Self {
        self.with_each(|phase, phasor| phasor * Phasor::polar(levels[phase], degrees[phase].to_radians()))
    }

    /// A dip to the characteristic voltage `level`, for a time that may be infinite. `special_phase` is 0, 1 or 2.
    /// Type B changes that phase alone, so with a level of 0 it is a lost phase, and above 1 a swell.
    pub fn dip(mut self, start_s: f64, duration_s: f64, dip_type: DipType, special_phase: usize, level: f64) -> Self {
        self.dips.push(Dip { start_s, duration_s, ratios: dip_type.ratios(special_phase, level) });
        self
    }

    fn with_each(self, change: impl Fn(usize, Phasor) -> Phasor) -> Self {
        Self { phasors: std::array::from_fn(|phase| change(phase, self.phasors[phase])), ..self }
    }

    /// Phase 0, 1 or 2 alone.
    pub fn phase(&self, phase: usize) -> Waveform {
        let degrees = |phasor: Phasor| if self.is_reversed { -phasor.degrees() } else { phasor.degrees() };
        let mut waveform = self.waveform.clone().start_phase(degrees(self.phasors[phase]));
        waveform.rms *= self.phasors[phase].length();
        waveform.noise_stream = phase as u64;
        for tone in &mut waveform.schedule.tones {
            tone.phase_rad = degrees(Phasor::balanced()[phase]).to_radians();
        }
        if phase > 0 {
            waveform.schedule.spikes.clear();
            waveform.schedule.rings.clear();
        }
        self.dips.iter().fold(waveform, |waveform, &Dip { start_s, duration_s, ratios }| {
            let (level, jump) = (ratios[phase].length(), degrees(ratios[phase]));
            waveform.step(start_s, duration_s, level).phase_jump(start_s, jump).phase_jump(start_s + duration_s, -jump)
        })
    }

    /// The endless samples at `rate_hz`, each with its truth.
    pub fn samples(&self, rate_hz: f64) -> impl Iterator<Item = [Sample; 3]> + Clone + use<> {
        let [a, b, c] = [0, 1, 2].map(|phase| self.phase(phase).samples(rate_hz));
        a.zip(b).zip(c).map(|((a, b), c)| [a, b, c])
    }

    /// The endless voltages at `rate_hz`.
    pub fn volts(&self, rate_hz: f64) -> impl Iterator<Item = [f64; 3]> + Clone + use<> {
        self.samples(rate_hz).map(|samples| samples.map(|sample| sample.volts))
    }
}
