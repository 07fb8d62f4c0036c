//! `gridsense waveform`: a test recording, for people who have none.

mod file;
mod phases;

use std::f64::consts::SQRT_2;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::numbers::{DURATION, Field, MOST_SECONDS, START, number, numbers};
use crate::host::waveform::Waveform;
use file::File;
use phases::PhaseArgs;

const EXAMPLES: &str = "\
Times are in seconds, and every option that takes a time may be repeated.

Examples:
  gridsense waveform --sag 0.5,0.2,40 --out fault.csv
  gridsense waveform --volts 120 --hz 60 --frequency-ramp 1,3,-3 --seconds 5 --out ramp.wav
  gridsense waveform --tone 0.5,1.5,216.67,4 --keying 0.15 --out ripple.wav
  gridsense waveform --phases 3 --unbalance 2 --dip 0.5,0.2,40,C --out three.csv
  gridsense waveform --distorted --noise 0.2 --outage 1,0.04 | gridsense run -";

const RING_HZ: f64 = 600.0;
const RING_DECAY_S: f64 = 0.003;
const WANDER_HZ: f64 = 0.1;
const WANDER_FRACTION: f64 = 0.02;

const CHANGE_HZ: Field = ("HZ", -1e3..=1e3);
const MODULATION_HZ: Field = ("HZ", 1e-3..=1e3);
const SHARE: Field = ("PERCENT", 0.0..=100.0);
const SIGNED_SHARE: Field = ("PERCENT", -1e3..=1e3);
const DEGREES: Field = ("DEGREES", -360.0..=360.0);

