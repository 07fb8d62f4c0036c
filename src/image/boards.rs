//! The supported boards. Each is one [`Layout`], beside its file in `constraints/`, or is described in the settings.

use super::custom;
use super::fpga::{Device, Family};
use super::pll::Pll;
use crate::Error;
use crate::settings::{Adc, BoardSettings};

/// What an image must know of a board.
#[derive(Debug, Clone)]
pub struct Layout {
    /// On the command line, and in the top module's name.
    pub name: &'static str,
    /// In a sentence.
    pub title: &'static str,
    /// The FPGAs that it comes with, which are of one family. The first is the default.
    pub devices: &'static [Device],
    /// The FPGA's package, as nextpnr names it.
    pub package: &'static str,
    /// Its crystal.
    pub clock_hz: u32,
    /// The PLL may make the nearest clock that is not above each of these, slowest first.
    pub(super) pll_clocks_hz: &'static [u32],
    /// The crystal is on the pad that an iCE40's PLL takes over.
    pub(super) clock_is_on_pll_pad: bool,
    /// Absent if only the settings place the ports.
    pub(super) constraints: Option<&'static str>,
    pub(super) leds: usize,
    /// A bit for each LED.
    pub(super) active_low_leds: u8,
    /// The number of `hold_high` ports.
    pub(super) held_high: usize,
    pub(super) default_adc: Adc,
    pub(super) own_converter: Option<OwnConverter>,
    /// The pins of the header that takes any other converter, four to a row.
    pub(super) converter_header: &'static [&'static str],
    /// If its first row runs from a Pmod's pin 4 to its pin 1: what the board prints before each pin's index.
    pub(super) reversed_header: Option<&'static str>,
    /// The pins that a port may move to, and those in words.
    pub(super) free_pins: &'static [&'static [&'static str]],
    pub(super) free_pins_are: &'static str,
}

/// A converter on the board itself, which the constraints already place.
#[derive(Debug, Clone)]
pub(super) struct OwnConverter {
    pub adc: Adc,
    /// The FPGA's pins that are also its inputs, by channel.
    pub inputs: &'static [&'static str],
}

/// A supported FPGA board.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "program", derive(clap::ValueEnum))]
pub enum Board {
    /// iCEBreaker, with an iCE40UP5K
    Icebreaker,
    /// ULX3S, with an ECP5 of any size
    Ulx3s,
    /// Your own iCE40 or ECP5 board, which the settings' `[board]` table describes
    Custom,
}

impl Board {
    pub fn layout(self, settings: &BoardSettings) -> Result<Layout, Error> {
        let layout = match self {
            Self::Icebreaker => ICEBREAKER,
            Self::Ulx3s => ULX3S,
            Self::Custom => return custom::layout(settings),
        };
        custom::check_undescribed(settings, layout.title).map(|()| layout)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Icebreaker => ICEBREAKER.name,
            Self::Ulx3s => ULX3S.name,
            Self::Custom => custom::NAME,
        }
    }
}

impl Layout {
    pub fn family(&self) -> Family {
        self.devices[0].part().family
    }

    /// The clocks that an image may have, slowest first. The crystal's own is among them unless it is too fast.
    pub(super) fn clocks_hz(&self) -> Vec<u32> {
        let (family, crystal_hz) = (self.family(), self.clock_hz);
        let direct = Some(crystal_hz).filter(|hz| *hz <= family.fastest_clock_hz());
        let made = self.pll_clocks_hz.iter().filter_map(|most_hz| Pll::new(family, crystal_hz, *most_hz));
        let mut clocks: Vec<u32> =
            direct.into_iter().chain(made.map(|pll| pll.output_hz).filter(|hz| Some(*hz) > direct)).collect();
        clocks.dedup();
        clocks
    }
}

pub(super) const ICE40_PLL_CLOCKS_HZ: &[u32] = &[18_000_000, 21_000_000, 24_000_000, 27_000_000, 30_000_000];

const ICEBREAKER: Layout = Layout {
    name: "icebreaker",
    title: "an iCEBreaker",
    devices: &[Device::Up5k],
    package: "sg48",
    clock_hz: 12_000_000,
    pll_clocks_hz: ICE40_PLL_CLOCKS_HZ,
    clock_is_on_pll_pad: true,
    constraints: Some(include_str!("../../constraints/icebreaker.pcf")),
    leds: 7,
    active_low_leds: 0b11,
    held_high: 0,
    default_adc: Adc::Ad7476a,
    own_converter: None,
    converter_header: &ICEBREAKER_PMODS[0],
    reversed_header: None,
    free_pins: &[ICEBREAKER_PMODS.as_flattened()],
    free_pins_are: "on an iCEBreaker Pmod",
};
/// Pins 1 to 4 and 7 to 10 of the iCEBreaker's Pmods 1A, 1B and 2.
const ICEBREAKER_PMODS: [[&str; 8]; 3] = [
    ["4", "2", "47", "45", "3", "48", "46", "44"],
    ["43", "38", "34", "31", "42", "36", "32", "28"],
    ["27", "25", "21", "19", "26", "23", "20", "18"],
];

const ULX3S: Layout = Layout {
    name: "ulx3s",
    title: "a ULX3S",
    devices: &[Device::Ecp12, Device::Ecp25, Device::Ecp45, Device::Ecp85],
    package: "CABGA381",
    clock_hz: 25_000_000,
    pll_clocks_hz: &[50_000_000],
    clock_is_on_pll_pad: false,
    constraints: Some(include_str!("../../constraints/ulx3s.lpf")),
    leds: 8,
    active_low_leds: 0,
    held_high: 2,
    default_adc: Adc::Max11125,
    own_converter: Some(OwnConverter {
        adc: Adc::Max11125,
        // gn14, gp14, and so on to gp17.
        inputs: &["U17", "U18", "P16", "N17", "M17", "N16", "L17", "L16"],
    }),
    converter_header: &ULX3S_GP,
    reversed_header: Some("gp"),
    free_pins: &[&ULX3S_GP, &ULX3S_GN, &ULX3S_LEDS],
    free_pins_are: "a ball of the ULX3S's headers or LEDs",
};
/// The ULX3S's headers, gp0 to gp27 and gn0 to gn27. Its other balls go to chips on the board, or shut it down.
const ULX3S_GP: [&str; 28] = [
    "B11", "A10", "A9", "B9", "A7", "C8", "C6", "A6", "A4", "A2", "C4", "F4", "G3", "H4", "U18", "N17", "N16", "L16",
    "H18", "F17", "D18", "C18", "B15", "B17", "C16", "D14", "B13", "D13",
];
const ULX3S_GN: [&str; 28] = [
    "C11", "A11", "B10", "C10", "A8", "B8", "C7", "B6", "A5", "B1", "B4", "E3", "F3", "G5", "U17", "P16", "M17", "L17",
    "H17", "G18", "E17", "D17", "C15", "C17", "D16", "E14", "C13", "E13",
];
const ULX3S_LEDS: [&str; 8] = ["B2", "C2", "C1", "D2", "D1", "E2", "E1", "H3"];
