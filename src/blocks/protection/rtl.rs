use rust_hdl::prelude::*;

use super::TripCause;
use super::comparison::{BANDS, Comparators, SOURCES};
use super::params::TIMEOUT_BITS;
use super::row::{Reading, Rule};
use super::survey::Survey;
use super::trend::{Mean, Slope};
use crate::Design;
use crate::fabric::hdl::leaves::Ram;
use crate::fabric::hdl::{Divider, Gate, Param, defaults, param};

/// Where the memory keeps each timer's starting value, which only a bus writes. Its levels come after those.
const DELAYS: usize = 16;
/// Set in each of those, to tell them from a block RAM that still reads zero after an iCE40's configuration.
const AWAKE: u64 = 1 << 28;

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
    pub permit_toggle: Signal<Out, Bit>,
    pub cessation: Signal<Out, Bit>,
    pub faulted: Signal<Out, Bit>,
    // Ports that only three phases have. `cycle_rms` is then the lowest phase's.
    pub(super) highest_rms: Vec<Signal<In, Bits<16>>>,
    pub(super) phase_rms: Vec<Signal<In, Bits<16>>>,
    pub(super) unbalance: Vec<Signal<In, Bits<16>>>,
    pub(super) rotation: Vec<Signal<In, Bits<2>>>,
    pub(super) joined: Vec<Signal<In, Bit>>,
    pub(super) joined_too_long: Vec<Signal<In, Bit>>,
    pub(super) reversed: Vec<Signal<Out, Bit>>,
    pub(super) wide_cause: Vec<Signal<Out, Bits<4>>>,
    // Ports that only a core with a bus has.
    pub(crate) setting_index: Vec<Signal<In, Bits<6>>>,
    pub(crate) setting_value: Vec<Signal<In, Bits<29>>>,
    /// The grid is normal, so without the permit the reconnect delay is running.
    pub(crate) is_normal: Vec<Signal<Out, Bit>>,
    causes: Vec<Param<Bits<4>>>,
    /// Bit i is high if row i has that reading.
    frequency_rows: Param<Bits<16>>,
    delaying_rows: Param<Bits<16>>,
    rotation_rows: Param<Bits<16>>,
    is_loaded: Param<Bit>,
    /// Where those comparisons start.
    rows_at: Param<Bits<5>>,
    cessation_at: Param<Bits<5>>,
    owed_delay: Param<Bits<6>>,
    fault_code: Param<Bits<4>>,
    joined_code: Param<Bits<4>>,
    /// The last slot. With a bus, the one before it is for the delay that is owed.
    reconnect_slot: Param<Bits<4>>,
    gate: Gate,
    // A part that the settings leave out is a `Vec` of none.
    timeout: Vec<Divider<TIMEOUT_BITS>>,
    has_sampled: Vec<DFF<Bit>>,
    mean: Vec<Mean>,
    slope: Vec<Slope>,
    /// With a bus they compare nothing, and the survey does.
    comparators: Comparators,
    survey: Vec<Survey>,
    timed_out: Signal<Local, Bit>,
    alarm: Signal<Local, Bit>,
    /// There was an alarm since the last sample.
    alarmed: DFF<Bit>,
    faulty: DFF<Bit>,
    ceasing: DFF<Bit>,
    highest: Signal<Local, Bits<16>>,
    each_rms: [Signal<Local, Bits<16>>; 3],
    unbalance_reading: Signal<Local, Bits<16>>,
    rotation_reading: Signal<Local, Bits<2>>,
    /// With three phases, the highest mean so far, a phase further in each clock.
    highest_means: Vec<DFF<Bits<18>>>,
    /// In the order of [`Source`](super::comparison::Source).
    readings: [Signal<Local, Bits<18>>; SOURCES],
    met: Signal<Local, Bits<32>>,
    blocked: Signal<Local, Bit>,
    rows_met: Signal<Local, Bits<16>>,
    cessation_met: Signal<Local, Bits<4>>,
    beyond: Vec<DFF<Bit>>,
    /// A known frequency was beyond the row's level, and no steady one has been inside it since.
    suspected: Vec<DFF<Bit>>,
    frequency_normal: Signal<Local, Bit>,
    normal: DFF<Bit>,
    known: DFF<Bit>,
    /// Reset cannot clear a memory, so the first sample after it only loads the timers.
    loaded: DFF<Bit>,
    counting: DFF<Bit>,
    walking: DFF<Bit>,
    slot: DFF<Bits<4>>,
    running: Signal<Local, Bit>,
    /// The updated row's timer keeps its value.
    waiting: DFF<Bit>,
    /// Each counts down to -1, and stays there.
    timers: Ram<29, 6>,
    expired: Signal<Local, Bit>,
    last_expired: DFF<Bit>,
    /// All ones, unless a setting is written. So an iCE40 chooses that in the adder's own cells.
    change: Signal<Local, Bits<29>>,
    /// The carry that undoes the change, to copy a delay.
    copying: Signal<Local, Bit>,
    updating: DFF<Bit>,
    updated_slot: DFF<Bits<4>>,
    /// The updated row's cause if it is beyond its level, or zero.
    threat: DFF<Bits<4>>,
    /// The first cause found for this sample, or zero.
    found: DFF<Bits<4>>,
    deciding: DFF<Bit>,
    tripped: DFF<Bit>,
    cause: DFF<Bits<4>>,
    permitted: DFF<Bit>,
    toggle: DFF<Bit>,
}

