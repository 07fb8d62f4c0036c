//! A self-checking Verilog test bench, with vectors from the model.

use anyhow::{Result, bail};

use super::template::{instantiation, range};
use super::{Subject, origin};
use crate::blocks::{oversampled, quality};
use crate::fabric::ports::{Port, Wire};
use crate::fabric::timing::{CONTROL_INPUTS, CONTROL_OUTPUTS};
use crate::host::dip::DipType;
use crate::host::sim::{Step, predict};
use crate::host::waveform::Waveform;
use crate::{Design, Model, Readings};

/// Cycles of healthy mains, enough for a frequency and for the fast verdict to be armed, and then of a 50% sag.
const HEALTHY_CYCLES: f64 = 5.6;
const SAG_CYCLES: f64 = 0.9;

pub fn write(subject: &Subject) -> Result<String> {
    let (block, design) = (&subject.block, subject.design);
    let timing = block.timing(design);
    let (all_inputs, all_outputs) = (block.inputs(), block.outputs());
    // A bus's ports come last, and stay idle.
    let timed = |ports: &[Port]| ports.iter().filter(|port| !timing.untimed.contains(&port.name)).count();
    let inputs = &all_inputs[CONTROL_INPUTS.len()..timed(&all_inputs)];
    let outputs = &all_outputs[CONTROL_OUTPUTS.len() - 1..timed(&all_outputs)];

    let mut stimulus = stimulus(design, inputs)?;
    for data in &mut stimulus {
        let samples = data.iter_mut().zip(inputs).filter(|(_, port)| oversampled::is_sample(port));
        samples.for_each(|(word, port)| *word <<= port.width - 16);
    }
    // An oversampled module gets each vector once for every conversion in a sample.
    let repeats = if subject.is_oversampled() { design.settings().sampling.oversampling - 1 } else { 0 };
    let spacing = oversampled::filter::spacing(design);
    let conversion = |data: &[u32], clocks: u32| [Step::sample(1, data), Step::idle(clocks - 1, data)];
    let meter_spacing = if subject.has_meter() { quality::spacing(design) } else { 0 };
    let period = meter_spacing.max(timing.latency + timing.rest);
    let rest = period - timing.latency;
    let each_sample = stimulus
        .iter()
        .flat_map(|data| (0..repeats).flat_map(|_| conversion(data, spacing)).chain(conversion(data, period)));
    let mut steps: Vec<Step> = [Step::idle(timing.boot, &[])].into_iter().chain(each_sample).collect();
    steps.iter_mut().for_each(|step| step.inputs.resize(all_inputs.len(), 0));
    let changes = predict(block, design, &steps);
    let ends = (1..).map(|sample| u64::from(timing.boot + sample * (repeats * spacing + period) - rest));
    let results = ends.map(|end| &changes[changes.partition_point(|record| record.clock <= end) - 1]);

    let ports = [inputs, outputs].concat();
    let width = |ports: &[Port]| ports.iter().map(|port| port.width).sum::<u32>();
    let vector = |(index, (data, result)): (usize, (&Vec<u32>, &crate::host::sim::Record))| {
        let words = data.iter().chain(&result.outputs[CONTROL_OUTPUTS.len() - 1..]);
        format!("    vectors[{index}] = {}'h{};\n", width(&ports), packed(&ports, words))
    };
    let vectors: String = stimulus.iter().zip(results).enumerate().map(vector).collect();
    let names = |ports: &[Port]| ports.iter().map(|port| port.name).collect::<Vec<_>>().join(", ");
    let declare = |kind: &str, ports: &[Port], initial: &str| -> String {
        ports.iter().map(|port| format!("{kind} {}{}{initial};\n", range(port), port.name)).collect()
    };
    Ok(format!(
        include_str!("test_bench.v.in"),
        origin = origin("//", subject.command),
        module = subject.module(),
        input_registers = declare("reg", &all_inputs, " = 0"),
        output_wires = declare("wire", &all_outputs, ""),
        instance = instantiation(subject, "block", |port| port.name.into()),
        samples = stimulus.len(),
        boot = timing.boot,
        latency = timing.latency,
        rest = rest,
        repeats = repeats,
        spacing = spacing,
        input_bits = width(inputs),
        output_bits = width(outputs),
        inputs = names(inputs),
        outputs = names(outputs),
        vectors = vectors,
    ))
}

/// The words side by side, the first on the left, in hexadecimal.
fn packed<'a>(ports: &[Port], words: impl Iterator<Item = &'a u32>) -> String {
    let bits: Vec<u32> = ports
        .iter()
        .zip(words)
        .flat_map(|(port, word)| (0..port.width).rev().map(move |bit| word >> bit & 1))
        .collect();
    bits.rchunks(4).rev().map(|nibble| format!("{:x}", nibble.iter().fold(0, |value, bit| value << 1 | bit))).collect()
}

/// Each sample's inputs, as the block would get them inside the core.
fn stimulus(design: &Design, inputs: &[Port]) -> Result<Vec<Vec<u32>>> {
    let (grid, rate_hz) = (&design.settings().grid, design.sample_rate_hz());
    let wave = Waveform::new(grid.nominal_volts, grid.nominal_hz + 0.3).harmonic(5, 0.03, 0.0);
    let (sag_s, samples) =
        (HEALTHY_CYCLES / grid.nominal_hz, design.scale.samples(HEALTHY_CYCLES + SAG_CYCLES) as usize);
    if inputs.iter().any(|port| port.name == "sample_a") {
        // Unbalanced, so that no two phases, and no two sequences, could be swapped unseen.
        let supply =
            wave.three_phase().unbalance(0.03, 40.0).zero_sequence(0.01, 0.0).dip(sag_s, 1.0, DipType::E, 0, 0.5);
        let words = |volts| {
            let codes = design.quantise_phases(volts);
            inputs.iter().map(|port| phase_input(port.name, codes)).collect()
        };
        return supply.volts(rate_hz).take(samples).map(words).collect();
    }
    let wave = wave.step(sag_s, 1.0, 0.5);
    let mut core = Model::new(design);
    let codes = wave.volts(rate_hz).take(samples);
    codes
        .map(|volts| {
            let code = design.quantise(volts);
            let readings = core.step(code);
            inputs.iter().map(|port| input(port.name, design, code, readings)).collect()
        })
        .collect()
}

fn phase_input(port: &str, [a, b, c]: [i16; 3]) -> Result<u32> {
    Ok(match port {
        "sample_a" => a.to_wire(),
        "sample_b" => b.to_wire(),
        "sample_c" => c.to_wire(),
        "fault" | "flagged" | "tick" => 0,
        other => bail!("the test bench has no stimulus for the port `{other}`"),
    })
}

fn input(port: &str, design: &Design, code: i16, readings: &Readings) -> Result<u32> {
    Ok(match port {
        "sample" | "voltage" => code.to_wire(),
        "offset" => 100,
        "period" => (256.0 * design.scale.period()) as u32,
        "half_period" => (128.0 * design.scale.period()) as u32,
        "disturbance" => readings.disturbance.into(),
        "cycle_rms" => readings.true_rms.into(),
        "second_half" => readings.phase.to_wire() >> 15,
        "judging" => readings.true_rms_valid.into(),
        "trip_frequency" => readings.frequency.to_wire() >> design.scale.hertz_shift(),
        "frequency_known" | "frequency_steady" => readings.frequency_valid.into(),
        "steady" => 1,
        "fault" | "tick" => 0,
        other => bail!("the test bench has no stimulus for the port `{other}`"),
    })
}