/// Make a test recording: mains with sags, swells, frequency changes, harmonics and noise
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Args {
    /// The file to write: 32-bit float WAV if it ends in .wav, otherwise CSV [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Length
    #[arg(long, default_value_t = 2.0, value_parser = number(("SECONDS", 1e-3..=MOST_SECONDS)))]
    seconds: f64,
    /// Samples per second
    #[arg(long, value_name = "HZ", default_value_t = 10_000, value_parser = clap::value_parser!(u32).range(100..=1_000_000))]
    sample_rate: u32,
    /// RMS of the fundamental
    #[arg(long, default_value_t = 230.0, value_parser = number(("VOLTS", 1e-6..=1e7)))]
    volts: f64,
    /// Frequency of the fundamental
    #[arg(long, default_value_t = 50.0, value_parser = number(("HZ", 1.0..=1e3)))]
    hz: f64,
    /// Phase of the first sample
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, value_parser = number(DEGREES))]
    phase: f64,

    /// Fall to PERCENT of the voltage for a time
    #[arg(long, help_heading = "Faults", value_name = "START,DURATION,PERCENT", value_parser = numbers([START, DURATION, SHARE]))]
    sag: Vec<[f64; 3]>,
    /// Rise to PERCENT of the voltage for a time
    #[arg(long, help_heading = "Faults", value_name = "START,DURATION,PERCENT", value_parser = numbers([START, DURATION, ("PERCENT", 100.0..=1e3)]))]
    swell: Vec<[f64; 3]>,
    /// Fall to zero for a time
    #[arg(long, help_heading = "Faults", value_name = "START,DURATION", value_parser = numbers([START, DURATION]))]
    outage: Vec<[f64; 2]>,
    /// Change the voltage evenly by PERCENT, up or down, and stay there
    #[arg(long, help_heading = "Faults", value_name = "START,DURATION,PERCENT", value_parser = numbers([START, DURATION, ("PERCENT", -100.0..=1e3)]))]
    slide: Vec<[f64; 3]>,
    /// Advance the phase at once
    #[arg(long, help_heading = "Faults", value_name = "START,DEGREES", value_parser = numbers([START, DEGREES]))]
    phase_jump: Vec<[f64; 2]>,
    /// Change the frequency at once by HZ, up or down
    #[arg(long, help_heading = "Faults", value_name = "START,HZ", value_parser = numbers([START, CHANGE_HZ]))]
    frequency_step: Vec<[f64; 2]>,
    /// Change the frequency evenly by HZ in all, and stay there
    #[arg(long, help_heading = "Faults", value_name = "START,DURATION,HZ", value_parser = numbers([START, DURATION, CHANGE_HZ]))]
    frequency_ramp: Vec<[f64; 3]>,
    /// Add PERCENT of the peak to one sample
    #[arg(long, help_heading = "Faults", value_name = "START,PERCENT", value_parser = numbers([START, SIGNED_SHARE]))]
    spike: Vec<[f64; 2]>,
    /// Add a switched capacitor's ring, which starts at PERCENT of the peak: 600 Hz, with a 3 ms time constant
    #[arg(long, help_heading = "Faults", value_name = "START,PERCENT", value_parser = numbers([START, SIGNED_SHARE]))]
    ring: Vec<[f64; 2]>,

    /// Add a harmonic of PERCENT of the fundamental (may be repeated)
    #[arg(long, help_heading = "Imperfections", value_name = "ORDER,PERCENT", value_parser = numbers([("ORDER", 2.0..=100.0), SHARE]))]
    harmonic: Vec<[f64; 2]>,
    /// Add 5% of third, 6% of fifth and 5% of seventh harmonic
    #[arg(long, help_heading = "Imperfections")]
    distorted: bool,
    /// Add a ripple-control tone of PERCENT of the voltage for a time
    #[arg(long, help_heading = "Imperfections", value_name = "START,DURATION,HZ,PERCENT", value_parser = numbers([START, DURATION, ("HZ", 1.0..=5e5), SHARE]))]
    tone: Vec<[f64; 4]>,
    /// Key each tone: on for SECONDS, then off for as long, and so on
    #[arg(long, help_heading = "Imperfections", value_name = "SECONDS", requires = "tone", value_parser = number(("SECONDS", 1e-3..=MOST_SECONDS)))]
    keying: Option<f64>,
    /// Cut a six-pulse bridge's commutation notches: its firing angle, their width in degrees, and their depth
    #[arg(long, help_heading = "Imperfections", value_name = "FIRING,WIDTH,PERCENT", value_parser = numbers([("FIRING", 0.0..=180.0), ("WIDTH", 0.1..=60.0), SHARE]))]
    notches: Option<[f64; 3]>,
    /// Make a cheap inverter's stepped wave, with the peak and RMS of the sine
    #[arg(long, help_heading = "Imperfections")]
    stepped: bool,
    /// Switch the amplitude between PERCENT high and PERCENT low, HZ times a second
    #[arg(long, help_heading = "Imperfections", value_name = "PERCENT,HZ", value_parser = numbers([SHARE, MODULATION_HZ]))]
    square_flicker: Vec<[f64; 2]>,
    /// Add white Gaussian noise of PERCENT of the RMS voltage
    #[arg(long, help_heading = "Imperfections", value_name = "PERCENT", value_parser = number(SHARE))]
    noise: Option<f64>,
    /// Add a constant of PERCENT of the peak
    #[arg(long, help_heading = "Imperfections", value_name = "PERCENT", value_parser = number(SIGNED_SHARE))]
    offset: Option<f64>,
    /// Let the frequency drift by up to 0.1 Hz and the voltage by up to 2%
    #[arg(long, help_heading = "Imperfections")]
    wander: bool,
    /// Swing the amplitude by PERCENT, HZ times a second
    #[arg(long, help_heading = "Imperfections", value_name = "PERCENT,HZ", value_parser = numbers([SHARE, MODULATION_HZ]))]
    amplitude_modulation: Vec<[f64; 2]>,
    /// Swing the phase by DEGREES, HZ times a second
    #[arg(long, help_heading = "Imperfections", value_name = "DEGREES,HZ", value_parser = numbers([DEGREES, MODULATION_HZ]))]
    phase_modulation: Vec<[f64; 2]>,
    /// Seed of the noise and the wander
    #[arg(long, help_heading = "Imperfections", default_value_t = 0)]
    seed: u64,

    #[command(flatten)]
    phases: PhaseArgs,
}

/// Applies each use of one option.
fn each<const N: usize>(
    waveform: Waveform,
    uses: &[[f64; N]],
    add: impl Fn(Waveform, [f64; N]) -> Waveform,
) -> Waveform {
    uses.iter().copied().fold(waveform, add)
}

