//! The masters of `cocotbext-wishbone` and `cocotbext-axi` play a script in Icarus, and must read what the model predicts.

#[path = "../common/program.rs"]
mod program;
#[path = "../common/bus_script.rs"]
mod script;

use gridsense::Design;
use gridsense::blocks::catalogue;
use gridsense::host::tools;
use script::Action;
use serde_json::{Value, json};

fn describe((action, irq): &(Action, bool)) -> Value {
    match action {
        Action::Sample { inputs, outputs } => json!({"do": "sample", "inputs": inputs, "outputs": outputs, "irq": irq}),
        Action::Read { offset, value } => json!({"do": "read", "offset": offset, "value": value, "irq": irq}),
        Action::Write { offset, value, strobes, succeeds } => {
            json!({"do": "write", "offset": offset, "value": value, "strobes": strobes, "succeeds": succeeds, "irq": irq})
        }
        Action::Reset => json!({"do": "reset", "irq": irq}),
    }
}

fn check(kind: &str, nominal_hz: u32) {
    let (folder, settings) = (program::Folder::new(), script::quick_settings(kind, 1, nominal_hz));
    let design = Design::new(&settings).unwrap();
    folder.write("core.toml", settings.to_toml().unwrap());
    folder.ok("generate --config core.toml --out .");
    let core = catalogue::core(&design);
    let names = |ports: &[gridsense::fabric::ports::Port]| ports.iter().map(|port| port.name).collect::<Vec<_>>();
    let actions: Vec<Value> = script::script(&design, 7, 1).iter().map(describe).collect();
    let script = json!({"bus": kind, "inputs": names(&core.inputs()[2..]), "outputs": names(&core.outputs()[3..]), "actions": actions});
    folder.write("script.json", script.to_string());
    if let Some(keep) = std::env::var_os("KEEP") {
        std::process::Command::new("cp")
            .arg("-r")
            .arg(folder.path(""))
            .arg(std::path::Path::new(&keep).join(kind))
            .status()
            .unwrap();
    }
    let runner = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/bus_masters/run.py");
    let log = tools::run(tools::command("python").unwrap().current_dir(folder.path("")).arg(runner)).unwrap();
    assert!(log.contains(&format!("played {} actions", actions.len())), "{log}");
}

#[test]
fn a_wishbone_master_reads_what_the_model_predicts() {
    check("wishbone", 60);
}

#[test]
fn an_axi_master_reads_what_the_model_predicts() {
    check("axi4-lite", 60);
}
