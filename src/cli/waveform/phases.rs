//! The options that make a waveform three-phase.

use anyhow::{Result, ensure};
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::cli::numbers::{DURATION, START, number, numbers};
use crate::host::dip::DipType;
use crate::host::phasor::PHASE_NAMES;
use crate::host::waveform::{ThreePhase, Waveform};

#[derive(Clone, Copy)]
pub struct Dip {
    pub start_s: f64,
    duration_s: f64,
    percent: f64,
    dip_type: DipType,
    special_phase: usize,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Rotation {
    Abc,
    Acb,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Three phases")]
pub struct PhaseArgs {
    /// How many phases [default: 3 with any option of this group, otherwise 1]
    #[arg(long, value_name = "COUNT", value_parser = PossibleValuesParser::new(["1", "3"]).try_map(|count| count.parse::<usize>()))]
    phases: Option<usize>,
    /// A dip of TYPE A to G, to a characteristic voltage of PERCENT. PHASE is the one unlike the other two [default: A]
    #[arg(long, value_name = "START,DURATION,PERCENT,TYPE[,PHASE]", value_parser = parse_dip)]
    pub dip: Vec<Dip>,
    /// Add a negative sequence of PERCENT of the voltage, which is u2
    #[arg(long, value_name = "PERCENT", value_parser = number(("PERCENT", 0.0..=100.0)))]
    unbalance: Option<f64>,
    /// Add a zero sequence of PERCENT of the voltage, which is u0
    #[arg(long, value_name = "PERCENT", value_parser = number(("PERCENT", 0.0..=100.0)))]
    zero_sequence: Option<f64>,
    /// Each phase's voltage for the whole time, in per cent; 0 is a dead phase
    #[arg(long, value_name = "A,B,C", value_parser = numbers(PHASE_NAMES.map(|name| (name, 0.0..=1e3))))]
    levels: Option<[f64; 3]>,
    /// The order in which the phases peak [default: abc]
    #[arg(long, ignore_case = true)]
    rotation: Option<Rotation>,
}

fn parse_dip(text: &str) -> Result<Dip, String> {
    let parts: Vec<&str> = text.split(',').map(str::trim).collect();
    if !(4..=5).contains(&parts.len()) {
        return Err("give three numbers, a type and perhaps a phase, as in 0.5,0.2,40,C or 0.5,0.2,40,B,C".into());
    }
    let [start_s, duration_s, percent] = numbers([START, DURATION, ("PERCENT", 0.0..=100.0)])(&parts[..3].join(","))?;
    let dip_type = DipType::ALL.into_iter().find(|dip_type| dip_type.name().eq_ignore_ascii_case(parts[3]));
    let phase = PHASE_NAMES.iter().position(|name| name.eq_ignore_ascii_case(parts.get(4).unwrap_or(&"A")));
    Ok(Dip {
        start_s,
        duration_s,
        percent,
        dip_type: dip_type.ok_or("TYPE must be a letter from A to G")?,
        special_phase: phase.ok_or("PHASE must be A, B or C")?,
    })
}

impl PhaseArgs {
    /// The three phases of `waveform`, unless only one is wanted.
    pub fn supply(&self, waveform: &Waveform) -> Result<Option<ThreePhase>> {
        let given = [
            ("dip", !self.dip.is_empty()),
            ("unbalance", self.unbalance.is_some()),
            ("zero-sequence", self.zero_sequence.is_some()),
            ("levels", self.levels.is_some()),
            ("rotation", self.rotation.is_some()),
        ];
        match given.iter().find(|(_, is_given)| *is_given) {
            Some((option, _)) => ensure!(self.phases != Some(1), "--{option} needs three phases, not --phases 1"),
            None if self.phases == Some(3) => {}
            None => return Ok(None),
        }
        let supply = (waveform.clone().three_phase())
            .unbalance(self.unbalance.unwrap_or(0.0) / 100.0, 0.0)
            .zero_sequence(self.zero_sequence.unwrap_or(0.0) / 100.0, 0.0)
            .levels(self.levels.unwrap_or([100.0; 3]).map(|percent| percent / 100.0), [0.0; 3]);
        let supply = self.dip.iter().fold(supply, |supply, dip| {
            supply.dip(dip.start_s, dip.duration_s, dip.dip_type, dip.special_phase, dip.percent / 100.0)
        });
        Ok(Some(if self.rotation == Some(Rotation::Acb) { supply.reversed() } else { supply }))
    }
}
