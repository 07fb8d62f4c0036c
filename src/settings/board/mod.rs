//! The `[board]` table.

mod converters;
pub(crate) mod protocol;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use self::converters::Adc;
use super::table::table;

/// The serial port's rate unless a setting changes it. Both boards' clocks divide into it.
pub const DEFAULT_BAUD: u32 = 1_000_000;

table! {
    /// The `[board]` table.
    pub struct BoardSettings {
        /// The converter. Unset, it is the AD7476A on an iCEBreaker and the MAX11125 on a ULX3S.
        adc: Option<Adc> = None,
        /// The converter's input, counted from 0 as in its data sheet. Three phases take it and the next two.
        adc_channel: u32 = 0,
        /// Whether the image has the UART telemetry and the fault recorder.
        telemetry: bool = true,
        /// The serial port's rate.
        baud: u32 = DEFAULT_BAUD,
        /// Whether an internal waveform that sags takes the converter's place.
        self_test: bool = false,
        /// Whether the `permit` pin carries the core's `permit_toggle` in place of a level.
        toggling_permit: bool = false,
        /// Whether a converter on a ULX3S's header has its first four ports in a Pmod's order, so that a module plugs
        /// in. Unset, they are in the reverse order, with a warning.
        pmod_order: Option<bool> = None,
        /// Your own board's FPGA, such as `up5k` or `25f`.
        device: Option<String> = None,
        /// That FPGA's package, such as `sg48` or `CABGA256`.
        package: Option<String> = None,
        /// The frequency at your own board's `clock` pin.
        clock_hz: Option<f64> = None,
        /// Whether your own board's LEDs light when their pins are low.
        leds_active_low: Option<bool> = None,
        /// Ports of the top level that move to other package pins. On your own board, every port that has a pin.
        pins: BTreeMap<String, Pin> = BTreeMap::new(),
    }
}

/// A package pin.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a pin number such as 43, or a ball name such as \"B11\"")]
#[non_exhaustive]
pub enum Pin {
    /// A numbered pin.
    Number(u32),
    /// A ball.
    Ball(String),
}
