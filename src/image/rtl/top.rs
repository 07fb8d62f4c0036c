//! A board's top level. Its ports are the names in `constraints/`, and those that an image adds.

use rust_hdl::prelude::*;

use super::front_end::FrontEnd;
use super::lock::LockWatch;
use super::measurement::Measurement;
use super::several;
use crate::fabric::hdl::{Param, param};
use crate::image::Image;
use crate::image::telemetry::rtl::Telemetry;

#[derive(LogicBlock, Default)]
pub struct Top {
    pub clock: Signal<In, Clock>,
    /// From the PLL, if one makes the clock.
    pub clock_locked: Vec<Signal<In, Bit>>,
    pub adc_cs: Signal<Out, Bit>,
    pub adc_sclk: Signal<Out, Bit>,
    /// Separate chips take no commands, so with two modules of them this is the second one's select.
    pub adc_mosi: Signal<Out, Bit>,
    pub adc_miso: Signal<In, Bit>,
    /// For three phases on separate chips.
    pub adc_miso_b: Vec<Signal<In, Bit>>,
    pub adc_miso_c: Vec<Signal<In, Bit>>,
    pub adc_second_sclk: Vec<Signal<Out, Bit>>,
    /// For a converter that paces the samples.
    pub adc_clkin: Vec<Signal<Out, Bit>>,
    pub adc_reset: Vec<Signal<Out, Bit>>,
    pub adc_drdy: Vec<Signal<In, Bit>>,
    pub uart_tx: Signal<Out, Bit>,
    pub disturbance: Signal<Out, Bit>,
    pub sag: Signal<Out, Bit>,
    pub swell: Signal<Out, Bit>,
    pub bypass: Signal<Out, Bit>,
    pub permit: Signal<Out, Bit>,
    pub trip: Signal<Out, Bit>,
    pub fault: Signal<Out, Bit>,
    pub locked: Signal<Out, Bit>,
    pub cessation: Vec<Signal<Out, Bit>>,
    /// Left floating.
    pub analog: Vec<Signal<InOut, Bit>>,
    pub led: Vec<Signal<Out, Bit>>,
    pub hold_high: Vec<Signal<Out, Bit>>,

    lock: Vec<LockWatch>,
    front_end: FrontEnd,
    measurement: Measurement,
    telemetry: Vec<Telemetry>,
    /// These two pins switch power, so they come from registers and cannot glitch.
    may_bypass: DFF<Bit>,
    may_connect: DFF<Bit>,
    /// These change in the same clock as `may_connect`, so that `permit` is never on beside either pin.
    tripped: DFF<Bit>,
    faulted: DFF<Bit>,

    faulty: Signal<Local, Bit>,
    /// The samples are the grid's.
    measuring: Signal<Local, Bit>,
    lit: [Signal<Local, Bit>; 8],
    testing: Param<Bit>,
    two_modules: Param<Bit>,
    toggling: Param<Bit>,
    active_low_leds: Param<Bits<8>>,
}

impl Top {
    pub fn new(image: &Image) -> Self {
        let layout = &image.layout;
        let front_end = FrontEnd::new(image);
        let (second_modules, paced) = (usize::from(image.interface.chips() > 1), front_end.drdy.len());
        Self {
            clock_locked: several(image.raises_clock().into()),
            adc_miso_b: several(second_modules),
            adc_miso_c: several(second_modules),
            adc_second_sclk: several(second_modules),
            adc_clkin: several(paced),
            adc_reset: several(paced),
            adc_drdy: several(paced),
            cessation: several(image.constraints.has_cessation.into()),
            analog: several(image.constraints.analog_pins),
            two_modules: Param::new(second_modules > 0),
            toggling: Param::new(image.settings().toggling_permit),
            led: several(layout.leds),
            hold_high: several(layout.held_high),
            lock: several(image.raises_clock().into()),
            front_end,
            testing: Param::new(image.settings().self_test),
            measurement: Measurement::new(&image.design),
            telemetry: image.link.iter().map(Telemetry::new).collect(),
            active_low_leds: param(layout.active_low_leds),
            ..Self::default()
        }
    }
}

