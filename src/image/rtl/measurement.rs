//! The core, with a place for a sample to wait and its outputs as the words of a report.

use rust_hdl::prelude::*;

use crate::Design;
use crate::blocks::monitor::{Monitor, with_readings};
use crate::image::telemetry::protocol::READING_WORDS;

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

    /// One bit for each word of a report, of which at most one is set. `word` follows it by a clock.
    pub wanted: Signal<In, Bits<READING_WORDS>>,
    pub word: Signal<Out, Bits<16>>,

    core: Monitor,
    waiting: DFF<Bit>,
    taking: DFF<Bit>,
    lost: DFF<Bit>,
    chosen: DFF<Bits<16>>,
    offered: Signal<Local, Bit>,
    take: Signal<Local, Bit>,
    wanted_or_none: Signal<Local, Bits<{ READING_WORDS + 1 }>>,
    /// For a reading that starts in each word, the half of it that is wanted, if any.
    masks: [Signal<Local, Bits<32>>; READING_WORDS],
    low_masks: [Signal<Local, Bits<32>>; READING_WORDS],
    high_masks: [Signal<Local, Bits<32>>; READING_WORDS],
    halves: Signal<Local, Bits<32>>,
}

impl Measurement {
    pub fn new(design: &Design) -> Self {
        Self { samples: vec![Signal::default()], core: Monitor::from(design), ..Self::default() }
    }
}

macro_rules! measurement_logic {
    ($($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident $host:tt $(word $word:tt bit $bit:tt)?;)*) => {
        impl Logic for Measurement {
            #[hdl_gen]
            fn update(&mut self) {
                dff_setup!(self, clock, waiting, taking, lost, chosen);
                clock!(self, clock, core);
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
                self.bypass.next = self.core.bypass.val();
                self.permit.next = self.core.permit.val();
                self.permit_toggle.next = self.core.permit_toggle.val();
                self.cessation.next = self.core.cessation.val();
                self.trip.next = self.core.trip.val();
                self.locked.next = self.core.locked.val();
                self.clipped.next = self.core.clipped.val();
                self.event_ended.next = self.core.event_ended.val();
                self.heartbeat.next = self.core.sample_count.val().get_bit(12);

                // Gating and merging is half the logic of a chain of multiplexers.
                self.wanted_or_none.next = bit_cast::<25, 24>(self.wanted.val());
                for i in 0..READING_WORDS {
                    self.low_masks[i].next = 0.into();
                    self.high_masks[i].next = 0.into();
                    if self.wanted_or_none.val().get_bit(i) {
                        self.low_masks[i].next = 0xffff.into();
                    }
                    if self.wanted_or_none.val().get_bit(i + 1) {
                        self.high_masks[i].next = bits::<32>(0xffff) << 16;
                    }
                    self.masks[i].next = self.low_masks[i].val() | self.high_masks[i].val();
                }
                self.halves.next = bits::<32>(0)
                    $($(| (self.masks[$word].val() & (bit_cast::<32, $width>(self.core.$name.val().into()) << $bit)))?)*;
                self.chosen.d.next = self.halves.val().get_bits::<16>(0) | self.halves.val().get_bits::<16>(16);
                self.word.next = self.chosen.q.val();
            }
        }
    };
}
with_readings!(measurement_logic);
