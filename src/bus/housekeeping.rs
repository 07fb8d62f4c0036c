//! What the registers do between samples, as a program of one word for each clock.
//!
//! It has four parts, and runs from the start of any to the end. The settings' defaults are restored after reset. For a
//! commit, the other settings go to the core, and then the delays. After every sample, the readings and events are copied.
//!
//! A timer at rest is loaded a sample ahead. So that a new level meets its new delay, a commit first sends the delays alone.

use super::readings::{Packing, Readings};
use super::register::REGION;
use super::settings::Setting;
use crate::blocks::setting::SURVEY;

/// Clocks from the one in which the work can start to the one that shows its first word.
const FETCH: u32 = 2;

#[derive(Debug, Clone, Copy, Default)]
enum Store {
    #[default]
    Nothing,
    Setting,
    Reading,
    Event,
}

/// Each field steers one stage: a word is read, taken in the next clock, and stored or sent in the one after.
#[derive(Debug, Clone, Copy, Default)]
struct Step {
    read_place: u32,
    reads_default: bool,
    takes_memory: bool,
    /// Which of the core's words is taken in the next clock, from 2.
    picks_word: usize,
    store: Store,
    store_place: u32,
    event_source: usize,
    /// The index by which the core takes the word.
    target: u8,
    last: bool,
}

impl Step {
    /// As `rtl/housekeeper.rs` decodes it.
    fn encode(self) -> u64 {
        u64::from(self.read_place)
            | u64::from(self.reads_default) << 6
            | u64::from(self.takes_memory) << 7
            | (self.picks_word as u64) << 8
            | (self.store as u64) << 14
            | u64::from(self.store_place) << 16
            | (self.event_source as u64) << 22
            | u64::from(self.target) << 23
            | u64::from(self.last) << 29
    }
}

#[derive(Debug)]
pub struct Program {
    pub words: Vec<u64>,
    /// The address of each part. The word at 0 does nothing.
    pub restore: u32,
    pub commit: u32,
    pub delays: u32,
    pub copy: u32,
    /// The address at which the datapath gets its last tunable.
    retune: u32,
    end: u32,
}

impl Program {
    /// `last_tunable` is its index in the core.
    pub fn new(settings: &[Setting], last_tunable: u8, readings: &Readings, survey_clocks: u32) -> Self {
        let all: Vec<&Setting> = settings.iter().collect();
        let restore =
            move_settings(&all, true, |step, it| (step.store, step.store_place) = (Store::Setting, it.place()));
        let (delays, others): (Vec<_>, Vec<_>) =
            all.iter().filter(|setting| setting.target != 0).partition(|setting| setting.is_delay());
        let [commit, delays] =
            [others, delays].map(|part| move_settings(&part, false, |step, it| step.target = it.target));
        let mut copy = copy_readings(readings);
        copy[0].target = SURVEY;
        copy.resize(copy.len().max(survey_clocks as usize), Step::default());
        copy.last_mut().expect("there are readings").last = true;

        let parts = [&[Step::default()], &restore[..], &commit, &delays, &copy, &[Step::default()]];
        let start_of = |part: usize| parts[..part].iter().map(|steps| steps.len() as u32).sum();
        let steps = parts.concat();
        let retune = steps.iter().position(|step| step.target == last_tunable).expect("the tunables are settings");
        let words = steps.into_iter().map(Step::encode).collect();
        Self {
            words,
            restore: start_of(1),
            commit: start_of(2),
            delays: start_of(3),
            copy: start_of(4),
            retune: retune as u32,
            end: start_of(5),
        }
    }

    /// From the clock in which the work can begin at `start`, to the first that takes a sample.
    pub fn clocks_from(&self, start: u32, retune_clocks: u32) -> u32 {
        let end = if start <= self.retune { self.end.max(self.retune + 1 + retune_clocks) } else { self.end };
        FETCH + end - start
    }
}

fn move_settings(settings: &[&Setting], reads_default: bool, deliver: impl Fn(&mut Step, &Setting)) -> Vec<Step> {
    let mut steps = vec![Step::default(); settings.len() + 2];
    for (clock, setting) in settings.iter().enumerate() {
        (steps[clock].read_place, steps[clock].reads_default) = (setting.place(), reads_default);
        steps[clock + 1].takes_memory = true;
        deliver(&mut steps[clock + 2], setting);
    }
    steps
}

fn copy_readings(readings: &Readings) -> Vec<Step> {
    let packings = readings.packings();
    assert!(2 + packings.len() <= REGION as usize, "the readings outgrow their region");
    let number = |packing: &Packing| 2 + packings.iter().position(|other| *other == packing).expect("it is listed");
    let shown = (0..).zip(&readings.shown).map(|(place, shown)| (&shown.packing, Store::Reading, place, 0));
    let queued = (readings.events.iter().enumerate()).flat_map(|(source, event)| {
        (0..).zip(&event.words).map(move |(place, word)| (word, Store::Event, place, source))
    });
    let mut steps = vec![Step::default(); 2];
    for (clock, (packing, store, store_place, event_source)) in shown.chain(queued).enumerate() {
        steps[clock].picks_word = number(packing);
        steps.push(Step { store, store_place, event_source, ..Step::default() });
    }
    steps
}
