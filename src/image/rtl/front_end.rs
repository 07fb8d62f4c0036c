//! From the converter's pins to the core's samples.

use rust_hdl::prelude::*;

use super::paced::PacedController;
use super::self_test::{OnePhaseTest, ThreePhaseTest};
use super::several;
use super::spi::SpiController;
use super::watchdog::Watchdog;
use crate::blocks::prefilter::Prefilter;
use crate::fabric::hdl::Param;
use crate::image::Image;
use crate::image::adc::Interface;

/// One of the two controllers, a watchdog and any prefilter for each phase, and the self-test if there is one.
#[derive(LogicBlock, Default)]
pub struct FrontEnd {
    pub clock: Signal<In, Clock>,
    /// Delays the start.
    pub hold: Signal<In, Bit>,
    pub cs: Signal<Out, Bit>,
    pub sclk: Signal<Out, Bit>,
    pub mosi: Signal<Out, Bit>,
    /// The line that carries each phase. They may be the same.
    pub miso: Vec<Signal<In, Bit>>,
    /// Only a converter that paces the samples has these three.
    pub clkin: Vec<Signal<Out, Bit>>,
    pub sync_reset: Vec<Signal<Out, Bit>>,
    pub drdy: Vec<Signal<In, Bit>>,
    /// High from power-up until block RAM can be read.
    pub starting: Signal<Out, Bit>,
    pub valid: Signal<Out, Bit>,
    /// Steady until just before the next `valid`.
    pub samples: Vec<Signal<Out, Bits<16>>>,
    /// Some input of the converter is faulty.
    pub fault: Signal<Out, Bit>,

    spi: Vec<SpiController>,
    paced: Vec<PacedController>,
    watchdogs: Vec<Watchdog>,
    prefilter: Vec<Prefilter>,
    /// The prefilter's output changes with every conversion, so the one for the core waits here.
    decimated: Vec<DFF<Bits<16>>>,
    decimated_valid: Vec<DFF<Bit>>,
    one_phase_test: Vec<OnePhaseTest>,
    three_phase_test: Vec<ThreePhaseTest>,

    converted: Signal<Local, Bit>,
    misframed: Signal<Local, Bit>,
    testing: Param<Bit>,
}

impl FrontEnd {
    pub fn new(image: &Image) -> Self {
        let (design, testing) = (&image.design, image.settings().self_test);
        let (phases, oversampled) = (design.phases(), design.settings().sampling.oversampling > 1);
        let filters = if oversampled { phases } else { 0 };
        let (spi, paced) = match &image.interface {
            Interface::Triggered(frame) => (vec![SpiController::new(image, frame)], Vec::new()),
            Interface::Paced(frame) => (Vec::new(), vec![PacedController::new(image, frame)]),
        };
        Self {
            miso: several(phases),
            clkin: several(paced.len()),
            sync_reset: several(paced.len()),
            drdy: several(paced.len()),
            samples: several(phases),
            spi,
            paced,
            watchdogs: (0..phases).map(|_| Watchdog::new(image)).collect(),
            prefilter: (0..filters).map(|_| design.into()).collect(),
            decimated: several(filters),
            decimated_valid: several(filters),
            one_phase_test: (testing && phases == 1).then(|| OnePhaseTest::new(design)).into_iter().collect(),
            three_phase_test: (testing && phases == 3).then(|| ThreePhaseTest::new(design)).into_iter().collect(),
            testing: Param::new(testing),
            ..Self::default()
        }
    }
}

impl Logic for FrontEnd {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.spi.len() {
            self.spi[i].clock.next = self.clock.val();
            self.spi[i].hold.next = self.hold.val();
            self.cs.next = self.spi[i].cs.val();
            self.sclk.next = self.spi[i].sclk.val();
            self.mosi.next = self.spi[i].mosi.val();
            self.starting.next = self.spi[i].starting.val();
            self.converted.next = self.spi[i].valid.val();
            self.misframed.next = self.spi[i].misframed.val();
            for phase in 0..self.watchdogs.len() {
                self.spi[0].miso[phase].next = self.miso[phase].val();
                self.watchdogs[phase].in_sample.next = self.spi[0].samples[phase].val();
            }
        }
        for i in 0..self.paced.len() {
            self.paced[i].clock.next = self.clock.val();
            self.paced[i].hold.next = self.hold.val();
            self.paced[i].miso.next = self.miso[0].val();
            // A self-test keeps its own time, whatever is attached.
            self.paced[i].drdy.next = self.drdy[i].val() | self.testing.val();
            self.cs.next = self.paced[i].cs.val();
            self.sclk.next = self.paced[i].sclk.val();
            self.mosi.next = self.paced[i].mosi.val();
            self.clkin[i].next = self.paced[i].clkin.val();
            self.sync_reset[i].next = self.paced[i].sync_reset.val();
            self.starting.next = self.paced[i].starting.val();
            self.converted.next = self.paced[i].valid.val();
            self.misframed.next = self.paced[i].misframed.val();
            for phase in 0..self.watchdogs.len() {
                self.watchdogs[phase].in_sample.next = self.paced[0].samples[phase].val();
            }
        }

        self.valid.next = self.watchdogs[0].out_valid.val();
        self.fault.next = false;
        for phase in 0..self.watchdogs.len() {
            self.watchdogs[phase].clock.next = self.clock.val();
            self.watchdogs[phase].in_valid.next = self.converted.val();
            self.watchdogs[phase].misframed.next = self.misframed.val();
            self.samples[phase].next = self.watchdogs[phase].out_sample.val();
            if self.watchdogs[phase].fault.val() & !self.testing.val() {
                self.fault.next = true;
            }
        }

        for i in 0..self.prefilter.len() {
            self.prefilter[i].clock.next = self.clock.val();
            self.prefilter[i].reset.next = false;
            self.prefilter[i].in_valid.next = self.watchdogs[i].out_valid.val();
            self.prefilter[i].sample.next = self.watchdogs[i].out_sample.val();
            self.decimated[i].clock.next = self.clock.val();
            self.decimated_valid[i].clock.next = self.clock.val();
            self.decimated[i].d.next = self.decimated[i].q.val();
            self.decimated_valid[i].d.next = self.prefilter[i].out_valid.val();
            if self.prefilter[i].out_valid.val() {
                self.decimated[i].d.next = self.prefilter[i].filtered.val();
            }
            self.valid.next = self.decimated_valid[i].q.val();
            self.samples[i].next = self.decimated[i].q.val();
        }
        // `testing` is always true in these. As a choice, it leaves the converter's samples in use for a linter.
        for i in 0..self.one_phase_test.len() {
            self.one_phase_test[i].clock.next = self.clock.val();
            self.one_phase_test[i].advance.next = self.converted.val();
            if self.testing.val() {
                self.samples[0].next = self.one_phase_test[i].sample.val();
            }
        }
        for i in 0..self.three_phase_test.len() {
            self.three_phase_test[i].clock.next = self.clock.val();
            self.three_phase_test[i].advance.next = self.converted.val();
            if self.testing.val() {
                self.valid.next = self.three_phase_test[i].valid.val();
                for phase in 0..3 {
                    self.samples[phase].next = self.three_phase_test[0].samples[phase].val();
                }
            }
        }
    }
}
