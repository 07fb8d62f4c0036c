use rust_hdl::prelude::*;

use super::EventKind;
use crate::Design;
use crate::fabric::hdl::{Gate, Param, Threshold, defaults, param};

/// The event recorder in hardware. Its data ports are [`Inputs`](super::Inputs) and [`Outputs`](super::Outputs).
#[derive(LogicBlock, Default)]
#[allow(missing_docs)]
pub struct Events {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub cycle_rms: Signal<In, Bits<16>>,
    pub second_half: Signal<In, Bit>,
    pub judging: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    pub sample_count: Signal<Out, Bits<32>>,
    pub urms_half: Signal<Out, Bits<16>>,
    pub event_active: Signal<Out, Bit>,
    pub event_ended: Signal<Out, Bit>,
    pub event_kind: Signal<Out, Bits<2>>,
    pub event_start: Signal<Out, Bits<32>>,
    pub event_duration: Signal<Out, Bits<32>>,
    pub event_extreme: Signal<Out, Bits<16>>,
    // Ports that only a core with a bus has. It compares `cycle_rms` with the levels itself.
    pub(crate) sixty: Vec<Signal<In, Bit>>,
    pub(crate) compared: Vec<Signal<In, Bit>>,
    patience: [Param<Bits<9>>; 2],
    dip_code: Param<Bits<2>>,
    swell_code: Param<Bits<2>>,
    interruption_code: Param<Bits<2>>,
    gate: Gate,
    comparing: DFF<Bit>,
    deciding: DFF<Bit>,
    samples: DFF<Bits<32>>,
    last_half: DFF<Bit>,
    waited: DFF<Bits<9>>,
    overdue: DFF<Bit>,
    level: DFF<Bits<16>>,
    measured: DFF<Bit>,
    /// One of these two has five elements, in the order of [`Compared`](super::Compared), and the other none.
    thresholds: Vec<Threshold<16>>,
    answers: Vec<DFF<Bit>>,
    met: [Signal<Local, Bit>; 5],
    refreshing: Signal<Local, Bit>,
    is_swell: Signal<Local, Bit>,
    starts: DFF<Bit>,
    is_high: DFF<Bit>,
    is_gone: DFF<Bit>,
    is_back: DFF<Bit>,
    is_extreme: DFF<Bit>,
    /// The duration plus one. Its top bit means that the duration is at its end.
    longer: Signal<Local, Bits<33>>,
    saturated: DFF<Bit>,
    active: DFF<Bit>,
    ended: DFF<Bit>,
    kind: DFF<Bits<2>>,
    start: DFF<Bits<32>>,
    duration: DFF<Bits<32>>,
    extreme: DFF<Bits<16>>,
}

impl From<&Design> for Events {
    fn from(design: &Design) -> Self {
        let params = design.events;
        let (below, above) = (Threshold::below, Threshold::above);
        let (dip_end, swell_end) = (params.dip_end(), params.swell_end());
        let thresholds =
            [below(params.dip), below(dip_end), above(params.swell), above(swell_end), below(params.interruption)];
        let given = if design.is_tunable { thresholds.len() } else { 0 };
        Self {
            sixty: design.bus_ports(),
            compared: defaults(given),
            answers: defaults(given),
            thresholds: thresholds.into_iter().skip(given).collect(),
            patience: design.for_each_grid(|design| param(design.events.patience)),
            dip_code: param(EventKind::Dip as u8),
            swell_code: param(EventKind::Swell as u8),
            interruption_code: param(EventKind::Interruption as u8),
            ..Self::default()
        }
    }
}

