//! Whether a channel holds mains voltage, and at what level and frequency it starts.

use std::f64::consts::{SQRT_2, TAU};
use std::ops::RangeInclusive;

use anyhow::Result;

use super::Recording;
use super::timeline::median;
use crate::host::phasor::Phasor;
use crate::settings::{MAINS_HZ, NOMINAL_HZ};

/// The rate at which an opening is examined.
const RATE_HZ: f64 = 6_000.0;
/// The share of a window's variance that the fundamental of mains exceeds. A square wave has 0.81.
const FUNDAMENTAL_SHARE: f64 = 0.6;
/// The same for less than two cycles, where any single hump is much like a sine.
const SHORT_FUNDAMENTAL_SHARE: f64 = 0.95;
/// Cycles whose levels are within this fraction of each other are steady.
pub(super) const STEADY: f64 = 0.02;
/// The most cycles that a starting level is taken from.
const LEVEL_CYCLES: usize = 10;

/// The frequencies that 50 and 60 Hz mains is looked for at.
pub const USUAL_HZ: RangeInclusive<f64> = 40.0..=70.0;
/// The other supplies that are recognised unasked: two railways' and aircraft's.
pub const OTHER_SUPPLIES_HZ: [f64; 3] = [16.7, 25.0, 400.0];

/// The first half second of a channel.
#[derive(Debug, Clone, Copy)]
pub struct Opening {
    /// How much of it there is.
    pub duration_s: f64,
    /// Its mains voltage, if it has any.
    pub mains: Option<Mains>,
}

/// The mains voltage at the start of a recording.
#[derive(Debug, Clone, Copy)]
pub struct Mains {
    /// The frequency, to the nearest half hertz, or hundredth of another supply's nominal one.
    pub hz: f64,
    /// The RMS of the first steady cycles, without their offset.
    pub volts: f64,
    /// Whether those cycles are at the very start. One odd cycle, such as a sound card's click, is allowed.
    pub starts_steady: bool,
}

impl Opening {
    /// The longest opening.
    pub const LONGEST_S: f64 = 0.5;
    /// The shortest in which mains can be recognised: about a cycle.
    pub const SHORTEST_S: f64 = 0.016;

    /// Examines the channel at `index`.
    pub fn of(recording: &Recording, index: usize) -> Result<Self> {
        let segments = first_samples(recording, index, Self::LONGEST_S)?;
        let expected = recording.expected_hz.or(recording.line_hz());
        let expected = expected.filter(|hz| NOMINAL_HZ.contains(hz) && !MAINS_HZ.contains(hz));
        let mains = (expected.and_then(|hz| frequency(&segments, hz / 50.0, 40.0..=62.5)))
            .or_else(|| frequency(&segments, 1.0, USUAL_HZ))
            .or_else(|| OTHER_SUPPLIES_HZ.into_iter().find_map(|hz| frequency(&segments, hz / 50.0, 46.0..=54.0)))
            .and_then(|hz| starting_level(&cycles(&segments, hz), hz));
        Ok(Self { duration_s: segments.iter().map(Vec::len).sum::<usize>() as f64 / RATE_HZ, mains })
    }
}

/// Up to `seconds` of the channel at `index`, in its unbroken segments.
pub(super) fn first_samples(recording: &Recording, index: usize, seconds: f64) -> Result<Vec<Vec<f64>>> {
    first_samples_of(recording, [index], seconds).map(|[segments]| segments)
}

/// The same for each of several channels, which stay in step.
pub(super) fn first_samples_of<const N: usize>(
    recording: &Recording,
    indices: [usize; N],
    seconds: f64,
) -> Result<[Vec<Vec<f64>>; N]> {
    let mut stream = recording.stream_of(&indices, RATE_HZ)?;
    let mut channels = indices.map(|_| Vec::<Vec<f64>>::new());
    let (mut count, longest) = (0, (seconds * RATE_HZ) as usize);
    while count < longest
        && let Some(block) = stream.next_block()?
    {
        let frames = &block.frames::<N>()[..block.frames::<N>().len().min(longest - count)];
        count += frames.len();
        for (at, segments) in channels.iter_mut().enumerate() {
            let volts = frames.iter().map(|frame| frame[at]);
            match segments.last_mut() {
                Some(segment) if !block.starts_segment => segment.extend(volts),
                _ => segments.push(volts.collect()),
            }
        }
    }
    Ok(channels)
}

