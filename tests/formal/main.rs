//! Proofs about the emitted Verilog, each with a broken design that it must refute. `make prove` runs them.

mod blocks;
mod boards;
mod bus;
mod claim;
mod datapath;
mod early_sample;
mod monitor;
mod symbolic;
