//! What a converter's declaration must say.

use std::ops::RangeInclusive;

/// Conversions that set a converter up. Their results are discarded.
pub const SET_UP_FRAMES: usize = 5;

/// What an image must know of a converter.
pub struct Converter {
    pub name: &'static str,
    pub bits: u32,
    pub channels: u32,
    pub sclk_hz: u32,
    pub protocol: Protocol,
}

/// Who decides when a conversion happens.
pub enum Protocol {
    Triggered(Triggered),
    Paced(Paced),
}

/// The select pin starts each conversion. SCLK idles high, DIN changes as it falls, and DOUT is read just before it falls.
pub struct Triggered {
    /// Each channel is a chip with a data pin of its own, and none takes commands.
    pub chip_per_channel: bool,
    /// How long the select pin goes high to convert before the frame. With zero it is a plain chip select.
    pub convert_ns: f64,
    /// From the end of a frame to the start of the next conversion.
    pub quiet_ns: f64,
    pub pulses: u32,
    /// Whether selecting drives the first bit. Otherwise the first fall does, and the last bit is read after the pulses.
    pub first_bit_on_select: bool,
    /// What is sent for a channel in each set-up frame, and then in the frame before each of its conversions.
    pub commands: fn(u16) -> [u16; SET_UP_FRAMES + 1],
    /// Which of the last 16 bits read are known in advance, and their values for a channel.
    pub framing_mask: u16,
    pub framing: fn(u16) -> u16,
}

/// It converts every channel at once, at a rate that follows CLKIN, and lowers DRDY for each result.
///
/// SCLK idles low, and both data lines change as it rises. A frame is words as wide as a result: the status, each
/// channel in two's complement, and a CRC-16/CCITT.
pub struct Paced {
    pub clkin_hz: RangeInclusive<u32>,
    /// The periods of CLKIN that a conversion may take, the least noisy first.
    pub clkins_per_conversion: &'static [u32],
    /// The top 16 bits of the first words of the frame that sets it up for one of those.
    pub set_up: fn(u32) -> [u16; 3],
    /// The bit of the 16-bit status that is set until the set-up, and so again after a loss of supply.
    pub reset_flag: u32,
    /// How far its filter's result lags the input.
    pub delay_conversions: f64,
}

impl Converter {
    /// The inputs that an image of so many `phases` can choose from. Three take a second module of separate chips.
    pub fn inputs(&self, phases: usize) -> u32 {
        let separate_chips = matches!(self.protocol, Protocol::Triggered(Triggered { chip_per_channel: true, .. }));
        if separate_chips && phases > 1 { 2 * self.channels } else { self.channels }
    }
}
