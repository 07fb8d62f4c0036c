//! The three-phase core's model.

use super::readings::with_readings;
use super::{Inputs, Readings, estimators};
use crate::Design;
use crate::blocks::clocked::BlockModel;
use crate::blocks::reading::Reading;
use crate::blocks::setting::Tunable;
use crate::blocks::{delta_square, monitor, protection};
use crate::fabric::timing::Timing;

struct Warnings {
    disturbance_a: bool,
    disturbance_b: bool,
    disturbance_c: bool,
    disturbance: bool,
}

struct Supply {
    sag: bool,
    swell: bool,
    bypass: bool,
    dip_ended: bool,
    swell_ended: bool,
}

/// Each block's outputs for one sample.
struct Results<'a> {
    warnings: Warnings,
    estimators: &'a estimators::Outputs,
    supply: Supply,
    protection: protection::Outputs,
}

macro_rules! gather {
    ($($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident $host:tt $(word $word:tt bit $bit:tt)?;)*) => {
        impl Results<'_> {
            #[inline(always)]
            fn readings(&self) -> Readings {
                Readings { $($name: self.$block.$name,)* }
            }
        }
    };
}
with_readings!(gather);

/// The three-phase core, one sample at a time. It gives exactly what the Verilog gives.
#[derive(Debug, Clone)]
pub struct Model {
    comparators: [delta_square::Model; 3],
    estimators: estimators::Model,
    protection: protection::Model,
    /// The datapath's last results, on which the protection works.
    estimates: estimators::Outputs,
    readings: Readings,
}

impl Model {
    /// The core as it is after reset.
    pub fn new(design: &Design) -> Self {
        Self {
            comparators: design.corrections.map(|corrections| delta_square::Model::with_gain(design, corrections.gain)),
            estimators: BlockModel::new(design),
            protection: protection::Model::of_phases(design, 3),
            estimates: estimators::Outputs::default(),
            readings: Readings::default(),
        }
    }

    /// Takes one left-justified converter code for each of the phases A, B and C.
    pub fn step(&mut self, samples: [i16; 3]) -> &Readings {
        self.step_with_fault(samples, false)
    }

    /// Takes the codes, with the state of the core's `fault` input.
    pub fn step_with_fault(&mut self, samples: [i16; 3], fault: bool) -> &Readings {
        let last = &self.estimates;
        let inputs = protection::Inputs {
            cycle_rms: last.lowest_rms,
            judging: last.judging,
            trip_frequency: last.trip_frequency,
            frequency_known: last.frequency_known,
            frequency_steady: last.frequency_steady,
            fault,
        };
        let phases = protection::Phases {
            highest_rms: last.highest_rms,
            each_rms: [last.cycle_rms_a, last.cycle_rms_b, last.cycle_rms_c],
            unbalance: last.unbalance,
            rotation: last.rotation,
            joined: last.joined,
            joined_too_long: last.joined_too_long,
        };
        let protection = self.protection.step_with_phases(inputs, phases);

        let mut warned = |phase: usize| self.comparators[phase].step(delta_square::Inputs { sample: samples[phase] });
        let [a, b, c] = [warned(0).disturbance, warned(1).disturbance, warned(2).disturbance];
        let ([sample_a, sample_b, sample_c], warnings) = (samples, u8::from(a) << 2 | u8::from(b) << 1 | u8::from(c));
        self.estimates = self.estimators.step(estimators::Inputs { sample_a, sample_b, sample_c, warnings });

        let now = &self.estimates;
        let (sag, swell) = (now.sag_a | now.sag_b | now.sag_c, now.swell_a | now.swell_b | now.swell_c);
        let miswired = now.joined || self.protection.is_reversed();
        let supply = Supply {
            sag,
            swell,
            bypass: now.judging && now.on_frequency && !(sag || swell || miswired || protection.faulted),
            dip_ended: self.readings.dip_active && !now.dip_active,
            swell_ended: self.readings.swell_active && !now.swell_active,
        };
        let warnings = Warnings { disturbance_a: a, disturbance_b: b, disturbance_c: c, disturbance: a | b | c };
        self.readings = Results { warnings, estimators: now, supply, protection }.readings();
        &self.readings
    }
}

impl Tunable for Model {
    const PHASES: usize = 3;
    const READINGS: &'static [Reading<Readings>] = super::READINGS;

    fn set(&mut self, index: u8, value: u32) {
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
    const ALARMED: &'static [&'static str] = monitor::Model::ALARMED;

    fn new(design: &Design) -> Self {
        Self::new(design)
    }

    fn timing(design: &Design) -> Timing {
        let (estimators, protection) = (estimators::Model::timing(design), protection::Model::timing(design));
        let latency = delta_square::LATENCY + estimators.latency + 1;
        let timing = Timing {
            boot: estimators.boot,
            retune: estimators.retune,
            timeout: protection.timeout,
            ..Timing::uniform(latency)
        };
        (["disturbance_a", "disturbance_b", "disturbance_c", "disturbance"].into_iter())
            .fold(timing, |timing, port| timing.with(port, delta_square::FLAG_LATENCY))
            .including::<estimators::Outputs>(delta_square::LATENCY, &estimators)
            .including::<protection::Outputs>(0, &protection)
    }

    #[inline]
    fn step(&mut self, Inputs { sample_a, sample_b, sample_c, fault }: Inputs) -> Readings {
        *self.step_with_fault([sample_a, sample_b, sample_c], fault)
    }

    fn alarm(&mut self, shown: Readings) -> Readings {
        let Readings { trip, trip_cause, .. } = shown;
        let protection::Outputs { trip, trip_cause, permit, permit_toggle, .. } =
            self.protection.alarm(protection::Outputs { trip, trip_cause, ..Default::default() });
        Readings { bypass: false, trip, trip_cause, permit, permit_toggle, ..shown }
    }
}
