//! A sample that comes while `ready` is low changes nothing but `overrun`.

use gridsense::blocks::catalogue;

use crate::claim::{altered, design, without_contents, yosys};

/// Whether, in every state with `ready` low, `in_valid` has no say in any output, register or memory but `overrun`'s.
fn ignores_early_samples(verilog: &str, top: &str) -> bool {
    // Registers and memories become ports, which leaves the logic of one clock. Its twin never sees `in_valid`.
    let script = format!(
        "opt_clean -purge; rename -wire t:$dff; rename -enumerate t:$dff; expose -evert t:$dff t:$mem_v2; \
         delete -output w:*dropped_q*.D w:overrun$*.D; copy {top} twin; \
         cd twin; delete -input w:in_valid; rename in_valid unseen; connect -set unseen 1'b0; add -input in_valid 1; cd; \
         miter -equiv -flatten -make_outputs {top} twin pair; hierarchy -top pair; opt -fast; \
         sat -set gold_ready 0 -prove trigger 0"
    );
    let log = yosys(&without_contents(verilog), top, &script);
    assert!(log.contains("SAT proof finished"), "{log}");
    log.contains("no model found: SUCCESS!")
}

#[test]
fn every_block_ignores_an_early_sample() {
    let design = design("");
    for block in catalogue::BLOCKS.iter() {
        assert!(ignores_early_samples(&block.verilog(&design).unwrap(), &block.module(&design)), "{}", block.name);
    }
}

#[test]
fn a_register_or_memory_that_heeds_one_is_found() {
    let (design, block) = (design(""), catalogue::find("mean-abs").unwrap());
    let (verilog, top) = (block.verilog(&design).unwrap(), block.module(&design));
    for (from, to) in [("if (gate_accept)", "if (in_valid)"), ("write = stage_q[0]", "write = stage_q[0] | in_valid")] {
        assert!(!ignores_early_samples(&altered(&verilog, &top, from, to), &top), "{to}");
    }
}
