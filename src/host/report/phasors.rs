//! A three-phase fault's phasors, before and during it.

use super::charts::PHASE_COLOURS;
use super::html::escape;
use crate::host::analysis::summary::{Fault, Phasors};
use crate::host::analysis::wording;
use crate::host::phasor::{PHASE_NAMES, Phasor};
use crate::host::render::number::{VoltUnit, moment};
use crate::host::render::phasor_diagram::{self, Arrow};

/// The fault's type, and a diagram on either side of its start.
pub fn diagrams(fault: &Fault, unit: VoltUnit) -> String {
    let both = [fault.before, fault.during].into_iter().flatten().flat_map(|shown| shown.phasors);
    let reach = both.map(|phasor| unit.share(phasor.rms_v)).fold(1.0, f64::max);
    let arrows = |shown: Option<Phasors>, names: [&'static str; 3]| {
        let phasors = shown.into_iter().flat_map(|shown| shown.phasors).zip(names).zip(PHASE_COLOURS);
        phasors.map(move |((phasor, name), colour)| Arrow {
            name,
            colour,
            phasor: Phasor::polar(unit.share(phasor.rms_v), phasor.degrees.to_radians()),
        })
    };
    let panel = |title: &str, shown: Option<Phasors>, behind: Option<Phasors>| {
        let Some(phasors) = shown else {
            return format!(
                "<figure><figcaption><b>{title}</b><br>No window of the DFT was steady.</figcaption></figure>\n"
            );
        };
        let arrows: Vec<_> = arrows(behind, [""; 3]).chain(arrows(shown, PHASE_NAMES)).collect();
        let lines = wording::phasor_lines(&phasors, unit).into_iter().zip(PHASE_NAMES);
        format!(
            "<figure>\n{}<figcaption><b>{title}</b><br><span class=\"aside\">window ending at {}{}</span>{}</figcaption>\n</figure>\n",
            phasor_diagram::to_svg(&arrows, reach),
            moment(phasors.time_s),
            if phasors.valid { "" } else { "; approximate" },
            lines.map(|(line, name)| format!("<br>{name}: {line}")).collect::<String>(),
        )
    };
    format!(
        "<h3>Phasors of the fault at {}: {}</h3>\n<div class=\"phasors\">\n{}{}</div>\n",
        moment(fault.start_s),
        escape(&wording::dip_type(fault)),
        panel("Before", fault.before, None),
        panel("During", fault.during, fault.before),
    )
}
