//! Builds and drives `sim/block.cpp`.

use std::io::{BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::{Record, Step};
use crate::Design;
use crate::blocks::catalogue::Entry;
use crate::fabric::ports::Ports;
use crate::fabric::timing::{CONTROL_OUTPUTS, Timing};
use crate::host::tools;

/// What is simulated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Level {
    /// The emitted Verilog.
    Rtl,
    /// The same, able to write a VCD file.
    TracedRtl,
    /// Its synthesized iCE40 netlist.
    Ice40,
    /// Its synthesized ECP5 netlist, without DSPs and block RAMs.
    Ecp5,
}

/// A waveform file for a span of clocks, counted from power-up.
pub struct Vcd {
    pub path: PathBuf,
    pub first_clock: u64,
    pub last_clock: u64,
    pub clock_hz: f64,
}

/// A built simulator of one block.
pub struct Executable {
    path: PathBuf,
    outputs: usize,
    timing: Timing,
    hertz_shift: u32,
}

impl Executable {
    pub fn build(block: &Entry, design: &Design, level: Level) -> Result<Self> {
        Self::from_verilog(block, design, &block.verilog(design)?, level)
    }

    /// Builds from `verilog`, which has the ports of `block` but may have been altered.
    pub fn from_verilog(block: &Entry, design: &Design, verilog: &str, level: Level) -> Result<Self> {
        let top = block.module(design);
        let rtl = |flags: &[&str]| tools::Netlist {
            files: vec![(format!("{top}.v"), verilog.into())],
            flags: flags.iter().map(|flag| flag.to_string()).collect(),
        };
        let tools::Netlist { mut files, mut flags } = match level {
            // Only the core runs long enough to repay the slower compile. Vector code makes it slower.
            Level::Rtl if block.name == "monitor" => rtl(&["-CFLAGS", "-O2", "-CFLAGS", "-fno-tree-vectorize"]),
            Level::Rtl => rtl(&[]),
            Level::TracedRtl => rtl(&["--trace", "--timescale", "1ps/1ps"]),
            Level::Ice40 => tools::ice40_netlist(&top, verilog)?,
            Level::Ecp5 => tools::ecp5_netlist(&top, verilog)?,
        };
        files.push(("block.cpp".into(), include_str!("../../../sim/block.cpp").into()));
        files.push(("ports.h".into(), port_glue(block)));
        flags.extend(["--prefix".into(), "Vblock".into()]);
        Ok(Self {
            path: tools::verilate(&top, &files, &flags)?,
            outputs: block.outputs().len(),
            timing: block.timing(design),
            hertz_shift: design.scale.hertz_shift(),
        })
    }

    /// Plays `steps` from power-up, and returns a record of each clock in which any output changed.
    pub fn changes(&self, steps: &[Step]) -> Result<Vec<Record>> {
        self.spawn("changes", None)?.play(steps)
    }

    /// Powers the block up, ready for [`Simulator::samples`]. A `vcd` needs [`Level::TracedRtl`].
    pub fn start(&self, vcd: Option<&Vcd>) -> Result<Simulator> {
        self.spawn("strobes", vcd)
    }

    /// The same for a block whose results come between its samples. [`Simulator::records`] gives every change.
    pub fn watch(&self) -> Result<Simulator> {
        self.spawn("changes", None)
    }

    fn spawn(&self, mode: &str, vcd: Option<&Vcd>) -> Result<Simulator> {
        let mut command = Command::new(&self.path);
        command.arg(mode).stdin(Stdio::piped()).stdout(Stdio::piped());
        if let Some(vcd) = vcd {
            let numbers = [vcd.first_clock.to_string(), vcd.last_clock.to_string(), (1e12 / vcd.clock_hz).to_string()];
            command.arg(&vcd.path).args(numbers);
        }
        let mut child = command.spawn().with_context(|| format!("cannot start {}", self.path.display()))?;
        let requests = child.stdin.take();
        let replies = BufReader::new(child.stdout.take().context("the simulator has no output pipe")?);
        let timing = self.timing.clone();
        Ok(Simulator {
            child,
            requests,
            replies,
            outputs: self.outputs,
            hertz_shift: self.hertz_shift,
            needs_reset: true,
            spacing: timing.latency + timing.rest,
            timing,
        })
    }
}

