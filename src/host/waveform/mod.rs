//! Test waveforms: mains with faults and imperfections, whose true phase, frequency and amplitude are known.
//!
//! ```
//! use gridsense::host::waveform::Waveform;
//!
//! // A 50% sag from 0.5 s to 0.6 s, on distorted and noisy mains.
//! let waveform = Waveform::new(230.0, 50.0).distorted().noise(0.3).step(0.5, 0.1, 0.5);
//! let one_second: Vec<f64> = waveform.volts(10_000.0).take(10_000).collect();
//! ```

mod schedule;
mod shape;
mod stream;
mod three_phase;

use schedule::{Ring, Schedule, Span, Tone};
use shape::Notches;
pub use stream::{Sample, Samples};
pub use three_phase::ThreePhase;

/// A description of a waveform. Times are in seconds from the first sample, and a change
/// shows in the first sample at or after its time. Every change may be given any number of times.
#[derive(Debug, Clone, Default)]
pub struct Waveform {
    rms: f64,
    schedule: Schedule,
    harmonics: Vec<Harmonic>,
    notches: Option<Notches>,
    stepped: bool,
    square_flicker: Vec<Modulation>,
    amplitude_modulation: Vec<Modulation>,
    phase_modulation: Vec<Modulation>,
    amplitude_wander: f64,
    frequency_wander_hz: f64,
    noise_volts: f64,
    offset_volts: f64,
    seed: u64,
    /// Waveforms that differ only in this share their wander, but not their noise.
    noise_stream: u64,
}

#[derive(Debug, Clone, Copy)]
struct Harmonic {
    order: u32,
    fraction: f64,
    phase_rad: f64,
}

#[derive(Debug, Clone, Copy)]
struct Modulation {
    depth: f64,
    hz: f64,
}

impl Waveform {
    /// A clean sine that starts at its rising zero crossing. `rms` is the fundamental's.
    pub fn new(rms: f64, hz: f64) -> Self {
        Self { rms, schedule: Schedule { hz, ..Schedule::default() }, ..Self::default() }
    }

    /// Seeds the noise and the wander.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Advances the phase of the first sample.
    pub fn start_phase(self, degrees: f64) -> Self {
        self.phase_jump(0.0, degrees)
    }

    /// Multiplies the amplitude by `level` for a time, which may be infinite: 0.5 is a sag, 1.2 a swell, 0 an outage.
    pub fn step(mut self, start_s: f64, duration_s: f64, level: f64) -> Self {
        self.schedule.steps.push(Span { start_s, duration_s, amount: level });
        self
    }

    /// Moves the amplitude evenly by `change` of the nominal, and leaves it there: -0.2 ends at 80%.
    pub fn slide(mut self, start_s: f64, duration_s: f64, change: f64) -> Self {
        self.schedule.slides.push(Span { start_s, duration_s, amount: change });
        self
    }

    /// Advances the phase at once.
    pub fn phase_jump(mut self, at_s: f64, degrees: f64) -> Self {
        self.schedule.jumps.push(Span::instant(at_s, degrees / 360.0));
        self
    }

    /// Adds `change_hz` to the frequency, with no jump in phase.
    pub fn frequency_step(self, at_s: f64, change_hz: f64) -> Self {
        self.frequency_ramp(at_s, 0.0, change_hz)
    }

    /// Moves the frequency evenly by `change_hz` in all, and leaves it there.
    pub fn frequency_ramp(mut self, start_s: f64, duration_s: f64, change_hz: f64) -> Self {
        self.schedule.ramps.push(Span { start_s, duration_s, amount: change_hz });
        self
    }

    /// Lets the frequency drift over seconds to minutes, by at most `hz` either way.
    pub fn frequency_wander(self, hz: f64) -> Self {
        Self { frequency_wander_hz: hz, ..self }
    }

    /// Lets the amplitude drift over seconds to minutes, by at most `fraction` either way.
    pub fn amplitude_wander(self, fraction: f64) -> Self {
        Self { amplitude_wander: fraction, ..self }
    }

    /// Adds `depth`·sin(2π·`hz`·t) of itself to the amplitude.
    pub fn amplitude_modulation(mut self, depth: f64, hz: f64) -> Self {
        self.amplitude_modulation.push(Modulation { depth, hz });
        self
    }

