//! Simulation of Verilog with unknown data. Where the control does not depend on the data, hundreds of clocks fold
//! into one small expression for each register, which a solver can reason about.

mod circuit;
mod function;
mod solver;
mod term;

pub use circuit::{Circuit, State};
pub use function::Function;
pub use solver::follows;
pub use term::Term;
