//! The generated test benches in Icarus, directly and through FuseSoC.

#[path = "common/program.rs"]
mod program;

use gridsense::blocks::catalogue;
use gridsense::host::tools;
use program::Folder;

/// Few samples to a cycle, because Icarus is a hundred times slower than Verilator.
const SETTINGS: &str = "sampling = { rate_hz = 2000, oversampling = 8, filter_hz = 900 }";

fn bench(folder: &Folder, module: &str) -> anyhow::Result<String> {
    let sources = [format!("{module}_tb.v"), format!("{module}.v")];
    tools::run(tools::command("iverilog")?.current_dir(folder.path("")).args(["-g2005", "-o", "bench"]).args(sources))?;
    tools::run(tools::command("vvp")?.current_dir(folder.path("")).arg("bench"))
}

fn generated(block: &str) -> (Folder, String) {
    let folder = Folder::new();
    folder.write("slow.toml", SETTINGS);
    let listed = folder.ok(&format!("generate --config slow.toml --block {block} --out ."));
    let module = listed.lines().next().unwrap().trim_start_matches("./").trim_end_matches(".v").to_owned();
    (folder, module)
}

#[test]
fn every_test_bench_passes() {
    for block in catalogue::BLOCKS.iter() {
        let (folder, module) = generated(block.name);
        let printed = bench(&folder, &module).unwrap();
        assert!(printed.contains("PASS: 260 samples"), "{module}: {printed}");
    }
}

#[test]
fn a_test_bench_fails_on_a_wrong_value_and_on_an_x() {
    for (right, wrong, complaint) in
        [("16'd36396", "16'd36496", "differ from the model"), ("16'd36396", "16'dx", "is X")]
    {
        let (folder, module) = generated("mean-abs");
        folder.write(&format!("{module}.v"), folder.read(&format!("{module}.v")).replace(right, wrong));
        let error = format!("{:#}", bench(&folder, &module).unwrap_err());
        assert!(error.contains("FAIL") && error.contains(complaint), "{error}");
    }
}

#[test]
fn the_three_phase_bench_fails_with_two_phases_swapped() {
    let (folder, module) = generated("three-phase");
    let name = format!("{module}_tb.v");
    let text = folder.read(&name).replace(".sample_b(sample_b)", ".sample_b(sample_c)");
    folder.write(&name, text.replace(".sample_c(sample_c)", ".sample_c(sample_b)"));
    let error = format!("{:#}", bench(&folder, &module).unwrap_err());
    assert!(error.contains("FAIL") && error.contains("differ from the model"), "{error}");
}

#[test]
fn fusesoc_runs_the_core_file() {
    let (folder, module) = generated("delta-square");
    let mut fusesoc = tools::command("fusesoc").unwrap();
    fusesoc.current_dir(folder.path("")).args(["--cores-root", ".", "run", "--target", "sim"]);
    assert!(tools::run(fusesoc.arg(format!("gridsense:cores:{module}"))).unwrap().contains("PASS"));
}
