//! The `[phases]` table of the settings file.

use super::table::table;

table! {
    /// The `[phases]` table: the three inputs of a design with `grid.phases = 3`, in the order A, B, C.
    pub struct PhaseSettings {
        /// Whether the inputs are A to B, B to C and C to A. `grid.nominal_volts` is always that of one input.
        line_to_line: bool = false,
        /// Each input's calibration factor, on top of `sampling.gain`.
        gain: [f64; 3] = [1.0; 3],
        /// A known offset of each input, which is subtracted after the gain.
        offset_volts: [f64; 3] = [0.0; 3],
        /// How late each input is sampled, or how far its sensor leads. They may differ by up to one sample.
        late_s: [f64; 3] = [0.0; 3],
    }
}
