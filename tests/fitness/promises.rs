//! What the core promises: the rules, every stated time, and the margins within which either answer is right.
//!
//! Voltages are per cent of nominal. A cycle is the nominal or the true one, whichever is longer.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rule {
    BypassFallsOnVoltage,
    BypassFallsOnFrequency,
    BypassFallsOnJoinedPhases,
    BypassFallsOnWrongRotation,
    BypassNeverRisesOntoAFault,
    BypassWaitsForAFrequency,
    BypassReturns,
    BypassReturnsSoonAfterASag,
    NoVerdictAfterAReturn,
    PermitFallsOnPhaseVoltage,
    PermitFallsOnClippedVoltage,
    PermitFallsOnLineVoltage,
    PermitFallsOnFrequency,
    PermitFallsOnJoinedPhases,
    PermitFallsOnWrongRotation,
    PermitWaitsForTheReconnectDelay,
    PermitReturns,
    NoTripWithoutCause,
    CessationRises,
    CessationFalls,
}

impl Rule {
    pub const ALL: [Self; 20] = [
        Self::BypassFallsOnVoltage,
        Self::BypassFallsOnFrequency,
        Self::BypassFallsOnJoinedPhases,
        Self::BypassFallsOnWrongRotation,
        Self::BypassNeverRisesOntoAFault,
        Self::BypassWaitsForAFrequency,
        Self::BypassReturns,
        Self::BypassReturnsSoonAfterASag,
        Self::NoVerdictAfterAReturn,
        Self::PermitFallsOnPhaseVoltage,
        Self::PermitFallsOnClippedVoltage,
        Self::PermitFallsOnLineVoltage,
        Self::PermitFallsOnFrequency,
        Self::PermitFallsOnJoinedPhases,
        Self::PermitFallsOnWrongRotation,
        Self::PermitWaitsForTheReconnectDelay,
        Self::PermitReturns,
        Self::NoTripWithoutCause,
        Self::CessationRises,
        Self::CessationFalls,
    ];
}

// `bypass` and the verdicts.
pub const BYPASS_PERCENT: [f64; 2] = [90.0, 110.0];
pub const BYPASS_HYSTERESIS_PERCENT: f64 = 2.0;
pub const BYPASS_FREQUENCY_SHARE: f64 = 0.05;
/// It rises only this far inside that band, as a share of the nominal frequency.
pub const BYPASS_FREQUENCY_HYSTERESIS_SHARE: f64 = 0.002;
pub const BYPASS_VOLTAGE_CYCLES: f64 = 1.0;
/// Each further step starts this again, up to [`BYPASS_FREQUENCY_LONGEST_S`].
pub const BYPASS_FREQUENCY_CYCLES: f64 = 8.0;
pub const BYPASS_FREQUENCY_LONGEST_S: f64 = 1.2;
/// To see that phases have joined, swapped or jumped.
pub const BYPASS_ANGLE_CYCLES: f64 = 0.5;
pub const BYPASS_RETURN_CYCLES: f64 = 15.0;
pub const BYPASS_RETURN_AFTER_SAG_CYCLES: f64 = 1.5;
/// An ordinary sag keeps this much voltage, every angle and the frequency.
pub const ORDINARY_SAG_PERCENT: f64 = 30.0;
pub const LOSS_PERCENT: f64 = 5.0;
pub const LOSS_CYCLES: f64 = 1.0;
/// A jump counts if there is [`ORDINARY_SAG_PERCENT`] on both sides of it, and no other step for [`SETTLING_CYCLES`] before.
pub const LARGE_JUMP_DEGREES: f64 = 60.0;
/// No frequency can have been measured on less.
pub const SHORTEST_MEASUREMENT_CYCLES: f64 = 1.0;
pub const LAST_VERDICT_CYCLES: f64 = 1.0;
/// The same for a return that is itself a step in a live supply's frequency, or that comes soon after another step.
pub const LAST_VERDICT_UNSETTLED_CYCLES: f64 = 5.0;
pub const SETTLING_CYCLES: f64 = 3.0;

// Phases are joined while the lowest line voltage over √3 is under this share of the lowest phase voltage.
pub const JOINED_SHARE: f64 = 0.8;
/// With any phase below this, the rows decide.
pub const JOINED_ABOVE_PERCENT: f64 = 75.0;
pub const JOINED_TRIP_S: f64 = 2.0;
pub const JOINED_RIDE_THROUGH_S: f64 = 1.5;

// `permit` and `cessation`. The rows' own times are in `codes`.
pub const RELAY_S: f64 = 0.02;
pub const VOLTAGE_LAG_CYCLES: f64 = 1.25;
pub const VOLTAGE_LAG_EXTRA_S: f64 = 0.001;
pub const FREQUENCY_LAG_CYCLES: f64 = 3.0;
/// The lag with the time that a large step takes to be trusted.
pub const FREQUENCY_KNOWN_CYCLES: f64 = 4.6;
pub const FREQUENCY_BLOCK_PERCENT: f64 = 30.0;
/// Each step on top delays a trip on frequency or rotation by this, up to [`STEPS_DELAY_LONGEST_S`].
pub const STEP_DELAY_CYCLES: f64 = 3.5;
pub const STEPS_DELAY_LONGEST_S: f64 = 1.0;
pub const ROTATION_TRIP_S: f64 = 0.144;
/// The rotation is known while the smaller sequence is under this share of the larger.
pub const ROTATION_SHARE: f64 = 0.7;
pub const RATE_WINDOW_S: f64 = 0.2;
/// Beyond the reconnect delay, and beyond the rate's window where a row has one.
pub const PERMIT_RETURN_CYCLES: f64 = 15.0;
pub const CESSATION_CYCLES: f64 = 1.5;
/// No voltage need be judged this soon after power-up.
pub const START_UP_CYCLES: f64 = 12.0;

// Margins.
pub const MARGIN_PERCENT: f64 = 0.7;
pub const CLIPPED_MARGIN_PERCENT: f64 = 2.5;
/// The estimate of a flattened wave reads high, by up to this share of how far the wave lies beyond the ADC's range.
pub const CLIPPED_EXCESS_SHARE: f64 = 0.35;
pub const MARGIN_HZ: f64 = 0.05;
/// Of [`JOINED_SHARE`] and [`ROTATION_SHARE`].
pub const MARGIN_SHARE: f64 = 0.05;
/// Of every time.
pub const MARGIN_SAMPLES: f64 = 3.0;
/// By which a ride-through or the reconnect delay may seem short, since two RMS windows never quite agree.
pub const MARGIN_CYCLES: f64 = 0.5;
/// An RMS window of the wrong length ripples by this share of its error, which widens the voltage's margin.
pub const RIPPLE_SHARE: f64 = 0.6;
/// The steady cycles after which the window must have the right length.
pub const RETUNE_CYCLES: f64 = 8.0;
