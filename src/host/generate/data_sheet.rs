//! The data sheet of one generated block, in Markdown.

use anyhow::Result;

use super::{Subject, bus, counts_per_volt, inventory, oversampling_sheet, protection_sheet, quality_sheet};
use crate::blocks::quality;
use crate::fabric::hdl::SPRAM_MACRO;
use crate::fabric::ports::Port;
use crate::fabric::timing::CONTROL_OUTPUTS;
use crate::host::render::number::significant;
use crate::host::render::table::Table;

pub fn write(subject: &Subject, verilog: &str) -> Result<String> {
    let (design, block) = (subject.design, &subject.block);
    let (settings, timing) = (design.settings(), block.timing(design));
    let microseconds = |clocks: u32| significant(1e6 * f64::from(clocks) / settings.sampling.clock_hz, 3);
    let rate_hz = if block.name == "prefilter" { design.conversion_rate_hz() } else { design.sample_rate_hz() };
    let full_scale = significant(32_768.0 * design.volts_per_count(), 6);
    let wiring = match (design.phases(), settings.phases.line_to_line) {
        (1, _) => "",
        (_, false) => ", three phases, each to neutral",
        (_, true) => ", three phases, line to line",
    };
    let clocks = subject.clocks_per_sample();
    let (mut sampled, mut width) = (format!("{rate_hz} Hz"), 16);
    if subject.is_oversampled() {
        sampled = format!("{} Hz into the module, and {sampled} into its core", design.conversion_rate_hz());
        width = if settings.sampling.bits > 16 { 24 } else { 16 };
    }
    let facts = [
        ("Grid", format!("{} V, {} Hz{wiring}", settings.grid.nominal_volts, settings.grid.nominal_hz)),
        ("Sample rate", format!("{sampled}; every time and frequency is only as exact as this")),
        (
            "Converter",
            format!("{} bits, two's complement, left-justified in {width}", settings.sampling.bits.min(width)),
        ),
        ("Counts per volt", counts_per_volt(design)),
        ("Full scale", format!("±{full_scale} V, which is 32,768 counts")),
        (
            "Clocks per sample",
            format!("at least {clocks}, so a clock of {} Hz or more", (f64::from(clocks) * rate_hz).ceil()),
        ),
        ("After reset or power-up", format!("`ready` is low for {} clocks", timing.boot)),
    ];
    let facts = Table::new(&["Quantity", "Value"], facts.map(|(name, value)| vec![name.into(), value]));

    let describe = |port: &Port| vec![format!("`{}`", port.name), port.format(), port.meaning.into()];
    let inputs = Table::new(&["Port", "Format", "Meaning"], subject.inputs().iter().map(describe));
    let outputs = subject.outputs().into_iter().map(|port| {
        let clocks = timing.of(port.name);
        let latency = match (CONTROL_OUTPUTS.contains(&port) && port.name != "out_valid")
            || timing.untimed.contains(&port.name)
            || quality::is_output(&port)
        {
            true => [String::new(), String::new()],
            false => [clocks.to_string(), microseconds(clocks)],
        };
        [describe(&port), latency.to_vec()].concat()
    });
    let outputs = Table::new(&["Port", "Format", "Meaning", "Latency, clocks", "µs"], outputs);

    let protects = block.inputs().iter().any(|port| port.name == "fault");
    let alarm = "Only `fault` and the sample timeout act in between: in the next clock, `trip` is high and nothing is permitted.\n";
    let mut settings_in_force = settings.clone();
    settings_in_force.protection = design.protection.resolved.clone();

    Ok(format!(
        "# {module}

{purpose}, made by gridsense {version}.

{facts}
## Ports

Everything is synchronous to the rising edge of `clock`, and every data output is zero after reset. A format is `u`
(unsigned) or `s` (two's complement), then whole bits and fraction bits: {example}.

### Inputs

{inputs}
### Outputs

Clock 0 is the one in which `in_valid` is high. An output changes only on the clock of its latency, whatever the data.
{alarm}Times are for a clock of {clock_hz} Hz.

{outputs}
{oversampling}{protection}{quality}{registers}{inventory}## Using it

`{module}_instance.vh` is an instance to paste, and `{module}.core` is for FuseSoC. The test bench carries its own
vectors, and prints `PASS` or `FAIL`:

    iverilog -o bench {module}_tb.v {module}.v && vvp bench

Memories and multipliers are inferred, and need their initial contents loaded, as an FPGA does. On an iCE40
UltraPlus, use `synth_ice40 -dsp`, and define `{SPRAM_MACRO}` to move the history from block RAM to SPRAM.

## Settings

```toml
{toml}```
",
        module = subject.module(),
        purpose = block.purpose,
        version = env!("CARGO_PKG_VERSION"),
        facts = facts.to_markdown(),
        inputs = inputs.to_markdown(),
        outputs = outputs.to_markdown(),
        clock_hz = settings.sampling.clock_hz,
        alarm = if protects { alarm } else { "" },
        protection = if protects { protection_sheet::write(design) } else { String::new() },
        oversampling = oversampling_sheet::write(subject),
        quality = quality_sheet::write(subject),
        registers = bus::sheet(subject)?,
        inventory = inventory::write(&subject.module(), verilog),
        example = match design.scale.hertz_shift() {
            0 => "a `u8.20` of 52,428,800 is 50",
            _ => "a `u10.18` of 104,857,600 is 400",
        },
        toml = settings_in_force.to_toml()?,
    ))
}
