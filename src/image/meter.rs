//! What an image with the quality meter needs.

use super::{Family, Image};
use crate::blocks::quality;
use crate::fabric::hdl::Part;
use crate::settings::Adc;
use crate::settings::converter::Protocol;
use crate::{Design, Error, Settings};

const PROGRAM: &[&str] = &["measurement", "meter_0", "meter", "engine", "control_store"];
/// In a three-phase image these would take five more block RAMs than the smallest ECP5 has, which has logic to spare.
const MEMORIES_IN_LOGIC: [(&[&str], &str); 3] = [
    (PROGRAM, "rom_style = \"logic\""),
    (&["telemetry_0", "results_0", "queue"], "ram_style = \"distributed\""),
    (&["telemetry_0", "reports", "queue"], "ram_style = \"distributed\""),
];

/// Refuses a meter that the image cannot have, and tells it the converter's filter.
pub fn prepare(settings: &mut Settings, family: Family, adc: Adc) -> Result<(), Error> {
    if !settings.quality.enabled {
        return Ok(());
    }
    if !settings.board.telemetry {
        return Err(Error::setting("board.telemetry", "the quality meter's results have no other way out; use true"));
    }
    if family == Family::Ice40 && (settings.grid.phases == 3 || settings.board.self_test) {
        let other = if settings.grid.phases == 3 { "three phases" } else { "the self-test" };
        let problem = format!("an iCE40 has no room for the meter and {other}; build for an ECP5, or use false");
        return Err(Error::setting("quality.enabled", problem));
    }
    let order = &mut settings.quality.converter_sinc_order;
    if settings.board.self_test {
        (*order, settings.quality.front_end_corner_hz) = (None, None);
    } else if let Protocol::Paced(protocol) = adc.converter().protocol {
        // A sinc filter of order n delays by n/2 conversions.
        order.get_or_insert((2.0 * protocol.delay_conversions) as u32);
    }
    Ok(())
}

/// The fewest clocks that any meter leaves between samples.
pub fn least_clocks(design: &Design) -> u32 {
    if design.has_meter() { quality::least_clocks(design) } else { 0 }
}

/// Moves memories of the image's `top` level into logic, where that makes it fit. Logic is too slow for a raised clock.
pub fn make_room(image: &Image, mut top: Part) -> Result<Part, Error> {
    if image.design.has_meter() && image.design.phases() == 3 && !image.raises_clock() {
        MEMORIES_IN_LOGIC.iter().try_for_each(|(path, attribute)| top.mark_memory(path, attribute))?;
        // Flattened, it joins the longest path, and Yosys doubles its size to shorten that.
        top.keep_apart(PROGRAM)?;
    }
    Ok(top)
}
