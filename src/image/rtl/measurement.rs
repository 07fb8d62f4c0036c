//! The core, with a place for a sample to wait and its outputs as the words of a report.

use rust_hdl::prelude::*;

use crate::Design;
use crate::blocks::monitor::{Monitor, READINGS, with_readings};
use crate::image::telemetry::protocol::Version;
use crate::image::telemetry::rtl::Readout;

#[derive(LogicBlock, Default)]
pub struct Measurement {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    /// A new sample of each phase. They stay steady until they are `taken`, and for four clocks more.
    pub valid: Signal<In, Bit>,
    pub samples: Vec<Signal<In, Bits<16>>>,
    pub fault: Signal<In, Bit>,
    /// Keeps the next sample waiting, and so the outputs steady.
    pub stall: Signal<In, Bit>,
    pub taken: Signal<Out, Bit>,
    pub out_valid: Signal<Out, Bit>,
    /// A sample has been lost since power-up.
    pub overrun: Signal<Out, Bit>,

    pub disturbance: Signal<Out, Bit>,
    pub sag: Signal<Out, Bit>,
    pub swell: Signal<Out, Bit>,
    /// Each phase's `sag` and `swell`, from bit 0.
    pub verdicts: Signal<Out, Bits<6>>,
    pub bypass: Signal<Out, Bit>,
    pub permit: Signal<Out, Bit>,
    pub permit_toggle: Signal<Out, Bit>,
    pub cessation: Signal<Out, Bit>,
    pub trip: Signal<Out, Bit>,
    pub locked: Signal<Out, Bit>,
    pub clipped: Signal<Out, Bit>,
    pub event_ended: Signal<Out, Bit>,
    /// Changes every 4,096 samples.
    pub heartbeat: Signal<Out, Bit>,

    /// The `load` of the [`Readout`] that gives `word`.
    pub wanted: Signal<In, Bit>,
    pub word: Signal<Out, Bits<16>>,

    core: Monitor,
    readout: Readout,
    waiting: DFF<Bit>,
    taking: DFF<Bit>,
    lost: DFF<Bit>,
    offered: Signal<Local, Bit>,
    take: Signal<Local, Bit>,
    /// For each word, a zero and then the readings that start in it, gathered one by one.
    gathered: Vec<Signal<Local, Bits<32>>>,
    /// The word and the bit of each reading in a report.
    _places: Vec<(usize, u32)>,
}

impl Measurement {
    pub fn new(design: &Design) -> Self {
        let places: Vec<_> = READINGS.iter().filter_map(|reading| reading.telemetry).collect();
        let readout = Readout::new(Version::SinglePhase);
        Self {
            samples: vec![Signal::default()],
            core: Monitor::from(design),
            gathered: vec![Signal::default(); places.len() + readout.starting.len()],
            readout,
            _places: places,
            ..Self::default()
        }
    }

    /// The index in `gathered` to which the reading at this place is added.
    fn gathered_before(&self, word: usize, bit: u32) -> usize {
        let in_earlier_words = self._places.iter().filter(|place| place.0 < word).count();
        let earlier_rows = self._places.iter().take_while(|place| **place != (word, bit));
        word + in_earlier_words + earlier_rows.filter(|place| place.0 == word).count()
    }
}

macro_rules! measurement_logic {
    ($($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident $host:tt $(word $word:tt bit $bit:tt)?;)*) => {
        impl Logic for Measurement {
            #[hdl_gen]
            fn update(&mut self) {
                dff_setup!(self, clock, waiting, taking, lost);
                clock!(self, clock, core, readout);
                self.offered.next = self.valid.val() | self.waiting.q.val();
                self.take.next = self.offered.val() & self.core.ready.val() & !self.stall.val() & !self.taking.q.val();
                self.taking.d.next = self.take.val();
                self.waiting.d.next = self.offered.val() & !self.take.val();
                self.lost.d.next = self.lost.q.val() | (self.valid.val() & self.waiting.q.val());

                self.core.reset.next = self.reset.val();
                self.core.in_valid.next = self.taking.q.val();
                self.core.sample.next = self.samples[0].val();
                self.core.fault.next = self.fault.val();
                self.taken.next = self.taking.q.val();
                self.out_valid.next = self.core.out_valid.val();
                self.overrun.next = self.lost.q.val() | self.core.overrun.val();
                self.disturbance.next = self.core.disturbance.val();
                self.sag.next = self.core.sag.val();
                self.swell.next = self.core.swell.val();
                self.verdicts.next = bit_cast::<6, 1>(self.core.sag.val().into()) | (bit_cast::<6, 1>(self.core.swell.val().into()) << 1);
                self.bypass.next = self.core.bypass.val();
                self.permit.next = self.core.permit.val();
                self.permit_toggle.next = self.core.permit_toggle.val();
                self.cessation.next = self.core.cessation.val();
                self.trip.next = self.core.trip.val();
                self.locked.next = self.core.locked.val();
                self.clipped.next = self.core.clipped.val();
                self.event_ended.next = self.core.event_ended.val();
                self.heartbeat.next = self.core.sample_count.val().get_bit(12);

                for i in 0..self.gathered.len() {
                    self.gathered[i].next = 0.into();
                }
                for i in 0..self.readout.starting.len() {
                    self.readout.starting[i].next = 0.into();
                }
                // A loop of one turn is how an index takes a computed number.
                $($(for at in self.gathered_before($word, $bit)..(self.gathered_before($word, $bit) + 1) {
                    self.gathered[at + 1].next =
                        self.gathered[at].val() | (bit_cast::<32, $width>(self.core.$name.val().into()) << $bit);
                    self.readout.starting[$word].next = self.gathered[at + 1].val();
                })?)*
                self.readout.load.next = self.wanted.val();
                self.word.next = self.readout.word.val();
            }
        }
    };
}
with_readings!(measurement_logic);
