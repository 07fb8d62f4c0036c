//! The monitor core in hardware.

use rust_hdl::prelude::*;

use super::estimators::Estimators;
use super::readings::with_readings;
use crate::Design;
use crate::blocks::conditioning::Conditioning;
use crate::blocks::delta_square::DeltaSquare;
use crate::blocks::events::Events;
use crate::blocks::mean_abs::MeanAbs;
use crate::blocks::protection::Protection;
use crate::fabric::hdl::{Gate, Param};
use crate::fabric::ports::wire_type;
use crate::settings::Detector;

macro_rules! monitor {
    ($($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident $host:tt $(word $word:tt bit $bit:tt)?;)*) => {
        /// The whole core in hardware. Its data outputs are the fields of [`Readings`](super::Readings).
        #[derive(LogicBlock, Default)]
        #[allow(missing_docs)]
        pub struct Monitor {
            pub clock: Signal<In, Clock>,
            pub reset: Signal<In, Bit>,
            pub in_valid: Signal<In, Bit>,
            pub sample: Signal<In, Bits<16>>,
            pub fault: Signal<In, Bit>,
            pub ready: Signal<Out, Bit>,
            pub overrun: Signal<Out, Bit>,
            pub out_valid: Signal<Out, Bit>,
            $(pub $name: Signal<Out, wire_type!($width)>,)*
            // Ports that only a core with a bus has.
            pub(crate) sixty: Vec<Signal<In, Bit>>,
            pub(crate) setting_index: Vec<Signal<In, Bits<6>>>,
            pub(crate) setting_value: Vec<Signal<In, Bits<29>>>,
            pub(crate) faulted: Vec<Signal<Out, Bit>>,
            pub(crate) is_normal: Vec<Signal<Out, Bit>>,
            uses_dq: Param<Bit>,
            gate: Gate,
            conditioning: Conditioning,
            delta_square: DeltaSquare,
            mean_abs: MeanAbs,
            estimators: Estimators,
            events: Events,
            protection: Protection,
            mean_abs_valid: DFF<Bit>,
        }

        impl Logic for Monitor {
            #[hdl_gen]
            fn update(&mut self) {
                dff_setup!(self, clock, mean_abs_valid);
                clock!(self, clock, gate, conditioning, delta_square, mean_abs, estimators, events, protection);
                self.gate.reset.next = self.reset.val();
                self.gate.in_valid.next = self.in_valid.val();
                self.gate.stall.next = !self.estimators.ready.val();
                self.gate.finish.next = self.events.out_valid.val();
                self.ready.next = self.gate.ready.val();
                self.overrun.next = self.gate.overrun.val();
                self.out_valid.next = self.gate.out_valid.val();
                // The few that differ from their block's port are set again below.
                $(self.$name.next = self.$block.$name.val();)*

                self.conditioning.reset.next = self.reset.val();
                self.conditioning.in_valid.next = self.gate.accept.val();
                self.conditioning.sample.next = self.sample.val();
                self.conditioning.offset.next = self.estimators.offset.val();

                // It takes the raw code: a difference has no offset, and a new estimate of one would look like a step.
                self.delta_square.reset.next = self.reset.val();
                self.delta_square.in_valid.next = self.gate.accept.val();
                self.delta_square.sample.next = self.sample.val();
                if self.uses_dq.val() {
                    self.disturbance.next = self.estimators.dq_outside.val();
                }

                self.mean_abs.reset.next = self.reset.val();
                self.mean_abs.in_valid.next = self.conditioning.out_valid.val();
                self.mean_abs.voltage.next = self.conditioning.voltage.val();
                self.mean_abs.half_period.next = self.estimators.period.val().get_bits::<17>(1);
                self.rms_valid.next = self.mean_abs_valid.q.val();
                if self.reset.val() {
                    self.mean_abs_valid.d.next = false;
                } else if self.events.out_valid.val() {
                    self.mean_abs_valid.d.next = self.mean_abs.rms_valid.val() & !self.estimators.stuck.val();
                }

                self.estimators.reset.next = self.reset.val();
                self.estimators.in_valid.next = self.conditioning.out_valid.val();
                self.estimators.voltage.next = self.conditioning.voltage.val();
                self.estimators.disturbance.next = self.delta_square.disturbance.val();
                self.estimators.faulted.next = self.protection.faulted.val();
                // The program never asks for both. The interlock makes that hold whatever is in its memory.
                self.swell.next = self.estimators.swell.val() & !self.estimators.sag.val();
                // The gate drops it at once. The program then keeps it low, so that it rises only with a clean sample's verdict.
                self.bypass.next = self.estimators.bypass.val() & !self.protection.faulted.val();

                self.events.reset.next = self.reset.val();
                self.events.in_valid.next = self.estimators.out_valid.val();
                self.events.cycle_rms.next = self.estimators.cycle_rms.val();
                self.events.second_half.next = self.estimators.phase.val().get_bit(15);
                self.events.judging.next = self.estimators.judging.val();

                self.protection.reset.next = self.reset.val();
                self.protection.in_valid.next = self.gate.accept.val();
                self.protection.cycle_rms.next = self.estimators.cycle_rms.val();
                self.protection.judging.next = self.estimators.judging.val();
                self.protection.trip_frequency.next = self.estimators.trip_frequency.val();
                self.protection.frequency_known.next = self.estimators.frequency_known.val();
                self.protection.frequency_steady.next = self.estimators.frequency_steady.val();
                self.protection.fault.next = self.fault.val();

                for i in 0..self.sixty.len() {
                    self.faulted[i].next = self.protection.faulted.val();
                    self.is_normal[i].next = self.protection.is_normal[i].val();
                    self.protection.setting_index[i].next = self.setting_index[i].val();
                    self.protection.setting_value[i].next = self.setting_value[i].val();
                    self.estimators.setting_index[i].next = self.setting_index[i].val();
                    self.estimators.setting_value[i].next = self.setting_value[i].val().get_bits::<16>(0);
                    self.estimators.sixty[i].next = self.sixty[i].val();
                    self.conditioning.setting_index[i].next = self.setting_index[i].val();
                    self.conditioning.setting_value[i].next = self.setting_value[i].val().get_bits::<16>(0);
                    self.conditioning.sixty[i].next = self.sixty[i].val();
                    self.delta_square.sixty[i].next = self.sixty[i].val();
                    self.mean_abs.sixty[i].next = self.sixty[i].val();
                    self.events.sixty[i].next = self.sixty[i].val();
                    self.events.compared[0].next = self.estimators.is_low.val();
                    self.events.compared[1].next = self.estimators.stays_low.val();
                    self.events.compared[2].next = self.estimators.is_high.val();
                    self.events.compared[3].next = self.estimators.stays_high.val();
                    self.events.compared[4].next = self.estimators.is_gone.val();
                }
            }
        }
    };
}
with_readings!(monitor);

impl From<&Design> for Monitor {
    fn from(design: &Design) -> Self {
        Self {
            uses_dq: Param::new(design.settings().disturbance.detector == Detector::AllPassDq),
            sixty: design.bus_ports(),
            setting_index: design.bus_ports(),
            setting_value: design.bus_ports(),
            faulted: design.bus_ports(),
            is_normal: design.bus_ports(),
            conditioning: design.into(),
            delta_square: design.into(),
            mean_abs: design.into(),
            estimators: design.into(),
            events: design.into(),
            protection: design.into(),
            ..Self::default()
        }
    }
}
