//! Names that are legal Verilog, but that a tool refuses for a top module.

use super::tree::Module;
use crate::Error;

/// Icarus has three keywords of its own, and Verilator a scope, a package and a method.
const TAKEN: [(&str, &str); 3] = [
    ("bool wone wreal", "Icarus reserves it"),
    ("TOP std randomize", "Verilator reserves it"),
    (include_str!("primitives.txt"), "Yosys has an iCE40 or ECP5 primitive of that name"),
];

/// A board's or a block's module adds a suffix to the setting, so this is checked only as a module is written.
pub fn check(top: &Module, name: &str) -> Result<(), Error> {
    let reason = match TAKEN.iter().find(|(words, _)| words.split_whitespace().any(|word| word == name)) {
        Some((_, reason)) => reason,
        None if top.ports().any(|port| port.name == name) => "Verilator refuses a module that has a port of its name",
        None => return Ok(()),
    };
    Err(Error::setting("name", format!("{name:?} cannot name a module, because {reason}; use \"{name}_core\"")))
}