impl Logic for Top {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, may_bypass, may_connect, tripped, faulted);
        clock!(self, clock, front_end, measurement);
        self.adc_cs.next = self.front_end.cs.val();
        self.adc_sclk.next = self.front_end.sclk.val();
        self.adc_mosi.next = self.front_end.mosi.val();
        for phase in 0..self.front_end.miso.len() {
            self.front_end.miso[phase].next = self.adc_miso.val();
        }
        if self.two_modules.val() {
            self.adc_mosi.next = self.front_end.cs.val();
        }
        for i in 0..self.adc_second_sclk.len() {
            self.adc_second_sclk[i].next = self.front_end.sclk.val();
            self.front_end.miso[1].next = self.adc_miso_b[i].val();
            self.front_end.miso[2].next = self.adc_miso_c[i].val();
        }
        for i in 0..self.adc_drdy.len() {
            self.adc_clkin[i].next = self.front_end.clkin[i].val();
            self.adc_reset[i].next = self.front_end.sync_reset[i].val();
            self.front_end.drdy[i].next = self.adc_drdy[i].val();
        }

        self.front_end.hold.next = false;
        self.faulty.next = self.front_end.fault.val();
        for i in 0..self.lock.len() {
            self.lock[i].clock.next = self.clock.val();
            self.lock[i].locked.next = self.clock_locked[i].val();
            self.front_end.hold.next = self.lock[i].waiting.val();
            self.faulty.next = self.front_end.fault.val() | self.lock[i].lost.val();
        }
        self.measuring.next = !self.faulty.val() & !self.front_end.hold.val() & !self.testing.val();

        self.measurement.reset.next = self.front_end.starting.val();
        self.measurement.valid.next = self.front_end.valid.val();
        for phase in 0..self.front_end.samples.len() {
            self.measurement.samples[phase].next = self.front_end.samples[phase].val();
        }
        self.measurement.fault.next = self.faulty.val();
        self.measurement.stall.next = false;
        self.measurement.wanted.next = false;
        self.uart_tx.next = true;
        for i in 0..self.telemetry.len() {
            self.telemetry[i].clock.next = self.clock.val();
            self.telemetry[i].in_valid.next = self.measurement.taken.val();
            for phase in 0..self.front_end.samples.len() {
                self.telemetry[i].samples[phase].next = self.front_end.samples[phase].val();
            }
            self.telemetry[i].out_valid.next = self.measurement.out_valid.val();
            self.telemetry[i].verdicts.next = self.measurement.verdicts.val();
            self.telemetry[i].trip.next = self.measurement.trip.val();
            self.telemetry[i].event_ended.next = self.measurement.event_ended.val();
            self.telemetry[i].fault.next = self.faulty.val();
            self.telemetry[i].overrun.next = self.measurement.overrun.val();
            self.telemetry[i].word.next = self.measurement.word.val();
            self.measurement.wanted.next = self.telemetry[i].wanted.val();
            self.measurement.stall.next = self.telemetry[i].stall.val();
            self.uart_tx.next = self.telemetry[i].tx.val();
            for meter in 0..self.measurement.result.len() {
                self.telemetry[i].result_valid[meter].next = self.measurement.result_valid[meter].val();
                self.telemetry[i].result_address[meter].next = self.measurement.result_address[meter].val();
                self.telemetry[i].result[meter].next = self.measurement.result[meter].val();
            }
        }

        self.may_bypass.d.next = self.measurement.bypass.val() & self.measuring.val();
        self.may_connect.d.next = self.measurement.permit.val() & self.measuring.val();
        if self.toggling.val() {
            self.may_connect.d.next = self.measurement.permit_toggle.val() & self.measuring.val();
        }
        for i in 0..self.cessation.len() {
            self.cessation[i].next = self.measurement.cessation.val();
        }
        self.tripped.d.next = self.measurement.trip.val();
        self.faulted.d.next = self.faulty.val();
        self.bypass.next = self.may_bypass.q.val();
        self.permit.next = self.may_connect.q.val();
        self.disturbance.next = self.measurement.disturbance.val();
        self.sag.next = self.measurement.sag.val();
        self.swell.next = self.measurement.swell.val();
        self.trip.next = self.tripped.q.val();
        self.fault.next = self.faulted.q.val();
        self.locked.next = self.measurement.locked.val();

        self.lit[0].next = self.locked.val() | self.measurement.heartbeat.val();
        self.lit[1].next = self.sag.val() | self.swell.val() | self.trip.val() | self.fault.val();
        self.lit[2].next = self.sag.val();
        self.lit[3].next = self.swell.val();
        self.lit[4].next = self.trip.val();
        self.lit[5].next = self.measurement.permit.val() & self.measuring.val();
        self.lit[6].next = self.fault.val();
        self.lit[7].next = self.measurement.clipped.val();
        for i in 0..self.led.len() {
            self.led[i].next = self.lit[i].val() ^ self.active_low_leds.val().get_bit(i);
        }
        for i in 0..self.hold_high.len() {
            self.hold_high[i].next = true;
        }
    }
}
