use std::f64::consts::TAU;

use crate::blocks::scale::{SIGNAL_FLOOR, Scale, TRACKED_RANGE};
use crate::fabric::datapath::{
    Conversion, Counts, Factor, Flag, Hertz, Machine, SLOTS, TIMES, Turns, Word, cordic, counts, factor, gain, turns,
};

/// The loop's natural frequency as a fraction of the grid's, and its damping.
const BANDWIDTH: f64 = 0.32;
const DAMPING: f64 = 0.9;
/// The filter's input is scaled by this, because its output can reach three times its input.
const FILTER_SCALE: f64 = 0.25;

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// Frequencies are phase advances per sample.
    nominal: Turns,
    lowest: Turns,
    highest: Turns,
    to_hertz: Conversion<Turns, Hertz>,
    proportional: Factor,
    integral: Factor,
    /// The all-pass coefficient is `intercept + frequency · slope`.
    intercept: Factor,
    slope: Conversion<Turns, Factor, TIMES>,
    smoothing: Factor,
    floor: Counts,
    /// Rounds that the all-pass filter needs to forget a step.
    coast: i32,
    lock_after: i32,
    lost_angle: Turns,
    locked_angle: Turns,
    locked_drift: Turns,
}

impl Params {
    pub fn new(scale: &Scale) -> Self {
        let (omega, frequency) = (scale.omega(), 1.0 / scale.period());
        let tangent = (omega / 2.0).tan();
        let (coefficient, per_radian) = ((tangent - 1.0) / (tangent + 1.0), 1.0 / (1.0 + omega.sin()));
        Self {
            nominal: turns(frequency),
            // A little beyond the range, so that the loop is not against its limit at the range's ends.
            lowest: turns(frequency * (TRACKED_RANGE.0 - 0.02)),
            highest: turns(frequency * (TRACKED_RANGE.1 + 0.02)),
            to_hertz: Conversion::new(scale.rate_hz),
            proportional: factor(2.0 * DAMPING * BANDWIDTH * omega),
            integral: factor((BANDWIDTH * omega).powi(2)),
            intercept: factor(coefficient - per_radian * omega),
            slope: Conversion::new(per_radian * TAU),
            smoothing: scale.smoothing(0.4),
            floor: counts(SIGNAL_FLOOR * scale.peak),
            coast: scale.rounds(0.75),
            lock_after: scale.rounds(1.0),
            lost_angle: turns(30.0 / 360.0),
            locked_angle: turns(2.0 / 360.0),
            locked_drift: turns(0.004 * frequency),
        }
    }
}

crate::fabric::datapath::state! {
    pub struct Loop<M>(params: Params) {
        previous: Word<M, Counts>,
        /// The all-pass output negated, so that it is the cosine to the input's sine.
        cosine: Word<M, Counts>,
        coefficient: Word<M, Factor> = Word::from(params.nominal).convert(params.slope) + params.intercept,
        pub amplitude: Word<M, Counts>,
        error: Word<M, Turns>,
        /// The oscillator, which a slot may correct, and its value at this sample.
        oscillator: Word<M, Turns>,
        pub phase: Word<M, Turns>,
        frequency: Word<M, Turns> = params.nominal,
        /// Two smoothing stages take out the ripple of harmonics, and remember the frequency from before a step.
        smoothed: Word<M, Turns> = params.nominal,
        held: Word<M, Turns> = params.nominal,
        pub hertz: Word<M, Hertz>,
        /// A second oscillator that follows slowly, and so remembers the phase from before a step.
        shadow: Word<M, Turns>,
        mean_error: Word<M, Turns>,
        /// Timers, which run while negative.
        coasting: Word<M> = -params.coast,
        settling: Word<M>,
        pub locked: Flag<M>,
    }
}

impl<M: Machine> Loop<M> {
    /// The phase of the sample that is yet to be followed.
    #[inline(always)]
    pub fn predicted(&self) -> Word<M, Turns> {
        self.oscillator.wrapping_add(self.frequency)
    }

    #[inline(always)]
    pub fn follow(&mut self, voltage: Word<M, Counts>) {
        let p = self.params;
        let sine = voltage.times(factor(FILTER_SCALE));
        self.cosine = -self.previous - (sine + self.cosine).times(self.coefficient);
        self.previous = sine;
        let (length, angle) = Word::polar(self.cosine, sine);
        self.amplitude = length.times(factor(1.0 / (FILTER_SCALE * cordic::GAIN))).min(counts(65_535.0));

        let predicted = self.predicted();
        self.error = angle.wrapping_sub(predicted);
        let error = self.error.when(!self.coasting.negative());
        self.oscillator = predicted.wrapping_add(error.times(p.proportional));
        self.phase = self.oscillator;
        self.frequency += error.times(p.integral);
    }

    #[inline(always)]
    pub fn work_in_slot(&mut self, slot: usize) {
        if slot != 2 {
            return;
        }
        let p = self.params;
        // Errors are quartered here, because they can be half a turn and a comparison takes less.
        let astray = self.error.times(factor(0.25)).abs().above(p.lost_angle / 4);
        let lost = self.amplitude.below(p.floor) | (astray & self.locked);
        let was_coasting = self.coasting.negative();
        let coasting = self.coasting.run_timer(lost, p.coast);

        let shadow = self.shadow.wrapping_add(self.held.scaled(gain(SLOTS as f64)));
        // Coasting goes back to before the step, and ends by jumping to the input's angle.
        self.oscillator = self.oscillator.wrapping_add(self.error.when(was_coasting)).or_if(coasting, shadow);
        self.frequency = self.frequency.clamp(p.lowest, p.highest).or_if(coasting, self.held);
        self.shadow = shadow.wrapping_add(self.oscillator.wrapping_sub(shadow).times(p.smoothing / 2));

        self.hertz = self.held.convert(p.to_hertz);
        self.coefficient = self.held.convert(p.slope) + p.intercept;
        let drift = self.smoothed - self.held;
        self.held += drift.when(!coasting).times(p.smoothing);
        self.smoothed.approach(self.frequency, p.smoothing);
        let unsettled = astray | drift.abs().above(p.locked_drift) | self.mean_error.abs().above(p.locked_angle / 4);
        self.mean_error.approach(self.error.times(factor(0.25)), p.smoothing);
        self.locked = (self.locked | !self.settling.run_timer(unsettled | coasting, p.lock_after)) & !lost;
    }
}
