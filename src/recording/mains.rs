//! Whether a channel holds mains voltage, and at what level and frequency it starts.

use std::f64::consts::TAU;

use anyhow::Result;

use super::Recording;
use super::timeline::median;

/// The rate at which an opening is examined.
const RATE_HZ: f64 = 6_000.0;
/// The share of a window's variance that the fundamental of mains exceeds. A square wave has 0.81.
const FUNDAMENTAL_SHARE: f64 = 0.6;
/// Cycles whose levels are within this fraction of each other are steady.
const STEADY: f64 = 0.02;
/// The most cycles that a starting level is taken from.
const LEVEL_CYCLES: usize = 10;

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
    /// The frequency, to the nearest half hertz.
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
        let mut stream = recording.stream(index, RATE_HZ)?;
        let mut segments: Vec<Vec<f64>> = Vec::new();
        let (mut count, longest) = (0, (Self::LONGEST_S * RATE_HZ) as usize);
        while count < longest
            && let Some(block) = stream.next_block()?
        {
            let volts = &block.volts[..block.volts.len().min(longest - count)];
            count += volts.len();
            match segments.last_mut() {
                Some(segment) if !block.starts_segment => segment.extend(volts),
                _ => segments.push(volts.to_vec()),
            }
        }
        let mains = frequency(&segments).and_then(|hz| starting_level(&segments, hz));
        Ok(Self { duration_s: count as f64 / RATE_HZ, mains })
    }
}

/// The median frequency of the two-cycle windows that look like mains.
fn frequency(segments: &[Vec<f64>]) -> Option<f64> {
    const WINDOW: usize = (0.04 * RATE_HZ) as usize;
    let (lowest, highest) = (40.0, 70.0);
    let sines: Vec<Sine> = (0..=60).map(|step| Sine::new(lowest + 0.5 * f64::from(step), WINDOW)).collect();
    let best = |window: &[f64]| {
        let fits = sines.iter().map(|sine| (sine.hz, sine.fit(window).share));
        let (hz, share) = fits.max_by(|a, b| a.1.total_cmp(&b.1))?;
        // A best fit at an end of the range belongs to some frequency beyond it.
        (share > FUNDAMENTAL_SHARE && hz > lowest && hz < highest).then_some(hz)
    };
    let windows = segments.iter().flat_map(|segment| segment.chunks_exact(segment.len().min(WINDOW)));
    median(windows.filter(|window| window.len() as f64 >= Opening::SHORTEST_S * RATE_HZ).filter_map(best).collect())
}

fn starting_level(segments: &[Vec<f64>], hz: f64) -> Option<Mains> {
    let longest = segments.iter().map(Vec::len).max()?;
    let period = ((RATE_HZ / hz).round() as usize).min(longest);
    let sine = Sine::new(hz, period);
    let cycles: Vec<Fit> =
        segments.iter().flat_map(|segment| segment.chunks_exact(period)).map(|cycle| sine.fit(cycle)).collect();
    let is_mains = |cycle: &&Fit| cycle.share > FUNDAMENTAL_SHARE;
    // A dead line still picks up a little from its neighbours.
    let floor = 0.05 * cycles.iter().filter(is_mains).map(|cycle| cycle.rms).reduce(f64::max)?;
    let levels: Vec<f64> =
        cycles.iter().map(|cycle| if is_mains(&cycle) && cycle.rms >= floor { cycle.rms } else { 0.0 }).collect();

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

struct Fit {
    /// Without the offset, and right even if the window is not quite a whole cycle.
    rms: f64,
    /// The share of the variance that the sine explains.
    share: f64,
}

impl Sine {
    fn new(hz: f64, length: usize) -> Self {
        Self { hz, phasors: (0..length).map(|n| (TAU * hz * n as f64 / RATE_HZ).sin_cos()).collect() }
    }

    /// Fits this sine and an offset to `window` by least squares.
    fn fit(&self, window: &[f64]) -> Fit {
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
            return Fit { rms: 0.0, share: 0.0 };
        }
        let (ss, cc, sc) = (ss - s * s / count, cc - c * c / count, sc - s * c / count);
        let determinant = ss * cc - sc * sc;
        let (a, b) = ((vs * cc - vc * sc) / determinant, (vc * ss - vs * sc) / determinant);
        let explained = a * vs + b * vc;
        Fit { rms: ((a * a + b * b) / 2.0 + (vv - explained).max(0.0) / count).sqrt(), share: explained / vv }
    }
}

