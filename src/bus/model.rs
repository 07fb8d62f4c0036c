//! The core behind its bus, one sample or one access at a time.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use super::control::*;
use super::plan::Plan;
use super::readings::Packing;
use super::register::{Access, Register, SETTINGS};
use super::results::Results;
use super::settings::SIXTY_AT;
use crate::blocks::setting::{SURVEY_AND_RENEW, Tunable};
use crate::blocks::{monitor, quality, three_phase};
use crate::fabric::ports::Ports;
use crate::{Design, Error};

/// An access that the bus ends with an error. It changes nothing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BadAccess {
    /// At this byte offset.
    #[error("there is no register at {0:#x}")]
    NoRegister(u32),
    /// At this byte offset.
    #[error("the register at {0:#x} is read-only")]
    ReadOnly(u32),
}

/// The bit-exact model of a core with a bus. `Core` is [`crate::Model`] or [`three_phase::Model`].
///
/// An access falls between two samples. A quality meter's results come at once here, and up to an interval later in hardware.
#[derive(Debug, Clone)]
pub struct Model<Core = monitor::Model> {
    plan: Arc<Plan>,
    core: Core,
    /// Each register by its word, with its contents. Some of the first region's are worked out when they are read.
    registers: BTreeMap<u32, (Access, u32)>,
    /// The core's outputs, and `faulted`.
    ports: BTreeMap<&'static str, u32>,
    queue: VecDeque<[u32; 4]>,
    results: Option<Box<Results>>,
    ticked: bool,
    committing: bool,
    /// The commit is at its first sample, after which only the delays go to the core.
    delays_only: bool,
    refused: bool,
    locked: bool,
    sixty: bool,
    /// There has been a trip, or the reconnect delay has begun, and no permit since. A restart does not forget it.
    owes_delay: bool,
}

impl Model<monitor::Model> {
    /// Takes one left-justified converter code.
    pub fn step(&mut self, sample: i16) -> monitor::Readings {
        self.step_with_fault(sample, false)
    }

    /// Takes one code, with the state of the core's `fault` input.
    pub fn step_with_fault(&mut self, sample: i16, fault: bool) -> monitor::Readings {
        self.take(monitor::Inputs { sample, fault })
    }
}

impl Model<three_phase::Model> {
    /// Takes one left-justified converter code for each of the phases A, B and C.
    pub fn step(&mut self, samples: [i16; 3]) -> three_phase::Readings {
        self.step_with_fault(samples, false)
    }

    /// Takes the codes, with the state of the core's `fault` input.
    pub fn step_with_fault(&mut self, [sample_a, sample_b, sample_c]: [i16; 3], fault: bool) -> three_phase::Readings {
        self.take(three_phase::Inputs { sample_a, sample_b, sample_c, fault })
    }
}

impl<Core: Tunable> Model<Core> {
    /// As it is after reset. It is an error if `design` has no bus, or not `Core`'s number of phases.
    pub fn new(design: &Design) -> Result<Self, Error> {
        let plan = Plan::of(design)?.clone();
        if design.phases() != Core::PHASES {
            return Err(Error::setting("grid.phases", format!("this model is for {}; use the other", Core::PHASES)));
        }
        let contents = |register: Register| (register.word, (register.access, register.after_reset));
        Ok(Self {
            core: Core::new(&plan.core),
            registers: plan.registers().into_iter().map(contents).collect(),
            ports: BTreeMap::new(),
            queue: VecDeque::new(),
            results: Results::of(&plan.core),
            ticked: false,
            committing: false,
            delays_only: false,
            refused: false,
            locked: false,
            sixty: design.scale.nominal_hz == 60.0,
            owes_delay: false,
            plan,
        })
    }

    /// The `irq` output.
    pub fn irq(&self) -> bool {
        self.stored(IRQ_PENDING) & self.stored(IRQ_ENABLE) != 0
    }

    /// A pulse on the quality meter's `tick` input, before the next sample.
    pub fn tick(&mut self) {
        self.ticked = true;
    }

