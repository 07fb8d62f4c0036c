//! The instantiation template and the FuseSoC core file.

use super::{Subject, origin};
use crate::fabric::ports::Port;

pub fn range(port: &Port) -> String {
    if port.width == 1 { String::new() } else { format!("[{}:0] ", port.width - 1) }
}

/// An instance of the block whose ports go to signals named by `signal`.
pub fn instantiation(subject: &Subject, instance: &str, signal: impl Fn(&Port) -> String) -> String {
    let ports = [subject.block.inputs(), subject.block.outputs()].concat();
    let connections: String = ports.iter().map(|port| format!(",\n    .{}({})", port.name, signal(port))).collect();
    format!("{} {instance} (\n    .clock(clock){connections}\n);\n", subject.module())
}

pub fn instance(subject: &Subject) -> String {
    let module = subject.module();
    let wires = |ports: Vec<Port>| -> String {
        let wire = |port: &Port| {
            let signed = if port.signed { "signed " } else { "" };
            format!("wire {signed}{}{module}_{};  // {}\n", range(port), port.name, port.format())
        };
        ports.iter().map(wire).collect()
    };
    format!(
        "{}// Paste this into a module that has a `clock`. {module}.md explains each port.\n\n\
         // Drive these.\n{}\n// Read these.\n{}\n{}",
        origin("//", subject.command),
        wires(subject.inputs()),
        wires(subject.outputs()),
        instantiation(subject, &format!("u_{module}"), |port| format!("{module}_{}", port.name)),
    )
}

pub fn fusesoc_core(subject: &Subject) -> String {
    let module = subject.module();
    format!(
        "CAPI=2:
{origin}name: gridsense:cores:{module}:{version}
description: \"{purpose}\"

filesets:
  rtl:
    files: [\"{module}.v\"]
    file_type: verilogSource-2005
  bench:
    files: [\"{module}_tb.v\"]
    file_type: verilogSource-2005

targets:
  default:
    filesets: [rtl]
    toplevel: \"{module}\"
  lint:
    filesets: [rtl]
    toplevel: \"{module}\"
    flow: lint
    flow_options:
      tool: verilator
      verilator_options: [-Wall]
  sim:
    filesets: [rtl, bench]
    toplevel: \"{module}_tb\"
    flow: sim
    flow_options:
      tool: icarus
",
        origin = origin("#", subject.command),
        version = env!("CARGO_PKG_VERSION"),
        purpose = subject.block.purpose,
    )
}
