//! The serial link from a board: its protocol, its hardware, and the host that reads it.

#[cfg(feature = "cli")]
pub mod capture;
#[cfg(feature = "cli")]
pub mod comtrade;
#[cfg(feature = "cli")]
pub mod decoder;
#[cfg(feature = "cli")]
pub mod log;
pub mod protocol;
#[cfg(feature = "cli")]
pub mod row;
pub(crate) mod rtl;
#[cfg(feature = "cli")]
pub mod session;