impl Logic for Events {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, comparing, deciding, samples, last_half, waited, overdue, level, measured, starts);
        dff_setup!(self, clock, is_high, is_gone, is_back, is_extreme, saturated, active, ended, kind, start);
        dff_setup!(self, clock, duration, extreme);
        clock!(self, clock, gate);
        self.gate.reset.next = self.reset.val();
        self.gate.in_valid.next = self.in_valid.val();
        self.gate.stall.next = false;
        self.gate.finish.next = self.deciding.q.val();
        self.ready.next = self.gate.ready.val();
        self.overrun.next = self.gate.overrun.val();
        self.out_valid.next = self.gate.out_valid.val();
        self.sample_count.next = self.samples.q.val();
        self.urms_half.next = self.level.q.val();
        self.event_active.next = self.active.q.val();
        self.event_ended.next = self.ended.q.val();
        self.event_kind.next = self.kind.q.val();
        self.event_start.next = self.start.q.val();
        self.event_duration.next = self.duration.q.val();
        self.event_extreme.next = self.extreme.q.val();
        self.comparing.d.next = self.gate.accept.val();
        self.deciding.d.next = self.comparing.q.val();

        // Clock 0: refresh Urms(1/2) at a crossing.
        self.overdue.d.next = self.waited.q.val() == self.patience[0].val();
        for i in 0..self.sixty.len() {
            if self.sixty[i].val() {
                self.overdue.d.next = self.waited.q.val() == self.patience[1].val();
            }
        }
        self.refreshing.next = false;
        if self.gate.accept.val() {
            self.samples.d.next = self.samples.q.val() + 1;
            self.last_half.d.next = self.second_half.val();
            self.waited.d.next = self.waited.q.val() + 1;
            if (self.second_half.val() != self.last_half.q.val()) | self.overdue.q.val() {
                self.waited.d.next = 0.into();
                self.refreshing.next = self.judging.val();
            }
        }
        if self.refreshing.val() {
            self.level.d.next = self.cycle_rms.val();
            self.measured.d.next = true;
        }

        // Clock 1: compare it.
        for i in 0..self.thresholds.len() {
            self.thresholds[i].value.next = self.level.q.val();
            self.met[i].next = self.thresholds[i].met.val();
        }
        for i in 0..self.answers.len() {
            self.answers[i].clock.next = self.clock.val();
            self.answers[i].d.next = self.answers[i].q.val();
            if self.refreshing.val() {
                self.answers[i].d.next = self.compared[i].val();
            }
            self.met[i].next = self.answers[i].q.val();
        }
        self.is_swell.next = self.kind.q.val() == self.swell_code.val();
        self.starts.d.next = self.comparing.q.val()
            & self.measured.q.val()
            & !self.active.q.val()
            & (self.met[0].val() | self.met[2].val());
        self.is_high.d.next = self.met[2].val();
        self.is_gone.d.next = self.met[4].val();
        self.is_back.d.next = !self.met[1].val();
        if self.is_swell.val() {
            self.is_back.d.next = !self.met[3].val();
        }
        self.is_extreme.d.next = (self.level.q.val() > self.extreme.q.val()) == self.is_swell.val();
        self.longer.next = bit_cast::<33, 32>(self.duration.q.val()) + 1;
        self.saturated.d.next = self.longer.val().get_bit(32);

        // Clock 2: start, follow or end the event.
        if self.deciding.q.val() {
            self.ended.d.next = self.active.q.val() & self.is_back.q.val();
        }
        if self.starts.q.val() {
            self.active.d.next = true;
            self.start.d.next = self.samples.q.val();
            self.duration.d.next = 0.into();
            self.extreme.d.next = self.level.q.val();
            if self.is_high.q.val() {
                self.kind.d.next = self.swell_code.val();
            } else if self.is_gone.q.val() {
                self.kind.d.next = self.interruption_code.val();
            } else {
                self.kind.d.next = self.dip_code.val();
            }
        } else if self.deciding.q.val() & self.active.q.val() {
            self.active.d.next = !self.is_back.q.val();
            if !self.saturated.q.val() {
                self.duration.d.next = self.longer.val().get_bits::<32>(0);
            }
            if self.is_extreme.q.val() {
                self.extreme.d.next = self.level.q.val();
            }
            if self.is_gone.q.val() & !self.is_swell.val() {
                self.kind.d.next = self.interruption_code.val();
            }
        }

        if self.reset.val() {
            self.comparing.d.next = false;
            self.deciding.d.next = false;
            self.samples.d.next = 0.into();
            self.last_half.d.next = false;
            self.waited.d.next = 0.into();
            self.overdue.d.next = false;
            self.level.d.next = 0.into();
            self.measured.d.next = false;
            self.starts.d.next = false;
            self.active.d.next = false;
            self.ended.d.next = false;
            self.kind.d.next = 0.into();
            self.start.d.next = 0.into();
            self.duration.d.next = 0.into();
            self.extreme.d.next = 0.into();
        }
    }
}
