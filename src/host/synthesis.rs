//! From an image to a bitstream, with Yosys and nextpnr.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use clap::ValueEnum;
use serde::Deserialize;

use crate::host::output::write_folder;
use crate::host::tools::{self, Target};
use crate::image::{Board, Device, Family, Image};

pub const NETLIST: &str = "netlist.json";
pub const REPORT: &str = "nextpnr.json";
pub const PLACEMENT_LOG: &str = "nextpnr.log";

/// The tools and names of one family of FPGAs.
pub struct Flow {
    pub target: Target,
    pub bitstream: &'static str,
    placer: &'static str,
    /// nextpnr's option that writes the routed design.
    routed_option: &'static str,
    packer: &'static str,
    packer_options: &'static str,
    /// The names in nextpnr's report.
    cells: &'static str,
    dsps: &'static str,
    block_rams: &'static str,
    sprams: Option<&'static str>,
}

impl Flow {
    pub fn of(family: Family) -> Self {
        match family {
            Family::Ice40 => Self {
                target: Target::Ice40,
                bitstream: "gridsense.bin",
                placer: "nextpnr-ice40",
                routed_option: "--asc",
                packer: "icepack",
                packer_options: "",
                cells: "ICESTORM_LC",
                dsps: "ICESTORM_DSP",
                block_rams: "ICESTORM_RAM",
                sprams: Some("ICESTORM_SPRAM"),
            },
            Family::Ecp5 => Self {
                target: Target::Ecp5,
                bitstream: "gridsense.bit",
                placer: "nextpnr-ecp5",
                routed_option: "--textcfg",
                packer: "ecppack",
                packer_options: "--compress",
                cells: "TRELLIS_COMB",
                dsps: "MULT18X18D",
                block_rams: "DP16KD",
                sprams: None,
            },
        }
    }
}

/// `named` if the board comes with it, or else the board's default.
pub fn device_on(board: Board, named: Option<Device>) -> Result<Device> {
    let layout = board.layout();
    let device = named.unwrap_or(layout.devices[0]);
    if layout.devices.contains(&device) {
        return Ok(device);
    }
    let values = layout.devices.iter().filter_map(Device::to_possible_value);
    let names = values.map(|value| value.get_name().to_owned()).collect::<Vec<_>>().join(", ");
    match names.rsplit_once(", ") {
        Some((others, last)) => bail!("{}'s device is {others} or {last}", layout.title),
        None => bail!("{}'s device is the {names}", layout.title),
    }
}

/// How much of one kind of resource a design takes.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
pub struct Share {
    pub used: u32,
    pub available: u32,
}

/// What nextpnr reports of a routed design.
#[derive(Debug, Clone)]
pub struct Usage {
    /// Logic cells on an iCE40, LUTs on an ECP5.
    pub cells: Share,
    pub dsps: Share,
    pub block_rams: Share,
    pub sprams: Share,
    pub fmax_mhz: f64,
    /// The clock that the design was timed for, which nextpnr works out through any PLL.
    pub clock_mhz: f64,
}

impl Usage {
    /// Reads nextpnr's report.
    pub fn parse(report: &str, device: Device) -> Result<Self> {
        #[derive(Deserialize)]
        struct Report {
            utilization: BTreeMap<String, Share>,
            fmax: BTreeMap<String, Clock>,
        }
        #[derive(Deserialize)]
        struct Clock {
            achieved: f64,
            constraint: f64,
        }
        let report: Report = serde_json::from_str(report).context("cannot read nextpnr's report")?;
        let share =
            |kind: &str| report.utilization.get(kind).copied().with_context(|| format!("no {kind} in {REPORT}"));
        let slowest = report.fmax.values().min_by(|a, b| a.achieved.total_cmp(&b.achieved));
        let &Clock { achieved: fmax_mhz, constraint: clock_mhz } = slowest.context("nextpnr timed no clock")?;
        let part = device.part();
        let flow = Flow::of(part.family);
        let (mut cells, mut block_rams) = (share(flow.cells)?, share(flow.block_rams)?);
        if let Some(rated) = part.rated {
            (cells.available, block_rams.available) = rated;
        }
        let sprams = flow.sprams.map(share).transpose()?.unwrap_or_default();
        Ok(Self { cells, dsps: share(flow.dsps)?, block_rams, sprams, fmax_mhz, clock_mhz })
    }

    /// Each resource that the device has, by name.
    pub fn shares(&self) -> impl Iterator<Item = (&'static str, Share)> {
        [("cells", self.cells), ("DSPs", self.dsps), ("block RAMs", self.block_rams), ("SPRAMs", self.sprams)]
            .into_iter()
            .filter(|(_, share)| share.available > 0)
    }
}

fn run(work: &Path, tool: &str, words: &str) -> Result<()> {
    tools::run(tools::command(&format!("yowasp-{tool}"))?.current_dir(work).args(words.split_whitespace())).map(drop)
}

/// Writes the sources, the netlist and its log into the empty folder `work`. `step` is told of each tool.
pub fn synthesize(image: &Image, work: &Path, mut step: impl FnMut(&str)) -> Result<()> {
    write_folder(work, &image.files()?)?;
    step("yosys");
    Flow::of(image.board.family()).target.synthesize(work, &image.top(), &format!("write_json {NETLIST}"))
}

/// Places and routes the [`NETLIST`] in `work`, with more `options` for nextpnr, and adds its log and report.
///
/// A missed clock is not an error here, so that the caller can show by how much.
pub fn route(board: Board, device: Device, seed: u32, work: &Path, options: &str) -> Result<Usage> {
    let (part, package) = (device.part(), board.layout().package);
    let words = format!(
        "{} --package {package} --json {NETLIST} --seed {seed} --timing-allow-fail --report {REPORT} \
         --log {PLACEMENT_LOG} --quiet {options}",
        part.option
    );
    run(work, Flow::of(part.family).placer, &words)?;
    Usage::parse(&fs::read_to_string(work.join(REPORT)).context("nextpnr wrote no report")?, device)
}

/// Routes what [`synthesize`] left in `work` to the board's pins, and adds the bitstream.
pub fn place(image: &Image, device: Device, seed: u32, work: &Path, mut step: impl FnMut(&str)) -> Result<Usage> {
    let Flow { bitstream, routed_option, packer, packer_options, .. } = Flow::of(image.board.family());
    let (top, extension) = (image.top(), image.board.family().constraints_extension());
    step("nextpnr");
    let options = format!("--{extension} {top}.{extension} {routed_option} routed.txt");
    let usage = route(image.board, device, seed, work, &options)?;
    let (timed, wanted) = (usage.clock_mhz, f64::from(image.clock_hz) / 1e6);
    ensure!(
        (timed / wanted - 1.0).abs() < 0.005,
        "nextpnr finds a clock of {timed:.2} MHz in an image for {wanted} MHz"
    );
    step(packer);
    run(work, packer, &format!("{packer_options} routed.txt {bitstream}"))?;
    ensure!(work.join(bitstream).is_file(), "{packer} wrote no bitstream");
    Ok(usage)
}