    /// The register at a byte `offset`.
    pub fn read(&self, offset: u32) -> Result<u32, BadAccess> {
        let word = offset / 4;
        if let Some(result) = self.result(word) {
            return Ok(result);
        }
        let (_, stored) = self.registers.get(&word).ok_or(BadAccess::NoRegister(offset))?;
        Ok(match word {
            QUEUED..STATUS => self.queue.front().map_or(0, |event| event[(word - QUEUED) as usize]),
            STATUS => {
                let own = [false, self.committing, self.locked, self.sixty, self.refused].map(u32::from);
                LIVE_PORTS.map(|name| self.port(name)).into_iter().chain(own).rfold(0, |bits, bit| bits << 1 | bit)
            }
            EVENTS_QUEUED => self.queue.len() as u32,
            _ => *stored,
        })
    }

    /// Writes a whole register. A setting or a command that is refused is no error here: it sets `REFUSED`.
    pub fn write(&mut self, offset: u32, value: u32) -> Result<(), BadAccess> {
        self.write_bytes(offset, value, 0b1111)
    }

    /// Writes the bytes whose bits are set in `strobes`.
    pub fn write_bytes(&mut self, offset: u32, value: u32, strobes: u8) -> Result<(), BadAccess> {
        let word = offset / 4;
        if self.result(word).is_some() {
            return Err(BadAccess::ReadOnly(offset));
        }
        let (access, stored) = *self.registers.get(&word).ok_or(BadAccess::NoRegister(offset))?;
        let mask = u32::from_le_bytes([0, 1, 2, 3].map(|byte| 0xff * (strobes >> byte & 1)));
        let (given, merged) = (value & mask, value & mask | stored & !mask);
        match access {
            Access::ReadOnly => return Err(BadAccess::ReadOnly(offset)),
            Access::WriteOnly => self.command(given),
            Access::WriteOneToClear => self.store(word, stored & !given),
            Access::ReadWrite if word == HOLD => self.store(word, merged & 1),
            Access::ReadWrite => self.store(word, merged & interrupt_mask(&self.plan.core)),
            Access::Setting { lowest, highest, lockable } => {
                match (lowest..=highest).contains(&merged) && !self.committing && !(lockable && self.locked) {
                    true => self.store(word, merged),
                    false => self.refuse(),
                }
            }
        }
        Ok(())
    }

    fn command(&mut self, command: u32) {
        if command & NEXT_EVENT != 0 {
            self.queue.pop_front();
        }
        let had_refused = self.refused;
        self.refused &= command & BEGIN == 0;
        if command & (COMMIT | RESTART | LOCK) == 0 {
            return;
        }
        if had_refused || (self.locked && command & RESTART != 0) {
            return self.refuse();
        }
        self.delays_only = (self.delays_only || !self.committing) && command & RESTART == 0;
        (self.committing, self.locked) = (true, self.locked || command & LOCK != 0);
        if command & RESTART != 0 {
            self.sixty = self.stored(SETTINGS + SIXTY_AT) == 1;
            let grids = self.plan.core.grids();
            let mut before = std::mem::replace(&mut self.core, Core::new(grids[usize::from(self.sixty) % grids.len()]));
            self.core.protection().inherit(before.protection());
            self.ports.clear();
            (self.results, self.ticked) = (Results::of(&self.plan.core), false);
            self.keep_house(!self.owes_delay);
        }
    }

    #[doc(hidden)]
    pub fn take(&mut self, inputs: Core::Inputs) -> Core::Outputs {
        let outputs = self.core.step(inputs);
        let causes = self.plan.readings.causes();
        let before: Vec<u32> = causes.iter().map(|(port, _)| self.port(port)).collect();
        self.ports.extend(
            Core::Outputs::PORTS.iter().map(|port| port.name).zip(outputs.to_wires(self.plan.core.scale.hertz_shift())),
        );
        self.ports.insert("faulted", self.core.protection().is_faulted().into());
        for ((port, bit), before) in causes.into_iter().zip(before) {
            self.raise((self.port(port) & !before) << bit);
        }
        let permit = self.port("permit") == 1;
        self.owes_delay = (self.owes_delay || self.port("trip") == 1 || self.core.protection().is_normal()) && !permit;
        self.keep_house(permit);
        self.measure(inputs);
        outputs
    }

