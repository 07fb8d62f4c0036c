//! The `[quality]` table.

use super::table;

table! {
    /// The `[quality]` table: the voltage-quality meter.
    pub struct QualitySettings {
        /// Whether the design has the meter.
        enabled: bool = false,
        /// The flickermeter's lamp: 120 or 230. Unset, it is 120 for a supply of 90 to 170 V.
        lamp_volts: Option<u32> = None,
        /// The frequency of the mains signalling voltage whose level is measured. Unset, none is.
        signalling_hz: Option<f64> = None,
        /// A rapid voltage change leaves the last second's mean by this much, in per cent of nominal: 1 to 6.
        rvc_threshold_percent: f64 = 3.0,
        /// It ends when the voltage stays this far inside the threshold. Unset, it is half the threshold.
        rvc_hysteresis_percent: Option<f64> = None,
        /// The order of the converter's own sinc filter, whose droop is corrected. Unset, a board takes its
        /// converter's, and any other design 0.
        converter_sinc_order: Option<u32> = None,
        /// The corner of the RC filter before the converter, whose loss is corrected: 1,000 to 1,000,000. Unset,
        /// nothing is corrected for it.
        front_end_corner_hz: Option<f64> = None,
    }
}
