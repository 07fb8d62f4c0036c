//! The three-phase core.

mod dips;
mod events;
mod steady;

use std::f64::consts::TAU;

use fixed::types::U0F16;
use gridsense::blocks::three_phase::{Model, Readings};
use gridsense::host::waveform::{Sample, ThreePhase, Waveform};
use gridsense::{Design, Settings};

use crate::rig::{STEP, VOLTS};

fn design(hz: f64, more: &str) -> Design {
    let text = format!("grid.phases = 3\ngrid.nominal_hz = {hz}\n{more}");
    Design::new(&Settings::from_toml(&text).unwrap()).unwrap()
}

/// Distorted, with a third of a converter step of noise and 1% of offset.
fn mains(hz: f64) -> Waveform {
    Waveform::new(VOLTS, hz).distorted().noise(STEP / 3.0).offset(0.01 * VOLTS)
}

#[derive(Clone, Copy)]
struct Moment {
    time_s: f64,
    truth: [Sample; 3],
    readings: Readings,
}

fn between(design: &Design, supply: &ThreePhase, from_s: f64, to_s: f64) -> impl Iterator<Item = Moment> {
    let (mut model, rate) = (Model::new(design), design.sample_rate_hz());
    let moment = move |(index, truth): (u32, [Sample; 3])| Moment {
        time_s: f64::from(index) / rate,
        truth,
        readings: *model.step(design.quantise_phases(truth.map(|sample| sample.volts))),
    };
    (0..(to_s * rate) as u32).zip(supply.samples(rate)).map(moment).skip((from_s * rate).round() as usize)
}

fn degrees_apart(phase: U0F16, radians: f64) -> f64 {
    let turns = phase.to_num::<f64>() - radians / TAU;
    360.0 * (turns - turns.round())
}

impl Moment {
    /// The peak and the angle of the true sequence in which B lags A by so many thirds of a turn.
    fn sequence(&self, thirds: f64) -> (f64, f64) {
        let angle = |phase: usize| self.truth[phase].phase_rad + thirds * phase as f64 * TAU / 3.0;
        let sum = |part: fn(f64) -> f64| (0..3).map(|i| self.truth[i].peak_volts * part(angle(i)) / 3.0).sum::<f64>();
        let (x, y) = (sum(f64::cos), sum(f64::sin));
        (x.hypot(y), y.atan2(x))
    }
}