impl Args {
    fn waveform(&self) -> Waveform {
        let of_peak = |percent: f64| percent / 100.0 * self.volts * SQRT_2;
        let mut w = Waveform::new(self.volts, self.hz)
            .start_phase(self.phase)
            .seed(self.seed)
            .noise(self.noise.unwrap_or(0.0) / 100.0 * self.volts)
            .offset(of_peak(self.offset.unwrap_or(0.0)));
        for steps in [&self.sag, &self.swell] {
            w = each(w, steps, |w, [start, duration, percent]| w.step(start, duration, percent / 100.0));
        }
        w = each(w, &self.outage, |w, [start, duration]| w.step(start, duration, 0.0));
        w = each(w, &self.slide, |w, [start, duration, percent]| w.slide(start, duration, percent / 100.0));
        w = each(w, &self.phase_jump, |w, [start, degrees]| w.phase_jump(start, degrees));
        w = each(w, &self.frequency_step, |w, [start, hz]| w.frequency_step(start, hz));
        w = each(w, &self.frequency_ramp, |w, [start, duration, hz]| w.frequency_ramp(start, duration, hz));
        w = each(w, &self.spike, |w, [start, percent]| w.spike(start, of_peak(percent)));
        w = each(w, &self.ring, |w, [start, percent]| w.ring(start, of_peak(percent), RING_HZ, RING_DECAY_S));
        w = each(w, &self.harmonic, |w, [order, percent]| w.harmonic(order as u32, percent / 100.0, 0.0));
        w = each(w, &self.amplitude_modulation, |w, [percent, hz]| w.amplitude_modulation(percent / 100.0, hz));
        w = each(w, &self.phase_modulation, |w, [degrees, hz]| w.phase_modulation(degrees.to_radians(), hz));
        w = each(w, &self.square_flicker, |w, [percent, hz]| w.square_flicker(percent / 100.0, hz));
        w = each(w, self.notches.as_slice(), |w, [firing, width, percent]| w.notches(firing, width, percent / 100.0));
        let keying = self.keying.unwrap_or(f64::INFINITY);
        w = each(w, &self.tone, |w, [start, length, hz, percent]| w.tone(start, length, hz, percent / 100.0, keying));
        if self.stepped {
            w = w.stepped();
        }
        if self.wander {
            w = w.frequency_wander(WANDER_HZ).amplitude_wander(WANDER_FRACTION);
        }
        if self.distorted { w.distorted() } else { w }
    }

    /// Refuses a fault that the file would not hold.
    fn check_times(&self) -> Result<()> {
        let triples = [
            ("sag", &self.sag),
            ("swell", &self.swell),
            ("slide", &self.slide),
            ("frequency-ramp", &self.frequency_ramp),
        ];
        let pairs = [
            ("outage", &self.outage),
            ("phase-jump", &self.phase_jump),
            ("frequency-step", &self.frequency_step),
            ("spike", &self.spike),
            ("ring", &self.ring),
        ];
        let starts = (triples.iter().flat_map(|(name, uses)| uses.iter().map(move |fields| (name, fields[0]))))
            .chain(pairs.iter().flat_map(|(name, uses)| uses.iter().map(move |fields| (name, fields[0]))))
            .chain(self.tone.iter().map(|fields| (&"tone", fields[0])))
            .chain(self.phases.dip.iter().map(|dip| (&"dip", dip.start_s)));
        for (name, start) in starts {
            let end = self.seconds;
            ensure!(start < end, "--{name} starts at {start} s, but the waveform ends at {end} s; raise --seconds");
        }
        Ok(())
    }

    /// Refuses a frequency that would alias, or fall to zero.
    fn check_frequencies(&self, waveform: &Waveform) -> Result<()> {
        let (lowest, highest) = waveform.frequency_range(self.seconds);
        ensure!(lowest > 0.0, "the frequency would fall to {lowest} Hz; a step or ramp gives the change, not the goal");
        let mut order: f64 = if self.distorted { 7.0 } else { 1.0 };
        for &[given, _] in &self.harmonic {
            ensure!(given.fract() == 0.0, "--harmonic needs a whole ORDER, not {given}");
            order = order.max(given);
        }
        let tones = self.tone.iter().map(|&[_, _, hz, _]| hz).chain(self.ring.first().map(|_| RING_HZ));
        let top = tones.fold(order * highest, f64::max);
        ensure!(
            2.0 * top < f64::from(self.sample_rate),
            "the waveform reaches {top} Hz, which would alias; raise --sample-rate above {}",
            2.0 * top
        );
        Ok(())
    }
}

pub fn run(args: &Args) -> Result<()> {
    let waveform = args.waveform();
    args.check_times()?;
    args.check_frequencies(&waveform)?;
    let slid =
        |time: f64| args.slide.iter().map(move |[start, length, by]| by * ((time - start) / length).clamp(0.0, 1.0));
    let lowest = args.slide.iter().map(|[start, length, _]| slid(start + length).sum()).fold(0.0, f64::min);
    ensure!(lowest >= -100.0, "the slides add up to {lowest}%, which takes the voltage below zero");
    let file = File {
        path: args.out.as_deref().filter(|&path| path != Path::new("-")),
        sample_rate: args.sample_rate,
        rows: (args.seconds * f64::from(args.sample_rate)).round().max(1.0) as u64,
        volts: args.volts,
    };
    match args.phases.supply(&waveform)? {
        Some(supply) => file.write(["va", "vb", "vc"], supply.volts(args.sample_rate.into())),
        None => file.write(["volts"], waveform.volts(args.sample_rate.into()).map(|volts| [volts])),
    }
}
