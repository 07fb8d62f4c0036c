//! Slow stretches in which a recorder stores levels, such as the RMS of each cycle, in place of the waveform.

use anyhow::Result;

use super::format::Format;
use super::{Channel, Run, limits};

/// A stretch at up to this fraction of the fastest rate is a slow one.
const SLOW: f64 = 0.75;
/// Mains changes sign in less time than this. A slower supply that the header states takes longer.
const SHORTEST_S: f64 = 0.03;
/// The fraction of a channel's peak that is more than noise.
const SIGNIFICANT: f64 = 0.1;

/// Marks the slow `runs` in which the channels that alternate elsewhere keep one sign.
pub fn mark_levels(format: &Format, channels: &[Channel], runs: &mut [Run]) -> Result<()> {
    let fastest_hz = runs.iter().map(|run| run.rate_hz).fold(0.0, f64::max);
    let shortest_s = format.line_hz.filter(|hz| (1.0..45.0).contains(hz)).map_or(SHORTEST_S, |hz| 1.5 / hz);
    let is_suspect =
        |run: &Run| run.is_waveform() && run.rate_hz <= SLOW * fastest_hz && run.end_s() - run.start_s >= shortest_s;
    let Some(last) = runs.iter().rposition(is_suspect) else { return Ok(()) };
    let (mut rows, mut values) = ((format.rows)()?, vec![0.0; channels.len()]);
    for run in &mut runs[..=last] {
        let mut ranges = vec![(0.0_f64, 0.0_f64); channels.len()];
        for _ in 0..run.samples {
            rows.read(0, &mut values)?;
            for (range, &value) in ranges.iter_mut().zip(&values).filter(|(_, value)| limits::is_sample(**value)) {
                *range = (range.0.min(value), range.1.max(value));
            }
        }
        let signs: Vec<usize> = channels.iter().zip(ranges).filter_map(signs_in).collect();
        let with = |count: usize| signs.iter().filter(|&&signs| signs == count).count();
        run.holds_levels = is_suspect(run) && with(1) > with(2);
    }
    Ok(())
}

/// How many signs a channel takes in a stretch with this range. Nothing if it does not alternate in the whole file.
fn signs_in((channel, (low, high)): (&Channel, (f64, f64))) -> Option<usize> {
    let (below, above) = (-channel.min?, channel.max?);
    let least = SIGNIFICANT * below.min(above);
    (below.min(above) > 0.0).then(|| usize::from(-low > least) + usize::from(high > least))
}
