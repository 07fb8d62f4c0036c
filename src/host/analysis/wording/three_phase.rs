//! The words for what only three phases have.

use crate::host::analysis::summary::{Dip, Fault, NoType, PhaseSet, Phasors, Supply};
use crate::host::dip::DipType;
use crate::host::phasor::PHASE_NAMES;
use crate::host::render::number::{VoltUnit, duration, moment};

/// `A, C`.
pub fn phase_list(phases: PhaseSet) -> String {
    phases.indices().map(|phase| PHASE_NAMES[phase]).collect::<Vec<_>>().join(", ")
}

/// What a user should know of the supply, whatever the outcome.
pub fn supply_notes(supply: &Supply) -> Vec<String> {
    let lost = supply.phases.iter().zip(PHASE_NAMES).filter(|(readings, _)| readings.lost_s > 0.0);
    let lost = lost.map(|(readings, name)| format!("phase {name} is lost for {}", duration(readings.lost_s)));
    let rotation = match (supply.rotation_changed, supply.rotation) {
        (true, _) => Some("the rotation changes during the recording"),
        (false, Some("acb")) => Some("the phases turn A, C, B: the supply is reversed, or two channels are swapped"),
        _ => None,
    };
    lost.chain(rotation.map(String::from)).collect()
}

/// A dip's type with what it means, or why the fault has none.
pub fn dip_type(fault: &Fault) -> String {
    let reason = match (fault.dip, fault.no_type) {
        (Some(dip), _) => return typed(dip),
        (None, Some(NoType::NoDip) | None) => "no phase dips",
        (None, Some(NoType::NoReference)) => "there are no steady, balanced cycles before it to compare with",
        (None, Some(NoType::TooShort)) => "it is too short to fill the DFT's window with steady cycles",
        (None, Some(NoType::Interrupted)) => {
            "all three phases are lost before it fills the DFT's window with steady cycles"
        }
        (None, Some(NoType::Unsteady)) => "it is never steady for a whole window of the DFT",
        (None, Some(NoType::NeutralShift)) => {
            "only the neutral shifts, as in an earth fault on a grid that is not solidly earthed"
        }
        (None, Some(NoType::NoFit)) => "its phasors fit none of A to G",
    };
    format!("no type: {reason}")
}

fn typed(dip: Dip) -> String {
    let special = dip.special_phase.map_or(0, |number| number - 1);
    let (one, [first, second]) = (PHASE_NAMES[special], [["B", "C"], ["A", "C"], ["A", "B"]][special]);
    let meaning = match dip.dip_type {
        DipType::A => "all three fall alike".into(),
        DipType::B => format!("{one} falls alone"),
        DipType::C => format!("{first} and {second} fall towards each other"),
        DipType::D => format!("{one} falls; {first} and {second} move apart"),
        DipType::E => format!("{first} and {second} fall alone"),
        DipType::F => format!("{one} falls; {first} and {second} fall less and move apart"),
        DipType::G => format!("{first} and {second} fall towards each other; {one} falls less"),
    };
    let jump = dip.jump_degrees.map_or_else(String::new, |jump| format!(", with a jump of {}", degrees(jump)));
    format!("type {} ({meaning}) to {:.1}%{jump}", dip.dip_type.name(), dip.characteristic_percent)
}

fn degrees(angle: f64) -> String {
    // Adding zero turns -0 into 0.
    format!("{}°", angle.round() + 0.0)
}

/// `115.00 V (50.0%) at -120°` for each phase. A phase that is next to nothing has no angle.
pub fn phasor_lines(phasors: &Phasors, unit: VoltUnit) -> [String; 3] {
    phasors.phasors.map(|phasor| {
        let angle =
            if unit.share(phasor.rms_v) < 0.02 { String::new() } else { format!(" at {}", degrees(phasor.degrees)) };
        unit.show_with_share(phasor.rms_v) + &angle
    })
}

/// A row of the table of faults.
pub fn fault_row(fault: &Fault, unit: VoltUnit) -> Vec<String> {
    let levels = fault.during.map_or("-".into(), |during| {
        during.phasors.map(|phasor| format!("{:.0}%", 100.0 * unit.share(phasor.rms_v))).join(", ")
    });
    vec![moment(fault.start_s), levels, dip_type(fault)]
}