/// The median frequency of the two-cycle windows that look like mains, if those hold much of the signal.
///
/// The supply is `pace` times as fast as 50 Hz mains, for which `band` is given.
fn frequency(segments: &[Vec<f64>], pace: f64, band: RangeInclusive<f64>) -> Option<f64> {
    let length = (0.04 * RATE_HZ / pace) as usize;
    let tried = (0..).map(|step| band.start() + 0.5 * f64::from(step)).take_while(|hz| band.contains(hz));
    let sines: Vec<Sine> = tried.map(|hz| Sine::new((1e3 * hz * pace).round() / 1e3, length)).collect();
    let (lowest, highest) = (sines.first()?.hz, sines.last()?.hz);
    let (mut frequencies, mut mains_power, mut power) = (Vec::new(), 0.0, 0.0);
    let windows = segments.iter().flat_map(|segment| segment.chunks_exact(segment.len().min(length)));
    for window in windows.filter(|window| window.len() as f64 >= Opening::SHORTEST_S * RATE_HZ / pace) {
        let fits = sines.iter().map(|sine| (sine.hz, sine.fit(window)));
        let (hz, fit) = fits.max_by(|a, b| a.1.share.total_cmp(&b.1.share))?;
        power += fit.rms * fit.rms;
        // A best fit at an end of the range belongs to some frequency beyond it.
        let share = if window.len() < length { SHORT_FUNDAMENTAL_SHARE } else { FUNDAMENTAL_SHARE };
        if fit.share > share && hz > lowest && hz < highest {
            frequencies.push(hz);
            mains_power += fit.rms * fit.rms;
        }
    }
    // Among many windows of noise, one or two fit by chance.
    median(frequencies).filter(|_| mains_power > 0.25 * power)
}

/// A sine of `hz` fitted to each of its periods in `segments`.
pub(super) fn cycles(segments: &[Vec<f64>], hz: f64) -> Vec<Cycle> {
    let longest = segments.iter().map(Vec::len).max().unwrap_or(1);
    let period = ((RATE_HZ / hz).round() as usize).clamp(1, longest);
    let sine = Sine::new(hz, period);
    segments.iter().flat_map(|segment| segment.chunks_exact(period)).map(|cycle| sine.fit(cycle)).collect()
}

fn starting_level(cycles: &[Cycle], hz: f64) -> Option<Mains> {
    // A dead line still picks up a little from its neighbours.
    let floor = 0.05 * cycles.iter().filter(|cycle| cycle.is_mains()).map(|cycle| cycle.rms).reduce(f64::max)?;
    let levels: Vec<f64> =
        cycles.iter().map(|cycle| if cycle.is_mains() && cycle.rms >= floor { cycle.rms } else { 0.0 }).collect();

    let agree = |a: f64, b: f64| (a - b).abs() < STEADY * a;
    let steady = levels.windows(2).position(|pair| agree(pair[0], pair[1]));
    let first = steady.or_else(|| levels.iter().position(|&level| level > 0.0))?;
    let alike = levels[first..].iter().copied().take_while(|&level| agree(levels[first], level));
    let volts = median(alike.take(LEVEL_CYCLES).collect())?;
    let starts_steady =
        levels.len() < 2 || (levels[1..=first.max(1)].iter().all(|level| (level / volts - 1.0).abs() < 0.1));
    Some(Mains { hz, volts, starts_steady })
}

/// The cosine and sine of one frequency, sample by sample.
struct Sine {
    hz: f64,
    phasors: Vec<(f64, f64)>,
}

/// What a sine explains of a cycle or two. It is right even if the window is not quite whole cycles.
pub struct Cycle {
    /// Without the offset.
    pub rms: f64,
    pub offset: f64,
    /// The sine, as an RMS, at the window's start.
    pub phasor: Phasor,
    /// The share of the variance that the sine explains.
    share: f64,
}

impl Cycle {
    pub fn is_mains(&self) -> bool {
        self.share > FUNDAMENTAL_SHARE
    }
}

impl Sine {
    fn new(hz: f64, length: usize) -> Self {
        Self { hz, phasors: (0..length).map(|n| (TAU * hz * n as f64 / RATE_HZ).sin_cos()).collect() }
    }

    /// Fits this sine and an offset to `window` by least squares.
    fn fit(&self, window: &[f64]) -> Cycle {
        let count = window.len() as f64;
        let mean = window.iter().sum::<f64>() / count;
        let [mut s, mut c, mut ss, mut cc, mut sc, mut vs, mut vc, mut vv] = [0.0; 8];
        for (volts, (sin, cos)) in window.iter().zip(&self.phasors) {
            let v = volts - mean;
            (s, c, ss, cc, sc) = (s + sin, c + cos, ss + sin * sin, cc + cos * cos, sc + sin * cos);
            (vs, vc, vv) = (vs + v * sin, vc + v * cos, vv + v * v);
        }
        // What varies in a constant is only the resampler's rounding.
        if vv <= 1e-18 * count * mean * mean {
            return Cycle { rms: 0.0, offset: mean, phasor: Phasor::default(), share: 0.0 };
        }
        let (ss, cc, sc) = (ss - s * s / count, cc - c * c / count, sc - s * c / count);
        let determinant = ss * cc - sc * sc;
        let (a, b) = ((vs * cc - vc * sc) / determinant, (vc * ss - vs * sc) / determinant);
        let explained = a * vs + b * vc;
        let rms = ((a * a + b * b) / 2.0 + (vv - explained).max(0.0) / count).sqrt();
        let phasor = Phasor { re: a / SQRT_2, im: b / SQRT_2 };
        Cycle { rms, offset: mean - (a * s + b * c) / count, phasor, share: explained / vv }
    }
}
