//! The data sheet's section on what a design asks of an FPGA besides logic.

use crate::fabric::hdl::SPRAM_MACRO;
use crate::host::render::table::Table;

/// Reads them from `verilog`, in which every leaf of `top` is a module of its own.
pub fn write(top: &str, verilog: &str) -> String {
    let (mut memories, mut bits, mut multipliers) = (Vec::new(), 0, 0);
    for module in verilog.split("\nmodule ").skip(1) {
        multipliers += usize::from(module.contains("a_q * b_q"));
        let Some((words, width)) = module.lines().find_map(memory_size) else { continue };
        let path = module.split(' ').next().unwrap_or_default().trim_start_matches(top);
        let ports = match (module.contains(SPRAM_MACRO), module.contains("write_data")) {
            (true, _) => "One, to read or write",
            (false, true) => "One to read, one to write",
            (false, false) => "One to read",
        };
        let name = format!("`{}`", path.trim_start_matches('_').replace("__", "."));
        memories.push(vec![name, words.to_string(), width.to_string(), ports.into()]);
        bits += words * width;
    }
    let memories = match memories.is_empty() {
        true => "There is no memory.\n".into(),
        false => {
            let table = Table::new(&["Memory", "Words", "Bits in a word", "Ports"], memories).to_markdown();
            format!("The memories hold {bits} bits, and each read takes one clock.\n\n{table}")
        }
    };
    let multipliers = match multipliers {
        0 => "There is no multiplier.".into(),
        count => {
            format!("Multipliers: {count}, each of 16 × 16 bits with registered operands and product, so one DSP.")
        }
    };
    format!("## Memories and multipliers\n\n{multipliers} {memories}\n")
}

/// The words and their width, if `line` declares a memory.
fn memory_size(line: &str) -> Option<(usize, usize)> {
    let (top_bit, last_word) = line.trim().strip_prefix("reg [")?.strip_suffix("];")?.split_once(":0] memory [0:")?;
    Some((last_word.parse::<usize>().ok()? + 1, top_bit.parse::<usize>().ok()? + 1))
}
