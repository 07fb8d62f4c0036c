//! The three-phase core's data ports.

use fixed::types::{I1F15, U0F16, U12F20};

use super::Rotation;
use crate::blocks::events::EventKind;
use crate::blocks::monitor;
use crate::blocks::protection::TripCause;
use crate::blocks::reading::declare_readings;
use crate::fabric::ports::ports;

ports! {
    /// What the core takes with each `in_valid`.
    #[doc(hidden)]
    pub struct Inputs {
        /// Phase A's code, two's complement and left-justified. With line-to-line inputs it is A to B.
        sample_a: i16 [16],
        /// Likewise for phase B, or B to C.
        sample_b: i16 [16],
        /// Likewise for phase C, or C to A.
        sample_c: i16 [16],
        /// The converter is known to be faulty. It trips the protection in any clock, sample or none.
        fault: bool [1],
    }
}

/// Calls the macro `$consumer` with the one declaration of each of the core's outputs, in the rows of
/// [`declare_readings`], after any other tokens that it is given.
macro_rules! with_readings {
    ($consumer:ident $($before:tt)*) => {
        $consumer! {
            $($before)*
            /// Phase A: the sample after its gain, offset and timing corrections, in counts.
            voltage_a: i16 [16] from estimators (Counts, column 1 "volts_a") word 35 bit 0;
            /// Likewise for phase B.
            voltage_b: i16 [16] from estimators (Counts, column 2 "volts_b") word 43 bit 0;
            /// Likewise for phase C.
            voltage_c: i16 [16] from estimators (Counts, column 3 "volts_c") word 51 bit 0;
            /// Phase A: a sample of the last cycle was at full scale.
            clipped_a: bool [1] from estimators (Plain, column 4 "clipped_a") word 34 bit 0;
            /// Likewise for phase B.
            clipped_b: bool [1] from estimators (Plain, column 5 "clipped_b") word 42 bit 0;
            /// Likewise for phase C.
            clipped_c: bool [1] from estimators (Plain, column 6 "clipped_c") word 50 bit 0;
            /// Phase A: early warning: this sample broke from the waveform.
            disturbance_a: bool [1] from warnings (Plain, column 7 "disturbance_a") word 34 bit 1;
            /// Likewise for phase B.
            disturbance_b: bool [1] from warnings (Plain, column 8 "disturbance_b") word 42 bit 1;
            /// Likewise for phase C.
            disturbance_c: bool [1] from warnings (Plain, column 9 "disturbance_c") word 50 bit 1;
            /// Phase A: mean-absolute RMS over half a period, in counts.
            rms_a: u16 [16] from estimators (Counts, if rms_valid_a, column 10 "rms_a_v") word 36 bit 0;
            /// Likewise for phase B.
            rms_b: u16 [16] from estimators (Counts, if rms_valid_b, column 11 "rms_b_v") word 44 bit 0;
            /// Likewise for phase C.
            rms_c: u16 [16] from estimators (Counts, if rms_valid_c, column 12 "rms_c_v") word 52 bit 0;
            /// Phase A: `rms_a` has a full window of an alternating input, or of silence.
            rms_valid_a: bool [1] from estimators (Plain) word 34 bit 2;
            /// Likewise for phase B.
            rms_valid_b: bool [1] from estimators (Plain) word 42 bit 2;
            /// Likewise for phase C.
            rms_valid_c: bool [1] from estimators (Plain) word 50 bit 2;
            /// Phase A: true RMS, in counts.
            true_rms_a: u16 [16] from estimators (Counts, if true_rms_valid_a, column 13 "true_rms_a_v") word 37 bit 0;
            /// Likewise for phase B.
            true_rms_b: u16 [16] from estimators (Counts, if true_rms_valid_b, column 14 "true_rms_b_v") word 45 bit 0;
            /// Likewise for phase C.
            true_rms_c: u16 [16] from estimators (Counts, if true_rms_valid_c, column 15 "true_rms_c_v") word 53 bit 0;
            /// Phase A: `true_rms_a` has a full window of an alternating input, or of silence.
            true_rms_valid_a: bool [1] from estimators (Plain) word 34 bit 3;
            /// Likewise for phase B.
            true_rms_valid_b: bool [1] from estimators (Plain) word 42 bit 3;
            /// Likewise for phase C.
            true_rms_valid_c: bool [1] from estimators (Plain) word 50 bit 3;
            /// Phase A: an alternating voltage above 5% of nominal is present.
            signal_a: bool [1] from estimators (Plain) word 34 bit 4;
            /// Likewise for phase B.
            signal_b: bool [1] from estimators (Plain) word 42 bit 4;
            /// Likewise for phase C.
            signal_c: bool [1] from estimators (Plain) word 50 bit 4;
            /// Phase A: the input is stuck at a level, or is DC, and counts as no voltage.
            stuck_a: bool [1] from estimators (Plain) word 34 bit 5;
            /// Likewise for phase B.
            stuck_b: bool [1] from estimators (Plain) word 42 bit 5;
            /// Likewise for phase C.
            stuck_c: bool [1] from estimators (Plain) word 50 bit 5;
            /// Phase A: the period and the offset have been measured.
            settled_a: bool [1] from estimators (Plain) word 34 bit 6;
            /// Likewise for phase B.
            settled_b: bool [1] from estimators (Plain) word 42 bit 6;
            /// Likewise for phase C.
            settled_c: bool [1] from estimators (Plain) word 50 bit 6;
            /// Phase A: peak voltage in counts: a fit for 0.63 cycles after a step, otherwise √2 times the RMS.
            peak_a: u16 [16] from estimators (Counts, if peak_valid_a, column 16 "peak_a_v") word 39 bit 0;
            /// Likewise for phase B.
            peak_b: u16 [16] from estimators (Counts, if peak_valid_b, column 17 "peak_b_v") word 47 bit 0;
            /// Likewise for phase C.
            peak_c: u16 [16] from estimators (Counts, if peak_valid_c, column 18 "peak_c_v") word 55 bit 0;
            /// Phase A: `peak_a` is valid.
            peak_valid_a: bool [1] from estimators (Plain) word 34 bit 7;
            /// Likewise for phase B.
            peak_valid_b: bool [1] from estimators (Plain) word 42 bit 7;
            /// Likewise for phase C.
            peak_valid_c: bool [1] from estimators (Plain) word 50 bit 7;
            /// Phase A: the verdict that the voltage is below the sag level.
            sag_a: bool [1] from estimators (Plain, column 19 "sag_a") word 34 bit 8;
            /// Likewise for phase B.
            sag_b: bool [1] from estimators (Plain, column 20 "sag_b") word 42 bit 8;
            /// Likewise for phase C.
            sag_c: bool [1] from estimators (Plain, column 21 "sag_c") word 50 bit 8;
            /// Phase A: the verdict that the voltage is above the swell level.
            swell_a: bool [1] from estimators (Plain, column 22 "swell_a") word 34 bit 9;
            /// Likewise for phase B.
            swell_b: bool [1] from estimators (Plain, column 23 "swell_b") word 42 bit 9;
            /// Likewise for phase C.
            swell_c: bool [1] from estimators (Plain, column 24 "swell_c") word 50 bit 9;
            /// Phase A: peak of the fundamental, in counts.
            fundamental_a: u16 [16] from estimators (Counts, if phasors_valid, column 25 "fundamental_a_v") word 40 bit 0;
            /// Likewise for phase B.
            fundamental_b: u16 [16] from estimators (Counts, if phasors_valid, column 26 "fundamental_b_v") word 48 bit 0;
            /// Likewise for phase C.
            fundamental_c: u16 [16] from estimators (Counts, if phasors_valid, column 27 "fundamental_c_v") word 56 bit 0;
            /// Phase A: phase of the fundamental at this sample, in turns.
            fundamental_phase_a: U0F16 [16] from estimators (Turns, if phasors_valid, column 28 "fundamental_phase_a_rad") word 41 bit 0;
            /// Likewise for phase B.
            fundamental_phase_b: U0F16 [16] from estimators (Turns, if phasors_valid, column 29 "fundamental_phase_b_rad") word 49 bit 0;
            /// Likewise for phase C.
            fundamental_phase_c: U0F16 [16] from estimators (Turns, if phasors_valid, column 30 "fundamental_phase_c_rad") word 57 bit 0;
            /// Phase A: Urms(1/2), the one-cycle true RMS at its last zero crossing, in counts.
            urms_half_a: u16 [16] from estimators (Counts) word 38 bit 0;
            /// Likewise for phase B.
            urms_half_b: u16 [16] from estimators (Counts) word 46 bit 0;
            /// Likewise for phase C.
            urms_half_c: u16 [16] from estimators (Counts) word 54 bit 0;
            /// Phase A: it is lost: for five cycles its RMS has been far below the strongest phase's.
            lost_a: bool [1] from estimators (Plain, column 31 "lost_a") word 34 bit 10;
            /// Likewise for phase B.
            lost_b: bool [1] from estimators (Plain, column 32 "lost_b") word 42 bit 10;
            /// Likewise for phase C.
            lost_c: bool [1] from estimators (Plain, column 33 "lost_c") word 50 bit 10;
            /// Early warning on any phase.
            disturbance: bool [1] from warnings (Plain, column 34 "disturbance") word 0 bit 0;
            /// Some phase has a sag verdict.
            sag: bool [1] from supply (Plain, column 35 "sag") word 0 bit 1;
            /// Some phase has a swell verdict. In an earth fault, `sag` can be high too.
            swell: bool [1] from supply (Plain, column 36 "swell") word 0 bit 2;
            /// Close the static bypass switch: no phase has a verdict, there is no `fault`, and the frequency is near nominal.
            bypass: bool [1] from supply (Plain, column 37 "bypass") word 0 bit 3;
            /// Phase A's share of the positive sequence is its peak times the sine of this, in turns.
            phase: U0F16 [16] from estimators (Turns, if locked, column 38 "phase_rad") word 4 bit 0;
            /// `phase` follows the supply. While this is low, it coasts or is pulling in.
            locked: bool [1] from estimators (Plain) word 0 bit 4;
            /// Frequency from the three-bin DFTs of the phases that are steady, in hertz.
            frequency: U12F20 [28] from estimators (Hertz, if frequency_valid, column 39 "freq_hz") word 5 bit 0;
            /// Some phase's window holds a fundamental in range, steady but for flicker.
            frequency_valid: bool [1] from estimators (Plain) word 0 bit 5;
            /// Every phase's window is steady or silent. It covers the `fundamental`, `sequence` and `unbalance` ports.
            phasors_valid: bool [1] from estimators (Plain) word 0 bit 6;
            /// Peak of the sequence that turns A, B, C, in counts.
            positive_sequence: u16 [16] from estimators (Counts, if phasors_valid, column 40 "positive_v") word 7 bit 0;
            /// Peak of the sequence that turns A, C, B, in counts.
            negative_sequence: u16 [16] from estimators (Counts, if phasors_valid, column 41 "negative_v") word 8 bit 0;
            /// Peak of the zero sequence, in counts.
            zero_sequence: u16 [16] from estimators (Counts, if phasors_valid, column 42 "zero_v") word 9 bit 0;
            /// u2: the smaller of the positive and the negative sequence, over the larger. It is zero without a signal.
            unbalance: U0F16 [16] from estimators (Fraction, if phasors_valid, column 43 "unbalance_percent") word 10 bit 0;
            /// u0: the zero sequence over the larger of the other two. It saturates.
            zero_unbalance: U0F16 [16] from estimators (Fraction, if phasors_valid, column 44 "zero_unbalance_percent") word 11 bit 0;
            /// 0 unknown, 1 A, B, C, 2 A, C, B. With 2, `phase` follows the negative sequence.
            rotation: Rotation [2] from estimators (Plain, column 45 "rotation") word 0 bit 7;
            /// Samples taken since reset, this one included. It wraps.
            sample_count: u32 [32] from estimators (Plain) word 2 bit 0;
            /// A polyphase dip is in progress: some phase's Urms(1/2) went below the level, and not all are back.
            dip_active: bool [1] from estimators (Plain, column 46 "dip_event") word 12 bit 0;
            /// A dip ended at this sample. The ports below describe it until the next one starts.
            dip_ended: bool [1] from supply (Plain) word 12 bit 1;
            /// 0 none yet, 1 dip, 3 interruption: all three phases were below that level at once.
            dip_kind: EventKind [2] from estimators (Plain) word 12 bit 5;
            /// The phases that went below the level, with phase A in bit 0.
            dip_phases: u8 [3] from estimators (Plain) word 12 bit 2;
            /// `sample_count` at the dip's start.
            dip_start: u32 [32] from estimators (Plain) word 13 bit 0;
            /// The dip's length so far, in samples. It saturates at 2³⁰.
            dip_duration: u32 [32] from estimators (Plain) word 15 bit 0;
            /// The dip's lowest Urms(1/2) on any phase, in counts.
            dip_extreme: u16 [16] from estimators (Counts) word 17 bit 0;
            /// A polyphase swell is in progress: some phase's Urms(1/2) went above the level, and not all are back.
            swell_active: bool [1] from estimators (Plain, column 47 "swell_event") word 18 bit 0;
            /// A swell ended at this sample. The ports below describe it until the next one starts.
            swell_ended: bool [1] from supply (Plain) word 18 bit 1;
            /// The phases that went above the level, with phase A in bit 0.
            swell_phases: u8 [3] from estimators (Plain) word 18 bit 2;
            /// `sample_count` at the swell's start.
            swell_start: u32 [32] from estimators (Plain) word 19 bit 0;
            /// The swell's length so far, in samples. It saturates at 2³⁰.
            swell_duration: u32 [32] from estimators (Plain) word 21 bit 0;
            /// The swell's highest Urms(1/2) on any phase, in counts.
            swell_extreme: u16 [16] from estimators (Counts) word 23 bit 0;
            /// The protection has tripped, and the reconnect delay has not yet passed.
            trip: bool [1] from protection (Plain, column 48 "trip") word 1 bit 0;
            /// The last trip: 0 none yet, 1 to 6 as in the single-phase core, 7 unbalance, 8 wrong rotation, 9 joined phases.
            trip_cause: TripCause [4] from protection (Plain) word 1 bit 4;
            /// The grid has been normal for the reconnect delay, and has not tripped since.
            permit: bool [1] from protection (Plain, column 49 "permit") word 1 bit 1;
            /// Changes with every sample while `permit` is high, and is low otherwise. No stuck or floating pin does that.
            permit_toggle: bool [1] from protection (Plain) word 1 bit 2;
            /// Momentary cessation: some phase is outside the band in which the source may feed current.
            cessation: bool [1] from protection (Plain, column 50 "cessation") word 1 bit 3;
            /// The sine of `phase`.
            sin: I1F15 [16] from estimators (Plain, column 51 "sin");
            /// Its cosine.
            cos: I1F15 [16] from estimators (Plain, column 52 "cos");
        }
    };
}
pub(crate) use with_readings;

