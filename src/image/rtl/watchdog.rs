//! Tells a broken converter from a broken grid.

use rust_hdl::prelude::*;

use crate::fabric::hdl::{Divider, Param};
use crate::image::Image;

/// How long a symptom must last, in nominal cycles: longer than any clipped half cycle, and under one cycle.
const SYMPTOM_CYCLES: f64 = 0.9;
/// How long `fault` outlasts the last symptom, so that one that returns every cycle holds it steady.
const HOLD_CYCLES: f64 = 2.0;

/// Passes one input's samples on two clocks later, and raises `fault` for an absent, stuck or misframed converter.
///
/// A code that stays within 1/32 of full scale of the middle is not a symptom: a dead grid gives that too.
/// A converter with no framing bits is judged by what a slip of one bit does to a sine. Read early, it leaps between
/// the ends of the range; read late, it swings high and never turns negative.
#[derive(LogicBlock, Default)]
pub struct Watchdog {
    pub clock: Signal<In, Clock>,
    pub in_valid: Signal<In, Bit>,
    pub in_sample: Signal<In, Bits<16>>,
    pub misframed: Signal<In, Bit>,
    pub out_valid: Signal<Out, Bit>,
    /// Steady until the next conversion ends.
    pub out_sample: Signal<Out, Bits<16>>,
    pub fault: Signal<Out, Bit>,

    frozen: Divider<16>,
    positive: Divider<16>,
    hold: Divider<16>,
    last: DFF<Bits<16>>,
    judging: DFF<Bit>,
    judged: DFF<Bit>,
    repeated: DFF<Bit>,
    broken: DFF<Bit>,
    swung_high: DFF<Bit>,
    faulty: DFF<Bit>,

    near_middle: Signal<Local, Bit>,
    eighth: Signal<Local, Bits<3>>,
    last_eighth: Signal<Local, Bits<3>>,
    leapt: Signal<Local, Bit>,
    symptom: Signal<Local, Bit>,

    unframed: Param<Bit>,
}

impl Watchdog {
    pub fn new(image: &Image) -> Self {
        let per_cycle = image.design.conversion_rate_hz() / image.design.settings().grid.nominal_hz;
        let lasting = |cycles: f64| Divider::new((cycles * per_cycle) as u32);
        Self {
            frozen: lasting(SYMPTOM_CYCLES),
            positive: lasting(SYMPTOM_CYCLES),
            hold: lasting(HOLD_CYCLES),
            unframed: Param::new(!image.interface.is_checked()),
            ..Self::default()
        }
    }
}

impl Logic for Watchdog {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, last, judging, judged, repeated, broken, swung_high, faulty);
        clock!(self, clock, frozen, positive, hold);
        self.near_middle.next =
            self.in_sample.val().get_bits::<6>(10).all() | !self.in_sample.val().get_bits::<6>(10).any();
        // In two's complement the highest eighth of the range is 3 and the lowest is 4.
        self.eighth.next = self.in_sample.val().get_bits::<3>(13);
        self.last_eighth.next = self.last.q.val().get_bits::<3>(13);
        self.leapt.next = ((self.eighth.val() == 3) & (self.last_eighth.val() == 4))
            | ((self.eighth.val() == 4) & (self.last_eighth.val() == 3));

        self.judging.d.next = self.in_valid.val();
        self.repeated.d.next = (self.in_sample.val() == self.last.q.val()) & !self.near_middle.val();
        self.broken.d.next = self.in_valid.val() & (self.misframed.val() | (self.unframed.val() & self.leapt.val()));
        if self.in_valid.val() {
            self.last.d.next = self.in_sample.val();
        }

        self.frozen.advance.next = self.judging.q.val() & self.repeated.q.val();
        self.frozen.clear.next = self.judging.q.val() & !self.repeated.q.val();
        self.positive.advance.next = self.judging.q.val() & !self.last.q.val().get_bit(15);
        self.positive.clear.next = self.last.q.val().get_bit(15);
        self.swung_high.d.next =
            (self.swung_high.q.val() | (self.last_eighth.val() == 3)) & !self.last.q.val().get_bit(15);
        self.symptom.next = self.broken.q.val()
            | self.frozen.wrap.val()
            | (self.unframed.val() & self.positive.wrap.val() & self.swung_high.q.val());

        self.hold.advance.next = self.judging.q.val();
        self.hold.clear.next = self.symptom.val();
        self.faulty.d.next = self.symptom.val() | (self.faulty.q.val() & !self.hold.wrap.val());
        self.judged.d.next = self.judging.q.val();

        self.out_valid.next = self.judged.q.val();
        self.out_sample.next = self.last.q.val();
        self.fault.next = self.faulty.q.val();
    }
}