    /// Holds the amplitude `depth` of itself high for the first half of each 1/`hz`, and as much low for the second.
    pub fn square_flicker(mut self, depth: f64, hz: f64) -> Self {
        self.square_flicker.push(Modulation { depth, hz });
        self
    }

    /// Adds `radians`·sin(2π·`hz`·t) to the phase.
    pub fn phase_modulation(mut self, radians: f64, hz: f64) -> Self {
        self.phase_modulation.push(Modulation { depth: radians, hz });
        self
    }

    /// Adds `fraction`·peak·sin(`order`·phase + `degrees`). It follows every change of the fundamental.
    pub fn harmonic(mut self, order: u32, fraction: f64, degrees: f64) -> Self {
        self.harmonics.push(Harmonic { order, fraction, phase_rad: degrees.to_radians() });
        self
    }

    /// Adds 5% of third, 6% of fifth and 5% of seventh harmonic.
    pub fn distorted(self) -> Self {
        self.harmonic(3, 0.05, 0.0).harmonic(5, 0.06, 0.0).harmonic(7, 0.05, 0.0)
    }

    /// Cuts a six-pulse bridge's commutation notches, four to a cycle. A `depth` of 1 is at the bridge's terminals.
    pub fn notches(self, firing_degrees: f64, width_degrees: f64, depth: f64) -> Self {
        let (firing_rad, width_rad) = (firing_degrees.to_radians(), width_degrees.to_radians());
        Self { notches: Some(Notches { firing_rad, width_rad, depth }), ..self }
    }

    /// Replaces the sine with a cheap inverter's stepped wave of the same peak and RMS. Its fundamental is 90% of the
    /// [`Sample::peak_volts`].
    pub fn stepped(self) -> Self {
        Self { stepped: true, ..self }
    }

    /// Adds a ripple-control tone of `fraction` of the voltage, in bursts and pauses of `keying_s`, which may be infinite.
    pub fn tone(mut self, start_s: f64, duration_s: f64, hz: f64, fraction: f64, keying_s: f64) -> Self {
        let span = Span { start_s, duration_s, amount: fraction * self.rms * std::f64::consts::SQRT_2 };
        self.schedule.tones.push(Tone { span, hz, phase_rad: 0.0, keying_s });
        self
    }

    /// Adds white Gaussian noise of this RMS.
    pub fn noise(self, volts: f64) -> Self {
        Self { noise_volts: volts, ..self }
    }

    /// Adds a constant.
    pub fn offset(self, volts: f64) -> Self {
        Self { offset_volts: volts, ..self }
    }

    /// Adds `volts` to one sample.
    pub fn spike(mut self, at_s: f64, volts: f64) -> Self {
        self.schedule.spikes.push(Span::instant(at_s, volts));
        self
    }

    /// Adds the ring of a switched capacitor: `volts`·e^(−t/`decay_s`)·cos(2π·`hz`·t).
    /// Typical are half a peak against the voltage, 300 to 900 Hz, and 3 ms.
    pub fn ring(mut self, start_s: f64, volts: f64, hz: f64, decay_s: f64) -> Self {
        self.schedule.rings.push(Ring { start_s, volts, hz, decay_s });
        self
    }

    /// The lowest and highest frequency of the first `seconds`, without modulation and wander.
    pub fn frequency_range(&self, seconds: f64) -> (f64, f64) {
        let (mut lowest, mut highest, mut time_s) = (f64::INFINITY, f64::NEG_INFINITY, 0.0);
        while time_s < seconds {
            let stretch = self.schedule.stretch(time_s);
            let last_hz = stretch.hz + stretch.hz_per_s * (stretch.end_s.min(seconds) - time_s);
            (lowest, highest) = (lowest.min(stretch.hz).min(last_hz), highest.max(stretch.hz).max(last_hz));
            time_s = stretch.end_s;
        }
        (lowest, highest)
    }

    /// The endless samples at `rate_hz`, each with its truth.
    pub fn samples(&self, rate_hz: f64) -> Samples {
        Samples::new(self, rate_hz)
    }

    /// The endless voltages at `rate_hz`.
    pub fn volts(&self, rate_hz: f64) -> impl Iterator<Item = f64> + Clone + use<> {
        self.samples(rate_hz).map(|sample| sample.volts)
    }
}