    fn measure(&mut self, inputs: Core::Inputs) {
        let flagged = self.plan.readings.events.iter().any(|source| self.port(source.active) == 1);
        let Some(results) = &mut self.results else { return };
        let words = inputs.to_words();
        let [sample_a, sample_b, sample_c] = [0, 1, 2].map(|phase| words[phase % Core::PHASES] as i16);
        let tick = std::mem::take(&mut self.ticked);
        let interrupts = results.step(quality::Inputs { sample_a, sample_b, sample_c, flagged, tick });
        self.raise(interrupts);
    }

    fn result(&self, word: u32) -> Option<u32> {
        self.results.as_ref()?.read(word)
    }

    fn keep_house(&mut self, may_renew_delay: bool) {
        let plan = self.plan.clone();
        let delays_only = std::mem::take(&mut self.delays_only);
        if std::mem::replace(&mut self.committing, delays_only) {
            for setting in plan.settings.iter().filter(|setting| setting.is_delay() || !delays_only) {
                let value = self.stored(setting.register.word);
                self.core.set(setting.target, value);
                self.core.protection().set(setting.target, value);
            }
        }
        if may_renew_delay {
            self.core.protection().set(SURVEY_AND_RENEW, 0);
        }
        if self.stored(HOLD) == 0 {
            plan.readings.shown.iter().for_each(|shown| self.store(shown.register.word, self.packed(&shown.packing)));
        }
        for source in &plan.readings.events {
            match (self.port(source.ended), self.queue.len()) {
                (0, _) => {}
                (_, QUEUE_DEPTH) => self.store(EVENTS_LOST, (self.stored(EVENTS_LOST) + 1) & 0xffff),
                _ => self.queue.push_back(source.words.each_ref().map(|packing| self.packed(packing))),
            }
        }
    }

    fn port(&self, name: &str) -> u32 {
        self.ports.get(name).copied().unwrap_or(0)
    }

    fn packed(&self, packing: &Packing) -> u32 {
        packing.iter().map(|(port, lowest_bit)| self.port(port) << lowest_bit).sum()
    }

    fn stored(&self, word: u32) -> u32 {
        self.registers[&word].1
    }

    fn store(&mut self, word: u32, value: u32) {
        self.registers.entry(word).and_modify(|(_, stored)| *stored = value);
    }

    fn refuse(&mut self) {
        self.refused = true;
        self.raise(REFUSED);
    }

    fn raise(&mut self, interrupts: u32) {
        self.store(IRQ_PENDING, self.stored(IRQ_PENDING) | interrupts);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Settings;

    /// In a unit test, the datapath's model panics if a word leaves its range.
    #[test]
    fn no_corner_of_the_tunables_leaves_a_range() {
        for sampling in ["rate_hz = 2000, full_scale_peaks = 4", "rate_hz = 24000, full_scale_peaks = 1.11"] {
            let toml = format!(
                "bus.kind = 'wishbone'\ngrid.phases = 3\nprotection.profile = 'none'\nsampling = {{ clock_hz = 1e8, {sampling} }}"
            );
            let design = Design::new(&Settings::from_toml(&toml).unwrap()).unwrap();
            let mut model = Model::<three_phase::Model>::new(&design).unwrap();
            let plan = model.plan.clone();
            for corner in 0..1 << 12 {
                for (bit, setting) in plan.settings[..12].iter().enumerate() {
                    model.write(setting.register.offset(), setting.range()[corner >> bit & 1]).unwrap();
                }
                model.write(4 * COMMAND, COMMIT).unwrap();
                for sample in 4 * corner..4 * corner + 4 {
                    model.step(
                        [0.0, 2.1, 4.2].map(|lag| (2e4 * (design.scale.omega() * sample as f64 - lag).sin()) as i16),
                    );
                }
            }
            assert_eq!(model.stored(IRQ_PENDING) & REFUSED, 0);
        }
    }
}
