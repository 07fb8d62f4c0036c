use fixed::types::U0F16;

use super::params::MOST_ROWS;
use super::row::{HERTZ_BITS, Reading};
use super::trend::{MeanModel, SlopeModel};
use super::{Inputs, Outputs, Params, Phases, Rotation, TripCause};
use crate::Design;
use crate::blocks::clocked::BlockModel;
use crate::blocks::setting::{FIRST_DELAY, FIRST_LEVEL, SURVEY_AND_RENEW};
use crate::fabric::timing::Timing;

/// The bit-exact model of [`Protection`](super::Protection).
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    /// One for each phase, if a row needs them.
    means: Vec<MeanModel>,
    slope: Option<SlopeModel>,
    /// The first sample after reset only loads the timers.
    loaded: bool,
    /// A known frequency was beyond the row's level, and no steady one has been inside it since.
    suspected: [bool; MOST_ROWS],
    /// Samples that each row's timer has left.
    timers: [u32; MOST_ROWS],
    /// The last sample left every row inside its level, with its timer at rest.
    at_rest: bool,
    normal: bool,
    /// The reconnect delay that was in force when `permit` fell, which only a bus can make differ from the one that is set.
    owed: u32,
    reconnect_timers: [u32; 2],
    /// There was an alarm since the last sample.
    alarmed: bool,
    /// A row forbids the rotation that the supply has.
    reversed: bool,
    outputs: Outputs,
}

/// One sample's readings, in the rows' units.
struct Readings {
    lowest: u32,
    highest: u32,
    unbalance: u32,
    reversed: bool,
    frequency: u32,
    mean: u32,
    slope: u32,
    known: bool,
    steady: bool,
    /// The voltage is too low for its frequency to be judged.
    blocked: bool,
}

/// Moves a timer on by one sample, and tells whether it has run out.
fn expires(timer: &mut u32, running: bool, delay: u32) -> bool {
    let has_run_out = running && *timer == 0;
    *timer = if running { timer.saturating_sub(1) } else { delay };
    has_run_out
}

impl Model {
    pub(crate) fn of_phases(design: &Design, phases: usize) -> Self {
        let params = &design.protection;
        Self {
            params: params.clone(),
            means: params.mean.map_or_else(Vec::new, |plan| vec![MeanModel::new(plan); phases]),
            slope: params.slope.map(SlopeModel::new),
            loaded: false,
            suspected: [false; MOST_ROWS],
            timers: [0; MOST_ROWS],
            at_rest: false,
            normal: false,
            owed: params.reconnect,
            reconnect_timers: [0; 2],
            alarmed: false,
            reversed: false,
            outputs: Outputs::default(),
        }
    }

    pub(crate) fn set(&mut self, index: u8, value: u32) {
        let params = &mut self.params;
        let setting = match index {
            FIRST_LEVEL.. => params.levels().nth((index - FIRST_LEVEL).into()),
            FIRST_DELAY.. if usize::from(index - FIRST_DELAY) == params.reconnect_slot() => Some(&mut params.reconnect),
            FIRST_DELAY.. => params.rows.get_mut(usize::from(index - FIRST_DELAY)).map(|row| &mut row.delay),
            SURVEY_AND_RENEW => return self.owed = params.reconnect,
            _ => None,
        };
        setting.into_iter().for_each(|setting| *setting = value);
    }

    pub(crate) fn is_faulted(&self) -> bool {
        self.outputs.faulted
    }

    pub(crate) fn is_reversed(&self) -> bool {
        self.reversed
    }

    pub(crate) fn is_normal(&self) -> bool {
        self.normal
    }

    /// What a reset leaves in the memory.
    pub(crate) fn inherit(&mut self, before: &Self) {
        self.owed = before.owed;
    }

