//! The supported converters. Each is one entry of the list at the end, from its data sheet.

use serde::{Deserialize, Serialize};

use super::protocol::{Converter, Paced, Protocol, Triggered};

/// Faster parts are held to this, which jumper wires and a Pmod's series resistors still carry.
const FASTEST_SCLK_HZ: u32 = 6_250_000;
/// The MCP3202's CS high time, which also covers the others' acquisition.
const LONGEST_QUIET_NS: f64 = 500.0;

macro_rules! converters {
    ($($(#[$summary:meta])* $variant:ident = $code:literal { name: $name:literal, $($facts:tt)* })*) => {
        /// A supported converter. Its number is its code in the telemetry.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(feature = "program", derive(clap::ValueEnum))]
        #[non_exhaustive]
        pub enum Adc {
            $(
                $(#[$summary])*
                #[serde(rename = $name)]
                #[cfg_attr(feature = "program", value(name = $name))]
                $variant = $code,
            )*
        }

        $(const _: () = assert!(matches!($code, 1..=7), "a report has three bits for the source, and 0 is the self-test");)*

        impl Adc {
            #[doc(hidden)]
            pub const ALL: [Self; [$($code),*].len()] = [$(Self::$variant),*];

            pub(crate) fn converter(self) -> Converter {
                match self {
                    $(Self::$variant => Converter { name: $name, $($facts)* },)*
                }
            }
        }
    };
}

impl Adc {
    /// The name in the settings.
    pub fn name(self) -> &'static str {
        self.converter().name
    }

    /// Its resolution. The core takes at most the top 16 bits.
    pub fn bits(self) -> u32 {
        self.converter().bits
    }
}

converters! {
    /// 12 bits, on the Pmod AD1
    Ad7476a = 1 {
        name: "ad7476a",
        bits: 12,
        // The Pmod AD1 holds two.
        channels: 2,
        sclk_hz: FASTEST_SCLK_HZ,
        protocol: Protocol::Triggered(Triggered {
            chip_per_channel: true,
            convert_ns: 0.0,
            quiet_ns: LONGEST_QUIET_NS,
            pulses: 16,
            first_bit_on_select: true,
            commands: |_| [0; _],
            framing_mask: 0xf000,
            framing: |_| 0,
        }),
    }
    /// 12 bits, 8 channels, on the ULX3S
    Max11125 = 2 {
        name: "max11125",
        bits: 12,
        channels: 8,
        sclk_hz: FASTEST_SCLK_HZ,
        protocol: Protocol::Triggered(Triggered {
            chip_per_channel: false,
            convert_ns: 0.0,
            quiet_ns: LONGEST_QUIET_NS,
            pulses: 16,
            first_bit_on_select: false,
            commands: |channel| {
                let (reset, configuration, unipolar, bipolar) = (0x0040, 0x8000, 0x8800, 0x9000);
                let manual_mode = 0x0804 | channel << 7;
                [reset, configuration, unipolar, bipolar, manual_mode, manual_mode]
            },
            framing_mask: 0xf000,
            framing: |channel| channel << 12,
        }),
    }
    /// 12 bits, 2 channels
    Mcp3202 = 3 {
        name: "mcp3202",
        bits: 12,
        channels: 2,
        sclk_hz: 900_000,
        protocol: Protocol::Triggered(Triggered {
            chip_per_channel: false,
            convert_ns: 0.0,
            quiet_ns: LONGEST_QUIET_NS,
            pulses: 17,
            first_bit_on_select: false,
            // Start, single-ended, the channel, most significant bit first.
            commands: |channel| [0xd000 | channel << 13; _],
            framing_mask: 0x1000,
            framing: |_| 0,
        }),
    }
    /// 16 bits, on the Pmod AD4
    Ad7980 = 4 {
        name: "ad7980",
        bits: 16,
        channels: 1,
        sclk_hz: FASTEST_SCLK_HZ,
        protocol: Protocol::Triggered(Triggered {
            chip_per_channel: false,
            convert_ns: 1200.0,
            quiet_ns: LONGEST_QUIET_NS,
            pulses: 16,
            first_bit_on_select: true,
            // SDI stays high, for CS mode.
            commands: |_| [0xffff; _],
            framing_mask: 0,
            framing: |_| 0,
        }),
    }
    /// 24 bits, 4 simultaneous channels
    Ads131m04 = 5 {
        name: "ads131m04",
        bits: 24,
        channels: 4,
        sclk_hz: FASTEST_SCLK_HZ,
        protocol: Protocol::Paced(Paced {
            clkin_hz: 300_000..=8_192_000,
            // With 2,048, a pulse that synchronises for one conversion would be a reset.
            clkins_per_conversion: &[1024, 512, 256],
            set_up: |clkins| {
                let write_mode_and_clock = 0x6101;
                // Words of 24 bits, the CCITT CRC, DRDY as a level, and the flag of a reset cleared.
                let mode = 0x0110;
                let every_channel_at_high_resolution = 0x0f02;
                [write_mode_and_clock, mode, every_channel_at_high_resolution | ((clkins / 256).ilog2() as u16) << 2]
            },
            reset_flag: 10,
            // A sinc³ filter is three conversions long.
            delay_conversions: 1.5,
        }),
    }
}
