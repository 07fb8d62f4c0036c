use super::params::{HEADROOM, Params, SUM_SCALE};
use crate::fabric::datapath::{
    Counts, Each, Factor, Flag, Gain, History, Machine, SLOTS, Samples, Word, counts, factor, gain, samples,
};

/// This sample beside the one a period earlier, both without offset.
#[derive(Clone, Copy)]
pub struct Comparison<M> {
    pub voltage: Word<M, Counts>,
    pub reference: Word<M, Counts>,
    /// The reference is made from a sample that stood out, so it says nothing about this one.
    pub doubtful: Flag<M>,
    /// The change in the reference across its span.
    pub slope: Word<M, Counts>,
    /// This sample is the first of a step, or a spike.
    pub stands_out: Flag<M>,
}

impl<M: Machine> Comparison<M> {
    /// The voltage, counted positive where it has the reference's sign.
    #[inline(always)]
    pub fn rectified(self) -> Word<M, Counts> {
        self.voltage.negated_if(self.reference.negative())
    }
}

crate::fabric::datapath::state! {
    pub struct Tracker<M>(params: Params) {
        /// The loop's delay: the length of the last cycle.
        pub delay: Word<M, Samples> = params.nominal,
        /// The amplitude's change over the last cycle. Fitting it keeps it out of the delay.
        growth: Word<M, Factor>,
        was_novel: Flag<M>,
        /// A sample since the last round was novel.
        stepped: Flag<M>,
        latest: Word<M, Counts>,
        pub running_sum: Word<M, Counts>,

        // What the comparison takes from the slots.
        /// A timer, which runs while negative: the wave line is not yet full.
        filling: Word<M> = -params.filling,
        /// The recent peak, by which the loop is normalised.
        level: Word<M, Counts>,
        gain: Word<M, Gain>,
        error_limits: [Word<M, Counts>; 2],
        slope_limits: [Word<M, Counts>; 2],
        step_threshold: Word<M, Counts>,
        /// The delay smoothed by the loop's own time constant. It trails the delay as the delay trails the truth.
        trailing_delay: Word<M, Samples> = params.nominal,
        /// The voltage that this lag can account for at a zero crossing. It decays slowly, to cover a step's echo.
        pub lag: Word<M, Counts>,

        /// Where the input was when it last moved.
        anchor: Word<M, Counts>,
        moving: Word<M>,
        pub signal: Flag<M>,
        pub stuck: Flag<M>,

        // The cycle in progress.
        elapsed: Word<M, Samples>,
        rounds: Word<M>,
        delay_sum: Word<M, Samples>,
        sum_at_start: Word<M, Counts>,
        largest_residual: Word<M, Counts>,

        /// The largest residual of each of the last cycles.
        largest_residuals: [Word<M, Counts>; 4],
        /// The grid's own noise. Once settled, it rises only slowly.
        pub noise: Word<M, Counts>,
        /// A timer, which runs while negative: lately the residual has stayed well above that noise, as it does in a
        /// fault that lasts or restrikes. Steps can hide in it.
        pub restless: Word<M>,
        /// Rounds since the last step or the last lack of signal.
        pub quiet: Word<M>,
        pub period: Word<M, Samples> = params.nominal,
        /// The same for a port, which must be zero until the first sample.
        pub shown_period: Word<M, Samples>,
        pub period_reciprocal: Word<M, Factor>,
        pub has_period: Flag<M>,
        fine_offset: Word<M, Counts>,
        /// In whole counts.
        pub offset: Word<M, Counts>,
        pub settled: Flag<M>,
        /// The last cycle's mean was far from `offset`.
        pub off_centre: Flag<M>,
    }
}

impl<M: Machine> Tracker<M> {
    /// Takes a sample that still has its offset. `hold` freezes the delay.
    #[inline(always)]
    pub fn compare(&mut self, sample: Word<M, Counts>, hold: Flag<M>, history: &mut impl History<M>) -> Comparison<M> {
        let (p, filled) = (self.params, !self.filling.negative());
        let [later, newer, older, earlier] =
            [-p.span, 0, 1, p.span].each(|extra| p.wave.at(history, self.delay, extra));
        let between = newer + (older - newer).scaled(self.delay.fraction());
        let reference = (between - self.offset).when(filled);
        let doubtful = (-((newer | older).masked(1))).negative() & filled;
        let voltage = sample - self.offset;

        let residual = voltage - reference - reference.times(self.growth);
        let size = residual.abs();
        let novel = size.above(self.step_threshold);
        // It may be a spike. Marked, it moves the loop neither now nor as the reference a period later.
        let stands_out = novel & !(self.was_novel | doubtful);
        p.wave.push(history, sample | Word::from(Counts::DELTA).when(stands_out));
        self.was_novel = novel;
        self.stepped |= novel;
        self.largest_residual = self.largest_residual.max(size);

        let [lowest, highest] = self.error_limits;
        let error = residual.clamp(lowest, highest).scaled(self.gain.when(!(stands_out | doubtful)));
        let slope =
            (later - earlier).clamp(self.slope_limits[0], self.slope_limits[1]).when(!(self.filling.negative() | hold));
        self.growth = (self.growth + error.times(reference).convert(p.growth_gain)).clamp(factor(-1.0), factor(0.9));
        self.delay = (self.delay - error.times(slope).convert(p.delay_gain)).clamp(p.shortest, p.longest);

        self.latest = voltage;
        self.shown_period = self.period;
        self.running_sum = self.running_sum.wrapping_add(sample.times(factor(SUM_SCALE)));
        p.sums.push(history, self.running_sum);
        Comparison { voltage, reference, doubtful, slope: later - earlier, stands_out }
    }

