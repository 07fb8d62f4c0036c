//! The registers: one memory and one word of flip-flops, which the accesses and the work between samples take in turn.
//!
//! The memory's regions are those of the map, then the queue, zeros, and the settings' defaults and two limits.

use rust_hdl::prelude::*;

use super::access::Access;
use super::control::Control;
use super::housekeeper::Housekeeper;
use super::interrupts::Interrupts;
use super::picker::Picker;
use super::queue::Queue;
use crate::blocks::setting::SURVEY;
use crate::bus::Plan;
use crate::bus::control::{QUEUED, interrupt_mask};
use crate::bus::register::REGION;
use crate::bus::settings::SIXTY_AT;
use crate::fabric::hdl::leaves::Ram;
use crate::fabric::hdl::{Param, defaults, param};

#[derive(LogicBlock, Default)]
pub struct Registers {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub irq: Signal<Out, Bit>,

    /// It stays high until `done`, or the access is dropped.
    pub request: Signal<In, Bit>,
    pub write: Signal<In, Bit>,
    pub address: Signal<In, Bits<11>>,
    pub write_data: Signal<In, Bits<32>>,
    pub strobes: Signal<In, Bits<4>>,
    /// The access is in its last clock. It is `done` unless it is dropped or reset in that very clock.
    pub ending: Signal<Out, Bit>,
    pub done: Signal<Out, Bit>,
    pub failed: Signal<Out, Bit>,
    /// The access in progress, or the last, is a write.
    pub writing: Signal<Out, Bit>,
    pub read_data: Signal<Out, Bits<32>>,
    /// The same with `done`, through the limits' adder. On an iCE40, a register that takes it shares that adder's cells.
    pub added_read_data: Signal<Out, Bits<32>>,

    pub core_reset: Signal<Out, Bit>,
    pub core_in_valid: Signal<Out, Bit>,
    pub core_ready: Signal<In, Bit>,
    pub core_out_valid: Signal<In, Bit>,
    pub is_normal: Signal<In, Bit>,
    pub sixty: Signal<Out, Bit>,
    pub setting_index: Signal<Out, Bits<6>>,
    pub setting_value: Signal<Out, Bits<29>>,
    /// The core's outputs: the first bits of `STATUS`, and what `readings.rs` lists.
    pub live: Signal<In, Bits<5>>,
    pub ended: Signal<In, Bits<2>>,
    pub causes: Signal<In, Bits<8>>,
    pub firsts: Vec<Signal<In, Bits<32>>>,
    pub seconds: Vec<Signal<In, Bits<32>>>,
    /// The ports of `results.rs`. Without a meter, the inputs are zero.
    pub results_address: Signal<Out, Bits<11>>,
    pub results_word: Signal<In, Bits<32>>,
    pub results_closed: Signal<In, Bits<7>>,

    sixty_place: Param<Bits<6>>,
    survey: Param<Bits<6>>,
    bytes: [Param<Bits<32>>; 4],
    access: Access,
    control: Control,
    housekeeper: Housekeeper,
    interrupts: Interrupts,
    picker: Picker,
    queue: Queue,
    ram: Ram<32, 9>,
    data: DFF<Bits<32>>,
    holding: DFF<Bit>,
    had_overrun: DFF<Bit>,
    in_range: DFF<Bit>,
    /// The place of an access to the first region, or zero.
    own: Signal<Local, Bits<4>>,
    /// The same in the clock in which a write to it acts.
    written: Signal<Local, Bits<4>>,
    is_queued: Signal<Local, Bit>,
    own_value: Signal<Local, Bits<16>>,
    given: [Signal<Local, Bits<32>>; 5],
    sum: Signal<Local, Bits<33>>,
    sets: Signal<Local, Bit>,
    accepts: Signal<Local, Bit>,
    has_ended: Signal<Local, Bit>,
}

impl Registers {
    pub fn new(plan: &Plan) -> Self {
        let (registers, pairs) = (plan.registers(), plan.readings.packings().len() / 2);
        let mut contents = vec![0; 8 * REGION as usize];
        for register in registers.iter().filter(|register| register.word < QUEUED) {
            contents[register.word as usize] = register.after_reset.into();
        }
        for setting in &plan.settings {
            // The limits are inverted, because an iCE40 carry chain cannot invert its operands.
            let [lowest, highest] = setting.range();
            for (region, word) in (5..).zip([setting.register.after_reset, !lowest, !highest]) {
                contents[(region * REGION + setting.place()) as usize] = word.into();
            }
        }
        let causes: Vec<u32> = plan.readings.causes().iter().map(|(_, bit)| *bit).collect();
        Self {
            firsts: defaults(pairs),
            seconds: defaults(pairs),
            sixty_place: param(SIXTY_AT),
            survey: param(SURVEY),
            bytes: [0, 8, 16, 24].map(|lowest| param(0xff_u32 << lowest)),
            access: Access::new(&registers, plan.core.has_meter()),
            control: Control::new(plan.core.scale.nominal_hz == 60.0),
            housekeeper: Housekeeper::new(&plan.program),
            interrupts: Interrupts::new(&causes, interrupt_mask(&plan.core)),
            picker: Picker::new(pairs),
            ram: Ram::with_contents(contents),
            ..Self::default()
        }
    }
}

