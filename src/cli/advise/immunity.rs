//! `gridsense advise FILE`: the immunity for a user's own mains.

use std::io::{self, Write};

use anyhow::{Context, Result};
use serde::Serialize;

use super::{Args, FORMAT_VERSION};
use crate::cli::config::speed_up_default_clock;
use crate::cli::progress::Progress;
use crate::cli::source::{Chosen, SourceArgs};
use crate::cli::wording::rounded;
use crate::host::analysis::immunity::{Advice, Survey};
use crate::host::render::table::Table;
use crate::settings::VerdictSettings;

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Input {
    Channel(Chosen),
    Phases(Vec<Chosen>),
}

#[derive(Serialize)]
struct Answer {
    version: u32,
    file: String,
    #[serde(flatten)]
    input: Input,
    nominal_volts: f64,
    nominal_hz: f64,
    #[serde(flatten)]
    advice: Advice,
    warnings: Vec<String>,
}

pub fn advise(args: &Args) -> Result<String> {
    let mut source = SourceArgs {
        file: args.file.clone().unwrap_or_default(),
        config: args.config.clone(),
        channel: args.channel.clone(),
        phases: args.phases.clone(),
        nominal_volts: args.nominal_volts,
        nominal_hz: args.nominal_hz,
        sample_rate: args.sample_rate,
    }
    .open()?;
    speed_up_default_clock(&mut source.settings)?;
    let mut survey = Survey::new(&source.settings)?;
    let progress = Progress::start();
    while let Some(block) = source.next_block(survey.rate_hz())? {
        survey.add(&block);
        let start_s = block.start_s;
        progress.show(source.progress(), start_s);
    }
    drop(progress);
    let warnings = source.warnings();
    for warning in &warnings {
        writeln!(io::stderr(), "warning: {warning}")?;
    }
    let answer = Answer {
        version: FORMAT_VERSION,
        advice: survey.advise().with_context(|| source.name.clone())?,
        nominal_volts: source.settings.grid.nominal_volts,
        nominal_hz: source.settings.grid.nominal_hz,
        file: source.name.clone(),
        input: match &source.channels[..] {
            [channel] => Input::Channel(channel.clone()),
            phases => Input::Phases(phases.into()),
        },
        warnings,
    };
    Ok(if args.json { serde_json::to_string(&answer)? } else { explain(&answer, &source.describe_channels()) })
}

fn explain(Answer { file, input, nominal_volts, nominal_hz, advice, .. }: &Answer, channels: &str) -> String {
    let Advice { duration_s, tried, lowest_immunity_percent: lowest, immunity_percent: advised, delays } = advice;
    let row = |heading: &str, cells: Vec<String>| [vec![heading.into()], cells].concat();
    let tried = Table {
        header: row("Immunity, %", tried.iter().map(|trial| trial.immunity_percent.to_string()).collect()),
        rows: vec![row("False verdicts", tried.iter().map(|trial| trial.verdicts.to_string()).collect())],
    };
    let delays = delays.iter().map(|delay| {
        let times = [delay.median_ms, delay.worst_ms, delay.half_cycle_rms_worst_ms].map(|ms| format!("{ms:.1} ms"));
        row(&format!("{}%", delay.level_percent), times.into())
    });
    let place = if matches!(input, Input::Phases(_)) { " of phase A alone" } else { "" };
    let margin = if advised > lowest { "With a margin, use" } else { "There is no room for a margin; use" };
    let caution = if *advised < VerdictSettings::default().immunity_percent {
        "\nThat is below the default. Ripple control and switching come only a few times a day, so trust\n\
         it only as far as the recording covers them."
    } else {
        ""
    };
    format!(
        "{file}, {channels}: {} s, nominally {} V and {nominal_hz} Hz\n\n{}\n\
         The lowest immunity that raises nothing is {lowest}. {margin}:\n\n  \
         verdict.immunity_percent = {advised}\n\n\
         The delays then, for steps{place} at every angle of this recording:\n\n{}{caution}",
        rounded(*duration_s),
        rounded(*nominal_volts),
        tried.to_text(),
        Table::new(&["Step to", "Median", "Worst", "A half-cycle RMS, worst"], delays).to_text(),
    )
    .trim_end()
    .into()
}
