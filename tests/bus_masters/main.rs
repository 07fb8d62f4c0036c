//! The masters of `cocotbext-wishbone` and `cocotbext-axi` play a script in Icarus, and must read what the model predicts.

mod litex;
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

fn check(kind: &str) {
    let (folder, settings) = (program::Folder::new(), script::quick_settings(kind, 1, 60));
    let design = Design::new(&settings).unwrap();
    folder.write("core.toml", settings.to_toml().unwrap());
    folder.ok("generate --config core.toml --out .");
    let core = catalogue::core(&design);
    let names = |ports: &[gridsense::fabric::ports::Port]| ports.iter().map(|port| port.name).collect::<Vec<_>>();
    let actions: Vec<Value> = script::script(&design, 7, 1).iter().map(describe).collect();
    let script = json!({"bus": kind, "inputs": names(&core.inputs()[2..]), "outputs": names(&core.outputs()[3..]), "actions": actions});
    let play = |script: &Value| {
        folder.write("script.json", script.to_string());
        let runner = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/bus_masters/run.py");
        tools::run(tools::command("python").unwrap().current_dir(folder.path("")).arg(runner))
    };
    let log = play(&script).unwrap();
    assert!(log.contains(&format!("played {} actions", actions.len())), "{log}");

    // The bench must notice each kind of wrong expectation.
    for (doing, expectation) in [("read", "/value"), ("read", "/irq"), ("write", "/succeeds"), ("sample", "/outputs/0")]
    {
        let (index, mut wrong) = (actions.iter().position(|action| action["do"] == doing).unwrap(), script.clone());
        let value = wrong["actions"][index].pointer_mut(expectation).unwrap();
        *value = value.as_bool().map_or_else(|| json!(value.as_u64().unwrap() ^ 1), |flag| json!(!flag));
        let error = play(&wrong).unwrap_err().to_string();
        assert!(error.contains(&format!("action {index}: ")), "{expectation}: {error}");
    }
}

#[test]
fn a_wishbone_master_reads_what_the_model_predicts() {
    check("wishbone");
}

#[test]
fn an_axi_master_reads_what_the_model_predicts() {
    check("axi4-lite");
}
