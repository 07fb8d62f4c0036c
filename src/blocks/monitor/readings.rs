//! The monitor core's data ports.

use fixed::types::{I1F15, I8F8, U0F16, U12F20};

use crate::blocks::events::EventKind;
use crate::blocks::protection::TripCause;
use crate::blocks::reading::declare_readings;
use crate::fabric::ports::ports;

ports! {
    /// What the core takes with each `in_valid`.
    #[doc(hidden)]
    pub struct Inputs {
        /// The converter's code, two's complement and left-justified.
        sample: i16 [16],
        /// The converter is known to be faulty. It trips the protection in any clock, sample or none.
        fault: bool [1],
    }
}

/// Calls the macro `$consumer` with the one declaration of each of the core's outputs, in the rows of
/// [`declare_readings`].
macro_rules! with_readings {
    ($consumer:ident) => {
        $consumer! {
            /// The sample after offset removal and gain, in counts.
            voltage: i16 [16] from conditioning (Counts, column 1 "volts") word 4 bit 0;
            /// A sample of the last cycle was at full scale, so the amplitudes read low.
            clipped: bool [1] from conditioning (Plain, column 14 "clipped") word 0 bit 0;
            /// Early warning: this sample broke from the waveform.
            disturbance: bool [1] from delta_square (Plain, column 7 "disturbance") word 0 bit 1;
            /// Mean-absolute RMS over half a period, in counts.
            rms: u16 [16] from mean_abs (Counts, if rms_valid, column 2 "rms_v") word 5 bit 0;
            /// `rms` has a full window of an alternating input, or of silence.
            rms_valid: bool [1] from mean_abs (Plain) word 0 bit 2;
            /// True RMS, in counts.
            true_rms: u16 [16] from estimators (Counts, if true_rms_valid, column 3 "true_rms_v") word 6 bit 0;
            /// `true_rms` has a full window of an alternating input, or of silence.
            true_rms_valid: bool [1] from estimators (Plain) word 0 bit 3;
            /// An alternating voltage above 5% of nominal is present.
            signal: bool [1] from estimators (Plain) word 0 bit 4;
            /// The input is stuck at a level, or is DC. Verdicts, events and trips treat it as no voltage.
            stuck: bool [1] from estimators (Plain) word 0 bit 5;
            /// The period and the offset have been measured, so the RMS outputs have their full accuracy.
            settled: bool [1] from estimators (Plain) word 0 bit 6;
            /// The PLL's phase at this sample, in turns: the voltage is its peak times the sine of this.
            phase: U0F16 [16] from estimators (Turns, if locked, column 5 "phase_rad") word 11 bit 0;
            /// The PLL's smoothed frequency, in hertz.
            pll_frequency: U12F20 [28] from estimators (Hertz, if locked) word 15 bit 0;
            /// Peak voltage from the all-pass dq pair, in counts.
            dq_amplitude: u16 [16] from estimators (Counts) word 9 bit 0;
            /// The PLL follows the input. While it is low, `phase` coasts or is pulling in.
            locked: bool [1] from estimators (Plain) word 0 bit 7;
            /// Frequency from the three-bin DFT, in hertz.
            frequency: U12F20 [28] from estimators (Hertz, if frequency_valid, column 4 "freq_hz") word 13 bit 0;
            /// The DFT's window holds a fundamental in range, steady but for flicker. It also covers the `fundamental` ports.
            frequency_valid: bool [1] from estimators (Plain) word 0 bit 8;
            /// Peak of the fundamental, in counts.
            fundamental: u16 [16] from estimators (Counts, if frequency_valid, column 15 "fundamental_v") word 10 bit 0;
            /// Phase of the fundamental at this sample, in turns, from the DFT.
            fundamental_phase: U0F16 [16] from estimators (Turns, if frequency_valid) word 12 bit 0;
            /// THD+N over two cycles, as a fraction of the fundamental.
            thd: U0F16 [16] from estimators (Fraction, if thd_valid, column 16 "thd_percent") word 18 bit 0;
            /// `thd` is valid.
            thd_valid: bool [1] from estimators (Plain) word 0 bit 9;
            /// Rate of change of frequency, in hertz per second.
            rocof: I8F8 [16] from estimators (HertzPerSecond, if rocof_valid, column 17 "rocof_hz_per_s") word 17 bit 0;
            /// `rocof` is valid.
            rocof_valid: bool [1] from estimators (Plain) word 0 bit 10;
            /// Peak voltage in counts: a fit since the step for 0.63 cycles after one, otherwise √2 times the RMS.
            peak: u16 [16] from estimators (Counts, if peak_valid, column 6 "peak_v") word 8 bit 0;
            /// `peak` is valid.
            peak_valid: bool [1] from estimators (Plain) word 0 bit 11;
            /// Verdict: the voltage is below the sag level.
            sag: bool [1] from estimators (Plain, column 8 "sag") word 0 bit 12;
            /// Verdict: the voltage is above the swell level.
            swell: bool [1] from estimators (Plain, column 9 "swell") word 0 bit 13;
            /// Close the static bypass switch: there is no verdict and no `fault`, and the frequency is near nominal.
            bypass: bool [1] from estimators (Plain, column 12 "bypass") word 0 bit 14;
            /// Samples taken since reset, this one included. It wraps.
            sample_count: u32 [32] from events (Plain) word 2 bit 0;
            /// Urms(1/2): the one-cycle true RMS at the last zero crossing, in counts.
            urms_half: u16 [16] from events (Counts) word 7 bit 0;
            /// An event is in progress.
            event_active: bool [1] from events (Plain, column 11 "event") word 0 bit 15;
            /// An event ended at this sample. The `event_` ports describe it until the next one starts.
            event_ended: bool [1] from events (Plain) word 1 bit 0;
            /// 0 none yet, 1 dip, 2 swell, 3 interruption.
            event_kind: EventKind [2] from events (Plain) word 1 bit 3;
            /// `sample_count` at the event's start.
            event_start: u32 [32] from events (Plain) word 19 bit 0;
            /// The event's length so far, in samples. It saturates.
            event_duration: u32 [32] from events (Plain) word 21 bit 0;
            /// The event's lowest or highest Urms(1/2), in counts.
            event_extreme: u16 [16] from events (Counts) word 23 bit 0;
            /// The protection has tripped, and the reconnect delay has not yet passed.
            trip: bool [1] from protection (Plain, column 10 "trip") word 1 bit 1;
            /// The last trip: 0 none yet, 1 under- and 2 overvoltage, 3 under- and 4 overfrequency, 5 converter, 6 ROCOF.
            trip_cause: TripCause [3] from protection (Plain) word 1 bit 5;
            /// The grid has been normal for the reconnect delay, and has not tripped since.
            permit: bool [1] from protection (Plain, column 13 "permit") word 1 bit 2;
            /// Changes with every sample while `permit` is high, and is low otherwise. No stuck or floating pin does that.
            permit_toggle: bool [1] from protection (Plain);
            /// Momentary cessation: the voltage is outside the band in which the source may feed current.
            cessation: bool [1] from protection (Plain, column 18 "cessation");
            /// The sine of the fundamental's phase at this sample: the voltage is its peak times this. It coasts through steps.
            sin: I1F15 [16] from estimators (Plain, column 19 "sin");
            /// The cosine of that phase.
            cos: I1F15 [16] from estimators (Plain, column 20 "cos");
            /// `sin` and `cos` were within 2° of the voltage when it was last measured, at most half a cycle ago.
            synchronised: bool [1] from estimators (Plain, column 21 "synchronised");
        }
    };
}
pub(crate) use with_readings;

with_readings!(declare_readings);
