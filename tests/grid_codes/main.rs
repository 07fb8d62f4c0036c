//! Trips, events and the prefilter, judged by the standards' tables and by closed forms.

mod bench;
mod between_phases;
mod clipped;
mod events;
mod national;
mod prefilter;
#[path = "../common/program.rs"]
mod program;
mod reconnect;
mod refusals;
mod ride_through;
mod tables;
mod three_phase;
mod trips;
mod volts;
