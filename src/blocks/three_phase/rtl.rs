//! The three-phase core in hardware.

use rust_hdl::prelude::*;

use super::estimators::Estimators;
use super::readings::with_readings;
use super::supply::Supply;
use super::warnings::Warnings;
use crate::Design;
use crate::blocks::protection::ThreePhaseProtection;
use crate::fabric::hdl::Gate;
use crate::fabric::ports::wire_type;

macro_rules! three_phase {
    ($($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident $host:tt $(word $word:tt bit $bit:tt)?;)*) => {
        /// The three-phase core in hardware. Its data outputs are the fields of [`Readings`](super::Readings).
        #[derive(LogicBlock, Default)]
        #[allow(missing_docs)]
        pub struct ThreePhase {
            pub clock: Signal<In, Clock>,
            pub reset: Signal<In, Bit>,
            pub in_valid: Signal<In, Bit>,
            pub sample_a: Signal<In, Bits<16>>,
            pub sample_b: Signal<In, Bits<16>>,
            pub sample_c: Signal<In, Bits<16>>,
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
            gate: Gate,
            warnings: Warnings,
            estimators: Estimators,
            supply: Supply,
            protection: ThreePhaseProtection,
        }

        impl Logic for ThreePhase {
            #[hdl_gen]
            fn update(&mut self) {
                clock!(self, clock, gate, warnings, estimators, supply, protection);
                self.gate.reset.next = self.reset.val();
                self.gate.in_valid.next = self.in_valid.val();
                self.gate.stall.next = !self.estimators.ready.val();
                self.gate.finish.next = self.estimators.out_valid.val();
                self.ready.next = self.gate.ready.val();
                self.overrun.next = self.gate.overrun.val();
                self.out_valid.next = self.gate.out_valid.val();
                $(self.$name.next = self.$block.$name.val();)*

                self.warnings.reset.next = self.reset.val();
                self.warnings.in_valid.next = self.gate.accept.val();
                self.warnings.samples[0].next = self.sample_a.val();
                self.warnings.samples[1].next = self.sample_b.val();
                self.warnings.samples[2].next = self.sample_c.val();

                self.estimators.reset.next = self.reset.val();
                self.estimators.in_valid.next = self.warnings.out_valid.val();
                self.estimators.sample_a.next = self.warnings.held[0].val();
                self.estimators.sample_b.next = self.warnings.held[1].val();
                self.estimators.sample_c.next = self.warnings.held[2].val();
                self.estimators.warnings.next = (bit_cast::<3, 1>(self.warnings.disturbance_a.val().into()) << 2)
                    | (bit_cast::<3, 1>(self.warnings.disturbance_b.val().into()) << 1)
                    | bit_cast::<3, 1>(self.warnings.disturbance_c.val().into());

                self.supply.reset.next = self.reset.val();
                self.supply.update.next = self.estimators.out_valid.val();
                self.supply.any_sag.next =
                    self.estimators.sag_a.val() | self.estimators.sag_b.val() | self.estimators.sag_c.val();
                self.supply.any_swell.next =
                    self.estimators.swell_a.val() | self.estimators.swell_b.val() | self.estimators.swell_c.val();
                self.supply.may_bypass.next = self.estimators.judging.val()
                    & self.estimators.on_frequency.val()
                    & !self.estimators.joined.val()
                    & !self.protection.reversed.val();
                self.supply.dip_active.next = self.estimators.dip_active.val();
                self.supply.swell_active.next = self.estimators.swell_active.val();
                self.supply.faulted.next = self.protection.faulted.val();
                // The program never asks for both. The interlock makes that hold whatever is in its memory.
                self.swell_a.next = self.estimators.swell_a.val() & !self.estimators.sag_a.val();
                self.swell_b.next = self.estimators.swell_b.val() & !self.estimators.sag_b.val();
                self.swell_c.next = self.estimators.swell_c.val() & !self.estimators.sag_c.val();

                self.protection.reset.next = self.reset.val();
                self.protection.in_valid.next = self.gate.accept.val();
                self.protection.lowest_rms.next = self.estimators.lowest_rms.val();
                self.protection.highest_rms.next = self.estimators.highest_rms.val();
                self.protection.phase_rms[0].next = self.estimators.cycle_rms_a.val();
                self.protection.phase_rms[1].next = self.estimators.cycle_rms_b.val();
                self.protection.phase_rms[2].next = self.estimators.cycle_rms_c.val();
                self.protection.unbalance.next = self.estimators.unbalance.val();
                self.protection.rotation.next = self.estimators.rotation.val();
                self.protection.joined.next = self.estimators.joined.val();
                self.protection.joined_too_long.next = self.estimators.joined_too_long.val();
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
                    self.warnings.sixty[i].next = self.sixty[i].val();
                }
            }
        }
    };
}
with_readings!(three_phase);

impl From<&Design> for ThreePhase {
    fn from(design: &Design) -> Self {
        Self {
            sixty: design.bus_ports(),
            setting_index: design.bus_ports(),
            setting_value: design.bus_ports(),
            faulted: design.bus_ports(),
            is_normal: design.bus_ports(),
            warnings: design.into(),
            estimators: design.into(),
            protection: design.into(),
            ..Self::default()
        }
    }
}
