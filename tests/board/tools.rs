//! Finding tools, and building simulators with them.

use std::process::Command;

use gridsense::tools::{self, ecp5_netlist, ice40_netlist, verilate};

const COUNTER: &str = "module counter(input clock, output reg [7:0] count = 0);
    always @(posedge clock) count <= count + 8'd3;
endmodule
";
const HARNESS: &str = r#"#include "Vcounter.h"
int main() {
    Vcounter top;
    for (int edge = 0; edge < 10; edge++) { top.clock = edge & 1; top.eval(); }
    printf("%d", top.count);
}
"#;

fn count_after_five_clocks(mut files: Vec<(String, String)>, flags: &[String]) -> String {
    files.push(("main.cpp".into(), HARNESS.into()));
    tools::run(&mut Command::new(verilate("counter", &files, flags).unwrap())).unwrap()
}

#[test]
fn a_changed_source_is_not_served_from_the_cache() {
    for (step, count) in [("8'd3", "15"), ("8'd4", "20")] {
        assert_eq!(count_after_five_clocks(vec![("counter.v".into(), COUNTER.replace("8'd3", step))], &[]), count);
    }
}

#[test]
fn netlists_of_both_families_simulate() {
    for netlist in [ice40_netlist, ecp5_netlist].map(|synthesize| synthesize("counter", COUNTER).unwrap()) {
        assert_eq!(count_after_five_clocks(netlist.files, &netlist.flags), "15");
    }
}

#[test]
fn a_failed_build_quotes_the_tool() {
    let error = verilate("counter", &[("counter.v", "module counter(;")], &["-Wall"]).unwrap_err();
    assert!(error.to_string().contains("counter.v:1"), "{error}");
}

#[test]
fn a_missing_tool_says_how_to_get_it() {
    let error = tools::command("no-such-tool").unwrap_err().to_string();
    assert!(error.contains("cannot find no-such-tool") && error.contains("install"), "{error}");
}
