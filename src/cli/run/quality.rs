//! `run --quality`: the meter on a thread of its own, a little behind the core whose events flag its results.

use std::io::Write;
use std::panic;
use std::path::PathBuf;
use std::sync::mpsc::{self, SyncSender};
use std::thread::{self, Scope as Threads, ScopedJoinHandle};

use anyhow::{Context, Result, bail};

use super::{Args, cannot_write};
use crate::Design;
use crate::cli::config::speed_up_default_clock;
use crate::cli::source::{Origin, Source};
use crate::host::analysis::Played;
use crate::host::analysis::cores::CoreReadings;
use crate::host::analysis::engine::Engine;
use crate::host::analysis::summary::{Condition, Findings};
use crate::host::output::Staged;
use crate::host::quality::doubts::add_clipping;
use crate::host::quality::flags::{FlagBlock, Flags};
use crate::host::quality::player::Player;
use crate::host::quality::timeline::Timeline;
use crate::host::quality::trend::Trends;
use crate::host::quality::{Filters, Quality, Sampling, Scope, Tally, Terms, intervals};

/// How far the core may run ahead of the meter.
const BLOCKS_AHEAD: usize = 64;

/// A meter that is ready to start.
pub struct Metering {
    player: Player,
    results: Metered,
    intervals_path: Option<PathBuf>,
}

/// What it has gathered.
pub struct Metered {
    tally: Tally,
    trends: Trends,
    intervals: Option<Staged>,
}

pub struct Running<'threads> {
    /// `None` tells of the recording's end. A channel that closes without it stops the meter.
    flags: SyncSender<Option<FlagBlock>>,
    thread: Option<ScopedJoinHandle<'threads, Result<Metered>>>,
    clipped: [Timeline; 3],
}

impl Metering {
    pub fn new(args: &Args, engine: Engine, source: &Source) -> Result<Self> {
        let mut settings = source.settings.clone();
        settings.quality.enabled = true;
        speed_up_default_clock(&mut settings)?;
        let design = Design::new(&settings)?;
        let sampling = Sampling { rate_hz: source.slowest_rate_hz()?, is_uneven: source.has_uneven_times() };
        let scope =
            Scope::of_recording(&design, sampling, matches!(source.volts_origin, Origin::Flag | Origin::Config));
        let interruption_percent = settings.events.interruption_percent;
        let terms = Terms { standard: args.limits, interruption_percent, filters: Filters::of(&design) };
        let mut file = args.intervals.as_deref().map(Staged::create).transpose()?;
        if let Some(file) = &mut file {
            writeln!(file, "{}", intervals::header()).with_context(cannot_write(&args.intervals))?;
        }
        Ok(Self {
            player: Player::new(&design, engine, source.stream(design.conversion_rate_hz(), true)?)?,
            results: Metered { tally: Tally::on_terms(scope, terms), trends: Trends::default(), intervals: file },
            intervals_path: args.intervals.clone(),
        })
    }

    pub fn start<'threads>(self, threads: &'threads Threads<'threads, '_>) -> Result<Running<'threads>> {
        let (flags, received) = mpsc::sync_channel(BLOCKS_AHEAD);
        let thread = thread::Builder::new().spawn_scoped(threads, move || self.play(Flags::new(received)));
        let thread = Some(thread.context("cannot start a thread for the quality meter")?);
        Ok(Running { flags, thread, clipped: Default::default() })
    }

    fn play(self, flags: Flags) -> Result<Metered> {
        let Self { player, results: Metered { mut tally, mut trends, mut intervals }, intervals_path } = self;
        let played = player.play(flags, |measurement| {
            let Some(record) = tally.add(&measurement) else { return Ok(()) };
            trends.add(&record);
            let Some(file) = &mut intervals else { return Ok(()) };
            file.write_all(&intervals::rows(&record, tally.scope(), "")).with_context(cannot_write(&intervals_path))
        })?;
        intervals.iter_mut().try_for_each(Write::flush).with_context(cannot_write(&intervals_path))?;
        tally.parts = played.parts;
        tally.doubts().over_range = played.over_range;
        Ok(Metered { tally, trends, intervals })
    }
}

impl Running<'_> {
    /// Hands on when the core had an event, and keeps when it was clipped.
    pub fn follow<R: CoreReadings>(&mut self, played: &Played<R>) -> Result<()> {
        add_clipping(&mut self.clipped, played);
        if self.flags.send(Some(FlagBlock::of(played))).is_err() {
            self.join()?;
            bail!("the quality meter stopped early");
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Metered> {
        // A meter that no longer listens has an error to give.
        let _ = self.flags.send(None);
        let mut metered = self.join()?;
        metered.tally.doubts().clipped = self.clipped;
        Ok(metered)
    }

    fn join(&mut self) -> Result<Metered> {
        let thread = self.thread.take().context("the quality meter has stopped")?;
        thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic))
    }
}

impl Metered {
    /// Adds its file to those that wait to be put in place.
    pub fn conclude(self, findings: &Findings, files: &mut Vec<Staged>) -> (Quality, Trends) {
        files.extend(self.intervals);
        let is_clipped = findings.status.iter().any(|status| status.condition == Condition::Clipped);
        (self.tally.finish(is_clipped), self.trends)
    }
}
