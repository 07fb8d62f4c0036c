//! Trips, events and the prefilter, judged by the standards' tables and by closed forms.

mod bench;
mod events;
mod prefilter;
mod reconnect;
mod refusals;
mod tables;
mod trips;
