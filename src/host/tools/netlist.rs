//! Synthesized netlists, with what Verilator needs to simulate them.

use std::fs;

use anyhow::{Context, Result};

use super::cache::cached;
use super::yosys::{Target, library_file, version};

/// A design and any cell models, as arguments for [`verilate`](super::verilate).
#[derive(Debug, Clone)]
pub struct Netlist {
    pub files: Vec<(String, String)>,
    pub flags: Vec<String>,
}

/// `verilog` mapped to iCE40 cells as a board build maps it, DSPs and RAMs included. The module `top` keeps its name.
pub fn ice40_netlist(top: &str, verilog: &str) -> Result<Netlist> {
    Netlist::of(Target::Ice40, top, verilog)
}

/// The same for an ECP5, without DSPs and block RAMs.
pub fn ecp5_netlist(top: &str, verilog: &str) -> Result<Netlist> {
    Netlist::of(Target::Ecp5Logic, top, verilog)
}

impl Netlist {
    fn of(target: Target, top: &str, verilog: &str) -> Result<Self> {
        // Single-bit nets, because Verilator takes a bus whose bits feed one another for a loop, and runs slowly.
        let finish = "splitnets; opt_clean -purge; write_verilog -noattr netlist.v";
        let version = version()?;
        let path = cached("netlist.v", (&version, verilog, target.script(top), finish), |work| {
            fs::write(work.join(format!("{top}.v")), verilog)?;
            target.synthesize(work, top, finish)
        })?;
        let netlist = fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
        let (family, models): (_, &[&str]) = match target {
            Target::Ice40 | Target::Ice40Logic => ("ice40", &["cells_sim.v"]),
            Target::Ecp5 | Target::Ecp5Logic => {
                ("ecp5", &["cells_sim.v", "common_sim.vh", "ccu2c_sim.vh", "cells_ff.vh", "cells_io.vh"])
            }
        };
        let mut files = vec![("netlist.v".into(), netlist)];
        for name in models {
            files.push((name.to_string(), library_file(&version, &format!("{family}/{name}"))?));
        }
        // The compiler's time grows faster than the length of a function.
        let flags = "-DNO_ICE40_DEFAULT_ASSIGNMENTS -Wno-fatal -Wno-lint -Wno-style --no-timing --timescale 1ns/1ps \
                     --output-split-cfuncs 500";
        Ok(Self { files, flags: flags.split_whitespace().map(String::from).collect() })
    }
}
