//! Trips, events and the prefilter, judged by the standards' tables and by closed forms.

mod bench;
mod events;
mod national;
mod prefilter;
mod reconnect;
mod refusals;
mod ride_through;
mod tables;
mod three_phase;
mod trips;
