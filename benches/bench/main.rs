//! `make bench`: size, speed and reaction time, printed as the Markdown tables of `docs/internals/measurements.md`.
//!
//! Arguments choose parts, and for `blocks` and `images` also rows: `make bench PARTS="blocks monitor"`.

#[allow(dead_code, reason = "shared with the tests, which use the rest")]
#[path = "../../tests/board/bench.rs"]
mod board;
mod dsp;
#[allow(dead_code, reason = "shared with the tests, which use the rest")]
#[path = "../../tests/shared_recordings/expected.rs"]
mod expected;
mod peer;
mod peer_phases;
mod peer_quality;
mod pins;
#[path = "../../tests/common/program.rs"]
mod program;
mod resources;
#[path = "../../tests/common/shared.rs"]
mod shared;
#[allow(dead_code, reason = "shared with the tests, which use the rest")]
#[path = "../../tests/shared_recordings/sockets.rs"]
mod sockets;
#[path = "../../tests/shared_recordings/spectrum.rs"]
mod spectrum;
mod speed;

use anyhow::Result;
use gridsense::host::render::table::Table;

type Part = (&'static str, fn(&[String]) -> Result<Vec<Table>>);

const PARTS: [Part; 7] = [
    ("speed", |_| speed::measure()),
    ("peer", |_| peer::measure()),
    ("peer-phases", |_| peer_phases::measure()),
    ("peer-quality", |_| peer_quality::measure()),
    ("pins", |_| pins::measure()),
    ("blocks", resources::blocks),
    ("images", resources::images),
];

fn main() -> Result<()> {
    // Cargo adds `--bench`.
    let words = std::env::args().skip(1).filter(|word| !word.starts_with('-'));
    let (parts, rows): (Vec<String>, Vec<String>) = words.partition(|word| PARTS.iter().any(|(name, _)| name == word));
    for (name, measure) in PARTS.iter().filter(|(name, _)| parts.is_empty() || parts.iter().any(|part| part == name)) {
        println!("## {name}\n");
        measure(&rows)?.iter().for_each(|table| println!("{}", table.to_markdown()));
    }
    Ok(())
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