impl Logic for Registers {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, data, holding, had_overrun, in_range);
        clock!(self, clock, access, control, housekeeper, interrupts, picker, queue, ram);
        self.access.reset.next = self.reset.val();
        self.control.reset.next = self.reset.val();
        self.housekeeper.reset.next = self.reset.val();
        self.interrupts.reset.next = self.reset.val();
        self.queue.reset.next = self.reset.val();

        // The core.
        self.control.in_valid.next = self.in_valid.val();
        self.control.core_ready.next = self.core_ready.val();
        self.control.core_out_valid.next = self.core_out_valid.val();
        self.control.trip.next = self.live.val().get_bit(3);
        self.control.permit.next = self.live.val().get_bit(4);
        self.control.is_normal.next = self.is_normal.val();
        self.ready.next = self.control.ready.val();
        self.overrun.next = self.control.overrun.val();
        self.core_reset.next = self.control.core_reset.val();
        self.core_in_valid.next = self.in_valid.val() & self.control.ready.val();
        self.sixty.next = self.control.sixty.val();
        self.setting_value.next = bit_cast::<29, 27>(self.data.q.val().get_bits::<27>(0));
        self.setting_index.next = self.housekeeper.target.val();
        if (self.housekeeper.target.val() == self.survey.val()) & self.control.may_renew.val() {
            self.setting_index.next = self.housekeeper.target.val() | 1;
        }

        // Whose turn it is.
        self.access.wait_now.next = self.control.has_work.val();
        self.access.request.next = self.request.val();
        self.access.write.next = self.write.val();
        self.access.address.next = self.address.val();
        self.ending.next = self.access.stage.val().get_bit(4);
        self.done.next = self.access.done.val();
        self.failed.next = self.access.failed.val();
        self.writing.next = self.access.writing.val();
        self.read_data.next = self.data.q.val();
        self.housekeeper.start.next = self.control.has_work.val()
            & self.core_ready.val()
            & !self.control.core_reset.val()
            & !self.access.stage.val().any();
        self.housekeeper.restoring.next = self.control.restoring.val();
        self.housekeeper.committing.next = self.control.committing.val();
        self.housekeeper.delays_only.next = self.control.delays_only.val();
        self.control.work_ends.next = self.housekeeper.last.val();

        // Read the memory.
        self.results_address.next = self.access.whole_address.val();
        self.own.next = 0.into();
        if !self.access.region.val().any() {
            self.own.next = self.access.place.val().get_bits::<4>(0);
        }
        self.is_queued.next = self.own.val().get_bits::<2>(2) == 1;
        self.ram.read_address.next =
            (bit_cast::<9, 2>(self.access.region.val()) << 6) | bit_cast::<9, 6>(self.access.place.val());
        if self.housekeeper.busy.val() {
            self.ram.read_address.next = (bit_cast::<9, 1>(self.housekeeper.reads_default.val().into()) << 8)
                | bit_cast::<9, 6>(self.housekeeper.read_place.val())
                | 0x40;
        } else if self.access.stage.val().get_bit(1) {
            self.ram.read_address.next = bit_cast::<9, 6>(self.access.place.val()) | 0x180;
        } else if self.access.stage.val().get_bit(2) {
            self.ram.read_address.next = bit_cast::<9, 6>(self.access.place.val()) | 0x1c0;
        } else if self.access.stage.val().get_bit(3) {
            self.ram.read_address.next = bit_cast::<9, 6>(self.access.place.val()) | 0x100;
        } else if self.is_queued.val() {
            self.ram.read_address.next = (bit_cast::<9, 4>(self.queue.head.val()) << 2)
                | bit_cast::<9, 2>(self.access.place.val().get_bits::<2>(0))
                | 0xc0;
        }

        // Take a word. All sources but one are zero.
        self.picker.number.next = self.housekeeper.picks_word.val();
        for i in 0..self.firsts.len() {
            self.picker.firsts[i].next = self.firsts[i].val();
            self.picker.seconds[i].next = self.seconds[i].val();
        }
        self.own_value.next = 0.into();
        self.picker.stored.next = self.ram.read_data.val() | self.results_word.val();
        self.picker.takes_stored.next = self.housekeeper.takes_memory.val();
        if self.access.stage.val().get_bit(1) & !self.access.failed.val() {
            self.picker.takes_stored.next = !self.is_queued.val() | self.queue.length.val().any();
            if self.own.val() == 8 {
                self.own_value.next = bit_cast::<16, 5>(self.live.val())
                    | (bit_cast::<16, 1>(self.control.overrun.val().into()) << 5)
                    | (bit_cast::<16, 1>(self.control.committing.val().into()) << 6)
                    | (bit_cast::<16, 1>(self.control.locked.val().into()) << 7)
                    | (bit_cast::<16, 1>(self.control.sixty.val().into()) << 8)
                    | (bit_cast::<16, 1>(self.control.has_refused.val().into()) << 9);
            } else if (self.own.val() == 9) & !self.access.writing.val() {
                self.own_value.next = self.interrupts.pending.val();
            } else if self.own.val() == 10 {
                self.own_value.next = self.interrupts.enabled.val();
            } else if self.own.val() == 11 {
                self.own_value.next = bit_cast::<16, 1>(self.holding.q.val().into());
            } else if self.own.val() == 12 {
                self.own_value.next = bit_cast::<16, 5>(self.queue.length.val());
            } else if self.own.val() == 13 {
                self.own_value.next = self.queue.lost.val();
            }
        }
        self.given[0].next = 0.into();
        for byte in 0..4 {
            self.given[byte + 1].next = self.given[byte].val();
            if self.access.stage.val().get_bit(1) & self.access.writing.val() & self.strobes.val().get_bit(byte) {
                self.given[byte + 1].next = self.given[byte].val() | self.bytes[byte].val();
            }
        }
        self.picker.given.next = self.given[4].val();
        self.picker.written.next = self.write_data.val();
        if self.housekeeper.busy.val() | self.access.stage.val().get_bit(1) {
            self.data.d.next =
                self.picker.word.val() | (bit_cast::<32, 16>(self.own_value.val()) & !self.given[4].val());
        }

        // Compare it with a setting's limits. The carry says "at least the lowest" in stage 2, and "above the highest" in 3.
        self.sum.next = bit_cast::<33, 32>(self.data.q.val())
            + bit_cast::<33, 32>(self.ram.read_data.val())
            + self.access.stage.val().get_bit(2);
        self.added_read_data.next = self.sum.val().get_bits::<32>(0);
        self.in_range.d.next = self.in_range.q.val() & !self.sum.val().get_bit(32);
        if self.access.stage.val().get_bit(2) {
            self.in_range.d.next = self.sum.val().get_bit(32);
        }

        // Act on a write.
        self.written.next = 0.into();
        self.sets.next = false;
        if self.access.done.val() & self.access.writing.val() & !self.access.failed.val() {
            self.written.next = self.own.val();
            self.sets.next = self.access.region.val().get_bit(0);
        }
        self.accepts.next = self.sets.val()
            & self.in_range.q.val()
            & !self.control.committing.val()
            & !(self.control.locked.val() & self.access.lockable.val());
        self.control.stages_sixty.next = self.accepts.val() & (self.access.place.val() == self.sixty_place.val());
        self.control.staged_value.next = self.data.q.val().get_bit(0);
        self.control.refuses_setting.next = self.sets.val() & !self.accepts.val();
        self.control.begins.next = (self.written.val() == 14) & self.data.q.val().get_bit(4);
        self.control.command.next = 0.into();
        if self.written.val() == 14 {
            self.control.command.next = self.data.q.val().get_bits::<3>(0);
        }
        self.queue.pop.next = (self.written.val() == 14) & self.data.q.val().get_bit(3);
        if self.reset.val() {
            self.holding.d.next = false;
        } else if self.written.val() == 11 {
            self.holding.d.next = self.data.q.val().get_bit(0);
        }

        self.had_overrun.d.next = self.control.overrun.val();
        self.interrupts.causes.next = self.causes.val();
        self.interrupts.raised.next =
            (bit_cast::<16, 1>((self.control.overrun.val() & !self.had_overrun.q.val()).into()) << 6)
                | (bit_cast::<16, 1>(self.control.refuses.val().into()) << 7)
                | (bit_cast::<16, 7>(self.results_closed.val()) << 8);
        self.interrupts.value.next = self.data.q.val().get_bits::<16>(0);
        self.interrupts.clear.next = self.written.val() == 9;
        self.interrupts.enable.next = self.written.val() == 10;
        self.irq.next = self.interrupts.irq.val();

        // Write the memory. The housekeeper's `store` is also the number of the region.
        self.has_ended.next = self.ended.val().get_bit(0);
        if self.housekeeper.event_source.val() {
            self.has_ended.next = self.ended.val().get_bit(1);
        }
        self.ram.write_data.next = self.data.q.val();
        self.ram.write.next = self.accepts.val();
        self.ram.write_address.next = bit_cast::<9, 6>(self.access.place.val()) | 0x40;
        self.queue.push.next = false;
        if self.housekeeper.store.val() == 3 {
            self.ram.write.next = self.has_ended.val() & !self.queue.full.val();
            self.ram.write_address.next = (bit_cast::<9, 4>(self.queue.tail.val()) << 2)
                | bit_cast::<9, 2>(self.housekeeper.store_place.val().get_bits::<2>(0))
                | 0xc0;
            self.queue.push.next = self.has_ended.val() & self.housekeeper.store_place.val().get_bits::<2>(0).all();
        } else if self.housekeeper.store.val().any() {
            self.ram.write.next = self.housekeeper.store.val().get_bit(0) | !self.holding.q.val();
            self.ram.write_address.next = (bit_cast::<9, 2>(self.housekeeper.store.val()) << 6)
                | bit_cast::<9, 6>(self.housekeeper.store_place.val());
        }
    }
}
