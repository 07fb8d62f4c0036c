//! `gridsense advise --error-mhz`: the design for a wanted frequency error.

use anyhow::{Result, ensure};
use serde::Serialize;

use super::{Args, FORMAT_VERSION};
use crate::Design;
use crate::cli::config::{read_settings, suit_default_rate};
use crate::cli::progress::Progress;
use crate::host::analysis::advice::{Choice, Goal, WINDOWS};
use crate::host::render::number::significant;
use crate::host::render::table::Table;

#[derive(Serialize)]
struct Advice {
    version: u32,
    /// One for each window.
    choices: Vec<Choice>,
    /// The shortest window that is good enough for a clean sine.
    clean_sine: Choice,
    /// The shortest that is also good enough with harmonics.
    distorted_mains: Option<Choice>,
}

pub fn advise(args: &Args, error_mhz: f64) -> Result<String> {
    let (mut settings, keys) = read_settings(args.config.as_deref())?;
    settings.grid.nominal_hz = args.nominal_hz.unwrap_or(settings.grid.nominal_hz);
    suit_default_rate(&mut settings, &keys);
    Design::new(&settings)?;
    let goal = Goal { settings, error_mhz, within_hz: args.within_hz };

    let waiting = Progress::waiting("measuring designs");
    let choices: Vec<_> = WINDOWS.into_iter().filter_map(|cycles| goal.for_clean_sine(cycles)).collect();
    let enough: Vec<_> = choices.iter().filter(|choice| goal.met_by(choice.model_error_mhz)).collect();
    let least = choices.iter().filter_map(|choice| choice.model_error_mhz).fold(f64::INFINITY, f64::min);
    ensure!(!enough.is_empty(), "no design reaches {} mHz; the least error is {least} mHz", goal.error_mhz);
    let advice = Advice {
        version: FORMAT_VERSION,
        clean_sine: enough[0].clone(),
        distorted_mains: enough.iter().find_map(|choice| goal.for_distorted_mains(choice.cycles)),
        choices,
    };
    drop(waiting);

    Ok(if args.json { serde_json::to_string(&advice)? } else { explain(&goal, &advice) })
}

fn millihertz(error: Option<f64>) -> String {
    error.map_or("no reading".into(), |error| format!("{} mHz", significant(error, 3)))
}

fn explain(goal: &Goal, advice: &Advice) -> String {
    let row = |choice: &Choice| {
        vec![
            choice.cycles.to_string(),
            format!("{:.1} ms", choice.window_ms),
            choice.rate_hz.to_string(),
            choice.samples.to_string(),
            choice.bin.to_string(),
            if goal.met_by(choice.model_error_mhz) { choice.bits.to_string() } else { format!("over {}", choice.bits) },
            millihertz(Some(choice.paper_bound_mhz)),
            millihertz(choice.model_error_mhz),
            millihertz(choice.distorted_error_mhz),
        ]
    };
    let header = ["Cycles", "Window", "Samples/s", "Samples", "Bin", "Bits", "Paper's bound", "Model", "Distorted"];
    let distorted = match &advice.distorted_mains {
        Some(choice) => recommend("distorted mains", choice, choice.distorted_error_mhz),
        None => "No window is good enough for distorted mains.".into(),
    };
    format!(
        "The fewest bits for {} mHz on a clean sine, within {} Hz of {} Hz:\n\n{}\n\
         The paper's bound is for a full-scale sine. The other columns are the fixed-point core's worst\n\
         reading at nominal voltage, {:.0}% of full scale, without noise. Distorted adds 5% of third,\n\
         6% of fifth and 5% of seventh harmonic.\n\n{}\n\n{distorted}",
        goal.error_mhz,
        goal.within_hz,
        goal.settings.grid.nominal_hz,
        Table::new(&header, advice.choices.iter().map(row)).to_text(),
        100.0 / goal.settings.sampling.full_scale_peaks,
        recommend("a clean sine", &advice.clean_sine, advice.clean_sine.model_error_mhz),
    )
}

fn recommend(input: &str, choice: &Choice, error_mhz: Option<f64>) -> String {
    let Choice { rate_hz, bits, cycles, bin, .. } = choice;
    format!(
        "The shortest window for {input} gives {}:\n\n  \
         sampling = {{ rate_hz = {rate_hz:?}, bits = {bits} }}\n  dft = {{ cycles = {cycles:?}, bin = {bin} }}",
        millihertz(error_mhz)
    )
}
