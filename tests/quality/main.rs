//! The voltage-quality meter. Run with `--nocapture` to see each measured figure.

mod aggregates;
mod board;
mod events;
mod flicker;
mod hardware;
mod rapid_changes;
mod rig;
mod settings;
mod spectra;
mod survey;
