//! The files that `gridsense generate` writes for a block: its Verilog, and what fits it into someone's flow.

mod bus;
mod data_sheet;
mod inventory;
mod oversampling_sheet;
mod protection_sheet;
mod quality_sheet;
mod template;
mod test_bench;

use anyhow::Result;

use crate::Design;
use crate::blocks::catalogue::Entry;
use crate::blocks::oversampled::{self, filter};
use crate::blocks::quality;
use crate::fabric::ports::Port;

/// The least width of the names' column in the Verilog's header.
const NAME_WIDTH: usize = 17;

/// One block of one design.
pub struct Subject<'a> {
    pub block: Entry,
    pub design: &'a Design,
    /// The command that makes these files, without its output folder.
    pub command: &'a str,
}

impl Subject<'_> {
    /// The name and text of each file.
    pub fn files(&self) -> Result<Vec<(String, String)>> {
        let (module, verilog) = (self.module(), self.block.verilog(self.design)?);
        let mut files = vec![
            (format!("{module}.v"), self.header() + &verilog),
            (format!("{module}.md"), data_sheet::write(self, &verilog)?),
            (format!("{module}.core"), template::fusesoc_core(self)),
            (format!("{module}_instance.vh"), template::instance(self)),
            (format!("{module}_tb.v"), test_bench::write(self)?),
        ];
        files.extend(bus::files(self)?);
        Ok(files)
    }

    fn module(&self) -> String {
        self.block.module(self.design)
    }

    fn is_oversampled(&self) -> bool {
        self.block.name == oversampled::NAME
    }

    fn has_bus(&self) -> bool {
        self.block.data_outputs.iter().any(|port| port.name == "irq")
    }

    fn has_meter(&self) -> bool {
        self.block.data_outputs.iter().any(quality::is_output)
    }

    /// The core, alone or behind its filter.
    fn is_core(&self) -> bool {
        self.is_oversampled() || self.module() == self.design.settings().name
    }

    /// The fewest clocks from one sample to the next. Behind a filter, that is for all the conversions of a sample.
    fn clocks_per_sample(&self) -> u32 {
        let design = self.design;
        match self.is_core() {
            false => self.block.timing(design).latency,
            true if self.is_oversampled() => {
                design.sample_spacing().max(filter::spacing(design) * design.settings().sampling.oversampling)
            }
            true => design.sample_spacing(),
        }
    }

    /// With this design's number formats.
    fn inputs(&self) -> Vec<Port> {
        self.on_wires(self.block.inputs())
    }

    fn outputs(&self) -> Vec<Port> {
        self.on_wires(self.block.outputs())
    }

    fn on_wires(&self, ports: Vec<Port>) -> Vec<Port> {
        ports.into_iter().map(|port| port.on_wires(self.design.scale.hertz_shift())).collect()
    }

    fn header(&self) -> String {
        let timing = self.block.timing(self.design);
        let widest = self.outputs().iter().map(|port| port.name.len()).fold(NAME_WIDTH, usize::max);
        let line = |direction: &str, port: &Port| {
            format!("//   {direction:<3} {:<7} {:<widest$} {}\n", port.format(), port.name, port.meaning)
        };
        let inputs: String = self.inputs().iter().map(|port| line("in", port)).collect();
        let outputs: String = self.outputs().iter().map(|port| line("out", port)).collect();
        format!(
            "{}//\n// {}. {} samples/s{}, {} clocks a sample, {} counts per volt.\n\
             // A format is u (unsigned) or s (two's complement), then whole bits and fraction bits.\n//\n\
             {inputs}{outputs}\n",
            origin("//", self.command),
            self.block.purpose,
            self.design.sample_rate_hz(),
            if self.is_oversampled() {
                format!(" from {} conversions/s", self.design.conversion_rate_hz())
            } else {
                String::new()
            },
            timing.latency,
            counts_per_volt(self.design),
        )
    }
}

/// The comment that starts a generated file. `command` is the user's text, so only printable ASCII is let through.
pub fn origin(comment: &str, command: &str) -> String {
    let printable: String = command.chars().map(|c| if c == ' ' || c.is_ascii_graphic() { c } else { '?' }).collect();
    // The full stop keeps a final backslash from joining the next line to the comment.
    format!("{comment} Made by gridsense {} with: {printable}.\n", env!("CARGO_PKG_VERSION"))
}

fn counts_per_volt(design: &Design) -> String {
    crate::host::render::number::significant(1.0 / design.volts_per_count(), 7)
}
