//! The LiteX wrapper in a LiteX system. `make litex-demo` runs firmware on one.

use gridsense::host::tools;
use gridsense::{Design, Settings};

use crate::program::Folder;

fn generated(settings: &str) -> Folder {
    let folder = Folder::new();
    folder.write("core.toml", settings);
    folder.ok("generate --config core.toml --out .");
    folder
}

/// What the check printed, or its error.
fn add(folder: &Folder, module: &str, clock_hz: u32) -> String {
    let mut python = tools::command("python").unwrap();
    python.current_dir(folder.path("")).arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/bus_masters/in_litex.py"));
    tools::run(python.args([module, &clock_hz.to_string()])).unwrap_or_else(|error| error.to_string())
}

#[test]
fn the_wrapper_wires_every_port_and_refuses_a_slow_clock() {
    let oversampled =
        "bus.kind = 'axi4-lite'\ngrid.phases = 3\nsampling = { clock_hz = 48e6, oversampling = 7, bits = 24 }";
    let metered = "bus.kind = 'wishbone'\nquality.enabled = true";
    for (settings, module) in [(metered, "gridsense"), (oversampled, "gridsense_oversampled")] {
        let slowest = 10_000 * Design::new(&Settings::from_toml(settings).unwrap()).unwrap().sample_spacing();
        let folder = generated(settings);
        let (enough, too_slow) = (add(&folder, module, slowest), add(&folder, module, slowest - 1));
        assert!(enough.starts_with("wired"), "{enough}");
        assert!(too_slow.contains(&format!("is too slow; use at least {slowest} Hz")), "{too_slow}");
    }
}

#[test]
fn a_sample_timeout_needs_the_clock_that_it_was_generated_for() {
    let folder = generated("bus.kind = 'wishbone'\nprotection.sample_timeout_s = 0.001");
    let (same, faster) = (add(&folder, "gridsense", 12_000_000), add(&folder, "gridsense", 50_000_000));
    assert!(same.starts_with("wired"), "{same}");
    assert!(faster.contains("generate it with `sampling.clock_hz = 50000000`"), "{faster}");
}
