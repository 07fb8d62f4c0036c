//! The external tools: finding them, running them, and caching what they build.

mod cache;
mod netlist;
mod verilator;
mod yosys;

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, anyhow, bail};

pub use netlist::{Netlist, ecp5_netlist, ice40_netlist};
pub use verilator::verilate;
pub use yosys::{Primitives, Target};

/// The pinned versions, which an error quotes to someone who has no checkout.
const REQUIREMENTS: &str = include_str!("../../../requirements.txt");

/// A command for the tool `name`, from `$GRIDSENSE_TOOLS`, the checkout's `.tools/venv` or `PATH`, in that order.
///
/// The `yowasp-` tools cannot see `/tmp` by that name, so run them in a folder and give them relative paths. Where one
/// is missing, the system's own build of that tool serves.
pub fn command(name: &str) -> Result<Command> {
    let found = match name {
        "verilator" => verilator::find(),
        "python" => find("python3").or_else(|| find("python")).map(Command::new),
        _ => find(name).or_else(|| find(name.strip_prefix("yowasp-")?)).map(Command::new),
    };
    found.ok_or_else(|| anyhow!("cannot find {name}; {}", how_to_install(name)))
}

/// Runs `command` to its end and returns its standard output. An error quotes the end of what it printed.
pub fn run(command: &mut Command) -> Result<String> {
    const QUOTED_LINES: usize = 40;
    let program = Path::new(command.get_program()).file_name().unwrap_or_default().to_string_lossy().into_owned();
    let output = command.stdin(Stdio::null()).output().with_context(|| format!("cannot run {program}"))?;
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    if !output.status.success() {
        let both = printed + &String::from_utf8_lossy(&output.stderr);
        let lines: Vec<&str> = both.lines().collect();
        bail!(
            "{program} failed ({}):\n{}",
            output.status,
            lines[lines.len().saturating_sub(QUOTED_LINES)..].join("\n")
        );
    }
    Ok(printed)
}

/// The virtual environments that may hold tools, best first.
fn environments() -> impl Iterator<Item = PathBuf> {
    let named = variable("GRIDSENSE_TOOLS").and_then(|folder| std::path::absolute(folder).ok());
    named.into_iter().chain([Path::new(env!("CARGO_MANIFEST_DIR")).join(".tools/venv")])
}

fn find(name: &str) -> Option<PathBuf> {
    let path = variable("PATH").unwrap_or_default();
    let programs = if cfg!(windows) { "Scripts" } else { "bin" };
    let folders = environments().map(|environment| environment.join(programs)).chain(env::split_paths(&path));
    let file = format!("{name}{}", env::consts::EXE_SUFFIX);
    let program = folders.map(|folder| folder.join(&file)).find(|program| program.is_file())?;
    std::path::absolute(program).ok()
}

/// An environment variable that is set and not empty.
fn variable(name: &str) -> Option<OsString> {
    env::var_os(name).filter(|value| !value.is_empty())
}

fn how_to_install(name: &str) -> String {
    match REQUIREMENTS.lines().find(|line| line.split("==").next() == Some(name)) {
        Some(pin) => format!(
            "run `make tools` in the gridsense checkout, or \
             `python3 -m venv DIR && DIR/bin/pip install {pin}` and set GRIDSENSE_TOOLS=DIR, \
             or install your system's {}",
            name.trim_start_matches("yowasp-")
        ),
        None => "install it with your system's package manager, or put it on PATH".into(),
    }
}
