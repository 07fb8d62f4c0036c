//! Builds and drives `sim/board/harness.cpp`: an image's top level, with a model of its converter.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;
use std::process::{ChildStdin, Command, Stdio};
use std::thread;

use anyhow::{Context, Result, anyhow, ensure};

use crate::host::tools::{self, Netlist};
use crate::image::Image;
use crate::settings::converter::Protocol;

const SOURCES: [(&str, &str); 11] = [
    ("harness.cpp", include_str!("../../../sim/board/harness.cpp")),
    ("converter_side.h", include_str!("../../../sim/board/converter_side.h")),
    ("options.h", include_str!("../../../sim/board/options.h")),
    ("uart_receiver.h", include_str!("../../../sim/board/uart_receiver.h")),
    ("devices.h", include_str!("../../../sim/adc/devices.h")),
    ("device.h", include_str!("../../../sim/adc/device.h")),
    ("ad7476a.h", include_str!("../../../sim/adc/ad7476a.h")),
    ("ad7980.h", include_str!("../../../sim/adc/ad7980.h")),
    ("ads131m04.h", include_str!("../../../sim/adc/ads131m04.h")),
    ("max11125.h", include_str!("../../../sim/adc/max11125.h")),
    ("mcp3202.h", include_str!("../../../sim/adc/mcp3202.h")),
];

pub struct Simulator {
    executable: PathBuf,
    arguments: Vec<String>,
    /// What the converter is given while it is set up.
    discarded: Vec<u16>,
}

/// The converter's input.
pub struct Feed(BufWriter<ChildStdin>);

impl Feed {
    /// Makes `code` the result of the next conversion. Three phases take three codes, from A to C.
    pub fn push(&mut self, code: u16) -> Result<()> {
        self.0.write_all(&code.to_le_bytes()).context("the simulator stopped")
    }
}

impl Simulator {
    /// Simulates the image's Verilog.
    pub fn build(image: &Image) -> Result<Self> {
        let files = vec![(format!("{}.v", image.top()), image.verilog()?)];
        Self::of(image, Netlist { files, flags: Vec::new() })
    }

    /// Simulates `design`, which is the image in another form.
    pub fn of(image: &Image, design: Netlist) -> Result<Self> {
        let Netlist { mut files, mut flags } = design;
        files.extend(SOURCES.map(|(name, text)| (name.into(), text.into())));
        flags.extend(["--prefix", "Vboard"].map(String::from));
        let (separate_chips, paced) = match image.adc.converter().protocol {
            Protocol::Triggered(protocol) => (protocol.chip_per_channel, false),
            Protocol::Paced(_) => (false, true),
        };
        let phases = image.design.phases();
        let ports = [("PLL", image.raises_clock()), ("SECOND_MODULE", separate_chips && phases > 1), ("DRDY", paced)];
        let defines = ports.map(|(name, present)| format!("#define HAS_{name} {}\n", u8::from(present)));
        files.push(("optional_ports.h".into(), defines.concat()));
        // The harness models only the chips in use, and the pins choose which.
        let channel = if separate_chips { 0 } else { image.settings().adc_channel };
        Ok(Self {
            executable: tools::verilate(&image.top(), &files, &flags)?,
            arguments: vec![
                format!("adc={}", image.adc.name()),
                format!("channel={channel}"),
                format!("phases={phases}"),
                format!("clock_hz={}", image.clock_hz),
                "lock_ns=50000".into(),
                format!("baud={}", image.settings().baud),
            ],
            discarded: vec![image.code(0.0); Image::DISCARDED_CONVERSIONS * phases],
        })
    }

    /// Powers the board up and runs it for as long as `feed` gives codes, the first of which is the first that the
    /// core takes. `uart` gets the bytes that it sends. `options` are the harness's.
    pub fn run<W: Write + Send + 'static>(
        &self,
        options: &[String],
        mut uart: W,
        feed: impl FnOnce(&mut Feed) -> Result<()>,
    ) -> Result<W> {
        let mut child = Command::new(&self.executable)
            .args(self.arguments.iter().chain(options))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .with_context(|| format!("cannot start {}", self.executable.display()))?;
        let (codes, mut bytes) = child.stdin.take().zip(child.stdout.take()).context("the simulator has no pipes")?;
        let relay = thread::spawn(move || io::copy(&mut bytes, &mut uart).map(|_| uart));

        let mut input = Feed(BufWriter::new(codes));
        let fed = (self.discarded.iter())
            .try_for_each(|code| input.push(*code))
            .and_then(|()| feed(&mut input))
            .and_then(|()| input.0.flush().context("the simulator stopped"));
        if fed.is_err() {
            // It may be waiting for a reader of its UART.
            child.kill().ok();
        }
        drop(input);
        let end = child.wait_with_output()?;
        ensure!(end.stderr.is_empty(), "in the simulated board, {}", String::from_utf8_lossy(&end.stderr).trim_end());
        fed?;
        ensure!(end.status.success(), "the simulator failed ({})", end.status);
        relay.join().map_err(|_| anyhow!("the serial relay failed"))?.context("cannot write to the serial port")
    }
}
