//! The FPGAs that an image can be built for.

use std::ops::RangeInclusive;

use crate::fabric::hdl::SPRAM_MACRO;

/// FPGAs that share their tools and file formats.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Ice40,
    Ecp5,
}

impl Family {
    /// The fastest clock that an image is given. `make check-images` holds the images to it.
    pub(super) fn fastest_clock_hz(self) -> u32 {
        match self {
            Self::Ice40 => 30_000_000,
            Self::Ecp5 => 75_000_000,
        }
    }

    /// What the `clock` pin may carry: up to the fastest that the PLL takes.
    pub(super) fn crystals_hz(self) -> RangeInclusive<f64> {
        match self {
            Self::Ice40 => 1e6..=133e6,
            Self::Ecp5 => 1e6..=400e6,
        }
    }

    /// The constraint that times the design from its `clock` pin.
    pub(super) fn time(self, crystal_hz: u32) -> String {
        let megahertz = f64::from(crystal_hz) / 1e6;
        match self {
            Self::Ice40 => format!("set_frequency clock {megahertz}\n"),
            Self::Ecp5 => format!("FREQUENCY PORT \"clock\" {megahertz} MHZ;\n"),
        }
    }

    /// The extension of its pin constraints.
    pub fn constraints_extension(self) -> &'static str {
        match self {
            Self::Ice40 => "pcf",
            Self::Ecp5 => "lpf",
        }
    }

    /// The constraints that put `port` on `pin`, with a pull-up or with no pull.
    pub(super) fn place(self, port: &str, pin: &str, pulled_up: bool) -> String {
        let (option, mode) = if pulled_up { ("-pullup yes ", "UP") } else { ("", "NONE") };
        match self {
            Self::Ice40 => format!("set_io {option}{port} {pin}\n"),
            Self::Ecp5 => format!(
                "LOCATE COMP \"{port}\" SITE \"{pin}\";\nIOBUF PORT \"{port}\" IO_TYPE=LVCMOS33 PULLMODE={mode};\n"
            ),
        }
    }
}

/// What the tools must know of a [`Device`], and what it holds.
pub struct Part {
    /// In the settings, and on the command line.
    pub name: &'static str,
    pub family: Family,
    /// The option that selects it in nextpnr.
    pub option: &'static str,
    /// As nextpnr names them.
    pub packages: &'static [&'static str],
    /// Its rated resources. nextpnr offers the whole of a die that it shares with a larger part.
    pub cells: u32,
    pub dsps: u32,
    pub block_rams: u32,
    pub sprams: u32,
}

macro_rules! devices {
    ($($variant:ident $name:literal $(or $alias:literal)?: $family:ident, $option:literal, $packages:expr,
        [$cells:literal, $dsps:literal, $block_rams:literal, $sprams:literal];)*
    ) => {
        /// An FPGA that nextpnr can place.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[cfg_attr(feature = "program", derive(clap::ValueEnum))]
        pub enum Device {
            $(#[cfg_attr(feature = "program", value(name = $name $(, alias = $alias)?))] $variant,)*
        }

        impl Device {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn part(self) -> Part {
                match self {
                    $(Self::$variant => Part {
                        name: $name,
                        family: Family::$family,
                        option: $option,
                        packages: $packages,
                        cells: $cells,
                        dsps: $dsps,
                        block_rams: $block_rams,
                        sprams: $sprams,
                    },)*
                }
            }
        }
    };
}

const ICE40_1K: &[&str] = &["vq100", "tq144", "cb132", "qn84", "cm36", "cm49", "cm81", "cm121", "cb81", "cb121"];
const ICE40_4K: &[&str] = &["tq144", "bg121", "cb132", "cm81", "cm121", "cm225"];
const ICE40_8K: &[&str] = &["ct256", "bg121", "cb132", "cm81", "cm121", "cm225"];
const ECP5_25: &[&str] = &["CABGA256", "CABGA381", "CSFBGA285", "TQFP144"];
const ECP5_45: &[&str] = &["CABGA256", "CABGA381", "CABGA554", "CSFBGA285"];
const ECP5_85: &[&str] = &["CABGA381", "CABGA554", "CABGA756", "CSFBGA285"];

// In square brackets are the cells, DSPs, block RAMs and SPRAMs.
devices! {
    Up3k "up3k": Ice40, "--up3k", &["uwg30", "sg48"], [2_800, 4, 20, 4];
    Up5k "up5k": Ice40, "--up5k", &["sg48", "uwg30"], [5_280, 8, 30, 4];
    U4k "u4k": Ice40, "--u4k", &["sg48"], [3_520, 4, 20, 0];
    Hx1k "hx1k": Ice40, "--hx1k", ICE40_1K, [1_280, 0, 16, 0];
    Hx4k "hx4k": Ice40, "--hx4k", ICE40_4K, [3_520, 0, 20, 0];
    Hx8k "hx8k": Ice40, "--hx8k", ICE40_8K, [7_680, 0, 32, 0];
    Lp8k "lp8k": Ice40, "--lp8k", ICE40_8K, [7_680, 0, 32, 0];
    Ecp12 "12f" or "12k": Ecp5, "--12k", ECP5_25, [12_000, 28, 32, 0];
    Ecp25 "25f" or "25k": Ecp5, "--25k", ECP5_25, [24_288, 28, 56, 0];
    Ecp45 "45f" or "45k": Ecp5, "--45k", ECP5_45, [43_848, 72, 108, 0];
    Ecp85 "85f" or "85k": Ecp5, "--85k", ECP5_85, [83_640, 156, 208, 0];
    Um25 "um-25f": Ecp5, "--um-25k", ECP5_25, [24_288, 28, 56, 0];
    Um45 "um-45f": Ecp5, "--um-45k", ECP5_45, [43_848, 72, 108, 0];
    Um85 "um-85f": Ecp5, "--um-85k", ECP5_85, [83_640, 156, 208, 0];
    Um5g25 "um5g-25f": Ecp5, "--um5g-25k", ECP5_25, [24_288, 28, 56, 0];
    Um5g45 "um5g-45f": Ecp5, "--um5g-45k", ECP5_45, [43_848, 72, 108, 0];
    Um5g85 "um5g-85f": Ecp5, "--um5g-85k", ECP5_85, [83_640, 156, 208, 0];
}

impl Device {
    /// What goes before a design's Verilog.
    pub fn defines(self) -> String {
        if self.part().sprams > 0 { format!("`define {SPRAM_MACRO}\n") } else { String::new() }
    }
}
