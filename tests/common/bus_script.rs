//! A random run of samples, accesses and resets, with what the model says of each.

use gridsense::blocks::{monitor, three_phase};
use gridsense::bus::map::{self, Access, Register};
use gridsense::bus::{self, Model};
use gridsense::fabric::ports::Ports;
use gridsense::{Design, Settings};
use rand::rngs::StdRng;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};

/// Short cycles, and a protection that trips and permits within a few of them.
pub fn quick_settings(kind: &str, phases: usize, nominal_hz: u32) -> Settings {
    let rows = [
        "below_percent = 80, within_s = 0.06",
        "above_percent = 115, within_s = 0.05",
        &format!("above_hz = {}, within_s = 0.12", nominal_hz + 1),
        "mean_above_percent = 110, within_s = 3",
        "above_hz_per_s = 2, within_s = 0.5",
    ];
    let sequences =
        if phases == 3 { "unbalance_percent = 5\nunbalance_within_s = 0.3\nwrong_rotation = true" } else { "" };
    let toml = format!(
        "bus.kind = '{kind}'\ngrid = {{ phases = {phases}, nominal_hz = {nominal_hz} }}\nsampling.rate_hz = 2000\n\
         [protection]\nprofile = 'custom'\nreconnect_s = 0.03\ncessation_percent = [60, 112]\n{sequences}\nlimits = [{{ {} }}]",
        rows[..if nominal_hz == 50 { 5 } else { 3 }].join(" }, { ")
    );
    Settings::from_toml(&toml).unwrap()
}

#[derive(Debug, Clone)]
pub enum Action {
    /// The words of the core's data inputs and outputs.
    Sample {
        inputs: Vec<u32>,
        outputs: Vec<u32>,
    },
    /// `value` is absent if it ends with an error.
    Read {
        offset: u32,
        value: Option<u32>,
    },
    Write {
        offset: u32,
        value: u32,
        strobes: u8,
        succeeds: bool,
    },
    Reset,
}

/// Each action, with `irq` after it.
pub type Script = Vec<(Action, bool)>;

enum Core {
    One(Box<Model<monitor::Model>>),
    Three(Box<Model<three_phase::Model>>),
}

macro_rules! on_model {
    ($core:expr, $model:ident => $action:expr) => {
        match $core {
            Core::One($model) => $action,
            Core::Three($model) => $action,
        }
    };
}

impl Core {
    fn new(design: &Design) -> Self {
        match design.phases() {
            1 => Self::One(Model::new(design).unwrap().into()),
            _ => Self::Three(Model::new(design).unwrap().into()),
        }
    }
}

struct Author<'a> {
    design: &'a Design,
    registers: Vec<Register>,
    core: Core,
    random: StdRng,
    script: Script,
    turns: f64,
    hz: f64,
}

