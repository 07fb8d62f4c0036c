//! The `[bus]` table of the settings file.

use serde::{Deserialize, Serialize};

use super::table::table;

table! {
    /// The `[bus]` table.
    pub struct BusSettings {
        /// Unset, the core has no bus, and its settings are constants.
        kind: Option<BusKind> = None,
        /// Gives the core the rows for a ten-minute mean and for the rate of change of frequency, whatever its own
        /// profile has, so that any profile can be loaded.
        every_profile: bool = false,
    }
}

/// How a processor reaches the registers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BusKind {
    /// Wishbone B4, classic cycles, with word addresses.
    Wishbone,
    /// AXI4-Lite.
    Axi4Lite,
}
