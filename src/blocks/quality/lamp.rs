//! The flickermeter's filters, from the constants of IEC 61000-4-15.

use std::f64::consts::{PI, TAU};

/// The weighting filter's constants. All but the gain are in hertz.
struct Lamp {
    gain: f64,
    damping: f64,
    resonance: f64,
    zero: f64,
    poles: [f64; 2],
}

const LAMP_230: Lamp =
    Lamp { gain: 1.74802, damping: 4.05981, resonance: 9.15494, zero: 2.27979, poles: [1.22535, 21.9] };
const LAMP_120: Lamp =
    Lamp { gain: 1.6357, damping: 4.167375, resonance: 9.077169, zero: 2.939902, poles: [1.394468, 17.31512] };
/// From the smoothed square of the weighted, relative change of u² to Pinst.
const PINST_SCALE: f64 = 1_238_400.0 / 4.0;

/// A pair of poles: `band += turn · (input − low) − damping · band`, then `low += turn · band`. Both are in 2⁻¹⁶.
#[derive(Debug, Clone, Copy)]
pub struct Section {
    pub turn: i16,
    pub damping: i16,
}

impl Section {
    /// With the poles of an analogue filter at `cycles` a step, whose damping ratio is `ratio`.
    pub fn new(cycles: f64, ratio: f64) -> Self {
        let (radius, angle) = ((-TAU * cycles * ratio).exp(), TAU * cycles * (1.0 - ratio * ratio).sqrt());
        let turn = (1.0 + radius * radius - 2.0 * radius * angle.cos()).sqrt();
        Self { turn: fraction(turn), damping: fraction(1.0 - radius * radius) }
    }
}

fn fraction(value: f64) -> i16 {
    (value * 65_536.0).round() as i16
}

/// The share of the way that a first-order filter moves in a step, in 2⁻¹⁶.
pub fn smoothing(time_constant_s: f64, steps_hz: f64) -> i16 {
    fraction(1.0 - (-1.0 / (time_constant_s * steps_hz)).exp())
}

#[derive(Debug, Clone, Copy)]
pub struct Filters {
    /// The high-pass filter's smoothing, and what it is while the meter settles.
    pub mean: i16,
    pub quick_mean: i16,
    pub butterworth: [Section; 3],
    pub resonance: Section,
    /// The weighting's lower pole.
    pub lag: i16,
    /// What its upper pole takes from the resonance and from the lower pole. They make its zero.
    pub shares: [i16; 2],
    pub memory: i16,
    /// 2³⁰ times this, over the mean square, takes the weighted signal to 2²³ for a Pinst of 1, in 2⁻¹⁶.
    pub normaliser: i32,
}

impl Filters {
    pub fn new(lamp_volts: u32, nominal_hz: f64, steps_hz: f64) -> Self {
        let lamp = if lamp_volts == 120 { LAMP_120 } else { LAMP_230 };
        let pole = |hz: f64| smoothing(1.0 / (TAU * hz), steps_hz);
        let (upper, direct) = (pole(lamp.poles[1]), lamp.poles[0] / lamp.zero);
        let direct = (direct * f64::from(upper)).round() as i16;
        // 35 Hz on 50 Hz mains, and 42 Hz on 60.
        let corner = 0.7 * nominal_hz / steps_hz;
        let resonance = Section::new(lamp.resonance / steps_hz, lamp.damping / lamp.resonance);
        // The band's gain over that of the analogue filter.
        let excess = f64::from(resonance.turn)
            / (65_536.0 * f64::from(65_536 - i32::from(resonance.damping))).sqrt()
            / (TAU * lamp.resonance / steps_hz);
        Self {
            mean: pole(0.05),
            quick_mean: smoothing(0.025, steps_hz),
            butterworth: [5.0, 3.0, 1.0].map(|twelfths| Section::new(corner, (twelfths * PI / 12.0).sin())),
            resonance,
            lag: pole(lamp.poles[0]),
            shares: [direct, upper - direct],
            memory: smoothing(0.3, steps_hz),
            normaliser: (512.0 * PINST_SCALE.sqrt() * lamp.gain / excess).round() as i32,
        }
    }
}
