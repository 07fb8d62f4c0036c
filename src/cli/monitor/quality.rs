//! What `monitor` does with the quality meter's results: logs them, and sums them up at the end.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::view::View;
use crate::blocks::quality::Measurement;
use crate::host::monitor::quality_log::{Entry, QualityLogs};
use crate::host::monitor::row::Row;
use crate::host::monitor::survey::Survey;
use crate::host::output::Staged;
use crate::host::quality::{Standard, wording};
use crate::host::report;
use crate::image::telemetry::protocol::Description;

/// Rows of each list in the closing summary.
const MOST_ROWS: usize = 20;
/// Within so many readings, a board with the meter has sent several intervals.
const PATIENCE_ROWS: u64 = 40;
const NO_METER: &str =
    "the board has sent no results of a quality meter; build its image with `quality.enabled = true`";

#[derive(clap::Args)]
#[command(next_help_heading = "With the quality meter")]
pub struct QualityArgs {
    /// Append a CSV row of harmonics for each phase and each 10 or 12 cycles
    #[arg(long, value_name = "FILE")]
    pub intervals: Option<PathBuf>,
    /// Append a JSON line for each aggregate, 10 s frequency, Pst, Plt and rapid change
    #[arg(long, value_name = "FILE")]
    pub quality_log: Option<PathBuf>,
    /// At the end, write a page with the spectrum, the trends and the limits of EN 50160
    #[arg(long, value_name = "OUT.html")]
    pub report: Option<PathBuf>,
    /// The limits that the summary and the report judge by
    #[arg(long, value_name = "STANDARD", value_enum, default_value_t)]
    pub limits: Standard,
}

pub struct Meter {
    logs: QualityLogs,
    report: Option<Staged>,
    survey: Option<Survey>,
    standard: Standard,
    is_wanted: bool,
}

impl Meter {
    pub fn new(QualityArgs { intervals, quality_log, report, limits }: &QualityArgs) -> Result<Self> {
        Ok(Self {
            report: report.as_deref().map(Staged::create).transpose()?,
            logs: QualityLogs::open(intervals.as_deref(), quality_log.as_deref())?,
            survey: None,
            standard: *limits,
            is_wanted: [intervals, quality_log, report].iter().any(|path| path.is_some()),
        })
    }

    pub fn add(&mut self, description: Description, measurement: Measurement, view: &mut View) -> Result<()> {
        if self.survey.take_if(|survey| survey.description != description).is_some() {
            view.note("warning: the board has another design now, so the summary of its quality starts afresh");
        }
        if let (None, Measurement::Interval(first)) = (&self.survey, &measurement) {
            self.survey = Some(Survey::new(description, first, self.standard));
        }
        let Some(survey) = &mut self.survey else { return Ok(()) };
        let Some(entry) = survey.add(measurement).map(Entry::now) else { return Ok(()) };
        self.logs.add(&entry, survey.scope())?;
        view.result(entry, survey.scope().nominal_volts)
    }

    /// `count` is of the rows so far.
    pub fn add_row(&mut self, row: &Row, count: u64, view: &View) {
        match &mut self.survey {
            Some(survey) => survey.add_row(row),
            None if self.is_wanted && count == PATIENCE_ROWS => view.note(&format!("warning: {NO_METER}")),
            None => {}
        }
    }

    pub fn restart(&mut self) {
        self.survey.iter_mut().for_each(Survey::restart);
    }

    /// `name` is the board's, for the report.
    pub fn finish(self, name: &str, view: View) -> Result<()> {
        let Some((quality, trends, events)) = self.survey.map(Survey::finish) else {
            return if self.report.is_some() { bail!("there is no report: {NO_METER}") } else { Ok(()) };
        };
        if let Some(mut file) = self.report {
            let page = report::survey_page(name, &quality, &trends, &events)?;
            file.write_all(page.as_bytes()).context("cannot write the report")?;
            file.commit()?;
        }
        view.close(&format!("\nQuality: {}\n{}", wording::headline(&quality), wording::text(&quality, MOST_ROWS)));
        Ok(())
    }
}
