//! A single-phase core with a bus, driven by its registers' names.

use gridsense::bus::{self, Model};
use gridsense::host::waveform::Waveform;
use gridsense::{Design, Readings, Settings};

pub const COMMIT: u32 = 1;
pub const RESTART: u32 = 2;
pub const LOCK: u32 = 4;
pub const NEXT_EVENT: u32 = 8;
const BEGIN: u32 = 16;
const REFUSED: u32 = 1 << 9;

pub fn design(toml: &str) -> Design {
    Design::new(&Settings::from_toml(&format!("bus.kind = 'wishbone'\n{toml}")).unwrap()).unwrap()
}

pub struct User {
    pub design: Design,
    pub model: Model,
    turns: f64,
}

impl User {
    pub fn new(toml: &str) -> Self {
        let design = design(toml);
        Self { model: Model::new(&design).unwrap(), design, turns: 0.0 }
    }

    pub fn read(&self, name: &str) -> u32 {
        self.model.read(bus::offset_of(&self.design, name).unwrap()).unwrap()
    }

    pub fn write(&mut self, name: &str, value: u32) {
        self.model.write(bus::offset_of(&self.design, name).unwrap(), value).unwrap();
    }

    /// Whether something was refused since this was last asked.
    pub fn was_refused(&mut self) -> bool {
        let status = self.read("STATUS");
        self.write("COMMAND", BEGIN);
        status & REFUSED != 0
    }

    pub fn counts(&self, percent: f64) -> u32 {
        (bus::map::nominal_counts(&self.design) * percent / 100.0).round() as u32
    }

    /// Goes on with mains of 50 Hz at `level`.
    pub fn play(&mut self, level: f64, seconds: f64) -> Vec<Readings> {
        let rate_hz = self.design.sample_rate_hz();
        let (wave, samples) =
            (Waveform::new(230.0 * level, 50.0).start_phase(360.0 * self.turns), (seconds * rate_hz).round());
        self.turns += 50.0 * samples / rate_hz;
        wave.volts(rate_hz).take(samples as usize).map(|volts| self.model.step(self.design.quantise(volts))).collect()
    }
}
