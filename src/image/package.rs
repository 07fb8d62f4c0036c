//! The pins of an FPGA's package.

use super::fpga::Device;

/// The RGB LED drivers of an iCE40 Ultra or UltraPlus, which are the only devices in these packages.
const OPEN_DRAIN: [(&str, [&str; 3]); 2] = [("sg48", ["39", "40", "41"]), ("uwg30", ["A5", "B5", "C5"])];

/// The I/O pins in runs, such as `A2-5` and `A7`.
fn runs(device: Device, package: &str) -> impl Iterator<Item = &'static str> {
    let mut sections = include_str!("package_pins.txt").split("\n\n").filter_map(|section| section.split_once(":\n"));
    let section = sections.find(|(heading, _)| {
        let mut words = heading.split(' ');
        words.next() == Some(package) && words.any(|name| name == device.part().name)
    });
    section.map_or("", |(_, runs)| runs).split_whitespace()
}

fn row_of(pin: &str) -> &str {
    pin.trim_end_matches(|letter: char| !letter.is_ascii_alphabetic())
}

fn holds(run: &str, pin: &str) -> bool {
    let row = row_of(run);
    let columns: Vec<u32> = run[row.len()..].split('-').filter_map(|column| column.parse().ok()).collect();
    columns
        .first()
        .zip(columns.last())
        .is_some_and(|(first, last)| (*first..=*last).any(|at| format!("{row}{at}") == pin))
}

/// The problem names the I/O pins of that row, or else all of them.
pub fn check_pin(device: Device, package: &str, pin: &str) -> Result<(), String> {
    let mut offered: Vec<&str> = runs(device, package).collect();
    if offered.iter().any(|run| holds(run, pin)) {
        return Ok(());
    }
    if offered.iter().any(|run| row_of(run) == row_of(pin)) {
        offered.retain(|run| row_of(run) == row_of(pin));
    }
    Err(format!("the {package} package has no I/O pin {pin}; use one such as {}", offered.join(", ")))
}

pub fn is_open_drain(package: &str, pin: &str) -> bool {
    OPEN_DRAIN.iter().any(|(name, pins)| *name == package && pins.contains(&pin))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_package_has_its_pins() {
        for device in Device::ALL {
            for package in device.part().packages {
                assert!(runs(*device, package).next().is_some(), "{device:?} in {package}");
            }
        }
        let has = |pin: &u32| check_pin(Device::Up5k, "sg48", &pin.to_string()).is_ok();
        assert_eq!((1..=49).filter(|pin| !has(pin)).collect::<Vec<_>>(), [1, 5, 7, 8, 22, 24, 29, 30, 33, 49]);
    }
}
