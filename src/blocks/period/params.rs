use crate::Design;
use crate::blocks::scale::{FULL_SCALE, SIGNAL_FLOOR, Scale};
use crate::fabric::datapath::{
    Conversion, Counts, Factor, Layout, Line, SLOTS, Samples, Squared, TIMES, counts, factor, samples,
};

/// The loop's time constant, in cycles. Much shorter, and it could not tell a change of delay from one of amplitude.
const LOOP_CYCLES: f64 = 0.18;
/// The normalised error is this many times too large, which keeps its precision at nominal voltage.
pub(super) const HEADROOM: f64 = 128.0;
/// The running sum behind the offset holds counts times this.
pub const SUM_SCALE: f64 = 1.0 / 1024.0;

#[derive(Debug, Clone, Copy)]
pub struct Params {
    /// The input, with bit 0 marking a sample that stood out alone.
    pub wave: Line<Counts>,
    /// The running sum of the input, for a few samples.
    pub sums: Line<Counts>,
    pub nominal: Samples,
    pub shortest: Samples,
    pub longest: Samples,
    /// The slope is taken this many samples to each side, which keeps noise out of it at high rates.
    pub span: i32,
    pub growth_gain: Conversion<Squared, Factor>,
    pub delay_gain: Conversion<Squared, Samples, TIMES>,
    /// A little more than a sine's steepest slope. Steeper ones would quicken the loop until it swallowed a sag.
    pub steepest: Factor,
    pub trailing: Factor,
    pub lag_gain: Factor,
    pub lag_decay: Factor,
    /// The smallest peak that counts as a signal.
    pub floor: Counts,
    /// The smallest residual that counts as a step.
    pub least_step: Counts,
    /// The most that the noise may rise in a round.
    pub noise_rise: Counts,
    /// Rounds from the end of a clean cycle until what came before it has left three cycles' window.
    pub calming: i32,
    pub level_decay: Factor,
    /// Rounds until the wave line is full.
    pub filling: i32,
    /// The filling timer's value once any mains would have moved.
    pub should_have_moved: i32,
    /// Rounds without movement after which there is no signal: more than the longest half cycle.
    pub stillness: i32,
    /// The most by which the period may change in a cycle that is used for the offset.
    pub period_tolerance: Samples,
    pub offset_slew: Counts,
    pub offset_limit: Counts,
    /// An offset of this much swings a half-cycle RMS by 4%.
    pub most_off_centre: Counts,
}

impl Params {
    /// The longest delay at which the wave line is read.
    pub fn reach(scale: &Scale) -> usize {
        scale.longest_period() as usize + span(scale) as usize + 1
    }

    pub fn new(design: &Design, wave: Line<Counts>, layout: &mut Layout) -> Self {
        let scale = &design.scale;
        let removes_offset = design.settings().sampling.remove_offset;
        let floor = counts(SIGNAL_FLOOR * scale.peak);
        let loop_gain = 2.0 / (LOOP_CYCLES * scale.period()) / (HEADROOM * floor.to_num::<f64>().powi(2));
        let slope_per_sample = span_radians(scale) * scale.omega();
        let filling = (Self::reach(scale) / SLOTS + 2) as i32;
        Self {
            wave,
            sums: layout.line(SLOTS + 3),
            nominal: samples(scale.period()),
            shortest: samples(scale.shortest_period()),
            longest: samples(scale.longest_period()),
            span: span(scale),
            growth_gain: Conversion::new(loop_gain),
            delay_gain: Conversion::new(loop_gain / slope_per_sample),
            steepest: factor(1.1 * slope_per_sample / scale.omega()),
            trailing: scale.smoothing(LOOP_CYCLES),
            lag_gain: factor(0.7 * scale.omega()),
            lag_decay: factor(1.0 - 1.0 / f64::from(scale.rounds(1.5))),
            floor,
            least_step: counts(0.015 * scale.peak),
            noise_rise: counts(0.004 * scale.peak / f64::from(scale.rounds(1.0))),
            calming: scale.rounds(1.3),
            level_decay: factor(1.0 - 1.0 / f64::from(scale.rounds(3.0))),
            filling,
            should_have_moved: scale.rounds(0.3) - filling,
            stillness: scale.rounds(0.65) + 1,
            period_tolerance: samples(0.0025 * scale.period()),
            offset_slew: counts(0.0004 * scale.peak),
            most_off_centre: counts(if removes_offset { 0.03 * scale.peak } else { FULL_SCALE }),
            offset_limit: if removes_offset { counts(FULL_SCALE / 4.0) } else { Counts::ZERO },
        }
    }
}

fn span(scale: &Scale) -> i32 {
    (scale.period() / 64.0).round().max(1.0) as i32
}

/// The change of a unit sine across the span, at a zero crossing.
pub fn span_radians(scale: &Scale) -> f64 {
    2.0 * (f64::from(span(scale)) * scale.omega()).sin()
}
