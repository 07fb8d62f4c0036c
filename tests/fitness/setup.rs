//! What stays the same through a sequence: the core's settings, and the supply's distortion and noise.

use rand::Rng;
use rand::seq::SliceRandom;

use crate::codes::{Code, PROFILES};

#[derive(Debug, Clone, Copy)]
pub struct Setup {
    pub profile: &'static str,
    pub phases: usize,
    pub nominal_volts: f64,
    pub nominal_hz: f64,
    pub rate_hz: f64,
    pub gain: f64,
    pub full_scale_peaks: f64,
    pub reconnect_s: f64,
    pub wrong_rotation: bool,
    /// The third, the fifth and the seventh.
    pub harmonics_percent: [f64; 3],
    /// The RMS of the noise.
    pub noise_percent: f64,
    pub start_turns: f64,
}

impl Setup {
    pub fn plain(profile: &'static str, phases: usize, nominal_volts: f64, nominal_hz: f64) -> Self {
        Self {
            profile,
            phases,
            nominal_volts,
            nominal_hz,
            rate_hz: 10_000.0,
            gain: 1.0,
            full_scale_peaks: 1.5,
            reconnect_s: 0.2,
            wrong_rotation: false,
            harmonics_percent: [0.0; 3],
            noise_percent: 0.0,
            start_turns: 0.0,
        }
    }

    pub fn random(rng: &mut impl Rng) -> Self {
        let (profile, phases) = (pick(rng, &PROFILES), pick(rng, &[1, 3, 3]));
        // Every level must lie inside full scale, and these two have one above 130%.
        let narrow = if ["ieee929", "iec61727"].contains(&profile) { (0.8, 1.4) } else { (0.83, 1.3) };
        let (gain, full_scale_peaks) = if rng.gen_bool(0.25) { narrow } else { (1.0, 1.5) };
        Self {
            profile,
            phases,
            nominal_volts: pick(rng, &[120.0, 220.0, 230.0, 240.0, 277.0]),
            nominal_hz: pick(rng, &[50.0, 60.0]),
            // Mostly low, since the time that a sequence takes is in proportion.
            rate_hz: pick(rng, &[2400.0, 2400.0, 3200.0, 4000.0, 4000.0, 6400.0, 10_000.0]),
            gain,
            full_scale_peaks,
            reconnect_s: pick(rng, &[0.1, 0.2, 0.4]),
            wrong_rotation: phases == 3 && rng.gen_bool(0.5),
            harmonics_percent: pick(rng, &[[0.0; 3], [1.0, -3.0, 1.5], [5.0, 6.0, 5.0]]),
            noise_percent: pick(rng, &[0.0, 0.05, 0.2]),
            start_turns: rng.gen_range(0.0..1.0),
        }
    }

    pub fn code(&self) -> Code {
        Code::of(self.profile, self.nominal_volts, self.nominal_hz)
    }

    /// The settings file.
    pub fn settings(&self) -> String {
        let Self { profile, phases, nominal_volts, nominal_hz, rate_hz, gain, full_scale_peaks, reconnect_s, .. } =
            self;
        let limits = if *profile == "custom" { format!(", limits = {}", self.code().limits()) } else { String::new() };
        let rotation = if self.wrong_rotation { ", wrong_rotation = true" } else { "" };
        format!(
            "grid = {{ phases = {phases}, nominal_volts = {nominal_volts}, nominal_hz = {nominal_hz} }}\n\
             sampling = {{ rate_hz = {rate_hz}, gain = {gain}, full_scale_peaks = {full_scale_peaks} }}\n\
             protection = {{ profile = \"{profile}\", reconnect_s = {reconnect_s}{rotation}{limits} }}\n"
        )
    }
}

pub fn pick<T: Copy>(rng: &mut impl Rng, choices: &[T]) -> T {
    *choices.choose(rng).expect("there is a choice")
}
