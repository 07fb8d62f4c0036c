//! Board images: the monitor core with a converter, pins and telemetry.

crate::settings::table! {
    /// The `[board]` table.
    pub struct BoardSettings {
        /// Whether the image has the UART telemetry and the fault recorder.
        telemetry: bool = true,
    }
}
