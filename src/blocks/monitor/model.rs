//! The monitor core's model.

use super::readings::with_readings;
use super::{Inputs, Readings, estimators};
use crate::Design;
use crate::blocks::clocked::BlockModel;
use crate::blocks::reading::Reading;
use crate::blocks::setting::Tunable;
use crate::blocks::{conditioning, delta_square, events, mean_abs, protection};
use crate::fabric::timing::Timing;
use crate::settings::Detector;

/// Each block's outputs for one sample.
struct Results {
    conditioning: conditioning::Outputs,
    delta_square: delta_square::Outputs,
    mean_abs: mean_abs::Outputs,
    estimators: estimators::Outputs,
    events: events::Outputs,
    protection: protection::Outputs,
}

macro_rules! gather {
    ($($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident $host:tt $(word $word:tt bit $bit:tt)?;)*) => {
        impl Results {
            #[inline(always)]
            fn readings(&self) -> Readings {
                Readings { $($name: self.$block.$name,)* }
            }
        }
    };
}
with_readings!(gather);

/// The whole core, one sample at a time. It gives exactly what the Verilog gives.
#[derive(Debug, Clone)]
pub struct Model {
    uses_dq: bool,
    is_tunable: bool,
    conditioning: conditioning::Model,
    delta_square: delta_square::Model,
    mean_abs: mean_abs::Model,
    estimators: estimators::Model,
    events: events::Model,
    protection: protection::Model,
    /// The datapath's last results, from which the next sample takes its offset and window.
    estimates: estimators::Outputs,
    readings: Readings,
}

impl Model {
    /// The core as it is after reset.
    pub fn new(design: &Design) -> Self {
        Self {
            uses_dq: design.settings().disturbance.detector == Detector::AllPassDq,
            is_tunable: design.is_tunable,
            conditioning: BlockModel::new(design),
            delta_square: BlockModel::new(design),
            mean_abs: BlockModel::new(design),
            estimators: BlockModel::new(design),
            events: BlockModel::new(design),
            protection: BlockModel::new(design),
            estimates: estimators::Outputs::default(),
            readings: Readings::default(),
        }
    }

    /// Takes one left-justified converter code.
    pub fn step(&mut self, sample: i16) -> &Readings {
        self.step_with_fault(sample, false)
    }

    /// Takes one code, with the state of the core's `fault` input.
    pub fn step_with_fault(&mut self, sample: i16, fault: bool) -> &Readings {
        let estimators::Outputs { offset, period, .. } = self.estimates;
        let protection = self.protection.step(protection::Inputs {
            cycle_rms: self.estimates.cycle_rms,
            judging: self.estimates.judging,
            trip_frequency: self.estimates.trip_frequency,
            frequency_known: self.estimates.frequency_known,
            frequency_steady: self.estimates.frequency_steady,
            fault,
        });
        let conditioning = self.conditioning.step(conditioning::Inputs { sample, offset });
        let delta_square = self.delta_square.step(delta_square::Inputs { sample });
        let (voltage, disturbance) = (conditioning.voltage, delta_square.disturbance);
        let mean_abs = self.mean_abs.step(mean_abs::Inputs { voltage, half_period: period / 2 });
        let estimators = self.estimators.step(estimators::Inputs { voltage, disturbance, faulted: protection.faulted });
        let estimators::Outputs { cycle_rms, judging, phase, .. } = estimators;
        let estimators::Outputs { is_low, stays_low, is_high, stays_high, is_gone, .. } = estimators;
        let compared = self.is_tunable.then_some([is_low, stays_low, is_high, stays_high, is_gone]);
        let inputs = events::Inputs { cycle_rms, second_half: phase.to_bits() >> 15 == 1, judging };
        let events = self.events.step_compared(inputs, compared);
        self.estimates = estimators;
        self.readings = Readings {
            disturbance: if self.uses_dq { estimators.dq_outside } else { disturbance },
            rms_valid: mean_abs.rms_valid && !estimators.stuck,
            ..Results { conditioning, delta_square, mean_abs, estimators, events, protection }.readings()
        };
        &self.readings
    }
}

impl Tunable for Model {
    const PHASES: usize = 1;
    const READINGS: &'static [Reading<Readings>] = super::READINGS;

    fn set(&mut self, index: u8, value: u32) {
        self.conditioning.set(index, value);
        self.estimators.set(index, value);
    }

    fn protection(&mut self) -> &mut protection::Model {
        &mut self.protection
    }

    fn serves_both_grids(design: &Design) -> bool {
        estimators::try_program(design).is_some()
    }
}

impl BlockModel for Model {
    type Inputs = Inputs;
    type Outputs = Readings;
    const ALARMED: &'static [&'static str] = &["bypass", "trip", "trip_cause", "permit", "permit_toggle"];

    fn new(design: &Design) -> Self {
        Self::new(design)
    }

    fn timing(design: &Design) -> Timing {
        let (estimators, protection) = (estimators::Model::timing(design), protection::Model::timing(design));
        let (events, corrected) = (events::Model::timing(design), conditioning::LATENCY);
        let estimated = corrected + estimators.latency;
        let disturbance = match design.settings().disturbance.detector {
            Detector::AllPassDq => corrected + estimators.of("dq_outside"),
            _ => delta_square::FLAG_LATENCY,
        };
        Timing {
            boot: estimators.boot,
            retune: estimators.retune,
            timeout: protection.timeout,
            ..Timing::uniform(estimated + events.latency + 1)
        }
        .with("disturbance", disturbance)
        .with("rms", corrected + mean_abs::LATENCY)
        .including::<conditioning::Outputs>(0, &conditioning::Model::timing(design))
        .including::<estimators::Outputs>(corrected, &estimators)
        .including::<events::Outputs>(estimated, &events)
        .including::<protection::Outputs>(0, &protection)
    }

    #[inline]
    fn step(&mut self, Inputs { sample, fault }: Inputs) -> Readings {
        *self.step_with_fault(sample, fault)
    }

    fn alarm(&mut self, shown: Readings) -> Readings {
        let Readings { trip, trip_cause, .. } = shown;
        let protection::Outputs { trip, trip_cause, permit, permit_toggle, .. } =
            self.protection.alarm(protection::Outputs { trip, trip_cause, ..Default::default() });
        Readings { bypass: false, trip, trip_cause, permit, permit_toggle, ..shown }
    }
}
