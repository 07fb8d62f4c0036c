//! The emitted Verilog, and its synthesized netlist, against the model in every bit and clock.

mod bench;
mod counters;
mod datapath;
mod designs;
mod failures;
mod front_end;
mod guards;
mod monitor;
mod mutation;
mod oversampled;
mod rust_hdl;
mod scenario;
mod three_phase;