    /// No step has come, or could have hidden, for `rounds`.
    #[inline(always)]
    pub fn is_calm_for(&self, rounds: i32) -> Flag<M> {
        self.quiet.above(rounds) & !self.restless.negative()
    }

    /// Puts the loop where it would be on a steady grid, for when a fault that dragged it has left the reference.
    #[inline(always)]
    pub fn forget_step(&mut self, now: Flag<M>) {
        self.delay.set_if(now, self.period);
        self.trailing_delay.set_if(now, self.period);
        self.growth = self.growth.when(!now);
    }

    #[inline(always)]
    pub fn work_in_slot(&mut self, slot: usize, history: &mut impl History<M>) {
        match slot {
            1 => {
                self.measure_cycle(history);
                self.watch_input();
            }
            3 => self.normalise(),
            _ => {}
        }
    }

    #[inline(always)]
    fn watch_input(&mut self) {
        let p = self.params;
        let moved = (self.latest - self.anchor).abs().above(p.floor);
        let is_first = self.filling.below(1 - p.filling);
        self.anchor.set_if(moved | is_first, self.latest);
        self.signal = self.moving.run_timer(moved & !is_first, p.stillness);
        self.stuck = self.latest.abs().above(p.floor) & !self.signal & self.filling.above(p.should_have_moved);
        self.level = self.level.times(p.level_decay).max(self.latest.abs()).max(p.floor);
        let lag = (self.delay - self.trailing_delay).abs().scaled(self.level.times(p.lag_gain)).min(counts(16_384.0));
        self.lag = self.lag.times(p.lag_decay).max(lag);
        self.trailing_delay.approach(self.delay, p.trailing);
        self.filling.run_timer(false.into(), 0);
    }

    #[inline(always)]
    fn normalise(&mut self) {
        let p = self.params;
        let inverse = Word::from(p.floor).over(self.level);
        self.gain = inverse.times(inverse).times(gain(HEADROOM));
        self.error_limits = [-0.3, 0.3].each(|share| self.level.times(factor(share)));
        self.slope_limits = [-p.steepest, p.steepest].each(|share| self.level.times(share));
        let [a, b, c, d] = self.largest_residuals;
        // A step and its echo spoil three cycles at most.
        let lasting = a.min(b).min(c.min(d)).min(counts(16_384.0));
        self.step_threshold = lasting.scaled(gain(2.5)) + p.least_step;
        self.noise = (self.noise + p.noise_rise).min(lasting).or_if(!self.settled, lasting);
        self.restless.run_timer((lasting - self.noise).above(p.least_step), p.calming);
        self.period_reciprocal = Word::from(samples(1.0)).over(self.period);
        self.offset = (self.fine_offset + Counts::ONE / 2).clamp(-p.offset_limit, p.offset_limit).floor();
    }

    #[inline(always)]
    fn measure_cycle(&mut self, history: &mut impl History<M>) {
        let p = self.params;
        self.quiet = (self.quiet + 1).min(1 << 20).when(self.signal & !self.stepped);
        self.stepped = false.into();
        self.rounds += 1;
        self.delay_sum += self.delay - p.nominal;
        self.elapsed += samples(SLOTS as f64);
        let overshoot = self.elapsed - self.period;
        let ended = overshoot.above(samples(1.0));

        let measured = self.delay_sum.times(Word::from(1).over(self.rounds)) + p.nominal;
        let periodic = self.largest_residual.below(self.level.times(factor(0.25)));
        let trusted = ended & self.quiet.above(self.rounds) & periodic;
        let period_change = measured - self.period;
        self.period.set_if(trusted, measured.clamp(p.shortest, p.longest));
        self.has_period |= trusted;

        // The running sum at the cycle's very end, by a parabola through its three nearest values.
        let back = overshoot.max(samples(1.0));
        let [newest, middle, oldest] = [0, 1, 2].each(|extra| p.sums.at(history, back, extra));
        let (last, fraction) = (newest.wrapping_sub(middle), back.fraction());
        let bend = fraction.scaled(fraction - Gain::ONE).times(factor(0.5));
        let sum_at_end =
            newest.wrapping_sub(last.scaled(fraction)).wrapping_add((last - middle.wrapping_sub(oldest)).scaled(bend));
        // The cycle was cut at the old period; its last value makes up the difference.
        let total = sum_at_end.wrapping_sub(self.sum_at_start) + last.scaled(period_change.count());
        let mean = total.scaled(self.period_reciprocal.times(gain(1.0 / SUM_SCALE)));
        self.follow_offset(mean, trusted & period_change.abs().below(p.period_tolerance));

        self.off_centre.0.set_if(ended, (mean - self.offset).abs().above(p.most_off_centre).0);
        self.sum_at_start.set_if(ended, sum_at_end);
        self.elapsed.set_if(ended, overshoot);
        for older in (1..4).rev() {
            let newer = self.largest_residuals[older - 1];
            self.largest_residuals[older].set_if(ended, newer);
        }
        self.largest_residuals[0].set_if(ended, self.largest_residual);
        self.rounds = self.rounds.when(!ended);
        self.delay_sum = self.delay_sum.when(!ended);
        self.largest_residual = self.largest_residual.when(!ended);
    }

    /// The first mean is taken whole. Later ones only nudge, so that a step too small to see cannot shift the offset.
    #[inline(always)]
    fn follow_offset(&mut self, mean: Word<M, Counts>, trusted: Flag<M>) {
        let p = self.params;
        let nudged =
            self.fine_offset + (mean - self.fine_offset).times(factor(0.5)).clamp(-p.offset_slew, p.offset_slew);
        self.fine_offset.set_if(trusted, nudged.or_if(!self.settled, mean));
        self.settled |= trusted;
    }
}