with_readings!(declare_readings);

impl Readings {
    /// Phase 0, 1 or 2 as a single-phase core would show it, with what the phases share, and without events.
    #[doc(hidden)]
    #[inline]
    pub fn of_phase(&self, phase: usize) -> monitor::Readings {
        monitor::Readings {
            voltage: [self.voltage_a, self.voltage_b, self.voltage_c][phase],
            clipped: [self.clipped_a, self.clipped_b, self.clipped_c][phase],
            disturbance: [self.disturbance_a, self.disturbance_b, self.disturbance_c][phase],
            rms: [self.rms_a, self.rms_b, self.rms_c][phase],
            rms_valid: [self.rms_valid_a, self.rms_valid_b, self.rms_valid_c][phase],
            true_rms: [self.true_rms_a, self.true_rms_b, self.true_rms_c][phase],
            true_rms_valid: [self.true_rms_valid_a, self.true_rms_valid_b, self.true_rms_valid_c][phase],
            signal: [self.signal_a, self.signal_b, self.signal_c][phase],
            stuck: [self.stuck_a, self.stuck_b, self.stuck_c][phase],
            settled: [self.settled_a, self.settled_b, self.settled_c][phase],
            peak: [self.peak_a, self.peak_b, self.peak_c][phase],
            peak_valid: [self.peak_valid_a, self.peak_valid_b, self.peak_valid_c][phase],
            sag: [self.sag_a, self.sag_b, self.sag_c][phase],
            swell: [self.swell_a, self.swell_b, self.swell_c][phase],
            fundamental: [self.fundamental_a, self.fundamental_b, self.fundamental_c][phase],
            fundamental_phase: [self.fundamental_phase_a, self.fundamental_phase_b, self.fundamental_phase_c][phase],
            urms_half: [self.urms_half_a, self.urms_half_b, self.urms_half_c][phase],
            phase: self.phase,
            locked: self.locked,
            sin: self.sin,
            cos: self.cos,
            synchronised: self.locked,
            frequency: self.frequency,
            frequency_valid: self.frequency_valid,
            bypass: self.bypass,
            sample_count: self.sample_count,
            trip: self.trip,
            trip_cause: self.trip_cause,
            permit: self.permit,
            permit_toggle: self.permit_toggle,
            cessation: self.cessation,
            ..Default::default()
        }
    }
}
