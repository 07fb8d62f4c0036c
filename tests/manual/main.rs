//! The manual: its guides do what they show, and its links lead somewhere.

mod guides;
mod links;
mod page;
#[path = "../common/program.rs"]
mod program;
