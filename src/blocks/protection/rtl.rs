use rust_hdl::prelude::*;

use super::TripCause;
use super::params::Row;
use crate::Design;
use crate::hdl::leaves::Ram;
use crate::hdl::{Gate, Param, Threshold, param};

/// Where the memory keeps each timer's starting value, which is never written.
const DELAYS: usize = 16;

/// The protection in hardware. Its data ports are [`Inputs`](super::Inputs) and [`Outputs`](super::Outputs).
#[derive(LogicBlock, Default)]
#[allow(missing_docs)]
pub struct Protection {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub cycle_rms: Signal<In, Bits<16>>,
    pub judging: Signal<In, Bit>,
    pub trip_frequency: Signal<In, Bits<28>>,
    pub frequency_known: Signal<In, Bit>,
    pub frequency_steady: Signal<In, Bit>,
    pub fault: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub trip: Signal<Out, Bit>,
    pub trip_cause: Signal<Out, Bits<3>>,
    pub permit: Signal<Out, Bit>,
    causes: Vec<Param<Bits<3>>>,
    /// Bit i is high if row i is about frequency.
    frequency_rows: Param<Bits<16>>,
    fault_code: Param<Bits<3>>,
    /// The slot after the rows.
    reconnect_slot: Param<Bits<4>>,
    gate: Gate,
    hertz: Signal<Local, Bits<18>>,
    limits: Vec<Threshold<18>>,
    beyond: Vec<DFF<Bit>>,
    too_low: Threshold<16>,
    too_high: Threshold<16>,
    too_slow: Threshold<18>,
    too_fast: Threshold<18>,
    frequency_normal: Signal<Local, Bit>,
    normal: DFF<Bit>,
    known: DFF<Bit>,
    steady: DFF<Bit>,
    /// Reset cannot clear a memory, so the first sample after it only loads the timers.
    loaded: DFF<Bit>,
    counting: DFF<Bit>,
    walking: DFF<Bit>,
    slot: DFF<Bits<4>>,
    running: Signal<Local, Bit>,
    /// Each counts down to -1, and stays there.
    timers: Ram<28, 5>,
    expired: Signal<Local, Bit>,
    updating: DFF<Bit>,
    updated_slot: DFF<Bits<4>>,
    /// The updated row's cause if it is beyond its level, or zero.
    threat: DFF<Bits<3>>,
    /// The first cause found for this sample, or zero.
    found: DFF<Bits<3>>,
    deciding: DFF<Bit>,
    tripped: DFF<Bit>,
    cause: DFF<Bits<3>>,
    permitted: DFF<Bit>,
}

impl From<&Design> for Protection {
    fn from(design: &Design) -> Self {
        let params = &design.protection;
        let rows = params.rows.iter();
        let limit = |row: &Row| if row.cause.is_over() { Threshold::above } else { Threshold::below }(row.level);
        let delays = rows.clone().map(|row| row.delay).chain([params.reconnect]).map(u64::from);
        Self {
            causes: rows.clone().map(|row| param(row.cause as u8)).collect(),
            frequency_rows: param(rows.clone().rfold(0, |mask, row| mask << 1 | u16::from(row.cause.is_frequency()))),
            fault_code: param(TripCause::ConverterFault as u8),
            reconnect_slot: param(params.rows.len() as u8),
            limits: rows.clone().map(limit).collect(),
            beyond: rows.map(|_| DFF::default()).collect(),
            too_low: Threshold::below(params.normal_rms.start),
            too_high: Threshold::at_least(params.normal_rms.end),
            too_slow: Threshold::below(params.normal_frequency.start),
            too_fast: Threshold::at_least(params.normal_frequency.end),
            timers: Ram::with_contents([0; DELAYS].into_iter().chain(delays).collect()),
            ..Self::default()
        }
    }
}

