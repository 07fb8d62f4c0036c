//! The generated test benches in Icarus, directly and through FuseSoC.

#[path = "common/program.rs"]
mod program;

use std::env;
use std::path::Path;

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
fn the_oversampled_module_s_test_bench_passes_with_either_filter() {
    for bits in [12, 24] {
        let folder = Folder::new();
        folder.write(
            "slow.toml",
            format!("sampling = {{ rate_hz = 2000, oversampling = 3, filter_hz = 900, bits = {bits} }}"),
        );
        folder.ok("generate --config slow.toml --block oversampled --out .");
        assert!(bench(&folder, "gridsense_oversampled").unwrap().contains("PASS: 260 samples"));
    }
}

#[test]
fn a_test_bench_leaves_the_bus_idle_and_passes() {
    let folder = Folder::new();
    folder.write("slow.toml", format!("{SETTINGS}\nbus.kind = 'axi4-lite'"));
    folder.ok("generate --config slow.toml --block oversampled --out .");
    assert!(bench(&folder, "gridsense_oversampled").unwrap().contains("PASS: 260 samples"));
}

#[test]
fn fusesoc_runs_the_core_file_without_a_warning() {
    let (folder, module) = generated("delta-square");
    // FuseSoC looks for Verilator on the path.
    let verilator = tools::command("verilator").unwrap();
    let beside = Path::new(verilator.get_program()).parent().unwrap().to_owned();
    let path = env::join_paths([beside].into_iter().chain(env::split_paths(&env::var_os("PATH").unwrap()))).unwrap();
    for (target, shown) in [("sim", "PASS"), ("lint", "verilator")] {
        let mut fusesoc = tools::command("fusesoc").unwrap();
        fusesoc.envs(verilator.get_envs().filter_map(|(name, value)| Some((name, value?)))).env("PATH", &path);
        fusesoc.current_dir(folder.path("")).args(["--cores-root", ".", "run", "--target", target]);
        let output = fusesoc.arg(format!("gridsense:cores:{module}")).output().unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(output.status.success() && printed.contains(shown), "{printed}");
        assert!(!printed.contains("WARNING") && !printed.contains("deprecated"), "{printed}");
    }
}
