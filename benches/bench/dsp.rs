//! nextpnr does not time through an iCE40 DSP, so an Fmax counts only if no logic lies between a DSP and its registers.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use serde_json::Value;

#[derive(Deserialize)]
struct Netlist {
    modules: BTreeMap<String, Module>,
}

#[derive(Deserialize)]
struct Module {
    cells: BTreeMap<String, Cell>,
}

#[derive(Deserialize)]
struct Cell {
    #[serde(rename = "type")]
    kind: String,
    parameters: BTreeMap<String, String>,
    /// Each bit is the number of a net, or a constant as text.
    connections: BTreeMap<String, Vec<Value>>,
}

impl Cell {
    fn nets(&self, port: &str) -> impl Iterator<Item = u64> {
        self.connections.get(port).into_iter().flatten().filter_map(Value::as_u64)
    }

    fn has(&self, parameter: &str) -> bool {
        self.parameters.get(parameter).is_some_and(|bits| bits.contains('1'))
    }

    fn is_register_at(&self, port: &str, net: u64) -> bool {
        self.kind.starts_with("SB_DFF") && self.nets(port).any(|own| own == net)
    }
}

/// Fails unless each DSP input and output of `top` in Yosys's `netlist` is at a register, inside the DSP or next to it.
pub fn check_registered(netlist: &str, top: &str) -> Result<()> {
    let netlist: Netlist = serde_json::from_str(netlist)?;
    let cells = &netlist.modules.get(top).context("the netlist lacks its top module")?.cells;
    for (name, dsp) in cells.iter().filter(|(_, cell)| cell.kind == "SB_MAC16") {
        for port in ["A", "B", "C", "D"].into_iter().filter(|port| !dsp.has(&format!("{port}_REG"))) {
            let from_register = |net| cells.values().any(|cell| cell.is_register_at("Q", net));
            ensure!(dsp.nets(port).all(from_register), "logic drives input {port} of the DSP {name}");
        }
        let only_to_registers = |net| {
            let touches = |cell: &&Cell| cell.connections.values().flatten().any(|bit| bit.as_u64() == Some(net));
            cells.values().filter(touches).all(|cell| std::ptr::eq(cell, dsp) || cell.is_register_at("D", net))
        };
        let is_inside = dsp.has("PIPELINE_16x16_MULT_REG1");
        ensure!(is_inside || dsp.nets("O").all(only_to_registers), "logic follows the DSP {name}");
    }
    Ok(())
}
