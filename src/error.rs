//! Why a design cannot be read or built.

use std::fmt::Display;
use std::ops::RangeInclusive;

/// Why a design cannot be read or built.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The settings text is not TOML, or has an unknown key or a value of the wrong type.
    #[error("{0}")]
    Syntax(String),
    /// A setting has a value that cannot be built.
    #[error("setting `{name}`: {problem}")]
    Setting {
        /// The key, with its table: `sampling.rate_hz`.
        name: String,
        /// What is wrong, and a value that works.
        problem: String,
    },
    /// A rust-hdl block uses something that the Verilog writer cannot translate faithfully.
    #[error("cannot write Verilog: {0}")]
    Verilog(String),
}

impl Error {
    pub(crate) fn setting(name: impl Into<String>, problem: impl Into<String>) -> Self {
        Self::Setting { name: name.into(), problem: problem.into() }
    }
}

/// Refuses a setting outside `range`. NaN is outside every range.
pub(crate) fn check_range<T: PartialOrd + Display>(
    name: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Result<(), Error> {
    if range.contains(&value) {
        return Ok(());
    }
    let (low, high) = range.into_inner();
    Err(Error::setting(name, format!("{value} is out of range; use a value from {low} to {high}")))
}
