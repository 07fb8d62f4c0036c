use super::params::{HERTZ_BITS, MOST_ROWS};
use super::{Inputs, Outputs, Params, TripCause};
use crate::Design;
use crate::timing::{BlockModel, Timing};

/// The bit-exact model of [`Protection`](super::Protection).
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    /// The first sample after reset only loads the timers.
    loaded: bool,
    beyond: [bool; MOST_ROWS],
    /// Samples for which each row's timer has run.
    timers: [u32; MOST_ROWS],
    /// The last sample left every row inside its level, with its timer at rest.
    at_rest: bool,
    normal: bool,
    normal_for: u32,
    outputs: Outputs,
}

/// Moves a timer on by one sample, and tells whether it has run out.
fn expires(timer: &mut u32, running: bool, delay: u32) -> bool {
    *timer = if running { timer.saturating_add(1) } else { 0 };
    *timer > delay
}

impl Model {
    /// The cause of the first row that trips at this sample.
    fn walk_rows(&mut self, rms: u32, frequency: Option<u32>, steady: bool, counting: bool) -> Option<TripCause> {
        let mut first = None;
        for ((row, beyond), timer) in self.params.rows.iter().zip(&mut self.beyond).zip(&mut self.timers) {
            let reading = if row.cause.is_frequency() { frequency } else { Some(rms) };
            if let Some(reading) = reading {
                *beyond = if row.cause.is_over() { reading > row.level } else { reading < row.level };
            }
            let running = *beyond || (row.cause.is_frequency() && !steady);
            if expires(timer, counting && running, row.delay) && *beyond {
                first = first.or(Some(row.cause));
            }
        }
        first
    }
}

impl BlockModel for Model {
    type Inputs = Inputs;
    type Outputs = Outputs;

    fn new(design: &Design) -> Self {
        Self {
            params: design.protection.clone(),
            loaded: false,
            beyond: [false; MOST_ROWS],
            timers: [0; MOST_ROWS],
            at_rest: false,
            normal: false,
            normal_for: 0,
            outputs: Outputs::default(),
        }
    }

    fn timing(design: &Design) -> Timing {
        Timing::uniform(design.protection.latency())
    }

    #[inline]
    fn step(&mut self, inputs: Inputs) -> Outputs {
        let Inputs { cycle_rms, judging, trip_frequency, frequency_known, frequency_steady, fault } = inputs;
        let steady = frequency_known && frequency_steady;
        let counting = judging & std::mem::replace(&mut self.loaded, true);
        let rms = u32::from(cycle_rms);
        let frequency = frequency_known.then_some(trip_frequency.to_bits() >> (20 - HERTZ_BITS));
        let frequency_normal = frequency.map_or(self.normal, |hz| self.params.normal_frequency.contains(&hz));
        self.normal = judging && !fault && frequency_normal && self.params.normal_rms.contains(&rms);

        // On a healthy grid the walk would change nothing.
        let inside = self.normal && steady;
        let tripped = if inside && self.at_rest { None } else { self.walk_rows(rms, frequency, steady, counting) };
        self.at_rest = inside;

        let waited = expires(&mut self.normal_for, counting && self.normal, self.params.reconnect);
        let out = &mut self.outputs;
        if let Some(cause) = fault.then_some(TripCause::ConverterFault).or(tripped) {
            if !out.trip {
                out.trip_cause = cause;
            }
            (out.trip, out.permit) = (true, false);
        } else if waited && frequency_known {
            (out.trip, out.permit) = (false, true);
        }
        *out
    }
}
