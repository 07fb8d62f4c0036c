//! A user's own board, from the `[board]` table.

use super::boards::{ICE40_PLL_CLOCKS_HZ, Layout};
use super::fpga::{Device, Family};
use super::pins::pin_name;
use crate::Error;
use crate::error::check_range;
use crate::settings::{Adc, BoardSettings};

pub const NAME: &str = "custom";
pub const LEDS: usize = 8;
/// The pad that the only PLL of each of these packages takes over.
const PLL_PADS: [(&str, &str); 2] = [("sg48", "35"), ("uwg30", "B3")];

pub fn layout(settings: &BoardSettings) -> Result<Layout, Error> {
    let device = choose("board.device", settings.device.as_deref(), Device::ALL, |device| device.part().name)?;
    let (family, packages) = (device.part().family, device.part().packages);
    let package = *choose("board.package", settings.package.as_deref(), packages, |package| package)?;
    let Some(clock_hz) = settings.clock_hz else {
        return Err(Error::setting("board.clock_hz", "your own board needs it; use its crystal's, such as 12e6"));
    };
    check_range("board.clock_hz", clock_hz, family.crystals_hz())?;
    if settings.pmod_order.is_some() {
        return Err(Error::setting("board.pmod_order", "`board.pins` places your own board's converter; remove it"));
    }
    let clock_pin = settings.pins.get("clock").map(pin_name).unwrap_or_default();
    let layout = Layout {
        name: NAME,
        title: "your board",
        devices: std::slice::from_ref(device),
        package,
        clock_hz: clock_hz.round() as u32,
        pll_clocks_hz: match family {
            Family::Ice40 => ICE40_PLL_CLOCKS_HZ,
            Family::Ecp5 => &[25_000_000, 50_000_000, 75_000_000],
        },
        clock_is_on_pll_pad: PLL_PADS.contains(&(package, &clock_pin)),
        constraints: None,
        leds: LEDS,
        active_low_leds: if settings.leds_active_low == Some(true) { u8::MAX } else { 0 },
        held_high: 0,
        default_adc: Adc::Ad7476a,
        own_converter: None,
        converter_header: &[],
        reversed_header: None,
        free_pins: &[],
        free_pins_are: "",
    };
    if layout.clocks_hz().is_empty() {
        let problem = format!("the PLL makes no whole number of hertz from {clock_hz}; use a round one, such as 48e6");
        return Err(Error::setting("board.clock_hz", problem));
    }
    Ok(layout)
}

/// The one of `choices` that the setting `key` names, in either case.
fn choose<T>(
    key: &str,
    wanted: Option<&str>,
    choices: &'static [T],
    name: fn(&T) -> &str,
) -> Result<&'static T, Error> {
    let found = choices.iter().find(|choice| wanted.is_some_and(|wanted| name(choice).eq_ignore_ascii_case(wanted)));
    found.ok_or_else(|| {
        let problem = wanted.map_or("your own board needs it".into(), |wanted| format!("{wanted:?} is not known"));
        let names: Vec<&str> = choices.iter().map(name).collect();
        Error::setting(key, format!("{problem}; use one of {}", names.join(", ")))
    })
}

/// Refuses a description that the board called `title` would ignore.
pub fn check_undescribed(settings: &BoardSettings, title: &str) -> Result<(), Error> {
    let keys = [
        ("device", settings.device.is_some()),
        ("package", settings.package.is_some()),
        ("clock_hz", settings.clock_hz.is_some()),
        ("leds_active_low", settings.leds_active_low.is_some()),
    ];
    keys.into_iter().find(|(_, is_set)| *is_set).map_or(Ok(()), |(key, _)| {
        let advice = "use `--board custom`, which is `BOARD=custom` to make, or remove it";
        Err(Error::setting(format!("board.{key}"), format!("it describes your own board, not {title}; {advice}")))
    })
}
