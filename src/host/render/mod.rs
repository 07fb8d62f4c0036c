//! Numbers, text, tables and plots, as the summary, the report and the docs show them.

pub mod number;
pub mod phasor_diagram;
pub mod plot;
pub mod table;
pub mod text;
