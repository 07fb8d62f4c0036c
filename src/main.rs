//! The `gridsense` program.

fn main() -> std::process::ExitCode {
    gridsense::cli::main()
}