    #[inline(always)]
    pub(crate) fn step_with_phases(&mut self, inputs: Inputs, phases: Phases) -> Outputs {
        let Inputs { cycle_rms, judging, trip_frequency, frequency_known: known, frequency_steady, fault } = inputs;
        let faulted = std::mem::take(&mut self.alarmed) | fault;
        let counting = judging & std::mem::replace(&mut self.loaded, true);
        let (lowest, highest, frequency) =
            (u32::from(cycle_rms), u32::from(phases.highest_rms), trip_frequency.to_bits() >> self.params.hertz_shift);
        let holds = |[low, high]: [u32; 2]| low <= lowest && highest <= high;
        let blocked = highest < self.params.least_for_frequency;
        let now = Readings {
            lowest,
            highest,
            unbalance: phases.unbalance.to_bits().into(),
            reversed: phases.rotation == Rotation::Acb,
            frequency: frequency >> (20 - HERTZ_BITS),
            mean: self.means.iter_mut().zip(phases.each_rms).map(|(mean, rms)| mean.step(rms)).max().unwrap_or(0),
            slope: self.slope.as_mut().map_or(0, |slope| slope.step((judging && !blocked).then_some(frequency))),
            known,
            steady: known && frequency_steady,
            blocked,
        };
        let [slowest, fastest] = self.params.normal_frequency;
        let frequency_normal = if known { (slowest..=fastest).contains(&now.frequency) } else { self.normal };
        let measured = phases.rotation as u32 >= self.params.least_rotation;
        self.normal =
            judging && !faulted && frequency_normal && measured && !phases.joined && holds(self.params.normal_rms);

        // On a healthy grid the walk would change nothing.
        let inside = self.normal
            && now.steady
            && self.means.is_empty()
            && self.slope.is_none()
            && self.params.least_rotation == 0
            && !self.params.is_loaded;
        let (tripped, held_back) = if inside && self.at_rest { (None, false) } else { self.walk_rows(&now, counting) };
        self.at_rest = inside;

        let (running, [set, owed]) = (counting && self.normal && !held_back, &mut self.reconnect_timers);
        let waited = expires(set, running, self.params.reconnect) & expires(owed, running, self.owed);
        let joined = phases.joined_too_long.then_some(TripCause::JoinedPhases);
        if let Some(cause) = faulted.then_some(TripCause::ConverterFault).or(joined).or(tripped) {
            self.trip(cause);
        } else if waited && known {
            (self.outputs.trip, self.outputs.permit) = (false, true);
        }
        let out = &mut self.outputs;
        (out.permit_toggle, out.faulted) = (out.permit && !out.permit_toggle, faulted);
        if let Some(bands) = &self.params.cessation {
            out.cessation = judging && !holds(bands[usize::from(out.cessation)]);
        }
        *out
    }

    /// The cause of the first row that trips at this sample, and whether a row holds the reconnect delay back.
    fn walk_rows(&mut self, now: &Readings, counting: bool) -> (Option<TripCause>, bool) {
        let (mut first, mut held_back) = (None, false);
        for ((row, suspected), timer) in self.params.rows.iter().zip(&mut self.suspected).zip(&mut self.timers) {
            let is_frequency = row.rule.reading == Reading::Frequency;
            let beyond = match row.rule.reading {
                Reading::Voltage => row.is_beyond(if row.rule.cause.is_over() { now.highest } else { now.lowest }),
                Reading::Frequency => row.is_beyond(now.frequency) && !now.blocked,
                Reading::MeanVoltage => row.is_beyond(now.mean),
                Reading::Slope => row.is_beyond(now.slope),
                Reading::Unbalance => row.is_beyond(now.unbalance),
                Reading::Rotation => {
                    self.reversed = row.is_beyond(now.reversed.into());
                    self.reversed
                }
            };
            // A bus can set a normal band that reaches beyond a row.
            held_back |=
                beyond && (row.rule.reading.delays_permit() || (self.params.is_loaded && (now.known || !is_frequency)));
            *suspected = is_frequency
                && !now.blocked
                && if beyond { *suspected || now.known } else { *suspected && !now.steady };
            let waits = counting && *suspected && !beyond;
            if !waits && expires(timer, counting && beyond, row.delay) && (now.known || !is_frequency) {
                first = first.or(Some(row.rule.cause));
            }
        }
        (first, held_back)
    }

    fn trip(&mut self, cause: TripCause) {
        let out = &mut self.outputs;
        if !out.trip {
            out.trip_cause = cause;
        }
        (out.trip, out.permit, out.permit_toggle) = (true, false, false);
    }
}

impl BlockModel for Model {
    type Inputs = Inputs;
    type Outputs = Outputs;
    const ALARMED: &'static [&'static str] = &["trip", "trip_cause", "permit", "permit_toggle", "faulted"];

    fn new(design: &Design) -> Self {
        Self::of_phases(design, 1)
    }

    fn timing(design: &Design) -> Timing {
        let params = &design.protection;
        Timing { timeout: params.timeout, ..Timing::uniform(params.latency()) }.with("cessation", 1).with("faulted", 1)
    }

    #[inline(always)]
    fn step(&mut self, inputs: Inputs) -> Outputs {
        let rms = inputs.cycle_rms;
        let phases = Phases {
            highest_rms: rms,
            each_rms: [rms; 3],
            unbalance: U0F16::ZERO,
            rotation: Rotation::Abc,
            joined: false,
            joined_too_long: false,
        };
        self.step_with_phases(inputs, phases)
    }

    fn alarm(&mut self, shown: Outputs) -> Outputs {
        // The sample in work may have got further than the ports show.
        (self.outputs.trip, self.outputs.trip_cause) = (shown.trip, shown.trip_cause);
        self.trip(TripCause::ConverterFault);
        (self.alarmed, self.outputs.faulted) = (true, true);
        self.outputs
    }
}
