//! From an image to a bitstream, with Yosys and nextpnr.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;

use crate::host::output::write_folder;
use crate::host::tools::{self, Primitives, Target};
use crate::image::{Device, Family, Image, Layout};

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
    /// The same four as Yosys names them. A cell holds at most one of its LUTs.
    primitives: [&'static str; 4],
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
                primitives: ["SB_LUT4", "SB_MAC16", "SB_RAM40_4K", "SB_SPRAM256KA"],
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
                primitives: ["LUT4", "MULT18X18D", "DP16KD", "SPRAM"],
            },
        }
    }
}

/// `named` if the board comes with it, or else the board's default.
pub fn device_on(layout: &Layout, named: Option<Device>) -> Result<Device> {
    let device = named.unwrap_or(layout.devices[0]);
    if layout.devices.contains(&device) {
        return Ok(device);
    }
    let names = layout.devices.iter().map(|device| device.part().name).collect::<Vec<_>>().join(", ");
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

/// What nextpnr reports of a design that it has packed into cells.
#[derive(Debug, Clone)]
pub struct Size {
    /// Logic cells on an iCE40, LUTs on an ECP5.
    pub cells: Share,
    pub dsps: Share,
    pub block_rams: Share,
    pub sprams: Share,
}

/// What it reports of a routed one.
#[derive(Debug, Clone)]
pub struct Usage {
    pub size: Size,
    pub fmax_mhz: f64,
    /// The clock that the design was timed for, which nextpnr works out through any PLL.
    pub clock_mhz: f64,
}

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

impl Report {
    fn parse(text: &str) -> Result<Self> {
        serde_json::from_str(text).context("cannot read nextpnr's report")
    }

    fn size(&self, device: Device) -> Result<Size> {
        let share = |kind: Option<&str>, available: u32| {
            let Some(kind) = kind.filter(|_| available > 0) else { return Ok(Share::default()) };
            let reported = self.utilization.get(kind).with_context(|| format!("no {kind} in {REPORT}"));
            reported.map(|share| Share { available, ..*share })
        };
        let part = device.part();
        let flow = Flow::of(part.family);
        Ok(Size {
            cells: share(Some(flow.cells), part.cells)?,
            dsps: share(Some(flow.dsps), part.dsps)?,
            block_rams: share(Some(flow.block_rams), part.block_rams)?,
            sprams: share(flow.sprams, part.sprams)?,
        })
    }
}

impl Usage {
    /// Reads nextpnr's report.
    pub fn parse(report: &str, device: Device) -> Result<Self> {
        let report = Report::parse(report)?;
        let slowest = report.fmax.values().min_by(|a, b| a.achieved.total_cmp(&b.achieved));
        let &Clock { achieved: fmax_mhz, constraint: clock_mhz } = slowest.context("nextpnr timed no clock")?;
        Ok(Self { size: report.size(device)?, fmax_mhz, clock_mhz })
    }
}

impl Size {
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
pub fn synthesize(image: &Image, device: Device, work: &Path, mut step: impl FnMut(&str)) -> Result<()> {
    write_folder(work, &image.files()?)?;
    step("yosys");
    let part = device.part();
    let target = if part.dsps == 0 { Target::Ice40Logic } else { Flow::of(part.family).target };
    check_fit(image, device, &target.count(work, &image.top(), &format!("write_json {NETLIST}"))?)
}

/// nextpnr would only name the first primitive that it has no place for.
fn check_fit(image: &Image, device: Device, primitives: &Primitives) -> Result<()> {
    let part = device.part();
    let used = Flow::of(part.family).primitives.map(|name| primitives.of(&[name]));
    let held = [("cells", part.cells), ("DSPs", part.dsps), ("block RAMs", part.block_rams), ("SPRAMs", part.sprams)];
    let short = held.into_iter().zip(used).filter(|((_, held), used)| used > held);
    let lacking: Vec<String> =
        short.map(|((name, held), used)| format!("at least {used} {name}, and the {} has {held}", part.name)).collect();
    let smaller = match (image.design.has_meter(), image.settings().telemetry) {
        (true, _) => "set `quality.enabled = false`, or ",
        (_, true) => "set `board.telemetry = false`, or ",
        _ => "",
    };
    ensure!(lacking.is_empty(), "the image needs {}; {smaller}use a larger device", lacking.join("; "));
    Ok(())
}

/// Places and routes the [`NETLIST`] in `work`, with more `options` for nextpnr, and adds its log and report.
///
/// A missed clock is not an error here, so that the caller can show by how much.
pub fn route(package: &str, device: Device, seed: u32, work: &Path, options: &str) -> Result<Usage> {
    Usage::parse(&run_nextpnr(package, device, seed, work, options)?, device)
}

/// Returns its report.
fn run_nextpnr(package: &str, device: Device, seed: u32, work: &Path, options: &str) -> Result<String> {
    let part = device.part();
    let words = format!(
        "{} --package {package} --json {NETLIST} --seed {seed} --timing-allow-fail --report {REPORT} \
         --log {PLACEMENT_LOG} --quiet {options}",
        part.option
    );
    run(work, Flow::of(part.family).placer, &words)?;
    fs::read_to_string(work.join(REPORT)).context("nextpnr wrote no report")
}

/// Only packs what [`synthesize`] left in `work` into cells, which shows in seconds whether it fits.
pub fn pack(image: &Image, device: Device, work: &Path) -> Result<Size> {
    let (top, extension) = (image.top(), image.layout.family().constraints_extension());
    let options = format!("--{extension} {top}.{extension} --pack-only");
    Report::parse(&run_nextpnr(image.layout.package, device, 1, work, &options)?)?.size(device)
}

/// Routes what [`synthesize`] left in `work` to the board's pins, and adds the bitstream.
pub fn place(image: &Image, device: Device, seed: u32, work: &Path, mut step: impl FnMut(&str)) -> Result<Usage> {
    let Flow { bitstream, routed_option, packer, packer_options, .. } = Flow::of(image.layout.family());
    let (top, extension) = (image.top(), image.layout.family().constraints_extension());
    step("nextpnr");
    let options = format!("--{extension} {top}.{extension} {routed_option} routed.txt");
    let usage = route(image.layout.package, device, seed, work, &options)?;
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
