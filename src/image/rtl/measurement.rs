//! The core, with a place for a sample to wait and its outputs as the words of a report.

use rust_hdl::prelude::*;

use super::several;
use crate::Design;
use crate::blocks::monitor::{self, Monitor};
use crate::blocks::quality::Beside;
use crate::blocks::three_phase::{self, ThreePhase};
use crate::image::telemetry::protocol::{REPEATED_COUNT_WORD, Version};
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

    /// From here to `event_ended`, each flag is of any phase or of the whole supply.
    pub disturbance: Signal<Out, Bit>,
    pub sag: Signal<Out, Bit>,
    pub swell: Signal<Out, Bit>,
    /// Each phase's `sag` from bit 0, and its `swell` from bit 3.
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

    /// The quality meter's outputs.
    pub result_valid: Vec<Signal<Out, Bit>>,
    pub result_address: Vec<Signal<Out, Bits<10>>>,
    pub result: Vec<Signal<Out, Bits<32>>>,
    meter: Vec<Beside>,

    /// One of these two is the core.
    one_phase: Vec<Monitor>,
    three_phases: Vec<ThreePhase>,
    readout: Readout,
    waiting: DFF<Bit>,
    taking: DFF<Bit>,
    lost: DFF<Bit>,
    offered: Signal<Local, Bit>,
    take: Signal<Local, Bit>,
    sags: [Signal<Local, Bit>; 3],
    swells: [Signal<Local, Bit>; 3],
    /// For each word, a zero and then the readings that start in it, gathered one by one.
    gathered: Vec<Signal<Local, Bits<32>>>,
    /// The reading that is added to each of those.
    widened: Vec<Signal<Local, Bits<32>>>,
    /// The word and the bit of each reading in a report.
    _places: Vec<(usize, u32)>,
}

