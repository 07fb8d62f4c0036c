//! How a core with a bus takes its settings: one number in a clock, between samples, on `setting_index` and
//! `setting_value`. Index 0 is none.
//!
//! The hardware that decodes these has them as literals.

use super::protection;
use super::reading::Reading;
use crate::fabric::ports::Port;
use crate::{BlockModel, Design};

/// The datapath's tunables start here: the verdicts', the events', the gains, and with three phases which voltages the
/// protection judges.
pub const FIRST_TUNABLE: u8 = 1;
/// One phase's gain, which its conditioning takes too.
pub const GAIN: u8 = 10;
/// Has the protection compare its levels with the readings that the next sample will judge.
pub const SURVEY: u8 = 14;
/// The same, and the reconnect delay that the next trip owes becomes the one that is set.
pub const SURVEY_AND_RENEW: u8 = 15;
/// The protection's delays and levels, at their addresses in its memory.
pub const FIRST_DELAY: u8 = 16;
pub const FIRST_LEVEL: u8 = 32;

/// The inputs and the outputs that the core of `design` has only for a bus, as rust-hdl names them.
pub fn ports(design: &Design) -> (&'static [Port], &'static [Port]) {
    const INPUTS: [Port; 3] = [
        Port::flag("sixty_0", ""),
        Port { width: 6, ..Port::flag("setting_index_0", "") },
        Port { width: 29, ..Port::flag("setting_value_0", "") },
    ];
    const OUTPUTS: [Port; 2] = [Port::flag("faulted_0", ""), Port::flag("is_normal_0", "")];
    if design.is_tunable { (&INPUTS, &OUTPUTS) } else { (&[], &[]) }
}

/// The model of a core that can stand behind a bus: [`crate::Model`] or [`three_phase::Model`](super::three_phase::Model).
///
/// Name it to write code for either. It is not for other types to implement.
pub trait Tunable: BlockModel {
    /// 1 or 3.
    const PHASES: usize;
    #[doc(hidden)]
    const READINGS: &'static [Reading<Self::Outputs>];

    /// Passes a setting to every block but the protection.
    #[doc(hidden)]
    fn set(&mut self, index: u8, value: u32);

    #[doc(hidden)]
    fn protection(&mut self) -> &mut protection::Model;

    /// Whether `design` and its twin differ only in constants.
    #[doc(hidden)]
    fn serves_both_grids(design: &Design) -> bool;
}
