//! The protection of three phases: a row for low voltage takes the lowest phase, and one for high voltage the highest.

use fixed::types::U0F16;
use rust_hdl::prelude::*;

use super::Protection;
use crate::Design;
use crate::fabric::ports::Wire;

/// The order in which the phases reach their peaks, with its code on the `rotation` port.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rotation {
    /// There is no voltage, or neither sequence is clearly the larger, as when two phases are lost.
    #[default]
    Unknown = 0,
    /// A, B, C.
    Abc = 1,
    /// A, C, B.
    Acb = 2,
}

impl Rotation {
    /// The name in JSON and reports, if it is known.
    pub fn name(self) -> Option<&'static str> {
        [None, Some("abc"), Some("acb")][self as usize]
    }
}

impl Wire for Rotation {
    fn to_wire(self) -> u32 {
        self as u32
    }
    fn from_wire(bits: u32) -> Self {
        [Self::Unknown, Self::Abc, Self::Acb, Self::Unknown][bits as usize & 3]
    }
}

/// What three phases add to the [`Inputs`](super::Inputs), whose `cycle_rms` is then the lowest phase's.
#[derive(Debug, Clone, Copy)]
pub struct Phases {
    pub highest_rms: u16,
    pub each_rms: [u16; 3],
    pub unbalance: U0F16,
    pub rotation: Rotation,
    /// Phases are in step with each other, which holds the reconnect delay back. In the end it trips.
    pub joined: bool,
    pub joined_too_long: bool,
}

/// [`Protection`] with the ports that only three phases have.
#[derive(LogicBlock, Default)]
pub struct ThreePhaseProtection {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub in_valid: Signal<In, Bit>,
    pub lowest_rms: Signal<In, Bits<16>>,
    pub highest_rms: Signal<In, Bits<16>>,
    pub phase_rms: [Signal<In, Bits<16>>; 3],
    pub unbalance: Signal<In, Bits<16>>,
    pub rotation: Signal<In, Bits<2>>,
    pub joined: Signal<In, Bit>,
    pub joined_too_long: Signal<In, Bit>,
    pub judging: Signal<In, Bit>,
    pub trip_frequency: Signal<In, Bits<28>>,
    pub frequency_known: Signal<In, Bit>,
    pub frequency_steady: Signal<In, Bit>,
    pub fault: Signal<In, Bit>,
    pub trip: Signal<Out, Bit>,
    pub trip_cause: Signal<Out, Bits<4>>,
    pub permit: Signal<Out, Bit>,
    pub permit_toggle: Signal<Out, Bit>,
    pub cessation: Signal<Out, Bit>,
    pub faulted: Signal<Out, Bit>,
    /// A row forbids the rotation that the supply has.
    pub reversed: Signal<Out, Bit>,
    pub(crate) setting_index: Vec<Signal<In, Bits<6>>>,
    pub(crate) setting_value: Vec<Signal<In, Bits<29>>>,
    pub(crate) is_normal: Vec<Signal<Out, Bit>>,
    rows: Protection,
}

impl From<&Design> for ThreePhaseProtection {
    fn from(design: &Design) -> Self {
        let (setting_index, setting_value, is_normal) = (design.bus_ports(), design.bus_ports(), design.bus_ports());
        Self { rows: Protection::of_phases(design, 3), setting_index, setting_value, is_normal, ..Self::default() }
    }
}

impl Logic for ThreePhaseProtection {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, rows);
        self.rows.reset.next = self.reset.val();
        self.rows.in_valid.next = self.in_valid.val();
        self.rows.cycle_rms.next = self.lowest_rms.val();
        self.rows.highest_rms[0].next = self.highest_rms.val();
        for i in 0..3 {
            self.rows.phase_rms[i].next = self.phase_rms[i].val();
        }
        self.rows.unbalance[0].next = self.unbalance.val();
        self.rows.rotation[0].next = self.rotation.val();
        self.rows.joined[0].next = self.joined.val();
        self.rows.joined_too_long[0].next = self.joined_too_long.val();
        self.rows.judging.next = self.judging.val();
        self.rows.trip_frequency.next = self.trip_frequency.val();
        self.rows.frequency_known.next = self.frequency_known.val();
        self.rows.frequency_steady.next = self.frequency_steady.val();
        self.rows.fault.next = self.fault.val();
        for i in 0..self.setting_index.len() {
            self.is_normal[i].next = self.rows.is_normal[i].val();
            self.rows.setting_index[i].next = self.setting_index[i].val();
            self.rows.setting_value[i].next = self.setting_value[i].val();
        }
        self.trip.next = self.rows.trip.val();
        self.trip_cause.next = self.rows.wide_cause[0].val();
        self.permit.next = self.rows.permit.val();
        self.permit_toggle.next = self.rows.permit_toggle.val();
        self.cessation.next = self.rows.cessation.val();
        self.reversed.next = self.rows.reversed[0].val();
        self.faulted.next = self.rows.faulted.val();
    }
}
