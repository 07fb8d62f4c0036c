//! The FPGAs that the boards come with.

use crate::fabric::hdl::SPRAM_MACRO;

/// FPGAs that share their tools and file formats.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Ice40,
    Ecp5,
}

impl Family {
    /// What goes before a design's Verilog.
    pub fn defines(self) -> String {
        match self {
            Self::Ice40 => format!("`define {SPRAM_MACRO}\n"),
            Self::Ecp5 => String::new(),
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

/// An FPGA that a supported board comes with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "program", derive(clap::ValueEnum))]
pub enum Device {
    Up5k,
    #[cfg_attr(feature = "program", value(name = "12f", alias = "12k"))]
    Ecp12,
    #[cfg_attr(feature = "program", value(name = "25f", alias = "25k"))]
    Ecp25,
    #[cfg_attr(feature = "program", value(name = "45f", alias = "45k"))]
    Ecp45,
    #[cfg_attr(feature = "program", value(name = "85f", alias = "85k"))]
    Ecp85,
}

/// What the tools must know of a [`Device`].
pub struct Part {
    pub family: Family,
    /// The option that selects it in nextpnr.
    pub option: &'static str,
    /// Its rated cells and block RAMs, where nextpnr offers the whole of a die that it shares with a larger part.
    pub rated: Option<(u32, u32)>,
}

impl Device {
    pub fn part(self) -> Part {
        let (family, option, rated) = match self {
            Self::Up5k => (Family::Ice40, "--up5k", None),
            Self::Ecp12 => (Family::Ecp5, "--12k", Some((12_000, 32))),
            Self::Ecp25 => (Family::Ecp5, "--25k", None),
            Self::Ecp45 => (Family::Ecp5, "--45k", None),
            Self::Ecp85 => (Family::Ecp5, "--85k", None),
        };
        Part { family, option, rated }
    }
}
