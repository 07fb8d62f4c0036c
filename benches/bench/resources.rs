//! Cells, DSPs, RAMs and Fmax from nextpnr, over three placement seeds.

use std::fs;
use std::path::Path;

use anyhow::Result;
use gridsense::blocks::catalogue;
use gridsense::host::render::table::Table;
use gridsense::host::synthesis::{self, Flow, Usage};
use gridsense::image::{Board, Device, Image};
use gridsense::{Design, Settings, bus};

use crate::{dsp, median};

const SEEDS: [u32; 3] = [1, 2, 3];
/// Each board that is measured, with its FPGA and that FPGA's name.
type Subject = (Board, Device, &'static str);
const UP5K: Subject = (Board::Icebreaker, Device::Up5k, "UP5K");
const ECP5: Subject = (Board::Ulx3s, Device::Ecp12, "ECP5 12F");
const HEADER: [&str; 7] = ["", "Device", "Cells", "DSPs", "Block RAMs", "SPRAMs", "Fmax, MHz"];

fn row(name: &str, device: &str, place: impl Fn(u32) -> Result<Usage>) -> Result<Vec<String>> {
    let placements = SEEDS.into_iter().map(place).collect::<Result<Vec<_>>>()?;
    let of = |figure: fn(&Usage) -> f64| median(placements.iter().map(figure).collect());
    let counts = [
        of(|u| u.size.cells.used.into()),
        of(|u| u.size.dsps.used.into()),
        of(|u| u.size.block_rams.used.into()),
        of(|u| u.size.sprams.used.into()),
    ];
    let mut row = vec![name.into(), device.into()];
    row.extend(counts.map(|count| count.to_string()));
    row.push(format!("{:.1}", of(|u| u.fmax_mhz)));
    eprintln!("{}", row.join(" | "));
    Ok(row)
}

fn check_dsps(work: &Path, top: &str) -> Result<()> {
    dsp::check_registered(&fs::read_to_string(work.join(synthesis::NETLIST))?, top)
}

fn is_chosen(name: &str, chosen: &[String]) -> bool {
    chosen.is_empty() || chosen.iter().any(|word| word == name)
}

pub fn blocks(chosen: &[String]) -> Result<Vec<Table>> {
    let design = Design::new(&Settings::from_toml("sampling.oversampling = 4")?)?;
    let mut rows = Vec::new();
    let mut subjects: Vec<_> =
        catalogue::BLOCKS.iter().map(|block| (block.name, block.clone(), design.clone())).collect();
    for kind in ["wishbone", "axi4-lite"] {
        let design = Design::new(&Settings::from_toml(&format!("bus.kind = '{kind}'"))?)?;
        subjects.push((kind, bus::top(&design), design));
    }
    for (name, block, design) in subjects.into_iter().filter(|(name, ..)| is_chosen(name, chosen)) {
        let (top, work) = (block.module(&design), tempfile::tempdir()?);
        for (board, device, fpga) in [UP5K, ECP5] {
            fs::write(work.path().join(format!("{top}.v")), device.defines() + &block.verilog(&design)?)?;
            // A block has more ports than the package has pins. After synthesis they can go, and their logic stays.
            let finish = format!("delete -port {top}/x:* {top}/clock %d; write_json {}", synthesis::NETLIST);
            Flow::of(device.part().family).target.synthesize(work.path(), &top, &finish)?;
            check_dsps(work.path(), &top)?;
            rows.push(row(&format!("`{name}`"), fpga, |seed| {
                synthesis::route(board.layout(&design.settings().board)?.package, device, seed, work.path(), "")
            })?);
        }
    }
    Ok(vec![Table::new(&HEADER, rows)])
}

pub fn images(chosen: &[String]) -> Result<Vec<Table>> {
    let mut rows = Vec::new();
    for (name, (board, device, fpga), settings) in [
        ("iCEBreaker", UP5K, ""),
        ("iCEBreaker, no telemetry", UP5K, "board.telemetry = false"),
        ("iCEBreaker, three phases", UP5K, "grid.phases = 3"),
        ("ULX3S", ECP5, ""),
        ("ULX3S, three phases", ECP5, "grid.phases = 3"),
    ] {
        if is_chosen(board.name(), chosen) {
            let image = Image::new(&Settings::from_toml(settings)?, board, None)?;
            let work = tempfile::tempdir()?;
            synthesis::synthesize(&image, device, work.path(), |_| ())?;
            check_dsps(work.path(), &image.top())?;
            rows.push(row(name, fpga, |seed| synthesis::place(&image, device, seed, work.path(), |_| ()))?);
        }
    }
    Ok(vec![Table::new(&HEADER, rows)])
}
