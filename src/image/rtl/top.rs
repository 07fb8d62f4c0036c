//! A board's top level. Its ports are the names in `constraints/`.

use rust_hdl::prelude::*;

use super::measurement::Measurement;
use super::self_test::SelfTest;
use super::spi::SpiController;
use super::watchdog::Watchdog;
use crate::blocks::prefilter::Prefilter;
use crate::fabric::hdl::{Param, param};
use crate::image::Image;
use crate::image::telemetry::rtl::Telemetry;

#[derive(LogicBlock, Default)]
pub struct Top {
    pub clock: Signal<In, Clock>,
    pub adc_cs: Signal<Out, Bit>,
    pub adc_sclk: Signal<Out, Bit>,
    pub adc_mosi: Signal<Out, Bit>,
    pub adc_miso: Signal<In, Bit>,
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

    spi: SpiController,
    watchdog: Watchdog,
    prefilter: Vec<Prefilter>,
    self_test: Vec<SelfTest>,
    measurement: Measurement,
    telemetry: Vec<Telemetry>,
    /// The prefilter's output changes with every conversion, so the one for the core waits here.
    decimated: Vec<DFF<Bits<16>>>,
    decimated_valid: Vec<DFF<Bit>>,
    /// These two pins switch power, so they come from registers and cannot glitch.
    may_bypass: DFF<Bit>,
    may_connect: DFF<Bit>,
    /// These change in the same clock as `may_connect`, so that `permit` is never on beside either pin.
    tripped: DFF<Bit>,
    faulted: DFF<Bit>,

    valid: Signal<Local, Bit>,
    sample: Signal<Local, Bits<16>>,
    faulty: Signal<Local, Bit>,
    /// The samples are the grid's.
    measuring: Signal<Local, Bit>,
    lit: [Signal<Local, Bit>; 8],
    testing: Param<Bit>,
    toggling: Param<Bit>,
    active_low_leds: Param<Bits<8>>,
}

impl Top {
    pub fn new(image: &Image) -> Self {
        let layout = image.board.layout();
        let oversampled = image.design.settings().sampling.oversampling > 1;
        let outputs = |count: usize| (0..count).map(|_| Signal::default()).collect();
        Self {
            cessation: outputs(image.constraints.has_cessation.into()),
            analog: (0..image.constraints.analog_pins).map(|_| Signal::default()).collect(),
            toggling: Param::new(image.settings().toggling_permit),
            led: outputs(layout.leds),
            hold_high: outputs(layout.held_high),
            spi: SpiController::new(image),
            watchdog: Watchdog::new(image),
            prefilter: oversampled.then(|| Prefilter::from(&image.design)).into_iter().collect(),
            decimated: oversampled.then(DFF::default).into_iter().collect(),
            decimated_valid: oversampled.then(DFF::default).into_iter().collect(),
            testing: Param::new(image.settings().self_test),
            self_test: image.settings().self_test.then(|| SelfTest::new(&image.design)).into_iter().collect(),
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
        clock!(self, clock, spi, watchdog, measurement);
        self.adc_cs.next = self.spi.cs.val();
        self.adc_sclk.next = self.spi.sclk.val();
        self.adc_mosi.next = self.spi.mosi.val();
        self.spi.miso.next = self.adc_miso.val();
        self.watchdog.in_valid.next = self.spi.valid.val();
        self.watchdog.in_sample.next = self.spi.sample.val();
        self.watchdog.misframed.next = self.spi.misframed.val();

        self.valid.next = self.watchdog.out_valid.val();
        self.sample.next = self.watchdog.out_sample.val();
        self.faulty.next = self.watchdog.fault.val() & !self.testing.val();
        self.measuring.next = !self.watchdog.fault.val() & !self.testing.val();
        for i in 0..self.prefilter.len() {
            self.prefilter[i].clock.next = self.clock.val();
            self.prefilter[i].reset.next = false;
            self.prefilter[i].in_valid.next = self.watchdog.out_valid.val();
            self.prefilter[i].sample.next = self.watchdog.out_sample.val();
            self.decimated[i].clock.next = self.clock.val();
            self.decimated_valid[i].clock.next = self.clock.val();
            self.decimated[i].d.next = self.decimated[i].q.val();
            self.decimated_valid[i].d.next = self.prefilter[i].out_valid.val();
            if self.prefilter[i].out_valid.val() {
                self.decimated[i].d.next = self.prefilter[i].filtered.val();
            }
            self.valid.next = self.decimated_valid[i].q.val();
            self.sample.next = self.decimated[i].q.val();
        }
        for i in 0..self.self_test.len() {
            self.self_test[i].clock.next = self.clock.val();
            self.self_test[i].advance.next = self.spi.valid.val();
            // Always true here. As a choice, it leaves the converter's sample in use for a linter.
            if self.testing.val() {
                self.sample.next = self.self_test[i].sample.val();
            }
        }

        self.measurement.reset.next = self.spi.starting.val();
        self.measurement.valid.next = self.valid.val();
        self.measurement.samples[0].next = self.sample.val();
        self.measurement.fault.next = self.faulty.val();
        self.measurement.stall.next = false;
        self.measurement.wanted.next = false;
        self.uart_tx.next = true;
        for i in 0..self.telemetry.len() {
            self.telemetry[i].clock.next = self.clock.val();
            self.telemetry[i].in_valid.next = self.measurement.taken.val();
            self.telemetry[i].samples[0].next = self.sample.val();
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
