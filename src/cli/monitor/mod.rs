//! `gridsense monitor`: the readings, events and captures of a board on a serial port.

mod port;
mod quality;
mod quality_view;
mod view;

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use signal_hook::consts::{SIGINT, SIGTERM};

use super::destinations;
use crate::host::monitor::capture::Capture;
use crate::host::monitor::comtrade;
use crate::host::monitor::decoder::Decoder;
use crate::host::monitor::log::Log;
use crate::host::monitor::session::{Session, Update};
use crate::settings::DEFAULT_BAUD;
use port::Port;
use quality::{Meter, QualityArgs};
use view::View;

const EXAMPLES: &str = "\
Examples:
  gridsense monitor --port /dev/ttyUSB1
  gridsense monitor --port /dev/ttyUSB1 --log mains.csv --captures faults
  gridsense monitor --port /dev/ttyUSB1 --json --count 20
  gridsense monitor --port /dev/ttyUSB1 --intervals harmonics.csv --report quality.html";

/// A board reports twenty times a second. This leaves room for a virtual one on a busy machine.
const SILENCE: Duration = Duration::from_secs(5);

/// Show a board's live readings, and save the waveform of each fault as COMTRADE
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The board's serial port, such as /dev/ttyUSB1 or COM4, or the one that `virtual-board` prints
    #[arg(long)]
    port: PathBuf,
    /// The image's `board.baud`
    #[arg(long, default_value_t = DEFAULT_BAUD, value_parser = clap::value_parser!(u32).range(1..))]
    baud: u32,
    /// Print one JSON object for each reading
    #[arg(long)]
    json: bool,
    /// Stop after this many readings
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Append each reading to this CSV file
    #[arg(long, value_name = "FILE")]
    log: Option<PathBuf>,
    /// The folder for captures
    #[arg(long, value_name = "DIR", default_value = ".")]
    captures: PathBuf,
    #[command(flatten)]
    quality: QualityArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let QualityArgs { intervals, quality_log, report, .. } = &args.quality;
    // `--log` has always taken any name, `-` too.
    let log = args.log.as_ref().map(|log| Path::new(".").join(log));
    let outputs = [("--log", &log), ("--intervals", intervals), ("--quality-log", quality_log), ("--report", report)];
    destinations::check_distinct(&outputs)?;
    let interrupted = Arc::new(AtomicBool::new(false));
    // A second Ctrl-C ends a monitor that is stuck writing to a full pipe.
    signal_hook::flag::register_conditional_default(SIGINT, interrupted.clone())?;
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register(signal, interrupted.clone())?;
    }
    #[cfg(all(unix, feature = "cli"))]
    signal_hook::flag::register(signal_hook::consts::SIGHUP, interrupted.clone())?;
    let port = Port::open(&args.port, args.baud)?;
    fs::create_dir_all(&args.captures)
        .with_context(|| format!("cannot create the folder {}", args.captures.display()))?;
    let log = args.log.as_deref().map(Log::open).transpose()?;
    let (view, meter) = (View::new(args.json), Meter::new(&args.quality)?);
    let mut monitor = Monitor { args, log, view, meter, session: Session::default(), rows: 0, unsaved: 0 };

    let outcome = monitor.follow(&port, &interrupted);
    monitor.save_unfinished();
    // What was measured until a port failed is still summed up.
    let summed_up = monitor.meter.finish(&args.port.to_string_lossy(), monitor.view);
    ensure!(monitor.unsaved == 0, "{} of the captures could not be saved", monitor.unsaved);
    outcome.and(summed_up)
}

struct Monitor<'a> {
    args: &'a Args,
    log: Option<Log>,
    view: View,
    meter: Meter,
    session: Session,
    rows: u64,
    unsaved: u64,
}

impl Monitor<'_> {
    fn follow(&mut self, port: &Port, interrupted: &AtomicBool) -> Result<()> {
        let mut decoder = Decoder::default();
        // When the last frame was dealt with, and the bytes skipped until then. Absent once a silence is reported.
        let mut heard = Some((Instant::now(), 0));
        while !interrupted.load(Ordering::Relaxed) {
            for frame in decoder.feed(&port.read()?) {
                let (restarts, updates) = (self.session.restarts, self.session.take(&frame)?);
                if self.session.restarts > restarts {
                    self.meter.restart();
                    self.view.forget_results();
                }
                if let Some((description, measurement)) = self.session.measurement.take() {
                    self.meter.add(description, measurement, &mut self.view)?;
                }
                for update in updates {
                    self.show(update)?;
                    if Some(self.rows) == self.args.count {
                        return Ok(());
                    }
                }
                heard = Some((Instant::now(), decoder.skipped));
            }
            if let Some((_, skipped)) = heard.take_if(|(at, _)| at.elapsed() > SILENCE) {
                self.silence(decoder.skipped > skipped)?;
            }
        }
        Ok(())
    }

    fn show(&mut self, update: Update) -> Result<()> {
        match update {
            Update::Row(row) => {
                self.rows += 1;
                if let Some(log) = &mut self.log {
                    log.add(&row)?;
                }
                self.meter.add_row(&row, self.rows, &self.view);
                self.view.row(&row)?;
            }
            Update::Capture(capture) => self.save(&capture),
            Update::Warning(warning) => self.view.note(&format!("warning: {warning}")),
        }
        Ok(())
    }

    /// A board that falls silent may be being flashed, so only a port that never spoke, or a count, ends the wait.
    fn silence(&mut self, garbled: bool) -> Result<()> {
        let (port, baud, seconds) = (self.args.port.display(), self.args.baud, SILENCE.as_secs());
        let problem = if garbled {
            format!(
                "{port} sends bytes, but no gridsense frames at {baud} baud; \
                 check that it is the board's port, and that --baud is the image's `board.baud`"
            )
        } else if self.rows == 0 {
            format!(
                "{port} was silent for {seconds} s; check that the board is powered and holds an image with \
                 telemetry (`make flash`), and on an iCEBreaker use the second of its two ports"
            )
        } else {
            format!(
                "{port} has been silent for {seconds} s; check the board's power and image, \
                 or start a virtual board again if its recording has ended"
            )
        };
        if self.rows == 0 || self.args.count.is_some() {
            bail!(problem);
        }
        self.view.silence(&problem);
        self.save_unfinished();
        Ok(())
    }

    fn save_unfinished(&mut self) {
        if let Some(capture) = self.session.unfinished_capture() {
            self.save(&capture);
        }
    }

    /// A capture that cannot be saved does not stop the readings.
    fn save(&mut self, capture: &Capture) {
        self.view.note(&match comtrade::save(capture, &self.args.captures) {
            Ok(path) if capture.is_whole() => format!("saved {}", path.display()),
            Ok(path) => format!("saved {}, which holds only part of its capture", path.display()),
            Err(error) => {
                self.unsaved += 1;
                format!("warning: a capture is lost: {error:#}; name another folder with --captures")
            }
        });
    }
}
