//! The model against closed forms and floating point. Run with `--nocapture` to see each measured figure.

mod bypass;
mod frequency;
mod healthy;
mod immunity;
mod odd_inputs;
mod other_supplies;
mod oversampled;
mod rig;
mod soak;
mod steady;
mod steps;
mod synchroniser;
mod three_phase;