impl From<&Design> for Protection {
    fn from(design: &Design) -> Self {
        Self::of_phases(design, 1)
    }
}

impl Protection {
    pub(super) fn of_phases(design: &Design, phases: usize) -> Self {
        let (params, extra) = (&design.protection, usize::from(phases > 1));
        let means = params.mean.map_or(0, |_| phases);
        let rows = params.rows.iter();
        let comparisons = params.comparisons();
        let delays = rows.clone().map(|row| row.delay).chain([params.reconnect]).map(|delay| AWAKE | u64::from(delay));
        let rows_that =
            |test: &dyn Fn(&Rule) -> bool| rows.clone().rfold(0, |mask, row| mask << 1 | u16::from(test(&row.rule)));
        let (comparators, survey, timers) = match params.is_loaded {
            true => {
                (Comparators::new(&[]), vec![Survey::new(&comparisons, params.reconnect_slot())], Ram::new(4 * DELAYS))
            }
            false => (
                Comparators::new(&comparisons),
                vec![],
                Ram::with_contents([0; DELAYS].into_iter().chain(delays).collect()),
            ),
        };
        Self {
            highest_rms: defaults(extra),
            phase_rms: defaults(extra * phases),
            unbalance: defaults(extra),
            rotation: defaults(extra),
            joined: defaults(extra),
            joined_too_long: defaults(extra),
            reversed: defaults(extra),
            wide_cause: defaults(extra),
            causes: rows.clone().map(|row| param(row.rule.cause as u8)).collect(),
            setting_index: design.bus_ports(),
            setting_value: design.bus_ports(),
            is_normal: design.bus_ports(),
            frequency_rows: param(rows_that(&|rule| rule.reading == Reading::Frequency)),
            delaying_rows: param(rows_that(&|rule| rule.reading.delays_permit())),
            rotation_rows: param(rows_that(&|rule| rule.reading == Reading::Rotation)),
            is_loaded: Param::new(params.is_loaded),
            rows_at: param(BANDS as u8),
            cessation_at: param((BANDS + rows.len()) as u8),
            owed_delay: param((DELAYS + rows.len()) as u8),
            fault_code: param(TripCause::ConverterFault as u8),
            joined_code: param(TripCause::JoinedPhases as u8),
            reconnect_slot: param(params.reconnect_slot() as u8),
            beyond: defaults(rows.len()),
            suspected: defaults(rows.len()),
            timeout: params.timeout.into_iter().map(Divider::new).collect(),
            has_sampled: params.timeout.iter().map(|_| DFF::default()).collect(),
            mean: params.mean.into_iter().cycle().take(means).map(Mean::new).collect(),
            highest_means: defaults(extra * means),
            slope: params.slope.into_iter().map(Slope::new).collect(),
            comparators,
            survey,
            timers,
            ..Self::default()
        }
    }
}

