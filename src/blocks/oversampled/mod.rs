//! A core behind filters that take every conversion of a fast or wide converter.
//!
//! Each phase has a [`filter`], which gives the core its samples, and a [`lookout`], which sees the conversions before
//! the filter smooths them. `disturbance` is the lookouts' or the core's, whichever comes first.
#![doc = include_str!("theory.md")]

mod decimator;
pub mod filter;
mod front_end;
pub mod lookout;
mod pins;

use std::sync::Arc;

use self::front_end::FrontEnd;
use self::pins::Wrapped;
use crate::blocks::catalogue::Entry;
use crate::error::check_range;
use crate::fabric::hdl::{Assembly, Part};
use crate::fabric::ports::Port;
use crate::fabric::timing::Timing;
use crate::settings::{FASTEST_CONVERTER_HZ, SamplingSettings};
use crate::{Design, Error};

/// The name for `--block`, and the end of the module's.
pub const NAME: &str = "oversampled";
pub const PURPOSE: &str = "Grid-voltage monitor core with a decimating filter";
/// Inside, every conversion is left-justified in so many bits.
const WIDE_BITS: u32 = 24;

pub(crate) fn check(sampling: &SamplingSettings) -> Result<(), Error> {
    let most = (FASTEST_CONVERTER_HZ.min(sampling.clock_hz) / sampling.rate_hz + 1e-6).max(1.0) as u32;
    check_range("sampling.oversampling", sampling.oversampling, 1..=most.min(decimator::MOST_CONVERSIONS))
}

/// `core`, whose sample ports take conversions instead. Its other ports pass through.
pub fn around(core: &Entry, design: &Design) -> Entry {
    let width = if design.settings().sampling.bits > 16 { WIDE_BITS } else { 16 };
    let widened = |port: &Port| if is_sample(port) { Port { width, ..*port } } else { *port };
    let mut entry = Entry {
        name: NAME,
        purpose: PURPOSE,
        data_inputs: core.data_inputs.iter().map(widened).collect(),
        ..core.clone()
    };
    let (inner, ports) = (core.clone(), [entry.inputs(), entry.outputs()]);
    entry.hardware = Arc::new(move |design| assemble(&inner, design, &ports));
    let inner = core.clone();
    entry.timing = Arc::new(move |design| delayed(inner.timing(design)));
    let inner = core.clone();
    entry.pins = Arc::new(move |design| Box::new(Wrapped::new(&inner, design, WIDE_BITS - width)));
    entry
}

/// Whether a core takes a converter's code at this input.
pub fn is_sample(port: &Port) -> bool {
    matches!(port.name, "sample" | "sample_a" | "sample_b" | "sample_c")
}

/// Clock 0 is that of a sample's last conversion.
fn delayed(core: Timing) -> Timing {
    let early = core.early.iter().map(|(port, clock)| (*port, filter::LATENCY + clock));
    let early = [("disturbance", lookout::LATENCY)].into_iter().chain(early).collect();
    Timing { latency: filter::LATENCY + core.latency, early, ..core }
}

fn assemble(core: &Entry, design: &Design, [inputs, outputs]: &[Vec<Port>; 2]) -> Result<Part, Error> {
    let samples: Vec<&Port> = inputs.iter().filter(|port| is_sample(port)).collect();
    let mut assembly = Assembly::new(inputs, outputs);
    assembly.place("front", Part::of(FrontEnd::new(design, samples.len()))).place("core", (core.hardware)(design)?);
    for (phase, port) in samples.into_iter().enumerate() {
        assembly.pack(&format!("front.conversions_{phase}"), [(port.name.to_owned(), WIDE_BITS - port.width)]);
        assembly.connect(&format!("core.{}", port.name), &format!("front.filtered_{phase}"));
    }
    assembly.connect("core.in_valid", "front.filtered_valid");
    for port in ["ready", "overrun", "disturbance"] {
        assembly.connect(&format!("front.core_{port}"), &format!("core.{port}"));
    }
    assembly.finish()
}