impl Measurement {
    pub fn new(design: &Design) -> Self {
        let phases = design.phases();
        let places: Vec<_> = match phases {
            1 => monitor::READINGS.iter().filter_map(|reading| reading.telemetry).collect(),
            _ => three_phase::READINGS.iter().filter_map(|reading| reading.telemetry).collect(),
        };
        let readout = Readout::new(Version::for_phases(phases));
        let gathered = vec![Signal::default(); places.len() + readout.starting.len()];
        let meters = usize::from(design.has_meter());
        Self {
            result_valid: several(meters),
            result_address: several(meters),
            result: several(meters),
            meter: (0..meters).map(|_| design.into()).collect(),
            samples: vec![Signal::default(); phases],
            one_phase: (phases == 1).then(|| design.into()).into_iter().collect(),
            three_phases: (phases == 3).then(|| design.into()).into_iter().collect(),
            widened: gathered.clone(),
            gathered,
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

/// In place of `bit_cast`, whose argument `hdl_gen` cannot index by a loop. It takes a method of this name for a wire.
trait Widen {
    fn to_bits(self) -> Bits<32>;
}

impl Widen for Bit {
    fn to_bits(self) -> Bits<32> {
        u64::from(self).into()
    }
}

impl<const N: usize> Widen for Bits<N> {
    fn to_bits(self) -> Bits<32> {
        bit_cast(self)
    }
}

macro_rules! measurement_logic {
    ($($core:ident {
        $($(#[doc = $meaning:tt])* $name:ident: $type:ty [$width:tt] from $block:ident $host:tt $(word $word:tt bit $bit:tt)?;)*
    })*) => {
        impl Logic for Measurement {
            #[hdl_gen]
            fn update(&mut self) {
                dff_setup!(self, clock, waiting, taking, lost);
                clock!(self, clock, readout);
                self.offered.next = self.valid.val() | self.waiting.q.val();
                self.taken.next = self.taking.q.val();
                self.lost.d.next = self.lost.q.val() | (self.valid.val() & self.waiting.q.val());
                self.readout.load.next = self.wanted.val();
                self.word.next = self.readout.word.val();
                for i in 0..self.gathered.len() {
                    self.widened[i].next = 0.into();
                    self.gathered[i].next = 0.into();
                }
                for i in 0..self.readout.starting.len() {
                    self.readout.starting[i].next = 0.into();
                }

                $(for i in 0..self.$core.len() {
                    self.take.next =
                        self.offered.val() & self.$core[i].ready.val() & !self.stall.val() & !self.taking.q.val();
                    self.$core[i].clock.next = self.clock.val();
                    self.$core[i].reset.next = self.reset.val();
                    self.$core[i].in_valid.next = self.taking.q.val();
                    self.$core[i].fault.next = self.fault.val();
                    self.out_valid.next = self.$core[i].out_valid.val();
                    self.overrun.next = self.lost.q.val() | self.$core[i].overrun.val();
                    self.disturbance.next = self.$core[i].disturbance.val();
                    self.sag.next = self.$core[i].sag.val();
                    self.swell.next = self.$core[i].swell.val();
                    self.bypass.next = self.$core[i].bypass.val();
                    self.permit.next = self.$core[i].permit.val();
                    self.permit_toggle.next = self.$core[i].permit_toggle.val();
                    self.cessation.next = self.$core[i].cessation.val();
                    self.trip.next = self.$core[i].trip.val();
                    self.locked.next = self.$core[i].locked.val();
                    self.heartbeat.next = self.$core[i].sample_count.val().get_bit(12);
                    // A loop of one turn is how an index takes a computed number.
                    $($(for at in self.gathered_before($word, $bit)..(self.gathered_before($word, $bit) + 1) {
                        self.widened[at].next = self.$core[i].$name.val().to_bits();
                        self.gathered[at + 1].next = self.gathered[at].val() | (self.widened[at].val() << $bit);
                        self.readout.starting[$word].next = self.gathered[at + 1].val();
                    })?)*
                })*
                self.taking.d.next = self.take.val();
                self.waiting.d.next = self.offered.val() & !self.take.val();

                for i in 0..3 {
                    self.sags[i].next = false;
                    self.swells[i].next = false;
                }
                for i in 0..self.one_phase.len() {
                    self.one_phase[i].sample.next = self.samples[0].val();
                    self.clipped.next = self.one_phase[i].clipped.val();
                    self.event_ended.next = self.one_phase[i].event_ended.val();
                    self.sags[0].next = self.one_phase[i].sag.val();
                    self.swells[0].next = self.one_phase[i].swell.val();
                }
                for i in 0..self.three_phases.len() {
                    self.three_phases[i].sample_a.next = self.samples[0].val();
                    self.three_phases[i].sample_b.next = self.samples[1].val();
                    self.three_phases[i].sample_c.next = self.samples[2].val();
                    self.clipped.next = self.three_phases[i].clipped_a.val()
                        | self.three_phases[i].clipped_b.val()
                        | self.three_phases[i].clipped_c.val();
                    self.event_ended.next = self.three_phases[i].dip_ended.val() | self.three_phases[i].swell_ended.val();
                    self.sags[0].next = self.three_phases[i].sag_a.val();
                    self.sags[1].next = self.three_phases[i].sag_b.val();
                    self.sags[2].next = self.three_phases[i].sag_c.val();
                    self.swells[0].next = self.three_phases[i].swell_a.val();
                    self.swells[1].next = self.three_phases[i].swell_b.val();
                    self.swells[2].next = self.three_phases[i].swell_c.val();
                    for word in REPEATED_COUNT_WORD..(REPEATED_COUNT_WORD + 1) {
                        self.readout.starting[word].next = self.three_phases[i].sample_count.val();
                    }
                }
                for i in 0..self.meter.len() {
                    self.meter[i].clock.next = self.clock.val();
                    self.meter[i].reset.next = self.reset.val();
                    self.meter[i].tick.next = false;
                    self.meter[i].in_valid.next = self.taking.q.val();
                    self.meter[i].core_ready.next = true;
                    self.meter[i].core_valid.next = self.out_valid.val();
                    self.meter[i].sample_a.next = self.samples[0].val();
                    for core in 0..self.one_phase.len() {
                        self.meter[i].sample_b.next = 0.into();
                        self.meter[i].sample_c.next = 0.into();
                        self.meter[i].dip_active.next = self.one_phase[core].event_active.val();
                        self.meter[i].swell_active.next = false;
                        self.overrun.next =
                            self.lost.q.val() | self.one_phase[core].overrun.val() | self.meter[i].quality_overrun.val();
                    }
                    for core in 0..self.three_phases.len() {
                        self.meter[i].sample_b.next = self.samples[1].val();
                        self.meter[i].sample_c.next = self.samples[2].val();
                        self.meter[i].dip_active.next = self.three_phases[core].dip_active.val();
                        self.meter[i].swell_active.next = self.three_phases[core].swell_active.val();
                        self.overrun.next = self.lost.q.val()
                            | self.three_phases[core].overrun.val()
                            | self.meter[i].quality_overrun.val();
                    }
                    self.result_valid[i].next = self.meter[i].result_valid.val();
                    self.result_address[i].next = self.meter[i].result_address.val();
                    self.result[i].next = self.meter[i].result.val();
                }
                self.verdicts.next = bit_cast::<6, 1>(self.sags[0].val().into())
                    | (bit_cast::<6, 1>(self.sags[1].val().into()) << 1)
                    | (bit_cast::<6, 1>(self.sags[2].val().into()) << 2)
                    | (bit_cast::<6, 1>(self.swells[0].val().into()) << 3)
                    | (bit_cast::<6, 1>(self.swells[1].val().into()) << 4)
                    | (bit_cast::<6, 1>(self.swells[2].val().into()) << 5);
            }
        }
    };
}

// These two hand the rows of both cores to the macro above.
macro_rules! after_one_phase {
    ($($one:tt)*) => {
        three_phase::with_readings!(after_three_phases { $($one)* });
    };
}
macro_rules! after_three_phases {
    ($one:tt $($three:tt)*) => {
        measurement_logic! { one_phase $one three_phases { $($three)* } }
    };
}
monitor::with_readings!(after_one_phase);