impl Logic for Protection {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, normal, known, loaded, counting, walking, slot, updating, updated_slot, threat);
        dff_setup!(self, clock, alarmed, faulty, ceasing, waiting, found, deciding, tripped, cause, permitted, toggle);
        dff_setup!(self, clock, last_expired);
        clock!(self, clock, gate, timers);
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = false;
        self.gate.finish.next = self.deciding.q.val();
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.trip.next = self.tripped.q.val();
        self.trip_cause.next = self.cause.q.val().get_bits::<3>(0);
        self.permit.next = self.permitted.q.val();
        self.permit_toggle.next = self.toggle.q.val();
        self.cessation.next = self.ceasing.q.val();
        self.faulted.next = self.faulty.q.val();

        self.highest.next = self.cycle_rms.val();
        self.unbalance_reading.next = 0.into();
        self.rotation_reading.next = 1.into();
        for i in 0..self.highest_rms.len() {
            self.wide_cause[i].next = self.cause.q.val();
            self.highest.next = self.highest_rms[i].val();
            self.unbalance_reading.next = self.unbalance[i].val();
            self.rotation_reading.next = self.rotation[i].val();
            self.reversed[i].next = false;
            for row in 0..self.beyond.len() {
                if self.beyond[row].q.val() & self.rotation_rows.val().get_bit(row) {
                    self.reversed[i].next = true;
                }
            }
        }
        self.readings[0].next = bit_cast::<18, 16>(self.cycle_rms.val());
        self.readings[1].next = bit_cast::<18, 16>(self.highest.val());
        self.readings[2].next = self.trip_frequency.val().get_bits::<18>(10);
        self.readings[3].next = 0.into();
        self.readings[4].next = 0.into();
        self.readings[5].next = bit_cast::<18, 16>(self.unbalance_reading.val());
        self.readings[6].next = bit_cast::<18, 1>(self.rotation_reading.val().get_bits::<1>(1));
        self.readings[7].next = bit_cast::<18, 2>(self.rotation_reading.val());
        for i in 0..3 {
            self.each_rms[i].next = self.cycle_rms.val();
        }
        for i in 0..self.phase_rms.len() {
            self.each_rms[i].next = self.phase_rms[i].val();
        }

        // In any clock: an alarm waits for the next sample, which starts the reconnect delay again.
        self.timed_out.next = false;
        for i in 0..self.timeout.len() {
            self.timeout[i].clock.next = self.clock.val();
            self.has_sampled[i].clock.next = self.clock.val();
            self.has_sampled[i].d.next = (self.has_sampled[i].q.val() | self.gate.accept.val()) & !self.reset.val();
            self.timeout[i].advance.next = self.has_sampled[i].q.val();
            self.timeout[i].clear.next = self.gate.accept.val() | self.reset.val();
            self.timed_out.next = self.timeout[i].wrap.val();
        }
        self.alarm.next = self.fault.val() | self.timed_out.val();
        self.alarmed.d.next = (self.alarmed.q.val() | self.alarm.val()) & !self.gate.accept.val();
        self.faulty.d.next = self.alarm.val() | self.alarmed.q.val() | (self.faulty.q.val() & !self.gate.accept.val());

        // Clock 0: of every comparison, only the answer is kept.
        for i in 0..self.mean.len() {
            self.mean[i].clock.next = self.clock.val();
            self.mean[i].reset.next = self.reset.val();
            self.mean[i].accept.next = self.gate.accept.val();
            self.mean[i].rms.next = self.each_rms[i].val();
            self.readings[3].next = self.mean[i].reading.val();
        }
        for i in 0..self.highest_means.len() {
            self.highest_means[i].clock.next = self.clock.val();
            self.highest_means[i].d.next = self.mean[i].reading.val();
            self.readings[3].next = self.highest_means[i].q.val();
        }
        for i in 1..self.highest_means.len() {
            if self.highest_means[i - 1].q.val() > self.mean[i].reading.val() {
                self.highest_means[i].d.next = self.highest_means[i - 1].q.val();
            }
        }
        for i in 0..self.slope.len() {
            self.readings[4].next = self.slope[i].reading.val();
        }
        for source in 0..SOURCES {
            self.comparators.readings[source].next = self.readings[source].val();
        }
        self.met.next = self.comparators.met.val();
        for i in 0..self.survey.len() {
            self.is_normal[i].next = self.normal.q.val();
            self.survey[i].clock.next = self.clock.val();
            self.survey[i].reset.next = self.reset.val();
            self.survey[i].index.next = self.setting_index[i].val();
            self.survey[i].level.next = self.timers.read_data.val().get_bits::<18>(0);
            for source in 0..SOURCES {
                self.survey[i].readings[source].next = self.readings[source].val();
            }
            self.met.next = self.comparators.met.val() | self.survey[i].met.val();
        }
        self.blocked.next = self.met.val().get_bit(0);
        self.rows_met.next = self.met.val().get_bits::<16>(self.rows_at.val().index());
        self.cessation_met.next = self.met.val().get_bits::<4>(self.cessation_at.val().index());
        for i in 0..self.slope.len() {
            self.slope[i].clock.next = self.clock.val();
            self.slope[i].reset.next = self.reset.val();
            self.slope[i].accept.next = self.gate.accept.val();
            self.slope[i].frequency.next = self.trip_frequency.val();
            self.slope[i].usable.next = self.judging.val() & !self.blocked.val();
        }
        for i in 0..self.beyond.len() {
            self.beyond[i].clock.next = self.clock.val();
            self.suspected[i].clock.next = self.clock.val();
            self.beyond[i].d.next = self.beyond[i].q.val();
            self.suspected[i].d.next = self.suspected[i].q.val();
            if self.gate.accept.val() {
                self.beyond[i].d.next = self.rows_met.val().get_bit(i);
                if self.frequency_rows.val().get_bit(i) & self.blocked.val() {
                    self.beyond[i].d.next = false;
                    self.suspected[i].d.next = false;
                } else if self.frequency_known.val() & (self.rows_met.val().get_bit(i) | self.frequency_steady.val()) {
                    self.suspected[i].d.next = self.rows_met.val().get_bit(i);
                }
            }
            if self.reset.val() | !self.frequency_rows.val().get_bit(i) {
                self.suspected[i].d.next = false;
            }
        }
        self.frequency_normal.next = self.normal.q.val();
        if self.frequency_known.val() {
            self.frequency_normal.next = !self.met.val().get_bits::<2>(3).any();
        }
        if self.gate.accept.val() {
            self.normal.d.next = self.judging.val()
                & !self.alarm.val()
                & !self.alarmed.q.val()
                & self.frequency_normal.val()
                & !self.met.val().get_bit(5)
                & !self.met.val().get_bits::<2>(1).any();
            self.ceasing.d.next = self.judging.val() & self.cessation_met.val().get_bits::<2>(0).any();
            if self.ceasing.q.val() {
                self.ceasing.d.next = self.judging.val() & self.cessation_met.val().get_bits::<2>(2).any();
            }
            self.known.d.next = self.frequency_known.val();
            self.counting.d.next = self.judging.val() & self.loaded.q.val();
            self.walking.d.next = true;
            self.found.d.next = 0.into();
            for i in 0..self.joined.len() {
                if self.joined[i].val() {
                    self.normal.d.next = false;
                }
                if self.joined_too_long[i].val() {
                    self.found.d.next = self.joined_code.val();
                }
            }
            if self.alarmed.q.val() {
                self.found.d.next = self.fault_code.val();
            }
        }

        // From clock 1, one slot in each clock: read its timer if that runs, and its delay if not.
        self.running.next = self.normal.q.val();
        for i in 0..self.beyond.len() {
            if self.beyond[i].q.val() & self.delaying_rows.val().get_bit(i) {
                self.running.next = false;
            }
            // A bus can set a normal band that reaches beyond a row.
            if self.beyond[i].q.val()
                & self.is_loaded.val()
                & (self.known.q.val() | !self.frequency_rows.val().get_bit(i))
            {
                self.running.next = false;
            }
        }
        self.threat.d.next = 0.into();
        self.waiting.d.next = false;
        for i in 0..self.beyond.len() {
            if self.slot.q.val().index() == i {
                self.running.next = self.beyond[i].q.val() | self.suspected[i].q.val();
                self.waiting.d.next = self.suspected[i].q.val() & !self.beyond[i].q.val() & self.counting.q.val();
                if self.beyond[i].q.val() & (self.known.q.val() | !self.frequency_rows.val().get_bit(i)) {
                    self.threat.d.next = self.causes[i].val();
                }
            }
        }
        self.timers.read_address.next = bit_cast::<6, 4>(self.slot.q.val()) | 16;
        if self.running.val() & self.counting.q.val() {
            self.timers.read_address.next = bit_cast::<6, 4>(self.slot.q.val());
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
        self.timers.write.next = self.updating.q.val() & !self.expired.val() & !self.waiting.q.val();
        self.timers.write_address.next = bit_cast::<6, 4>(self.updated_slot.q.val());
        self.change.next = 0x1fff_ffff.into();
        self.copying.next = false;
        for i in 0..self.survey.len() {
            if self.survey[i].reading_memory.val() {
                self.timers.read_address.next = self.survey[i].address.val();
            }
            if self.survey[i].renew.val() {
                self.timers.write.next = true;
                self.timers.write_address.next = self.owed_delay.val();
                self.copying.next = true;
            }
            if self.setting_index[i].val().get_bits::<2>(4).any() {
                self.change.next = 0.into();
            }
        }
        self.timers.write_data.next = self.timers.read_data.val() + self.change.val() + self.copying.val();
        for i in 0..self.survey.len() {
            if self.setting_index[i].val().get_bits::<2>(4).any() {
                self.timers.write.next = true;
                self.timers.write_address.next = self.setting_index[i].val();
                self.timers.write_data.next = self.setting_value[i].val() | 0x1000_0000;
            }
        }
        self.last_expired.d.next = self.expired.val() | !self.is_loaded.val();
        if self.expired.val() & !self.found.q.val().any() {
            self.found.d.next = self.threat.q.val();
        }

        if self.updating.q.val() & !self.updated_slot.q.val().any() & self.timers.read_data.val().get_bit(28) {
            self.loaded.d.next = true;
        }

        // The last slot is the reconnect timer's.
        if self.deciding.q.val() {
            self.toggle.d.next = self.permitted.q.val() & !self.toggle.q.val();
        }
        if self.alarm.val() {
            self.found.d.next = self.fault_code.val();
        }
        if self.alarm.val() | (self.deciding.q.val() & self.found.q.val().any()) {
            self.tripped.d.next = true;
            self.permitted.d.next = false;
            self.toggle.d.next = false;
            if !self.tripped.q.val() {
                self.cause.d.next = self.found.q.val();
                if self.alarm.val() {
                    self.cause.d.next = self.fault_code.val();
                }
            }
        } else if self.deciding.q.val() & self.expired.val() & self.last_expired.q.val() & self.known.q.val() {
            self.tripped.d.next = false;
            self.permitted.d.next = true;
            self.toggle.d.next = !self.toggle.q.val();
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
            self.toggle.d.next = false;
            self.alarmed.d.next = false;
            self.faulty.d.next = false;
            self.ceasing.d.next = false;
        }
    }
}
