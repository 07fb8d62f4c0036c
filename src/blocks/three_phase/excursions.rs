//! IEC 61000-4-30 polyphase events. One opens with any phase's Urms(1/2), and closes when all three are back.
//!
//! An earth fault lowers one phase and may raise the others, so a dip and a swell are followed apart.

use crate::blocks::events::{self, EventKind};
use crate::fabric::datapath::{Counts, Each, Flag, Machine, SLOTS, Tuned, Turns, Word, turns};

const LONGEST: i32 = 1 << 30;

crate::fabric::datapath::state! {
    pub struct Excursion<M>(upward: bool) {
        pub active: Flag<M>,
        pub phases: Word<M>,
        pub start: Word<M>,
        pub duration: Word<M>,
        pub extreme: Word<M, Counts>,
    }
}

impl<M: Machine> Excursion<M> {
    /// Once a round. Returns whether one starts.
    #[inline(always)]
    fn follow(
        &mut self,
        [a, b, c]: [Word<M, Counts>; 3],
        [start, end]: [Word<M, Counts>; 2],
        measured: Flag<M>,
        now: Word<M>,
    ) -> Flag<M> {
        let upward = self.upward;
        let beyond = |value: Word<M, Counts>, level: Word<M, Counts>| {
            if upward { value.above(level) } else { value.below(level) }
        };
        let worst = if upward { a.max(b).max(c) } else { a.min(b).min(c) };
        let (was_active, outside) = (self.active, [a, b, c].each(|value| beyond(value, start)));
        let starts = Flag::any(outside) & measured & !was_active;
        self.active = starts | (was_active & beyond(worst, end));
        self.start.set_if(starts, now);
        self.duration = (self.duration + Word::from(SLOTS as i32).when(was_active)).min(LONGEST).when(!starts);
        self.extreme.set_if(starts | (was_active & beyond(worst, self.extreme)), worst);
        let [a, b, c] = [0, 1, 2].each(|phase| Word::from(1 << phase).when(outside[phase]));
        self.phases = self.phases.when(!starts) | (a | b | c).when(self.active);
        starts
    }
}

crate::fabric::datapath::state! {
    pub struct Excursions<M>(_params: (bool, events::Params)) {
        pub levels: Tuned<events::Tuning<M>> = Tuned::new(_params.0, events::Tuning::new(_params.1)),
        /// The top bit of each phase's angle.
        halves: [Word<M, Turns>; 3],
        pub urms_half: [Word<M, Counts>; 3],
        measured: Flag<M>,
        pub dip: Excursion<M> = Excursion::new(false),
        /// An [`EventKind`].
        pub dip_kind: Word<M>,
        pub swell: Excursion<M> = Excursion::new(true),
    }
}

impl<M: Machine> Excursions<M> {
    /// Once a round. A phase's zero crossings are taken from the supply's `phase`, so that a dead one has them too.
    #[inline(always)]
    pub fn refresh(
        &mut self,
        cycle_rms: [Word<M, Counts>; 3],
        phase: Word<M, Turns>,
        reversed: Flag<M>,
        judging: Flag<M>,
    ) {
        let lag = Word::from(turns(1.0 / 3.0)).or_if(reversed, turns(-1.0 / 3.0));
        for (index, angle) in [phase, phase.wrapping_sub(lag), phase.wrapping_add(lag)].into_iter().enumerate() {
            let half = angle.masked(i32::MIN);
            let crossed = half.wrapping_add(self.halves[index]).negative();
            self.halves[index] = half;
            self.urms_half[index].set_if(judging & (crossed | !self.measured), cycle_rms[index]);
        }
        self.measured = judging;
    }

    #[inline(always)]
    pub fn follow_dip(&mut self, now: Word<M>) {
        let starts = self.dip.follow(self.urms_half, [self.levels.dip, self.levels.dip_end], self.measured, now);
        let gone = Flag::all(self.urms_half.each(|value| value.below(self.levels.interruption)));
        let kind = self.dip_kind.or_if(starts, EventKind::Dip as i32);
        self.dip_kind = kind.or_if(gone & self.dip.active, EventKind::Interruption as i32);
    }

    #[inline(always)]
    pub fn follow_swell(&mut self, now: Word<M>) {
        self.swell.follow(self.urms_half, [self.levels.swell, self.levels.swell_end], self.measured, now);
    }
}
