use super::{Compared, EventKind, Inputs, Outputs, Params};
use crate::Design;
use crate::blocks::clocked::BlockModel;
use crate::fabric::timing::Timing;

/// The bit-exact model of [`Events`](super::Events).
#[derive(Debug, Clone)]
pub struct Model {
    params: Params,
    second_half: bool,
    /// Samples since the last crossing, real or overdue.
    waited: u16,
    /// Urms(1/2) has had its first value.
    measured: bool,
    compared: Compared,
    outputs: Outputs,
}

impl BlockModel for Model {
    type Inputs = Inputs;
    type Outputs = Outputs;

    fn new(design: &Design) -> Self {
        Self {
            params: design.events,
            second_half: false,
            waited: 0,
            measured: false,
            compared: [false; 5],
            outputs: Outputs::default(),
        }
    }

    fn timing(_: &Design) -> Timing {
        Timing::uniform(3).with("sample_count", 1).with("urms_half", 1)
    }

    #[inline(always)]
    fn step(&mut self, inputs: Inputs) -> Outputs {
        self.step_compared(inputs, None)
    }
}

impl Model {
    /// A core with a bus has `compared` the RMS with the levels itself.
    #[inline(always)]
    pub(crate) fn step_compared(&mut self, inputs: Inputs, compared: Option<Compared>) -> Outputs {
        let Inputs { cycle_rms, second_half, judging } = inputs;
        let (params, out) = (&self.params, &mut self.outputs);
        out.sample_count = out.sample_count.wrapping_add(1);
        let crossing = second_half != self.second_half || self.waited == params.patience;
        self.second_half = second_half;
        self.waited = if crossing { 0 } else { self.waited + 1 };
        if crossing && judging {
            (out.urms_half, self.measured) = (cycle_rms, true);
            self.compared = compared.unwrap_or_else(|| params.compare(cycle_rms));
        }

        let (level, [is_low, stays_low, is_high, stays_high, is_gone]) = (out.urms_half, self.compared);
        out.event_ended = false;
        if out.event_active {
            out.event_duration = out.event_duration.saturating_add(1);
            (out.event_ended, out.event_extreme) = match out.event_kind {
                EventKind::Swell => (!stays_high, out.event_extreme.max(level)),
                _ => (!stays_low, out.event_extreme.min(level)),
            };
            out.event_active = !out.event_ended;
        } else if self.measured && (is_low || is_high) {
            out.event_kind = if is_low { EventKind::Dip } else { EventKind::Swell };
            (out.event_active, out.event_extreme) = (true, level);
            (out.event_start, out.event_duration) = (out.sample_count, 0);
        }
        if out.event_active && is_gone {
            out.event_kind = EventKind::Interruption;
        }
        *out
    }
}