impl Author<'_> {
    fn push(&mut self, action: Action) {
        self.script.push((action, on_model!(&self.core, model => model.irq())));
    }

    fn offset(&self, name: &str) -> u32 {
        self.registers.iter().find(|register| register.name == name).unwrap().offset()
    }

    fn read(&mut self, offset: u32) {
        let value = on_model!(&self.core, model => model.read(offset)).ok();
        self.push(Action::Read { offset, value });
    }

    fn write(&mut self, offset: u32, value: u32, strobes: u8) {
        let succeeds = on_model!(&mut self.core, model => model.write_bytes(offset, value, strobes)).is_ok();
        self.push(Action::Write { offset, value, strobes, succeeds });
    }

    fn set(&mut self, name: &str, value: u32) {
        self.write(self.offset(name), value, 0xf);
    }

    fn sample(&mut self, levels: [f64; 3]) {
        self.turns += self.hz / self.design.sample_rate_hz();
        let peak = self.design.settings().grid.nominal_volts * std::f64::consts::SQRT_2;
        let volts = [0, 1, 2]
            .map(|phase| levels[phase] * peak * (std::f64::consts::TAU * (self.turns - phase as f64 / 3.0)).sin());
        let ([sample_a, sample_b, sample_c], fault) =
            (self.design.quantise_phases(volts), self.random.gen_ratio(1, 1_500));
        let (inputs, outputs) = match &mut self.core {
            Core::One(model) => (
                monitor::Inputs { sample: sample_a, fault }.to_words(),
                model.step_with_fault(sample_a, fault).to_words(),
            ),
            Core::Three(model) => (
                three_phase::Inputs { sample_a, sample_b, sample_c, fault }.to_words(),
                model.step_with_fault([sample_a, sample_b, sample_c], fault).to_words(),
            ),
        };
        self.push(Action::Sample { inputs, outputs });
    }

    /// Mostly near its default, so that the core goes on working, and otherwise at or beyond a limit.
    fn change_a_setting(&mut self) {
        let settings = self.registers.iter().filter_map(|register| match register.access {
            Access::Setting { lowest, highest, .. } => Some((register.offset(), register.after_reset, lowest, highest)),
            _ => None,
        });
        let (offset, usual, lowest, highest) = *settings.collect::<Vec<_>>().choose(&mut self.random).unwrap();
        let near = (f64::from(usual) * self.random.gen_range(0.99..1.01)) as u32;
        let odd = [lowest, highest, lowest.wrapping_sub(1), highest + 1, usual | 1 << self.random.gen_range(0..32)];
        if self.random.gen_ratio(1, 3) {
            let (value, strobes) = (*odd.choose(&mut self.random).unwrap(), self.random.gen_range(0..32).min(15));
            self.write(offset, value, strobes);
            self.read(offset);
        }
        self.write(offset, near, 0xf);
    }

    fn access(&mut self, pops: bool) {
        let any = self.registers.choose(&mut self.random).unwrap().offset();
        let (noise, strobes) = (self.random.r#gen::<u32>(), self.random.gen_range(0..16));
        let stray = 4 * (noise % [256, 1 << map::ADDRESS_BITS][usize::from(strobes > 11)]);
        match self.random.gen_range(0..14) {
            0..3 => self.read(any),
            3 => self.read(stray),
            4 if stray != self.offset("COMMAND") && !(0x100..0x200).contains(&stray) => {
                self.write(stray, noise, strobes)
            }
            5 | 6 => self.change_a_setting(),
            7 => self.write(self.offset("IRQ_PENDING"), noise, strobes),
            8 => self.write(self.offset("IRQ_ENABLE"), noise, strobes),
            9 => self.write(self.offset("HOLD"), noise & noise >> 1, strobes),
            10 => self.write(self.offset("COMMAND"), noise & !0xe, strobes),
            11 if pops => {
                (0x10..0x20).step_by(4).for_each(|offset| self.read(offset));
                self.set("COMMAND", 8);
            }
            _ => self.read(0x10 + 4 * (noise % 11)),
        }
    }

    /// Healthy mains for some cycles, and then so many faults.
    fn play(&mut self, cycles: f64, faults: u32, pops: bool) {
        let period = self.design.sample_rate_hz() / self.hz;
        let mut stretches = vec![([1.0; 3], cycles)];
        for fault in 0..faults as usize {
            let levels = [[0.5, 1.0, 1.0], [1.3, 0.6, 1.0], [0.0; 3], [0.85, 0.85, 1.2]][fault % 4];
            stretches.extend([(levels, 1.5 + (fault % 3) as f64), ([1.0; 3], 2.2)]);
        }
        for (levels, cycles) in stretches {
            for _ in 0..(cycles * period) as u32 {
                self.sample(levels);
                (0..self.random.gen_range(-3..6)).for_each(|_| self.access(pops));
            }
        }
        self.registers.clone().iter().for_each(|register| self.read(register.offset()));
    }
}

/// It loads the other of 50 and 60 Hz, locks, and resets. With 17 `faults` or more, the queue overflows.
pub fn script(design: &Design, seed: u64, faults: u32) -> Script {
    let (registers, random, grid) =
        (map::registers(design).unwrap(), StdRng::seed_from_u64(seed), &design.settings().grid);
    let mut author =
        Author { design, registers, core: Core::new(design), random, script: vec![], turns: 0.0, hz: grid.nominal_hz };
    let settling = if faults > 2 { 14.0 } else { 3.0 };
    author.play(0.0, 0, false);
    author.play(settling, faults, false);

    let mut other = design.settings().clone();
    other.grid.nominal_hz = 110.0 - grid.nominal_hz;
    (other.sampling.gain, other.verdict.immunity_percent, other.events.dip_percent) = (1.02, 1.5, 80.0);
    other.protection.limits[2].above_hz = Some(other.grid.nominal_hz + 0.5);
    author.hz = other.grid.nominal_hz;
    (0..2).for_each(|_| author.sample([1.0; 3]));
    for write in bus::writes(design, &other).unwrap() {
        author.write(write.offset, write.value, 0xf);
    }
    author.play(settling, faults / 4, true);

    author.set("COMMAND", 16);
    author.set("COMMAND", 4);
    author.hz += 1.0;
    author.play(settling - 2.0, 0, true);
    author.set("COMMAND", 16);
    author.set("COMMAND", 2);
    author.play(0.2, 0, true);

    author.core = Core::new(design);
    author.push(Action::Reset);
    author.hz = grid.nominal_hz;
    author.play(0.0, 0, false);
    author.play(settling - 2.0, 0, false);
    author.script
}