fn port_glue(block: &Entry) -> String {
    let (inputs, outputs) = (block.inputs(), block.outputs());
    let set: String = (0..).zip(&inputs).map(|(i, port)| format!("    block.{} = words[{i}];\n", port.name)).collect();
    let get: String = (0..).zip(&outputs).map(|(i, port)| format!("    words[{i}] = block.{};\n", port.name)).collect();
    format!(
        "constexpr int INPUTS = {}, OUTPUTS = {};
static inline void set_inputs(Vblock& block, const uint32_t* words) {{\n{set}}}
static inline void get_outputs(const Vblock& block, uint32_t* words) {{\n{get}}}\n",
        inputs.len(),
        outputs.len()
    )
}

/// A running simulation.
pub struct Simulator {
    child: Child,
    requests: Option<ChildStdin>,
    replies: BufReader<ChildStdout>,
    outputs: usize,
    timing: Timing,
    hertz_shift: u32,
    needs_reset: bool,
    /// Clocks from one sample to the next. It starts at the block's latency, the least that works.
    pub spacing: u32,
}

impl Simulator {
    /// Resets the block before the next sample. A reset takes one clock, and then the block's boot time.
    pub fn reset(&mut self) {
        self.needs_reset = true;
    }

    /// Plays `samples`, and returns the outputs at each `out_valid`.
    pub fn samples<I: Ports, O: Ports>(&mut self, samples: &[I]) -> Result<Vec<O>> {
        let records = self.records(samples, 0)?;
        Ok(records
            .iter()
            .map(|record| O::from_wires(&record.outputs[CONTROL_OUTPUTS.len()..], self.hertz_shift))
            .collect())
    }

    /// Plays `samples`, and then waits for `idle_clocks`.
    pub fn records<I: Ports>(&mut self, samples: &[I], idle_clocks: u32) -> Result<Vec<Record>> {
        let mut steps = Vec::with_capacity(2 * samples.len() + 2);
        if std::mem::take(&mut self.needs_reset) {
            let data = I::default().to_words();
            steps.extend([Step::reset(&data), Step::idle(self.timing.boot, &data)]);
        }
        for data in samples.iter().map(|sample| sample.to_wires(self.hertz_shift)) {
            steps.extend([Step::sample(1, &data), Step::idle(self.spacing - 1, &data)]);
        }
        steps.extend((idle_clocks > 0).then(|| Step::idle(idle_clocks, &I::default().to_words())));
        let records = self.play(&steps)?;
        ensure!(records.iter().all(|record| record.outputs[1] == 0), "the Verilog dropped a sample");
        Ok(records)
    }

    /// Ends the simulation, which completes its VCD file.
    pub fn finish(mut self) -> Result<()> {
        self.requests = None;
        let status = self.child.wait()?;
        ensure!(status.success(), "the simulator ended with {status}");
        Ok(())
    }

    fn play(&mut self, steps: &[Step]) -> Result<Vec<Record>> {
        let words = steps.iter().flat_map(|step| [step.clocks].into_iter().chain(step.inputs.iter().copied()));
        let request: Vec<u8> = [steps.len() as u32].into_iter().chain(words).flat_map(u32::to_ne_bytes).collect();
        let mut exchange = || -> Result<Vec<u32>> {
            self.requests.as_mut().context("its input is closed")?.write_all(&request)?;
            let count = read_words(&mut self.replies, 1)?[0] as usize;
            read_words(&mut self.replies, count * (2 + self.outputs))
        };
        let reply = exchange().context("the Verilator simulation stopped")?;
        let record = |words: &[u32]| Record {
            clock: u64::from(words[0]) | u64::from(words[1]) << 32,
            outputs: words[2..].to_vec(),
        };
        Ok(reply.chunks_exact(2 + self.outputs).map(record).collect())
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        // Closing its input ends the harness; its status no longer matters.
        self.requests = None;
        let _ = self.child.wait();
    }
}

fn read_words(reader: &mut impl Read, count: usize) -> Result<Vec<u32>> {
    let mut bytes = vec![0; 4 * count];
    reader.read_exact(&mut bytes)?;
    Ok(bytes.as_chunks().0.iter().copied().map(u32::from_ne_bytes).collect())
}
