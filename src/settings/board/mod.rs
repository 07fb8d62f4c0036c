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
        /// Ports of the top level that move to other package pins.
        pins: BTreeMap<String, Pin> = BTreeMap::new(),
    }
}

/// A package pin.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a pin number such as 43, or a ball name such as \"B11\"")]
#[non_exhaustive]
pub enum Pin {
    /// An iCE40 pin.
    Number(u32),
    /// An ECP5 ball.
    Ball(String),
}