impl Logic for Protection {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, normal, known, loaded, counting, walking, slot, updating, updated_slot, threat);
        dff_setup!(self, clock, steady, found, deciding, tripped, cause, permitted);
        clock!(self, clock, gate, timers);
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = false;
        self.gate.finish.next = self.deciding.q.val();
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.trip.next = self.tripped.q.val();
        self.trip_cause.next = self.cause.q.val();
        self.permit.next = self.permitted.q.val();

        // Clock 0: every comparison at once, so that only flags are kept.
        self.hertz.next = self.trip_frequency.val().get_bits::<18>(10);
        for i in 0..self.limits.len() {
            self.beyond[i].clock.next = self.clock.val();
            self.beyond[i].d.next = self.beyond[i].q.val();
            self.limits[i].value.next = bit_cast::<18, 16>(self.cycle_rms.val());
            if self.frequency_rows.val().get_bit(i) {
                self.limits[i].value.next = self.hertz.val();
            }
            if self.gate.accept.val() & (self.frequency_known.val() | !self.frequency_rows.val().get_bit(i)) {
                self.beyond[i].d.next = self.limits[i].met.val();
            }
            if self.reset.val() {
                self.beyond[i].d.next = false;
            }
        }
        self.too_low.value.next = self.cycle_rms.val();
        self.too_high.value.next = self.cycle_rms.val();
        self.too_slow.value.next = self.hertz.val();
        self.too_fast.value.next = self.hertz.val();
        self.frequency_normal.next = self.normal.q.val();
        if self.frequency_known.val() {
            self.frequency_normal.next = !self.too_slow.met.val() & !self.too_fast.met.val();
        }
        if self.gate.accept.val() {
            self.normal.d.next = self.judging.val()
                & !self.fault.val()
                & self.frequency_normal.val()
                & !self.too_low.met.val()
                & !self.too_high.met.val();
            self.known.d.next = self.frequency_known.val();
            self.steady.d.next = self.frequency_known.val() & self.frequency_steady.val();
            self.counting.d.next = self.judging.val() & self.loaded.q.val();
            self.loaded.d.next = true;
            self.walking.d.next = true;
            self.found.d.next = 0.into();
            if self.fault.val() {
                self.found.d.next = self.fault_code.val();
            }
        }

        // From clock 1, one slot in each clock: read its timer if that runs, and its delay if not.
        self.running.next = self.normal.q.val();
        self.threat.d.next = 0.into();
        for i in 0..self.limits.len() {
            if self.slot.q.val().index() == i {
                self.running.next =
                    self.beyond[i].q.val() | (self.frequency_rows.val().get_bit(i) & !self.steady.q.val());
                if self.beyond[i].q.val() {
                    self.threat.d.next = self.causes[i].val();
                }
            }
        }
        self.timers.read_address.next = bit_cast::<5, 4>(self.slot.q.val()) | 16;
        if self.running.val() & self.counting.q.val() {
            self.timers.read_address.next = bit_cast::<5, 4>(self.slot.q.val());
        }
        self.updating.d.next = self.walking.q.val();
        self.updated_slot.d.next = self.slot.q.val();
        self.deciding.d.next = false;
        if self.walking.q.val() {
            self.slot.d.next = self.slot.q.val() + 1;
            if self.slot.q.val() == self.reconnect_slot.val() {
                self.slot.d.next = 0.into();
                self.walking.d.next = false;
                self.deciding.d.next = true;
            }
        }

        // A clock later, write back one less.
        self.expired.next = self.updating.q.val() & self.timers.read_data.val().get_bit(27);
        self.timers.write.next = self.updating.q.val() & !self.expired.val();
        self.timers.write_address.next = bit_cast::<5, 4>(self.updated_slot.q.val());
        self.timers.write_data.next = self.timers.read_data.val() - 1;
        if self.expired.val() & !self.found.q.val().any() {
            self.found.d.next = self.threat.q.val();
        }

        // The last slot is the reconnect timer's.
        if self.deciding.q.val() & self.found.q.val().any() {
            self.tripped.d.next = true;
            self.permitted.d.next = false;
            if !self.tripped.q.val() {
                self.cause.d.next = self.found.q.val();
            }
        } else if self.deciding.q.val() & self.expired.val() & self.known.q.val() {
            self.tripped.d.next = false;
            self.permitted.d.next = true;
        }

        if self.reset.val() {
            self.normal.d.next = false;
            self.loaded.d.next = false;
            self.walking.d.next = false;
            self.slot.d.next = 0.into();
            self.updating.d.next = false;
            self.deciding.d.next = false;
            self.tripped.d.next = false;
            self.cause.d.next = 0.into();
            self.permitted.d.next = false;
        }
    }
}