/// The first of `candidates` that starts with mains, or failing that the first that varies much at all.
pub(super) fn first_live(recording: &Recording, candidates: &[usize]) -> Result<usize> {
    /// Each examination reads the start of the file again.
    const EXAMINED: usize = 48;
    /// Below this fraction of the strongest channel, mains is pick-up or a neutral's residue.
    const LIVE: f64 = 0.02;
    let first_strong = |sizes: &[(usize, f64)]| {
        let strongest = sizes.iter().map(|&(_, size)| size).fold(0.0, f64::max);
        sizes.iter().find(|&&(_, size)| size >= LIVE * strongest).map(|&(index, _)| index)
    };
    let spans = candidates.iter().map(|&index| (index, recording.channels[index].span_volts()));
    let varying: Vec<(usize, f64)> = spans.filter(|&(_, span)| span > 0.0).collect();
    let mut levels = Vec::new();
    if varying.len() > 1 && recording.waveform_rate_hz().is_ok() {
        for &(index, _) in varying.iter().take(EXAMINED) {
            levels.extend(Opening::of(recording, index)?.mains.map(|mains| (index, mains.volts)));
        }
    }
    Ok(first_strong(&levels).or_else(|| first_strong(&varying)).unwrap_or(candidates[0]))
}

/// Watches for a sign that a level taken from the first cycles was itself a dip or a swell.
pub struct LevelWatch {
    nominal_volts: f64,
    period: usize,
    /// The current cycle's samples, their sum, and the sum of their squares.
    sums: (usize, f64, f64),
    cycles: u64,
    /// Cycles at a level that could be the true nominal: all, and the latest in a row.
    other_cycles: u64,
    latest_other_cycles: u64,
    other_volts: f64,
}

impl LevelWatch {
    /// For samples at `rate_hz`.
    pub fn new(nominal_volts: f64, nominal_hz: f64, rate_hz: f64) -> Self {
        let period = (rate_hz / nominal_hz).round() as usize;
        Self {
            nominal_volts,
            period,
            sums: (0, 0.0, 0.0),
            cycles: 0,
            other_cycles: 0,
            latest_other_cycles: 0,
            other_volts: 0.0,
        }
    }

    /// Takes the next samples.
    pub fn push(&mut self, volts: &[f64]) {
        for v in volts {
            self.sums = (self.sums.0 + 1, self.sums.1 + v, self.sums.2 + v * v);
            if self.sums.0 == self.period {
                self.end_cycle();
            }
        }
    }

    fn end_cycle(&mut self) {
        let (count, sum, squares) = std::mem::take(&mut self.sums);
        let rms = (squares / count as f64 - (sum / count as f64).powi(2)).sqrt();
        let level = rms / self.nominal_volts;
        self.cycles += 1;
        // A dip can be of any depth, but a swell stays under √3, so a deeper fall is a real one.
        if level > 1.1 || (0.55..0.9).contains(&level) {
            self.other_cycles += 1;
            self.latest_other_cycles += 1;
            // The last cycle of a stretch is part way back.
            if self.latest_other_cycles <= 2 || (rms / self.other_volts - 1.0).abs() < STEADY {
                self.other_volts = rms;
            }
        } else {
            self.latest_other_cycles = 0;
        }
    }

    /// The other level, if the recording ends at it or spends most of its time there.
    pub fn other_level(&self) -> Option<f64> {
        (self.latest_other_cycles >= 3 || 2 * self.other_cycles > self.cycles).then_some(self.other_volts)
    }
}
