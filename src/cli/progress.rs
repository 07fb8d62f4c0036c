//! A progress bar on standard error, for work that turns out to be long.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const QUIET_START: Duration = Duration::from_millis(300);
const STEPS: f64 = 1000.0;

/// Shows only on a terminal, and leaves no trace when dropped.
pub struct Progress {
    bar: ProgressBar,
    started: Instant,
    on_terminal: bool,
}

impl Progress {
    pub fn start() -> Self {
        Self { bar: ProgressBar::hidden(), started: Instant::now(), on_terminal: io::stderr().is_terminal() }
    }

    /// A spinner, for work that cannot say how far it is.
    pub fn waiting(message: &'static str) -> Self {
        let mut progress = Self::start();
        if progress.on_terminal {
            progress.bar = ProgressBar::new_spinner().with_message(message);
            progress.bar.enable_steady_tick(Duration::from_millis(120));
        }
        progress
    }

    /// `fraction` is unknown for a pipe.
    pub fn show(&self, fraction: Option<f64>, recording_s: f64) {
        if !self.on_terminal || self.started.elapsed() < QUIET_START {
            return;
        }
        if self.bar.is_hidden() {
            let template = if fraction.is_some() { "{wide_bar} {percent:>3}%  {msg}  {eta} left" } else { "{msg}" };
            self.bar.set_style(ProgressStyle::with_template(template).expect("the template is well formed"));
            self.bar.set_length(STEPS as u64);
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        self.bar.set_position((fraction.unwrap_or(0.0) * STEPS) as u64);
        self.bar.set_message(format!("{recording_s:.1} s of recording"));
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
