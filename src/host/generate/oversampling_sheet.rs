//! The data sheet's section on the filter in front of a core.

use std::f64::consts::{SQRT_2, TAU};

use super::Subject;
use crate::blocks::oversampled::{self, filter, lookout};
use crate::host::render::number::significant;

pub fn write(subject: &Subject) -> String {
    let design = subject.design;
    let (settings, conversions) = (design.settings(), design.settings().sampling.oversampling);
    let (conversion_hz, sample_hz) = (design.conversion_rate_hz(), design.sample_rate_hz());
    if !subject.is_oversampled() {
        let text = format!(
            "## Oversampling\n\nThis module takes filtered samples of 16 bits. `{}_{}` holds it with its filter, and takes the\n\
             converter's {conversion_hz} conversions a second. It has a data sheet of its own.\n\n",
            settings.name,
            oversampled::NAME
        );
        return if subject.is_core() && design.is_filtered() { text } else { String::new() };
    }
    let (kind, delay_s) = match design.has_prefilter() {
        true => {
            let corner_hz = settings.sampling.filter_hz;
            let warped_hz = conversion_hz * (TAU / 2.0 * corner_hz / conversion_hz).tan() / (TAU / 2.0);
            (format!("a second-order Butterworth low-pass at {corner_hz} Hz"), SQRT_2 / (TAU * warped_hz))
        }
        false => (
            "a sinc², with its gain exact at the nominal frequency; `sampling.filter_hz` has no effect".into(),
            f64::from(conversions - 1) / conversion_hz,
        ),
    };
    let sample_clocks = design.sample_spacing();
    format!(
        "## Oversampling

Raise `in_valid` with every conversion. Each {conversions} of them make one of the core's {sample_hz} samples a second, which gives
one `out_valid`. The latencies above count from a sample's last conversion. A count is the lowest of a conversion's top 16 bits.

- **Pace.** Conversions may come {spacing} apart, if each {conversions} take at least {sample_clocks} clocks. `overrun` shows a lost
  conversion, or a lost sample. Hold `in_valid` low until `ready` first rises.
- **The filter** is {kind}.
  It delays the supply by {delay_us} µs, which is {degrees}°. Neither the phases nor the times are corrected for that.
- **`disturbance`** rises {prompt} clocks after any conversion whose second difference is twice the largest of the last two
  cycles, and stays for {conversions} conversions. A step that the noise hides there raises it through the filter and the core.

",
        spacing = match filter::spacing(design) {
            1 => "one clock".into(),
            clocks => format!("{clocks} clocks"),
        },
        delay_us = significant(1e6 * delay_s, 3),
        degrees = significant(360.0 * delay_s * settings.grid.nominal_hz, 3),
        prompt = lookout::LATENCY,
    )
}
